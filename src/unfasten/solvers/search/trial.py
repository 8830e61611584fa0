"""One trial: a solution annealed from hot to cold, on one core."""

import time
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from unfasten.problem.decoder import Schedule, compute_tails, decode, decoded, solution_of
from unfasten.problem.problem import NEVER, Problem, Solution
from unfasten.problem.rng import new_rng
from unfasten.solvers.search.anneal import Setting, anneal, sort_by_time
from unfasten.solvers.search.greedy import greedy
from unfasten.solvers.search.window import Window
from unfasten.solvers.search.workspace import BEST_CHANGEOVER, BEST_MAKESPAN, Workspace, new_workspace

_HEAT, _COOLING, _QUENCHING, _QUENCH_FROM = 0.022, 6, 40, 0.85
_STEPS = 200
_MOVES_FOR_A_TASK_IN_A_WINDOW = 5
_SECONDS_A_CALL = 0.003

Watch = Callable[[int], bool]
"""Is told the best makespan every few milliseconds, and returns True to end the trial."""


@dataclass(frozen=True)
class Style:
    """How a trial searches. What suits a job is not known beforehand, so styles compete with their solutions."""

    routing: float
    """From 0, where the longest way is all that counts, to 1, where saving changeovers comes first."""
    heat: float
    """A factor on the temperature."""


@dataclass(frozen=True)
class Trial:
    start: Solution | float
    """A solution, or the urgency of a greedy one to be made."""
    style: Style
    seed: int
    iterations: int
    seconds: float | None = None
    """If given, this ends the trial, and `iterations` is only what is expected."""
    goal: int = -1
    """A makespan that cannot be bettered."""


@dataclass(frozen=True)
class Outcome:
    solution: Solution
    makespan: int
    changeover: int
    style: Style

    def __lt__(self, other: "Outcome") -> bool:
        return (self.makespan, self.changeover) < (other.makespan, other.changeover)


def window_size(problem: Problem) -> int:
    """How many tasks are worked on at a time."""
    size = min(max(300, 10 * problem.workers), 600)
    return problem.tasks if problem.tasks <= 1.4 * size else size


def run_trial(problem: Problem, trial: Trial, watch: Watch) -> Outcome:
    return _Annealing(problem, trial, watch).run()


def warm_up(sample: Problem) -> None:
    outcome = run_trial(sample, Trial(0.0, Style(0, 1), seed=0, iterations=1), lambda _: False)
    schedule, _ = decoded(sample, outcome.solution)
    sort_by_time(sample, schedule, new_workspace(sample, schedule.memory, new_rng(0)))
    Window(sample, schedule, 0, 2)


class _Annealing:
    def __init__(self, problem: Problem, trial: Trial, watch: Watch) -> None:
        self._began = time.perf_counter()
        self._problem, self._trial, self._watch = problem, trial, watch
        self._random = np.random.default_rng(trial.seed)
        start = trial.start
        if not isinstance(start, Solution):
            start = greedy(problem, start, self._random)[0]
        self._schedule, self._makespan = decoded(problem, start)
        self._work = new_workspace(problem, self._schedule.memory, new_rng(trial.seed))
        self._work.state[[BEST_MAKESPAN, BEST_CHANGEOVER]] = self._makespan, self._schedule.gap.sum()
        # A longer trial has the time to settle from a higher temperature.
        typical = (problem.duration.mean() + self._schedule.gap.mean() + 1) / problem.workers**0.5
        self._hottest = typical * trial.style.heat * _HEAT * (trial.iterations / problem.tasks) ** 0.5
        self._done, self._pace, self._over = 0, 4, False

    def run(self) -> Outcome:
        problem, schedule, work, size = self._problem, self._schedule, self._work, window_size(self._problem)
        while not self._over and work.state[BEST_MAKESPAN] > self._trial.goal and (progress := self._progress()) < 1:
            if size == problem.tasks:
                self._anneal(problem, schedule, work, min(self._trial.iterations // _STEPS + 1, 500), progress)
            else:
                self._anneal_window(size, progress)
        schedule.memory[:] = work.best
        makespan, changeover = work.state[[BEST_MAKESPAN, BEST_CHANGEOVER]].tolist()
        return Outcome(solution_of(schedule), makespan, changeover, self._trial.style)

    def _progress(self) -> float:
        if self._trial.seconds is None:
            return self._done / self._trial.iterations
        return (time.perf_counter() - self._began) / max(self._trial.seconds, 1e-9)

    def _setting(self, progress: float) -> Setting:
        """Cool slowly, then quench, while the makespan itself takes over from the changeovers."""
        quench, routing = max(progress - _QUENCH_FROM, 0) / (1 - _QUENCH_FROM), self._trial.style.routing
        return Setting(
            temperature=self._hottest * _COOLING**-progress * _QUENCHING**-quench,
            changeover=0.15 * 13**routing * 0.2**quench / self._problem.workers,
            way=10.0**-routing,
        )

    def _anneal(self, problem: Problem, schedule: Schedule, work: Workspace, count: int, progress: float) -> None:
        """How `count` is cut into calls follows the clock, but does not change the result."""
        setting = self._setting(progress)
        if self._trial.seconds is None:
            count = min(count, self._trial.iterations - self._done)
        while count and not self._over and self._progress() < 1:
            share, began = min(count, self._pace), time.perf_counter()
            anneal(problem, schedule, work, share, setting)
            self._pace = min(int(share * _SECONDS_A_CALL / (time.perf_counter() - began + 1e-6)) + 1, 4 * self._pace)
            count, self._done = count - share, self._done + share
            self._over = self._watch(int(self._work.state[BEST_MAKESPAN]))

    def _anneal_window(self, size: int, progress: float) -> None:
        problem, schedule, work = self._problem, self._schedule, self._work
        sort_by_time(problem, schedule, work)
        work.accepted[:] = schedule.memory
        first = int(np.clip(self._random.integers(-size // 2, problem.tasks - size // 2), 0, problem.tasks - size))
        window = Window(problem, schedule, first, first + size)
        part, _ = decoded(window.problem, window.solution)
        inside = new_workspace(window.problem, part.memory, work.rng)
        inside.state[BEST_MAKESPAN] = NEVER
        self._anneal(window.problem, part, inside, _MOVES_FOR_A_TASK_IN_A_WINDOW * size, progress)
        if progress > _QUENCH_FROM:
            part.memory[:] = inside.best
        window.write_back(part.order, part.lane)
        makespan, changeover = decode(problem, schedule), int(schedule.gap.sum())
        compute_tails(problem, schedule, 0, problem.tasks)
        # The window's own view can be too hopeful under after-waiting.
        if makespan > max(self._makespan, decode(window.problem, part)) + self._setting(progress).temperature:
            schedule.memory[:] = work.accepted
            return
        self._makespan = makespan
        if (makespan, changeover) < tuple(work.state[[BEST_MAKESPAN, BEST_CHANGEOVER]]):
            work.state[[BEST_MAKESPAN, BEST_CHANGEOVER]] = makespan, changeover
            work.best[:] = schedule.memory

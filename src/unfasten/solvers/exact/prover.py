"""Raising a run's lower bound with whichever proofs suit the problem and the time."""

from collections.abc import Callable
from functools import cached_property

from unfasten.problem.problem import NEVER, Problem, Solution
from unfasten.solvers.base import Run
from unfasten.solvers.exact import cp_sat, exhaustive
from unfasten.solvers.exact.bounds import Bounds
from unfasten.solvers.exact.exhaustive import Exhaustive
from unfasten.solvers.exact.twins import merge_twins

_TINY, _SMALL = 16, 40
"""Up to this many tasks, the exhaustive search nearly always finishes within seconds; up to that many, often."""
_STATES_FOR_A_BOUND, _STATES_FOR_SMALL, _STATES_FOR_TINY = 20_000, 150_000, 1_500_000
_GAPS = (0.1, 0.07, 0.05, 0.04, 0.03, 0.02, 0.0)
"""To be proven one after another: each costs much more than the last, and what is proven stays."""


def _worth_an_assignment(problem: Problem) -> bool:
    """Where many parts share a tool, they close cheap circles among themselves, and that bound is weak."""
    most = min(3 * len(set(problem.tool[: problem.tasks].tolist())), 500)
    return bool(_TINY < problem.team.sum() <= most and problem.changeovers.any())


class Prover:
    """Writes its bounds to `run`, and gives `offer` the solutions that it meets."""

    def __init__(self, problem: Problem, run: Run, offer: Callable[[Solution], None]) -> None:
        self._problem, self._run, self._offer = problem, run, offer
        self._bounds = Bounds(problem)
        run.report(bound=self._bounds.best)
        if run.remaining > 1.5 and _worth_an_assignment(problem):
            run.report(bound=self._bounds.crew_by_assignment())
        self._searchable = problem.tasks <= exhaustive.MOST_TASKS and problem.workers <= exhaustive.MOST_WORKERS
        self._tried = False

    def turns(self, seconds: float) -> list[tuple[float, float]]:
        """Of `seconds`, how many to search for a plan to prove against, and how many at most to prove, by turns."""
        if self._may_settle and self._problem.tasks <= _TINY:
            return [(min(0.2 * seconds, 0.1), 0.8 * seconds)]
        if cp_sat.suits(self._problem) and seconds > 4:
            early = [(0.1, 0.9)] if self._problem.tasks <= 2 * _SMALL else []
            return [*early, (0.55 * (seconds - len(early)), 0.45 * (seconds - len(early)))]
        if self._may_settle:
            return [(min(0.2 * seconds, 0.5), 0.6 * seconds)]
        return [(min(0.15 * seconds, 0.15), 0.15 * seconds)] if self._searchable else []

    def briefly(self) -> None:
        """Once, with a fixed effort, so that the result can be repeated."""
        if not self._tried:
            self._tried = True
            self._relaxed(_STATES_FOR_A_BOUND, lambda: False)
            self._settle(_STATES_FOR_TINY if self._problem.tasks <= _TINY else _STATES_FOR_SMALL, lambda: False)

    def within(self, seconds: float, best: Callable[[], Solution], thorough: bool = False) -> None:
        """Use up to `seconds`. Unless `thorough`, try only what is likely to finish."""
        run = self._run
        with_cp_sat = thorough or cp_sat.suits(self._problem) or (self._problem.tasks <= _TINY and not self._searchable)
        end = run.elapsed + seconds
        change_over = end - seconds * (0.9 if cp_sat.suits(self._problem) else 0.5 if with_cp_sat else 0)

        def stop() -> bool:
            return run.elapsed > change_over

        self._relaxed(NEVER if thorough and not self._may_settle else _STATES_FOR_A_BOUND, stop)
        self._settle(NEVER, stop)
        if (
            with_cp_sat
            and not self._done
            and (solution := cp_sat.improve(self._bounds, best(), run, end - run.elapsed))
        ):
            self._offer(solution)

    def warm_up(self) -> None:
        Exhaustive(self._problem).below(NEVER - 1, _STATES_FOR_A_BOUND, lambda: False)

    @property
    def _done(self) -> bool:
        return self._run.over or self._run.makespan <= self._run.bound

    @cached_property
    def _may_settle(self) -> bool:
        """Many like parts are what the relaxation lives on, and what the search of the problem itself dies of."""
        tasks = self._problem.tasks
        if not self._searchable or tasks > _SMALL:
            return False
        return tasks <= _TINY or (merge_twins(self._problem)[1] >= 0).sum() <= tasks / 4

    def _relaxed(self, budget: int, stop: Callable[[], bool]) -> None:
        if not self._searchable or self._problem.tasks <= _TINY or self._done:
            return
        search, run = Exhaustive(*merge_twins(self._problem)), self._run
        for gap in _GAPS:
            cutoff = run.makespan - int(run.makespan * gap)
            if cutoff <= run.bound:
                continue
            first = not search.spent
            if not self._proves(search, cutoff, budget, stop):
                break
            if first:  # Where the states are few anyway, the whole gap costs little more than the first.
                most = min(3 * search.spent + 1000, budget)
                if self._proves(search, run.makespan, most, stop) or run.bound > cutoff:
                    break

    def _settle(self, budget: int, stop: Callable[[], bool]) -> None:
        if self._may_settle and not self._done:
            self._proves(Exhaustive(self._problem), self._run.makespan, budget, stop)

    def _proves(self, search: Exhaustive, cutoff: int, budget: int, stop: Callable[[], bool]) -> bool:
        """Whether nothing is shorter than `cutoff`."""

        def watch() -> bool:
            self._run.report()
            return self._run.over or stop()

        finding = search.below(cutoff, budget, watch)
        if finding is None:
            return False
        if finding.solution is not None:
            self._offer(finding.solution)
        self._run.report(bound=finding.bound)
        return finding.bound == cutoff

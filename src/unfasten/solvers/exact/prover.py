"""Raising a run's lower bound with whichever proofs suit the problem and the time."""

from collections.abc import Callable

from unfasten.problem.problem import NEVER, Problem, Solution
from unfasten.solvers.base import Result, Run
from unfasten.solvers.exact import cp_sat, exhaustive
from unfasten.solvers.exact.bounds import Bounds
from unfasten.solvers.exact.twins import merge_twins

_SMALL = 16
"""Up to this many tasks, the exhaustive search is expected to finish."""
_BRIEF_STATES, _SMALL_STATES, _MOST_STATES = 20_000, 600_000, 50_000_000
_SMALL_MODEL = 40
_BRIEF_EFFORT = 0.7
_CUTOFFS = (0.1, 0.07, 0.05, 0.04, 0.03, 0.02, 0.0)
"""Gaps to prove, one after another: each costs much more than the last, and what is proven stays."""


class Prover:
    """Writes its bounds to `run`, and gives `offer` the solutions that it meets."""

    def __init__(self, problem: Problem, run: Run, offer: Callable[[Solution], None]) -> None:
        self._problem, self._run, self._offer = problem, run, offer
        self._bounds = Bounds(problem)
        run.report(bound=self._bounds.best)
        self._searchable = problem.tasks <= exhaustive.MOST_TASKS and problem.workers <= exhaustive.MOST_WORKERS
        self._tried = False

    @property
    def may_settle(self) -> bool:
        """Whether a proof of the optimum is likely enough to be worth most of the time."""
        return self._problem.tasks <= _SMALL_MODEL or cp_sat.suits(self._problem)

    @property
    def has_more_to_try(self) -> bool:
        return self._searchable or self.may_settle

    def briefly(self, best: Result) -> None:
        """Once, with a fixed effort, so that the result can be repeated."""
        if not self._tried:
            self._tried = True
            self._exhaust(lambda: self._run.over, thorough=False)
            if self._problem.tasks <= _SMALL and not self._done:
                self._cp_sat(best, self._run.remaining, _BRIEF_EFFORT)

    def within(self, best: Result, seconds: float) -> None:
        run = self._run
        began = run.elapsed
        self._exhaust(lambda: run.over or run.elapsed > began + seconds, thorough=False)
        if self.may_settle and not self._done and (left := began + seconds - run.elapsed) > 1.5:
            self._cp_sat(best, left)

    def to_the_end(self, best: Callable[[], Result]) -> None:
        run = self._run
        halfway = run.elapsed + run.remaining / 2
        self._exhaust(lambda: run.over or run.elapsed > halfway, thorough=not cp_sat.suits(self._problem))
        if not self._done:
            self._cp_sat(best(), run.remaining)

    def warm_up(self) -> None:
        exhaustive.Exhaustive(self._problem).below(NEVER - 1, _BRIEF_STATES, lambda: False)

    @property
    def _done(self) -> bool:
        return self._run.over or self._run.makespan <= self._run.bound

    def _exhaust(self, stop: Callable[[], bool], thorough: bool) -> None:
        problem, run = self._problem, self._run
        if not self._searchable or self._done:
            return
        budget = _MOST_STATES if thorough else _BRIEF_STATES
        if problem.tasks > _SMALL:
            relaxed, twin = merge_twins(problem)
            search = exhaustive.Exhaustive(relaxed, twin)
            for gap in _CUTOFFS:
                cutoff = run.makespan - int(run.makespan * gap)
                if cutoff > run.bound and not self._take(search.below(cutoff, budget, self._watching(stop)), cutoff):
                    break
        if problem.tasks <= _SMALL and not self._done:
            search = exhaustive.Exhaustive(problem)
            self._take(search.below(run.makespan, max(budget, _SMALL_STATES), self._watching(stop)), run.makespan)

    def _watching(self, stop: Callable[[], bool]) -> Callable[[], bool]:
        def watch() -> bool:
            self._run.report()
            return stop()

        return watch

    def _take(self, finding: exhaustive.Finding | None, cutoff: int) -> bool:
        """Whether a higher cutoff could prove more."""
        if finding is None:
            return False
        if finding.solution is not None:
            self._offer(finding.solution)
        self._run.report(bound=finding.bound)
        return finding.bound == cutoff

    def _cp_sat(self, best: Result, seconds: float, effort: float | None = None) -> None:
        if solution := cp_sat.improve(self._bounds, best.solution, self._run, seconds, effort):
            self._offer(solution)

"""What every method is given, and what it returns."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Protocol

from unfasten.model.status import Status
from unfasten.problem.problem import NEVER, Problem, Solution


@dataclass
class Run:
    """One call of a method: its settings, its clock, and its line to whoever waits for it."""

    time_limit: float | None = None
    iterations: int | None = None
    seed: int = 0
    threads: int = 1
    population: int | None = None
    scheduler: str | None = None
    on_progress: Callable[[Status], bool | None] | None = None
    """May return True to stop the run."""
    started: float = field(default_factory=time.perf_counter)
    stopped: bool = False
    makespan: int = NEVER
    bound: int = 0

    @property
    def elapsed(self) -> float:
        return time.perf_counter() - self.started

    @property
    def remaining(self) -> float:
        return math.inf if self.time_limit is None else self.time_limit - self.elapsed

    @property
    def over(self) -> bool:
        """Whether the method must return now."""
        return self.stopped or self.remaining <= 0

    def report(self, makespan: int = NEVER, bound: int = 0) -> None:
        """Say, every few milliseconds, what has been reached."""
        self.makespan, self.bound = min(self.makespan, makespan), max(self.bound, bound)
        best = self.makespan / 1000 if self.makespan < NEVER else None
        if self.on_progress and self.on_progress(Status(self.elapsed, best, self.bound / 1000 or None)):
            self.stopped = True


@dataclass(frozen=True)
class Result:
    solution: Solution
    makespan: int
    bound: int | None = None
    """Proven: no solution has a shorter makespan."""


class Method(Protocol):
    def __call__(self, problem: Problem, run: Run) -> Result: ...

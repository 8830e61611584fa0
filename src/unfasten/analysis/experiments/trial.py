"""One run of one method on one case, wherever it happens."""

from dataclasses import dataclass

from unfasten.model.errors import InputError
from unfasten.model.job import Job
from unfasten.model.record import Record
from unfasten.model.status import Status
from unfasten.model.version import __version__
from unfasten.problem.compiler import compile_job
from unfasten.solvers import methods
from unfasten.solvers.base import Run
from unfasten.solvers.published.evolution import Evolved
from unfasten.solvers.solve import checked_plan


@dataclass(frozen=True)
class Trial:
    case: str
    job: Job
    method: str
    seed: int
    population: int | None = None
    iterations: int | None = None
    time_limit: float | None = None
    version: str = __version__


class Outcome(Record):
    """Times are seconds."""

    case: str
    method: str
    seed: int
    makespan: float
    seconds: float
    history: tuple[tuple[int | None, float, float], ...]
    """The iteration (None for a method run by the clock), the time and the makespan of each new best."""
    order: tuple[int, ...]
    lane: tuple[int, ...]

    @property
    def key(self) -> tuple[str, str, int]:
        return self.case, self.method, self.seed


def perform(trial: Trial) -> Outcome:
    """Only the search is timed. Its plan is checked afterwards, like any other."""
    if trial.version != __version__:  # a worker may join a cluster at any time
        raise InputError(f"A worker has unfasten {__version__}. Install {trial.version} there, and restart it.")
    history: list[tuple[int | None, float, float]] = []

    def note(status: Status) -> None:
        if status.makespan is not None and (not history or status.makespan < history[-1][2]):
            history.append((None, status.elapsed, status.makespan))

    method, compiled = methods.load(trial.method), compile_job(trial.job)
    run = Run(trial.time_limit, trial.iterations, trial.seed, population=trial.population, on_progress=note)
    result = method(compiled.problem, run)
    seconds = run.elapsed
    note(Status(seconds, result.makespan / 1000, None))
    if isinstance(result, Evolved):
        history = [(iteration, time, makespan / 1000) for iteration, time, makespan in result.history]
    return Outcome(
        case=trial.case,
        method=trial.method,
        seed=trial.seed,
        makespan=checked_plan(trial.job, compiled, result).makespan,
        seconds=round(seconds, 6),
        history=[(iteration, round(time, 6), makespan) for iteration, time, makespan in history],
        order=result.solution.order.tolist(),
        lane=result.solution.lane.tolist(),
    )

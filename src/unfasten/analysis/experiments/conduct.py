"""Making the runs that an experiment still lacks: here, in other processes, or on a cluster."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any

from unfasten.analysis.experiments.design import DEFAULT_METHOD, Design
from unfasten.analysis.experiments.journal import Journal
from unfasten.analysis.experiments.processes import Processes
from unfasten.analysis.experiments.trial import Outcome, Trial, perform
from unfasten.model.errors import InputError
from unfasten.solvers import methods
from unfasten.solvers.cluster import connect

Runner = Callable[[Sequence[Trial]], Iterator[Outcome]]
"""Gives the outcomes as they finish."""
_QUEUED_FOR_A_THREAD = 4


@dataclass(frozen=True)
class Tally:
    """How many of an experiment's runs are finished."""

    done: int
    total: int
    compiling: bool = False


def conduct(
    design: Design, journal: Journal, threads: int, scheduler: str | None, on_progress: Callable[[Tally], object]
) -> None:
    total = len(design.cases) * len(design.methods) * design.runs
    done = len(finished(design, journal))
    on_progress(Tally(done, total))
    if done == total:
        return
    if scheduler is None:  # Compiled once here, the methods are in the cache for every process.
        for method in design.methods:
            methods.load(method, lambda _: on_progress(Tally(done, total, compiling=True)))
    with _runner(threads, scheduler) as run:
        for stage in (_published_trials, _timed_trials):
            lacking = [t for t in stage(design, journal) if (t.case, t.method, t.seed) not in journal.outcomes]
            for outcome in run(lacking):
                journal.add(outcome)
                done += 1
                on_progress(Tally(done, total))


def finished(design: Design, journal: Journal) -> list[Outcome]:
    """By case, method and seed, whatever the order in which they ran."""
    keys = ((case.name, method, seed) for case in design.cases for method in design.methods for seed in design.seeds)
    return [journal.outcomes[key] for key in keys if key in journal.outcomes]


def _published_trials(design: Design, _: Journal) -> Iterator[Trial]:
    # Seed by seed, so that a change in the machine's load falls on all methods alike.
    for seed in design.seeds:
        for case in design.cases:
            for method in design.methods:
                if method != DEFAULT_METHOD:
                    yield Trial(case.name, case.job, method, seed, case.population, case.iterations)


def _timed_trials(design: Design, journal: Journal) -> Iterator[Trial]:
    """The default method gets, for each seed, the time that DWOA took with it."""
    for seed in design.seeds:
        for case in design.cases:
            seconds = journal.outcomes[case.name, "dwoa", seed].seconds
            yield Trial(case.name, case.job, DEFAULT_METHOD, seed, time_limit=seconds)


@contextmanager
def _runner(threads: int, scheduler: str | None) -> Iterator[Runner]:
    if scheduler is not None:
        with connect(scheduler) as client:
            yield partial(_on_cluster, client)
    elif threads > 1:
        with closing(Processes(threads)) as processes:
            yield processes
    else:
        yield partial(map, perform)


def _on_cluster(client: Any, trials: Sequence[Trial]) -> Iterator[Outcome]:
    """The scheduler itself gives a lost worker's trials to another."""
    import distributed

    dask: Any = distributed
    waiting, running = iter(trials), dask.as_completed(loop=client.loop)
    try:
        width = _QUEUED_FOR_A_THREAD * max(sum(client.nthreads().values()), 4)
        running.update([client.submit(perform, trial, pure=False) for trial in islice(waiting, width)])
        for future in running:
            yield future.result()
            future.release()
            running.update([client.submit(perform, trial, pure=False) for trial in islice(waiting, 1)])
    except (OSError, CancelledError, dask.KilledWorker, dask.client.ClosedClientError):
        raise InputError(
            "The cluster broke off: its scheduler is gone, or its workers keep dying. "
            "Finished runs are kept: repeat the command once it is back."
        ) from None

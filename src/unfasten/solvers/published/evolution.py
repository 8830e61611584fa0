"""What the published methods share: their settings, the first population, and the loop over iterations."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass
from typing import NamedTuple

from unfasten.model.errors import InputError
from unfasten.problem.problem import Lists, Problem
from unfasten.solvers.base import Result, Run
from unfasten.solvers.published.generation import layers_of, populate
from unfasten.solvers.published.population import Population, assess, best_solution, new_population

POPULATION, ITERATIONS = 60, 100
"""The paper's, for its largest case."""
MOST_GENES = 20_000_000
"""Population times tasks. Each takes ten bytes at most."""
_SECONDS_BETWEEN_REPORTS = 0.005

Iteration = Callable[[float], None]
"""One iteration, given t / tmax."""
Algorithm = Callable[[Problem, Population, Lists], Iteration]


class Improvement(NamedTuple):
    iteration: int
    """0 is the first population."""
    seconds: float
    makespan: int


@dataclass(frozen=True)
class Evolved(Result):
    history: tuple[Improvement, ...] = ()


def evolve(algorithm: Algorithm, problem: Problem, run: Run) -> Evolved:
    """Run `algorithm` on a thread of its own, so that this one can watch the clock and report."""
    if run.scheduler is not None:
        raise InputError("The paper's methods do not run on a scheduler. Leave it out, or use the method auto.")
    size = int(run.population or POPULATION)
    refuse_large_population(size, problem.tasks)
    population = new_population(problem, size, run.seed)
    with ThreadPoolExecutor(1) as pool:
        try:
            work = pool.submit(_iterate, algorithm, problem, population, run)
            while not run.over and wait([work], _SECONDS_BETWEEN_REPORTS).not_done:
                run.report(int(population.cost[population.best]))
        finally:
            population.halt[0] = 1
    history = work.result()
    run.report(history[-1].makespan)
    return Evolved(best_solution(problem, population), history[-1].makespan, history=history)


def refuse_large_population(size: int, tasks: int) -> None:
    if size * tasks > MOST_GENES:
        raise InputError(
            f"A population of {size:,} is past the limit for a job of {tasks:,} tasks. "
            f"Give {MOST_GENES // tasks:,} or fewer."
        )


def _iterate(algorithm: Algorithm, problem: Problem, population: Population, run: Run) -> tuple[Improvement, ...]:
    layers = layers_of(problem)
    populate(problem, population, layers)
    assess(problem, population, 0, population.size)
    history = [Improvement(0, run.elapsed, int(population.cost[population.best]))]
    if population.halt[0] or not problem.tasks:
        return tuple(history)
    iteration, done = algorithm(problem, population, layers), 0
    while not population.halt[0] and (progress := _progress(run, done)) < 1:
        iteration(progress)
        done += 1
        if (makespan := int(population.cost[population.best])) < history[-1].makespan:
            history.append(Improvement(done, run.elapsed, makespan))
    return tuple(history)


def _progress(run: Run, done: int) -> float:
    """t / tmax. The clock stands in for it only where no iterations are given, so that those stay repeatable."""
    if run.iterations is None and run.time_limit is not None:
        return run.elapsed / run.time_limit if run.time_limit > 0 else 1.0
    return done / int(run.iterations or ITERATIONS)

"""The two-part encoding X = {ds, hs} (section 2.3.2), and its cost by the project's decoder (2.3.3)."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from unfasten.problem.decoder import Schedule, append, clear, fill_slots, finish, new_schedule, solution_of
from unfasten.problem.jit import inline, inner, kernel, signed
from unfasten.problem.problem import NEVER, Indices, Problem, Solution, Times
from unfasten.problem.rng import Rng, new_rng


class Population(NamedTuple):
    """Individuals, one a row. The first `size` (Np) are the population, and the next `size` its offspring."""

    size: int
    child: int
    """The row where a new individual is built."""
    stranger: int
    """The row of a random individual from outside the population."""
    best: int
    """The row of the best individual so far."""
    order: Indices
    """ds: the task at each place."""
    worker: NDArray[np.uint8]
    """hs: the worker at each place."""
    cost: Times
    """F: the makespan."""
    ranked: Indices
    """The population's rows from low cost to high, as of the last `rank`."""
    settled: NDArray[np.bool_]
    """Whether pairwise exchange has found nothing in a row as it stands, and so would find nothing again."""
    halt: Times
    """Another thread sets this, and operators then give up: on a large job, a single one takes minutes."""
    rng: Rng
    schedule: Schedule
    # Room to work in, since kernels cannot allocate: one entry a row, and then one a task or place.
    cursor: Indices
    order_donor: Indices
    worker_donor: Indices
    mark: Indices


def new_population(problem: Problem, size: int, seed: int) -> Population:
    rows, tasks = 2 * size + 3, problem.tasks
    return Population(
        size=size,
        child=rows - 3,
        stranger=rows - 2,
        best=rows - 1,
        order=np.zeros((rows, tasks), np.uint32),
        worker=np.zeros((rows, tasks), np.uint8),
        cost=np.full(rows, NEVER, np.int64),
        ranked=np.arange(size, dtype=np.uint32),
        settled=np.zeros(rows, np.bool_),
        halt=np.zeros(1, np.int64),
        rng=new_rng(seed),
        schedule=new_schedule(problem),
        cursor=np.zeros(rows, np.uint32),
        order_donor=np.zeros(tasks, np.uint32),
        worker_donor=np.zeros(tasks, np.uint32),
        mark=np.zeros(tasks, np.uint32),
    )


def rank(population: Population) -> None:
    population.ranked[:] = np.argsort(population.cost[: population.size], kind="stable")


def replace(population: Population, sources: NDArray[np.integer], targets: NDArray[np.integer]) -> None:
    for values in (population.order, population.worker, population.cost, population.settled):
        values[targets] = values[sources]


def keep_offspring_no_worse(population: Population) -> None:
    """Each individual gives way to its own offspring, unless that costs more."""
    size, cost = population.size, population.cost
    rows = np.flatnonzero(cost[size : 2 * size] <= cost[:size])
    replace(population, rows + size, rows)


def best_solution(problem: Problem, population: Population) -> Solution:
    population.halt[0] = 0
    assess(problem, population, population.best, population.best + 1)
    return solution_of(population.schedule)


@inline
def leader(problem: Problem, task: int, worker: int) -> int:
    """Who leads `task` when its gene is `worker`. One who lacks the skill stands for one who has it."""
    pool = problem.slot_pool[problem.first_slot[task]]
    if problem.in_pool[pool, worker]:
        return signed(worker)
    first = signed(problem.pools.first[pool])
    return signed(problem.pools.items[first + signed(worker) % (signed(problem.pools.first[pool + 1]) - first)])


@inner
def cost_of(problem: Problem, population: Population, row: int) -> int:
    """The makespan of the individual in `row`. The rest of a team, and resources, go to the soonest free."""
    schedule = population.schedule
    clear(problem, schedule)
    for at in range(problem.tasks):
        task = population.order[row, at]
        slot, stop = problem.first_slot[task], problem.first_slot[task + 1]
        if slot < stop:
            schedule.lane[slot] = leader(problem, task, population.worker[row, at])
        if slot + 1 < stop:
            fill_slots(problem, schedule, task, signed(1))
        append(problem, schedule, task, at)
    return finish(problem, schedule)


@kernel
def assess(problem: Problem, population: Population, first: int, stop: int) -> None:
    """Work out the costs of the rows from `first` to before `stop`. A halt waits until there is one plan."""
    for row in range(first, stop):
        if population.halt[0] and population.cost[population.best] < NEVER:
            return
        record(population, row, cost_of(problem, population, row))


@inner
def record(population: Population, row: int, cost: int) -> None:
    population.cost[row] = cost
    if cost < population.cost[population.best]:
        copy(population, row, population.best)


@inner
def copy(population: Population, source: int, target: int) -> None:
    for at in range(population.order.shape[1]):
        population.order[target, at] = population.order[source, at]
        population.worker[target, at] = population.worker[source, at]
    population.cost[target], population.settled[target] = population.cost[source], False


@inline
def ranked_at(population: Population, place: int) -> int:
    return signed(population.ranked[place])


@inline
def swap(population: Population, row: int, at: int) -> None:
    """Exchange the tasks at places `at` and `at` + 1. Each keeps its worker."""
    order, worker = population.order, population.worker
    order[row, at], order[row, at + 1] = order[row, at + 1], order[row, at]
    worker[row, at], worker[row, at + 1] = worker[row, at + 1], worker[row, at]

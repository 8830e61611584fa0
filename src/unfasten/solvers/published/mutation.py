"""Heuristic mutation, HM (section 3.4), and the blind mutation of the GA."""

from unfasten.problem.jit import inner, kernel, signed
from unfasten.problem.problem import NEVER, Problem
from unfasten.problem.rng import below
from unfasten.solvers.published.neighbours import may_swap, swap_matters
from unfasten.solvers.published.population import Population, copy, cost_of, ranked_at, record, swap


@kernel
def heuristic_mutation(problem: Problem, population: Population, of_costly: bool) -> None:
    """Each of the Nm = Np / 2 costliest individuals gives way to a mutant.

    As line 8 of the listing has it, the original is one of the costly half too. If not `of_costly`, it is one of
    the other half.
    """
    count, child, rng = population.size // 2, population.child, population.rng
    first = population.size - count
    for place in range(first, population.size):
        if population.halt[0]:
            return
        copy(population, ranked_at(population, first * of_costly + below(rng, count)), child)
        best_place(problem, population, child, below(rng, problem.tasks))
        best_worker(problem, population, child, below(rng, problem.tasks))
        copy(population, child, ranked_at(population, place))


@inner
def best_place(problem: Problem, population: Population, row: int, at: int) -> None:
    """Move the task at place `at` to the first of the cheapest places that precedence allows (figure 7)."""
    at = best_at = _move_to_front(problem, population, row, at)
    least = cost_of(problem, population, row)
    while at + 1 < problem.tasks and may_swap(problem, population, row, at) and not population.halt[0]:
        matters = swap_matters(problem, population, row, at)
        swap(population, row, at)
        at += 1
        cost = cost_of(problem, population, row) if matters else NEVER
        if cost < least:
            least, best_at = cost, at
    for back in range(at - 1, best_at - 1, -1):
        swap(population, row, back)
    record(population, row, least)


@inner
def best_worker(problem: Problem, population: Population, row: int, at: int) -> None:
    """Give the task at place `at` to the worker with whom the cost is least (figure 8)."""
    task, least = population.order[row, at], population.cost[row]
    if not problem.team[task]:
        return
    own = chosen = signed(population.worker[row, at])
    for worker in range(problem.workers):
        able = problem.in_pool[problem.slot_pool[problem.first_slot[task]], worker]
        if able and worker != own and not population.halt[0]:
            population.worker[row, at] = worker
            cost = cost_of(problem, population, row)
            if cost < least:
                least, chosen = cost, worker
    population.worker[row, at] = chosen
    record(population, row, least)


@inner
def random_mutation(problem: Problem, population: Population, row: int) -> None:
    """A random task moves to a random place that precedence allows, and a random one gets a random worker."""
    rng = population.rng
    at = first = _move_to_front(problem, population, row, below(rng, problem.tasks))
    while at + 1 < problem.tasks and may_swap(problem, population, row, at):
        swap(population, row, at)
        at += 1
    for back in range(at - 1, first + below(rng, at - first + 1) - 1, -1):
        swap(population, row, back)
    population.worker[row, below(rng, problem.tasks)] = below(rng, problem.workers)


@inner
def _move_to_front(problem: Problem, population: Population, row: int, at: int) -> int:
    """Move the task at place `at` to just after its last predecessor, and return that place."""
    while at > 0 and may_swap(problem, population, row, at - 1):
        at -= 1
        swap(population, row, at)
    return at

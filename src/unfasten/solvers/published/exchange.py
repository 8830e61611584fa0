"""Repetitive pairwise exchange, RPX (section 3.5)."""

from unfasten.problem.jit import inner, kernel
from unfasten.problem.problem import Problem
from unfasten.solvers.published.neighbours import may_swap, swap_matters
from unfasten.solvers.published.population import Population, cost_of, ranked_at, record, swap

EXCHANGED = 20
"""Ne: this many of the best individuals."""


@kernel
def repetitive_pairwise_exchange(problem: Problem, population: Population) -> None:
    """Try each pair of neighbours from head to tail, and then from tail to head."""
    pairs = problem.tasks - 1
    for place in range(min(EXCHANGED, population.size)):
        row = ranked_at(population, place)
        if not population.settled[row]:
            before = population.cost[row]
            for step in range(2 * pairs):
                exchange_if_cheaper(problem, population, row, min(step, 2 * pairs - 1 - step))
            population.settled[row] = population.cost[row] == before


@inner
def exchange_if_cheaper(problem: Problem, population: Population, row: int, at: int) -> None:
    if population.halt[0] or not may_swap(problem, population, row, at):
        return
    if swap_matters(problem, population, row, at):
        swap(population, row, at)
        cost = cost_of(problem, population, row)
        if cost < population.cost[row]:
            record(population, row, cost)
        else:
            swap(population, row, at)

"""What may, and what need not, be tried when two neighbours in an order change places."""

from unfasten.problem.jit import inline, signed
from unfasten.problem.problem import Lists, Problem
from unfasten.solvers.published.population import Population, leader


@inline
def may_swap(problem: Problem, population: Population, row: int, at: int) -> bool:
    """Whether precedence lets the task at place `at` + 1 come before the one at `at`."""
    return not _holds(problem.predecessors, population.order[row, at + 1], population.order[row, at])


@inline
def swap_matters(problem: Problem, population: Population, row: int, at: int) -> bool:
    """False where the swap provably changes no time: the two tasks share no lane and do not interfere."""
    one, other = population.order[row, at], population.order[row, at + 1]
    if _slots(problem, one) != 1 or _slots(problem, other) != 1 or _holds(problem.conflicts, one, other):
        return True
    return leader(problem, one, population.worker[row, at]) == leader(problem, other, population.worker[row, at + 1])


@inline
def _slots(problem: Problem, task: int) -> int:
    return signed(problem.first_slot[task + 1]) - signed(problem.first_slot[task])


@inline
def _holds(lists: Lists, owner: int, item: int) -> bool:
    for entry in range(lists.first[owner], lists.first[owner + 1]):  # noqa: SIM110
        if lists.items[entry] == item:
            return True
    return False

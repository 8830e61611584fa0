"""Random individuals: hierarchical combination (section 2.3.2), and any feasible order."""

import numpy as np

from unfasten.problem.jit import inline, inner, kernel, signed
from unfasten.problem.problem import Indices, Lists, Problem, lists_of_pairs
from unfasten.problem.rng import below
from unfasten.solvers.published.population import Population


def layers_of(problem: Problem) -> Lists:
    """The tasks in layers, peeled back from the targets: each lies just before the first that waits for it."""
    depth = np.zeros(problem.tasks, np.uint32)
    _measure_depths(problem, depth)
    count = int(depth.max(initial=0)) + 1
    return lists_of_pairs(count, count - 1 - depth.astype(np.int64), np.arange(problem.tasks))


@kernel
def _measure_depths(problem: Problem, depth: Indices) -> None:
    for task in range(problem.tasks - 1, -1, -1):
        for edge in range(problem.successors.first[task], problem.successors.first[task + 1]):
            depth[task] = max(depth[task], depth[problem.successors.items[edge]] + 1)


@kernel
def populate(problem: Problem, population: Population, layers: Lists) -> None:
    """The first population. Even when halted, it has one individual."""
    for row in range(population.size):
        hierarchical_combination(problem, population, layers, row)
        if population.halt[0]:
            return


@inner
def hierarchical_combination(problem: Problem, population: Population, layers: Lists, row: int) -> None:
    """Layer after layer, each shuffled, with random workers."""
    for layer in range(len(layers.first) - 1):
        first = signed(layers.first[layer])
        for at in range(first, signed(layers.first[layer + 1])):
            other = first + below(population.rng, at - first + 1)
            population.order[row, at] = population.order[row, other]
            population.order[row, other] = layers.items[at]
    _random_workers(problem, population, row)


@inner
def any_feasible_order(problem: Problem, population: Population, row: int) -> None:
    """At each place one of the tasks that are free by then, with random workers. STLBO and SSO explore with this."""
    order, blocked, stop = population.order, population.mark, 0
    for task in range(problem.tasks):
        blocked[task] = problem.predecessors.first[task + 1] - problem.predecessors.first[task]
        if not blocked[task]:
            order[row, stop] = task
            stop += 1
    for at in range(problem.tasks):  # the free tasks wait in the order itself, from `at` to before `stop`
        other = at + below(population.rng, stop - at)
        task = order[row, other]
        order[row, other], order[row, at] = order[row, at], task
        for edge in range(problem.successors.first[task], problem.successors.first[task + 1]):
            successor = problem.successors.items[edge]
            blocked[successor] -= 1
            if not blocked[successor]:
                order[row, stop] = successor
                stop += 1
    _random_workers(problem, population, row)


@inline
def _random_workers(problem: Problem, population: Population, row: int) -> None:
    for at in range(problem.tasks):
        population.worker[row, at] = below(population.rng, problem.workers)

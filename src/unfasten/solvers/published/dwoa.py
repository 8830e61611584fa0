"""The discrete whale optimization algorithm (section 3.3)."""

from dataclasses import dataclass

import numpy as np

from unfasten.problem.jit import inline, kernel, signed
from unfasten.problem.problem import Lists, Problem
from unfasten.problem.rng import below, uniform
from unfasten.solvers.published.crossover import cross
from unfasten.solvers.published.exchange import repetitive_pairwise_exchange
from unfasten.solvers.published.generation import hierarchical_combination
from unfasten.solvers.published.mutation import heuristic_mutation
from unfasten.solvers.published.population import Population, assess, rank, ranked_at, replace

CHILDREN_PERCENT = 45


@dataclass
class Dwoa:
    problem: Problem
    population: Population
    layers: Lists
    mutates: bool = True
    exchanges: bool = True
    mutates_costly: bool = True
    """False only in benchmarks/paper.py, which measures how much hangs on that one line of the paper."""

    def __call__(self, progress: float) -> None:
        problem, population = self.problem, self.population
        rank(population)
        hunt(problem, population, self.layers, progress)
        if self.mutates:
            rank(population)
            heuristic_mutation(problem, population, self.mutates_costly)
        if self.exchanges:
            rank(population)
            repetitive_pairwise_exchange(problem, population)


def hunt(problem: Problem, population: Population, layers: Lists, progress: float) -> None:
    """Lines 9 to 29 of the listing: 0.45 Np children, each kept only if it beats the best whale X*."""
    size, cost, ranked = population.size, population.cost, population.ranked
    children = max(1, size * CHILDREN_PERCENT // 100)
    make_children(problem, population, layers, children, progress)
    assess(problem, population, size, size + children)
    kept = np.flatnonzero(cost[size : size + children] < cost[ranked[0]])
    replace(population, size + kept, ranked[size - children + kept])


@kernel
def make_children(problem: Problem, population: Population, layers: Lists, children: int, progress: float) -> None:
    hierarchical_combination(problem, population, layers, population.stranger)
    for child in range(population.size, population.size + children):
        if population.halt[0]:
            return
        for at in range(problem.tasks):
            population.order_donor[at] = draw_whale(population, progress)
            population.worker_donor[at] = draw_whale(population, progress)
        cross(population, child)


@inline
def draw_whale(population: Population, progress: float) -> int:
    """Equation 16: the donor of one gene is one of the elite G, the best whale X*, or the random one."""
    if uniform(population.rng) >= 0.5:
        return ranked_at(population, below(population.rng, elite_size(population.size, progress)))
    a = 2 * (1 - progress)
    if abs(2 * a * uniform(population.rng) - a) < 1:
        return ranked_at(population, signed(0))
    return population.stranger


@inline
def elite_size(size: int, progress: float) -> int:
    """Equation 17: B shrinks from half the population to one."""
    return int((size / 2 - 1) * (1 - progress) + 1)

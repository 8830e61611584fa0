"""The genetic algorithm of experiment 3."""

from dataclasses import dataclass

import numpy as np

from unfasten.problem.jit import inline, kernel
from unfasten.problem.problem import Lists, Problem
from unfasten.problem.rng import below
from unfasten.solvers.published.crossover import cross_pair
from unfasten.solvers.published.mutation import random_mutation
from unfasten.solvers.published.population import Population, assess, copy, replace

CROSSOVER_PERCENT, MUTATION_PERCENT = 45, 10


@dataclass
class Ga:
    problem: Problem
    population: Population
    layers: Lists

    def __call__(self, progress: float) -> None:
        population, size = self.population, self.population.size
        children, mutants = max(1, size * CROSSOVER_PERCENT // 100), max(1, size * MUTATION_PERCENT // 100)
        breed(self.problem, population, children, mutants)
        assess(self.problem, population, size, size + children + mutants)
        # The best of parents and offspring survive. A tie goes to the offspring, so that plateaus are crossed.
        rows = np.arange(size + children + mutants)[::-1]
        rows = rows[np.argsort(population.cost[rows], kind="stable")]
        kept, dropped = rows[:size], rows[size:]
        replace(population, kept[kept >= size], dropped[dropped < size])


@kernel
def breed(problem: Problem, population: Population, children: int, mutants: int) -> None:
    for born in range(children + mutants):
        row = population.size + born
        if population.halt[0]:
            return
        if born < children:
            cross_pair(population, tournament(population), tournament(population), 0.5, row)
        else:
            copy(population, tournament(population), row)
            random_mutation(problem, population, row)


@inline
def tournament(population: Population) -> int:
    """The better of two random individuals."""
    one, other = below(population.rng, population.size), below(population.rng, population.size)
    return one if population.cost[one] <= population.cost[other] else other

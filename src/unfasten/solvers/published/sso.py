"""Self-adaptive simplified swarm optimization, after Yeh (2012).

The population's rows hold the particles' own bests, and the next rows their positions.
"""

import numpy as np
from numpy.typing import NDArray

from unfasten.problem.jit import inline, kernel
from unfasten.problem.problem import Lists, Problem
from unfasten.problem.rng import uniform
from unfasten.solvers.published.crossover import cross
from unfasten.solvers.published.generation import any_feasible_order
from unfasten.solvers.published.population import Population, assess, copy, keep_offspring_no_worse, replace

Weights = NDArray[np.float64]
FIRST_WEIGHTS = (0.5, 0.3, 0.18, 0.02)
"""Of the swarm's best, the particle's best, its position, and a random individual."""


class Sso:
    def __init__(self, problem: Problem, population: Population, layers: Lists) -> None:
        self.problem, self.population, size = problem, population, population.size
        replace(population, np.arange(size), np.arange(size, 2 * size))
        self.weights = np.tile(FIRST_WEIGHTS, (size, 1))
        self.rng = np.random.default_rng(population.rng)

    def __call__(self, progress: float) -> None:
        population, size, cost = self.population, self.population.size, self.population.cost
        # Self-adaptation: a particle varies its weights, and keeps the new ones if they better its own best.
        trial = self.weights * self.rng.uniform(0.5, 1.5, self.weights.shape)
        trial /= trial.sum(axis=1, keepdims=True)
        fly(self.problem, population, trial.cumsum(axis=1))
        assess(self.problem, population, size, 2 * size)
        bettered = cost[size : 2 * size] < cost[:size]
        self.weights[bettered] = trial[bettered]
        keep_offspring_no_worse(population)


@kernel
def fly(problem: Problem, population: Population, thresholds: Weights) -> None:
    """Move each particle once."""
    for particle in range(population.size):
        if population.halt[0]:
            return
        any_feasible_order(problem, population, population.stranger)
        for at in range(problem.tasks):
            population.order_donor[at] = draw_source(population, particle, thresholds)
            population.worker_donor[at] = draw_source(population, particle, thresholds)
        cross(population, population.child)
        copy(population, population.child, population.size + particle)


@inline
def draw_source(population: Population, particle: int, thresholds: Weights) -> int:
    draw = uniform(population.rng)
    if draw < thresholds[particle, 0]:
        return population.best
    if draw < thresholds[particle, 1]:
        return particle
    if draw < thresholds[particle, 2]:
        return population.size + particle
    return population.stranger

"""Simplified teaching-learning-based optimization, after Xia, Gao, Li and Chao (2014)."""

from dataclasses import dataclass

from unfasten.problem.jit import inline, kernel
from unfasten.problem.problem import Lists, Problem
from unfasten.problem.rng import below
from unfasten.solvers.published.crossover import cross_pair
from unfasten.solvers.published.generation import any_feasible_order
from unfasten.solvers.published.population import Population, assess, keep_offspring_no_worse


@dataclass
class Stlbo:
    problem: Problem
    population: Population
    layers: Lists

    def __call__(self, progress: float) -> None:
        problem, population, size = self.problem, self.population, self.population.size
        teaching_phase(population)
        assess(problem, population, size, 2 * size)
        keep_offspring_no_worse(population)
        learning_phase(problem, population)
        assess(problem, population, size, 2 * size)
        keep_offspring_no_worse(population)


@kernel
def teaching_phase(population: Population) -> None:
    """Everyone learns from the best so far."""
    teacher = population.best
    for learner in range(population.size):
        if population.halt[0]:
            return
        cross_pair(population, learner, teacher, _factor(population, learner, teacher), population.size + learner)


@kernel
def learning_phase(problem: Problem, population: Population) -> None:
    """Everyone meets a classmate, and learns from a better one. Otherwise they try about one random gene."""
    for learner in range(population.size):
        if population.halt[0]:
            return
        other = (learner + 1 + below(population.rng, population.size - 1)) % population.size
        if population.cost[other] < population.cost[learner]:
            factor = _factor(population, learner, other)
        else:
            other, factor = population.stranger, 1 / problem.tasks
            any_feasible_order(problem, population, other)
        cross_pair(population, learner, other, factor, population.size + learner)


@inline
def _factor(population: Population, learner: int, teacher: int) -> float:
    """The share of genes to take over: a half between equals, and more the further the learner lags."""
    own, other = population.cost[learner] + 1.0, population.cost[teacher] + 1.0
    return float(own / (own + other))

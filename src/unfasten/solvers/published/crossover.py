"""Crossover (section 3.1). A method names a donor for each place, and these build the child from them."""

from unfasten.problem.jit import inner
from unfasten.problem.problem import Indices
from unfasten.problem.rng import uniform
from unfasten.solvers.published.population import Population


@inner
def precedence_preserving_crossover(population: Population, donors: Indices, child: int) -> None:
    """PPX of ds (figure 5): each place gets its donor's leftmost task that the child still lacks."""
    taken, cursor = population.mark, population.cursor
    for at in range(len(donors)):
        taken[at] = cursor[donors[at]] = 0
    for at in range(len(donors)):
        donor = donors[at]
        while taken[population.order[donor, cursor[donor]]]:
            cursor[donor] += 1
        task = population.order[donor, cursor[donor]]
        population.order[child, at], taken[task] = task, 1


@inner
def uniform_crossover(population: Population, donors: Indices, child: int) -> None:
    """Crossover of hs (figure 6): each place gets the worker that its donor has in that place."""
    for at in range(len(donors)):
        population.worker[child, at] = population.worker[donors[at], at]


@inner
def cross(population: Population, child: int) -> None:
    precedence_preserving_crossover(population, population.order_donor, child)
    uniform_crossover(population, population.worker_donor, child)


@inner
def cross_pair(population: Population, first: int, second: int, share: float, child: int) -> None:
    """A child that takes each gene from `second` with the chance `share`, and otherwise from `first`."""
    for at in range(len(population.order_donor)):
        population.order_donor[at] = second if uniform(population.rng) < share else first
        population.worker_donor[at] = second if uniform(population.rng) < share else first
    cross(population, child)

"""The default method."""

from unfasten.problem.sample import sample_problem
from unfasten.solvers.base import Run
from unfasten.solvers.search.team import search


def warm_up() -> None:
    search(sample_problem(), Run(iterations=10))


METHODS = {"auto": search}

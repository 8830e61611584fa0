"""The methods of Zhong, Zhu, Fu et al., Processes 12(7):1412, 2024. Sections, figures and equations are that paper's.

They are kept as published, and not improved. docs/paper-methods.md lists the choices that the paper leaves open.
"""

from functools import partial

from unfasten.problem.sample import sample_problem
from unfasten.solvers.base import Run
from unfasten.solvers.published.dwoa import Dwoa
from unfasten.solvers.published.evolution import Algorithm, evolve
from unfasten.solvers.published.ga import Ga
from unfasten.solvers.published.sso import Sso
from unfasten.solvers.published.stlbo import Stlbo

ALGORITHMS: dict[str, Algorithm] = {
    "dwoa": Dwoa,
    "dwoa-b": partial(Dwoa, mutates=False, exchanges=False),
    "dwoa-hm": partial(Dwoa, exchanges=False),
    "dwoa-rpx": partial(Dwoa, mutates=False),
    "ga": Ga,
    "stlbo": Stlbo,
    "sso": Sso,
}
METHODS = {name: partial(evolve, algorithm) for name, algorithm in ALGORITHMS.items()}


def warm_up() -> None:
    problem = sample_problem()
    for method in METHODS.values():
        method(problem, Run(iterations=1, population=2))

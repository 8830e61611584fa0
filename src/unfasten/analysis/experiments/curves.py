"""Convergence: the quartiles, over a method's runs, of the best makespan so far."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from unfasten.analysis.experiments.trial import Outcome

Curve = NDArray[np.float64]
"""Four rows: the x values, and the lower quartile, the median and the upper quartile there."""
_POINTS = 200


def against_iterations(runs: Sequence[Outcome], iterations: int) -> Curve:
    return _quartiles(runs, 0, np.unique(np.linspace(0, iterations, _POINTS + 1).round()))


def against_time(runs: Sequence[Outcome]) -> Curve:
    """From when three runs in four have a plan until as many have ended."""
    first = np.quantile([run.history[0][1] for run in runs], 0.75, method="higher")
    last = np.quantile([run.seconds for run in runs], 0.75, method="higher")
    return _quartiles(runs, 1, np.geomspace(max(first, 1e-6), max(last, 1e-6), _POINTS))


def _quartiles(runs: Sequence[Outcome], column: int, grid: NDArray[np.float64]) -> Curve:
    best = []
    for run in runs:
        history = np.array(run.history, float)
        best.append(np.append(np.inf, history[:, 2])[np.searchsorted(history[:, column], grid, side="right")])
    return np.vstack([grid, np.quantile(best, (0.25, 0.5, 0.75), axis=0, method="inverted_cdf")])

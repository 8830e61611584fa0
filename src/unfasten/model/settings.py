"""The settings of a search, checked before it starts."""

import math

from unfasten.model.errors import InputError, quote

_MOST_THREADS = 256


def refuse_bad_settings(time_limit: float | None = None, **counts: int | None) -> None:
    if time_limit is not None and not (isinstance(time_limit, int | float) and 0 < time_limit < math.inf):
        raise InputError(f"The time limit must be a number of seconds above 0, not {quote(time_limit)}.")
    for name, value in counts.items():
        least = {"seed": 0, "population": 2}.get(name, 1)
        most = {"threads": _MOST_THREADS, "population": 100_000}.get(name, 2**63 - 1)
        if value is not None and not (hasattr(value, "__index__") and least <= value <= most):
            raise InputError(f"The {name} must be a whole number from {least} to {most:,}, not {quote(value)}.")

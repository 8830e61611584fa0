"""What a search tells whoever waits for it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Status:
    """How a search stands. Times are seconds."""

    elapsed: float
    makespan: float | None
    lower_bound: float | None
    compiling: bool = False
    """True while the method is compiled, which happens once after installing."""

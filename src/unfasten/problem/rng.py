"""Random numbers for kernels. The state is an argument, so a result depends on its seed and on no thread."""

import numpy as np
from numpy.typing import NDArray

from unfasten.problem.jit import inline, signed

Rng = NDArray[np.uint64]


def new_rng(seed: int, stream: int = 0) -> Rng:
    # A cache line to itself keeps two threads from slowing each other.
    return np.random.SeedSequence([seed, stream]).generate_state(16, np.uint64).astype(np.uint64)


@inline
def _bits(rng: Rng) -> int:
    """32 bits of SplitMix64."""
    rng[0] += np.uint64(0x9E3779B97F4A7C15)
    z = rng[0]
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return signed(z >> np.uint64(32))


@inline
def below(rng: Rng, count: int) -> int:
    """A whole number from 0 to `count` - 1."""
    return (_bits(rng) * count) >> 32


@inline
def uniform(rng: Rng) -> float:
    """A number strictly between 0 and 1."""
    return (_bits(rng) + 0.5) / 4294967296.0

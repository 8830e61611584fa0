"""`unfasten experiment`."""

import unfasten


def experiment() -> None:
    """Run one of the paper's experiments."""
    raise unfasten.InputError("This version cannot run experiments.")

"""`unfasten import-cad`."""

import unfasten


def import_cad() -> None:
    """Make a job from a CAD assembly."""
    raise unfasten.InputError("This version cannot import CAD files.")

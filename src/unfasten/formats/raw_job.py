"""A job as it was read, before it is validated."""

from dataclasses import dataclass, field
from typing import Any

from unfasten.model.errors import Fault, Locator


@dataclass
class RawJob:
    """`data` is as in a JSON job. `locate` gives whole places, file and all; without it they are JSON's."""

    data: dict[str, Any]
    locate: Locator | None = None
    faults: list[Fault] = field(default_factory=list)
    """Cells that could not be read, and are missing from `data`."""
    unordered: str = ""
    """The table's place, if it has no way to say what blocks what."""

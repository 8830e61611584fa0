"""A job while it is being edited, faults and all."""

import math
import warnings
from collections.abc import Callable, Iterator
from functools import cached_property
from os import PathLike
from typing import Any, Self

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from unfasten.api.reading import read_raw, warn_of_lookalike_tools
from unfasten.formats.tables import words
from unfasten.formats.tables.quantities import Numbers
from unfasten.formats.tables.references import References
from unfasten.formats.tables.sheet import CellError
from unfasten.model import precedence
from unfasten.model.errors import Fault, InputError, InputWarning, KeyPath, Locator
from unfasten.model.job import Job

_UNREAD = "?"
_LISTS = ("after", "needs")
_TIMES = ("duration", "wait", "service", "refit")
_COLUMNS = {"position": ("x", "y", "z"), "duration_range": ("shortest", "longest")}
_WRONG_VALUE = ("missing", "greater_than", "less_than", "too_short", "string_too_short", "value_error", "int_from")


class Draft:
    """A job's JSON `data`, in which values may be wrong, and its `faults`, each with a `path` into the data.

    A part's numbers and lists may be text as in a table's cell, such as `"1.5 min"` or `"4-11"`. What can be read is
    replaced by its value, and the rest is kept as typed. Data without the keys and shape of a job raises `InputError`.
    """

    def __init__(self, data: object) -> None:
        self.data: dict[str, Any]
        self.data, unread = _with_cells_read(data)
        self.job: Job | None = None
        """None while there are faults."""
        self.faults: list[Fault] = unread
        try:
            job = Job.from_data(self.data)
            self.job = None if unread else job
        except InputError as error:
            cells = {fault.path for fault in unread}
            self.faults = [*unread, *(fault for fault in error.faults if fault.path not in cells)]
            if not _has_shape_of_job(self.data):
                raise InputError(self.faults) from None

    @classmethod
    def read(cls, source: str | PathLike[str]) -> Self:
        """Like `unfasten.read`. A number or a list that cannot be read becomes "?", with a warning that says why."""
        found = read_raw(source)
        if found.faults and not (found.locate and _mark_unread(found.data["parts"], found.faults, found.locate)):
            raise InputError(found.faults)
        for fault in found.faults:
            warnings.warn(str(fault), InputWarning, stacklevel=2)
        draft = cls(found.data)
        if draft.job:
            warn_of_lookalike_tools(draft.job, str(source))
        return draft

    @cached_property
    def needed(self) -> list[str] | None:
        """The ids of what must come off to reach the targets, they included. None without a `job`."""
        if self.job is None:
            return None
        events = precedence.needed_graph(self.job)
        return [part.id for part in self.job.parts if (part.id, "remove") in events]


def _mark_unread(parts: list[dict[str, Any]], faults: list[Fault], locate: Locator) -> bool:
    """Whether each fault is about a cell that now holds the mark, and so will be a fault of the draft."""
    places = {fault.place for fault in faults}
    for row, part in enumerate(parts):
        for key in (*_LISTS, *_TIMES, "workers", *_COLUMNS):
            columns = _COLUMNS.get(key, (key,))
            # A column that the table lacks has the place of the whole row.
            own = {locate(("parts", row, column)) for column in columns} - {locate(("parts", row))}
            if own & places:
                part[key] = [_UNREAD] * len(columns) if key in _COLUMNS else _UNREAD
                places -= own
    return not places


def _has_shape_of_job(data: Any) -> bool:
    def is_wrong_value(error: ErrorDetails) -> bool:
        if isinstance(error["input"], str) and (error["type"].endswith("_parsing") or error["type"] == "finite_number"):
            return True
        as_typed = isinstance(error["input"], str) and error["loc"][0] == "parts" and error["loc"][-1] in _LISTS
        return as_typed or (error["type"].startswith(_WRONG_VALUE) and error["loc"] != ("parts",))

    if not isinstance(data, dict) or any(Job._size_faults(data)):
        return False
    try:
        Job.model_validate(data)
    except ValidationError as error:
        return all(map(is_wrong_value, error.errors(include_url=False)))
    return True


def _with_cells_read(data: Any) -> tuple[Any, list[Fault]]:
    parts = data.get("parts") if isinstance(data, dict) else None
    if not isinstance(parts, list) or not all(isinstance(part, dict) for part in parts):
        return data, []
    parts, faults = [dict(part) for part in parts], []
    numbers, resources = Numbers(), data["resources"] if isinstance(data.get("resources"), dict) else ()
    readers: dict[str, Callable[[str], Any]] = {
        **dict.fromkeys((*_TIMES, "duration_range"), numbers.seconds),
        "position": numbers.length,
        "workers": numbers.count,
        "after": References(str(part.get("id")) for part in parts).many,
        "needs": lambda cell: words.names(cell, resources),
    }
    for row, part in enumerate(parts):
        for holder, at, path in list(_typed(part, readers)):
            try:
                value = None if holder is part and _says_none(part, at) else readers[str(path[0])](holder[at])
                if isinstance(value, float) and not math.isfinite(value):
                    raise CellError("must be a finite number.")
                holder[at] = value
            except CellError as error:
                faults.append(Fault(str(error), ("parts", row, *path), f"row {row + 1}, {path[0]}"))
    return data | {"parts": [{k: v for k, v in part.items() if v is not None} for part in parts]}, faults


def _says_none(part: dict[str, Any], key: str) -> bool:
    """A list's own reader decides, as a dash may be a part's id."""
    return key not in _LISTS and words.nothing(part[key])


def _typed(part: dict[str, Any], readers: dict[str, Any]) -> Iterator[tuple[Any, Any, KeyPath]]:
    """Where the part has text in place of a value: what holds it, its key there, and its path."""
    for key, value in part.items():
        if key in _COLUMNS and isinstance(value, list):
            part[key] = own = list(value)
            yield from ((own, at, (key, at)) for at, item in enumerate(own) if isinstance(item, str))
        elif key in readers and key not in _COLUMNS and isinstance(value, str):
            yield part, key, (key,)

"""The table of parts."""

import math
import re
from collections.abc import Callable
from functools import partial
from typing import Any

from unfasten.formats.job_layout import PARTS_READ
from unfasten.formats.tables import words
from unfasten.formats.tables.columns import Table
from unfasten.formats.tables.quantities import TIME, narrow
from unfasten.formats.tables.references import References
from unfasten.formats.tables.sheet import Cell, CellError, Faults, Sheet, blank
from unfasten.model import limits
from unfasten.model.errors import KeyPath, quote

_COLUMN_OF = {"position": "x", "direction": "dx", "duration_range": "shortest", "estimate": "guessed_duration"}


def parts_table(sheet: Sheet) -> Table:
    return Table(sheet, PARTS_READ, ("id", "duration"))


class PartsSheet:
    """`parts` are as in a JSON job, and `rows` says where each stands."""

    def __init__(self, table: Table, faults: Faults) -> None:
        self.table, self._faults = table.open(), faults
        self.rows = self._part_rows()
        ids = [table.value(row, "id", words.name, faults) for row in self.rows]
        if all(id and re.fullmatch(r"\d+\.0", id) for id in ids):  # numbers that a script wrote as text
            ids = [id and id.removesuffix(".0") for id in ids]
        self.ids = [id or "" for id in ids]
        self.references = References(filter(None, ids))
        self.parts: list[dict[str, Any]] = []

    def read(self, resources: set[str]) -> None:
        table = self.table
        readers = [(key, read) for key, read in self._readers(resources).items() if key in table.found]
        for id, row in zip(self.ids, self.rows, strict=True):
            values = ((key, table.value(row, key, read, self._faults)) for key, read in readers)
            part = {"id": id} | {key: value for key, value in values if value is not None}
            self.parts.append(self._assembled(part, row))
        by_id = dict(zip(self.ids, self.parts, strict=True))
        for part, row in zip(self.parts, self.rows, strict=True):
            for id in part.pop("successors", ()):
                if id not in by_id:
                    self._faults.add(f"there is no part {quote(id)}.", table.place(row, "successors"))
                elif part["id"] not in by_id[id].setdefault("after", []):
                    by_id[id]["after"].append(part["id"])
        table.warn_of_unused()

    def place(self, path: KeyPath) -> str:
        if not path or not isinstance(path[0], int):
            return self.table.place(None)
        key = str(path[1]) if len(path) > 1 else None
        return self.table.place(self.rows[path[0]], key if key in self.table.found else _COLUMN_OF.get(key or ""))

    def _part_rows(self) -> list[int]:
        table, sheet = self.table, self.table.sheet
        rows = list(table.rows())
        while rows and self._is_footnote(rows[-1]):
            sheet.warn("this was taken for a footnote, and not used.", rows.pop())
        if len(rows) > limits.PARTS + 1:
            raise sheet.refusal(f"the table is past the limit of {limits.PARTS:,} parts.")
        named = [row for row in rows if not blank(table.cell(row, "id"))]
        for row in sorted(set(rows) - set(named)):
            used = [key for key in table.found if not blank(table.cell(row, key))]
            if not used or used == ["name"]:
                sheet.warn("this row has no id and no duration, and was not used.", row)
            elif not (row == rows[-1] and "name" not in used and self._is_sum(row, named)):
                self._faults.add("is empty. Give each part an id.", table.place(row, "id"))
        return named

    def _is_footnote(self, row: int) -> bool:
        """A sentence alone in the last row, unless it is the id of a group."""
        cells = [cell for cell in self.table.sheet.rows[row] if not blank(cell)]
        if len(cells) > 1 or not isinstance(cells[0], str) or not re.search(r"[:：]|^\s*#|\S \S+ \S", cells[0]):
            return False
        return not any(str(self.table.cell(other, "group")).strip() == cells[0].strip() for other in range(row))

    def _is_sum(self, row: int, above: list[int]) -> bool:
        read = self._readers(set(), times_only=True)["duration"]
        *times, total = (self.table.value(at, "duration", read, Faults()) or 0 for at in (*above, row))
        return len(times) > 1 and math.isclose(sum(times), total, rel_tol=1e-4)

    def _readers(self, resources: set[str], times_only: bool = False) -> dict[str, Callable[[Cell], Any]]:
        table, numbers = self.table, self.table.numbers

        def optional(read: Callable[[Cell], Any]) -> Callable[[Cell], Any]:
            return lambda cell: None if words.nothing(cell) else read(cell)

        times = {c.key: partial(numbers.seconds, unit=table.unit(c.key)) for c in PARTS_READ if c.units is TIME}
        if times_only:
            return dict(times)
        # "X (mm), Y, Z" states the unit of all three.
        shared = next(filter(None, map(table.unit, "xyz")), "")
        measures: dict[str, Callable[[Cell], Any]] = {
            **times,
            **{axis: partial(numbers.length, unit=table.unit(axis) or shared) for axis in "xyz"},
            **{f"d{axis}": partial(numbers.amount, units={}) for axis in "xyz"},
            "position": self._position,
            "workers": numbers.count,
            **dict.fromkeys(("skill", "node"), words.name),
        }
        return {
            **{key: optional(read) for key, read in measures.items()},
            **dict.fromkeys(("name", "notes", "unsettled"), words.text),
            **dict.fromkeys(("tool", "guessed_tool"), _tool),
            **dict.fromkeys(("after", "successors"), self.references.many),
            "group": self.references.one,
            "needs": partial(words.names, known=resources),
        }

    def _position(self, cell: Cell) -> list[float]:
        typed = narrow(cell).strip("()[] ")
        for separator in (";", r",\s+", ",", r"\s+"):
            if len(pieces := re.split(separator, typed)) == 3:
                return [self.table.numbers.length(piece, self.table.unit("position")) for piece in pieces]
        raise CellError(f"must be three numbers such as 1.2, 0, 0.5, not {quote(typed)}.")

    def _assembled(self, part: dict[str, Any], row: int) -> dict[str, Any]:
        """Joins the values that take several columns."""
        for key, columns in (
            ("position", ("x", "y", "z")),
            ("direction", ("dx", "dy", "dz")),
            ("duration_range", ("shortest", "longest")),
        ):
            values = [part.pop(column, None) for column in columns]
            if values.count(None) == len(values):
                continue
            for at, column in enumerate(columns):
                cell = self.table.cell(row, column)
                if column not in self.table.found:
                    values[at] = part.get("duration") if key == "duration_range" else 0
                elif values[at] is None and (blank(cell) or words.nothing(cell)):
                    message = "is empty, though the cells that go with it are not. Fill in all of them, or none."
                    self._faults.add(message, self.table.place(row, column))
            if None not in values:
                part[key] = values
        if guesses := {key: part.pop(f"guessed_{key}") for key in ("duration", "tool") if f"guessed_{key}" in part}:
            part["estimate"] = guesses
        return part


def _tool(cell: Cell) -> str | None:
    """A word such as "none" may well be a tool, with its own times for changing: bare hands."""
    return None if words.nothing(cell) and not str(cell).strip().isalpha() else words.name(cell)

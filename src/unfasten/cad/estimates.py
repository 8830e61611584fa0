"""Tools and durations, guessed from a part's kind and size by a table."""

import csv
import io
import math
from pathlib import Path
from typing import NamedTuple, get_args

from unfasten.cad.names import Kind
from unfasten.model import limits
from unfasten.model.errors import Fault, InputError, quote, suggest
from unfasten.model.part import Estimate

BUILT_IN = Path(__file__).with_name("estimates.csv")
_COLUMNS = ("kind", "up_to_mm", "tool", "seconds")


class _Row(NamedTuple):
    kind: str
    up_to_mm: float
    tool: str
    seconds: float


class Estimates:
    """A user's rows replace the built-in ones of each kind that they name."""

    def __init__(self, text: str | None = None, source: str = "") -> None:
        own = [] if text is None else _rows(text, source)
        named = {row.kind for row in own}
        built_in = _rows(BUILT_IN.read_text(encoding="utf-8"), BUILT_IN.name)
        self._rows = sorted([*own, *(row for row in built_in if row.kind not in named)])

    def guess(self, kind: Kind, size: float) -> Estimate:
        """`size` is in metres. Past a kind's last row, that row holds."""
        rows = [row for row in self._rows if row.kind == kind]
        # A mesh measures a little off the nominal size.
        row = next((row for row in rows if size * 1000 <= 1.03 * row.up_to_mm), rows[-1])
        return Estimate(duration=row.seconds, tool=row.tool or None)


def _rows(text: str, source: str) -> list[_Row]:
    delimiter = max(",;\t", key=text.lstrip().partition("\n")[0].count)
    try:
        lines = list(enumerate(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter), 1))
    except csv.Error as error:
        raise InputError(f"{source}: this is not a CSV file ({error}).") from None
    lines = [(number, [cell.strip() for cell in cells]) for number, cells in lines if "".join(cells).strip()]
    heading = [cell.lower().replace(" ", "_") for cell in lines[0][1]] if lines else []
    if sorted(filter(None, heading)) != sorted(_COLUMNS):
        raise InputError(f"{source}: the first row must name the columns {', '.join(_COLUMNS)}.")
    rows: dict[tuple[str, float], _Row] = {}
    faults = []
    for number, cells in lines[1:]:
        values = dict.fromkeys(_COLUMNS, "") | dict(zip(heading, cells, strict=False))
        try:
            if any(cells[len(heading) :]):
                raise ValueError("there are more values than columns.")
            row = _row(values, decimal_comma=delimiter != ",")
            if rows.setdefault(row[:2], row) is not row:
                raise ValueError("an earlier row has the same kind and size. Keep one of them.")
        except ValueError as error:
            faults.append(Fault(str(error), place=f"{source}, row {number}"))
    if faults:
        raise InputError(faults)
    return list(rows.values())


def _row(values: dict[str, str], decimal_comma: bool) -> _Row:
    def number(column: str) -> float:
        try:
            value = float(values[column].replace(",", ".") if decimal_comma else values[column])
        except ValueError:
            value = math.nan
        if not 0 <= value <= limits.SECONDS:
            raise ValueError(f"{column} must be a number from 0 to {limits.SECONDS:,}, not {quote(values[column])}.")
        return value

    kind, kinds = values["kind"].lower(), get_args(Kind)
    if kind not in kinds:
        raise ValueError(f"there is no kind {quote(kind)}.{suggest(kind, kinds)} There are: {', '.join(kinds)}.")
    return _Row(kind, number("up_to_mm") if values["up_to_mm"] else math.inf, values["tool"], number("seconds"))

"""Cells that hold dates, weekdays and working hours."""

import re
from datetime import date, datetime, time, timedelta

from unfasten.formats.tables.quantities import narrow
from unfasten.formats.tables.sheet import Cell, CellError
from unfasten.model.calendar import WEEKDAYS
from unfasten.model.errors import quote

_DATE = re.compile(r"(\d{1,4})\s*[-/.年]\s*(\d\d?)\s*[-/.月]\s*(\d{1,4})日?(?:[t\s]*(\d.*))?")
_CLOCK = re.compile(r"(\d\d?)(?::([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?)?\s*([ap]m)?")
_RUN = r"\s*(?:[-–—~至到]|\bto\b)\s*"
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_DAY_NAMES = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")


def is_date(cell: Cell) -> bool:
    return isinstance(cell, date) or (isinstance(cell, str) and bool(_DATE.fullmatch(_in_figures(cell))))


def moment(cell: Cell, day_first: bool | None = None) -> datetime:
    """`day_first` settles 05/03/2027, which is otherwise refused."""
    if isinstance(cell, date):
        exact = cell if isinstance(cell, datetime) else datetime.combine(cell, time())
        return exact.replace(microsecond=0) + timedelta(milliseconds=round(exact.microsecond / 1000))
    typed = _in_figures(cell)
    if found := _DATE.fullmatch(typed):
        year, month, day = map(int, found.groups()[:3])
        if len(found[1]) < 4:
            either = max(year, month) <= 12 and year != month and "." not in typed[:3]
            if len(found[3]) < 4 or (either and day_first is None):
                raise CellError(f"{quote(typed)} is ambiguous: day or month may come first. Write it as 2027-03-01.")
            year, month, day = (day, year, month) if month > 12 or (either and not day_first) else (day, month, year)
        try:
            return datetime(year, month, day) + _since_midnight(found[4] or "0")
        except (ValueError, OverflowError):
            pass
    raise CellError(f"must be a date such as 2027-03-01 or 2027-03-01 08:00, not {quote(typed)}.")


def days(cell: Cell) -> list[str]:
    """`mon-fri`, `Mon, Tue`, `周一至周五`."""
    found: list[str] = []
    for piece in filter(None, re.split(r"[,;、/\s]+", re.sub(_RUN, "-", narrow(cell)))):
        first, last = (_weekday(word) for word in (piece.partition("-")[0], piece.partition("-")[2] or piece))
        found += [WEEKDAYS[(first + at) % 7] for at in range((last - first) % 7 + 1)]
    return found


def hours(cells: list[Cell]) -> list[list[str]]:
    """`08:00-12:00, 13:00-17:00`, in one cell or with a cell for each time."""
    times: list[timedelta] = []
    for cell in cells:
        if isinstance(cell, date):
            raise CellError("Excel has turned these hours into a date. Type them as 08:00-12:00.")
        if isinstance(cell, timedelta):
            times.append(cell)
            continue
        typed = re.sub(r"\s+(?=[ap]m)", "", re.sub(_RUN, " ", narrow(cell)))
        times += map(_since_midnight, filter(None, re.split(r"[,;、\s]+", typed)))
    if len(times) % 2:
        raise CellError("each span needs a beginning and an end, as in 08:00-12:00, 13:00-17:00.")
    clocks = ["{:02}:{:02}".format(*divmod(round(at.total_seconds() / 60), 60)) for at in times]
    return [clocks[at : at + 2] for at in range(0, len(clocks), 2)]


def holidays(cell: Cell) -> list[str]:
    pieces: list[Cell] = [cell] if isinstance(cell, date) else list(re.split(r"[,;、\n]", narrow(cell)))
    found = []
    for piece in filter(None, pieces):
        ends = re.split(r"\s+(?:-|to)\s+|[–~至到]", piece) if isinstance(piece, str) else [piece]
        first, last = moment(ends[0]), moment(ends[-1])
        if len(ends) > 2 or not 0 <= (last - first).days <= 366:
            raise CellError(f"{quote(piece)} must run from a date to a later one within a year.")
        found += [(first + timedelta(days=at)).date().isoformat() for at in range((last - first).days + 1)]
    return found


def _in_figures(cell: Cell) -> str:
    """2027-3-5 for "5 Mar 2027" and "March 5, 2027"."""
    typed = narrow(cell)
    found = re.fullmatch(r"(?:(\d\d?)[ .-]*)?([a-z]{3,9})[ .-]*(?:(\d\d?),? )?(\d{4}),?(.*)", typed)
    if not found or found[2][:3] not in _MONTHS or not (found[1] or found[3]):
        return typed
    return f"{found[4]}-{_MONTHS.index(found[2][:3]) + 1}-{found[1] or found[3]}{found[5]}"


def _since_midnight(typed: str) -> timedelta:
    found = _CLOCK.fullmatch(typed.strip())
    if not found or int(found[1]) > (12 if found[4] else 24):
        raise CellError(f"must be a clock time such as 08:30, not {quote(typed)}.")
    hour = int(found[1]) % 12 + 12 * (found[4] == "pm") if found[4] else int(found[1])
    return timedelta(hours=hour, minutes=int(found[2] or 0), seconds=float((found[3] or "0").replace(",", ".")))


def _weekday(word: str) -> int:
    if chinese := re.fullmatch("(?:周|星期|礼拜)?([一二三四五六日天])", word):
        return min("一二三四五六日天".index(chinese[1]), 6)
    for at, day in enumerate(_DAY_NAMES):
        if len(word) > 1 and day.startswith(word.rstrip(".") or "?"):
            return at
    raise CellError(f"{quote(word)} is no day of the week. Write them as mon-fri, or mon, tue, sat.")

"""The site's working hours, and the mapping from working time to its wall clock."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from typing import Annotated, Literal, get_args

from pydantic import BeforeValidator, Field, NaiveDatetime, field_serializer, field_validator

from unfasten.model.errors import InputError
from unfasten.model.fields import milliseconds
from unfasten.model.record import Record

Weekday = Literal["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
WEEKDAYS: tuple[Weekday, ...] = get_args(Weekday)
_DAY_NAMES = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_DAY = 24 * 60
_LONGEST_NIGHT = 14 * 60


def _weekday(value: object) -> object:
    name = str(value).strip().lower()
    return name[:3] if len(name) >= 3 and any(day.startswith(name) for day in _DAY_NAMES) else value


def _clock_time(value: object) -> str:
    found = re.fullmatch(r"(\d\d?):([0-5]\d)(:00)?", str(value).strip())
    if not found or int(found[1]) * 60 + int(found[2]) > _DAY:
        raise ValueError("must be a clock time from 00:00 to 24:00, such as 08:30")
    return f"{int(found[1]):02}:{found[2]}"


def _written_date(value: object) -> object:
    # Pydantic would take a number for seconds since 1970.
    if isinstance(value, int | float) or (isinstance(value, str) and not re.match(r"\d{4}-", value)):
        raise ValueError("must be written year first, as 2027-03-01 or 2027-03-01T08:00")
    return value


ClockTime = Annotated[str, BeforeValidator(_clock_time)]


class Calendar(Record):
    """When the crew works. A shift across midnight belongs to the day on which it begins."""

    start: Annotated[NaiveDatetime, BeforeValidator(_written_date)]
    days: tuple[Annotated[Weekday, BeforeValidator(_weekday)], ...] = Field(WEEKDAYS, min_length=1)
    hours: tuple[tuple[ClockTime, ClockTime], ...] = Field((("00:00", "24:00"),), min_length=1)
    holidays: tuple[Annotated[date, BeforeValidator(_written_date)], ...] = ()

    @field_validator("hours")
    @classmethod
    def _hours_do_not_overlap(cls, hours: tuple[tuple[str, str], ...]) -> tuple[tuple[str, str], ...]:
        spans = _spans(hours)
        following = [begin for begin, _ in spans[1:]] + [spans[0][0] + _DAY]
        if any(end > begin for (_, end), begin in zip(spans, following, strict=True)):
            raise ValueError("two spans of working hours overlap")
        return hours

    @field_serializer("start", when_used="json")
    def _to_the_minute(self, start: datetime) -> str:
        return start.isoformat(timespec="auto" if start.second or start.microsecond else "minutes")

    def shifts(self) -> Iterator[tuple[datetime, datetime]]:
        """Every span of working time from `start` on, without end."""
        spans, holidays = _spans(self.hours), set(self.holidays)
        try:
            day = self.start.date() - timedelta(days=1)
            while True:
                if WEEKDAYS[day.weekday()] in self.days and day not in holidays:
                    midnight = datetime.combine(day, time())
                    for begin, end in spans:
                        opens, closes = (midnight + timedelta(minutes=at) for at in (begin, end))
                        if closes > self.start:
                            yield max(opens, self.start), closes
                day += timedelta(days=1)
        except OverflowError:
            raise InputError("The calendar runs out of the years 1 to 9999. Check its start.") from None


def _spans(hours: tuple[tuple[str, str], ...]) -> list[tuple[int, int]]:
    """Minutes from the working day's midnight. The part of a night after its break is the next morning."""
    spans: list[tuple[int, int]] = []
    shift_began = 0
    for pair in hours:
        begin, end = (int(text[:2]) * 60 + int(text[3:]) for text in pair)
        if end <= begin:
            end += _DAY
        if spans and begin < shift_began and end + _DAY - shift_began <= _LONGEST_NIGHT:
            begin, end = begin + _DAY, end + _DAY
        else:
            shift_began = begin
        spans.append((begin, end))
    return sorted(spans)


class WallClock:
    """Converts between seconds of working time and local dates and times."""

    def __init__(self, calendar: Calendar) -> None:
        self._shifts = calendar.shifts()
        self._opens: list[datetime] = []
        self._worked = [0]  # milliseconds before each shift, and after the last one listed

    def starts_at(self, seconds: float) -> datetime:
        """When work that starts after `seconds` starts: at a break, that is once the break is over."""
        at = milliseconds(seconds)
        while self._worked[-1] <= at:
            self._extend()
        return self._within(bisect_right(self._worked, at) - 1, at)

    def ends_at(self, seconds: float) -> datetime:
        """When work that ends after `seconds` ends: at a break, that is before the break."""
        self.starts_at(seconds)
        at = milliseconds(seconds)
        return self._within(max(bisect_left(self._worked, at) - 1, 0), at)

    def span(self, start: float, end: float) -> tuple[datetime, datetime]:
        opens = self.starts_at(start)
        return opens, max(opens, self.ends_at(end))

    def working_seconds(self, moment: datetime) -> float:
        """The working time that has passed at `moment`."""
        while not self._opens or self._opens[-1] <= moment:
            self._extend()
        shift = max(bisect_right(self._opens, moment) - 1, 0)
        inside = max(milliseconds((moment - self._opens[shift]).total_seconds()), 0)
        return min(self._worked[shift] + inside, self._worked[shift + 1]) / 1000

    def breaks(self, until: float) -> list[float]:
        """The working times, before `until`, at which work pauses."""
        self.starts_at(until)
        times = [worked / 1000 for worked in self._worked[1:]]
        return [at for at in times if at < until and self.starts_at(at) > self.ends_at(at)]

    def _within(self, shift: int, at: int) -> datetime:
        return self._opens[shift] + timedelta(milliseconds=at - self._worked[shift])

    def _extend(self) -> None:
        opens, closes = next(self._shifts)
        self._opens.append(opens)
        self._worked.append(self._worked[-1] + milliseconds((closes - opens).total_seconds()))

"""Worked by hand. 5 March 2027 is a Friday."""

import pytest

import unfasten
from unfasten.model.calendar import Calendar, WallClock

WEEK = ["mon", "tue", "wed", "thu", "fri"]
DAYS = {"days": WEEK, "hours": [["08:00", "12:00"], ["13:00", "17:00"]], "holidays": ["2027-03-08"]}
NIGHTS = {"days": WEEK, "hours": [["22:00", "06:00"]]}
NIGHTS_WITH_A_BREAK = {"days": WEEK, "hours": [["22:00", "02:00"], ["02:30", "06:00"]]}


@pytest.mark.parametrize(
    ("start", "keys", "hours", "starts", "ends"),
    [
        ("05T08:00", DAYS, 0, "Fri 05 08:00", "Fri 05 08:00"),
        ("05T08:00", DAYS, 4, "Fri 05 13:00", "Fri 05 12:00"),
        ("05T08:00", DAYS, 8, "Tue 09 08:00", "Fri 05 17:00"),
        ("05T10:30", DAYS, 6, "Tue 09 08:30", "Tue 09 08:30"),
        ("06T09:00", DAYS, 0, "Tue 09 08:00", "Tue 09 08:00"),
        ("05T22:00", NIGHTS, 7, "Sat 06 05:00", "Sat 06 05:00"),
        ("05T22:00", NIGHTS, 8, "Mon 08 22:00", "Sat 06 06:00"),
        ("06T03:00", NIGHTS, 1, "Sat 06 04:00", "Sat 06 04:00"),
        ("08T00:00", NIGHTS, 1, "Mon 08 23:00", "Mon 08 23:00"),
        ("04T22:00", NIGHTS | {"holidays": ["2027-03-05"]}, 8, "Mon 08 22:00", "Fri 05 06:00"),
        ("05T22:00", NIGHTS_WITH_A_BREAK, 5, "Sat 06 03:30", "Sat 06 03:30"),
        ("05T08:00", {}, 50, "Sun 07 10:00", "Sun 07 10:00"),
        ("05T08:00", {"hours": [["13:00", "17:00"], ["8:00", "12:00"]]}, 5, "Fri 05 14:00", "Fri 05 14:00"),
    ],
)
def test_working_time_maps_to_the_wall_clock_and_back(start, keys, hours, starts, ends):
    clock, seconds = WallClock(Calendar(start=f"2027-03-{start}", **keys)), hours * 3600
    moments = clock.starts_at(seconds), clock.ends_at(seconds)
    assert [f"{moment:%a %d %H:%M}" for moment in moments] == [starts, ends]
    assert [clock.working_seconds(moment) for moment in moments] == [seconds, seconds]


def test_a_wait_pauses_outside_working_hours_too():
    parts = [{"id": "a", "duration": 3600, "wait": 7200}, {"id": "b", "duration": 60, "after": ["a"]}]
    plan = unfasten.solve(unfasten.Job(parts=parts, calendar={"start": "2027-03-05T15:00", **DAYS}))
    assert plan.to_data()["steps"][1]["starts_at"] == "2027-03-09T09:00:00"


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"days": []}, "days: must not be empty"),
        ({"days": ["mo"]}, '"mon"'),
        ({"hours": [["08:00", "25:00"]]}, "clock time"),
        ({"hours": [["08:00", "12:00"], ["11:00", "15:00"]]}, "overlap"),
        ({"hours": [["06:00", "15:00"], ["20:00", "07:00"]]}, "overlap"),
        ({"start": "2027-03-05T08:00+08:00"}, "time zone"),
        ({"start": 20270305}, "year first"),
        ({"holidays": ["2027-02-30"]}, "holidays, entry 1"),
    ],
)
def test_a_bad_calendar_is_refused(keys, words):
    with pytest.raises(unfasten.InputError, match=words):
        Calendar(**{"start": "2027-03-05T08:00", **keys})

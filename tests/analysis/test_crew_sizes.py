import pytest
from hypothesis import given, settings
from jobs import jobs

import unfasten
from unfasten import InputError, Job, check, crew_sizes


def test_four_equal_parts_by_hand():
    study = crew_sizes(Job(parts=[{"id": n, "duration": 1800} for n in range(4)]), range(1, 7))
    assert [row.makespan for row in study.sizes] == [7200, 3600, 3600, 1800, 1800, 1800]
    assert [row.labour_hours for row in study.sizes] == [2, 2, 3, 2, 2.5, 3]
    assert study.sizes[4].utilisation == 0.8
    assert study.recommended == 4  # though the third person gains nothing


@settings(max_examples=15)
@given(jobs(25))
def test_a_larger_crew_never_shows_a_longer_plan(job):
    rows = crew_sizes(job, range(1, 7), iterations=30).sizes
    assert [row.makespan for row in rows] == sorted((row.makespan for row in rows), reverse=True)
    assert all(check(job, row.plan) == [] and len(row.workers) == row.size for row in rows)


@pytest.mark.parametrize(("keys", "best"), [({"skill": "weld"}, "weld"), ({"needs": ["crane"]}, "crane")])
def test_the_bottleneck_is_the_best_addition(keys, best):
    crew = [{"name": "A", "skills": ["weld"]}, {"name": "B", "skills": ["fit"]}]
    parts = [{"id": n, "duration": 60, **keys} for n in range(4)] + [{"id": "x", "duration": 0, "skill": "fit"}]
    first, *others = crew_sizes(Job(parts=parts, crew=crew, resources={"crane": 1}), [2]).additions
    assert (first.name, first.gain) == (best, 0.5)
    assert [other.gain for other in others] == [0] * len(others)


def test_sizes_that_cannot_do_the_job_are_named():
    job = unfasten.example("pump-overhaul")
    assert crew_sizes(job, [1, 2, 3], iterations=50).too_small == [1, 2]
    with pytest.raises(InputError, match="at least 3 people"):
        crew_sizes(job, [1, 2])

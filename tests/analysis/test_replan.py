import pytest
from hypothesis import given
from hypothesis import strategies as st
from jobs import jobs

from unfasten import InputError, InputWarning, Job, Plan, Progress, check, replan, risk, solve, summarize


def progress_at(plan, now, delay=0, **keys):
    begun = [step for step in plan.steps if step.start < now]
    running = [
        {"part": s.part, "action": s.action, "workers": s.workers, "start": s.start, "remaining": s.end - now + delay}
        for s in begun
        if s.end > now
    ]
    return Progress(now=now, done=[step for step in begun if step.end <= now], running=running, **keys)


def step(part, worker, start, end):
    return {"part": part, "workers": [worker], "start": start, "end": end}


@given(jobs(18), st.integers(0, 11), st.sampled_from([0, 0, 25]))
def test_facts_stay_and_the_rest_is_never_worse_than_carrying_on(job, tenths, delay):
    old = solve(job, iterations=100)
    progress = progress_at(old, round(old.makespan * tenths / 10, 3), delay)
    result = replan(job, old, progress, iterations=300)
    assert check(job, result.plan) == result.contradictions == []
    facts = [step for step in result.plan.steps if step.status]
    assert sorted(facts, key=str) == sorted(progress._steps(), key=str)
    assert all(step.start >= progress.now for step in result.plan.steps if not step.status)
    assert result.plan.makespan <= result.carrying_on <= old.makespan + delay + 1e-6
    assert result.changes == [] or result.plan.makespan < result.carrying_on
    assert summarize(job, result.plan).greedy_makespan >= result.plan.lower_bound
    assert risk(job, result.plan, spread=1e-9).p50 == pytest.approx(result.plan.makespan, abs=0.002)


def test_workers_go_on_from_where_they_stand_with_the_tool_that_they_hold():
    parts = [
        {"id": "a", "duration": 10, "tool": "x", "position": [0, 0, 0]},
        {"id": "b", "duration": 10, "tool": "y", "position": [8, 0, 0], "after": ["a"]},
    ]
    job = Job(parts=parts, crew=1, tool_change=30)
    new = replan(job, solve(job), Progress(now=60, done=[step("a", 1, 0, 55)])).plan
    assert [(s.start, s.end, s.status) for s in new.steps] == [(0, 55, "done"), (95, 105, None)]
    assert new.optimal


def test_a_seized_bolt_moves_only_as_many_steps_as_it_must():
    job = Job(parts=[{"id": n, "duration": 10} for n in range(24)], crew=3)
    old = Plan(makespan=80, steps=[step(n, 1 + n % 3, n // 3 * 10, n // 3 * 10 + 10) for n in range(24)])
    running = [{"part": n, "workers": [n + 1], "start": 0, "remaining": 5 if n else 35} for n in range(3)]
    result = replan(job, old, Progress(now=5, running=running), iterations=2000)
    assert (result.carrying_on, result.plan.makespan) == (110, 90)
    assert [(change.kind, change.before.workers) for change in result.changes] == [("reassigned", ("1",))] * 2


def test_somebody_goes_home_and_the_job_has_changed():
    job = Job(parts=[{"id": id, "duration": 10} for id in "abcd"])
    old = Plan(
        makespan=20, steps=[step("a", 1, 0, 10), step("b", 2, 0, 10), step("c", 1, 10, 20), step("d", 2, 10, 20)]
    )
    changed = job.replace(
        parts=[*job.parts[:2], {"id": "d", "duration": 15, "after": ["e"]}, {"id": "e", "duration": 1}]
    )
    result = replan(changed, old, progress_at(old, 10, absent=["2"]))
    assert result.plan.makespan == 26
    assert [(c.kind, c.part) for c in result.changes] == [("added", "e"), ("reassigned", "d"), ("dropped", "c")]


def test_progress_against_precedence_is_reported_and_its_follower_still_waits():
    job = Job(parts=[{"id": n, "duration": 10, "after": [n - 1] if n else []} for n in range(3)])
    with pytest.warns(InputWarning, match='"1" has begun, though the removal of "0"'):
        result = replan(job, solve(job), Progress(now=10, done=[step(1, 1, 0, 10)]))
    assert [(s.part, s.start) for s in result.plan.steps] == [("1", 0), ("0", 10), ("2", 20)]


def test_a_second_replanning_remembers_what_was_done():
    job = Job(parts=[{"id": n, "duration": 10, "after": [n - 1] if n else []} for n in range(3)], crew=1)
    first = replan(job, solve(job), Progress(now=12, done=[step(0, 1, 0, 12)])).plan
    second = replan(job, first, Progress(now=25, done=[step(1, 1, 12, 25)])).plan
    assert [(s.end, s.status) for s in second.steps] == [(12, "done"), (25, "done"), (35, None)]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"absent": ["Al"]}, 'needs the skill "rig", which nobody present has'),
        ({"absent": ["Al", "Bob"]}, "0 are present"),
        ({"absent": ["Bop"]}, 'Did you mean "Bob"'),
        ({"done": [step("lit", "Al", 0, 5)]}, 'Did you mean "lid"'),
        ({"done": [step("lid", "Al", 0, 50)]}, "between its start and now"),
        ({"done": [step("lid", "Al", 0, 5)] * 2}, "twice"),
    ],
)
def test_progress_that_cannot_be_used_is_refused(keys, words):
    crew = [{"name": "Al", "skills": ["rig"]}, {"name": "Bob", "skills": []}]
    job = Job(parts=[{"id": "lid", "duration": 10, "skill": "rig"}], crew=crew)
    with pytest.raises(InputError, match=words):
        replan(job, solve(job), Progress(now=5, **keys))

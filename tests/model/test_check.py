"""Hand-worked plans, and one way to break each rule."""

from pathlib import Path

import pytest

import unfasten
from unfasten import Job, Plan, check

JOB = Job(
    crew=[{"name": "A", "skills": ["rig"]}, {"name": "B", "skills": []}, {"name": "C", "skills": []}],
    targets=["lid", "pipe"],
    walking_speed=1,
    clearance=1,
    tool_change=5,
    resources={"crane": 1},
    parts=[
        {"id": "bolts"},
        {"id": "b1", "duration": 10, "tool": "key", "position": [0, 0, 0], "group": "bolts"},
        {"id": "b2", "duration": 10, "tool": "key", "position": [0.5, 0, 0], "group": "bolts", "wait": 4},
        {"id": "lid", "duration": 20, "tool": "sling", "position": [3, 0, 0], "after": ["bolts"], "workers": 2}
        | {"skill": "rig", "needs": ["crane"]},
        {"id": "pipe", "duration": 8, "needs": ["crane"]},
        {"id": "gauge", "duration": 1},
    ],
)
GOOD = {"b1": ("A", 0, 10), "b2": ("B", 10, 20), "lid": ("AB", 27.5, 47.5), "pipe": ("C", 0, 8)}


def plan(keys=(), **changes):
    rows = {part: row for part, row in (GOOD | changes).items() if row}
    steps = [{"part": p.rstrip("_"), "workers": list(w), "start": s, "end": e} for p, (w, s, e) in rows.items()]
    return Plan(**{"makespan": max(step["end"] for step in steps), "steps": steps, **dict(keys)})


@pytest.mark.parametrize("name", ["bypass-pipes", "maintenance-seal", "working-seal"])
def test_the_published_plans_pass(name):
    published = unfasten.read_plan(Path(__file__).parent.parent / "data" / f"{name}.published.json")
    assert check(unfasten.example(name), published) == []


def test_a_hand_worked_plan_passes_and_may_be_off_by_rounding():
    assert check(JOB, plan()) == check(JOB, plan(lid=("AB", 27.498, 47.498))) == []


@pytest.mark.parametrize(
    ("broken", "rule", "words"),
    [
        (plan(pipe=None), "missing", 'removal of "pipe" is missing'),
        (plan(pipe_=("C", 50, 58)), "duplicate", "2 times"),
        (plan(gauge=("C", 10, 11)), "not-needed", "no target waits"),
        (plan(bolts=("C", 20, 20)), "not-needed", "only a name"),
        (plan(pip=("C", 10, 11)), "unknown-part", 'Did you mean "pipe"?'),
        (plan(pipe=("C", 0, 7)), "duration", "lasts 7 s, but its duration is 8 s"),
        (plan(pipe=("C", -1, 7)), "start", "before the job begins"),
        (plan(pipe=("Z", 0, 8)), "unknown-worker", '"Z"'),
        (plan(lid=("A", 27.5, 47.5)), "team", "team of 1, but takes 2"),
        (plan(lid=("AA", 27.5, 47.5)), "team", "twice"),
        (plan(lid=("BC", 27.5, 47.5)), "skill", '"rig"'),
        (plan(lid=("AC", 19, 39)), "precedence", 'before the removal of "b2" ends at 20 s'),
        (plan(lid=("AC", 22, 42)), "wait", "lasts until 24 s"),
        (plan(lid=("AB", 27.497, 47.497)), "changeover", 'worker "B" 7.497 s for a changeover of 7.5 s'),
        (plan(pipe=("A", 5, 13)), "overlap", 'worker "A" is busy until 10 s'),
        (plan(b2=("B", 9, 19)), "interference", "interfere"),
        (plan(pipe=("C", 30, 38)), "resource", '"crane"'),
        (plan({"makespan": 40}), "makespan", "last step ends at 47.5 s"),
        (plan({"lower_bound": 48}), "bound", "above"),
        (plan({"lower_bound": 40, "optimal": True}), "bound", "marked optimal"),
        (plan({"absent": ["C"]}), "progress", "absent"),
        (plan({"now": 1}, pipe=("C", 1, 9)), "progress", "it is 1 s already"),
    ],
)
def test_each_broken_rule_gets_its_own_message(broken, rule, words):
    [violation] = check(JOB, broken)
    assert violation.rule == rule
    assert words in str(violation)


def test_after_waiting_holds_back_the_teams_longest_changeover():
    # The lid comes free at 24. A has 5 s of tool change and 3 s of walking, B only 2.5 s of walking.
    rule = {"overrides": {"changeover": "after-waiting"}}
    assert check(JOB, plan(rule, lid=("AB", 32, 52))) == []
    assert [v.rule for v in check(JOB, plan(rule, lid=("AB", 31.9, 51.9)))] == ["changeover"]


def test_after_waiting_counts_the_changeover_for_interference():
    job = Job(parts=[{"id": id, "duration": 10, "tool": id} for id in "abc"], tool_change=5, interference=[["b", "c"]])
    rows = (("a", "1", 0), ("b", "2", 5), ("c", "1", 15))
    steps = [{"part": part, "workers": [who], "start": at, "end": at + 10} for part, who, at in rows]
    assert check(job, Plan(makespan=25, steps=steps)) == []
    [violation] = check(job.replace(changeover="after-waiting"), Plan(makespan=25, steps=steps))
    assert violation.rule == "interference"


@pytest.mark.parametrize(
    ("order", "rules"),
    [
        ("a- b- b* b+ a+", []),
        ("a- b- b* a+ b+", ["precedence"]),
        ("a- b- b+ b* a+", ["precedence"]),
        ("a- b- b+ a+", ["missing"]),
        ("a- a* b- b* b+ a+", ["duration", "not-needed"]),
    ],
)
def test_parts_go_back_in_reverse_with_their_service_between(order, rules):
    parts = [{"id": "a", "duration": 1}, {"id": "b", "duration": 1, "service": 1, "after": ["a"]}]
    actions = {"-": "remove", "*": "service", "+": "refit"}
    steps = [
        {"part": word[0], "action": actions[word[1]], "workers": ["1"], "start": at, "end": at + 1}
        for at, word in enumerate(order.split())
    ]
    violations = check(Job(parts=parts, reassemble=True), Plan(makespan=len(steps), steps=steps))
    assert sorted(violation.rule for violation in violations) == rules


def test_a_step_dated_against_the_calendar_is_found():
    job = Job(parts=[{"id": "a", "duration": 60}], calendar={"start": "2027-03-01T08:00"})
    step = {"part": "a", "workers": ["1"], "start": 0, "end": 60, "starts_at": "2027-03-01T08:00"}
    assert check(job, Plan(makespan=60, steps=[step | {"ends_at": "2027-03-01T08:01"}])) == []
    [violation] = check(job, Plan(makespan=60, steps=[step | {"ends_at": "2027-03-01T09:01"}]))
    assert violation.rule == "calendar"


def test_a_changed_copy_of_a_plan_that_has_passed_is_not_written(tmp_path):
    job = unfasten.Job(parts=[{"id": "a", "duration": 5}])
    plan = unfasten.solve(job)
    unfasten.write(job, plan, tmp_path / "plan.json")
    with pytest.raises(unfasten.InputError, match="the last step ends at 5 s"):
        unfasten.write(job, plan.model_copy(update={"makespan": 9}), tmp_path / "plan.json")
    with pytest.raises(unfasten.InputError, match="its duration is 6 s"):
        unfasten.write(job.replace(parts=[{"id": "a", "duration": 6}]), plan, tmp_path / "plan.json")

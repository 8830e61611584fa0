from dataclasses import astuple

import pytest
from hypothesis import given, settings
from jobs import jobs

from unfasten import Job, Plan, solve, summarize


def test_times_and_chain_by_hand():
    parts = [
        {"id": "a", "duration": 10, "tool": "x", "position": [0, 0, 0]},
        {"id": "b", "duration": 30, "wait": 5},
        {"id": "c", "duration": 20, "tool": "y", "position": [4, 0, 0], "after": ["a", "b"]},
    ]
    rows = (("a", 1, 0, 10), ("b", 2, 0, 30), ("c", 1, 35, 55))
    plan = Plan(makespan=55, steps=[{"part": p, "workers": [w], "start": s, "end": e} for p, w, s, e in rows])
    summary = summarize(Job(parts=parts, tool_change=7), plan)
    assert [astuple(worker) for worker in summary.workers] == [("1", 30, 7, 5, 13), ("2", 30, 0, 0, 25)]
    assert [(link.step.part, link.reason) for link in summary.critical_chain] == [
        ("b", "starts the job"),
        ("c", "the wait after b"),
    ]
    assert summary.one_worker_makespan == 65  # a, b, c: b has no tool and no place, so there is no changeover


@settings(max_examples=40)
@given(jobs(20))
def test_the_chain_runs_from_start_to_end_and_times_add_up(job):
    plan = solve(job, iterations=50)
    summary = summarize(job, plan)
    assert summary.critical_chain[0].step.start == 0
    assert summary.critical_chain[-1].step.end == plan.makespan
    for worker in summary.workers:
        assert sum(astuple(worker)[1:]) == pytest.approx(plan.makespan, abs=0.01)

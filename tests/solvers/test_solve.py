import os
import subprocess
import sys

import pytest
from brute_force import tasks_and_lags
from hypothesis import given, settings
from jobs import PLAIN, SITE, jobs, random_job

import unfasten
from unfasten import InputError, Job, check, solve
from unfasten.problem import compiler
from unfasten.problem.decoder import decode, decoded
from unfasten.problem.problem import listed
from unfasten.solvers.search.greedy import greedy
from unfasten.solvers.search.window import Window

PUBLISHED = {"bypass-pipes": 559.147, "maintenance-seal": 792.96, "working-seal": 1197.36}


@settings(max_examples=max(settings.default.max_examples, 120))
@given(jobs(30, most_crew=8))
def test_every_plan_keeps_the_rules_and_does_just_what_is_needed(job):
    plan = solve(job, iterations=300)
    assert check(job, plan) == []
    assert sorted((step.part, step.action) for step in plan.steps) == sorted(tasks_and_lags(job))
    assert plan.lower_bound <= plan.makespan <= unfasten.summarize(job, plan).greedy_makespan
    assert [step.start for step in plan.steps] == sorted(step.start for step in plan.steps)


@pytest.mark.parametrize("rule", ["while-waiting", "after-waiting"])
@pytest.mark.parametrize("parts", [300, 800])
def test_a_large_job_is_improved_window_by_window(rule, parts):
    job = random_job(parts, parts, PLAIN + SITE, crew=5, changeover=rule, targets=None, clearance=0.3)
    plan = solve(job, iterations=8000)
    assert check(job, plan) == []
    assert plan.makespan < greedy(compiler.compile_job(job).problem)[1] / 1000


@given(jobs(25))
def test_a_window_sees_the_times_of_the_whole(job):
    problem = compiler.compile_job(job).problem
    schedule, makespan = decoded(problem, greedy(problem)[0])
    first, stop = problem.tasks // 3, problem.tasks - problem.tasks // 3
    window = Window(problem, schedule, first, stop)
    part, _ = decoded(window.problem, window.solution)
    tasks = schedule.order[first:stop]
    assert (part.end[: stop - first] == schedule.end[tasks]).all()
    assert (part.tail[: stop - first] == schedule.tail[tasks]).all()
    assert decode(window.problem, part) <= makespan


def test_a_chain_of_5000_parts_takes_the_sum_of_its_times():
    parts = [{"id": n, "duration": 2, "after": [n - 1] if n else []} for n in range(5000)]
    plan = solve(Job(parts=parts[::-1], crew=3))
    assert (plan.makespan, plan.optimal) == (10_000, True)


def test_groups_50_deep_pass_on_what_the_outermost_waits_for():
    groups = [{"id": f"g{n}", "group": f"g{n - 1}"} for n in range(1, 50)]
    parts = [
        {"id": "first", "duration": 3},
        {"id": "g0", "after": ["first"]},
        {"id": "in", "duration": 4, "group": "g49"},
    ]
    plan = solve(Job(parts=parts + groups, targets=["in"]))
    assert [(step.part, step.start) for step in plan.steps] == [("first", 0), ("in", 3)]


def test_a_large_group_after_another_stays_a_small_graph():
    parts = [{"id": "a"}, {"id": "b", "after": ["a"]}]
    job = Job(parts=parts + [{"id": f"{g}{n}", "duration": 1, "group": g} for g in "ab" for n in range(200)], crew=4)
    problem = compiler.compile_job(job).problem
    assert max(len(listed(problem.predecessors, t)) for t in range(problem.tasks) if problem.team[t]) == 1
    assert solve(job, iterations=500).makespan == 100


@pytest.mark.parametrize("duration", [0, 7])
def test_more_workers_than_parts(duration):
    assert solve(Job(parts=[{"id": n, "duration": duration} for n in range(3)], crew=200)).makespan == duration


@pytest.mark.parametrize("name", PUBLISHED)
def test_the_ball_valve_plans_beat_the_published_ones_within_a_proven_tenth(name):
    plan = solve(unfasten.example(name), iterations=10_000, threads=2)
    assert plan.makespan < 0.97 * PUBLISHED[name]
    assert plan.gap <= 0.1


@pytest.mark.parametrize("threads", [1, 3])
@pytest.mark.parametrize("parts", [9, 60, 500])
def test_the_same_seed_iterations_and_threads_give_the_same_plan(parts, threads):
    job = random_job(5, parts, crew=3, targets=None)
    plans = [solve(job, iterations=3000, seed=seed, threads=threads) for seed in (1, 1, 2)]
    assert plans[0] == plans[1]
    assert parts < 60 or plans[0].steps != plans[2].steps


def test_progress_only_improves_and_can_stop_the_search():
    seen = []

    def watch(status):
        seen.append(status)
        return len(seen) >= 20

    plan = solve(random_job(1, 200, crew=4, targets=None), iterations=10**12, on_progress=watch)
    makespans = [status.makespan for status in seen if status.makespan]
    assert makespans == sorted(makespans, reverse=True)
    assert plan.makespan <= makespans[-1]


def test_the_search_stops_when_it_meets_its_bound():
    assert solve(Job(parts=[{"id": n, "duration": 1 + n % 7} for n in range(70)]), iterations=10**12).optimal


def test_options_that_override_the_job_are_recorded():
    job = unfasten.example("strainer")
    plan = solve(job, crew=3, targets=["cover"], changeover="after-waiting")
    assert plan.to_data()["overrides"] == {"crew": 3, "targets": ["cover"], "changeover": "after-waiting"}
    assert check(job, plan) == []


def test_the_exact_method_proves_a_whole_repair():
    job = random_job(3, 6, PLAIN + SITE, crew=2, targets=None)
    plan = solve(job, method="exact")
    assert plan.optimal
    assert plan.makespan <= solve(job, iterations=20_000).makespan


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"method": "dwao"}, 'Did you mean "dwoa"'),
        ({"time_limit": 0}, "time limit"),
        ({"time_limit": float("nan")}, "time limit"),
        ({"iterations": 0}, "iterations"),
        ({"seed": -1}, "seed"),
        ({"threads": 0}, "threads"),
        ({"population": 40}, "paper's methods"),
        ({"method": "exact", "iterations": 5}, "no iterations"),
        ({"method": "exact"}, "too many for the exact method"),
    ],
)
def test_a_setting_that_cannot_be_honoured_is_refused(settings, words):
    with pytest.raises(InputError, match=words):
        solve(random_job(1, 400, crew=3, targets=None), **settings)


def test_the_kernels_stay_inside_their_arrays_when_run_as_plain_python():
    # Compiled, a wrong index goes unnoticed; NumPy tests each one.
    code = (
        "import unfasten; from jobs import *\n"
        "for seed in range(6): unfasten.solve(random_job(seed, 3 + seed % 2, PLAIN + SITE), iterations=60, threads=1)"
    )
    environment = os.environ | {"NUMBA_DISABLE_JIT": "1", "PYTHONPATH": os.pathsep.join(sys.path)}
    result = subprocess.run([sys.executable, "-c", code], env=environment, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stderr[-3000:]

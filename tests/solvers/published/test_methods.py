import threading

import pytest
from hypothesis import given
from hypothesis import strategies as st
from jobs import jobs

from unfasten import InputError, Job, check, example, solve
from unfasten.problem.compiler import compile_job
from unfasten.solvers.base import Run
from unfasten.solvers.published import METHODS

each_method = pytest.mark.parametrize("method", METHODS)


@given(jobs(12), st.integers(2, 5))
def test_every_method_plans_every_kind_of_job(job, population):
    for method in METHODS:
        assert not check(job, solve(job, method=method, population=population, iterations=3))


@each_method
def test_a_result_depends_on_the_seed_alone(method):
    def steps(seed, **more):
        return solve(example("working-seal"), method=method, iterations=8, population=10, seed=seed, **more).steps

    assert steps(1) == steps(1, threads=1, time_limit=1000) != steps(2)


@each_method
def test_every_method_beats_as_many_random_plans(method):
    problem = compile_job(example("maintenance-seal")).problem
    random_plans = METHODS["dwoa-b"](problem, Run(iterations=1, population=4000)).history[0]
    assert METHODS[method](problem, Run(iterations=100, population=40)).makespan < random_plans.makespan


@pytest.mark.parametrize(
    ("name", "population", "iterations", "minutes"),
    [("bypass-pipes", 40, 50, 9.308), ("maintenance-seal", 40, 100, 13.31), ("working-seal", 60, 100, 19.96)],
)
def test_dwoa_reaches_the_papers_figure(name, population, iterations, minutes):
    settings = {"method": "dwoa", "population": population, "iterations": iterations}
    assert min(solve(example(name), seed=seed, **settings).makespan for seed in range(3)) <= minutes * 60


@each_method
def test_a_run_on_a_large_job_ends_when_asked(method):
    # One worker and no precedence: a single pairwise exchange or mutation would try thousands of decodes.
    job = Job(crew=1, parts=[{"id": id, "duration": 1, "position": [id % 97, id % 89, 0]} for id in range(3000)])
    seen = []

    def on_progress(status):
        seen.append(status.makespan)
        return len(seen) > 10 and status.makespan is not None

    plan = solve(job, method=method, iterations=10**9, on_progress=on_progress)
    assert plan.makespan == seen[-1] and len(plan.steps) == 3000


def test_a_time_limit_that_is_already_over_still_gives_a_plan():
    job = example("working-seal")
    assert not check(job, solve(job, method="sso", time_limit=1e-9, population=50_000))


def test_an_interruption_leaves_no_thread_behind():
    def interrupt(status):
        if not status.compiling:
            raise KeyboardInterrupt

    threads = set(threading.enumerate())
    with pytest.raises(KeyboardInterrupt):
        solve(example("strainer"), method="dwoa", iterations=10**9, on_progress=interrupt)
    assert set(threading.enumerate()) <= threads


def test_a_population_too_large_for_memory_is_refused():
    job = Job(parts=[{"id": id, "duration": 1} for id in range(400)])
    with pytest.raises(InputError, match="Give 50,000 or fewer"):
        solve(job, method="ga", population=100_000)


def test_a_scheduler_is_refused():
    with pytest.raises(InputError, match="do not run on a scheduler"):
        solve(example("strainer"), method="dwoa", scheduler="unused")

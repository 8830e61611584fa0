"""mealpy's whale optimizer over random keys, on this project's decoder."""

import time
from contextlib import suppress

import numpy as np
from mealpy import WOA, FloatVar

import unfasten
from unfasten.problem.compiler import compile_job
from unfasten.problem.decoder import Schedule, append, clear, fill_slots, finish, new_schedule, solution_of
from unfasten.problem.jit import kernel, signed
from unfasten.problem.problem import Indices, Problem, Times
from unfasten.solvers.base import Result
from unfasten.solvers.solve import checked_plan

POPULATION = 50


def solve(job: unfasten.Job, seconds: float, seed: int) -> tuple[unfasten.Plan, list[tuple[float, float]]]:
    """A key for each task: of the free tasks the lowest goes next, to whoever can start it soonest."""
    compiled = compile_job(job)
    problem = compiled.problem
    schedule, blockers = new_schedule(problem), np.diff(problem.predecessors.first).astype(np.int64)
    ready, history, best = np.zeros(problem.tasks, np.uint32), [], None

    def makespan(keys: np.ndarray) -> int:
        nonlocal best
        # mealpy 3.0.1's own `max_time` is held against the clock's raw value, and ends a run after one epoch.
        if (elapsed := time.perf_counter() - began) > seconds:
            raise TimeoutError
        found = _decode(problem, schedule, keys, blockers.copy(), ready)
        if not history or found / 1000 < history[-1][1]:
            history.append((elapsed, found / 1000))
            best = Result(solution_of(schedule), found)
        return found

    # The whales close in over the epochs, so their number is fitted to the time by a short run that is not charged.
    keys = FloatVar([-1] * problem.tasks, [1] * problem.tasks)
    task = {"obj_func": makespan, "bounds": keys, "minmax": "min", "log_to": None}
    for _ in range(2):
        began = time.perf_counter()
        WOA.OriginalWOA(10, POPULATION).solve(task, seed=seed)
    epochs = min(int(10 * seconds / (time.perf_counter() - began)) + 1, 100_000)
    began, history = time.perf_counter(), []
    with suppress(TimeoutError):
        while True:  # again from the start, should the epochs end early
            WOA.OriginalWOA(epochs, POPULATION).solve(task, seed=(seed := seed + 100))
    return checked_plan(job, compiled, best), history


@kernel
def _decode(problem: Problem, schedule: Schedule, keys: np.ndarray, blockers: Times, ready: Indices) -> int:
    count = 0
    for task in range(problem.tasks):
        if not blockers[task]:
            ready[count] = task
            count += 1
    clear(problem, schedule)
    for at in range(problem.tasks):
        lowest = 0
        for place in range(count):
            if keys[ready[place]] < keys[ready[lowest]]:
                lowest = place
        task = ready[lowest]
        count -= 1
        ready[lowest] = ready[count]
        fill_slots(problem, schedule, task, signed(0))
        append(problem, schedule, task, at)
        for edge in range(problem.successors.first[task], problem.successors.first[task + 1]):
            other = problem.successors.items[edge]
            blockers[other] -= 1
            if not blockers[other]:
                ready[count] = other
                count += 1
    return finish(problem, schedule)

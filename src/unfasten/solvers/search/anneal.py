"""The search's inner loop: change the schedule a little, and keep the change by the rule of annealing."""

import math

import numpy as np

from unfasten.problem.decoder import Schedule, compute_tails, decode, lane_end, makespan, total_changeover
from unfasten.problem.jit import inline, kernel, signed
from unfasten.problem.problem import NEVER, Problem
from unfasten.problem.rng import below, uniform
from unfasten.solvers.search.exchanges import swap_runs, swap_workers
from unfasten.solvers.search.insertion import Prices, insert
from unfasten.solvers.search.lanes import update
from unfasten.solvers.search.ruin import ruin
from unfasten.solvers.search.workspace import (
    ACCEPTED,
    BEST_CHANGEOVER,
    BEST_MAKESPAN,
    ENDS_UNTIL,
    REMOVED,
    TAILS_FROM,
    Workspace,
    copy,
)


@kernel
def anneal(
    problem: Problem, schedule: Schedule, work: Workspace, iterations: int, temperature: float, tune: np.ndarray
) -> None:
    """Go on from `schedule`, which is decoded and has its tails. The best one met is kept in `work`."""
    weight = tune[8] / problem.workers
    span, changes = makespan(problem, schedule), total_changeover(schedule)
    energy = _energy(problem, schedule, span, changes, tune)
    copy(schedule.memory, work.accepted)
    for _ in range(iterations):
        work.state[ENDS_UNTIL], work.state[TAILS_FROM] = problem.tasks, 0
        allowance = -temperature * math.log(uniform(work.rng))
        move = uniform(work.rng)
        if move < tune[10] + tune[11]:
            limit = allowance / weight + tune[12] * temperature
            if move < tune[10] and problem.workers > 1:
                changed = swap_workers(problem, schedule, work, limit)
            else:
                changed = swap_runs(problem, schedule, work, limit)
            if not changed:
                continue
            new_span = decode(problem, schedule)
            work.state[TAILS_FROM] = problem.tasks
        else:
            ruin(problem, schedule, work, span, tune)
            prices = Prices(
                span, tune[13] * uniform(work.rng), weight * tune[14], 1 + tune[15] * temperature * uniform(work.rng)
            )
            new_span = _recreate(problem, schedule, work, prices, span + allowance + tune[16] * temperature)
        if new_span < NEVER:
            new_changes = total_changeover(schedule)
            new_energy = _energy(problem, schedule, new_span, new_changes, tune)
            if (new_span, new_changes) < (work.state[BEST_MAKESPAN], work.state[BEST_CHANGEOVER]):
                work.state[BEST_MAKESPAN], work.state[BEST_CHANGEOVER] = new_span, new_changes
                copy(schedule.memory, work.best)
            if new_energy <= energy + allowance:
                work.state[ACCEPTED] += new_energy > energy
                span, energy = new_span, new_energy
                compute_tails(problem, schedule, signed(0), work.state[TAILS_FROM])
                if uniform(work.rng) < tune[17]:
                    sort_by_time(problem, schedule, work)
                copy(schedule.memory, work.accepted)
                continue
        copy(work.accepted, schedule.memory)


@inline
def _energy(problem: Problem, schedule: Schedule, span: int, changes: int, tune: np.ndarray) -> float:
    ends = 0
    for worker in range(problem.workers):
        ends += lane_end(problem, schedule, worker) - span
    return span + (tune[8] * changes + tune[9] * ends) / problem.workers


@inline
def _recreate(problem: Problem, schedule: Schedule, work: Workspace, prices: Prices, hopeless: float) -> int:
    """Put the removed tasks back. Return the makespan, or NEVER once a way is longer than `hopeless`."""
    count, manner = work.state[REMOVED], below(work.rng, 4)
    for at in range(count):
        task = work.removed[at]
        rank = signed(schedule.rank[task])
        key = rank if manner == 0 else -rank if manner == 1 else below(work.rng, 1 << 20)
        if manner == 2:
            key = -signed(problem.duration[task] * problem.team[task] * (1 + uniform(work.rng)))
        while at and work.key[at - 1] > key:
            work.key[at], work.removed[at] = work.key[at - 1], work.removed[at - 1]
            at -= 1
        work.key[at], work.removed[at] = key, task
    for at in range(count):
        if insert(problem, schedule, work, work.removed[at], prices) > hopeless:
            return NEVER
    update(problem, schedule, work, problem.tasks, problem.tasks)
    return makespan(problem, schedule)


@kernel
def sort_by_time(problem: Problem, schedule: Schedule, work: Workspace) -> None:
    """Sort the order by a random blend of earliest and latest start.

    That changes no time, but it decides which places a sweep sees, and which tasks a window holds.
    """
    share = below(work.rng, 9)
    for at in range(problem.tasks):
        task = schedule.order[at]
        key = share * (schedule.end[task] - problem.duration[task]) - (8 - share) * schedule.tail[task]
        while at and work.key[at - 1] > key:
            work.key[at], schedule.order[at] = work.key[at - 1], schedule.order[at - 1]
            at -= 1
        work.key[at], schedule.order[at] = key, task
    for at in range(problem.tasks):
        schedule.rank[schedule.order[at]] = at

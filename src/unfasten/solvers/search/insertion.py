"""Best insertion. With every task's end and tail at hand, each place on each lane is judged in O(1)."""

from typing import NamedTuple

import numpy as np

from unfasten.problem.decoder import (
    Schedule,
    conflicts_tail,
    lane_changeover,
    on_team,
    successors_tail,
    unblocked_at,
    undisturbed_at,
)
from unfasten.problem.jit import inline, inner, signed, unsigned
from unfasten.problem.problem import Lists, Problem
from unfasten.problem.rng import uniform
from unfasten.solvers.search.lanes import join, outdate, update
from unfasten.solvers.search.workspace import Workspace, new_stamp


class Prices(NamedTuple):
    """What an insertion costs: each millisecond by which its longest way passes `makespan`, and these."""

    makespan: int
    way: float
    changeover: float
    noise: float


@inner
def insert(problem: Problem, schedule: Schedule, work: Workspace, task: int, prices: Prices) -> int:
    """Put `task` where it costs least, and return the longest way through it."""
    ancestor, descendant = new_stamp(work), new_stamp(work)
    first = _reach(schedule, work, problem.predecessors, task, ancestor, signed(-1), signed(-1)) + 1
    last = _reach(schedule, work, problem.successors, task, descendant, signed(1), problem.tasks)
    update(problem, schedule, work, first, last)
    place, way = _sweep(problem, schedule, work, task, first, last, prices)

    _set_cursors(problem, schedule, work, place)
    _move(schedule, work, task, place, ancestor if place <= schedule.rank[task] else descendant)
    schedule.placed[task] = 1
    outdate(schedule, work, task)
    for slot in range(problem.first_slot[task], problem.first_slot[task + 1]):
        lane, own = schedule.lane[slot], unsigned(slot)
        previous = work.cursor[lane]
        following = schedule.after[previous]
        join(problem, schedule, work, lane, previous, own)
        join(problem, schedule, work, lane, own, following)
    return way


@inline
def _reach(schedule: Schedule, work: Workspace, edges: Lists, task: int, stamp: int, sign: int, limit: int) -> int:
    """The nearest place of a placed task that `edges` lead to. Unplaced ones on the way get `stamp`."""
    work.stack[0], count = task, 1
    nearest = sign * limit
    while count:
        count -= 1
        current = work.stack[count]
        for edge in range(edges.first[current], edges.first[current + 1]):
            other = edges.items[edge]
            if schedule.placed[other]:
                nearest = min(nearest, sign * signed(schedule.rank[other]))
            elif work.mark[other] != stamp:
                work.mark[other], work.stack[count] = stamp, other
                count += 1
    return sign * nearest


@inline
def _set_cursors(problem: Problem, schedule: Schedule, work: Workspace, place: int) -> None:
    for lane in range(problem.lanes):
        work.cursor[lane] = len(problem.slot_pool) + lane
    unseen = problem.lanes
    for at in range(place - 1, -1, -1):
        other = schedule.order[unsigned(at)]
        if schedule.placed[other]:
            for slot in range(problem.first_slot[other], problem.first_slot[other + 1]):
                if work.cursor[schedule.lane[slot]] >= len(problem.slot_pool):
                    work.cursor[schedule.lane[slot]] = slot
                    unseen -= 1
            if not unseen:
                break


@inline
def _sweep(
    problem: Problem, schedule: Schedule, work: Workspace, task: int, first: int, last: int, prices: Prices
) -> tuple[int, int]:
    """Try each place from `first` to `last`. Leave the best lanes in `schedule.lane`."""
    _set_cursors(problem, schedule, work, first)
    stamp = new_stamp(work)
    for edge in range(problem.conflicts.first[task], problem.conflicts.first[task + 1]):
        work.near[problem.conflicts.items[edge]] = stamp
    unblocked, behind = unblocked_at(problem, schedule, task), successors_tail(problem, schedule, task)
    own = problem.first_slot[task]
    pool, alone = problem.slot_pool[own], problem.first_slot[task + 1] == own + 1
    best_cost, best_place, best_way = np.inf, first, 0
    free, tail = unblocked, behind

    for place in range(first, last + 1):
        # Passing a task opens new choices on its own lanes only, unless it interferes with this one.
        lanes, begin, stop = problem.pools.items, problem.pools.first[pool], problem.pools.first[pool + 1]
        everywhere = place == first
        if not everywhere:
            passed = schedule.order[unsigned(place - 1)]
            if not schedule.placed[passed]:
                continue
            for slot in range(problem.first_slot[passed], problem.first_slot[passed + 1]):
                work.cursor[schedule.lane[slot]] = slot
            everywhere = work.near[passed] == stamp
            if not everywhere:
                lanes, begin, stop = schedule.lane, problem.first_slot[passed], problem.first_slot[passed + 1]
        if everywhere:
            free = max(unblocked, undisturbed_at(problem, schedule, task, place))
            tail = max(behind, conflicts_tail(problem, schedule, task, place))
        if alone:
            for entry in range(begin, stop):
                lane = lanes[entry]
                if problem.in_pool[pool, lane]:
                    start, rest, added = _on_lane(problem, schedule, work, task, lane, free, tail)
                    way = start + problem.duration[task] + rest
                    cost = _cost(prices, way, added)
                    if cost < best_cost:
                        cost += prices.noise * uniform(work.rng)
                        if cost < best_cost:
                            best_cost, best_place, best_way, schedule.lane[own] = cost, place, way, lane
        else:
            way, added = _best_team(problem, schedule, work, task, free, tail, prices)
            cost = _cost(prices, way, added) + prices.noise * uniform(work.rng)
            if cost < best_cost:
                best_cost, best_place, best_way = cost, place, way
                for slot in range(own, problem.first_slot[task + 1]):
                    schedule.lane[slot] = work.trial[slot]
    return best_place, best_way


@inline
def _on_lane(
    problem: Problem, schedule: Schedule, work: Workspace, task: int, lane: int, free: int, tail: int
) -> tuple[int, int, int]:
    """At the cursor of `lane`: the task's start, the way from its end, and the changeover that it adds."""
    slot = schedule.after[work.cursor[lane]]
    previous, following = problem.slot_task[work.cursor[lane]], problem.slot_task[slot]
    into = lane_changeover(problem, lane, previous, task)
    onward = lane_changeover(problem, lane, task, following)
    start = max(schedule.end[previous] + into, free + into * problem.after_waiting, problem.not_before)
    return start, max(tail, onward + schedule.tail[following]), into + onward - schedule.gap[slot]


@inline
def _cost(prices: Prices, way: int, added: int) -> float:
    excess = way - prices.makespan
    return max(excess, 0) + prices.way * excess + prices.changeover * added


@inline
def _best_team(
    problem: Problem, schedule: Schedule, work: Workspace, task: int, free: int, tail: int, prices: Prices
) -> tuple[int, int]:
    """Fill the task's slots in `work.trial` one by one. Return its longest way and added changeover."""
    start = rest = added = 0
    for slot in range(problem.first_slot[task], problem.first_slot[task + 1]):
        pool, best_cost, best = problem.slot_pool[slot], np.inf, (0, 0, 0)
        for entry in range(problem.pools.first[pool], problem.pools.first[pool + 1]):
            lane = problem.pools.items[entry]
            if not on_team(problem, work.trial, task, slot, lane):
                own = _on_lane(problem, schedule, work, task, lane, free, tail)
                joint = max(start, own[0]), max(rest, own[1]), added + own[2]
                cost = _cost(prices, joint[0] + problem.duration[task] + joint[1], joint[2])
                if cost <= best_cost:
                    cost += prices.noise * uniform(work.rng)
                    if cost < best_cost:
                        best_cost, best, work.trial[slot] = cost, joint, lane
        start, rest, added = best
    return start + problem.duration[task] + rest, added


@inline
def _move(schedule: Schedule, work: Workspace, task: int, place: int, stamp: int) -> None:
    """Move `task` in the order to before `place`, taking along the tasks with `stamp` that it passes."""
    work.mark[task] = stamp
    origin = signed(schedule.rank[task])
    step = 1 if place > origin else -1
    stop = place if place > origin else place - 1
    count, target = 0, origin
    for at in range(origin, stop, step):
        other = schedule.order[unsigned(at)]
        if work.mark[other] == stamp:
            work.stack[count] = other
            count += 1
        else:
            schedule.order[unsigned(target)], schedule.rank[other] = other, target
            target += step
    for at in range(count):
        schedule.order[target], schedule.rank[work.stack[at]] = work.stack[at], target
        target += step

"""A stretch of a large schedule as a small problem of its own, so that a move costs the window, not the job."""

import numpy as np

from unfasten.problem.decoder import Schedule
from unfasten.problem.jit import inner, kernel
from unfasten.problem.problem import Indices, Lists, Problem, Solution, changeover_table


class Window:
    """The tasks from place `first` to before `stop`. All else is held fixed, as releases and deliveries.

    Under after-waiting this is an estimate, since a worker's last task inside decides how long their first
    one outside takes. Whoever writes a solution back must decode the whole again.
    """

    def __init__(self, whole: Problem, schedule: Schedule, first: int, stop: int) -> None:
        self._schedule, self._first, self._stop = schedule, first, stop
        self._tasks = tasks = schedule.order[first:stop].copy()
        count, lanes = stop - first, whole.lanes
        sizes = whole.first_slot[tasks + 1] - whole.first_slot[tasks]
        first_slot = np.zeros(count + 1, np.uint32)
        np.cumsum(sizes, out=first_slot[1:])
        owner = np.repeat(np.arange(count, dtype=np.uint32), sizes)
        self._slots = whole.first_slot[tasks][owner] + (np.arange(len(owner)) - first_slot[owner])

        def room(lists: Lists) -> Lists:
            edges = min(int((lists.first[tasks + 1] - lists.first[tasks]).sum()), count * count)
            return Lists(np.zeros(count + 1, np.uint32), np.empty(edges, np.uint32))

        problem = whole._replace(
            tasks=count,
            duration=whole.duration[tasks],
            wait=whole.wait[tasks],
            release=whole.release[tasks],
            delivery=whole.delivery[tasks],
            predecessors=room(whole.predecessors),
            successors=room(whole.successors),
            conflicts=room(whole.conflicts),
            team=whole.team[tasks],
            first_slot=first_slot,
            slot_task=np.concatenate([owner, np.arange(count, count + lanes, dtype=np.uint32)]),
            slot_pool=whole.slot_pool[self._slots],
            lane_free=whole.lane_free.copy(),
            lane_tail=whole.lane_tail.copy(),
        )
        sources = np.concatenate([tasks, np.arange(whole.tasks, whole.tasks + lanes, dtype=np.uint32)])
        targets = sources.copy()
        _cut(whole, schedule, first, problem, sources, targets)
        self.problem = problem._replace(changeovers=changeover_table(whole, sources, targets))
        self.solution = Solution(np.arange(count, dtype=np.uint32), schedule.lane[self._slots])

    def write_back(self, order: Indices, lane: Indices) -> None:
        self._schedule.order[self._first : self._stop] = self._tasks[order]
        self._schedule.lane[self._slots] = lane


@kernel
def _cut(whole: Problem, schedule: Schedule, first: int, part: Problem, sources: Indices, targets: Indices) -> None:
    stop = first + part.tasks
    _keep_inside(whole.predecessors, schedule, first, stop, part.predecessors)
    _keep_inside(whole.successors, schedule, first, stop, part.successors)
    _keep_inside(whole.conflicts, schedule, first, stop, part.conflicts)
    for own in range(part.tasks):
        task = schedule.order[first + own]
        for edge in range(whole.predecessors.first[task], whole.predecessors.first[task + 1]):
            other = whole.predecessors.items[edge]
            if schedule.rank[other] < first:
                part.release[own] = max(part.release[own], schedule.end[other] + whole.wait[other])
        for edge in range(whole.successors.first[task], whole.successors.first[task + 1]):
            other = whole.successors.items[edge]
            if schedule.rank[other] >= stop:
                way = whole.wait[task] + schedule.lead[other] + schedule.tail[other]
                part.delivery[own] = max(part.delivery[own], way)
        for edge in range(whole.conflicts.first[task], whole.conflicts.first[task + 1]):
            other = whole.conflicts.items[edge]
            if schedule.rank[other] < first:
                part.release[own] = max(part.release[own], schedule.end[other])
            elif schedule.rank[other] >= stop:
                part.delivery[own] = max(part.delivery[own], schedule.lead[other] + schedule.tail[other])
    for at in range(whole.tasks):
        task = schedule.order[at if at < first else whole.tasks - 1 - (at - first)]
        if first <= schedule.rank[task] < stop:
            break
        for slot in range(whole.first_slot[task], whole.first_slot[task + 1]):
            lane = schedule.lane[slot]
            if at < first:
                sources[part.tasks + lane], part.lane_free[lane] = task, schedule.end[task]
            else:
                targets[part.tasks + lane], part.lane_tail[lane] = task, schedule.tail[task]


@inner
def _keep_inside(lists: Lists, schedule: Schedule, first: int, stop: int, inside: Lists) -> None:
    count = 0
    for at in range(first, stop):
        task = schedule.order[at]
        for edge in range(lists.first[task], lists.first[task + 1]):
            if first <= schedule.rank[lists.items[edge]] < stop:
                inside.items[count] = schedule.rank[lists.items[edge]] - first
                count += 1
        inside.first[at - first + 1] = count

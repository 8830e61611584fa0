"""The kernel of the exhaustive search: every way to start one more task, from every state of a layer.

A state is one row of numbers. Tasks are started in the order of time, and what is done matters only through:

    when each task comes free, or DONE | when each lane comes free | the clock | each worker's site | their number

A state is dropped if it cannot end before the cutoff, or if another with the same tasks done and the same sites
is nowhere later.
"""

from typing import NamedTuple

from numpy import bool_
from numpy.typing import NDArray

from unfasten.problem.jit import inline, inner, kernel, signed
from unfasten.problem.problem import NEVER, Problem, Times

DONE, FULL = -1, -1
LINK, HASH, BOUND, PARENT, TASK, TEAM = range(6)
"""The columns of `Layer.notes`. TEAM has a bit for each worker."""


class Guide(NamedTuple):
    """What is worked out once for a problem."""

    twin: Times
    """A task that is just like this one and goes first, or -1."""
    site: Times
    """For each task and each worker's start, the first with the very same changeovers to all tasks."""
    kind: Times
    """For each worker, the first with the same skills."""
    tail: Times
    by_tail: Times
    """The tasks, the longest tail first."""
    sources: Times
    """For each task, the tasks that it may follow, the nearest first, ended by -1."""
    longest_changeover: int
    salt: Times
    """Random numbers to hash with."""
    manned: NDArray[bool_]
    sorted_free: Times
    child: Times
    """Three rows to work in."""


class Layer(NamedTuple):
    rows: Times
    notes: Times
    buckets: Times


@kernel
def expand(
    problem: Problem, guide: Guide, parents: Layer, first: int, stop: int, layer: Layer, size: int, cutoff: int
) -> int:
    """Add the children of some parents to `layer`, which holds `size`. Return its new size, or FULL."""
    for parent in range(first, stop):
        if parents.notes[parent, BOUND] >= cutoff:
            continue
        row = parents.rows[parent]
        for task in range(problem.tasks):
            if not _is_free(problem, guide, row, task):
                continue
            team = (1 << signed(problem.team[task])) - 1
            while team < 1 << problem.workers:
                if _may_do(problem, guide, row, task, team):
                    _start(problem, guide, row, task, team)
                    bound = _bound(problem, guide, guide.child, cutoff)
                    if bound < cutoff:
                        at = _place(problem, guide, layer, size)
                        if at == len(layer.rows):
                            return FULL
                        if at >= 0:
                            size = max(size, at + 1)
                            note = layer.notes[at]
                            note[BOUND], note[PARENT], note[TASK] = bound, parent, task
                            note[TEAM] = _numbers(problem, row, team)
                if not team:
                    break
                team = _next_team(team)
            if not problem.team[task]:
                break  # a milestone costs nothing, so nothing else need be tried before it
    return size


@inline
def _next_team(team: int) -> int:
    """The next number with as many bits set."""
    lowest = team & -team
    return (team + lowest) | (((team + lowest) ^ team) >> 2) // lowest


@inline
def _is_free(problem: Problem, guide: Guide, row: Times, task: int) -> bool:
    if row[task] == DONE or (guide.twin[task] >= 0 and row[guide.twin[task]] != DONE):
        return False
    for edge in range(problem.predecessors.first[task], problem.predecessors.first[task + 1]):
        if row[problem.predecessors.items[edge]] != DONE:
            return False
    return True


@inline
def _may_do(problem: Problem, guide: Guide, row: Times, task: int, team: int) -> bool:
    """Whether the team has the skill, and passes over nobody who stands just as one of its members does."""
    free, site = problem.tasks, problem.tasks + problem.lanes + 1
    skilled = not team
    for worker in range(problem.workers):
        if team >> worker & 1:
            skilled |= problem.in_pool[problem.slot_pool[problem.first_slot[task]], worker]
            passed = worker > 0 and not team >> (worker - 1) & 1 and guide.kind[worker] == guide.kind[worker - 1]
            if passed and (row[free + worker], row[site + worker]) == (row[free + worker - 1], row[site + worker - 1]):
                return False
    return skilled


@inline
def _numbers(problem: Problem, row: Times, team: int) -> int:
    bits = 0
    for worker in range(problem.workers):
        bits |= (team >> worker & 1) << row[len(row) - problem.workers + worker]
    return bits


@inline
def _start(problem: Problem, guide: Guide, row: Times, task: int, team: int) -> None:
    """Make `guide.child` the state after `team` has started `task`."""
    child, free, clock = guide.child, problem.tasks, problem.tasks + problem.lanes
    for at in range(len(row)):
        child[at] = row[at]
    start = max(row[task], row[clock]) if team else row[task]
    for worker in range(problem.workers):
        if team >> worker & 1:
            change = problem.changeovers[row[clock + 1 + worker], task]
            start = max(start, row[free + worker] + change, row[task] + change * problem.after_waiting)
    units = range(problem.first_slot[task] + signed(problem.team[task]), signed(problem.first_slot[task + 1]))
    for slot in units:
        start = max(start, row[free + problem.pools.items[problem.pools.first[problem.slot_pool[slot]]]])
    end = start + problem.duration[task]

    for slot in units:  # a resource's units are kept sorted, the first to come free first
        pool = problem.slot_pool[slot]
        at = free + problem.pools.items[problem.pools.first[pool]]
        while at < free + problem.pools.items[problem.pools.first[pool + 1] - 1] and child[at + 1] < end:
            child[at] = child[at + 1]
            at += 1
        child[at] = end
    for worker in range(problem.workers):
        if team >> worker & 1:
            child[free + worker], child[clock + 1 + worker] = end, guide.site[task]
    child[task] = DONE
    for edge in range(problem.successors.first[task], problem.successors.first[task + 1]):
        other = problem.successors.items[edge]
        child[other] = max(child[other], end + problem.wait[task])
    for edge in range(problem.conflicts.first[task], problem.conflicts.first[task + 1]):
        other = problem.conflicts.items[edge]
        if child[other] != DONE:
            child[other] = max(child[other], end)
    if team:
        child[clock] = start


@inline
def _bound(problem: Problem, guide: Guide, row: Times, cutoff: int) -> int:
    """No plan through this state is shorter. Gives up as soon as that is `cutoff` or more."""
    free, clock = problem.tasks, problem.tasks + problem.lanes
    bound = fresh = 0
    for worker in range(problem.workers):
        site = row[clock + 1 + worker]
        if site < problem.tasks:
            bound = max(bound, row[free + worker])
            guide.manned[site] = True
        else:
            fresh += 1
        at, time = worker, row[free + worker]
        while at and guide.sorted_free[at - 1] > time:
            guide.sorted_free[at] = guide.sorted_free[at - 1]
            at -= 1
        guide.sorted_free[at] = time

    bare = entries = longest_entry = 0
    for task in guide.by_tail:
        if row[task] == DONE or not problem.team[task]:
            continue
        entry = _entry(problem, guide, row, task)
        ready = max(row[task], guide.sorted_free[problem.team[task] - 1])
        if not fresh:
            ready = max(row[task] + entry * problem.after_waiting, guide.sorted_free[problem.team[task] - 1] + entry)
        bound = max(bound, max(ready, row[clock]) + problem.duration[task] + guide.tail[task])
        bare += problem.duration[task] * problem.team[task]
        entries += entry * problem.team[task]
        longest_entry = max(longest_entry, entry)
        room = cutoff - 1 - guide.tail[task]
        spare = bare_spare = 0
        for worker in range(problem.workers):
            spare += max(room - max(guide.sorted_free[worker], row[clock] - longest_entry), 0)
            bare_spare += max(room - max(guide.sorted_free[worker], row[clock]), 0)
        if bound >= cutoff or bare_spare < bare or spare < bare + entries - fresh * longest_entry:
            bound = max(bound, cutoff)
            break
    for worker in range(problem.workers):
        guide.manned[row[clock + 1 + worker]] = False
    return bound


@inline
def _entry(problem: Problem, guide: Guide, row: Times, task: int) -> int:
    """The shortest changeover into `task` from where somebody stands or has yet to go."""
    for other in guide.sources[task]:
        if other < 0:
            break
        if row[other] != DONE or guide.manned[guide.site[other]]:
            return problem.changeovers[other, task]  # type: ignore[no-any-return]
    return 0


@inner
def _place(problem: Problem, guide: Guide, layer: Layer, size: int) -> int:
    """Put `guide.child` into the layer, in place of a state that it beats if any. Return where, or -1."""
    child, sites = guide.child, problem.tasks + problem.lanes + 1
    _normalise(problem, guide, child)
    code = 0
    for task in range(problem.tasks):
        code ^= guide.salt[task] * (child[task] == DONE)
    for worker in range(problem.workers):
        code ^= guide.salt[problem.tasks + worker * len(guide.site) + child[sites + worker]]
    bucket = code & (len(layer.buckets) - 1)
    at, target = layer.buckets[bucket], size
    while at >= 0:
        if layer.notes[at, HASH] == code and layer.notes[at, BOUND] < NEVER:
            row, no_later, no_sooner = layer.rows[at], True, True
            for column in range(sites + problem.workers - 1, -1, -1):
                alike = (
                    (row[column] == DONE) == (child[column] == DONE) if column < sites else row[column] == child[column]
                )
                no_later &= alike and row[column] <= child[column]
                no_sooner &= alike and row[column] >= child[column]
                if not (no_later or no_sooner):
                    break
            if no_later:
                return -1
            if no_sooner:
                layer.notes[at, BOUND], target = NEVER, at
        at = layer.notes[at, LINK]
    if target < len(layer.rows):
        if target == size:
            layer.notes[target, LINK], layer.notes[target, HASH] = layer.buckets[bucket], code
            layer.buckets[bucket] = target
        for column in range(len(child)):
            layer.rows[target, column] = child[column]
    return target


@inline
def _normalise(problem: Problem, guide: Guide, row: Times) -> None:
    """Raise the times that can no longer hold anything up, and sort like workers, so that equals look equal."""
    free, clock, workers = problem.tasks, problem.tasks + problem.lanes, problem.workers
    soonest = NEVER
    for lane in range(problem.lanes):
        row[free + lane] = max(row[free + lane], row[clock] - guide.longest_changeover * (lane < workers))
        if lane < workers:
            soonest = min(soonest, row[free + lane])
    if not problem.after_waiting:
        soonest = max(soonest, row[clock])
    for task in range(problem.tasks):
        if row[task] != DONE and problem.team[task]:
            row[task] = max(row[task], soonest)
    site = clock + 1
    for one in range(workers):
        for other in range(one + 1, workers):
            alike = guide.kind[one] == guide.kind[other]
            if alike and (row[site + other], row[free + other]) < (row[site + one], row[free + one]):
                for base in (free, site, site + workers):
                    row[base + one], row[base + other] = row[base + other], row[base + one]

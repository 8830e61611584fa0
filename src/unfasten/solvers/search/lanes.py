"""Taking a task off its lanes and putting it back, while noting which times are out of date."""

from unfasten.problem.decoder import Schedule, compute_ends, compute_tails, lane_changeover
from unfasten.problem.jit import inline, inner, signed
from unfasten.problem.problem import Problem
from unfasten.solvers.search.workspace import ENDS_UNTIL, REMOVED, TAILS_FROM, Workspace


@inner
def take_off(problem: Problem, schedule: Schedule, work: Workspace, task: int) -> None:
    """Remove `task` from its lanes. It keeps a place in the order, and so still passes precedence on."""
    if not schedule.placed[task]:
        return
    schedule.placed[task] = schedule.lead[task] = 0
    work.removed[work.state[REMOVED]] = task
    work.state[REMOVED] += 1
    outdate(schedule, work, task)
    for slot in range(problem.first_slot[task], problem.first_slot[task + 1]):
        schedule.gap[slot] = 0
        join(problem, schedule, work, schedule.lane[slot], schedule.before[slot], schedule.after[slot])


@inline
def join(problem: Problem, schedule: Schedule, work: Workspace, lane: int, first: int, second: int) -> None:
    """Make two slots neighbours on `lane`."""
    schedule.after[first], schedule.before[second] = second, first
    task = problem.slot_task[second]
    schedule.gap[second] = lane_changeover(problem, lane, problem.slot_task[first], task)
    if problem.after_waiting and task < problem.tasks:
        longest = 0
        for slot in range(problem.first_slot[task], problem.first_slot[task + 1]):
            longest = max(longest, schedule.gap[slot])
        schedule.lead[task] = longest
        work.state[TAILS_FROM] = max(work.state[TAILS_FROM], signed(schedule.rank[task]))


@inline
def outdate(schedule: Schedule, work: Workspace, task: int) -> None:
    at = signed(schedule.rank[task])
    work.state[ENDS_UNTIL] = min(work.state[ENDS_UNTIL], at)
    work.state[TAILS_FROM] = max(work.state[TAILS_FROM], at + 1)


@inline
def update(problem: Problem, schedule: Schedule, work: Workspace, tails_from: int, ends_until: int) -> None:
    if work.state[ENDS_UNTIL] < ends_until:
        compute_ends(problem, schedule, work.state[ENDS_UNTIL], ends_until)
        work.state[ENDS_UNTIL] = ends_until
    if work.state[TAILS_FROM] > tails_from:
        compute_tails(problem, schedule, tails_from, work.state[TAILS_FROM])
        work.state[TAILS_FROM] = tails_from

"""The arrays that one search works in, so that its loop allocates nothing."""

from typing import NamedTuple

import numpy as np

from unfasten.problem.jit import inline
from unfasten.problem.problem import Indices, Problem, Times
from unfasten.problem.rng import Rng

REMOVED, STAMP, ENDS_UNTIL, TAILS_FROM, BEST_MAKESPAN, BEST_CHANGEOVER = range(6)
"""The entries of `Workspace.state`. Ends are up to date before one place, and tails from another on."""


class Workspace(NamedTuple):
    rng: Rng
    state: Times
    removed: Indices
    """The tasks that are off their lanes."""
    stack: Indices
    mark: Times
    near: Times
    """Two sets of tasks. Membership is a stamp, so that neither is ever cleared."""
    key: Times
    cursor: Indices
    """For each lane, its last slot before the place that a sweep has reached."""
    trial: Indices
    """A lane for each slot."""
    accepted: Times
    """The memory of the schedule that the search stands on."""
    best: Times


def new_workspace(problem: Problem, memory: Times, rng: Rng) -> Workspace:
    tasks = problem.tasks
    return Workspace(
        rng=rng,
        state=np.zeros(16, np.int64),
        removed=np.zeros(tasks, np.uint32),
        stack=np.zeros(tasks, np.uint32),
        mark=np.zeros(tasks, np.int64),
        near=np.zeros(tasks, np.int64),
        key=np.zeros(tasks, np.int64),
        cursor=np.zeros(problem.lanes, np.uint32),
        trial=np.zeros(len(problem.slot_pool), np.uint32),
        accepted=memory.copy(),
        best=memory.copy(),
    )


@inline
def new_stamp(work: Workspace) -> int:
    work.state[STAMP] += 1
    return work.state[STAMP]  # type: ignore[no-any-return]


@inline
def copy(source: Times, target: Times) -> None:
    for at in range(len(source)):
        target[at] = source[at]

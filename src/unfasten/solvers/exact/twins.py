"""A relaxation in which the like bolts of a flange cannot be told apart, and so have one order, not thousands."""

import numpy as np

from unfasten.problem.problem import NEVER, Problem, Times, listed, lists_of_pairs, slots


def merge_twins(problem: Problem) -> tuple[Problem, Times]:
    """The relaxed problem, and for each task its previous twin, or -1.

    Twins differ only in where they are. Each gets the shortest changeovers of any, and loses its conflicts, so
    no solution gets longer.
    """
    kinds: dict[object, list[int]] = {}
    for task in range(problem.tasks):
        times = (problem.duration[task], problem.wait[task], problem.release[task], problem.tool[task])
        edges = (frozenset(listed(lists, task)) for lists in (problem.predecessors, problem.successors))
        kinds.setdefault((*times, *edges, *problem.slot_pool[slots(problem, task)]), []).append(task)

    previous = np.full(problem.tasks, -1, np.int64)
    alone = np.ones(problem.tasks, np.bool_)
    table = problem.changeovers.copy()
    np.fill_diagonal(table[: problem.tasks], NEVER)
    for twins in kinds.values():
        previous[twins[1:]], alone[twins] = twins[:-1], len(twins) == 1
        table[twins] = table[twins].min(axis=0)
        table[:, twins] = table[:, twins].min(axis=1, keepdims=True)
    table[table == NEVER] = 0
    owner, other = np.repeat(np.arange(problem.tasks), np.diff(problem.conflicts.first)), problem.conflicts.items
    kept = alone[owner] & alone[other]
    conflicts = lists_of_pairs(problem.tasks, owner[kept], other[kept])
    return problem._replace(changeovers=table, conflicts=conflicts), previous

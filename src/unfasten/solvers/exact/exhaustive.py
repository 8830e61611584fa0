"""Exhaustive search, a layer for each number of tasks started. It settles small problems, and bounds larger ones."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from unfasten.problem.decoder import Schedule, append, clear, fill_slots, finish, new_schedule, solution_of
from unfasten.problem.jit import kernel, signed
from unfasten.problem.problem import NEVER, Problem, Solution, Times
from unfasten.solvers.exact import structure
from unfasten.solvers.exact.bounds import Bounds
from unfasten.solvers.exact.states import BOUND, FULL, PARENT, TASK, TEAM, Guide, Layer, expand

MOST_TASKS, MOST_WORKERS = 120, 12
_MOST_NUMBERS_IN_A_LAYER = 25_000_000
_PARENTS_A_CALL = 500


@dataclass(frozen=True)
class Finding:
    bound: int
    solution: Solution | None = None
    """The shortest of all, for the problem that was searched."""


class Exhaustive:
    """With `twin`, each task starts only after the one named there."""

    def __init__(self, problem: Problem, twin: Times | None = None) -> None:
        self._problem, self._guide = problem, _guide(problem, twin)
        self.spent = 0
        """How many states have been expanded."""

    def below(self, cutoff: int, budget: int, stop: Callable[[], bool]) -> Finding | None:
        """Look at every solution shorter than `cutoff`. None if that takes more than `budget` states in all."""
        problem, width = self._problem, len(self._guide.child)
        room = max(min(budget, _MOST_NUMBERS_IN_A_LAYER // width), 1)
        parents, layer = (
            Layer(np.empty((room, width), np.int64), np.empty((room, 6), np.int64), np.empty(0, np.int64))
            for _ in range(2)
        )
        parents.rows[0], parents.notes[0], count = _root(problem, self._guide), 0, 1
        trail = []
        for _ in range(problem.tasks):
            buckets = np.full(1 << min(count * 40, room).bit_length(), -1, np.int64)
            layer, size = layer._replace(buckets=buckets), 0
            if self.spent + count > budget:
                return None
            self.spent += count
            for first in range(0, count, _PARENTS_A_CALL):
                size = expand(
                    problem, self._guide, parents, first, min(first + _PARENTS_A_CALL, count), layer, size, cutoff
                )
                if size == FULL or stop():
                    return None
            if not size:
                return Finding(cutoff)
            trail.append(layer.notes[:size, [PARENT, TASK, TEAM]].astype(np.int32))
            parents, layer, count = layer, parents, size
        at = int(np.argmin(parents.notes[:count, BOUND]))
        moves = np.zeros((problem.tasks, 2), np.int64)
        for depth in reversed(range(problem.tasks)):
            at, moves[depth] = trail[depth][at, 0], trail[depth][at, 1:]
        schedule = new_schedule(problem)
        return Finding(_replay(problem, schedule, moves), solution_of(schedule))


def _guide(problem: Problem, twin: Times | None) -> Guide:
    tasks, workers, bounds = problem.tasks, problem.workers, Bounds(problem)
    table = problem.changeovers[: tasks + workers, :tasks]
    seen: dict[tuple[bool, bytes], int] = {}
    site = [seen.setdefault((at < tasks, row.tobytes()), at) for at, row in enumerate(table)]
    kind = np.zeros(workers, np.int64)
    for alike in structure.like_workers(problem):
        kind[alike] = alike[0]
    possible = structure.may_follow(problem, bounds.before)
    nearest = np.argsort(np.where(possible, table[:tasks], NEVER), axis=0, kind="stable")
    sources = np.where(np.take_along_axis(possible, nearest, axis=0), nearest, -1)
    return Guide(
        twin=np.full(tasks, -1, np.int64) if twin is None else twin,
        site=np.array(site, np.int64),
        kind=kind,
        tail=bounds.tail,
        by_tail=np.argsort(-bounds.tail, kind="stable").astype(np.int64),
        sources=np.array(sources.T, np.int64, order="C"),
        longest_changeover=int(table.max()),
        salt=np.random.default_rng(0).integers(0, 2**62, tasks + workers * len(site)),
        manned=np.zeros(len(site), np.bool_),
        sorted_free=np.zeros(workers, np.int64),
        child=np.zeros(tasks + problem.lanes + 1 + 2 * workers, np.int64),
    )


def _root(problem: Problem, guide: Guide) -> Times:
    starts = guide.site[problem.tasks :]
    return np.concatenate(
        [problem.release, problem.lane_free, [problem.not_before], starts, np.arange(problem.workers)]
    )


@kernel
def _replay(problem: Problem, schedule: Schedule, moves: Times) -> int:
    clear(problem, schedule)
    for at in range(problem.tasks):
        task, first = moves[at, 0], signed(problem.first_slot[moves[at, 0]])
        slot = first
        for worker in range(problem.workers):
            if moves[at, 1] >> worker & 1:
                schedule.lane[slot] = worker
                if problem.in_pool[problem.slot_pool[first], worker]:
                    schedule.lane[slot], schedule.lane[first] = schedule.lane[first], worker
                slot += 1
        fill_slots(problem, schedule, task, slot - first)
        append(problem, schedule, task, at)
    return finish(problem, schedule)

"""The whole problem as a CP-SAT model: one small method for each rule."""

from itertools import pairwise

import numpy as np
from ortools.sat.python import cp_model

from unfasten.problem.decoder import decoded
from unfasten.problem.problem import Problem, Solution, indices, listed, slots
from unfasten.solvers.exact import structure
from unfasten.solvers.exact.bounds import Bounds


class Model:
    """Holds every solution no longer than `first`, which is its hint. Times are in units of `grain`."""

    def __init__(self, bounds: Bounds, first: Solution, lower_bound: int) -> None:
        self.problem = problem = bounds.problem
        self.bounds, self.grain = bounds, structure.grain(problem)
        self.model = cp_model.CpModel()
        self._alike = _interchangeable(problem)
        self._hint, horizon = decoded(problem, _in_canonical_order(problem, first, self._alike))
        self._tasks = range(problem.tasks)
        self._duration = self._units(problem.duration)
        self._variables(horizon // self.grain, lower_bound // self.grain)
        self._teams_and_units()
        self._precedence()
        self._interference()
        self._lanes_do_one_task_at_a_time()
        self._pools_have_their_capacity()
        if problem.changeovers.any():
            possible = structure.may_follow(problem, bounds.before)
            for worker in range(problem.workers):
                self._route(worker, possible)
        self._like_workers_in_order()
        self.model.minimize(self.makespan)

    def solution(self, solver: cp_model.CpSolver) -> Solution:
        problem = self.problem
        order = sorted(
            self._tasks,
            key=lambda t: (solver.value(self.start[t]), self._duration[t], solver.value(self.rank.get(t, 0))),
        )
        lane = []
        for task in self._tasks:
            taken = [at for at, on in self.on[task].items() if solver.value(on)]
            for slot in slots(problem, task):
                lane.append(next(at for at in taken if problem.in_pool[problem.slot_pool[slot], at]))
                taken.remove(lane[-1])
        return Solution(indices(order), indices(lane))

    def _units(self, times: np.ndarray) -> list[int]:
        return (times // self.grain).tolist()  # type: ignore[no-any-return]

    def _integer(self, low: int, high: int, hint: int) -> cp_model.IntVar:
        variable = self.model.new_int_var(low, high, "")
        self.model.add_hint(variable, int(hint))
        return variable

    def _choice(self, hint: bool) -> cp_model.IntVar:
        return self._integer(0, 1, hint)

    def _end(self, task: int) -> cp_model.LinearExprT:
        return self.start[task] + self._duration[task]

    def _variables(self, horizon: int, lower_bound: int) -> None:
        problem, hint = self.problem, self._hint
        head, tail, end = self._units(self.bounds.head), self._units(self.bounds.tail), self._units(hint.end)
        self.makespan = self._integer(lower_bound, horizon, horizon)
        self.start = [
            self._integer(head[t], horizon - tail[t] - self._duration[t], end[t] - self._duration[t])
            for t in self._tasks
        ]
        for task in self._tasks:
            self.model.add(self._end(task) + tail[task] <= self.makespan)
        longest = self._units(problem.changeovers.max(axis=0))
        self.lead: list[cp_model.IntVar | int] = [
            self._integer(0, longest[t], hint.lead[t] // self.grain) if problem.after_waiting and longest[t] else 0
            for t in self._tasks
        ]
        # Tasks that take no time can share a moment, and need an order even then.
        self.rank = {t: self._integer(0, problem.tasks, hint.rank[t]) for t in self._tasks if not self._duration[t]}

    def _comes_first(self, first: int, second: int, *when: cp_model.LiteralT) -> None:
        if first in self.rank and second in self.rank:
            self.model.add(self.rank[first] < self.rank[second]).only_enforce_if(*when)

    def _teams_and_units(self) -> None:
        problem = self.problem
        self.on: list[dict[int, cp_model.IntVar]] = []
        for task in self._tasks:
            pools = [listed(problem.pools, problem.slot_pool[slot]) for slot in slots(problem, task)]
            hinted = self._hint.lane[slots(problem, task)].tolist()
            self.on.append(on := {lane: self._choice(lane in hinted) for lane in sorted(set().union(*pools))})
            if team := int(problem.team[task]):
                self.model.add(sum(on[lane] for lane in pools[team - 1]) == team)
                self.model.add_bool_or(on[lane] for lane in pools[0])
            for units in pools[team:]:
                self.model.add_exactly_one(on[lane] for lane in units)

    def _precedence(self) -> None:
        wait, release = self._units(self.problem.wait), self._units(self.problem.release)
        for task in self._tasks:
            self.model.add(self.start[task] - self.lead[task] >= release[task])
            for other in listed(self.problem.predecessors, task):
                self.model.add(self.start[task] - self.lead[task] >= self._end(other) + wait[other])
                self._comes_first(other, task)

    def _interference(self) -> None:
        for task in self._tasks:
            for other in listed(self.problem.conflicts, task):
                if task < other and not self.bounds.before[task, other]:
                    ahead = self._choice(self._hint.rank[task] < self._hint.rank[other])
                    for first, second, when in ((task, other, ahead), (other, task, ~ahead)):
                        self.model.add(self.start[second] - self.lead[second] >= self._end(first)).only_enforce_if(when)
                        self._comes_first(first, second, when)

    def _lanes_do_one_task_at_a_time(self) -> None:
        for lane, free in enumerate(self._units(self.problem.lane_free)):
            users = [task for task in self._tasks if lane in self.on[task]]
            self.model.add_no_overlap(
                self.model.new_optional_fixed_size_interval_var(self.start[t], self._duration[t], self.on[t][lane], "")
                for t in users
            )
            for task in users if free else ():
                self.model.add(self.start[task] >= free).only_enforce_if(self.on[task][lane])

    def _pools_have_their_capacity(self) -> None:
        """Implied by the lanes, but it bites before they are chosen."""
        problem = self.problem
        for lanes in problem.in_pool:
            if lanes.sum() > 1:
                confined = ~(problem.in_pool & ~lanes).any(axis=1)
                takes = {t: int(confined[problem.slot_pool[slots(problem, t)]].sum()) for t in self._tasks}
                takes = {task: count for task, count in takes.items() if count}
                spans = [self.model.new_fixed_size_interval_var(self.start[t], self._duration[t], "") for t in takes]
                self.model.add_cumulative(spans, list(takes.values()), int(lanes.sum()))

    def _route(self, worker: int, possible: structure.Relation) -> None:
        """The worker's tasks in a row, with a changeover between each and the next."""
        problem, hint, model = self.problem, self._hint, self.model
        home, free = problem.tasks + worker, int(problem.lane_free[worker]) // self.grain
        own = [task for task in self._tasks if worker in self.on[task]]
        ring = [*np.flatnonzero(hint.lane == worker), len(problem.slot_pool) + worker]
        hinted = {(int(problem.slot_task[slot]), int(problem.slot_task[hint.after[slot]])) for slot in ring}
        arcs: list[tuple[int, int, cp_model.LiteralT]] = [(task, task, ~self.on[task][worker]) for task in own]
        arcs.append((home, home, idle := self._choice((home, home) in hinted)))
        load: list[cp_model.LinearExprT] = [self._duration[task] * self.on[task][worker] for task in own]
        for task in own:
            model.add_implication(idle, ~self.on[task][worker])
            arcs.append((task, home, self._choice((task, home) in hinted)))
            entry: list[cp_model.LinearExprT] = []
            for previous in (home, *(other for other in own if possible[other, task])):
                arcs.append((previous, task, taken := self._choice((previous, task) in hinted)))
                change = int(problem.changeovers[previous, task]) // self.grain
                ended = free if previous == home else self._end(previous)
                model.add(self.start[task] >= ended + change).only_enforce_if(taken)
                self._comes_first(previous, task, taken)
                entry.append(change * taken)
            load += entry
            if problem.after_waiting:
                model.add(self.lead[task] >= cp_model.LinearExpr.sum(entry))
        model.add_circuit(arcs)
        model.add(cp_model.LinearExpr.sum(load) + free * (1 - idle) <= self.makespan)

    def _like_workers_in_order(self) -> None:
        """Of two workers who are alike, the first has the task with the lowest number."""
        for one, other in (pair for workers in self._alike for pair in pairwise(workers)):
            so_far = []
            for on in self.on:
                if one in on:
                    so_far.append(on[one])
                    self.model.add_bool_or([~on[other], *so_far])


def _interchangeable(problem: Problem) -> list[list[int]]:
    """Workers with the same skills, who also start at the same time and place."""
    sets: dict[object, list[int]] = {}
    for kind, workers in enumerate(structure.like_workers(problem)):
        for worker in workers:
            start = (problem.lane_free[worker], problem.changeovers[problem.tasks + worker].tobytes())
            sets.setdefault((kind, start), []).append(worker)
    return list(sets.values())


def _in_canonical_order(problem: Problem, solution: Solution, alike: list[list[int]]) -> Solution:
    renamed = np.arange(problem.lanes, dtype=np.uint32)
    owner = problem.slot_task[: len(solution.lane)]
    for workers in alike:
        renamed[sorted(workers, key=lambda w: owner[solution.lane == w].min(initial=problem.tasks))] = workers
    return Solution(solution.order, renamed[solution.lane])

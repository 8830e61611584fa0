"""The job as a PyJobShop model, solved by CP-SAT. PyJobShop's setup times are the while-waiting rule."""

from itertools import combinations, pairwise

import networkx
from ortools.sat.python import cp_model
from pyjobshop import Model, ProblemData, ScheduledTask, Solution
from pyjobshop.solvers.ortools import CPModel

import unfasten
from unfasten.problem.compiler import Compiled, compile_job
from unfasten.problem.decoder import decoded
from unfasten.problem.problem import Problem, listed, slots
from unfasten.solvers.exact.structure import grain
from unfasten.solvers.search.greedy import greedy

MOST_SETUP_TIMES = 2_000_000
"""Past this, building the model takes minutes and many gigabytes."""


def solve(job: unfasten.Job, seconds: float, threads: int) -> tuple[unfasten.Plan | None, list[tuple[float, float]]]:
    """The plan and its history. Building the model is not charged to the time."""
    compiled = compile_job(job)
    problem, unit = compiled.problem, grain(compiled.problem)
    if problem.changeovers.any() and problem.workers * problem.tasks**2 > MOST_SETUP_TIMES:
        return None, []
    data = _model(compiled, unit).data()
    model, history = CPModel(data), []
    _start_from_greedy(model, data, problem, unit)

    class Listener(cp_model.CpSolverSolutionCallback):
        def on_solution_callback(self) -> None:
            history.append((self.wall_time, self.objective_value * unit / 1000))

    # `CPModel.solve` does just this, but takes no callback.
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds, solver.parameters.num_workers = seconds, threads
    if problem.changeovers.any():
        solver.parameters.cp_model_probing_level = 0  # or presolving the routes takes the whole time
    if solver.solve(model.model, Listener()) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return None, []
    steps = [
        unfasten.Step(
            part=node.part.id,
            action=node.action,
            workers=[compiled.crew[at].name for at in task.resources if at < problem.workers],
            start=task.start * unit / 1000,
            end=task.end * unit / 1000,
        )
        for node, task in zip(compiled.nodes, model._convert_to_solution(solver).tasks, strict=True)
    ]
    return unfasten.Plan(makespan=max(step.end for step in steps), steps=steps), history


def _start_from_greedy(model: CPModel, data: ProblemData, problem: Problem, unit: int) -> None:
    """So that CP-SAT spends its time on better plans, not on finding one."""
    solution = greedy(problem)[0]
    ends, tasks, routes = decoded(problem, solution)[0].end.tolist(), [], {}
    for task in range(problem.tasks):
        team = set(solution.lane[slots(problem, task)][: problem.team[task]].tolist())
        mode = next(mode for mode in data.task2modes(task) if team <= set(data.modes[mode].resources))
        start = ends[task] - int(problem.duration[task])
        tasks.append(ScheduledTask(mode, data.modes[mode].resources, start // unit, ends[task] // unit))
    model.variables.warmstart(Solution(data, tasks))

    # It hints an arc from each task to every later one, which no route can have, so those hints are put right.
    for task in solution.order.tolist():
        for machine in tasks[task].resources:
            routes.setdefault(machine, []).append(task)
    hint = model.model.proto.solution_hint
    place = {variable: at for at, variable in enumerate(hint.vars)}
    for machine in data.machine_idcs:
        if (sequence := model.variables.sequence_vars[machine]).is_active:
            taken = set(pairwise([sequence.DUMMY, *routes.get(machine, ()), sequence.DUMMY]))
            for (first, second), arc in sequence.arcs.items():
                if first != second and arc.index in place:
                    hint.values[place[arc.index]] = int((first, second) in taken)


def _model(compiled: Compiled, unit: int) -> Model:
    """Workers are machines, a task has a mode for each team, and each clique of interfering parts is a machine."""
    problem, model = compiled.problem, Model()
    workers = [model.add_machine() for _ in range(problem.workers)]
    tasks = [model.add_task() for _ in range(problem.tasks)]
    extras: list[list[tuple[object, int]]] = [[] for _ in tasks]
    conflicts = networkx.Graph((a, b) for a in range(problem.tasks) for b in listed(problem.conflicts, a))
    for clique in networkx.find_cliques(conflicts):
        space = model.add_machine()
        for task in clique:
            extras[task].append((space, 0))
    resources, able = {}, [set() for _ in workers]
    for at, task in enumerate(tasks):
        pools, size = problem.slot_pool[slots(problem, at)].tolist(), int(problem.team[at])
        for pool in pools[size:]:
            if pool not in resources:
                resources[pool] = model.add_renewable(len(listed(problem.pools, pool)))
            extras[at].append((resources[pool], 1))
        for team in combinations(range(problem.workers), size):
            if problem.in_pool[pools[0], team].any():
                takes, demands = zip(*((workers[w], 0) for w in team), *extras[at], strict=True)
                model.add_mode(task, list(takes), int(problem.duration[at]) // unit, list(demands))
                for worker in team:
                    able[worker].add(at)
        for other in listed(problem.predecessors, at):
            model.add_end_before_start(tasks[other], task, int(problem.wait[other]) // unit)
    for worker, own in zip(workers, able, strict=True):
        for a, b in ((a, b) for a in own for b in own if a != b and problem.changeovers[a, b]):
            model.add_setup_time(worker, tasks[a], tasks[b], int(problem.changeovers[a, b]) // unit)
    model.set_objective(weight_makespan=1)
    return model

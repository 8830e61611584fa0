"""One search a core."""

import numpy as np

from unfasten.problem.decoder import decoded, solution_of
from unfasten.problem.problem import Problem
from unfasten.problem.rng import new_rng
from unfasten.solvers.base import Result, Run
from unfasten.solvers.search.anneal import anneal
from unfasten.solvers.search.greedy import greedy
from unfasten.solvers.search.workspace import BEST_MAKESPAN, new_workspace


def search(problem: Problem, run: Run) -> Result:
    solution, makespan = greedy(problem)
    schedule, _ = decoded(problem, solution)
    work = new_workspace(problem, schedule.memory, new_rng(run.seed))
    work.state[BEST_MAKESPAN] = makespan + 1
    tune = np.array([12, 0.3, 0.2, 3, 0.5, 0.2, 0.5, 10, 1, 0, 0.15, 0.15, 1, 0.3, 1, 1, 2, 0.2])
    scale = float(problem.duration.mean()) + 1
    for step in range(100):
        share = min(run.iterations or 50_000, 5_000_000 // problem.tasks) // 100 + 1
        anneal(problem, schedule, work, share, scale * 0.3 * 0.01 ** (step / 100), tune)
        run.report(min(makespan, int(work.state[BEST_MAKESPAN])))
        if run.over:
            break
    schedule.memory[:] = work.best
    return Result(solution_of(schedule), run.makespan)

"""What a planner wants to know about a plan."""

from dataclasses import dataclass

from unfasten.model import explain
from unfasten.model.check import refuse_broken
from unfasten.model.errors import InputError
from unfasten.model.job import Job
from unfasten.model.memory import uncollected
from unfasten.model.plan import Plan, Step, as_planned
from unfasten.model.timeline import Timeline
from unfasten.problem.compiler import compile_job
from unfasten.solvers import methods
from unfasten.solvers.base import Run
from unfasten.solvers.search.greedy import greedy
from unfasten.solvers.search.tournament import Search

_ITERATIONS_FOR_ONE_WORKER, _MOST_TASKS_TO_SEARCH = 15_000, 2000


@dataclass(frozen=True)
class Link:
    """A step of the critical chain, and why it starts no sooner."""

    step: Step
    reason: str


@dataclass(frozen=True)
class Summary:
    """Times are seconds. The two plans to compare with are None where there is no such plan."""

    workers: list[explain.WorkerTime]
    critical_chain: list[Link]
    one_worker_makespan: float | None
    """From a short search, for one worker who has every skill."""
    greedy_makespan: float | None
    """Whoever comes free takes the part that they can start soonest."""


@uncollected()
def summarize(job: Job, plan: Plan) -> Summary:
    """Where each worker's time goes, the critical chain, and two simpler plans to compare with."""
    job = as_planned(job, plan)
    refuse_broken(job, plan)
    timeline = Timeline(job, plan)
    chain = [Link(entry.step, explain.in_words(cause)) for entry, cause in explain.critical_chain(timeline)]
    methods.load("auto")
    facts = [step for step in plan.steps if step.status]
    dispatched = greedy(compile_job(job, facts, plan.now or 0, plan.absent).problem)[1] / 1000
    alone = None if facts or len(job.workers) == 1 else _one_worker(job)
    return Summary(explain.worker_times(timeline), chain, alone, max([dispatched, *(s.end for s in facts)]))


def _one_worker(job: Job) -> float | None:
    try:
        problem = compile_job(job.model_copy(update={"crew": 1, "clearance": 0, "interference": ()})).problem
    except InputError:  # a part takes a team
        return None
    if problem.tasks > _MOST_TASKS_TO_SEARCH:  # so few iterations would change next to nothing
        return greedy(problem)[1] / 1000
    search = Search(problem, Run())
    search.for_iterations(_ITERATIONS_FOR_ONE_WORKER)
    return search.best.makespan / 1000

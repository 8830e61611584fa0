"""The report page, with the one-worker plan that its training is scored against."""

from typing import Any

from unfasten.model import precedence
from unfasten.model.check import refuse_broken
from unfasten.model.job import Job
from unfasten.model.plan import Plan, Step, as_planned
from unfasten.report import page
from unfasten.report.page_data import page_data as _page_data
from unfasten.report.page_data import shifts

_OVERRUN = 30 * 24 * 3600


def page_data(job: Job, plan: Plan | None = None) -> dict[str, Any]:
    """What the report's charts and 3D view are drawn from, as JSON values. Its keys may change with any release.

    Without a plan, it shows the equipment alone: a step for every part, in an order that means nothing.
    """
    if plan is not None:
        job = as_planned(job, plan)
        refuse_broken(job, plan)
        # Work that runs late needs the calendar past the plan's end.
        return _page_data(job, plan) | ({"shifts": shifts(job, plan.makespan + _OVERRUN)} if job.calendar else {})
    job = job.model_copy(update={"targets": None, "reassemble": False, "crew": 1, "calendar": None})
    graph = precedence.needed_graph(job)
    tasks = precedence.tasks(job, {event: graph[event] for event in precedence.in_order(graph)})
    steps = [Step(part=id, workers=(), start=at, end=at) for at, (id, _) in enumerate(tasks)]
    return _page_data(job, Plan(makespan=len(steps), steps=steps))


def report_html(job: Job, plan: Plan) -> bytes:
    """The page for `plan`."""
    return page.report_html(job, plan, _one_worker_makespan(job, plan))


def _one_worker_makespan(job: Job, plan: Plan) -> float | None:
    from unfasten.analysis.summary import summarize
    from unfasten.solvers.solve import solve

    if len(job.workers) == 1 and plan.now is None:
        return plan.makespan
    if plan.now is None and all(job.part(step.part).workers == 1 for step in plan.steps):
        return summarize(job, plan).one_worker_makespan
    # A trainee does the whole job, and has help at hand where a part takes a team.
    parts = [part.model_copy(update={"workers": 1}) for part in job.parts]
    return solve(job.replace(crew=1, parts=parts, clearance=0, interference=()), iterations=5000, threads=1).makespan

"""The report page, with the one-worker plan that its training is scored against."""

from unfasten.analysis.summary import summarize
from unfasten.model.job import Job
from unfasten.model.plan import Plan
from unfasten.report import page


def report_html(job: Job, plan: Plan) -> bytes:
    """The page for `plan`."""
    return page.report_html(job, plan, _one_worker_makespan(job, plan))


def _one_worker_makespan(job: Job, plan: Plan) -> float | None:
    if len(job.workers) == 1 and plan.now is None:
        return plan.makespan
    if plan.now is None and all(job.part(step.part).workers == 1 for step in plan.steps):
        return summarize(job, plan).one_worker_makespan
    # A trainee does the whole job, and has help at hand where a part takes a team.
    from unfasten.solvers.solve import solve

    parts = [part.model_copy(update={"workers": 1}) for part in job.parts]
    return solve(job.replace(crew=1, parts=parts, clearance=0, interference=()), iterations=5000, threads=1).makespan

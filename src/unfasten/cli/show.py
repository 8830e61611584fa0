"""A plan as text: each worker's steps, then the summary, with the makespan last where the eye lands."""

import unfasten
from unfasten.analysis.summary import Summary
from unfasten.cli.text import plain, print_table
from unfasten.model.explain import hms

_MOST_STEPS = 2000
_MOST_LINKS = 40


def show_plan(job: unfasten.Job, plan: unfasten.Plan) -> None:
    summary = unfasten.summarize(job, plan)
    if job.name:
        print(plain(job.name), end="\n\n")
    if len(plan.steps) > _MOST_STEPS:
        print(f"{len(plan.steps):,} steps are too many to list here. Write them to a file with -o.\n")
    else:
        for worker in summary.workers:
            _show_steps(job, plan, worker.name)
    print("Where the time goes")
    print_table(
        ("worker", "working", "changing tools", "walking", "waiting"),
        ((w.name, *map(hms, (w.working, w.changing_tools, w.walking, w.waiting))) for w in summary.workers),
        right=(1, 2, 3, 4),
    )
    _show_chain(summary)
    _show_totals(plan, summary)


def step_name(step: unfasten.Step) -> str:
    return step.part if step.action == "remove" else f"{step.part} ({step.action})"


def _show_steps(job: unfasten.Job, plan: unfasten.Plan, worker: str) -> None:
    steps = [step for step in plan.steps if worker in step.workers]
    print(f"Worker {plain(worker)}{' (absent)' if worker in plan.absent else ''}{'' if steps else ': no steps'}")
    if steps:
        header = ("start", "end", "from", "to", "action", "part", "name", "tool", "with", "status")
        print_table(header, (_step_row(job, step, worker) for step in steps), right=(0, 1))
    print()


def _step_row(job: unfasten.Job, step: unfasten.Step, worker: str) -> tuple[str, ...]:
    part = job.part(step.part)
    dates = (f"{moment:%a %Y-%m-%d %H:%M}" if moment else "" for moment in (step.starts_at, step.ends_at))
    company = [*(name for name in step.workers if name != worker), *part.resources(step.action)]
    what = (step.action if job.reassemble else "", part.id, part.name or "", part.tool or "")
    return (hms(step.start), hms(step.end), *dates, *what, ", ".join(company), step.status or "")


def _show_chain(summary: Summary) -> None:
    names = [plain(step_name(link.step)) for link in summary.critical_chain]
    if len(names) > _MOST_LINKS:
        names[_MOST_LINKS // 2 : -_MOST_LINKS // 2] = [f"({len(names) - _MOST_LINKS} more)"]
    print("\nCritical chain (a delay to any of these delays the end)")
    line = " "
    for at, name in enumerate(names):
        if len(line) + len(name) > 76:
            print(line)
            line = " "
        line += f" {name} ->" if at < len(names) - 1 else f" {name}"
    print(line, end="\n\n")


def _show_totals(plan: unfasten.Plan, summary: Summary) -> None:
    for name, other in (("one worker", summary.one_worker_makespan), ("a greedy plan", summary.greedy_makespan)):
        if other:
            saved = other - plan.makespan
            verb = "saves" if saved >= 0 else "loses"
            print(f"Against {name} ({hms(other)}) it {verb} {hms(abs(saved))}, {abs(saved) / other:.1%}.")
    if plan.optimal:
        print("No plan is shorter: proven optimal, gap 0%.")
    elif plan.lower_bound is not None:
        print(f"No plan is shorter than {hms(plan.lower_bound)} (lower bound): gap {plan.gap:.1%}.")
    end = max((step.ends_at for step in plan.steps if step.ends_at), default=None)
    ending = f", ending {end:%a %Y-%m-%d %H:%M}" if end else ""
    print(f"Makespan {hms(plan.makespan)} ({plan.makespan:.3f} s){ending}")

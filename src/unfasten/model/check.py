"""The rules of a plan, stated plainly. Shares no code with the solvers, so that each tests the other."""

import weakref
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from unfasten.model import precedence
from unfasten.model.calendar import WallClock
from unfasten.model.errors import Fault, InputError, Suggester, quote
from unfasten.model.fields import Action
from unfasten.model.job import Job
from unfasten.model.memory import uncollected
from unfasten.model.plan import Plan, Step, as_planned
from unfasten.model.timeline import Timeline

TOLERANCE = 0.0025 + 1e-7
"""Seconds by which a time may be off, for plans that were rounded differently."""

_NOUNS: dict[Action, str] = {"remove": "removal", "service": "service", "refit": "refit"}
_last_passed: list[weakref.ref[object]] = []
"""Jobs and plans are immutable, so the very pair that has just passed need not be checked again for each output."""


@dataclass(frozen=True)
class Violation:
    """A broken rule: its short name, a sentence for the planner, and the ids of the parts involved."""

    rule: str
    message: str
    parts: tuple[str, ...] = ()

    def __str__(self) -> str:
        return self.message


@uncollected()
def check(job: Job, plan: Plan) -> list[Violation]:
    """Every rule that `plan` breaks. Steps marked done or running are facts, and break no rule of timing."""
    timeline = Timeline(as_planned(job, plan), plan)
    rules = (
        _each_task_once,
        _durations,
        _teams,
        _precedence,
        _one_task_at_a_time,
        _interference,
        _resources,
        _progress,
        _totals,
        _dates,
    )
    violations = [violation for rule in rules for violation in rule(timeline)]
    _last_passed[:] = () if violations else (weakref.ref(job), weakref.ref(plan))
    return violations


def refuse_broken(job: Job, plan: Plan) -> None:
    """Raise `InputError` unless `plan` keeps every rule of `job`."""
    if [id(known()) for known in _last_passed[:]] == [id(job), id(plan)]:
        return
    if violations := check(job, plan):
        heading = Fault("the plan does not fit the job, so it cannot be used:")
        raise InputError([heading, *(Fault(violation.message) for violation in violations)])


def describe(step: Step) -> str:
    return f"{_NOUNS[step.action]} of {quote(step.part)}"


def _s(seconds: float) -> str:
    return f"{seconds:.3f}".rstrip("0").rstrip(".") + " s"


def _broken(rule: str, step: Step, what: str, *others: Step) -> Violation:
    return Violation(rule, f"The {describe(step)} {what}.", tuple(s.part for s in (step, *others)))


def _each_task_once(timeline: Timeline) -> Iterator[Violation]:
    job, suggest = timeline.job, Suggester()
    needed = set(precedence.tasks(job, timeline.graph))
    planned = Counter((step.part, step.action) for step in timeline.plan.steps)
    for (id, action), step in {(s.part, s.action): s for s in timeline.plan.steps}.items():
        if id not in job._by_id:
            message = f"There is no part {quote(id)} in the job.{suggest(id, job._by_id)}"
            yield Violation("unknown-part", message, (id,))
        elif job.part(id).duration is None:
            yield _broken("not-needed", step, "is no task: a group without a duration is only a name")
        elif (id, action) not in needed and not step.status:
            why = "no target waits for it" if action == "remove" else "the job does not ask for it"
            yield _broken("not-needed", step, f"is not needed: {why}")
        if planned[id, action] > 1:
            yield _broken("duplicate", step, f"is planned {planned[id, action]} times, not once")
    for part in job.parts:
        for action, noun in _NOUNS.items():
            if (part.id, action) in needed and (part.id, action) not in planned:
                yield Violation("missing", f"The {noun} of {quote(part.id)} is missing.", (part.id,))


def _durations(timeline: Timeline) -> Iterator[Violation]:
    for entry in timeline.entries:
        step, seconds = entry.step, entry.part.seconds(entry.step.action)
        if step.start < -TOLERANCE:
            yield _broken("start", step, f"starts at {_s(step.start)}, before the job begins")
        took = step.end - step.start
        if took < -TOLERANCE or (not step.status and abs(took - seconds) > TOLERANCE):
            yield _broken("duration", step, f"lasts {_s(took)}, but its duration is {_s(seconds)}")


def _teams(timeline: Timeline) -> Iterator[Violation]:
    crew = {worker.name: worker for worker in timeline.job.workers}
    for entry in timeline.entries:
        step, skill = entry.step, entry.part.skill
        if step.status:
            continue
        strangers = [name for name in step.workers if name not in crew]
        for name in strangers:
            yield _broken("unknown-worker", step, f"is given to worker {quote(name)}, who is not in the crew")
        size = entry.part.team_size(step.action)
        if len(set(step.workers)) < len(step.workers):
            yield _broken("team", step, "names one worker twice")
        elif len(step.workers) != size:
            yield _broken("team", step, f"has a team of {len(step.workers)}, but takes {size}")
        if skill and not strangers and not any(crew[name].can(skill) for name in step.workers):
            yield _broken("skill", step, f"needs the skill {quote(skill)}, which nobody on it has")


def _precedence(timeline: Timeline) -> Iterator[Violation]:
    for entry in timeline.entries:
        step = entry.step
        if entry.blocker is None or step.status or entry.begin >= entry.free_at - TOLERANCE:
            continue
        blocker = entry.blocker.step
        if step.start < blocker.end - TOLERANCE:
            what = f"starts at {_s(step.start)}, before the {describe(blocker)} ends at {_s(blocker.end)}"
            yield _broken("precedence", step, what, blocker)
        elif step.start < entry.free_at - TOLERANCE:
            what = f"starts at {_s(step.start)}, but the wait after {quote(blocker.part)} lasts until"
            yield _broken("wait", step, f"{what} {_s(entry.free_at)}", blocker)
        else:
            what = (
                f"starts at {_s(step.start)}, but under after-waiting its changeover of {_s(entry.lead)}"
                f" begins only at {_s(entry.free_at)}, once the {describe(blocker)} has freed it"
            )
            yield _broken("changeover", step, what, blocker)


def _one_task_at_a_time(timeline: Timeline) -> Iterator[Violation]:
    for entry in timeline.entries:
        step = entry.step
        for change in entry.changeovers if not step.status else ():
            previous, who = change.previous.step, f"worker {quote(change.worker)}"
            gap = step.start - previous.end
            if gap < -TOLERANCE:
                what = f"overlaps the {describe(previous)}: {who} is busy until {_s(previous.end)}"
                yield _broken("overlap", step, what, previous)
            elif gap < change.seconds - TOLERANCE:
                what = f"leaves {who} {_s(gap)} for a changeover of {_s(change.seconds)}"
                yield _broken("changeover", step, f"{what} from {quote(previous.part)}", previous)


def _interference(timeline: Timeline) -> Iterator[Violation]:
    for first, second in timeline.interfering(margin=-TOLERANCE):
        if first.begin < second.step.end - TOLERANCE and not (first.step.status and second.step.status):
            what = f"overlaps the {describe(first.step)} at {_s(second.begin)}, and the two parts interfere"
            yield _broken("interference", second.step, what, first.step)


def _resources(timeline: Timeline) -> Iterator[Violation]:
    users: dict[str, list[Step]] = {name: [] for name in timeline.job.resources}
    for entry in timeline.entries:
        step = entry.step
        for name in entry.part.resources(step.action):
            users[name] = [other for other in users[name] if other.end > step.start + TOLERANCE]
            count = timeline.job.resources[name]
            holders = [other for other in users[name] if other.start < step.end - TOLERANCE]
            if len(holders) >= count and not step.status:
                names = ", ".join(quote(other.part) for other in holders[:5])
                what = f"needs the resource {quote(name)} at {_s(step.start)}, but all {count} of it"
                yield _broken("resource", step, f"{what} is in use for {names}", *holders[:5])
            users[name].append(step)


def _progress(timeline: Timeline) -> Iterator[Violation]:
    plan = timeline.plan
    for step in plan.steps:
        if step.status:
            if plan.now is not None and step.start > plan.now + TOLERANCE:
                yield _broken("progress", step, f"is marked {step.status}, but starts after {_s(plan.now)}")
            continue
        if plan.now is not None and step.start < plan.now - TOLERANCE:
            yield _broken("progress", step, f"starts at {_s(step.start)}, but it is {_s(plan.now)} already")
        for name in step.workers:
            if name in plan.absent:
                yield _broken("progress", step, f"is given to worker {quote(name)}, who is absent")


def _totals(timeline: Timeline) -> Iterator[Violation]:
    plan = timeline.plan
    end = max((step.end for step in plan.steps), default=0)
    if abs(plan.makespan - end) > TOLERANCE:
        yield Violation("makespan", f"The makespan is {_s(plan.makespan)}, but the last step ends at {_s(end)}.")
    if plan.lower_bound is not None and plan.lower_bound > end + TOLERANCE:
        yield Violation("bound", f"The lower bound, {_s(plan.lower_bound)}, is above the plan's own makespan.")
    elif plan.optimal and plan.lower_bound is not None and plan.lower_bound < plan.makespan - TOLERANCE:
        yield Violation("bound", "The plan is marked optimal, but its lower bound is below its makespan.")


def _dates(timeline: Timeline) -> Iterator[Violation]:
    if timeline.job.calendar is None:
        return
    clock = WallClock(timeline.job.calendar)
    for step in timeline.plan.steps:
        for moment, seconds in ((step.starts_at, step.start), (step.ends_at, step.end)):
            # Dates are often written to the second only.
            if moment is not None and abs(clock.working_seconds(moment) - seconds) > 1:
                what = f"is dated {moment:%Y-%m-%d %H:%M:%S}, which is not {_s(seconds)} of working time"
                yield _broken("calendar", step, what)

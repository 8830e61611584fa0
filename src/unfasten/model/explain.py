"""Why each step starts when it does, and where each worker's time goes."""

from dataclasses import dataclass
from typing import Literal

from unfasten.model.check import TOLERANCE
from unfasten.model.timeline import Changeover, Entry, Timeline


@dataclass(frozen=True)
class Cause:
    """What held a step up. `name` is the worker's or the resource's."""

    kind: Literal["start", "part", "wait", "worker", "interference", "resource", "fact", "now", "slack"]
    entry: Entry | None = None
    name: str | None = None


@dataclass(frozen=True)
class WorkerTime:
    """One worker's seconds from the start of the job to its end."""

    name: str
    working: float
    changing_tools: float
    walking: float
    waiting: float


def causes(timeline: Timeline) -> dict[Entry, Cause]:
    """For each step, the constraint that keeps it from starting sooner."""
    rank = {entry: at for at, entry in enumerate(timeline.entries)}
    crowded = {
        second: first
        for first, second in timeline.interfering(margin=TOLERANCE)
        if rank[first] < rank[second] and abs(first.step.end - second.begin) <= TOLERANCE
    }
    holders: dict[str, list[Entry]] = {name: [] for name in timeline.job.resources}
    found = {}
    for entry in timeline.entries:
        handed_over = []
        for name in entry.part.resources(entry.step.action):
            holders[name] = [e for e in holders[name] if e.step.end >= entry.step.start - TOLERANCE]
            if len(holders[name]) >= timeline.job.resources[name]:
                handed_over.append(Cause("resource", min(holders[name], key=lambda e: e.step.end), name))
            holders[name].append(entry)
        found[entry] = _cause(timeline, entry, crowded.get(entry), handed_over)
    return found


def _cause(timeline: Timeline, entry: Entry, neighbour: Entry | None, resources: list[Cause]) -> Cause:
    start = entry.step.start
    if entry.step.status:
        return Cause("fact")
    if entry.blocker and entry.free_at >= entry.begin - TOLERANCE:
        return Cause("wait" if entry.free_at > entry.blocker.step.end + TOLERANCE else "part", entry.blocker)
    for change in entry.changeovers:
        if change.previous.step.end + change.seconds >= start - TOLERANCE:
            return Cause("worker", change.previous, change.worker)
    if neighbour:
        return Cause("interference", neighbour)
    if resources:
        return resources[0]
    if start <= (timeline.plan.now or 0) + TOLERANCE:
        return Cause("now" if timeline.plan.now else "start")
    return Cause("slack")


def in_words(cause: Cause) -> str:
    other = cause.entry.step.part if cause.entry else ""
    return {
        "start": "starts the job",
        "part": f"blocked by {other}",
        "wait": f"the wait after {other}",
        "worker": f"worker {cause.name} comes from {other}",
        "interference": f"too close to {other}",
        "resource": f"{cause.name} in use for {other}",
        "fact": "has happened",
        "now": "starts at once",
        "slack": "could start sooner",
    }[cause.kind]


def critical_chain(timeline: Timeline) -> list[tuple[Entry, Cause]]:
    """The steps, first to last, each of which holds up the next, up to the end of the job."""
    why = causes(timeline)
    chain: dict[Entry, Cause] = {}
    entry = max(reversed(timeline.entries), key=lambda entry: entry.step.end, default=None)
    while entry is not None and entry not in chain:
        chain[entry] = why[entry]
        entry = why[entry].entry
    return list(chain.items())[::-1]


def changeover_span(timeline: Timeline, entry: Entry, change: Changeover) -> tuple[float, float]:
    """When a worker changes over: straight after their last step, or under after-waiting, just in time."""
    free = change.previous.step.end
    seconds = max(min(change.seconds, entry.step.start - free), 0)
    if timeline.job.changeover == "after-waiting":
        return entry.step.start - seconds, entry.step.start
    return free, free + seconds


def worker_times(timeline: Timeline) -> list[WorkerTime]:
    times = []
    for name, entries in timeline.by_worker.items():
        working = sum(entry.step.end - entry.step.start for entry in entries)
        changing = walking = 0.0
        for entry in entries:
            for change in entry.changeovers:
                if change.worker == name:
                    begin, end = changeover_span(timeline, entry, change)
                    changing += min(change.tool_change, end - begin)
                    walking += max(end - begin - change.tool_change, 0)
        waiting = max(timeline.plan.makespan - working - changing - walking, 0)
        times.append(WorkerTime(name, *(round(t, 3) for t in (working, changing, walking, waiting))))
    return times


def hms(seconds: float) -> str:
    """A time as h:mm:ss."""
    minutes, second = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{second:02}"

"""A plan laid beside its job: each step's changeovers, and when its part came free."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from unfasten.model import precedence
from unfasten.model.fields import milliseconds
from unfasten.model.job import Job
from unfasten.model.part import Part
from unfasten.model.plan import Plan, Step


@dataclass(eq=False)
class Changeover:
    """How one worker gets from their previous step to the next."""

    worker: str
    previous: "Entry"
    tool_change: float
    walk: float

    @property
    def seconds(self) -> float:
        return milliseconds(self.tool_change + self.walk) / 1000


@dataclass(eq=False)
class Entry:
    """A step with all that follows for it from the job."""

    step: Step
    part: Part
    changeovers: list[Changeover] = field(default_factory=list)
    lead: float = 0
    """The changeover that counts as part of the task: the team's longest under after-waiting, else none."""
    free_at: float = 0
    """When the last of its blockers was out of the way, waits included."""
    blocker: "Entry | None" = None
    """That last blocker."""

    @property
    def begin(self) -> float:
        """From when the task keeps others away from its part."""
        return self.step.start - self.lead


class Timeline:
    """The steps of a plan in the order of their start. Steps of unknown parts are left out.

    Steps that take no time and start together keep the order in which the plan lists them.
    """

    def __init__(self, job: Job, plan: Plan) -> None:
        self.job, self.plan = job, plan
        steps = sorted((s for s in plan.steps if s.part in job._by_id), key=lambda s: (s.start, s.end))
        self.entries = [Entry(step, job.part(step.part)) for step in steps]
        self.by_worker: dict[str, list[Entry]] = {worker.name: [] for worker in job.workers}
        # What has come off goes back on, even if the job no longer asks for its removal.
        already_off = [step.part for step in steps if step.status and job.reassemble]
        self.graph = precedence.needed_graph(job, also=already_off)
        self._link_workers()
        self._link_blockers()

    def _link_workers(self) -> None:
        for entry in self.entries:
            for worker in dict.fromkeys(entry.step.workers):
                own = self.by_worker.setdefault(worker, [])
                if own:
                    tool_change = self.job.tool_change_seconds(own[-1].part, entry.part)
                    walk = self.job.walk_seconds(own[-1].part, entry.part)
                    entry.changeovers.append(Changeover(worker, own[-1], tool_change, walk))
                own.append(entry)
            if self.job.changeover == "after-waiting" and not entry.step.status:
                entry.lead = max((change.seconds for change in entry.changeovers), default=0)

    def _link_blockers(self) -> None:
        entries: dict[precedence.Event, Entry] = {(e.step.part, e.step.action): e for e in self.entries}
        cleared: dict[precedence.Event, tuple[float, Entry | None]] = {}
        for event in precedence.in_order(self.graph):
            before = (cleared[other] for other in self.graph[event] if cleared[other][1])
            free_at, blocker = max(before, key=lambda pair: pair[0], default=(0.0, None))
            part = self.job.part(event[0])
            wait = milliseconds(part.wait) / 1000 if event[1] == "remove" else 0
            entry = entries.get(event) if part.duration is not None else None
            if entry is None:
                cleared[event] = (free_at + wait, blocker)
                continue
            entry.free_at, entry.blocker = free_at, blocker
            cleared[event] = (entry.step.end + wait, entry)
            # A step done out of turn does not excuse its followers from what it should have waited for.
            if entry.step.status and free_at > cleared[event][0]:
                cleared[event] = (free_at, blocker)

    def interfering(self, margin: float) -> Iterator[tuple[Entry, Entry]]:
        """Interfering steps, the earlier first, where the second begins before the first's end + margin."""
        listed = defaultdict(set)
        for a, b in precedence.listed_interference(self.job):
            listed[a].add(b)
            listed[b].add(a)
        clearance = self.job.clearance
        if not listed and not clearance:
            return
        active: list[Entry] = []
        at_the_equipment = (entry for entry in self.entries if entry.step.action != "service")
        for entry in sorted(at_the_equipment, key=lambda entry: (entry.begin, entry.step.end)):
            cutoff = entry.begin - margin
            active = [other for other in active if other.step.end > cutoff]
            here, partners = entry.part.position, listed.get(entry.part.id, ())
            for other in active:
                there = other.part.position
                close = here and there and math.dist(here, there) < clearance
                if (close or other.part.id in partners) and other.part is not entry.part:
                    yield other, entry
            active.append(entry)

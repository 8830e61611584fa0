"""What must come before what, as the job states it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from graphlib import TopologicalSorter
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from unfasten.model.fields import Action
    from unfasten.model.job import Job

Event = tuple[str, Literal["remove", "service", "refit", "open", "close"]]
"""A part's id and what happens to it.

A group also opens, once all that it waits for is off, and closes, once its members are back on. Those two
keep the graph as small as the job file, where every member times every blocker would not be.
"""


def removal_graph(job: Job) -> dict[Event, list[Event]]:
    """For each event of taking the whole equipment apart, the events that it directly waits for."""
    groups = {part.group for part in job.parts}
    graph: dict[Event, list[Event]] = defaultdict(list)
    for part in job.parts:
        first: Event = (part.id, "open" if part.id in groups else "remove")
        graph[first] += [(blocker, "remove") for blocker in part.after]
        if part.group is not None:
            graph[first].append((part.group, "open"))
            graph[part.group, "remove"].append((part.id, "remove"))
    return dict(graph)


def needed_graph(job: Job, also: Iterable[str] = ()) -> dict[Event, list[Event]]:
    """The events that reaching the targets takes, with services and refits if the job reassembles."""
    whole = removal_graph(job)
    pending: list[Event] = [(id, "remove") for id in (*(job.targets or job._by_id), *also)]
    graph: dict[Event, list[Event]] = {}
    while pending:
        event = pending.pop()
        if event not in graph:
            graph[event] = whole.get(event, [])
            pending += graph[event]
    return graph | _way_back(job, graph) if job.reassemble else graph


def _way_back(job: Job, removal: dict[Event, list[Event]]) -> dict[Event, list[Event]]:
    def undo(event: Event) -> Event:
        return (event[0], "refit" if event[1] == "remove" else "close")

    graph: dict[Event, list[Event]] = {undo(event): [] for event in removal}
    for event, blockers in removal.items():
        for blocker in blockers:
            graph[undo(blocker)].append(undo(event))
        id, what = event
        if what == "remove" and job.part(id).duration is not None:
            graph[id, "refit"].append(event)
            if job.part(id).service:
                graph[id, "service"] = [event]
                graph[id, "refit"].append((id, "service"))
    return graph


def in_order(graph: dict[Event, list[Event]]) -> Iterable[Event]:
    """The events, each after all that it waits for."""
    return TopologicalSorter(graph).static_order()


def tasks(job: Job, graph: dict[Event, list[Event]]) -> Iterator[tuple[str, Action]]:
    """The events that somebody has to do."""
    for id, what in graph:
        if what != "open" and what != "close" and job.part(id).duration is not None:
            yield id, what


def blockers(job: Job, graph: dict[Event, list[Event]], event: Event) -> dict[tuple[str, Action], float]:
    """The tasks that `event` directly waits for, seen through groups, each with the wait that follows it."""
    found: dict[tuple[str, Action], float] = {}
    pending = [(before, 0.0) for before in graph[event]]
    seen: dict[Event, float] = {}
    while pending:
        (id, what), wait = pending.pop()
        wait += job.part(id).wait if what == "remove" else 0
        if seen.get((id, what), -1) >= wait:
            continue
        seen[id, what] = wait
        if what != "open" and what != "close" and job.part(id).duration is not None:
            found[id, what] = wait
        else:
            pending += [(before, wait) for before in graph[id, what]]
    return found


def members(job: Job) -> dict[str, list[str]]:
    """For each group that is only a name, the parts inside it at any depth that are tasks."""
    inside: dict[str, list[str]] = defaultdict(list)
    for part in job.parts:
        group = part.group if part.duration is not None else None
        while group is not None:
            if job.part(group).duration is None:
                inside[group].append(part.id)
            group = job.part(group).group
    return inside


def listed_interference(job: Job) -> Iterator[tuple[str, str]]:
    """The job's interfering pairs, where a group that is only a name stands for its members."""
    inside = members(job) if job.interference else {}
    for one, other in job.interference:
        for a in inside.get(one, (one,)):
            yield from ((a, b) for b in inside.get(other, (other,)) if a != b)

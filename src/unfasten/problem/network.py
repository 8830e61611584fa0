"""A job's precedence as a network of tasks: targets selected, groups dissolved, refits added."""

import heapq
from collections.abc import Iterable
from dataclasses import dataclass, field

from unfasten.model.fields import Action, milliseconds
from unfasten.model.job import Job
from unfasten.model.part import Part

_MOST_EDGES_FOR_A_GROUP = 2500


@dataclass(eq=False)
class Node:
    """A task, or without an `action` a milestone."""

    part: Part
    action: Action | None
    wait: int = 0
    release: int = 0
    # Dictionaries, as sets whose order does not vary from run to run.
    before: dict["Node", None] = field(default_factory=dict)
    after: dict["Node", None] = field(default_factory=dict)


def build(job: Job, already_off: Iterable[str] = ()) -> list[Node]:
    """The nodes that the targets need. With `reassemble`, what is `already_off` goes back on too."""
    removal = {
        part.id: Node(part, None if part.duration is None else "remove", milliseconds(part.wait)) for part in job.parts
    }
    gate = {part.group: Node(job.part(part.group), None) for part in job.parts if part.group is not None}
    for part in job.parts:
        entry = gate.get(part.id, removal[part.id])
        for blocker in part.after:
            _link(removal[blocker], entry)
        if part.group is not None:
            _link(gate[part.group], entry)
            _link(removal[part.id], removal[part.group])

    wanted = [*(job.targets or removal), *(already_off if job.reassemble else ())]
    needed = _with_ancestors([removal[id] for id in wanted])
    nodes = [node for node in (*removal.values(), *gate.values()) if node in needed]
    for node in nodes:
        node.after = {other: None for other in node.after if other in needed}
    return nodes + _refits(nodes) if job.reassemble else nodes


def simplify(nodes: list[Node]) -> list[Node]:
    """The nodes in an order that keeps precedence, without the milestones that edges can replace."""
    kept = [node for node in _sorted(nodes) if node.action or not _dissolve(node)]
    # Dissolving a later milestone can leave an earlier one with nothing after it.
    return [node for node in reversed(kept) if node.action or node.after or not _dissolve(node)][::-1]


def _link(first: Node, second: Node) -> None:
    first.after[second] = second.before[first] = None


def _with_ancestors(pending: list[Node]) -> set[Node]:
    found = set(pending)
    while pending:
        fresh = [node for node in pending.pop().before if node not in found]
        found.update(fresh)
        pending += fresh
    return found


def _refits(removals: list[Node]) -> list[Node]:
    mirror = {node: Node(node.part, "refit" if node.action else None) for node in removals}
    services = []
    for node, refit in mirror.items():
        for blocker in node.before:
            _link(refit, mirror[blocker])
        if node.action and node.part.service:
            services.append(Node(node.part, "service"))
            _link(node, services[-1])
            _link(services[-1], refit)
        if node.action:
            _link(node, refit)
    return [*services, *mirror.values()]


def _dissolve(milestone: Node) -> bool:
    before, after = milestone.before, milestone.after
    many = len(before) * len(after) > max(_MOST_EDGES_FOR_A_GROUP, len(before) + len(after))
    if before and after and (milestone.wait or many):
        return False
    for first in before:
        del first.after[milestone]
    for second in after:
        del second.before[milestone]
        second.release = max(second.release, milestone.release + milestone.wait)
        for first in before:
            _link(first, second)
    return True


def _sorted(nodes: list[Node]) -> list[Node]:
    number = {node: at for at, node in enumerate(nodes)}
    blocked = [len(node.before) for node in nodes]
    free = [at for at, count in enumerate(blocked) if not count]
    order = []
    while free:
        order.append(nodes[heapq.heappop(free)])
        for node in order[-1].after:
            blocked[number[node]] -= 1
            if not blocked[number[node]]:
                heapq.heappush(free, number[node])
    return order

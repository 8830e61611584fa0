"""Faults between the values of a job: references, cycles, and work that nobody can do."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from typing import TYPE_CHECKING

from unfasten.model import limits, precedence
from unfasten.model.errors import Fault, KeyPath, Suggester, quote

if TYPE_CHECKING:
    from unfasten.model.job import Job

_TASK_KEYS = ("skill", "workers", "needs", "service", "refit", "duration_range")
_MOST_CYCLES = 10
_MOST_PAIRS = 20


def faults(job: Job) -> Iterator[Fault]:
    if not job.parts:
        yield Fault("the job is empty. List at least one part.", ("parts",))
        return
    suggest = Suggester()
    structure = [*_duplicates(job), *_unknown_ids(job, suggest), *_nesting(job)]
    yield from structure
    if not structure and (too_many := list(_interference_limit(job))):
        yield from too_many
        return
    if not any(fault.path[2:] in (("id",), ("group",)) for fault in structure):
        yield from _cycles(job)
    yield from _durations(job)
    yield from _distances(job)
    # Parts that stay in place need no tool, skill or resource.
    needed = set(job._by_id)
    if job.targets and not structure:
        needed = {id for id, _ in precedence.tasks(job, precedence.needed_graph(job))}
    rows = [row for row, part in enumerate(job.parts) if part.id in needed and part.duration is not None]
    yield from _tools(job, rows, suggest)
    yield from _crew(job, rows, suggest)
    yield from _resources(job, suggest)


def _duplicates(job: Job) -> Iterator[Fault]:
    seen = set()
    for row, part in enumerate(job.parts):
        if part.id in seen:
            yield Fault(f"duplicate id {quote(part.id)}. Give each part its own.", ("parts", row, "id"))
        seen.add(part.id)


def _unknown_ids(job: Job, suggest: Suggester) -> Iterator[Fault]:
    known = job._by_id

    def references() -> Iterator[tuple[str, KeyPath]]:
        for row, part in enumerate(job.parts):
            yield from ((id, ("parts", row, "after")) for id in part.after)
            if part.group is not None:
                yield part.group, ("parts", row, "group")
        yield from ((id, ("targets",)) for id in job.targets or ())
        for row, pair in enumerate(job.interference):
            yield from ((id, ("interference", row)) for id in pair)

    for id, path in references():
        if id not in known:
            cure = " A group is listed among the parts, with its id and no duration." * (path[-1] == "group")
            yield Fault(f"there is no part {quote(id)}.{suggest(id, known) or cure}", path)
    if job.targets == ():
        yield Fault("is empty. Name a part, or leave it out to remove every part.", ("targets",))


def _nesting(job: Job) -> Iterator[Fault]:
    known = job._by_id
    reported: set[str] = set()
    for row, part in enumerate(job.parts):
        chain = [part.id]
        while (group := known[chain[-1]].group) in known and len(chain) <= limits.GROUP_DEPTH + 1:
            if group in chain:
                circle = [*chain[chain.index(group) :], group]
                if group == part.id and group not in reported:
                    reported.update(circle)
                    message = f"these groups contain each other: {' -> '.join(circle)}."
                    yield Fault(message, ("parts", row, "group"))
                break
            chain.append(group)
        if len(chain) > limits.GROUP_DEPTH + 1:
            yield Fault(f"groups nest past the limit of {limits.GROUP_DEPTH} deep.", ("parts", row, "group"))
            return


def _cycles(job: Job) -> Iterator[Fault]:
    graph = precedence.removal_graph(job)
    for _ in range(_MOST_CYCLES):
        try:
            TopologicalSorter(graph).prepare()
            return
        except CycleError as error:
            events = error.args[1]
        ids = [id for id, _ in events]
        path: KeyPath = ("parts", list(job._by_id).index(ids[0]), "after")
        shown = ids if len(ids) <= 40 else [*ids[:20], "...", *ids[-20:]]
        message = f"these parts wait for each other, so none can start: {' -> '.join(shown)}."
        if any(job.part(id).group in ids for id in ids):
            message += " A group waits for its members, and they wait for whatever it waits for."
        yield Fault(message, path)
        for event in events:
            graph[event] = []


def _durations(job: Job) -> Iterator[Fault]:
    groups = {part.group for part in job.parts}
    for row, part in enumerate(job.parts):
        if part.duration is None and part.id not in groups:
            message = "is missing. Only a group, which has members, may go without one."
            yield Fault(message, ("parts", row, "duration"))
        elif part.duration is None:
            for key in _TASK_KEYS:
                if getattr(part, key) != type(part).model_fields[key].default:
                    message = "a group without a duration is only a name. Put this on its members."
                    yield Fault(message, ("parts", row, key))
        elif part.duration_range and not part.duration_range[0] <= part.duration <= part.duration_range[1]:
            message = f"must be [shortest, longest] with the duration, {part.duration:g}, between them."
            yield Fault(message, ("parts", row, "duration_range"))


def _distances(job: Job) -> Iterator[Fault]:
    axes = list(zip(*(part.position for part in job.parts if part.position), strict=True))
    if math.hypot(*(max(axis) - min(axis) for axis in axes)) / job.walking_speed > limits.SECONDS:
        yield Fault("a walk across the parts is past the limit of one year. Check positions and walking_speed.")


def _tools(job: Job, rows: list[int], suggest: Suggester) -> Iterator[Fault]:
    if (count := len({part.tool for part in job.parts} - {None})) > limits.TOOLS:
        yield Fault(f"{count:,} different tools is past the limit of {limits.TOOLS:,} tools.", ("parts",))
        return
    table = job.tool_change
    if not isinstance(table, dict):
        return
    first_use = {tool: row for row in reversed(rows) if (tool := job.parts[row].tool) is not None}
    listed = {*table, *(tool for changes in table.values() for tool in changes)}
    for tool, row in first_use.items():
        if tool not in listed and len(first_use) > 1:
            message = f"there is no tool {quote(tool)} in tool_change.{suggest(tool, listed)}"
            yield Fault(message, ("parts", row, "tool"))
    used = sorted(listed & first_use.keys())
    lacking = [(a, b) for a in used for b in used if a != b and b not in table.get(a, ())]
    for a, b in lacking[:_MOST_PAIRS]:
        yield Fault(f"there is no time for changing from {quote(a)} to {quote(b)}.", ("tool_change",))
    if len(lacking) > _MOST_PAIRS:
        yield Fault(f"{len(lacking) - _MOST_PAIRS:,} more pairs of tools have no time.", ("tool_change",))


def _crew(job: Job, rows: list[int], suggest: Suggester) -> Iterator[Fault]:
    crew = job.workers
    if not crew:
        yield Fault("is empty. List at least one worker.", ("crew",))
        return
    for name, count in Counter(worker.name for worker in crew).items():
        if count > 1:
            yield Fault(f"duplicate name {quote(name)}. Give each worker their own.", ("crew",))
    skills = {skill for worker in crew for skill in worker.skills or ()}
    anything_goes = any(worker.skills is None for worker in crew)
    for row in rows:
        part = job.parts[row]
        if part.skill is not None and part.skill not in skills and not anything_goes:
            message = f"nobody in the crew has the skill {quote(part.skill)}.{suggest(part.skill, skills)}"
            yield Fault(message, ("parts", row, "skill"))
        if part.workers > len(crew):
            message = f"takes a team of {part.workers}, but the crew is {len(crew)}."
            yield Fault(message, ("parts", row, "workers"))


def _resources(job: Job, suggest: Suggester) -> Iterator[Fault]:
    for row, part in enumerate(job.parts):
        for at, name in enumerate(part.needs):
            if name not in job.resources:
                hint = suggest(name, job.resources) or " List it under resources."
                yield Fault(f"there is no resource {quote(name)}.{hint}", ("parts", row, "needs"))
            elif name in part.needs[:at]:
                message = f"{quote(name)} is listed twice. A part takes one unit of each resource."
                yield Fault(message, ("parts", row, "needs"))


def _interference_limit(job: Job) -> Iterator[Fault]:
    limit = limits.INTERFERING_PAIRS
    inside = precedence.members(job) if job.interference else {}
    listed = sum(len(inside.get(a, (a,))) * len(inside.get(b, (b,))) for a, b in job.interference)
    if listed > limit:
        yield Fault(f"{listed:,} is past the limit of {limit:,} interfering pairs.", ("interference",))
    points = [part.position for part in job.parts if part.position and part.duration is not None]
    may_pass = job.clearance and math.comb(len(points), 2) + listed > limit >= listed
    if may_pass and _more_pairs_than(limit - listed, points, job.clearance):
        message = f"makes too many parts interfere, past the limit of {limit:,} interfering pairs."
        yield Fault(f"{message} Is it in metres?", ("clearance",))


def _more_pairs_than(most: int, points: list[tuple[float, float, float]], distance: float) -> bool:
    """Whether more than `most` pairs are within `distance`. Two bounds mostly spare the time of loading SciPy."""
    side = max(distance / 1.75, math.ulp(0))  # a cube's diagonal is then shorter than the distance
    cubes = Counter((x // side, y // side, z // side) for x, y, z in points)
    if sum(math.comb(count, 2) for cube, count in cubes.items() if math.isfinite(sum(cube))) > most:
        return True
    for axis in map(sorted, zip(*points, strict=True)):
        if sum(bisect_right(axis, value + distance) - at for at, value in enumerate(axis, 1)) <= most:
            return False
    from scipy.spatial import KDTree

    tree = KDTree(points)
    return bool((tree.count_neighbors(tree, math.nextafter(distance, 0)) - len(points)) // 2 > most)

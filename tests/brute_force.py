"""The shortest makespan by trying everything, straight from the rules. Shares no code with the package."""

import math
from itertools import combinations


def ms(seconds):
    return round(seconds * 1000)


def tasks_and_lags(job):
    """The tasks as (part, action), and for each, {task it waits for: milliseconds of wait after that}."""
    parts = {part.id: part for part in job.parts}

    def direct(id):
        found, owner = [p.id for p in job.parts if p.group == id], id
        while owner is not None:
            found += parts[owner].after
            owner = parts[owner].group
        return found

    def through_names(id):
        found = {}
        for other in direct(id):
            behind = {other: 0} if parts[other].duration is not None else through_names(other)
            for task, lag in behind.items():
                found[task] = max(found.get(task, 0), lag + ms(parts[other].wait))
        return found

    needed, pending = set(), list(job.targets or parts)
    while pending:
        if (id := pending.pop()) not in needed:
            needed.add(id)
            pending += direct(id)
    removed = sorted(id for id in needed if parts[id].duration is not None)
    lags = {(id, "remove"): {(other, "remove"): lag for other, lag in through_names(id).items()} for id in removed}
    for id in removed if job.reassemble else ():
        own = {(id, "remove"): ms(parts[id].wait)}
        lags[id, "refit"] = own | {(other, "refit"): 0 for other in removed if id in through_names(other)}
        if parts[id].service:
            lags[id, "service"] = own
            lags[id, "refit"][id, "service"] = 0
    return lags


def shortest(job, below=math.inf):
    """The least makespan in seconds, or `below` if no plan is shorter than that."""
    parts, lags = {part.id: part for part in job.parts}, tasks_and_lags(job)
    crew = [None] * job.crew if isinstance(job.crew, int) else [worker.skills for worker in job.crew]

    def inside(id, name):
        return id == name or (parts[name].duration is None and parts[id].group and within(parts[id].group, name))

    def within(group, name):
        return group == name or (parts[group].group is not None and within(parts[group].group, name))

    def interfere(one, other):
        a, b = parts[one[0]], parts[other[0]]
        close = a.position and b.position and math.dist(a.position, b.position) < job.clearance
        listed = any(inside(a.id, x) and inside(b.id, y) for pair in job.interference for x, y in (pair, pair[::-1]))
        return "service" not in (one[1], other[1]) and (close or listed)

    def changeover(a, b):
        seconds = math.dist(a.position, b.position) / job.walking_speed if a.position and b.position else 0
        if a.tool and b.tool and a.tool != b.tool:
            seconds += job.tool_change[a.tool][b.tool] if isinstance(job.tool_change, dict) else job.tool_change
        return ms(seconds)

    rivals = {task: [other for other in lags if interfere(task, other)] for task in lags}
    best = below if below == math.inf else ms(below)

    def extend(ends, workers, units, clock):
        nonlocal best
        if len(ends) == len(lags):
            best = max(ends.values())
        for task in lags:
            if task in ends or not lags[task].keys() <= ends.keys():
                continue
            part, service = parts[task[0]], task[1] == "service"
            seconds = {"remove": part.duration, "service": part.service, "refit": part.refit}[task[1]]
            needs = () if service else part.needs
            free = max([0, *(ends[t] + lag for t, lag in lags[task].items()), *(ends.get(t, 0) for t in rivals[task])])
            tried = set()
            for team in combinations(range(len(crew)), 1 if service else part.workers):
                likeness = tuple((crew[w], workers[w]) for w in team)
                if likeness in tried or not any(
                    not part.skill or crew[w] is None or part.skill in crew[w] for w in team
                ):
                    continue
                tried.add(likeness)
                changes = [changeover(parts[workers[w][1]], part) if workers[w][1] else 0 for w in team]
                start = max(
                    free + (max(changes) if job.changeover == "after-waiting" else 0),
                    *(workers[w][0] + change for w, change in zip(team, changes, strict=True)),
                    *(units[name][0] for name in needs),
                )
                end = start + ms(part.duration if seconds is None else seconds)
                # Every plan can be built in the order of its starts.
                if start >= clock and max([end, *ends.values()]) < best:
                    busy = [(end, part.id) if w in team else state for w, state in enumerate(workers)]
                    extend(ends | {task: end}, busy, units | {n: sorted([end, *units[n][1:]]) for n in needs}, start)

    extend({}, [(0, None)] * len(crew), {name: [0] * count for name, count in job.resources.items()}, 0)
    return best / 1000

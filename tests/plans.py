"""Valid plans without a solver, for tests of what is done with a plan."""

from unfasten import Plan, Step
from unfasten.model import precedence


def simple_plan(job):
    """One step at a time, the crew taking turns, with a pause long enough for any changeover and wait."""
    graph = precedence.needed_graph(job)
    tasks = set(precedence.tasks(job, graph))
    crew, last, steps, now = list(job.workers), {}, [], 0
    for id, action in (event for event in precedence.in_order(graph) if event in tasks):
        part = job.part(id)
        crew.append(crew.pop(0))
        team = sorted(crew, key=lambda worker: not worker.can(part.skill))[: part.team_size(action)]
        before = [last[worker.name] for worker in team if worker.name in last]
        now += max(precedence.blockers(job, graph, (id, action)).values(), default=0)
        now += max(
            (job.tool_change_seconds(other, part) + job.walk_seconds(other, part) for other in before), default=0
        )
        start, now = round(now, 3), round(now + part.seconds(action), 3)
        steps.append(Step(part=id, action=action, workers=[worker.name for worker in team], start=start, end=now))
        last |= {worker.name: part for worker in team}
    return Plan(makespan=now, steps=steps)

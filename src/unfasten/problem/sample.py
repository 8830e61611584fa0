"""A tiny problem on which kernels are called once, so that they are compiled before any clock starts."""

from unfasten.model.job import Job
from unfasten.problem.compiler import compile_job
from unfasten.problem.problem import Problem


def sample_problem() -> Problem:
    parts = [{"id": id, "duration": 2 + id, "tool": id % 2, "after": [0] if id > 2 else []} for id in range(5)]
    return compile_job(Job(parts=parts, tool_change=3)).problem

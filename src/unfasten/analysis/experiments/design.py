"""What an experiment consists of: its cases, its methods and its seeds."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from unfasten.analysis.experiments import paper
from unfasten.model.job import Job
from unfasten.model.version import __version__
from unfasten.problem.compiler import Compiled, compile_job
from unfasten.solvers.published.evolution import ITERATIONS, POPULATION, refuse_large_population

DEFAULT_METHOD = "auto"


@dataclass(frozen=True)
class Case:
    name: str
    """Unique in its experiment, and safe in a file's name, a table and a spreadsheet."""
    job: Job
    compiled: Compiled
    fingerprint: str
    population: int
    iterations: int
    in_paper: str | None
    """The name of the paper's case that this is, whichever file it came from."""


@dataclass(frozen=True)
class Design:
    number: int
    cases: Sequence[Case]
    runs: int
    seed: int
    """The first run's. Each further run has the next."""

    @property
    def methods(self) -> tuple[str, ...]:
        return (*paper.METHODS[self.number], DEFAULT_METHOD)

    @property
    def seeds(self) -> range:
        return range(self.seed, self.seed + self.runs)

    def settings(self) -> dict[str, Any]:
        """All that a run's result depends on. The number of runs is not among it."""
        settings = {"version": __version__, "experiment": self.number, "seed": self.seed}
        settings["jobs"] = ", ".join(sorted(case.name for case in self.cases))
        for case in self.cases:
            own = {"content": case.fingerprint, "population": case.population, "iterations": case.iterations}
            settings |= {f"{key} of {case.name}": value for key, value in own.items()}
        return settings


def cases_of(
    jobs: Sequence[Job], papers_jobs: Mapping[str, Job], population: int | None, iterations: int | None
) -> list[Case]:
    known = {_fingerprint(compile_job(job).problem): name for name, job in papers_jobs.items()}
    cases: list[Case] = []
    for job in jobs:
        compiled = compile_job(job)
        fingerprint = _fingerprint(compiled.problem)
        in_paper = known.get(fingerprint)
        usual = paper.SETTINGS[in_paper] if in_paper else (POPULATION, ITERATIONS)
        size, length = int(population or usual[0]), int(iterations or usual[1])
        refuse_large_population(size, compiled.problem.tasks)
        name = _name(job, {case.name.casefold() for case in cases})
        cases.append(Case(name, job, compiled, fingerprint, size, length, in_paper))
    return cases


def _name(job: Job, taken: set[str]) -> str:
    words = job._sources[0].stem if job._sources else job.name or ""
    name = stem = re.sub(r"[\W_]+", "-", words)[:50].strip("-") or "job"
    number = 1
    while name.casefold() in taken:
        number += 1
        name = f"{stem}-{number}"
    return name


def _fingerprint(value: object) -> str:
    """Of a problem, so that notes and the file's format do not count."""
    if isinstance(value, tuple):
        data = " ".join(map(_fingerprint, value)).encode()
    else:
        data = value.tobytes() if isinstance(value, np.ndarray) else repr(value).encode()
    return hashlib.sha256(data).hexdigest()[:16]

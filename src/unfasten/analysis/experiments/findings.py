"""The statistics of an experiment."""

from collections.abc import Sequence

import numpy as np
from scipy import stats

from unfasten.analysis.experiments import paper
from unfasten.analysis.experiments.design import DEFAULT_METHOD, Case, Design
from unfasten.analysis.experiments.trial import Outcome
from unfasten.model.plan import Plan
from unfasten.model.record import Record
from unfasten.problem.problem import Solution, indices
from unfasten.solvers.base import Result
from unfasten.solvers.solve import checked_plan

SIGNIFICANCE = 0.05


class Row(Record):
    """One method on one job. Times are seconds, and `rom` is a share of the runs."""

    method: str
    max: float
    min: float
    avg: float
    std: float | None = None
    rom: float
    t: float


class Comparison(Record):
    method: str
    against: str
    a12: float
    """Vargha and Delaney's effect size: the chance that a run of `method` is the shorter. A tie counts half."""
    p: float
    """Of the two-sided Mann-Whitney U test."""
    p_holm: float
    """The same, adjusted for the number of comparisons on this job."""
    better: str | None = None
    """The method that wins at the 5 % level."""


class JobFindings(Record):
    job: str
    in_paper: str | None = None
    population: int
    iterations: int
    reference: float
    """ROM counts the runs that are at most the tolerance above this."""
    rows: tuple[Row, ...]
    comparisons: tuple[Comparison, ...]
    best_dwoa_plan: Plan


class Findings(Record):
    experiment: int
    runs: int
    seed: int
    tolerance: float
    jobs: tuple[JobFindings, ...]


def by_method(design: Design, case: Case, outcomes: Sequence[Outcome]) -> dict[str, list[Outcome]]:
    return {name: [o for o in outcomes if (o.case, o.method) == (case.name, name)] for name in design.methods}


def findings_of(design: Design, outcomes: Sequence[Outcome], reference: float | None, tolerance: float) -> Findings:
    jobs = []
    for case in design.cases:
        runs = by_method(design, case, outcomes)
        makespans = {method: [run.makespan for run in own] for method, own in runs.items()}
        # Not the default method's best: that hangs on the clock, and so would every ROM.
        goal = reference or min(min(makespans[method]) for method in paper.METHODS[design.number])
        jobs.append(
            JobFindings(
                job=case.name,
                in_paper=case.in_paper,
                population=case.population,
                iterations=case.iterations,
                reference=goal,
                rows=[row_of(own, goal * (1 + tolerance)) for own in runs.values()],
                comparisons=compare(makespans, _pairs(design.number)),
                best_dwoa_plan=_plan_of(case, min(runs["dwoa"], key=lambda run: run.makespan)),
            )
        )
    return Findings(experiment=design.number, runs=design.runs, seed=design.seed, tolerance=tolerance, jobs=jobs)


def row_of(runs: Sequence[Outcome], enough: float) -> Row:
    makespans = np.array([run.makespan for run in runs])
    return Row(
        method=runs[0].method,
        max=float(makespans.max()),
        min=float(makespans.min()),
        avg=round(float(makespans.mean()), 6),
        std=round(float(makespans.std(ddof=1)), 6) if len(runs) > 1 else None,
        rom=float(np.mean(makespans <= round(enough, 6))),
        t=round(float(np.mean([run.seconds for run in runs])), 6),
    )


def compare(makespans: dict[str, list[float]], pairs: Sequence[tuple[str, str]]) -> list[Comparison]:
    tests = [_rank_test(makespans[method], makespans[against]) for method, against in pairs]
    comparisons = []
    for (method, against), (a12, p), holm in zip(pairs, tests, _holm([p for _, p in tests]), strict=True):
        better = None if holm >= SIGNIFICANCE else method if a12 > 0.5 else against
        comparisons.append(Comparison(method=method, against=against, a12=a12, p=p, p_holm=holm, better=better))
    return comparisons


def _pairs(number: int) -> list[tuple[str, str]]:
    each_operator = [("dwoa-rpx", "dwoa-b"), ("dwoa-hm", "dwoa-b")] if number == 2 else []
    rivals = [("dwoa", method) for method in paper.METHODS[number] if method != "dwoa"]
    return [*each_operator, *rivals, (DEFAULT_METHOD, "dwoa")]


def _rank_test(own: list[float], others: list[float]) -> tuple[float, float]:
    if len({*own, *others}) == 1:
        return 0.5, 1.0
    test = stats.mannwhitneyu(others, own, alternative="two-sided")
    return float(test.statistic) / (len(own) * len(others)), float(test.pvalue)


def _holm(values: list[float]) -> list[float]:
    order = np.argsort(values)
    adjusted = np.empty(len(values))
    adjusted[order] = np.maximum.accumulate(np.array(values)[order] * np.arange(len(values), 0, -1))
    return [min(float(value), 1.0) for value in adjusted]


def _plan_of(case: Case, run: Outcome) -> Plan:
    result = Result(Solution(indices(run.order), indices(run.lane)), round(run.makespan * 1000))
    return checked_plan(case.job, case.compiled, result, method=run.method, seed=run.seed)

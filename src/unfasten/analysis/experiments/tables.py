"""An experiment's findings in words and tables, for the terminal and as Markdown, and its runs as CSV."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from unfasten.analysis.experiments import paper
from unfasten.analysis.experiments.design import DEFAULT_METHOD, Design
from unfasten.analysis.experiments.findings import Findings, JobFindings
from unfasten.analysis.experiments.trial import Outcome
from unfasten.model.plan import Plan


class Table(NamedTuple):
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    right: Sequence[int] = ()
    """The columns that hold numbers."""


def title(findings: Findings) -> str:
    return f"Experiment {findings.experiment}: {paper.TITLES[findings.experiment]}"


def setting(findings: Findings, job: JobFindings) -> str:
    text = f"Runs: {findings.runs} from seed {findings.seed}. Population {job.population}, iterations {job.iterations}"
    if job.in_paper and (usual := paper.SETTINGS[job.in_paper]) != (job.population, job.iterations):
        text += f" (the paper: {usual[0]} and {usual[1]})"
    return f"{text}. ROM: runs at most {findings.tolerance * 100:g} % above {job.reference / 60:.3f} min."


def figures(job: JobFindings) -> Table:
    rows = []
    for row in job.rows:
        minutes = [f"{seconds / 60:.3f}" for seconds in (row.max, row.min, row.avg)]
        std = "-" if row.std is None else f"{row.std / 60:.4f}"
        cells = [row.method, *minutes, std, f"{row.rom:.0%}", f"{row.t:.3f}"]
        if job.in_paper:
            printed = paper.PRINTED[job.in_paper].get(row.method)
            cells += _printed_cells(printed) if printed else [""] * 6
        rows.append(cells)
    names = ["MAX", "MIN", "AVG", "STD", "ROM", "T"]
    header = ["Method", *names, *(["Paper: MAX", *names[1:]] if job.in_paper else [])]
    return Table(header, rows, range(1, len(header)))


def rank_tests(job: JobFindings) -> Table:
    rows = [
        [f"{c.method} against {c.against}", f"{c.a12:.2f}", f"{c.p:.2g}", f"{c.p_holm:.2g}", c.better or "neither"]
        for c in job.comparisons
    ]
    return Table(["Comparison", "A12", "p", "p (Holm)", "Better"], rows, (1, 2, 3))


def sequences(plan: Plan) -> dict[str, str]:
    """Each worker's parts in order."""
    steps: dict[str, list[str]] = {}
    for step in plan.steps:
        for worker in step.workers:
            steps.setdefault(worker, []).append(step.part + ("" if step.action == "remove" else f" ({step.action})"))
    return {worker: ", ".join(steps[worker]) for worker in sorted(steps, key=lambda name: (len(name), name))}


def best_run(job: JobFindings) -> str:
    return f"DWOA's best run has seed {job.best_dwoa_plan.seed} and takes {job.best_dwoa_plan.makespan / 60:.3f} min."


def notes(findings: Findings) -> Iterator[str]:
    yield "MAX, MIN, AVG and STD are makespans in minutes. T is the mean time of a run in seconds."
    yield f"{DEFAULT_METHOD} is the default method on one core, given the time that DWOA took with the same seed."
    yield "A12 is the chance that a run of the first method is the shorter; p is of a two-sided Mann-Whitney U test."
    if any(job.in_paper for job in findings.jobs):
        yield "The precedence graphs of the paper's cases are reconstructed, and may differ from its authors' own."
        yield "The paper's ROM counts runs at its own minimum. Its STDs with * are impossible for their printed range."


def markdown(findings: Findings, pictures: dict[str, list[str]]) -> str:
    """`pictures` are file names, by job."""
    blocks = [f"# {title(findings)}"]
    for job in findings.jobs:
        blocks += [f"## {job.job}", setting(findings, job), as_markdown(figures(job)), as_markdown(rank_tests(job))]
        if findings.experiment == 1:
            orders = Table(["Worker", "Sequence"], list(sequences(job.best_dwoa_plan).items()))
            blocks += [best_run(job), as_markdown(orders, escape=True)]
        blocks += [f"![{name.rpartition('.')[0]}]({name})" for name in pictures[job.job]]
    blocks += ["## Notes", "\n".join(f"- {note}" for note in notes(findings))]
    return "\n\n".join(blocks) + "\n"


def as_markdown(table: Table, escape: bool = False) -> str:
    rule = ["--:" if at in table.right else "---" for at in range(len(table.header))]
    rows = [[_escaped(cell) for cell in row] for row in table.rows] if escape else table.rows
    return "\n".join(f"| {' | '.join(row)} |" for row in (table.header, rule, *rows))


def runs_csv(design: Design, outcomes: Iterable[Outcome]) -> bytes:
    settings = {case.name: (case.population, case.iterations) for case in design.cases}
    rows = [
        (*run.key, *(("", "") if run.method == DEFAULT_METHOD else settings[run.case]), run.makespan, run.seconds)
        for run in outcomes
    ]
    return _csv(("job", "method", "seed", "population", "iterations", "makespan", "seconds"), rows)


def convergence_csv(outcomes: Iterable[Outcome]) -> bytes:
    rows = ((*run.key, *improvement) for run in outcomes for improvement in run.history)
    return _csv(("job", "method", "seed", "iteration", "seconds", "makespan"), rows)


def _csv(header: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows((header, *rows))
    # Excel needs the byte-order mark for other letters than ASCII. Scripts are better off without it.
    return text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig")


def _printed_cells(printed: paper.Printed) -> list[str]:
    std = f"{'' if printed.std_is_possible else '*'}{printed.std:.4f}"
    return [*(f"{minutes:#.4g}" for minutes in printed[:3]), std, f"{printed.rom}%", f"{printed.t:g}"]


def _escaped(text: str) -> str:
    text = "".join(c if c.isprintable() else " " for c in text)
    return re.sub(r"[<>&]", lambda m: f"&#{ord(m[0])};", re.sub(r"[\\`*_\[\]|~$]", r"\\\g<0>", text))

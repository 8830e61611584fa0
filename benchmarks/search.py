"""The default method against its targets: python benchmarks/search.py DATA [SECTION]..."""

import argparse
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from common import GENERATED, VALVES, above, publish, references, run_command

import unfasten

TESTS = Path(__file__).parent.parent / "tests"
Jobs = dict[str, tuple[Path, float]]
Rows = Iterator[tuple[str, str, str]]


def timed(call: Callable[..., Any], *arguments: Any, **settings: Any) -> tuple[Any, float]:
    began = time.perf_counter()
    return call(*arguments, **settings), time.perf_counter() - began


def quality(jobs: Jobs) -> Rows:
    overruns = []

    def makespans(name: str, seconds: float, seeds: int) -> list[float]:
        job = unfasten.read(jobs[name][0])
        runs = [timed(unfasten.solve, job, time_limit=seconds, seed=seed, threads=2) for seed in range(seeds)]
        overruns.extend((took - 1.05 * seconds, took, seconds) for _, took in runs)
        return sorted(plan.makespan for plan, _ in runs)

    for name in VALVES:
        found, reference = makespans(name, 2, 20), jobs[name][1]
        close = sum(makespan <= reference * 1.001 for makespan in found)
        yield f"{name}, 2 s", "19 of 20 seeds within 0.1 %", f"{close} of 20; worst {above(found[-1], reference)}"
        published = unfasten.read_plan(TESTS / "data" / f"{name}.published.json").makespan
        worst = makespans(name, 0.05, 20)[-1]
        yield f"{name}, 50 ms", "shorter than the published plan", f"worst of 20 seeds {above(worst, published)}"
    for name in GENERATED:
        seconds, seeds = (5, 3) if name.startswith("flanges") else (10, 10)
        found, reference = makespans(name, seconds, seeds), jobs[name][1]
        target = "at most +0.2 %" + ("; seeds within 1.5 %" if seeds == 10 else "")
        spread = f"{seeds} seeds, {above(found[0], reference)} to {above(found[-1], reference)}"
        yield f"{name}, {seconds} s", target, f"{spread}; within {found[-1] / found[0] - 1:.2%}"
    _, took, seconds = max(overruns)
    yield "time limit, in all those runs", "kept to 5 % + 0.2 s", f"closest: {took:.2f} s for {seconds} s"


def proofs(jobs: Jobs) -> Rows:
    for name in (*VALVES, *GENERATED):
        plan, took = timed(unfasten.solve, unfasten.read(jobs[name][0]), threads=2)
        target = "gap 10 %, a few seconds" if name in VALVES else "gap 25 %, a minute"
        yield f"{name}, no limit", target, f"gap {plan.gap:.1%}, {above(plan.makespan, jobs[name][1])}, {took:.1f} s"
    for name in VALVES:
        plan = unfasten.solve(unfasten.example(name), method="exact", time_limit=60, threads=2)
        yield f"{name}, exact, 60 s", "gap 5 %", f"gap {plan.gap:.2%}"


def small(_: Jobs) -> Rows:
    sys.path.insert(0, str(TESTS))
    from jobs import PLAIN, SITE, random_job

    def unordered(job: unfasten.Job) -> unfasten.Job:
        return job.replace(parts=[part.replace(after=()) for part in job.parts])

    kinds: dict[str, Callable[[int], unfasten.Job]] = {
        "the paper's model": lambda seed: random_job(seed, 12, PLAIN, crew=1 + seed % 4, targets=None),
        "no precedence": lambda seed: unordered(random_job(seed, 12, ("tools", "positions"), crew=1 + seed % 4)),
        "skills, teams, resources, waits": lambda seed: random_job(
            seed, 12, PLAIN + SITE[:-1], crew=1 + seed % 4, targets=None
        ),
        "those and reassemble": lambda seed: random_job(seed, 12, PLAIN + SITE, crew=1 + seed % 4, targets=None),
    }
    for kind, make in kinds.items():
        runs = [timed(unfasten.solve, make(seed), time_limit=5, threads=2) for seed in range(20)]
        proven, median = sum(plan.optimal for plan, _ in runs), statistics.median(took for _, took in runs)
        worst = f"; worst gap {max(plan.gap for plan, _ in runs):.1%}" if proven < 20 else ""
        yield f"12 random parts: {kind}", "proven in 5 s", f"{proven} of 20, median {median:.2f} s{worst}"


def commands(jobs: Jobs) -> Rows:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def median(*arguments: object) -> float:
            return statistics.median(run_command(*arguments)[0] for _ in range(5))

        yield "`--help`", "0.3 s", f"{median('--help'):.2f} s"
        main = (
            "plan",
            "example:working-seal",
            "--time-limit",
            1,
            "-o",
            folder / "plan.json",
            "-o",
            folder / "plan.svg",
        )
        warm = median(*main)
        yield "`plan` with JSON and SVG, beyond its search", "1.5 s", f"{warm - 1:.2f} s"
        bare = [sys.executable, "-c", "import numba, matplotlib.figure"]
        loading = statistics.median(timed(subprocess.check_call, bare)[1] for _ in range(5))
        yield "for scale: a Python that only imports Numba and Matplotlib", "", f"{loading:.2f} s"
        yield "compiling, on the first run", "40 s", f"{run_command(*main, cache=folder)[0] - warm:.0f} s"

        path, job = jobs["site-300"][0], unfasten.read(jobs["site-300"][0])
        plan = unfasten.solve(job, time_limit=5)
        unfasten.write(job, plan, folder / "site.json")
        whole = median("risk", path, folder / "site.json", "--spread", 0.2)
        yield (
            "`risk` on site-300",
            "1 s",
            f"{timed(unfasten.risk, job, plan, spread=0.2)[1]:.2f} s; command {whole:.2f} s",
        )
        now = plan.makespan / 4
        running = [
            {"part": s.part, "workers": s.workers, "start": s.start, "remaining": s.end - now + 300}
            for s in plan.steps
            if s.start < now < s.end
        ]
        progress = unfasten.Progress(
            now=now, done=[s for s in plan.steps if s.end <= now], running=running, absent=["W5"]
        )
        patient = unfasten.replan(job, plan, progress, time_limit=20).plan.makespan
        result, took = timed(unfasten.replan, job, plan, progress)
        found = result.plan.makespan
        versus = f"{above(found, result.carrying_on)} on carrying on, {above(found, patient)} on a 20 s search"
        yield "`replan` on site-300: a delay, a worker gone", "a good plan in 2 s", f"{took:.2f} s; {versus}"


if __name__ == "__main__":
    sections = {section.__name__: section for section in (quality, proofs, small, commands)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with references.csv")
    parser.add_argument("sections", nargs="*", default=list(sections), help=", ".join(sections))
    asked = parser.parse_args()
    unfasten.solve(unfasten.example("strainer"))  # compiles
    for section in asked.sections:
        publish(section, ("what", "target", "measured"), sections[section](references(asked.data)))

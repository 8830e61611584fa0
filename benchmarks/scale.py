"""Large generated jobs: python benchmarks/scale.py"""

import gc
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from common import above, publish, run_command
from generate import flanged_equipment

import unfasten
from unfasten.problem.compiler import compile_job


def stages(path: Path) -> dict[str, float]:
    """The best of five, in seconds."""
    job = unfasten.read(path)
    plan = unfasten.solve(job, iterations=1)
    calls = {
        "read": lambda: unfasten.read(path),
        "build": lambda: compile_job(job),
        "check": lambda: unfasten.check(job, plan),
        "write": lambda: unfasten.write(job, plan, path.with_suffix(".plan.json")),
    }
    best = dict.fromkeys(calls, float("inf"))
    for name, call in [*calls.items()] * 5:
        gc.collect()
        began = time.perf_counter()
        call()
        best[name] = min(best[name], time.perf_counter() - began)
    return best | {"all four": sum(best.values())}


def rows(folder: Path) -> Iterator[tuple[str, str, str]]:
    paths, output = {parts: folder / f"{parts}.json" for parts in (1000, 10_000, 50_000)}, folder / "plan.json"
    for parts, path in paths.items():
        unfasten.write_job(flanged_equipment(parts, 40), path)
    small, large = stages(paths[1000]), stages(paths[10_000])
    for name in small:
        growth = f"{small[name]:.3f} s to {large[name]:.3f} s: {large[name] / small[name]:.1f}-fold"
        yield f"{name}, from 1,000 to 10,000 parts", "15-fold", growth
    seconds, _ = run_command("plan", paths[10_000], "--time-limit", 0.01, "--json", "-o", output)
    yield "10,000 parts: a first plan, checked and written", "3 s", f"{seconds:.1f} s"
    for parts, limit, target in ((10_000, 60, "5 % below greedy, 1 GB"), (50_000, 20, "works")):
        seconds, megabytes = run_command("plan", paths[parts], "--time-limit", limit, "--json", "-o", output)
        plan = unfasten.read_plan(output)
        greedy = unfasten.summarize(unfasten.read(paths[parts]), plan).greedy_makespan
        found = f"{above(plan.makespan, greedy)}, gap {plan.gap:.1%}, {megabytes:.0f} MB, command {seconds:.1f} s"
        yield f"{parts:,} parts, {limit} s", target, found


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        publish("scale", ("what", "target", "measured"), rows(Path(folder)))

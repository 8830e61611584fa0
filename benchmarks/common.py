"""What the benchmarks share: the data folder, timing a command, and writing results into the docs."""

import csv
import os
import re
import subprocess
import sys
import time
from collections.abc import Iterable, Sequence
from pathlib import Path

DOCS = Path(__file__).parent.parent / "docs"
VALVES = ("bypass-pipes", "maintenance-seal", "working-seal")
GENERATED = ("flanges-100", "flanges-300", "flanges-1000", "site-60", "site-300")


def references(folder: Path) -> dict[str, tuple[Path, float]]:
    """By job name, its file and the makespan to reach, from `references.csv` in `folder`."""
    with (folder / "references.csv").open(encoding="utf-8") as file:
        return {Path(row["job"]).stem: (folder / row["job"], float(row["makespan"])) for row in csv.DictReader(file)}


def above(makespan: float, reference: float) -> str:
    return f"{makespan / reference - 1:+.2%}".replace("-0.00%", "+0.00%")


def run_command(*arguments: object, cache: Path | None = None) -> tuple[float, float]:
    """The seconds and the peak megabytes of one `unfasten` command, as a whole process. Needs a Unix."""
    environment = os.environ | ({"UNFASTEN_CACHE": str(cache)} if cache else {})
    began = time.perf_counter()
    command = [sys.executable, "-m", "unfasten", *map(str, arguments)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(f"{command} failed")
    return time.perf_counter() - began, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def publish(name: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print a table, and put it between the marks `<!-- name -->` and `<!-- end -->` in docs/benchmarks.md."""
    table = "".join(f"| {' | '.join(map(str, row))} |\n" for row in (header, ["---"] * len(header), *rows))
    print(table, flush=True)
    page = DOCS / "benchmarks.md"
    text = page.read_text(encoding="utf-8")
    text = re.sub(f"(?s)(?<=<!-- {name} -->\n).*?(?=<!-- end -->)", lambda _: table, text)
    page.write_text(text, encoding="utf-8", newline="\n")

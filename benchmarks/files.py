"""Reading a large workbook, and refusing files past each limit: python benchmarks/files.py

Each figure is the median of three runs of the whole command `unfasten check FILE`.
It needs a Unix, and LibreOffice for .xls and .ods.
"""

import json
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from common import measured
from generate import flanged_equipment

import unfasten

HEADER = ["ID", "Name", "Duration", "Tool", "X", "Y", "Z", "After"]
ONE = [{"id": "a", "duration": 1}]


def rows(count: int) -> Iterable[list[object]]:
    yield list(HEADER)
    yield from ([n, f"Bolt {n}", 30, "key", n % 37, n % 41, n % 43, n - 1] for n in range(1, count + 1))


def as_json(path: Path, **job: object) -> None:
    path.write_text(json.dumps({"parts": ONE} | job), encoding="utf-8")


def many_json(path: Path, count: int, **job: object) -> None:
    parts = [{"id": n, "duration": 30, "position": [n % 37, n % 41, n % 43]} for n in range(count)]
    as_json(path, parts=parts, **job)


def many_csv(path: Path, count: int) -> None:
    path.write_text("".join(",".join(map(str, row)) + "\n" for row in rows(count)), encoding="utf-8")


def workbook(path: Path, table: Iterable[list[object]], stray: bool = False) -> None:
    import xlsxwriter

    with xlsxwriter.Workbook(path, {"constant_memory": True}) as book:
        sheet = book.add_worksheet("Parts")
        for at, row in enumerate(table):
            sheet.write_row(at, 0, row)
        if stray:
            sheet.write("XFD1048576", "stray")


def bomb(path: Path) -> None:
    archive = zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1)
    with archive, archive.open("xl/worksheets/sheet1.xml", "w", force_zip64=True) as member:
        for _ in range(2048):
            member.write(b" " * 2**20)


def many_tasks(path: Path) -> None:
    tasks = (f"<Task><UID>{n}</UID><Duration>PT1H0M0S</Duration></Task>" for n in range(1, 50_002))
    path.write_text(f"<Project><Tasks>{''.join(tasks)}</Tasks></Project>", encoding="utf-8")


def many_pairs(path: Path) -> None:
    path.write_text(f'{{"parts": {json.dumps(ONE)}, "interference": [{"[1,2]," * 5_000_000}[1,2]]}}', encoding="utf-8")


def oversized(path: Path, size: int) -> None:
    with path.open("wb") as file:
        file.truncate(size + 1)


def large_workbook(path: Path) -> None:
    unfasten.write_job(flanged_equipment(10_000, 20), path.with_suffix(".xlsx"))
    saved_by_libreoffice(path)


def many_rows(path: Path, count: int) -> None:
    workbook(path.with_suffix(".xlsx"), rows(count))
    saved_by_libreoffice(path)


def crowded_workbook(path: Path) -> None:
    many_json(path.with_suffix(".json"), 10_000)
    crowded = unfasten.read(path.with_suffix(".json")).model_copy(update={"clearance": 99})  # not validated
    unfasten.write_job(crowded, path)


def saved_by_libreoffice(path: Path) -> None:
    if path.suffix != ".xlsx":
        profile = f"-env:UserInstallation={(path.parent / 'office').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", path.suffix[1:], f"{path.stem}.xlsx"]
        subprocess.run(command, cwd=path.parent, check=True, capture_output=True)


TOOLS = [{"id": n, "duration": 1, "tool": n} for n in range(1001)]
NESTED = [{"id": n, "duration": 1, "group": n - 1 if n else None} for n in range(52)]
# What the file is, its extension, how to make it, and words that its refusal must hold.
CASES: list[tuple[str, str, Callable[[Path], object], str | None]] = [
    *(("10,000 parts", suffix, large_workbook, None) for suffix in ("xlsx", "xls", "ods")),
    ("50,001 parts", "json", partial(many_json, count=50_001), "50,000 parts"),
    ("50,001 parts", "csv", partial(many_csv, count=50_001), "50,000 parts"),
    *(("50,001 parts", kind, partial(many_rows, count=50_001), "50,000 parts") for kind in ("xlsx", "xls", "ods")),
    ("50,001 parts", "xml", many_tasks, "50,000 parts"),
    ("200,000 parts", "xlsx", partial(many_rows, count=200_000), "50,000 parts"),
    ("80,000 parts", "ods", partial(many_rows, count=80_000), "50,000 parts"),
    ("450,000 parts", "json", partial(many_json, count=450_000), "50,000 parts"),
    ("2 million parts", "csv", partial(many_csv, count=2_000_000), "limit"),
    ("201 workers", "json", partial(as_json, crew=201), "200 workers"),
    ("1,001 tools", "json", partial(as_json, parts=TOOLS), "1,000 tools"),
    ("groups 51 deep", "json", partial(as_json, parts=NESTED), "50 deep"),
    ("5,000,001 pairs listed", "json", many_pairs, "5,000,000 interfering"),
    ("10,000 parts that all interfere", "xlsx", crowded_workbook, "5,000,000 inter"),
    ("50,000 parts that all interfere", "json", partial(many_json, count=50_000, clearance=99), "5,000,000 inter"),
    ("a time of two years", "json", partial(as_json, parts=[{"id": 1, "duration": 6.4e7}]), "one year"),
    ("brackets 100,000 deep", "json", lambda path: path.write_bytes(b"[" * 100_000 + b"]" * 100_000), "too deep"),
    ("over 100 MB", "json", partial(oversized, size=100 << 20), "100 MB"),
    ("2 GB when unpacked", "xlsx", bomb, "100 MB"),
    ("a stray cell at XFD1048576", "xlsx", partial(workbook, table=rows(2), stray=True), "XFD1048576"),
]


def main() -> None:
    print("| File | Format | Result | Seconds | MB |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for what, suffix, make, words in CASES:
            if suffix in ("xls", "ods") and not shutil.which("soffice"):
                continue
            make(path := Path(folder, f"job.{suffix}"))
            run = sorted((measured("check", path) for _ in range(3)), key=lambda run: run.seconds)[1]
            if run.status != (2 if words else 0) or (words or "") not in run.errors:
                sys.exit(f"{what}, {suffix}: status {run.status}, {run.errors}")
            result = "refused" if words else "read"
            print(f"| {what} | {suffix} | {result} | {run.seconds:.1f} | {run.megabytes:.0f} |", flush=True)


if __name__ == "__main__":
    main()

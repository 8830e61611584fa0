"""`unfasten import-cad`."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import unfasten
from unfasten.cli import options


def import_cad(
    model: Annotated[
        Path, Argument(metavar="MODEL", help="A STEP, GLB or glTF file, or a folder of STL or OBJ files.")
    ],
    output: options.Outputs = None,
    fixed: Annotated[
        list[str] | None, Option(metavar="NAME", help="What stays in place. May repeat. Default: the base.")
    ] = None,
    unit: Annotated[str | None, Option("--unit", metavar="UNIT", help="Of STL and OBJ: mm, cm, m, in or ft.")] = None,
    tolerance: Annotated[
        str | None, Option(metavar="LENGTH", help="Overlap to ignore, in metres or as 0.5mm. Default: by size.")
    ] = None,
    estimates: Annotated[Path | None, Option(metavar="TABLE", help="Your own table of tools and times.")] = None,
    update: Annotated[str | None, Option(metavar="JOB", help="An earlier import, whose edits are kept.")] = None,
    time_limit: Annotated[float | None, Option(metavar="S", help="Seconds allowed for reading a STEP file.")] = None,
    json: options.Json = False,
) -> None:
    """Make a job from a CAD assembly, with its shapes in a GLB beside it."""
    from unfasten.cli import outputs
    from unfasten.cli.text import plain

    if not output:
        raise unfasten.InputError("Name the job to write with -o, such as -o job.xlsx.")
    with _progress_bar() as on_progress:
        job = unfasten.import_cad(
            model,
            output,
            fixed=fixed or (),
            unit=unit,
            tolerance=tolerance,
            estimates=estimates,
            update=update,
            time_limit=time_limit,
            on_progress=on_progress,
        )
    from unfasten.cad.assembly import STAYS

    parts, written = [part for part in job.parts if part.node], [*output, output[0].with_name(str(job.model))]
    staying = [part.id for part in parts if part.notes == STAYS]
    unsettled = [part.id for part in job.parts if part.unsettled]
    if json:
        files = [str(path) for path in written]
        outputs.print_json({"written": files, "count": len(parts), "fixed": staying, "unsettled": unsettled})
        return
    groups = len({part.group for part in parts} - {None})
    print(plain(f"Parts: {len(parts):,}, groups: {groups:,}, unsettled: {len(unsettled):,}."))
    if staying:
        print(plain(f"Stays in place: {', '.join(staying)}.{'' if fixed else ' Choose otherwise with --fixed.'}"))
    if guessed := sum(bool(part.estimated) for part in parts):
        print(f"The tool or the duration of {guessed:,} parts is an estimate. Edit them in the job.")
    outputs.conclude(written, [], quiet=False)


@contextmanager
def _progress_bar() -> Iterator[Callable[[str, float], None]]:
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeElapsedColumn

    columns = ("{task.description}", BarColumn(), TaskProgressColumn(), TimeElapsedColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()) as bar:
        task = bar.add_task("Starting", total=1)
        yield lambda stage, share: bar.update(task, description=stage, completed=share)

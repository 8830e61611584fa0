"""Arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

JobFile = Annotated[str, Argument(metavar="JOB", help="A job file, or example:NAME.", show_default=False)]
PlanFile = Annotated[Path, Argument(metavar="PLAN", help="A plan saved as JSON.", show_default=False)]
Outputs = Annotated[
    list[Path] | None,
    Option("--output", "-o", metavar="FILE", help="A file to write; its extension picks the format. May repeat."),
]
Json = Annotated[bool, Option("--json", help="Print the result as JSON, and nothing else.")]
Crew = Annotated[int | None, Option(metavar="N", help="This many workers, each with every skill.")]
Targets = Annotated[list[str] | None, Option("--target", metavar="ID", help="A part to reach. May repeat.")]
Changeover = Annotated[str | None, Option(metavar="RULE", help="while-waiting or after-waiting.")]
TimeLimit = Annotated[float | None, Option(metavar="S", help="Seconds to search. Default: until it stops improving.")]
Iterations = Annotated[int | None, Option(metavar="N", help="Stop after this many, for a repeatable result.")]
Seed = Annotated[int, Option(metavar="N", help="The seed of the random numbers.")]
Threads = Annotated[int | None, Option(metavar="N", help="Searches side by side. Default: one for each core.")]
Scheduler = Annotated[str | None, Option(metavar="ADDRESS", help="Run on this Dask cluster.")]

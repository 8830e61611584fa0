"""Jobs, plans and progress from files."""

from os import PathLike
from pathlib import Path
from typing import Any

from unfasten.formats import json_file
from unfasten.model.errors import InputError, quote, suggest
from unfasten.model.job import Job
from unfasten.model.plan import Overrides, Plan
from unfasten.model.progress import Progress

_EXAMPLES = Path(__file__).parent.parent / "examples"
_PREFIX = "example:"


def example_names() -> list[str]:
    return sorted(path.stem for path in _EXAMPLES.glob("*.json"))


def example(name: str) -> Job:
    """A built-in job, such as `"working-seal"`."""
    return read(_PREFIX + name)


def read(source: str | PathLike[str], **overrides: Any) -> Job:
    """The job in a file, or `"example:NAME"`.

    `overrides` replace keys of the file, as the command line's options do, and plans record them: `crew`,
    `targets`, `changeover`, `tool_change`, `clearance`, `walking_speed` and `reassemble`.
    """
    changes = Overrides(**overrides).to_data()
    path = _locate(str(source))
    if path.suffix.lower() != ".json" and path.is_file():
        raise InputError(f"{path}: a job is read from a .json file, not from {quote(path.suffix)}.")
    data = json_file.load(path)
    if isinstance(data, dict) and "steps" in data and "parts" not in data:
        raise InputError(f"{path}: this is a plan, not a job. The job comes first.")
    job = Job.from_data(data | changes if isinstance(data, dict) else data, str(source))
    job._sources, job._overridden = (path.resolve(),), frozenset(changes)
    return job


def read_plan(path: str | PathLike[str]) -> Plan:
    """The plan in a JSON file."""
    data = json_file.load(Path(path))
    if isinstance(data, dict) and "parts" in data and "steps" not in data:
        raise InputError(f"{path}: this is a job, not a plan.")
    return Plan.from_data(data, str(path))


def read_progress(path: str | PathLike[str], job: Job) -> Progress:
    """The progress in a file."""
    return Progress.from_data(json_file.load(Path(path)), str(path))


def _locate(source: str) -> Path:
    names = example_names()
    if not source.startswith(_PREFIX):
        if source in names and not Path(source).exists():
            raise InputError(f"{source}: there is no such file. Did you mean {_PREFIX}{source}?")
        return Path(source)
    name = source.removeprefix(_PREFIX)
    if name not in names:
        raise InputError(f"There is no example {quote(name)}.{suggest(name, names)} There are: {', '.join(names)}.")
    return _EXAMPLES / f"{name}.json"

"""A job: the equipment, the crew, and what is to be reached."""

import math
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Discriminator, Field, PrivateAttr, Tag, ValidationError

from unfasten.model import limits, validation
from unfasten.model.calendar import Calendar
from unfasten.model.errors import Fault
from unfasten.model.fields import Amount, Axis, ChangeoverRule, Count, Headcount, Name, Seconds, Speed, Text
from unfasten.model.part import Part, Worker
from unfasten.model.record import Record

_ONE_OR_MANY = Discriminator(lambda value: "[many]" if isinstance(value, list | tuple | dict) else "[one]")
Crew = Annotated[Annotated[Headcount, Tag("[one]")] | Annotated[tuple[Worker, ...], Tag("[many]")], _ONE_OR_MANY]
ToolChange = Annotated[
    Annotated[Seconds, Tag("[one]")] | Annotated[dict[Name, dict[Name, Seconds]], Tag("[many]")], _ONE_OR_MANY
]


class Job(Record):
    """What there is to take apart, and who does it. Seconds and metres throughout."""

    format: Literal[1] = 1
    name: Text | None = None
    notes: Text | None = None
    crew: Crew = Field(2, description="A count, or named workers.")
    targets: tuple[Name, ...] | None = Field(None, description="The ids to reach. Left out: every part.")
    walking_speed: Speed = Field(0.8, description="Metres a second.")
    clearance: Amount = Field(0, description="Parts closer than this are never worked on at once.")
    changeover: ChangeoverRule = "while-waiting"
    reassemble: bool = Field(False, description="Plan the whole repair: remove, service, refit.")
    resources: dict[Name, Count] = Field({}, description="How many there are of each, such as a crane.")
    calendar: Calendar | None = None
    model: Name | None = Field(None, description="A 3D model (GLB), relative to the job file.")
    up: Axis | None = Field(None, description="The axis that points up in 3D views. Left out: it is guessed.")
    tool_change: ToolChange = Field(0, description="Seconds for any change, or {from: {to: seconds}}.")
    interference: tuple[tuple[Name, Name], ...] = Field((), description="Pairs never worked on at once.")
    parts: tuple[Part, ...]

    _keys_inside: ClassVar = {"parts": Part, "crew": Worker, "calendar": Calendar}
    _sources: tuple[Path, ...] = PrivateAttr(())
    """The files that it was read from, its own first. None of them is ever written to."""
    _overridden: frozenset[str] = PrivateAttr(frozenset())
    """The keys that options set in place of the file, which a plan must record."""

    @cached_property
    def _by_id(self) -> dict[str, Part]:
        return {part.id: part for part in self.parts}

    def __eq__(self, other: object) -> bool:
        """Jobs are equal by their content, whichever file they came from."""
        return isinstance(other, Job) and self._values() == other._values()

    def part(self, id: str) -> Part:
        return self._by_id[id]

    @property
    def workers(self) -> tuple[Worker, ...]:
        return Worker.numbered(self.crew) if isinstance(self.crew, int) else self.crew

    def tool_change_seconds(self, previous: Part, following: Part) -> float:
        if previous.tool is None or following.tool is None:
            return 0
        if isinstance(self.tool_change, dict):
            return self.tool_change.get(previous.tool, {}).get(following.tool, 0)
        return self.tool_change if previous.tool != following.tool else 0

    def walk_seconds(self, previous: Part, following: Part) -> float:
        if previous.position is None or following.position is None:
            return 0
        return math.dist(previous.position, following.position) / self.walking_speed

    def replace(self, **changes: Any) -> Self:
        """A validated copy with some keys changed: `job.replace(crew=3)`."""
        copy = super().replace(**changes)
        copy._sources, copy._overridden = self._sources, self._overridden
        return copy

    @classmethod
    def _size_faults(cls, data: dict[str, Any]) -> Iterator[Fault]:
        for key, limit, what in (
            ("parts", limits.PARTS, "parts"),
            ("crew", limits.WORKERS, "workers"),
            ("tool_change", limits.TOOLS, "tools"),
            ("interference", limits.INTERFERING_PAIRS, "interfering pairs"),
        ):
            if isinstance(value := data.get(key), list | tuple | dict) and len(value) > limit:
                yield Fault(f"{len(value):,} is past the limit of {limit:,} {what}.", (key,))

    def _faults(self) -> Iterator[Fault]:
        return validation.faults(self)

    @classmethod
    def _faults_beside(cls, data: dict[str, Any], malformed: list[Fault]) -> list[Fault]:
        parts = data.get("parts")
        if not isinstance(parts, list | tuple) or not all(isinstance(p, dict | Part) for p in parts):
            return []
        bad_keys = {fault.path[0] for fault in malformed if fault.path}
        bad_cells = {fault.path[1:3] for fault in malformed if fault.path[:1] == ("parts",)}
        sound = {k: v for k, v in data.items() if k in cls.model_fields and k not in bad_keys}
        sound["parts"] = [
            {k: v for k, v in dict(part).items() if k in Part.model_fields and (row, k) not in bad_cells}
            for row, part in enumerate(parts)
        ]
        if "crew" in bad_keys:
            sound["crew"] = limits.WORKERS
        try:
            job = cls.model_validate(sound)
        except ValidationError:
            return []

        def follows_from_a_dropped_value(fault: Fault) -> bool:
            if fault.path[2:] == ("needs",):
                return "resources" in bad_keys
            mistyped_key = fault.path[2:] == ("duration",) and fault.path[1:2] in bad_cells
            return fault.path[:1] == ("parts",) and (mistyped_key or fault.path[1:3] in bad_cells)

        return [fault for fault in validation.faults(job) if not follows_from_a_dropped_value(fault)]

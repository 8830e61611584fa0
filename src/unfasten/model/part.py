"""The entries of a job: parts and workers."""

from typing import ClassVar, Self

from pydantic import Field, field_validator

from unfasten.model.fields import Action, Headcount, Name, Seconds, Text, Vector
from unfasten.model.record import Record


class Estimate(Record):
    """What was guessed for a part. A value counts as a guess for as long as the part still has it."""

    duration: Seconds | None = None
    tool: Name | None = None


class Part(Record):
    """A part to remove, or a group of parts."""

    id: Name
    name: Text | None = None
    duration: Seconds | None = Field(None, description="Seconds to remove it. Left out only for a group.")
    tool: Name | None = None
    position: Vector | None = Field(None, description="Metres.")
    after: tuple[Name, ...] = Field((), description="The ids that must be off first.")
    group: Name | None = Field(None, description="The id of the group that it belongs to.")
    skill: Name | None = None
    workers: Headcount = Field(1, description="How many people work on it at once.")
    needs: tuple[Name, ...] = Field((), description="The resources that it occupies, one unit of each.")
    wait: Seconds = Field(0, description="Seconds after its removal before what depends on it may start.")
    service: Seconds | None = Field(None, description="With reassemble: seconds of repair.")
    refit: Seconds | None = Field(None, description="With reassemble: seconds to refit, if not duration.")
    duration_range: tuple[Seconds, Seconds] | None = Field(None, description="Shortest and longest.")
    node: Name | None = Field(None, description="Its node in the 3D model.")
    direction: Vector | None = Field(None, description="The unit vector along which it comes off.")
    notes: Text | None = None
    estimate: Estimate | None = Field(None, description="The duration and tool, as far as they were guessed.")
    unsettled: Text | None = Field(None, description="A question that the planner has yet to settle.")

    _keys_inside: ClassVar = {"estimate": Estimate}

    @field_validator("direction")
    @classmethod
    def _points_somewhere(cls, direction: tuple[float, float, float]) -> tuple[float, float, float]:
        if not any(direction):
            raise ValueError("must not be [0, 0, 0]")
        return direction

    @property
    def label(self) -> str:
        """The id, with the name if there is one."""
        return f"{self.id} {self.name}" if self.name and self.name.casefold() != self.id.casefold() else self.id

    @property
    def estimated(self) -> tuple[str, ...]:
        """The keys whose values are still guesses."""
        guesses = self.estimate._values() if self.estimate else {}
        return tuple(key for key, guess in guesses.items() if guess is not None and guess == getattr(self, key))

    def seconds(self, action: Action) -> float:
        """The hands-on time of an action on this part."""
        if action == "service":
            return self.service or 0
        return self.refit if action == "refit" and self.refit is not None else self.duration or 0

    def team_size(self, action: Action) -> int:
        return 1 if action == "service" else self.workers

    def resources(self, action: Action) -> tuple[str, ...]:
        return () if action == "service" else self.needs


class Worker(Record):
    """A member of the crew."""

    name: Name
    skills: tuple[Name, ...] | None = Field(None, description="Left out: all skills. Empty: none.")

    def can(self, skill: str | None) -> bool:
        return skill is None or self.skills is None or skill in self.skills

    @classmethod
    def numbered(cls, count: int) -> tuple[Self, ...]:
        return tuple(cls(name=str(number)) for number in range(1, count + 1))

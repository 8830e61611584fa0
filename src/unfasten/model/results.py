"""The answers of `crew_sizes` and `risk`. Times are seconds."""

from dataclasses import dataclass
from typing import Literal

from unfasten.model.fields import Action
from unfasten.model.plan import Plan


@dataclass(frozen=True)
class CrewSize:
    size: int
    workers: list[str]
    makespan: float
    labour_hours: float
    """Everybody's time on site: the size times the makespan."""
    utilisation: float
    """The share of that time with hands on a part."""
    plan: Plan


@dataclass(frozen=True)
class Addition:
    """One more of a trade or of a resource, for the job's own crew."""

    kind: Literal["trade", "resource"]
    name: str
    makespan: float
    gain: float
    """The share of the makespan that it saves."""


@dataclass(frozen=True)
class CrewStudy:
    sizes: list[CrewSize]
    too_small: list[int]
    """The sizes asked for that cannot do the job."""
    recommended: int | None
    """The size past which no larger one studied gains 2 % a person. None if the largest still does."""
    additions: list[Addition]
    """The best first."""


@dataclass(frozen=True)
class Driver:
    part: str
    action: Action
    critical: float
    """The share of the runs in which it lay on the chain that decided the end."""
    correlation: float
    """Between its duration and the makespan."""


@dataclass(frozen=True)
class Risk:
    makespan: float
    p50: float
    p80: float
    p90: float
    mean: float
    on_time: float
    """The share of the runs that took no longer than the plan."""
    runs: int
    spread: float
    seed: int
    histogram: list[int]
    bin_edges: list[float]
    drivers: list[Driver]
    """The steps that most often decide the end, the most often first."""

"""The straight pulls that a part might come off by."""

from dataclasses import dataclass, field

import numpy as np

from unfasten.cad.axes import axes_near, distinct, dominant
from unfasten.cad.fasteners import Fasteners
from unfasten.cad.solid import Floats, lengths, unit
from unfasten.cad.space import Space


@dataclass(eq=False)
class Pull:
    """What stands in the way is found only as it is asked for: one blocker is enough to rule a pull out for now."""

    part: int
    direction: Floats
    fasteners: Fasteners
    untested: list[int]
    travel: float = np.inf
    found: set[int] = field(default_factory=set)

    def is_blocked_by(self, present: set[int]) -> bool:
        if not self.found.isdisjoint(present):
            return True
        return any(self.hits(other) for other in [other for other in self.untested if other in present])

    def blockers(self, among: set[int]) -> set[int]:
        for other in [other for other in self.untested if other in among]:
            self.hits(other)
        return self.found & among

    def hits(self, other: int) -> bool:
        if other in self.untested:
            self.untested.remove(other)
            if self.fasteners.blocks(self.part, other, self.direction, self.travel):
                self.found.add(other)
        return other in self.found


def candidates(space: Space, fasteners: Fasteners, part: int, world: list[Floats]) -> list[Pull]:
    """Along its own axes, its contacts and the world's axes. Of equals, that away from its seat comes first."""
    directions = fasteners.directions(part)
    pressing = _pressing(space, part)
    if directions is None:
        shared = [*_contact_lines(space, part), *world]
        lines = distinct([*space.axes[part], *shared]) or [space.reference]
        directions = [way for line in lines for way in (line, -line)]
        directions.sort(
            key=lambda way: (all(abs(way @ line) < 0.999 for line in shared), round(float(way @ pressing), 1))
        )
    return [Pull(part, way, fasteners, space.ahead(part, way)) for way in directions]


def further(space: Space, tried: list[Pull]) -> list[Pull]:
    """Pulls for a part that the usual ones do not free.

    A fastener need only go until it is loose: a nut between two flanges has no more room than that. Any other part
    may follow the shapes around it.
    """
    part, fasteners = tried[0].part, tried[0].fasteners
    if fasteners.directions(part):
        ways = [(pull.direction, fasteners.travel_to_clear(part, pull.direction)) for pull in tried]
    else:
        solid, known = space.solids[part], distinct(pull.direction for pull in tried)
        around = [other for other in space.near(part, solid.radius) if _are_close(space, part, other)]
        lines = [line for other in around for line in axes_near(space.solids[other], solid.centre, 1.31 * solid.radius)]
        lines += [line for line in (_pressing(space, part),) if line.any()]
        ways = [(way, np.inf) for line in distinct([*known, *lines])[len(known) :][:12] for way in (line, -line)]
    return [Pull(part, way, fasteners, space.ahead(part, way), travel) for way, travel in ways]


def _are_close(space: Space, part: int, other: int) -> bool:
    points, normals, _ = space.samples[part]
    gaps = space.targets[other].cast(points[:200], normals[:200])[0]
    return other in space.touching[part] or bool(gaps.min() < 0.31 * space.solids[part].radius)


def _pressing(space: Space, part: int) -> Floats:
    """The mean of the normals where it touches others."""
    normals = [contact.normals for contact in space.contacts[part].values()]
    total = np.concatenate([np.zeros((1, 3)), *normals]).mean(axis=0)
    return unit(total) if lengths(total) > 0.05 else np.zeros(3)


def _contact_lines(space: Space, part: int) -> list[Floats]:
    """The normals of flat contacts, and the line along which a round or grooved one slides."""
    weighed = []
    for other in sorted(space.touching[part]):
        normals = space.bearing(part, other)[1]
        if len(normals) < 4:
            continue
        lines = dominant(normals, np.ones(len(normals)), 0.25, most=2)
        spread, axes = np.linalg.eigh(normals.T @ normals / len(normals))
        if spread[0] < 1e-4 and spread[1] > 0.02:
            lines.append(axes[:, 0])
        weighed += [(len(normals), line) for line in lines]
    return distinct(line for _, line in sorted(weighed, key=lambda pair: -pair[0]))[:8]

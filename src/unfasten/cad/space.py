"""The assembly in space: which solids touch, and what a straight pull would hit."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from unfasten.cad.axes import own_axes
from unfasten.cad.solid import Floats, Solid, dots, frame, lengths, unit
from unfasten.cad.surface import ON_FACES, Target, sample

_CORNERS = np.array([[x, y, z] for x in (0, 1) for y in (0, 1) for z in (0, 1)])
_RING = np.array([[np.cos(turn), np.sin(turn)] for turn in np.radians([0, 180, 90, 270, 45, 225, 135, 315])])
_FIRST_FEW = 48


@dataclass(frozen=True)
class Contact:
    """How one solid's surface meets another solid."""

    points: Floats
    normals: Floats
    """Its own normals where it touches, each standing for `share` of area."""
    share: float
    sunk: Floats
    """For each of its samples, how deep it lies in the other."""
    ways_out: Floats
    """For the samples inside the other, the shortest move that takes each out."""


class Space:
    """Solids are known by their place in the list."""

    def __init__(self, solids: list[Solid], tolerance: float, tick: Callable[[], None]) -> None:
        self.solids, self.tolerance = solids, tolerance
        # Probes need some orientation. This one turns with the model, and is parallel to nothing in it.
        a, b, c = solids[0].vertices[solids[0].faces[np.argmax(solids[0].areas > 0.31 * solids[0].areas.max())]]
        axes = frame(unit(b - a), unit(c - a))
        self.reference = unit(np.array([0.37, 0.59, 0.71])) @ axes
        self.samples, self.targets, self.axes, self._boxes = [], [], [], []
        for solid in solids:
            self.samples.append(sample(solid))
            self.axes.append(own_axes(solid))
            self.targets.append(Target(solid, frame(self.reference, axes[0])))
            self._boxes.append(self._box(solid, self.axes[-1]))
            tick()
        self._corners = np.array([np.where(_CORNERS, high, low) @ axes for axes, low, high in self._boxes])
        self.contacts: list[dict[int, Contact]] = [{} for _ in solids]
        self.touching: list[set[int]] = [set() for _ in solids]
        self.twins: set[tuple[int, int]] = set()
        for part in range(len(solids)):
            self._find_contacts(part)
            tick()

    def _box(self, solid: Solid, lines: list[Floats]) -> tuple[Floats, Floats, Floats]:
        axes = frame(lines[0], lines[1] if len(lines) > 1 else self.reference) if lines else solid.principal[1]
        local = solid.vertices @ axes.T
        return axes, local.min(axis=0), local.max(axis=0)

    def near(self, part: int, margin: float) -> list[int]:
        """The solids that may come within `margin` of this one."""
        axes, low, high = self._boxes[part]
        corners = self._corners @ axes.T
        close = (corners.min(axis=1) < high + margin).all(axis=1) & (corners.max(axis=1) > low - margin).all(axis=1)
        return [int(other) for other in np.flatnonzero(close) if other != part]

    def _find_contacts(self, part: int) -> None:
        points, normals, on_face = self.samples[part]
        reach = 2 * self.tolerance
        for other in self.near(part, reach):
            if self._coincide(part, other):
                self.twins.add((part, other))
                continue
            axes, low, high = self._boxes[other]
            local = points @ axes.T
            close = np.flatnonzero(((local > low - reach) & (local < high + reach)).all(axis=1))
            if not len(close):
                continue
            gap, facing = self.targets[other].cast(points[close] - reach / 2 * normals[close], normals[close])
            # Only a point whose ray meets the back of a face can be inside. A second ray makes up for a gap.
            back, behind = self.targets[other].cast(points[close] - reach / 2 * normals[close], -normals[close])
            leaving = np.isfinite(gap) & (dots(facing, normals[close]) > 0)
            leaving |= np.isfinite(back) & (dots(behind, normals[close]) < 0)
            depth, way_out = self.targets[other].depth(points[close[leaving]], normals[close[leaving]])
            sunk = np.zeros(len(points), np.float32)
            sunk[close[leaving]] = depth
            touches = (gap < 1.5 * reach) | (sunk[close] > 0)
            if touches.any():
                flat = close[touches & on_face[close]]
                share = self.solids[part].area / ON_FACES
                ways_out = (way_out * depth[:, None])[depth > 0]
                self.contacts[part][other] = Contact(points[flat], normals[flat], share, sunk, ways_out)  # type: ignore[arg-type]
                self.touching[part].add(other)
                self.touching[other].add(part)

    def _coincide(self, part: int, other: int) -> bool:
        one, two = self.solids[part], self.solids[other]
        if one.faces.shape != two.faces.shape or lengths(one.centre - two.centre) > self.tolerance:
            return False
        return bool(np.abs(one.vertices[one.faces] - two.vertices[two.faces]).max() < self.tolerance / 10)

    def bearing(self, part: int, other: int) -> tuple[Floats, Floats]:
        """Where the two touch, and the normals there that point at `other`, as seen by the finer samples."""
        ours, theirs = self.contacts[part].get(other), self.contacts[other].get(part)
        if theirs and len(theirs.points) > (len(ours.points) if ours else 0):
            return theirs.points, -theirs.normals
        return (ours.points, ours.normals) if ours else (np.empty((0, 3)), np.empty((0, 3)))

    def ahead(self, part: int, direction: Floats) -> list[int]:
        """The solids that a pull might hit, those that it touches first."""
        axes = frame(direction, self._boxes[part][0][0] + 1e-5 * self._boxes[part][0][1])
        own, corners = self.solids[part].vertices @ axes.T, self._corners @ axes.T
        low, high = own.min(axis=0), own.max(axis=0)
        high[2] = np.inf
        found = np.flatnonzero(((corners.min(axis=1) < high) & (corners.max(axis=1) > low)).all(axis=1))
        others = (int(other) for other in found if other != part and (part, int(other)) not in self.twins)
        return sorted(others, key=lambda other: other not in self.touching[part])

    def blocks(self, part: int, other: int, direction: Floats, travel: float = np.inf) -> bool:
        """Whether pulling `part` drives it into `other` by more than the tolerance and the overlap they began with."""
        axes = frame(direction, self.reference)
        overlap = np.concatenate(
            [np.zeros((1, 3))]
            + [found.ways_out for a, b in ((part, other), (other, part)) if (found := self.contacts[a].get(b))]
        )
        sideways = float(lengths(overlap @ axes[:2].T).max())
        slack, deepest = self.slack(part, other), float(lengths(overlap).max())
        for mover, obstacle, pull in ((part, other, axes), (other, part, -axes)):
            points, normals, _ = self.samples[mover]
            contact = self.contacts[mover].get(obstacle)
            if contact and (sunk := contact.sunk > slack / 2).any():
                if self._digs_in(points[sunk], normals[sunk], obstacle, pull[2], deepest + slack, travel):
                    return True
                points, normals = points[~sunk], normals[~sunk]
            if self.strikes(points, normals, obstacle, pull, slack, slack + sideways, travel):
                return True
        return False

    def slack(self, part: int, other: int) -> float:
        """The tolerance, but never so much that two thin parts would pass through each other."""
        thicker = max(self.solids[part].thickness, self.solids[other].thickness)
        return min(self.tolerance, max(0.3 * thicker, self.tolerance / 20))

    def strikes(
        self, points: Floats, normals: Floats, obstacle: int, axes: Floats, lead: float, width: float, travel: float
    ) -> bool:
        """Whether some point, moving along the last of `axes`, hits the obstacle squarely.

        It does if its ray hits, and so do the rays all round it at a distance of `width`. A point that only slides
        along a face has a ray beside it that goes free.
        """
        direction, corners, local = axes[2], self._corners[obstacle] @ axes.T, points @ axes.T
        low, high = corners.min(axis=0), corners.max(axis=0)
        x, y, z = local.T
        chosen = np.flatnonzero((x > low[0]) & (x < high[0]) & (y > low[1]) & (y < high[1]) & (z < high[2]))
        for batch in (chosen[:_FIRST_FEW], chosen[_FIRST_FEW:]):
            origins = points[batch] + lead * direction
            inward = -unit(normals[batch] - np.outer(normals[batch] @ direction, direction) + 1e-4 * axes[0])
            # The ray towards the point's own material goes first: it is the one that a sliding fit lets through.
            for offset in (None, np.zeros(3), *(_RING @ axes[:2])):
                if not len(origins):
                    break
                beside = origins + width * (inward if offset is None else offset)
                origins = origins[self.targets[obstacle].cast(beside, direction)[0] < travel]
            if len(origins):
                return True
        return False

    def _digs_in(
        self, points: Floats, normals: Floats, obstacle: int, direction: Floats, allowed: float, travel: float
    ) -> bool:
        """Whether points that start inside the obstacle get deeper than `allowed` on their way out of it."""
        points, normals = points[:200], normals[:200]
        way = np.minimum(self.targets[obstacle].cast(points, direction)[0], travel)
        known = np.isfinite(way)
        for share in (0.5, 0.25, 0.75):
            moved = points[known] + np.outer(share * way[known], direction)
            if (self.targets[obstacle].depth(moved, normals[known])[0] > allowed).any():
                return True
        return False

"""The directions that a shape suggests. None depends on how the model is turned."""

from collections.abc import Iterable

import numpy as np

from unfasten.cad.solid import Floats, Solid, dots, lengths, unit

_SAME = np.cos(np.radians(0.25))
_MOST_TRIED = 24


def dominant(vectors: Floats, weights: Floats, share: float, most: int = 4) -> list[Floats]:
    """The lines along which at least `share` of the weight points, heaviest first.

    Equals are taken together or not at all: no facet of a cylinder is better than the next.
    """
    total, found = float(weights.sum()), list[tuple[float, Floats]]()
    if total <= 0:
        return []
    # A line with much of the weight cannot be missed by even steps through it.
    steps = np.searchsorted(np.cumsum(weights), (np.arange(_MOST_TRIED * 2) + 0.618) / (_MOST_TRIED * 2) * total)
    seeds = vectors[np.unique(steps)]
    cosines = seeds @ vectors.T
    pulls = np.where(np.abs(cosines) > _SAME, np.sign(cosines), 0) * weights
    sums, lines = np.abs(pulls).sum(axis=1), unit(pulls @ vectors)
    for seed in np.argsort(-np.round(sums / total, 5), kind="stable"):
        if sums[seed] > 0.9871 * share * total and all(abs(line @ lines[seed]) < _SAME for _, line in found):
            found.append((sums[seed], lines[seed]))
    while len(found) > most:
        dropped = found[most][0]
        found = [(weight, line) for weight, line in found if weight > 1.031 * dropped]
    return [_sharpened(line, vectors, weights) for _, line in found]


def _sharpened(line: Floats, vectors: Floats, weights: Floats) -> Floats:
    """The median of the vectors near the line. Their mean is tilted by the odd sliver of a triangle."""
    near = np.abs(vectors @ line) > _SAME
    vectors, weights = vectors[near] * np.sign(vectors[near] @ line)[:, None], weights[near]
    for _ in range(12 if near.any() else 0):
        line = unit(weights / (lengths(vectors - line) + 1e-7) @ vectors)
    return line


def own_axes(solid: Solid) -> list[Floats]:
    """The axes of its cylinders and edges, the normals of its flats, and its distinct axes of inertia."""
    ends, sides = solid.creases
    edges = solid.vertices[ends[:, 1]] - solid.vertices[ends[:, 0]]
    bend = lengths(solid.normals[sides[:, 0]] - solid.normals[sides[:, 1]])
    lines = distinct([*dominant(unit(edges), lengths(edges) * bend, 0.06), *dominant(solid.normals, solid.areas, 0.09)])
    variances, axes = solid.principal
    apart = np.diff(variances) > 0.05 * variances[1:]
    for axis, alone in zip(axes, (apart[0], apart.all(), apart[1]), strict=True):
        if alone and all(abs(axis @ line) < 0.996 for line in lines):
            lines.append(axis)
    return lines


def axes_near(solid: Solid, centre: Floats, reach: float) -> list[Floats]:
    """The lines of the solid's edges that pass within `reach` of a point: the run of a bore or a groove there."""
    start, end = solid.vertices[solid.creases[0].T]
    along, length = unit(end - start), lengths(end - start)
    nearest = start + along * np.clip(dots(centre - start, along), 0, length)[:, None]
    close = lengths(nearest - centre) < reach
    return dominant(along[close], length[close], 0.1, most=3)


def assembly_axes(solids: list[Solid], own: list[list[Floats]]) -> list[Floats]:
    """The world's axes as the designer had them: those that the parts share, the large ones counting most."""
    lines = np.array([line for lines in own for line in lines]).reshape(-1, 3)
    weights = np.array([solid.area for solid, lines in zip(solids, own, strict=True) for _ in lines])
    shared = dominant(lines, weights, 0.05, most=5)
    if not shared:
        return _between_centres(solids)
    square = [np.cross(shared[0], line) for line in shared[1:] if abs(shared[0] @ line) < 0.01]
    return distinct([*shared, *(unit(line) for line in square[:1])])


def _between_centres(solids: list[Solid]) -> list[Floats]:
    steps = unit(np.array([solid.centre - solids[0].centre for solid in solids[1:]]))
    return dominant(steps, np.ones(len(steps)), 0.01, most=3)


def distinct(lines: Iterable[Floats]) -> list[Floats]:
    kept: list[Floats] = []
    for line in lines:
        if all(abs(line @ other) < _SAME for other in kept):
            kept.append(line)
    return kept

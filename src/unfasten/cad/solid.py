"""One placed solid of an assembly, and what can be measured on it alone."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]
Colour = tuple[int, int, int]


@dataclass(eq=False)
class Solid:
    """Triangles in metres, in the assembly's frame. Those that meet share their vertices."""

    name: str
    vertices: Floats
    faces: Indices
    colour: Colour | None = None
    assembly: tuple[str, ...] = ()
    """The names of the subassemblies that hold it, outermost first."""

    @cached_property
    def _spans(self) -> Floats:
        a, b, c = self.vertices[self.faces.T]
        return np.cross(b - a, c - a)

    @cached_property
    def areas(self) -> Floats:
        return lengths(self._spans) / 2

    @cached_property
    def area(self) -> float:
        return float(self.areas.sum())

    @cached_property
    def centre(self) -> Floats:
        """The centroid of the surface, which an open mesh has too."""
        return np.asarray(self.areas @ self.vertices[self.faces].mean(axis=1) / self.area)

    @cached_property
    def signed_volume(self) -> float:
        return float(np.sum((self.vertices[self.faces[:, 0]] - self.centre) * self._spans) / 6)

    @property
    def volume(self) -> float:
        return abs(self.signed_volume)

    @property
    def thickness(self) -> float:
        """That of a wall with the same volume and surface."""
        return 2 * self.volume / self.area

    @cached_property
    def normals(self) -> Floats:
        """They point outwards, even if the file has the solid inside out."""
        return unit(self._spans) * (-1 if self.signed_volume < 0 else 1)

    @cached_property
    def radius(self) -> float:
        return float(lengths(self.vertices - self.centre).max())

    @cached_property
    def principal(self) -> tuple[Floats, Floats]:
        """The surface's variances, rising, and their axes as rows."""
        corners = self.vertices[self.faces] - self.centre
        points = np.concatenate([corners, corners.sum(axis=1, keepdims=True)], axis=1).reshape(-1, 3)
        variances, axes = np.linalg.eigh((points.T * np.repeat(self.areas, 4)) @ points / (12 * self.area))
        return variances, axes.T

    @cached_property
    def creases(self) -> tuple[Indices, Indices]:
        """For each edge at which the surface bends, its two vertices and its two faces."""
        ends, faces = shared_edges(self.faces)
        bent = dots(self.normals[faces[:, 0]], self.normals[faces[:, 1]]) < np.cos(np.radians(0.7))
        return ends[bent], faces[bent]


def shared_edges(faces: Indices) -> tuple[Indices, Indices]:
    """The vertices and the two faces of each edge that has two.

    Where solids touch, an edge has four faces. They pair up in the file's order, which keeps a solid together.
    """
    ends = np.sort(faces[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1)
    keys = ends[:, 0] * (int(faces.max()) + 1) + ends[:, 1]
    order = np.argsort(keys, kind="stable")
    keys = keys[order]
    rank = np.arange(len(keys)) - np.searchsorted(keys, keys)
    second = np.flatnonzero(rank % 2)
    # In the order of the faces, which does not depend on how the vertices are numbered.
    second = second[np.argsort(order[second])]
    return ends[order[second]], np.stack([order[second - 1], order[second]], axis=1) // 3


def dots(a: Floats, b: Floats) -> Floats:
    return np.asarray(np.einsum("...i,...i", a, b))


def lengths(vectors: Floats) -> Floats:
    return np.sqrt(dots(vectors, vectors))


def unit(vectors: Floats) -> Floats:
    return np.asarray(vectors / np.maximum(lengths(vectors), 1e-300)[..., None])


def frame(axis: Floats, reference: Floats) -> Floats:
    """Three unit rows at right angles, the last being `axis`. They turn with `reference`."""
    across = np.cross(axis, reference)
    if across @ across < 1e-12:
        across = np.cross(axis, np.eye(3)[np.argmin(np.abs(axis))])
    across = unit(across)
    return np.array([across, np.cross(axis, across), axis])


def rounded(value: float) -> float:
    """To four digits, so that equal parts compare as equal however they are placed."""
    return float(f"{value * 1.0123457:.3e}")  # the factor moves a designer's round numbers off the boundaries

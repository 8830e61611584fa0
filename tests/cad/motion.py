"""Moves parts in small steps and measures how deep they get into others. It shares no code with the importer."""

from graphlib import TopologicalSorter

import numba
import numpy as np
import trimesh


def placed_meshes(glb):
    scene = trimesh.load(glb)
    return {
        node: scene.geometry[scene.graph[node][1]].copy().apply_transform(scene.graph[node][0])
        for node in scene.graph.nodes_geometry
    }


def ancestors(job):
    """For each part, all that it waits for."""
    found = {}
    for id in TopologicalSorter({part.id: part.after for part in job.parts}).static_order():
        found[id] = {*job.part(id).after}.union(*(found[other] for other in job.part(id).after))
    return found


def penetrations(job, glb, tolerance, steps=60, points=150):
    """(part, other, depth) wherever a pull goes deeper than the tolerance and the overlap that it began with.

    Only what a part waits for is taken to be off, so this holds for every order that a plan may choose.
    """
    meshes, gone, found = placed_meshes(glb), ancestors(job), []
    random = np.random.default_rng(1)
    clouds = {
        node: np.vstack([trimesh.sample.sample_surface(mesh, points, seed=1)[0], random.choice(mesh.vertices, points)])
        for node, mesh in meshes.items()
    }
    shapes = {node: (np.array(mesh.triangles), np.array(mesh.bounds)) for node, mesh in meshes.items()}
    for part in job.parts:
        for other in meshes.keys() - gone[part.id] - {part.id} if part.direction else ():
            direction = np.array(part.direction)
            first, last = _while_boxes_meet(shapes[part.id][1], shapes[other][1], direction)
            if first >= last:
                continue
            moves = np.outer([0, *np.linspace(first, last, steps)], direction)[:, None]
            pairs = [(clouds[part.id] + moves, other), (clouds[other] - moves, part.id)]
            deepest = max(_deepest(cloud[1:].reshape(-1, 3), *shapes[into], tolerance) for cloud, into in pairs)
            if deepest > tolerance:
                dense = [
                    (trimesh.sample.sample_surface(meshes[a], 20000, seed=1)[0], b)
                    for a, b in [(part.id, other), (other, part.id)]
                ]
                starts = [*dense, *((cloud[0], into) for cloud, into in pairs)]
                if deepest > tolerance + max(_deepest(cloud, *shapes[into], 0.0) for cloud, into in starts):
                    found.append((part.id, other, deepest))
    return found


def _while_boxes_meet(moving, still, direction):
    speed = np.where(np.abs(direction) < 1e-12, 1e-12, direction)
    times = np.array([still[0] - moving[1], still[1] - moving[0]]) / speed
    return max(times.min(axis=0).max(), 0), times.max(axis=0).min()


def _deepest(points, triangles, bounds, least):
    """The greatest depth of any point, where that is more than `least`."""
    points = points[((points > bounds[0] + least) & (points < bounds[1] - least)).all(axis=1)]
    low, high = triangles.min(axis=1), triangles.max(axis=1)
    return _search(points, triangles, np.ascontiguousarray(np.hstack([low, high])), least)


@numba.njit
def _search(points, triangles, boxes, deepest):
    for point in points:
        # Inside by the parity of crossings along at least two of three axes, which survives a gap in the mesh.
        votes = _odd(point, triangles, boxes, 0) + _odd(point, triangles, boxes, 1)
        if votes == 0 or votes + _odd(point, triangles, boxes, 2) < 2:
            continue
        nearest = np.inf
        for at in range(len(triangles)):
            gap = 0.0
            for k in range(3):
                gap = max(gap, boxes[at, k] - point[k], point[k] - boxes[at, k + 3])
            if gap < nearest:
                nearest = min(nearest, _distance(point, triangles[at]))
                if nearest <= deepest:
                    break
        deepest = max(deepest, nearest)
    return deepest


@numba.njit
def _odd(point, triangles, boxes, w):
    u, v, count = (w + 1) % 3, (w + 2) % 3, 0
    x, y = point[u] + 1.37e-9, point[v] + 0.71e-9
    for at in range(len(triangles)):
        if boxes[at, u] < x < boxes[at, u + 3] and boxes[at, v] < y < boxes[at, v + 3]:
            t = triangles[at]
            a = (t[1, u] - x) * (t[2, v] - y) - (t[1, v] - y) * (t[2, u] - x)
            b = (t[2, u] - x) * (t[0, v] - y) - (t[2, v] - y) * (t[0, u] - x)
            c = (t[0, u] - x) * (t[1, v] - y) - (t[0, v] - y) * (t[1, u] - x)
            if a * b > 0 and b * c > 0 and (a * t[0, w] + b * t[1, w] + c * t[2, w]) / (a + b + c) > point[w]:
                count += 1
    return count % 2


@numba.njit
def _distance(p, t):
    normal, nearest, within = _cross(_minus(t[1], t[0]), _minus(t[2], t[0])), np.inf, True
    for k in range(3):
        edge, to = _minus(t[(k + 1) % 3], t[k]), _minus(p, t[k])
        within = within and _dot(_cross(edge, to), normal) > 0
        along = min(max(_dot(to, edge) / (_dot(edge, edge) + 1e-30), 0.0), 1.0)
        nearest = min(nearest, _dot(to, to) - 2 * along * _dot(to, edge) + along**2 * _dot(edge, edge))
    return abs(_dot(_minus(p, t[0]), normal)) / _dot(normal, normal) ** 0.5 if within else abs(nearest) ** 0.5


@numba.njit
def _minus(a, b):
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


@numba.njit
def _dot(a, b):
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@numba.njit
def _cross(a, b):
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]

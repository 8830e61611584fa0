"""The placed solids of a glTF scene. trimesh decodes the meshes, but would change the names that repeat."""

import io
import json
import struct
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import numpy as np
import trimesh
from scipy.spatial.transform import Rotation

from unfasten.cad import names, shells
from unfasten.cad.solid import Colour, Floats, Indices, Solid
from unfasten.model import limits
from unfasten.model.errors import InputError
from unfasten.model.files import read_bytes

_COMPRESSION = {"KHR_draco_mesh_compression", "EXT_meshopt_compression", "KHR_meshopt_compression"}
# Catalogue parts are drawn in pieces: a thread apart from its bolt, and a bearing's rings and balls apart.
_PIECES: dict[names.Kind | None, float] = {"bolt": 0.1, "stud": 0.1, "nut": 0.1, "bearing": 1}


def header(path: Path, data: bytes) -> tuple[dict[str, Any], bytes]:
    """The JSON of a GLB or glTF file, and the binary chunk of a GLB."""
    text, rest = data, b""
    if data[:4] == b"glTF":
        if len(data) < 20 or len(data) < struct.unpack_from("<I", data, 8)[0]:
            raise InputError(f"{path}: the file is cut short. Copy or export it again.")
        end = 20 + struct.unpack_from("<I", data, 12)[0]
        text, rest = data[20:end], data[end:]
    try:
        tree = json.loads(text)
    except (ValueError, RecursionError):
        tree = None
    if not isinstance(tree, dict) or "asset" not in tree:
        raise InputError(f"{path}: this is not a glTF model, or it is cut short.")
    return tree, rest


def solids(path: Path, data: bytes, from_step: bool) -> list[Solid]:
    """A STEP product may hold several solids. In other files a mesh is a part, whatever it is pieced from."""
    tree, binary = header(path, data)
    if _COMPRESSION & set(tree.get("extensionsRequired", ())):
        raise InputError(f"{path}: its meshes are compressed. Export it without Draco or meshopt compression.")
    meshes = _meshes(path, tree, binary)

    @cache
    def bodies(number: int, name: str) -> list[tuple[Floats, Indices]]:
        if number not in meshes or not from_step:
            return [meshes[number]] if number in meshes else []
        return shells.bodies(*meshes[number], _PIECES.get(names.kind_named(name), 0))

    found = []
    for node, above, matrix in _placed(tree):
        mesh, own = tree["meshes"][node["mesh"]], str(node.get("name", ""))
        # A STEP occurrence is often only numbered, and its product has the name. In a scene it is the reverse.
        choices = (mesh.get("name", ""), own) if from_step else (own, mesh.get("name", ""))
        name = names.first_real(() if own.startswith("=>") and choices[0] == "SHELL" else choices, reversed(above))
        for vertices, faces in bodies(node["mesh"], name):
            placed = vertices @ matrix[:3, :3].T + matrix[:3, 3]
            if not np.isfinite(placed).all():
                raise ValueError("a placement is not a finite number")
            mirrored = np.linalg.det(matrix[:3, :3]) < 0
            found.append(Solid(name, placed, faces[:, ::-1] if mirrored else faces, _colour(tree, mesh), above))
    return found


def _meshes(path: Path, tree: dict[str, Any], binary: bytes) -> dict[int, tuple[Floats, Indices]]:
    numbered = [mesh | {"name": f"{number}-"} for number, mesh in enumerate(tree.get("meshes", ()))]
    bare = {key: tree[key] for key in ("asset", "accessors", "bufferViews", "buffers") if key in tree}
    text = json.dumps(bare | {"meshes": numbered}).encode()
    if binary:
        text += b" " * (-len(text) % 4)
        whole = struct.pack("<4sIII4s", b"glTF", 2, 20 + len(text) + len(binary), len(text), b"JSON") + text + binary
        loaded = trimesh.exchange.gltf.load_glb(io.BytesIO(whole), skip_materials=True)
    else:
        beside = {
            uri: read_bytes(path.parent / unquote(uri), limits.CAD_BYTES)
            for buffer in tree.get("buffers", ())
            if not (uri := buffer["uri"]).startswith("data:")
        }
        loaded = trimesh.exchange.gltf.load_gltf(io.BytesIO(text), resolver=beside, skip_materials=True)
    pieces = defaultdict(list)
    for name, piece in loaded["geometry"].items():
        if "faces" in piece:
            pieces[int(name.partition("-")[0])].append(np.asarray(piece["vertices"], float)[piece["faces"]])
    corners = {number: np.concatenate(triangles).reshape(-1, 3) for number, triangles in pieces.items()}
    return {number: shells.welded(points, np.arange(len(points)).reshape(-1, 3)) for number, points in corners.items()}


def _placed(tree: dict[str, Any]) -> Iterator[tuple[dict[str, Any], tuple[str, ...], Floats]]:
    """Each node that has a mesh, in the file's order, with the names above it and its place in the world."""
    nodes, visits = tree.get("nodes", []), 0
    roots = tree["scenes"][tree.get("scene", 0)].get("nodes", []) if tree.get("scenes") else []
    pending: list[tuple[int, tuple[str, ...], Floats]] = [(root, (), np.eye(4)) for root in reversed(roots)]
    while pending:
        number, above, matrix = pending.pop()
        if len(above) > 200 or (visits := visits + 1) > 20 * limits.PARTS:
            raise ValueError("its nodes contain each other")
        node, local = nodes[number], np.eye(4)
        if "matrix" in node:
            local = np.array(node["matrix"], float).reshape(4, 4).T
        else:
            local[:3, :3] = Rotation.from_quat(node.get("rotation", [0, 0, 0, 1])).as_matrix() * node.get("scale", 1)
            local[:3, 3] = node.get("translation", 0)
        if "mesh" in node:
            yield node, above, matrix @ local
        inside = (*above, str(node.get("name", "")))
        pending += [(child, inside, matrix @ local) for child in reversed(node.get("children", []))]


def _colour(tree: dict[str, Any], mesh: dict[str, Any]) -> Colour | None:
    for primitive in mesh["primitives"]:
        if "material" in primitive:
            factor = tree["materials"][primitive["material"]].get("pbrMetallicRoughness", {}).get("baseColorFactor")
            if factor:
                red, green, blue = (round(255 * min(max(share, 0), 1)) for share in factor[:3])
                return red, green, blue
    return None

"""Time, memory and correctness of the CAD import.

    python benchmarks/cad.py [FOLDER]

FOLDER holds as1-oc-214.stp, as1_pe_203.stp and AeroAssembly.stp. Without it, only the generated model is measured.
It needs a Unix, and the `test` extra.
"""

import sys
import tempfile
import warnings
from collections import Counter
from pathlib import Path

import numpy as np
import trimesh
from common import run_command
from scipy.spatial.transform import Rotation

import unfasten
from unfasten.cad.assembly import default_tolerance, model_size
from unfasten.cad.reading import read_solids

# The test models take the place of this folder, where this very file would hide their package.
sys.path.pop(0)
sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))
from cad.ball_valve import ball_valve
from cad.motion import ancestors, penetrations, placed_meshes
from cad.shapes import box, mesh_of, save_glb

TURNS = 3


def row(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def timed_import(model: Path, output: Path) -> tuple[unfasten.Job, str]:
    seconds, megabytes = run_command("import-cad", model, "-o", output)
    return unfasten.read(output), f"{seconds:.1f} s, {megabytes:.0f} MB"


def is_as1(job: unfasten.Job) -> bool:
    waits = ancestors(job)
    kinds = {part.id: part.name.lower() for part in job.parts if part.node}

    def of(kind: str, among: object = kinds) -> list[str]:
        return [id for id in among if kinds[id] == kind]

    def nearest(id: str, kind: str, count: int) -> set[str]:
        here = np.array(job.part(id).position)
        return set(sorted(of(kind), key=lambda other: np.linalg.norm(job.part(other).position - here))[:count])

    rod_nuts = set(of("nut")).difference(*(nearest(bolt, "nut", 1) for bolt in of("bolt")))
    return (
        Counter(kinds.values()) == {"plate": 1, "l-bracket": 2, "rod": 1, "bolt": 6, "nut": 8}
        and all(nearest(bolt, "nut", 1) <= waits[bolt] for bolt in of("bolt"))
        and all(nearest(bracket, "bolt", 3) <= waits[bracket] for bracket in of("l-bracket"))
        and bool(rod_nuts & waits["rod"])
    )


def same_when_turned(job: unfasten.Job, model: Path, folder: Path) -> int:
    parts = [(solid.name, solid) for solid in read_solids(model, None, None)]
    meshes = [(name, trimesh.Trimesh(solid.vertices * 1000, solid.faces, process=False)) for name, solid in parts]
    turns = Rotation.random(TURNS, random_state=1).as_matrix()
    jobs = (unfasten.import_cad(save_glb(meshes, folder / "turned.glb", turn)) for turn in turns)
    return sum(ancestors(turned) == ancestors(job) for turned in jobs)


def public(model: Path, folder: Path) -> None:
    job, cost = timed_import(model, folder / f"{model.stem}.json")
    row(model.name, "under 15 s", cost)
    if model.name.startswith("as1"):
        row("", "18 named parts; nut, then bolt, then bracket; a nut before the rod", "yes" if is_as1(job) else "NO")
    row("", "the same precedence when turned", f"{same_when_turned(job, model, folder)} of {TURNS} turns")
    tolerance = default_tolerance(model_size(read_solids(model, None, None)))
    deep = penetrations(job, folder / job.model, tolerance, steps=200, points=500)
    row("", "no pull penetrates", f"{len(deep)} do; {sum(bool(part.unsettled) for part in job.parts)} parts unsettled")


def large(folder: Path) -> None:
    """Four valves on a skid, finely meshed."""
    valve = ball_valve(sides=304)
    places = [(x, y, 0) for x in (0, 1500) for y in (0, 1500)]
    model = [("Skid", box((-600, -600, -550), (2100, 2100, -450)))]
    model += [(name, mesh_of(solid.translate(place))) for place in places for name, solid, _ in valve]
    job, cost = timed_import(save_glb(model, folder / "skid.glb"), folder / "large.json")
    triangles = sum(len(mesh.faces) for mesh in placed_meshes(folder / job.model).values())
    row(f"{len(model)} parts, {triangles:,} triangles", "500 parts, a million triangles: 120 s, 2 GB", cost)


def main() -> None:
    warnings.simplefilter("ignore", unfasten.InputWarning)
    row("Model", "Target", "Measured")
    row("---", "---", "---")
    with tempfile.TemporaryDirectory() as folder:
        for name in ("as1-oc-214.stp", "as1_pe_203.stp", "AeroAssembly.stp") if sys.argv[1:] else ():
            public(Path(sys.argv[1], name), Path(folder))
        large(Path(folder))


if __name__ == "__main__":
    main()

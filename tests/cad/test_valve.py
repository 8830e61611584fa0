import numpy as np
import pytest
from cad.ball_valve import EXAMPLE, ball_valve, write_example
from cad.models import unnamed
from cad.motion import ancestors, penetrations, placed_meshes
from scipy.spatial.transform import Rotation

import unfasten


def test_the_example_is_what_its_generator_makes(tmp_path):
    write_example(tmp_path / EXAMPLE.name)
    fresh, shipped = unfasten.read(tmp_path / EXAMPLE.name), unfasten.example("cad-valve")
    assert fresh.replace(parts=shipped.parts) == shipped
    for new, old in zip(fresh.parts, shipped.parts, strict=True):
        assert new.replace(position=old.position, direction=old.direction) == old
        assert new.position == pytest.approx(old.position, abs=1e-4)
        assert new.direction == pytest.approx(old.direction, abs=1e-3)
    new, old = (placed_meshes(path.with_name(fresh.model)) for path in (tmp_path / EXAMPLE.name, EXAMPLE))
    assert {node: mesh.area for node, mesh in new.items()} == pytest.approx(
        {n: m.area for n, m in old.items()}, rel=1e-3
    )


def test_reaching_a_seal_opens_only_its_own_side():
    job = unfasten.example("cad-valve")
    assert sum(part.node is not None for part in job.parts) >= 100
    assert not any(part.unsettled for part in job.parts)
    for side in ("upstream", "downstream"):
        opened = ancestors(job)[f"{side}-seal"]
        assert {id.partition("-")[0] for id in opened} == {side}
        assert {f"{side}-cover", f"{side}-seat-ring", f"{side}-nut-m24-16"} <= opened


def test_no_part_of_the_example_is_pulled_through_another():
    assert penetrations(unfasten.example("cad-valve"), EXAMPLE.with_suffix(".glb"), 5e-4, steps=30, points=60) == []


def test_a_valve_that_is_turned_and_has_no_names_comes_apart_alike(imported):
    model = ball_valve(bore=500, studs=4, sides=32)

    def structure(job):
        rows = {part.id: row for row, part in enumerate(job.parts)}
        return [sorted(rows[id] for id in part.after) for part in job.parts]

    named = imported(model)
    turned = imported(unnamed(model), rotation=Rotation.from_rotvec(np.array([0.4, -1.1, 2.0])).as_matrix())
    assert structure(turned) == structure(named)

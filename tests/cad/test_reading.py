import json

import numpy as np
import pytest
import trimesh
from cad.models import LID_ORDER, after, bolted_lid, cup
from cad.motion import placed_meshes
from cad.shapes import bolt, box, mesh_of, ring, save_glb
from cad.step_file import step_text
from manifold3d import Manifold

import unfasten
from unfasten.cad import kernel

BLOCK = box((-20, -20, 0), (20, 20, 10))


def refused(path, **options):
    with pytest.raises(unfasten.InputError) as caught:
        unfasten.import_cad(path, **options)
    return str(caught.value)


@pytest.fixture
def step(tmp_path):
    def write(model, encoding="utf-8", **options):
        (tmp_path / "装配 1.STEP").write_bytes(step_text(model, **options).encode(encoding))
        return tmp_path / "装配 1.STEP"

    return write


@pytest.mark.parametrize("options", [{}, {"protocol": 203, "inches": True, "curves": True}, {"protocol": 242}])
def test_step_gives_named_parts_in_metres(step, options):
    job = unfasten.import_cad(step(bolted_lid(sides=8), **options))
    assert after(job) == LID_ORDER
    assert job.part("lid").name == "Lid"
    assert job.part("lid").position == pytest.approx((0, 0, 0.004), abs=1e-6)


@pytest.mark.parametrize(
    ("written", "encoding", "name"),
    [
        ("阀盖", "utf-8", "阀盖"),
        ("阀盖", "gbk", "阀盖"),
        (r"\X2\960076D6\X0\ "[:-1], "ascii", "阀盖"),
        ("Gehäuse", "cp1252", "Gehäuse"),
    ],
)
def test_step_names_are_read_in_any_usual_encoding(step, written, encoding, name):
    assert unfasten.import_cad(step(cup((written, BLOCK)), encoding)).parts[1].name == name


def test_each_body_of_a_step_product_is_a_part_though_they_touch(step):
    job = unfasten.import_cad(step(cup(("Pad", [BLOCK, BLOCK.translate((0, 0, 10))]))))
    assert after(job) == {"pad-1": {"pad-2"}, "pad-2": set()}


def test_a_catalogue_part_that_is_drawn_in_pieces_is_one_part(step):
    bearing = [ring(15, 19, 0, 8, 8), ring(5, 9, 0, 8, 8), box((10, -2, 2), (14, 2, 6))]
    screws = [
        solid.translate((x, 0, 0))
        for x in (-40, 40)
        for solid in (bolt(10, 30, 60, 8), ring(4.9, 5.6, 35, 36, 8), ring(4.9, 5.6, 37, 38, 8))
    ]
    job = unfasten.import_cad(step(cup(("Bearing", bearing), ("Screws", screws))))
    assert after(job) == {"bearing": set(), "screws-1": set(), "screws-2": set()}


@pytest.mark.parametrize("kind", ["stl", "stl_ascii", "obj"])
def test_a_folder_has_a_part_for_each_file(tmp_path, kind):
    for name, (_, solid) in zip(["Base", "Lid", "Bolt 1", "Bolt 2", "Nut 1", "Nut 2"], bolted_lid(), strict=True):
        mesh_of(solid).export(tmp_path / f"{name}.{kind[:3].upper()}", file_type=kind)
    (tmp_path / "._Base.stl").write_bytes(b"what macOS leaves behind")
    job = unfasten.import_cad(tmp_path, unit="mm")
    assert after(job) == LID_ORDER
    assert job.part("lid").position == pytest.approx((0, 0, 0.004), abs=1e-6)
    assert "--unit" in refused(tmp_path)
    assert 'no unit "furlong"' in refused(tmp_path, unit="furlong")


def test_one_obj_file_has_a_part_for_each_object(tmp_path):
    scene = trimesh.Scene({name: mesh_of(solid) for name, solid in cup(("Block", BLOCK))})
    (tmp_path / "all.obj").write_text(scene.export(file_type="obj"))
    assert after(unfasten.import_cad(tmp_path / "all.obj", unit="mm")) == {"block": set()}


def test_one_mesh_is_split_into_its_bodies_and_a_cavity_is_none(tmp_path):
    hollow = BLOCK.translate((0, 0, 10)) - Manifold.sphere(3).translate((0, 0, 15))
    trimesh.util.concatenate([mesh_of(solid) for solid in (cup()[0][1], BLOCK, hollow)]).export(tmp_path / "all.stl")
    assert after(unfasten.import_cad(tmp_path / "all.stl", unit="mm")) == {"all-2": {"all-3"}, "all-3": set()}


def test_gltf_with_nested_mirrored_and_shared_meshes(tmp_path):
    scene = trimesh.Scene()
    scene.graph.update(
        "group", matrix=trimesh.transformations.translation_matrix((1, 2, 3)) @ np.diag([0.001] * 3 + [1])
    )
    scene.add_geometry(mesh_of(cup()[0][1]), "cup", "cup mesh", "group")
    scene.add_geometry(mesh_of(BLOCK), "low", "block", "group")
    mirrored = trimesh.transformations.translation_matrix((0, 0, 20)) @ np.diag([1, 1, -1, 1])
    scene.graph.update("high", "group", matrix=mirrored, geometry="block")
    scene.add_geometry(trimesh.load_path(np.array([[[0, 0, 0], [0, 0, 1.0]]])), "axis")
    scene.add_geometry(trimesh.Trimesh([[0, 0, 0], [1, 0, 0], [0, 1, 0]], [[0, 1, 2]]), "datum")
    for name, data in scene.export(file_type="gltf").items():
        (tmp_path / name).write_bytes(data)
    with pytest.warns(unfasten.InputWarning, match='flat.*"datum"'):
        job = unfasten.import_cad(tmp_path / "model.gltf")
    assert after(job) == {"low": {"high"}, "high": set()}
    assert job.part("high").position == pytest.approx((1, 2, 3.015))
    next(tmp_path.glob("*.bin")).unlink()
    assert "no such file" in refused(tmp_path / "model.gltf")


def test_each_part_has_its_own_node_at_its_position_whatever_its_name(imported, tmp_path):
    names = ["world", "a.b/c", "A b:c", "a-b-c-1", "<script>", "???"]
    model = [(name, solid) for name, (_, solid) in zip(names, bolted_lid(), strict=True)]
    parts = [part for part in imported(model, "job.json").parts if part.node]
    meshes = placed_meshes(tmp_path / "job.glb")
    assert sorted(meshes) == sorted(part.node for part in parts)
    assert [part.id for part in parts][1:5] == ["a-b-c-2", "a-b-c-3", "a-b-c-1", "script"]
    for part, (_, solid) in zip(parts, model, strict=True):
        assert meshes[part.node].bounds == pytest.approx(mesh_of(solid).bounds / 1000, abs=1e-6)
        assert meshes[part.node].centroid == pytest.approx(part.position, abs=1e-5)


def test_bad_files_get_a_message(tmp_path, step):
    whole = {
        "a.step": step_text(cup(("Block", BLOCK))).encode(),
        "a.glb": save_glb(bolted_lid(), tmp_path / "whole.glb").read_bytes(),
        "a.stl": mesh_of(BLOCK).export(file_type="stl"),
        "b.stl": mesh_of(BLOCK).export(file_type="stl_ascii").encode(),
    }
    for name, data in whole.items():
        for content, cause in ((data[: len(data) // 2], "cut short"), (b"Dear diary", "this is not"), (b"", "empty")):
            (tmp_path / name).write_bytes(content)
            assert cause in refused(tmp_path / name)
    for name, content, cause in (
        ("a.sldasm", "x", "not a CAD format"),
        ("a.obj", "Dear diary", "no triangles"),
        ("a.stp", "ISO-10303-21;\nrubbish\nEND-ISO-10303-21;", "finds no solid"),
        ("a.gltf", json.dumps({"asset": {}, "scenes": [{"nodes": [0]}], "nodes": [{"children": [0]}]}), "damaged"),
    ):
        (tmp_path / name).write_text(content)
        assert cause in refused(tmp_path / name)
    assert "one fused body" in refused(step([("Casting", BLOCK)]))
    assert "states its own unit" in refused(step([("Casting", BLOCK)]), unit="mm")
    assert "only reads STEP" in refused(tmp_path / "whole.glb", time_limit=5)
    assert "no such file" in refused(tmp_path / "missing.step")
    assert "as in 0.5mm" in refused(tmp_path / "whole.glb", tolerance=0.5)
    assert "must be a length" in refused(tmp_path / "whole.glb", tolerance="-1")


def test_damage_inside_a_step_file_is_not_passed_over(step):
    path = step(cup(("Block", BLOCK), ("Lid", BLOCK.translate((0, 0, 10)))))
    text = path.read_text()
    path.write_text(text[: len(text) * 3 // 4] + "\nENDSEC;\nEND-ISO-10303-21;\n")
    assert "damaged" in refused(path)
    path.write_text(text.replace("DATA;", "DATA;\n#999999=VERTEX_POINT('',#888888);"))
    with pytest.warns(unfasten.InputWarning, match="unresolved reference"):
        assert len(unfasten.import_cad(path).parts) == 3


def test_a_file_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("unfasten.model.limits.CAD_BYTES", 2**20)
    (tmp_path / "big.step").write_bytes(bytes(2**20 + 1))
    assert "past the limit of 1 MB" in refused(tmp_path / "big.step")


@pytest.mark.parametrize(
    ("program", "limit", "cause"),
    [("import os; os.abort()", 60, "crashed"), ("while True: pass", 0.3, "stopped after")],
)
def test_a_crash_or_a_hang_of_the_kernel_is_an_error(step, monkeypatch, tmp_path, program, limit, cause):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(kernel, "_PROGRAM", program)
    assert cause in refused(step(cup(("Block", BLOCK))), time_limit=limit)


def test_without_the_extra_a_message_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setattr("unfasten.api.cad.find_spec", lambda package: None)
    assert "unfasten[cad]" in refused(tmp_path / "valve.step")

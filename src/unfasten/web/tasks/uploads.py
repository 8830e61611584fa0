"""From an uploaded file or an example to a job. A model that comes with it is left in the folder as `MODEL`."""

import json
import re
import shutil
import struct
from pathlib import Path

import unfasten
from unfasten.web.tasks import line
from unfasten.web.tasks.edits import Reviewed, reviewed

MODEL = Path("made", "job.glb")
STEP, GLTF, MESH = (".step", ".stp", ".p21"), (".glb", ".gltf"), (".stl", ".obj")
_JOB = MODEL.with_suffix(".json")
# The entities, by their long and short names, through which the CAD kernel would open other files.
_STEP_LINK = re.compile(
    rb"(?i)\b(APPLIED_DOCUMENT_REFERENCE|APDCRF|PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS|PDWAD)\b"
)
_WHOLE = "Export the assembly as one file that holds everything."


def read_job(name: str) -> Reviewed:
    return reviewed(unfasten.Draft.read(name), Path(name).stem)


def read_example(name: str) -> Reviewed:
    MODEL.parent.mkdir()
    unfasten.write_job(unfasten.example(name), _JOB)
    job = unfasten.read(_JOB)
    if job.model:
        shutil.copyfile(MODEL.parent.resolve() / job.model, MODEL)
    return reviewed(unfasten.Draft(job.replace(model=None).to_data()))


def read_cad(name: str, unit: str | None, fixed: list[str]) -> Reviewed:
    _refuse_links(Path(name))
    MODEL.parent.mkdir()
    said = ("", 0.0)

    def on_progress(stage: str, share: float) -> None:
        nonlocal said
        if said != (stage, round(share, 2)):
            said = stage, round(share, 2)
            line.report({"stage": stage, "share": said[1]})

    job = unfasten.import_cad(name, _JOB, unit=unit, fixed=fixed, on_progress=on_progress)
    return reviewed(unfasten.Draft(job.replace(model=None).to_data()))


def check_model(name: str) -> None:
    unfasten.page_data(unfasten.Job(model=name, parts=[{"id": "part", "duration": 1}]))


def _refuse_links(path: Path) -> None:
    suffix = path.suffix.lower()
    if suffix in STEP and _STEP_LINK.search(path.read_bytes().translate(None, b"\r\n\0")):
        raise unfasten.InputError(f"{path}: it refers to other files, which an upload may not do. {_WHOLE}")
    if suffix in GLTF and any(not uri.startswith("data:") for uri in _buffer_uris(path)):
        raise unfasten.InputError(f"{path}: it refers to other files, which an upload may not do. Export it as GLB.")


def _buffer_uris(path: Path) -> list[str]:
    data = path.read_bytes()
    try:
        text = data[20 : 20 + struct.unpack_from("<I", data, 12)[0]] if data.startswith(b"glTF") else data
        return [str(buffer["uri"]) for buffer in json.loads(text).get("buffers", ()) if "uri" in buffer]
    except (ValueError, TypeError, AttributeError, RecursionError, struct.error):
        raise unfasten.InputError(f"{path}: this is not a glTF model, or it is cut short.") from None

"""Jobs from uploaded files."""

from pathlib import Path
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request
from starlette.concurrency import run_in_threadpool

from unfasten.web.folder import discard
from unfasten.web.refusal import Json, Refusal
from unfasten.web.routes import transfer
from unfasten.web.routes.shapes import Run
from unfasten.web.services import Given, Services
from unfasten.web.tasks import uploads
from unfasten.web.tasks.edits import Reviewed

router = APIRouter()


@router.post("/imports", status_code=202, response_model=Run, openapi_extra=transfer.FILE_BODY)
async def import_file(
    services: Given,
    request: Request,
    filename: Annotated[str, Query(max_length=1000, description="Its extension says what the file is.")],
    unit: Annotated[Literal["mm", "cm", "m", "in", "ft"] | None, Query(description="Of an STL or OBJ file.")] = None,
    fixed: Annotated[list[str] | None, Query(description="What stays in place in a CAD file. May repeat.")] = None,
    wait: transfer.Wait = 0,
) -> Json:
    """The body is a workbook, CSV, JSON, MS Project XML or CAD file. The run's `job` is set once it is done."""
    name = transfer.upload_name(filename)
    is_cad = Path(name).suffix.lower() in (*uploads.STEP, *uploads.GLTF, *uploads.MESH)
    if not is_cad and (unit or fixed):
        raise Refusal(422, f"{name}: unit and fixed are for CAD files. Leave them out.")
    pool = services.searches if is_cad else services.files
    call = (uploads.read_cad, name, unit, fixed or []) if is_cad else (uploads.read_job, name)
    pool.refuse_if_full()
    scratch = services.folder.new_scratch()

    def start() -> str:
        id = services.runs.add("import", {"filename": name}, None)
        services.runner.start(id, pool, call, lambda *read: {"job": keep_job(services, scratch, *read)}, scratch)
        return id

    try:
        await transfer.receive_file(request, scratch / name, transfer.CAD_BYTES if is_cad else transfer.JOB_BYTES)
        id = await run_in_threadpool(start)
    except BaseException:
        discard(scratch)
        raise
    return await run_in_threadpool(services.runner.wait, id, wait)


def keep_job(services: Services, scratch: Path, job: Reviewed, warnings: list[str]) -> str:
    model = scratch / uploads.MODEL
    return services.jobs.add(job, warnings[:100], services.folder.keep_model(model) if model.is_file() else None)

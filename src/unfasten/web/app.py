"""The routes, guards and error answers, put together."""

import sqlite3
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import anyio.to_thread
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

import unfasten
from unfasten.web.guards import Guards
from unfasten.web.refusal import Refusal, listed
from unfasten.web.routes import assets, imports, jobs, manual, pages, runs
from unfasten.web.routes.shapes import Problem
from unfasten.web.services import Services

_THREADS = 400  # most of them only wait for a worker process


def create_app(services: Services, host: str, token: str | None) -> FastAPI:
    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        anyio.to_thread.current_default_thread_limiter().total_tokens = _THREADS
        services.warm_up()
        pages.examples()  # read now, as it would hold up every request later
        yield
        services.close()

    app = FastAPI(
        title="unfasten",
        version="1",
        description=manual.INTRODUCTION,
        lifespan=lifespan,
        openapi_url="/api/v1/openapi.json",
        docs_url=None,
        redoc_url=None,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.services, app.state.token = services, token
    for router in (jobs.router, imports.router, runs.router):
        app.include_router(router, prefix="/api/v1", responses={"4XX": {"model": Problem, "description": "Refused"}})
    for router in (assets.router, pages.router, manual.router):
        app.include_router(router, include_in_schema=False)
    for error in (HTTPException, RequestValidationError, unfasten.InputError, ClientDisconnect, OSError, sqlite3.Error):
        app.add_exception_handler(error, _answer)
    app.add_middleware(Guards, host=host, token=token)
    return app


async def _answer(_: Request, error: Exception) -> Response:
    match error:
        case Refusal():
            refusal = error
        case HTTPException():
            refusal = Refusal(error.status_code, f"{error.detail}. The routes are listed at /api/v1/docs.")
        case unfasten.InputError():
            refusal = Refusal(422, str(error), listed(error))
        case RequestValidationError():
            faults = [
                {"message": f"{each['msg']}.", "path": each["loc"], "place": ", ".join(map(str, each["loc"]))}
                for each in error.errors()[:100]
            ]
            refusal = Refusal(422, "\n".join(f"{fault['place']}: {fault['message']}" for fault in faults), faults)
        case ClientDisconnect():
            refusal = Refusal(400, "The upload was broken off.")
        case _:
            refusal = Refusal(507, f"The data folder could not be used: {error}. Is its disk full?")
    return refusal.response()

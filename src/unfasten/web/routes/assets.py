"""The program's own files. They are listed by name, so that no address is ever taken for a path."""

import hashlib
from functools import cache
from importlib.resources import files

from fastapi import APIRouter, Request, Response

from unfasten.web.refusal import Refusal

_TYPES = {"index.html": "text/html", "app.js": "text/javascript", "app.css": "text/css", "icon.svg": "image/svg+xml"}
router = APIRouter()


@router.get("/")
async def page(request: Request) -> Response:
    return await asset(request, "index.html")


@router.get("/assets/{name}")
async def asset(request: Request, name: str) -> Response:
    if name not in _TYPES:
        raise Refusal(404, "There is no such file.")
    content, tag = _read(name)
    if request.headers.get("if-none-match") == tag:
        return Response(status_code=304, headers={"ETag": tag})
    return Response(content, headers={"ETag": tag}, media_type=_TYPES[name])


@cache
def _read(name: str) -> tuple[bytes, str]:
    content = (files("unfasten.web") / "assets" / name).read_bytes()
    return content, f'"{hashlib.sha256(content).hexdigest()[:16]}"'

"""The API's page, made from its OpenAPI description. It needs no script and no network."""

import json
from pathlib import Path

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse
from jinja2 import Environment

from unfasten.web.refusal import Json

INTRODUCTION = (
    "Store a job, start a run, wait for it, and download the plan. Times are seconds, and lengths metres. "
    'If the server has a token, send "Authorization: Bearer TOKEN". Answers may gain keys in later releases.'
)
router = APIRouter()


@router.get("/api/v1/docs")
def manual(request: Request) -> HTMLResponse:
    environment = Environment(autoescape=True, trim_blocks=True)
    template = environment.from_string(Path(__file__).with_suffix(".html.jinja").read_text("utf-8"))
    return HTMLResponse(template.render(api=request.app.openapi(), kind=_kind))


def _kind(schema: Json) -> str:
    """A schema in a few words."""
    if "$ref" in schema:
        return str(schema["$ref"].rpartition("/")[2])
    if choices := schema.get("anyOf") or schema.get("oneOf"):
        return " | ".join(map(_kind, choices))
    if values := schema.get("enum") or ("const" in schema and [schema["const"]]):
        return " | ".join(map(json.dumps, values))
    if schema.get("type") == "array":
        return f"[{_kind(schema['items'])}]"
    return str(schema.get("type", "file"))

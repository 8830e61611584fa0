"""The one way in which a request fails."""

import json
from collections.abc import Iterable
from typing import Any

from starlette.exceptions import HTTPException
from starlette.responses import Response

from unfasten import InputError

Json = dict[str, Any]
_MOST_FAULTS = 1000


class Refusal(HTTPException):
    def __init__(self, status: int, message: str, faults: Iterable[Json] = ()) -> None:
        super().__init__(status, message)
        self.body = {"message": message, "faults": list(faults)}

    def response(self) -> Response:
        headers = {429: {"Retry-After": "5"}, 401: {"WWW-Authenticate": "Bearer"}}.get(self.status_code)
        return Response(json.dumps(self.body), self.status_code, headers, "application/json")


def listed(error: InputError) -> list[Json]:
    return [
        {"message": fault.message, "path": list(fault.path), "place": fault.place}
        for fault in error.faults[:_MOST_FAULTS]
    ]

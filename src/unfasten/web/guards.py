"""Who may ask, how much they may send, and what the browser is allowed to do with the answer."""

import hashlib
import hmac
import re

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from unfasten.web.refusal import Refusal

COOKIE = "unfasten"
_USUAL_BYTES = 16 * 2**20
_LOOPBACK = ("localhost", "127.0.0.1", "[::1]")
_HEADERS = {
    # three.js reads a model's textures through blob: and data: addresses.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; "
    "connect-src 'self' data: blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def allow(request: Request, size: int) -> None:
    """Let this request's body have `size` bytes, in place of the usual limit."""
    request.state.most_bytes = size


def cookie_for(token: str) -> str:
    return hmac.new(token.encode(), b"browser", hashlib.sha256).hexdigest()


class Guards:
    """Stands before every route. `host` is the server's own name."""

    def __init__(self, app: ASGIApp, host: str, token: str | None) -> None:
        self._app, self._hosts, self._token = app, {*_LOOPBACK, host}, token

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        request, received = Request(scope), 0
        allow(request, _USUAL_BYTES)

        def refuse_past_limit(size: int) -> None:
            if size > request.state.most_bytes:
                raise Refusal(413, f"This is past the limit of {request.state.most_bytes // 2**20:,} MB.")

        async def receive_within_limit() -> Message:
            nonlocal received
            refuse_past_limit(int(request.headers.get("content-length", 0)))
            message = await receive()
            refuse_past_limit(received := received + len(message.get("body", b"")))
            return message

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(_HEADERS)
                headers.setdefault("Cache-Control", "no-cache" if _is_open(scope["path"]) else "no-store")
            await send(message)

        if refusal := self._refusal(request):
            return await refusal.response()(scope, receive, send_with_headers)
        await self._app(scope, receive_within_limit, send_with_headers)

    def _refusal(self, request: Request) -> Refusal | None:
        host, origin = request.headers.get("host", "").lower(), request.headers.get("origin")
        # A page whose name was rebound to this address has no token. With one, the server may go by any name.
        if self._token is None and re.sub(r":\d+$", "", host) not in self._hosts:
            return Refusal(403, "This server answers only to localhost. Open the address that it printed.")
        if origin is not None and origin.lower() not in (f"http://{host}", f"https://{host}"):
            return Refusal(403, "Another site's page may not use this server.")
        if _is_open(request.scope["path"]):
            return None
        if request.headers.get("sec-fetch-site", "none") not in ("none", "same-origin"):
            return Refusal(403, "Another site's page may not use this server.")
        if self._token is not None and not _has_token(request, self._token):
            return Refusal(401, 'This server takes a token. Send it as "Authorization: Bearer TOKEN".')
        return None


def _is_open(path: str) -> bool:
    """The program's own files, which hold nobody's data."""
    return path in ("/", "/api/v1/docs", "/api/v1/openapi.json") or path.startswith("/assets/")


def _has_token(request: Request, token: str) -> bool:
    scheme, _, given = request.headers.get("authorization", "").partition(" ")
    if scheme.lower() == "bearer":
        return hmac.compare_digest(given.encode(), token.encode())
    return hmac.compare_digest(request.cookies.get(COOKIE, "").encode(), cookie_for(token).encode())

"""Starting the web app."""

import errno
import ipaddress
import os
import re
import socket
import threading
import webbrowser
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

import platformdirs

from unfasten import InputError

_TOKEN = re.compile(r"[!-~]{16,}")


def serve(
    *,
    port: int = 8765,
    host: str = "127.0.0.1",
    data: str | os.PathLike[str] | None = None,
    token: str | None = None,
    browser: bool = True,
) -> None:
    """Run the web app until Ctrl-C. Jobs and plans are kept in `data`, by default the user's data folder.

    Any `host` but loopback takes a `token`, which every client must then give. `browser` opens the first page.
    """
    _refuse_bad_options(port, host, token)
    import uvicorn

    from unfasten.web.app import create_app
    from unfasten.web.services import Services

    folder = Path(data or platformdirs.user_data_dir("unfasten", appauthor=False)).absolute()
    with _listen(host, port) as listener:
        name = {"0.0.0.0": "127.0.0.1", "::": "[::1]"}.get(host, f"[{host}]" if ":" in host else host)
        app = create_app(Services(folder), name, token)
        address = f"http://{name}:{listener.getsockname()[1]}/"
        print(f"unfasten is at {address}\nJobs and plans are kept in {folder}\nCtrl-C ends it.", flush=True)
        if browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        config = uvicorn.Config(
            app, log_level="warning", ws="none", proxy_headers=False, server_header=False, timeout_graceful_shutdown=2
        )
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])


def _refuse_bad_options(port: int, host: str, token: str | None) -> None:
    for package in ("fastapi", "psutil", "uvicorn"):
        if find_spec(package) is None:
            raise InputError(
                f'The web app takes the extra "web", and {package} is missing. '
                'In the folder of unfasten\'s source, run pip install ".[web]".'
            )
    if not 0 <= port <= 65535:
        raise InputError(f"--port must lie between 0 and 65535, not {port}.")
    if token is not None and not _TOKEN.fullmatch(token):
        raise InputError("--token must have at least 16 characters: ASCII letters, digits and signs, and no space.")
    if token is None and not _is_loopback(host):
        raise InputError(
            f"--host {host} lets other computers in, so it takes a secret. Add --token, or set UNFASTEN_TOKEN."
        )


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def _listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            cure = f"If unfasten is running already, open http://{host}:{port}/. If not, choose another with --port."
            raise InputError(f"Port {port} is in use. {cure}") from None
        raise InputError(f"Cannot listen on {host}, port {port}: {error}. Check --host and --port.") from None
    # asyncio does this only for sockets of its own making. Without it, each answer waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener

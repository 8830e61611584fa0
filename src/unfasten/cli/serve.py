"""`unfasten serve`."""

from pathlib import Path
from typing import Annotated

from typer import Option

import unfasten


def serve(
    port: Annotated[int, Option(metavar="N", help="The port to listen on. 0: any that is free.")] = 8765,
    host: Annotated[
        str, Option(metavar="ADDRESS", help="The address to listen on. Any but this computer's own takes --token.")
    ] = "127.0.0.1",
    data: Annotated[
        Path | None, Option(metavar="DIR", help="Where jobs and plans are kept. Default: your data folder.")
    ] = None,
    token: Annotated[
        str | None,
        Option(metavar="SECRET", envvar="UNFASTEN_TOKEN", help="Everybody must give this. At least 16 characters."),
    ] = None,
    browser: Annotated[bool, Option(help="Open the app in the web browser.")] = True,
) -> None:
    """Open the web app."""
    unfasten.serve(port=port, host=host, data=data, token=token, browser=browser)

"""Connecting to a Dask cluster whose workers can run this version's methods."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import urlsplit

from unfasten.model.errors import InputError, quote
from unfasten.model.version import __version__

_SECONDS_TO_CONNECT = 5
_SECONDS_FOR_A_WORKER = 10


@contextmanager
def connect(address: str) -> Iterator[Any]:
    """A `distributed.Client` of the scheduler at `address`. It has workers, and all of them have this version."""
    _refuse_malformed(address)
    try:
        import distributed
    except ImportError:
        raise InputError(
            'A scheduler needs Dask, which the extra "cluster" brings. In the folder of unfasten, run: '
            'pip install ".[cluster]"'
        ) from None
    open_client: Any = distributed.Client
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Mismatched versions")  # of NumPy and the like; ours is tested below
            client = open_client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        cause = "nothing answers as a Dask scheduler" if isinstance(error, OSError) else str(error).rstrip(".")
        raise InputError(
            f'Cannot reach the scheduler {quote(address)}: {cause}. Check the address that "dask scheduler" printed.'
        ) from None
    try:
        _refuse_unfit_workers(client, address)
        yield client
    finally:
        client.close()


def _refuse_malformed(address: str) -> None:
    try:
        parts = urlsplit(address if "://" in address else f"tcp://{address}")
        sound = parts.hostname and parts.port and parts.scheme not in ("http", "https")
    except (ValueError, TypeError):
        sound = False
    if not sound:
        raise InputError(f"{quote(address)} is not a scheduler's address. Give it as tcp://HOST:PORT.")


def _refuse_unfit_workers(client: Any, address: str) -> None:
    def installed() -> str | None:  # nested, so that it travels whole to a worker that lacks the package
        try:
            from unfasten.model.version import __version__ as theirs
        except ImportError:
            return None
        return theirs

    try:
        client.wait_for_workers(1, timeout=_SECONDS_FOR_A_WORKER)
    except TimeoutError:
        raise InputError(
            f'The scheduler {quote(address)} has no workers. Start one with "dask worker {address}".'
        ) from None
    faults = []
    for worker, version in sorted(client.run(installed, on_error="return").items()):
        if isinstance(version, OSError):
            continue  # it has just left, and the scheduler will give it nothing
        if isinstance(version, Exception):
            faults.append(f"Worker {worker} cannot run code from here. Is its Python version another?")
        elif version != __version__:
            has = "does not have unfasten" if version is None else f"has unfasten {version}"
            faults.append(f"Worker {worker} {has}. Install {__version__} there, and restart the worker.")
    if faults:
        raise InputError("\n".join(faults))

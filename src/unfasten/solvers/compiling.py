"""Noticing that Numba compiles, and sharing that work with a second core."""

import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from numba.core import event


@contextmanager
def on_first_compilation(call: Callable[[], object]) -> Iterator[None]:
    with event.install_listener("numba:compile", _Once(call)):
        yield


@contextmanager
def compiled_aside(warm_up: Callable[[], None]) -> Iterator[None]:
    """If the block has to compile, another process meanwhile runs `warm_up`, and leaves its kernels in the cache.

    Numba compiles one function at a time in a process. Whatever the other process fails at is compiled on first use.
    """
    started: list[subprocess.Popen[bytes]] = []

    def start() -> None:
        command = [sys.executable, "-P", "-c", f"from {warm_up.__module__} import {warm_up.__name__} as run; run()"]
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
        silent = subprocess.DEVNULL
        if sys.executable and not getattr(sys, "frozen", False):
            with suppress(OSError):
                started.append(subprocess.Popen(command, stdin=silent, stdout=silent, stderr=silent, env=environment))

    try:
        with on_first_compilation(start):
            yield
        for process in started:
            with suppress(subprocess.TimeoutExpired):
                process.wait(30)
    finally:
        for process in started:
            process.kill()
            process.wait()


class _Once(event.Listener):  # type: ignore[misc]
    def __init__(self, call: Callable[[], object]) -> None:
        self._calls = [call]

    def on_start(self, _: object) -> None:
        while self._calls:
            self._calls.pop()()

    def on_end(self, _: object) -> None:
        pass

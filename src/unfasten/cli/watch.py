"""Showing a search while it runs, and ending it on Ctrl-C."""

import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from unfasten.model.explain import hms
from unfasten.model.status import Status


class _Watcher:
    def __init__(self) -> None:
        self.has_plan = self.interrupted = False
        self._line, self._shown_at = "", 0.0

    def __call__(self, status: Status) -> bool:
        if status.compiling:
            print("Compiling the search. This happens once, and takes about half a minute.", file=sys.stderr)
        elif status.makespan is not None:
            self.has_plan = True
            if time.monotonic() - self._shown_at > 0.1:
                bound = f", bound {hms(status.lower_bound)}" if status.lower_bound else ""
                self.show(f"Searching {status.elapsed:.1f} s: best {hms(status.makespan)}{bound}. Ctrl-C keeps it.")
        return self.interrupted

    def show(self, line: str) -> None:
        if sys.stderr.isatty():
            print(f"\r{line:{len(self._line)}}\r", end="", file=sys.stderr, flush=True)
        self._line, self._shown_at = line, time.monotonic()

    def interrupt(self, *_: object) -> None:
        if self.interrupted or not self.has_plan:
            raise KeyboardInterrupt
        self.interrupted = True


@contextmanager
def watching() -> Iterator[Callable[[Status], bool]]:
    """A value for `on_progress`. The first Ctrl-C ends the search with its best plan; a second gives up."""
    watcher = _Watcher()
    in_main_thread = threading.current_thread() is threading.main_thread()
    usual = signal.signal(signal.SIGINT, watcher.interrupt) if in_main_thread else None
    try:
        yield watcher
    finally:
        if usual is not None:
            signal.signal(signal.SIGINT, usual)
        watcher.show("")
    if watcher.interrupted:
        print("Stopped. This is the best plan so far.", file=sys.stderr)

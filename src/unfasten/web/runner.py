"""Runs while they are under way: from the queue to their stored result."""

import logging
import threading
import time
from collections.abc import Callable
from concurrent.futures import CancelledError
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from unfasten.web.folder import discard
from unfasten.web.pool import Pool, Ticket
from unfasten.web.refusal import Json, Refusal
from unfasten.web.runs import Runs

_MOST_POINTS = 120
_SECONDS_TO_KEEP_A_PLAN = 5


@dataclass
class _Live:
    status: Json = field(default_factory=dict)
    saved_at: float = -1e9
    stopped: bool = False
    ended: threading.Event = field(default_factory=threading.Event)
    ticket: Ticket[Any] = field(init=False)


class Runner:
    def __init__(self, runs: Runs) -> None:
        self._runs, self._closing = runs, False
        self._live: dict[str, _Live] = {}

    def start(
        self,
        id: str,
        pool: Pool,
        call: tuple[Any, ...],
        keep: Callable[[Any, list[str]], Json],
        scratch: Path | None = None,
    ) -> None:
        """Queue `call`, a task and its arguments, for a stored run. `keep` turns its outcome into the run's columns."""
        live = _Live()
        try:
            live.ticket = pool.submit(*call, scratch=scratch, on_status=lambda status: self._hear(id, live, status))
        except Refusal:
            self._runs.delete(id)
            raise
        self._live[id] = live
        live.ticket.future.add_done_callback(lambda _: self._end(id, live, keep, scratch))

    def current(self, run: Json) -> Json:
        """The stored status may be a second old."""
        live = self._live.get(run["id"])
        return run | {"status": live.status} if live and live.status else run

    def wait(self, id: str, seconds: float) -> Json:
        if live := self._live.get(id):
            live.ended.wait(seconds)
        return self.current(self._runs.get(id))

    def stop(self, id: str) -> None:
        """A search that has a plan keeps it. Anything else is cancelled."""
        if (live := self._live.get(id)) and live.status.get("makespan") is not None:
            live.stopped = True
            live.ticket.stop()
        else:
            self.cancel(id)

    def cancel(self, id: str) -> None:
        if live := self._live.get(id):
            live.ticket.cancel()
            live.ended.wait(10)

    def close(self) -> None:
        self._closing, deadline = True, time.monotonic() + _SECONDS_TO_KEEP_A_PLAN
        for id in reversed(list(self._live)):
            self.stop(id)
        for id in list(self._live):
            self.wait(id, deadline - time.monotonic())

    def _hear(self, id: str, live: _Live, status: Json) -> None:
        history = live.status.get("history", [])
        if status.get("makespan") is not None:
            point = [status["elapsed"], status["makespan"], status["lower_bound"]]
            if not history or history[-1][1:] != point[1:]:
                history = [*(history[::2] if len(history) >= _MOST_POINTS else history), point]
        live.status = status | {"history": history}
        if time.monotonic() - live.saved_at > 1:
            live.saved_at = time.monotonic()
            self._runs.update(id, state="running", status=live.status)

    def _end(self, id: str, live: _Live, keep: Callable[[Any, list[str]], Json], scratch: Path | None) -> None:
        columns: Json
        try:
            value, warnings = live.ticket.future.result()
            columns = keep(value, warnings) | {"state": "stopped" if live.stopped else "done", "warnings": warnings}
        except (Refusal, CancelledError) as error:
            if isinstance(error, Refusal) and not live.ticket.cancelled:
                columns = {"state": "failed", "error": error.body}
            else:
                columns = {"state": "interrupted" if self._closing else "cancelled"}
        except Exception as error:
            logging.getLogger(__name__).exception("The result of a run could not be kept.")
            columns = {"state": "failed", "error": Refusal(500, f"The result could not be kept: {error}").body}
        try:
            self._runs.update(id, status=live.status or None, **columns)
        finally:
            if scratch:
                discard(scratch)
            del self._live[id]
            live.ended.set()

"""The finished runs of an experiment, on disk: one line of settings, then one line a run."""

import json
import os
from pathlib import Path
from typing import Any

from unfasten.analysis.experiments.trial import Outcome
from unfasten.model.errors import InputError, quote
from unfasten.model.files import write_bytes

NAME = "journal.jsonl"


class Journal:
    def __init__(self, folder: Path, settings: dict[str, Any]) -> None:
        self._path, self._header = folder / NAME, json.dumps(settings).encode() + b"\n"
        self.outcomes: dict[tuple[str, str, int], Outcome] = {}
        self._lead = b""
        try:
            data = self._path.read_bytes()
        except FileNotFoundError:
            return
        except OSError as error:
            raise InputError(f"{self._path}: cannot be read: {error.strerror}.") from None
        first, *lines = data.split(b"\n")
        self._refuse_other(first, settings)
        for line in lines:
            try:
                outcome = Outcome.from_data(json.loads(line))
            except ValueError:
                continue  # cut short by a crash: that run is made again
            self.outcomes.setdefault(outcome.key, outcome)
        self._lead = b"" if data.endswith(b"\n") else b"\n"

    def add(self, outcome: Outcome) -> None:
        """The file begins with the first run, so that an experiment which never started binds nobody."""
        if not self._path.exists():
            write_bytes(self._path, self._header)
        try:
            with self._path.open("ab") as file:
                file.write(self._lead + outcome.model_dump_json().encode() + b"\n")
                file.flush()
                os.fsync(file.fileno())
        except OSError as error:
            raise InputError(f"{self._path}: cannot be written: {error.strerror}.") from None
        self._lead = b""
        self.outcomes[outcome.key] = outcome

    def _refuse_other(self, line: bytes, settings: dict[str, Any]) -> None:
        try:
            saved = dict(json.loads(line))
        except (ValueError, TypeError):
            raise InputError(f"{self._path}: this is not an experiment's journal. Choose another folder.") from None
        for key, value in settings.items():
            if saved.get(key) != value:
                how = f"{key}: {quote(saved.get(key))} there, {quote(value)} now"
                if key.startswith("content of "):
                    how = f"the job {key.removeprefix('content of ')} has changed"
                raise InputError(
                    f"{self._path.parent}: this folder holds runs made with other settings ({how}). "
                    "Repeat those settings to resume, or choose another folder."
                )

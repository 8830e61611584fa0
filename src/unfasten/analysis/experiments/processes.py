"""Trials in processes of this machine. Threads would share Python's lock, and spoil each other's timings.

`multiprocessing` would run the user's script again in each process, so these are started as this module instead.
"""

import os
import pickle
import subprocess
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import suppress
from queue import SimpleQueue

from unfasten.analysis.experiments.trial import Outcome, Trial, perform
from unfasten.model.errors import InputError


class Processes:
    """Up to `most` processes. Each ends with its input, so none outlives this one by more than a trial."""

    def __init__(self, most: int) -> None:
        self._most, self._threads = most, ThreadPoolExecutor(most)
        self._all: list[subprocess.Popen[bytes]] = []
        self._idle: SimpleQueue[subprocess.Popen[bytes]] = SimpleQueue()

    def __call__(self, trials: Sequence[Trial]) -> Iterator[Outcome]:
        while len(self._all) < min(self._most, len(trials)):
            self._all.append(process := _start())
            self._idle.put(process)
        for future in as_completed([self._threads.submit(self._delegate, trial) for trial in trials]):
            yield future.result()

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for process in self._all:
            process.kill()
        self._threads.shutdown()
        for process in self._all:
            with suppress(OSError), process:  # closes its pipes, and waits for it
                pass

    def _delegate(self, trial: Trial) -> Outcome:
        process = self._idle.get()
        assert process.stdin and process.stdout
        try:
            pickle.dump(trial, process.stdin)
            process.stdin.flush()
            answer: Outcome | Exception = pickle.load(process.stdout)
        except (OSError, EOFError, pickle.UnpicklingError):
            raise InputError(
                "A process ended in the middle of a run, perhaps for lack of memory. "
                "Finished runs are kept: repeat the command, with fewer threads."
            ) from None
        finally:
            self._idle.put(process)
        if isinstance(answer, Exception):
            raise answer
        return answer


def _start() -> subprocess.Popen[bytes]:
    # In a group of its own, it does not see Ctrl-C, which is the parent's to handle.
    return subprocess.Popen(
        [sys.executable, "-P", "-m", __name__],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(str(path) for path in sys.path if path)},
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
    )


def _serve() -> None:
    answers = os.dup(sys.stdout.fileno())
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # so that no library's printing gets among the answers
    with suppress(EOFError, OSError, pickle.UnpicklingError), os.fdopen(answers, "wb") as file:
        while True:
            trial = pickle.load(sys.stdin.buffer)
            try:
                answer: Outcome | Exception = perform(trial)
            except Exception as error:
                answer = error
            pickle.dump(answer, file)
            file.flush()


if __name__ == "__main__":
    _serve()

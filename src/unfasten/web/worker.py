"""The program of a worker process: it does one task at a time, and ends when the server does."""

import contextlib
import gc
import os
import pickle
import queue
import signal
import sys
import tempfile
import threading
import traceback
import warnings
from typing import IO, Any

import psutil

import unfasten
from unfasten.web.refusal import listed
from unfasten.web.tasks import line


def main() -> None:
    # Libraries print, and on Windows some hang as they load while a thread reads the standard input.
    orders, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the server's to handle
    if sys.argv[1:] == ["background"]:
        with contextlib.suppress(psutil.Error):
            psutil.Process().nice(getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", 10))

    gc.set_threshold(200_000)  # or a large job spends much of its time being searched for cycles
    tasks: queue.Queue[Any] = queue.Queue()
    threading.Thread(target=_listen, args=(orders, tasks), daemon=True).start()
    line.report = lambda status: _answer(answers, ("status", status))
    while True:
        _answer(answers, _outcome(*tasks.get()))


def send(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()


def kill_children(pid: int) -> None:
    """The CAD kernel runs in a process of its own."""
    with contextlib.suppress(psutil.Error):
        for child in psutil.Process(pid).children(recursive=True):
            with contextlib.suppress(psutil.NoSuchProcess):
                child.kill()


def _listen(orders: IO[bytes], tasks: queue.Queue[Any]) -> None:
    try:
        while True:
            if (order := pickle.load(orders)) == "stop":
                line.stopping.set()
            else:
                line.stopping.clear()
                tasks.put(order)
    finally:
        _leave()


def _answer(answers: IO[bytes], message: object) -> None:
    try:
        send(answers, message)
    except OSError:
        _leave()


def _leave() -> None:
    """The server is gone."""
    kill_children(os.getpid())
    os._exit(0)


def _outcome(folder: str, task: Any, arguments: tuple[Any, ...]) -> tuple[str, Any]:
    tempfile.tempdir = folder
    with contextlib.chdir(folder), warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", unfasten.InputWarning)
        try:
            value = task(*arguments)
        except unfasten.InputError as error:
            return "refused", (422, str(error), listed(error))
        except Exception as error:
            traceback.print_exc()
            return "refused", (500, f"unfasten has failed at this: {type(error).__name__}: {error}", [])
    notes = dict.fromkeys(str(each.message) for each in caught if issubclass(each.category, unfasten.InputWarning))
    return "done", (value, list(notes))


if __name__ == "__main__":
    main()

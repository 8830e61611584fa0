"""A real Dask scheduler with worker processes, on loopback. Import the fixture: `from cluster import cluster`."""

import json
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import dataclass, field
from importlib.util import find_spec

import pytest
from needs import need

_LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


@dataclass
class Cluster:
    address: str
    workers: list[subprocess.Popen] = field(default_factory=list)


@contextmanager
def running_cluster(folder, workers=2, prelude=""):
    """Each worker has one thread, runs the Python code `prelude` first, and stays dead when killed."""
    need(find_spec("distributed"), "the extra `cluster`")
    from distributed import Client

    processes = []

    def start(role, *arguments, prelude=""):
        code = f"{prelude}\nfrom distributed.cli.dask_{role} import main\nmain()"
        with (folder / f"{role}-{len(processes)}.log").open("wb") as log:
            command = [sys.executable, "-c", code, *arguments, *_LOOPBACK]
            processes.append(subprocess.Popen(command, cwd=folder, stdout=log, stderr=log))
        return processes[-1]

    try:
        card = folder / "scheduler.json"
        made = Cluster(_address_in(card, start("scheduler", "--port", "0", "--scheduler-file", str(card))))
        options = ("--nthreads", "1", "--no-nanny", "--memory-limit", "0", "--local-directory", str(folder))
        made.workers = [start("worker", made.address, *options, prelude=prelude) for _ in range(workers)]
        if workers:
            with Client(made.address, set_as_default=False) as client:
                client.wait_for_workers(workers, timeout=120)
        yield made
    finally:
        for process in processes:
            process.kill()
            process.wait()


@pytest.fixture
def cluster(tmp_path_factory):
    """`cluster.address` of a scheduler, and the two processes in `cluster.workers`."""
    with running_cluster(tmp_path_factory.mktemp("cluster")) as made:
        yield made


def _address_in(card, scheduler):
    deadline = time.monotonic() + 120
    while scheduler.poll() is None and time.monotonic() < deadline:
        try:
            return json.loads(card.read_text())["address"]
        except (OSError, ValueError):
            time.sleep(0.05)
    raise RuntimeError(f"The scheduler did not start. Its log is in {card.parent}.")

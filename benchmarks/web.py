"""How quickly the web app answers while its workers are busy: python benchmarks/web.py [--seconds S]

It takes the extra "test", and writes its tables into docs/web-app.md.
"""

import argparse
import random
import statistics
import sys
import tempfile
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
from common import publish
from generate import flanged_equipment

import unfasten

sys.path.append(str(Path(__file__).parent.parent / "tests"))
from serving import Server

PAGE = "web-app.md"
PAUSE = 0.25
VALVE = Path(unfasten.__file__).parent / "examples" / "cad-valve.glb"


def timed(times: list[float], client: httpx.Client, method: str, path: str, **request: object) -> httpx.Response:
    began = time.perf_counter()
    answer = client.request(method, path, **request).raise_for_status()
    times.append(1000 * (time.perf_counter() - began))
    return answer


def planner(server: Server, job: str, plan: str, search: str, seconds: float, times: dict[str, list[float]]) -> None:
    """Asks for one thing after another, as often as a page that watches a search does."""
    reads = {
        "The page and its script": ["/", "/assets/app.js"],
        "List of jobs": ["/ui/home"],
        "A job": [f"/api/v1/jobs/{job}"],
        "A search's status": [f"/ui/jobs/{search}/runs"],
        "A job's 3D view": [f"/ui/jobs/{job}/view"],
        "A plan's charts": [f"/ui/runs/{plan}/view"],
    }
    stored = server.api("GET", f"jobs/{job}")
    # Edits that came before would find their views remembered.
    rng = random.Random(f"{stored['name']} {stored['revision']}")
    with httpx.Client(base_url=server.url, timeout=300, trust_env=False, verify=False) as client:
        end = time.monotonic() + seconds
        while time.monotonic() < end:
            time.sleep(rng.uniform(0, 2 * PAUSE))
            if (kind := rng.choice([*reads, "Saving an edit"])) in reads:
                timed(times[kind], client, "GET", rng.choice(reads[kind]))
            else:
                stored["data"]["parts"][1]["duration"] = round(rng.uniform(10, 99), 3)
                edit = {"json": stored["data"], "headers": {"If-Match": str(stored["revision"])}}
                stored = timed(times[kind], client, "PUT", f"/api/v1/jobs/{job}", **edit).json()


def under_load(server: Server, seconds: float) -> None:
    jobs = [server.add(unfasten.example("working-seal").replace(name=str(n)).to_data()) for n in range(20)]
    plans = [server.start(job, wait=200, iterations=1)["id"] for job in jobs]
    busy = server.add(flanged_equipment(1000, 8).to_data())
    rows = []

    def measure(load: str, clients: int) -> None:
        times: dict[str, list[float]] = defaultdict(list)
        with ThreadPoolExecutor(clients) as pool:
            for each in [pool.submit(planner, server, jobs[n], plans[n], busy, seconds, times) for n in range(clients)]:
                each.result()
        if any(server.api("GET", f"runs/{run['id']}")["state"] != "running" for run in searches):
            raise RuntimeError("a search ended before the measurement did")
        for kind, own in sorted(times.items()):
            figures = statistics.median(own), sorted(own)[int(0.95 * len(own))], max(own)
            rows.append((load, clients, kind, len(own), *(f"{figure:.0f}" for figure in figures)))

    searches = [server.searching(server.start(busy, time_limit=3600)) for _ in range(2)]
    measure("two searches", 20)
    server.api("DELETE", f"runs/{searches.pop()['id']}")
    imports = [server.upload(VALVE.name, VALVE.read_bytes(), wait=0) for _ in range(10)]
    measure("a search, a CAD import", 1)
    if server.api("GET", f"runs/{imports[-1]['id']}")["state"] not in ("queued", "running"):
        raise RuntimeError("the imports ended before the measurement did")
    for run in reversed(imports):
        server.api("DELETE", f"runs/{run['id']}")
    server.api("DELETE", f"jobs/{busy}")
    publish("load", ("running", "clients", "request", "count", "median, ms", "95 %, ms", "slowest, ms"), rows, PAGE)


def by_size(server: Server) -> None:
    rows = []
    for parts in (100, 1000, 10_000):
        data, edits, views = flanged_equipment(parts, 8).to_data(), list[float](), list[float]()
        job = server.add(data)
        for revision in range(1, 4):
            data["notes"] = f"revision {revision + 1}"
            timed(edits, server, "PUT", f"/api/v1/jobs/{job}", json=data, headers={"If-Match": str(revision)})
        timed(views, server, "GET", f"/ui/jobs/{job}/view")
        rows.append((f"{parts:,}", f"{statistics.median(edits):,.0f}", f"{views[0]:,.0f}"))
    publish("sizes", ("parts", "saving an edit, ms", "data for the 3D view, ms"), rows, PAGE)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=20, help="for each load")
    seconds = parser.parse_args().seconds
    with tempfile.TemporaryDirectory() as folder, Server(folder) as running:
        under_load(running, seconds)
        by_size(running)

import os
import shutil
import signal
import sqlite3
import threading
from contextlib import closing, suppress
from pathlib import Path

import httpx
import pytest
from playwright.sync_api import expect
from serving import SMALL, Server, until

import unfasten

VERSION_1 = Path(__file__).parent.parent / "data" / "web-1"
LONG = {"time_limit": 3600}


def test_after_a_kill_every_acknowledged_edit_is_there_and_the_search_is_shown_as_cut_short(tmp_path, visit):
    with Server(tmp_path) as server:
        job, searched = server.add(), server.add(unfasten.example("working-seal").to_data())
        runs = [server.start(searched, **LONG) for _ in range(3)]
        server.searching(runs[0])
        acknowledged = [1]

        def edit_on():
            with suppress(httpx.TransportError):
                while revision := acknowledged[-1]:
                    data, headers = SMALL | {"name": f"revision {revision + 1}"}, {"If-Match": str(revision)}
                    acknowledged.append(server.api("PUT", f"jobs/{job}", json=data, headers=headers)["revision"])

        editor = threading.Thread(target=edit_on)
        editor.start()
        until(lambda: len(acknowledged) > 20)
        server.kill()
        editor.join()

    with Server(tmp_path) as server:
        stored = server.api("GET", f"jobs/{job}")
        assert stored["revision"] - acknowledged[-1] in (0, 1)
        assert stored["data"]["name"] == f"revision {stored['revision']}"
        assert [run["state"] for run in server.api("GET", f"jobs/{searched}/runs")] == ["interrupted"] * 3
        expect(visit(f"#/{searched}/plan", at=server).get_by_role("alert")).to_contain_text("Cut short")


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send Ctrl-C to one process")
def test_ctrl_c_keeps_the_best_plan_of_a_search(tmp_path):
    with Server(tmp_path) as server:
        run = server.searching(server.start(server.add(unfasten.example("working-seal").to_data()), **LONG))
        server.process.send_signal(signal.SIGINT)
        assert server.process.wait() == 0
    with closing(sqlite3.connect(tmp_path / "unfasten.sqlite")) as database:
        assert database.execute("SELECT state, run FROM runs, results").fetchall() == [("stopped", run["id"])]


def test_a_folder_of_schema_version_1_opens_whole(tmp_path, visit):
    with Server(shutil.copytree(VERSION_1, tmp_path / "data")) as server:
        jobs = {job["name"]: server.api("GET", f"jobs/{job['id']}") for job in server.api("GET", "jobs")}
        assert jobs["Draft"]["data"]["parts"] == [{"id": "a", "duration": "soon"}]
        job = jobs["盖板"]["id"]
        runs = server.api("GET", f"jobs/{job}/runs")
        assert [(run["kind"], run["state"]) for run in runs] == [
            *((kind, "done") for kind in ("plan", "plan", "risk", "replan")),
            ("plan", "interrupted"),
        ]
        assert server.api("GET", f"runs/{runs[1]['id']}/file.json")["overrides"] == {"crew": 1}
        assert server.get(f"/api/v1/runs/{runs[0]['id']}/file.glb").content.startswith(b"glTF")
        page = visit(f"#/{job}/day", at=server)
        expect(page.get_by_label("Remove pin", exact=True)).to_be_checked()
        page.get_by_role("link", name="Compare").click()
        expect(page.locator(".scenario")).to_have_count(4)


def test_a_folder_that_cannot_be_used_is_refused_and_left_as_it_is(tmp_path, server, cli):
    def refusal(folder):
        result = cli("serve", "--no-browser", "--port", 0, "--data", folder)
        assert result.returncode == 2
        return result.stderr

    assert "another unfasten is using this folder" in refusal(server.folder)
    with closing(sqlite3.connect(path := tmp_path / "unfasten.sqlite")) as database:
        database.execute("PRAGMA user_version = 999")
    before = path.read_bytes()
    assert "a newer unfasten wrote this" in refusal(tmp_path)
    assert path.read_bytes() == before
    assert "cannot keep data here" in refusal(path)
    path.write_bytes(b"damaged" * 100)
    assert "cannot be opened" in refusal(tmp_path)
    assert path.read_bytes() == b"damaged" * 100

"""The real `unfasten serve` on a free loopback port."""

import json
import subprocess
import sys
import tempfile
import time

import httpx
import psutil

SMALL = {
    "name": "Cover",
    "parts": [
        {"id": "bolt", "duration": 30, "position": [0, 0, 1]},
        {"id": "cover", "duration": 60, "after": ["bolt"], "position": [0, 0, 1]},
        {"id": "gauge", "duration": 10, "position": [1, 0, 1]},
    ],
}


class Server(httpx.Client):
    """A client whose paths begin at the server's root."""

    def __init__(self, folder, *options):
        self.folder, self._errors = folder, tempfile.TemporaryFile()  # noqa: SIM115
        command = [sys.executable, "-m", "unfasten", "serve", "--no-browser", "--port", "0", "--data", str(folder)]
        self.process = subprocess.Popen([*command, *options], stdout=subprocess.PIPE, stderr=self._errors, text=True)
        first = self.process.stdout.readline()
        assert first.startswith("unfasten is at"), self.errors()
        self.url = first.split()[-1]
        super().__init__(base_url=self.url, timeout=300, trust_env=False)

    def errors(self):
        self._errors.seek(0)
        return self._errors.read().decode()

    def workers(self):
        return psutil.Process(self.process.pid).children(recursive=True)

    def kill(self):
        """As kill -9. The worker processes must notice by themselves."""
        workers = self.workers()
        self.process.kill()
        self.process.wait()
        until(lambda: not any(map(is_alive, workers)))

    def __exit__(self, *_):
        if self.process.poll() is None:
            self.kill()
        self.close()
        assert "Traceback" not in self.errors(), self.errors()

    def api(self, method, path, status=None, **request):
        """The JSON of an answer that has `status`, or else any status of success."""
        answer = self.request(method, f"/api/v1/{path}", **request)
        assert answer.status_code == status if status else answer.is_success, answer.text
        return json.loads(answer.text or "null")

    def add(self, data=SMALL):
        return self.api("POST", "jobs", json=data)["id"]

    def start(self, job, wait=0, status=None, **request):
        return self.api("POST", f"jobs/{job}/runs?wait={wait}", status, json={"kind": "plan"} | request)

    def upload(self, name, content, status=None, **query):
        return self.api("POST", "imports", status, params={"filename": name, "wait": 200} | query, content=content)

    def searching(self, run):
        """The run, once it has found a plan."""
        return until(lambda: ((now := self.api("GET", f"runs/{run['id']}"))["status"] or {}).get("makespan") and now)


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def command_of(process):
    try:
        return process.cmdline()
    except psutil.NoSuchProcess:
        return []


def until(condition):
    """Its first true value. The deadline only ends a hang."""
    deadline = time.monotonic() + 240
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
    return value

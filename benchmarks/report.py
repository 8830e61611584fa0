"""The report page's size, its time to become interactive, and its draw calls: `python benchmarks/report.py DATA`."""

import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from common import publish
from playwright.sync_api import Browser, sync_playwright

import unfasten
from unfasten.api.reading import example_names
from unfasten.report.page import report_html

FLAGS = ["--disable-background-networking", "--disable-component-update", "--enable-unsafe-swiftshader"]
RUNS = 3
# Reading a pixel waits until the picture is really drawn.
WATCH = """window.ready = new Promise((done) => new MutationObserver(() => {
  const gl = document.querySelector("canvas[aria-busy=false]")?.getContext("webgl2");
  gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  if (gl) done(performance.now());
}).observe(document, { subtree: true, attributeFilter: ["aria-busy"] }))"""


def visit(browser: Browser, path: Path) -> tuple[float, int]:
    """Seconds from opening the file until the page and its first 3D picture are there, and that picture's calls."""
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.add_init_script(WATCH)
    page.goto(path.as_uri())
    seconds = page.evaluate("window.ready") / 1000
    calls = page.locator("canvas").evaluate("canvas => canvas.viewer.inspect().drawCalls")
    page.close()
    return seconds, calls


def main(data: Path) -> None:
    jobs = {name: (unfasten.example(name), 2) for name in example_names()}
    for name in ("flanges-100", "flanges-1000"):
        jobs[name] = (unfasten.read(data / "synthetic" / f"{name}.json"), 5)
    rows = []
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS)
        for name, (job, target) in jobs.items():
            path = Path(folder) / f"{name}.html"
            size = path.write_bytes(report_html(job, unfasten.solve(job, iterations=200, threads=1)))
            seconds, calls = map(statistics.median, zip(*(visit(browser, path) for _ in range(RUNS)), strict=True))
            megabytes = f"{size / 1e6:.2f}" + (", with its model" if job.model else "")
            rows.append((name, f"{len(job.parts):,}", megabytes, f"{seconds:.1f}", target, calls))
    publish("report", ("job", "parts", "MB", "interactive, s", "target, s", "draw calls"), rows, "report.md")


if __name__ == "__main__":
    main(Path(sys.argv[1]))

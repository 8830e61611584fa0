"""The plan as one web page that needs no other file and no network."""

import base64
import gzip
import json
from importlib.resources import files

from jinja2 import Environment, StrictUndefined

from unfasten.model.explain import hms
from unfasten.model.job import Job
from unfasten.model.plan import Plan
from unfasten.report.page_data import page_data

_MOST_PLAIN_STEPS = 1000


def report_html(job: Job, plan: Plan, one_worker_makespan: float | None = None) -> bytes:
    """The page. A trainee's time is held against `one_worker_makespan`, if that is given."""
    assets = files("unfasten.report") / "assets"
    data = json.dumps(page_data(job, plan, one_worker_makespan), separators=(",", ":"), allow_nan=False)
    environment = Environment(autoescape=True, undefined=StrictUndefined, trim_blocks=True)
    page = environment.from_string((assets / "page.html.jinja").read_text("utf-8")).render(
        job=job,
        plan=plan,
        hms=hms,
        plain_steps=plan.steps[:_MOST_PLAIN_STEPS],
        # Packed, a large job stays small enough to mail, and no text of the user's can be taken for markup.
        data=base64.b64encode(gzip.compress(data.encode(), 6, mtime=0)).decode(),
        style=(assets / "page.css").read_text("utf-8"),
        script=(assets / "page.js").read_text("utf-8"),
    )
    return page.encode(errors="replace")

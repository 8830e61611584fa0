"""All that the routes work with."""

from pathlib import Path
from typing import Annotated

from fastapi import Depends, Request

from unfasten.web.database import Database
from unfasten.web.folder import Folder
from unfasten.web.jobs import Jobs
from unfasten.web.pool import Pool
from unfasten.web.runner import Runner
from unfasten.web.runs import Runs
from unfasten.web.tasks import edits, outputs, searches
from unfasten.web.views import Views


class Services:
    def __init__(self, path: Path) -> None:
        self.folder = Folder(path)
        self._database = Database(self.folder.database)
        self.jobs, self.runs = Jobs(self._database), Runs(self._database)
        self.runner = Runner(self.runs)
        self.folder.tidy(self.jobs.models_in_use())
        # Three queues, so that an edit never waits for a download, nor a download for a search.
        self.edits = Pool(self.folder, size=2, waiting=62, background=False)
        self.files = Pool(self.folder, size=2, waiting=62, background=False)
        self.searches = Pool(self.folder, size=2, waiting=22, background=True)
        self.views = Views(self.files)

    def warm_up(self) -> None:
        """Load the libraries and the search while the planner looks at the first page."""
        for _ in range(2):
            self.edits.submit(edits.warm_up)
            self.files.submit(outputs.warm_up)
        self.searches.submit(searches.warm_up)

    def close(self) -> None:
        self.runner.close()
        for pool in (self.searches, self.files, self.edits):
            pool.close()
        self._database.close()


async def _of(request: Request) -> Services:
    services: Services = request.app.state.services
    return services


Given = Annotated[Services, Depends(_of)]

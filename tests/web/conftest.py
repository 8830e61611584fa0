import pytest
from playwright.sync_api import expect
from serving import Server

import unfasten


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("data")) as running:
        yield running


@pytest.fixture
def endless(server):
    """A job whose search does not end by a proof. It is deleted afterwards, with whatever still runs."""
    job = server.add(unfasten.example("cad-valve").replace(model=None, targets=None).to_data())
    yield job
    server.api("DELETE", f"jobs/{job}")


@pytest.fixture
def visit(launch, server):
    """Opens the app in a new window. A request to elsewhere, an error or a breach of the policy fails the test."""
    contexts, trouble = [], []

    def open_page(path="", webgl=False, locale="en-GB", at=server):
        contexts.append(launch(webgl).new_context(viewport={"width": 1280, "height": 800}, locale=locale))
        page = contexts[-1].new_page()
        page.set_default_timeout(120_000)
        expected = ("GL Driver Message", "Failed to load resource", "Context Lost", "CONTEXT_LOST")
        page.on("request", lambda r: r.url.startswith((at.url, "data:", "blob:")) or trouble.append(r.url))
        page.on("console", lambda m: any(words in m.text for words in expected) or trouble.append(m.text))
        page.on("pageerror", lambda error: trouble.append(str(error)))
        page.goto(at.url + path)
        return page

    expect.set_options(timeout=120_000)
    yield open_page
    for context in contexts:
        context.close()
    assert trouble == []

import http.client
from urllib.parse import unquote

import pytest
from serving import SMALL, Server, until

import unfasten

TOKEN = "correct-horse-battery"


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "rebound.example"},
        {"Host": "localhost.example:80"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
    ids=str,
)
def test_another_site_can_neither_read_nor_write(server, headers):
    before = server.api("GET", "jobs")
    server.api("GET", "jobs", 403, headers=headers)
    server.api("POST", "jobs", 403, headers=headers, json=SMALL)
    assert server.api("GET", "jobs") == before


def test_the_own_page_and_a_link_to_it_are_let_in(server):
    server.api("GET", "jobs", headers={"Host": "localhost:80", "Origin": "http://localhost:80"})
    assert server.get("/", headers={"Sec-Fetch-Site": "cross-site"}).status_code == 200


@pytest.mark.parametrize("path", ["/", "/api/v1/jobs", "/api/v1/docs", "/nothing", "/assets/..%2Fapp.py"])
def test_every_answer_carries_the_policy(server, path):
    answer = server.get(path)
    assert "default-src 'none'; script-src 'self';" in answer.headers["Content-Security-Policy"]
    assert "unsafe" not in answer.headers["Content-Security-Policy"]
    assert answer.headers["X-Content-Type-Options"] == "nosniff"
    assert answer.status_code == (404 if path in ("/nothing", "/assets/..%2Fapp.py") else 200)


def test_a_jobs_name_stays_text_in_a_header(server):
    job = server.add(SMALL | {"name": '阀门"\r\nSet-Cookie: a=b/../x'})
    headers = server.get(f"/api/v1/jobs/{job}/file.csv").headers
    assert "set-cookie" not in headers
    assert unquote(headers["Content-Disposition"].split("''")[1]) == "阀门 Set-Cookie a b .. x.csv"


@pytest.mark.parametrize(
    ("path", "megabytes"), [("imports?filename=a.csv", 100), ("jobs", 100), ("jobs/any/runs", 16)], ids=str
)
def test_a_body_is_refused_as_it_streams_past_the_limit(server, path, megabytes):
    """The body never ends, so the answer cannot have waited for its end."""
    connection = http.client.HTTPConnection(server.base_url.host, server.base_url.port, timeout=200)
    connection.putrequest("POST", f"/api/v1/{path}")
    connection.putheader("Transfer-Encoding", "chunked")
    connection.endheaders()
    for _ in range(megabytes + 1):
        connection.send(b"100000\r\n" + b" " * 2**20 + b"\r\n")
    answer = connection.getresponse()
    assert (answer.status, f"limit of {megabytes} MB" in answer.read().decode()) == (413, True)
    connection.close()
    until(lambda: not list((server.folder / "scratch").iterdir()))


def test_a_stated_size_past_the_limit_is_refused_before_any_of_it_is_sent(server):
    connection = http.client.HTTPConnection(server.base_url.host, server.base_url.port, timeout=200)
    connection.request("POST", "/api/v1/imports?filename=a.step", headers={"Content-Length": str(2**30 + 1)})
    assert connection.getresponse().status == 413
    connection.close()


def test_another_host_is_refused_without_a_token_before_anything_listens(tmp_path, monkeypatch):
    monkeypatch.setattr("socket.create_server", lambda *_, **__: pytest.fail("it listened"))
    for host in ("0.0.0.0", "::", "", "planning.example"):
        with pytest.raises(unfasten.InputError, match="--token"):
            unfasten.serve(host=host, data=tmp_path)
    with pytest.raises(unfasten.InputError, match="16 characters"):
        unfasten.serve(token="short", data=tmp_path)


def test_a_port_in_use_is_named(server, cli):
    result = cli("serve", "--no-browser", "--data", "data", "--port", server.base_url.port)
    assert (result.returncode, f"Port {server.base_url.port} is in use" in result.stderr) == (2, True)


def test_with_a_token_programs_send_it_and_people_sign_in(tmp_path, visit):
    with Server(tmp_path, "--token", TOKEN) as server:
        for headers in ({}, {"Authorization": f"Bearer {TOKEN}x"}, {"Cookie": f"unfasten={TOKEN}"}):
            server.api("GET", "jobs", 401, headers=headers)
            assert server.post("/ui/sign-in", headers=headers).status_code == 401
        server.api("POST", "jobs", json=SMALL, headers={"Authorization": f"Bearer {TOKEN}", "Host": "planning.example"})
        page = visit(at=server)
        page.get_by_label("Token").fill("wrong")
        page.keyboard.press("Enter")
        page.get_by_text("That is not the token.").wait_for()
        page.get_by_label("Token").fill(TOKEN)
        page.keyboard.press("Enter")
        page.get_by_role("link", name="Cover").wait_for()
        assert page.evaluate("document.cookie") == ""

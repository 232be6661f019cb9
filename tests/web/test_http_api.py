import json
import socket
import threading
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest
import schemathesis
from fastapi.testclient import TestClient
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import response_schema_conformance, status_code_conformance
from support import CONFIGURATIONS, DATA, EXAMPLES, REVISION, csv_rows, pdf_pages

import configurator
from configurator.web.app import create_app

CODE = "TAP-50-600-204-NG"
LINE = {"family": "terval-ap", "size": "DN50", "connection": "ANSI300", "inlet": "20..60", "outlet": 4, "flow": 12000}
LINES = csv_rows(DATA / "lines.csv")


@pytest.fixture(scope="module")
def app(catalog):
    return create_app(catalog)


@pytest.fixture(scope="module")
def client(app):
    return TestClient(app, base_url="http://localhost")


@pytest.mark.parametrize("job", ["validate", "select", "options"])
def test_it_answers_as_the_commands_do(client, run, job):
    response = client.post(f"/api/{job}", json=LINE if job == "options" else {"lines": [LINE]})
    assert response.json() == json.loads(run(f"{job} - --format json", stdin=json.dumps([LINE])).stdout)


def test_the_api_describes_itself(client):
    """fastapi 0.115.0 answers with a 500."""
    assert "post" in client.get("/openapi.json").json()["paths"]["/api/validate"]


def test_codes_decode_catalog_and_health(client):
    answer = client.post("/api/codes?limit=3", json={"family": "type-956"}).json()
    assert (answer["count"], len(answer["codes"])) == (CONFIGURATIONS["type-956"], 3)
    assert client.post("/api/decode", json={"code": CODE.lower()}).json()["lines"][0]["options"]["size"] == "DN50"
    assert len(client.get("/api/catalog").json()["families"]) == 6
    assert client.get("/api/catalog/dixi-ap?lang=fr").json()["options"][0]["label"] == "Corps"
    assert client.get("/api/health").json() == {"status": "ok", "catalog_revision": REVISION}


def test_a_quotation_comes_under_a_safe_name(client):
    response = client.post("/api/quote", json={"lines": [CODE], "quotation": {"reference": '../é"\r\nX: 1'}})
    assert response.headers["content-disposition"] == 'attachment; filename="quotation-e-X-1.pdf"'
    assert CODE in pdf_pages(response.content)[0]


@pytest.mark.parametrize(
    ("route", "body", "status", "cause"),
    [
        ("validate", b"{", 422, "JSON"),
        ("validate", {"line": []}, 422, "lines"),
        ("validate", {"lines": [{}] * 2001}, 422, "at most 2000"),
        ("validate", b" " * 5_000_001, 413, "at most 5 MB"),
        ("validate", iter([b" " * 10**6] * 6), 413, "at most 5 MB"),
        ("validate", b"[" * 100_000, 400, "parsing"),
        ("select", {"lines": [{}], "like": "TAP"}, 422, "mistyped"),
        ("codes", {"sise": "DN50"}, 422, "Did you mean size?"),
        ("quote", {"lines": [LINE]}, 422, "hold 51.7 barg"),
        ("quote", {"lines": [CODE], "quotation": {"logo": str(EXAMPLES / "order.csv")}}, 422, "PNG or JPEG"),
    ],
    ids=range(10),
)
def test_a_bad_request_gets_its_cause(client, route, body, status, cause):
    content = json.dumps(body) if isinstance(body, dict) else body
    response = client.post(f"/api/{route}", content=content, headers={"content-type": "application/json"})
    assert (response.status_code, cause in response.json()["detail"]) == (status, True), response.text


def test_a_line_that_looks_like_a_path_is_only_words(client):
    [line] = client.post("/api/validate", json={"lines": [str(EXAMPLES / "order.csv")]}).json()["lines"]
    assert (line["verdict"], line["tag"]) == ("unreadable", None)
    assert client.get("/static/%2e%2e/frame.html.j2").status_code == 404


@pytest.mark.parametrize(
    ("host", "status"),
    [("localhost:8000", 200), ("[::1]:8000", 200), ("localhost.example", 400), ("other.example", 400)],
)
def test_a_foreign_host_header_is_refused(client, host, status):
    assert client.get("/api/health", headers={"host": host}).status_code == status


def test_serving_beyond_loopback_prints_a_warning(run, monkeypatch):
    listen = socket.create_server
    monkeypatch.setattr("socket.create_server", lambda *_, **__: listen(("127.0.0.1", 0)))
    monkeypatch.setattr("uvicorn.Server.run", lambda _, sockets: sockets[0].close())
    assert "no accounts" in run("serve --host 0.0.0.0").stderr
    assert "no accounts" not in run("serve").stderr


@pytest.mark.parametrize("page", ["select", "configure"])
def test_pages_escape_users_text_under_a_strict_policy(client, page):
    markup = "'\"><script>alert(1)</script>"
    for extra in ({}, {"outlet": markup, markup: "1", "code": markup, "like": markup}):
        response = client.get(f"/{page}", params={**LINE, "connection": "ANSI600", "tag": markup, **extra})
        assert (response.status_code, "<script>alert" in response.text) == (200, False)
        assert "default-src 'none'; script-src 'self'" in response.headers["content-security-policy"]


def test_a_new_family_appears_with_no_web_code():
    client = TestClient(create_app(configurator.load_catalog(EXAMPLES / "own-catalog")), base_url="http://localhost")
    assert 'name="vent" value="piped"' in client.get("/configure?family=toy-100").text
    assert "toy-vent-above-16-bar" in client.get("/catalog/toy-100").text


def test_every_reference_line_has_a_page(client):
    for line, language in zip(LINES, ["en", "fr", "es", "it"] * 20, strict=False):
        response = client.get("/configure", params={**line, "lang": language, "keep": "size"})
        assert (response.status_code, f'<html lang="{language}">' in response.text) == (200, True)


def test_eight_clients_at_once_get_the_answers_that_one_gets(server):
    def ask(_):
        with httpx.Client(base_url=server, timeout=120, trust_env=False) as client:
            asked = [("validate", {"lines": LINES}), ("select", {"lines": LINES[::8]}), ("options", LINES[3])]
            return [client.post(f"/api/{job}", json=body).raise_for_status().text for job, body in asked]

    with ThreadPoolExecutor(8) as pool:
        together = list(pool.map(ask, range(8)))
    assert together == [ask(0)] * 8


def test_a_long_job_does_not_hold_up_another_request(app, monkeypatch):
    started, released = threading.Event(), threading.Event()

    def slow_render(*_):
        started.set()
        return b"released" if released.wait(20) else b"held up"

    monkeypatch.setattr("configurator.api.render", slow_render)
    with TestClient(app, base_url="http://localhost") as client, ThreadPoolExecutor(1) as pool:
        long_job = pool.submit(client.post, "/api/quote", json={"lines": [CODE]})
        assert started.wait(20)
        client.post("/api/validate", json={"lines": [CODE]}).raise_for_status()
        released.set()
        assert long_job.result().content == b"released"


@pytest.mark.slow
def test_generated_requests_meet_no_server_error(server):
    @settings(max_examples=20, suppress_health_check=list(HealthCheck))
    @given(data=st.data())
    def probe(cases, data):
        checks = [not_a_server_error, status_code_conformance, response_schema_conformance]
        data.draw(cases).call_and_validate(checks=checks, timeout=60)

    operations = [found.ok() for found in schemathesis.openapi.from_url(f"{server}/openapi.json").get_all_operations()]
    assert len(operations) == 17
    for operation in operations:
        probe(operation.as_strategy())
        if operation.body:
            probe(operation.as_strategy(generation_mode=schemathesis.GenerationMode.NEGATIVE))

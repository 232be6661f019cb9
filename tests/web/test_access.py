"""Who gets in."""

import re
from contextlib import closing

import pytest
from fastapi.testclient import TestClient

from configurator.register.database import Database
from configurator.web import access, first_forms, http_api, keeping, line_pages, register_api, workspace
from configurator.web.app import create_app

PASSWORD = "a long enough password"
NEW = {"lines": [{"inlet": 25, "outlet": 4, "flow": 3000}]}


@pytest.fixture
def app(catalog):
    with closing(Database()) as database:
        yield create_app(catalog, database=database, is_shared=True)


@pytest.fixture
def guarded(app):
    app.state.accounts.add("anna", PASSWORD)
    return app


def visitor(app, **headers):
    return TestClient(app, base_url="http://localhost", headers=headers, follow_redirects=False)


def sign_in(client, password=PASSWORD, **form):
    return client.post("/sign-in", data={"name": "anna", "password": password, **form})


def routes_of(*modules):
    for route in (route for module in modules for route in module.router.routes):
        yield from ((method, route.path) for method in route.methods)


def test_every_route_but_the_health_check_needs_a_sign_in(guarded):
    routes = [*routes_of(access, first_forms, http_api, keeping, line_pages, register_api, workspace)]
    routes += [("GET", "/openapi.json"), ("GET", "/static/app.css"), ("GET", "/nowhere")]
    strangers = [visitor(guarded), visitor(guarded, authorization="Bearer 00", cookie=f"{access.SESSION_COOKIE}=00")]
    let_in = {
        path
        for method, path in routes
        for stranger in strangers
        if stranger.request(method, re.sub(r"\{.*?\}", "1", path)).status_code != 401
    }
    assert (len(routes) > 45, let_in) == (True, {"/api/health"})


def test_a_session_begins_where_it_was_asked_for_and_ends_on_signing_out(guarded):
    client = visitor(guarded)
    assert 'value="/enquiry?id=a1"' in client.get("/enquiry?id=a1", headers={"accept": "text/html"}).text
    response = sign_in(client, address="/enquiry?id=a1")
    cookie = response.headers["set-cookie"]
    assert (response.headers["location"], "HttpOnly" in cookie, "SameSite=Lax" in cookie) == (
        "/enquiry?id=a1",
        True,
        True,
    )
    assert client.post("/api/enquiries", json=NEW).json()["created_by"] == "anna"
    client.post("/sign-out")
    assert visitor(guarded, cookie=cookie.partition(";")[0]).get("/api/enquiries").status_code == 401


@pytest.mark.parametrize("address", ["//example.com", "/\\example.com", "https://example.com"])
def test_signing_in_leads_to_no_other_site(guarded, address):
    assert sign_in(visitor(guarded), address=address).headers["location"] == "/"


def test_failed_sign_ins_are_limited(guarded):
    client = visitor(guarded)
    assert [sign_in(client, "wrong").status_code for _ in range(5)] == [401] * 5
    assert sign_in(client).status_code == 429


def test_a_token_works_until_the_password_changes(guarded):
    program = visitor(guarded, authorization=f"Bearer {guarded.state.accounts.new_key('anna')}")
    assert program.post("/api/validate", json=NEW).status_code == 200
    guarded.state.accounts.set_password("anna", "another long password")
    assert program.post("/api/validate", json=NEW).status_code == 401


@pytest.mark.parametrize(
    "header", [{"origin": "http://example.com"}, {"origin": "null"}, {"sec-fetch-site": "same-site"}]
)
def test_another_site_cannot_post_to_the_register(app, header):
    assert visitor(app, **header).post("/api/enquiries", json=NEW).status_code == 403


def test_with_no_accounts_a_shared_server_keeps_browsers_apart(app):
    owner, other = visitor(app), visitor(app)
    enquiry = owner.post("/api/enquiries", json=NEW).json()["id"]
    assert [len(each.get("/api/enquiries").json()["enquiries"]) for each in (owner, other)] == [1, 0]
    own = [(method, path) for method, path in routes_of(keeping, register_api) if "{enquiry}" in path]
    body = {"edits": [], "version": 1, "total": None, "currency": None, "codes": "", "id": "f", "data": ""}
    answers = {
        other.request(method, re.sub(r"\{.*?\}", "1", path.replace("{enquiry}", enquiry)), json=body).status_code
        for method, path in own
    }
    assert answers == {404, 422}
    assert "set-cookie" not in visitor(app).post("/api/validate", json=NEW).headers


def test_the_commands_look_after_accounts(run, tmp_path):
    assert run("users add anna --password-stdin --data r.sqlite", stdin=f"{PASSWORD}\n").exit_code == 0
    token = run("users token anna --data r.sqlite").stdout.strip()
    stored = (tmp_path / "r.sqlite").read_bytes()
    assert (b"$argon2id$" in stored, PASSWORD.encode() in stored, token.encode() in stored) == (True, False, False)
    assert run("users add ANNA --password-stdin --data r.sqlite", stdin="x\n").exit_code == 2
    assert "last account" in run("users remove anna --data r.sqlite").stderr


def test_a_server_that_keeps_nothing_says_so(app):
    assert "Nothing will be kept" in visitor(app).get("/").text

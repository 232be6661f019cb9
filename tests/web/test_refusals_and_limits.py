import mimetypes
from typing import Annotated

import pytest
from fastapi import Form
from fastapi.testclient import TestClient

from configurator.web.app import create_app
from configurator.web.guards import POLICY

FRENCH_BROWSER = {"Accept": "text/html,*/*", "Accept-Language": "fr-FR"}
FRENCH_SCRIPT = {"Sec-Fetch-Dest": "empty", "Accept-Language": "fr-FR"}


@pytest.fixture(scope="module")
def client(catalog):
    app = create_app(catalog)

    @app.post("/length")
    @app.post("/enquiry/length")
    def length(text: Annotated[str, Form()]):
        return len(text)

    @app.get("/faulty")
    @app.get("/api/faulty")
    def faulty():
        raise KeyError("inner_name")

    return TestClient(app, base_url="http://localhost", raise_server_exceptions=False)


@pytest.mark.parametrize(
    ("method", "path", "status", "words"),
    [
        ("GET", "/nowhere", 404, "pas de page"),
        ("GET", "/static/nothing.js", 404, "pas de page"),
        ("GET", "/length", 405, "Revenez en arrière"),
        ("POST", "/length", 422, "Rechargez la page"),
        ("GET", "/faulty", 500, "erreur interne"),
    ],
)
def test_a_person_gets_a_page_and_a_script_the_same_words_as_json(client, method, path, status, words):
    page = client.request(method, path, headers=FRENCH_BROWSER)
    assert (page.status_code, page.headers["content-security-policy"]) == (status, POLICY)
    assert ('<html lang="fr">' in page.text, words in page.text, "inner_name" in page.text) == (True, True, False)
    answer = client.request(method, path, headers=FRENCH_SCRIPT)
    assert (answer.status_code, words in answer.json()["detail"]) == (status, True)


def test_a_wrong_method_is_told_the_right_one(client):
    assert client.get("/length").headers["allow"] == "POST"


@pytest.mark.parametrize(("path", "status"), [("nowhere", 404), ("catalog/x", 404), ("quote", 405), ("faulty", 500)])
def test_the_api_answers_json_even_to_a_browser(client, path, status):
    answer = client.get(f"/api/{path}", headers=FRENCH_BROWSER)
    assert (answer.status_code, list(answer.json())) == (status, ["detail"])


def test_a_foreign_host_name_is_refused_in_the_language_of_the_browser(client):
    answer = client.get("/catalog", headers={**FRENCH_BROWSER, "Host": "other.example"})
    assert (answer.status_code, answer.text[:13]) == (400, "Ce nom d'hôte")


@pytest.mark.parametrize("files", [None, {"file": ("a.txt", b"a")}], ids=["urlencoded", "multipart"])
@pytest.mark.parametrize(("path", "megabytes"), [("/length", 5), ("/enquiry/length", 30)])
def test_one_field_may_fill_the_whole_body_and_no_more(client, path, megabytes, files):
    size = megabytes * 10**6
    assert client.post(path, data={"text": "a" * (size - 1000)}, files=files).json() == size - 1000
    answer = client.post(path, data={"text": "a" * size}, files=files, headers=FRENCH_SCRIPT)
    assert (answer.status_code, f"au plus {megabytes} Mo" in answer.json()["detail"]) == (413, True)


def test_the_api_quotes_as_many_lines_as_the_command(client):
    def quote(count):
        return client.post("/api/quote", json={"lines": ["TAP-50-600-204-NG"] * count, "format": "csv"})

    assert quote(2000).text.count("TAP-50-600-204-NG") == 2000
    assert quote(2001).status_code == 422


@pytest.mark.parametrize(
    ("name", "media_type"), [("notice.js", "text/javascript"), ("app.css", "text/css"), ("icon.svg", "image/svg+xml")]
)
def test_media_types_do_not_follow_the_system(client, monkeypatch, name, media_type):
    mimetypes.init()
    monkeypatch.setitem(mimetypes.types_map, f".{name.split('.')[1]}", "text/plain")
    assert mimetypes.guess_type(name)[0] == "text/plain"
    assert client.get(f"/static/{name}").headers["content-type"].split(";")[0] == media_type


def test_a_missing_temporary_folder_is_a_plain_message(client, monkeypatch, tmp_path):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path / "gone"))
    pdf = client.post("/api/quote", json={"lines": ["TAP-50-600-204-M4-S103M-J2"]})
    upload = client.post("/enquiry/length", files={"file": b"x" * 1_500_000})
    for response in (pdf, upload):
        assert response.status_code == 507
        assert response.json()["detail"].startswith("The temporary folder cannot be written to: ")

"""A family's pictures, from the YAML to the sheet and the pages."""

import base64
import io
import re
from pathlib import Path

import pytest
from fastapi.testclient import TestClient
from PIL import Image
from pypdf import PdfReader

import configurator
from configurator.errors import CatalogError
from configurator.web.app import create_app

RELIEF = Path(__file__).parents[1] / "data" / "own-relief"
SVG = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100" onload="marker()"><script>marker()</script>
<rect width="200" height="100" fill="#0000ff"/><text x="10" y="20" fill="white">A = 120 mm</text></svg>"""
LINE = {"family": "outer-1", "relief": "light", "inlet": "1..2", "outlet": 0.05}


def folder(tmp_path, name="body.svg"):
    own = tmp_path / "own"
    own.mkdir()
    (own / "body.svg").write_text(SVG)
    Image.new("RGB", (2400, 1800), "red").save(own / "light.jpg")
    (own / "pictures.yaml").write_text(
        f"format: 1\nfamilies:\n  outer-1:\n    picture: {name}\n"
        "    options: {relief: {pictures: {light: light.jpg}}}\n"
    )
    return own


def shown(page):
    found = re.findall(r"data:image/(?:png|jpeg);base64,([^\"]+)", page)
    middles = (Image.open(io.BytesIO(base64.b64decode(each))).getpixel((600, 400)) for each in found)
    return ["red" if red > blue else "blue" for red, _, blue in middles]


def test_the_sheet_has_those_of_the_build(tmp_path):
    catalog = configurator.load_catalog(RELIEF, folder(tmp_path))
    quotation = configurator.quote([LINE, LINE | {"relief": "none"}], catalog=catalog)
    page = configurator.render(quotation, "html").decode()
    assert shown(page) == ["blue", "red", "blue"]
    assert "marker" not in page
    pages, plain = (
        PdfReader(io.BytesIO(configurator.render(configurator.quote([LINE], catalog=each), "pdf"))).pages
        for each in (catalog, configurator.load_catalog(RELIEF))
    )
    assert len(pages) == len(plain)
    assert sum(len(each.images) for each in pages) == 2


def test_the_pages_have_them(tmp_path):
    client = TestClient(create_app(configurator.load_catalog(RELIEF, folder(tmp_path))), base_url="http://localhost")
    assert shown(client.get("/catalog/outer-1").text) == ["blue", "red"]
    assert shown(client.get("/configure", params=LINE | {"relief": "none"}).text) == ["blue"]


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("../other.svg", "is outside"),
        ("link.svg", "is outside"),
        ("bodi.svg", r"is not there \(did you mean body.svg"),
        ("pictures.yaml", "is no .png"),
    ],
)
def test_only_a_picture_in_the_folder_can_be_named(tmp_path, name, cause):
    own = folder(tmp_path, name)
    (tmp_path / "other.svg").write_text(SVG)
    (own / "link.svg").symlink_to(tmp_path / "other.svg")
    with pytest.raises(CatalogError, match=rf"pictures\.yaml:4: the picture .* {cause}"):
        configurator.load_catalog(RELIEF, own)


def test_broken_files_are_pointed_at(tmp_path):
    own = folder(tmp_path)
    (own / "body.svg").write_text(SVG[:90])
    (own / "light.jpg").write_bytes((own / "light.jpg").read_bytes()[:900])
    errors = [each.message for each in configurator.check_catalog(RELIEF, own) if each.severity == "error"]
    assert [re.search(r"pictures\.yaml:(\d): .* cannot be shown", each)[1] for each in errors] == ["4", "5"]


def test_an_svg_brings_in_no_other_file(tmp_path):
    own = folder(tmp_path)
    linked = f'<image width="200" height="100" href="{own / "light.jpg"}"/></svg>'
    (own / "body.svg").write_text(SVG.replace("</svg>", linked))
    with pytest.raises(CatalogError, match=r"pictures\.yaml:4: .* cannot be shown"):
        configurator.render(configurator.quote([LINE], catalog=configurator.load_catalog(RELIEF, own)), "html")

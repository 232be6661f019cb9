import html
import json
import random
import textwrap
from itertools import islice, product

import pytest
from fastapi.testclient import TestClient
from jinja2 import Template
from printed import document
from support import fields, opened, pdf_pages, rules, said, validate

import configurator
from configurator.ordering.check_characters import with_check
from configurator.web.app import create_app

SOURCE = {"house": "a test"}
GAUGE = """
    options:
      vent: {label: Vent, values: {plain: {}, tapped: {}}}
    families:
      gauge:
        name: Gauge
        document: none
        code: {prefix: GG}
        part_number:
          tokens: {size: {DN25: "1", DN50: "2"}}
          positions:
            - "Zr7 "
            - "{{ size }}"
            - {by: [size, connection], tokens: {DN25: {PN16: a, PN40: b}, DN50: {PN16: b, PN40: c}}}
            - {by: [vent], tokens: {plain: "0", tapped: "#5"}, before: "-"}
            - {by: [silencer], tokens: {internal: q}, before: /}
        phases: {values: [gas], source: &test {house: a test}}
        options:
          size: {values: [DN25, DN50], source: *test}
          connection: {values: [PN16, PN40], source: *test}
          vent: {values: [plain, tapped], default: plain, source: *test}
          silencer: {values: [none, internal], default: none, source: *test}
    rules:
      - {id: no-room, families: [gauge], columns: [size, silencer], forbid: [[DN25, internal]],
         message: The silencer does not fit., source: {house: a test}}
"""
NUMBER = "Zr7 2b-#5/q"
OPTIONS = {"size": "DN50", "connection": "PN16", "silencer": "internal", "vent": "tapped"}
CODE = with_check("GG-50-PN16-TAPPED-Q")


@pytest.fixture(scope="module")
def gauge(tmp_path_factory):
    folder = tmp_path_factory.mktemp("gauge")
    (folder / "own.yaml").write_text("format: 1" + textwrap.dedent(GAUGE), encoding="utf-8")
    return configurator.load_catalog(folder)


def knobs(count, values=("A", "B"), forbid=(), **keys):
    """A family of options k0, k1 and so on, as the text of a catalog file."""
    names = [f"k{at}" for at in range(count)]
    offers = {name: {"values": list(values), "default": values[0], "source": SOURCE} for name in names}
    family = {"name": "Knobs", "document": "none", "phases": {"values": ["gas"], "source": SOURCE}, "options": offers}
    tables = [
        {"id": f"r{at}", "families": ["knobs"], "columns": columns, "forbid": rows, "message": "No.", "source": SOURCE}
        for at, (columns, rows) in enumerate(forbid)
    ]
    parts = {
        "options": {name: {"label": name} for name in names},
        "families": {"knobs": {"code": {"prefix": "KN"}} | family | keys},
    } | ({"rules": tables} if tables else {})
    return "\n".join(f"{key}: {json.dumps(part)}" for key, part in parts.items())


def run_of(count):
    return "".join(f"{{{{ k{at} }}}}" for at in range(count))


def errors(folder):
    return " ".join(problem.message for problem in configurator.check_catalog(folder) if problem.severity == "error")


def test_it_is_written_beside_our_code(gauge):
    result = configurator.validate({"family": "gauge", **OPTIONS}, catalog=gauge)
    assert (result.part_number, result.code, result.to_json()["part_number"]) == (NUMBER, CODE, NUMBER)
    assert validate("family=gauge size=DN25 connection=PN40", catalog=gauge).part_number == "Zr7 1b-0"


@pytest.mark.parametrize("typed", [NUMBER, NUMBER.upper(), "zr72b – #5 / q", CODE])
def test_it_is_read_as_people_type_it(gauge, typed):
    assert configurator.decode(typed, catalog=gauge).options == OPTIONS
    assert configurator.validate(typed, catalog=gauge).options == OPTIONS


def test_a_forbidden_combination_has_its_reason_and_a_repair(gauge):
    result = configurator.decode("Zr7 1a-0/q", catalog=gauge)
    assert (result.verdict, "The silencer does not fit" in said(result)) == ("invalid", True)
    assert {repair.changes["code"] for repair in result.repairs} == {"Zr7 1a-0", "Zr7 2b-0/q"}


def test_a_mistyped_one_says_where(gauge):
    result = configurator.decode("Zr7 2b-7/q", catalog=gauge)
    assert result.verdict == "unreadable"
    assert "at character 7, after “Zr7 2b”. Expected there: Vent: -0, -#5." in said(result)


@pytest.mark.parametrize("header", ["Code", "Part number", "P/N", "Model", "Part #", "MPN", "Description"])
def test_it_is_read_in_a_column(gauge, header):
    [line] = configurator.read_file(f"Tag,{header},Qty\nA-1,{NUMBER},2\n".encode(), name="a.csv", catalog=gauge).lines
    assert configurator.validate(line, catalog=gauge).part_number == NUMBER


def test_other_numbers_in_such_a_column_stay_readable(gauge):
    def results(text):
        lines = configurator.read_file(text.encode(), name="a.csv", catalog=gauge).lines
        return [configurator.validate(line, catalog=gauge) for line in lines]

    for header in ("Part number", "P/N"):
        [clerical] = results(f"Tag,{header},Family,Size,Connection\nA-1,100-4471-02,gauge,DN25,PN16\n")
        assert clerical.part_number == "Zr7 1a-0"
    assert results("Tag,P/N,Family,Size\nA-1,PN40,gauge,DN25\n")[0].part_number == "Zr7 1b-0"
    ours, other = results(f"Tag,Part number,Outlet (barg)\nA-1,{NUMBER},2\nA-2,4471,2\n")
    assert (ours.part_number, other.verdict, "part-number-unknown" in rules(other)) == (NUMBER, "incomplete", True)
    assert results(f"Tag,Code,Part number\nA-1,{CODE},Zr7 1a-0\n")[0].verdict == "unreadable"


@pytest.mark.parametrize("label", ["", "P/N ", "part no. ", "model "])
def test_it_is_read_in_a_sentence(gauge, label):
    text = f"Dear Sirs,\n\nPlease quote 3 off {label}{NUMBER}, outlet 2 barg.\n\nRegards"
    [line] = configurator.read_file(text.encode(), name="a.txt", catalog=gauge).lines
    assert (line.choices, line.quantity, line.duty["outlet"], line.findings) == (OPTIONS, 3, 2, ())


def test_the_commands(run, own_folder):
    own = f"--catalog {own_folder(GAUGE)}"
    listed = run(f"codes {own} family=gauge size=DN25 --part-numbers").stdout.splitlines()
    assert listed == ["Zr7 1a-0", "Zr7 1a-#5", "Zr7 1b-0", "Zr7 1b-#5"]
    assert run(f"decode {own} {NUMBER}").stdout.startswith(NUMBER)
    assert NUMBER in run(f"validate {own} code={CODE}").stdout
    assert run(f"select {own} inlet=8 outlet=2 flow=100 --like", NUMBER).exit_code == 0


def test_the_paste_box(gauge):
    client = TestClient(create_app(gauge), base_url="http://localhost")
    assert f'id="part-number">{NUMBER}<' in html.unescape(client.get("/configure", params={"code": NUMBER}).text)
    assert "does not fit" in client.get("/configure", params={"code": "Zr7 1a-0/q"}).text


def reopened(quotation, catalog):
    saved = configurator.read_file(configurator.render(quotation, "yaml"), name="q.yaml", catalog=catalog)
    return configurator.quote(saved, catalog=catalog)


def test_it_comes_first_on_the_quotation(gauge):
    quotation = configurator.quote([NUMBER], catalog=gauge)
    book = opened(configurator.render(quotation, "xlsx"))
    texts = [
        *pdf_pages(configurator.render(quotation, "pdf"))[:2],
        *(" ".join(str(cell) for row in sheet.values for cell in row) for sheet in book.worksheets[:1]),
        *(html.unescape(configurator.render(quotation, kind).decode()) for kind in ("html", "csv")),
    ]
    for text in texts:
        assert text.index(NUMBER) < text.index(CODE[:5])
        assert "not the maker" not in text
    assert NUMBER in configurator.render(quotation, "xml").decode().split("ManufacturersItemIdentification")[1]
    assert reopened(quotation, gauge).items[0].result.part_number == NUMBER


@pytest.mark.parametrize("seed", range(10))
def test_uniqueness_is_decided_as_by_listing_everything(own_folder, seed):
    chance, names = random.Random(seed), ["k0", "k1", "k2", "k3"]
    tokens = {
        name: dict(zip("ABC", chance.sample(["", "1", "2", "12", "21", "3", "4", "5"], 3), strict=True))
        for name in names
    }
    positions = [
        "x",
        "{{ k0 }}{{ k1 }}",
        "{% if k2 == '1' or not k3 %}y{{ k2 }}{% else %}{{ k2 or 'n' }}{% endif %}{{ k3 }}",
    ]
    forbid = [(chance.sample(names, 2), [chance.choices("ABC", k=2) for _ in range(4)]) for _ in range(seed % 5)]
    text = knobs(4, "ABC", forbid, part_number={"positions": positions, "tokens": tokens})
    every = [dict(zip(names, values, strict=True)) for values in product("ABC", repeat=4)]
    built = [o for o in every if not any([o[name] for name in columns] in rows for columns, rows in forbid)]
    template = Template("".join(positions))
    numbers = [template.render({name: tokens[name][o[name]] for name in names}) for o in built]
    catalog = configurator.load_catalog(own_folder(text))
    is_unique = len(set(numbers)) == len(numbers)
    for options, number in zip(built, numbers, strict=True):
        result = configurator.validate({"family": "knobs", **options}, catalog=catalog)
        assert result.part_number == (number if is_unique else None)
        read = configurator.decode(number, catalog=catalog)
        assert read.options == options if numbers.count(number) == 1 else "several meanings" in said(read)
    if is_unique:
        assert sorted(configurator.codes({"family": "knobs"}, part_numbers=True, catalog=catalog)) == sorted(numbers)


def test_clashes_with_other_families_and_with_our_codes(own_folder):
    def clash(first, second):
        numbers = {"positions": [{"by": ["k0"], "tokens": {"A": first, "B": second}}]}
        folder = own_folder(GAUGE)
        own_folder(knobs(1, part_number=numbers), name="knobs.yaml")
        return " ".join(p.message for p in configurator.check_catalog(folder) if "and also" in p.message)

    assert "of knobs, and also one of gauge" in clash("z", NUMBER)
    assert "an order code of gauge" in clash("z", CODE)
    assert clash("Zr7 1a-0/q", CODE[:-2] + "00") == ""


def test_a_hole_in_a_look_up_is_found(own_folder):
    assert "no token for size=DN50, connection=PN40" in errors(own_folder(GAUGE.replace(", PN40: c}", "}")))


def test_a_segment_of_thirty_options(own_folder):
    any_fitted = " or ".join(f"k{at} == 'B'" for at in range(30))
    code = {"prefix": "KN", "segments": [f"{{% if {any_fitted} %}}{run_of(30)}{{% endif %}}"]}
    folder = own_folder(knobs(30, code=code))
    catalog = configurator.load_catalog(folder)
    assert errors(folder) == ""
    assert validate("family=knobs k29=B", catalog=catalog).code == with_check(f"KN-{'A' * 29}B")
    assert configurator.decode(with_check("KN-" + "AB" * 15), catalog=catalog).options["k7"] == "B"
    assert len(set(islice(configurator.codes({"family": "knobs"}, catalog=catalog), 9000))) == 9000


@pytest.mark.parametrize("numbered", [True, False])
def test_a_family_too_large_for_a_code_is_quoted_and_saved(own_folder, numbered):
    keys = {"part_number": {"positions": ["K/", run_of(150)]}} if numbered else {}
    catalog = configurator.load_catalog(own_folder(knobs(150, **keys)))
    result = validate("family=knobs k149=B", catalog=catalog)
    assert (result.verdict, result.code) == ("valid", None)
    assert result.part_number == (f"K/{'A' * 149}B" if numbered else None)
    assert ("No order code is issued" in said(result)) != numbered
    assert configurator.select(fields("family=knobs inlet=5 outlet=1 flow=10"), catalog=catalog).candidates
    quotation = configurator.quote([fields("family=knobs k149=B")], catalog=catalog)
    first_sheet_page = pdf_pages(configurator.render(quotation, "pdf"))[1]
    assert ("the maker's part number" if numbered else "by this description") in first_sheet_page
    again = reopened(quotation, catalog)
    assert (again.items[0].result.options, list(again.differences)) == (result.options, [])


def test_a_shared_prefix_withholds_codes_but_stored_ones_still_open(own_folder, run):
    stored = "TAP-50-600-204-NG"
    folder = own_folder(knobs(1, code={"prefix": "TAP"}))
    catalog = configurator.load_catalog(folder)
    result = configurator.decode(stored, catalog=catalog)
    assert (result.verdict, result.code, result.options["size"]) == ("valid", None, "DN50")
    assert "own.yaml" in run(f"decode --catalog {folder} {stored}").stdout
    for kind in ("html", "md", "yaml", "csv"):
        assert b"own.yaml" not in configurator.render(configurator.quote([stored], catalog=catalog), kind)
    assert "No order code is issued" in document([stored], "md", catalog=catalog)
    refused = run(f"codes --catalog {folder} family=knobs")
    assert (refused.exit_code, refused.stdout, "share the code prefix" in refused.stderr) == (2, "", True)
    saved = configurator.read_file(
        configurator.render(configurator.quote([stored]), "yaml"), name="q.yaml", catalog=catalog
    )
    assert not any("was quoted as" in told.wording for told in configurator.quote(saved, catalog=catalog).differences)


def test_a_token_that_makes_shipped_codes_clash_is_blamed_on_its_file(own_folder, run):
    folder = own_folder('options: {size: {values: {DN20: {code: "15"}}}}')
    result = validate("family=srv461s size=DN15 connection=NPT spring=2-5", catalog=configurator.load_catalog(folder))
    assert (result.verdict, result.code) == ("valid", None)
    assert "own.yaml:2" in run(f"validate --catalog {folder} family=srv461s size=DN15 connection=NPT spring=2-5").stdout

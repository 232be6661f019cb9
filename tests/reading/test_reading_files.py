"""One small order in the shapes that customers send it."""

import datetime
import io
import json
import zipfile

import pytest
import xlwt
from hypothesis import given
from hypothesis import strategies as st
from support import EXAMPLES, rules, said, saved, workbook

import configurator

HEAD = ["tag", "family", "size", "inlet", "outlet", "flow"]
ROWS = [["A-1", "terval-ap", "DN50", "20..60", "4", "12000"], ["A-2", "terval-a", "DN65", "1.5..5", "0.3", "1500"]]
ORDER = [
    ("A-1", "terval-ap", {"size": "DN50"}, {"inlet_min": 20, "inlet_max": 60, "outlet": 4, "flow_max": 12000}),
    ("A-2", "terval-a", {"size": "DN65"}, {"inlet_min": 1.5, "inlet_max": 5, "outlet": 0.3, "flow_max": 1500}),
]
RECORDS = [dict(zip(HEAD, row, strict=True)) for row in ROWS]


def read(content, name="order.csv", **options):
    data = content.encode() if isinstance(content, str) else content if isinstance(content, bytes) else saved(content)
    return configurator.read_file(data, name=name, **options)


def order(enquiry):
    assert not [finding.message for line in enquiry.lines for finding in line.findings]
    return [(line.tag, line.family, line.choices, line.duty) for line in enquiry.lines]


def text(rows, separator=",", end="\n"):
    return "".join(separator.join(row) + end for row in rows)


def notes(enquiry):
    return " ".join(enquiry.reading_json()["reading"]["notes"])


def ods(cells_by_row):
    spaces = {"office": "office", "table": "table", "text": "text"}
    declared = " ".join(f'xmlns:{k}="urn:oasis:names:tc:opendocument:xmlns:{v}:1.0"' for k, v in spaces.items())
    plain = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    body = "".join(
        f"<table:table-row>{''.join(c if c.startswith('<') else plain.format(c) for c in row)}</table:table-row>"
        for row in cells_by_row
    )
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {declared} xmlns:calcext="urn:calcext"><office:body><office:spreadsheet>'
            f'<table:table table:name="S">{body}</table:table></office:spreadsheet></office:body>'
            "</office:document-content>",
        )
    return stream.getvalue()


def xls(rows, change=lambda sheet: None):
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("S")
    for at, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(at, column, value)
    change(sheet)
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(("separator", "end"), [(",", "\n"), (";", "\r\n"), ("\t", "\r"), ("|", "\r\r\n")])
def test_encodings_separators_and_line_ends(encoding, separator, end):
    head = ["Repère", "Modèle", "Diamètre", "Pression amont", "Pression aval", "Débit (Sm³/h)"]
    assert order(read(text([head, *ROWS], separator, end).encode(encoding))) == ORDER


@pytest.mark.parametrize(
    "head",
    [
        "TAG NO.;MODEL;SIZE;INLET PRESSURE [barg];Set Pressure, barg;Max. Flow Rate",
        "Sigla;Modello;Diametro;Pressione di ingresso (bar);Pressione di uscita;Portata max Smc/h",
        "Etiqueta;Modelo;Tamano;Presion de entrada;Presión de salida;Caudal máximo",
        "Messstelle;Baureihe;Nennweite;Eingangsdruck barü;Ausgangsdruck in bar;Durchfluss max.",
    ],
)
def test_headers_in_each_language(head):
    assert order(read(text([[head], *ROWS], ";"))) == ORDER


FORMATS = {
    "a.csv": "sep=:\n" + text([HEAD, *ROWS], ":"),
    "a.json": json.dumps({"lines": RECORDS}),
    "b.json": json.dumps(RECORDS, indent=1),
    "b.csv": f"```csv\n{text([HEAD, *ROWS])}```\n",
    "a.jsonl": "\n".join(map(json.dumps, RECORDS)),
    "a.yaml": "".join("- " + "  ".join(f"{k}: {v}\n" for k, v in record.items()) for record in RECORDS),
    "a.txt": "\n".join(" ".join(f"{k}={v}" for k, v in record.items()) for record in RECORDS),
    "a.xlsx": workbook(S=[HEAD, *ROWS]),
    "a.xls": xls([HEAD, *ROWS]),
    "a.ods": ods([HEAD, *ROWS]),
}


@pytest.mark.parametrize("name", FORMATS)
def test_formats_by_name_and_by_content(name):
    assert order(read(FORMATS[name], name)) == order(read(FORMATS[name], "standard input")) == ORDER


def test_a_plain_list_of_codes_and_descriptions():
    listing = "TAP-50-600-204-NG\n\nDixi AP, ANSI 600 RF\nTAP-50-600-204-NH\n"
    results = [configurator.validate(line) for line in read(listing, "list.txt").lines]
    assert [(r.line.row, r.code) for r in results] == [(1, "TAP-50-600-204-NG"), (3, "DAP-25-600-VJ"), (4, None)]


BODY = [["A-1", "terval-ap", 50, 20, 60, 4000, 12000], ["A-2", "terval-a", 65, 1.5, 5, 300, 1500]]
LAYOUTS = {
    "titles, gaps and a total": [
        ["Enquiry 114"],
        [],
        [None, *HEAD[:2], None, *HEAD[2:]],
        *([None, *row[:2], None, *row[2:]] for row in ROWS),
        [],
        [None, "Total", None, None, None, None, None, 13500],
    ],
    "dashes, and a total of every column": [
        ["Tag", "Model", "Size", "P1 min", "P1 max", "P2 mbar", "Flow"],
        ["-", None, "-"],
        *BODY,
        ["Total", None, 115, 21.5, 65, 4300, 13500],
    ],
    "a row of units": [
        ["Tag", "Model", "Size", "P1 min", "P1 max", "P2", "Flow"],
        [None, None, "mm", "barg", "barg", "mbar", "Sm3/h"],
        *BODY,
    ],
    "a header of two rows": [
        ["Tag", "Model", "DN", "Inlet pressure", None, "Outlet pressure", "Flow"],
        [None, None, None, "min", "max", "(mbar)", None],
        *BODY,
    ],
    "a column of units": [
        [*HEAD[:3], "inlet (barg)", "outlet", "Unit", "flow"],
        [*ROWS[0][:4], 400, "kPa", 12000],
        [*ROWS[1][:4], 300, "mbar", 1500],
    ],
    "a minimum, a normal and a maximum case": [
        ["Tag", None, "A-1", None, None, "A-2"],
        ["Model", None, "terval-ap", None, None, "terval-a"],
        ["Size", None, 50, None, None, 65],
        ["Case", "Unit", "Min", "Norm", "Max", "Min", "Max"],
        ["Inlet pressure", "kPa", 2000, 4000, 6000, 150, 500],
        ["Outlet pressure", "barg", 4, 4, 4, None, 0.3],
        ["Flow", "Sm³/h", None, None, 12000, None, 1500],
    ],
    "a bare max": [["Tag", "Model", "Size", "P1 min (bar)", "max", "P2 (mbar)", "Flow"], *BODY],
    "on its side": [
        ["Data sheet"],
        ["Tag", "Unit", "A-1", "A-2"],
        ["Model", None, "terval-ap", "terval-a"],
        ["Size", None, '2"', '2½"'],
        ["Process data"],
        ["Inlet pressure", "barg", "20-60", "1.5-5"],
        ["Outlet pressure", "mbar", 4000, 300],
        ["Flow", "Sm³/h", 12000, 1500],
    ],
    "a second header with other units": [
        HEAD,
        ROWS[0],
        [],
        [*HEAD[:4], "outlet (mbar)", "flow"],
        [*ROWS[1][:4], 300, 1500],
    ],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(layout):
    rows = LAYOUTS[layout]
    assert order(read(workbook(S=rows))) == ORDER
    for kind in ("csv", "xlsx"):
        assert order(read(configurator.report(read(workbook(S=rows)), kind))) == ORDER
    assert order(read(text([["" if c is None else str(c) for c in row] for row in rows], ";"))) == ORDER


def test_cover_sheets_and_several_data_sheets():
    book = workbook(
        Cover=[["Project", "North"], ["Description", "Two stations"]], One=[HEAD, ROWS[0]], Two=[HEAD, ROWS[1]]
    )
    assert order(read(book)) == ORDER
    assert "“Cover” was not read" in notes(read(book))
    assert order(read(book, sheet="two")) == ORDER[1:]
    with pytest.raises(configurator.InputError, match="There are: Cover, One, Two"):
        read(book, sheet="Three")


def test_a_line_tagged_total_is_a_line_unless_it_adds_up():
    assert [line.tag for line in read("tag,inlet,outlet\nA,20,4\nB,20,4\nTotal,30,5\n").lines] == ["A", "B", "Total"]


def test_a_total_whose_label_follows_its_sum():
    assert [line.tag for line in read("qty,tag,outlet\n1,A,4\n2,B,5\n3,Total,\n").lines] == ["A", "B"]


def test_one_older_letter_in_utf_8():
    [line] = read("tag,temperature,notes\nÉ,5 °C,".encode() + b"\xe9").lines
    assert (line.tag, line.notes, line.duty["temperature_max"]) == ("É", "é", 5)


def test_a_cell_of_several_lines():
    assert read('tag,notes,outlet\r\nA,"one\r\ntwo",4\r\n').lines[0].notes == "one\ntwo"


def test_a_merged_cell_holds_for_each_row():
    book = workbook(S=[["tag", "medium", "outlet"], ["A", "steam", 3], ["B", None, 4]])
    book["S"].merge_cells("B2:B3")
    assert [line.duty["medium"] for line in read(book).lines] == ["steam", "steam"]


def test_the_cells_unit_outweighs_the_headers():
    assert [line.duty["outlet"] for line in read("tag,outlet [mbar]\nA,300\nB,4 bar\n").lines] == [0.3, 4]


def test_a_unit_in_a_header_is_never_passed_over():
    [line] = read("tag,family,outlet (furlongs)\nA,terval-a,30\n").lines
    assert line.unreadable


@pytest.mark.parametrize(
    ("table", "is_warned"),
    [
        ("All pressures in kPa\nTag,Inlet,Outlet,Flow\nA,2000,400,100", True),
        ("Units: kPa / Sm3/h / °C\n\nTag,Inlet,Outlet,Flow\nA,2000,400,100", True),
        ("Tag,Inlet,Outlet,Flow\nA,2000,400,100\nNote: pressures are in kPa.", True),
        ("Pressions en mbar\nTag,Inlet (bar),Outlet,Flow\nA,20,4 bar,100", False),
        ("PSI Engineering, station 4000 mbar\nTag,Inlet,Outlet,Flow\nA,20,4,100", False),
        ("Tag,Units,Inlet,Outlet,Flow\nA,kPa,2000,400,100", False),
        ("Tag,Inlet,Outlet,Units,Flow\nA,2000,400,kPa,100", False),
        (",Pressures (kPa),,\nTag,Inlet,Outlet,Flow\nA,2000,400,100", False),
        ("Tag  Inlet pressure  Outlet   Flow\nA    20 bar          400 kPa  100", False),
    ],
)
def test_a_unit_that_is_stated_once_holds_for_all_its_columns(table, is_warned):
    [line] = read(table).lines
    assert line.duty == {"inlet_min": 20, "inlet_max": 20, "outlet": 4, "flow_max": 100}
    assert rules(line) == ({"doubtful-reading"} if is_warned else set())


def test_a_title_with_two_units_of_one_kind_is_not_guessed_at():
    table = "Inlet in bar and outlet in mbar\nTag,Inlet,Outlet\nA,4,300"
    assert read(table).lines[0].unreadable
    assert read(table, columns={"Inlet": "inlet [bar]", "Outlet": "outlet [mbar]"}).lines[0].duty["outlet"] == 0.3


@pytest.mark.parametrize(
    ("name", "content", "told"),
    [
        ("a.json", '{"units": "psi", "lines": [{"outlet": 30}]}', "around the table gives psi"),
        ("a.csv", "Tag,Inlet (psig),Outlet\nA,290,5", "“Outlet” has no unit, though others have"),
    ],
)
def test_what_may_hold_for_every_line_is_never_passed_over(name, content, told):
    assert told in said(read(content, name).lines[0])


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", "Medium: steam\nTag,Inlet,Outlet\nA,8,4"),
        ("a.csv", "Fluid,Steam\n\nTag,Inlet,Outlet\nA,8,4"),
        ("a.csv", "Tag,Inlet,Outlet\nA,8,4\nFluid,Steam"),
        ("a.yaml", "medium: steam\nlines: [{tag: A, outlet: 3}]"),
    ],
)
def test_a_labelled_value_outside_the_lines_holds_for_them(name, content):
    [line] = read(content, name).lines
    assert (line.duty["medium"], rules(line) - {"duty-missing"}) == ("steam", set())


def test_a_column_of_accessories():
    lines = read("tag,model,accessories\nA,Terval/AP,slam shut + monitor\nB,Terval/AP,none").lines
    assert [(line.choices, line.findings) for line in lines] == [({"monitor": "yes", "slam_shut": "yes"}, ()), ({}, ())]


def test_a_title_block_with_colons_does_not_hide_the_table():
    titles = "Type: enquiry\nReference: 12\nService: North\nNotes: none\n"
    assert read(f"{titles}Tag,Inlet,Outlet\nA,20,4").lines[0].duty["outlet"] == 4


def test_fields_typed_one_below_the_other():
    [line] = read("Tag: A\nModel: Terval/AP\nInlet pressure: 20-60 bar\nOutlet pressure: 4,5 bar", "mail.txt").lines
    assert (line.family, line.duty) == ("terval-ap", {"inlet_min": 20, "inlet_max": 60, "outlet": 4.5})


def test_a_device_with_a_pressure_unit_is_its_set_point():
    assert read("tag,Monitor (mbar)\nA,330").lines[0].duty == {"monitor_set": 0.33}


def test_an_unread_column_that_names_a_missing_figure_is_warned_of():
    assert rules(read("tag,inlet,outlet,Flow x1000\nA,20,4,12").lines[0]) == {"column-not-read", "duty-missing"}


def test_the_files_own_habit_settles_a_thousands_mark():
    assert read("tag;outlet;flow\nA;4;1.500\nB;0,3;10\n").lines[0].duty["flow_max"] == 1500
    assert read('tag,outlet,flow\nA,4,"1,500"\nB,0.3,10\n').lines[0].duty["flow_max"] == 1500
    [finding] = configurator.validate(read("tag;outlet;flow\nA;4;1,500\n").lines[0]).to_json()["findings"]
    assert (finding["cells"], "1.5 or 1500" in finding["message"]) == (["C2"], True)
    assert read("tag;outlet;flow\nA;4;1,500\n", decimal="comma").lines[0].duty["flow_max"] == 1.5


def test_what_excel_does_is_recovered():
    dates = [datetime.datetime(2026, 1, 2), datetime.datetime(2026, 5, 2)]
    book = workbook(S=[["tag", "size", "spring", "hydrogen", "outlet"], [7, *dates, 0.2, 300]])
    for cell, shown_as in {"A2": "000", "D2": "0%", "E2": '0 "mbar"'}.items():
        book["S"][cell].number_format = shown_as
    [line] = read(book).lines
    assert (line.tag, line.choices, line.duty) == (
        "007",
        {"size": "DN15", "spring": "2-5"},
        {"hydrogen": 20, "outlet": 0.3},
    )
    assert [finding.rule for finding in line.findings] == ["date-recovered"] * 2


def test_a_percentage_in_the_other_workbook_formats():
    cell = '<table:table-cell office:value-type="percentage" office:value="0.2"><text:p>20%</text:p></table:table-cell>'
    style = xlwt.easyxf(num_format_str="0%")
    head = ["tag", "outlet", "hydrogen"]
    for data in (ods([head, ["A", "4", cell]]), xls([head, ["A", 4]], lambda sheet: sheet.write(1, 2, 0.2, style))):
        assert read(data).lines[0].duty["hydrogen"] == 20


ODS_ERROR = '<table:table-cell office:value-type="string" office:string-value="" calcext:value-type="error"><text:p>#DIV/0!</text:p></table:table-cell>'  # noqa: E501


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (workbook(S=[HEAD, [*ROWS[0][:5], "#DIV/0!"], ROWS[1]]), "#DIV/0!"),
        (workbook(S=[HEAD, [*ROWS[0][:5], "=6000*2"], ROWS[1]]), "no stored value"),
        (xls([HEAD, ROWS[0][:5], ROWS[1]], lambda sheet: sheet.row(1).set_cell_error(5, "#DIV/0!")), "#DIV/0!"),
        (ods([HEAD, [*ROWS[0][:5], ODS_ERROR], ROWS[1]]), "#DIV/0!"),
        (text([HEAD, [*ROWS[0][:5], "12,000"], ROWS[1]]), "more cells than the header"),
        (text([HEAD, [*ROWS[0][:5], '"12000'], ROWS[1]]), "quotation mark"),
        ('{"tag": "A-1", "flow": }\n' + json.dumps(RECORDS[1]), "Line 1 is not JSON"),
        (f'[{{"outlet": 4, "outlet": 5}}, {json.dumps(RECORDS[1])}]', "given twice"),
    ],
    ids=range(8),
)
def test_a_bad_line_is_unreadable_and_stops_no_other(content, cause):
    bad, good = read(content, "standard input").lines
    assert bad.unreadable
    assert cause in said(bad)
    assert (good.duty, good.findings) == (ORDER[1][3], ())


CASES = "Tag,Case,Inlet,Outlet,Flow,Outet\nA,min,20,4,100,\nA,max,60,4,{}\nB,min,20,4,1,\n"


@pytest.mark.parametrize(
    ("end", "cause"), [("1,500,", "more cells than the header"), ('"1500,', "quotation mark")], ids=range(2)
)
def test_a_fault_in_a_later_case_makes_the_line_unreadable(end, cause):
    bad, good = read(CASES.format(end)).lines
    assert (bad.unreadable, good.unreadable) == (True, False)
    assert cause in said(bad)


def test_a_column_filled_only_in_a_later_case_is_not_passed_over():
    enquiry = read(CASES.format("1500,5"))
    assert enquiry.reading_json()["reading"]["unused_columns"] == ["Outet"]
    assert [rules(line) for line in enquiry.lines] == [{"column-not-read"}, {"duty-missing"}]


def test_a_finding_points_to_sheet_row_and_column():
    [line] = read(workbook(North=[["Title"], [*HEAD, "connection"], [*ROWS[0], "ANSI300"]])).lines
    answer = configurator.validate(line).to_json()
    assert (answer["sheet"], answer["row"], answer["findings"][0]["cells"]) == ("North", 3, ["North!G3", "North!D3"])


def test_unused_columns_are_listed_and_can_be_assigned():
    content = "tag,family,Outet,Project,Pnet (kPa)\nA,terval-ap,4,North,2000\n"
    enquiry = read(content)
    assert enquiry.reading_json()["reading"]["unused_columns"] == ["Outet", "Project", "Pnet (kPa)"]
    assert "Did you mean outlet?" in notes(enquiry)
    assert (enquiry.lines[0].duty, rules(enquiry.lines[0])) == ({}, {"column-not-read"})
    mapped = read(content, columns={"outet": "outlet", "Pnet (kPa)": "inlet_max", "Project": "ignore"})
    assert mapped.lines[0].duty == {"inlet_max": 20, "outlet": 4}
    with pytest.raises(configurator.InputError, match="No column is headed “Nope”"):
        read(content, columns={"Nope": "outlet"})


def test_two_columns_for_one_field_and_duplicate_tags_are_reported():
    enquiry = read("tag,inlet,flow,outlet,P2\nA,9,50,4,4\nA,9,50,4,5\n")
    assert "Several columns give Outlet pressure" in notes(enquiry)
    assert [rules(line) for line in enquiry.lines] == [{"duplicate-tag"}, {"duplicate-tag", "unreadable"}]


def test_yaml_keeps_its_scalars_as_text():
    [line] = read("- {tag: 010, notes: NO, service: 10:1, outlet: 1.500}", "a.yaml").lines
    assert (line.tag, line.notes, line.service, line.duty) == ("010", "NO", "10:1", {"outlet": 1.5})


def test_a_users_vocabulary_adds_spellings(own_folder):
    words = "headers: {outlet: [Uitlaatdruk]}\nvalues: {medium: {steam: [stoom]}}\npressure_units: {bar: [baar]}"
    catalog = configurator.load_catalog(own_folder(words, "vocabulary/dutch.yaml"))
    assert read("medium,Uitlaatdruk\nStoom,3 baar\n", catalog=catalog).lines[0].duty == {"medium": "steam", "outlet": 3}


def zipped(**parts):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, (piece, times) in parts.items():
            with archive.open(f"{name}.xml", "w") as part:
                for _ in range(times):
                    part.write(piece)
    return stream.getvalue()


def far_cells():
    book = workbook(S=[HEAD])
    for row in range(2, 500):
        book["S"][f"XFD{row}"] = 1
    return book


def alias_bomb():
    return "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}x]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("name", "make", "cause"),
    [
        ("a.csv", lambda: b"", "It is empty"),
        ("a.csv", lambda: "tag,family\n", "No lines were found"),
        ("a.csv", lambda: "apples,pears\n1,2\n", "No lines were found"),
        ("a.csv", lambda: b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x01\x02", "not text"),
        ("a.csv", lambda: b"%PDF-1.7", "damaged"),
        ("a.xlsx", lambda: saved(workbook(S=[HEAD]))[:900], "damaged"),
        ("a.json", lambda: '{"lines": [\n{"tag": 1,}\n]}', "Line 2 is not JSON"),
        ("a.yaml", lambda: "lines:\n- a: [\n", "a.yaml:3"),
        ("a.csv", lambda: b"x" * 50_000_001, "larger than 50 MB"),
        pytest.param(
            "a.csv", lambda: "tag,outlet\n" + "A,4\n" * 200_001, "more than 200,000 lines", marks=pytest.mark.slow
        ),
        ("a.json", lambda: '{"lines": [' + "1," * 200_000 + "1]}", "more than 200,000 lines"),
        ("a.ods", lambda: zipped(content=(b" " * 10**6, 251)), "too large once unpacked"),
        ("a.xlsx", far_cells, "cells"),
        ("a.json", lambda: "[" * 100_000, "nested too deeply"),
        ("a.yaml", lambda: "[" * 100, "nested too deeply"),
        ("a.yaml", alias_bomb, "aliases expand too far"),
    ],
)
def test_an_unusable_file_is_refused_with_its_name_and_the_cause(name, make, cause):
    with pytest.raises(configurator.InputError, match=cause) as refusal:
        read(make(), name)
    assert str(refusal.value).startswith(name)


SAMPLES = [(EXAMPLES / "enquiry.csv").read_bytes(), *(FORMATS[name].encode() for name in ("b.json", "a.yaml", "a.txt"))]


@given(st.sampled_from([*SAMPLES, FORMATS["a.ods"]]), st.integers(0, 700), st.integers(0, 30), st.binary(max_size=6))
def test_a_damaged_file_gives_lines_or_an_error(sample, at, cut, noise):
    try:
        lines = read(sample[:at] + noise + sample[at + cut :], "damaged").lines
    except configurator.InputError as error:
        assert str(error).startswith("damaged")
    else:
        assert all(configurator.validate(line).to_json()["verdict"] for line in lines)


@pytest.mark.parametrize(
    ("remark", "body"), [("Stainless steel silencer", None), ("Stainless steel body with silencer", "stainless")]
)
def test_an_accessorys_material_is_not_the_bodys(remark, body):
    line = configurator.read_line({"notes": remark})
    assert (line.choices.get("body"), any(finding.query for finding in line.findings)) == (body, body is None)

"""The command line: its inputs, outputs and exit statuses."""

import json
import shutil
import subprocess
import sys

import pytest
from support import CONFIGURATIONS, DATA, EXAMPLES, csv_rows

VALID = "family=terval-ap size=DN50 connection=ANSI600 pilot=204"


def answer(result):
    return json.loads(result.stdout)["lines"]


@pytest.mark.parametrize(
    ("command", "status", "shown"),
    [
        (f"validate {VALID} outlet=300mbar", 0, "outlet 300 mbar"),
        ("validate tap-50-600-204-ng inlet=20 outlet=4 flow=100", 0, "capacity 22,660 Sm³/h"),
        ("validate 'Dixi AP class 600 with slam shut SB/87 103M'", 0, "DAP-25-600-S103M"),
        ("validate 'Pression aval=4 bar' modèle=Terval/AP --lang fr", 1, "INCOMPLÈTE"),
        (f"validate {VALID} inlet=120", 1, "at most 100 barg"),
        (f"validate {VALID} flow=1,500", 1, "1.5 or 1500"),
        (f"validate {VALID} flow=1,500 --decimal point", 0, "1,500 Sm³/h"),
        ("select inlet=20..60 outlet=4 flow=12000", 0, "Ruled out"),
        ("select inlet=200 outlet=4", 1, "No candidate"),
        ("options family=terval-ap outlet=4", 0, "Pilot 205 covers 20 to 60 barg"),
        ("options inlet=200", 1, "0 configurations left"),
        ("codes family=terval-ap --count", 0, f"{CONFIGURATIONS['terval-ap']}\n"),
        ("codes family=terval-ap size=DN150 --count", 1, "0\n"),
        ("decode TAP 50 600 204 NG", 0, "not the maker's part number"),
        ("decode TAP-50-600-204-NH", 1, "mistyped"),
        ("catalog list", 0, f"{CONFIGURATIONS['terval-ap']:,}"),
        ("catalog show Terval/A", 0, "TB0017ENG rev C, table 11"),
    ],
)
def test_status_and_answer(run, command, status, shown):
    result = run(command)
    assert (result.exit_code, shown in result.stdout) == (status, True), result.output


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("validate famly=terval-ap", "Did you mean family?"),
        ("validate outlet=4 outlet=5", "given twice"),
        ("validate outlet=300 mbar", '"outlet=300 mbar"'),
        ("validate missing.xlsx", "missing.xlsx: No such file"),
        ("validate .", "Is a directory"),
        (f"validate {VALID} -o report.doc", "must end in .xlsx"),
        (f"validate {VALID} -o no/report.csv", "folder does not exist"),
        ("validate order.csv -o order.csv", "never written over"),
        ("validate order.csv --map tag", "Their header=field"),
        ("options order.csv", "takes one line"),
        ("quote order.csv", "Give -o FILE"),
        ("quote order.csv -o a.pdf --tax lots", "tax:"),
        ("quote order.csv -o a.pdf --date 1/2/26", "date:"),
        ("select outlet=4 --like TAP-50", "mistyped"),
        ("catalog show nothing", "is not one of"),
        ("catalog diff shipped nowhere", "no such catalog folder"),
    ],
)
def test_an_unusable_call_names_its_cause_and_writes_nothing(run, tmp_path, command, cause):
    shutil.copy(EXAMPLES / "order.csv", tmp_path)
    result = run(command)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [(EXAMPLES / "order.csv").read_bytes()]


def test_json_has_the_fixed_keys(run):
    [line] = answer(run(f"validate {VALID.replace('600', '300')} tag=A inlet=20..60 outlet=4 flow=12000 --format json"))
    assert line.keys() >= {"row", "options", "filled", "open", "unchecked"}
    expected = {"tag": "A", "quantity": 1, "verdict": "invalid", "family": "terval-ap", "code": None, "sizing": None}
    assert line.items() >= expected.items()
    assert line["duty"] == {"medium": "natural-gas", "inlet_min": 20, "inlet_max": 60, "outlet": 4, "flow_max": 12000}
    assert line["findings"][0].keys() >= {"rule", "severity", "fields", "message", "source"}
    assert line["repairs"][0]["changes"] == {"connection": "ANSI600"}
    options = json.loads(run("options family=srv461s outlet=10 --format json").stdout)
    assert (options["family"], options["count"], options["possible"]["spring"]) == ("srv461s", 24, ["6-12"])
    assert options["excluded"]["spring"]["2-5"][0]["rule"] == "spring-range"


def test_standard_input(run):
    lines = answer(run("validate - --format json", stdin=(DATA / "customer-files" / "french.csv").read_bytes()))
    assert [line["row"] for line in lines] == [5, 6, 8, 9]


def test_codes_can_be_piped_into_validate(run):
    codes = run("codes family=type-956 --limit 7").stdout
    assert [line["code"] for line in answer(run("validate - --format json", stdin=codes))] == codes.split()
    assert len(codes.split()) == 7


def test_codes_ends_quietly_in_a_closed_pipe():
    command = [sys.executable, "-m", "configurator", "codes", "family=terval-ap"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"TAP-")
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_a_long_file_shows_its_first_faults_and_a_full_summary(run):
    result = run("validate -", stdin="family,size\n" + "srv461s,DN150\n" * 500 + "srv461s,DN15\n")
    assert result.stdout.count("INVALID") == 50
    assert "501 lines (1 incomplete, 500 invalid)" in result.stdout


@pytest.mark.parametrize("kind", ["csv", "xlsx", "yaml", "json"])
def test_selected_lines_can_be_validated_and_quoted(run, tmp_path, kind):
    chosen = answer(run(f"select slam_shut=yes --format json -o chosen.{kind}", EXAMPLES / "duties.csv"))
    checked = answer(run(f"validate chosen.{kind} --format json"))
    assert [(line["code"], line["duty"]) for line in checked] == [
        (line["candidates"][0]["code"], line["candidates"][0]["duty"]) for line in chosen
    ]
    assert all(line["options"]["slam_shut"] != "none" for line in checked)
    assert run(f"quote chosen.{kind} -o offer.md").exit_code == 0


def test_select_loses_no_line(run, tmp_path):
    assert run("select - -o chosen.csv", stdin="tag,inlet,outlet\nA,200,4\nB,20,four\nC,20,4\n").exit_code == 1
    assert [row["tag"] for row in csv_rows(tmp_path / "chosen.csv")] == ["A", "B", "C"]
    assert [line["verdict"] for line in answer(run("validate chosen.csv --format json"))] == [
        "invalid",
        "unreadable",
        "valid",
    ]


def test_quote_writes_nothing_if_a_line_is_not_valid(run, tmp_path):
    (tmp_path / "offer.html").write_text("earlier")
    result = run("quote -o offer.html --save offer.yaml", EXAMPLES / "enquiry.csv")
    assert (result.exit_code, "PCV-202" in result.stderr) == (1, True)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_a_header_file_with_flags_over_it(run, tmp_path):
    (tmp_path / "us.yaml").write_text("seller: Example Valves\nreference: 007\ncustomer: Nobody\n")
    assert run("quote -o a.md --header us.yaml --customer Somebody", EXAMPLES / "order.csv").exit_code == 0
    text = (tmp_path / "a.md").read_text(encoding="utf-8")
    assert [word in text for word in ("Example Valves", "007", "Somebody", "Nobody")] == [True, True, True, False]


def test_validate_reads_a_saved_quotation_and_says_what_changed(run, own_folder):
    folder = own_folder("figures: {most_load: {value: 5 %, source: {house: a test}}}")
    result = run("validate --catalog", folder, DATA / "quotation-format-1.yaml")
    assert (result.exit_code, "New warning" in result.stderr) == (0, True)


def test_validate_loads_no_heavy_library():
    script = "import sys; from configurator.cli import cli\ntry: cli(sys.argv[1:])\nfinally: print(*sys.modules)"
    output = subprocess.run([sys.executable, "-c", script, "validate", *VALID.split()], capture_output=True).stdout
    assert b"TAP-50-600-204-NG" in output
    assert not {b"fastapi", b"typst", b"openpyxl", b"babel", b"PIL"} & set(output.split())

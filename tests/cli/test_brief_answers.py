import pytest
from support import EXAMPLES

PLAIN = "inlet=3..4 outlet=2.5 flow=300 safety_code=none"
COLD = "inlet=20..60 outlet=4 flow=12000"
REFUSED = "family=terval-ap connection=ANSI300 inlet=60"


def words(result):
    return " ".join(result.stdout.split())


def candidates(result):
    """The rows of each."""
    blocks = []
    for row in result.stdout.partition("Ruled out")[0].splitlines():
        if not row.startswith(" "):
            blocks.append([])
        blocks[-1].append(row)
    return blocks


def test_a_plain_first_candidate_takes_eight_lines_and_the_second_three(run):
    first, second, *_ = candidates(run("select inlet=6..9 outlet=0.3 flow=900 slam_shut=yes"))
    assert "capacity" in first[0]
    assert (len(first) <= 8, len(second) <= 3) == (True, True)


@pytest.mark.parametrize("command", ["select", "validate family=terval-ap size=DN80"])
def test_notes_and_sources_wait_for_verbose(run, command):
    brief, full = words(run(f"{command} {COLD}")), words(run(f"{command} {COLD} -v"))
    assert "Assumed natural gas, relative density 0.61, fluid at 15 °C Not checked temperatures not given" in brief
    for waiting in ("House rule", "only choice left", "Lowest ambient temperature"):
        assert (waiting in brief, waiting in full) == (False, True)


@pytest.mark.parametrize(
    ("duty", "line"),
    [
        (f"{COLD} temperature=20", "Not checked ambient temperature not given"),
        ("outlet=4", "Not checked inlet pressure, maximum flow, temperatures not given"),
    ],
)
def test_what_was_not_checked_takes_one_line(run, duty, line):
    text = words(run(f"validate family=terval-ap size=DN80 connection=ANSI600 {duty}"))
    assert (line in text, text.count("Not checked")) == (True, 1)


def test_only_what_the_line_leaves_out_is_assumed(run):
    assert "Assumed" not in run(f"select {PLAIN} medium=air temperature=20").stdout
    assert "Assumed saturated steam" in words(run("select medium=steam inlet=8 outlet=3 flow=300"))


@pytest.mark.parametrize("command", ["validate", "select", "options"])
def test_a_refusal_keeps_its_source(run, command):
    assert "[ASME B16.5" in words(run(f"{command} {REFUSED}"))


def test_notes_that_are_the_answer_stay(run):
    assert words(run(f"select {COLD}")).count("Added:") == 1
    assert "Note The face-to-face length is the same" in words(run(f"select {COLD} --like TAP-50-600-204-NG"))
    assert "heating value" in words(run("select inlet=3..4 outlet=2.5 flow=2MW"))


def test_a_warning_that_all_candidates_share_is_shown_once(run):
    result = run(f"select {COLD} hydrogen=0 medium=oxygen")
    assert len(candidates(result)) > 1
    assert words(result).count("Oxygen needs") == 1
    assert "This holds for every candidate." in words(result).partition("Oxygen needs")[2][:200]


def test_a_finding_that_two_candidates_share_is_in_full_under_the_first_of_them(run):
    *_, third, fourth = candidates(run(f"select {PLAIN}"))
    assert ("SRV46" in third[0], "O-rings" in " ".join(third)) == (True, True)
    assert [row.split()[:5] for row in fourth[2:]] == [["Serious", "As", "for", "candidate", "3:"]]


def test_incomplete_lines_name_labels_and_say_once_how_to_go_on(run):
    text = words(run("validate", EXAMPLES / "duties.csv"))
    assert ("Family: Terval/AP, Type 956" in text, "terval-ap" in text) == (True, False)
    assert text.count("quote --complete") == 1


def test_a_file_says_once_what_no_line_checks(run):
    text = "code,inlet,outlet,flow,ambient\n" + "TAP-50-600-204-NG,20,4,5000,\n" * 3
    assert run("validate -", stdin=text).stdout.count("Not checked") == 1
    assert run("validate -", stdin=f"{text}TAP-50-600-204-NG,20,4,5000,10\n").stdout.count("Not checked") == 4


def test_values_that_fail_alike_are_told_together(run):
    assert (
        "✗ 205, 207 Pilot 205 covers 20 to 60 barg. Pilot 207 covers 41 to 74 barg. The outlet set pressure is 4 barg."
    ) in words(run("options family=terval-ap outlet=4"))
    assert words(run("options family=srv461s outlet=3")).count("The spring covers") == 1


def test_reports_are_brief_too(run, tmp_path):
    for name in ("checked.csv", "checked.html"):
        run(f"validate -o {name}", EXAMPLES / "enquiry.csv")
    cells = (tmp_path / "checked.csv").read_text(encoding="utf-8")
    assert ("[ASME B16.5" in cells, "House rule" in cells, "only choice left" in cells) == (True, False, False)
    assert "Not checked: temperatures not given" in cells
    page = (tmp_path / "checked.html").read_text(encoding="utf-8")
    assert ("enquiry.csv" in page, str(EXAMPLES) in page) == (True, False)
    assert page.index("<details>") < page.index("House rule")

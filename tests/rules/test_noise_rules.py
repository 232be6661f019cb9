"""A line's noise limit. 12,000 Sm³/h from 60 to 4 barg in a DN80 gives 95.1 to 105.8 dBA by the library alone."""

import re
import subprocess
import sys
from contextlib import suppress

import pytest
from fluids.control_valve import control_valve_noise_g_2011
from fluids.piping import nearest_pipe
from hypothesis import given
from hypothesis import strategies as st
from support import DATA, ROOT, fields, rules, said, validate

import configurator
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.model.cases import with_cases
from configurator.model.line import Case

BUILD = "family=terval-ap size=DN80 connection=ANSI600 pilot=204 safety_code=none"
LINE = f"{BUILD} inlet=60 outlet=4 flow=12000"
SRV = "family=srv463s size=DN50 connection=PN16 spring=2-5 inlet=8 outlet=3"


def verdicts(result):
    return [f for f in result.findings if f.rule.startswith("noise-") and f.rule != "noise-assumptions"]


def levels(result):
    figures = result.to_json()["engineering"]
    return figures.get("noise_min"), figures.get("noise_max")


def with_figures(own_folder, **values):
    figures = ", ".join(f"{name}: {{value: {value}, source: {{table: 99}}}}" for name, value in values.items())
    return configurator.load_catalog(own_folder(f"families: {{terval-ap: {{figures: {{{figures}}}}}}}"))


def assert_unscreened(result, rule, words):
    [finding] = verdicts(result)
    assert (result.verdict, result.ready, finding.rule, finding.serious) == ("valid", False, rule, True)
    assert words in finding.message
    assert len([name for name in result.to_json()["unchecked"] if name.startswith("noise-")]) == 1
    assert levels(result) == (None, None)


@pytest.mark.parametrize(
    ("more", "rule", "severity", "serious"),
    [
        ("noise_limit=106", "noise-within-limit", "note", False),
        ("noise_limit=105.9", "noise-may-exceed-limit", "warning", False),
        ("noise_limit=95", "noise-may-exceed-limit", "warning", False),
        ("noise_limit=94.9", "noise-above-limit", "warning", True),
        ("noise_limit=106 silencer=yes", "noise-within-limit", "note", False),
        ("noise_limit=95 silencer=yes", "noise-may-exceed-limit", "warning", False),
        ("noise_limit=94.9 silencer=yes", "noise-rests-on-silencer", "warning", False),
    ],
)
def test_exactly_one_rule_speaks_and_a_silencer_takes_nothing_off(more, rule, severity, serious):
    result = validate(f"{LINE} {more}")
    [finding] = verdicts(result)
    assert (finding.rule, finding.severity, finding.serious, result.ready) == (rule, severity, serious, not serious)
    assert levels(result) == (95, 106)
    assert "95 to 106 dBA" in finding.message
    assert "IEC 60534-8-3" in finding.source


def test_a_note_gives_the_assumptions():
    [note] = [f for f in validate(f"{LINE} noise_limit=85").findings if f.rule == "noise-assumptions"]
    for words in ("Fd 0.1 to 0.46", "FL 0.85 to 0.9", "An -4.2 to -3.8", "77.92 mm", "5.49 mm", "Mach 0.34"):
        assert words in note.message


def test_with_no_limit_nothing_is_said_and_the_library_is_not_loaded():
    assert not re.search("noise[-_](?!limit)", str(validate(LINE).to_json()))
    program = (
        "import sys, configurator as c\n"
        "assert c.select({'inlet': 60, 'outlet': 4, 'flow': 12000}).candidates\n"
        "sys.exit('fluids' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], cwd=ROOT, check=False).returncode == 0


def test_without_the_library_the_line_is_not_ready(monkeypatch):
    for module in ("fluids", "fluids.control_valve"):
        monkeypatch.setitem(sys.modules, module, None)
    command = 'pip install "fluids>=1.0.22"'
    for more in ("", "silencer=yes"):
        assert_unscreened(validate(f"{LINE} noise_limit=120 {more}"), "noise-not-screened", command)
    assert validate(LINE).ready


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (f"{BUILD} inlet=60 outlet=4", "Please give: Flow"),
        (f"{BUILD} inlet_min=60 outlet=4 flow=12000", "Please give: Inlet"),
        (f"{LINE} medium=gas relative_density=0.7", "give its composition"),
        (f"{SRV} medium=water flow=10", "gas and steam only"),
    ],
)
def test_a_limit_that_cannot_be_screened_never_passes(line, words):
    assert_unscreened(validate(f"{line} noise_limit=120"), "noise-not-screened", words)


def test_past_the_methods_mach_number_there_is_no_figure():
    # 12,000 Sm³/h is Mach 0.336, so Mach 0.8 is about 28,600.
    assert_unscreened(validate(f"{LINE} flow=28800 noise_limit=120"), "noise-outlet-too-fast", "Mach 0.81")
    assert [f.rule for f in verdicts(validate(f"{LINE} flow=28300 noise_limit=120"))] == ["noise-within-limit"]


PRESSURES = st.sampled_from([-40, -1.01325, -0.5, 0, 0.02, 4, 4.000001, 20, 85, 1000])


@given(
    inlets=st.tuples(PRESSURES, PRESSURES).map(sorted),
    outlet=PRESSURES,
    flow=st.sampled_from([0, 1e-9, 1, 500, 12000, 1e9]),
    temperature=st.sampled_from([-270, -20, 15, 200, 3000]),
    medium=st.sampled_from(["natural-gas", "hydrogen", "butane", "steam", "water"]),
    limit=st.sampled_from([20, 85, 160]),
    silencer=st.sampled_from(["none", "DB/819"]),
)
def test_whatever_the_duty_one_rule_speaks(catalog, inlets, outlet, flow, temperature, medium, limit, silencer):
    family = catalog.families["terval-ap"]
    duty = {"inlet_min": inlets[0], "inlet_max": inlets[1], "outlet": outlet, "flow_max": flow, "medium": medium}
    facts = family.facts(duty | {"temperature_max": temperature, "noise_limit": limit})
    spoken = []
    for check in family.remarks:
        if check.id.startswith("noise-") and check.id != "noise-assumptions":
            with suppress(*UNKNOWN):
                spoken += [check.id] * check.broken({"size": "DN80", "silencer": silencer}, facts)
    assert len(spoken) == 1


def test_steam():
    # Saturated at 9.013 bar: 175.4 °C and 4.66 kg/m³. 800 kg/h needs Kv 7.34 by IEC 60534-2-1.
    duty = (800 / 3600, 9.013e5, 4.013e5, 448.6, 4.66, 1.3, 18.015, 7.34, 0.05, 0.05248, 0.00391)
    quiet = control_valve_noise_g_2011(*duty, Fd=0.1, FL=0.9, An=-4.2)
    loud = control_valve_noise_g_2011(*duty, Fd=0.46, FL=0.85, An=-3.8)
    found = levels(validate(f"{SRV} medium=steam flow=800 noise_limit=85"))
    assert found == pytest.approx((quiet - 0.5, loud + 0.5), abs=0.6)


def test_a_lower_inlet_counts_where_it_is_louder():
    line = f"{BUILD} outlet=0.5 flow=4000 noise_limit=85"
    highest, lowest, both = (levels(validate(f"{line} inlet={inlet}")) for inlet in ("80", "30", "30..80"))
    assert lowest[0] > highest[0]
    assert both[0] >= lowest[0]
    assert both[1] >= max(lowest[1], highest[1])


def test_each_stream_is_screened_at_its_own_flow():
    assert levels(validate(f"{LINE} flow=24000 streams=2 noise_limit=85")) == (95, 106)


def in_cases(shared, **cases):
    read = [Case(name, configurator.read_line(fields(text)).duty, {}) for name, text in cases.items()]
    return configurator.validate(with_cases(configurator.read_line(fields(f"{BUILD} {shared}")), read))


@pytest.mark.parametrize(
    ("limit", "rule"), [(85, "noise-above-limit"), (100, "noise-may-exceed-limit"), (106, "noise-within-limit")]
)
def test_of_several_cases_the_loudest_speaks_alone(limit, rule):
    result = in_cases(f"outlet=4 noise_limit={limit}", Summer="inlet=70 flow=1000", Winter="inlet=60 flow=12000")
    [finding] = verdicts(result)
    assert (finding.rule, finding.message[:12], levels(result)) == (rule, "Case Winter:", (95, 106))


def test_a_case_wholly_above_the_limit_comes_before_one_with_a_higher_top():
    wide, narrow = "inlet=80 outlet=0.5 flow=4000", "inlet=8 outlet=4 flow=8500"
    (low, top), (bottom, high) = (levels(validate(f"{BUILD} {duty} noise_limit=85")) for duty in (wide, narrow))
    assert low < bottom < high < top
    [finding] = verdicts(in_cases(f"noise_limit={low}", A=wide, B=narrow))
    assert (finding.rule, finding.message[:7]) == ("noise-above-limit", "Case B:")


def test_one_case_that_cannot_be_screened_keeps_the_line_from_being_ready():
    result = in_cases("outlet=4 noise_limit=120", A="inlet=60 flow=12000", B="inlet=60 flow=30000")
    assert "noise-outlet-too-fast" in {finding.rule for finding in result.findings if finding.serious}


@pytest.mark.parametrize(("limit", "silencer"), [(85, "DB/819"), (98, "DB/819"), (103, "none")])
def test_select_fits_a_silencer_only_below_the_middle_of_the_range(limit, silencer):
    [best, *_] = configurator.select(fields(f"{LINE} noise_limit={limit}")).candidates
    assert best.options["silencer"] == silencer


def test_the_makers_factors_narrow_the_range(own_folder):
    catalog = with_figures(own_folder, noise_fd=0.3, noise_fl=0.9, noise_an=-4)
    # Choked, the duty needs Kv 10.
    duty = (2.491, 61.013e5, 5.013e5, 288.15, 45.0, 1.3, 17.67, 10.0, 0.08, 0.07792, 0.00549)
    level = control_valve_noise_g_2011(*duty, Fd=0.3, FL=0.9, An=-4)
    result = validate(f"{LINE} noise_limit=105", catalog=catalog)
    assert levels(result) == (int(level), int(level) + 1)
    [finding] = verdicts(result)
    assert finding.rule == "noise-within-limit"
    assert "Fd 0.3" in said(result)
    assert "99" in finding.source


@pytest.mark.parametrize(
    ("figure", "words"),
    [
        ({"noise_fd": 30}, "Check the catalog"),
        ({"noise_an": 4}, "Check the catalog"),
        ({"noise_pipe_bore": "200 mm"}, "Check the catalog"),
        ({"noise_fl": "not published"}, "no valve factors"),
    ],
)
def test_an_impossible_factor_gives_no_figure(own_folder, figure, words):
    result = validate(f"{LINE} noise_limit=120", catalog=with_figures(own_folder, **figure))
    assert_unscreened(result, "noise-not-screened", words)


def test_a_factor_with_a_unit_is_refused(own_folder):
    with pytest.raises(configurator.CatalogError, match="noise_fd is a number, not a pressure"):
        with_figures(own_folder, noise_fd="3 barg")


def test_a_family_with_no_size_is_not_screened(own_folder):
    folder = own_folder("""
        families:
          bare:
            name: Bare
            document: none
            code: {prefix: BARE, segments: ["{{ connection }}"]}
            phases: {values: [gas], source: {house: a test}}
            options: {connection: {values: [PN16], source: {house: a test}}}
        """)
    result = validate("family=bare inlet=5 outlet=1 flow=10 noise_limit=85", catalog=configurator.load_catalog(folder))
    assert_unscreened(result, "noise-not-screened", "no pipe for this size")


def test_a_users_own_figures_keep_these_names(own_folder, catalog):
    names = ["noise", *(name for name in catalog.spec.figures if "noise" in name)]
    figures = ", ".join(f"{name}: {{value: 7 barg, source: {{house: ours}}}}" for name in names)
    folder = own_folder(f"""
        figures: {{{figures}}}
        rules: [{{id: own, require: "outlet <= min({", ".join(names)})", message: No., source: {{house: ours}}}}]
        """)
    own = configurator.load_catalog(folder)
    assert levels(validate(f"{LINE} noise_limit=85", catalog=own)) == (95, 106)
    assert "own" in rules(validate(f"{LINE} outlet=8", catalog=own))


def test_a_whole_copy_of_the_released_catalog_is_screened():
    catalog = configurator.load_catalog(DATA / "released" / "catalog")
    assert levels(validate(f"{LINE} noise_limit=85", catalog=catalog)) == (95, 106)


@pytest.mark.parametrize(("dn", "inches"), [(15, 0.5), (25, 1), (50, 2), (65, 2.5), (100, 4), (300, 12), (600, 24)])
def test_the_pipes_are_schedule_40(catalog, dn, inches):
    _, bore, _, wall = nearest_pipe(NPS=inches, schedule="40")
    family = catalog.families["terval-ap"]
    found = [family.figure(f"noise_pipe_{n}", {"size": f"DN{dn}"}, family.facts({}))[0] for n in ("bore", "wall")]
    assert [figure.value for figure in found] == pytest.approx([1000 * bore, 1000 * wall])


@pytest.mark.parametrize(("flow", "limit"), [(8000, 85), (12000, 85), (12000, 92), (13000, 85)])
def test_select_takes_a_silencer_before_a_size_that_is_too_small(flow, limit):
    [best, *_] = configurator.select(fields(f"inlet=20..60 outlet=4 flow={flow} noise_limit={limit}")).candidates
    assert (best.options["size"], best.options["silencer"] != "none") == ("DN80", True)
    assert best.ready == (levels(best)[1] <= limit + 15)


def test_the_catalog_passes_its_check_without_the_library(monkeypatch):
    monkeypatch.setitem(sys.modules, "fluids.control_valve", None)
    assert not [problem for problem in configurator.check_catalog() if problem.severity == "error"]

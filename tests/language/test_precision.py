import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from support import fields, validate

import configurator
from configurator.language.text import ENGLISH, Locale, Quantity, Text, sentences
from configurator.units import PSI, UNITS, Range

US = Locale(units="us")
NUMBER = r"-?\d[\d,]*(?:\.\d+)?"


def numbers(text):
    return [float(figure.replace(",", "")) for figure in re.findall(NUMBER, text)]


@pytest.mark.parametrize(
    ("value", "kind", "shown"),
    [
        (-21.3417862, "temperature", "-21 °C"),
        (-0.3141592, "temperature", "-0.3 °C"),
        (329.4271828, "velocity", "329 m/s"),
        (105.3141592, "power", "105 kW"),
        (2.3456789, "power", "2.35 kW"),
        (25.6789012, "percent", "25.7 %"),
        (95.4321098, "noise", "95 dBA"),
        (46728.71828, "gas-flow", "46,730 Sm³/h"),
        (21 - 1.01325, "pressure", "19.99 barg"),
    ],
)
def test_a_computed_figure_is_rounded(value, kind, shown):
    assert ENGLISH.say(Quantity(value, kind)) == shown


@pytest.mark.parametrize(
    "typed", ["0.005 barg", "67.7 barg", "43.125 barg", "12,345 Sm³/h", "12,345.67 Sm³/h", "-21.5 °C", "12.25 %"]
)
def test_a_typed_figure_stays_exact(typed):
    figure, symbol = typed.split()
    assert ENGLISH.say(Quantity(*numbers(figure), UNITS[symbol].kind)) == typed


@given(st.integers(1, 999_999), st.integers(0, 3), st.sampled_from(["psig", "psi", "SCFH", "°F", "lb/h", "gpm"]))
def test_a_figure_typed_in_us_units_comes_back_as_typed(digits, places, symbol):
    typed, unit = digits / 10**places, UNITS[symbol]
    kind = "volume-flow" if symbol == "gpm" else unit.kind
    assert numbers(US.say(Quantity(unit.to_base(typed), kind))) == [typed]


@pytest.mark.parametrize(
    ("capacity", "shown"), [(757.113, "757.1 kg/h"), (0.3 * 194, "58.2 kg/h"), (999.99, "999.9 kg/h")]
)
def test_a_capacity_has_four_digits_even_where_it_comes_out_short(capacity, shown):
    assert ENGLISH.translate("{{ capacity }}", capacity=Quantity(capacity, "mass-flow")) == shown


@given(st.floats(1, 1e6), st.sampled_from([ENGLISH, US]))
def test_a_capacity_is_never_rounded_up(capacity, locale):
    [shown] = numbers(locale.translate("{{ capacity }}", capacity=Quantity(capacity, "gas-flow")))
    true = locale.convert(capacity, "gas-flow")
    assert 0.999 * true <= shown <= true * (1 + 1e-10)


@given(
    st.sampled_from(["pressure", "difference", "gas-flow", "temperature", "percent", "velocity", "power", "noise"]),
    st.one_of(st.integers(1, 99_999).map(lambda n: n / 10), st.floats(0.005, 50_000)),
    st.floats(-8, 0),
    st.sampled_from([ENGLISH, US]),
)
def test_two_figures_keep_their_order_across_sentences_and_at_the_end_of_a_range(kind, limit, exponent, locale):
    assume(10**exponent > 1e-12 * limit)  # closer than that is the noise of a conversion
    past = Text("{{ value }}", value=Quantity(limit + 10**exponent, kind))
    covered = Text("{{ span }}", span=Quantity(Range(limit / 2, limit), kind))
    _, end, value = numbers(locale.say(sentences(covered, sentences(past))))
    assert end < value


def test_a_round_velocity_of_five_digits():
    assert ENGLISH.say(Quantity(12_340.0, "velocity")) == "12,340 m/s"


def test_psi_typed_just_past_a_pilots_range():
    [error] = validate("family=terval-ap pilot=204 outlet=623.7psi").errors
    assert ("43 barg" in error.message, "43.003 barg" in error.message) == (True, True)
    told = error.to_json(US)["message"]
    assert ("623.66 psig" in told, "623.7 psig" in told) == (True, True)


# A line, its field at a brochure's limit, and the side on which it fails.
LIMITS = [
    ("family=terval-ap pilot=204", "outlet", 43, 1),
    ("family=terval-ap pilot=205", "outlet", 20, -1),
    ("family=terval-ap connection=ANSI300", "inlet", 51.7, 1),
    ("family=terval-a", "inlet", 25, 1),
    ("family=terval-ap switch=103MH", "upso", 19, 1),
    ("family=terval-ap inlet=4.5", "outlet", 4, 1),
]


@settings(max_examples=120)
@given(st.sampled_from(LIMITS), st.floats(-7, -1), st.booleans(), st.sampled_from([ENGLISH, US]))
def test_a_refusal_just_past_a_limit_shows_the_figure_past_it(case, exponent, is_in_psi, locale):
    line, field, limit, side = case
    value = limit + side * 10**exponent
    typed = f"{value / PSI:.9f}psig" if is_in_psi else f"{value:.9f}barg"
    told = validate(f"{line} {field}={typed}").errors[0].to_json(locale)["message"]
    near = locale.convert(limit, "pressure")
    assert len({figure for figure in numbers(told) if abs(figure - near) < 0.03 * near}) == 2, told


@pytest.mark.parametrize("locale", [ENGLISH, US])
def test_a_capacity_just_short_does_not_look_enough(locale):
    line = "family=terval-ap size=DN80 connection=ANSI600 pilot=204 inlet=20 outlet=4 flow="
    capacity = validate(f"{line}1000").sizing.capacity
    for excess in (0.001, 0.4, 1, 4):
        [error] = validate(f"{line}{capacity + excess:.4f}").errors
        passed, needed = re.findall(rf"({NUMBER}) (?:Sm³/h|SCFH)", error.to_json(locale)["message"])
        assert numbers(passed) < numbers(needed)


@pytest.mark.parametrize(
    "duty",
    [
        "inlet=20..60 outlet=4 flow=120000",
        "inlet=20..60 outlet=4 flow=120000 slam_shut=yes monitor=yes",
        "inlet=20..60 outlet=4 flow=240000 streams=2",
        "inlet=90..110 design_inlet=120 outlet=4 flow=500000",
        "inlet=8 outlet=3 flow=90000 medium=steam",
    ],
)
def test_a_family_is_refused_in_the_same_words_everywhere(duty):
    line = fields(duty)
    excluded, rejected = configurator.options(line).excluded["family"], configurator.select(line).rejected
    assert len(rejected) == 6
    for family, (reason, *_) in rejected:
        assert validate(f"{duty} family={family}").errors[0].message == reason.message
        assert [step.message for step in excluded[family].findings] == [reason.message]


def test_a_derated_capacity_says_which_build_it_is_of():
    line = "family=terval-ap size=DN50 inlet=20 outlet=4 flow=30000"
    [bare], [derated] = validate(line).errors, validate(f"{line} slam_shut=yes").errors
    assert ("22,660" in bare.message, "Calculated with" in bare.message) == (True, False)
    assert ("21,520" in derated.message, "Calculated with: Slam shut." in derated.message) == (True, True)

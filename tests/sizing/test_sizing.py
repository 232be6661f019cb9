"""Expected figures are worked out by hand from the brochures' formulas, or come from CoolProp."""

import pytest
from support import rules, said, validate

import configurator
from configurator.knowledge import mixtures
from configurator.sizing.equations_of_state import COMPONENTS

TAP = "family=terval-ap size=DN50 connection=ANSI600 pilot=204"
SRV = "family=srv461s size=DN25 connection=NPT spring=2-5"


@pytest.mark.parametrize(
    ("line", "steps"),
    [
        (
            f"{TAP} monitor_pilot=204 accelerator=M/A switch=103M silencer=yes filter=CF14",
            [1947.5, 1850.125, 1757.61875],
        ),
        ("family=dixi-ap connection=ANSI600 monitor=yes switch=103M", [127.2, 120.84]),
        ("family=type-956 size=DN25 connection=ANSI600 slam_shut=yes", [551]),
        (TAP, []),
    ],
)
def test_derating_compounds(line, steps):
    assert [step.coefficient for step in validate(line).derating] == pytest.approx(steps)


def test_capacity_jumps_where_the_makers_two_formulas_meet():
    critical, subcritical = (validate(f"{TAP} inlet=20bara outlet={p}bara flow=1").sizing for p in (10, 10.0001))
    assert (critical.critical, subcritical.critical) == (True, False)
    assert critical.capacity == pytest.approx(0.526 * 2050 * 20, rel=1e-4)
    assert subcritical.capacity / critical.capacity == pytest.approx(0.94386, rel=1e-4)  # sin(70.71°)


def test_required_coefficient_load_and_velocity():
    sizing = validate(f"{TAP} inlet=20..60 outlet=4 flow=12000").sizing
    assert sizing.required_coefficient == pytest.approx(12000 / (0.526 * 21.01325), rel=1e-4)
    assert sizing.load == pytest.approx(12000 / 22660, rel=1e-4)
    assert sizing.velocity == pytest.approx(345.92 * 12000 / 2500 * 0.992 / 5)


def test_the_type_956_also_gives_the_cg_of_its_printed_formula():
    sizing = validate("family=type-956 size=DN50 connection=ANSI600 inlet=20 outlet=4 flow=10000").sizing
    assert sizing.printed_formula_coefficient == pytest.approx(10000 / (6.97 * 21.01325) * (0.61 * 288.15) ** 0.5)


def test_a_blend_has_the_mean_density_unless_one_is_given():
    duty = f"{TAP} inlet=20 outlet=4 flow=1 hydrogen=20"
    assert validate(duty).sizing.capacity == pytest.approx(22660.04 * (0.61 / 0.5019) ** 0.5)
    assert validate(f"{duty} relative_density=0.61").sizing.capacity == pytest.approx(22660.04)


def test_steam_at_a_tiny_drop_has_no_capacity():
    result = validate(f"{SRV} medium=steam inlet=3.00001 outlet=3 flow=0.001")
    assert [error.rule for error in result.errors] == ["capacity"]


@pytest.mark.parametrize(
    ("duty", "celsius"),
    [
        ("medium=methane inlet=70 outlet=20", -8.63),
        ("medium=methane inlet=60 outlet=4", -12.60),
        ("medium=methane inlet=40 outlet=5", -1.92),
        ("medium=methane inlet=16 outlet=4", 9.32),
        ("medium=natural-gas inlet=60 outlet=4", -15.53),
        ("medium=hydrogen inlet=60 outlet=4", 16.68),
    ],
)
def test_joule_thomson_cooling(duty, celsius):
    result = validate(f"{TAP} {duty}")
    assert result.engineering["outlet_temperature"].value == pytest.approx(celsius, abs=0.05)
    assert ("outlet-freezes" in rules(result)) == (celsius < 0)


def test_the_assumed_composition_is_stated():
    assert "CH4 91 %, C2H6 5 %" in said(validate(f"{TAP} inlet=60 outlet=4"))


def test_preheating():
    result = validate(f"{TAP} medium=methane inlet=70 outlet=20 flow=10000")
    assert result.engineering["preheating"].value == pytest.approx(60.33, rel=5e-3)


@pytest.mark.parametrize(
    ("medium", "celsius", "barg"),
    [
        ("propane", -15, 1.903),
        ("propane", 25, 8.507),
        ("butane", 15, 0.748),
        ("butane", 45, 3.328),
        ("carbon-dioxide", -15, 21.895),
        ("carbon-dioxide", 15, 49.858),
    ],
)
def test_a_gas_is_refused_from_its_vapour_pressure_on(medium, celsius, barg):
    below, above = (validate(f"{TAP} medium={medium} temperature={celsius} inlet_max={barg * f}") for f in (0.99, 1.01))
    assert (below.verdict, [error.rule for error in above.errors]) == ("valid", ["gas-is-liquid"])


@pytest.mark.parametrize(
    ("line", "size"),
    [
        # 12,000 × 1.01325 / 5.01325 = 2,425 m³/h, which at 25 m/s takes 185 mm.
        (f"{TAP} inlet=20 outlet=4 flow=12000", 200),
        # 300 kg/h × 0.481 m³/kg, which at 40 m/s takes 35.7 mm.
        (f"{SRV} medium=steam inlet=8 outlet=3 flow=300", 40),
        # 10 m³/h at 5 m/s takes 26.6 mm.
        (f"{SRV} medium=water inlet=7 outlet=4 flow=10", 32),
    ],
)
def test_downstream_pipe(line, size):
    assert validate(line).engineering["pipe_size"].value == size


def test_wide_open_flow_is_at_the_highest_inlet_with_the_maximum_kv():
    assert validate(f"{SRV} medium=water inlet=5..7 outlet=3").engineering["wide_open_flow"].value == pytest.approx(16)


def test_the_same_flow_in_any_unit_selects_the_same_regulator():
    # 12,000 Sm³/h × 0.61 × 1.225 kg/Sm³, × 0.94795, and × 35.3827 SCF/Sm³
    flows = ("12000", "8967 kg/h", "11375.4 Nm3/h", "424592 SCFH")
    found = [configurator.select({"inlet": "20..60", "outlet": 4, "flow": flow}).candidates[0] for flow in flows]
    assert len({result.code for result in found}) == 1
    assert [result.duty["flow_max"] for result in found] == pytest.approx([12000] * 4, rel=1e-4)


@pytest.mark.parametrize(
    ("composition", "barg"),
    [
        ("C3H8 30, n-C4H10 70", 1.5),
        ("CH4 80, C3H8 15, n-C4H10 5", 40),
        ("CH4 80, C3H8 15, n-C4H10 5", 70),
        ("CH4 90, C2H6 6, C3H8 3, n-C4H10 0.9, C6H14 0.1", 40),
        ("CO2 90, N2 10", 45),
    ],
)
def test_the_estimated_dew_point_is_near_coolprops(catalog, composition, barg):
    from CoolProp.CoolProp import PropsSI

    shares = mixtures.shares_of(composition, catalog.spec.components)
    mixture = "&".join(f"{COMPONENTS[name]}[{share / 100}]" for name, share in shares.items())
    dew = PropsSI("T", "P", (barg + 1.01325) * 1e5, "Q", 1, mixture) - 273.15
    colder, warmer = (mixtures.saturation_of(shares, barg, dew + step, catalog.spec.components) for step in (-2, 8))
    assert colder > 0.9 > warmer

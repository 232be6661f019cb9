"""The relief valve's area and letter, held against the `fluids` library."""

import pytest
from support import rules, validate

safety_valve = pytest.importorskip("fluids.safety_valve")

# The brochure's Cg is 2050, so wide open it passes 0.526 × 2050 × the absolute inlet, in Sm³/h at a density of 0.61.
TERVAL = "code=TAP-50-600-204-NG temperature=15"
AIR = 1.2255  # kg/Sm³


def pascals(barg):
    return (barg + 1.01325) * 1e5


def letter_for(area):
    sizes = zip(safety_valve.API526_letters, safety_valve.API526_A, strict=True)
    return next((letter for letter, size in sizes if area <= size), "> T")


@pytest.mark.parametrize(
    ("more", "upstream", "downstream"),
    [
        ("inlet=20 outlet=4", 20, 4),
        ("inlet=20 outlet=4 outlet_mop=7", 20, 7),
        ("inlet=10..20 inlet_mop=40 outlet=4", 40, 4),
        ("inlet=3 outlet=0.5", 3, 0.5),  # subcritical in the relief valve
        ("inlet=80 outlet=1", 80, 1),  # too much for one valve
    ],
)
def test_a_gas_needs_the_area_of_api_520(more, upstream, downstream):
    per_second = 0.526 * 2050 * (upstream + 1.01325) * 0.61 * AIR / 3600
    area = safety_valve.API520_A_g(per_second, 288.15, 1, 0.61 * 28.9647, 1.3, pascals(1.1 * downstream), Kd=0.975)
    result = validate(f"{TERVAL} {more}")
    figures = result.to_json()["engineering"]
    assert "relief-valve" in rules(result)
    assert figures["relief_area"] == pytest.approx(area * 1e6, rel=0.005)
    assert figures["relief_orifice"] == letter_for(area)


@pytest.mark.parametrize(("inlet", "outlet", "kelvin"), [(10, 3, 419.4), (8, 4, 427.8)])  # boiling at 1.1 × the outlet
def test_steam_needs_napiers_area_and_little_more(inlet, outlet, kelvin):
    result = validate(f"code=SRV463S-15-PN16-2T5-QA medium=steam inlet={inlet} outlet={outlet} flow=50")
    figures = result.to_json()["engineering"]
    area = safety_valve.API520_A_steam(figures["wide_open_flow"] / 3600, kelvin, pascals(1.1 * outlet), Kd=0.975)
    # Versions of the library differ by 0.1 % in their superheat factor at the boiling point.
    assert area * 1e6 * 0.995 <= figures["relief_area"] <= area * 1e6 * 1.06
    assert figures["relief_orifice"] == letter_for(area)


@pytest.mark.parametrize(
    "text", ["code=SRV463S-15-PN16-2T5-QA medium=water inlet=6 outlet=3", f"{TERVAL} inlet=10 outlet=4 outlet_mop=16"]
)
def test_there_is_none_for_a_liquid_or_a_system_that_holds_the_inlet(text):
    assert "relief_area" not in validate(text).to_json()["engineering"]

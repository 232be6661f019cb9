"""The noise method, against hand calculations and the worked example in the fluids library's manual."""

import pytest
from fluids.control_valve import control_valve_noise_g_2011

from configurator.sizing import noise
from configurator.units import Range

GAS = noise.gas_stream(12000, 60, 4, 15, 0.61, 1.31)
DN80 = noise.Valve(Range(0.1, 0.46), Range(0.85, 0.9), Range(-4.2, -3.8), Range(0.7, 0.7), 80, 77.92, 5.49)


def test_a_gas_is_perfect():
    # 12,000 × 0.61 × 1.225 / 3600 kg/s, and 0.747 kg/m³ × 61.013 / 1.013.
    assert (GAS.mass_flow, GAS.density, GAS.molar_mass) == pytest.approx((2.491, 45.0, 17.67), rel=1e-3)


@pytest.mark.parametrize(("temperature", "density"), [(179.88, 5.145), (250, 4.297)])
def test_steam_has_the_density_of_the_steam_tables(temperature, density):
    stream = noise.steam_stream(3600, 10 - 1.01325, 3, temperature, 1.3)
    assert (stream.mass_flow, stream.density) == pytest.approx((1, density), rel=1e-3)


@pytest.mark.parametrize(("gas", "ratio"), [("methane", 1.304), ("argon", 1.667), ("propane", 1.128)])
def test_heat_ratios_at_25_degrees(gas, ratio):
    assert noise.heat_ratio({gas: 100}, 25) == pytest.approx(ratio, abs=0.004)


def test_the_outlet_mach_number():
    # 3.333 Sm³/s × 1.013 / 5.013 through 47.69 cm² is 141.3 m/s, and sound travels at 421.5 m/s.
    assert noise.outlet_mach(GAS, 77.92) == pytest.approx(141.3 / 421.5, rel=1e-3)


def test_the_worked_example():
    """It has Kv 77.85, where an xT of 0.75 gives about 79. Its pipe and air differ a little from the defaults."""
    stream = noise.Stream(2.22, 1e6, 7.2e5, 450, 5.3, 1.22, 19.8)
    factors = (Range(value, value) for value in (0.296, 0.792 / 0.98, -3.8, 0.75))
    assert noise.sound_levels(stream, noise.Valve(*factors, 100, 203.1, 8)) == pytest.approx((91.7, 91.7), abs=0.3)


@pytest.mark.parametrize(("flow", "inlet"), [(12000, 60), (28000, 60), (3000, 6), (500, 80)])
def test_the_range_is_that_of_a_fine_grid_of_factors(flow, inlet):
    s = noise.gas_stream(flow, inlet, 4, 15, 0.61, 1.31)
    # IEC 60534-2-1: W = 31.6 · Kv · Y · √(x · p1 · ρ1), in kg/h and bar.
    choked = 1.31 / 1.4 * 0.7
    x = min(1 - s.outlet / s.inlet, choked)
    kv = 3600 * s.mass_flow / (31.6 * (1 - x / choked / 3) * (x * s.inlet / 1e5 * s.density) ** 0.5)
    grid = [
        control_valve_noise_g_2011(*s, kv, 0.08, 0.07792, 0.00549, Fd=fd / 100, FL=fl, An=an)
        for fd in range(10, 47, 2)
        for fl in (0.85, 0.875, 0.9)
        for an in (-4.2, -3.8)
    ]
    assert noise.sound_levels(s, DN80) == pytest.approx((min(grid), max(grid)), abs=0.1)

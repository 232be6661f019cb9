"""Units of measure, by their standard symbol. Other spellings are in the catalog's vocabulary."""

from typing import Literal, NamedTuple

ATMOSPHERE = 1.01325  # bar
ZERO_CELSIUS = 273.15  # K
NORMAL_PER_STANDARD = 0.94795  # Nm³ (0 °C) in one Sm³ (15 °C)
AIR_DENSITY = 1.225  # kg/Sm³
WATER_DENSITY = 1000.0  # kg/m³, the reference for a liquid's relative density
PSI = 0.0689475729317  # bar
POUND = 0.45359237  # kg
CUBIC_FOOT = 0.028316846592  # m³
STANDARD_CUBIC_FOOT = CUBIC_FOOT * 288.15 / (ZERO_CELSIUS + (60 - 32) / 1.8)  # Sm³; it is taken at 60 °F
US_GALLON = 0.003785411784  # m³
BTU = 1055.05585262 / 3.6e6  # kWh
KILOCALORIE = 4186.8 / 3.6e6  # kWh
# Two figures closer than this are equal, so that a limit holds at its exact end in any unit.
TOLERANCE = 1e-9


class Unit(NamedTuple):
    """`base = value * factor + offset`, in the base unit of its kind."""

    kind: str
    factor: float = 1.0
    offset: float = 0.0

    def to_base(self, value: float) -> float:
        """
        >>> UNITS["°F"].to_base(-4), UNITS["bara"].to_base(5.01325)
        (-20.0, 4.0)
        """
        return tidy(value * self.factor + self.offset)

    def from_base(self, value: float) -> float:
        return tidy((value - self.offset) / self.factor)


class Range(NamedTuple):
    """Both ends are included."""

    min: float
    max: float


def tidy(value: float) -> float:
    """Drop the binary noise that a conversion leaves."""
    return round(float(f"{value:.14g}"), 12) + 0.0


class PressureScale(NamedTuple):
    """A unit of pressure, before it is gauge, absolute or a difference."""

    in_bar: float
    dial_mark: float | None = None  # the finest mark on a usual dial, in this unit. Without one it is a millibar
    is_us: bool = False  # a customer who writes in it gets the other figures in US units too


PRESSURE_SCALES = {
    "bar": PressureScale(1.0),
    "mbar": PressureScale(0.001),
    "Pa": PressureScale(1e-5),
    "kPa": PressureScale(0.01),
    "MPa": PressureScale(10.0),
    "psi": PressureScale(PSI, dial_mark=1.0, is_us=True),
    "kg/cm²": PressureScale(0.980665, dial_mark=0.001),
    "inH2O": PressureScale(0.00249089, dial_mark=0.5, is_us=True),
    "mmH2O": PressureScale(0.0000980665, dial_mark=10.0),
    "oz/in²": PressureScale(PSI / 16, dial_mark=0.5, is_us=True),
}
FLOW_AMOUNTS = {
    "Sm³": Unit("gas-flow"),
    "Nm³": Unit("gas-flow", 1 / NORMAL_PER_STANDARD),
    "kSm³": Unit("gas-flow", 1e3),
    "MMSm³": Unit("gas-flow", 1e6),
    "kNm³": Unit("gas-flow", 1e3 / NORMAL_PER_STANDARD),
    "MMNm³": Unit("gas-flow", 1e6 / NORMAL_PER_STANDARD),
    "Sl": Unit("gas-flow", 0.001),
    "Nl": Unit("gas-flow", 0.001 / NORMAL_PER_STANDARD),
    "SCF": Unit("gas-flow", STANDARD_CUBIC_FOOT),
    "MSCF": Unit("gas-flow", STANDARD_CUBIC_FOOT * 1e3),
    "MMSCF": Unit("gas-flow", STANDARD_CUBIC_FOOT * 1e6),
    "kg": Unit("mass-flow"),
    "t": Unit("mass-flow", 1000.0),
    "lb": Unit("mass-flow", POUND),
    "m³": Unit("volume-flow"),
    "l": Unit("volume-flow", 0.001),
    "gal": Unit("liquid-flow", US_GALLON),
    **{name: Unit("power", kwh) for name, kwh in (("kWh", 1), ("MWh", 1e3), ("MJ", 1 / 3.6), ("GJ", 1e3 / 3.6))},
    **{f"{prefix}cal": Unit("power", KILOCALORIE * times) for prefix, times in (("k", 1), ("M", 1e3), ("G", 1e6))},
    **{
        name: Unit("gross-power", BTU * times)
        for name, times in (("Btu", 1), ("kBtu", 1e3), ("therm", 1e5), ("Dth", 1e6), ("MMBtu", 1e6))
    },
}
US_FLOWS = ("SCF", "MSCF", "MMSCF", "Btu", "kBtu", "MMBtu", "therm", "Dth", "lb", "gal", "gpm")  # how they start
# A heat input is in kW. By custom the metric units go with the net heating value, and the Btu with the gross one.
HEAT_BASIS: dict[str, Literal["net", "gross"]] = {"power": "net", "gross-power": "gross"}
PER_HOUR = {"s": 3600.0, "min": 60.0, "h": 1.0, "d": 1 / 24}

UNITS: dict[str, Unit] = {
    **{name: Unit("difference", scale.in_bar) for name, scale in PRESSURE_SCALES.items()},
    **{f"{name}g": Unit("pressure", scale.in_bar) for name, scale in PRESSURE_SCALES.items()},
    **{f"{name}a": Unit("pressure", scale.in_bar, -ATMOSPHERE) for name, scale in PRESSURE_SCALES.items()},
    **{
        f"{amount}/{period}": Unit(unit.kind, unit.factor * times)
        for amount, unit in FLOW_AMOUNTS.items()
        for period, times in PER_HOUR.items()
    },
    "SCFH": FLOW_AMOUNTS["SCF"],
    "gpm": Unit("liquid-flow", US_GALLON * 60),
    "°C": Unit("temperature"),
    "°F": Unit("temperature", 1 / 1.8, -32 / 1.8),
    "K": Unit("temperature", 1.0, -ZERO_CELSIUS),
    "%": Unit("percent"),
    "m/s": Unit("velocity"),
    "ft/s": Unit("velocity", 0.3048),
    "mm": Unit("length"),
    "in": Unit("length", 25.4),
    "mm²": Unit("area"),
    "in²": Unit("area", 25.4**2),
    "kg": Unit("mass"),
    "lb": Unit("mass", POUND),
    "kW": Unit("power"),
    "MW": Unit("power", 1000.0),
    "g/mol": Unit("molar-mass"),
    "dBA": Unit("noise"),
    "kg/m³": Unit("density"),
    "kg/Sm³": Unit("gas-density"),
    "kg/Nm³": Unit("gas-density", NORMAL_PER_STANDARD),
}
UNITS |= {
    f"{symbol} {basis}": Unit(kind, unit.factor)
    for symbol, unit in UNITS.items()
    for kind, basis in HEAT_BASIS.items()
    if unit.kind in HEAT_BASIS
}

# The symbol that each kind is shown in. The metric one is its base unit.
SHOWN_IN = {
    "pressure": {"metric": "barg", "us": "psig"},
    "difference": {"metric": "bar", "us": "psi"},
    "gas-flow": {"metric": "Sm³/h", "us": "SCFH"},
    "mass-flow": {"metric": "kg/h", "us": "lb/h"},
    "volume-flow": {"metric": "m³/h", "us": "gpm"},
    "temperature": {"metric": "°C", "us": "°F"},
    "percent": {"metric": "%", "us": "%"},
    "velocity": {"metric": "m/s", "us": "ft/s"},
    "length": {"metric": "mm", "us": "in"},
    "area": {"metric": "mm²", "us": "in²"},
    "mass": {"metric": "kg", "us": "lb"},
    "power": {"metric": "kW", "us": "Btu/h"},
    "molar-mass": {"metric": "g/mol", "us": "g/mol"},
    "noise": {"metric": "dBA", "us": "dBA"},
}
# Starts the kind of a figure in a catalog's own unit, such as `in ppm`, so that the kind says how it is shown.
OWN_KIND = "in "
FLOW_KIND = {"gas": "gas-flow", "steam": "mass-flow", "liquid": "volume-flow"}

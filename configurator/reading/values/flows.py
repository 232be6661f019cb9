"""A flow in any unit, as a flow of the line's own fluid."""

from configurator.errors import InputError
from configurator.knowledge import mixtures
from configurator.knowledge.facts import Facts
from configurator.language.text import Quantity, Text
from configurator.units import AIR_DENSITY, FLOW_KIND, HEAT_BASIS, NORMAL_PER_STANDARD, UNITS, WATER_DENSITY, Unit, tidy

MJ_PER_KWH = 3.6
OTHER_GAS = 0.05  # a density this far from the medium's own is that of a gas with another heating value
_LARGE_FLOW = 1e9  # so that the factor which it gives keeps all its digits
# A finding's rule, its text, and whether it is a query.
Remark = tuple[str, Text, bool]


def needs_fluid(symbol: str, phase: str) -> bool:
    return (UNITS[symbol].kind, phase) not in ((FLOW_KIND[phase], phase), ("liquid-flow", "liquid"))


def unit_for(symbol: str, facts: Facts) -> Unit:
    """One that `needs_fluid`, as a unit of this fluid's flow."""
    return Unit(FLOW_KIND[facts["phase"]], converted(_LARGE_FLOW, symbol, facts)[0] / _LARGE_FLOW)


def converted(figure: float, symbol: str, facts: Facts) -> tuple[float, list[Remark]]:
    """For a unit that `needs_fluid`. Raises a LookupError if the density is missing."""
    unit, phase = UNITS[symbol], facts["phase"]
    value = unit.to_base(figure)
    if (unit.kind, phase) == ("volume-flow", "gas"):
        text = Text(
            "A flow of gas in plain {{ unit }} is taken at normal conditions (Nm³), the larger need.", unit=symbol
        )
        return tidy(value / NORMAL_PER_STANDARD), [("bare-volume-flow", text, True)]
    if unit.kind == "mass-flow":
        return tidy(value / facts["density"] / (AIR_DENSITY if phase == "gas" else WATER_DENSITY)), []
    if unit.kind in HEAT_BASIS:
        return _from_heat(value, symbol, facts)
    raise InputError(
        Text("{{ unit }} is not a unit for a flow of {{ medium }}.", unit=symbol, medium=Text(facts.medium.label))
    )


def _from_heat(kilowatts: float, symbol: str, facts: Facts) -> tuple[float, list[Remark]]:
    basis, medium = HEAT_BASIS[UNITS[symbol].kind], facts.medium
    try:
        heat = mixtures.heating_value(facts["fractions"], basis, facts.assumed.components)
    except LookupError:
        heat = 0
    if not heat:
        text = Text(
            "No heating value is known for {{ medium }}, so {{ unit }} gives no flow. Give the flow by volume or by "
            "mass, or the composition of a fuel gas.",
            medium=Text(medium.label),
            unit=symbol,
        )
        raise InputError(text)
    figures = {"unit": symbol, "value": Quantity(round(heat, 2))}
    text = (
        Text("A heat input in {{ unit }} is taken at the net heating value, {{ value }} MJ/Sm³.", **figures)
        if basis == "net"
        else Text("A heat input in {{ unit }} is taken at the gross heating value, {{ value }} MJ/Sm³.", **figures)
    )
    remarks: list[Remark] = [("heat-input", text, False)]
    own = mixtures.relative_density(facts["fractions"], facts.assumed.components)
    if abs(float(facts.get("relative_density", own)) / own - 1) > OTHER_GAS:
        text = Text(
            "The heating value is that of a gas of relative density {{ value }}, and this gas differs. Give its "
            "composition, or the flow by volume.",
            value=Quantity(round(own, 2)),
        )
        remarks.append(("heating-value-assumed", text, True))
    return tidy(kilowatts * MJ_PER_KWH / heat), remarks

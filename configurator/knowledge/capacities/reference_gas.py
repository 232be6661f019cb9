"""The gas and the units that a maker's KG or capacity table is for."""

from configurator.knowledge.figures import read_literal
from configurator.knowledge.rule_language.expressions import ExpressionError
from configurator.knowledge.schemas.family import SizingSpec
from configurator.sizing.working import ReferenceGas
from configurator.units import AIR_DENSITY, UNITS, ZERO_CELSIUS


def reference_gas(sizing: SizingSpec) -> ReferenceGas:
    spec = sizing.reference
    if spec is None:
        raise ExpressionError(
            f"the method {sizing.method} needs the `reference` gas of the maker's figures, such as "
            "{density: 0.6, temperature: 15 °C, flow: Sm³/h}"
        )
    density, kind = read_literal(spec.density, None)
    if not isinstance(density, float) or kind not in ("number", "gas-density") or density <= 0:
        raise ExpressionError("the reference `density` is relative to air, or in kg/Nm³ or kg/Sm³, and above 0")
    temperature, temperature_kind = read_literal(spec.temperature, None)
    if not isinstance(temperature, float) or temperature_kind != "temperature" or temperature <= -ZERO_CELSIUS:
        raise ExpressionError("the reference `temperature` is one figure with its unit, such as 15 °C or 60 °F")
    if spec.flow not in UNITS or UNITS[spec.flow].kind != "gas-flow":
        raise ExpressionError(f"the reference `flow` is a unit such as Nm³/h, Sm³/h or SCFH, not {spec.flow}")
    relative = density if kind == "number" else density / AIR_DENSITY
    return ReferenceGas(relative, temperature, UNITS[spec.flow].factor, 1 / UNITS[spec.pressure or "bara"].factor)

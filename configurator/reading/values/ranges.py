"""Options whose values are ranges, such as a spring, typed in any unit."""

import math
import re

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.reading.values.numbers import NumberStyle
from configurator.reading.values.quantities import known_unit, read_figures
from configurator.units import UNITS

_RANGE = re.compile(
    r"(?<![\w/.,\"])\d+(?:[.,]\d+)? ?(?:[a-z]+ )?(?:-|\.{2,3}|÷|[a-z]{1,5} ) ?\d+(?:[.,]\d+)?(?![\d/\"])"
)
_ROUNDING = 0.035  # a range in psi is rounded; neighbouring ranges differ by far more


def range_value(catalog: Catalog, name: str, text: str, header_unit: str = "") -> str | None:
    base = catalog.spec.options[name].range_in or ""
    for decimal in ".,":
        try:
            figures = read_figures(catalog, text, NumberStyle(decimal), False, header_unit).figures
            units = [UNITS[figure.unit or known_unit(catalog, header_unit) or base] for figure in figures]
        except InputError:
            return None
        if len(figures) != 2 or {unit.kind for unit in units} - {UNITS[base].kind, "difference"}:
            return None
        ends = [UNITS[base].from_base(unit.to_base(figure.value)) for unit, figure in zip(units, figures, strict=True)]
        tolerance = 1e-6 if math.log10(units[-1].factor).is_integer() else _ROUNDING
        for spelling, value in _known(catalog, name).items():
            known = [float(end) for end in re.findall(r"\d+(?:\.\d+)?", spelling)]
            if len(known) == 2 and all(
                math.isclose(*pair, rel_tol=tolerance) for pair in zip(ends, known, strict=True)
            ):
                return value
    return None


def _known(catalog: Catalog, name: str) -> dict[str, str]:
    offers = [family.spec.options[name] for family in catalog.families.values() if name in family.options]
    return {value: value for value in catalog.values[name]} | {k: v for o in offers for k, v in o.misprints.items()}


def take_ranges(catalog: Catalog, folded: str) -> tuple[str, list[tuple[str, str]]]:
    """The text without the ranges that are values of an option, and those values."""
    names = [name for name, option in catalog.spec.options.items() if option.range_in]
    found = []
    for match in reversed(list(_RANGE.finditer(folded))):
        tail = re.match(r"[^,;+]{0,25}", folded[match.end() :])
        stops = [match.end() + word.end() for word in re.finditer(r"\S+", tail[0] if tail else "")]
        # The longest tail that is a unit belongs to the range, and decides it.
        for end in [*reversed(stops), match.end()]:
            text = folded[match.start() : end]
            try:
                read_figures(catalog, text, NumberStyle("."), False, "")
            except InputError:
                continue
            if values := [(name, value) for name in names if (value := range_value(catalog, name, text))]:
                found.append(values[0])
                folded = f"{folded[: match.start()]} {folded[end:]}"
            break
    return folded, found

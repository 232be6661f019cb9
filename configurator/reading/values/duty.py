"""The duty fields of a line, in base units."""

from collections.abc import Callable, Iterator, Sequence

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Quantity, Text, listed
from configurator.model.fields import DUTY_FIELDS, SPAN_FIELDS, DutyValue
from configurator.reading.values.cells import Entry, text_of
from configurator.reading.values.findings import Findings
from configurator.reading.values.numbers import NumberStyle
from configurator.reading.values.quantities import Figure, known_unit, read_figures
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key, nearest, quoted, with_hint
from configurator.units import (
    AIR_DENSITY,
    ATMOSPHERE,
    FLOW_KIND,
    NORMAL_PER_STANDARD,
    SHOWN_IN,
    UNITS,
    WATER_DENSITY,
    tidy,
)

_KINDS = {name: field.kind for name, field in DUTY_FIELDS.items()}
_KINDS |= {name: _KINDS[f"{name}_max"] for name in SPAN_FIELDS}
_KINDS["discount"] = "percent"
NUMERIC_KINDS = {name: kind for name, kind in _KINDS.items() if kind not in ("medium", "composition", "bool")}
FIELD_ORDER = {name: at for at, name in enumerate(_KINDS)}
_FIELD_KINDS = {"difference": "pressure"} | {
    kind: kind for kind in ("pressure", "temperature", "percent", "molar-mass")
}
_POSSIBLE: dict[str, tuple[Callable[[float], bool], Text]] = {
    "pressure": (lambda value: value > -ATMOSPHERE, Text("{{ value }} is below a vacuum.")),
    "temperature": (lambda value: value > -273, Text("{{ value }} is below absolute zero.")),
    "percent": (lambda value: 0 <= value <= 100, Text("{{ value }} is not between 0 and 100 %.")),
    "flow": (lambda value: value >= 0, Text("A flow cannot be negative: {{ value }}.")),
    "molar-mass": (lambda value: 2 <= value <= 500, Text("{{ value }} is not a molar mass.")),
    "number": (lambda value: 0.001 <= value <= 25, Text("{{ value }} is not a density relative to air or water.")),
}


def field_kind_of(symbol: str) -> str | None:
    """The kind of field that takes this unit."""
    kind = UNITS[symbol].kind
    return "flow" if kind.endswith("flow") else _FIELD_KINDS.get(kind)


def base_unit_of(kind: str | None) -> Text | str:
    """What a bare number is read in, for this kind of field."""
    if kind == "flow":
        return Text("Sm³/h for gas, kg/h for steam, m³/h for liquid")
    return SHOWN_IN[kind]["metric"] if kind in SHOWN_IN else ""


def yes_or_no(catalog: Catalog, text: str) -> bool | None:
    if text in ("yes", "no", "True", "False"):
        return text in ("yes", "True")
    words, typed = vocabulary_of(catalog).words, key(text)
    if typed in words["yes"] or typed in words["with"]:
        return True
    return False if typed in words["no"] or typed in words["without"] else None


class DutyReader:
    """Reads the medium first, since the base unit of a flow depends on it."""

    def __init__(self, catalog: Catalog, style: NumberStyle, findings: Findings) -> None:
        self.catalog, self.style, self.findings = catalog, style, findings
        self.duty: dict[str, DutyValue] = {}
        self.stated_by: dict[str, str] = {}
        self._fluid_is_known = True

    def read(self, entries: Sequence[Entry]) -> None:
        for entry in sorted(entries, key=lambda entry: FIELD_ORDER[entry.field]):
            try:
                for name, value in self._values(entry):
                    self._put(name, value, entry.field)
            except InputError as error:
                self._fluid_is_known &= entry.field not in ("medium", "relative_density", "hydrogen")
                self.findings.refuse(error.text, entry.field, *self._ends(entry.field))
        self._check_together()

    @staticmethod
    def _ends(field: str) -> tuple[str, ...]:
        return (f"{field}_min", f"{field}_max") if field in SPAN_FIELDS else ()

    def _shown(self, name: str, value: DutyValue) -> object:
        if not isinstance(value, float):
            return value
        return Quantity(value, FLOW_KIND[self._phase] if _KINDS[name] == "flow" else _KINDS[name])

    @property
    def _phase(self) -> str:
        spec = self.catalog.spec
        return spec.media[str(self.duty.get("medium", spec.assumed.medium))].phase

    def _put(self, name: str, value: DutyValue, field: str) -> None:
        if self.duty.setdefault(name, value) != value:
            self.findings.twice(name, self._shown(name, self.duty[name]), self._shown(name, value), field)
        elif name != field:
            self.stated_by[name] = field

    def _values(self, entry: Entry) -> Iterator[tuple[str, DutyValue]]:
        field, kind = entry.field, _KINDS[entry.field]
        if kind == "medium":
            yield field, self._medium(text_of(entry.cell))
        elif kind == "composition":
            yield field, text_of(entry.cell)
        elif kind == "bool":
            if (answer := yes_or_no(self.catalog, text_of(entry.cell))) is None:
                raise InputError(Text("“{{ text }}” is neither yes nor no.", text=quoted(text_of(entry.cell))))
            yield field, answer
        else:
            figures, end, may_be_range = read_figures(self.catalog, entry.cell, self.style, kind == "flow", entry.unit)
            if may_be_range and field in SPAN_FIELDS:
                told = Text("“{{ text }}” could be a fraction or a range. Write 0.5 or 1..2.", text=quoted(entry.cell))
                raise InputError(told)
            values = [self._in_base_unit(entry, kind, figure) for figure in figures]
            if field in SPAN_FIELDS:
                only = end or ("max" if field == "flow" and len(values) == 1 else "")
                ends = {"min": values[0], "max": values[-1]}
                yield from ((f"{field}_{name}", value) for name, value in ends.items() if only in ("", name))
            elif len(values) > 1 or (end and not field.endswith(end)):
                raise InputError(Text("“{{ text }}” is a range, and one figure is needed.", text=quoted(entry.cell)))
            else:
                yield field, values[0]

    def _medium(self, text: str) -> str:
        if text in self.catalog.spec.media:
            return text
        media = vocabulary_of(self.catalog).media
        if key(text) in media:
            return media[key(text)]
        told = Text(
            "“{{ text }}” is not one of {{ values }}.", text=quoted(text), values=listed(self.catalog.spec.media)
        )
        raise InputError(with_hint(told, nearest(key(text), media)))

    def _in_base_unit(self, entry: Entry, kind: str, figure: Figure) -> float:
        symbol = figure.unit or known_unit(self.catalog, entry.unit)
        if not symbol:
            value = figure.value
        elif field_kind_of(symbol) != kind:
            raise InputError(Text("{{ unit }} is the wrong kind of unit here.", unit=symbol))
        elif kind == "flow":
            value = self._flow(entry.field, figure.value, symbol)
        else:
            value = UNITS[symbol].to_base(figure.value)
        is_possible, otherwise = _POSSIBLE[kind]
        if not is_possible(value):
            raise InputError(Text(otherwise.wording, value=self._shown(entry.field, value)))
        if (
            figure.doubtful
            or (kind == "percent" and not symbol and 0 < value < 1)
            or self._hides_absolute(entry, figure)
        ):
            text = Text(
                "“{{ text }}” is read as {{ value }}. Check that this is meant.",
                text=quoted(text_of(entry.cell)),
                value=self._shown(entry.field, value),
            )
            self.findings.ask("doubtful-reading", text, entry.field)
        return value

    def _hides_absolute(self, entry: Entry, figure: Figure) -> bool:
        """A cell in plain `bar`, under a header that says absolute."""
        if not (figure.unit and entry.unit) or UNITS[figure.unit].kind != "difference":
            return False
        try:
            return UNITS[known_unit(self.catalog, entry.unit) or "bar"].offset != 0
        except InputError:
            return False

    def _flow(self, field: str, figure: float, symbol: str) -> float:
        unit, phase = UNITS[symbol], self._phase
        value = unit.to_base(figure)
        if unit.kind == FLOW_KIND[phase] or (unit.kind, phase) == ("liquid-flow", "liquid") or not self._fluid_is_known:
            return value
        if (unit.kind, phase) == ("volume-flow", "gas"):
            text = Text(
                "A flow of gas in plain {{ unit }} is taken at normal conditions (Nm³), the larger need.", unit=symbol
            )
            self.findings.ask("bare-volume-flow", text, field, *self._ends(field)[1:])
            return tidy(value / NORMAL_PER_STANDARD)
        facts = self.catalog.facts(self.duty)
        if unit.kind == "mass-flow":
            try:
                return tidy(value / facts["density"] / (AIR_DENSITY if phase == "gas" else WATER_DENSITY))
            except LookupError:
                return value  # refused below, for the missing density
        raise InputError(
            Text("{{ unit }} is not a unit for a flow of {{ medium }}.", unit=symbol, medium=Text(facts.medium.label))
        )

    def _check_together(self) -> None:
        duty, spec = self.duty, self.catalog.spec
        for span in SPAN_FIELDS:
            low, high = self._ends(span)
            if low in duty and high in duty and float(duty[low]) > float(duty[high]) + 1e-9:
                shown = {"low": self._shown(low, duty[low]), "high": self._shown(high, duty[high])}
                self.findings.refuse(
                    Text("The minimum, {{ low }}, is above the maximum, {{ high }}.", **shown), low, high
                )
        if not self._fluid_is_known:
            return
        name = str(duty.get("medium", spec.assumed.medium))
        medium = spec.media[name]
        if medium.phase != "steam" and medium.relative_density is None and "relative_density" not in duty:
            self.findings.refuse(Text("Name the fluid, or give its relative density."), "medium", "relative_density")
        share = duty.get("hydrogen")
        if (share and medium.phase != "gas") or (name == spec.assumed.blend_gas and share not in (None, 100)):
            text = Text(
                "{{ value }} does not agree with the medium, {{ medium }}.",
                value=self._shown("hydrogen", share or 0.0),
                medium=Text(medium.label),
            )
            self.findings.refuse(text, "hydrogen", "medium")

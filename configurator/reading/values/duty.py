"""Reads the duty fields of a line: it hands each cell to the reader of its kind, and checks that the values agree."""

import re
from collections.abc import Iterable, Iterator, Sequence

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.mixtures import written
from configurator.language.text import Quantity, Text, listed
from configurator.model.fields import ADDED_FIELDS, DUTY_FIELDS, NONE, SPAN_FIELDS, DutyValue
from configurator.reading.values.base_units import FigureReader, wrong_unit
from configurator.reading.values.cells import Entry, text_of
from configurator.reading.values.findings import Findings
from configurator.reading.values.fluid import FLUID_FIELDS, Fluid, medium_values, read_shares
from configurator.reading.values.kinds import ends_of, kinds_of
from configurator.reading.values.numbers import NumberStyle
from configurator.reading.values.own_fields import check_range, own_figure, own_word
from configurator.reading.values.stations import named_code, noise_words_of
from configurator.reading.values.unit_names import known_unit
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key, quoted
from configurator.units import PRESSURE_SCALES


def yes_or_no(catalog: Catalog, text: str) -> bool | None:
    if text in ("yes", "no", "True", "False"):
        return text in ("yes", "True")
    words, typed = vocabulary_of(catalog).words, key(text)
    if typed in words["yes"] or typed in words["with"]:
        return True
    if typed in words["no"] or typed in words["without"]:
        return False
    return None


def _not_one_of(text: str, values: Iterable[object]) -> InputError:
    return InputError(Text("“{{ text }}” is not one of {{ values }}.", text=quoted(text), values=listed(values)))


def _count(catalog: Catalog, text: str, counts: range) -> float:
    """Reads "2", "2.0" or "two". In a field that may be zero, such as the standby streams, a yes is one."""
    if text in map(str, counts):
        return float(text)
    count = vocabulary_of(catalog).counts.get(fold(text))
    answer = yes_or_no(catalog, text) if 0 in counts else None
    if with_zeros := re.fullmatch(r"([0-9]{1,2})[.,]0{1,2}", text):
        count = int(with_zeros[1])
    elif answer is not None:
        count = 1 if answer else 0
    if count is None or count not in counts:
        raise _not_one_of(text, counts)
    return float(count)


class DutyReader:
    """Reads one line's duty into `duty`, in base units. What cannot be read goes to the findings."""

    def __init__(self, catalog: Catalog, style: NumberStyle, findings: Findings) -> None:
        self.catalog, self.findings = catalog, findings
        self._style, self._kinds = style, kinds_of(catalog)
        self.duty: dict[str, DutyValue] = {}
        self.stated_by: dict[str, str] = {}  # by field, the other field that gave it, as `inlet` gives `inlet_min`
        self._fluid = Fluid(catalog, self.duty, self.stated_by, findings)
        self._figures = FigureReader(catalog, style, findings, self._fluid)
        self.units, self.flow_units = self._figures.units, self._figures.flow_units

    def read(self, entries: Sequence[Entry]) -> None:
        """Reads the fluid first, since the base unit of a flow depends on it."""
        entries = sorted(entries, key=lambda entry: self._kinds.order[entry.field])
        of_fluid = [entry for entry in entries if entry.field in FLUID_FIELDS]
        for entry in of_fluid:
            if not self._read(entry):
                self._fluid.is_known = False
        if self._fluid.is_known:
            self._fluid.settle()
        for entry in entries[len(of_fluid) :]:  # the fluid's fields sort first
            self._read(entry)
        self._check_spans()
        self._check_superheat(of_fluid)
        for name in self.duty:
            if name in ADDED_FIELDS and name in self.catalog.unread_fields:
                self.findings.ask("field-not-checked", Text("No rule of this catalog checks it."), name)

    def _read(self, entry: Entry) -> bool:
        """Stores the entry's values, and says whether it could be read."""
        try:
            for name, value in self._values(entry):
                self._put(name, value, entry.field)
        except InputError as error:
            self.findings.refuse(error.text, entry.field, *ends_of(entry.field))
            return False
        return True

    def _put(self, name: str, value: DutyValue, field: str) -> None:
        if self.duty.setdefault(name, value) != value:
            self.findings.twice(
                name, self._figures.shown(name, self.duty[name]), self._figures.shown(name, value), field
            )
        elif name != field:
            self.stated_by[name] = field

    def _values(self, entry: Entry) -> Iterator[tuple[str, DutyValue]]:
        field, text = entry.field, text_of(entry.cell)
        kind = self._kinds.every[field]
        if kind != "bool" and field in self.catalog.spec.fields:
            yield field, self._own_value(entry, kind, text)
        elif kind == "medium":
            yield from medium_values(self.catalog, text)
        elif kind == "composition":
            symbol = known_unit(self.catalog, entry.unit)
            if symbol not in ("", "%"):
                raise wrong_unit(symbol)
            yield field, written(read_shares(self.catalog, text), self.catalog.spec.components)
        elif kind == "safety-code":
            yield field, self._safety_code(entry, text)
        elif kind == "noise":
            yield from self._figures.values(self._bare_level(entry, text), kind)
        elif field in DUTY_FIELDS and (counts := DUTY_FIELDS[field].counts):
            yield field, _count(self.catalog, text, counts)
        elif kind == "bool":
            answer = yes_or_no(self.catalog, text)
            if answer is None:
                raise InputError(Text("“{{ text }}” is neither yes nor no.", text=quoted(text)))
            yield field, answer
        elif field.startswith("temperature") and text[:1].isalpha() and self._is_word("ambient", text):
            message = Text("“{{ text }}” is no figure, so it counts as not given.", text=quoted(text))
            self.findings.add("temperature-is-ambient", "note", message, field)
        else:
            yield from self._figures.values(entry, kind)

    def _own_value(self, entry: Entry, kind: str, text: str) -> DutyValue:
        """Reads a field that the user's catalog declares."""
        field = self.catalog.spec.fields[entry.field]
        if kind == "word":
            word = own_word(self.catalog, entry.field, text)
            if word is None:
                raise _not_one_of(text, field.values)
            return word
        if kind in ("pressure", "temperature", "percent") and not field.units:
            [(_, value)] = self._figures.values(entry, kind)
            if kind == "pressure" and self.units[entry.field] in PRESSURE_SCALES:
                self.units[entry.field] += "g"  # plain "bar" was read as gauge
        else:
            value = own_figure(self.catalog, entry, self._style, self.findings)
        check_range(field, value)
        return value

    def _safety_code(self, entry: Entry, text: str) -> str:
        code = text if text in self.catalog.spec.safety_codes else named_code(self.catalog, text)
        if code is None:
            raise _not_one_of(text, self.catalog.spec.safety_codes)
        if code == NONE and entry.is_loose:
            message = Text(
                "“{{ text }}” turns off the checks of overpressure protection. Is that meant?", text=quoted(text)
            )
            self.findings.ask("doubtful-reading", message, entry.field)
        return code

    def _bare_level(self, entry: Entry, text: str) -> Entry:
        """Reduces "max. 85 dB(A) at 1 m" to 85. A cell that is no noise limit stays, to be refused as a figure."""
        is_plain = not entry.unit and text.replace(".", "").isdecimal()
        limit = None if is_plain else noise_words_of(self.catalog).read(text, entry.unit)
        if limit is None:
            return entry
        level = Quantity(limit.level, "noise")
        if not limit.is_at_one_metre:
            message = Text(
                "It is given at another distance, and is checked as {{ value }} at 1 m. What is the limit at 1 m?",
                value=level,
            )
            self.findings.ask("noise-distance", message, entry.field)
        if not limit.is_weighted:
            message = Text("It is given in plain dB, and is read as {{ value }}. Is it A-weighted?", value=level)
            self.findings.ask("noise-weighting", message, entry.field)
        return entry._replace(cell=limit.level, unit="")

    def _is_word(self, kind: str, text: str) -> bool:
        return vocabulary_of(self.catalog).is_word(kind, text)

    def _check_spans(self) -> None:
        duty = self.duty
        for span in SPAN_FIELDS:
            low, high = ends_of(span)
            if low in duty and high in duty and float(duty[low]) > float(duty[high]) + 1e-9:
                shown = {"low": self._figures.shown(low, duty[low]), "high": self._figures.shown(high, duty[high])}
                self.findings.refuse(
                    Text("The minimum, {{ low }}, is above the maximum, {{ high }}.", **shown), low, high
                )

    def _check_superheat(self, of_fluid: Sequence[Entry]) -> None:
        if self._fluid.medium.phase != "steam" or self.duty.keys() & ends_of("temperature"):
            return
        if any(self._is_word("superheated", text_of(entry.cell)) for entry in of_fluid):
            text = Text(
                "The steam is superheated, but has no temperature, so it is checked as saturated. How hot is it?"
            )
            self.findings.ask("superheat-unknown", text, "medium", "temperature_max")

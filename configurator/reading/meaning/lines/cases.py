"""A line's operating cases, each read by itself."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.address import Address
from configurator.model.cases import CASE_FIELDS
from configurator.model.fields import DutyValue, without_end
from configurator.model.finding import Finding
from configurator.model.line import Case
from configurator.reading.meaning.labels.spellings import CASE_QUANTITIES, ENDS, spellings_of
from configurator.reading.values.cells import Entry
from configurator.reading.values.duty import DutyReader
from configurator.reading.values.findings import Findings
from configurator.reading.values.numbers import NumberStyle
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.units import Unit

MOST_CASES = 50


class ReadCases(NamedTuple):
    """`duty` is what no case has its own value of."""

    duty: dict[str, DutyValue]
    cases: list[Case]
    may_be_ends: bool = False


def _quantity(field: str) -> str:
    return without_end(field) if without_end(field) in CASE_QUANTITIES else ""


class CaseReader:
    def __init__(self, catalog: Catalog, style: NumberStyle, findings: Findings) -> None:
        self.catalog, self.style, self.findings = catalog, style, findings
        self.units: dict[str, str] = {}  # cases stand side by side, so all take the unit of the first
        self.flow_units: dict[str, Unit] = {}

    def read(self, common: Sequence[Entry], named: Mapping[str, Sequence[Entry]], prefers_ends: bool) -> ReadCases:
        """`prefers_ends` is for columns headed minimum and maximum, which are cases only if their figures say so."""
        if len(named) > MOST_CASES:
            self.findings.refuse(Text("A line has at most {{ limit }} cases.", limit=MOST_CASES), "flow")
            return ReadCases({}, [])
        cases, duty, said = [], dict[str, DutyValue](), dict[str, list[tuple[str, Finding]]]()
        stated = {name: {_quantity(entry.field) for entry in own} for name, own in named.items()}
        for name, own in named.items():
            entries = [*(e for e in common if not _quantity(e.field) or _quantity(e.field) not in stated[name]), *own]
            case, duty, found = self._read_one(name, entries)
            cases.append(case)
            for finding in found:
                said.setdefault(finding.message, []).append((name, finding))
        self._report(said, cases)
        everywhere = set.intersection(*stated.values())
        if limits := [entry for entry in common if _quantity(entry.field) in everywhere]:
            others = [entry for entry in common if not _quantity(entry.field)]
            whole, _, found = self._read_one("", [*others, *limits])
            self.findings.found += [f for f in found if f.message not in said and _quantity(f.fields[0])]
            cases = self._widened(cases, whole)
        duty = {name: value for name, value in duty.items() if name not in CASE_FIELDS}
        ends = [spellings_of(self.catalog).end_of(name) for name in named]
        if not all(ends) or len(set(ends)) < len(ends):
            return ReadCases(duty, _with_agreed_figures(cases))
        own_ends = dict(zip(ends, stated.values(), strict=True))
        by_end = {end: cases[ends.index(end)] for end in ENDS if end in ends}
        return ReadCases(duty, *self._by_ends(by_end, own_ends, prefers_ends))

    def _read_one(self, name: str, entries: Sequence[Entry]) -> tuple[Case, dict[str, DutyValue], list[Finding]]:
        findings = Findings(self.catalog.labels)
        reader = DutyReader(self.catalog, self.style, findings)
        reader.read(entries)
        self.units = reader.units | self.units
        self.flow_units |= reader.flow_units
        cells = {entry.field: entry.address for entry in entries if entry.address and _quantity(entry.field)}
        own = {field: value for field, value in reader.duty.items() if field in CASE_FIELDS}
        return Case(name, own, cells), reader.duty, findings.found

    def _report(self, said: Mapping[str, list[tuple[str, Finding]]], cases: Sequence[Case]) -> None:
        """What reading says of every case is said once."""
        by_name = {case.name: case for case in cases}
        for alike in said.values():
            name, finding = alike[0]
            cells = (by_name[each].address(field) for each, found in alike for field in found.fields)
            finding = replace(finding, cells=tuple(dict.fromkeys(filter(None, cells))))
            if len(alike) == 1 < len(cases):
                finding = replace(finding, text=Text("{{ name }}: {{ text }}", name=name, text=finding.text))
            self.findings.found.append(finding)

    def _widened(self, cases: list[Case], whole: Case) -> list[Case]:
        """A figure of the line as a whole that lies beyond every case must still be met."""
        for field, value in whole.duty.items():
            given = [case for case in cases if field in case.duty or field == "flow_min"] or cases
            extreme = min if field.endswith("_min") else max
            if not (reach := _figures_like(field, given)):
                continue
            farthest, holder, _ = extreme(reach, key=lambda each: each[0])
            if field == "outlet" and all(figure != value for figure, _, _ in reach):
                self.findings.twice(field, float(value), farthest)
            elif field != "outlet" and extreme(farthest, float(value)) != farthest:
                cells = {field: address} if (address := whole.address(field)) else {}
                cases = [
                    Case(case.name, {**case.duty, field: value}, {**case.cells, **cells})
                    if case is holder or not field.startswith("flow")
                    else case
                    for case in cases
                ]
        return cases

    def _by_ends(
        self, cases: Mapping[str, Case], stated: Mapping[str, set[str]], prefers_ends: bool
    ) -> tuple[list[Case], bool]:
        """Minimum, normal and maximum name cases, or else the ends of each quantity by itself."""
        envelope = self._envelope(cases, stated)
        inlets = [float(c.duty["inlet_min"]) for c in cases.values() if "inlet_min" in c.duty]
        has_flows = [end for end in cases if "flow" in stated[end] and "flow_max" in cases[end].duty]
        rises = all(low <= high for low, high in pairwise(inlets))
        if len(has_flows) > 1 and len(inlets) == len(cases) and not (rises and prefers_ends):
            whole = [_filled_from(case, envelope) for case in cases.values()]
            return whole, rises and inlets[0] < inlets[-1]
        outlets = {case.duty["outlet"]: case for case in cases.values() if "outlet" in case.duty}
        if len(outlets) < 2:
            return [envelope], False
        return [
            Case(case.name, {**envelope.duty, "outlet": outlet}, {**envelope.cells, **_cells_of(case, "outlet")})
            for outlet, case in outlets.items()
        ], False

    def _envelope(self, cases: Mapping[str, Case], stated: Mapping[str, set[str]]) -> Case:
        """The normal figure stands in for an end that is not given. For the maximum, that is worth a query."""
        duty, cells = dict[str, DutyValue](), dict[str, Address]()
        for field in CASE_FIELDS:
            quantity, end = _quantity(field), field.rpartition("_")[2]
            ends = {each for each in cases if quantity in stated[each]}
            figures = _figures_like(field, cases.values())
            is_given = any(name == field for _, _, name in figures)
            if ends and field != "outlet":
                is_given = end in ends or ("normal" in ends and field != "flow_min") or (is_given and len(ends) > 1)
            if figures and is_given:
                duty[field], case, name = (min if end == "min" else max)(figures, key=lambda each: each[0])
                cells |= {field: address} if (address := case.address(name)) else {}
                if end == "max" and "normal" in ends and "max" not in ends and case is cases["normal"]:
                    self._ask_for_maximum(field, case, ends)
        return Case("", duty, cells)

    def _ask_for_maximum(self, field: str, normal: Case, ends: set[str]) -> None:
        is_average = any(vocabulary_of(self.catalog).is_word("average", word) for word in normal.name.split())
        if field in normal.cells or not normal.address(field):
            return
        if (field == "flow_max" and is_average) or (field == "inlet_max" and "min" in ends):
            text = Text("Only the normal figure is given, and is taken as the highest. Is it?")
            self.findings.ask("no-maximum", text, field)


def _figures_like(field: str, cases: Iterable[Case]) -> list[tuple[float, Case, str]]:
    """Each figure of that quantity, with its case and its field."""
    return [(float(v), case, n) for case in cases for n, v in case.duty.items() if _quantity(n) == _quantity(field)]


def _cells_of(case: Case, quantity: str) -> dict[str, Address]:
    return {field: address for field, address in case.cells.items() if _quantity(field) == quantity}


def _filled_from(case: Case, other: Case, quantities: Sequence[str] = CASE_QUANTITIES) -> Case:
    lacking = set(quantities) - {_quantity(field) for field in case.duty}
    duty = {field: value for field, value in other.duty.items() if _quantity(field) in lacking}
    cells = {field: address for field, address in other.cells.items() if _quantity(field) in lacking}
    return Case(case.name, {**duty, **case.duty}, {**cells, **case.cells})


def _with_agreed_figures(cases: list[Case]) -> list[Case]:
    """A pressure or a temperature on which the cases that give it agree holds for the others too."""
    for quantity in (each for each in CASE_QUANTITIES if each != "flow"):
        givers = {tuple(item for item in case.duty.items() if _quantity(item[0]) == quantity): case for case in cases}
        givers.pop((), None)
        if len(givers) == 1:
            cases = [_filled_from(case, next(iter(givers.values())), [quantity]) for case in cases]
    return cases

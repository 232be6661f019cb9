"""Reads a line's operating cases, such as "Winter" and "Summer", each with its own pressures, flow and temperature.

Columns headed minimum, normal and maximum are the hard part. With inlets of 60, 45 and 25 bar beside flows of
1000, 5000 and 9000 Sm³/h they are three cases, since the "minimum" inlet is the highest. With inlets of 25, 45 and
60 bar they may be only the ends of two ranges, and then the largest flow must pass at the lowest inlet.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.address import Address
from configurator.model.fields import DutyValue, without_end
from configurator.model.finding import Finding
from configurator.model.line import CASE_FIELDS, Case
from configurator.reading.meaning.labels.spellings import CASE_QUANTITIES, ENDS, spellings_of
from configurator.reading.values.cells import Entry
from configurator.reading.values.duty import DutyReader
from configurator.reading.values.findings import Findings
from configurator.reading.values.numbers import NumberStyle
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.units import Unit

MOST_CASES = 50


class ReadCases(NamedTuple):
    duty: dict[str, DutyValue]  # the fields that cannot differ by case, such as the medium
    cases: list[Case]
    may_be_ends: bool = False  # they are taken as cases, but could be the ends of ranges


class _CaseFigure(NamedTuple):
    value: float
    case: Case
    field: str


class _CaseFinding(NamedTuple):
    case_name: str
    finding: Finding


def _quantity(field: str) -> str:
    """Gives "inlet" for `inlet_min`, and "" for a field that cannot differ by case."""
    quantity = without_end(field)
    return quantity if quantity in CASE_QUANTITIES else ""


class CaseReader:
    def __init__(self, catalog: Catalog, style: NumberStyle, findings: Findings) -> None:
        self.catalog, self.style, self.findings = catalog, style, findings
        self.units: dict[str, str] = {}  # cases stand side by side, so all take the unit of the first
        self.flow_units: dict[str, Unit] = {}

    def read(self, common: Sequence[Entry], by_case: Mapping[str, Sequence[Entry]], prefers_ends: bool) -> ReadCases:
        """Reads each case's entries together with the `common` ones, which belong to the line as a whole.

        With `prefers_ends`, minimum and maximum are taken as the ends of ranges unless their figures forbid it.
        """
        if len(by_case) > MOST_CASES:
            self.findings.refuse(Text("A line has at most {{ limit }} cases.", limit=MOST_CASES), "flow")
            return ReadCases({}, [])
        stated = {name: {_quantity(entry.field) for entry in entries} for name, entries in by_case.items()}
        cases = []
        duty: dict[str, DutyValue] = {}
        by_message: dict[str, list[_CaseFinding]] = {}
        for name, entries in by_case.items():
            overridden = stated[name] - {""}
            inherited = [entry for entry in common if _quantity(entry.field) not in overridden]
            case, duty, findings = self._read_one(name, [*inherited, *entries])
            cases.append(case)
            for finding in findings:
                by_message.setdefault(finding.message, []).append(_CaseFinding(name, finding))
        self._report_once(by_message.values(), cases)
        cases = self._with_line_figures(cases, common, set.intersection(*stated.values()), by_message.keys())
        duty = {name: value for name, value in duty.items() if name not in CASE_FIELDS}

        ends = [spellings_of(self.catalog).end_of(name) for name in by_case]
        are_named_as_ends = all(ends) and len(set(ends)) == len(ends)
        if not are_named_as_ends:
            return ReadCases(duty, _with_agreed_figures(cases))
        stated_by_end = dict(zip(ends, stated.values(), strict=True))
        case_by_end = {end: cases[ends.index(end)] for end in ENDS if end in ends}
        return ReadCases(duty, *self._cases_or_ranges(case_by_end, stated_by_end, prefers_ends))

    def _read_one(self, name: str, entries: Sequence[Entry]) -> tuple[Case, dict[str, DutyValue], list[Finding]]:
        findings = Findings(self.catalog.labels)
        reader = DutyReader(self.catalog, self.style, findings)
        reader.read(entries)
        self.units = reader.units | self.units
        self.flow_units |= reader.flow_units
        cells = {entry.field: entry.address for entry in entries if entry.address and _quantity(entry.field)}
        case_duty = {field: value for field, value in reader.duty.items() if field in CASE_FIELDS}
        return Case(name, case_duty, cells), reader.duty, findings.found

    def _report_once(self, groups: Iterable[list[_CaseFinding]], cases: Sequence[Case]) -> None:
        """Reports each group of equal findings as one. A finding of one case among several gets that case's name."""
        by_name = {case.name: case for case in cases}
        for equal in groups:
            name, first = equal[0]
            cells = (by_name[case_name].address(field) for case_name, finding in equal for field in finding.fields)
            merged = replace(first, cells=tuple(dict.fromkeys(filter(None, cells))))
            if len(equal) == 1 and len(cases) > 1:
                merged = replace(merged, text=Text("{{ name }}: {{ text }}", name=name, text=merged.text))
            self.findings.found.append(merged)

    def _with_line_figures(
        self, cases: list[Case], common: Sequence[Entry], overridden: set[str], reported: Collection[str]
    ) -> list[Case]:
        """Brings back the line's figures that every case overrides, so that none of them goes unchecked."""
        unused = [entry for entry in common if _quantity(entry.field) in overridden]
        if not unused:
            return cases
        others = [entry for entry in common if not _quantity(entry.field)]
        whole_line, _, findings = self._read_one("", [*others, *unused])
        self.findings.found += [f for f in findings if f.message not in reported and _quantity(f.fields[0])]
        for field in whole_line.duty:
            cases = self._widened(cases, whole_line, field)
        return cases

    def _widened(self, cases: list[Case], whole_line: Case, field: str) -> list[Case]:
        """Stretches the cases to a figure of the whole line that lies beyond them all.

        With cases at 30 and 40 bar and a line's "max. inlet 70 bar", both cases are checked up to 70 bar.
        A flow goes only to the case that comes nearest to it. An outlet pressure must be that of some case.
        """
        value = whole_line.duty[field]
        givers = [case for case in cases if field in case.duty or field == "flow_min"]
        figures = _figures_like(field, givers or cases)
        if not figures:
            return cases
        nearest = _extreme(field, figures)
        if field == "outlet":
            if all(figure.value != value for figure in figures):
                self.findings.twice(field, float(value), nearest.value)
            return cases
        is_beyond = float(value) < nearest.value if field.endswith("_min") else float(value) > nearest.value
        if not is_beyond:
            return cases
        address = whole_line.address(field)
        cells = {field: address} if address else {}

        def stretched(case: Case) -> Case:
            if field.startswith("flow") and case is not nearest.case:
                return case
            return Case(case.name, {**case.duty, field: value}, {**case.cells, **cells})

        return [stretched(case) for case in cases]

    def _cases_or_ranges(
        self, cases: Mapping[str, Case], stated: Mapping[str, set[str]], prefers_ends: bool
    ) -> tuple[list[Case], bool]:
        """Decides what minimum, normal and maximum are, and says whether cases might be ends all the same.

        They are cases only where each has an inlet pressure and at least two have a flow.
        """
        envelope = self._envelope(cases, stated)
        inlets = [float(case.duty["inlet_min"]) for case in cases.values() if "inlet_min" in case.duty]
        with_flow = [end for end in cases if "flow" in stated[end] and "flow_max" in cases[end].duty]
        can_be_cases = len(with_flow) > 1 and len(inlets) == len(cases)
        inlet_rises = all(low <= high for low, high in pairwise(inlets))
        if not can_be_cases or (inlet_rises and prefers_ends):
            return _one_for_each_outlet(envelope, cases.values()), False
        completed = [_filled_from(case, envelope) for case in cases.values()]
        return completed, inlet_rises and inlets[0] < inlets[-1]

    def _envelope(self, cases: Mapping[str, Case], stated: Mapping[str, set[str]]) -> Case:
        """Makes one case of the lowest and the highest figure of each quantity."""
        duty: dict[str, DutyValue] = {}
        cells: dict[str, Address] = {}
        for field in CASE_FIELDS:
            ends = {end for end in cases if _quantity(field) in stated[end]}
            figures = _figures_like(field, cases.values())
            if not figures or not _is_given(field, figures, ends):
                continue
            extreme = _extreme(field, figures)
            duty[field] = extreme.value
            if address := extreme.case.address(extreme.field):
                cells[field] = address
            lacks_a_maximum = field.endswith("_max") and "normal" in ends and "max" not in ends
            if lacks_a_maximum and extreme.case is cases["normal"]:
                self._ask_for_maximum(field, extreme.case, ends)
        return Case("", duty, cells)

    def _ask_for_maximum(self, field: str, normal: Case, ends: set[str]) -> None:
        """Asks where a higher figure surely exists: beside an average flow, or a minimum and a normal inlet."""
        is_average = any(vocabulary_of(self.catalog).is_word("average", word) for word in normal.name.split())
        if field in normal.cells or not normal.address(field):
            return
        if (field == "flow_max" and is_average) or (field == "inlet_max" and "min" in ends):
            text = Text("Only the normal figure is given, and is taken as the highest. Is it?")
            self.findings.ask("no-maximum", text, field)


def _figures_like(field: str, cases: Iterable[Case]) -> list[_CaseFigure]:
    """Lists every figure of the field's quantity: for `inlet_max`, both ends of each case's inlet."""
    return [
        _CaseFigure(float(value), case, name)
        for case in cases
        for name, value in case.duty.items()
        if _quantity(name) == _quantity(field)
    ]


def _extreme(field: str, figures: Sequence[_CaseFigure]) -> _CaseFigure:
    pick = min if field.endswith("_min") else max
    return pick(figures, key=lambda figure: figure.value)


def _is_given(field: str, figures: Sequence[_CaseFigure], ends: set[str]) -> bool:
    """Says whether the columns `ends` give this end of a range. The normal figure stands in, but for a least flow."""
    has_a_figure = any(figure.field == field for figure in figures)
    if not ends or field == "outlet":
        return has_a_figure
    has_its_column = field.rpartition("_")[2] in ends
    normal_stands_in = "normal" in ends and field != "flow_min"
    return has_its_column or normal_stands_in or (has_a_figure and len(ends) > 1)


def _one_for_each_outlet(envelope: Case, cases: Iterable[Case]) -> list[Case]:
    """An outlet pressure has no range, so the envelope is checked at each one that is given."""
    by_outlet = {case.duty["outlet"]: case for case in cases if "outlet" in case.duty}
    if len(by_outlet) < 2:
        return [envelope]
    return [
        Case(case.name, {**envelope.duty, "outlet": outlet}, {**envelope.cells, **_cells_of(case, "outlet")})
        for outlet, case in by_outlet.items()
    ]


def _cells_of(case: Case, quantity: str) -> dict[str, Address]:
    return {field: address for field, address in case.cells.items() if _quantity(field) == quantity}


def _filled_from(case: Case, other: Case, quantities: Sequence[str] = CASE_QUANTITIES) -> Case:
    """Copies from `other` each of these quantities that the case lacks."""
    lacking = set(quantities) - {_quantity(field) for field in case.duty}
    duty = {field: value for field, value in other.duty.items() if _quantity(field) in lacking}
    cells = {field: address for field, address in other.cells.items() if _quantity(field) in lacking}
    return Case(case.name, {**duty, **case.duty}, {**cells, **case.cells})


def _with_agreed_figures(cases: list[Case]) -> list[Case]:
    """Spreads a pressure or a temperature on which the cases agree: "4 bar" under Winter alone holds for Summer too."""
    for quantity in CASE_QUANTITIES:
        if quantity == "flow":
            continue
        by_figures = {}
        for case in cases:
            figures = tuple((field, value) for field, value in case.duty.items() if _quantity(field) == quantity)
            if figures:
                by_figures[figures] = case
        if len(by_figures) == 1:
            [giver] = by_figures.values()
            cases = [_filled_from(case, giver, [quantity]) for case in cases]
    return cases

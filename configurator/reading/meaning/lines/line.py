"""From typed fields to a Line."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited, printable
from configurator.language.text import Text
from configurator.model.address import Address
from configurator.model.cases import with_cases
from configurator.model.fields import NONE, SPAN_FIELDS, YES, without_end
from configurator.model.finding import Finding, open_query, query
from configurator.model.line import Line
from configurator.model.requirement import REQUIREMENTS, Requirement, read_stored
from configurator.model.station_link import STATION_LINK, StationLink, read_station_link
from configurator.reading.meaning.labels.spellings import CASE_QUANTITIES, QUERIES, SOME_LIMIT
from configurator.reading.meaning.lines.cases import CaseReader, ReadCases
from configurator.reading.meaning.lines.placeholders import placeholder, provisional_value
from configurator.reading.meaning.lines.sellers_fields import SellersFields, SellersReader, is_sellers_field
from configurator.reading.meaning.lines.statements import Statement
from configurator.reading.meaning.lines.streams import StreamReader, installed
from configurator.reading.meaning.sentences.hardware import EXTERNAL, protective_devices
from configurator.reading.values.cells import Cell, Entry, Number, refuse_if_broken, text_of
from configurator.reading.values.choices import ChoiceReader
from configurator.reading.values.duty import DutyReader
from configurator.reading.values.findings import UNREADABLE, Findings
from configurator.reading.values.kinds import kinds_of
from configurator.reading.values.lexicon import is_the_only_model
from configurator.reading.values.numbers import NUMBER, NumberStyle, read_number
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, quoted

OWN_TEXT = ("tag", "service", "notes")
_VERBATIM = (*OWN_TEXT, QUERIES, REQUIREMENTS, STATION_LINK)
MOST_QUANTITY = 1_000_000
_TWO_LINES = re.compile(r"\d *\n\s*\d")
_PLAIN_FIGURE = re.compile(r"[0-9.]+")


class LinePosition(NamedTuple):
    sheet: str | None = None
    row: int | None = None
    column: int | None = None


class Carried(NamedTuple):
    """A value that no field takes, with its header."""

    title: str
    text: str
    address: Address | None = None


@dataclass
class Draft:
    """All that was typed for one line. `found` is what the file's reader has to say of it."""

    entries: list[Entry] = field(default_factory=list)
    cases: dict[str, list[Entry]] = field(default_factory=dict)
    prefers_ends: bool = False
    carried: list[Carried] = field(default_factory=list)
    found: list[Finding] = field(default_factory=list)
    position: LinePosition = field(default_factory=LinePosition)
    statements: list[Statement] = field(default_factory=list)  # the sentences about it that do not travel with it
    changed: Collection[str] = ()  # the fields that the seller has set, whatever a sentence says
    is_settled: bool = False  # it was saved as it stands, so no sentence may change it

    def add(self, entry: Entry, case: str = "") -> None:
        is_of_a_case = case and without_end(entry.field) in CASE_QUANTITIES
        (self.cases.setdefault(case, []) if is_of_a_case else self.entries).append(entry)

    def with_entries(self, entries: Sequence[tuple[Entry, str]]) -> "Draft":
        """A copy, with these entries added, each to its case."""
        other = replace(self, entries=list(self.entries), cases={name: list(own) for name, own in self.cases.items()})
        for entry, case in entries:
            other.add(entry, case)
        other.prefers_ends |= any(case for _, case in entries)
        return other


def is_a_choice(catalog: Catalog, field: str) -> bool:
    return field in catalog.spec.options or field in ("family", "code", "description")


def is_blank(catalog: Catalog, field: str, cell: Cell) -> bool:
    if not isinstance(cell, str):
        return cell is None
    text = cell.strip()
    return not text or (field not in OWN_TEXT and placeholder(catalog, text) in ("blank", "by_vendor"))


def read_cells(catalog: Catalog, draft: Draft, style: NumberStyle) -> Line:
    """The line that the entries make. Its sentences are not looked at."""
    findings = Findings(catalog.labels)
    of_seller = [entry for entry in draft.entries if is_sellers_field(catalog, entry.field)]
    sellers = SellersReader(catalog, style, findings).read(of_seller) if of_seller else SellersFields()
    entries = [entry for entry in draft.entries if entry not in of_seller]
    entries = list(_with_limits_placed(_given(catalog, entries, findings), draft, findings))
    streams = StreamReader(catalog, findings.found)
    entries = streams.plain(_in_our_words(catalog, entries))
    cases = {name: given for name, own in draft.cases.items() if (given := _given(catalog, own, findings))}
    texts, for_duty, for_choices, quantities = list[Entry](), list[Entry](), list[Entry](), list[Cell]()
    requirements, station = list[Requirement](), None
    for entry in entries:
        if entry.field in OWN_TEXT:
            texts.append(entry)
        elif entry.field == "quantity":
            quantities.append(entry.cell)
        elif is_a_choice(catalog, entry.field):
            for_choices.append(entry)
        elif entry.field == REQUIREMENTS:
            requirements += read_stored(text_of(entry.cell))
        elif entry.field == STATION_LINK:
            station = _station_link(entry, findings)
        elif entry.field != QUERIES:
            for_duty.append(entry)
    choices, duty = ChoiceReader(catalog, findings), DutyReader(catalog, style, findings)
    choices.read(for_choices)
    case_reader = CaseReader(catalog, style, findings)
    if cases:
        read = case_reader.read(for_duty, cases, draft.prefers_ends)
    else:
        duty.read(for_duty)
        read = ReadCases(duty.duty, [])
    quantities += [choices.quantity] if choices.quantity else []
    quantity = _quantity(catalog, quantities, style, findings)
    own = {name: " / ".join(dict.fromkeys(text_of(e.cell) for e in texts if e.field == name)) for name in OWN_TEXT}
    for grade in choices.open_grades:
        requirements.append(Requirement(f"{grade.label}: {text_of(grade.cell)}", "materials", grade.cells))
    found = (*findings.found, *draft.found)
    line = Line(
        family=choices.values.pop("family", None),
        choices={name: choices.values[name] for name in catalog.spec.options if name in choices.values},
        duty={name: read.duty[name] for name in catalog.duty_fields if name in read.duty},
        quantity=quantity if quantities else streams.regulators or installed(read.duty),
        discount=float(read.duty["discount"]) if "discount" in read.duty else None,
        findings=found,
        unreadable=any(finding.rule == UNREADABLE for finding in found),
        stated_by=choices.stated_by | duty.stated_by | (_ends_stated_by(for_duty) if cases else {}),
        shorthands=tuple(choices.shorthands),
        overruled=tuple(choices.overruled),
        cells={entry.field: entry.address for entry in (*draft.entries, *entries) if entry.address},
        tag=own["tag"] or None,
        service=own["service"] or None,
        notes=own["notes"] or None,
        row=draft.position.row,
        column=draft.position.column,
        sheet=draft.position.sheet,
        carried=_by_title(draft.carried),
        cases_may_be_ends=read.may_be_ends,
        units=duty.units | case_reader.units,
        flow_units=duty.flow_units | case_reader.flow_units,
        manual_price=sellers.manual_price,
        lead_time=sellers.lead_time,
        is_alternative=sellers.is_alternative,
        station=station,
        requirements=tuple(dict.fromkeys(requirements)),
    )
    return with_cases(line, read.cases)


def _in_our_words(catalog: Catalog, entries: Sequence[Entry]) -> list[Entry]:
    """In a device's cell, "integral" is any built-in one. "By others" declines it, and counts as protection."""
    read, theirs = [], []
    for entry in entries:
        is_worded = entry.label or entry.cell not in catalog.canonical_words
        if entry.field in protective_devices(catalog) and is_worded and _is_word(catalog, "by_others", entry):
            theirs.append(entry := entry._replace(cell=NONE))
        elif entry.label and entry.field in catalog.spec.options and _is_word(catalog, "built_in", entry):
            entry = entry._replace(cell=YES) if is_the_only_model(catalog, entry.field, text_of(entry.cell)) else entry
        read.append(entry)
    if theirs and EXTERNAL in catalog.duty_fields and all(entry.field != EXTERNAL for entry in entries):
        read.append(Entry(EXTERNAL, str(len({entry.field for entry in theirs})), "", theirs[0].address))
    return read


def _is_word(catalog: Catalog, kind: str, entry: Entry) -> bool:
    return vocabulary_of(catalog).is_word(kind, text_of(entry.cell))


def _given(catalog: Catalog, entries: Sequence[Entry], findings: Findings) -> list[Entry]:
    """Without the cells that hold no value."""
    given = []
    for entry in entries:
        name, cell = entry.field, entry.cell
        if isinstance(cell, str) and (cell in catalog.canonical_words or _PLAIN_FIGURE.fullmatch(cell)):
            given.append(entry)
            continue
        if isinstance(cell, str):
            entry = entry._replace(cell=(cell := printable(cell).strip()))
            if cell and name not in _VERBATIM and cell not in catalog.canonical_words:
                kind = placeholder(catalog, cell)
                value = None if kind else provisional_value(catalog, cell) or cell
                if kind == "pending" or value not in (None, cell):
                    findings.found.append(_still_open(catalog, entry))
                entry = entry._replace(cell=value)
        if entry.cell is None or entry.cell == "":
            continue
        try:
            refuse_if_broken(cell)
            if isinstance(cell, str) and _TWO_LINES.search(cell) and name in (*kinds_of(catalog).numeric, "quantity"):
                raise InputError(Text("“{{ text }}” is figures on several lines of one cell.", text=quoted(cell)))
        except InputError as error:
            if name not in OWN_TEXT:
                findings.refuse(error.text, name if name in catalog.labels else "inlet_max")
                continue
            findings.ask("broken-cell", error.text, name)
        given.append(entry)
    return given


def _still_open(catalog: Catalog, entry: Entry) -> Finding:
    name, typed = entry.field if entry.field in catalog.labels else "inlet_max", cited(text_of(entry.cell))
    text = Text(
        "{{ name }} is marked “{{ text }}”. Please give the final value.", name=catalog.labels[name], text=typed
    )
    return query("left-open", text, (name,), entry.cells)


def _station_link(entry: Entry, findings: Findings) -> StationLink | None:
    if (link := read_station_link(text_of(entry.cell))) is None:
        text = Text("“{{ text }}” does not link the line to a station. Is it part of one?", text=quoted(entry.cell))
        findings.found.append(query("station-link", text, (), entry.cells))
    return link


def _with_limits_placed(entries: list[Entry], draft: Draft, findings: Findings) -> Iterator[Entry]:
    """An upstream MOP is the highest inlet too, where no other is given. With no side said, a MOP is asked about."""
    given = {entry.field for own in (entries, *draft.cases.values()) for entry in own}
    lacks_an_inlet = given.isdisjoint(("inlet", "inlet_max"))
    for entry in entries:
        if entry.field in ("inlet_mop", SOME_LIMIT) and lacks_an_inlet:
            yield entry._replace(field="inlet_max")
        if entry.field != SOME_LIMIT:
            yield entry
            continue
        shown = cited(f"{text_of(entry.cell)} {entry.unit if text_of(entry.cell)[-1:].isdigit() else ''}")
        if lacks_an_inlet:
            text = Text("The MOP of {{ text }} is taken as the highest inlet pressure. Is it upstream?", text=shown)
        else:
            text = Text("The MOP of {{ text }} was not applied. Is it upstream or downstream?", text=shown)
        findings.found.append(query("side-not-said", text, ("inlet_max",), entry.cells))


def open_queries(entries: Sequence[Entry], raised: Sequence[Finding]) -> list[Finding]:
    entries = [entry for entry in entries if entry.field == QUERIES]
    again = {finding.message for finding in raised} if entries else set()
    texts = {text.strip(): entry.address for entry in entries for text in printable(text_of(entry.cell)).split("\n")}
    return [open_query(text, address=address) for text, address in texts.items() if text and text not in again]


def _ends_stated_by(entries: Sequence[Entry]) -> dict[str, str]:
    return {f"{e.field}_{end}": e.field for e in entries if e.field in SPAN_FIELDS for end in ("min", "max")}


def _by_title(carried: Sequence[Carried]) -> dict[str, str]:
    texts: dict[str, dict[str, None]] = {}
    for each in carried:
        texts.setdefault(printable(each.title), {})[printable(each.text)] = None
    return {title: " / ".join(parts) for title, parts in texts.items()}


def _quantity(catalog: Catalog, cells: Sequence[Cell], style: NumberStyle, findings: Findings) -> int:
    counts = []
    for cell in cells:
        text = text_of(cell.value if isinstance(cell, Number) else cell)
        match = re.fullmatch(rf"(?:(?:x|n[o°]?\.?) ?)?({NUMBER}) ?([a-z]*)\.?", fold(text[:40]))
        try:
            are_pairs = bool(match and match[2] and vocabulary_of(catalog).is_word("pairs", match[2]))
            is_count = match and (not match[2] or are_pairs or vocabulary_of(catalog).is_word("pieces", match[2]))
            whole = style if isinstance(cell, str) else NumberStyle(".")
            # Folding would turn 2³ into 23.
            count = read_number(match[1], whole)[0] if match and is_count and not re.search("[²³¹⁰-⁹]", text) else -1.0
            if not (0 <= count <= MOST_QUANTITY and count.is_integer()):
                raise InputError(Text("“{{ text }}” is not a whole number up to a million.", text=quoted(text)))
            counts.append(min(int(count) * 2, MOST_QUANTITY) if are_pairs else int(count))
            if are_pairs:
                read = {"text": quoted(text), "value": str(counts[-1])}
                message = Text("“{{ text }}” is read as {{ value }}. Check that this is meant.", **read)
                findings.ask("doubtful-reading", message, "quantity")
        except InputError as error:
            findings.refuse(error.text, "quantity")
    if len(set(counts)) > 1:
        findings.twice("quantity", min(counts), max(counts))
    return counts[0] if counts else 1

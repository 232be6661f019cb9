"""Reads the cells of one line into a Line. A Draft holds them as they were typed, and `read_cells` does the reading."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited, printable
from configurator.language.text import Text
from configurator.model.address import Address
from configurator.model.cases import with_cases
from configurator.model.fields import NONE, SELLER_FIELDS, YES, Duty, without_end
from configurator.model.finding import Finding, open_query, query
from configurator.model.line import Case, Line
from configurator.model.requirement import REQUIREMENTS, Requirement, read_stored
from configurator.model.station_link import STATION_LINK, StationLink, read_station_link
from configurator.reading.meaning.labels.spellings import CASE_QUANTITIES, QUERIES, SOME_LIMIT
from configurator.reading.meaning.lines.cases import CaseReader
from configurator.reading.meaning.lines.placeholders import placeholder, provisional_value
from configurator.reading.meaning.lines.sellers_fields import SellersFields, SellersReader, is_sellers_field
from configurator.reading.meaning.lines.statements import Statement
from configurator.reading.meaning.lines.streams import StreamReader, installed
from configurator.reading.meaning.sentences.hardware import EXTERNAL, protective_devices
from configurator.reading.values.cells import Cell, Entry, Number, refuse_if_broken, text_of
from configurator.reading.values.choices import ChoiceReader
from configurator.reading.values.duty import DutyReader
from configurator.reading.values.findings import UNREADABLE, Findings
from configurator.reading.values.kinds import ends_of, kinds_of
from configurator.reading.values.lexicon import is_the_only_model
from configurator.reading.values.numbers import NUMBER, NumberStyle, read_number
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, quoted
from configurator.units import Unit

OWN_TEXT = ("tag", "service", "notes")  # free text, which the line keeps as it was typed
_VERBATIM = (*OWN_TEXT, QUERIES, REQUIREMENTS, STATION_LINK)
MOST_QUANTITY = 1_000_000
_TWO_LINES = re.compile(r"\d *\n\s*\d")  # 25 above 60 in one cell, which must not become 2560
_PLAIN_FIGURE = re.compile(r"[0-9.]+")
_SMALL_COUNT = re.compile("[1-9][0-9]{0,2}")
_COUNT = re.compile(rf"(?:(?:x|n[o°]?\.?) ?)?(?P<number>{NUMBER}) ?(?P<word>[a-z]*)\.?")  # "x2", "no. 2", "2 pcs."
_MOP_FIELDS = ("inlet_mop", SOME_LIMIT)  # a maximum operating pressure: upstream, or with no side named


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
    """All that was typed for one line, before any of it is read."""

    entries: list[Entry] = field(default_factory=list)
    cases: dict[str, list[Entry]] = field(default_factory=dict)
    prefers_ends: bool = False  # cases named minimum and maximum are more likely the ends of ranges
    carried: list[Carried] = field(default_factory=list)
    found: list[Finding] = field(default_factory=list)  # raised while the draft was gathered from its file
    position: LinePosition = field(default_factory=LinePosition)
    statements: list[Statement] = field(default_factory=list)  # sentences about it, apart from its notes
    changed: Collection[str] = ()  # the fields that the seller has set, whatever a sentence says
    is_settled: bool = False  # it was saved as it stands, so no sentence may change it

    def add(self, entry: Entry, case: str = "") -> None:
        if case and without_end(entry.field) in CASE_QUANTITIES:
            self.cases.setdefault(case, []).append(entry)
        else:
            self.entries.append(entry)

    def all_entries(self) -> list[Entry]:
        return [entry for entries in (self.entries, *self.cases.values()) for entry in entries]

    def with_entries(self, entries: Sequence[tuple[Entry, str]]) -> "Draft":
        """Gives a copy, with these entries added, each to its case."""
        cases = {name: list(of_case) for name, of_case in self.cases.items()}
        other = replace(self, entries=list(self.entries), cases=cases)
        for entry, case in entries:
            other.add(entry, case)
        other.prefers_ends |= any(case for _, case in entries)
        return other


def is_a_choice(catalog: Catalog, field: str) -> bool:
    return field in catalog.spec.options or field in ("family", "code", "description")


def is_blank(catalog: Catalog, field: str, cell: Cell) -> bool:
    """Says whether the cell gives no value: it is empty, or holds "N/A" or "by vendor"."""
    if not isinstance(cell, str):
        return cell is None
    text = cell.strip()
    return not text or (field not in OWN_TEXT and placeholder(catalog, text) in ("blank", "by_vendor"))


@dataclass
class _SortedEntries:
    """A line's entries, by the reader that takes them."""

    texts: list[Entry] = field(default_factory=list)
    choices: list[Entry] = field(default_factory=list)
    duty: list[Entry] = field(default_factory=list)
    quantities: list[Cell] = field(default_factory=list)
    requirements: list[Requirement] = field(default_factory=list)
    station: StationLink | None = None

    def text(self, name: str) -> str | None:
        parts = [text_of(entry.cell) for entry in self.texts if entry.field == name]
        return " / ".join(dict.fromkeys(parts)) or None


def read_cells(catalog: Catalog, draft: Draft, style: NumberStyle) -> Line:
    """Makes a line of the draft's entries. Its sentences are not looked at."""
    findings = Findings(catalog.labels)
    sellers, entries = _take_sellers_fields(catalog, draft.entries, style, findings)
    entries = _with_mop_placed(_given(catalog, entries, findings), draft, findings)
    streams = StreamReader(catalog, findings.found)
    entries = streams.plain(_in_our_words(catalog, entries))
    cases = {name: _given(catalog, typed, findings) for name, typed in draft.cases.items()}
    cases = {name: given for name, given in cases.items() if given}
    by_reader = _sort_entries(catalog, entries, findings)

    choices = ChoiceReader(catalog, findings)
    choices.read(by_reader.choices)
    duty = _read_duty(catalog, by_reader.duty, cases, draft.prefers_ends, style, findings)
    if choices.quantity:
        by_reader.quantities.append(choices.quantity)
    if by_reader.quantities:
        quantity = _quantity(catalog, by_reader.quantities, style, findings)
    else:
        quantity = streams.regulators or installed(duty.values)
    for grade in choices.open_grades:
        by_reader.requirements.append(Requirement(f"{grade.label}: {text_of(grade.cell)}", "materials", grade.cells))

    found = (*findings.found, *draft.found)
    line = Line(
        family=choices.values.pop("family", None),
        choices={name: choices.values[name] for name in catalog.spec.options if name in choices.values},
        duty={name: duty.values[name] for name in catalog.duty_fields if name in duty.values},
        quantity=quantity,
        discount=float(duty.values["discount"]) if "discount" in duty.values else None,
        findings=found,
        unreadable=any(finding.rule == UNREADABLE for finding in found),
        stated_by=choices.stated_by | duty.stated_by,
        shorthands=tuple(choices.shorthands),
        overruled=tuple(choices.overruled),
        cells={entry.field: entry.address for entry in (*draft.entries, *entries) if entry.address},
        tag=by_reader.text("tag"),
        service=by_reader.text("service"),
        notes=by_reader.text("notes"),
        row=draft.position.row,
        column=draft.position.column,
        sheet=draft.position.sheet,
        carried=_by_title(draft.carried),
        cases_may_be_ends=duty.may_be_ends,
        units=duty.units,
        flow_units=duty.flow_units,
        manual_price=sellers.manual_price,
        lead_time=sellers.lead_time,
        is_alternative=sellers.is_alternative,
        station=by_reader.station,
        requirements=tuple(dict.fromkeys(by_reader.requirements)),
    )
    return with_cases(line, duty.cases)


def _take_sellers_fields(
    catalog: Catalog, entries: list[Entry], style: NumberStyle, findings: Findings
) -> tuple[SellersFields, list[Entry]]:
    """Reads the seller's price, lead time and the like, and gives the entries that are left."""
    of_seller = [entry for entry in entries if entry.field in SELLER_FIELDS and is_sellers_field(catalog, entry.field)]
    if not of_seller:
        return SellersFields(), entries
    others = [entry for entry in entries if entry not in of_seller]
    return SellersReader(catalog, style, findings).read(of_seller), others


def _sort_entries(catalog: Catalog, entries: Sequence[Entry], findings: Findings) -> _SortedEntries:
    by_reader = _SortedEntries()
    for entry in entries:
        if is_a_choice(catalog, entry.field):
            by_reader.choices.append(entry)
        elif entry.field in OWN_TEXT:
            by_reader.texts.append(entry)
        elif entry.field == "quantity":
            by_reader.quantities.append(entry.cell)
        elif entry.field == REQUIREMENTS:
            by_reader.requirements += read_stored(text_of(entry.cell))
        elif entry.field == STATION_LINK:
            by_reader.station = _station_link(entry, findings)
        elif entry.field != QUERIES:
            by_reader.duty.append(entry)
    return by_reader


class _ReadDuty(NamedTuple):
    values: Duty
    stated_by: dict[str, str]
    units: dict[str, str]
    flow_units: dict[str, Unit]
    cases: Sequence[Case] = ()
    may_be_ends: bool = False


def _read_duty(
    catalog: Catalog,
    entries: Sequence[Entry],
    cases: dict[str, list[Entry]],
    prefers_ends: bool,
    style: NumberStyle,
    findings: Findings,
) -> _ReadDuty:
    if not cases:
        reader = DutyReader(catalog, style, findings)
        reader.read(entries)
        return _ReadDuty(reader.duty, reader.stated_by, reader.units, reader.flow_units)
    case_reader = CaseReader(catalog, style, findings)
    read = case_reader.read(entries, cases, prefers_ends)
    stated_by = _ends_stated_by(entries)
    return _ReadDuty(read.duty, stated_by, case_reader.units, case_reader.flow_units, read.cases, read.may_be_ends)


def _in_our_words(catalog: Catalog, entries: Sequence[Entry]) -> list[Entry]:
    """Rewrites two answers in a device's cell, such as that of "Slam shut".

    "Integral" becomes yes. "By others" becomes none, and counts as one device of external protection.
    """
    rewritten, by_others = [], []
    devices, our_words = protective_devices(catalog), catalog.canonical_words
    for entry in entries:
        is_customers_wording = entry.label or entry.cell not in our_words
        if is_customers_wording and entry.field in devices and _is_word(catalog, "by_others", entry):
            entry = entry._replace(cell=NONE)
            by_others.append(entry)
        elif entry.label and _means_any_built_in(catalog, entry):
            entry = entry._replace(cell=YES)
        rewritten.append(entry)
    if by_others and EXTERNAL in catalog.duty_fields and all(entry.field != EXTERNAL for entry in entries):
        count = len({entry.field for entry in by_others})
        rewritten.append(Entry(EXTERNAL, str(count), "", by_others[0].address))
    return rewritten


def _means_any_built_in(catalog: Catalog, entry: Entry) -> bool:
    if entry.field not in catalog.spec.options or not _is_word(catalog, "built_in", entry):
        return False
    return is_the_only_model(catalog, entry.field, text_of(entry.cell))


def _is_word(catalog: Catalog, kind: str, entry: Entry) -> bool:
    return vocabulary_of(catalog).is_word(kind, text_of(entry.cell))


def _given(catalog: Catalog, entries: Sequence[Entry], findings: Findings) -> list[Entry]:
    """Drops the cells that hold no value, and refuses those that are broken."""
    given, our_words = [], catalog.canonical_words
    for entry in entries:
        is_plain = isinstance(entry.cell, str) and (entry.cell in our_words or _PLAIN_FIGURE.fullmatch(entry.cell))
        if is_plain:  # most cells of a long file are, and they need none of the checks below
            given.append(entry)
            continue
        if isinstance(entry.cell, str):
            entry = entry._replace(cell=printable(entry.cell).strip())
        value = _without_placeholder(catalog, entry, findings)
        if value is not None and value != "" and _is_usable(catalog, entry, findings):
            given.append(entry._replace(cell=value))
    return given


def _without_placeholder(catalog: Catalog, entry: Entry, findings: Findings) -> Cell:
    """Gives None for "N/A" or "HOLD", and the 60 of "60 (TBC)". What is still open is asked about."""
    cell = entry.cell
    if not cell or not isinstance(cell, str) or entry.field in _VERBATIM or cell in catalog.canonical_words:
        return cell
    if kind := placeholder(catalog, cell):
        if kind == "pending":
            findings.found.append(_still_open(catalog, entry))
        return None
    value = provisional_value(catalog, cell) or cell
    if value != cell:
        findings.found.append(_still_open(catalog, entry))
    return value


def _is_usable(catalog: Catalog, entry: Entry, findings: Findings) -> bool:
    """A broken cell is refused. A broken tag or note is kept, and asked about."""
    name, cell = entry.field, entry.cell
    try:
        refuse_if_broken(cell)
        if isinstance(cell, str) and _TWO_LINES.search(cell) and name in (*kinds_of(catalog).numeric, "quantity"):
            raise InputError(Text("“{{ text }}” is figures on several lines of one cell.", text=quoted(cell)))
    except InputError as error:
        if name not in OWN_TEXT:
            findings.refuse(error.text, _field_to_name(catalog, entry))
            return False
        findings.ask("broken-cell", error.text, name)
    return True


def _field_to_name(catalog: Catalog, entry: Entry) -> str:
    """A MOP with no side has no field of its own, so its findings go to the highest inlet pressure."""
    return entry.field if entry.field in catalog.labels else "inlet_max"


def _still_open(catalog: Catalog, entry: Entry) -> Finding:
    name = _field_to_name(catalog, entry)
    typed = cited(text_of(entry.cell))
    text = Text(
        "{{ name }} is marked “{{ text }}”. Please give the final value.", name=catalog.labels[name], text=typed
    )
    return query("left-open", text, (name,), entry.cells)


def _station_link(entry: Entry, findings: Findings) -> StationLink | None:
    link = read_station_link(text_of(entry.cell))
    if link is None:
        text = Text("“{{ text }}” does not link the line to a station. Is it part of one?", text=quoted(entry.cell))
        findings.found.append(query("station-link", text, (), entry.cells))
    return link


def _with_mop_placed(entries: list[Entry], draft: Draft, findings: Findings) -> list[Entry]:
    """Takes "MOP 70 bar" as the highest inlet pressure where no other is given. With no side named, it is queried."""
    given = {entry.field for typed in (entries, *draft.cases.values()) for entry in typed}
    if given.isdisjoint(_MOP_FIELDS):
        return entries
    lacks_an_inlet = given.isdisjoint(("inlet", "inlet_max"))
    placed = []
    for entry in entries:
        if entry.field in _MOP_FIELDS and lacks_an_inlet:
            placed.append(entry._replace(field="inlet_max"))
        if entry.field == SOME_LIMIT:
            findings.found.append(_side_not_said(entry, is_applied=lacks_an_inlet))
        else:
            placed.append(entry)
    return placed


def _side_not_said(entry: Entry, is_applied: bool) -> Finding:
    typed = text_of(entry.cell)
    unit = entry.unit if typed[-1:].isdigit() else ""
    shown = cited(f"{typed} {unit}")
    if is_applied:
        text = Text("The MOP of {{ text }} is taken as the highest inlet pressure. Is it upstream?", text=shown)
    else:
        text = Text("The MOP of {{ text }} was not applied. Is it upstream or downstream?", text=shown)
    return query("side-not-said", text, ("inlet_max",), entry.cells)


def open_queries(entries: Sequence[Entry], raised: Sequence[Finding]) -> list[Finding]:
    """Gives the queries that were saved with a line, less those that this reading has `raised` again."""
    saved = [entry for entry in entries if entry.field == QUERIES]
    if not saved:
        return []
    repeated = {finding.message for finding in raised}
    texts = {text.strip(): entry.address for entry in saved for text in printable(text_of(entry.cell)).split("\n")}
    return [open_query(text, address=address) for text, address in texts.items() if text and text not in repeated]


def _ends_stated_by(entries: Sequence[Entry]) -> dict[str, str]:
    """Records that a cell such as `inlet` stated both `inlet_min` and `inlet_max`."""
    return {end: entry.field for entry in entries for end in ends_of(entry.field)}


def _by_title(carried: Sequence[Carried]) -> dict[str, str]:
    texts: dict[str, dict[str, None]] = {}
    for title, text, _ in carried:
        texts.setdefault(printable(title), {})[printable(text)] = None
    return {title: " / ".join(parts) for title, parts in texts.items()}


def _quantity(catalog: Catalog, cells: Sequence[Cell], style: NumberStyle, findings: Findings) -> int:
    counts = []
    for cell in cells:
        try:
            counts.append(_count(catalog, cell, style, findings))
        except InputError as error:
            findings.refuse(error.text, "quantity")
    if len(set(counts)) > 1:
        findings.twice("quantity", min(counts), max(counts))
    return counts[0] if counts else 1


def _count(catalog: Catalog, cell: Cell, style: NumberStyle, findings: Findings) -> int:
    """Reads a quantity such as "2", "x2" or "2 pcs". "2 pairs" is 4, with a query."""
    text = text_of(cell.value if isinstance(cell, Number) else cell)
    if _SMALL_COUNT.fullmatch(text):
        return int(text)
    not_a_count = InputError(Text("“{{ text }}” is not a whole number up to a million.", text=quoted(text)))
    match = _COUNT.fullmatch(fold(text[:40]))
    if not match or re.search("[²³¹⁰-⁹]", text):  # folding would turn 2³ into 23
        raise not_a_count
    word, vocabulary = match["word"], vocabulary_of(catalog)
    are_pairs = bool(word) and vocabulary.is_word("pairs", word)
    if word and not are_pairs and not vocabulary.is_word("pieces", word):
        raise not_a_count
    count, _ = read_number(match["number"], style if isinstance(cell, str) else NumberStyle("."))
    if not (0 <= count <= MOST_QUANTITY and count.is_integer()):
        raise not_a_count
    if not are_pairs:
        return int(count)
    pieces = min(int(count) * 2, MOST_QUANTITY)
    message = Text(
        "“{{ text }}” is read as {{ value }}. Check that this is meant.", text=quoted(text), value=str(pieces)
    )
    findings.ask("doubtful-reading", message, "quantity")
    return pieces

"""Turns an arrangement such as "2 x 100 %" or "2+1" into a line's working streams, standby streams and quantity."""

import re
from collections.abc import Iterator, Sequence

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text
from configurator.model.fields import Duty
from configurator.model.finding import Finding, query
from configurator.reading.values.cells import Entry, text_of
from configurator.reading.values.stations import Arrangement, arrangements_of, named_code, noise_words_of
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold

STREAM_FIELDS = ("streams", "standby")
# Fields whose headers may mean something else: "Design code" stands over "EN 12186", but also over "ASME B31.3".
LOOSELY_HEADED = ("streams", "noise_limit", "safety_code")
_MAY_BE_ARRANGED = ("quantity", *STREAM_FIELDS)


def is_foreign(catalog: Catalog, entry: Entry) -> bool:
    """Says whether a cell under an ambiguous header, such as "Design code", is no value of that header's field."""
    if not entry.is_loose or entry.field not in LOOSELY_HEADED or entry.field not in catalog.duty_fields:
        return False
    if entry.field == "streams":
        return arrangement_in(catalog, entry) is None
    if entry.field == "noise_limit":
        return noise_words_of(catalog).read(text_of(entry.cell), entry.unit) is None
    return named_code(catalog, text_of(entry.cell)) is None


def arrangement_in(catalog: Catalog, entry: Entry) -> Arrangement | None:
    """Reads the cell as an arrangement. A plain number is none, unless under a header such as "No. of streams"."""
    if entry.field not in _MAY_BE_ARRANGED or not all(name in catalog.duty_fields for name in STREAM_FIELDS):
        return None
    text = text_of(entry.cell)
    if entry.field == "streams" and entry.is_loose:
        count = int(text) if re.fullmatch("[0-9]{1,2}", text) else vocabulary_of(catalog).counts.get(fold(text))
        if count:
            return Arrangement(total=count, doubt="count")
    return None if text.replace(".", "").isdecimal() else arrangements_of(catalog).whole(text)


class StreamReader:
    def __init__(self, catalog: Catalog, findings: list[Finding]) -> None:
        self.catalog, self.findings = catalog, findings
        self.regulators: int | None = None  # installed and spare: the quantity of a line that gives none

    def plain(self, entries: Sequence[Entry]) -> list[Entry]:
        """Gives the same entries, with plain numbers in the place of each arrangement."""
        plain: list[Entry] = []
        bare_counts = []  # what "2 streams" means depends on the other cells, so these wait
        for entry in entries:
            arrangement = arrangement_in(self.catalog, entry) if entry.field in _MAY_BE_ARRANGED else None
            if arrangement is None:
                plain.append(entry)
            elif arrangement.doubt == "count":
                bare_counts.append((entry, arrangement))
            else:
                plain += self._numbers(entry, arrangement)
        for entry, arrangement in bare_counts:
            plain += list(self._bare_count(entry, arrangement, plain))
        return plain

    def _ask(self, text: Text, entry: Entry, shared: bool = False) -> None:
        self.findings.append(query("streams-in-doubt", text, (entry.field,), entry.cells, shared=shared))

    def _numbers(self, entry: Entry, arrangement: Arrangement) -> Iterator[Entry]:
        """Spells an arrangement out. "2 x 100 %" as the quantity gives 1 stream, 1 standby and a quantity of 2."""
        typed = cited(text_of(entry.cell))
        fields = arrangement.fields
        is_quantity = entry.field == "quantity"
        if arrangement.doubt == "shares":
            message = Text(
                "“{{ text }}” does not add up to the flow, so each is sized for all of it. How many work at once?",
                text=typed,
            )
            self._ask(message, entry)
        elif arrangement.doubt == "sum" and is_quantity and arrangement.working != 1:
            self._ask(_share_the_flow(typed, arrangement.working), entry)
        elif not fields and not is_quantity:
            fields = {entry.field: str(arrangement.total)}
            text = Text("The spare in “{{ text }}” is taken as one for the stores. Is it a standby stream?", text=typed)
            self._ask(text, entry)
        if arrangement.total is not None or arrangement.spares:
            installed = arrangement.total or 1 + (arrangement.standby or 0)
            self.regulators = installed + arrangement.spares
            if is_quantity:
                fields["quantity"] = str(self.regulators)
        yield from (Entry(name, count, "", entry.address) for name, count in fields.items())

    def _bare_count(self, entry: Entry, arrangement: Arrangement, others: Sequence[Entry]) -> Iterator[Entry]:
        """Reads "2 streams", which may be two that share the flow, or one and its standby."""
        count = arrangement.total or 0
        typed = cited(text_of(entry.cell))
        given = {other.field: text_of(other.cell) for other in others if other.field in STREAM_FIELDS}
        if arrangement.spares or entry.field == "quantity":
            yield Entry("quantity", str(count + arrangement.spares), "", entry.address)
        if entry.field == "standby":
            yield entry._replace(cell=str(count))
        elif "streams" in given:
            working = _count_or_one(given["streams"])
            standby = _count_or_one(given.get("standby", "0"))
            if count not in (working, working + standby):
                text = Text("“{{ text }}” has not been applied. Please confirm what is required.", text=typed)
                self._ask(text, entry)
        else:
            yield Entry("streams", str(count), "", entry.address)
            has_no_standby = vocabulary_of(self.catalog).is_word("no", given.get("standby", "?"))
            if count > 1 and not has_no_standby:
                self._ask(_share_the_flow(typed, count), entry, shared=entry.address is not None)


def _count_or_one(text: str) -> int:
    """A word such as "yes" counts as one."""
    return int(text) if text.isdecimal() else 1


def _share_the_flow(typed: object, working: int | None) -> Text:
    return Text(
        "“{{ text }}” is read as {{ count }} working streams that share the flow. Must one carry it alone?",
        text=typed,
        count=str(working),
    )


def installed(duty: Duty) -> int:
    """Counts the working and the standby streams."""
    return int(float(duty.get("streams", 1)) + float(duty.get("standby", 0)))


def quantity_queries(quantity: int, duty: Duty) -> Iterator[Finding]:
    """Queries a quantity that makes no whole stations. With 2 streams, 4 is two stations, but 3 is in doubt."""
    if quantity == 0:
        yield query("quantity-zero", Text("The quantity is 0. Is this line to be quoted?"), ("quantity",))
        return
    streams = installed(duty)
    if quantity % streams:
        text = Text(
            "The quantity is {{ quantity }}, but the station has {{ count }} streams. How many regulators are needed?",
            quantity=str(quantity),
            count=str(streams),
        )
        yield query("quantity-and-streams", text, ("quantity", *(name for name in STREAM_FIELDS if name in duty)))

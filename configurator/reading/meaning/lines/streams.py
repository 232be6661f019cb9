"""The streams and the quantity of a line, where a cell gives an arrangement and not a plain number."""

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
# Their ambiguous headers stand over other things too.
LOOSELY_HEADED = ("streams", "noise_limit", "safety_code")
_MAY_BE_ARRANGED = ("quantity", *STREAM_FIELDS)


def is_foreign(catalog: Catalog, entry: Entry) -> bool:
    """It stands under a loose header such as "Design code", and is no value of that field."""
    if not entry.is_loose or entry.field not in LOOSELY_HEADED or entry.field not in catalog.duty_fields:
        return False
    if entry.field == "streams":
        return arrangement_in(catalog, entry) is None
    if entry.field == "noise_limit":
        return noise_words_of(catalog).read(text_of(entry.cell), entry.unit) is None
    return named_code(catalog, text_of(entry.cell)) is None


def arrangement_in(catalog: Catalog, entry: Entry) -> Arrangement | None:
    if entry.field not in _MAY_BE_ARRANGED or not all(n in catalog.duty_fields for n in STREAM_FIELDS):
        return None
    text = text_of(entry.cell)
    if entry.field == "streams" and entry.is_loose:
        count = int(text) if re.fullmatch("[0-9]{1,2}", text) else vocabulary_of(catalog).counts.get(fold(text))
        if count:
            return Arrangement(total=count, doubt="count")
    return None if text.replace(".", "").isdecimal() else arrangements_of(catalog).whole(text)


class StreamReader:
    """`regulators` is the quantity that an arrangement implies beyond its streams, for a line that gives none."""

    def __init__(self, catalog: Catalog, found: list[Finding]) -> None:
        self.catalog, self.found = catalog, found
        self.regulators: int | None = None

    def plain(self, entries: Sequence[Entry]) -> list[Entry]:
        """The same entries, with plain numbers in the place of each arrangement."""
        plain, counted = list[Entry](), list[tuple[Entry, Arrangement]]()
        for entry in entries:
            if entry.field not in _MAY_BE_ARRANGED or (arrangement := arrangement_in(self.catalog, entry)) is None:
                plain.append(entry)
            elif arrangement.doubt == "count":
                counted.append((entry, arrangement))
            else:
                plain += self._numbers(entry, arrangement)
        for entry, arrangement in counted:
            plain += list(self._count(entry, arrangement, plain))
        return plain

    def _ask(self, text: Text, entry: Entry, shared: bool = False) -> None:
        self.found.append(query("streams-in-doubt", text, (entry.field,), entry.cells, shared=shared))

    def _numbers(self, entry: Entry, arrangement: Arrangement) -> Iterator[Entry]:
        typed, fields = cited(text_of(entry.cell)), arrangement.fields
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
            fields |= {"quantity": str(self.regulators)} if is_quantity else {}
        yield from (Entry(name, count, "", entry.address) for name, count in fields.items())

    def _count(self, entry: Entry, arrangement: Arrangement, others: Sequence[Entry]) -> Iterator[Entry]:
        """A bare "2 streams" may be two that share the flow, or one and its standby."""
        count, typed = arrangement.total or 0, cited(text_of(entry.cell))
        given = {other.field: text_of(other.cell) for other in others if other.field in STREAM_FIELDS}
        if arrangement.spares or entry.field == "quantity":
            yield Entry("quantity", str(count + arrangement.spares), "", entry.address)
        if entry.field == "standby":
            yield entry._replace(cell=str(count))
        elif "streams" in given:
            working, standby = (int(n) if (n := given.get(name, "0")).isdecimal() else 1 for name in STREAM_FIELDS)
            if count not in (working, working + standby):
                text = Text("“{{ text }}” has not been applied. Please confirm what is required.", text=typed)
                self._ask(text, entry)
        else:
            yield Entry("streams", str(count), "", entry.address)
            has_no_standby = vocabulary_of(self.catalog).is_word("no", given.get("standby", "?"))
            if count > 1 and not has_no_standby:
                self._ask(_share_the_flow(typed, count), entry, shared=entry.address is not None)


def _share_the_flow(typed: object, working: int | None) -> Text:
    return Text(
        "“{{ text }}” is read as {{ count }} working streams that share the flow. Must one carry it alone?",
        text=typed,
        count=str(working),
    )


def installed(duty: Duty) -> int:
    return int(float(duty.get("streams", 1)) + float(duty.get("standby", 0)))


def quantity_queries(quantity: int, duty: Duty) -> Iterator[Finding]:
    """A multiple of the streams is that many stations."""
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

"""The orders in a letter, an e-mail or a plain list."""

import re
import shlex
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from configurator.errors import InputError
from configurator.model.fields import without_end
from configurator.ordering.codes import looks_like_code
from configurator.reading.formats.sheet import Place
from configurator.reading.layout.glossary import Header
from configurator.reading.layout.labelled import labelled_values
from configurator.reading.layout.regions import Item, Label, Layout, Note, Passage, Region, Slot
from configurator.reading.meaning.arguments import argument_fields
from configurator.reading.meaning.fields import named_entry
from configurator.reading.meaning.figures import find_figures
from configurator.reading.meaning.glossary import CatalogGlossary
from configurator.reading.meaning.headers import plain_header
from configurator.reading.meaning.located_words import words_of
from configurator.reading.meaning.orders import read_order
from configurator.reading.meaning.placeholders import placeholder
from configurator.reading.meaning.station_entries import LOOSELY_HEADED, is_foreign
from configurator.reading.values.cells import Entry, text_of
from configurator.reading.values.phrases import read_phrase

_DUTY = {"inlet", "outlet", "flow"}


@dataclass
class _Part:
    """A passage as read. `labelled` is those of its slots that were written as "label: value"."""

    passage: Passage
    slots: list[Slot] = field(default_factory=list)
    labelled: list[Slot] = field(default_factory=list)
    prose: list[Note] = field(default_factory=list)
    rest: list[Note] = field(default_factory=list)
    doubts: list[Note] = field(default_factory=list)
    names_product: bool = False
    has_main_option: bool = False

    @property
    def fields(self) -> set[str]:
        """What a second item would give again."""
        headers = (slot.label.header for slot in self.slots if not slot.case)
        fields = {h.field for h in headers if h and h.role != "aid" and h.field not in ("description", "notes")}
        return fields | ({"family"} if self.names_product else set())

    @property
    def duty(self) -> set[str]:
        return {without_end(slot.label.field or "") for slot in self.slots} & _DUTY

    @property
    def is_counted(self) -> bool:
        return bool(self.passage.marker or self.fields & {"quantity", "tag"})

    @property
    def is_order(self) -> bool:
        is_specific = self.names_product or self.has_main_option or bool(self.duty)
        return len(self.duty) > 1 or (self.names_product and bool(self.duty)) or (self.is_counted and is_specific)


class LetterReader:
    def __init__(self, glossary: CatalogGlossary, layout: Layout) -> None:
        self.glossary, self.catalog, self.layout = glossary, glossary.catalog, layout
        self.labels: dict[tuple[str, Header | None], Label] = {}

    def read(self, has_tables: bool) -> None:
        """Turns the layout's passages into items, labelled values that hold for all, and notes."""
        layout = self.layout
        if not layout.passages:
            return
        lines = [line for passage in layout.passages for line in passage.lines]
        items = list(self._listed(lines)) if not has_tables and self._is_a_list(lines) else self._orders(has_tables)
        if items:
            labels = list(dict.fromkeys(slot.label for item in items for slot in item.written))
            span = range(items[0].place[0], items[-1].rows[-1] + 1)
            layout.regions.append(Region("passage", layout.sheet, labels, items, span))

    def _slot(self, title: str, header: Header | None, place: Place, text: str, case: str = "") -> Slot:
        label = self.labels.setdefault((title, header), Label(title, place, header))
        return Slot(label, place, text, "", case)

    def _field_slot(self, name: str, place: Place, text: str, case: str = "") -> Slot:
        return self._slot(name.strip("()"), plain_header(self.catalog, name), place, text, case)

    def _is_a_list(self, lines: Sequence[Note]) -> bool:
        """A code, an order in words or `name=value` pairs on each line, and nothing else."""
        texts = [line.text for line in lines[:200] if not line.text.startswith("#")][:20]
        if any(passage.marker for passage in self.layout.passages[:20]):
            return False
        orders = sum(self._has_pairs(text) or (":" not in text and self.glossary.names_product(text)) for text in texts)
        return 5 * orders > 3 * len(texts) and not any(
            read_order(self.catalog, text).names & {*_DUTY, "inlet_min", "inlet_max"}
            for text in texts
            if "=" not in text
        )

    def _has_pairs(self, text: str) -> bool:
        pairs = [word.partition("=") for word in text.split() if "=" in word]
        is_whole = len(pairs) > 1 or (len(pairs) == 1 and (pairs[0][0] == "code" or self.glossary.names_product(text)))
        return is_whole and all(name.isidentifier() or name.endswith("]") for name, _, _ in pairs) and ", " not in text

    def _listed(self, lines: Sequence[Note]) -> Iterator[Item]:
        for line in lines:
            place = line.places[0]
            if line.text.startswith("#"):
                self.layout.notes.append(line)
            else:
                self.layout.structure += line.places
                yield Item(place, rows=[place[0]], written=list(self._typed(line.text.removeprefix("; "), place)))

    def _typed(self, text: str, place: Place) -> Iterator[Slot]:
        if "=" not in text:
            yield self._field_slot("code" if looks_like_code(self.catalog, text) else "description", place, text)
            return
        try:
            words = shlex.split(text)
        except ValueError:
            words = text.split()
        try:
            for name, value in argument_fields(self.catalog, words).items():
                entry = named_entry(self.catalog, name, None)
                yield self._slot(name, plain_header(self.catalog, entry.field, entry.unit), place, value)
        except InputError as error:
            self.layout.sheet.faults[place[0]] = error.text

    def _orders(self, has_tables: bool) -> list[Item]:
        parts = [part for passage in self.layout.passages for part in self._parts(passage)]
        if has_tables:
            starts = [p for p in parts if p.is_counted and (p.names_product or len(p.duty) > 1) and not p.labelled]
            groups = [[part] for part in starts]
        else:
            groups = self._grouped(parts)
            if _counts_them_all(groups):
                del groups[0][0]
        taken = {id(part) for group in groups for part in group}
        for part in (part for part in parts if id(part) not in taken):
            self._set_aside(part)
        return [self._item(group) for group in groups]

    def _grouped(self, parts: Sequence[_Part]) -> list[list[_Part]]:
        """A part joins the item before it if it gives what that lacks. After the last of several, it may be for all."""
        groups: list[list[_Part]] = []
        is_any_order = any(part.is_order for part in parts)
        for at, part in enumerate(parts):
            own = {name for each in groups[-1] for name in each.fields} if groups else set()
            earlier = {name for group in groups[:-1] for each in group for name in each.fields}
            is_last = not any(each.is_order or each.passage.marker for each in parts[at + 1 :])
            is_for_all = any(
                self.glossary.is_word("every", word) for note in part.prose for word in words_of(note.text)
            )
            is_for_all = is_for_all or (is_last and len(groups) > 1 and not (part.fields and part.fields <= earlier))
            adds = bool(part.slots) and (not part.rest or bool(part.duty)) and not _overlap(own, part.fields)
            if groups and adds and not part.passage.marker and not (is_for_all and not part.is_order):
                groups[-1].append(part)
            elif part.is_order or self._opens_an_item(part, parts[at + 1 : at + 2], is_any_order):
                groups.append([part])
            elif (
                groups
                and at
                and groups[-1][-1] is parts[at - 1]
                and _is_next(groups[-1][0].passage.marker, part.passage.marker)
            ):
                # "2. Same again" asks for something, even where we cannot tell what.
                part.doubts = list(part.prose)
                groups.append([part])
        return groups

    @staticmethod
    def _opens_an_item(part: _Part, following: Sequence[_Part], is_any_order: bool) -> bool:
        """A heading such as "Item 2" or a product's name, whose duty follows. Not a subject that is said again."""
        goes_on = any(
            each.duty and not each.passage.marker and not _overlap(part.fields, each.fields) for each in following
        )
        if part.names_product:
            return goes_on or not is_any_order or not part.rest
        return (part.is_counted and goes_on) or (not is_any_order and len(part.fields) > 1 and not part.rest)

    def _parts(self, passage: Passage) -> Iterator[_Part]:
        """A passage of labelled values is cut where its first label comes again."""
        part = _Part(passage)
        for line in passage.lines:
            place, text = line.places[0], line.text.removeprefix("; ")
            pairs, rest = labelled_values(text, self.glossary)
            if not pairs or not all(self._is_one_value(*pair) for pair in pairs):
                part.prose.append(line)
                continue
            for title, header, value in pairs:
                first = next(
                    (s.label.field for s in part.labelled if s.label.header and s.label.header.role != "aid"), None
                )
                if header.field == first and first not in ("notes", "description"):
                    yield self._with_prose_read(part)
                    part = _Part(Passage(passage.lines))
                part.labelled.append(self._slot(title, header, place, value))
            part.prose += [Note(f"; {piece};", line.places) for piece in rest]
        yield self._with_prose_read(part)

    def _is_one_value(self, title: str, header: Header, value: str) -> bool:
        """ "Inlet: 25 barg, outlet 4 barg" is a sentence."""
        if header.field in ("notes", "service", "description") or header.role == "aid":
            return True
        figures = find_figures(self.catalog, value)
        if (
            header.role == "figure"
            and not figures
            and len(re.findall(r"[^\W\d]{2,}", value)) > 2
            and value[0].isalpha()
        ):
            return placeholder(self.catalog, value) is not None  # "PS: item 1 is urgent"
        is_own = header.role == "figure" or header.field in ("medium", "composition", *self.catalog.spec.options)
        others = [
            figure for figure in figures if figure.field and without_end(figure.field) != without_end(header.field)
        ]
        is_mixed = len({figure.kind for figure in figures} - {"percent"}) > is_own
        may_be_prose = header.weak and " " in value and not self._is_of_a_station(header, title, value)
        return not (others and header.field != "composition") and not is_mixed and not may_be_prose

    def _is_of_a_station(self, header: Header, title: str, value: str) -> bool:
        is_vague = self.glossary.is_word("vague_headers", title)
        is_a_value = not is_foreign(self.catalog, Entry(header.field, value, is_loose=True))
        return header.field in LOOSELY_HEADED and (is_a_value or not is_vague)

    def _with_prose_read(self, part: _Part) -> _Part:
        part.slots = list(part.labelled)
        if part.prose:
            places = tuple(dict.fromkeys(place for line in part.prose for place in line.places))
            text = " ".join(line.text for line in part.prose).replace(" ; ", "; ").strip("; ")
            part.prose, order = [Note(text, places)], read_order(self.catalog, text)
            part.slots += [self._field_slot(name, places[0], value, case) for name, value, case in order.fields]
            part.rest = [Note("; ".join(order.rest), places)] if order.rest else []
            part.doubts = [Note(clause, places) for clause in order.doubts]
        for slot in (slot for slot in part.slots if slot.label.field in ("family", "code", "description")):
            text = text_of(slot.cell)
            part.names_product |= slot.label.field != "description" or self.glossary.names_product(text)
            chosen = read_phrase(self.catalog, text).values if slot.label.field == "description" else {}
            part.has_main_option |= any(self.catalog.spec.options[n].headline for n in chosen if n != "family")
        part.has_main_option |= any(slot.label.field == "size" for slot in part.labelled)
        return part

    def _set_aside(self, part: _Part) -> None:
        layout, slots = self.layout, [*part.labelled, *self._fluid_of_a_lead_in(part)]
        layout.notes += part.prose
        if slots:
            span = range(slots[0].place[0], slots[-1].place[0] + 1)
            own = [slot._replace(label=Label(slot.label.title, slot.place, slot.label.header)) for slot in slots]
            layout.regions.append(
                Region("title", layout.sheet, [s.label for s in own], [Item(own[0].place, written=own)], span)
            )

    def _fluid_of_a_lead_in(self, part: _Part) -> list[Slot]:
        """ "Natural gas, for a brickworks:" holds for the items below it."""
        fluids = [slot for slot in part.slots if slot.label.field == "medium"]
        if len(fluids) != 1 or part.labelled or part.doubts or not part.prose[0].text.endswith(":"):
            return []
        is_a_clause = re.split("[,:]", part.prose[0].text)[0].strip() == fluids[0].cell
        is_turned = any(self.glossary.is_word("doubt", word) for word in words_of(part.prose[0].text))
        return fluids if is_a_clause and not is_turned else []

    def _item(self, group: Sequence[_Part]) -> Item:
        slots = [slot for part in group for slot in part.slots]
        slots += [self._field_slot("notes", note.places[0], note.text) for part in group for note in part.rest]
        places = sorted(
            {*(slot.place for slot in slots), *(p for part in group for note in part.prose for p in note.places)}
        )
        doubts = [note for part in group for note in part.doubts]
        return Item(places[0], rows=sorted({row for row, _ in places}), written=slots, doubts=doubts, spread=places)


def _counts_them_all(groups: Sequence[Sequence[_Part]]) -> bool:
    """Above several blocks of labelled values, "We need two regulators" is not the quantity of the first."""
    if len(groups) < 2 or len(groups[0]) < 2:
        return False
    opening = groups[0][0]
    is_only_a_count = "quantity" in opening.fields and "tag" not in opening.fields and not opening.duty
    is_a_sentence = not opening.labelled and not opening.passage.marker
    return is_only_a_count and is_a_sentence and bool(groups[0][1].labelled and groups[1][0].labelled)


def _is_next(marker: str, following: str) -> bool:
    numbers = [re.search(r"\d+|\b[A-Za-z]\b", each) for each in (marker, following)]
    ranks = [int(number[0]) if number[0].isdigit() else ord(number[0]) for number in numbers if number]
    return len(ranks) == 2 and ranks[1] == ranks[0] + 1


def _overlap(first: set[str], second: set[str]) -> bool:
    return any(
        one == other or one == without_end(other) or other == without_end(one) for one in first for other in second
    )

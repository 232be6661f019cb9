"""Turns the labelled values of a form into items: one for the whole form, or one for each column that has a tag.

Tag             | PCV-1 | PCV-2
Inlet pressure  | 4     | 7         two items, whose columns start at 1 and 2
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence

from configurator.reading.formats.sheet import Place
from configurator.reading.layout.glossary import ANSWER, CASE, Glossary, Header
from configurator.reading.layout.grid import Grid, is_wordy
from configurator.reading.layout.labelled import Pair, Value
from configurator.reading.layout.pairs import PairFinder
from configurator.reading.layout.regions import Label, Layout, LayoutItem, Note, Region, Slot
from configurator.reading.values.cells import exact_text, text_of

_NAMING_FIELDS = ("tag", "code", "family", "description")  # those that can name an item, the best first


def find_forms(grid: Grid, glossary: Glossary, layout: Layout, rows: Sequence[int]) -> None:
    """Adds the forms that these rows hold to the layout."""
    finder = PairFinder(grid, glossary, layout, rows)
    for pairs in _split_into_forms(finder.find()):
        span = range(pairs[0].row, pairs[-1].row + 1)
        head_rows = [head for head in finder.head_rows if head.row < span.stop]
        finder.head_rows = finder.head_rows[len(head_rows) :]
        items = _Form(pairs, head_rows, glossary, layout).items
        labels = [pair.label for pair in pairs] + [slot.label for item in items for slot in item.written]
        layout.regions.append(Region("form", grid.sheet, list(dict.fromkeys(labels)), items, span))
    layout.notes += [_note(value) for head in finder.head_rows for value in head.values]


def _note(value: Value) -> Note:
    return Note(text_of(value.cell), (value.place,))


def _split_into_forms(pairs: Sequence[Pair]) -> list[list[Pair]]:
    """Forms may stand one below another. The next starts where the first field of the last comes again."""
    forms: list[list[Pair]] = []
    first = None
    for pair in pairs:
        is_a_field = pair.label.is_technical or pair.label.is_the_tag
        if not forms:
            forms.append([])
        elif is_a_field and first and _starts_again(pair, first):
            forms.append(_pop_next_forms_lead(forms[-1], first))
            first = None
        forms[-1].append(pair)
        if is_a_field and first is None:
            first = pair
    return forms


def _starts_again(pair: Pair, first: Pair) -> bool:
    if (pair.block, pair.label.field) != (first.block, first.label.field):
        return False
    is_continued = pair.label.place == first.label.place or (not first.values and pair.row == first.row + 1)
    is_same_tag = pair.label.field == "tag" and _texts(pair) == _texts(first)
    return not is_continued and not is_same_tag


def _pop_next_forms_lead(form: list[Pair], first: Pair) -> list[Pair]:
    """A label that opens this form, such as an item number, opens the next too. So it is taken off this one's end."""
    lead_titles = {pair.label.title for pair in form[: form.index(first)]}
    lead: list[Pair] = []
    while form[-1].label.title in lead_titles and form[-1].row > first.row:
        lead.insert(0, form.pop())
    return lead


def _texts(pair: Pair) -> list[str]:
    return [text_of(value.cell) for value in pair.values]


def _distinct_values(pair: Pair) -> list[Value]:
    """Returns each merged cell once, in the first column that it covers."""
    return list({value.place: value for value in reversed(pair.values)}.values())[::-1]


def _naming_pair(pairs: Sequence[Pair]) -> Pair | None:
    """Returns the pair whose values best tell the items apart."""
    ranked = []
    for index, pair in enumerate(pairs):
        header = pair.label.header
        if header and header.field in _NAMING_FIELDS and pair.values:
            ranked.append((header.is_ambiguous, _NAMING_FIELDS.index(header.field), index))
    if not ranked:
        return None
    *_, best = min(ranked)
    return pairs[best]


def _heads_as_tags(head_rows: list[Pair], naming: Pair | None) -> Pair | None:
    """In a form with no tag, columns that are headed in unknown words ("Boiler | Kiln") are its items."""
    if naming and (naming.label.field == "tag" or len(_distinct_values(naming)) <= 1):
        return None
    return next((head for head in head_rows if head.label.field != CASE and len(head.values) > 1), None)


class _Form:
    """Shares the values of one form out among its `items`."""

    def __init__(self, pairs: list[Pair], head_rows: list[Pair], glossary: Glossary, layout: Layout) -> None:
        self.glossary, self.layout = glossary, layout
        remarks = self._take_remarks(pairs)
        self.case_heads = {text for head in head_rows for text in _texts(head)}
        naming = _naming_pair(pairs)
        if tags := _heads_as_tags(head_rows, naming):
            tags.label.header = Header("tag", "identity")
            self.case_heads -= set(_texts(tags))
            pairs = [tags, *pairs]
            naming = tags
        layout.notes += [_note(value) for head in head_rows if head not in pairs for value in head.values]
        self.starts = self._named_columns(pairs, naming) or self._unnamed_columns(pairs, naming)
        top, left = pairs[0].label.place
        self.items = [LayoutItem((top, column), notes=list(remarks)) for column in self.starts or [left]]
        for pair in pairs:
            self._share_out(pair)

    def _take_remarks(self, pairs: list[Pair]) -> list[Note]:
        """Takes the values that stand in a column of remarks out of their pairs."""
        remarks = []
        for pair in pairs:
            remarks += [_note(value) for value in pair.values if self._is_remark(value)]
            pair.values = [value for value in pair.values if not self._is_remark(value)]
        return remarks

    def _is_remark(self, value: Value) -> bool:
        header = self.glossary.header(value.head) if value.head else None
        return bool(header and header.field == "notes")

    def _named_columns(self, pairs: Sequence[Pair], naming: Pair | None) -> list[int]:
        """Returns the columns of several names, if technical data reach as far as the second."""
        names = _distinct_values(naming) if naming else []
        if len(names) < 2:
            return []
        filled = []
        for pair in pairs:
            header = pair.label.header
            if header and header.is_technical:
                filled += [value.column for value in pair.values if self._fits(header, value)]
        if any(column >= names[1].column for column in filled):
            return [name.column for name in names]
        return []

    def _unnamed_columns(self, pairs: Sequence[Pair], naming: Pair | None) -> list[int]:
        """With no tag and no named cases, the columns are items if most technical labels have several values."""
        if naming and naming.label.field == "tag":
            return []
        if any(self._is_case(value.head) for pair in pairs for value in pair.values):
            return []
        technical = [pair for pair in pairs if pair.label.is_technical]
        wide_rows = [values for values in map(_distinct_values, technical) if len(values) > 1]
        is_one_block = len({pair.block for pair in technical}) == 1
        if is_one_block and len(wide_rows) > 1 and 2 * len(wide_rows) > len(technical):
            return sorted({value.column for values in wide_rows for value in values})
        return []

    def _fits(self, header: Header, value: Value) -> bool:
        return not is_wordy(value.cell) or self.glossary.fits(header, value.cell)

    def _is_case(self, head: str) -> bool:
        return bool(head) and (head in self.case_heads or self.glossary.is_case(head))

    def _share_out(self, pair: Pair) -> None:
        """Gives each value to the item of its column. One left of them all, or in another block, goes to every item."""
        by_item: list[list[Value]] = [[] for _ in self.items]
        for value in pair.values:
            index = bisect_right(self.starts, value.column) - 1
            if index >= 0 and pair.block < self.starts[0] and value.place != pair.label.place:
                by_item[index].append(value)
                if value.column not in self.items[index].columns:
                    self.items[index].columns.append(value.column)
            else:
                for values in by_item:
                    values.append(value)
        for item, values in zip(self.items, by_item, strict=True):
            item.written += self._slots(pair, values, item)

    def _slots(self, pair: Pair, values: list[Value], item: LayoutItem) -> Iterator[Slot]:
        plain: dict[Place, Value] = {}
        for value in values:
            is_design = self.glossary.is_word("design", value.head)
            if is_design and pair.label.role == "figure":
                # Under "Design", the row "Pressure" gives another field.
                header = self.glossary.header(value.head, *pair.parts)
                if header != pair.label.header:
                    label = Label(f"{value.head} {pair.label.title}", pair.label.place, header)
                    yield Slot(label, value.place, value.cell, value.unit)
                    continue
            if is_design or self._is_case(value.head):
                # One figure in a row of named cases holds for all of them.
                is_for_one_case = len({other.place for other in values}) > 1 or self.glossary.is_end(value.head)
                yield Slot(pair.label, value.place, value.cell, value.unit, value.head if is_for_one_case else "")
            else:
                plain.setdefault(value.place, value)
        yield from self._plain_slots(pair.label, list(plain.values()), item)

    def _plain_slots(self, label: Label, values: list[Value], item: LayoutItem) -> Iterator[Slot]:
        """Reads the values that stand under no case."""
        for value in self._words_after_value(label.header, values):
            values.remove(value)
            if label.role == "figure":  # it may be a unit that we do not know
                yield Slot(Label(label.title, label.place, None), value.place, value.cell)
            else:
                item.notes.append(_note(value))
        if label.role == "figure" and len({exact_text(value.cell) for value in values}) > 1:
            self.layout.structure += [value.place for value in values[1:]]
            yield Slot(label, values[0].place, _joined_figures(values))
        elif label.field == ANSWER:
            self.layout.structure += [value.place for value in values]
        else:
            yield from (Slot(label, value.place, value.cell, value.unit) for value in values)

    def _words_after_value(self, header: Header | None, values: list[Value]) -> list[Value]:
        """Returns the "to be confirmed" of "Inlet | 4 | to be confirmed"."""
        if header and header.is_technical and len(values) > 1 and self._fits(header, values[0]):
            return [value for value in values[1:] if not self._fits(header, value)]
        return []


def _joined_figures(values: list[Value]) -> str:
    """Two figures in one unit are the ends of a range: "4 barg .. 7 barg". Any others are listed with slashes."""
    is_range = len(values) == 2 and values[0].unit == values[1].unit
    joint = " .. " if is_range else " / "
    return joint.join(f"{exact_text(value.cell)} {value.unit}".strip() for value in values)

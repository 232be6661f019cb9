"""From labelled values to items: one for a form, or one for each of its tags."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence

from configurator.reading.layout.glossary import ANSWER, CASE, Glossary, Header
from configurator.reading.layout.grid import Grid, is_wordy
from configurator.reading.layout.labelled import Pair, Value
from configurator.reading.layout.pairs import PairFinder
from configurator.reading.layout.regions import Label, Layout, LayoutItem, Note, Region, Slot
from configurator.reading.values.cells import exact_text, text_of

_NAMING = ("tag", "code", "family", "description")


def find_forms(grid: Grid, glossary: Glossary, layout: Layout, rows: Sequence[int]) -> None:
    finder = PairFinder(grid, glossary, layout, rows)
    for pairs in _stacked(finder.find()):
        span = range(pairs[0].row, pairs[-1].row + 1)
        head_rows = [head for head in finder.head_rows if head.row < span.stop]
        finder.head_rows = finder.head_rows[len(head_rows) :]
        items = _Form(pairs, head_rows, glossary, layout).items
        labels = [pair.label for pair in pairs] + [slot.label for item in items for slot in item.written]
        layout.regions.append(Region("form", grid.sheet, list(dict.fromkeys(labels)), items, span))
    layout.notes += [_note(value) for head in finder.head_rows for value in head.values]


def _note(value: Value) -> Note:
    return Note(text_of(value.cell), (value.place,))


def _stacked(pairs: Sequence[Pair]) -> Iterator[list[Pair]]:
    """A new form starts where the first field of the last one comes again, unless both have the same tag."""
    forms: list[list[Pair]] = []
    first = None
    for pair in pairs:
        header = pair.label.header
        counts = header is not None and (header.is_technical or (header.field == "tag" and not header.is_ambiguous))
        if counts and header and first and (pair.block, header.field) == (first.block, first.label.field):
            is_continued = pair.label.place == first.label.place or (not first.values and pair.row == first.row + 1)
            if not is_continued and not (header.field == "tag" and _texts(pair) == _texts(first)):
                # What stands before that field in the last form is taken along, such as an item number.
                lead = {each.label.title for each in forms[-1][: forms[-1].index(first)]}
                moved: list[Pair] = []
                while forms[-1][-1].label.title in lead and forms[-1][-1].row > first.row:
                    moved.insert(0, forms[-1].pop())
                forms.append(moved)
                first = None
        if not forms:
            forms.append([])
        forms[-1].append(pair)
        first = first or (pair if counts else None)
    yield from forms


def _texts(pair: Pair) -> list[str]:
    return [text_of(value.cell) for value in pair.values]


class _Form:
    def __init__(self, pairs: list[Pair], head_rows: list[Pair], glossary: Glossary, layout: Layout) -> None:
        self.glossary, self.layout = glossary, layout
        self.remarks = [value for pair in pairs for value in pair.values if self._is_remark(value)]
        for pair in pairs:
            pair.values = [value for value in pair.values if not self._is_remark(value)]
        self.case_heads = {text for head in head_rows for text in _texts(head)}
        naming = self._naming(pairs)
        if naming is None or naming.label.field != "tag":
            tags = next((head for head in head_rows if head.label.field != CASE and len(head.values) > 1), None)
            if tags and (naming is None or len(self._distinct(naming)) > 1):
                # With no tag of their own, columns headed in unknown words are items.
                tags.label.header, self.case_heads = Header("tag", "identity"), self.case_heads - set(_texts(tags))
                pairs, naming = [tags, *pairs], tags
        layout.notes += [_note(value) for head in head_rows if head not in pairs for value in head.values]
        self.starts = self._starts(pairs, naming)
        top = pairs[0].label.place
        self.items = [
            LayoutItem((top[0], column), notes=[*map(_note, self.remarks)]) for column in self.starts or [top[1]]
        ]
        for pair in pairs:
            self._share_out(pair)

    def _is_remark(self, value: Value) -> bool:
        header = self.glossary.header(value.head) if value.head else None
        return bool(header and header.field == "notes")

    def _naming(self, pairs: Sequence[Pair]) -> Pair | None:
        named = [
            (h.is_ambiguous, _NAMING.index(h.field), at)
            for at, p in enumerate(pairs)
            if (h := p.label.header) and h.field in _NAMING and p.values
        ]
        return pairs[min(named)[2]] if named else None

    @staticmethod
    def _distinct(pair: Pair) -> list[Value]:
        return list({value.place: value for value in reversed(pair.values)}.values())[::-1]

    def _starts(self, pairs: Sequence[Pair], naming: Pair | None) -> list[int]:
        """The first column of each item, if there are several."""
        technical = [pair for pair in pairs if pair.label.is_technical]
        if naming and len(values := self._distinct(naming)) > 1:
            filled = [v.column for p in technical for v in p.values if p.label.header and self._fits(p.label.header, v)]
            if any(column >= values[1].column for column in filled):
                return [value.column for value in values]
        if (naming and naming.label.field == "tag") or any(self._is_case(v.head) for p in pairs for v in p.values):
            return []
        wide = [values for pair in technical if len(values := self._distinct(pair)) > 1]
        is_table = len(wide) > 1 and 2 * len(wide) > len(technical) and len({pair.block for pair in technical}) == 1
        return sorted({value.column for values in wide for value in values}) if is_table else []

    def _fits(self, header: Header, value: Value) -> bool:
        return not is_wordy(value.cell) or self.glossary.fits(header, value.cell)

    def _is_case(self, head: str) -> bool:
        return bool(head) and (head in self.case_heads or self.glossary.is_case(head))

    def _share_out(self, pair: Pair) -> None:
        """A value left of the first item's column, or in another block, holds for all."""
        by_item: list[list[Value]] = [[] for _ in self.items]
        for value in pair.values:
            at = bisect_right(self.starts, value.column) - 1
            is_own = at >= 0 and pair.block < self.starts[0] and value.place != pair.label.place
            for values in [by_item[at]] if is_own else by_item:
                values.append(value)
            if is_own and value.column not in self.items[at].columns:
                self.items[at].columns.append(value.column)
        for item, values in zip(self.items, by_item, strict=True):
            item.written += self._slots(pair, values, item)

    def _slots(self, pair: Pair, values: list[Value], item: LayoutItem) -> Iterator[Slot]:
        header, plain = pair.label.header, dict[tuple[int, int], Value]()
        for value in values:
            if header and header.role == "figure" and self.glossary.is_word("design", value.head):
                parts = (value.head, *pair.parts)
                named = self.glossary.header(*parts)
                if named != header:
                    label = Label(f"{value.head} {pair.label.title}", pair.label.place, named)
                    yield Slot(label, value.place, value.cell, value.unit)
                    continue
            if self._is_case(value.head) or self.glossary.is_word("design", value.head):
                # One figure in a row of named cases holds for all of them.
                is_own = len({each.place for each in values}) > 1 or self.glossary.is_end(value.head)
                yield Slot(pair.label, value.place, value.cell, value.unit, value.head if is_own else "")
            else:
                plain.setdefault(value.place, value)
        yield from self._plain_slots(pair, list(plain.values()), item)

    def _plain_slots(self, pair: Pair, values: list[Value], item: LayoutItem) -> Iterator[Slot]:
        """Figures side by side under no heading are the ends of a range. Words after a value are a remark on it."""
        header = pair.label.header
        if header and header.is_technical and len(values) > 1 and self._fits(header, values[0]):
            for value in [value for value in values[1:] if not self._fits(header, value)]:
                values.remove(value)
                if header.role == "figure":  # it may be a unit that we do not know
                    yield Slot(Label(pair.label.title, pair.label.place, None), value.place, value.cell)
                else:
                    item.notes.append(_note(value))
        if header and header.role == "figure" and len({exact_text(value.cell) for value in values}) > 1:
            self.layout.structure += [value.place for value in values[1:]]
            joint = " .. " if len({value.unit for value in values}) == 1 and len(values) == 2 else " / "
            text = joint.join(f"{exact_text(value.cell)} {value.unit}".strip() for value in values)
            yield Slot(pair.label, values[0].place, text)
        elif header and header.field == ANSWER:
            self.layout.structure += [value.place for value in values]
        else:
            yield from (Slot(pair.label, value.place, value.cell, value.unit) for value in values)

"""The orders in a letter or an e-mail: which of its sentences and labelled values make each item."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise

from configurator.model.fields import SIZE, without_end
from configurator.reading.layout.glossary import Header
from configurator.reading.layout.labelled import labelled_values
from configurator.reading.layout.regions import Label, Layout, LayoutItem, Note, Passage, Region, Slot, title_region
from configurator.reading.meaning.grammar import grammar_of, is_harmless
from configurator.reading.meaning.labels.glossary import CatalogGlossary
from configurator.reading.meaning.letters.furniture import is_a_disclaimer
from configurator.reading.meaning.letters.messages import Messages, find_messages
from configurator.reading.meaning.letters.plain_lists import is_a_plain_list, listed_items
from configurator.reading.meaning.lines.placeholders import placeholder
from configurator.reading.meaning.sentences.facts import EITHER_SIDE, Fact
from configurator.reading.meaning.sentences.figures import find_figures
from configurator.reading.meaning.sentences.reader import read_sentence, sentences_in
from configurator.reading.meaning.words import blanked

DUTY = frozenset({"inlet", "outlet", "flow"})
_PRODUCT = frozenset({"family", "code"})
_OF_ONE_ITEM = DUTY | _PRODUCT | {"tag"}  # where one of these comes again, another item starts
_UNSURE = "(unsure)"
_WRAPPED = 55  # characters, from which a line may have been broken by its margin


@dataclass
class Letter:
    """What a sheet's paragraphs are, beside its items."""

    messages: Messages = field(default_factory=Messages)
    nameplate: set[Note] = field(default_factory=set)  # the lines of an old regulator's plate
    numbers: dict[LayoutItem, str] = field(default_factory=dict)  # the "2" of "Item 2:"


@dataclass(eq=False)
class _Piece:
    """One sentence, or one labelled value."""

    note: Note
    fields: frozenset[str]
    slot: Slot | None = None
    tag: str = ""


@dataclass
class _Group:
    pieces: list[_Piece]
    marker: str = ""

    @property
    def fields(self) -> frozenset[str]:
        return frozenset().union(*(piece.fields for piece in self.pieces))

    @property
    def duty(self) -> frozenset[str]:
        return DUTY.intersection(without_end(name.partition(" ")[0]) for name in self.fields)

    @property
    def tags(self) -> set[str]:
        return {piece.tag for piece in self.pieces if piece.tag}

    @property
    def is_counted(self) -> bool:
        return bool(self.marker or self.fields & {"quantity", "tag"})

    @property
    def is_an_order(self) -> bool:
        names_product = bool(self.fields & _PRODUCT)
        is_specific = names_product or SIZE in self.fields or bool(self.duty and self.fields & {"quantity", "tag"})
        return len(self.duty) > 1 or (names_product and bool(self.duty)) or (self.is_counted and is_specific)

    def repeats(self, fields: frozenset[str]) -> bool:
        ours = [name for name in self.fields if without_end(name.partition(" ")[0]) in _OF_ONE_ITEM]
        return any(a in (b, without_end(b)) or without_end(a) == b for a in ours for b in fields)


def find_orders(glossary: CatalogGlossary, layout: Layout, has_tables: bool) -> tuple[Layout, Letter]:
    """The layout with its passages turned into items, labelled values that hold for all, and notes."""
    lines = [line for passage in layout.passages for line in passage.lines]
    if not lines:
        return layout, Letter()
    layout = replace(layout, regions=list(layout.regions), notes=list(layout.notes), structure=list(layout.structure))
    if not has_tables and is_a_plain_list(glossary, layout.passages):
        return _with_items(layout, listed_items(glossary, layout, lines)), Letter()
    letter = Letter(find_messages(glossary.catalog, layout.sheet, [line.places[0][0] for line in lines]))
    passed_over = letter.messages.passed_over
    layout.structure += [place for line in lines if line.places[0][0] in passed_over for place in line.places]
    by_age: dict[int, list[Passage]] = {}
    for passage in layout.passages:
        kept = [line for line in passage.lines if line.places[0][0] not in passed_over]
        for at, (age, own) in enumerate(groupby(kept, key=lambda line: letter.messages.age[line.places[0][0]])):
            by_age.setdefault(age, []).append(Passage(list(own), "" if at else passage.marker))
    items = []
    for passages in by_age.values():
        chunks = list(_chunks(glossary, layout, letter, _with_values_below(glossary, passages)))
        groups = list(filter(_is_an_extra, chunks)) if has_tables else _grouped(chunks, is_alone=len(by_age) == 1)
        taken = {piece for group in groups for piece in group.pieces}
        aside = [piece for chunk in chunks for piece in chunk.pieces if piece not in taken]
        layout.notes += [piece.note for piece in aside if not piece.slot]
        layout.regions += [title_region(layout.sheet, [piece.slot]) for piece in aside if piece.slot]
        for group in groups:
            items.append(item := _item(group))
            letter.numbers[item] = "".join(re.findall(r"\d+", group.marker)[:1])
    return _with_items(layout, sorted(items, key=lambda item: item.place)), letter


def _with_items(layout: Layout, items: list[LayoutItem]) -> Layout:
    if items:
        labels = list(dict.fromkeys(slot.label for item in items for slot in item.written))
        span = range(items[0].place[0], max(item.rows[-1] for item in items) + 1)
        layout.regions.append(Region("passage", layout.sheet, labels, items, span))
    return layout


def _chunks(glossary: CatalogGlossary, layout: Layout, letter: Letter, passages: Sequence[Passage]) -> Iterator[_Group]:
    """Each passage, cut where it gives a second item's tag, product or duty."""
    grammar, is_a_nameplate = grammar_of(glossary.catalog), False
    for passage in passages:
        chunk = _Group([], passage.marker)
        for piece in _pieces(glossary, layout, passage):
            text = piece.note.text
            quotes_a_plate = grammar.says(text, "nameplate") and not grammar.says(text, "obligation", "speech")
            is_of_the_plate = (is_a_nameplate and len(text) < 60) or (quotes_a_plate and bool(piece.fields))
            if is_of_the_plate:
                letter.nameplate.add(piece.note)
                piece = _Piece(piece.note, frozenset({_UNSURE}))
            is_a_nameplate = is_of_the_plate or (grammar.says(text, "nameplate") and text.endswith(":"))
            if chunk.repeats(piece.fields):
                # What came just before it, such as a quantity, may open the next item too.
                is_alike = len(chunk.pieces) > 1 and chunk.pieces[-1].fields == chunk.pieces[0].fields
                opening = [chunk.pieces.pop()] if piece.slot and is_alike else []
                yield chunk
                chunk = _Group(opening)
            chunk.pieces.append(piece)
        yield chunk
        is_a_nameplate = is_a_nameplate and bool(chunk.pieces) and chunk.pieces[-1].note not in letter.nameplate


def _pieces(glossary: CatalogGlossary, layout: Layout, passage: Passage) -> Iterator[_Piece]:
    catalog = glossary.catalog
    for line in _unwrapped(passage.lines):
        pairs, rest = labelled_values(line.text, glossary)
        if pairs and not rest and all(_is_one_value(glossary, *pair) for pair in pairs):
            for title, header, value in pairs:
                slot = Slot(Label(title, line.places[0], header, parts=(title,)), line.places[-1], value)
                yield _Piece(
                    Note(f"{title}: {value}", line.places), frozenset({_named(header.field, header.case)}), slot
                )
            continue
        is_small_print = False
        for text in sentences_in(catalog, line.text):
            facts = read_sentence(catalog, text).facts
            is_vague = not facts and grammar_of(catalog).topic_in(text) in (None, "reply", "terms")
            is_small_print = is_a_disclaimer(catalog, text) or (is_small_print and is_vague)
            if is_small_print:
                layout.structure += line.places
                continue
            fields = (_field_of(fact) for fact in facts if fact.field != "tag" or not fact.is_inferred or facts[1:])
            tag = next((str(fact.value) for fact in facts if fact.field == "tag"), "")
            yield _Piece(Note(text, line.places), frozenset(fields), tag=tag)


def _named(field: str, case: str) -> str:
    return f"{field} {case}".strip()


def _field_of(fact: Fact) -> str:
    """A fact that is not clear, or that describes an old regulator, makes no item by itself."""
    if fact.gives_way or not fact.is_clear or fact.field == EITHER_SIDE:
        return _UNSURE if fact.kind or fact.gives_way else f"({fact.field})"
    return _named(fact.field, fact.case)


def _with_values_below(glossary: CatalogGlossary, passages: Sequence[Passage]) -> Sequence[Passage]:
    """A web form's mail has each label on one line and its value on the next."""
    lines = [line for passage in passages for line in passage.lines]
    roles = [header.role if (header := glossary.header(line.text.rstrip(": "))) else "" for line in lines[:200]]
    labels = {at: role for at, (role, following) in enumerate(pairwise(roles)) if role and following != "figure"}
    if list(labels.values()).count("figure") < 2:
        return passages
    joined, at = [], 0
    while own := lines[at : at + (2 if at in labels else 1)]:
        text = ": ".join(line.text.rstrip(": ") for line in own)
        joined.append(Note(f"; {text}", tuple(place for line in own for place in line.places)))
        at += len(own)
    return [Passage(joined)]


def _unwrapped(lines: Sequence[Note]) -> Iterator[Note]:
    """Joins the lines of a sentence that the margin broke. Layout opens a bullet's line with a semicolon."""
    last, before = None, ""
    for line in lines:
        text = line.text.removeprefix("; ")
        is_long = len(before) > (25 if before.endswith(",") else _WRAPPED)
        is_open = is_long and not before.endswith((".", ":", "!", "?", ";"))
        starts_anew = line.text != text or (re.match(r"[^\W\d][^:,.]{0,40}: ", text) and not text[0].islower())
        if last and is_open and not starts_anew and (not text[:1].isupper() or ":" not in before):
            last = Note(f"{last.text} {text}", (*last.places, *line.places))
        else:
            yield from [last] if last else []
            last = Note(text, line.places)
        before = text
    yield from [last] if last else []


def _is_one_value(glossary: CatalogGlossary, title: str, header: Header, value: str) -> bool:
    """ "Inlet: 25 barg, outlet 4 barg" and "PS: item 1 is urgent" are sentences."""
    catalog, figures = glossary.catalog, find_figures(glossary.catalog, value)
    if header.role == "clerical" or header.field in ("notes", "description"):
        return False
    if header.is_ambiguous:
        is_short = len(figures) < 3 and "," not in value
        return is_short and header.field not in ("tag", "service") and glossary.fits(header, value)
    if header.role != "figure":
        return header.field in ("composition", *catalog.measured) or all(f.kind in ("", "percent") for f in figures)
    if len(figures) != 1 or figures[0].span.start >= 12:
        return bool(placeholder(catalog, value))
    rest = grammar_of(catalog).words(blanked(value, [figures[0].span]))
    strange = [word for word in rest if not is_harmless(word) and not word.means("pending")]
    is_a_figure = not strange if figures[0].kind else len(title) > 2 and len(strange) < 3
    return is_a_figure or bool(placeholder(catalog, value))


def _is_an_extra(chunk: _Group) -> bool:
    """Beside a table, only a whole order is another line."""
    is_labelled = any(piece.slot for piece in chunk.pieces) and "tag" not in chunk.fields
    is_specific = bool(chunk.fields & _PRODUCT) or len(chunk.duty) > 1
    return not is_labelled and (chunk.duty == DUTY or (chunk.is_counted and is_specific))


def _grouped(chunks: Sequence[_Group], is_alone: bool) -> list[_Group]:
    """The items that are ordered. What joins none holds for all."""
    neighbours = pairwise([_Group([]), *_joined(chunks)])
    orders = [each for before, each in neighbours if each.is_an_order or _is_next(before, each)]
    if len(orders) > 1:
        _drop_introduction(orders, chunks)
    if orders or not is_alone:
        return orders
    whole = _Group([piece for chunk in chunks for piece in chunk.pieces if piece.fields])
    return [whole] if whole.duty or whole.fields & {*_PRODUCT, _UNSURE, SIZE} else []


def _joined(chunks: Sequence[_Group]) -> list[_Group]:
    groups: list[_Group] = []
    items = [at for at, chunk in enumerate(chunks) if chunk.is_an_order or (chunk.marker and chunk.fields)]
    last_item = max(items, default=0)
    for at, chunk in enumerate(chunks):
        if _amends_an_item(chunk, groups):
            continue
        if groups and _completes(chunk, groups[-1], is_between_items=at < last_item):
            groups[-1].pieces += chunk.pieces
        elif _opens_an_item(chunk):
            groups.append(_Group(list(chunk.pieces), chunk.marker))
    return groups


def _amends_an_item(chunk: _Group, groups: Sequence[_Group]) -> bool:
    """As "P.S. For PCV-12, take 900 Nm³/h" does."""
    if not chunk.tags or chunk.duty == DUTY:
        return False
    return any(chunk.tags & group.tags and group.duty == DUTY for group in groups[-200:])


def _opens_an_item(chunk: _Group) -> bool:
    return bool(chunk.marker or chunk.duty or chunk.fields & {*_PRODUCT, "tag", "quantity"})


def _completes(chunk: _Group, last: _Group, is_between_items: bool) -> bool:
    """It gives what the item before it lacks."""
    if chunk.marker or not chunk.fields or last.repeats(chunk.fields):
        return False
    if not last.is_an_order:
        return True
    is_next_heading = "quantity" in chunk.fields and "quantity" in last.fields
    is_a_remark = is_between_items and len(chunk.pieces) < 3 and not _opens_an_item(chunk)
    return not is_next_heading and (bool(chunk.duty) or is_a_remark)


def _drop_introduction(orders: Sequence[_Group], chunks: Sequence[_Group]) -> None:
    """Above several items, "We need two regulators with slam shut" is about all of them."""
    first = next((chunk for chunk in chunks if orders[0].pieces[0] in chunk.pieces), None)
    if first and not first.duty and not first.marker and not first.fields & {*_PRODUCT, "tag"}:
        is_repeated = all(not group.pieces[0].slot and group.pieces[0].fields == first.fields for group in orders[1:])
        if not is_repeated and len(orders[0].pieces) > len(first.pieces):
            del orders[0].pieces[: len(first.pieces)]


def _is_next(before: _Group, group: _Group) -> bool:
    """ "2. Same again" asks for something, even where we cannot tell what."""
    if not before.is_an_order or not group.pieces:
        return False
    gap = group.pieces[0].note.places[0][0] - before.pieces[-1].note.places[-1][0]
    numbers = [re.search(r"\d+|\b[A-Za-z]\b", each.marker) for each in (before, group)]
    ranks = [int(number[0]) if number[0].isdigit() else ord(number[0]) for number in numbers if number]
    return gap < 3 and len(ranks) == 2 and ranks[1] == ranks[0] + 1


def _item(group: _Group) -> LayoutItem:
    places = sorted({place for piece in group.pieces for place in piece.note.places})
    notes = [piece.note for piece in group.pieces if not piece.slot]
    written = [piece.slot for piece in group.pieces if piece.slot]
    return LayoutItem(places[0], notes, sorted({row for row, _ in places}), written=written, spread=places)

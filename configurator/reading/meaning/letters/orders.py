"""Finds the orders in a letter or an e-mail: which of its sentences and labelled values make each item.

    Please quote for our Leeds site.            a note on all items
    1. PCV-1: inlet 4 bar, outlet 300 mbar.     item 1
       The flow is 500 Nm³/h.                   item 1, since it gives what that lacks
    2. PCV-2: inlet 7 bar, outlet 1 bar.        item 2, since a tag and an inlet come again

The text is cut into pieces, each a sentence or a labelled value. The pieces of a paragraph make a chunk, which ends
early where a tag, a product or a duty comes again. A chunk then joins the one before if it completes it.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise

from configurator.knowledge.catalog import Catalog
from configurator.model.fields import SIZE, without_end
from configurator.reading.layout.glossary import Header
from configurator.reading.layout.labelled import labelled_values
from configurator.reading.layout.regions import Label, Layout, LayoutItem, Note, Passage, Region, Slot, title_region
from configurator.reading.meaning.grammar import Grammar, grammar_of, is_harmless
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
_UNSURE = "(unsure)"  # stands for the field of a figure that is unclear, or is an old regulator's
_BULLET = "; "  # layout opens a bullet's line with this, and such a line never continues the one before
_WRAPPED = 55  # characters, from which a line may have been broken by its margin
_WRAPPED_AT_A_COMMA = 25
_LABEL = re.compile(r"[^\W\d][^:,.]{0,40}: ")  # "Outlet pressure: "
_LONGEST_PLATE_LINE = 60  # characters


@dataclass
class Letter:
    """What was learned about a sheet's paragraphs, apart from its items."""

    messages: Messages = field(default_factory=Messages)
    nameplate: set[Note] = field(default_factory=set)  # the lines of an old regulator's plate
    numbers: dict[LayoutItem, str] = field(default_factory=dict)  # the "2" of "Item 2:"


@dataclass(eq=False)
class _Piece:
    """One sentence, or one labelled value with its `slot`. Its `fields` have their case after them: "flow Winter"."""

    note: Note
    fields: frozenset[str]
    slot: Slot | None = None
    tag: str = ""


@dataclass
class _Group:
    """Pieces that may make one item."""

    pieces: list[_Piece]
    marker: str = ""  # the number or bullet that opens it

    @property
    def fields(self) -> frozenset[str]:
        return frozenset().union(*(piece.fields for piece in self.pieces))

    @property
    def duty(self) -> frozenset[str]:
        return DUTY.intersection(map(_plain_field, self.fields))

    @property
    def tags(self) -> set[str]:
        return {piece.tag for piece in self.pieces if piece.tag}

    @property
    def is_counted(self) -> bool:
        return bool(self.marker or self.fields & {"quantity", "tag"})

    @property
    def is_an_order(self) -> bool:
        """Tells whether it says enough for a line: two figures of a duty, a model with one, or "2 off DN50"."""
        names_product = bool(self.fields & _PRODUCT)
        is_specific = names_product or SIZE in self.fields or bool(self.duty and self.fields & {"quantity", "tag"})
        return len(self.duty) > 1 or (names_product and bool(self.duty)) or (self.is_counted and is_specific)

    def repeats(self, fields: frozenset[str]) -> bool:
        """Tells whether the fields give again what an item has only once. `inlet_max` repeats `inlet`."""
        given = [name for name in self.fields if _plain_field(name) in _OF_ONE_ITEM]
        return any(old == new or old == without_end(new) or without_end(old) == new for old in given for new in fields)


def _plain_field(name: str) -> str:
    """Drops the end and the case, so that "flow_max Winter" gives "flow"."""
    return without_end(name.partition(" ")[0])


def _row(line: Note) -> int:
    return line.places[0][0]


def find_orders(glossary: CatalogGlossary, layout: Layout, has_tables: bool) -> tuple[Layout, Letter]:
    """Returns a copy of the layout with its passages turned into items, values that hold for all, and notes."""
    lines = [line for passage in layout.passages for line in passage.lines]
    if not lines:
        return layout, Letter()
    layout = replace(layout, regions=list(layout.regions), notes=list(layout.notes), structure=list(layout.structure))
    if not has_tables and is_a_plain_list(glossary, layout.passages):
        return _with_items(layout, listed_items(glossary, layout, lines)), Letter()
    letter = Letter(find_messages(glossary.catalog, layout.sheet, list(map(_row, lines))))
    bodies = _bodies(layout, letter.messages)
    items = []
    for passages in bodies:
        chunks = list(_chunks(glossary, layout, letter, _with_values_below(glossary, passages)))
        orders = list(filter(_is_an_extra, chunks)) if has_tables else _orders(chunks, is_only_message=len(bodies) == 1)
        _keep_the_rest(layout, chunks, orders)
        for order in orders:
            item = _item(order)
            items.append(item)
            number = re.search(r"\d+", order.marker)
            letter.numbers[item] = number[0] if number else ""
    return _with_items(layout, sorted(items, key=lambda item: item.place)), letter


def _bodies(layout: Layout, messages: Messages) -> list[list[Passage]]:
    """Returns the passages of each message. Its header and signature go to the layout's structure instead."""
    passed_over = messages.passed_over
    by_age: dict[int, list[Passage]] = {}
    for passage in layout.passages:
        layout.structure += [place for line in passage.lines if _row(line) in passed_over for place in line.places]
        kept = [line for line in passage.lines if _row(line) not in passed_over]
        marker = passage.marker
        for age, lines in groupby(kept, key=lambda line: messages.age[_row(line)]):
            by_age.setdefault(age, []).append(Passage(list(lines), marker))
            marker = ""
    return list(by_age.values())


def _keep_the_rest(layout: Layout, chunks: Sequence[_Group], orders: Sequence[_Group]) -> None:
    """Adds the pieces that are in no order to the layout, where they hold for all the lines."""
    ordered = {piece for order in orders for piece in order.pieces}
    for piece in (piece for chunk in chunks for piece in chunk.pieces if piece not in ordered):
        if piece.slot:
            layout.regions.append(title_region(layout.sheet, [piece.slot]))
        else:
            layout.notes.append(piece.note)


def _with_items(layout: Layout, items: list[LayoutItem]) -> Layout:
    if items:
        labels = list(dict.fromkeys(slot.label for item in items for slot in item.written))
        span = range(items[0].place[0], max(item.rows[-1] for item in items) + 1)
        layout.regions.append(Region("passage", layout.sheet, labels, items, span))
    return layout


def _chunks(glossary: CatalogGlossary, layout: Layout, letter: Letter, passages: Sequence[Passage]) -> Iterator[_Group]:
    """Yields each passage, cut where it gives a second item's tag, product or duty."""
    grammar = grammar_of(glossary.catalog)
    in_a_nameplate = False  # after "The old nameplate reads:"
    for passage in passages:
        chunk = _Group([], passage.marker)
        for piece in _pieces(glossary, layout, passage):
            text = piece.note.text
            if _is_of_a_nameplate(grammar, piece, in_a_nameplate):
                letter.nameplate.add(piece.note)
                piece = _Piece(piece.note, frozenset({_UNSURE}))
                in_a_nameplate = True
            else:
                in_a_nameplate = grammar.says(text, "nameplate") and text.endswith(":")
            if chunk.repeats(piece.fields):
                # If the first item opened with "Qty: 2", then a "Qty: 1" just before this piece opens the next.
                opens_alike = len(chunk.pieces) > 1 and chunk.pieces[-1].fields == chunk.pieces[0].fields
                opening = [chunk.pieces.pop()] if piece.slot and opens_alike else []
                yield chunk
                chunk = _Group(opening)
            chunk.pieces.append(piece)
        yield chunk
        if not chunk.pieces or chunk.pieces[-1].note in letter.nameplate:
            in_a_nameplate = False  # the plate ends with its paragraph


def _is_of_a_nameplate(grammar: Grammar, piece: _Piece, in_a_nameplate: bool) -> bool:
    """Recognises "Nameplate: DN50, Pu max 19 bar" and the short lines after it, but not "The nameplate shall ..."."""
    text = piece.note.text
    if in_a_nameplate and len(text) < _LONGEST_PLATE_LINE:
        return True
    return bool(piece.fields) and grammar.says(text, "nameplate") and not grammar.says(text, "obligation", "speech")


def _pieces(glossary: CatalogGlossary, layout: Layout, passage: Passage) -> Iterator[_Piece]:
    for line in _unwrapped(passage.lines):
        pairs, rest = labelled_values(line.text, glossary)
        if pairs and not rest and all(_is_one_value(glossary, *pair) for pair in pairs):
            for title, header, value in pairs:
                slot = Slot(Label(title, line.places[0], header, parts=(title,)), line.places[-1], value)
                fields = frozenset({_with_case(header.field, header.case)})
                yield _Piece(Note(f"{title}: {value}", line.places), fields, slot)
        else:
            yield from _sentence_pieces(glossary.catalog, layout, line)


def _sentence_pieces(catalog: Catalog, layout: Layout, line: Note) -> Iterator[_Piece]:
    """Yields a piece for each sentence, but for a disclaimer and the vague sentences that follow it."""
    is_small_print = False
    for text in sentences_in(catalog, line.text):
        facts = read_sentence(catalog, text).facts
        is_vague = not facts and grammar_of(catalog).topic_in(text) in (None, "reply", "terms")
        is_small_print = is_a_disclaimer(catalog, text) or (is_small_print and is_vague)
        if is_small_print:
            layout.structure += line.places
            continue
        tag = next((str(fact.value) for fact in facts if fact.field == "tag"), "")
        # With nothing beside it, an "XY-12" may be the number of anything.
        is_a_lone_guess = len(facts) == 1 and facts[0].field == "tag" and facts[0].is_inferred
        fields = () if is_a_lone_guess else map(_field_of, facts)
        yield _Piece(Note(text, line.places), frozenset(fields), tag=tag)


def _with_case(field: str, case: str) -> str:
    return f"{field} {case}".strip()


def _field_of(fact: Fact) -> str:
    """Returns the fact's field. One that is unclear or is an old regulator's comes in brackets, and makes no item."""
    if fact.gives_way or not fact.is_clear or fact.field == EITHER_SIDE:
        return _UNSURE if fact.kind or fact.gives_way else f"({fact.field})"
    return _with_case(fact.field, fact.case)


def _with_values_below(glossary: CatalogGlossary, passages: Sequence[Passage]) -> Sequence[Passage]:
    """Rewrites a web form's mail, which has "Inlet pressure" on one line and "4 bar" on the next, as "label: value"."""
    lines = [line for passage in passages for line in passage.lines]
    headers = [glossary.header(line.text.rstrip(": ")) for line in lines[:200]]
    roles = [header.role if header else "" for header in headers]
    labels = {at: role for at, (role, following) in enumerate(pairwise(roles)) if role and following != "figure"}
    if list(labels.values()).count("figure") < 2:
        return passages
    joined = []
    at = 0
    while at < len(lines):
        entry = lines[at : at + 2] if at in labels else [lines[at]]
        text = ": ".join(line.text.rstrip(": ") for line in entry)
        joined.append(Note(f"{_BULLET}{text}", tuple(place for line in entry for place in line.places)))
        at += len(entry)
    return [Passage(joined)]


def _unwrapped(lines: Sequence[Note]) -> list[Note]:
    """Joins the lines of a sentence that the margin broke."""
    joined: list[Note] = []
    above = ""
    for line in lines:
        text = line.text.removeprefix(_BULLET)
        if joined and not line.text.startswith(_BULLET) and _continues(above, text):
            joined[-1] = Note(f"{joined[-1].text} {text}", (*joined[-1].places, *line.places))
        else:
            joined.append(Note(text, line.places))
        above = text
    return joined


def _continues(above: str, text: str) -> bool:
    is_long = len(above) > (_WRAPPED_AT_A_COMMA if above.endswith(",") else _WRAPPED)
    if not is_long or above.endswith((".", ":", "!", "?", ";")):
        return False
    opens_with_a_label = _LABEL.match(text) and not text[0].islower()
    follows_a_labelled_value = ":" in above and text[:1].isupper()
    return not opens_with_a_label and not follows_a_labelled_value


def _is_one_value(glossary: CatalogGlossary, title: str, header: Header, value: str) -> bool:
    """Tells "Inlet: 25 barg" from sentences such as "Inlet: 25 barg, outlet 4 barg" and "PS: item 1 is urgent"."""
    catalog = glossary.catalog
    if header.role == "clerical" or header.field in ("notes", "description"):
        return False
    figures = find_figures(catalog, value)
    if header.is_ambiguous:
        is_short = len(figures) < 3 and "," not in value
        return is_short and header.field not in ("tag", "service") and glossary.fits(header, value)
    if header.role == "figure":
        return _is_one_figure(catalog, title, value) or bool(placeholder(catalog, value))
    takes_figures = header.field in ("composition", *catalog.measured)
    return takes_figures or all(figure.kind in ("", "percent") for figure in figures)


def _is_one_figure(catalog: Catalog, title: str, value: str) -> bool:
    figures = find_figures(catalog, value)
    if len(figures) != 1 or figures[0].span.start >= 12:
        return False
    rest = grammar_of(catalog).words(blanked(value, [figures[0].span]))
    strange = [word for word in rest if not is_harmless(word) and not word.means("pending")]
    if figures[0].kind:
        return not strange
    # After a bare number, a word or two may be a unit that we do not know. A label as short as "PS" is too unsure.
    return len(title) > 2 and len(strange) < 3


def _is_an_extra(chunk: _Group) -> bool:
    """Tells whether a chunk beside a table is one more line. It must be a whole order, or it is a note on the table."""
    is_labelled = any(piece.slot for piece in chunk.pieces) and "tag" not in chunk.fields
    is_specific = bool(chunk.fields & _PRODUCT) or len(chunk.duty) > 1
    return not is_labelled and (chunk.duty == DUTY or (chunk.is_counted and is_specific))


def _orders(chunks: Sequence[_Group], is_only_message: bool) -> list[_Group]:
    """Returns the items that a message orders. If a lone message has none, all that it states may make one."""
    neighbours = pairwise([_Group([]), *_joined(chunks)])
    orders = [group for before, group in neighbours if group.is_an_order or _is_next(before, group)]
    if len(orders) > 1:
        _drop_introduction(orders, chunks)
    if orders or not is_only_message:
        return orders
    whole = _Group([piece for chunk in chunks for piece in chunk.pieces if piece.fields])
    return [whole] if whole.duty or whole.fields & {*_PRODUCT, _UNSURE, SIZE} else []


def _joined(chunks: Sequence[_Group]) -> list[_Group]:
    """Joins each chunk to the item that it completes. One that neither completes nor opens an item is left out."""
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
    """Tells whether the chunk changes an earlier item that is complete, as "P.S. For PCV-12, take 900 Nm³/h" does."""
    if not chunk.tags or chunk.duty == DUTY:
        return False
    return any(chunk.tags & group.tags and group.duty == DUTY for group in groups[-200:])


def _opens_an_item(chunk: _Group) -> bool:
    return bool(chunk.marker or chunk.duty or chunk.fields & {*_PRODUCT, "tag", "quantity"})


def _completes(chunk: _Group, last: _Group, is_between_items: bool) -> bool:
    """Tells whether the chunk gives what the item before it lacks. A remark after the last item is about them all."""
    if chunk.marker or not chunk.fields or last.repeats(chunk.fields):
        return False
    if not last.is_an_order:
        return True
    is_next_heading = "quantity" in chunk.fields and "quantity" in last.fields
    is_a_remark = is_between_items and len(chunk.pieces) < 3 and not _opens_an_item(chunk)
    return not is_next_heading and (bool(chunk.duty) or is_a_remark)


def _drop_introduction(orders: Sequence[_Group], chunks: Sequence[_Group]) -> None:
    """Takes an opening such as "We need two regulators with slam shut" off the first item, since it is about all."""
    opening = next((chunk for chunk in chunks if orders[0].pieces[0] in chunk.pieces), None)
    if opening is None or opening.duty or opening.marker or opening.fields & {*_PRODUCT, "tag"}:
        return
    all_open_so = all(not order.pieces[0].slot and order.pieces[0].fields == opening.fields for order in orders[1:])
    if not all_open_so and len(orders[0].pieces) > len(opening.pieces):
        del orders[0].pieces[: len(opening.pieces)]


def _is_next(before: _Group, group: _Group) -> bool:
    """Tells whether the group has the next number after an order. "2. Same again" asks for something, unread or not."""
    if not before.is_an_order or not group.pieces:
        return False
    last_row, _ = before.pieces[-1].note.places[-1]
    is_close = _row(group.pieces[0].note) - last_row < 3
    rank = _rank(before.marker)
    return is_close and rank is not None and _rank(group.marker) == rank + 1


def _rank(marker: str) -> int | None:
    """Returns a number that rises by one from "1." to "2.", and from "a)" to "b)"."""
    match = re.search(r"\d+|\b[A-Za-z]\b", marker)
    if match is None:
        return None
    return int(match[0]) if match[0].isdigit() else ord(match[0])


def _item(group: _Group) -> LayoutItem:
    places = sorted({place for piece in group.pieces for place in piece.note.places})
    notes = [piece.note for piece in group.pieces if not piece.slot]
    written = [piece.slot for piece in group.pieces if piece.slot]
    return LayoutItem(places[0], notes, sorted({row for row, _ in places}), written=written, spread=places)

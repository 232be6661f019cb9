"""Reads a text file that is only a list, with one regulator on each line. A line that starts with # is a comment.

A line is an order code, an order in words, or `name=value` pairs as on the command line.
"""

import shlex
from collections.abc import Iterator, Sequence

from configurator.errors import InputError
from configurator.ordering.codes import looks_like_code
from configurator.reading.formats.sheet import Place
from configurator.reading.layout.regions import Label, Layout, LayoutItem, Note, Passage, Slot
from configurator.reading.meaning.labels.glossary import CatalogGlossary
from configurator.reading.meaning.labels.spellings import plain_header
from configurator.reading.meaning.lines.fields import argument_fields, named_entry
from configurator.reading.meaning.sentences.reader import read_sentence

_SAMPLED_LINES = 20


def is_a_plain_list(glossary: CatalogGlossary, passages: Sequence[Passage]) -> bool:
    """Tells a list from a letter: over three fifths of its first lines are orders, and none has a duty in prose."""
    if any(passage.marker for passage in passages[:_SAMPLED_LINES]):
        return False
    texts = [line.text for passage in passages[:200] for line in passage.lines[:200] if not _is_a_comment(line)]
    if _has_a_header(glossary, texts):
        del texts[0]
    texts = texts[:_SAMPLED_LINES]
    orders = sum(_has_pairs(glossary, text) or (":" not in text and glossary.names_product(text)) for text in texts)
    facts = (fact for text in texts if "=" not in text for fact in read_sentence(glossary.catalog, text).facts)
    return 5 * orders > 3 * len(texts) and not any(fact.kind for fact in facts)


def _is_a_comment(line: Note) -> bool:
    return line.text.startswith("#")


def _has_a_header(glossary: CatalogGlossary, texts: Sequence[str]) -> bool:
    """Tells whether the first line, such as "Order code", only heads the others."""
    header = glossary.header(texts[0]) if texts[1:] else None
    return header is not None and header.field in ("code", "description", "family")


def _has_pairs(glossary: CatalogGlossary, text: str) -> bool:
    """Recognises "size=DN50 inlet[psig]=60", but not prose such as "P1=4 bar, P2=1 bar"."""
    names = [word.partition("=")[0] for word in text.split() if "=" in word]
    if not names or ", " in text or not all(name.isidentifier() or name.endswith("]") for name in names):
        return False
    return len(names) > 1 or names[0] == "code" or glossary.names_product(text)


def listed_items(glossary: CatalogGlossary, layout: Layout, lines: Sequence[Note]) -> list[LayoutItem]:
    """Returns an item for each line, and adds the comments to the layout's notes."""
    layout.notes += [line for line in lines if _is_a_comment(line)]
    lines = [line for line in lines if not _is_a_comment(line)]
    layout.structure += [place for line in lines for place in line.places]
    labels: dict[str, Label] = {}
    items = []
    if _has_a_header(glossary, [line.text for line in lines[:2]]):
        lines = lines[1:]
    for line in lines:
        place = line.places[0]
        slots = []
        for name, value in _fields(glossary, layout, line.text.removeprefix("; "), place):
            if name not in labels:
                entry = named_entry(glossary.catalog, name, None)
                labels[name] = Label(name, place, plain_header(glossary.catalog, entry.field, entry.unit))
            slots.append(Slot(labels[name], place, value))
        items.append(LayoutItem(place, rows=[place[0]], written=slots))
    return items


def _fields(glossary: CatalogGlossary, layout: Layout, text: str, place: Place) -> Iterator[tuple[str, str]]:
    if "=" not in text:
        yield "code" if looks_like_code(glossary.catalog, text) else "description", text
        return
    try:
        words = shlex.split(text)
    except ValueError:
        words = text.split()
    try:
        yield from argument_fields(glossary.catalog, words).items()
    except InputError as error:
        layout.sheet.faults[place[0]] = error.text

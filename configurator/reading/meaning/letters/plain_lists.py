"""A text with a code, an order in words or `name=value` pairs on each line, and nothing else."""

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


def is_a_plain_list(glossary: CatalogGlossary, passages: Sequence[Passage]) -> bool:
    texts = [line.text for passage in passages[:200] for line in passage.lines[:200] if not line.text.startswith("#")]
    texts = texts[1:21] if _is_a_header(glossary, texts) else texts[:20]
    if any(passage.marker for passage in passages[:20]):
        return False
    orders = sum(_has_pairs(glossary, text) or (":" not in text and glossary.names_product(text)) for text in texts)
    facts = (fact for text in texts if "=" not in text for fact in read_sentence(glossary.catalog, text).facts)
    return 5 * orders > 3 * len(texts) and not any(fact.kind for fact in facts)


def _is_a_header(glossary: CatalogGlossary, texts: Sequence[str]) -> bool:
    """The first of these lines heads the only column."""
    header = glossary.header(texts[0]) if texts[1:] else None
    return header is not None and header.field in ("code", "description", "family")


def _has_pairs(glossary: CatalogGlossary, text: str) -> bool:
    pairs = [word.partition("=") for word in text.split() if "=" in word]
    is_whole = len(pairs) > 1 or (len(pairs) == 1 and (pairs[0][0] == "code" or glossary.names_product(text)))
    return is_whole and all(name.isidentifier() or name.endswith("]") for name, _, _ in pairs) and ", " not in text


def listed_items(glossary: CatalogGlossary, layout: Layout, lines: Sequence[Note]) -> list[LayoutItem]:
    layout.notes += [line for line in lines if line.text.startswith("#")]
    lines = [line for line in lines if not line.text.startswith("#")]
    layout.structure += [place for line in lines for place in line.places]
    labels: dict[str, Label] = {}
    items = []
    for line in lines[1:] if _is_a_header(glossary, [line.text for line in lines[:2]]) else lines:
        place, slots = line.places[0], []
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

"""Which lines a thing that stands outside them speaks of."""

from collections import defaultdict
from collections.abc import Sequence

from configurator.reading.layout.regions import Note
from configurator.reading.meaning.sources import Page, Source


class Scopes:
    """It gives the indexes of lines. `tops` is the first row of each line, by its sheet."""

    def __init__(self, sources: Sequence[Source]) -> None:
        self.sources = sources
        self.tops: dict[Page, list[int]] = defaultdict(list)
        for part in (part for source in sources for part in source.parts):
            self.tops[part.page].append(part.item.place[0])
        for rows in self.tops.values():
            rows.sort()

    def of_page(self, page: Page | None) -> list[int]:
        """A sheet with no line of its own speaks of all."""
        is_own = page in self.tops
        return [at for at, source in enumerate(self.sources) if not is_own or any(p.page is page for p in source.parts)]

    def of_note(self, page: Page, note: Note) -> list[int]:
        """In a table that opens with a sub-heading, each sub-heading is about the lines up to the next."""
        row, scope = min(note.places, default=(-1, 0))[0], self.of_page(page)
        table = next((r for r in page.layout.regions if r.kind == "table" and r.items and row in r.span), None)
        if table is None or len(note.text.split()) > 8:
            return scope
        rows = sorted({note.places[0][0] for note in page.layout.notes if note.places[0][0] in table.span})
        firsts = [item.place[0] for item in table.items]
        header_row = max(label.place[0] for label in table.labels)
        if row <= header_row or not any(header_row < each < firsts[0] for each in rows):
            return scope
        start = min((first for first in firsts if first > row), default=row)
        end = next((each for each in rows if each > start), table.span.stop)
        return [at for at in scope if row < self.sources[at].parts[0].item.place[0] < end] or scope

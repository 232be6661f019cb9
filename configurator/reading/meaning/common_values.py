"""Labelled values outside the lines, which hold for each line that leaves them empty."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text
from configurator.model.address import Address
from configurator.model.fields import without_end
from configurator.model.finding import Finding, query
from configurator.model.line import Line
from configurator.reading.meaning.lines import Draft
from configurator.reading.meaning.lines_concerned import Scopes
from configurator.reading.meaning.mentions import Mention
from configurator.reading.meaning.requirements_met import is_met
from configurator.reading.meaning.sources import Page, Source
from configurator.reading.values.fluid import FLUID_FIELDS

_ONLY_IN_OWN_CELLS = {"ambient", "temperature", "design_temperature", "outlet_mop", "noise_limit", "safety_code"}


@dataclass(eq=False)
class Fact:
    """A labelled value outside the lines. `draft` is what it adds to a line, and `alone` how it reads by itself."""

    page: Page
    row: int
    text: str
    cells: tuple[Address, ...]
    field: str
    draft: Draft
    alone: Line
    is_taken: bool = False


class Facts:
    def __init__(self, catalog: Catalog, scopes: Scopes) -> None:
        self.catalog, self.scopes = catalog, scopes
        self.stated: list[Fact] = []

    def queries(self, lines: Sequence[Line]) -> Iterator[tuple[int, Finding]]:
        """Each with the index of its line."""
        for fact in self.stated:
            yield from self._overruled(fact, lines)

    def for_source(self, source: Source) -> list[Fact]:
        """Of each field, the nearest above the line. Failing that one below all lines, or on a sheet with none."""
        page, row = source.parts[0].page, source.parts[0].item.place[0]
        best: dict[str, list[tuple[tuple[int, int], Fact]]] = defaultdict(list)
        for fact in self.stated:
            if fact.page is page and (fact.row <= row or fact.row > self.scopes.tops[page][-1]):
                lines_between = abs(
                    bisect_left(self.scopes.tops[page], fact.row) - bisect_left(self.scopes.tops[page], row)
                )
                best[fact.field].append(((fact.row > row, lines_between), fact))
            elif fact.page not in self.scopes.tops:
                best[fact.field].append(((2, 0), fact))
        return [fact for ranked in best.values() for rank, fact in ranked if rank == min(r for r, _ in ranked)]

    def fill(self, draft: Draft, line: Line | None, facts: Sequence[Fact]) -> bool:
        """Adds the facts that the line leaves empty, and says whether there was one. With no line, that is all."""
        taken = _left_empty(draft, line, facts) if line and facts else facts
        for fact in taken:
            fact.is_taken = True
            draft.entries += fact.draft.entries
            draft.found += fact.draft.found
            for case, entries in fact.draft.cases.items():
                draft.cases.setdefault(case, []).extend(entries)
        return bool(taken)

    def _overruled(self, fact: Fact, lines: Sequence[Line]) -> Iterator[tuple[int, Finding]]:
        """A fact that every line contradicts is no default. Nor does one between the lines reach those above it."""
        stated = {
            **fact.alone.duty,
            **fact.alone.choices,
            **({"family": fact.alone.family} if fact.alone.family else {}),
        }
        mentions = [Mention("option", name, value) for name, value in fact.alone.choices.items()]

        def agrees(line: Line) -> bool:
            own = {**line.duty, "family": line.family}
            same = all(own.get(name) == value for name, value in stated.items() if name not in fact.alone.choices)
            return same and not fact.alone.unreadable and all(is_met(self.catalog, line, each) for each in mentions)

        text = Text("“{{ text }}” has not been applied. Please confirm what is required.", text=cited(fact.text))
        finding = replace(query("not-applied", text, (), fact.cells, shared=True), quoted=cited(fact.text))
        scope = self.scopes.of_page(fact.page)
        is_used = fact.is_taken or any(agrees(lines[at]) for at in scope)
        for at in scope if stated or fact.alone.unreadable else ():
            line = lines[at]
            is_silent = not any(without_end(name) == without_end(fact.field) for name in (*line.duty, *line.choices))
            is_passed_over = (
                is_silent and fact.field != "family" and fact not in self.for_source(self.scopes.sources[at])
            )
            if (not is_used or is_passed_over) and not agrees(line):
                yield at, finding


def all_left_empty(draft: Draft, facts: Sequence[Fact]) -> bool:
    """Whether that is plain before the line is read: they are figures that only their own cells can give."""
    fields = {without_end(fact.field) for fact in facts}
    if not fields or not fields <= _ONLY_IN_OWN_CELLS:
        return not fields
    own = {without_end(entry.field) for entries in (draft.entries, *draft.cases.values()) for entry in entries}
    own |= {without_end(name) for finding in draft.found for name in finding.fields}
    return own.isdisjoint(fields)


def _left_empty(draft: Draft, line: Line, facts: Sequence[Fact]) -> list[Fact]:
    said = {*line.choices, *line.duty, *(["family"] if line.family else []), *line.stated_by}
    said |= {
        name for finding in line.findings if finding.rule in ("unreadable", "left-open") for name in finding.fields
    }
    said |= {entry.field for entry in draft.entries if entry.field in ("tag", "quantity", "service")}
    is_other_fluid = any(
        f.field == "medium" and line.duty.get("medium") not in (None, f.alone.duty.get("medium")) for f in facts
    )
    return [
        fact
        for fact in facts
        if said.isdisjoint({fact.field, f"{fact.field}_min", f"{fact.field}_max"})
        and not (fact.field in FLUID_FIELDS and is_other_fluid)
    ]

"""Queries about the titles, notes and sentences that stand outside the lines."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.model.fields import without_end
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.reading.layout.regions import Note
from configurator.reading.meaning.lines_concerned import Scopes
from configurator.reading.meaning.located_words import words_of
from configurator.reading.meaning.mentions import Mention, Register, Sentence
from configurator.reading.meaning.prose import sentences_of
from configurator.reading.meaning.remarks import not_applied
from configurator.reading.meaning.requirements_met import is_met
from configurator.reading.meaning.sources import Page
from configurator.reading.values.phrases import lineage


class Remark(NamedTuple):
    page: Page
    note: Note
    register: Register = "letter"


class Asides:
    def __init__(self, catalog: Catalog, scopes: Scopes) -> None:
        self.catalog, self.scopes = catalog, scopes

    def queries(self, remark: Remark, lines: Sequence[Line]) -> Iterator[tuple[int, Finding]]:
        """One for each line that does not meet the remark, with the line's index."""
        page, note, register = remark
        if "footnotes" in vars(page) and note.places in page.footnotes.cited:
            return
        cells, scope = tuple(map(page.ledger.address, note.places)), self.scopes.of_note(page, note)
        by_line: dict[int, list[tuple[Sentence, list[Mention]]]] = defaultdict(list)
        for sentence in sentences_of(self.catalog, note.text, register):
            named = [at for at in scope if _is_named(lines[at].tag, sentence)]
            asked = [m for m in sentence.mentions if self._is_about_these(m, [lines[at] for at in named or scope])]
            unmet = {at: [m for m in asked if not is_met(self.catalog, lines[at], m)] for at in named or scope}
            for mention in sentence.mentions if not sentence.insists and not named else ():
                self._excuse(mention, unmet, lines)
            for at, mentions in unmet.items():
                by_line[at] += [(sentence, mentions)] if mentions else []
        made: dict[object, Finding] = {}
        for at, unmet_sentences in by_line.items():
            if unmet_sentences:
                alike = tuple((sentence.text, *mentions) for sentence, mentions in unmet_sentences)
                if alike not in made:
                    made[alike] = replace(not_applied("not-applied", unmet_sentences, cells), shared=True)
                yield at, made[alike]

    @staticmethod
    def _is_about_these(mention: Mention, lines: Sequence[Line]) -> bool:
        """Not a document's number that looks like a tag, nor a count of all the lines together."""
        if mention.kind == "tag":
            letters = re.sub(r"[^A-Z]", "", mention.value)[:3]
            return any(letters == re.sub(r"[^A-Z]", "", line.tag or "")[:3] for line in lines)
        return mention.kind != "quantity" or int(mention.value) not in (
            len(lines),
            sum(line.quantity for line in lines),
        )

    def _excuse(self, mention: Mention, unmet: dict[int, list[Mention]], lines: Sequence[Line]) -> None:
        """A heading such as "Steam valves" is not about lines that name another fluid, if it can be about others."""
        options = self.catalog.spec.options
        is_protection = mention.name in options and options[lineage(self.catalog, mention.name)[-1]].protective
        if is_protection or mention.kind in ("requirement", "tag", "quantity"):
            return
        name = "medium" if mention.kind == "medium" else mention.name

        def has_own(line: Line) -> bool:
            given = (*line.duty, *line.choices, *(["family"] if line.family else []))
            return not name or any(without_end(each) == without_end(name) for each in given)

        if any(mention not in mentions or not has_own(lines[at]) for at, mentions in unmet.items()):
            for at, mentions in unmet.items():
                if mention in mentions and has_own(lines[at]):
                    mentions.remove(mention)


def _is_named(tag: str | None, sentence: Sentence) -> bool:
    return bool(tag and len(tag) > 2 and not tag.isdigit() and f" {' '.join(words_of(tag))} " in sentence.words)

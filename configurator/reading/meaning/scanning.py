"""A sentence while it is searched for mentions, and which of its words are denied."""

import re

from configurator.knowledge.catalog import Catalog
from configurator.reading.meaning.located_words import Span, aligned, blanked, phrases, words_of
from configurator.reading.meaning.mentions import Register
from configurator.reading.values.vocabulary import vocabulary_of

_PIPE_NUMBER = re.compile(r"""[\d/½¼¾ ]+["”]-[A-Z]{1,4}-\S+""")


class Scan:
    """`plain` is the sentence less its harmless phrases, and `rest` is that less what was recognised so far."""

    def __init__(self, catalog: Catalog, text: str, register: Register) -> None:
        self.catalog, self.text, self.register = catalog, text, register
        self.vocabulary = vocabulary_of(catalog)
        self.words = self.vocabulary.words
        self.rest = blanked(text, [Span(*match.span()) for match in _PIPE_NUMBER.finditer(text)], "§")
        self.rest = blanked(self.rest, self.spans("harmless"), "§")
        self.plain = self.rest
        self.obliges = bool(self.spans("obligation"))
        self.is_commercial = bool(self.spans("commercial"))
        self.is_loose = register in ("service", "name") and not self.obliges and not self.spans("with")

    def spans(self, kind: str) -> list[Span]:
        return [span for span, _ in phrases(self.rest, self.words[kind])]

    def take(self, span: Span) -> None:
        self.rest = blanked(self.rest, [span])

    def is_denied(self, span: Span) -> bool:
        """Straight before it, or as the last words of its clause. Two denials in a sentence deny nothing."""
        folded = aligned(self.plain)
        found = (denial for denial, _ in phrases(self.plain, self.words["denial"]))
        denials = [denial for denial in found if not re.match(r"[.°]? ?\d", folded[denial.end :])]  # not "No. 2"
        for denial in denials:
            if self._leads(denial, span) if denial.end <= span.start else self._follows(denial, span):
                return not any(self._cancels(other, denial) for other in denials)
        return False

    def _leads(self, denial: Span, span: Span) -> bool:
        between = self.rest[denial.end : span.start]
        return "," not in between and all(self._is_small(word) for word in words_of(between))

    def _follows(self, denial: Span, span: Span) -> bool:
        between = self.plain[span.end : denial.start]
        ends_the_clause = re.match(r"\s*(?:[,;.)]|$)", self.plain[denial.end :]) is not None
        return ends_the_clause and (not re.search(r"\w|,", between) or words_of(between) == ["is"])

    def _cancels(self, earlier: Span, denial: Span) -> bool:
        clause = re.split("[,;]", self.plain[: denial.start])[-1]
        is_in_the_clause = denial.start - len(clause) <= earlier.start < denial.start
        return is_in_the_clause and not re.search(
            r"\b(?:and|or|et|ni)\b", aligned(self.plain)[earlier.end : denial.start]
        )

    def _is_small(self, word: str) -> bool:
        return word in self.words["nor"] or word in self.words["small_words"] or word in ("a", "an", "any")

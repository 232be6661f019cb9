"""An order in a sentence, such as "2 off Terval/AP DN80 with slam shut, inlet 25-60 barg, 12000 Sm3/h"."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from configurator.knowledge.catalog import Catalog
from configurator.ordering.codes import looks_like_code
from configurator.ordering.typed_numbers import find_part_numbers
from configurator.reading.meaning.counts import find_counts
from configurator.reading.meaning.figures import find_figures
from configurator.reading.meaning.headers import headers_of
from configurator.reading.meaning.located_words import Span, aligned, blanked, phrases, terms_of, words_of
from configurator.reading.meaning.mentions import TAG, is_a_name
from configurator.reading.meaning.order_figures import take_figures
from configurator.reading.meaning.order_options import take_options
from configurator.reading.meaning.order_text import CLAUSE, Order, OrderText
from configurator.reading.meaning.statements import EXTERNAL, find_statements
from configurator.reading.meaning.streams import STREAM_FIELDS
from configurator.reading.values.arrangements import arrangements_of
from configurator.reading.values.media import fluid_names
from configurator.reading.values.words import key

LONGEST_ORDER = 4000


@lru_cache(maxsize=1024)
def read_order(catalog: Catalog, text: str) -> Order:
    """The result is shared, and must not be changed."""
    return _OrderReader(catalog, text).read() if len(text) <= LONGEST_ORDER else Order(rest=[text])


class _OrderReader(OrderText):
    def read(self) -> Order:
        self._take_names()
        self._take_statements()
        take_figures(self)
        self._take_quantity()
        self._take_medium()
        described = list(take_options(self))
        if described:
            self.order.fields.append(("description", ", ".join(described), ""))
        for clause in CLAUSE.finditer(self.text):
            span = Span(*clause.span())
            unknown = [t.text for t in terms_of(self.catalog, self.left[slice(*span)]) if not self.is_harmless(t)]
            if unknown:
                self.order.rest.append(clause[0].strip())
                if self._is_in_doubt(span, unknown) or self._qualifies_a_figure(span):
                    self.order.doubts.append(clause[0].strip())
        return self.order

    def _is_in_doubt(self, clause: Span, unknown: Sequence[str]) -> bool:
        left = self.left[slice(*clause)]
        has_number = any(b[0].isdigit() and a not in self.words["clerical"] for a, b in pairwise(["", *unknown]))
        if left == self.text[slice(*clause)]:  # nothing was taken from it
            return has_number and len(unknown) < 3
        is_turned = any(word in self.words["doubt"] for word in map(key, re.findall(r"[\w']+", aligned(left))))
        return is_turned or has_number or "?" in left

    def _qualifies_a_figure(self, clause: Span) -> bool:
        """An unknown word straight after a figure, as in "9000 Sm3/h now"."""
        tails = (self.left[end : clause.end] for end in self.figure_ends if clause.start < end < clause.end)
        following = (
            term for tail in tails if re.match(r" ?[^\W\d]", tail) for term in terms_of(self.catalog, tail)[:1]
        )
        return any(term.meaning is None and not self.is_harmless(term) for term in following)

    def _take_names(self) -> None:
        for start, end in find_part_numbers(self.catalog, self.text):
            self.take("code", self.text[start:end], Span(self._label_before(start), end))
        for match in re.finditer(r"[A-Z0-9.]+(?:-[A-Z0-9.]+){2,}", self.left):
            if looks_like_code(self.catalog, code := match[0].rstrip(".")):
                self.take("code", code, Span(*match.span()))
        for match in TAG.finditer(self.left):
            label = headers_of(self.catalog).read(" ".join(words_of(self.text[: match.start()])[-1:]))
            is_labelled = bool(label and label.field == "tag" and not label.weak)
            is_known = all(term.meaning for term in terms_of(self.catalog, match[0])[:1])
            is_figure = self.left[match.end() :].startswith((".", ",")) and self.left[match.end() + 1 :][:1].isdigit()
            with_its_tail = match[0] + self.left[match.end() : match.end() + 8]
            may_be_a_tag = "-" in match[0] and not is_known and not is_figure
            if is_labelled or (may_be_a_tag and not find_figures(self.catalog, with_its_tail)):
                self.take("tag", match[0], Span(*match.span()))

    def _label_before(self, start: int) -> int:
        """Where words such as "P/N" or "part no." begin, if they stand before it."""
        for word in list(re.finditer(r"[^\s,;(]+", self.left[:start]))[-3:]:
            words = self.left[word.start() : start].rstrip(" :=#")
            header = None if re.search(r"[\d,;]", words) else headers_of(self.catalog).read(words)
            if header and header.field == "code":
                return word.start()
        return start

    def _take_statements(self) -> None:
        """One that is not clear is left for the remarks, but none of its numbers is a quantity."""
        by_others = 0
        for span, fields in find_statements(self.catalog, self.left):
            typed = self.text[slice(*span)]
            is_arranged = not fields or not fields.keys().isdisjoint(STREAM_FIELDS)
            arrangement = arrangements_of(self.catalog).whole(typed) if is_arranged else None
            if not self.is_bare(span, beside=("streams", "arranged")) or (is_arranged and arrangement is None):
                self.unclear.append(span)
            elif arrangement:
                is_a_quantity = arrangement.spares or arrangement.doubt == "count"
                self.take("quantity" if is_a_quantity else "streams", typed, span)
            else:
                by_others += int(fields.get(EXTERNAL, 0))
                for name in (name for name in fields if name != EXTERNAL):
                    self.take(name, fields[name], span)
        if by_others:
            self.order.fields.append((EXTERNAL, str(by_others), ""))
        if not self.order.names.isdisjoint(STREAM_FIELDS):
            for kind in ("streams", "arranged"):
                self.left = blanked(self.left, [span for span, _ in phrases(self.left, self.words[kind])])

    def _take_quantity(self) -> None:
        for span, number, _ in list(find_counts(self.catalog, self.left_clear())):
            self.take("quantity", str(number), span)

    def _take_medium(self) -> None:
        media = fluid_names(self.catalog)
        plain = blanked(self.left, [span for span, _ in phrases(self.left, self.words["harmless"])])
        known = phrases(plain, media, accept=is_a_name)
        named = [(span, word) for span, word in known if word not in self.words["everyday"] and self.is_bare(span)]
        if len({media[word] or word for _, word in named}) == 1:
            for span, _ in named:
                self.take("medium", self.text[slice(*span)], span)

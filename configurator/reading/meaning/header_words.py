"""The words of a header, and those of them that name an end of a range, a case or a unit."""

import re

from configurator.knowledge.catalog import Catalog
from configurator.reading.values.unit_names import unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key

LONGEST_HEADER = 120


class HeaderWords:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog, self.vocabulary = catalog, vocabulary_of(catalog)
        self.words = self.vocabulary.words
        self.spelled: dict[str, str] = {}  # the fields, by the `key` of each spelling
        self._ends = self.words["min"] | self.words["normal"] | self.words["max"]

    def bag(self, text: str) -> tuple[str, ...]:
        """The same whatever the order of the words."""
        return tuple(sorted(self.words_in(text)))

    def words_in(self, text: str) -> list[str]:
        words = re.findall(r"[^\W_]+", fold(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text)))
        return [word for word in words if word not in self.words["small_words"]]

    def is_any(self, word: str, *kinds: str) -> bool:
        return any(word in self.words[kind] for kind in kinds)

    def end_of(self, text: str) -> str:
        """`min`, `normal` or `max` for a case of that name, such as "Max. flow". Otherwise empty."""
        words = [word for word in self.words_in(text[:40]) if word not in self.words["case"]]
        words = [word for word in words if self.spelled.get(word) != "flow"]
        return next((end for end in ("min", "normal", "max") if len(words) == 1 and words[0] in self.words[end]), "")

    def is_end(self, text: str) -> bool:
        return key(text) in self._ends

    def is_case(self, text: str) -> bool:
        if len(text) > 40:
            return False
        if numbered := re.fullmatch(r"(\D+?)\s*(?:n[o°]\.? ?|#)?(?:\d{1,2}|\b[A-F])(?:\W.*)?", text):
            return key(numbered[1]) in self.words["case"]
        words = [word for word in self.words_in(text) if word not in self.words["case"]]
        named = [word for word in words if not self.is_end(word)]
        return bool(self.end_of(text)) or key(" ".join(named)) in self.words["case_names"]

    def unit_in(self, text: str) -> str:
        """The unit that ends a header whose name we do not know. In "Station 300 mbar" it is the figure's."""
        if re.search(r"\s[\d.,]+\s", f" {text[:LONGEST_HEADER]}"):
            return ""
        starts = (match.end() for match in re.finditer(r"[\s_,:]+|(?=[(\[°])", text[:LONGEST_HEADER]))
        symbols = (unit_symbol(self.catalog, text[start:]) for start in starts if len(text) - start > 1)
        return next(filter(None, symbols), "")

"""Answers layout's questions about words from the catalog: is this cell a header, a unit, or a value of that column?"""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.fields import SELLER_FIELDS
from configurator.ordering.codes import looks_like_code
from configurator.ordering.typed_numbers import find_part_numbers, whole_matches
from configurator.reading.layout.glossary import IGNORED, Header
from configurator.reading.layout.grid import is_wordy
from configurator.reading.meaning.labels.evidence import evidence_of
from configurator.reading.meaning.labels.matcher import matcher_of
from configurator.reading.meaning.labels.spellings import plain_header, spellings_of
from configurator.reading.meaning.lines.fields import named_entry
from configurator.reading.meaning.lines.placeholders import placeholder, ticked
from configurator.reading.meaning.lines.streams import LOOSELY_HEADED, is_foreign
from configurator.reading.meaning.sentences.figures import find_figures
from configurator.reading.meaning.words import terms_of, words_of
from configurator.reading.values.cells import Broken, Cell, Entry, text_of
from configurator.reading.values.duty import yes_or_no
from configurator.reading.values.media import fluid_names, named_medium
from configurator.reading.values.own_fields import own_unit, own_word
from configurator.reading.values.phrases import chosen_values, names_family
from configurator.reading.values.unit_names import field_unit
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key

IGNORE = "ignore"


class CatalogGlossary:
    """Implements `layout.glossary.Glossary`.

    `mapping` holds the user's `--map` choices, which overrule the matcher. It gives for a header a field, perhaps with
    a unit, or `ignore`.
    """

    has_forms = True

    def __init__(self, catalog: Catalog, mapping: Mapping[str, str] | None = None) -> None:
        self.catalog = catalog
        self.mapping = mapping or {}
        self.used: set[str] = set()  # the titles of `mapping` that were met in the file
        self._mapped: dict[str, tuple[str, Header]] = {}  # each title as typed and its header, by the folded title
        for title, target in self.mapping.items():
            entry = None if target == IGNORE else named_entry(catalog, target, None)
            header = plain_header(catalog, entry.field, entry.unit) if entry else Header(IGNORED)
            self._mapped[fold(title)] = (title, header)
        self.header = lru_cache(maxsize=4096)(self._header)
        self.names_product = lru_cache(maxsize=4096)(self._names_product)

    def is_assigned(self, title: str) -> bool:
        return bool(self._mapped) and fold(title) in self._mapped

    def check_mappings_used(self) -> None:
        for title in self.mapping.keys() - self.used:
            raise InputError(Text("No column is headed “{{ name }}”.", name=title))

    def _header(self, *parts: str) -> Header | None:
        for text in (" ".join(parts), *parts[-1:]):
            if self.is_assigned(text):
                title, header = self._mapped[fold(text)]
                self.used.add(title)
                return header._replace(unit=header.unit or matcher_of(self.catalog).split_unit(text)[1])
        if len(parts) == 1 and (parts[0] in self.catalog.labels or parts[0] in SELLER_FIELDS):
            return plain_header(self.catalog, parts[0])  # spares a plain file the loading of the vocabulary
        if not parts or not parts[-1] or (len(parts) == 1 and not is_wordy(parts[0])):
            return None
        matched = matcher_of(self.catalog).read(*parts)
        return None if matched and self._is_a_value(parts[-1]) else matched

    def _is_a_value(self, text: str) -> bool:
        """Tells a value with a header's words, such as "Fuel gas", "With slam shut" or "Inlet 4 bar", from a header."""
        if spellings_of(self.catalog).header(text):
            return False
        if key(text) in fluid_names(self.catalog) or self.is_word("with", text.partition(" ")[0]):
            return True
        if self._has_a_figure(text):
            return True
        meanings = [term.meaning for term in terms_of(self.catalog, text) if term.meaning and len(term.text) > 3]
        has_an_options_value = any(meaning.values and not meaning.names for meaning in meanings)
        return has_an_options_value and "(" not in text  # a header may list its choices in brackets

    def _has_a_figure(self, text: str) -> bool:
        """Finds "Inlet 4 bar" and "Class 150", but not the numbering of "12 Inlet pressure"."""
        words = evidence_of(self.catalog).words(matcher_of(self.catalog).split_unit(text)[0])
        has_a_number = any(not word.concepts and word.text.isdecimal() and len(word.text) > 1 for word in words)
        has_a_unit = any(figure.kind not in ("", "percent") for figure in find_figures(self.catalog, text))
        return has_a_unit or (has_a_number and text[0].isalpha())

    def count_headers(self, texts: Sequence[str]) -> int:
        """Counts the headers in a row. A row that also names one of our products is data, and has none."""
        headers = [self.header(text.rstrip(": ")) for text in texts]
        count = sum(header is not None and (header.role != "clerical" or len(texts) > 3) for header in headers)
        unknown = (text for text, header in zip(texts, headers, strict=True) if text and not header)
        return 0 if count and len(texts) > 1 and any(map(self.names_product, unknown)) else count

    def is_word(self, kind: str, text: str) -> bool:
        return len(text) < 60 and vocabulary_of(self.catalog).is_word(kind, text)

    def is_unit(self, text: str) -> bool:
        if len(text) >= 30 or text == "#":
            return False
        declared = self.catalog.spec.fields.values()
        return bool(field_unit(self.catalog, text, is_flow=False)) or any(own_unit(field, text) for field in declared)

    def is_case(self, text: str) -> bool:
        return spellings_of(self.catalog).is_case(text)

    def is_end(self, text: str) -> bool:
        return len(text) < 20 and spellings_of(self.catalog).is_end(text)

    def _names_product(self, text: str) -> bool:
        if any(find_part_numbers(self.catalog, text)) or whole_matches(self.catalog, text):
            return True
        prefixes = tuple(f"{family.spec.code.prefix}-" for family in self.catalog.families.values())
        words = (word for word in (text, *text.split()[:12]) if word.upper().startswith(prefixes))
        return any(looks_like_code(self.catalog, word) for word in words) or names_family(self.catalog, text)

    def fits(self, header: Header, cell: Cell) -> bool:
        """Tells whether the cell looks like a value for that header. "TBA" and a ditto fit any."""
        text = ticked(text_of(cell))
        if isinstance(cell, Broken) or text in self.catalog.canonical_words:
            return header.role != "figure" or not text[:1].isalpha()
        if header.role == "figure" and (not isinstance(cell, str) or self._opens_with_a_figure(text)):
            return True
        if placeholder(self.catalog, text) or self.is_word("ditto", text):
            return True
        return self._words_fit(header, text)

    def _words_fit(self, header: Header, text: str) -> bool:
        catalog, field = self.catalog, header.field
        if field in ("family", "code"):
            return self.names_product(text)
        if field == "description":
            return len(text) > 3 and (self.names_product(text) or not self.header(text))
        if field == "medium":
            return key(text) in fluid_names(catalog) or named_medium(catalog, text) is not None
        is_loosely_headed = field in LOOSELY_HEADED and field in catalog.duty_fields
        if is_loosely_headed and not is_foreign(catalog, Entry(field, text, is_loose=True)):
            return True
        if field in catalog.spec.fields and own_word(catalog, field, text):
            return True
        if header.role != "choice":
            return False
        is_option = field in catalog.spec.options and chosen_values(catalog, text, None, field) is not None
        return is_option or yes_or_no(catalog, text) is not None or text[:1].isdigit()

    def _opens_with_a_figure(self, text: str) -> bool:
        """Allows a word or two before the figure, as in "approx. 4 bar"."""
        figures = find_figures(self.catalog, text) if len(text) < 80 else ()
        return bool(figures) and len(words_of(text[: figures[0].span.start])) <= 2

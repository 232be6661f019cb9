"""The labels that are known word for word: our own names, the catalog's spellings, and clerical ones."""

import re
from functools import lru_cache

from configurator.errors import CatalogError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.loading.files import locate
from configurator.language.text import Text
from configurator.model.fields import DUTY_FIELDS, SELLER_FIELDS, without_end
from configurator.model.line import CASE_FIELDS
from configurator.model.requirement import REQUIREMENTS
from configurator.model.station_link import STATION_LINK
from configurator.reading.layout.glossary import ANSWER, CASE, EQUIPMENT, STATUS, UNIT, Header, Role
from configurator.reading.values.kinds import kinds_of
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key

QUERIES = "queries"
SOME_LIMIT = "(limit)"  # the highest operating pressure of a system, on a side that the label does not say
# The columns that a checked workbook adds. They are passed over when it is read again.
ANSWER_HEADERS = (Text("Verdict"), Text("Checked code"), Text("Findings"), Text("Suggested fix"))
CHANGES_HEADER = Text("Accepted changes")  # one more, where there are any
CASE_QUANTITIES = tuple(dict.fromkeys(map(without_end, CASE_FIELDS)))
ENDS = ("min", "normal", "max")
_IDENTITY = ("tag", "quantity", "discount", "service", "notes", QUERIES, REQUIREMENTS, STATION_LINK)
_COUNTS = [name for name, field in DUTY_FIELDS.items() if field.counts]  # they take words, and no unit
_LONGEST_CASE = 40  # characters
# "Case 2", "Case no. 2", "Case B (winter)". The group is the word before the number.
_NUMBERED_CASE = re.compile(r"(\D+?)\s*(?:n[o°]\.? ?|#)?(?:\d{1,2}|\b[A-F])(?:\W.*)?")
_CLERICAL_FIELDS = {"case": CASE, "status": STATUS, "equipment_type": EQUIPMENT, "unit": UNIT}


def plain_header(catalog: Catalog, field: str, unit: str = "") -> Header:
    role: Role = "choice"
    if field in _IDENTITY or (field in SELLER_FIELDS and field not in catalog.spec.options):
        role = "identity"
    elif figure_kind(catalog, field):
        role = "figure"
    return Header(field, role, unit)


def is_our_name(catalog: Catalog, title: str) -> bool:
    """Tells whether the title is a field's own name, such as `inlet_max`. The values under one are read strictly."""
    return title in catalog.labels or title in (*SELLER_FIELDS, *_IDENTITY)


def figure_kind(catalog: Catalog, field: str) -> str | None:
    """Returns the kind of unit that the field takes, or None if it is no figure."""
    if field == SOME_LIMIT:
        return "pressure"
    return None if field in catalog.spec.options or field in _COUNTS else kinds_of(catalog).numeric.get(field)


def spaced(label: str) -> str:
    """Puts spaces between the words of a database's column name.

    >>> spaced("maxFlow_Sm3h"), spaced("Inlet kPag")
    ('max Flow Sm3h', 'Inlet kPag')
    """
    return re.sub(r"(?<=[a-z]{3})(?=[A-Z])|(?<=[a-z]{2})(?=[A-Z][a-z])|_", " ", label)


class Spellings:
    """Looks up whole labels. Where two fields share a spelling, the one that was added later has it."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.vocabulary = vocabulary_of(catalog)
        self.words = self.vocabulary.words
        self.fields: dict[str, str] = {}  # by the `key` of each spelling
        self._headers: dict[tuple[str, ...], Header] = {}  # by the `bag` of each spelling
        self._add_clerical_and_ambiguous()
        self._add_fields()
        for label in (*ANSWER_HEADERS, CHANGES_HEADER):
            self._add(Header(ANSWER), self.vocabulary.in_all_languages(label.wording))
        self._headers.setdefault((QUERIES,), plain_header(catalog, QUERIES))
        for field in catalog.spec.fields:
            self._add_declared(field)

    def _add(self, header: Header, spellings: list[str]) -> None:
        self._headers |= {bag: header for spelling in spellings if (bag := self.bag(spelling))}

    def _add_clerical_and_ambiguous(self) -> None:
        for kind, field in _CLERICAL_FIELDS.items():
            self._add(Header(field), self.vocabulary.section("words")[kind])
        for field, spellings in self.vocabulary.section("weak_headers").items():
            if field not in self.catalog.spec.options or field not in DUTY_FIELDS:
                self._add(plain_header(self.catalog, field)._replace(is_ambiguous=True), spellings)

    def _add_fields(self) -> None:
        """Adds the built-in fields and then the catalog's options, so an option keeps a name that a field has too."""
        for field in (name for name in self.catalog.labels if name not in self.catalog.spec.fields):
            self._add(plain_header(self.catalog, field), self.of(field))
            self.fields |= dict.fromkeys(map(key, self.of(field)), field)
        for span in self.catalog.span_fields:
            for spelling, end in ((spelling, end) for spelling in self.of(span) for end in ("min", "max")):
                self.fields |= dict.fromkeys((key(f"{spelling} {end}"), key(f"{end} {spelling}")), f"{span}_{end}")

    def _add_declared(self, field: str) -> None:
        """Adds a field that the catalog declares. It may not take the header of another, which would go unchecked."""
        for spelling in self.of(field):
            other = self._headers.get(self.bag(spelling))
            if other and other.field != field and other.field in self.catalog.labels and not other.is_ambiguous:
                place = locate(self.catalog.tree, ("fields", field))
                raise CatalogError(f"{place}: fields.{field}: “{spelling}” is a header of {other.field} already")
            self._add(plain_header(self.catalog, field), [spelling])
            self.fields[key(spelling)] = field

    def of(self, field: str) -> list[str]:
        """Returns every spelling of the field, in every language."""
        declared = self.catalog.spec.fields.get(field)
        labels = self.vocabulary.in_all_languages(self.catalog.labels[field].wording)
        return [*labels, *(declared.headers if declared else ()), *self.vocabulary.headers[field], field]

    def words_in(self, text: str) -> list[str]:
        return [word for word in re.findall(r"[^\W_]+", fold(spaced(text))) if word not in self.words["small_words"]]

    def bag(self, text: str) -> tuple[str, ...]:
        """Returns the words in sorted order, so that "Pressure, inlet" is found as "Inlet pressure"."""
        return tuple(sorted(self.words_in(text)))

    def header(self, text: str) -> Header | None:
        if found := self._headers.get(self.bag(text)):
            return found
        return plain_header(self.catalog, self.fields[key(text)]) if key(text) in self.fields else None

    def is_clerical(self, text: str) -> bool:
        """Tells whether all the words are clerical, but for a side and an identifier, as in "Inlet line no."."""
        clerical = self.words["clerical"]
        sides = self.words["upstream"] | self.words["downstream"]
        words = [word for word in self.words_in(text) if word not in sides]
        named = [word for word in words if word not in self.words["identifier"]]
        if text in ("#", "№") or key(text) in clerical or key(" ".join(named)) in clerical:
            return True
        is_a_denial = fold(text) == "no" and text != "No."
        return bool(words) and not is_a_denial and all(word in clerical for word in named)

    def end_of(self, text: str) -> str:
        """Returns `min`, `normal` or `max` for a case of that name, such as "Max. flow", and otherwise nothing."""
        words = [word for word in self.words_in(text[:_LONGEST_CASE]) if word not in self.words["case"]]
        words = [word for word in words if self.fields.get(word) != "flow"]
        return next((end for end in ENDS if len(words) == 1 and words[0] in self.words[end]), "")

    def is_end(self, text: str) -> bool:
        return any(key(text) in self.words[end] for end in ENDS)

    def is_case(self, text: str) -> bool:
        """Tells whether the text names an operating case: "Case 2", "Winter", "Max. flow"."""
        if len(text) > _LONGEST_CASE:
            return False
        if numbered := _NUMBERED_CASE.fullmatch(text):
            return key(numbered[1]) in self.words["case"]
        named = [word for word in self.words_in(text) if word not in self.words["case"] and not self.is_end(word)]
        return bool(self.end_of(text)) or key(" ".join(named)) in self.words["case_names"]


@lru_cache(maxsize=16)
def spellings_of(catalog: Catalog) -> Spellings:
    return Spellings(catalog)

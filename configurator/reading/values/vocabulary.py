"""Loads the spellings that customers use, from the catalog's `vocabulary` files and its own labels."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property, lru_cache
from itertools import product
from typing import Literal

from configurator.errors import CatalogError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.loading.files import checked, locate, suggestion
from configurator.knowledge.schemas.common import Spec
from configurator.knowledge.translations import translations
from configurator.knowledge.value_spellings import filled_in, nominals_of
from configurator.model.fields import FIELD_LABELS
from configurator.reading.values.words import fold, key, unit_key
from configurator.units import FLOW_AMOUNTS, PER_HOUR, PRESSURE_SCALES, UNITS
from configurator.yamlfile import YamlMap

Spellings = dict[str, list[str]]
FieldGroup = Literal["given_in_parts", "on_a_nameplate", "of_any_device", "materials"]
# The lists that a file's `words` may have.
WORD_KINDS = (
    *("yes", "no", "blank", "with", "without", "and", "nor", "min", "max", "normal", "range_from", "range_to"),
    *("unit", "pressure", "total", "pieces", "on_request", "small_words", "filler"),
    *("approximately", "ambient", "pounds", "net", "gross", "actual", "superheated", "balance", "blend", "blended_in"),
    *("according_to", "clerical", "identifier", "status", "withdrawn", "equipment_type", "regulator"),
    *("other_equipment", "other_tags", "case", "case_names", "average", "value", "design"),
    *("grouping", "upstream", "downstream", "system_limit", "note", "item", "ditto", "by_vendor", "pending"),
    *("everyday", "linking", "built_in", "abbreviations", "accessories"),
    *("vague_headers", "streams", "arranged", "working", "standby", "spare", "pairs", "at_most", "at_distance"),
    *("metres", "feet", "distance", "by_others", "stop_valves"),
    # Only a user's older vocabulary has these.
    *("requirements", "materials", "obligation", "commercial", "denial", "doubt", "harmless", "courtesy", "verbs"),
    *("every", "quantities", "topics", "inward", "outward", "redundant", "technical", "supplied"),
)
_KEYS_OF_SECTIONS: dict[str, Collection[str]] = {
    "words": WORD_KINDS,
    "pressure_units": PRESSURE_SCALES,
    "flow_amounts": FLOW_AMOUNTS,
    "periods": PER_HOUR,
    "units": UNITS,
}


# Spellings for all the values of one option at once, such as "{rank} mm" for every size.
class PatternSpec(Spec):
    option: str
    only: str = ""
    spellings: list[str] = []
    bare: list[str] = []


class EvidenceSpec(Spec):
    """The weight of each concept of `stems` in a label of one field."""

    named_by: dict[str, float]
    by_default: list[str] = []
    backed_by: dict[str, float] = {}
    values: float = 1
    unknown: float = 0.5


class VocabularySpec(Spec):
    """A file in a `vocabulary` folder. Its spellings add to those of the others."""

    headers: Spellings = {}
    weak_headers: Spellings = {}
    headers_beside: dict[str, Spellings] = {}
    price_headers: dict[
        Literal[
            "price",
            "option",
            "value",
            "currency",
            "amount",
            "of_one",
            "discount",
            "other",
            "part_number",
            "from_quantity",
            "valid_until",
            "taxed",
            "untaxed",
        ],
        list[str],
    ] = {}
    field_groups: dict[FieldGroup, list[str]] = {}
    words: Spellings = {}
    stems: Spellings = {}
    allowed_everywhere: list[str] = []
    evidence: dict[str, EvidenceSpec] = {}
    prose: Spellings = {}
    topics: Spellings = {}
    other_things: list[str] = []
    commercial: list[str] = []
    of_the_supply: list[str] = []
    months: dict[int, list[str]] = {}
    counts: dict[int, list[str]] = {}
    pressure_units: Spellings = {}
    gauge: list[str] = []
    absolute: list[str] = []
    flow_amounts: Spellings = {}
    per: list[str] = []
    periods: Spellings = {}
    units: Spellings = {}
    values: dict[str, Spellings] = {}
    patterns: list[PatternSpec] = []
    device_names: Spellings = {}
    combined: dict[str, dict[str, str]] = {}
    former_translations: Spellings = {}


class Vocabulary:
    """All the vocabulary files of a catalog, joined."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.files = [self._checked(tree) for tree in catalog.word_files("vocabulary")]
        self._former_translations = self.section("former_translations")
        self.headers = self.section("headers")
        self.field_groups = self.section("field_groups")
        listed = self.section("words")
        self.words = {kind: {key(word) for word in listed[kind]} for kind in WORD_KINDS}  # each as its `key`

    def known(self, name: str) -> list[str]:
        """Lists the real values of an option, of `family` or of `medium`."""
        special = {"family": list(self.catalog.families), "medium": list(self.catalog.spec.media)}
        return special.get(name) or self.catalog.values.get(name, [])

    def _checked(self, tree: YamlMap) -> VocabularySpec:
        """Parses one file, and refuses it if it gives spellings for something that does not exist."""
        spec = checked(VocabularySpec, tree)
        problems = [
            f"{locate(tree, path)}: {'.'.join(path)}: unknown name{suggestion(path[-1], known)}"
            for path, known in self._references(spec)
            if path[-1] not in known
        ]
        if problems:
            raise CatalogError(*problems)
        return spec

    def _references(self, spec: VocabularySpec) -> Iterator[tuple[tuple[str, ...], Collection[str]]]:
        """Gives the path of each name that the file refers to, with the names that may stand there."""
        fields = FIELD_LABELS | self.catalog.labels
        for section in ("headers", "device_names", "weak_headers"):
            yield from (((section, name), fields) for name in getattr(spec, section))
        for other, named in spec.headers_beside.items():
            yield from ((("headers_beside", other, name), fields) for name in named)
        for section, known in _KEYS_OF_SECTIONS.items():
            yield from (((section, name), known) for name in getattr(spec, section))
        for pattern in spec.patterns:
            yield ("patterns", pattern.option), self.catalog.values
        for name, values in spec.values.items():
            yield from ((("values", name, value), self.known(name)) for value in values)
        for text, choices in spec.combined.items():
            yield from ((("combined", text, value), self.known(name)) for name, value in choices.items())

    def section(self, name: str) -> Spellings:
        """Joins one section of all the files. A meaning that none of them lists has no spellings."""
        joined: Spellings = defaultdict(list)
        for spec in self.files:
            for meaning, spellings in getattr(spec, name).items():
                joined[meaning] += spellings
        return joined

    def in_all_languages(self, wording: str) -> list[str]:
        """Gives a wording and its translations, with those of earlier releases, whose documents are read again."""
        present = (texts[wording] for texts in translations(self.catalog).values() if wording in texts)
        return [wording, *present, *self._former_translations.get(wording, ())]

    def is_word(self, kind: str, text: str) -> bool:
        return key(text) in self.words[kind]

    def pattern(self, *kinds: str, more: Iterable[str] = ()) -> str:
        """Builds a regular expression for any word of these kinds, or of `more`, as a whole word in folded text."""
        listed = self.section("words")
        spellings = {fold(word) for word in (*(word for kind in kinds for word in listed[kind]), *more)}
        longest_first = sorted(spellings, key=lambda word: (-len(word), word))
        return rf"(?<![^\W\d])(?:{'|'.join(map(re.escape, longest_first))})(?![^\W\d])"

    @cached_property
    def units(self) -> dict[str, str]:
        """Maps the `unit_key` of every spelling of a unit to its standard symbol."""
        symbols = self._pressure_units() | self._flow_units()
        for symbol, spellings in self.section("units").items():
            symbols |= {unit_key(spelling): symbol for spelling in (symbol, *spellings)}
        return symbols

    def _pressure_units(self) -> dict[str, str]:
        """Spells each scale with each mark for gauge, each for absolute, and none: "bar eff", "bar abs", "bar"."""
        gauge = [mark for spec in self.files for mark in spec.gauge]
        absolute = [mark for spec in self.files for mark in spec.absolute]
        symbols: dict[str, str] = {}
        for symbol, spellings in self.section("pressure_units").items():
            for ending, marks in (("g", gauge), ("a", absolute), ("", [""])):
                forms = product([symbol, *spellings], marks)
                symbols |= {unit_key(scale + mark): symbol + ending for scale, mark in forms}
        return symbols

    def _flow_units(self) -> dict[str, str]:
        """Spells each amount with each word for "per" and each period: "kg/h", "kg per hour"."""
        per = [unit_key(word) for spec in self.files for word in spec.per]
        amounts, periods = self.section("flow_amounts"), self.section("periods")
        symbols: dict[str, str] = {}
        for amount, period in product(amounts, periods):
            forms = product(map(unit_key, [amount, *amounts[amount]]), per, map(unit_key, [period, *periods[period]]))
            symbols |= {"".join(form): f"{amount}/{period}" for form in forms}
        return symbols

    @cached_property
    def months(self) -> dict[str, int]:
        return {fold(name): int(month) for month, names in self.section("months").items() for name in names}

    @cached_property
    def counts(self) -> dict[str, int]:
        """Maps a number that is written as a word, such as "two", to its value."""
        return {fold(word): int(count) for count, words in self.section("counts").items() for word in words}

    @cached_property
    def approvals(self) -> dict[str, str]:
        """Maps the `key` of a spelling to its field, for the yes-or-no fields that ask for an approval, such as PED."""
        names = [name for name, field in self.catalog.duty_fields.items() if field.kind == "bool"]
        names = [name for name in names if name not in self.catalog.spec.fields]
        return {key(spelling): name for name in names for spelling in (name, *self.section("headers")[name])}

    @cached_property
    def headers_beside(self) -> dict[str, dict[str, str]]:
        """Gives the headers whose field depends on another in the table: by that other, each header's field."""
        by_neighbour: dict[str, dict[str, str]] = defaultdict(dict)
        for spec in self.files:
            for neighbour, named in spec.headers_beside.items():
                fields = {key(spelling): name for name, spellings in named.items() for spelling in spellings}
                by_neighbour[key(neighbour)] |= fields
        return dict(by_neighbour)

    def spellings(self, name: str) -> Iterator[tuple[str, str]]:
        """Gives each value of an option with each way to write it that needs no context."""
        families = self.catalog.families.values()
        offers = [family.spec.options[name] for family in families if name in family.spec.options]
        for value in self.known(name):
            label = self.catalog.value_label(name, value)
            labels = [label] if isinstance(label, str) else self.in_all_languages(label.wording)
            listed = [word for spec in self.files for word in spec.values.get(name, {}).get(value, ())]
            shown = [offer.labels[value] for offer in offers if value in offer.labels]
            yield from ((value, spelling) for spelling in (value, *labels, *listed, *shown))
        yield from self.patterned(name, "spellings")

    def patterned(self, name: str, which: str) -> Iterator[tuple[str, str]]:
        """Gives each value with each spelling that the option's patterns make. `which` is "spellings" or "bare"."""
        for pattern in (pattern for spec in self.files for pattern in spec.patterns if pattern.option == name):
            nominals = nominals_of(self.catalog.spec.options[name])
            yield from filled_in(getattr(pattern, which), pattern.only, nominals)


@lru_cache(maxsize=16)
def vocabulary_of(catalog: Catalog) -> Vocabulary:
    return Vocabulary(catalog)

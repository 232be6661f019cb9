"""The spellings that customers use, from the catalog's `vocabulary` files and its own labels."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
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
WORD_KINDS = (
    *("yes", "no", "blank", "with", "without", "and", "nor", "min", "max", "normal", "range_from", "range_to"),
    *("unit", "pressure", "total", "pieces", "on_request", "small_words", "filler"),
    *("approximately", "ambient", "pounds", "net", "gross", "actual", "superheated", "balance", "blend"),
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
    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self.files = [self._checked(tree) for tree in catalog.word_files("vocabulary")]
        self._former_translations = self.section("former_translations")
        self.headers, listed = self.section("headers"), self.section("words")
        self.field_groups = self.section("field_groups")
        self.words = {kind: {key(word) for word in listed[kind]} for kind in WORD_KINDS}

    def known(self, name: str) -> list[str]:
        """The real values of an option, of `family` or of `medium`."""
        special = {"family": list(self.catalog.families), "medium": list(self.catalog.spec.media)}
        return special.get(name) or self.catalog.values.get(name, [])

    def _checked(self, tree: YamlMap) -> VocabularySpec:
        spec, labels = checked(VocabularySpec, tree), FIELD_LABELS | self.catalog.labels
        references = [
            *((("headers", name), labels) for name in spec.headers),
            *((("device_names", name), labels) for name in spec.device_names),
            *((("weak_headers", name), labels) for name in spec.weak_headers),
            *((("headers_beside", other, n), labels) for other, named in spec.headers_beside.items() for n in named),
            *((("words", name), WORD_KINDS) for name in spec.words),
            *((("pressure_units", name), PRESSURE_SCALES) for name in spec.pressure_units),
            *((("flow_amounts", name), FLOW_AMOUNTS) for name in spec.flow_amounts),
            *((("periods", name), PER_HOUR) for name in spec.periods),
            *((("units", name), UNITS) for name in spec.units),
            *((("patterns", pattern.option), self.catalog.values) for pattern in spec.patterns),
            *((("values", name, v), self.known(name)) for name, values in spec.values.items() for v in values),
            *((("combined", text, v), self.known(n)) for text, both in spec.combined.items() for n, v in both.items()),
        ]
        problems = [
            f"{locate(tree, path)}: {'.'.join(path)}: unknown name{suggestion(path[-1], known)}"
            for path, known in references
            if path[-1] not in known
        ]
        if problems:
            raise CatalogError(*problems)
        return spec

    def section(self, name: str) -> Spellings:
        joined: Spellings = defaultdict(list)
        for spec in self.files:
            for meaning, spellings in getattr(spec, name).items():
                joined[meaning] += spellings
        return joined

    def in_all_languages(self, wording: str) -> list[str]:
        """And as earlier releases translated it, since what they wrote is read again."""
        present = (texts[wording] for texts in translations(self.catalog).values() if wording in texts)
        return [wording, *present, *self._former_translations.get(wording, ())]

    def is_word(self, kind: str, text: str) -> bool:
        return key(text) in self.words[kind]

    def pattern(self, *kinds: str, more: Iterable[str] = ()) -> str:
        """A regular expression for any of these words in folded text, as a whole word."""
        listed = self.section("words")
        spellings = {fold(word) for word in (*(word for kind in kinds for word in listed[kind]), *more)}
        longest_first = sorted(spellings, key=lambda word: (-len(word), word))
        return rf"(?<![^\W\d])(?:{'|'.join(map(re.escape, longest_first))})(?![^\W\d])"

    @cached_property
    def units(self) -> dict[str, str]:
        """From `unit_key` to standard symbol."""
        gauge, absolute, per = ([w for s in self.files for w in getattr(s, n)] for n in ("gauge", "absolute", "per"))
        found: dict[str, str] = {}
        for symbol, spellings in self.section("pressure_units").items():
            for ending, marks in (("g", gauge), ("a", absolute), ("", [""])):
                found |= {unit_key(a + b): symbol + ending for a, b in product([symbol, *spellings], marks)}
        amounts, periods = self.section("flow_amounts"), self.section("periods")
        for amount, period in product(amounts, periods):
            forms = product(
                *([unit_key(w) for w in part] for part in ([amount, *amounts[amount]], per, [period, *periods[period]]))
            )
            found |= {"".join(form): f"{amount}/{period}" for form in forms}
        for symbol, spellings in self.section("units").items():
            found |= {unit_key(spelling): symbol for spelling in (symbol, *spellings)}
        return found

    @cached_property
    def months(self) -> dict[str, int]:
        return {fold(name): int(month) for month, names in self.section("months").items() for name in names}

    @cached_property
    def counts(self) -> dict[str, int]:
        """Numbers that are written as words."""
        return {fold(word): int(count) for count, words in self.section("counts").items() for word in words}

    @cached_property
    def approvals(self) -> dict[str, str]:
        """The spellings of the fields that ask for an approval."""
        names = [name for name, field in self.catalog.duty_fields.items() if field.kind == "bool"]
        names = [name for name in names if name not in self.catalog.spec.fields]
        return {key(spelling): name for name in names for spelling in (name, *self.section("headers")[name])}

    @cached_property
    def headers_beside(self) -> dict[str, dict[str, str]]:
        """By one header, the field that another stands for in the same table."""
        found: dict[str, dict[str, str]] = defaultdict(dict)
        for other, named in (item for spec in self.files for item in spec.headers_beside.items()):
            found[key(other)] |= {key(spelling): name for name, spellings in named.items() for spelling in spellings}
        return dict(found)

    def spellings(self, name: str) -> Iterator[tuple[str, str]]:
        """Each value with each way to write it that needs no context."""
        offers = [f.spec.options[name] for f in self.catalog.families.values() if name in f.spec.options]
        for value in self.known(name):
            label = self.catalog.value_label(name, value)
            own = [label] if isinstance(label, str) else self.in_all_languages(label.wording)
            listed = [word for spec in self.files for word in spec.values.get(name, {}).get(value, ())]
            shown = [offer.labels[value] for offer in offers if value in offer.labels]
            yield from ((value, spelling) for spelling in (value, *own, *listed, *shown))
        yield from self.patterned(name, "spellings")

    def patterned(self, name: str, which: str) -> Iterator[tuple[str, str]]:
        for pattern in (pattern for spec in self.files for pattern in spec.patterns if pattern.option == name):
            nominals = nominals_of(self.catalog.spec.options[name])
            yield from filled_in(getattr(pattern, which), pattern.only, nominals)


@lru_cache(maxsize=16)
def vocabulary_of(catalog: Catalog) -> Vocabulary:
    return Vocabulary(catalog)

"""The family and the options of a line, from its columns, its code and its description."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.schemas.catalog import SpecificationSpec
from configurator.knowledge.value_spellings import is_same_decimal
from configurator.language.text import Text, listed
from configurator.model.fields import NO, NONE, YES, is_fitted
from configurator.model.line import Overruled
from configurator.ordering.codes import decode, is_of_catalog
from configurator.ordering.typed_numbers import has_part_numbers, looks_like_part_number, whole_matches
from configurator.reading.values.cells import Cell, Entry, date_parts, text_of
from configurator.reading.values.duty import yes_or_no
from configurator.reading.values.findings import Findings
from configurator.reading.values.lexicon import lexicon_of
from configurator.reading.values.phrases import Phrase, chosen_values, read_phrase
from configurator.reading.values.quantities import unit_symbol
from configurator.reading.values.ranges import has_a_unit, in_family, range_value, unit_in_doubt
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key, nearest, quoted, with_hint

_FIRST = ("code", "description", "family")


@lru_cache(maxsize=16)
def _reading_order(catalog: Catalog) -> dict[str, int]:
    return {name: place for place, name in enumerate(dict.fromkeys([*_FIRST, *catalog.spec.options]))}


@lru_cache(maxsize=16)
def _plain_values(catalog: Catalog) -> frozenset[tuple[str, Cell]]:
    """Gives each option with each of its values that needs no note and no other spelling."""
    options = [option for family in catalog.families.values() for option in family.options.values()]
    misprints = {(option.name, value) for option in options for value in option.offer.misprints}
    fitted = {(name, value) for name, values in catalog.values.items() for value in values if is_fitted(value)}
    unfitted = {(name, NO if NO in values else NONE) for name, values in catalog.values.items()}
    return frozenset((fitted | unfitted) - misprints)


class ChoiceReader:
    """Where two fields disagree, the code stands first, then the description, then an option's own column."""

    def __init__(self, catalog: Catalog, findings: Findings) -> None:
        self.catalog, self.findings = catalog, findings
        self.values: dict[str, str] = {}
        self.stated_by: dict[str, str] = {}
        self.shorthands: list[str] = []
        self.overruled: list[Overruled] = []
        self.quantity: int | None = None
        self.open_grades: list[Entry] = []  # they can be held against a family only once that is chosen
        self._plain_values = _plain_values(catalog)
        self._specified: list[tuple[Entry, list[str]]] = []

    def read(self, entries: Sequence[Entry]) -> None:
        places = _reading_order(self.catalog)
        implied = []  # what one option's cell says of another waits until that has had its own column
        for entry in sorted(entries, key=lambda entry: places[entry.field]):
            if self._is_plain(entry):
                self.values[entry.field] = str(entry.cell)
                continue
            try:
                values = self._values(entry)
            except InputError as error:
                self.findings.refuse(error.text, entry.field)
                continue
            if values.keys() != {entry.field}:
                self.shorthands.append(entry.field)
            for name, value in values.items():
                if name == entry.field or entry.field in _FIRST:
                    self._put(name, value, entry.field)
                else:
                    implied.append((name, value, entry.field))
        for name, value, field in implied:
            self._put(name, value, field)
        self._name_as_the_family_does()
        self._check_specifications()

    def _is_plain(self, entry: Entry) -> bool:
        """It is a value's own name, and the first word on its option. Most cells of a long file are."""
        is_a_name = (entry.field, entry.cell) in self._plain_values
        return is_a_name and not entry.unit and entry.field not in self.values

    def _name_as_the_family_does(self) -> None:
        family = self.values.get("family")
        for name, value in self.values.items():
            if name in self.catalog.measured and (doubt := unit_in_doubt(self.catalog, family, name, value)):
                self.findings.ask("unit-unclear", doubt, name)
            if name != "family":
                self.values[name] = in_family(self.catalog, family, name, value)

    def _check_specifications(self) -> None:
        has_a_family = bool(self.values.get("family"))
        for entry, asked in self._specified:
            for option, text in objections(self.catalog, asked, self.values, quoted(text_of(entry.cell))):
                is_a_grade = entry.field == option and option in vocabulary_of(self.catalog).field_groups["materials"]
                if entry.label and not has_a_family and (option not in self.values or is_a_grade):
                    self.open_grades.append(entry)
                else:
                    self.findings.ask("specification-differs", text, option, entry.field)

    def _put(self, name: str, value: str, field: str) -> None:
        if not is_fitted(value):
            value = NO if NO in self.catalog.values[name] else NONE
        old, source = self.values.get(name), self.stated_by.get(name, name)
        if old and name != "family":
            old, value = (in_family(self.catalog, self.values.get("family"), name, each) for each in (old, value))
        if old is None or (old == YES and is_fitted(value)):
            self.values[name] = value
            if field != name and old is None:
                self.stated_by[name] = field
        elif old != value and not self._are_one(name, old, value) and not (value == YES and is_fitted(old)):
            first, second = (self.catalog.value_label(name, each) for each in (old, value))
            if source == field:
                self.findings.twice(name, first, second, field)
                return
            labels = self.catalog.labels
            text = Text(
                "“{{ one }}” says {{ first }}, but “{{ other }}” says {{ second }}.",
                one=labels[source],
                first=first,
                other=labels[field],
                second=second,
            )
            self.findings.add("fields-disagree", "error", text, name, source, field)
            self.overruled.append(Overruled(field, name, value))

    def _are_one(self, name: str, old: str, new: str) -> bool:
        """Two families' names for one size, on a line that names no family."""
        if "family" in self.values:
            return False
        offers = (family.options[name] for family in self.catalog.families.values() if name in family.options)
        return any(old in offer.spelled(new) or new in offer.spelled(old) for offer in offers)

    def _values(self, entry: Entry) -> dict[str, str]:
        name, text, catalog = entry.field, text_of(entry.cell), self.catalog
        if name == "code" and entry.is_loose and has_part_numbers(catalog) and not is_of_catalog(catalog, text):
            # A column of part numbers may hold other makers' and the customer's own.
            message = Text("“{{ text }}” is no part number in our catalog, and chooses nothing.", text=quoted(text))
            self.findings.ask("part-number-unknown", message, name)
            return {}
        if name == "code" or (name in _FIRST and self._is_part_number(name, text)):
            family, options = decode(catalog, text)
            return {"family": family.id, **options}
        if name == "description":
            return {} if yes_or_no(catalog, text) is False else self._described(entry, text)
        known = catalog.families if name == "family" else catalog.values[name]
        if text in known and not entry.unit and not self._is_misprint(name, text):
            return {name: text}
        if name != "family" and (values := self._plain(entry, text)):
            return self._taken(entry, Phrase(values, misprints=[*values.items()] * self._is_misprint(name, text)))
        for spelling in self._spellings(entry, text):
            if phrase := chosen_values(catalog, spelling, self.values.get("family"), name):
                return self._taken(entry, phrase)
        if values := self._from_date(entry):
            return values
        raise InputError(self._not_a_value(name, text))

    def _not_a_value(self, name: str, text: str) -> Text:
        """With what is offered, and the nearest of it."""
        catalog = self.catalog
        offered = self._offered(name) or catalog.offered(name)
        if name in catalog.measured:
            family_id = self.values.get("family")
            offers = [
                f.options[name] for f in catalog.families.values() if name in f.options and family_id in (None, f.id)
            ]
            labels = (offer.labels[value] for offer in offers for value in offer.values)
            offered = list(dict.fromkeys(label for label in labels if isinstance(label, str))) or offered
        near = nearest(key(text), {key(value): value for value in offered}, 0.65)
        message = Text("“{{ text }}” is not one of {{ values }}.", text=quoted(text), values=listed(offered))
        return with_hint(message, near or nearest(key(text), lexicon_of(catalog).spellings_of(name)))

    def _is_part_number(self, name: str, text: str) -> bool:
        """Under "Model" or "Description". A mistyped one too, unless it reads as words."""
        catalog = self.catalog
        if text in catalog.families or not looks_like_part_number(catalog, text):
            return False
        return bool(whole_matches(catalog, text)) or (name == "family" and not chosen_values(catalog, text, None, name))

    def _offered(self, name: str) -> list[str]:
        family = self.catalog.families.get(self.values.get("family", ""))
        return family.options[name].values if family and name in family.options else []

    def _is_misprint(self, name: str, text: str) -> bool:
        family = self.catalog.families.get(self.values.get("family", ""))
        return bool(family and name in family.options and text in family.options[name].offer.misprints)

    def _plain(self, entry: Entry, text: str) -> dict[str, str]:
        """A range, a number with more or fewer zeros, a yes or a no."""
        name = entry.field
        if name not in self.catalog.measured and not entry.unit and text[-1:].isdigit() and not text[0].isalpha():
            same = [value for value in self._offered(name) or self.catalog.values[name] if is_same_decimal(text, value)]
            if len(same) == 1 or (same and "family" not in self.values):
                return {name: text if text in same else same[0]}
        if name in self.catalog.measured and (value := range_value(self.catalog, name, text, entry.unit)):
            return {name: value}
        answer = (
            None if text.isdigit() and all(map(is_fitted, self.catalog.values[name])) else yes_or_no(self.catalog, text)
        )
        return {} if answer is None else {name: YES if answer else NONE}

    def _spellings(self, entry: Entry, text: str) -> list[str]:
        """A bare number takes the header's unit, and loses a spreadsheet's `.0`."""
        if re.fullmatch(r"\d+[.,]0{1,2}", text):
            text = re.split(r"[.,]", text)[0]
        offers = self.catalog.measured.get(entry.field)
        is_measured = offers is not None and not any(offer.nominals for offer in offers)
        if is_measured and has_a_unit(self.catalog, text, entry.unit):
            return []
        unit = unit_symbol(self.catalog, entry.unit)
        if unit in ("mm", "in") and re.fullmatch(r"[\d .,/-]+", text):
            return [f"{text} {unit}"]
        return [] if unit and is_measured else [text]

    def _from_date(self, entry: Entry) -> dict[str, str]:
        name, found = entry.field, set()
        for first, second in date_parts(entry.cell, vocabulary_of(self.catalog).months):
            for typed in (f"{first}-{second}", f"{first}/{second}"):
                phrase = chosen_values(self.catalog, typed, None, name) if first < second else None
                found |= {phrase.values[name]} if phrase and phrase.values.keys() == {name} else set()
        if len(found) != 1:
            return {}
        value = found.pop()
        text = Text(
            "A spreadsheet made it the date {{ text }}. It is read as {{ value }}.",
            text=text_of(entry.cell),
            value=value,
        )
        self.findings.add("date-recovered", "note", text, name)
        return {name: value}

    def _taken(self, entry: Entry, phrase: Phrase) -> dict[str, str]:
        if phrase.specifications:
            self._specified.append((entry, phrase.specifications))
        for name, value in phrase.misprints:
            message = Text("The brochure has two names for {{ value }}, and this is the other one.", value=value)
            self.findings.add("misprint", "note", message, name)
        return phrase.values

    def _described(self, entry: Entry, text: str) -> dict[str, str]:
        phrase = read_phrase(self.catalog, text, self.values.get("family"))
        self.quantity = phrase.quantity
        for name, first, second in phrase.contradictions:
            self.findings.twice(name, first, second, "description")
        if phrase.unknown:
            message = Text(
                "These words are not understood: {{ words }}.", words=listed(quoted(w) for w in phrase.unknown[:20])
            )
            near = nearest(key(phrase.unknown[0]), lexicon_of(self.catalog).spellings_of(None), 0.8)
            self.findings.refuse(
                with_hint(message, None if near and key(near) == key(phrase.unknown[0]) else near), "description"
            )
        return self._taken(entry, phrase)


def objections(
    catalog: Catalog, asked: Sequence[str], values: Mapping[str, str], text: str
) -> Iterator[tuple[str, Text]]:
    """At most one for each option. `asked` are keys of the catalog's `specifications`, found in the cell's `text`."""
    specs = [catalog.spec.specifications[name] for name in asked]
    for option in dict.fromkeys(spec.option for spec in specs):
        own = (spec for spec in specs if spec.option == option)
        message = ((_other_grade if spec.value else _misfit)(catalog, spec, values, text) for spec in own)
        if first := next(filter(None, message), None):
            yield option, first


def _offers(catalog: Catalog, option: str, values: Mapping[str, str]) -> dict[str, list[str]]:
    """By family that the line may get, the values of this option."""
    return {
        name: family.options[option].values
        for name, family in catalog.families.items()
        if values.get("family", name) == name and option in family.options
    }


def _other_grade(catalog: Catalog, spec: SpecificationSpec, values: Mapping[str, str], text: str) -> Text | None:
    offers = _offers(catalog, spec.option, values)
    others = [name for name, offered in offers.items() if spec.value in offered and name not in spec.families]
    grades = [
        g for g in catalog.spec.specifications.values() if g.name and (g.option, g.value) == (spec.option, spec.value)
    ]
    built = (
        Text(
            "{{ name }}: {{ text }}",
            name=catalog.families[name].name,
            text=next((grade.name for grade in grades if name in grade.families), Text("not published")),
        )
        for name in others
    )
    if not others:
        return None
    return Text(
        "“{{ text }}” is not the maker's grade ({{ grades }}). Is the maker's accepted?",
        text=text,
        grades=listed(built, "; "),
    )


def _misfit(catalog: Catalog, spec: SpecificationSpec, values: Mapping[str, str], text: str) -> Text | None:
    offered = [value for offer in _offers(catalog, spec.option, values).values() for value in offer]
    possible = [values[spec.option]] if spec.option in values else list(dict.fromkeys(offered))
    misfits = [value for value in possible if not value.startswith(tuple(spec.fits))]
    if not misfits:
        return None
    return Text("Not all of “{{ text }}” goes with {{ values }}. Which is meant?", text=text, values=listed(misfits))

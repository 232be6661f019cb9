"""Reads the family and the options of a line, from its order code, its description and its own columns."""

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
from configurator.reading.values.ranges import has_a_unit, in_family, range_value, unit_in_doubt
from configurator.reading.values.unit_names import unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key, nearest, quoted, with_hint

_READ_FIRST = ("code", "description", "family")  # each of them may choose several options


@lru_cache(maxsize=16)
def _reading_order(catalog: Catalog) -> dict[str, int]:
    return {name: place for place, name in enumerate(dict.fromkeys([*_READ_FIRST, *catalog.spec.options]))}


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
        self.values: dict[str, str] = {}  # by option, and the family
        self.stated_by: dict[str, str] = {}  # by option, the other field that gave it, such as the code
        self.shorthands: list[str] = []  # the fields that gave other options than their own
        self.overruled: list[Overruled] = []
        self.quantity: int | None = None  # from a description such as "2 x ..."
        self.open_grades: list[Entry] = []  # cells such as "A105", which cannot be judged until a family is chosen
        self._plain_values = _plain_values(catalog)
        self._specified: list[tuple[Entry, list[str]]] = []  # each cell with the grades and standards that it names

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
                if name == entry.field or entry.field in _READ_FIRST:
                    self._put(name, value, entry.field)
                else:
                    implied.append((name, value, entry.field))
        for name, value, field in implied:
            self._put(name, value, field)
        self._name_as_the_family_does()
        self._check_specifications()

    def _is_plain(self, entry: Entry) -> bool:
        """Says whether the cell is a value's exact name, for an option still open. Most cells of a long file are."""
        is_a_name = (entry.field, entry.cell) in self._plain_values
        return is_a_name and not entry.unit and entry.field not in self.values

    def _name_as_the_family_does(self) -> None:
        """Replaces a quantity such as "2-5 psig" by the family's name for it, and queries one with no unit."""
        family = self.values.get("family")
        for name, value in self.values.items():
            doubt = unit_in_doubt(self.catalog, family, name, value) if name in self.catalog.measured else None
            if doubt:
                self.findings.ask("unit-unclear", doubt, name)
            if name != "family":
                self.values[name] = in_family(self.catalog, family, name, value)

    def _check_specifications(self) -> None:
        """Queries each grade or standard that the hardware does not meet. With no family yet, a grade stays open."""
        has_a_family = bool(self.values.get("family"))
        for entry, asked in self._specified:
            for option, text in _objections(self.catalog, asked, self.values, quoted(text_of(entry.cell))):
                is_a_grade = entry.field == option and option in vocabulary_of(self.catalog).field_groups["materials"]
                if entry.label and not has_a_family and (option not in self.values or is_a_grade):
                    self.open_grades.append(entry)
                else:
                    self.findings.ask("specification-differs", text, option, entry.field)

    def _put(self, name: str, value: str, field: str) -> None:
        """Stores the value that `field` gives the option `name`. A model's name replaces a plain yes."""
        if not is_fitted(value):
            value = NO if NO in self.catalog.values[name] else NONE
        old = self.values.get(name)
        if old is None:
            self.values[name] = value
            if field != name:
                self.stated_by[name] = field
            return
        if name != "family":
            family = self.values.get("family")
            old = in_family(self.catalog, family, name, old)
            value = in_family(self.catalog, family, name, value)
        if old == YES and is_fitted(value):
            self.values[name] = value
            return
        agrees = old == value or self._are_one(name, old, value) or (value == YES and is_fitted(old))
        if not agrees:
            self._report_conflict(name, old, value, field)

    def _report_conflict(self, name: str, old: str, new: str, field: str) -> None:
        source = self.stated_by.get(name, name)
        first, second = self.catalog.value_label(name, old), self.catalog.value_label(name, new)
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
        self.overruled.append(Overruled(field, name, new))

    def _are_one(self, name: str, old: str, new: str) -> bool:
        """Says whether these are two families' names for one value, on a line that names no family."""
        if "family" in self.values:
            return False
        offers = (family.options[name] for family in self.catalog.families.values() if name in family.options)
        return any(old in offer.spelled(new) or new in offer.spelled(old) for offer in offers)

    def _values(self, entry: Entry) -> dict[str, str]:
        """Gives all that one cell chooses, by option, or raises an InputError."""
        name, text, catalog = entry.field, text_of(entry.cell), self.catalog
        if name == "code" and entry.is_loose and has_part_numbers(catalog) and not is_of_catalog(catalog, text):
            # A column of part numbers may hold other makers' and the customer's own.
            message = Text("“{{ text }}” is no part number in our catalog, and chooses nothing.", text=quoted(text))
            self.findings.ask("part-number-unknown", message, name)
            return {}
        if name == "code" or (name in _READ_FIRST and self._is_part_number(name, text)):
            family, options = decode(catalog, text)
            return {"family": family.id, **options}
        if name == "description":
            return {} if yes_or_no(catalog, text) is False else self._described(entry, text)
        return self._column_values(entry, text)

    def _column_values(self, entry: Entry, text: str) -> dict[str, str]:
        """Reads the cell of the family or of an option: as an exact name, a figure or answer, words, or a date."""
        name, catalog = entry.field, self.catalog
        known = catalog.families if name == "family" else catalog.values[name]
        is_misprint = self._is_misprint(name, text)
        if text in known and not entry.unit and not is_misprint:
            return {name: text}
        value = None if name == "family" else self._figure_or_answer(entry, text)
        if value:
            return self._taken(entry, Phrase({name: value}, misprints=[(name, value)] if is_misprint else []))
        words = self._as_words(entry, text)
        phrase = None if words is None else chosen_values(catalog, words, self.values.get("family"), name)
        if phrase:
            return self._taken(entry, phrase)
        if values := self._from_date(entry):
            return values
        raise InputError(self._not_a_value(name, text))

    def _not_a_value(self, name: str, text: str) -> Text:
        """Words the refusal of a cell, with the values on offer and the nearest of them."""
        offered = self._offered(name) or self.catalog.offered(name)
        if name in self.catalog.measured:
            offered = self._labels_with_units(name) or offered
        near = nearest(key(text), {key(value): value for value in offered}, 0.65)
        message = Text("“{{ text }}” is not one of {{ values }}.", text=quoted(text), values=listed(offered))
        return with_hint(message, near or nearest(key(text), lexicon_of(self.catalog).spellings_of(name)))

    def _labels_with_units(self, name: str) -> list[str]:
        """Lists the values of a measured option as they are shown, in each family that the line may get."""
        chosen = self.values.get("family")
        families = [family for family in self.catalog.families.values() if chosen in (None, family.id)]
        offers = [family.options[name] for family in families if name in family.options]
        labels = (offer.labels[value] for offer in offers for value in offer.values)
        return list(dict.fromkeys(label for label in labels if isinstance(label, str)))

    def _is_part_number(self, name: str, text: str) -> bool:
        """Spots a part number under "Description" or "Model". As a model, a mistyped one counts unless it is words."""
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

    def _figure_or_answer(self, entry: Entry, text: str) -> str | None:
        """Reads a quantity such as "2-5 bar", a number with more or fewer zeros than its value has, a yes or a no."""
        name = entry.field
        if name in self.catalog.measured:
            value = range_value(self.catalog, name, text, entry.unit)
        else:
            value = None if entry.unit else self._same_number(name, text)
        if value:
            return value
        if text.isdigit() and all(map(is_fitted, self.catalog.values[name])):
            return None  # a "1" as the size is an inch, and no yes
        answer = yes_or_no(self.catalog, text)
        if answer is None:
            return None
        return YES if answer else NONE

    def _same_number(self, name: str, text: str) -> str | None:
        """Finds the value "0.20" for "0,2"."""
        if not text[-1:].isdigit() or text[0].isalpha():
            return None
        same = [value for value in self._offered(name) or self.catalog.values[name] if is_same_decimal(text, value)]
        if not same or (len(same) > 1 and "family" in self.values):
            return None
        return text if text in same else same[0]

    def _as_words(self, entry: Entry, text: str) -> str | None:
        """Prepares a cell for the parser of orders: "50.0" under "Size [mm]" becomes "50 mm".

        Gives None for a quantity with a unit, which has had its chance and must not match a value by its digits.
        """
        if re.fullmatch(r"\d+[.,]0{1,2}", text):
            text = re.split(r"[.,]", text)[0]
        offers = self.catalog.measured.get(entry.field)
        is_measured = offers is not None and not any(offer.nominals for offer in offers)
        if is_measured and has_a_unit(self.catalog, text, entry.unit):
            return None
        unit = unit_symbol(self.catalog, entry.unit)
        if unit in ("mm", "in") and re.fullmatch(r"[\d .,/-]+", text):
            return f"{text} {unit}"
        return None if unit and is_measured else text

    def _from_date(self, entry: Entry) -> dict[str, str]:
        """Recovers a range "2-5" or a size "3/4" that a spreadsheet made a date, if only one value fits."""
        name = entry.field
        fitting = set()
        for first, second in date_parts(entry.cell, vocabulary_of(self.catalog).months):
            if first >= second:
                continue
            for typed in (f"{first}-{second}", f"{first}/{second}"):
                phrase = chosen_values(self.catalog, typed, None, name)
                if phrase and phrase.values.keys() == {name}:
                    fitting.add(phrase.values[name])
        if len(fitting) != 1:
            return {}
        value = fitting.pop()
        text = Text(
            "A spreadsheet made it the date {{ text }}. It is read as {{ value }}.",
            text=text_of(entry.cell),
            value=value,
        )
        self.findings.add("date-recovered", "note", text, name)
        return {name: value}

    def _taken(self, entry: Entry, phrase: Phrase) -> dict[str, str]:
        """Gives the phrase's values, after noting its misprints and keeping its specifications for later."""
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
            words = listed(quoted(word) for word in phrase.unknown[:20])
            message = Text("These words are not understood: {{ words }}.", words=words)
            first_word = key(phrase.unknown[0])
            near = nearest(first_word, lexicon_of(self.catalog).spellings_of(None), 0.8)
            if near and key(near) != first_word:
                message = with_hint(message, near)
            self.findings.refuse(message, "description")
        return self._taken(entry, phrase)


def _objections(
    catalog: Catalog, asked: Sequence[str], values: Mapping[str, str], text: str
) -> Iterator[tuple[str, Text]]:
    """Gives each option's first objection to the grades and standards that are `asked` in the cell's `text`."""
    specs = [catalog.spec.specifications[name] for name in asked]
    for option in dict.fromkeys(spec.option for spec in specs):
        for spec in (spec for spec in specs if spec.option == option):
            object_to = _other_grade if spec.value else _misfit
            if objection := object_to(catalog, spec, values, text):
                yield option, objection
                break


def _offers(catalog: Catalog, option: str, values: Mapping[str, str]) -> dict[str, list[str]]:
    """Gives the values of this option in each family that the line may get."""
    return {
        name: family.options[option].values
        for name, family in catalog.families.items()
        if values.get("family", name) == name and option in family.options
    }


def _other_grade(catalog: Catalog, spec: SpecificationSpec, values: Mapping[str, str], text: str) -> Text | None:
    """Objects where a family has the material, but not in this grade: steel, but not "A216 WCB"."""
    offers = _offers(catalog, spec.option, values)
    families = [name for name, offered in offers.items() if spec.value in offered and name not in spec.families]
    if not families:
        return None
    return Text(
        "“{{ text }}” is not the maker's grade ({{ grades }}). Is the maker's accepted?",
        text=text,
        grades=listed((_makers_grade(catalog, spec, family) for family in families), "; "),
    )


def _makers_grade(catalog: Catalog, asked: SpecificationSpec, family: str) -> Text:
    grades = (
        grade.name
        for grade in catalog.spec.specifications.values()
        if grade.name and (grade.option, grade.value) == (asked.option, asked.value) and family in grade.families
    )
    return Text("{{ name }}: {{ text }}", name=catalog.families[family].name, text=next(grades, Text("not published")))


def _misfit(catalog: Catalog, spec: SpecificationSpec, values: Mapping[str, str], text: str) -> Text | None:
    """Objects where a standard does not go with the chosen value, as "ASME B16.5" does not with a PN flange."""
    offered = [value for offer in _offers(catalog, spec.option, values).values() for value in offer]
    possible = [values[spec.option]] if spec.option in values else list(dict.fromkeys(offered))
    misfits = [value for value in possible if not value.startswith(tuple(spec.fits))]
    if not misfits:
        return None
    return Text("Not all of “{{ text }}” goes with {{ values }}. Which is meant?", text=text, values=listed(misfits))

"""Decides what a sentence does to a line.

Each of its facts fills an empty field (`fill_blanks`), is met already (`is_met`), or is queried (`not_applied`).
The words that state no fact are listed as requirements (`requirements_in`).
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited, printable
from configurator.language.text import Text, keyed, listed
from configurator.model.address import Address
from configurator.model.fields import NO, NONE, SIZE, YES, DutyValue, is_fitted, without_end
from configurator.model.finding import Finding
from configurator.model.line import CASE_FIELDS, Line
from configurator.model.requirement import Requirement
from configurator.reading.meaning.labels.spellings import SOME_LIMIT
from configurator.reading.meaning.lines.streams import STREAM_FIELDS
from configurator.reading.meaning.sentences.facts import EITHER_SIDE, UNNAMED, Fact, Sentence
from configurator.reading.meaning.sentences.hardware import EXTERNAL, can_be_left_out, protective_devices
from configurator.reading.values.cells import Entry, text_of
from configurator.reading.values.duty import DutyReader
from configurator.reading.values.findings import Findings
from configurator.reading.values.fluid import FLUID_FIELDS
from configurator.reading.values.kinds import kinds_of
from configurator.reading.values.media import named_medium
from configurator.reading.values.numbers import TWO_READINGS, NumberStyle
from configurator.reading.values.phrases import lineage
from configurator.reading.values.stations import noise_words_of
from configurator.reading.values.words import fold

# A `remark` is written to us. A `description` or a `heading` names a thing, so its unknown words are part of that
# name. A `name`, such as a service, does too, and is never applied.
Kind = Literal["remark", "description", "heading", "name"]
_PROBES = {"pressure": "inlet", "temperature": "temperature", "flow": "flow"}  # a field that reads each kind of figure
_UNPLACED = (UNNAMED, EITHER_SIDE, SOME_LIMIT)  # figures whose field the sentence does not name
_FLOW_UNIT_FIELDS = ("medium", "relative_density", "molar_mass", "composition")  # they convert kg/h or kW to a flow
_TWO_FIGURES = re.compile(r"([\d.,]+) ?(?:/|[a-z]+) ?(\d.*)")  # "4 to 100 mbar", "16/4 bar"
_SAME_FIGURE = 0.005  # the relative gap that a rounded conversion of units may leave


class Statement(NamedTuple):
    """A sentence, with where it stands. `rule` is that of the query, if it must be asked about."""

    sentence: Sentence
    cells: tuple[Address, ...] = ()
    kind: Kind = "remark"
    rule: str = "not-applied"
    may_apply: bool = True  # its facts may fill blanks
    is_shared: bool = False  # it stands outside the lines, and may concern several
    is_pointed: bool = False  # it is about this very line, so what is not understood in it is asked about
    is_the_order: bool = False  # the line is made of it, so that applying it is no news


class Filled(NamedTuple):
    """A fact that fills an empty field of a line."""

    statement: Statement
    fact: Fact
    entry: Entry


class Unmet(NamedTuple):
    """A statement, with those of its facts that a line does not meet."""

    statement: Statement
    facts: list[Fact]


def fill_blanks(catalog: Catalog, statements: Sequence[Statement], given: Mapping[str, str]) -> list[Filled]:
    """Gives each empty field the first clear fact about it. `given` has the line's filled fields and their values."""
    offered = _offered_facts(statements)
    filled = []
    taken = dict(given)
    cases: dict[str, set[str]] = {}  # by quantity, such as "flow", the cases for which sentences gave it
    for statement, fact in offered:
        field = _empty_side(taken) if fact.field == EITHER_SIDE else fact.field
        known_cases = cases.get(without_end(field), set())
        if not fact.is_clear or not field:
            continue
        if not _adds_to(field, fact, taken, known_cases) and not _is_empty(catalog, field, fact, taken):
            continue
        if field in FLUID_FIELDS and statement.is_shared and _is_of_another_fluid(catalog, statements, given):
            continue
        entry = Entry(field, fact.value, fact.unit, next(iter(statement.cells), None), fact.is_loose)
        if fact.grade:
            entry = entry._replace(cell=f"{fact.value} {fact.grade}", label=field.replace("_", " "))
        elif field == EXTERNAL:
            devices = _left_to_others(offered)
            entry = entry._replace(cell=str(len(devices))) if devices else entry
        filled.append(Filled(statement, fact, entry))
        taken[field] = text_of(fact.value)
        cases[without_end(field)] = known_cases | {fact.case}
    return filled


def _offered_facts(statements: Sequence[Statement]) -> list[tuple[Statement, Fact]]:
    """Lists the facts that may fill blanks. A pressure with no side comes late, and an old regulator's data last."""
    applicable = [statement for statement in statements if statement.may_apply and statement.kind != "name"]
    offered = [(statement, fact) for statement in applicable for fact in statement.sentence.facts]

    def rank(offer: tuple[Statement, Fact]) -> tuple[bool, bool]:
        _, fact = offer
        return fact.gives_way, fact.field == EITHER_SIDE

    return sorted(offered, key=rank)


def _adds_to(field: str, fact: Fact, taken: Mapping[str, str], known_cases: set[str]) -> bool:
    """Says whether the fact adds to a field that is filled already, and does not compete with it."""
    is_another_case = fact.case and known_cases and fact.case not in known_cases  # winter's flow, and then summer's
    is_an_end = field != without_end(field) and known_cases == {"normal"} and field not in taken  # normal, then max.
    adds_a_grade = fact.grade and taken.get(field) == text_of(fact.value)  # "stainless", and then "904L"
    return bool(is_another_case or is_an_end or adds_a_grade)


def _left_to_others(offered: Sequence[tuple[Statement, Fact]]) -> set[str]:
    """Gathers the devices of all sentences such as "Slam shut by others", since each may name another."""
    sentences = {statement.sentence for statement, fact in offered if fact.field == EXTERNAL and fact.is_clear}
    return {fact.field for sentence in sentences for fact in sentence.facts if fact.is_by_others}


def _empty_side(taken: Mapping[str, str]) -> str:
    """Places a pressure with no label: it is the outlet if only the inlet is known, and the other way round."""
    missing = [side for side in ("inlet", "outlet") if side not in map(without_end, taken)]
    return missing[0] if len(missing) == 1 else ""


def _is_empty(catalog: Catalog, field: str, fact: Fact, taken: Mapping[str, str]) -> bool:
    """Says whether the line leaves this field open. The set point of a device that it declines is not open."""
    if field in catalog.spec.options or field in ("family", "code"):
        return _is_open_choice(catalog, field, fact, taken)
    if field == EXTERNAL and any(is_fitted(taken.get(name, NONE)) for name in protective_devices(catalog)):
        return False  # it may be the very device that the line fits
    devices = [rung.device for rung in catalog.spec.ladder.rungs if rung.set_point == field and rung.device]
    if any(_is_declined(device, taken) for device in devices):
        return False
    return taken.keys().isdisjoint((field, without_end(field), f"{field}_min", f"{field}_max"))


def _is_open_choice(catalog: Catalog, option: str, fact: Fact, taken: Mapping[str, str]) -> bool:
    """An order code settles every option. A plain yes is still open to a model's name, such as "SB/82"."""
    if "code" in taken or any(_is_declined(device, taken) for device in lineage(catalog, option)[1:]):
        return False
    if fact.value == NONE and _is_implied(catalog, option, taken):
        return False
    if option not in taken:
        return True
    return taken[option] == YES and fact.value != YES and is_fitted(str(fact.value))


def _is_declined(device: str, taken: Mapping[str, str]) -> bool:
    return not is_fitted(taken.get(device, YES))


def _is_implied(catalog: Catalog, device: str, given: Mapping[str, object]) -> bool:
    """Says whether the line must have the device: it or a part of it is fitted, or its set point is given."""
    parts = (name for name in given if name in catalog.spec.options and is_fitted(str(given[name])))
    has_setting = any(rung.device == device and rung.set_point in given for rung in catalog.spec.ladder.rungs)
    return has_setting or any(device in lineage(catalog, part) for part in parts)


def _is_of_another_fluid(catalog: Catalog, statements: Sequence[Statement], given: Mapping[str, str]) -> bool:
    """Keeps the density in a title such as "Natural gas, SG 0.6" from a line of nitrogen."""
    medium = named_medium(catalog, given.get("medium", ""))
    if not medium:
        return False
    shared_facts = (fact for statement in statements if statement.is_shared for fact in statement.sentence.facts)
    return any(named_medium(catalog, text_of(fact.value)) != medium for fact in shared_facts if fact.field == "medium")


def how_it_was_read(catalog: Catalog, filled: Sequence[Filled]) -> Iterator[Finding]:
    """Gives a note for each sentence that filled a field, so that the seller can check the reading."""
    by_statement: dict[Statement, list[Entry]] = {}
    for statement, fact, entry in filled:
        if fact.is_inferred or not statement.is_the_order:
            by_statement.setdefault(statement, []).append(entry)
    for statement, entries in by_statement.items():
        entries = [entry for entry in entries if entry.field in catalog.labels]
        pairs = listed(_field_and_value(catalog, entry.field, text_of(entry.cell)) for entry in entries)
        text = Text("“{{ text }}” is read as {{ fields }}.", text=cited(statement.sentence.text), fields=pairs)
        fields = tuple(entry.field for entry in entries)
        if fields:
            yield Finding("remark-applied", "note", fields, text, cells=statement.cells, shared=statement.is_shared)


def _field_and_value(catalog: Catalog, name: str, value: str) -> Text:
    shown = Text(value) if value in (YES, NO, NONE) else value
    return keyed(f"{name}={value}", Text("{{ name }}: {{ text }}", name=catalog.labels[name], text=shown))


def unmet_facts(catalog: Catalog, line: Line, statement: Statement) -> list[Fact]:
    facts = (fact for fact in statement.sentence.facts if _matters(catalog, line, statement, fact))
    return [fact for fact in facts if not is_met(catalog, line, fact)]


def _matters(catalog: Catalog, line: Line, statement: Statement, fact: Fact) -> bool:
    """Says whether the line must meet the fact. The service "Hydrogen plant" does not contradict natural gas."""
    if fact.field == "tag" or fact.gives_way:
        return False
    names_a_thing = statement.kind != "remark"
    is_vague = not fact.is_clear or statement.rule == "column-not-read"
    if fact.field == "medium" and (fact.is_in_a_name or (names_a_thing and is_vague)):
        return "medium" not in line.duty
    if names_a_thing and statement.is_shared and _is_a_power(fact):
        return False  # the size of the whole plant
    return statement.kind != "name" or _matters_in_a_name(catalog, fact)


def _is_a_power(fact: Fact) -> bool:
    return fact.kind == "flow" and bool(re.search(r"[kM]W", text_of(fact.value)))


def _matters_in_a_name(catalog: Catalog, fact: Fact) -> bool:
    """A size or a count in a service is that of a pipe or of boilers, and the "1C" of a tag is no temperature."""
    is_of_any_valve = fact.field in catalog.spec.options and not can_be_left_out(catalog, fact.field)
    is_a_tag_number = fact.kind and re.search(r"\d ?[A-Z]$", text_of(fact.value))
    return not is_of_any_valve and not is_a_tag_number and fact.field != "quantity"


def needs_a_query(statement: Statement, unmet: Sequence[Fact]) -> bool:
    """Says whether the statement has an unmet fact, a hazard, a doubt, or unknown words about this very line."""
    sentence = statement.sentence
    is_unread = statement.is_pointed and sentence.has_unread_clause
    return bool(unmet or sentence.hazards or sentence.is_in_doubt or is_unread)


def not_applied(catalog: Catalog, statement: Statement, unmet: Sequence[Fact]) -> Finding:
    """Makes the query about a sentence that the line does not meet, or that we do not understand."""
    sentence = statement.sentence
    named = [fact for fact in unmet if fact.field in catalog.labels]
    values = [(fact.field, f"{text_of(fact.value)} {fact.unit}".strip()) for fact in named]
    # A pressure with no label may be any pressure of the duty.
    unplaced_kinds = {fact.kind for fact in unmet if fact.field in _UNPLACED}
    possible_fields = [name for name in CASE_FIELDS if catalog.duty_fields[name].kind in unplaced_kinds]
    is_only_options = all(fact.field in catalog.spec.options or fact.field == "family" for fact in unmet)
    says_more = sentence.hazards or sentence.is_in_doubt or sentence.is_unread
    return Finding(
        statement.rule,
        "warning",
        tuple(dict.fromkeys([*(fact.field for fact in named), *possible_fields])),
        Text("“{{ text }}” has not been applied. Please confirm what is required.", text=cited(sentence.text)),
        query=True,
        serious=True,
        shared=statement.is_shared,
        cells=statement.cells,
        offer=_offer(sentence, values),
        quoted=cited(sentence.text),
        unchecked=sentence.hazards,
        wants=tuple(values) if is_only_options and not says_more else (),
    )


def _offer(sentence: Sentence, values: Sequence[tuple[str, str]]) -> dict[str, str] | None:
    """Gives the values that the seller is offered to apply: those of the fields that have only one."""
    last = dict(values)
    disputed = {name for name, value in values if value != last[name]}
    if "%" in sentence.text:
        disputed.add("medium")  # "20 % hydrogen" names a share of the gas, and not the gas
    return {name: value for name, value in values if name not in disputed} or None


def requirements_in(statement: Statement, is_asked: bool) -> Iterator[Requirement]:
    """Lists the words that gave no fact, except those that a query quotes already and those that only name a thing."""
    sentence = statement.sentence
    specifies = any(fact.kind or fact.field in ("family", "code", SIZE) for fact in sentence.facts)
    for text, topic, demands in sentence.leftovers:
        if is_asked and (topic is None or text == sentence.text):
            continue
        is_part_of_a_name = topic in (None, "background") or statement.kind == "name"
        is_an_order = statement.kind == "remark" or (statement.kind == "description" and specifies)
        if is_an_order or demands or not is_part_of_a_name:
            yield Requirement(printable(" ".join(text.split())), topic, statement.cells)


def is_met(catalog: Catalog, line: Line, fact: Fact) -> bool:
    """Says whether the line agrees with the fact already, so that there is nothing to ask."""
    field, value = fact.field, text_of(fact.value)
    if field == "family":
        return line.family == value
    if field in catalog.spec.options:
        return _has_option(catalog, line, field, value)
    if field == "medium":
        return _has_medium(catalog, line, named_medium(catalog, value))
    if field == "quantity":
        return value == str(line.quantity)
    if field in (*STREAM_FIELDS, EXTERNAL, "safety_code", "noise_limit"):
        return _has_station_field(catalog, line, field, value)
    if field in _UNPLACED or field in kinds_of(catalog).every:
        return _has_figure(catalog, line, fact) or _has_both_figures(catalog, line, fact)
    return field != "code" and fold(value) == fold(str(line.fields().get(field, "")))


def _has_both_figures(catalog: Catalog, line: Line, fact: Fact) -> bool:
    """In "4 to 100 mbar" with no label, the first figure may be the inlet, in a unit of its own."""
    sides = _TWO_FIGURES.fullmatch(text_of(fact.value))
    if fact.field != UNNAMED or not sides:
        return False
    return all(_has_figure(catalog, line, fact._replace(value=side, unit="")) for side in sides.groups())


def _has_option(catalog: Catalog, line: Line, name: str, value: str) -> bool:
    is_present = _is_implied(catalog, name, {**line.duty, **line.choices})
    if value == YES:
        return is_present
    if is_fitted(value):
        return _is_chosen(catalog, line, name, value) or _comes_anyway(catalog, line, name, value, is_present)
    if is_present:
        return False
    if name in protective_devices(catalog) and name not in line.choices:
        # Selection fits one where it can, unless the line itself declines it.
        return line.family in catalog.families and name not in catalog.families[line.family].options
    return True


def _is_chosen(catalog: Catalog, line: Line, name: str, value: str) -> bool:
    return any(
        chosen == value and name in (option, *_twins(catalog, option)) for option, chosen in line.choices.items()
    )


def _comes_anyway(catalog: Catalog, line: Line, name: str, value: str, is_present: bool) -> bool:
    """Says whether every family that the line may get gives this value unasked, as its only model or its default."""
    families = [catalog.families[line.family]] if line.family else catalog.families.values()
    offers = [family.options[name] for family in families if name in family.options]
    if not offers:
        return False
    if is_present and line.choices.get(name, YES) == YES:
        return all(offer.matching(YES) == (value,) for offer in offers)
    return name not in line.choices and all(value == offer.default or offer.values == [value] for offer in offers)


def _twins(catalog: Catalog, name: str) -> list[str]:
    """Finds the options that share models, as the pilot and the monitor's pilot do. Prose does not tell them apart."""
    models = set(filter(is_fitted, catalog.values[name])) - {YES}
    return [other for other, values in catalog.values.items() if len(models & set(values)) > 1]


def _has_medium(catalog: Catalog, line: Line, name: str | None) -> bool:
    """A line of natural gas meets "gas" too, and "hydrogen" if some is blended in."""
    spec = catalog.spec
    medium = str(line.duty.get("medium", spec.assumed.medium))
    is_blended = name == spec.assumed.blend_gas and bool(line.duty.get("hydrogen"))
    return name == medium or is_blended or name == spec.media[medium].phase


def _has_station_field(catalog: Catalog, line: Line, name: str, value: str) -> bool:
    if name == "safety_code":
        return value == line.duty.get(name, catalog.spec.assumed.safety_code)
    if name == "noise_limit":
        limit = noise_words_of(catalog).read(value)
        return bool(limit and limit.is_at_one_metre and float(line.duty.get(name, math.inf)) <= limit.level)
    if line.station and name in STREAM_FIELDS:
        return True  # the station was laid out from them, and any doubt was stored with its lines
    if not value.isdecimal():
        return False
    count = float(line.duty.get(name, 1 if name == "streams" else 0))
    return count >= int(value) if name == EXTERNAL else count == int(value)


def _has_figure(catalog: Catalog, line: Line, fact: Fact) -> bool:
    """Says whether the fact is one of the line's figures, or within its range: "40 bar" for an inlet of 25 to 60."""
    is_named = fact.field not in _UNPLACED
    field = fact.field if is_named else _PROBES.get(fact.kind, "inlet")
    duties = [line.duty, *(case.duty for case in line.cases)]
    duty = [item for of_one in duties for item in of_one.items()]
    kinds = kinds_of(catalog).every
    if is_named:
        figures = [value for name, value in duty if field in (name, without_end(name))]
    else:
        figures = [value for name, value in duty if kinds[name] == kinds[field]]
    span = _ends_of_range(field, duty)
    for decimal in ".,":
        values = _read_as(catalog, line, Entry(field, fact.value, fact.unit), decimal)
        # "1.500" is within the range by its smaller reading, which proves nothing.
        is_sure = all(match[1] != decimal for match in TWO_READINGS.finditer(text_of(fact.value)))
        if values and all(_is_among(value, figures, span if is_sure else []) for value in values):
            return True
    return False


def _ends_of_range(field: str, duty: Sequence[tuple[str, DutyValue]]) -> list[float]:
    """Gives every `inlet_min` and `inlet_max` for "inlet", and nothing for a field with no ends. A flow starts at 0."""
    ends = [float(value) for name, value in duty if name != field and without_end(name) == field]
    return [*ends, 0] if field == "flow" else ends


def _read_as(catalog: Catalog, line: Line, entry: Entry, decimal: str) -> list[DutyValue]:
    """Reads the entry in base units, with this decimal mark and the line's fluid. Gives nothing if it is unreadable."""
    fluid = [Entry(name, line.duty[name]) for name in _FLOW_UNIT_FIELDS if name in line.duty and name != entry.field]
    reader = DutyReader(catalog, NumberStyle(decimal), Findings(catalog.labels))
    reader.read([*fluid, entry])
    return [value for name, value in reader.duty.items() if without_end(name) == without_end(entry.field)]


def _is_among(value: object, figures: Sequence[object], span: Sequence[float]) -> bool:
    """Says whether the value is nearly one of the figures, or lies inside the span."""
    if not isinstance(value, float):
        return value in figures
    numbers = (figure for figure in figures if isinstance(figure, float))
    is_near = any(math.isclose(value, number, rel_tol=_SAME_FIGURE, abs_tol=1e-6) for number in numbers)
    return is_near or (bool(span) and min(span) < value < max(span))

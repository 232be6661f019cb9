"""What a sentence does to a line: it fills an empty field, is met already, is asked about, or is listed."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited, printable
from configurator.language.text import Text, keyed, listed
from configurator.model.address import Address
from configurator.model.cases import CASE_FIELDS
from configurator.model.fields import NO, NONE, SIZE, YES, is_fitted, without_end
from configurator.model.finding import Finding
from configurator.model.line import Line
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
_UNPLACED = (UNNAMED, EITHER_SIDE, SOME_LIMIT)


class Statement(NamedTuple):
    """A sentence, with where it stands. `rule` is that of the query, if it must be asked about."""

    sentence: Sentence
    cells: tuple[Address, ...] = ()
    kind: Kind = "remark"
    rule: str = "not-applied"
    may_apply: bool = True
    is_shared: bool = False  # it stands outside the lines, and may concern several
    is_pointed: bool = False  # it is about this very line, so what is not understood in it is asked about
    is_the_order: bool = False  # the line is made of it, so that applying it is no news


class Filled(NamedTuple):
    """A fact that fills an empty field of a line."""

    statement: Statement
    fact: Fact
    entry: Entry


class Unmet(NamedTuple):
    statement: Statement
    facts: list[Fact]


def fill_blanks(catalog: Catalog, statements: Sequence[Statement], given: Mapping[str, str]) -> list[Filled]:
    """`given` has the line's fields, each option with its value."""
    offered = [(s, fact) for s in statements if s.may_apply and s.kind != "name" for fact in s.sentence.facts]
    offered.sort(key=lambda pair: (pair[1].gives_way, pair[1].field == EITHER_SIDE))
    filled, taken, cases = list[Filled](), dict(given), dict[str, set[str]]()
    for statement, fact in offered:
        field = _empty_side(taken) if fact.field == EITHER_SIDE else fact.field
        known_cases = cases.get(without_end(field), set())
        is_another_case = fact.case and known_cases and fact.case not in known_cases
        is_an_end = field != without_end(field) and known_cases == {"normal"} and field not in taken
        adds_a_grade = fact.grade and taken.get(field) == text_of(fact.value)  # "stainless", and then "904L"
        has_room = is_another_case or is_an_end or adds_a_grade or _is_empty(catalog, field, fact, taken)
        if not (fact.is_clear and field and has_room):
            continue
        if field in FLUID_FIELDS and statement.is_shared and _is_of_another_fluid(catalog, statements, given):
            continue
        entry = Entry(field, fact.value, fact.unit, next(iter(statement.cells), None), fact.is_loose)
        if fact.grade:
            entry = entry._replace(cell=f"{fact.value} {fact.grade}", label=field.replace("_", " "))
        elif field == EXTERNAL and (theirs := _left_to_others(offered)):
            entry = entry._replace(cell=str(len(theirs)))
        filled.append(Filled(statement, fact, entry))
        taken[field] = text_of(fact.value)
        cases[without_end(field)] = known_cases | {fact.case}
    return filled


def _left_to_others(offered: Sequence[tuple[Statement, Fact]]) -> set[str]:
    """Each sentence may name another device."""
    sentences = {statement.sentence for statement, fact in offered if fact.field == EXTERNAL and fact.is_clear}
    return {fact.field for sentence in sentences for fact in sentence.facts if fact.is_by_others}


def _empty_side(taken: Mapping[str, str]) -> str:
    """A pressure with no label is the side that is still missing, if the other is known."""
    missing = [side for side in ("inlet", "outlet") if side not in map(without_end, taken)]
    return missing[0] if len(missing) == 1 else ""


def _is_empty(catalog: Catalog, field: str, fact: Fact, taken: Mapping[str, str]) -> bool:
    if field in catalog.spec.options or field in ("family", "code"):
        is_declined = any(not is_fitted(taken.get(parent, YES)) for parent in lineage(catalog, field)[1:])
        is_open = field not in taken or (taken[field] == YES and fact.value != YES and is_fitted(str(fact.value)))
        is_contradicted = fact.value == NONE and _is_implied(catalog, field, taken)
        return is_open and not (is_declined or is_contradicted or "code" in taken)
    devices = [rung.device for rung in catalog.spec.ladder.rungs if rung.set_point == field and rung.device]
    if field == EXTERNAL and any(is_fitted(taken.get(name, NONE)) for name in protective_devices(catalog)):
        return False  # it may be the very device that the line fits
    if any(not is_fitted(taken.get(device, YES)) for device in devices):
        return False
    return taken.keys().isdisjoint((field, without_end(field), f"{field}_min", f"{field}_max"))


def _is_implied(catalog: Catalog, device: str, given: Mapping[str, object]) -> bool:
    """A part of it is fitted, or its set point is given."""
    parts = (name for name in given if name in catalog.spec.options and is_fitted(str(given[name])))
    has_setting = any(rung.device == device and rung.set_point in given for rung in catalog.spec.ladder.rungs)
    return has_setting or any(device in lineage(catalog, part) for part in parts)


def _is_of_another_fluid(catalog: Catalog, statements: Sequence[Statement], given: Mapping[str, str]) -> bool:
    """The density in a title belongs to the title's gas."""
    facts = (fact for each in statements if each.is_shared for fact in each.sentence.facts if fact.field == "medium")
    own = named_medium(catalog, given.get("medium", ""))
    return bool(own) and any(named_medium(catalog, text_of(fact.value)) != own for fact in facts)


def how_it_was_read(catalog: Catalog, filled: Sequence[Filled]) -> Iterator[Finding]:
    by_statement: dict[Statement, list[Entry]] = {}
    for statement, fact, entry in filled:
        if fact.is_inferred or not statement.is_the_order:
            by_statement.setdefault(statement, []).append(entry)
    for statement, entries in by_statement.items():
        entries = [entry for entry in entries if entry.field in catalog.labels]
        pairs = listed(_pair(catalog, entry.field, text_of(entry.cell)) for entry in entries)
        text = Text("“{{ text }}” is read as {{ fields }}.", text=cited(statement.sentence.text), fields=pairs)
        fields = tuple(entry.field for entry in entries)
        if fields:
            yield Finding("remark-applied", "note", fields, text, cells=statement.cells, shared=statement.is_shared)


def _pair(catalog: Catalog, name: str, value: str) -> Text:
    shown = Text(value) if value in (YES, NO, NONE) else value
    return keyed(f"{name}={value}", Text("{{ name }}: {{ text }}", name=catalog.labels[name], text=shown))


def unmet_facts(catalog: Catalog, line: Line, statement: Statement) -> list[Fact]:
    facts = (fact for fact in statement.sentence.facts if _matters(catalog, line, statement, fact))
    return [fact for fact in facts if not is_met(catalog, line, fact)]


def _matters(catalog: Catalog, line: Line, statement: Statement, fact: Fact) -> bool:
    """A name may hold a pipe's size, a count of boilers or the gas that a plant makes."""
    if fact.field == "tag" or fact.gives_way:
        return False
    is_a_name = statement.kind != "remark"
    is_vague = not fact.is_clear or statement.rule == "column-not-read"
    if fact.field == "medium" and (fact.is_in_a_name or (is_a_name and is_vague)):
        return "medium" not in line.duty
    if is_a_name and statement.is_shared and fact.kind == "flow" and re.search(r"[kM]W", text_of(fact.value)):
        return False  # the size of the whole plant
    if statement.kind != "name":
        return True
    is_a_part = fact.field in catalog.spec.options and not can_be_left_out(catalog, fact.field)
    is_a_number = fact.kind and re.search(r"\d ?[A-Z]$", text_of(fact.value))  # the "1C" of a tag
    return not is_a_part and not is_a_number and fact.field != "quantity"


def needs_a_query(statement: Statement, unmet: Sequence[Fact]) -> bool:
    sentence = statement.sentence
    is_unread = statement.is_pointed and sentence.has_unread_clause
    return bool(unmet or sentence.hazards or sentence.is_in_doubt or is_unread)


def not_applied(catalog: Catalog, statement: Statement, unmet: Sequence[Fact]) -> Finding:
    sentence = statement.sentence
    named = [fact for fact in unmet if fact.field in catalog.labels]
    values = [(fact.field, f"{text_of(fact.value)} {fact.unit}".strip()) for fact in named]
    offer = {name: value for name, value in values if all(v == value for n, v in values if n == name)}
    if "%" in sentence.text:
        offer.pop("medium", None)  # it names a share of the gas, and not the gas
    kinds = {fact.kind for fact in unmet if fact.field in _UNPLACED}
    alike = [name for name in CASE_FIELDS if catalog.duty_fields[name].kind in kinds]
    is_only_options = all(fact.field in catalog.spec.options or fact.field == "family" for fact in unmet)
    says_more = sentence.hazards or sentence.is_in_doubt or sentence.is_unread
    return Finding(
        statement.rule,
        "warning",
        tuple(dict.fromkeys([*(fact.field for fact in named), *alike])),
        Text("“{{ text }}” has not been applied. Please confirm what is required.", text=cited(sentence.text)),
        query=True,
        serious=True,
        shared=statement.is_shared,
        cells=statement.cells,
        offer=offer or None,
        quoted=cited(sentence.text),
        unchecked=sentence.hazards,
        wants=tuple(values) if is_only_options and not says_more else (),
    )


def requirements_in(statement: Statement, is_asked: bool) -> Iterator[Requirement]:
    """What a query quotes is not listed again."""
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
    if field == UNNAMED and (sides := re.fullmatch(r"([\d.,]+) ?(?:/|[a-z]+) ?(\d.*)", value)):
        # In "4 to 100 mbar" the first figure may be the inlet, in a unit of its own.
        parts = (fact._replace(value=part, unit="") for part in sides.groups())
        return _has_figure(catalog, line, fact) or all(_has_figure(catalog, line, part) for part in parts)
    if field in _UNPLACED or field in kinds_of(catalog).every:
        return _has_figure(catalog, line, fact)
    return field != "code" and fold(value) == fold(str(line.fields().get(field, "")))


def _has_option(catalog: Catalog, line: Line, name: str, value: str) -> bool:
    is_there = _is_implied(catalog, name, {**line.duty, **line.choices})
    if not is_fitted(value) and name in protective_devices(catalog) and name not in line.choices:
        # Selection fits one where it can, unless the line itself declines it.
        return not is_there and line.family in catalog.families and name not in catalog.families[line.family].options
    if value == YES or not is_fitted(value):
        return is_there == (value == YES)
    if any(chosen == value and name in (other, *_twins(catalog, other)) for other, chosen in line.choices.items()):
        return True
    families = [catalog.families[line.family]] if line.family else catalog.families.values()
    offers = [family.options[name] for family in families if name in family.options]
    if is_there and line.choices.get(name, YES) == YES:
        return bool(offers) and all(offer.matching(YES) == (value,) for offer in offers)
    is_default = bool(offers) and all(value == offer.default or offer.values == [value] for offer in offers)
    return name not in line.choices and is_default


def _twins(catalog: Catalog, name: str) -> list[str]:
    """Options such as the pilot and the monitor's pilot, which prose does not tell apart."""
    own = set(filter(is_fitted, catalog.values[name])) - {YES}
    return [other for other, values in catalog.values.items() if len(own & set(values)) > 1]


def _has_medium(catalog: Catalog, line: Line, name: str | None) -> bool:
    spec = catalog.spec
    own = str(line.duty.get("medium", spec.assumed.medium))
    is_blended = name == spec.assumed.blend_gas and bool(line.duty.get("hydrogen"))
    return name == own or is_blended or name == spec.media[own].phase


def _has_station_field(catalog: Catalog, line: Line, name: str, value: str) -> bool:
    if name == "safety_code":
        return value == line.duty.get(name, catalog.spec.assumed.safety_code)
    if name == "noise_limit":
        limit = noise_words_of(catalog).read(value)
        return bool(limit and limit.is_at_one_metre and float(line.duty.get(name, math.inf)) <= limit.level)
    if line.station and name in STREAM_FIELDS:
        return True  # the station was laid out from them, and any doubt was stored with its lines
    own = float(line.duty.get(name, 1 if name == "streams" else 0))
    return value.isdecimal() and (own >= int(value) if name == EXTERNAL else own == int(value))


def _has_figure(catalog: Catalog, line: Line, fact: Fact) -> bool:
    """It is one of the line's figures, or lies within the range that the line is checked for."""
    is_named = fact.field not in _UNPLACED
    field = fact.field if is_named else _PROBES.get(fact.kind, "inlet")
    duties = [line.duty, *(case.duty for case in line.cases)]
    kinds = kinds_of(catalog).every
    if is_named:
        own = [value for duty in duties for name, value in duty.items() if field in (name, without_end(name))]
    else:
        own = [value for duty in duties for name, value in duty.items() if kinds[name] == kinds[field]]
    span = [float(value) for duty in duties for name, value in duty.items() if without_end(name) == field != name]
    span += [0] if field == "flow" else []
    fluid = [Entry(name, line.duty[name]) for name in FLUID_FIELDS[:4] if name in line.duty and name != field]
    for decimal in ".,":
        reader = DutyReader(catalog, NumberStyle(decimal), Findings(catalog.labels))
        reader.read([*fluid, Entry(field, fact.value, fact.unit)])
        read = [value for name, value in reader.duty.items() if without_end(name) == without_end(field)]
        # "1.500" is within the range by its smaller reading, which proves nothing.
        is_sure = all(match[1] != decimal for match in TWO_READINGS.finditer(text_of(fact.value)))
        if read and all(_is_among(value, own, span if is_sure else []) for value in read):
            return True
    return False


def _is_among(value: object, figures: Sequence[object], span: Sequence[float]) -> bool:
    if not isinstance(value, float):
        return value in figures
    numbers = (each for each in figures if isinstance(each, float))
    is_near = any(math.isclose(value, each, rel_tol=0.005, abs_tol=1e-6) for each in numbers)
    return is_near or (bool(span) and min(span) < value < max(span))

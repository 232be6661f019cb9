"""Reads a line together with the sentences about it. `sort_out` is the whole of it.

Take the remark "Outlet 4 bar, with silencer, painted yellow" on a line whose cells give an outlet of 3 bar. The
silencer fills a blank and is applied. The 4 bar is not met, and is queried. The paint is listed as a requirement.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.model.fields import YES
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.model.requirement import Requirement
from configurator.model.station_link import STATION_LINK
from configurator.reading.layout.glossary import STATUS
from configurator.reading.meaning.grammar import grammar_of
from configurator.reading.meaning.labels.evidence import VETO
from configurator.reading.meaning.labels.hints import nearest_field, with_field_hint
from configurator.reading.meaning.labels.matcher import matcher_of
from configurator.reading.meaning.labels.spellings import CASE_QUANTITIES, figure_kind
from configurator.reading.meaning.lines.line import OWN_TEXT, Draft, is_a_choice, is_blank, open_queries, read_cells
from configurator.reading.meaning.lines.placeholders import placeholder
from configurator.reading.meaning.lines.statements import (
    Filled,
    Statement,
    Unmet,
    fill_blanks,
    how_it_was_read,
    needs_a_query,
    not_applied,
    requirements_in,
    unmet_facts,
)
from configurator.reading.meaning.lines.streams import STREAM_FIELDS, quantity_queries
from configurator.reading.meaning.sentences.facts import UNNAMED, Fact, Leftover, Sentence
from configurator.reading.meaning.sentences.figures import find_figures
from configurator.reading.meaning.sentences.hardware import can_be_left_out
from configurator.reading.meaning.sentences.reader import read_sentence, read_sentences
from configurator.reading.meaning.words import has, terms_of, words_of
from configurator.reading.values.cells import Entry, text_of
from configurator.reading.values.choices import ChoiceReader
from configurator.reading.values.duty import yes_or_no
from configurator.reading.values.findings import UNREADABLE, Findings
from configurator.reading.values.media import named_medium
from configurator.reading.values.numbers import NumberStyle
from configurator.reading.values.vocabulary import vocabulary_of

_NAMING_FIELDS = ("tag", "service", "description", "family", "code")
_ESSENTIAL_FIELDS = ("medium", "quantity", "inlet", "outlet", "flow")  # with their ends, such as `inlet_min`
_COLUMN_LETTER = re.compile(r"\([A-Z]{1,3}\)")  # "(F)", the title of a column with no header
_WORDS = re.compile(r"[a-z]{3}|[A-Z]{4}| |^[A-Z]{3}$")  # found in "North station" and "LNG", but not in "P-1042/B"
_STOCK_NUMBER = re.compile(r"[A-Z]{0,3}[-\d.]{5,}")  # "M-104233"
# After a figure: perhaps a unit, and then a long bracket, a comma or a tolerance, as in " bar (at the skid edge)".
_THEN_A_REMARK = r"(?: [a-z]+\.?)? ?(?:\([^()]{7}|[,;] |±|\+/-)"


class Outcome(NamedTuple):
    line: Line
    draft: Draft  # with the entries that sentences added
    unmet: list[Unmet]  # statements shared with other lines that this one does not meet; the file asks about them once
    filled: list[Filled]
    shared: list[Sentence]  # the sentences from elsewhere in the file that state a fact about this line


def read_line(catalog: Catalog, draft: Draft, style: NumberStyle) -> Line:
    return sort_out(catalog, draft, style).line


def sort_out(catalog: Catalog, draft: Draft, style: NumberStyle, around: Sequence[Statement] = ()) -> Outcome:
    """Fills the draft's blanks from sentences, reads its cells, and holds every sentence against the result.

    `around` is what the rest of the file says of this line, the nearest first.
    """
    statements = [*draft.statements, *_own_statements(catalog, draft), *around]
    filled = fill_blanks(catalog, statements, _given(catalog, draft)) if _has_facts(draft, statements) else []
    completed = _completed(catalog, draft, filled)
    line = read_cells(catalog, completed, style)
    if line.unreadable:
        second_try = _with_cells_as_sentences(catalog, draft, line)
        if second_try:
            return sort_out(catalog, second_try, style, around)

    findings, requirements, unmet_shared = _judge(catalog, draft, line, statements, filled)
    if not line.unreadable:
        findings += quantity_queries(line.quantity, line.duty)
    findings += open_queries(draft.entries, [*line.findings, *findings])
    if findings or requirements:
        line = replace(line, findings=(*line.findings, *findings), requirements=_without_repeats(requirements))
    shared = [statement.sentence for statement in around if statement.sentence.facts]
    return Outcome(line, completed, unmet_shared, filled, shared)


def _completed(catalog: Catalog, draft: Draft, filled: Sequence[Filled]) -> Draft:
    """Adds to the draft what its sentences give, and the devices that its set points imply."""
    added = [(entry, fact.case) for _, fact, entry in filled]
    added += [(entry, "") for entry in _devices_that_are_set(catalog, draft, [entry for entry, _ in added])]
    return draft.with_entries(added) if added else draft


def _judge(
    catalog: Catalog, draft: Draft, line: Line, statements: Sequence[Statement], filled: Sequence[Filled]
) -> tuple[list[Finding], list[Requirement], list[Unmet]]:
    """Holds each statement against the line. Gives the findings, all requirements, and the unmet shared statements."""
    findings = list(how_it_was_read(catalog, filled))
    requirements = list(line.requirements)
    unmet_shared = []
    applied = {(statement, fact) for statement, fact, _ in filled}
    for statement in statements:
        unmet = unmet_facts(catalog, line, statement)
        unmet = [fact for fact in unmet if (statement, fact) not in applied and fact.field not in draft.changed]
        is_asked = needs_a_query(statement, unmet)
        if is_asked and statement.is_shared:
            unmet_shared.append(Unmet(statement, unmet))
            is_asked = needs_a_query(statement, [])  # whether its facts are queried depends on the other lines
        elif is_asked:
            findings.append(_with_hint(catalog, statement, not_applied(catalog, statement, unmet)))
        requirements += requirements_in(statement, is_asked)
    return findings, requirements, unmet_shared


def _without_repeats(requirements: Sequence[Requirement]) -> tuple[Requirement, ...]:
    by_text: dict[str, Requirement] = {}
    for requirement in requirements:
        by_text.setdefault(requirement.text, requirement)
    return tuple(by_text.values())


def _devices_that_are_set(catalog: Catalog, draft: Draft, added: Sequence[Entry]) -> Iterator[Entry]:
    """Fits the device whose setting is given: a customer who writes "OPSO 5 bar" asks for a slam shut."""
    devices = {rung.set_point: rung.device for rung in catalog.spec.ladder.rungs if rung.device}
    settings = [entry for entry in draft.entries if entry.label and entry.field in devices]
    settings += [entry for entry in added if entry.field in devices]
    if not settings:
        return
    given = {*_given(catalog, draft), *(entry.field for entry in added)}
    for entry in settings:
        device = devices[entry.field]
        if given.isdisjoint((device, "code")) and _has_digits(text_of(entry.cell)):
            yield Entry(device, YES, "", entry.address)


def _has_digits(text: str) -> bool:
    return any(map(str.isdigit, text))


def _has_facts(draft: Draft, statements: Sequence[Statement]) -> bool:
    """Says whether any sentence could fill a blank. Most lines have none, and are spared the work."""
    if draft.is_settled:
        return False
    return any(statement.sentence.facts and statement.kind != "name" for statement in statements)


def _given(catalog: Catalog, draft: Draft) -> dict[str, str]:
    """Gives the fields that the line's cells fill, readable or not, and the options that its code implies."""
    entries = [entry for entry in draft.all_entries() if not is_blank(catalog, entry.field, entry.cell)]
    given = {entry.field: text_of(entry.cell) for entry in entries}
    choices = ChoiceReader(catalog, Findings(catalog.labels))
    choices.read([entry for entry in entries if is_a_choice(catalog, entry.field)])
    # A station's line has its share of the flow already, which its remarks must not divide again.
    has_streams = not given.keys().isdisjoint((*STREAM_FIELDS, STATION_LINK)) or "+" in given.get("quantity", "")
    given |= choices.values
    if has_streams:
        given |= dict.fromkeys(STREAM_FIELDS, "")
    return given


def _own_statements(catalog: Catalog, draft: Draft) -> Iterator[Statement]:
    """Gives the sentences in the line's notes, service, tag and carried columns, each once."""
    free_texts = {(entry.field, entry.cell): entry for entry in draft.entries if entry.field in OWN_TEXT}
    for entry in free_texts.values():
        text, cells = text_of(entry.cell), entry.cells
        if entry.field == "notes" and placeholder(catalog, text) != "blank":
            yield from (Statement(sentence, cells, "remark", "remark") for sentence in read_sentences(catalog, text))
        elif entry.field == "service" or " " in text or "(" in text:  # a tag with words: "PCV-101 (hydrogen)"
            yield from (Statement(sentence, cells, "name", "remark") for sentence in read_sentences(catalog, text))
    distinct = {(carried.title, carried.text): carried for carried in draft.carried}
    for title, text, address in distinct.values():
        if statement := labelled_statement(catalog, title, text):
            yield statement._replace(cells=(address,) if address else (), may_apply=False)


@lru_cache(maxsize=4096)
def labelled_statement(catalog: Catalog, title: str, text: str) -> Statement | None:
    """Reads a value whose label names no field, such as "Painting: RAL 1021". Gives None if it asks for nothing."""
    if _asks_for_nothing(catalog, text):
        return None
    if _COLUMN_LETTER.fullmatch(title):
        is_a_number = text.replace(".", "").isdigit()
        return None if is_a_number else Statement(read_sentence(catalog, text), rule="remark")
    header = matcher_of(catalog).read(title)
    field = header.field if header else ""
    if not _labels_a_name(catalog, title):
        return Statement(_with_its_label(catalog, title, field, text), (), "heading", "column-not-read")
    if not _WORDS.search(text):
        return None  # a drawing's number
    sentence = read_sentence(catalog, text)
    if field == STATUS and placeholder(catalog, text) == "pending":
        sentence = sentence._replace(is_in_doubt=True)
    return Statement(sentence, (), "name", "remark")


def _asks_for_nothing(catalog: Catalog, text: str) -> bool:
    """Spots "No", "N/A", "by vendor" and a lone mark. A tick asks for something, as does the vendor's standard."""
    stands_for = placeholder(catalog, text)
    is_a_no = yes_or_no(catalog, text) is False and text != "0"
    is_left_to_us = stands_for == "by_vendor" and grammar_of(catalog).topic_in(text) != "standards"
    return is_a_no or is_left_to_us or stands_for == "blank" or not re.search(r"\w|[✓✔]", text)


def _labels_a_name(catalog: Catalog, title: str) -> bool:
    """Spots labels such as "Project" and "Drawing no.". "Delivery" is clerical too, but asks for something."""
    grammar, matcher = grammar_of(catalog), matcher_of(catalog)
    header, name = matcher.read(title), matcher.split_unit(title)[0]
    is_clerical = header is not None and (header.role == "clerical" or header.field in _NAMING_FIELDS)
    if not (is_clerical or grammar.says(name, "paper")):
        return False
    is_a_number = has(matcher.evidence.words(name)[-1:], "number", "identifier")
    return is_a_number or grammar.topic_in(name) not in grammar.commercial


def _with_its_label(catalog: Catalog, title: str, field: str, text: str) -> Sentence:
    """Reads a label and its value as one sentence: "Test pressure [bar]" and "30" as "Test pressure: 30 bar"."""
    name, unit = matcher_of(catalog).split_unit(title)
    whole = f"{title}: {text}"
    sentence = read_sentence(catalog, f"{name}: {text} {unit}" if unit and text[-1].isdigit() else whole)
    facts = tuple(fact for fact in sentence.facts if _counts_under(catalog, name, fact))
    topic = grammar_of(catalog).topic_in(name)

    may_be_the_duty = not topic and not facts and _is_a_figure_of_the_duty(catalog, name, text)
    may_be_streams = field == "streams" and not vocabulary_of(catalog).is_word("vague_headers", title)
    is_in_doubt = sentence.is_in_doubt or may_be_the_duty or may_be_streams

    topic = topic or _topic_of_value(catalog, sentence, facts)
    leftovers: tuple[Leftover, ...] = ()
    if topic or sentence.leftovers or not facts:
        leftovers = (Leftover(whole, topic, demands=bool(topic) or _demands(catalog, text)),)
    return sentence._replace(text=whole, facts=facts, leftovers=leftovers, is_in_doubt=is_in_doubt)


def _demands(catalog: Catalog, text: str) -> bool:
    """Says whether a value asks for what its label names, as "Yes" does. A "1" is more likely a number."""
    if yes_or_no(catalog, text) and text != "1":
        return True
    return any(leftover.demands for leftover in read_sentence(catalog, text).leftovers)


def _topic_of_value(catalog: Catalog, sentence: Sentence, facts: Sequence[Fact]) -> str | None:
    """Finds the topic in the value, where its label has none. An unusual fluid counts as process data."""
    for leftover in sentence.leftovers:
        if leftover.topic not in (None, "background"):
            return leftover.topic
    fluids = {named_medium(catalog, str(fact.value)) for fact in facts if fact.field == "medium"}
    return "process data" if fluids - {catalog.spec.assumed.medium} else None


def _counts_under(catalog: Catalog, label: str, fact: Fact) -> bool:
    """Says whether a fact under this label is about the regulator. A test pressure is not, nor a pipe's size."""
    grammar = grammar_of(catalog)
    if grammar.topic_in(label) in grammar.other_things - {"piping"} or fact.kind == "noise":
        return False
    words = matcher_of(catalog).evidence.words(label)
    if fact.field == "quantity":
        return has(words, "quantity", "pieces")
    is_of_another_thing = has(words, VETO)
    return bool(fact.kind) or fact.field == "ped" or can_be_left_out(catalog, fact.field) or not is_of_another_thing


def _is_a_figure_of_the_duty(catalog: Catalog, label: str, text: str) -> bool:
    """Spots a number under a label that speaks of a pressure, a flow or a temperature, or is a misspelt field."""
    words = matcher_of(catalog).evidence.words(label)
    is_of_the_duty = has((word for word in words if len(word.text) > 1), "pressure", *CASE_QUANTITIES)
    is_a_slip = not all(word.concepts for word in words) and nearest_field(catalog, label) is not None
    return bool(find_figures(catalog, text)) and (is_of_the_duty or is_a_slip)


def _with_hint(catalog: Catalog, statement: Statement, finding: Finding) -> Finding:
    """Adds "Did you mean ...?" to the query about a column whose header is nearly a field's name."""
    if statement.rule != "column-not-read":
        return finding
    near = nearest_field(catalog, statement.sentence.text.partition(": ")[0])
    return replace(finding, text=with_field_hint(catalog, finding.text, near))


def _with_cells_as_sentences(catalog: Catalog, draft: Draft, line: Line) -> Draft | None:
    """Gives a draft in which the customer's refused cells are sentences, or None if none of them can be."""
    refused = {finding.fields[0] for finding in line.findings if finding.rule == UNREADABLE and finding.fields}
    refused.discard("code")
    statements = {}
    for entry in draft.entries:
        can_be_words = isinstance(entry.cell, str | int | float) or entry.field in catalog.spec.options
        if entry.label and entry.field in refused and can_be_words:
            statement = cell_as_sentence(catalog, entry)
            if statement:
                statements[entry] = statement
    if not statements:
        return None
    others = [entry for entry in draft.entries if entry not in statements]
    return replace(draft, entries=others, statements=[*statements.values(), *draft.statements])


def cell_as_sentence(catalog: Catalog, entry: Entry) -> Statement | None:
    """Reads a cell that is no plain value, such as "4 bar (at the skid edge)", with our field's name before it.

    Gives None where the cell must stay unreadable: the duty, the quantity and any figure are never guessed.
    """
    field = entry.field
    text = " ".join(text_of(entry.cell).split())
    needs_no_label = field in ("medium", "family", "description")
    sentence = read_sentence(catalog, text if needs_no_label else f"{field.replace('_', ' ')}: {text}")
    of_the_field = [fact for fact in sentence.facts if fact.field.startswith(field) and fact.is_clear]
    if _must_stay_unreadable(catalog, field, text, sentence, of_the_field):
        return None

    facts = _facts_of_cell(catalog, entry, text, sentence, of_the_field)
    option = catalog.spec.options.get(field)
    is_a_stock_number = not facts and bool(_STOCK_NUMBER.fullmatch(text))
    is_an_unknown_figure = _has_digits(text) and not of_the_field and not is_a_stock_number
    is_mistyped = bool(option and option.headline) and is_an_unknown_figure  # "DN 55" as the size
    whole = f"{entry.label}: {text}"
    leftovers = () if is_a_stock_number else tuple(leftover._replace(text=whole) for leftover in sentence.leftovers)
    is_in_doubt = sentence.is_in_doubt or is_mistyped
    sentence = sentence._replace(text=whole, facts=facts, leftovers=leftovers, is_in_doubt=is_in_doubt)
    return Statement(sentence, entry.cells, is_the_order=True)


def _must_stay_unreadable(
    catalog: Catalog, field: str, text: str, sentence: Sentence, of_the_field: Sequence[Fact]
) -> bool:
    """An essential field or a figure needs exactly one value, and no word beside it that could change its sense."""
    is_a_figure = bool(figure_kind(catalog, field))
    needs_a_value = field.startswith(_ESSENTIAL_FIELDS) or (is_a_figure and _has_digits(text))
    if not needs_a_value:
        return False
    if len({fact.value for fact in of_the_field}) != 1 or any(fact.field == UNNAMED for fact in sentence.facts):
        return True
    if not is_a_figure:
        return False
    # A word next to a figure may change its unit, as "actual" does. One in brackets or after a comma is a remark.
    is_only_remarked_on = re.match(rf"[^(]*{re.escape(str(of_the_field[0].value))}{_THEN_A_REMARK}", text)
    is_for_each = not sentence.leftovers and has(grammar_of(catalog).words(text)[-2:], "dividing")  # "500 Nm3/h each"
    return not is_only_remarked_on and not is_for_each


def _facts_of_cell(
    catalog: Catalog, entry: Entry, text: str, sentence: Sentence, of_the_field: Sequence[Fact]
) -> tuple[Fact, ...]:
    """Gives a bare figure its header's unit, and distrusts a yes that comes only from the label that we added."""
    field, facts = entry.field, sentence.facts
    if field not in catalog.spec.options and field != "family":
        bare = [fact for fact in of_the_field if not fact.kind and not fact.unit]
        return tuple(fact._replace(unit=entry.unit) if fact in bare else fact for fact in facts)
    is_a_lone_yes = [(fact.field, fact.value) for fact in facts] == [(field, YES)]
    if is_a_lone_yes and not _says_yes(catalog, field, text):
        return (facts[0]._replace(is_clear=False),)
    return facts


def _says_yes(catalog: Catalog, device: str, text: str) -> bool:
    """Says whether the customer's own words ask for the device: by its name, "yes", "with" or "built in"."""
    for term in terms_of(catalog, text):
        meaning = term.meaning
        if meaning and (device in meaning.names or device in meaning.values or meaning.grammar & {"yes", "with"}):
            return True
    words = vocabulary_of(catalog).words
    return not (words["built_in"] | words["yes"]).isdisjoint(words_of(text))

"""A line with all that is said of it: each thing is applied, listed, asked about or passed over."""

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

_NAMING = ("tag", "service", "description", "family", "code")


class Outcome(NamedTuple):
    """`draft` has the entries that sentences added. `unmet` are the shared statements that the line does not meet."""

    line: Line
    draft: Draft
    unmet: list[Unmet]
    filled: list[Filled]
    shared: list[Sentence]  # all those that concern it


def read_line(catalog: Catalog, draft: Draft, style: NumberStyle) -> Line:
    return sort_out(catalog, draft, style).line


def sort_out(catalog: Catalog, draft: Draft, style: NumberStyle, around: Sequence[Statement] = ()) -> Outcome:
    """`around` is what the rest of the file says of this line, the nearest first."""
    statements = [*draft.statements, *_own_statements(catalog, draft), *around]
    filled = fill_blanks(catalog, statements, _given(catalog, draft)) if _has_facts(draft, statements) else []
    added = [(entry, fact.case) for _, fact, entry in filled]
    added += [(entry, "") for entry in _devices_that_are_set(catalog, draft, [entry for entry, _ in added])]
    whole = draft.with_entries(added) if added else draft
    line = read_cells(catalog, whole, style)
    if line.unreadable and (lenient := _with_cells_as_sentences(catalog, draft, line)):
        return sort_out(catalog, lenient, style, around)
    found, requirements, shared = list(how_it_was_read(catalog, filled)), list(line.requirements), []
    applied = {(statement, fact) for statement, fact, _ in filled}
    for statement in statements:
        unmet = unmet_facts(catalog, line, statement)
        unmet = [fact for fact in unmet if (statement, fact) not in applied and fact.field not in draft.changed]
        is_asked = needs_a_query(statement, unmet)
        if is_asked and statement.is_shared:
            shared.append(Unmet(statement, unmet))
        elif is_asked:
            found.append(_with_hint(catalog, statement, not_applied(catalog, statement, unmet)))
        requirements += requirements_in(statement, needs_a_query(statement, [] if statement.is_shared else unmet))
    found += quantity_queries(line.quantity, line.duty) if not line.unreadable else ()
    found += open_queries(draft.entries, [*line.findings, *found])
    if found or requirements:
        once: dict[str, Requirement] = {}
        for requirement in requirements:
            once.setdefault(requirement.text, requirement)
        line = replace(line, findings=(*line.findings, *found), requirements=tuple(once.values()))
    return Outcome(line, whole, shared, filled, [each.sentence for each in around if each.sentence.facts])


def _devices_that_are_set(catalog: Catalog, draft: Draft, added: Sequence[Entry]) -> Iterator[Entry]:
    """A customer who gives a slam shut's setting asks for a slam shut."""
    devices = {rung.set_point: rung.device for rung in catalog.spec.ladder.rungs if rung.device}
    settings = [entry for entry in draft.entries if entry.label and entry.field in devices]
    settings += [entry for entry in added if entry.field in devices]
    given = {*_given(catalog, draft), *(entry.field for entry in added)} if settings else set()
    for entry in settings:
        if given.isdisjoint((devices[entry.field], "code")) and any(map(str.isdigit, text_of(entry.cell))):
            yield Entry(devices[entry.field], YES, "", entry.address)


def _has_facts(draft: Draft, statements: Sequence[Statement]) -> bool:
    return not draft.is_settled and any(each.sentence.facts and each.kind != "name" for each in statements)


def _given(catalog: Catalog, draft: Draft) -> dict[str, str]:
    """The fields that the line's cells give, or try to give."""
    entries = [entry for own in (draft.entries, *draft.cases.values()) for entry in own]
    entries = [entry for entry in entries if not is_blank(catalog, entry.field, entry.cell)]
    given = {entry.field: text_of(entry.cell) for entry in entries}
    choices = ChoiceReader(catalog, Findings(catalog.labels))
    choices.read([entry for entry in entries if is_a_choice(catalog, entry.field)])
    # A station's line has its share of the flow already, which its remarks must not divide again.
    has_streams = not given.keys().isdisjoint((*STREAM_FIELDS, STATION_LINK)) or "+" in given.get("quantity", "")
    return given | choices.values | (dict.fromkeys(STREAM_FIELDS, "") if has_streams else {})


def _own_statements(catalog: Catalog, draft: Draft) -> Iterator[Statement]:
    """Those of the text that travels with a line. They come back whenever the line is read."""
    for entry in {(entry.field, entry.cell): entry for entry in draft.entries if entry.field in OWN_TEXT}.values():
        text, cells = text_of(entry.cell), entry.cells
        if entry.field == "notes" and placeholder(catalog, text) != "blank":
            yield from (Statement(sentence, cells, "remark", "remark") for sentence in read_sentences(catalog, text))
        elif entry.field == "service" or " " in text or "(" in text:
            yield from (Statement(sentence, cells, "name", "remark") for sentence in read_sentences(catalog, text))
    for title, text, address in {each[:2]: each for each in draft.carried}.values():
        if statement := labelled_statement(catalog, title, text):
            yield statement._replace(cells=(address,) if address else (), may_apply=False)


@lru_cache(maxsize=4096)
def labelled_statement(catalog: Catalog, title: str, text: str) -> Statement | None:
    """What a value says under a label that names no field. With nothing to say, it is only carried."""
    if _asks_for_nothing(catalog, text):
        return None
    if re.fullmatch(r"\([A-Z]{1,3}\)", title):  # a column with no header goes by its letter
        return None if text.replace(".", "").isdigit() else Statement(read_sentence(catalog, text), rule="remark")
    header = matcher_of(catalog).read(title)
    field = header.field if header else ""
    if not _labels_a_name(catalog, title):
        return Statement(_with_its_label(catalog, title, field, text), (), "heading", "column-not-read")
    if not re.search(r"[a-z]{3}|[A-Z]{4}| |^[A-Z]{3}$", text):
        return None  # a drawing's number
    sentence = read_sentence(catalog, text)
    if field == STATUS and placeholder(catalog, text) == "pending":
        sentence = sentence._replace(is_in_doubt=True)
    return Statement(sentence, (), "name", "remark")


def _asks_for_nothing(catalog: Catalog, text: str) -> bool:
    stands_for = placeholder(catalog, text)
    is_a_no = yes_or_no(catalog, text) is False and text != "0"
    is_left_to_us = stands_for == "by_vendor" and grammar_of(catalog).topic_in(text) != "standards"
    return is_a_no or is_left_to_us or stands_for == "blank" or not re.search(r"\w|[✓✔]", text)


def _labels_a_name(catalog: Catalog, title: str) -> bool:
    """As "Project" and "Drawing no." do. "Delivery" is clerical too, but asks for something."""
    grammar, matcher = grammar_of(catalog), matcher_of(catalog)
    header, name = matcher.read(title), matcher.split_unit(title)[0]
    is_clerical = header is not None and (header.role == "clerical" or header.field in _NAMING)
    if not (is_clerical or grammar.says(name, "paper")):
        return False
    is_a_number = has(matcher.evidence.words(name)[-1:], "number", "identifier")
    return is_a_number or grammar.topic_in(name) not in grammar.commercial


def _with_its_label(catalog: Catalog, title: str, field: str, text: str) -> Sentence:
    """The label and the value, read as one sentence."""
    name, unit = matcher_of(catalog).split_unit(title)
    whole, topic = f"{title}: {text}", grammar_of(catalog).topic_in(name)
    sentence = read_sentence(catalog, f"{name}: {text} {unit}" if unit and text[-1].isdigit() else whole)
    facts = tuple(fact for fact in sentence.facts if _counts_under(catalog, name, fact))

    may_be_the_duty = not topic and not facts and _is_a_figure_of_the_duty(catalog, name, text)
    may_be_streams = field == "streams" and not vocabulary_of(catalog).is_word("vague_headers", title)
    is_in_doubt = sentence.is_in_doubt or may_be_the_duty or may_be_streams

    topic = topic or _topic_of_value(catalog, sentence, facts)
    is_a_yes = yes_or_no(catalog, text) and text != "1"
    demands = bool(topic or is_a_yes) or any(each.demands for each in read_sentence(catalog, text).leftovers)
    leftovers = (Leftover(whole, topic, demands),) if topic or sentence.leftovers or not facts else ()
    return sentence._replace(text=whole, facts=facts, leftovers=leftovers, is_in_doubt=is_in_doubt)


def _topic_of_value(catalog: Catalog, sentence: Sentence, facts: Sequence[Fact]) -> str | None:
    for leftover in sentence.leftovers:
        if leftover.topic not in (None, "background"):
            return leftover.topic
    fluids = {named_medium(catalog, str(fact.value)) for fact in facts if fact.field == "medium"}
    return "process data" if fluids - {catalog.spec.assumed.medium} else None


def _counts_under(catalog: Catalog, label: str, fact: Fact) -> bool:
    """A test pressure is not the line's, nor the size of a pipe or of an old valve."""
    grammar = grammar_of(catalog)
    if grammar.topic_in(label) in grammar.other_things - {"piping"} or fact.kind == "noise":
        return False
    words = matcher_of(catalog).evidence.words(label)
    if fact.field == "quantity":
        return has(words, "quantity", "pieces")
    is_of_another_thing = has(words, VETO)
    return bool(fact.kind) or fact.field == "ped" or can_be_left_out(catalog, fact.field) or not is_of_another_thing


def _is_a_figure_of_the_duty(catalog: Catalog, label: str, text: str) -> bool:
    """A number under a label that speaks of a pressure, a flow or a temperature, or is a slip for one."""
    words = matcher_of(catalog).evidence.words(label)
    is_of_the_duty = has((word for word in words if len(word.text) > 1), "pressure", *CASE_QUANTITIES)
    is_a_slip = not all(word.concepts for word in words) and nearest_field(catalog, label) is not None
    return bool(find_figures(catalog, text)) and (is_of_the_duty or is_a_slip)


def _with_hint(catalog: Catalog, statement: Statement, finding: Finding) -> Finding:
    if statement.rule != "column-not-read":
        return finding
    near = nearest_field(catalog, statement.sentence.text.partition(": ")[0])
    return replace(finding, text=with_field_hint(catalog, finding.text, near))


def _with_cells_as_sentences(catalog: Catalog, draft: Draft, line: Line) -> Draft | None:
    """A customer's cell that is no plain value is read as a sentence. Only the duty and the quantity must be there."""
    refused = {finding.fields[0] for finding in line.findings if finding.rule == UNREADABLE and finding.fields}
    entries = [entry for entry in draft.entries if entry.label and entry.field in refused - {"code"}]
    entries = [e for e in entries if isinstance(e.cell, str | int | float) or e.field in catalog.spec.options]
    if not (read := {entry: statement for entry in entries if (statement := cell_as_sentence(catalog, entry))}):
        return None
    others = [entry for entry in draft.entries if entry not in read]
    return replace(draft, entries=others, statements=[*read.values(), *draft.statements])


def cell_as_sentence(catalog: Catalog, entry: Entry) -> Statement | None:
    """None where the cell must stay unreadable."""
    field, text, option = entry.field, " ".join(text_of(entry.cell).split()), catalog.spec.options.get(entry.field)
    is_plain = field in ("medium", "family", "description")
    sentence = read_sentence(catalog, text if is_plain else f"{field.replace('_', ' ')}: {text}")
    own = [fact for fact in sentence.facts if fact.field.startswith(field) and fact.is_clear]
    facts, is_a_figure, has_digits = list(sentence.facts), figure_kind(catalog, field), any(map(str.isdigit, text))
    if field.startswith(("medium", "quantity", "inlet", "outlet", "flow")) or (is_a_figure and has_digits):
        if len({fact.value for fact in own}) != 1 or any(fact.field == UNNAMED for fact in facts):
            return None
        # A word next to a figure may change its unit, as "actual" does. One in brackets or after a comma is a remark.
        remarked = rf"[^(]*{re.escape(str(own[0].value))}(?: [a-z]+\.?)? ?(?:\([^()]{{7}}|[,;] |±|\+/-)"
        is_for_each = not sentence.leftovers and has(grammar_of(catalog).words(text)[-2:], "dividing")
        if is_a_figure and not re.match(remarked, text) and not is_for_each:
            return None
    if not option and field != "family":
        facts = [f._replace(unit=f.unit or entry.unit) if f in own and not f.kind else f for f in facts]
    elif [fact[:2] for fact in facts] == [(field, YES)] and not _says_yes(catalog, field, text):
        facts = [facts[0]._replace(is_clear=False)]  # only our own label named it
    is_a_stock_number = bool(re.fullmatch(r"[A-Z]{0,3}[-\d.]{5,}", text)) and not facts
    is_a_slip = bool(option and option.headline and has_digits) and not own and not is_a_stock_number
    whole, is_in_doubt = f"{entry.label}: {text}", sentence.is_in_doubt or is_a_slip
    leftovers = tuple(each._replace(text=whole) for each in sentence.leftovers if not is_a_stock_number)
    sentence = sentence._replace(text=whole, facts=tuple(facts), leftovers=leftovers, is_in_doubt=is_in_doubt)
    return Statement(sentence, entry.cells, is_the_order=True)


def _says_yes(catalog: Catalog, device: str, text: str) -> bool:
    meanings = [term.meaning for term in terms_of(catalog, text) if term.meaning]
    is_named = any(device in (*each.names, *each.values) or each.grammar & {"yes", "with"} for each in meanings)
    words = vocabulary_of(catalog).words
    return is_named or not (words["built_in"] | words["yes"]).isdisjoint(words_of(text))

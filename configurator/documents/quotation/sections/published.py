"""The spec sheet's sections of what the maker publishes, which come from the catalog's `sheet` blocks."""

from collections.abc import Iterator

from configurator.documents.quotation.sections.limits import HEADLINE, at_inlet
from configurator.documents.quotation.sections.writer import Writer, document_of
from configurator.documents.quotation.view import Row, Section
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family, SheetFact
from configurator.knowledge.missing_figures import has_all_that_is_published, why_missing
from configurator.knowledge.schemas.family import SheetSection
from configurator.language.text import Quantity, Text, listed
from configurator.model.result import Result

PUBLISHED: dict[SheetSection, Text] = {
    "dimensions": Text("Dimensions and weight"),
    "materials": Text("Materials"),
    "performance": Text("Performance"),
    "approvals": Text("Approvals"),
    "springs": Text("Spring tables"),
    "spares": Text("Spare parts"),
    "installation": Text("Installation"),
}


def published(writer: Writer, family: Family, result: Result, name: SheetSection) -> Section:
    section = Section(writer.say(PUBLISHED[name]))
    facts = family.facts(result.line.duty)
    if name == "dimensions":
        section.rows += _length_and_weight(writer, family, result, facts)
    entries = [fact for fact in family.sheet_facts(name, result.options, facts) if _is_for_this_sheet(fact, writer)]
    if lettered := [fact for fact in entries if _is_lettered(fact)]:
        documents = listed(dict.fromkeys(writer.say(document_of(fact.source)) for fact in lettered))
        text = Text("The letters refer to the maker's drawing in {{ document }}.", document=documents)
        section.notes.append(writer.note(text))
    for fact in entries:
        if fact.label is None:
            section.notes.append(writer.note(fact.value, fact.source))
        else:
            section.rows.append(writer.row(fact.label, _in_inlet_units(fact.value), None, fact.source, digits=4))
    if writer.is_full and name in ("approvals", "materials") and not entries:
        text = Text("None is published.") if has_all_that_is_published(family) else Text("None is in our catalog.")
        section.notes.append(writer.note(text))
    return section


def _length_and_weight(writer: Writer, family: Family, result: Result, facts: Facts) -> Iterator[Row]:
    for label, name, digits in ((Text("Face to face"), "face_to_face", 4), (Text("Weight"), "weight", 3)):
        if figure := family.figure(name, result.options, facts):
            quantity, source = figure
            yield writer.row(label, quantity, None, source, digits=digits)
        else:
            yield writer.row(label, why_missing(family, result.options, name), digits=digits)


def _is_lettered(fact: SheetFact) -> bool:
    """A bare figure is a dimension such as "A: 254 mm", which is of no use without the maker's drawing."""
    return isinstance(fact.value, Quantity)


def _is_for_this_sheet(fact: SheetFact, writer: Writer) -> bool:
    # The sheet has this build's own allowable pressure instead of the family's.
    is_headline = fact.label is not None and isinstance(fact.value, Text) and HEADLINE in fact.value.values
    if is_headline or fact.block.by_others:  # what others must supply stands on the cover
        return False
    return writer.is_full or not (fact.block.editorial or _is_lettered(fact))


def _in_inlet_units(value: Text | Quantity) -> Text | Quantity:
    """Shows any pressure in the inlet's unit, since a pressure in these rows is a rating."""
    if isinstance(value, Quantity):
        return at_inlet(value.value) if value.kind == "pressure" else value
    slots = {slot: _in_inlet_units(part) if isinstance(part, Quantity) else part for slot, part in value.values.items()}
    return Text(value.wording, **slots)

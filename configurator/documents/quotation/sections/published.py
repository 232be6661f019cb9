"""What the maker publishes for a build: the catalog's `sheet` blocks."""

from configurator.documents.quotation.sections.citations import document_of
from configurator.documents.quotation.sections.limits import HEADLINE, at_inlet
from configurator.documents.quotation.sections.writer import Writer
from configurator.documents.quotation.view import Section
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
    section, facts = Section(writer.say(PUBLISHED[name])), family.facts(result.line.duty)
    if name == "dimensions":
        for label, figure in ((Text("Face to face"), "face_to_face"), (Text("Weight"), "weight")):
            value, *source = family.figure(figure, result.options, facts) or (
                why_missing(family, result.options, figure),
            )
            section.rows.append(writer.row(label, value, None, *source, digits=3 if figure == "weight" else 4))
    messages = [fact for fact in family.sheet_facts(name, result.options, facts) if _is_for_this_sheet(fact, writer)]
    if lettered := [fact.source for fact in messages if isinstance(fact.value, Quantity)]:
        documents = listed(dict.fromkeys(writer.say(document_of(source)) for source in lettered))
        text = Text("The letters refer to the maker's drawing in {{ document }}.", document=documents)
        section.notes.append(writer.note(text))
    for fact in messages:
        if fact.label is None:
            section.notes.append(writer.note(fact.value, fact.source))
        else:
            section.rows.append(writer.row(fact.label, _in_inlet_units(fact.value), None, fact.source, digits=4))
    if writer.is_full and name in ("approvals", "materials") and not section.rows and not section.notes:
        is_complete = has_all_that_is_published(family)
        section.notes.append(
            writer.note(Text("None is published.") if is_complete else Text("None is in our catalog."))
        )
    return section


def _is_for_this_sheet(fact: SheetFact, writer: Writer) -> bool:
    """The build's own allowable pressure stands in for a row that gives the family's.

    What others must supply stands on the cover.
    """
    is_headline = fact.label is not None and isinstance(fact.value, Text) and HEADLINE in fact.value.values
    is_lettered = isinstance(fact.value, Quantity)  # of no use without the maker's drawing
    if is_headline or fact.block.by_others:
        return False
    return writer.is_full or not (fact.block.editorial or is_lettered)


def _in_inlet_units(value: Text | Quantity) -> Text | Quantity:
    """A pressure in these rows is a rating."""
    if isinstance(value, Quantity):
        return at_inlet(value.value) if value.kind == "pressure" else value
    slots = {slot: _in_inlet_units(part) if isinstance(part, Quantity) else part for slot, part in value.values.items()}
    return Text(value.wording, **slots)

"""What is supplied: the devices and options of a build, and how its order code spells them."""

from configurator.documents.designations import option_label, spelled_out
from configurator.documents.quotation.scope import scope_of_supply
from configurator.documents.quotation.sections.writer import Writer
from configurator.documents.quotation.view import Row, Section
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.language.text import Text, listed
from configurator.model.fields import is_fitted
from configurator.model.result import Result
from configurator.quoting.quotation import Item

MOST_SPELLED = 14  # columns, or lines in one, of the table that spells a code: it cannot break across pages
MARKS = {"chosen": Text("our choice"), "forced": Text("required by the rules")}


def configuration(writer: Writer, catalog: Catalog, family: Family | None, item: Item) -> Section:
    """Lists the options that are fitted. A protective device is listed even if it is not, so that this shows."""
    marks = {name: MARKS[mark] for name, mark in item.marks.items() if writer.is_full or mark == "chosen"}
    rows = [writer.row(Text("Family"), family.name, marks.get("family"))] if family else []
    for name, value in item.result.options.items():
        option = family.options.get(name) if family else None
        if not (is_fitted(value) or catalog.spec.options[name].protective):
            continue
        if option and value in option.values:
            label = option_label(option, value, writer.locale)
        else:
            label = catalog.value_label(name, value)
        meaning = option.meaning(value) if option else None
        remarks = listed(filter(None, (meaning, marks.get(name))), "; ")
        rows.append(writer.row(catalog.labels[name], label, remarks, digits=4))
    return Section(writer.say(Text("Configuration")), rows)


def scope(writer: Writer, catalog: Catalog, result: Result) -> Section:
    title = Text("Scope of supply, for each unit") if result.line.quantity > 1 else Text("Scope of supply")
    devices = scope_of_supply(catalog, result)
    return Section(writer.say(title), notes=[writer.note(listed(devices, " · "))] if devices else [])


def code_segments(writer: Writer, family: Family, result: Result) -> list[Row]:
    """Explains each segment of the part number or code. Returns nothing if the table would be too large."""
    segments = spelled_out(family, result)
    if len(segments) > MOST_SPELLED or any(len(meaning) > MOST_SPELLED for _, meaning in segments):
        return []
    rows = []
    for text, meaning in segments:
        parts = (Text("{{ name }}: {{ text }}", name=name, text=value) if value else name for name, value in meaning)
        rows.append(Row(text, writer.say(listed(parts, "\n"))))
    return rows

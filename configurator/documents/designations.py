"""Words a result's designation: the maker's part number if it has one, and otherwise our order code."""

from configurator.knowledge.family import Family
from configurator.knowledge.options import Option
from configurator.language.text import Locale, Text
from configurator.model.result import Result
from configurator.ordering.codes import Spelled, spell_out, spell_out_part_number


def both_numbers(result: Result) -> str:
    """Returns the maker's part number with our code in brackets, or whichever of the two there is."""
    if result.part_number and result.code:
        return f"{result.part_number} ({result.code})"
    return result.designation or ""


def whose_number(result: Result) -> Text | None:
    """Says whether the designation is the maker's or ours."""
    if result.part_number and result.code:
        return Text("This is the maker's part number. Our order code is {{ code }}.", code=result.code)
    if result.part_number:
        return Text("This is the maker's part number.")
    return Text("This order code is ours. It is not the maker's part number.") if result.code else None


def spelled_out(family: Family, result: Result) -> list[Spelled]:
    """Explains the designation segment by segment."""
    spell = spell_out_part_number if result.part_number else spell_out
    return spell(family, result.options) if result.designation else []


def option_label(option: Option, value: str, locale: Locale) -> object:
    us_label = option.us_label(value) if locale.us_names else None
    return us_label or option.labels[value]

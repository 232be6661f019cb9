"""How a result's part number and code are put before a reader."""

from configurator.knowledge.family import Family
from configurator.knowledge.options import Option
from configurator.language.text import Locale, Text
from configurator.model.result import Result
from configurator.ordering.codes import Spelled, spell_out, spell_out_part_number


def both_numbers(result: Result) -> str:
    """The maker's comes first."""
    return f"{result.part_number} ({result.code})" if result.part_number and result.code else result.designation or ""


def whose_number(result: Result) -> Text | None:
    """To stand beside its `designation`."""
    if result.part_number and result.code:
        return Text("This is the maker's part number. Our order code is {{ code }}.", code=result.code)
    if result.part_number:
        return Text("This is the maker's part number.")
    return Text("This order code is ours. It is not the maker's part number.") if result.code else None


def spelled_out(family: Family, result: Result) -> list[Spelled]:
    """Its `designation`, segment by segment."""
    spell = spell_out_part_number if result.part_number else spell_out
    return spell(family, result.options) if result.designation else []


def option_label(option: Option, value: str, locale: Locale) -> object:
    return (locale.us_names and option.us_label(value)) or option.labels[value]

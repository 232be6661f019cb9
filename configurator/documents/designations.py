"""How a result's part number and code are put before a reader."""

from configurator.language.text import Text
from configurator.model.result import Result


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

"""All the codes or part numbers of some configurations."""

from collections.abc import Iterable, Iterator

from configurator.errors import InputError
from configurator.knowledge.family import Family
from configurator.language.text import Text, sentences
from configurator.ordering.layout import LONGEST_CODE, layout_of
from configurator.ordering.part_numbers import part_numbers_of
from configurator.ordering.withholding import code_refusal, part_number_refusal
from configurator.solving.problem import Remaining


def refusal(family: Family, part_numbers: bool) -> Text | None:
    return part_number_refusal(family) if part_numbers else code_refusal(family)


def listed_codes(sets: Iterable[tuple[Family, Remaining]], part_numbers: bool) -> Iterator[str]:
    """Passes over a family whose codes are withheld, and raises the reasons only if that leaves none."""
    refusals = []
    for family, remaining in sets:
        refused = refusal(family, part_numbers)
        refusals.append(refused)
        if refused:
            continue
        if part_numbers and (numbers := part_numbers_of(family)):
            for start, endings in numbers.scheme.batches(remaining):
                yield from [(start + ending).strip() for ending in endings]
        else:
            layout = layout_of(family)
            codes = layout.codes(remaining)
            if layout.added:  # only an added accessory can make a code too long
                codes = (code for code in codes if len(code) <= LONGEST_CODE)
            yield from codes
    if refusals and all(refusals):
        raise InputError(sentences(*filter(None, refusals)))

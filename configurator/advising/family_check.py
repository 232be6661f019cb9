"""Checks a family before its first answer, where the catalog was loaded with `prove_later` to start quickly."""

from collections.abc import Iterable

from configurator.knowledge.catalog import compile_families
from configurator.knowledge.family import Family, each_or_all_faults
from configurator.ordering.items import compiled_items
from configurator.ordering.layout import layout_of
from configurator.ordering.part_numbers import part_numbers_of


def prove(families: Iterable[Family]) -> None:
    """Compiles each family's rules, codes and items, and raises their faults.

    A faulty family stays unproved, and so raises again each time that it is used.
    """
    unproved = [family for family in families if family.needs_proof]
    compile_families(unproved)
    each_or_all_faults(layout_of, unproved)
    each_or_all_faults(part_numbers_of, unproved)
    each_or_all_faults(compiled_items, unproved)
    for family in unproved:
        family.needs_proof = False

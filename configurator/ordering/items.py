"""What one line is ordered as, where that is several things: a worker and a monitor, a control-line kit."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.family import Family
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.knowledge.rule_language.syntax import ExpressionError
from configurator.knowledge.schemas.family import ItemSpec
from configurator.language.text import ENGLISH, PLACEHOLDER, Text
from configurator.model.fields import Configuration
from configurator.ordering.withholding import issue
from configurator.solving.problem import buildable


class OrderItem(NamedTuple):
    """`part_number` is None where the catalog has none for this build."""

    name: str
    label: Text
    quantity: int
    part_number: str | None


class _Item:
    def __init__(self, family: Family, name: str, spec: ItemSpec) -> None:
        self.family, self.name, self.spec = family, name, spec
        names = family.names
        with names.at("families", family.id, "items", name):
            names.source(spec.source, {})  # raises if it names nothing
            when = names.compiler.condition(spec.when or "True")
            self._number = names.wording(spec.part_number or "")
            slots = PLACEHOLDER.findall(spec.part_number or "")
            self._options = [slot for slot in slots if slot in family.options]
            if when.inputs or when.asked_about or self._number.term.inputs:
                raise ExpressionError("an item depends on options only, and not on the duty")
            self.applies = names.compiler.function(when)
            self.scope = [option for option in family.options if option in {*when.options, *self._number.term.options}]

    def part_number(self, options: Configuration) -> str | None:
        try:
            text = self._number.strictly(options, self.family.facts({}))
        except UNKNOWN:
            return None
        tokens = {name: self.family.options[name].token(options[name]) for name in self._options}  # as in a code
        return ENGLISH.say(Text(text.wording, **{**text.values, **tokens}))


@lru_cache(maxsize=256)
def compiled_items(family: Family) -> list[_Item]:
    return [_Item(family, name, spec) for name, spec in family.spec.items.items()]


def order_items(family: Family, options: Configuration) -> list[OrderItem]:
    """Lists the items of this build. One that is given no part number has the line's own."""
    items = []
    for item in compiled_items(family):
        if item.applies(options, family.facts({})):
            number = item.part_number(options) if item.spec.part_number else own_number(family, options)
            items.append(OrderItem(item.name, Text(item.spec.label), item.spec.quantity, number))
    return items


def own_number(family: Family, options: Configuration) -> str | None:
    issued = issue(family, options)
    return issued.part_number or issued.code


def item_faults(family: Family) -> Iterator[str]:
    for item in compiled_items(family):
        builds = (dict(zip(item.scope, values, strict=True)) for values, _ in buildable(family).split(item.scope))
        needed = (build for build in builds if item.applies(build, family.facts({})))
        hole = next((build for build in needed if item.part_number(build) is None), None)
        if hole is not None:
            listed = ", ".join(f"{name}={value}" for name, value in hole.items())
            yield f"{family.place('items', item.name)}: the item {item.name} has no part number for {listed}"

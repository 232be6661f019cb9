"""The scope of supply: the devices that one unit of a line consists of."""

from functools import cache
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.knowledge.loading.files import inner, read_file
from configurator.knowledge.missing_figures import NOT_ENTERED, has_all_that_is_published
from configurator.knowledge.options import Option
from configurator.language.text import Text, listed
from configurator.model.fields import NONE, YES, Configuration, is_fitted
from configurator.model.result import Result
from configurator.quoting.pricing import items_of
from configurator.resources import data_folder
from configurator.yamlfile import YamlMap


class Device(NamedTuple):
    """`model` is None for an accessory whose name says it all."""

    quantity: int
    name: Text
    model: Text | str | None = None

    @property
    def text(self) -> Text:
        named = self.name if self.model is None else Text("{{ name }}: {{ text }}", name=self.name, text=self.model)
        return Text("{{ count }} × {{ device }}", count=self.quantity, device=named)


def scope_of_supply(catalog: Catalog, result: Result) -> list[Text]:
    items = (
        Text(
            "Order item: {{ count }} × {{ name }}, {{ number }}",
            count=quantity,
            name=label,
            number=number or NOT_ENTERED,
        )
        for _, label, quantity, number in items_of(catalog, result)
    )
    return [*(device.text for device in devices_supplied(catalog, result)), *items]


def devices_supplied(catalog: Catalog, result: Result) -> list[Device]:
    """The regulator first. A line that is not valid has no scope: a part of one would read as the whole."""
    if result.verdict != "valid" or result.family is None:
        return []
    family, options = catalog.families[result.family], result.options
    fitted = [option for name, option in family.options.items() if is_fitted(options[name])]
    seconds = [option for option in fitted if _is_second_regulator(option, options[option.name])]
    devices = [_regulators(family, seconds, options)]
    for option in fitted:
        if option not in seconds and _is_device(family, option):
            devices.append(Device(1, option.label, _model(family, option, options)))
        elif (parent := option.spec.part_of) in _in_flow_order(family) and parent not in family.options:
            # The family adjusts a device that it gives no choice of, and so no name.
            model = Text("model not published") if has_all_that_is_published(family) else NOT_ENTERED
            devices.append(Device(1, catalog.labels[parent], model))
    return devices


def _regulators(family: Family, seconds: list[Option], options: Configuration) -> Device:
    if not seconds:
        return Device(1, Text("Regulator"), family.name)
    roles = listed(_phrase(option, options[option.name]) for option in seconds)
    model = Text("{{ model }} (active regulator and {{ others }})", model=family.name, others=roles)
    return Device(1 + len(seconds), Text("Regulator"), model)


def _phrase(option: Option, value: str) -> Text:
    return option.phrase(value) or option.label


def _in_flow_order(family: Family) -> set[str]:
    return {name for stage in family.catalog.flow_order for name in (stage.option, *stage.controlled_by) if name}


def _is_device(family: Family, option: Option) -> bool:
    """A size, a material, a spring's range or a pilot's adjustment only describes one."""
    if option.name in _in_flow_order(family):
        return not (option.spec.range_in or option.amounts)
    return (option.unfitted is not None or option.values == [YES]) and not option.spec.joined_by


def _model(family: Family, option: Option, options: Configuration) -> Text | str | None:
    """With what is written onto it, as in 204/A."""
    value = options[option.name]
    if value == YES:
        return None
    parts = [option.labels[value]]
    for other in family.options.values():
        is_suffix = other.spec.part_of == option.name and not _is_device(family, other)
        if is_suffix and other.spec.joined_by and is_fitted(suffix := options.get(other.name, NONE)):
            parts += [other.spec.joined_by, other.labels[suffix]]
    return Text("{{ all }}", all=listed(parts, ""))


def _is_second_regulator(option: Option, value: str) -> bool:
    stated = option.about(value).second_regulator
    if stated is not None:
        return stated
    # A whole copy of an older catalog could not say so.
    return "second_regulator" in inner(inner(inner(_shipped_options(), option.name), "values"), value)


@cache
def _shipped_options() -> YamlMap:
    return inner(read_file(data_folder("catalog") / "options.yaml"), "options")

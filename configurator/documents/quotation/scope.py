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
    """Lists the devices, and then any separate items under which the maker takes the order."""
    scope = [device.text for device in devices_supplied(catalog, result)]
    for item in items_of(catalog, result):
        scope.append(
            Text(
                "Order item: {{ count }} × {{ name }}, {{ number }}",
                count=item.quantity,
                name=item.label,
                number=item.part_number or NOT_ENTERED,
            )
        )
    return scope


def devices_supplied(catalog: Catalog, result: Result) -> list[Device]:
    """Lists the regulator and then its devices. A line that is not valid has none: a part would read as the whole."""
    if result.verdict != "valid" or result.family is None:
        return []
    family, options = catalog.families[result.family], result.options
    fitted = [option for name, option in family.options.items() if is_fitted(options[name])]
    second_regulators = [option for option in fitted if _is_second_regulator(option, options[option.name])]
    devices = [_regulators(family, second_regulators, options)]
    for option in fitted:
        parent = option.spec.part_of
        if option not in second_regulators and _is_device(family, option):
            devices.append(Device(1, option.label, _model(family, option, options)))
        elif parent in _in_flow_order(family) and parent not in family.options:
            # The option adjusts a device that is always fitted. There is no choice of model, so we have no name for it.
            model = Text("model not published") if has_all_that_is_published(family) else NOT_ENTERED
            devices.append(Device(1, catalog.labels[parent], model))
    return devices


def _regulators(family: Family, second_regulators: list[Option], options: Configuration) -> Device:
    if not second_regulators:
        return Device(1, Text("Regulator"), family.name)
    roles = listed(_phrase(option, options[option.name]) for option in second_regulators)
    model = Text("{{ model }} (active regulator and {{ others }})", model=family.name, others=roles)
    return Device(1 + len(second_regulators), Text("Regulator"), model)


def _phrase(option: Option, value: str) -> Text:
    return option.phrase(value) or option.label


def _in_flow_order(family: Family) -> set[str]:
    """Returns the options that stand for a device in the line of flow, or for what controls one."""
    return {name for stage in family.catalog.flow_order for name in (stage.option, *stage.controlled_by) if name}


def _is_device(family: Family, option: Option) -> bool:
    """Tells a device from an option that only describes one, such as a size, a material or a spring's range."""
    if option.name in _in_flow_order(family):
        return not (option.spec.range_in or option.amounts)
    return (option.unfitted is not None or option.values == [YES]) and not option.spec.joined_by


def _model(family: Family, option: Option, options: Configuration) -> Text | str | None:
    """Names a device's model with the suffixes that other options add to it, as in 204/A."""
    value = options[option.name]
    if value == YES:
        return None
    parts = [option.labels[value]]
    for other in family.options.values():
        is_suffix = other.spec.part_of == option.name and not _is_device(family, other)
        suffix = options.get(other.name, NONE)
        if is_suffix and other.spec.joined_by and is_fitted(suffix):
            parts += [other.spec.joined_by, other.labels[suffix]]
    return Text("{{ all }}", all=listed(parts, ""))


def _is_second_regulator(option: Option, value: str) -> bool:
    stated = option.about(value).second_regulator
    if stated is not None:
        return stated
    # A user's copy of an older catalog lacks this key, so the shipped catalog decides.
    shipped_values = inner(inner(_shipped_options(), option.name), "values")
    return "second_regulator" in inner(shipped_values, value)


@cache
def _shipped_options() -> YamlMap:
    return inner(read_file(data_folder("catalog") / "options.yaml"), "options")

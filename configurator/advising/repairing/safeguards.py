"""What a line asks for in safety. The catalog says which options count, with `protective`.

A protective option that can be left off is a device, and its accessories count with it. One that cannot, such as
the failure mode, is a mode: any other value loses it.
"""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.model.fields import YES, is_fitted
from configurator.model.line import Line


class Safeguard(NamedTuple):
    """A device or a mode that a line asks for. `value` is the mode, or `yes` for a device, since any model will do."""

    option: str
    value: str = YES
    is_accessory: bool = False

    @property
    def is_mode(self) -> bool:
        return self.value != YES

    def met_by(self, family: Family) -> tuple[str, ...]:
        """Returns the values of the family's option that give this protection."""
        option = family.options.get(self.option)
        if option is None:
            return ()
        if self.is_mode:
            return tuple(value for value in option.values if value == self.value)
        return tuple(filter(is_fitted, option.values))


class _Kinds(NamedTuple):
    modes: tuple[str, ...]
    devices: tuple[Safeguard, ...]
    # The options that each option or set point implies, from the part to the whole: a switch, then its slam shut.
    lineage: Mapping[str, tuple[str, ...]]


@lru_cache(maxsize=16)
def _kinds(catalog: Catalog) -> _Kinds:
    specs = catalog.spec.options
    lineage = {name: _lineage(catalog, name) for name in specs}
    modes, devices = [], []
    for name, spec in specs.items():
        offers = [family.options[name] for family in catalog.families.values() if name in family.options]
        can_be_left_off = [offer for offer in offers if offer.unfitted]
        is_off_by_default = any(offer.default == offer.unfitted for offer in can_be_left_off)
        if spec.protective and can_be_left_off:
            devices.append(Safeguard(name))
        elif spec.protective:
            modes.append(name)
        elif is_off_by_default and any(specs[whole].protective for whole in lineage[name]):
            devices.append(Safeguard(name, is_accessory=True))
    lineage |= {rung.set_point: lineage.get(rung.device or "", ()) for rung in catalog.spec.ladder.rungs}
    return _Kinds(tuple(modes), tuple(devices), lineage)


def _lineage(catalog: Catalog, name: str) -> tuple[str, ...]:
    chain = [name]
    whole = catalog.spec.options[name].part_of
    while whole and whole not in chain:
        chain.append(whole)
        whole = catalog.spec.options[whole].part_of
    return tuple(chain)


def value_in(family: Family | None, choices: Mapping[str, str], name: str) -> str | None:
    """Returns the option's chosen value, or else the one that the family gives unasked."""
    option = family.options.get(name) if family else None
    if name in choices or option is None:
        return choices.get(name)
    return option.values[0] if len(option.values) == 1 else option.default


def asked_by(catalog: Catalog, line: Line) -> list[Safeguard]:
    """Lists the line's safeguards. Where a column disagrees with the code, those of both count."""
    kinds, family = _kinds(catalog), catalog.families.get(line.family or "")
    columns = {entry.name: entry.value for entry in line.overruled if entry.name in kinds.lineage}
    fitted = _fitted(kinds, line.choices, line.duty)
    if columns:
        fitted |= _fitted(kinds, columns, ())
    modes = [(name, value_in(family, line.choices, name)) for name in kinds.modes]
    modes += [(name, value) for name, value in columns.items() if name in kinds.modes]
    asked = [Safeguard(name, value) for name, value in modes if value and is_fitted(value)]
    return asked + [device for device in kinds.devices if device.option in fitted]


def _fitted(kinds: _Kinds, choices: Mapping[str, str], duty: Iterable[str]) -> set[str]:
    """Returns the options that are asked for. A part or a set point implies its device, unless that is declined."""
    declined = {name for name, value in choices.items() if not is_fitted(value)}
    fitted: set[str] = set()
    for name in (*choices, *duty):
        chain = kinds.lineage.get(name, ())
        if chain and name not in declined:
            last_declined = max((index for index, option in enumerate(chain) if option in declined), default=-1)
            fitted.update(chain[last_declined + 1 :])
    return fitted


def not_offered(family: Family, asked: Iterable[Safeguard]) -> frozenset[Safeguard]:
    return frozenset(safeguard for safeguard in asked if not safeguard.met_by(family))


def gravity(lost: Iterable[Safeguard]) -> int:
    """Counts the lost devices and modes. Accessories are left out, since no number of them outweighs a device."""
    return sum(not safeguard.is_accessory for safeguard in lost)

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
    """`value` is a mode's own, and `yes` for a device: any model of it will do."""

    option: str
    value: str = YES
    is_accessory: bool = False

    @property
    def is_mode(self) -> bool:
        return self.value != YES

    def met_by(self, family: Family) -> tuple[str, ...]:
        option = family.options.get(self.option)
        if option is None:
            return ()
        return tuple(value for value in option.values if (value == self.value if self.is_mode else is_fitted(value)))


class _Kinds(NamedTuple):
    modes: tuple[str, ...]
    devices: tuple[Safeguard, ...]
    lineage: Mapping[str, tuple[str, ...]]  # an option or a set point, and what it is part of


@lru_cache(maxsize=16)
def _kinds(catalog: Catalog) -> _Kinds:
    specs, modes, devices = catalog.spec.options, [], []
    lineage: dict[str, tuple[str, ...]] = {}
    for name, spec in specs.items():
        chain = [name]
        while (whole := specs[chain[-1]].part_of) and whole not in chain:
            chain.append(whole)
        lineage[name] = tuple(chain)
        offers = [family.options[name] for family in catalog.families.values() if name in family.options]
        if spec.protective and not any(offer.unfitted for offer in offers):
            modes.append(name)
        elif spec.protective:
            devices.append(Safeguard(name))
        elif any(specs[n].protective for n in chain) and any(
            option.unfitted and option.default == option.unfitted for option in offers
        ):
            devices.append(Safeguard(name, is_accessory=True))
    lineage |= {rung.set_point: lineage.get(rung.device or "", ()) for rung in catalog.spec.ladder.rungs}
    return _Kinds(tuple(modes), tuple(devices), lineage)


def value_in(family: Family | None, choices: Mapping[str, str], name: str) -> str | None:
    """The value that is named, or else the one that the family gives unasked."""
    option = family.options.get(name) if family else None
    if name in choices or option is None:
        return choices.get(name)
    return option.values[0] if len(option.values) == 1 else option.default


def asked_by(catalog: Catalog, line: Line) -> list[Safeguard]:
    """Where a column disagrees with the code, what either of them asks for."""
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
    """A part or a set point asks for its device, unless the device itself is declined."""
    declined = {name for name, value in choices.items() if not is_fitted(value)}
    fitted: set[str] = set()
    for name in (*choices, *duty):
        chain = kinds.lineage.get(name, ())
        if name not in declined:
            last_declined = max((at for at, each in enumerate(chain) if each in declined), default=-1)
            fitted.update(chain[last_declined + 1 :])
    return fitted


def not_offered(family: Family, asked: Iterable[Safeguard]) -> frozenset[Safeguard]:
    return frozenset(safeguard for safeguard in asked if not safeguard.met_by(family))


def gravity(lost: Iterable[Safeguard]) -> int:
    """A device or a mode outweighs any number of accessories."""
    return sum(not safeguard.is_accessory for safeguard in lost)

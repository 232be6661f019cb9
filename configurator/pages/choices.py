"""What the user has chosen on the Configure page, and what a change does to the other choices."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace

from configurator import Catalog, Line
from configurator.advising.repairing.safeguards import asked_by
from configurator.model.fields import YES, is_fitted
from configurator.solving.problem import domains_of

FAMILY = "family"


def wholes_of(catalog: Catalog, name: str) -> Iterator[str]:
    """What an option is part of, nearest first."""
    seen = {name}
    while (name := catalog.spec.options[name].part_of or name) not in seen and name in catalog.spec.options:
        seen.add(name)
        yield name


@dataclass(frozen=True)
class Choices:
    """Only `held`, which has the family too, reaches the line.

    `aside` waits for its family or its device to come back. `earlier` is what each refused choice replaced.
    """

    held: Mapping[str, str]
    aside: Mapping[str, str] = field(default_factory=dict)
    earlier: Mapping[str, str] = field(default_factory=dict)

    def changing(self, catalog: Catalog, changes: Mapping[str, str]) -> "Choices":
        """An empty value leaves the choice to us."""
        held = {name: value for name, value in {**self.held, **changes}.items() if value}
        aside = {name: value for name, value in self.aside.items() if name not in changes}
        if FAMILY in changes:
            held, aside = _carried_over(catalog, held, aside, changes)
        held, aside = _following_devices(catalog, held, aside, changes)
        replaced = {name: self.held.get(name, "") for name in changes if name not in self.earlier}
        return Choices(held, aside, {**self.earlier, **replaced})

    def taking_back(self, catalog: Catalog, name: str) -> "Choices":
        restored = self.changing(catalog, {name: self.earlier.get(name, "")})
        return restored.refusing(restored.earlier.keys() - {name})

    def refusing(self, names: Collection[str]) -> "Choices":
        """Only these can still be taken back."""
        return replace(
            self, earlier={n: v for n, v in self.earlier.items() if n in names and v != self.held.get(n, "")}
        )


_Split = tuple[dict[str, str], dict[str, str]]


def _is_declined(catalog: Catalog, name: str, held: Mapping[str, str]) -> bool:
    return any(not is_fitted(held[whole]) for whole in wholes_of(catalog, name) if whole in held)


def _carried_over(catalog: Catalog, held: dict[str, str], aside: dict[str, str], changed: Collection[str]) -> _Split:
    """What the family lacks is set aside, and a device becomes any model of it.

    Protection stays even where the family has none, so that the refusal is seen.
    """
    waiting = {name: value for name, value in aside.items() if _is_declined(catalog, name, held)}
    wished = held | {name: value for name, value in aside.items() if name not in waiting}
    family = catalog.families.get(wished.get(FAMILY, ""))
    if family is None:
        return held, aside
    options = {name: value for name, value in wished.items() if name != FAMILY}
    lacking = [name for name in domains_of(family, options)[1] if name not in changed]
    kept = {name: value for name, value in wished.items() if name not in lacking}
    for name in lacking:
        option = family.options.get(name)
        if name in held and option and option.matching(held[name]):
            kept[name] = held[name]
        elif option and option.unfitted and option.default == option.unfitted:
            kept[name] = YES
    still_asked = asked_by(catalog, Line(choices=kept))
    for safeguard in asked_by(catalog, Line(choices=options)):
        if safeguard not in still_asked or (safeguard.option in lacking and safeguard.option not in kept):
            kept[safeguard.option] = safeguard.value
    return kept, waiting | {name: wished[name] for name in lacking if kept.get(name) != wished[name]}


def _following_devices(
    catalog: Catalog, held: dict[str, str], aside: dict[str, str], changed: Collection[str]
) -> _Split:
    """The parts of a device leave with it, and come back with it."""
    family, held, aside = catalog.families.get(held.get(FAMILY, "")), dict(held), dict(aside)
    for name in [name for name in (*held, *aside) if name != FAMILY and name not in changed]:
        devices = [whole for whole in wholes_of(catalog, name) if whole in changed]
        option = family.options.get(name) if family else None
        if any(not is_fitted(held.get(device, "none")) and _can_be_left_off(catalog, device) for device in devices):
            if name in held:
                aside.setdefault(name, held.pop(name))
        elif devices and name in aside and option and option.matching(aside[name]):
            held[name] = aside.pop(name)
    return held, aside


def _can_be_left_off(catalog: Catalog, name: str) -> bool:
    offers = (family.options.get(name) for family in catalog.families.values())
    return any(option and option.unfitted and option.default == option.unfitted for option in offers)

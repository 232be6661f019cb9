"""What the user has chosen on the Configure page, and what a change does to the other choices."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace

from configurator import Catalog, Line
from configurator.advising.repairing.safeguards import asked_by
from configurator.knowledge.family import Family
from configurator.knowledge.options import Option
from configurator.model.fields import YES, is_fitted
from configurator.solving.problem import domains_of

FAMILY = "family"


def wholes_of(catalog: Catalog, name: str) -> Iterator[str]:
    """Yield the devices that an option is part of, nearest first: a spring's pilot, then that pilot's monitor."""
    seen = {name}
    whole = catalog.spec.options[name].part_of
    while whole and whole not in seen and whole in catalog.spec.options:
        seen.add(whole)
        yield whole
        whole = catalog.spec.options[whole].part_of


@dataclass(frozen=True)
class Choices:
    """The user's choices, by option. Only `held`, which has the family too, reaches the line.

    A choice in `aside` waits for its family or its device to come back. `earlier` has the value that each refused
    choice replaced, so that it can be taken back.
    """

    held: Mapping[str, str]
    aside: Mapping[str, str] = field(default_factory=dict)
    earlier: Mapping[str, str] = field(default_factory=dict)

    def changing(self, catalog: Catalog, changes: Mapping[str, str]) -> "Choices":
        """Return the choices after these changes. An empty value leaves that choice to us."""
        held = {name: value for name, value in {**self.held, **changes}.items() if value}
        aside = {name: value for name, value in self.aside.items() if name not in changes}
        if FAMILY in changes:
            held, aside = _for_new_family(catalog, held, aside, changes)
        held, aside = _following_devices(catalog, held, aside, changes)
        replaced = {name: self.held.get(name, "") for name in changes if name not in self.earlier}
        return Choices(held, aside, {**self.earlier, **replaced})

    def taking_back(self, catalog: Catalog, name: str) -> "Choices":
        restored = self.changing(catalog, {name: self.earlier.get(name, "")})
        return restored.refusing(restored.earlier.keys() - {name})

    def refusing(self, names: Collection[str]) -> "Choices":
        """Mark these choices as the refused ones. No other can be taken back any more."""
        return replace(
            self, earlier={n: v for n, v in self.earlier.items() if n in names and v != self.held.get(n, "")}
        )


_Split = tuple[dict[str, str], dict[str, str]]  # the held choices, and those set aside


def _is_declined(catalog: Catalog, name: str, held: Mapping[str, str]) -> bool:
    """Tell whether the user has chosen to go without a device that this option is part of."""
    return any(not is_fitted(held[whole]) for whole in wholes_of(catalog, name) if whole in held)


def _for_new_family(catalog: Catalog, held: dict[str, str], aside: dict[str, str], changed: Collection[str]) -> _Split:
    """Set aside what the family lacks, and bring back what it has. A device's model becomes any model of it."""
    waiting = {name: value for name, value in aside.items() if _is_declined(catalog, name, held)}
    wished = held | {name: value for name, value in aside.items() if name not in waiting}
    family = catalog.families.get(wished.get(FAMILY, ""))
    if family is None:
        return held, aside
    options = {name: value for name, value in wished.items() if name != FAMILY}
    _, not_offered = domains_of(family, options)
    lacking = [name for name in not_offered if name not in changed]
    kept = _nearest_choices(family, wished, held, lacking)
    # Protection stays even where the family has none, so that the user sees the refusal.
    still_asked = asked_by(catalog, Line(choices=kept))
    for safeguard in asked_by(catalog, Line(choices=options)):
        is_dropped = safeguard.option in lacking and safeguard.option not in kept
        if is_dropped or safeguard not in still_asked:
            kept[safeguard.option] = safeguard.value
    return kept, waiting | {name: wished[name] for name in lacking if kept.get(name) != wished[name]}


def _nearest_choices(
    family: Family, wished: Mapping[str, str], held: Mapping[str, str], lacking: Collection[str]
) -> dict[str, str]:
    """Return `wished`, with each value that the family lacks replaced by one that it has, or else left out."""
    kept = {name: value for name, value in wished.items() if name not in lacking}
    for name in lacking:
        option = family.options.get(name)
        if name in held and option and option.matching(held[name]):
            kept[name] = held[name]
        elif _is_off_by_default(option):
            kept[name] = YES
    return kept


def _following_devices(
    catalog: Catalog, held: dict[str, str], aside: dict[str, str], changed: Collection[str]
) -> _Split:
    """Set aside the parts of a device that was taken off, and bring back those of one that was put on."""
    family = catalog.families.get(held.get(FAMILY, ""))
    held, aside = dict(held), dict(aside)
    for name in (*held, *aside):
        if name == FAMILY or name in changed:
            continue
        devices = [whole for whole in wholes_of(catalog, name) if whole in changed]
        option = family.options.get(name) if family else None
        if any(_is_left_off(catalog, device, held) for device in devices):
            if name in held:
                aside.setdefault(name, held.pop(name))
        elif devices and name in aside and option and option.matching(aside[name]):
            held[name] = aside.pop(name)
    return held, aside


def _is_left_off(catalog: Catalog, device: str, held: Mapping[str, str]) -> bool:
    if is_fitted(held.get(device, "none")):
        return False
    return any(_is_off_by_default(family.options.get(device)) for family in catalog.families.values())


def _is_off_by_default(option: Option | None) -> bool:
    return bool(option and option.unfitted and option.default == option.unfitted)

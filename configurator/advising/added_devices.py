"""The devices that selection fits unasked, because a rule's `fits` names them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from configurator.advising.warning_weights import excess_of, keep_lightest, outcomes, possible_warnings
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rules import Check
from configurator.language.text import Text, TwoWordings, listed
from configurator.model.fields import YES, Configuration, is_fitted
from configurator.model.finding import FITTED, Finding
from configurator.model.result import Result
from configurator.solving.cases import judged_in
from configurator.solving.problem import Remaining


def fit_devices(remaining: Remaining, facts: Facts) -> dict[Check, list[str]]:
    """Narrows `remaining`, and returns the devices that each rule brought. One that the line rules out is skipped."""
    family, fitted = remaining.space.family, dict[Check, list[str]]()
    for check in (check for check in possible_warnings(family, facts) if check.spec.fits):
        devices = [name for name in check.spec.fits if name in family.options and family.options[name].unfitted]
        devices = [*_own_device(check, remaining, devices, facts), *devices]
        for name in devices:
            bare = _without(remaining, devices)
            if not _is_needed(name, check, remaining, bare, facts):
                break
            is_absent = not any(map(is_fitted, bare.values(name)))
            if is_absent and remaining.narrow(name, *family.options[name].matching(YES)):
                fitted.setdefault(check, []).append(name)
    return fitted


def _own_device(check: Check, remaining: Remaining, others: Sequence[str], facts: Facts) -> list[str]:
    """The family's `protection` goes before a slam shut or a monitor, where it is enough by itself."""
    family = remaining.space.family
    name = family.spec.protection.device if family.spec.protection else ""
    if name not in check.scope or name in others or not family.options[name].unfitted:
        return []
    alone = _without(remaining, others)
    is_enough = alone.narrow(name, *family.options[name].matching(YES)) and False in outcomes(check, alone, facts)
    return [name] if is_enough else []


def missing_protection(catalog: Catalog, results: Iterable[Result]) -> frozenset[str]:
    """The rules of the serious findings that a safety device would answer."""
    rules, options = catalog.spec.rules, catalog.spec.options
    serious = {f.rule for result in results for f in result.findings if f.serious and f.rule in rules}
    return frozenset(rule for rule in serious if any(n in options and options[n].protective for n in rules[rule].fits))


def _without(remaining: Remaining, devices: Sequence[str]) -> Remaining:
    bare = remaining.copy()
    for name in devices:
        bare.narrow(name, bare.space.family.options[name].unfitted or "")
    return bare


def _is_needed(device: str, check: Check, remaining: Remaining, bare: Remaining, facts: Facts) -> bool:
    """Where another size escapes the warning, the device is needed only if that size is the worse offer."""
    warned = outcomes(check, bare, facts)
    if len(warned) < 2:
        return True in warned
    fitted = remaining.copy()
    can_be = fitted.narrow(device, *remaining.space.family.options[device].matching(YES))
    return can_be and _least_weight(fitted, facts) < _least_weight(bare.copy(), facts)


def _least_weight(remaining: Remaining, facts: Facts) -> list[int]:
    return [keep_lightest(remaining, facts, serious, in_full=True) for serious in (True, False)]


def why_fitted(
    family: Family, options: Configuration, facts: Facts, fitted: Mapping[Check, Sequence[str]]
) -> Iterator[Finding]:
    for check, names in fitted.items():
        bare = {**options, **{name: family.options[name].unfitted or "" for name in names}}
        duty = next((each for each in judged_in(check, bare, facts) if excess_of(check, bare, each) is not None), facts)
        devices = listed(family.options[name].label for name in names)
        slots = {"devices": devices, "reason": check.because.text(bare, duty)}
        text = TwoWordings(
            Text("Added: {{ devices }}. {{ reason }}", **slots),
            Text("Included in addition to your enquiry: {{ devices }}. {{ reason }}", **slots),
        )
        yield Finding(FITTED, "note", tuple(names), text, check.sources(bare))

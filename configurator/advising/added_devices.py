"""Safety devices and silencers that selection adds unasked, because a warning's rule names them under `fits`."""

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
    """Narrows `remaining` to the builds with the devices that the duty needs, and returns those devices by rule.

    A rule's devices are added in turn until its warning is gone. One that the line rules out is skipped.
    """
    family = remaining.space.family
    fitted: dict[Check, list[str]] = {}
    for check in possible_warnings(family, facts):
        if not check.spec.fits:
            continue
        devices = [name for name in check.spec.fits if name in family.options and family.options[name].unfitted]
        if built_in := _built_in_device(check, remaining, devices, facts):
            devices.insert(0, built_in)
        for name in devices:
            bare = _without(remaining, devices)
            if not _is_needed(name, check, remaining, bare, facts):
                break
            is_absent = not any(map(is_fitted, bare.values(name)))
            if is_absent and remaining.narrow(name, *family.options[name].matching(YES)):
                fitted.setdefault(check, []).append(name)
    return fitted


def _built_in_device(check: Check, remaining: Remaining, others: Sequence[str], facts: Facts) -> str | None:
    """Returns the family's own `protection` device if that alone meets the rule. It goes before the `others`."""
    family = remaining.space.family
    name = family.spec.protection.device if family.spec.protection else ""
    if name not in check.scope or name in others or not family.options[name].unfitted:
        return None
    alone = _without(remaining, others)
    is_enough = alone.narrow(name, *family.options[name].matching(YES)) and False in outcomes(check, alone, facts)
    return name if is_enough else None


def missing_protection(catalog: Catalog, results: Iterable[Result]) -> frozenset[str]:
    """Returns the rules of the serious findings that a safety device would answer."""
    rules, options = catalog.spec.rules, catalog.spec.options
    serious = {f.rule for result in results for f in result.findings if f.serious and f.rule in rules}
    return frozenset(rule for rule in serious if any(n in options and options[n].protective for n in rules[rule].fits))


def _without(remaining: Remaining, devices: Sequence[str]) -> Remaining:
    bare = remaining.copy()
    for name in devices:
        bare.narrow(name, bare.space.family.options[name].unfitted or "")
    return bare


def _is_needed(device: str, check: Check, remaining: Remaining, bare: Remaining, facts: Facts) -> bool:
    """Says whether the rule calls for the device, given the `bare` builds that lack it."""
    is_broken = outcomes(check, bare, facts)
    if is_broken != {True, False}:
        return True in is_broken
    # Some bare builds escape the warning, such as another size. The device is needed only if they are the worse offer.
    fitted = remaining.copy()
    can_be_fitted = fitted.narrow(device, *remaining.space.family.options[device].matching(YES))
    return can_be_fitted and _least_weight(fitted, facts) < _least_weight(bare.copy(), facts)


def _least_weight(remaining: Remaining, facts: Facts) -> list[int]:
    return [keep_lightest(remaining, facts, serious, in_full=True) for serious in (True, False)]


def why_fitted(
    family: Family, options: Configuration, facts: Facts, fitted: Mapping[Check, Sequence[str]]
) -> Iterator[Finding]:
    """Yields a note for each rule that added devices, with the figures that the line would have without them."""
    for check, names in fitted.items():
        bare = {**options, **{name: family.options[name].unfitted or "" for name in names}}
        duty = next((case for case in judged_in(check, bare, facts) if excess_of(check, bare, case) is not None), facts)
        devices = listed(family.options[name].label for name in names)
        slots = {"devices": devices, "reason": check.because.text(bare, duty)}
        text = TwoWordings(
            Text("Added: {{ devices }}. {{ reason }}", **slots),
            Text("Included in addition to your enquiry: {{ devices }}. {{ reason }}", **slots),
        )
        yield Finding(FITTED, "note", tuple(names), text, check.sources(bare))

"""`catalog diff`: what a revision does to the order codes that people have stored."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Literal, NamedTuple

from configurator.advising.attempt import Attempt
from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.knowledge.rules import Check
from configurator.model.fields import Configuration
from configurator.ordering.codes import decode
from configurator.ordering.layout import layout_of
from configurator.ordering.part_numbers import part_numbers_of
from configurator.ordering.scheme import Scheme
from configurator.solving.constraints import Constraint
from configurator.solving.problem import Remaining, buildable
from configurator.solving.space import space_of

_MOST_SAMPLES = 2000
_MOST_EXAMPLES = 4


class Change(NamedTuple):
    """`affected` codes, `example` among them, become invalid or change meaning. Counts may overlap."""

    kind: Literal["invalid", "meaning", "figure", "rule", "added"]
    family: str | None
    message: str
    affected: int = 0
    example: str | None = None


class _SameBuild(NamedTuple):
    """One configuration as the old revision has it, and as the new one does."""

    old: Configuration
    new: Configuration


class _Respelling(NamedTuple):
    was: str
    now: str
    codes: Remaining  # those that are written anew
    example: Configuration

    def __str__(self) -> str:
        return f"`{self.was}` becomes `{self.now}`"


def diff(old: Catalog, new: Catalog) -> Iterator[Change]:
    for name, family in old.families.items():
        if name in new.families:
            yield from _codes(family, new.families[name], new)
            yield from _part_numbers(family, new.families[name], new)
            yield from _figures(family, new.families[name])
        else:
            yield _effect_on(_having(family, {}), "the family is gone", new)
    yield from (Change("added", name, "a new family") for name in new.families if name not in old.families)
    for name in {**old.spec.rules, **new.spec.rules}:
        before, after = old.spec.rules.get(name), new.spec.rules.get(name)
        if before != after:
            yield Change("rule", None, f"the rule {name} is {_what_became(before, after)}")


def _what_became(before: object, after: object) -> str:
    if not before:
        return "new"
    return "changed" if after else "gone"


def _having(family: Family, options: Mapping[str, str]) -> Remaining:
    return Attempt(family, options, family.facts({})).remaining


def _plainest(remaining: Remaining) -> dict[str, str]:
    """Picks an example: the defaults, and otherwise the first values."""
    remaining = remaining.copy()
    remaining.take_defaults()
    return remaining.take_first()


def _effect_on(
    codes: Remaining, cause: str, new: Catalog, example: Configuration | None = None, count: int = 0
) -> Change:
    """Reads one of the old codes with the new catalog, to tell an invalid code from one with a new meaning."""
    family = codes.space.family
    options = example or _plainest(codes)
    count = count or codes.count()
    code = layout_of(family).code(options)
    try:
        now = decode(new, code)
        is_buildable = bool(_having(now.family, now.options))
    except InputError:
        is_buildable = False
    if not is_buildable:
        return Change("invalid", family.id, cause, count, code)
    moved = [f"{name}={value}" for name, value in now.options.items() if options.get(name, value) != value]
    return Change("meaning", family.id, f"{cause}; it now reads as {' '.join([now.family.id, *moved])}", count, code)


def _codes(old: Family, new: Family, catalog: Catalog) -> Iterator[Change]:
    if old.spec.code.prefix != new.spec.code.prefix:
        yield _effect_on(_having(old, {}), f"the prefix is now {new.spec.code.prefix}", catalog)
        return
    for name, option in old.options.items():
        kept = new.options[name].values if name in new.options else [option.unfitted]
        for value in option.values:
            if value not in kept and (codes := _having(old, {name: value})):
                yield _effect_on(codes, f"{name} {value} is no longer offered", catalog)
    yield from _newly_forbidden(old, new, catalog)
    yield from _respelled(old, new, catalog)


def _newly_forbidden(old: Family, new: Family, catalog: Catalog) -> Iterator[Change]:
    later = space_of(new)
    has_same_data = (
        old.spec.options.keys() == new.spec.options.keys() and old.names.figure_specs == new.names.figure_specs
    )
    for rule in (*later.always_broken, *(rule for group in later.groups for rule in group.fixed)):
        cause = rule.cause
        if has_same_data and isinstance(cause, Check) and cause.spec == old.catalog.rules.get(cause.id):
            continue
        if struck := _struck_by(rule, old, new):
            rule_id = cause.id if isinstance(cause, Check) else new.ladder.id
            message = f"the rule {rule_id} now forbids some combinations of {', '.join(rule.scope)}"
            yield _effect_on(struck[0], message, catalog, count=sum(codes.count() for codes in struck))


def _struck_by(rule: Constraint, old: Family, new: Family) -> list[Remaining]:
    """Finds the old configurations that a rule of the new revision forbids. An added option takes its default."""
    shared = [name for name in rule.scope if name in old.options]
    added = {
        name: new.options[name].default or new.options[name].values[0] for name in rule.scope if name not in shared
    }
    struck = []
    for values, codes in buildable(old).split(shared):
        options = dict(zip(shared, values, strict=True)) | added
        if tuple(options[name] for name in rule.scope) in rule.forbidden:
            struck.append(codes)
    return struck


def _in_both(old: Family, new: Family, options: Mapping[str, str]) -> _SameBuild | None:
    """Finds a configuration with these options that both revisions can build."""
    facts = old.facts({})
    before = _having(old, options)
    after = Attempt(new, options, facts)
    if not after.possible:
        return None
    for name, values in after.remaining.possible().items():
        if name in old.options:
            before.narrow(name, *(value for value in values if value in old.options[name].values))
    example = _plainest(before)
    after = Attempt(new, example, facts)
    return _SameBuild(example, _plainest(after.remaining)) if after.possible else None


def _respelled(old: Family, new: Family, catalog: Catalog) -> Iterator[Change]:
    """Finds the segments that are written anew. If codes change and no segment does, their order has changed."""
    before, after = layout_of(old), layout_of(new)
    is_explained = False
    first_changed = None
    for segment in before.scheme.positions:
        changed = []
        for options in _samples(old, segment.scope):
            build = _in_both(old, new, options)
            if build is None or before.code(build.old) == after.code(build.new):
                continue
            first_changed = first_changed or build.old
            was = _text_for(before.scheme, build.old, segment.scope)
            now = _text_for(after.scheme, build.new, segment.scope)
            if now != was:
                changed.append(_Respelling(was, now, _having(old, options), build.old))
        if changed:
            is_explained = True
            message = f"the segment for {', '.join(segment.scope)} is written anew: {_some(list(map(str, changed)))}"
            yield _effect_on(changed[0].codes, message, catalog, changed[0].example, _count(old, changed))
    if first_changed and not is_explained:
        message = "the segments have another order or number, so up to all codes change"
        yield _effect_on(_having(old, {}), message, catalog, first_changed)


def _text_for(scheme: Scheme, options: Configuration, scope: Sequence[str]) -> str:
    return "-".join(text for text, position in scheme.parts(options) if set(position.scope) & set(scope))


def _count(family: Family, changed: Sequence[_Respelling]) -> int:
    """Gives an upper bound, since the sets may overlap."""
    return min(sum(respelling.codes.count() for respelling in changed), _having(family, {}).count())


def _part_numbers(old: Family, new: Family, catalog: Catalog) -> Iterator[Change]:
    """With no check characters, an old number may well read as another build. Each count is an upper bound."""
    before, after = part_numbers_of(old), part_numbers_of(new)
    if before is None:
        if after:
            yield Change("added", old.id, "it gains a part number")
        return
    everything = _having(old, {})
    if after is None:
        example = before.scheme.text(_plainest(everything))
        yield Change("invalid", old.id, "the part number is gone", everything.count(), example)
        return
    by_effect: dict[Literal["invalid", "meaning"], list[_Respelling]] = {"invalid": [], "meaning": []}
    for respelling, meant in _respelled_numbers(before.scheme, after.scheme):
        is_misread = _reads_as_another(catalog, respelling.was, new, meant)
        by_effect["meaning" if is_misread else "invalid"].append(respelling)
    for effect, changed in by_effect.items():
        if changed:
            message = f"the part number is written anew: {_some(list(dict.fromkeys(map(str, changed))))}"
            yield Change(effect, old.id, message, _count(old, changed), changed[0].was)


def _respelled_numbers(before: Scheme, after: Scheme) -> Iterator[tuple[_Respelling, Configuration]]:
    """Tries samples of every position. Gives each number that changes, with the new revision's configuration."""
    old, new = before.family, after.family
    scopes = dict.fromkeys(position.scope for position in (*before.positions, *after.positions))
    samples = (sample for scope in scopes if old.options.keys() >= set(scope) for sample in _samples(old, scope))
    for options in ({}, *samples):
        if build := _in_both(old, new, options):
            was, now = before.text(build.old).strip(), after.text(build.new).strip()
            if was != now:
                yield _Respelling(was, now, _having(old, options), build.old), build.new


def _reads_as_another(catalog: Catalog, number: str, family: Family, meant: Configuration) -> bool:
    try:
        now = decode(catalog, number)
    except InputError:
        return False
    return bool(_having(now.family, now.options)) and (now.family.id, dict(now.options)) != (family.id, dict(meant))


def _samples(family: Family, scope: Sequence[str]) -> list[dict[str, str]]:
    """Each buildable combination of these options, or each value alone if those are too many."""
    everything = _having(family, {})
    listed = [values for values, _ in islice(everything.split(scope), _MOST_SAMPLES + 1)] if scope else []
    if len(listed) > _MOST_SAMPLES:
        return [{name: value} for name in scope for value in everything.values(name)]
    return [dict(zip(scope, values, strict=True)) for values in listed]


def _some(items: Sequence[str]) -> str:
    shown = ", ".join(items[:_MOST_EXAMPLES])
    return f"{shown} and {len(items) - _MOST_EXAMPLES} more" if len(items) > _MOST_EXAMPLES else shown


def _figures(old: Family, new: Family) -> Iterator[Change]:
    before, after = old.names.figure_specs, new.names.figure_specs
    for name in {**before, **after}:
        was, now = (specs[name].model_dump(exclude={"source"}) if name in specs else None for specs in (before, after))
        if was != now:
            yield Change("figure", old.id, f"the figure {name} is {_what_became(was, now)}")
    if old.spec.sizing != new.spec.sizing:
        yield Change("figure", old.id, "the sizing or derating is changed")
    for name, option in new.options.items():
        offered_before = old.options[name].values if name in old.options else []
        if added := [value for value in option.values if value not in offered_before]:
            yield Change("added", old.id, f"{name} gains {', '.join(added)}")

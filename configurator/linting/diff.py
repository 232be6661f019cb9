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
from configurator.solving.problem import Remaining
from configurator.solving.space import space_of

_MOST_SAMPLES = 2000


class Change(NamedTuple):
    """`affected` codes, `example` among them, become invalid or change meaning. Counts may overlap."""

    kind: Literal["invalid", "meaning", "figure", "rule", "added"]
    family: str | None
    message: str
    affected: int = 0
    example: str | None = None


def diff(old: Catalog, new: Catalog) -> Iterator[Change]:
    for name, family in old.families.items():
        if name in new.families:
            yield from _codes(family, new.families[name], new)
            yield from _part_numbers(family, new.families[name], new)
            yield from _figures(family, new.families[name])
        else:
            yield _hit(_having(family, {}), "the family is gone", new)
    yield from (Change("added", name, "a new family") for name in new.families if name not in old.families)
    for name in {**old.spec.rules, **new.spec.rules}:
        before, after = old.spec.rules.get(name), new.spec.rules.get(name)
        if before != after:
            yield Change("rule", None, f"the rule {name} is {'new' if not before else 'changed' if after else 'gone'}")


def _having(family: Family, options: Mapping[str, str]) -> Remaining:
    return Attempt(family, options, family.facts({})).remaining


def _plainest(remaining: Remaining) -> dict[str, str]:
    remaining = remaining.copy()
    remaining.take_defaults()
    for name in remaining.space.family.options:
        remaining.narrow(name, remaining.values(name)[0])
    return {name: values[0] for name, values in remaining.possible().items()}


def _hit(codes: Remaining, cause: str, new: Catalog, example: Configuration | None = None, count: int = 0) -> Change:
    """Reads one of the old codes with the new catalog, to tell an invalid code from one with a new meaning."""
    family, options = codes.space.family, example or _plainest(codes)
    code = layout_of(family).code(options)
    try:
        now = decode(new, code)
        is_buildable = bool(_having(now.family, now.options))
    except InputError:
        is_buildable = False
    if not is_buildable:
        return Change("invalid", family.id, cause, count or codes.count(), code)
    moved = [f"{name}={value}" for name, value in now.options.items() if options.get(name, value) != value]
    return Change(
        "meaning",
        family.id,
        f"{cause}; it now reads as {' '.join([now.family.id, *moved])}",
        count or codes.count(),
        code,
    )


def _codes(old: Family, new: Family, catalog: Catalog) -> Iterator[Change]:
    if old.spec.code.prefix != new.spec.code.prefix:
        yield _hit(_having(old, {}), f"the prefix is now {new.spec.code.prefix}", catalog)
        return
    for name, option in old.options.items():
        kept = new.options[name].values if name in new.options else [option.unfitted]
        for value in option.values:
            if value not in kept and (codes := _having(old, {name: value})):
                yield _hit(codes, f"{name} {value} is no longer offered", catalog)
    yield from _newly_forbidden(old, new, catalog)
    yield from _respelled(old, new, catalog)


def _newly_forbidden(old: Family, new: Family, catalog: Catalog) -> Iterator[Change]:
    space, later = space_of(old), space_of(new)
    is_same = old.spec.options.keys() == new.spec.options.keys() and old.names.figure_specs == new.names.figure_specs
    for scope, forbidden, cause in (*later.always_broken, *(rule for group in later.groups for rule in group.fixed)):
        if is_same and isinstance(cause, Check) and cause.spec == old.catalog.rules.get(cause.id):
            continue
        shared = [name for name in scope if name in old.options]
        added = {name: new.options[name].default or new.options[name].values[0] for name in scope if name not in shared}
        struck = []
        for values, rows in space.split(space.all_rows(), shared):
            options = dict(zip(shared, values, strict=True)) | added
            if tuple(options[name] for name in scope) in forbidden:
                struck.append(Remaining(space, rows))
        if struck:
            message = (
                f"the rule {getattr(cause, 'id', new.ladder.id)} now forbids some combinations of {', '.join(scope)}"
            )
            yield _hit(struck[0], message, catalog, count=sum(codes.count() for codes in struck))


def _in_both(old: Family, new: Family, options: Mapping[str, str]) -> tuple[Configuration, Configuration] | None:
    """A configuration with these options that both revisions can build, as each of them has it."""
    facts, before = old.facts({}), _having(old, options)
    after = Attempt(new, options, facts)
    if not after.possible:
        return None
    for name, values in after.remaining.possible().items():
        if name in old.options:
            before.narrow(name, *(value for value in values if value in old.options[name].values))
    example = _plainest(before)
    after = Attempt(new, example, facts)
    return (example, _plainest(after.remaining)) if after.possible else None


def _respelled(old: Family, new: Family, catalog: Catalog) -> Iterator[Change]:
    before, after = layout_of(old), layout_of(new)
    is_explained, reordered = False, None
    for segment in before.scheme.positions:
        changed: list[tuple[str, Remaining, Configuration]] = []
        for options in _samples(old, segment.scope):
            if (both := _in_both(old, new, options)) and before.code(both[0]) != after.code(both[1]):
                reordered = reordered or both[0]
                text, now = (
                    "-".join(part for part, owner in layout.scheme.parts(each) if set(owner.scope) & set(segment.scope))
                    for layout, each in zip((before, after), both, strict=True)
                )
                if now != text:
                    changed.append((f"`{text}` becomes `{now}`", _having(old, options), both[0]))
        if changed:
            is_explained = True
            message = (
                f"the segment for {', '.join(segment.scope)} is written anew: {_some([entry[0] for entry in changed])}"
            )
            count = min(sum(codes.count() for _, codes, _ in changed), _having(old, {}).count())
            yield _hit(changed[0][1], message, catalog, changed[0][2], count)
    if reordered and not is_explained:
        yield _hit(
            _having(old, {}), "the segments have another order or number, so up to all codes change", catalog, reordered
        )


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
    changed: dict[str, list[tuple[str, str, int]]] = {}
    scopes = dict.fromkeys(each.scope for scheme in (before.scheme, after.scheme) for each in scheme.positions)
    samples = (each for scope in scopes if old.options.keys() >= set(scope) for each in _samples(old, scope))
    for options in ({}, *samples):
        if both := _in_both(old, new, options):
            was, now = before.scheme.text(both[0]).strip(), after.scheme.text(both[1]).strip()
            if was != now:
                kind = "meaning" if _reads_as_another(catalog, was, new, both[1]) else "invalid"
                changed.setdefault(kind, []).append((was, now, _having(old, options).count()))
    for effect in ("invalid", "meaning"):
        if found := changed.get(effect):
            examples = _some(list(dict.fromkeys(f"`{was}` becomes `{now}`" for was, now, _ in found)))
            count = min(sum(count for _, _, count in found), everything.count())
            yield Change(effect, old.id, f"the part number is written anew: {examples}", count, found[0][0])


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
    return ", ".join(items[:4]) + (f" and {len(items) - 4} more" if len(items) > 4 else "")


def _figures(old: Family, new: Family) -> Iterator[Change]:
    before, after = old.names.figure_specs, new.names.figure_specs
    for name in {**before, **after}:
        was, now = (specs[name].model_dump(exclude={"source"}) if name in specs else None for specs in (before, after))
        if was != now:
            yield Change("figure", old.id, f"the figure {name} is {'new' if not was else 'changed' if now else 'gone'}")
    if old.spec.sizing != new.spec.sizing:
        yield Change("figure", old.id, "the sizing or derating is changed")
    for name, option in new.options.items():
        if added := [v for v in option.values if name not in old.options or v not in old.options[name].values]:
            yield Change("added", old.id, f"{name} gains {', '.join(added)}")

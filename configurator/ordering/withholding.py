"""Whether a family's codes and part numbers may be handed out. One fault withholds them all.

Each family is proved when it is first asked for, and another only if their texts may start alike.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from configurator.errors import CatalogError
from configurator.knowledge.family import Family
from configurator.knowledge.loading.files import locate
from configurator.knowledge.loading.later_revisions import is_shipped
from configurator.language.text import Text
from configurator.model.fields import Configuration
from configurator.model.finding import Finding
from configurator.ordering.check_characters import ALPHABET, passes
from configurator.ordering.layout import CHECK_LENGTH, LONGEST_CODE, layout_of
from configurator.ordering.part_numbers import lead_of, part_numbers_of
from configurator.ordering.proofs import UnprovedError, Witness, shared_text, text_longer_than, text_with_two_meanings
from configurator.ordering.scheme import END, Fork, Scheme, SchemeStep

NO_CODE = Text("No order code is issued for {{ name }}.")
NO_PART_NUMBER = Text("No part number is issued for {{ name }}.")


class IssuedNumbers(NamedTuple):
    code: str | None
    part_number: str | None
    findings: tuple[Finding, ...]


def issue(family: Family, options: Configuration) -> IssuedNumbers:
    numbers = part_numbers_of(family)
    code = None if code_refusal(family) else layout_of(family).code(options)
    findings = _warnings(family)
    if code and len(code) > LONGEST_CODE:
        code = None
        findings += (Finding("code-withheld", "warning", (), Text(NO_CODE.wording, name=family.name)),)
    part_number = None
    if numbers and not part_number_refusal(family):
        part_number = numbers.scheme.text(options).strip()
    return IssuedNumbers(code, part_number, findings)


@lru_cache(maxsize=256)
def _warnings(family: Family) -> tuple[Finding, ...]:
    """Says what is withheld. A customer may read it, so the cause, which names a file, is only among its values."""
    warnings = []
    if not needs_no_code(family) and (refusal := code_refusal(family)):
        warnings.append(Finding("code-withheld", "warning", (), Text(NO_CODE.wording, **refusal.values)))
    if family.spec.part_number and (refusal := part_number_refusal(family)):
        warnings.append(Finding("part-number-withheld", "warning", (), Text(NO_PART_NUMBER.wording, **refusal.values)))
    return tuple(warnings)


def needs_no_code(family: Family) -> bool:
    """Its author gave a part number and asked for no code, so ours is issued only if it happens to be sound."""
    return family.spec.code.segments is None and family.spec.part_number is not None


@lru_cache(maxsize=256)
def code_refusal(family: Family) -> Text | None:
    if all(map(is_shipped, family.tree.places.values())):
        return None  # the shipped files are proved by the tests
    if fault := next(code_faults(family), None):
        return Text(
            "No order code is issued for {{ name }}, because of its catalog: {{ cause }}", name=family.name, cause=fault
        )
    return None


@lru_cache(maxsize=256)
def part_number_refusal(family: Family) -> Text | None:
    if family.spec.part_number is None:
        return Text("The catalog gives no part number for {{ name }}.", name=family.name)
    if fault := next(part_number_faults(family), None):
        return Text(
            "No part number is issued for {{ name }}, because of its catalog: {{ cause }}",
            name=family.name,
            cause=fault,
        )
    return None


def code_faults(family: Family) -> Iterator[str]:
    layout = layout_of(family)
    for fork in layout.scheme.forks:
        for step in fork.steps:
            if not re.fullmatch(r"-?[A-Z0-9.]*", step.text):
                text = step.text.removeprefix("-")
                yield f"{layout.place}: a code segment of {family.id} gives `{text}`, but holds A-Z, 0-9 and . only"
                return
    for name, other in family.catalog.families.items():
        if name != family.id and other.code.prefix == layout.prefix:
            first, second = sorted((family.id, name), key=list(family.catalog.families).index)
            places = [_sibling(family, owner).place("code", "prefix") for owner in (second, first)]
            yield f"{min(places, key=is_shipped)}: {first} and {second} share the code prefix {layout.prefix}"
    try:
        # An added accessory must not cost the family its codes, so there only those that grow too long are withheld.
        if not layout.added and (long := text_longer_than(layout.scheme, LONGEST_CODE - CHECK_LENGTH)):
            yield (
                f"{_authors_place(family)}: a code of {family.id} has {len(long.text) + CHECK_LENGTH} characters, "
                f"and a code has at most {LONGEST_CODE}"
            )
        yield from _two_meanings(layout.scheme, _authors_place(family), "code")
    except UnprovedError:
        yield f"{layout.place}: the codes of {family.id} cannot be proved sound. Give its values short, distinct tokens"


def _authors_place(family: Family) -> str:
    """Finds the line to blame for a faulty code: the first of those that shape it that is the author's own."""
    places = [family.place("code", "segments")]
    for name, option in family.options.items():
        places += [family.place("options", name, "codes", value) for value in option.offer.codes]
        places += [locate(family.tree, ("options", name, "values", value, "code")) for value in option.values]
        places.append(family.place("options", name, "values"))
    return str(min(places, key=is_shipped))


def part_number_faults(family: Family) -> Iterator[str]:
    if (numbers := part_numbers_of(family)) is None:
        return
    yield from numbers.holes()
    try:
        yield from _two_meanings(numbers.scheme, str(numbers.place), "part number")
        for rival in _rivals(family):
            try:
                shared = _shared_with(numbers.scheme, rival)
            except CatalogError:
                continue  # a family that cannot be compiled issues nothing
            if shared:
                what = f"an order code of {rival.family}" if rival.is_order_code else f"one of {rival.family}"
                yield f"{numbers.place}: `{shared.text}` is a part number of {family.id}, and also {what}"
    except UnprovedError:
        yield f"{numbers.place}: the part numbers of {family.id} cannot be proved unique. Add a prefix or separators"


class _Rival(NamedTuple):
    """The order codes or the part numbers of a family, for which another's part number could be taken."""

    family: str
    is_order_code: bool


def _rivals(family: Family) -> Iterator[_Rival]:
    lead = lead_of(family.spec)
    for name, other in family.catalog.families.items():
        if name != family.id and other.part_number and _start_alike(lead, lead_of(other)):
            yield _Rival(name, is_order_code=False)
        if _start_alike(lead, f"{other.code.prefix}-"):
            yield _Rival(name, is_order_code=True)


def _shared_with(scheme: Scheme, rival: _Rival) -> Witness | None:
    other = _sibling(scheme.family, rival.family)
    if rival.is_order_code:
        return shared_text(scheme, _with_any_check(layout_of(other).scheme), accept=passes)
    numbers = part_numbers_of(other)
    assert numbers is not None
    return shared_text(scheme, numbers.scheme)


def _start_alike(one: str, other: str) -> bool:
    return one.startswith(other) or other.startswith(one)


def _sibling(family: Family, name: str) -> Family:
    return family if name == family.id else Family(name, family.catalog, family.tree)


def _with_any_check(scheme: Scheme) -> Scheme:
    """Copies the scheme, with a dash and any two characters added at its end."""
    ending = END
    for symbols in (ALPHABET, ALPHABET, "-"):
        ending = Fork(None, [SchemeStep((), symbol, ending) for symbol in symbols])
    copies = {END: ending}
    for fork in (fork for fork in scheme.forks if fork is not END):
        copies[fork] = Fork(fork.option, [step._replace(to=copies[step.to]) for step in fork.steps])
    return Scheme(scheme.family, copies[scheme.start], scheme.positions)


def _two_meanings(scheme: Scheme, place: str, what: str) -> Iterator[str]:
    if witness := text_with_two_meanings(scheme):
        one, other = (remaining.take_first() for remaining in witness.sets)
        differing = [name for name in one if one[name] != other[name]][:6]
        first, second = (", ".join(f"{name}={options[name]}" for name in differing) for options in (one, other))
        yield (
            f"{place}: two configurations of {scheme.family.id} have one {what}: "
            f"`{witness.text}` stands for {first} and for {second}"
        )

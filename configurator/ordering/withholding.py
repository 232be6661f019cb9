"""Whether a family's codes and part numbers may be handed out. One fault withholds them all.

Each family is proved when it is first asked for, and another only if their texts may start alike.
"""

import re
from collections.abc import Callable, Iterator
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
from configurator.ordering.proofs import UnprovedError, shared_text, text_longer_than, text_with_two_meanings
from configurator.ordering.scheme import END, Fork, Scheme, SchemeStep
from configurator.solving.problem import Remaining

NO_CODE = Text("No order code is issued for {{ name }}.")
NO_PART_NUMBER = Text("No part number is issued for {{ name }}.")


class IssuedNumbers(NamedTuple):
    code: str | None
    part_number: str | None
    findings: tuple[Finding, ...]


def issue(family: Family, options: Configuration) -> IssuedNumbers:
    numbers = part_numbers_of(family)
    code, findings = None if code_refusal(family) else layout_of(family).code(options), _warnings(family)
    if code and len(code) > LONGEST_CODE:
        code, findings = (
            None,
            (*findings, Finding("code-withheld", "warning", (), Text(NO_CODE.wording, name=family.name))),
        )
    return IssuedNumbers(
        code,
        None if numbers is None or part_number_refusal(family) else numbers.scheme.text(options).strip(),
        findings,
    )


@lru_cache(maxsize=256)
def _warnings(family: Family) -> tuple[Finding, ...]:
    """A customer may read them. Only the terminal prints the cause, which names the author's file."""
    message = {
        ("code-withheld", NO_CODE): None if needs_no_code(family) else code_refusal(family),
        ("part-number-withheld", NO_PART_NUMBER): part_number_refusal(family) if family.spec.part_number else None,
    }
    return tuple(
        Finding(rule, "warning", (), Text(plain.wording, **refusal.values))
        for (rule, plain), refusal in message.items()
        if refusal
    )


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
            places = [_sibling(family, each).place("code", "prefix") for each in (second, first)]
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
    """The segments, unless they are ours and the author has changed what goes into them."""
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
        for what, scheme, accept in _rivals(family):
            try:
                shared = shared_text(numbers.scheme, scheme(), accept)
            except CatalogError:
                continue  # a family that cannot be compiled issues nothing
            if shared:
                yield f"{numbers.place}: `{shared.text}` is a part number of {family.id}, and also {what}"
    except UnprovedError:
        yield f"{numbers.place}: the part numbers of {family.id} cannot be proved unique. Add a prefix or separators"


def _rivals(family: Family) -> Iterator[tuple[str, Callable[[], Scheme], Callable[[str], bool] | None]]:
    lead = lead_of(family.spec)
    for name, other in family.catalog.families.items():

        def numbered(name: str = name) -> Scheme:
            numbers = part_numbers_of(_sibling(family, name))
            assert numbers is not None
            return numbers.scheme

        def coded(name: str = name) -> Scheme:
            return _with_any_check(layout_of(_sibling(family, name)).scheme)

        if name != family.id and other.part_number and _start_alike(lead, lead_of(other)):
            yield f"one of {name}", numbered, None
        if _start_alike(lead, f"{other.code.prefix}-"):
            yield f"an order code of {name}", coded, passes


def _start_alike(one: str, other: str) -> bool:
    return one.startswith(other) or other.startswith(one)


def _sibling(family: Family, name: str) -> Family:
    return family if name == family.id else Family(name, family.catalog, family.tree)


def _with_any_check(scheme: Scheme) -> Scheme:
    ending = END
    for symbols in (ALPHABET, ALPHABET, "-"):
        ending = Fork(None, [SchemeStep((), symbol, ending) for symbol in symbols])
    copies = {END: ending}
    for fork in (fork for fork in scheme.forks if fork is not END):
        copies[fork] = Fork(fork.option, [step._replace(to=copies[step.to]) for step in fork.steps])
    return Scheme(scheme.family, copies[scheme.start], scheme.positions)


def _two_meanings(scheme: Scheme, place: str, what: str) -> Iterator[str]:
    if found := text_with_two_meanings(scheme):
        one, other = (_example(scheme.family, each) for each in found.sets)
        differing = [name for name in one if one[name] != other[name]][:6]
        first, second = (", ".join(f"{name}={each[name]}" for name in differing) for each in (one, other))
        yield (
            f"{place}: two configurations of {scheme.family.id} have one {what}: "
            f"`{found.text}` stands for {first} and for {second}"
        )


def _example(family: Family, remaining: Remaining) -> dict[str, str]:
    for name in family.options:
        remaining.narrow(name, remaining.values(name)[0])
    return {name: values[0] for name, values in remaining.possible().items()}

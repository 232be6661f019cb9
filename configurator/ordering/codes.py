"""Reading an order code, or a maker's part number, as people type it."""

import re
from functools import lru_cache
from typing import NamedTuple

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.language.text import Text, sentences
from configurator.model.fields import Configuration
from configurator.ordering.check_characters import one_slip_away, passes
from configurator.ordering.layout import CHECK_LENGTH, LONGEST_CODE, layout_of
from configurator.ordering.matching import Match
from configurator.ordering.part_numbers import part_numbers_of
from configurator.ordering.scheme import Scheme
from configurator.ordering.typed_numbers import (
    looks_like_part_number,
    nearest_match,
    plain,
    where_it_fails,
    whole_matches,
)

_LONGEST_TYPED = 2 * LONGEST_CODE  # a longer text is not worth trying


class Decoded(NamedTuple):
    family: Family
    options: dict[str, str]


class Spelled(NamedTuple):
    """One segment, and the options that it stands for."""

    text: str
    meaning: list[tuple[Text, Text | str]]


def _tidied(typed: str) -> list[str]:
    """Gives two forms of a typed code: without its spaces, and with spaces taken for dashes.

    >>> _tidied("tap 50 - 600")
    ['TAP50-600', 'TAP-50-600']
    """
    text = plain(typed).upper().strip()
    return [re.sub(r"\s+", "", text), "-".join(re.sub(r" ?- ?", "-", " ".join(text.split())).split())]


def _matches(catalog: Catalog, code: str) -> list[Match]:
    if not passes(code):
        return []
    prefix = code.split("-")[0]
    names = [name for name, spec in catalog.spec.families.items() if spec.code.prefix == prefix]
    schemes = (layout_of(catalog.families[name]).scheme for name in names if name in catalog.families)
    matches = (Match(scheme, code[:-CHECK_LENGTH]) for scheme in schemes)
    return [match for match in matches if match.paths]


def _meanings(matches: list[Match]) -> list[Decoded]:
    return [Decoded(match.scheme.family, options) for match in matches for options in match.buildable]


def looks_like_code(catalog: Catalog, typed: str) -> bool:
    """Tells a code, even a mistyped one, from an order in words. A maker's part number counts as a code."""
    return looks_like_part_number(catalog, typed) or _looks_like_ours(catalog, typed)


def is_of_catalog(catalog: Catalog, typed: str) -> bool:
    """Tells this catalog's codes from anybody's numbers in one column. Dashes alone do not make a code here."""
    if looks_like_part_number(catalog, typed):
        return True
    if not _looks_like_ours(catalog, typed):
        return False
    prefixes = {spec.code.prefix for spec in catalog.spec.families.values()}
    for form in _tidied(typed):
        head, _, rest = form.partition("-")
        # The prefix itself may be the part that is mistyped.
        if head in prefixes or any(passes(f"{prefix}-{rest}") for prefix in (head, *prefixes)):
            return True
    return False


def is_a_whole_code(catalog: Catalog, typed: str) -> bool:
    """Tells a code in a cell under any label: it has a family's prefix, and its check characters hold."""
    return len(typed) <= _LONGEST_TYPED and any(_matches(catalog, form) for form in _tidied(typed))


def _looks_like_ours(catalog: Catalog, typed: str) -> bool:
    joined, dashed = _tidied(typed)
    if len(joined) > _LONGEST_TYPED or not re.fullmatch(r"[A-Z0-9.\-]+", joined):
        return False
    prefixes = {family.spec.code.prefix for family in catalog.families.values()}
    if passes(joined) or (passes(dashed) and dashed.split("-")[0] in prefixes):
        return True
    has_no_spaces = joined == dashed
    if has_no_spaces and joined.count("-") >= 2:
        return True
    ends_as_code = joined.count("-") >= 3 and re.search(r"-[A-Z0-9]{1,3}$", joined) is not None
    return ends_as_code and joined.split("-")[0] in prefixes


def decode(catalog: Catalog, typed: str) -> Decoded:
    """Reads a code or a part number. What the rules forbid is still read, so that it can be judged and repaired."""
    family, options = _decode(catalog, typed)
    return Decoded(family, dict(options))  # a copy, since the caller may change it


@lru_cache(maxsize=4096)
def _decode(catalog: Catalog, typed: str) -> Decoded:
    forms = _tidied(typed)
    ours = next(filter(None, (_matches(catalog, code) for code in forms)), [])
    theirs = whole_matches(catalog, typed)
    meanings = _meanings(ours)
    meanings += [meaning for meaning in _meanings(theirs) if meaning not in meanings]
    if len(meanings) == 1:
        return meanings[0]
    if meanings:
        shown = typed.strip() if theirs else forms[0]
        raise InputError(Text("The code {{ code }} has several meanings in this catalog.", code=shown))
    if len(ours) == 1 or theirs:
        match = [*theirs, *ours][0]
        return Decoded(match.scheme.family, match.as_written())
    raise InputError(_why_unknown(catalog, typed, forms[0][:_LONGEST_TYPED]))


def _why_unknown(catalog: Catalog, typed: str, code: str) -> Text:
    nearest = nearest_match(catalog, typed)
    likely = set()
    if not passes(code):
        likely = {near for near in set(one_slip_away(code)) if _meanings(_matches(catalog, near))}
    if nearest and not likely and (looks_like_part_number(catalog, typed) or not _looks_like_ours(catalog, typed)):
        return where_it_fails(nearest, typed)
    if passes(code):
        return Text("The code {{ code }} is well formed, but this catalog has no such product.", code=code)
    message = Text("The code {{ code }} is mistyped: its check characters do not match.", code=code)
    return sentences(message, Text("Did you mean {{ name }}?", name=likely.pop())) if len(likely) == 1 else message


def _spelled(scheme: Scheme, options: Configuration) -> list[Spelled]:
    family = scheme.family
    spelled: list[Spelled] = []
    for text, position in scheme.parts(options):
        named = [family.options[name] for name in position.scope]
        shown = [option for option in named if options[option.name] != option.unfitted]
        meaning = [(option.label, option.labels[options[option.name]]) for option in shown]
        is_prefix = not named and not spelled
        spelled.append(Spelled(text, [(Text("Family"), family.name)] if is_prefix else meaning))
    return spelled


def spell_out(family: Family, options: Configuration) -> list[Spelled]:
    layout = layout_of(family)
    return [*_spelled(layout.scheme, options), Spelled(layout.code(options)[-2:], [(Text("Check characters"), "")])]


def spell_out_part_number(family: Family, options: Configuration) -> list[Spelled]:
    numbers = part_numbers_of(family)
    return _spelled(numbers.scheme, options) if numbers else []

"""A gas analysis or a blend, as people write it: names and shares, in either order."""

import re
from collections.abc import Mapping
from functools import lru_cache

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Quantity, Text
from configurator.reading.values.media import medium_names
from configurator.reading.values.numbers import both_readings
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, quoted

LONGEST_COMPOSITION = 1000
LONGEST_NAME = 40
SUM_TOLERANCE = 2  # per cent
_SHARE = re.compile(
    r"[<≤~]? ?(?P<number>\d+(?:[.,]\d+)?|\.\d+)(?!\.\d) ?"
    r"(?P<unit>ppmv?(?![a-z])|(?:(?:mol|vol)[a-z]{0,3}[.-]{0,2} ?)?%(?: ?(?:(?:mol|vol)[a-z]{0,4}\.?|v/v))?)?"
)
_MARKS = re.compile(r"[\s,;:=/|()\[\]+&-]+|\.(?!\d)")
_NAME_END = re.compile(r"\+|[a-z0-9](?![a-z0-9])")
# What a word is, where it is not the name of a gas.
_BALANCE, _IDLE = "=balance", "=idle"
# N for a name, S for a share: each name before its share, each after it, or all the names and all the shares.
_ORDERS = re.compile(r"(NS)+|(SN)+|N+S+|S+N+")


def _squeezed(text: str) -> str:
    return re.sub(r"[\s'-]", "", fold(text))


@lru_cache(maxsize=32)
def _names(catalog: Catalog, with_media: bool) -> dict[str, str]:
    words = vocabulary_of(catalog).words
    names = {word: _IDLE for kind in ("and", "with", "small_words", "blend", "approximately") for word in words[kind]}
    names |= dict.fromkeys(words["balance"], _BALANCE)
    names |= {_squeezed(word): name for word, name in medium_names(catalog).items()} if with_media else {}
    for name, component in catalog.spec.components.items():
        names |= {_squeezed(word): name for word in (component.formula, *component.spellings)}
    return names


def _name_at(text: str, at: int, names: Mapping[str, str]) -> tuple[str, int] | None:
    """The longest name that starts here, and its end. `CO 2` is two per cent of CO, so no digit follows a space."""
    for end in reversed([match.end() for match in _NAME_END.finditer(text, at, at + LONGEST_NAME)]):
        name = names.get(_squeezed(text[at:end]))
        if name and not re.search(r"[ -]\d", text[at:end]):
            return name, end
    return None


def _scan(text: str, names: Mapping[str, str]) -> tuple[list[tuple[str, str]], list[float | None], str, bool]:
    """The names as meant and as typed, the shares (None for the balance), their order, and whether any has a unit."""
    found, shares, order, has_unit, at = list[tuple[str, str]](), list[float | None](), "", False, 0
    while at < len(text):
        if marks := _MARKS.match(text, at):
            at = marks.end()
        elif share := _SHARE.match(text, at):
            is_ppm = (share["unit"] or "").startswith("ppm")
            if is_ppm and re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", share["number"]):
                raise InputError(both_readings(share["number"]))
            shares.append(float(share["number"].replace(",", ".")) / (10_000 if is_ppm else 1))
            order, has_unit, at = order + "S", has_unit or bool(share["unit"]), share.end()
        elif word := _name_at(text, at, names):
            if word[0] == _BALANCE:
                shares.append(None)
                order += "B"
            elif word[0] != _IDLE:
                found.append((word[0], _squeezed(text[at : word[1]])))
                order += "N"
            at = word[1]
        else:
            unknown = re.split(r"[\s,;:=]", text[at:])[0]
            raise InputError(Text("“{{ text }}” is not a known component or a share by volume.", text=quoted(unknown)))
    return found, shares, order, has_unit


def read_shares(catalog: Catalog, text: str, is_blend: bool = False) -> dict[str, float]:
    """Mole per cent by component. A blend may also name media, and leave out the share of one."""
    unpaired = InputError(Text("“{{ text }}” does not give each component one share.", text=quoted(text)))
    if len(text) > LONGEST_COMPOSITION:
        raise unpaired
    names, shares, order, has_unit = _scan(fold(text), _names(catalog, is_blend))
    if is_blend and len(names) == 2 and order in ("NSN", "NNS", "SNN") and has_unit:
        # "natural gas + 20 % H2" and "20 % H2 in natural gas". The reverse, "natural gas 80 % + H2", reads alike.
        if order == "NSN" and re.search(r"%[^a-z]*[+,/&]", text):
            order, shares = "NSNB", [*shares, None]
        else:
            order, shares = ("SNBN", [*shares, None]) if order == "SNN" else ("BNSN", [None, *shares])
    # The balance may stand on either side of its name, whatever the others do.
    in_pairs = re.fullmatch(r"(NS|NB|BN)+|(SN|NB|BN)+", order) or _ORDERS.fullmatch(order)
    if not in_pairs or len(names) != len(shares) or shares.count(None) > 1 or len(set(names)) < len(names):
        raise unpaired
    total = sum(share or 0 for share in shares)
    are_fractions = not has_unit and total <= 1 + SUM_TOLERANCE / 100
    if None in shares and are_fractions and 0 < total < 1:
        raise InputError(Text("“{{ text }}” may be in fractions or in per cent. Add the % sign.", text=quoted(text)))
    scale = 100 if are_fractions and None not in shares else 1
    if total > 100 if None in shares else abs(total * scale - 100) > SUM_TOLERANCE:
        raise InputError(Text("The shares add up to {{ total }}, not to 100 %.", total=Quantity(total)))
    parts: dict[str, float] = {}
    for (name, _), share in zip(names, shares, strict=True):
        parts[name] = parts.get(name, 0) + (100 - total if share is None else share * scale)
    return {name: share for name, share in parts.items() if share > 0}

"""Hints for units and fluids, where a near name is often another thing: only a slip of the fingers gets one."""

import re
from collections.abc import Callable, Mapping

LEAST_WORD = 5  # letters; in a shorter name, or in an abbreviation, every letter counts
_REFERENCES = set("aegr")  # absolute, effective, gauge, relative
_CHEMICAL_ENDING = re.compile(r"[aeiouy]n[eo]?")  # propane, propene and propyne are three gases


def _shared_start(one: str, other: str) -> int:
    return next((at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), min(len(one), len(other)))


def _difference(typed: str, known: str) -> tuple[int, str, str]:
    """Where the two part, and what each has until they agree again."""
    start = _shared_start(typed, known)
    end = _shared_start(typed[start:][::-1], known[start:][::-1])
    return start, typed[start : len(typed) - end], known[start : len(known) - end]


def _is_swap_or_repeat(typed: str, known: str) -> bool:
    at, wrong, right = _difference(typed, known)
    is_swap = len(wrong) == 2 and wrong == right[::-1] and wrong.isalpha()
    is_repeat = not right and wrong.isalpha() and wrong == typed[at - 1 : at]
    return (is_swap and at > 0) or (is_repeat and 1 < at < len(known))


def is_unit_slip(typed: str, known: str) -> bool:
    """A unit's first letters are its size and its last ones its reference, so neither may change.

    >>> is_unit_slip("brag", "barg"), is_unit_slip("milibar", "millibar"), is_unit_slip("mmscmd", "mmscfd")
    (True, True, False)
    """
    at, wrong, right = _difference(typed, known)
    if at == len(known) - 2 and set(wrong) <= _REFERENCES:
        return False
    words = (word for word in re.finditer(r"[a-z]+", known) if word.start() + 1 < at < word.end() - 1)
    in_word = any(len(word[0]) > LEAST_WORD and len(re.findall("[aeiou]", word[0])) > 1 for word in words)
    return _is_swap_or_repeat(typed, known) or (in_word and len(wrong + right) == 1 and (wrong + right).isalpha())


def is_name_slip(typed: str, known: str) -> bool:
    """One wrong letter in a word. A formula, a first or last letter, or a chemical ending is never a slip.

    >>> is_name_slip("nitrogn", "nitrogen"), is_name_slip("ethane", "methane"), is_name_slip("butene", "butane")
    (True, False, False)
    """
    if min(len(typed), len(known)) < LEAST_WORD or not (typed + known).isalpha():
        return False
    at, wrong, right = _difference(typed, known)
    changes_ending = at >= len(known) - 1 or (wrong and _CHEMICAL_ENDING.fullmatch(known[at:]) and known[at] == "a")
    return _is_swap_or_repeat(typed, known) or (at > 0 and max(len(wrong), len(right)) == 1 and not changes_ending)


def meant(typed: str, spellings: Mapping[str, str], is_slip: Callable[[str, str], bool]) -> str | None:
    """The one meaning that `typed` is a slip for."""
    alike = (known for known in spellings if known[:1] == typed[:1] and abs(len(known) - len(typed)) < 2)
    meanings = {spellings[known] for known in alike if is_slip(typed, known)}
    return meanings.pop() if len(meanings) == 1 else None

"""Tells a slip of the fingers from a different word, for "Did you mean ...?" about units and fluids.

A near name is often another thing, as ethane is to methane, so the usual measures of likeness are not safe here.
"""

import re
from collections.abc import Callable, Mapping

LEAST_WORD = 5  # letters; in a shorter name, or in an abbreviation, every letter counts
_REFERENCES = set("aegr")  # absolute, effective, gauge, relative
_ALKANE_ENDING = re.compile(r"an[eo]?")  # propane, propene and propyne are three gases


def _shared_start(one: str, other: str) -> int:
    """Counts the letters with which both begin."""
    differences = (place for place, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(differences, min(len(one), len(other)))


def _difference(typed: str, known: str) -> tuple[int, str, str]:
    """Gives the place where the two part, and what each has until they agree again.

    >>> _difference("brag", "barg"), _difference("nitrogn", "nitrogen")
    ((1, 'ra', 'ar'), (6, '', 'e'))
    """
    start = _shared_start(typed, known)
    end = _shared_start(typed[start:][::-1], known[start:][::-1])
    return start, typed[start : len(typed) - end], known[start : len(known) - end]


def _is_swap_or_repeat(typed: str, known: str) -> bool:
    """Spots two letters swapped ("brag") or one doubled ("barrg"), away from the start."""
    place, wrong, right = _difference(typed, known)
    is_swap = len(wrong) == 2 and wrong == right[::-1] and wrong.isalpha()
    is_repeat = not right and wrong.isalpha() and wrong == typed[place - 1 : place]
    return (is_swap and place > 0) or (is_repeat and 1 < place < len(known))


def is_unit_slip(typed: str, known: str) -> bool:
    """Spots a mistyped unit. Its first letters are its size and its last ones its reference, so neither may change.

    >>> is_unit_slip("brag", "barg"), is_unit_slip("milibar", "millibar"), is_unit_slip("mmscmd", "mmscfd")
    (True, True, False)
    """
    place, wrong, right = _difference(typed, known)
    if place == len(known) - 2 and set(wrong) <= _REFERENCES:
        return False
    around = (word[0] for word in re.finditer(r"[a-z]+", known) if word.start() + 1 < place < word.end() - 1)
    is_inside_a_real_word = any(len(word) > LEAST_WORD and len(re.findall("[aeiou]", word)) > 1 for word in around)
    adds_or_drops_a_letter = len(wrong + right) == 1 and (wrong + right).isalpha()
    return _is_swap_or_repeat(typed, known) or (is_inside_a_real_word and adds_or_drops_a_letter)


def is_name_slip(typed: str, known: str) -> bool:
    """Spots one wrong letter in a word. A formula, a first or last letter, or a chemical ending is never a slip.

    >>> is_name_slip("nitrogn", "nitrogen"), is_name_slip("ethane", "methane"), is_name_slip("butene", "butane")
    (True, False, False)
    """
    if min(len(typed), len(known)) < LEAST_WORD or not (typed + known).isalpha():
        return False
    place, wrong, right = _difference(typed, known)
    is_one_inner_letter = max(len(wrong), len(right)) == 1 and 0 < place < len(known) - 1
    changes_ending = wrong and _ALKANE_ENDING.fullmatch(known[place:])
    return _is_swap_or_repeat(typed, known) or (is_one_inner_letter and not changes_ending)


def meant(typed: str, spellings: Mapping[str, str], is_slip: Callable[[str, str], bool]) -> str | None:
    """Gives the meaning that `typed` is a slip for, if there is only one."""
    alike = (known for known in spellings if known[:1] == typed[:1] and abs(len(known) - len(typed)) < 2)
    meanings = {spellings[known] for known in alike if is_slip(typed, known)}
    return meanings.pop() if len(meanings) == 1 else None

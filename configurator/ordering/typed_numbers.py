"""Reading a maker's part number as people type it."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text, listed, sentences
from configurator.ordering.matching import Match
from configurator.ordering.part_numbers import lead_of, part_numbers_of
from configurator.ordering.scheme import END

_DASHES = re.compile("[\u2010-\u2015\u2212\ufe58\ufe63]")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200d\u2060\ufeff]")
_MOST_WORDS = 40
_LEAST_DIGITS = 7  # in a sentence, a shorter number is a figure
_MOST_EXPECTED = 4  # options that a message names
# What may stand before a number in the same word: an opening bracket or quote, and a label such as `P/N:`.
_LABEL = re.compile(r"[(\[\"“„«']*(?:[^\d:=]+[:=](?=.))?")


def plain(typed: str) -> str:
    """Undoes what a word processor makes of a number: typographic dashes, soft hyphens and wide letters."""
    return _INVISIBLE.sub("", _DASHES.sub("-", unicodedata.normalize("NFKC", typed)))


@lru_cache(maxsize=8192)
def _folded(text: str) -> str:
    return "".join(plain(text).upper().split())


@lru_cache(maxsize=16)
def _leads(catalog: Catalog) -> dict[str, str]:
    """Gives, by family, the text that all its part numbers start with."""
    return {name: _folded(lead_of(spec)) for name, spec in catalog.spec.families.items() if spec.part_number}


def has_part_numbers(catalog: Catalog) -> bool:
    return bool(_leads(catalog))


def _matches(catalog: Catalog, typed: str, is_exact: bool) -> list[Match]:
    """Reads the text against each family whose numbers start as it does, so that no other need be compiled."""
    folded = _folded(typed) if has_part_numbers(catalog) else ""
    if not folded:
        return []
    matches = []
    for name, lead in _leads(catalog).items():
        if name not in catalog.families or not folded.startswith(lead):
            continue
        if numbers := part_numbers_of(catalog.families[name]):
            matches.append(Match(numbers.scheme, typed.strip()) if is_exact else Match(numbers.scheme, folded, _folded))
    return matches


def whole_matches(catalog: Catalog, typed: str, only_exact: bool = False) -> list[Match]:
    """Letter case and spaces count where that gives a reading, since a scheme may tell `a` from `A`."""
    exact = [match for match in _matches(catalog, typed, is_exact=True) if match.paths]
    if exact or only_exact:
        return exact
    return [match for match in _matches(catalog, typed, is_exact=False) if match.paths]


def nearest_match(catalog: Catalog, typed: str) -> Match | None:
    begun = [match for match in _matches(catalog, typed, is_exact=False) if match.reached]
    return max(begun, key=lambda match: match.reached, default=None)


def looks_like_part_number(catalog: Catalog, typed: str) -> bool:
    """Whether it is a part number, or starts too much like one to be anything else."""
    match = nearest_match(catalog, typed)
    if match is None:
        return False
    if whole_matches(catalog, typed):
        return True
    family = match.scheme.family
    lead = _leads(catalog)[family.id]
    names = [re.sub(r"\W", "", _folded(name)) for name in (family.name, family.id, lead)]
    if re.sub(r"\W", "", match.text) in names:
        return False  # it only names the family
    has_telling_lead = len(lead) >= 3 and not lead.isdigit()
    if has_telling_lead and len(typed.split()) == 1 and len(match.text) > len(lead) + 1:
        return True
    # Otherwise it must make sense well past the lead, and for most of its length.
    return match.reached >= max(4, len(lead) + 2, 0.6 * len(match.text))


def where_it_fails(match: Match, typed: str) -> Text:
    typed = " ".join(typed.split())
    family = match.scheme.family
    # `reached` counts the characters of the folded text, which has no spaces.
    at = next((at for at in range(len(typed)) if len(_folded(typed[: at + 1])) > match.reached), len(typed))
    message = Text(
        "“{{ text }}” is no part number of {{ name }}: it stops making sense at character {{ at }}, "
        "after “{{ start }}”.",
        text=typed[:200],
        name=family.name,
        at=str(at + 1),
        start=typed[:at].rstrip(),
    )
    expected: dict[str | None, dict[str, None]] = {}
    for fork in match.stuck:
        for step in (step for step in fork.steps if step.text.strip()):
            expected.setdefault(fork.option, {})[step.text.strip()] = None
    wanted = [
        Text("{{ name }}: {{ text }}", name=family.options[name].label, text=listed(texts)) if name else listed(texts)
        for name, texts in list(expected.items())[:_MOST_EXPECTED]
    ]
    if not wanted or (END in match.stuck and len(expected) > _MOST_EXPECTED):
        return sentences(message, Text("It should end there."))
    return sentences(message, Text("Expected there: {{ values }}.", values=listed(wanted, "; ")))


def find_part_numbers(catalog: Catalog, sentence: str) -> Iterator[tuple[int, int]]:
    """Gives the start and end of each part number in a sentence."""
    words = [word.span() for word in re.finditer(r"\S+", sentence)] if _leads(catalog) else []
    done = 0
    for index, (start, end) in enumerate(words):
        label = _LABEL.match(sentence[start:end])
        for begin in dict.fromkeys((start, start + (label.end() if label else 0))):
            if begin >= done and (stop := _end_of_number(catalog, sentence, begin, words[index : index + _MOST_WORDS])):
                done = stop
                yield begin, stop


def _end_of_number(catalog: Catalog, sentence: str, start: int, words: list[tuple[int, int]]) -> int | None:
    """Tries the longest run of `words` first. Several words must match exactly, or the next could pass for a suffix."""
    if nearest_match(catalog, sentence[start : words[-1][1]]) is None:
        return None
    _, end_of_first = words[0]
    for _, end in reversed(words):
        whole = sentence[start:end]
        is_one_word = end == end_of_first
        bare = whole.rstrip(".,;:!?)]\"”»'")
        if re.fullmatch(r"[\d.,\s-]*", bare) and sum(map(str.isdigit, bare)) < _LEAST_DIGITS:
            continue
        # The number itself may end in a bracket or a point, so the punctuation comes off in steps.
        for text in dict.fromkeys((whole, whole[:-1] if whole != bare else bare, bare)):
            if whole_matches(catalog, text, only_exact=not is_one_word or text.isalpha()):
                return start + len(text)
        if is_one_word and not bare.isalpha() and looks_like_part_number(catalog, bare):
            return start + len(bare)
    return None

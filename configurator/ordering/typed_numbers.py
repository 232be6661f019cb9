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


def plain(typed: str) -> str:
    """Without what a word processor makes of it."""
    return _INVISIBLE.sub("", _DASHES.sub("-", unicodedata.normalize("NFKC", typed)))


@lru_cache(maxsize=8192)
def _folded(text: str) -> str:
    return "".join(plain(text).upper().split())


@lru_cache(maxsize=16)
def _leads(catalog: Catalog) -> dict[str, str]:
    return {name: _folded(lead_of(spec)) for name, spec in catalog.spec.families.items() if spec.part_number}


def has_part_numbers(catalog: Catalog) -> bool:
    return bool(_leads(catalog))


def _matches(catalog: Catalog, typed: str, is_exact: bool) -> list[Match]:
    folded = _folded(typed) if _leads(catalog) else ""
    names = (name for name, lead in _leads(catalog).items() if folded and folded.startswith(lead))
    schemes = (
        n.scheme for name in names if name in catalog.families and (n := part_numbers_of(catalog.families[name]))
    )
    return [Match(scheme, typed.strip()) if is_exact else Match(scheme, folded, _folded) for scheme in schemes]


def whole_matches(catalog: Catalog, typed: str, only_exact: bool = False) -> list[Match]:
    """Letter case and spaces count where that gives a reading, since a scheme may tell `a` from `A`."""
    exact = [match for match in _matches(catalog, typed, True) if match.paths]
    return exact if exact or only_exact else [match for match in _matches(catalog, typed, False) if match.paths]


def nearest_match(catalog: Catalog, typed: str) -> Match | None:
    return max((m for m in _matches(catalog, typed, False) if m.reached), key=lambda m: m.reached, default=None)


def looks_like_part_number(catalog: Catalog, typed: str) -> bool:
    """A part number, or a text that starts too much like one to be anything else."""
    if (match := nearest_match(catalog, typed)) is None:
        return False
    if whole_matches(catalog, typed):
        return True
    family, lead = match.scheme.family, _leads(catalog)[match.scheme.family.id]
    bare = re.sub(r"\W", "", match.text)
    if bare in (re.sub(r"\W", "", _folded(name)) for name in (family.name, family.id, lead)):
        return False
    if len(typed.split()) == 1 and len(lead) >= 3 and not lead.isdigit() and len(match.text) > len(lead) + 1:
        return True
    return match.reached >= max(4, len(lead) + 2, 0.6 * len(match.text))


def where_it_fails(match: Match, typed: str) -> Text:
    typed, family = " ".join(typed.split()), match.scheme.family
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
        for name, texts in list(expected.items())[:4]
    ]
    if not wanted or (END in match.stuck and len(expected) > 4):
        return sentences(message, Text("It should end there."))
    return sentences(message, Text("Expected there: {{ values }}.", values=listed(wanted, "; ")))


def find_part_numbers(catalog: Catalog, sentence: str) -> Iterator[tuple[int, int]]:
    """Their spans. One with spaces must be exact, or the next word could be taken for a suffix."""
    words = [word.span() for word in re.finditer(r"\S+", sentence)] if _leads(catalog) else []
    done = 0
    for at, (start, end) in enumerate(words):
        label = re.match(r"[(\[\"“„«']*(?:[^\d:=]+[:=](?=.))?", sentence[start:end])
        for begin in dict.fromkeys((start, start + (label.end() if label else 0))):
            if begin >= done and (stop := _end_of_number(catalog, sentence, begin, words[at : at + _MOST_WORDS])):
                done = stop
                yield begin, stop


def _end_of_number(catalog: Catalog, sentence: str, start: int, words: list[tuple[int, int]]) -> int | None:
    if nearest_match(catalog, sentence[start : words[-1][1]]) is None:
        return None
    for _, end in reversed(words):
        whole, is_one_word = sentence[start:end], end == words[0][1]
        bare = whole.rstrip(".,;:!?)]\"”»'")
        if re.fullmatch(r"[\d.,\s-]*", bare) and sum(map(str.isdigit, bare)) < _LEAST_DIGITS:
            continue
        for text in dict.fromkeys((whole, whole[:-1] if whole != bare else bare, bare)):
            if whole_matches(catalog, text, only_exact=not is_one_word or text.isalpha()):
                return start + len(text)
        if is_one_word and not bare.isalpha() and looks_like_part_number(catalog, bare):
            return start + len(bare)
    return None

"""Two names for one value: `NPS2` is DN50, `CL300` is ANSI300, and `0.2` is 0.20."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from configurator.knowledge.loading.files import read_file, yaml_files
from configurator.knowledge.schemas.catalog import OptionSpec
from configurator.resources import data_folder


class Nominal(NamedTuple):
    """A size or a rating, such as DN50 with the rank 50 and 2 inches."""

    value: str
    rank: float | None
    inches: str | None


def nominals_of(spec: OptionSpec) -> tuple[Nominal, ...]:
    return tuple(Nominal(value, about.rank, about.inches) for value, about in spec.values.items())


def filled_in(forms: Iterable[str], only: str, nominals: Iterable[Nominal]) -> Iterator[tuple[str, str]]:
    """Spells out one of the vocabulary's patterns, for the values that start with `only`.

    >>> list(filled_in(["DN {rank}", "NPS {inches}"], "DN", [Nominal("DN40", 40, "1 1/2")]))
    [('DN40', 'DN 40'), ('DN40', 'NPS 1 1/2'), ('DN40', 'NPS 1.5')]
    """
    for form, (value, rank, inches) in product(forms, nominals):
        slots = {
            "rank": [f"{rank:g}"] if rank else [],
            "number": re.findall(r"\d+", value)[:1],
            "inches": _inch_forms(inches, form) if inches else [],
        }
        for slot, fillings in slots.items():
            if f"{{{slot}}}" in form and value.startswith(only):
                for filling in fillings:
                    text = form.replace(f"{{{slot}}}", filling)
                    yield value, text.removesuffix('"') if '" ' in filling else text


def _inch_forms(inches: str, form: str) -> list[str]:
    """`2 1/2`, `2.5`, and where the inch mark is used, the continental `2" 1/2`."""
    forms = [inches, f"{float(sum(map(Fraction, inches.split()))):g}"]
    return [*forms, inches.replace(" ", '" ')] if " " in inches and form.endswith('"') else forms


def nominal_value(option: str, nominals: tuple[Nominal, ...], written: str) -> str | None:
    """The ranked value that this spells. A bare 10 may be DN10 or 10 inches, so it is neither."""
    if not nominals:
        return None
    if any(written == nominal.value for nominal in nominals):
        return written
    return _spellings(option, nominals).get(_plain(written))


@lru_cache(maxsize=64)
def _spellings(option: str, nominals: tuple[Nominal, ...]) -> Mapping[str, str]:
    meant = defaultdict(set)
    for only, forms in _patterns().get(option, ()):
        for value, spelling in filled_in(forms, only, nominals):
            meant[_plain(spelling)].add(value)
        for nominal in nominals:
            meant[_plain(nominal.value)].add(nominal.value)
    return {spelling: values.pop() for spelling, values in meant.items() if len(values) == 1}


@cache
def _patterns() -> Mapping[str, list[tuple[str, list[str]]]]:
    patterns = defaultdict(list)
    for path in yaml_files(data_folder("catalog"), "vocabulary"):
        for pattern in read_file(path).get("patterns", ()):
            forms = [*pattern.get("spellings", ()), *pattern.get("bare", ())]
            patterns[pattern["option"]].append((pattern.get("only", ""), forms))
    return patterns


def _plain(text: str) -> str:
    """
    >>> _plain("NPS 1-1/4"), _plain("1¼ in."), _plain("Class_300")
    ('nps1 1/4', '1 1/4in', 'class300')
    """
    text = unicodedata.normalize("NFKC", re.sub("(?=[¼½¾⅜])", " ", re.sub("[”″]|''", '"', text)))
    text = re.sub(r"[\s_-]+", " ", text.casefold().replace("\u2044", "/"))
    return re.sub(r"(?<!\d) | (?!\d)|(?<=[a-z])\.", "", text)


def is_same_decimal(one: str, other: str) -> bool:
    """Whether two texts are one decimal. With no point in either, they are names. `1,500` may be thousands.

    >>> is_same_decimal("0,2", "0.20"), is_same_decimal("010", "10"), is_same_decimal("1,500", "1.5")
    (True, False, False)
    """
    both = [re.sub(r"^(0|\d+(?=,\d{1,2}$)),", r"\1.", text) for text in (one, other)]
    are_numbers = all(re.fullmatch(r"[0-9]*\.?[0-9]+", text) for text in both)
    return are_numbers and "." in "".join(both) and Decimal(both[0]) == Decimal(both[1])

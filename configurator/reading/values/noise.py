"""A noise limit with the words around it: "< 85 dB(A) @ 1 m"."""

import re
from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold

_LEVEL = r"(?<![\w.,])(?P<level>\d{2,3}(?:[.,]\d{1,2})?)"
_DECIBELS = r"(?<![a-z])db(?P<weighted> ?\(a\)|-?a| a(?! ?\d))?(?![a-z]| ?\([a-z]\))"


class NoiseLimit(NamedTuple):
    level: float
    is_weighted: bool  # not in plain dB
    is_at_one_metre: bool


class NoiseWords:
    """Its patterns are for folded text."""

    def __init__(self, catalog: Catalog) -> None:
        vocabulary = vocabulary_of(catalog)
        words = vocabulary.pattern
        names = [
            *vocabulary.in_all_languages(catalog.labels["noise_limit"].wording),
            *(name for section in ("headers", "weak_headers") for name in vocabulary.section(section)["noise_limit"]),
        ]
        limit = rf"(?:{words('max', 'at_most')}\.?|<=?|≤)"
        lead = rf"(?:{limit}|{words(more=names)})"
        link = rf"(?:{words('linking', 'obligation')}|[:=])"
        distance = (
            rf"(?:(?:@|{words('at_distance')}) ?)?(?<![\d.,])(?P<far>\d+(?:[.,]\d+)?) ?"
            rf"(?:(?P<metres>{words('metres')})|{words('feet')})(?![\d/])(?: {words('distance')})?"
        )
        self._distance, self._decibels = re.compile(distance), re.compile(_DECIBELS)
        self._figure = re.compile(rf"(?:{limit} ?)*{_LEVEL}(?: ?{limit})?")
        anywhere = re.sub(r"\?P<\w+>", "?:", distance)
        self.in_prose = re.compile(
            rf"(?:{lead} ?(?:(?:{lead}|{link}) ?){{0,6}})?"
            rf"(?P<value>(?:{anywhere}:? ?(?:{limit} ?)?)?{_LEVEL} ?{_DECIBELS}(?: {limit})?(?:,? ?\(?{anywhere}\)?)?)"
        )

    def split(self, text: str) -> tuple[str, str]:
        """The text less its unit and its distance, and those."""
        folded = fold(text)
        taken = [match[0] for pattern in (self._decibels, self._distance) for match in pattern.finditer(folded)]
        rest = self._distance.sub(" ", self._decibels.sub(" ", folded))
        return " ".join(re.sub(r"[()\[\]:]|,(?!\d)", " ", rest).split()), " ".join(taken)

    def read(self, text: str, header_unit: str = "") -> NoiseLimit | None:
        figure = self._figure.fullmatch(self.split(text[:200])[0])
        if not figure or self.split(header_unit)[0]:
            return None
        both = fold(f"{text} ; {header_unit}")
        units = [bool(match["weighted"]) for match in self._decibels.finditer(both)]
        distances = self._distance.finditer(both)
        return NoiseLimit(
            float(figure["level"].replace(",", ".")),
            any(units) or not units,
            all(match["metres"] and float(match["far"].replace(",", ".")) == 1 for match in distances),
        )


@lru_cache(maxsize=16)
def noise_words_of(catalog: Catalog) -> NoiseWords:
    return NoiseWords(catalog)

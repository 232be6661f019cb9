"""A station as the trade writes it: its streams ("2 x 100 %"), its noise limit and its safety code."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key

_ROUNDING = 2  # per cent: three streams of 33 or 34 % make a whole
# "shares": they make no whole. "sum": a bare "2+1". "count": a bare "2 streams".
Doubt = Literal["", "shares", "sum", "count"]
_LEVEL = r"(?<![\w.,])(?P<level>\d{2,3}(?:[.,]\d{1,2})?)"
_DECIBELS = r"(?<![a-z])db(?P<weighted> ?\(a\)|-?a| a(?! ?\d))?(?![a-z]| ?\([a-z]\))"
EDITION = r"(?: ?[:(-] ?(?:19|20)\d\d\)?)?"


class Arrangement(NamedTuple):
    """None is what the text does not say. `total` counts the installed regulators, and `spares` those for stores."""

    working: int | None = None
    standby: int | None = None
    total: int | None = None
    spares: int = 0
    doubt: Doubt = ""

    @property
    def fields(self) -> dict[str, str]:
        counts = {"streams": self.working, "standby": self.standby}
        return {name: str(count) for name, count in counts.items() if count is not None}


class Arrangements:
    """It reads folded text."""

    def __init__(self, catalog: Catalog) -> None:
        vocabulary = vocabulary_of(catalog)
        words, self._counts = vocabulary.pattern, vocabulary.counts
        count = rf"(?:(?<![\w.,/+-])\d{{1,2}}(?![.,]?\d)|{words(more=self._counts)})"
        added = rf"(?:\d{{1,2}}(?![.,]?\d)|{words(more=self._counts)})"
        noun = rf"(?: ?{words('streams', 'pieces', 'regulator')})?"
        working, standby, plus = words("working"), words("standby"), rf" ?(?:[+/,&-]|{words('and', 'with')}) ?"
        spares = rf" ?(?:\+|{words('and', 'with')}) ?(?P<spares>{added}) ?{words('spare')}"
        forms = (
            rf"(?P<total>{count}){noun} ?(?:[x×*@]|{words('at_distance', 'small_words', 'pieces')}) ?"
            r"(?P<share>\d{2,3}(?:[.,]\d+)?) ?%",
            rf"(?:(?P<working>{count}){noun} ?)?{working}{noun}{plus}(?:(?P<standby>{added}){noun} ?)?{standby}",
            rf"(?P<working>{count}){noun} ?\+ ?(?P<standby>{added}){noun} ?{standby}",
            r"(?<![\w+])(?P<any>n) ?\+ ?(?P<standby>\d)(?![.,]?\d)",
            rf"(?P<total>{count}){noun}(?={spares.replace('?P<spares>', '')})",
            r"(?<![\w.,/+-])(?P<sum>(?P<working>\d) ?\+ ?(?P<standby>\d))(?![\w/+\"]|[.,]\d)",
            rf"(?P<count>{count}) ?(?:{words('arranged')} )?{words('streams')}",
        )
        self._forms = [re.compile(rf"{form}(?:{spares})?") for form in forms]
        self._sign = re.compile(rf"[%+]|{words('standby', 'spare', 'streams')}")  # each form has one
        self._filler = re.compile(rf"{words('streams', 'arranged', 'pieces', 'regulator')}|[\s.,:;()]")

    def _number(self, text: str | None) -> int | None:
        return None if text is None else int(text) if text.isdecimal() else self._counts[text]

    def find(self, folded: str) -> Iterator[tuple[tuple[int, int], Arrangement]]:
        for form in self._forms if self._sign.search(folded) else ():
            for match in form.finditer(folded):
                if len(match[0]) > 3 or any(map(str.isdigit, match[0])):  # not the initials "D/S"
                    yield match.span(), self._read(match.groupdict())
                    folded = folded[: match.start()] + "§" * len(match[0]) + folded[match.end() :]

    def _read(self, parts: dict[str, str | None]) -> Arrangement:
        working, standby, total, spares, count = (
            self._number(parts.get(name)) for name in ("working", "standby", "total", "spares", "count")
        )
        if count is not None:
            return Arrangement(total=count, spares=spares or 0, doubt="count")
        if total is not None:
            share = parts.get("share")
            installed = _by_share(total, float(share.replace(",", "."))) if share else Arrangement(total=total)
            return installed._replace(spares=spares or 0)
        if parts.get("any"):
            return Arrangement(standby=standby, spares=spares or 0)
        working, standby = (1 if each is None else each for each in (working, standby))
        return Arrangement(working, standby, working + standby, spares or 0, "sum" if parts.get("sum") else "")

    def whole(self, text: str) -> Arrangement | None:
        """Of a cell that says nothing else, or the same twice: "3 (2+1)", "2 x 100 % duty/standby"."""
        rest = fold(text[:200])
        found = list(self.find(rest))
        for (start, end), _ in found:
            rest = rest[:start] + " " * (end - start) + rest[end:]
        rest = self._filler.sub(" ", rest).strip()
        if not found or not re.fullmatch(r"[0-9]{0,2}", rest):
            return None
        first, *others = (arrangement for _, arrangement in found)
        if rest and first.total is None and first.standby is not None and int(rest) > first.standby:
            first = first._replace(working=int(rest) - first.standby, total=int(rest))  # "3 (N+1)"
        totals = {first.total, *(other.total for other in others), int(rest) if rest else None} - {None}
        agrees = all(other.fields.items() <= first.fields.items() and not other.spares for other in others)
        return first if agrees and len(totals) < 2 else None


def _by_share(total: int, share: float) -> Arrangement:
    working = round(100 / share) if share else 0
    if 0 < working <= total and abs(working * share - 100) <= _ROUNDING:
        return Arrangement(working, total - working, total)
    return Arrangement(total=total, doubt="shares")


@lru_cache(maxsize=16)
def arrangements_of(catalog: Catalog) -> Arrangements:
    return Arrangements(catalog)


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
        link = rf"(?:{words('linking')}|[:=])"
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


@lru_cache(maxsize=16)
def code_names(catalog: Catalog) -> dict[str, str]:
    """From the `key` of a spelling to the code."""
    in_all_languages = vocabulary_of(catalog).in_all_languages
    return {
        key(spelling): name
        for name, code in catalog.spec.safety_codes.items()
        for spelling in (name, *in_all_languages(code.label), *code.spellings)
    }


def named_code(catalog: Catalog, text: str) -> str | None:
    """It may follow "according to", and have the year of its edition."""
    lead = vocabulary_of(catalog).pattern("according_to")
    bare = re.sub(rf"^(?:{lead}\.? ){{1,2}}|{EDITION}$", "", fold(text[:200]))
    return code_names(catalog).get(key(bare))

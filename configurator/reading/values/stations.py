"""Reads a station as the trade writes it: its streams ("2 x 100 %"), its noise limit and its safety code."""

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
_LONGEST_CELL = 200  # characters
_LEVEL = r"(?<![\w.,])(?P<level>\d{2,3}(?:[.,]\d{1,2})?)"
_DECIBELS = r"(?<![a-z])db(?P<weighted> ?\(a\)|-?a| a(?! ?\d))?(?![a-z]| ?\([a-z]\))"  # dB(A), dBA, dB; not dB(C)
EDITION = r"(?: ?[:(-] ?(?:19|20)\d\d\)?)?"  # the ":2014" of "EN 12186:2014"


class Arrangement(NamedTuple):
    """The streams of a station. A count is None where the text does not give it."""

    working: int | None = None
    standby: int | None = None
    total: int | None = None  # installed
    spares: int = 0  # for the stores
    doubt: Doubt = ""

    @property
    def fields(self) -> dict[str, str]:
        counts = {"streams": self.working, "standby": self.standby}
        return {name: str(count) for name, count in counts.items() if count is not None}


class Arrangements:
    """Finds arrangements of streams in folded text, in any language of the vocabulary."""

    def __init__(self, catalog: Catalog) -> None:
        vocabulary = vocabulary_of(catalog)
        words, self._counts = vocabulary.pattern, vocabulary.counts
        count = rf"(?:(?<![\w.,/+-])\d{{1,2}}(?![.,]?\d)|{words(more=self._counts)})"
        added = rf"(?:\d{{1,2}}(?![.,]?\d)|{words(more=self._counts)})"
        noun = rf"(?: ?{words('streams', 'pieces', 'regulator')})?"
        working, standby = words("working"), words("standby")
        plus = rf" ?(?:[+/,&-]|{words('and', 'with')}) ?"
        spares = rf" ?(?:\+|{words('and', 'with')}) ?(?P<spares>{added}) ?{words('spare')}"
        forms = (
            # "2 x 100 %", "three streams at 50 %"
            rf"(?P<total>{count}){noun} ?(?:[x×*@]|{words('at_distance', 'small_words', 'pieces')}) ?"
            r"(?P<share>\d{2,3}(?:[.,]\d+)?) ?%",
            # "duty/standby", "2 working + 1 standby"
            rf"(?:(?P<working>{count}){noun} ?)?{working}{noun}{plus}(?:(?P<standby>{added}){noun} ?)?{standby}",
            # "2 + 1 standby"
            rf"(?P<working>{count}){noun} ?\+ ?(?P<standby>{added}){noun} ?{standby}",
            # "N+1"
            r"(?<![\w+])(?P<any>n) ?\+ ?(?P<standby>\d)(?![.,]?\d)",
            # the "2" of "2 + 1 spare"
            rf"(?P<total>{count}){noun}(?={spares.replace('?P<spares>', '')})",
            # "2+1"
            r"(?<![\w.,/+-])(?P<sum>(?P<working>\d) ?\+ ?(?P<standby>\d))(?![\w/+\"]|[.,]\d)",
            # "2 streams", "two parallel runs"
            rf"(?P<count>{count}) ?(?:{words('arranged')} )?{words('streams')}",
        )
        self._forms = [re.compile(rf"{form}(?:{spares})?") for form in forms]
        self._hint = re.compile(rf"[%+]|{words('standby', 'spare', 'streams')}")  # each form has one
        self._filler = re.compile(rf"{words('streams', 'arranged', 'pieces', 'regulator')}|[\s.,:;()]")

    def _number(self, text: str | None) -> int | None:
        if text is None:
            return None
        return int(text) if text.isdecimal() else self._counts[text]

    def find(self, folded: str) -> Iterator[tuple[tuple[int, int], Arrangement]]:
        """Gives each arrangement with its span. What one form has matched is hidden from the later ones."""
        if not self._hint.search(folded):
            return
        for form in self._forms:
            for match in form.finditer(folded):
                if len(match[0]) > 3 or any(map(str.isdigit, match[0])):  # not the initials "D/S"
                    yield match.span(), self._read(match.groupdict())
                    folded = folded[: match.start()] + "§" * len(match[0]) + folded[match.end() :]

    def _read(self, groups: dict[str, str | None]) -> Arrangement:
        working, standby, total, count = (
            self._number(groups.get(name)) for name in ("working", "standby", "total", "count")
        )
        spares = self._number(groups.get("spares")) or 0
        if count is not None:
            return Arrangement(total=count, spares=spares, doubt="count")
        if total is not None:
            share = groups.get("share")
            installed = _by_share(total, float(share.replace(",", "."))) if share else Arrangement(total=total)
            return installed._replace(spares=spares)
        if groups.get("any"):
            return Arrangement(standby=standby, spares=spares)
        working = 1 if working is None else working
        standby = 1 if standby is None else standby
        return Arrangement(working, standby, working + standby, spares, "sum" if groups.get("sum") else "")

    def whole(self, text: str) -> Arrangement | None:
        """Reads a cell that holds only an arrangement, perhaps said twice: "3 (2+1)", "2 x 100 % duty/standby"."""
        rest = fold(text[:_LONGEST_CELL])
        arrangements = []
        for (start, end), arrangement in list(self.find(rest)):
            rest = rest[:start] + " " * (end - start) + rest[end:]
            arrangements.append(arrangement)
        rest = self._filler.sub(" ", rest).strip()
        if not arrangements or not re.fullmatch(r"[0-9]{0,2}", rest):
            return None
        first, *others = arrangements
        if rest:
            first = _with_total(first, int(rest))
            others.append(Arrangement(total=int(rest)))
        totals = {arrangement.total for arrangement in (first, *others)} - {None}
        agrees = all(other.fields.items() <= first.fields.items() and not other.spares for other in others)
        return first if agrees and len(totals) < 2 else None


def _with_total(arrangement: Arrangement, total: int) -> Arrangement:
    """Works out the N of "3 (N+1)"."""
    if arrangement.total is None and arrangement.standby is not None and total > arrangement.standby:
        return arrangement._replace(working=total - arrangement.standby, total=total)
    return arrangement


def _by_share(total: int, share: float) -> Arrangement:
    """Reads "3 x 50 %" as two working streams and one standby."""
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
    """Reads a noise limit such as "max. 85 dB(A) at 1 m". `in_prose` finds one in a folded sentence."""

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
        # "at 1 m", "@ 3 ft distance"
        distance = (
            rf"(?:(?:@|{words('at_distance')}) ?)?(?<![\d.,])(?P<far>\d+(?:[.,]\d+)?) ?"
            rf"(?:(?P<metres>{words('metres')})|{words('feet')})(?![\d/])(?: {words('distance')})?"
        )
        self._distance, self._decibels = re.compile(distance), re.compile(_DECIBELS)
        self._figure = re.compile(rf"(?:{limit} ?)*{_LEVEL}(?: ?{limit})?")  # "max. 85", "85 max"
        anywhere = re.sub(r"\?P<\w+>", "?:", distance)  # with no named groups, so that a pattern can have it twice
        # "noise level max. 85 dB(A) at 1 m", "noise at 1 m: 85 dBA"
        self.in_prose = re.compile(
            rf"(?:{lead} ?(?:(?:{lead}|{link}) ?){{0,6}})?"
            rf"(?P<value>(?:{anywhere}:? ?(?:{limit} ?)?)?{_LEVEL} ?{_DECIBELS}(?: {limit})?(?:,? ?\(?{anywhere}\)?)?)"
        )

    def split(self, text: str) -> tuple[str, str]:
        """Parts a text from its unit and its distance: "Noise [dBA] at 1 m" gives "noise" and "dba at 1 m"."""
        folded = fold(text)
        taken = [match[0] for pattern in (self._decibels, self._distance) for match in pattern.finditer(folded)]
        rest = self._distance.sub(" ", self._decibels.sub(" ", folded))
        return " ".join(re.sub(r"[()\[\]:]|,(?!\d)", " ", rest).split()), " ".join(taken)

    def read(self, text: str, header_unit: str = "") -> NoiseLimit | None:
        """Reads a cell that holds only a noise limit. Unless it says otherwise, that is in dB(A) at 1 m."""
        bare_text, _ = self.split(text[:_LONGEST_CELL])
        figure = self._figure.fullmatch(bare_text)
        if not figure:
            return None
        foreign_unit, _ = self.split(header_unit)
        if foreign_unit:
            return None
        both = fold(f"{text} ; {header_unit}")
        units = list(self._decibels.finditer(both))
        distances = self._distance.finditer(both)
        return NoiseLimit(
            float(figure["level"].replace(",", ".")),
            is_weighted=not units or any(unit["weighted"] for unit in units),
            is_at_one_metre=all(match["metres"] and float(match["far"].replace(",", ".")) == 1 for match in distances),
        )


@lru_cache(maxsize=16)
def noise_words_of(catalog: Catalog) -> NoiseWords:
    return NoiseWords(catalog)


@lru_cache(maxsize=16)
def code_names(catalog: Catalog) -> dict[str, str]:
    """Maps the `key` of each spelling to its safety code."""
    in_all_languages = vocabulary_of(catalog).in_all_languages
    return {
        key(spelling): name
        for name, code in catalog.spec.safety_codes.items()
        for spelling in (name, *in_all_languages(code.label), *code.spellings)
    }


def named_code(catalog: Catalog, text: str) -> str | None:
    """Finds the safety code in a cell such as "according to EN 12186:2014"."""
    lead = vocabulary_of(catalog).pattern("according_to")
    bare = re.sub(rf"^(?:{lead}\.? ){{1,2}}|{EDITION}$", "", fold(text[:_LONGEST_CELL]))
    return code_names(catalog).get(key(bare))

"""What a stored value means under its number format. A cell means what it shows, and keeps its unrounded figure."""

import datetime
import math
import operator
import re
import unicodedata
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from configurator.reading.values.cells import Broken, Cell, Number, conflicting, figure_text, text_of
from configurator.reading.values.words import unit_key
from configurator.units import UNITS

_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"?|\\(?P<escaped>.)|\[(?P<bracket>[^\]]*)\]|(?P<padding>[_*].)'
    r"|(?P<general>General|Standard|@)|(?P<exponent>(?<=[0#.])E[-+][0#]+)|(?P<fraction>(?<=[0#?])/(?:[0#?]+|\d+))|(?P<bare>.)",
    re.IGNORECASE | re.DOTALL,
)
_CONDITION = re.compile(r"(<=|>=|<>|!=|<|>|=)\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)\s*", re.IGNORECASE)
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
    "!=": operator.ne,
}
LONGEST_CODE = 400  # Excel's own limit is 255
DAY_ZERO_1900, DAY_ZERO_1904 = datetime.datetime(1899, 12, 30), datetime.datetime(1904, 1, 1)
OVERFLOW = "########"  # what a spreadsheet shows for a value that its format cannot take

_DATE_IDS = (*range(14, 23), *range(27, 37), 45, 47, *range(50, 59), *range(71, 82))
# The numbered formats that a file need not spell out. The others add nothing to the figure.
BUILT_IN = {9: "0%", 10: "0.00%", 67: "0%", 68: "0.00%", 46: "[h]:mm:ss"} | dict.fromkeys(_DATE_IDS, "yyyy-mm-dd")

_DASHES = "−–—-"  # with the hyphen last, for use at the end of a set in a pattern
_MULTIPLES = {1: ("k", "K"), 2: ("M", "m", "MM", "Mio", "Mio."), 3: ("G", "B", "bn")}
_UNIT_KEYS = {key for symbol in UNITS if len(key := unit_key(symbol)) > 1}


# The grammar of a format code, such as `[<1]0.000 "mbar";0.0 "bar"`.


class Condition(NamedTuple):
    sign: str
    limit: float

    def holds(self, value: float) -> bool:
        return _COMPARISONS[self.sign](value, self.limit)


class FormatSection(NamedTuple):
    """One of the parts between semicolons. `prefix` and `suffix` are the text on each side of the figure."""

    prefix: str = ""
    suffix: str = ""
    kind: str = "literal"  # or digits, general, text, fraction, date or duration
    whole: tuple[str, ...] = ()  # before the decimal point: each digit's placeholder, and any 'text between them
    decimals: int = 0
    thousands: int = 0  # how many times the figure is divided by 1000
    percents: int = 0
    symbol: str = ""  # written as [$symbol]
    condition: Condition | None = None
    is_coloured: bool = False
    splits_decimals: bool = False


def _split_sections(code: str) -> list[str]:
    """
    >>> _split_sections('0";";;@')
    ['0";"', '', '@']
    """
    sections = [""]
    for token in _TOKEN.finditer(code):
        if token["bare"] == ";":
            sections.append("")
        else:
            sections[-1] += token[0]
    return sections


def parse_section(code: str) -> FormatSection:
    """
    >>> section = parse_section('"max "#,##0.0,, [$bar]')
    >>> section.prefix, section.decimals, section.thousands, section.suffix
    ('max ', 1, 2, ' bar')
    """
    section, pieces = FormatSection(), []  # a piece that starts with ' is text to show
    for token in _TOKEN.finditer(code):
        kind = token.lastgroup or ""
        text = token[kind]
        if kind in ("quoted", "escaped"):
            pieces.append(f"'{text}")
        elif kind == "bracket":
            section = _with_bracket(section, text)
            pieces += [f"'{section.symbol}"] if text.startswith("$") and not text.startswith("$-") else []
        elif kind == "general":
            section = section._replace(kind="text" if text == "@" else "general")
            pieces.append("#")
        elif kind == "fraction":
            section = section._replace(kind="fraction")
        elif kind == "bare":
            pieces.append("''" if text == "'" else text)
    bare = "".join(piece for piece in pieces if len(piece) == 1).lower()
    if section.kind == "duration":
        return section
    if re.search("[ymdhs]", bare) and not re.search("[0#?]", re.sub(r"s[.,]0+", "s", bare)):
        return section._replace(kind="date")
    return _with_placeholders(section._replace(percents=bare.count("%")), pieces)


def _with_bracket(section: FormatSection, text: str) -> FormatSection:
    if text.startswith("$"):
        return section._replace(symbol=re.sub(r"-(?:[0-9A-Fa-f]+|[a-z]{1,3}-[\w-]+)?$", "", text[1:]) or section.symbol)
    if condition := _CONDITION.fullmatch(text):
        return section._replace(condition=Condition(condition[1], float(condition[2])))
    if re.fullmatch("h+|m+|s+", text.lower()):
        return section._replace(kind="duration")
    return section._replace(is_coloured=True)


def _with_placeholders(section: FormatSection, pieces: list[str]) -> FormatSection:
    places = [at for at, piece in enumerate(pieces) if piece in ("0", "#", "?")]
    if not places:
        return section._replace(prefix=_shown(pieces))
    first, end = places[0], places[-1] + 1
    first -= pieces[first - 1 : first] == ["."]
    while pieces[end : end + 1] in ([","], ["."]):
        end += 1
    figure = pieces[first:end]
    point = figure.index(".") if "." in figure else len(figure)
    outline = "".join(piece if piece in (",", ".") else "0" for piece in figure)
    after = [piece for piece in figure[point + 1 :] if piece != ","]
    whole = (piece if piece in ("0", "#", "?") else f"'{_shown([piece])}" for piece in figure[:point] if piece != ",")
    return section._replace(
        prefix=_shown(pieces[:first]),
        suffix=_shown(pieces[end:]),
        kind="digits" if section.kind == "literal" else section.kind,
        whole=() if section.kind == "fraction" else tuple(whole),
        decimals=after.count("0"),
        thousands=sum(map(len, re.findall(r",+(?=\.|$)", outline))),
        splits_decimals=any(piece not in ("0", "#", "?") and _shown([piece]).strip() for piece in after),
    )


def _shown(pieces: list[str]) -> str:
    return "".join(piece.removeprefix("'") for piece in pieces)


# The section that a value falls in, and the cell that it gives.


_GENERAL = parse_section("General")


class NumberFormat:
    def __init__(self, sections: Sequence[FormatSection], text_section: FormatSection | None = None) -> None:
        self._sections, self._text_section = list(sections) or [_GENERAL], text_section
        self.changes_text = text_section is not None and (
            text_section.kind == "literal" or bool((text_section.prefix + text_section.suffix).strip())
        )
        self._units = [_only_unit(section) for section in self._sections]
        conditions = [section.condition for section in self._sections]
        if len(conditions) > 1:
            conditions[0] = conditions[0] or Condition(">" if len(conditions) > 2 else ">=", 0)
        if len(conditions) > 2:
            conditions[1] = conditions[1] or Condition("<", 0)
        self._conditions = conditions
        limits = [condition.limit for condition in conditions if condition]
        probes = [probe for limit in (0.0, *limits) for probe in (limit, math.nextafter(limit, math.inf)) if probe >= 0]
        # A section that only negative values reach shows no minus sign unless it writes one.
        self._signed = {self._chosen(probe) for probe in probes}
        self.is_plain = conditions == [None] and _adds_nothing(self._sections[0]) and not self.changes_text

    def of_number(self, value: float, day_zero: datetime.datetime = DAY_ZERO_1900) -> Cell:
        """
        >>> number_format("0 [$psig]").of_number(60.4), number_format('"PCV-"000').of_number(7)
        (Number(value=60.4, text='60.4', unit='psig'), 'PCV-007')
        """
        if not math.isfinite(value):
            return Broken("#NUM!")
        if self.is_plain:
            return value
        at = self._chosen(value)
        if at is None:
            return value if len(self._sections) == 1 else conflicting(OVERFLOW, value)
        if value > 0 and (unit := self._units[at]) is not None:
            return Number(value, text_of(value), unit) if unit else value
        section = self._sections[at]
        if section.kind in ("date", "duration"):
            return _moment(value, day_zero, section.kind)
        if value == 0 and at > 0 and _is_dash_for_zero(section):
            section = self._sections[0] if self._sections[0].whole else _GENERAL
        if section.kind == "literal":
            return _without_figure(section.prefix.strip(), value)
        return _with_figure(section, value, writes_own_sign=at not in self._signed)

    def of_text(self, text: str) -> Cell:
        section = self._text_section
        if section is None or not self.changes_text:
            return text
        if section.kind == "literal":
            return conflicting(section.prefix.strip(), text)
        return f"{section.prefix}{text}{section.suffix}".strip()

    def _chosen(self, value: float) -> int | None:
        for at, condition in enumerate(self._conditions):
            if condition is None or condition.holds(value):
                return at
        return None


@lru_cache(maxsize=1024)
def number_format(code: str) -> NumberFormat:
    if len(code) > LONGEST_CODE:
        return number_format(";;;")  # which refuses the cell
    sections = [parse_section(part) for part in _split_sections(code or "General")]
    if len(sections) > 3:
        return NumberFormat(sections[:3], sections[3])
    if sections[-1].kind == "text":
        return NumberFormat(sections[:-1] or sections, sections[-1])
    return NumberFormat(sections)


def iso_moment(text: str) -> Cell:
    """A date or a time that is stored as text."""
    try:
        if text[2:3] == ":":
            return datetime.time.fromisoformat(text).replace(tzinfo=None)
        moment = datetime.datetime.fromisoformat(text).replace(tzinfo=None)
    except ValueError:
        return Broken(OVERFLOW)
    return moment.date() if moment.time() == datetime.time() else moment


def _adds_nothing(section: FormatSection) -> bool:
    if section.kind in ("literal", "date", "duration") or (section.prefix + section.suffix).strip():
        return False
    return not (section.thousands or section.splits_decimals or _is_split(section) or section.whole.count("0") > 1)


def _only_unit(section: FormatSection) -> str | None:
    """The unit, or none, that a section adds to every positive figure, if that is all it does. It saves time."""
    if section.kind in ("literal", "date", "duration") or section.thousands or section.percents or _is_split(section):
        return None
    cell = _with_figure(section, 1.0, writes_own_sign=False)
    if isinstance(cell, Number) and cell.text == "1":
        return cell.unit
    return "" if isinstance(cell, float) else None


def _moment(serial: float, day_zero: datetime.datetime, kind: str) -> Cell:
    try:
        span = datetime.timedelta(milliseconds=round(serial * 86_400_000))
        if kind == "duration":
            return span
        if day_zero == DAY_ZERO_1900 and 1 <= serial < 60:  # Excel counts a 29 February 1900
            span += datetime.timedelta(days=1)
        moment = day_zero + span
    except OverflowError:
        return Broken(OVERFLOW)
    if serial < 1:
        return moment.time() if serial >= 0 else Broken(OVERFLOW)
    return moment.date() if moment.time() == datetime.time() else moment


def _is_dash_for_zero(section: FormatSection) -> bool:
    """As in accounts."""
    signs = section.prefix + section.suffix
    has_words = any(sign.isalnum() for sign in signs.replace(section.symbol, "")) and not section.whole
    return "0" not in section.whole and any(dash in signs for dash in _DASHES) and not has_words


# A figure with the text that its format puts around it: a unit, a currency, a label, or something that misleads.


def _without_figure(shown: str, value: float) -> Cell:
    if not shown:
        return conflicting("", value) if value else None
    figures = re.findall(r"-?\d+(?:\.\d+)?", shown)
    is_blanked = value and not shown.strip(_DASHES)
    return conflicting(shown, value) if is_blanked or (figures and float(figures[0]) != value) else shown


def _with_figure(section: FormatSection, stored: float, writes_own_sign: bool) -> Cell:
    value = stored
    if section.percents or section.thousands:
        value = float(f"{stored * 100**section.percents / 1000**section.thousands:.15g}")
    prefix, suffix = section.prefix.lstrip(), section.suffix.rstrip()
    figure = _figure(section, abs(value))
    shown = f"{'-' if value < 0 and not writes_own_sign else ''}{prefix}{figure}{suffix}".strip()
    if writes_own_sign:
        unsigned = _without_minus(prefix, suffix)
        if unsigned is None and not section.is_coloured:
            return conflicting(shown, stored)
        prefix, suffix = unsigned or (prefix, suffix)
    before, after = prefix.strip().removesuffix("+").strip(), suffix.strip()
    if re.fullmatch(rf"[.,][{_DASHES}]+" if len(section.whole) < 4 else rf"[.,]?[{_DASHES}]+", after):
        after = suffix = ""  # a price with no cents
    if _shows_other_figure(section, before, suffix, figure):
        return conflicting(shown, stored)
    if section.thousands:
        currency = "".join(filter(_is_currency, before + after))
        if (before + after).replace(currency, "").strip() in _MULTIPLES.get(section.thousands, ()):
            return _in_currency(stored, currency)  # 1.2 M is the stored figure
        if currency or not _is_unit(after or before):
            return conflicting(shown, stored)
    if _is_money(before, section) and not _is_split(section):
        return Number(value, text_of(value), f"{before} {after}".strip())
    if _makes_a_text(section, before, after):
        return f"{prefix}{'-' if value < 0 else ''}{figure}{suffix}".strip()
    return _with_unit(section, value, before, after)


def _in_currency(value: float, currency: str) -> Cell:
    return Number(value, text_of(value), currency) if currency else value


def _makes_a_text(section: FormatSection, before: str, after: str) -> bool:
    """The format writes a name around the figure, as in PCV-007, and not a unit beside it."""
    if _is_split(section) or (before and after):
        return True
    if before:
        return before != section.symbol.strip() and not _is_unit_before(before, section)
    return bool(after) and not _may_be_unit(after)


def _with_unit(section: FormatSection, value: float, before: str, after: str) -> Cell:
    """Leading zeros stay too."""
    text = text_of(value)
    if not section.decimals:
        text = text.zfill(section.whole.count("0"))
    if before or after or text != text_of(value):
        return Number(value, text, before.rstrip(": ") or after)
    return value


def _without_minus(prefix: str, suffix: str) -> tuple[str, str] | None:
    if "(" in prefix and ")" in suffix:
        return prefix.replace("(", "", 1), "".join(suffix.rsplit(")", 1))
    if minus := re.search(rf"^[{_DASHES}]|[{_DASHES}] *$", prefix):
        return prefix[: minus.start()] + prefix[minus.end() :], suffix
    if minus := re.search(rf"^ *[{_DASHES}]|[{_DASHES}]$", suffix):
        return prefix, suffix[: minus.start()] + suffix[minus.end() :]
    return None


def _shows_other_figure(section: FormatSection, before: str, suffix: str, figure: str) -> bool:
    """Whether the format's own digits, sign or point make it look like another number. In a tag they are text."""
    if section.splits_decimals:
        return True
    if re.search(r"[^\W\d]", before) and not _is_unit(before.rstrip(f"0123456789., {_DASHES}")):
        return False
    return bool(
        re.search(rf"[\d.,{_DASHES}]$", before)
        or re.match(r"[ .,]?\d", suffix)
        or (_is_split(section) and re.fullmatch(r"\d*[.,]?\d*", figure))
    )


def _is_split(section: FormatSection) -> bool:
    """Whether text stands among the digits, other than a mark between thousands."""
    if all(len(piece) == 1 for piece in section.whole):
        return False
    outline = "".join(piece if len(piece) == 1 else piece[1:].replace("0", "1") for piece in section.whole)
    return not re.fullmatch(r"[#?]+(?:[\s'’][#?0]{3})+|#+(?:,##)+0", outline)


def _figure(section: FormatSection, value: float) -> str:
    """As it is shown, but unrounded and never in a form that could be taken for thousands."""
    if section.kind == "fraction" and value % 1 and (part := Fraction(value % 1)).denominator <= 64:
        return f"{int(value) or ''} {part}".strip()
    whole, point, decimals = figure_text(float(f"{value:.15g}")).partition(".")
    if section.decimals > len(decimals):
        point, decimals = ".", decimals.ljust(section.decimals + (section.decimals == 3 and whole != "0"), "0")
    if not _is_split(section):
        return whole.zfill(section.whole.count("0")) + point + decimals
    digits, shown = list(whole), ""
    for piece in reversed(section.whole):
        shown = (piece[1:] if len(piece) > 1 else digits.pop() if digits else piece.strip("#?")) + shown
    return "".join(digits) + shown + point + decimals


def _is_currency(sign: str) -> bool:
    return unicodedata.category(sign) == "Sc"


def _is_money(prefix: str, section: FormatSection) -> bool:
    """A currency's sign or code, or a short name such as `kr` before a figure that is set out like a price."""
    if not prefix or section.whole.count("0") > 1:
        return False
    is_like_price = section.decimals == 2 or (len(section.whole) > 3 and not re.fullmatch("[A-Z]{2}", prefix))
    if any(map(_is_currency, prefix)) or (is_like_price and re.fullmatch(r"[^\W\d]{1,2}|[^\W\d]{1,3}\.", prefix)):
        return True
    if not re.fullmatch("[A-Z]{3}", prefix):
        return False
    from babel.numbers import is_currency  # slow to import

    return is_currency(prefix)


def _is_unit_before(prefix: str, section: FormatSection) -> bool:
    """Only a known unit, since `DN` and `PCV-` stand there too. Leading zeros mark a tag, as in PA007."""
    return _is_unit(prefix) and section.whole.count("0") < 2


@lru_cache(maxsize=1024)
def _is_unit(text: str) -> bool:
    if text == "%" or any(map(_is_currency, text)):
        return not re.search(rf"[\d{_DASHES}]", text)
    key = unit_key(text).rstrip(":")
    return key in _UNIT_KEYS or any(
        len(unit) > 2 and re.fullmatch(rf"{re.escape(unit)}[a-z]{{1,3}}", key) for unit in _UNIT_KEYS
    )


def _may_be_unit(suffix: str) -> bool:
    return _is_unit(suffix) or (suffix[0] not in _DASHES and bool(re.search(r"[^\W\d]|%", suffix)))

"""Works out what a stored value means under its number format. A cell means what it shows, but is never rounded.

    stored    format        cell
    60.4      0 "psig"      the number 60.4 with the unit psig
    7         "PCV-"000     the text PCV-007
    4         0"0"          a conflict, since it shows 40

In a code, 0, # and ? are placeholders for digits. Semicolons part the sections for positive numbers, negative numbers,
zero and text, unless conditions such as [<1] say otherwise.
"""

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

# "bar", \b, [Red], the padding _) or *-, General or @, E+00, the /16 of a fraction, or any other single character.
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
_PLACEHOLDERS = ("0", "#", "?")
_MULTIPLES = {1: ("k", "K"), 2: ("M", "m", "MM", "Mio", "Mio."), 3: ("G", "B", "bn")}  # by the power of 1000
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
    whole: tuple[str, ...] = ()  # the pieces before the decimal point: placeholders, and any text between them
    decimals: int = 0  # how many are always shown
    thousands: int = 0  # how many times the figure is divided by 1000
    percents: int = 0
    symbol: str = ""  # written as [$symbol]
    condition: Condition | None = None
    is_coloured: bool = False
    splits_decimals: bool = False  # text stands among the decimals

    @property
    def least_digits(self) -> int:
        """How many digits it fills with leading zeros."""
        return self.whole.count("0")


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
    """Cuts a section into pieces. Each is one character of the code, or an apostrophe followed by text to show.

    >>> section = parse_section('"max "#,##0.0,, [$bar]')
    >>> section.prefix, section.decimals, section.thousands, section.suffix
    ('max ', 1, 2, ' bar')
    """
    section = FormatSection()
    pieces = []
    for token in _TOKEN.finditer(code):
        kind = token.lastgroup or ""
        text = token[kind]
        if kind in ("quoted", "escaped"):
            pieces.append(f"'{text}")
        elif kind == "bracket":
            section = _with_bracket(section, text)
            if text.startswith("$") and not text.startswith("$-"):  # [$-409] only names a language
                pieces.append(f"'{section.symbol}")
        elif kind == "general":
            section = section._replace(kind="text" if text == "@" else "general")
            pieces.append("#")
        elif kind == "fraction":
            section = section._replace(kind="fraction")
        elif kind == "bare":
            pieces.append("''" if text == "'" else text)
    if section.kind == "duration":
        return section
    bare = "".join(piece for piece in pieces if len(piece) == 1).lower()
    if _is_a_date(bare):
        return section._replace(kind="date")
    return _with_placeholders(section._replace(percents=bare.count("%")), pieces)


def _is_a_date(code: str) -> bool:
    """A date has letters such as y or h, and no placeholder but for the fractions of a second in "ss.00"."""
    return bool(re.search("[ymdhs]", code)) and not re.search("[0#?]", re.sub(r"s[.,]0+", "s", code))


def _with_bracket(section: FormatSection, text: str) -> FormatSection:
    """Brackets hold a symbol with its language ([$€-407]), a condition ([<1]), elapsed time ([h]) or a colour."""
    if text.startswith("$"):
        return section._replace(symbol=re.sub(r"-(?:[0-9A-Fa-f]+|[a-z]{1,3}-[\w-]+)?$", "", text[1:]) or section.symbol)
    if condition := _CONDITION.fullmatch(text):
        return section._replace(condition=Condition(condition[1], float(condition[2])))
    if re.fullmatch("h+|m+|s+", text.lower()):
        return section._replace(kind="duration")
    return section._replace(is_coloured=True)


def _with_placeholders(section: FormatSection, pieces: list[str]) -> FormatSection:
    if not any(piece in _PLACEHOLDERS for piece in pieces):
        return section._replace(prefix=_shown(pieces))
    start, end = _span_of_figure(pieces)
    figure = pieces[start:end]
    digits = [piece for piece in figure if piece != ","]
    point = digits.index(".") if "." in digits else len(digits)
    whole = (piece if piece in _PLACEHOLDERS else f"'{_shown([piece])}" for piece in digits[:point])
    decimals = digits[point + 1 :]
    return section._replace(
        prefix=_shown(pieces[:start]),
        suffix=_shown(pieces[end:]),
        kind="digits" if section.kind == "literal" else section.kind,
        whole=() if section.kind == "fraction" else tuple(whole),
        decimals=decimals.count("0"),
        thousands=_scaling_commas(figure),
        splits_decimals=any(piece not in _PLACEHOLDERS and _shown([piece]).strip() for piece in decimals),
    )


def _span_of_figure(pieces: list[str]) -> tuple[int, int]:
    """The figure runs from the first placeholder to the last, with a point before it, and points or commas after."""
    places = [index for index, piece in enumerate(pieces) if piece in _PLACEHOLDERS]
    start, end = places[0], places[-1] + 1
    if start > 0 and pieces[start - 1] == ".":
        start -= 1
    while end < len(pieces) and pieces[end] in (",", "."):
        end += 1
    return start, end


def _scaling_commas(figure: list[str]) -> int:
    """A comma at the end of the figure, or just before its point, divides it by 1000."""
    outline = "".join(piece if piece in (",", ".") else "0" for piece in figure)
    return sum(map(len, re.findall(r",+(?=\.|$)", outline)))


def _shown(pieces: list[str]) -> str:
    return "".join(piece.removeprefix("'") for piece in pieces)


# The section that a value falls in, and the cell that it gives.


_GENERAL = parse_section("General")


class NumberFormat:
    def __init__(self, sections: Sequence[FormatSection], text_section: FormatSection | None = None) -> None:
        self._sections = list(sections) or [_GENERAL]
        self._text_section = text_section
        self._units = [_only_unit(section) for section in self._sections]
        self._conditions = _conditions_of(self._sections)
        self._signed = self._reached_from_zero_up()
        self.changes_text = text_section is not None and (text_section.kind == "literal" or _has_text(text_section))
        self.is_plain = self._conditions == [None] and _adds_nothing(self._sections[0]) and not self.changes_text

    def _reached_from_zero_up(self) -> set[int | None]:
        """Only these sections get a minus sign. One for negative values alone shows none, unless it writes its own."""
        limits = [0.0, *(condition.limit for condition in self._conditions if condition)]
        probes = [probe for limit in limits for probe in (limit, math.nextafter(limit, math.inf))]
        return {self._section_for(probe) for probe in probes if probe >= 0}

    def of_number(self, value: float, day_zero: datetime.datetime = DAY_ZERO_1900) -> Cell:
        """
        >>> number_format("0 [$psig]").of_number(60.4), number_format('"PCV-"000').of_number(7)
        (Number(value=60.4, text='60.4', unit='psig'), 'PCV-007')
        """
        if not math.isfinite(value):
            return Broken("#NUM!")
        if self.is_plain:
            return value
        index = self._section_for(value)
        if index is None:
            return value if len(self._sections) == 1 else conflicting(OVERFLOW, value)
        unit = self._units[index]
        if value > 0 and unit is not None:
            return Number(value, text_of(value), unit) if unit else value
        section = self._sections[index]
        if section.kind in ("date", "duration"):
            return _moment(value, day_zero, section.kind)
        if value == 0 and index > 0 and _is_dash_for_zero(section):
            section = self._sections[0] if self._sections[0].whole else _GENERAL
        if section.kind == "literal":
            return _literal_cell(section.prefix.strip(), value)
        return _figure_cell(section, value, writes_own_sign=index not in self._signed)

    def of_text(self, text: str) -> Cell:
        section = self._text_section
        if section is None or not self.changes_text:
            return text
        if section.kind == "literal":
            return conflicting(section.prefix.strip(), text)
        return f"{section.prefix}{text}{section.suffix}".strip()

    def _section_for(self, value: float) -> int | None:
        for index, condition in enumerate(self._conditions):
            if condition is None or condition.holds(value):
                return index
        return None


def _conditions_of(sections: list[FormatSection]) -> list[Condition | None]:
    """Fills in the conditions that a code leaves unwritten: two sections are >=0 and the rest, and three >0 and <0."""
    conditions = [section.condition for section in sections]
    if len(conditions) == 2:
        conditions[0] = conditions[0] or Condition(">=", 0)
    elif len(conditions) > 2:
        conditions[0] = conditions[0] or Condition(">", 0)
        conditions[1] = conditions[1] or Condition("<", 0)
    return conditions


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
    """Reads a date or a time that is stored as ISO 8601 text."""
    try:
        if text[2:3] == ":":
            return datetime.time.fromisoformat(text).replace(tzinfo=None)
        moment = datetime.datetime.fromisoformat(text).replace(tzinfo=None)
    except ValueError:
        return Broken(OVERFLOW)
    return moment.date() if moment.time() == datetime.time() else moment


def _has_text(section: FormatSection) -> bool:
    return bool((section.prefix + section.suffix).strip())


def _adds_nothing(section: FormatSection) -> bool:
    if section.kind in ("literal", "date", "duration") or _has_text(section) or _has_text_among_digits(section):
        return False
    return not (section.thousands or section.splits_decimals or section.least_digits > 1)


def _only_unit(section: FormatSection) -> str | None:
    """Finds a short cut for positive figures: the unit (or "") that the section adds, or None if it does more."""
    is_scaled = section.thousands or section.percents
    if section.kind in ("literal", "date", "duration") or is_scaled or _has_text_among_digits(section):
        return None
    cell = _figure_cell(section, 1.0, writes_own_sign=False)
    if isinstance(cell, Number) and cell.text == "1":
        return cell.unit
    return "" if isinstance(cell, float) else None


def _moment(serial: float, day_zero: datetime.datetime, kind: str) -> Cell:
    """A date is stored as the days since `day_zero`, and a time as a fraction of a day."""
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
    """Whether the section shows zero as a dash, as accounting formats do."""
    signs = section.prefix + section.suffix
    has_words = any(sign.isalnum() for sign in signs.replace(section.symbol, "")) and not section.whole
    return "0" not in section.whole and any(dash in signs for dash in _DASHES) and not has_words


# A figure with the text that its format puts around it: a unit, a currency, a label, or something that misleads.


def _literal_cell(shown: str, value: float) -> Cell:
    """Reads a section with no placeholder, such as "Yes". It is a conflict if it hides a figure or shows another."""
    if not shown:
        return conflicting("", value) if value else None
    figures = re.findall(r"-?\d+(?:\.\d+)?", shown)
    is_blanked = value != 0 and not shown.strip(_DASHES)
    shows_another = figures and float(figures[0]) != value
    return conflicting(shown, value) if is_blanked or shows_another else shown


def _figure_cell(section: FormatSection, stored: float, writes_own_sign: bool) -> Cell:
    """Reads a section with placeholders: as a number with a unit, as a text, or as a conflict."""
    value = stored
    if section.percents or section.thousands:
        value = float(f"{stored * 100**section.percents / 1000**section.thousands:.15g}")
    prefix, suffix = section.prefix.lstrip(), section.suffix.rstrip()
    figure = _figure(section, abs(value))
    sign = "-" if value < 0 else ""
    shown = f"{'' if writes_own_sign else sign}{prefix}{figure}{suffix}".strip()
    if writes_own_sign:
        unsigned = _without_minus(prefix, suffix)
        if unsigned:
            prefix, suffix = unsigned
        elif not section.is_coloured:  # nothing shows that it is negative, not even red
            return conflicting(shown, stored)
    if _is_dash_for_cents(section, suffix.strip()):
        suffix = ""
    before, after = prefix.strip().removesuffix("+").strip(), suffix.strip()
    if _shows_other_figure(section, before, suffix, figure):
        return conflicting(shown, stored)
    if section.thousands:
        scaled = _scaled_cell(section, stored, shown, before, after)
        if scaled is not None:
            return scaled
    if _is_money(before, section) and not _has_text_among_digits(section):
        return Number(value, text_of(value), f"{before} {after}".strip())
    if _makes_a_text(section, before, after):
        return f"{prefix}{sign}{figure}{suffix}".strip()
    return _with_unit(section, value, before, after)


def _is_dash_for_cents(section: FormatSection, after: str) -> bool:
    """Prices are written "12,-", and with a mark between thousands also "1'200-"."""
    pattern = rf"[.,][{_DASHES}]+" if len(section.whole) < 4 else rf"[.,]?[{_DASHES}]+"
    return bool(re.fullmatch(pattern, after))


def _scaled_cell(section: FormatSection, stored: float, shown: str, before: str, after: str) -> Cell:
    """Reads a figure that is shown in thousands. It gives None if a unit makes the shown figure the right one.

    1,200,000 shown as "1.2 M" is the stored figure, as "1.2 MW" the shown one, and as a bare "1.2" a conflict.
    """
    currency = "".join(filter(_is_currency, before + after))
    multiple = (before + after).replace(currency, "").strip()
    if multiple in _MULTIPLES.get(section.thousands, ()):
        return Number(stored, text_of(stored), currency) if currency else stored
    if currency or not _is_unit(after or before):
        return conflicting(shown, stored)
    return None


def _makes_a_text(section: FormatSection, before: str, after: str) -> bool:
    """Whether the format writes a name around the figure, as in PCV-007, and not a unit beside it."""
    if _has_text_among_digits(section) or (before and after):
        return True
    if before:
        return before != section.symbol.strip() and not _is_unit_before(before, section)
    return bool(after) and not _may_be_unit(after)


def _with_unit(section: FormatSection, value: float, before: str, after: str) -> Cell:
    """Returns the number with its unit. Its text keeps any leading zeros."""
    text = text_of(value)
    if not section.decimals:
        text = text.zfill(section.least_digits)
    if before or after or text != text_of(value):
        return Number(value, text, before.rstrip(": ") or after)
    return value


def _without_minus(prefix: str, suffix: str) -> tuple[str, str] | None:
    """Takes the format's own brackets or minus sign away. It gives None if there are none."""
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
    joins_in_front = re.search(rf"[\d.,{_DASHES}]$", before)
    joins_behind = re.match(r"[ .,]?\d", suffix)
    joins_within = _has_text_among_digits(section) and re.fullmatch(r"\d*[.,]?\d*", figure)
    return bool(joins_in_front or joins_behind or joins_within)


def _has_text_among_digits(section: FormatSection) -> bool:
    """Whether it is like 00"-"00. The marks between thousands of # ##0, #'##0 and India's #,##,##0 do not count."""
    if all(len(piece) == 1 for piece in section.whole):
        return False
    outline = "".join(piece if len(piece) == 1 else piece[1:].replace("0", "1") for piece in section.whole)
    return not re.fullmatch(r"[#?]+(?:[\s'’][#?0]{3})+|#+(?:,##)+0", outline)


def _figure(section: FormatSection, value: float) -> str:
    """Writes the figure as it is shown, but unrounded and never in a form that could be taken for thousands."""
    if section.kind == "fraction" and value % 1:
        fraction = Fraction(value % 1)
        if fraction.denominator <= 64:
            return f"{int(value) or ''} {fraction}".strip()
    whole, point, decimals = figure_text(float(f"{value:.15g}")).partition(".")
    if section.decimals > len(decimals):
        looks_like_thousands = section.decimals == 3 and whole != "0"  # so 1.500 is written 1.5000
        point = "."
        decimals = decimals.ljust(4 if looks_like_thousands else section.decimals, "0")
    if _has_text_among_digits(section):
        return _filled_in(section.whole, whole) + point + decimals
    return whole.zfill(section.least_digits) + point + decimals


def _filled_in(pieces: tuple[str, ...], whole: str) -> str:
    """Puts digits into the placeholders from the right: 123 in 00"-"00 is 01-23."""
    digits = list(whole)
    shown = ""
    for piece in reversed(pieces):
        if len(piece) > 1:
            shown = piece[1:] + shown
        elif digits:
            shown = digits.pop() + shown
        else:
            shown = piece.strip("#?") + shown
    return "".join(digits) + shown


def _is_currency(sign: str) -> bool:
    return unicodedata.category(sign) == "Sc"


def _is_money(prefix: str, section: FormatSection) -> bool:
    """Whether the prefix is a currency's sign or code, or a short name such as `kr` before what looks like a price."""
    if not prefix or section.least_digits > 1:
        return False
    is_like_price = section.decimals == 2 or (len(section.whole) > 3 and not re.fullmatch("[A-Z]{2}", prefix))
    if any(map(_is_currency, prefix)) or (is_like_price and re.fullmatch(r"[^\W\d]{1,2}|[^\W\d]{1,3}\.", prefix)):
        return True
    if not re.fullmatch("[A-Z]{3}", prefix):
        return False
    from babel.numbers import is_currency  # slow to import

    return is_currency(prefix)


def _is_unit_before(prefix: str, section: FormatSection) -> bool:
    """Only a known unit counts here, since `DN` and `PCV-` stand there too. Leading zeros mark a tag, as in PA007."""
    return _is_unit(prefix) and section.least_digits < 2


@lru_cache(maxsize=1024)
def _is_unit(text: str) -> bool:
    """Whether it is a percent sign, a currency, or a known unit with up to three more letters, as in "bar abs"."""
    if text == "%" or any(map(_is_currency, text)):
        return not re.search(rf"[\d{_DASHES}]", text)
    key = unit_key(text).rstrip(":")
    return key in _UNIT_KEYS or any(
        len(unit) > 2 and re.fullmatch(rf"{re.escape(unit)}[a-z]{{1,3}}", key) for unit in _UNIT_KEYS
    )


def _may_be_unit(suffix: str) -> bool:
    return _is_unit(suffix) or (suffix[0] not in _DASHES and bool(re.search(r"[^\W\d]|%", suffix)))

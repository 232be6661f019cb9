"""What a stored value means under its number format. A cell means what it shows, and keeps its unrounded figure."""

import datetime
import math
from collections.abc import Sequence
from functools import lru_cache

from configurator.reading.formats.format_codes import Condition, Section, parse_section, split_sections
from configurator.reading.formats.format_figures import DASHES, is_split, with_figure, without_figure
from configurator.reading.values.cells import Broken, Cell, Number, conflicting, text_of

LONGEST_CODE = 400  # Excel's own limit is 255
DAY_ZERO_1900, DAY_ZERO_1904 = datetime.datetime(1899, 12, 30), datetime.datetime(1904, 1, 1)
OVERFLOW = "########"  # what a spreadsheet shows for a value that its format cannot take

_DATE_IDS = (*range(14, 23), *range(27, 37), 45, 47, *range(50, 59), *range(71, 82))
# The numbered formats that a file need not spell out. The others add nothing to the figure.
BUILT_IN = {9: "0%", 10: "0.00%", 67: "0%", 68: "0.00%", 46: "[h]:mm:ss"} | dict.fromkeys(_DATE_IDS, "yyyy-mm-dd")

_GENERAL = parse_section("General")


class NumberFormat:
    def __init__(self, sections: Sequence[Section], text_section: Section | None = None) -> None:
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
            return without_figure(section.prefix.strip(), value)
        return with_figure(section, value, writes_own_sign=at not in self._signed)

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
    sections = [parse_section(part) for part in split_sections(code or "General")]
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


def _adds_nothing(section: Section) -> bool:
    if section.kind in ("literal", "date", "duration") or (section.prefix + section.suffix).strip():
        return False
    return not (section.thousands or section.splits_decimals or is_split(section) or section.whole.count("0") > 1)


def _only_unit(section: Section) -> str | None:
    """The unit, or none, that a section adds to every positive figure, if that is all it does. It saves time."""
    if section.kind in ("literal", "date", "duration") or section.thousands or section.percents or is_split(section):
        return None
    cell = with_figure(section, 1.0, writes_own_sign=False)
    return cell.unit if isinstance(cell, Number) and cell.text == "1" else "" if isinstance(cell, float) else None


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


def _is_dash_for_zero(section: Section) -> bool:
    """As in accounts."""
    signs = section.prefix + section.suffix
    has_words = any(sign.isalnum() for sign in signs.replace(section.symbol, "")) and not section.whole
    return "0" not in section.whole and any(dash in signs for dash in DASHES) and not has_words

"""A figure with the text that its format puts around it: a unit, a currency, a label, or something that misleads."""

import re
import unicodedata
from fractions import Fraction
from functools import lru_cache

from configurator.reading.formats.format_codes import Section
from configurator.reading.values.cells import Cell, Number, conflicting, figure_text, text_of
from configurator.reading.values.words import unit_key
from configurator.units import UNITS

DASHES = "−–—-"  # with the hyphen last, for use at the end of a set in a pattern
_MULTIPLES = {1: ("k", "K"), 2: ("M", "m", "MM", "Mio", "Mio."), 3: ("G", "B", "bn")}
_UNIT_KEYS = {key for symbol in UNITS if len(key := unit_key(symbol)) > 1}


def without_figure(shown: str, value: float) -> Cell:
    if not shown:
        return conflicting("", value) if value else None
    figures = re.findall(r"-?\d+(?:\.\d+)?", shown)
    is_blanked = value and not shown.strip(DASHES)
    return conflicting(shown, value) if is_blanked or (figures and float(figures[0]) != value) else shown


def with_figure(section: Section, stored: float, writes_own_sign: bool) -> Cell:
    value = float(f"{stored * 100**section.percents / 1000**section.thousands:.15g}")
    value = value if section.percents or section.thousands else stored
    prefix, suffix = section.prefix.lstrip(), section.suffix.rstrip()
    figure = _figure(section, abs(value))
    shown = f"{'-' if value < 0 and not writes_own_sign else ''}{prefix}{figure}{suffix}".strip()
    if writes_own_sign:
        unsigned = _without_minus(prefix, suffix)
        if unsigned is None and not section.is_coloured:
            return conflicting(shown, stored)
        prefix, suffix = unsigned or (prefix, suffix)
    before, after = prefix.strip().removesuffix("+").strip(), suffix.strip()
    if re.fullmatch(rf"[.,][{DASHES}]+" if len(section.whole) < 4 else rf"[.,]?[{DASHES}]+", after):
        after = suffix = ""  # a price with no cents
    is_money = _is_money(before, section)
    is_label = bool(before) and not (is_money or before == section.symbol.strip() or _is_unit_before(before, section))
    if _shows_other_figure(section, before, suffix, figure):
        return conflicting(shown, stored)
    if section.thousands:
        currency = "".join(sign for sign in before + after if _is_currency(sign))
        word = (before + after).replace(currency, "").strip()
        if word in _MULTIPLES.get(section.thousands, ()):  # 1.2 M is the stored figure
            return Number(stored, text_of(stored), currency) if currency else stored
        if currency or not _is_unit(after or before):
            return conflicting(shown, stored)
    if is_money and not is_split(section):
        return Number(value, text_of(value), f"{before} {after}".strip())
    if is_label or (before and after) or is_split(section) or (after and not _may_be_unit(after)):
        return f"{prefix}{'-' if value < 0 else ''}{figure}{suffix}".strip()
    text = text_of(value).zfill(0 if section.decimals else section.whole.count("0"))
    return Number(value, text, before.rstrip(": ") or after) if before or after or text != text_of(value) else value


def _without_minus(prefix: str, suffix: str) -> tuple[str, str] | None:
    if "(" in prefix and ")" in suffix:
        return prefix.replace("(", "", 1), "".join(suffix.rsplit(")", 1))
    if minus := re.search(rf"^[{DASHES}]|[{DASHES}] *$", prefix):
        return prefix[: minus.start()] + prefix[minus.end() :], suffix
    if minus := re.search(rf"^ *[{DASHES}]|[{DASHES}]$", suffix):
        return prefix, suffix[: minus.start()] + suffix[minus.end() :]
    return None


def _shows_other_figure(section: Section, before: str, suffix: str, figure: str) -> bool:
    """Whether the format's own digits, sign or point make it look like another number. In a tag they are text."""
    if section.splits_decimals:
        return True
    if re.search(r"[^\W\d]", before) and not _is_unit(before.rstrip(f"0123456789., {DASHES}")):
        return False
    return bool(
        re.search(rf"[\d.,{DASHES}]$", before)
        or re.match(r"[ .,]?\d", suffix)
        or (is_split(section) and re.fullmatch(r"\d*[.,]?\d*", figure))
    )


def is_split(section: Section) -> bool:
    """Whether text stands among the digits, other than a mark between thousands."""
    if all(len(piece) == 1 for piece in section.whole):
        return False
    outline = "".join(piece if len(piece) == 1 else piece[1:].replace("0", "1") for piece in section.whole)
    return not re.fullmatch(r"[#?]+(?:[\s'’][#?0]{3})+|#+(?:,##)+0", outline)


def _figure(section: Section, value: float) -> str:
    """As it is shown, but unrounded and never in a form that could be taken for thousands."""
    if section.kind == "fraction" and value % 1 and (part := Fraction(value % 1)).denominator <= 64:
        return f"{int(value) or ''} {part}".strip()
    whole, point, decimals = figure_text(float(f"{value:.15g}")).partition(".")
    if section.decimals > len(decimals):
        point, decimals = ".", decimals.ljust(section.decimals + (section.decimals == 3 and whole != "0"), "0")
    if not is_split(section):
        return whole.zfill(section.whole.count("0")) + point + decimals
    digits, shown = list(whole), ""
    for piece in reversed(section.whole):
        shown = (piece[1:] if len(piece) > 1 else digits.pop() if digits else piece.strip("#?")) + shown
    return "".join(digits) + shown + point + decimals


def _is_currency(sign: str) -> bool:
    return unicodedata.category(sign) == "Sc"


def _is_money(prefix: str, section: Section) -> bool:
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


def _is_unit_before(prefix: str, section: Section) -> bool:
    """Only a known unit, since `DN` and `PCV-` stand there too. Leading zeros mark a tag, as in PA007."""
    return _is_unit(prefix) and section.whole.count("0") < 2


@lru_cache(maxsize=1024)
def _is_unit(text: str) -> bool:
    if text == "%" or any(map(_is_currency, text)):
        return not re.search(rf"[\d{DASHES}]", text)
    key = unit_key(text).rstrip(":")
    return key in _UNIT_KEYS or any(
        len(unit) > 2 and re.fullmatch(rf"{re.escape(unit)}[a-z]{{1,3}}", key) for unit in _UNIT_KEYS
    )


def _may_be_unit(suffix: str) -> bool:
    return _is_unit(suffix) or (suffix[0] not in DASHES and bool(re.search(r"[^\W\d]|%", suffix)))

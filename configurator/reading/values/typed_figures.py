"""Rewrites a figure typed into a web page, whose language says which mark is the decimal one, as unambiguous text."""

import re

from configurator.errors import InputError
from configurator.language.own_units import scale_of
from configurator.language.text import Locale
from configurator.reading.values.cells import figure_text
from configurator.reading.values.numbers import TWO_READINGS, NumberStyle, read_number
from configurator.units import UNITS

# A whole figure with its marks: "12,000", "1 234,5", "12'000".
_DIGITS = re.compile(r"(?<![\w.,'’])[0-9]+(?:(?:[.,'’]|[ \u00a0\u202f](?=[0-9]{3}\b))[0-9]+)*")
# A last figure with no unit after it: the 60 of "20 to 60" or of "60 max". The 2 of "kg/cm2" is no figure.
_BARE_FIGURE = re.compile(
    r"(?:(?<![^\W_])[0-9]+(?:e[-+]?[0-9]+)?[.,]?)(?=\s*\(?(?:(?:max|máx|min|mín)[^\W\d]*\.?)?\)?$)", re.IGNORECASE
)
# A figure followed only by a word for gauge or absolute: "60 abs", "4 (g)".
_DATUM_ONLY = re.compile(r"(.*[0-9])\s*(\(?(?:a|g|(?:abs|ass|eff|rel|gauge)[^\W\d]*\.?)\)?)", re.IGNORECASE)


def in_any_language(typed: str, locale: Locale) -> str:
    """Rewrites each figure whose value depends on the reader's language.

    A mark that the language does not use proves nothing. That figure is left as it is, for reading to judge.

    >>> french = Locale(decimal_mark=",", group_mark="\\u00a0")
    >>> in_any_language("12,000", Locale()), in_any_language("12,000", french), in_any_language("1,125 bar", french)
    ('12000', '12', '1.1250 bar')
    """

    def rewritten(match: re.Match[str]) -> str:
        figure = match[0]
        two_readings = TWO_READINGS.fullmatch(figure)
        if not two_readings or two_readings[1] not in (locale.decimal_mark, locale.group_mark):
            return figure
        try:
            value, _ = read_number(figure, NumberStyle(locale.decimal_mark))
        except InputError:
            return figure
        return figure_text(value)

    return _DIGITS.sub(rewritten, typed)


def joined(text: str, unit: str, locale: Locale) -> str:
    """Joins a box's text and the unit picked beside it. A unit typed into the box goes before the picked one.

    >>> joined("12,000", "SCFH", Locale()), joined("4 bar", "psig", Locale()), joined(" ", "psig", Locale())
    ('12000 SCFH', '4 bar', '')
    >>> [joined(text, "psig", Locale()) for text in ("20 to 60", "60 max", "60 abs", "4 kg/cm2")]
    ['20 to 60 psig', '60 psig max', '60 psi abs', '4 kg/cm2']
    """
    text = _plain(in_any_language(text.strip(), locale), locale)
    datum = _DATUM_ONLY.fullmatch(text)
    if datum and unit in UNITS and UNITS[unit].kind == "pressure":
        return f"{datum[1]} {scale_of(unit)} {datum[2]}"
    return _BARE_FIGURE.sub(lambda figure: f"{figure[0]} {unit}", text) if unit else text


def _plain(text: str, locale: Locale) -> str:
    """Rewrites a lone figure in the language's marks, such as the German "1.234,5", as "1234.5"."""
    group = r"\s" if locale.group_mark.isspace() else re.escape(locale.group_mark)
    whole = rf"-?[1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+|-?[0-9]+"
    figure = re.fullmatch(rf"(?P<whole>{whole})(?:{re.escape(locale.decimal_mark)}(?P<decimals>[0-9]+))?", text)
    if not figure:
        return text
    digits = re.sub(group, "", figure["whole"])
    return f"{digits}.{figure['decimals']}" if figure["decimals"] else digits


def takes_unit(text: str) -> bool:
    """Says whether the picked unit has a say in what this text means."""
    return bool(_BARE_FIGURE.search(text) or _DATUM_ONLY.fullmatch(text))

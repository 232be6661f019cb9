"""Figures typed into a page, whose language says which mark is the decimal one."""

import re

from configurator.errors import InputError
from configurator.language.own_units import scale_of
from configurator.language.text import Locale
from configurator.reading.values.cells import figure_text
from configurator.reading.values.numbers import TWO_READINGS, NumberStyle, read_number
from configurator.units import UNITS

_DIGITS = re.compile(r"(?<![\w.,'’])[0-9]+(?:(?:[.,'’]|[ \u00a0\u202f](?=[0-9]{3}\b))[0-9]+)*")
# The last figure of a text that names no unit after it. A digit within a unit, as in kg/cm2, is no figure.
_BARE_FIGURE = re.compile(
    r"(?:(?<![^\W_])[0-9]+(?:e[-+]?[0-9]+)?[.,]?)(?=\s*\(?(?:(?:max|máx|min|mín)[^\W\d]*\.?)?\)?$)", re.IGNORECASE
)
_DATUM_ONLY = re.compile(r"(.*[0-9])\s*(\(?(?:a|g|(?:abs|ass|eff|rel|gauge)[^\W\d]*\.?)\)?)", re.IGNORECASE)


def in_any_language(typed: str, locale: Locale) -> str:
    """The same text, in which no figure depends on the reader's language.

    A mark that the language does not use proves nothing. That figure is left as it is, for reading to judge.

    >>> french = Locale(decimal_mark=",", group_mark="\\u00a0")
    >>> in_any_language("12,000", Locale()), in_any_language("12,000", french), in_any_language("1,125 bar", french)
    ('12000', '12', '1.1250 bar')
    """

    def rewritten(found: re.Match[str]) -> str:
        marks = TWO_READINGS.fullmatch(found[0])
        if not marks or marks[1] not in (locale.decimal_mark, locale.group_mark):
            return found[0]
        try:
            return figure_text(read_number(found[0], NumberStyle(locale.decimal_mark))[0])
        except InputError:
            return found[0]

    return _DIGITS.sub(rewritten, typed)


def joined(text: str, unit: str, locale: Locale) -> str:
    """What was typed and picked, as one text in any language. A unit typed into the box goes before the picker's.

    >>> joined("12,000", "SCFH", Locale()), joined("4 bar", "psig", Locale()), joined(" ", "psig", Locale())
    ('12000 SCFH', '4 bar', '')
    >>> [joined(text, "psig", Locale()) for text in ("20 to 60", "60 max", "60 abs", "4 kg/cm2")]
    ['20 to 60 psig', '60 psig max', '60 psi abs', '4 kg/cm2']
    """
    text = _plain(in_any_language(text.strip(), locale), locale)
    if (datum := _DATUM_ONLY.fullmatch(text)) and unit in UNITS and UNITS[unit].kind == "pressure":
        return f"{datum[1]} {scale_of(unit)} {datum[2]}"
    return _BARE_FIGURE.sub(lambda figure: f"{figure[0]} {unit}", text) if unit else text


def _plain(text: str, locale: Locale) -> str:
    """A figure in the language's marks, with a decimal point and no grouping."""
    group = r"\s" if locale.group_mark.isspace() else re.escape(locale.group_mark)
    grouped = re.fullmatch(
        rf"(-?[1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+|-?[0-9]+)(?:{re.escape(locale.decimal_mark)}([0-9]+))?", text
    )
    return f"{re.sub(group, '', grouped[1])}.{grouped[2] or ''}".removesuffix(".") if grouped else text


def takes_unit(text: str) -> bool:
    """Whether the picker has a say in what this text means."""
    return bool(_BARE_FIGURE.search(text) or _DATUM_ONLY.fullmatch(text))

"""Figures typed into a page, whose language says which mark is the decimal one."""

import re

from configurator.errors import InputError
from configurator.language.text import Locale
from configurator.reading.values.cells import figure_text
from configurator.reading.values.numbers import TWO_READINGS, NumberStyle, read_number

_DIGITS = re.compile(r"(?<![\w.,'’])[0-9]+(?:(?:[.,'’]|[ \u00a0\u202f](?=[0-9]{3}\b))[0-9]+)*")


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

"""Why a figure or an expression cannot be read, and how to write it."""

import re
from collections.abc import Collection

from configurator.knowledge.loading.files import suggestion
from configurator.knowledge.loading.yaml_slips import comma_cause

_NUMBER = r"[-+−–]?\d+(?:\.\d+)?"
# A range as people write it: `1-40 barg`, `from 5 mbar to 2 bar`. Its groups are each end, and each end's unit.
_SPAN = re.compile(
    rf"(?:from )?({_NUMBER})\s*((?:[^\d\s.-]|(?<=H)2)*?)\s*(?:[-–—…~÷]|\.{{2,}}|to)\s*({_NUMBER})\s*(\D.*)?"
)
# Each is a pattern and the slip that it shows. The first that matches is reported.
_FIGURE_SIGNS = (
    (r"[−–]\d", "has a typographic dash: type a plain - for minus"),
    (r"\d[ '’\xa0\u202f]\d{3}", "has a gap in a number: write the digits together"),
    (r"(?<![\d.])\.\d", "needs a 0 before the point"),
    (r"^(\.\.|up to|max|<|≤)", "has no lower end: write a single figure, or a range such as `0..40 barg`"),
    (r"[“”‘’]", "is in curly quotes: a figure needs none"),
    (r"\d/\d", "is a fraction: write it with a decimal point"),
    (r"^[+±]", "starts with a sign that a figure does not take: leave it out"),
    (r"(?i)^(n/?a|none|unknown|not.*|-|\?|tb[acd])$", "is no figure: where there is none, write `not published`"),
)
_EXPRESSION_SIGNS = (
    (r"[“”‘’]", "it has curly quotes: type straight ones"),
    (r"(?<![=!<>])=(?![=<>])", "write == to compare"),
    (r"=[<>]|[≤≥≠]|<>", "the comparisons are <=, >=, == and !="),
    (r"&&|\|\||\b(AND|OR|NOT)\b|!(?!=)", "write `and`, `or` and `not`, in small letters"),
    (r"\{\{", "{{ }} belongs in a message, and not in an expression"),
    (r"\d,\d", "it has a comma in a number: decimals take a point, and thousands no mark"),
)


def figure_cause(written: object, figures: Collection[str] = ()) -> str:
    """
    >>> figure_cause("1-40 barg")
    '`1-40 barg` is a range, which is written with two dots and one unit: `1..40 barg`'
    """
    if not isinstance(written, str):
        return f"{_called(written)} stands where a figure such as `0.5 bar` or `0.3..43 barg` is expected"
    text = written.strip()
    if re.search(r"\d,\d", text):
        return comma_cause(text)
    if span := _SPAN.fullmatch(text):
        return _range_cause(span)
    for sign, cause in _FIGURE_SIGNS:
        if re.search(sign, text):
            return f"`{text}` {cause}"
    if figures and re.fullmatch(r"[A-Za-z]\w*", text):
        return f"`{text}` is neither a number nor the name of a figure{suggestion(text, figures)}"
    return f"`{text}` is not a figure such as `0.5 bar` or `0.3..43 barg`. For words, add `unit: text`"


def _called(node: object) -> str:
    if node is None:
        return "nothing"
    return "a list" if isinstance(node, list) else "a further level of keys"


def _range_cause(span: re.Match[str]) -> str:
    low, low_unit, high, high_unit = span.groups()
    low, high = (re.sub("[−–]", "-", end).lstrip("+") for end in (low, high))
    unit = (high_unit or low_unit).strip()
    if low_unit not in ("", unit):
        return f"`{span[0]}` is a range, which is written with two dots: `{low} {low_unit}..{high} {unit}`"
    mended = f"{low}..{high} {unit}".strip()
    return f"`{span[0]}` is a range, which is written with two dots and one unit: `{mended}`"


def unit_cause(symbol: str, units: Collection[str]) -> str:
    def bare(text: str) -> str:
        return re.sub(r"deg|[\s()°º]", "", text.lower()).replace("3", "³").replace("2", "²")

    alike = [known for known in units if bare(known) == bare(symbol)]
    return f"unknown unit {symbol}" + (f" (did you mean {alike[0]}?)" if alike else suggestion(symbol, units))


def expression_cause(expression: str) -> str | None:
    unquoted = re.sub(r"'[^']*'|\"[^\"]*\"", "''", expression)
    return next((cause for sign, cause in _EXPRESSION_SIGNS if re.search(sign, unquoted)), None)

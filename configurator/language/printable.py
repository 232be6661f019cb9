"""A customer's text, made safe to show."""

import re

LONGEST_CITATION = 300
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Control characters would steer a terminal, and no document can hold them."""
    return _UNPRINTABLE.sub("\ufffd", text)


def cited(text: str) -> str:
    """On one line, and long enough for a query to be understood without the file."""
    shown = printable(" ".join(text.split()))
    return shown if len(shown) <= LONGEST_CITATION else shown[: LONGEST_CITATION - 1] + "…"

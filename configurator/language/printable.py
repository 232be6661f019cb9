"""A customer's text, made safe to show."""

import re

LONGEST_CITATION = 300
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Replaces control characters, which would steer a terminal and which no document can hold."""
    return _UNPRINTABLE.sub("\ufffd", text)


def cited(text: str) -> str:
    """Puts a text on one line, and cuts it at a length that still lets a query be understood without the file."""
    shown = printable(" ".join(text.split()))
    return shown if len(shown) <= LONGEST_CITATION else shown[: LONGEST_CITATION - 1] + "…"

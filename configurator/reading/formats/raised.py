"""Writes raised text as Unicode superscripts, so that 4 with the footnote mark 1 is never read as 41."""

_PLAIN = "0123456789+-()abcdeno"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉⁿᵒ"
_UP, _DOWN = str.maketrans(_PLAIN, SUPERSCRIPTS), str.maketrans(SUPERSCRIPTS, _PLAIN)


def raised(text: str) -> str:
    """Text that has no superscripts goes between raised brackets.

    >>> raised("3"), raised("(1)"), raised("Note 2"), raised("*")
    ('³', '⁽¹⁾', '⁽Note 2⁾', '*')
    """
    if all(symbol in _PLAIN or not symbol.isalnum() for symbol in text):
        return text.translate(_UP)
    return f"⁽{text.strip().strip('()')}⁾"


def lowered(text: str) -> str:
    return text.translate(_DOWN)

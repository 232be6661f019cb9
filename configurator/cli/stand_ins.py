"""Plain stand-ins for the signs that a console's code page lacks."""

import codecs
import unicodedata

STAND_INS = "configurator-stand-ins"  # the name of an error handler for encoding
_PLAIN = {
    "x": "✗✘×", "ok": "✓✔", "->": "→", "<-": "←", "^": "↑", "<=": "≤", ">=": "≥", "!=": "≠", "~": "≈", "+/-": "±",
    "-": "−–—‐‑", "/": "÷⁄", "*": "·•", "sqrt": "√", "infinity": "∞", "deg": "°", "'": "‘’‚′", '"': "“”„«»″〃",
    "": "¿¡\u00ad\u200b\u2060", "EUR": "€", "GBP": "£", "JPY": "¥", "section ": "§", "(R)": "®", "(C)": "©",
    "ss": "ß", "oe": "œ", "OE": "Œ", "ae": "æ", "AE": "Æ", "o": "ø", "O": "Ø", "u": "µμ", "?": "\ufffd",
    "delta ": "Δ", "sum ": "Σ", "gamma": "γ", "rho": "ρ", "phi": "φ", "pi": "π", "eta": "η",
}  # fmt: skip
_STAND_IN = {sign: plain for plain, signs in _PLAIN.items() for sign in signs}


def _stand_in(sign: str, before: str) -> str:
    """Return ASCII for a sign, such as "<=" for "≤" or "e" for "é". `before` is the character in front of it."""
    if sign in _STAND_IN:
        return _STAND_IN[sign]
    parts = unicodedata.normalize("NFKD", sign)
    plain = "".join(_STAND_IN.get(part, part) for part in parts if not unicodedata.combining(part))
    if not plain.isascii():
        return sign.encode("ascii", "backslashreplace").decode()  # two tags in another script stay apart
    # 1½ must not read as 11/2, nor 10³ as 103.
    form = unicodedata.decomposition(sign).partition(" ")[0]
    separator = {"<fraction>": " ", "<super>": "^"}.get(form, "")
    return separator + plain if before.isdecimal() else plain


def _replace(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text, index = error.object, error.start
    return _stand_in(text[index], text[index - 1 : index] if index else ""), index + 1


codecs.register_error(STAND_INS, _replace)

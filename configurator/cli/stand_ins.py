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
    if sign in _STAND_IN:
        return _STAND_IN[sign]
    parts = unicodedata.normalize("NFKD", sign)
    plain = "".join(_STAND_IN.get(part, part) for part in parts if not unicodedata.combining(part))
    if not plain.isascii():
        return sign.encode("ascii", "backslashreplace").decode()  # two tags in another script stay apart
    # 1½ must not read as 11/2, nor 10³ as 103.
    form = unicodedata.decomposition(sign).partition(" ")[0]
    return {"<fraction>": " ", "<super>": "^"}.get(form, "") * before.isdecimal() + plain


def _replace(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text, at = error.object, error.start
    return _stand_in(text[at], text[at - 1 : at] if at else ""), at + 1


codecs.register_error(STAND_INS, _replace)

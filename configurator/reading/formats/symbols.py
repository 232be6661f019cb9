"""Signs that a file shows but does not store: those of symbol fonts, and the numerals of lists.

A file stores "£" in the font Symbol, and the reader sees "≤".
"""

import re

_SYMBOL = dict(
    zip(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ£³´¸¹»@®¬¥¢²·Æ¤Ö¾\"$'\\^ÒâÓãÔä",
        "αβχδεφγηιϕκλµνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ≤≥×÷≠≈≅→←∞′″•Ø/√—∀∃∋∴⊥®®©©™™",
        strict=True,
    )
)
_SAME_IN_SYMBOL = " !#%&()*+,-./0123456789:;<=>?[]_{|}~°±"
# For each font, the sign that each stored character is drawn as.
_FONTS = {
    "symbol": _SYMBOL | {sign: sign for sign in _SAME_IN_SYMBOL},
    "wingdings": dict(zip("þýx¨opqrüû§lnvØàèJ ", "☒☒☒☐☐☐☐☐✓✗•••••→→☺ ", strict=True)),
    "wingdings2": dict(zip("QRST£*PO ", "☒☒☒☒☐☐✓✗ ", strict=True)),
    "wingdings3": {" ": " "},
    "marlett": dict(zip("abr ", "✓✓✗ ", strict=True)),
    "zapfdingbats": dict(zip("345678opqrln ", "✓✓✗✗✗✗☐☐☐☐•• ", strict=True)),
    "webdings": dict(zip("acr ", "✓☐✗ ", strict=True)),
}
_ROMAN = {"m": 1000, "cm": 900, "d": 500, "cd": 400, "c": 100, "xc": 90, "l": 50, "xl": 40}
_ROMAN |= {"x": 10, "ix": 9, "v": 5, "iv": 4, "i": 1}


def symbol_font(name: str) -> str:
    """Returns our name for a font of symbols, and "" for a font of letters.

    >>> symbol_font("'Wingdings 2'"), symbol_font("Wingdings1"), symbol_font("SymbolMT"), symbol_font("Arial")
    ('wingdings2', 'wingdings', 'symbol', '')
    """
    plain = re.sub(r"[ '\"]|^itc|(?:mt|-regular|1)$", "", name.lower())
    return plain if plain in _FONTS else ""


def in_font(text: str, font: str) -> str:
    """Returns what the text looks like in that font. A sign that is not known becomes U+FFFD.

    >>> in_font("£ 5", "Symbol"), in_font("\uf0fe", "Wingdings"), in_font("£ 5", "Arial")
    ('≤ 5', '☒', '£ 5')
    """
    signs = _FONTS.get(symbol_font(font)) if font else None
    if signs is None:
        return text
    return "".join(_drawn_as(character, signs) for character in text)


def _drawn_as(character: str, signs: dict[str, str]) -> str:
    if "\uf020" <= character <= "\uf0ff":  # Office moves a symbol font's characters into the private use area
        character = chr(ord(character) - 0xF000)
    if character in signs:
        return signs[character]
    return character if character > "\xff" or character.isspace() else "\ufffd"


def numeral(number: int, style: str) -> str:
    """Writes a number for a list whose first numeral is `style`.

    >>> numeral(14, "I"), numeral(2, "a"), numeral(7, "01"), numeral(7, "1")
    ('XIV', 'b', '07', '7')
    """
    if style.lower() not in ("a", "i") or not 0 < number < 4000:
        return str(number).zfill(2 if style == "01" else 1)
    text = ""
    if style.lower() == "a":
        text = chr(ord("a") + (number - 1) % 26) * ((number + 25) // 26)  # after z come aa and bb
    else:
        for letters, value in _ROMAN.items():
            count, number = divmod(number, value)
            text += letters * count
    return text.upper() if style.isupper() else text

"""Fonts whose letters are drawn as other signs, and the numbering of lists."""

import re

_SYMBOL = dict(
    zip(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ£³´¸¹»@®¬¥¢²·Æ¤Ö¾\"$'\\^ÒâÓãÔä",
        "αβχδεφγηιϕκλµνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ≤≥×÷≠≈≅→←∞′″•Ø/√—∀∃∋∴⊥®®©©™™",
        strict=True,
    )
)
_SAME_IN_SYMBOL = " !#%&()*+,-./0123456789:;<=>?[]_{|}~°±"
_FONTS = {
    "symbol": _SYMBOL | {sign: sign for sign in _SAME_IN_SYMBOL},
    "wingdings": dict(zip("þýx¨opqrüû§lnvØàèJ ", "☒☒☒☐☐☐☐☐✓✗•••••→→☺ ", strict=True)),
    "wingdings2": dict(zip("QRST£*PO ", "☒☒☒☒☐☐✓✗ ", strict=True)),
    "wingdings3": {" ": " "},
    "marlett": dict(zip("abr ", "✓✓✗ ", strict=True)),
    "zapfdingbats": dict(zip("345678opqrln ", "✓✓✗✗✗✗☐☐☐☐•• ", strict=True)),
    "webdings": dict(zip("acr ", "✓☐✗ ", strict=True)),
}
_ROMAN = (1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1), "m cm d cd c xc l xl x ix v iv i"


def symbol_font(name: str) -> str:
    """Our name for a font of symbols, and nothing for a font of letters.

    >>> symbol_font("'Wingdings 2'"), symbol_font("Wingdings1"), symbol_font("SymbolMT"), symbol_font("Arial")
    ('wingdings2', 'wingdings', 'symbol', '')
    """
    plain = re.sub(r"[ '\"]|^itc|(?:mt|-regular|1)$", "", name.lower())
    return plain if plain in _FONTS else ""


def in_font(text: str, font: str) -> str:
    """What the text looks like. A sign that is not known becomes U+FFFD.

    >>> in_font("£ 5", "Symbol"), in_font("\uf0fe", "Wingdings"), in_font("£ 5", "Arial")
    ('≤ 5', '☒', '£ 5')
    """
    signs = _FONTS.get(symbol_font(font)) if font else None
    if signs is None:
        return text
    plain = (chr(ord(sign) - 0xF000) if "\uf020" <= sign <= "\uf0ff" else sign for sign in text)
    return "".join(signs.get(sign, sign if sign > "\xff" or sign.isspace() else "\ufffd") for sign in plain)


def numeral(number: int, style: str) -> str:
    """`style` is the list's first numeral.

    >>> numeral(14, "I"), numeral(2, "a"), numeral(7, "01"), numeral(7, "1")
    ('XIV', 'b', '07', '7')
    """
    if style.lower() not in ("a", "i") or not 0 < number < 4000:
        return str(number).zfill(2 if style == "01" else 1)
    text = ""
    if style.lower() == "a":
        text = chr(ord("a") + (number - 1) % 26) * ((number + 25) // 26)
    else:
        for value, letters in zip(_ROMAN[0], _ROMAN[1].split(), strict=True):
            count, number = divmod(number, value)
            text += letters * count
    return text.upper() if style.isupper() else text

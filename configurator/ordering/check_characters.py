"""Two check characters, after ISO 7064 MOD 1271-36, over an alphabet extended by `-` and `.`.

1271 is 31 × 41. Two of the 38 symbols never differ by a multiple of the prime 41, and neither 36 nor 35
is one, so every wrong character and every swap of neighbours changes the remainder.
"""

from collections.abc import Iterator

ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-."
MODULUS = 1271
_RADIX = 36
_WORTH = {symbol: worth for worth, symbol in enumerate(ALPHABET)}
# By the remainder of a text: the number that, written after it in two characters, makes the remainder 1.
_CHECKS = [(MODULUS + 1 - rest * _RADIX**2) % MODULUS for rest in range(MODULUS)]
SUFFIXES = [f"-{ALPHABET[check // _RADIX]}{ALPHABET[check % _RADIX]}" for check in _CHECKS]


def remainder(text: str) -> int:
    rest = 0
    for symbol in text:
        rest = (rest * _RADIX + _WORTH[symbol]) % MODULUS
    return rest


def shift(text: str) -> int:
    """Gives the factor for which remainder(a + b) = (remainder(a) * shift(b) + remainder(b)) % MODULUS."""
    return pow(_RADIX, len(text), MODULUS)


def with_check(body: str) -> str:
    """The standard's own example:

    >>> with_check("ISO79")
    'ISO79-3W'
    """
    return body + SUFFIXES[remainder(body)]


def passes(code: str) -> bool:
    return len(code) > 3 and _WORTH.keys() >= set(code) and with_check(code[:-3]) == code


def one_slip_away(code: str) -> Iterator[str]:
    """Every text that one wrong, missing or extra character, or one swap, would have turned into this one."""
    for place in range(len(code) + 1):
        head, tail = code[:place], code[place:]
        yield head + tail[1:]
        yield head + tail[1:2] + tail[:1] + tail[2:]
        for symbol in ALPHABET:
            yield head + symbol + tail
            yield head + symbol + tail[1:]

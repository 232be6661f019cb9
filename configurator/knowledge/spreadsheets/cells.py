"""What one cell of a maker's table says: a value of an option, a pressure, a figure or a tick."""

import datetime
import re
import unicodedata
from collections.abc import Mapping, Sequence

from configurator.errors import InputError
from configurator.knowledge.amounts import Amount, read_amount
from configurator.knowledge.figures import NOT_PUBLISHED
from configurator.knowledge.options import Option
from configurator.knowledge.schemas.common import SpreadsheetSpec
from configurator.reading.values.cells import Broken, Cell, Number, text_of
from configurator.reading.values.numbers import NumberStyle, read_number

PRESSURES = ("inlet", "outlet")
_DASHES = re.compile(r"(?i)[-–—―\s]+|n/?a|n\.a\.")
# A closing bracket or a footnote's mark: `1670 (44.8)`, `600*`, `250²`.
_NOTE = re.compile(r"(?<=\S)\s*(?:[(\[⁽][^()\[\]]*[)\]⁾]|[*†‡¹²³⁴⁵⁶⁷⁸⁹]+)$")
# A number with any marks in it, as in `1,670.5` or `1 670`, but not the 50 of `DN50`.
_DIGITS = re.compile(r"(?<![A-Za-z\d])\d+(?:[.,']\d+|[ \xa0\u202f]\d{3}(?![\d/]))*")
# What stands between values: `DN25, DN40 and DN50`.
_SEVERAL = re.compile(r"\s*[|;&]\s*|,\s+(?:and |or )?|\s+(?:and|or|/)\s+")
_TICKS = ("x", "✓", "✔", "•", "●", "yes", "y", "true", "1")
_CROSSES = ("", "no", "n", "false", "0", "✗")


class CellError(Exception):
    """The cause alone: the caller knows the cell's place."""


def is_dashed(cell: Cell) -> bool:
    return bool(_DASHES.fullmatch(text_of(cell)))


def is_ticked(cell: Cell) -> bool:
    mark = text_of(cell).lower()
    if mark not in (*_TICKS, *_CROSSES) and not is_dashed(cell):
        raise CellError(f"`{text_of(cell)}` is neither a tick, such as X or yes, nor a dash or no")
    return mark in _TICKS


class CellReader:
    def __init__(self, spec: SpreadsheetSpec, options: Sequence[Mapping[str, Option]]) -> None:
        """`options` are those of each family that the table is for."""
        self._spec, self._options = spec, options
        self._style = NumberStyle({"point": ".", "comma": ",", None: None}[spec.decimal], "ambiguous")

    def text(self, cell: Cell) -> str:
        """Gives a cell's text with plain numbers. A note is dropped if the author has said that notes do not matter."""
        if isinstance(cell, Broken | datetime.date):
            cause = "an error" if isinstance(cell, Broken) else "a date. Format the cell as text, and type it again"
            raise CellError(f"`{text_of(cell)}` is {cause}")
        if isinstance(cell, Number):
            return f"{_plain(cell.value)} {cell.unit}".strip()
        if not isinstance(cell, str):
            return _plain(cell) if isinstance(cell, float) else text_of(cell)
        return _DIGITS.sub(self._number, _with_fractions(self._without_notes(cell)))

    def _without_notes(self, text: str) -> str:
        text = " ".join(text.split())
        while self._spec.ignore_notes and _NOTE.search(text):
            text = _NOTE.sub("", text)
        return text

    def _number(self, digits: re.Match[str]) -> str:
        try:
            return _plain(read_number(digits[0], self._style)[0])
        except InputError:
            raise CellError(
                f"`{digits[0]}` can be read in two ways. Add `decimal: point` or `decimal: comma`"
            ) from None

    def amount(self, cell: Cell) -> Amount:
        text = self.text(cell)
        if amount := read_amount(text):
            return amount
        if _NOTE.search(text):
            raise CellError(f"`{text}` has a note. If notes and brackets change no figure, add `ignore_notes: yes`")
        raise CellError(f"`{text_of(cell)}` is not a figure")

    def figure(self, cells: Sequence[Cell], is_a_pressure: bool = False) -> str:
        """Writes a figure as a catalog does. Two cells are the ends of a range."""
        if all(map(is_dashed, cells)) or text_of(cells[0]).lower() == NOT_PUBLISHED:
            return NOT_PUBLISHED
        amount = self.amount(cells[0] if len(cells) == 1 else " to ".join(map(self.text, cells)))
        symbol = amount.gauge_symbol if is_a_pressure else amount.symbol
        return f"{'..'.join(map(_plain, amount.ends))} {symbol}".strip()

    def key(self, name: str, cell: Cell) -> Sequence[str]:
        """Gives the values of the option or pressure `name` that a cell stands for, or none if it is no such key."""
        named = {_folded(text): meant for text, meant in self._spec.names.get(name, {}).items()}
        cell = named.get(_folded(text_of(cell)), cell)
        try:
            if name in PRESSURES:
                amount = self.amount(cell)
                return [self.figure([cell], is_a_pressure=True)] if amount.kind in ("pressure", "number") else []
            options = [of_family[name] for of_family in self._options if name in of_family]
            return list(dict.fromkeys(value for option in options for value in self._values(option, cell)))
        except CellError:
            return []

    def _values(self, option: Option, cell: Cell) -> Sequence[str]:
        written = self._without_notes(text_of(cell))
        if _folded(written) in ("*", "all", "any"):
            return option.values
        if values := self._spelled(option, written) or self._spelled(option, self.text(cell)):
            return values
        parts = _SEVERAL.split(written)
        last_unit = re.search(r'(?<=\d)\s*(?:"|[A-Za-z.]+)$', parts[-1])  # of "3/4 and 1 in"
        unit = last_unit[0] if last_unit else ""
        by_part = [self._spelled(option, part) or self._spelled(option, part + unit) for part in parts]
        return [value for values in by_part for value in values] if all(by_part) else ()

    def _spelled(self, option: Option, written: str) -> Sequence[str]:
        labels = {value: getattr(label, "wording", label) for value, label in option.labels.items()}
        named = [value for value in option.values if _folded(written) in (_folded(value), _folded(str(labels[value])))]
        return named or option.measuring(_with_fractions(written))


def _plain(number: float) -> str:
    return f"{number:.12f}".rstrip("0").rstrip(".")


def _folded(text: str) -> str:
    return re.sub(r"\s|(?<=[a-z])[-_](?=[a-z])", "", text.lower())


def _with_fractions(text: str) -> str:
    """
    >>> _with_fractions("1¼”")
    '1 1/4"'
    """
    spelled = re.sub("[¼-¾⅐-⅞]", lambda fraction: " " + unicodedata.normalize("NFKC", fraction[0]), text)
    return " ".join(spelled.replace("⁄", "/").replace("”", '"').replace("″", '"').split())

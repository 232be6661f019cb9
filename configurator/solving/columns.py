"""The rows of a join tree's cluster, stored column by column.

A set of rows is an integer with a byte for each row, so that `bytes` and `itertools` do the work row by row. If three
rows have the sizes DN25, DN50 and DN25, their column is [0, 1, 0], and the rows with a DN25 are 0x01_00_01.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import compress


class Column:
    """Holds a number below `size` for each row of a cluster, which stands for its value or combination of values."""

    __slots__ = ("numbers", "size")

    def __init__(self, numbers: Iterable[int], size: int) -> None:
        self.numbers: Sequence[int] = bytes(numbers) if size <= 256 else list(numbers)
        self.size = size

    def rows_with(self, wanted: set[int]) -> int:
        if isinstance(self.numbers, bytes):
            table = bytearray(256)
            for number in wanted:
                table[number] = 1
            return int.from_bytes(self.numbers.translate(table))
        return int.from_bytes(bytes(map(wanted.__contains__, self.numbers)))

    def among(self, rows: int) -> Iterator[int]:
        """Gives the number of each of these rows, in their order."""
        return compress(self.numbers, rows.to_bytes(len(self.numbers)))

    def found_in(self, rows: int) -> set[int]:
        """Gives the numbers that occur in these rows."""
        if not isinstance(self.numbers, bytes) or self.size > 255:
            return set(self.among(rows))
        # The other rows become 255, which is no number.
        row_count = len(self.numbers)
        other_rows = (rows * 255) ^ ((1 << 8 * row_count) - 1)
        kept = (int.from_bytes(self.numbers) | other_rows).to_bytes(row_count)
        return {number for number in range(self.size) if number in kept}


class Mask:
    """The rows of one cluster that have one of these `numbers` in a column."""

    def __init__(self, cluster: int, column: Column, numbers: set[int]) -> None:
        self.cluster, self.column, self.numbers = cluster, column, numbers

    @cached_property
    def rows(self) -> int:
        return self.column.rows_with(self.numbers)

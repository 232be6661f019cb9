"""A cluster's rows, column by column.

A set of rows is an integer with a byte for each row, so that `bytes` and `itertools` do the work row by row.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import compress


class Column:
    """Something that each row of a cluster has, numbered from 0."""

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
        return compress(self.numbers, rows.to_bytes(len(self.numbers)))

    def found_in(self, rows: int) -> set[int]:
        if not isinstance(self.numbers, bytes) or self.size > 255:
            return set(self.among(rows))
        # The other rows become 255, which is no number.
        size = len(self.numbers)
        kept = (int.from_bytes(self.numbers) | (rows * 255) ^ ((1 << 8 * size) - 1)).to_bytes(size)
        return {number for number in range(self.size) if number in kept}


class Mask:
    """The rows of one cluster that have one of these `numbers` in a column."""

    def __init__(self, cluster: int, column: Column, numbers: set[int]) -> None:
        self.cluster, self.column, self.numbers = cluster, column, numbers

    @cached_property
    def rows(self) -> int:
        return self.column.rows_with(self.numbers)

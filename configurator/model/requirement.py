"""What a customer asks beside the regulator itself. The seller answers it, and until then the offer excludes it."""

from collections.abc import Iterable
from typing import NamedTuple

from configurator.model.address import Address


class Requirement(NamedTuple):
    """`text` is in the customer's words. It has a `topic` where we know that it cannot change the regulator."""

    text: str
    topic: str | None = None
    cells: tuple[Address, ...] = ()

    @property
    def is_unread(self) -> bool:
        """It may be anything, so it holds its lines from being ready until the seller has looked."""
        return self.topic is None


class ListedRequirement(NamedTuple):
    """`lines` are counted from 0, and empty if it concerns them all."""

    requirement: Requirement
    lines: list[int]


def listed_once(requirements_by_line: Iterable[Iterable[Requirement]]) -> list[ListedRequirement]:
    """Each text once, with all its cells. The unread ones stand first.

    >>> paint, burners = Requirement("RAL 1021", "painting"), Requirement("Per burner")
    >>> [(each.requirement.text, each.lines) for each in listed_once([[paint], [paint, burners]])]
    [('Per burner', [1]), ('RAL 1021', [])]
    """
    lines: dict[tuple[str, str | None], dict[int, None]] = {}
    cells: dict[tuple[str, str | None], dict[Address, None]] = {}
    count = 0
    for count, requirements in enumerate(requirements_by_line, 1):
        for text, topic, own_cells in requirements:
            lines.setdefault((text, topic), {})[count - 1] = None
            cells.setdefault((text, topic), {}).update(dict.fromkeys(own_cells))
    listed = [
        ListedRequirement(Requirement(*said, tuple(cells[said])), list(own) if len(own) < count else [])
        for said, own in lines.items()
    ]
    return sorted(listed, key=lambda each: not each.requirement.is_unread)

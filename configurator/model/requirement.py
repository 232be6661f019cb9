"""What a customer asks beside the regulator itself. The seller answers it, and until then the offer excludes it."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from configurator.language.printable import printable
from configurator.language.text import plural
from configurator.model.address import Address
from configurator.model.finding import Finding
from configurator.model.json_shapes import RequirementJson
from configurator.model.quotation_header import AnsweredRequirement

# The field in which our own files store a line's. A customer's column "Requirements" must be read as remarks.
REQUIREMENTS = "listed_requirements"
UNREAD = "unread"  # the rule of the finding that holds a line, and the stored topic of a text that has none
_STORED = re.compile(r"(?:\[(?P<topic>[a-z][\w -]*)\] )?(?P<text>.+)")


class Requirement(NamedTuple):
    """`text` is in the customer's words. It has a `topic` where we know that it cannot change the regulator."""

    text: str
    topic: str | None = None
    cells: tuple[Address, ...] = ()
    answer: AnsweredRequirement | None = None

    @property
    def is_unread(self) -> bool:
        """It may be anything, so it holds its lines from being ready until the seller has looked."""
        return self.topic is None and self.answer is None

    def to_json(self) -> RequirementJson:
        found: RequirementJson = {"text": self.text, "topic": self.topic}
        if self.answer and self.answer.answer:
            found["answer"] = self.answer.answer
        return found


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
    lines: dict[Requirement, dict[int, None]] = {}
    cells: dict[Requirement, dict[Address, None]] = {}
    count = 0
    for count, requirements in enumerate(requirements_by_line, 1):
        for text, topic, own_cells, answer in requirements:
            said = Requirement(text, topic, (), answer)
            lines.setdefault(said, {})[count - 1] = None
            cells.setdefault(said, {}).update(dict.fromkeys(own_cells))
    listed = [
        ListedRequirement(said._replace(cells=tuple(cells[said])), list(own) if len(own) < count else [])
        for said, own in lines.items()
    ]
    return sorted(listed, key=lambda each: not each.requirement.is_unread)


def stored_texts(requirements: Iterable[Requirement]) -> list[str]:
    """As a line's field REQUIREMENTS holds them, each on one line.

    >>> stored_texts([Requirement("RAL 1021", "painting"), Requirement("Per  burner")])
    ['[painting] RAL 1021', '[unread] Per burner']
    """
    return list(dict.fromkeys(f"[{each.topic or UNREAD}] {on_one_line(each.text)}" for each in requirements))


def read_stored(cell: str) -> list[Requirement]:
    """Undoes `stored_texts`, whose texts are the lines of `cell`. One that names no topic is unread."""
    matches = (_STORED.fullmatch(text.strip()) for text in cell.splitlines())
    return [Requirement(m["text"], None if m["topic"] == UNREAD else m["topic"]) for m in matches if m]


def on_one_line(text: str) -> str:
    return printable(" ".join(text.split()))


def requirement_texts(requirements: Iterable[Requirement]) -> list[str]:
    """Each once. A stored one may have been raised again from the line's notes."""
    return list(dict.fromkeys(on_one_line(each.text) for each in requirements))


def unread_findings(requirements: Iterable[Requirement]) -> tuple[Finding, ...]:
    """The one finding that holds a line with unread requirements. It quotes none, since they are listed once."""
    unread = tuple(each for each in requirements if each.is_unread)
    return (_holding(unread),) if unread else ()


@lru_cache(maxsize=256)
def _holding(unread: tuple[Requirement, ...]) -> Finding:
    text = plural(
        "Held by {{ count }} unread requirement, which may change the line.",
        "Held by {{ count }} unread requirements, which may change the line.",
        len(requirement_texts(unread)),
    )
    cells = tuple(dict.fromkeys(cell for each in unread for cell in each.cells))
    return Finding(UNREAD, "warning", (), text, serious=True, cells=cells, seller_only=True)

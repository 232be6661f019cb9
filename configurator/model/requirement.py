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

# Our own files store a line's requirements in this field. A customer's column "Requirements" is read as remarks.
REQUIREMENTS = "listed_requirements"
UNREAD = "unread"  # the rule of the finding that holds a line, and the stored topic of a text that has none
_STORED = re.compile(r"(?:\[(?P<topic>[a-z][\w -]*)\] )?(?P<text>.+)")  # [painting] RAL 1021


class Requirement(NamedTuple):
    """`text` is in the customer's words. It has a `topic` where we know that it cannot change the regulator."""

    text: str
    topic: str | None = None
    cells: tuple[Address, ...] = ()
    answer: AnsweredRequirement | None = None

    @property
    def is_unread(self) -> bool:
        """An unread requirement may be anything, so its lines are not ready until the seller has looked at it."""
        return self.topic is None and self.answer is None

    def to_json(self) -> RequirementJson:
        fields: RequirementJson = {"text": self.text, "topic": self.topic}
        if self.answer and self.answer.answer:
            fields["answer"] = self.answer.answer
        return fields


class ListedRequirement(NamedTuple):
    """A requirement with the indexes of the lines that it concerns. `lines` is empty if it concerns them all."""

    requirement: Requirement
    lines: list[int]


def listed_once(requirements_by_line: Iterable[Iterable[Requirement]]) -> list[ListedRequirement]:
    """Lists each requirement once, with all its cells and lines. The unread ones come first.

    >>> paint, burners = Requirement("RAL 1021", "painting"), Requirement("Per burner")
    >>> [(each.requirement.text, each.lines) for each in listed_once([[paint], [paint, burners]])]
    [('Per burner', [1]), ('RAL 1021', [])]
    """
    by_line = list(requirements_by_line)
    lines: dict[Requirement, set[int]] = {}
    cells: dict[Requirement, dict[Address, None]] = {}  # each an ordered set
    for index, requirements in enumerate(by_line):
        for requirement in requirements:
            key = Requirement(requirement.text, requirement.topic, answer=requirement.answer)
            lines.setdefault(key, set()).add(index)
            cells.setdefault(key, {}).update(dict.fromkeys(requirement.cells))
    listed = []
    for key, indexes in lines.items():
        concerned = sorted(indexes) if len(indexes) < len(by_line) else []
        listed.append(ListedRequirement(key._replace(cells=tuple(cells[key])), concerned))
    return sorted(listed, key=lambda entry: not entry.requirement.is_unread)


def stored_texts(requirements: Iterable[Requirement]) -> list[str]:
    """Writes each requirement as one line of text, for the field REQUIREMENTS.

    >>> stored_texts([Requirement("RAL 1021", "painting"), Requirement("Per  burner")])
    ['[painting] RAL 1021', '[unread] Per burner']
    """
    return list(dict.fromkeys(f"[{each.topic or UNREAD}] {on_one_line(each.text)}" for each in requirements))


def read_stored(cell: str) -> list[Requirement]:
    """Reads back what `stored_texts` wrote, one requirement from each line. One that names no topic is unread."""
    matches = (_STORED.fullmatch(text.strip()) for text in cell.splitlines())
    return [Requirement(m["text"], None if m["topic"] == UNREAD else m["topic"]) for m in matches if m]


def on_one_line(text: str) -> str:
    return printable(" ".join(text.split()))


def requirement_texts(requirements: Iterable[Requirement]) -> list[str]:
    """Lists each text once. A stored requirement may have been raised again from the line's notes."""
    return list(dict.fromkeys(on_one_line(each.text) for each in requirements))


def unread_findings(requirements: Iterable[Requirement]) -> tuple[Finding, ...]:
    """Returns one serious finding if any requirement is unread. It quotes none, since they are listed elsewhere."""
    unread = tuple(each for each in requirements if each.is_unread)
    return (_unread_finding(unread),) if unread else ()


@lru_cache(maxsize=256)
def _unread_finding(unread: tuple[Requirement, ...]) -> Finding:
    text = plural(
        "Held by {{ count }} unread requirement, which may change the line.",
        "Held by {{ count }} unread requirements, which may change the line.",
        len(requirement_texts(unread)),
    )
    cells = tuple(dict.fromkeys(cell for each in unread for cell in each.cells))
    return Finding(UNREAD, "warning", (), text, serious=True, cells=cells, seller_only=True)

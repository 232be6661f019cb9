"""An enquiry's requirements as the seller reads them. The terminal and the reports share it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from configurator.documents.line_names import concerned, first_few
from configurator.language.text import Locale, Text
from configurator.model.answers import ANSWER_LABELS
from configurator.model.line import Line
from configurator.model.requirement import listed_once, on_one_line

REQUIREMENTS_TITLE = Text("Requirements. The offer excludes those that have no answer")
MOST_CELLS = 6


class RequirementRow(NamedTuple):
    is_unread: bool
    label: str
    text: str


def requirement_rows(lines: Sequence[Line], names: Sequence[str], locale: Locale) -> Iterator[RequirementRow]:
    """Lists each requirement once, with its cells, and with its lines unless it concerns them all."""
    for requirement, places in listed_once(line.requirements for line in lines):
        text = locale.translate("“{{ words }}”", words=on_one_line(requirement.text))
        if cells := [str(cell) for cell in requirement.cells if not cell.key]:
            text += f" ({', '.join(first_few(cells, MOST_CELLS))})"
        if places:
            text = locale.translate(
                "{{ text }} Concerns: {{ names }}.", text=text, names=concerned(places, names, locale)
            )
        label = Text("Unread") if requirement.is_unread else Text("Listed")
        given = requirement.answer
        if given and given.answer:
            label = ANSWER_LABELS[given.answer]
            text = f"{text} {given.note or ''}".rstrip()
        yield RequirementRow(requirement.is_unread, locale.say(label), text)

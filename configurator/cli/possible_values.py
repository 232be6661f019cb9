"""The answer of `options`."""

from collections.abc import Iterator, Mapping, Sequence

import click

from configurator import InputError, Possibilities
from configurator.cli.columns import wrapped
from configurator.cli.display import Display
from configurator.documents import brief
from configurator.language.text import Text, plural

NAME_WIDTH = 22
MOST_OPTIONS_EXPLAINED = 40


def asked_about(found: Possibilities, questions: Sequence[str]) -> dict[str, list[str]]:
    """Each question is an option, or OPTION=VALUE."""
    asked: dict[str, list[str]] = {}
    for name, _, value in (question.partition("=") for question in questions):
        values = found.ruled_out.get(name, [])
        if name not in found.possible or (value and value not in values):
            raise InputError(
                f"--why {name}: it is not ruled out here. These are: {', '.join(values or found.ruled_out)}."
            )
        asked[name] = [*asked.get(name, ()), *([value] if value else values)]
    return asked


def possible_values(display: Display, found: Possibilities, why: Mapping[str, Sequence[str]] | None) -> Iterator[str]:
    """With no `why`, all is explained, unless the family is so large that this would take long."""
    if why is None:
        why = found.ruled_out if len(found.possible) <= MOST_OPTIONS_EXPLAINED or not found.family else {}
    left = plural("{{ count }} configuration left", "{{ count }} configurations left", found.count)
    yield click.style(display.say(left), bold=True)
    yield from display.findings(found.findings, found.line)
    for name, values in found.possible.items() if found.count or not found.family else ():
        if values or (name == "family" and not found.line.unreadable):
            yield from wrapped(name.ljust(NAME_WIDTH - 1) + " ", ", ".join(values) or "-")
        if found.family or name == "family":
            yield from (click.style(row, dim=True) for row in _ruled_out(display, found, name, why.get(name, ())))
    if found.count and not why and found.ruled_out:
        yield display.say(Text("For the reason why a value is ruled out, add --why OPTION=VALUE."))


def _ruled_out(display: Display, found: Possibilities, option: str, asked: Sequence[str]) -> Iterator[str]:
    if unexplained := [value for value in found.ruled_out.get(option, ()) if value not in asked]:
        yield from wrapped("  ✗ ", ", ".join(unexplained))
    excluded = {value: why for value in asked if (why := found.why(option, value)).because != (option,)}
    for values, finding in brief.refusals(option, {value: why.findings for value, why in excluded.items()}):
        because = ", ".join(dict.fromkeys(name for value in values for name in excluded[value].because))
        text = f"{display.say(finding.text)} [{finding.cite(display.locale)}]" + f" ({because})" * bool(because)
        head = f"  ✗ {', '.join(values)} "
        if len(head) > NAME_WIDTH:
            yield from wrapped("  ✗ ", ", ".join(values))
            head = ""
        yield from wrapped(head.ljust(NAME_WIDTH), text)

"""The answer of `options`."""

from collections.abc import Iterator

import click

from configurator import Possibilities
from configurator.cli.columns import wrapped
from configurator.cli.display import Display
from configurator.documents import brief
from configurator.language.text import plural

NAME_WIDTH = 22


def possible_values(display: Display, found: Possibilities) -> Iterator[str]:
    left = plural("{{ count }} configuration left", "{{ count }} configurations left", found.count)
    yield click.style(display.say(left), bold=True)
    yield from display.findings(found.findings, found.line)
    for name, values in found.possible.items() if found.count or not found.family else ():
        if values or (name == "family" and not found.line.unreadable):
            yield from wrapped(name.ljust(NAME_WIDTH - 1) + " ", ", ".join(values) or "-")
        if found.family or name == "family":
            yield from (click.style(row, dim=True) for row in _ruled_out(display, found, name))


def _ruled_out(display: Display, found: Possibilities, option: str) -> Iterator[str]:
    excluded = {value: why for value, why in found.excluded.get(option, {}).items() if why.because != (option,)}
    for values, finding in brief.refusals(option, {value: why.findings for value, why in excluded.items()}):
        because = ", ".join(dict.fromkeys(name for value in values for name in excluded[value].because))
        text = f"{display.say(finding.text)} [{finding.cite(display.locale)}]" + f" ({because})" * bool(because)
        head = f"  ✗ {', '.join(values)} "
        if len(head) > NAME_WIDTH:
            yield from wrapped("  ✗ ", ", ".join(values))
            head = ""
        yield from wrapped(head.ljust(NAME_WIDTH), text)

"""Decides between the lines of an e-mail's newest message and those of the messages that it quotes."""

from collections.abc import Sequence

from configurator.language.text import Text
from configurator.model.fields import without_end
from configurator.model.finding import query
from configurator.reading.meaning.items.sources import LeftOut, LineSource, leave_out


def with_history_resolved(sources: Sequence[LineSource]) -> tuple[list[LineSource], list[LeftOut]]:
    """Returns the lines that stand, and those that are left out.

    A reply that only fills gaps, such as "The flow is 500 Nm³/h", completes the earlier lines. Any other reply with
    lines replaces them, and a query asks whether that was meant.
    """
    by_age: dict[int, list[LineSource]] = {}
    for source in sources:
        by_age.setdefault(source.age, []).append(source)
    if len(by_age) < 2:
        return list(sources), []
    newest, *history = (by_age[age] for age in sorted(by_age))
    superseded = []
    for earlier in history:
        if len(newest) == len(earlier) and all(map(_completes, newest, earlier)):
            newest = [LineSource([*old.parts, *new.parts]) for new, old in zip(newest, earlier, strict=True)]
        else:
            superseded += earlier
    if superseded:
        text = Text("An earlier message has other lines, which were left out. Do these replace them?")
        for source in newest:
            source.found.append(query("earlier-message", text, shared=True))
    reason = Text("a newer message has lines of its own")
    return newest, [leave_out(part, reason) for source in superseded for part in source.parts]


def _completes(reply: LineSource, earlier: LineSource) -> bool:
    new, old = _fields(reply) - {"tag"}, _fields(earlier)
    is_the_same_tag = not reply.tag or reply.tag == earlier.tag
    return is_the_same_tag and not any(name in old or without_end(name) in old for name in new)


def _fields(source: LineSource) -> set[str]:
    return {*(fact.field for fact in source.facts()), *(slot.label.field or "" for _, slot in source.slots())}

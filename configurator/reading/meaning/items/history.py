"""The lines of an e-mail's quoted history, held against those of its newer messages."""

from collections.abc import Sequence

from configurator.language.text import Text
from configurator.model.fields import without_end
from configurator.model.finding import query
from configurator.reading.meaning.items.sources import LeftOut, LineSource, leave_out


def with_history_resolved(sources: Sequence[LineSource]) -> tuple[list[LineSource], list[LeftOut]]:
    """A reply that only fills gaps completes the earlier lines. Otherwise the newest lines stand, with a query."""
    if not any(source.age for source in sources):
        return list(sources), []
    newest_age = min(source.age for source in sources)
    newest = [source for source in sources if source.age == newest_age]
    superseded = []
    for age in sorted({source.age for source in sources} - {newest_age}):
        earlier = [source for source in sources if source.age == age]
        pairs = list(zip(newest, earlier, strict=False))
        if len(newest) == len(earlier) and all(_completes(*pair) for pair in pairs):
            newest = [LineSource([*old.parts, *new.parts]) for new, old in pairs]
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

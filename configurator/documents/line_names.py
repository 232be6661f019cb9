"""How a document names the lines that a point concerns."""

from collections import Counter
from collections.abc import Iterator, Sequence

from configurator.language.text import Locale, Text

MOST_NAMED = 30  # lines
LONGEST_NAME = 60


def short_name(tag: str) -> str:
    name = " ".join(tag.split())
    return name if len(name) <= LONGEST_NAME else f"{name[: LONGEST_NAME - 9]}…{name[-8:]}"


def item_names(item_tags: Sequence[str | None], locale: Locale) -> list[str]:
    """An item's number stands in for a tag that is missing, and tells apart tags that are alike."""
    tags = [short_name(tag or "") for tag in item_tags]
    counts, names = Counter(tags), []
    for number, tag in enumerate(tags, 1):
        item = locale.say(Text("Item {{ number }}", number=str(number)))
        if tag and counts[tag] > 1:
            tag = f"{tag} ({item})"
        names.append(tag or item)
    return names


def concerned(places: Sequence[int], names: Sequence[str], locale: Locale) -> str:
    """The lines at these places, counted from 0: by name, or by number where they are too many to read."""
    if len(places) == len(names) > 1:
        return locale.say(Text("All items"))
    if len(places) <= MOST_NAMED:
        return ", ".join(names[place] for place in places)
    return locale.say(Text("Items {{ numbers }}", numbers=", ".join(runs(places))))


def runs(places: Sequence[int]) -> Iterator[str]:
    held = set(places)
    firsts, lasts = ([place + 1 for place in places if place + step not in held] for step in (-1, 1))
    return (str(first) if first == last else f"{first}–{last}" for first, last in zip(firsts, lasts, strict=True))

"""Names the lines that a remark concerns. A line's "place" is its index, and its number is one more."""

from collections import Counter
from collections.abc import Iterator, Sequence

from configurator.language.text import Locale, Text

MOST_NAMED = 30  # lines
LONGEST_NAME = 60  # characters


def short_name(tag: str, longest: int = LONGEST_NAME, kept_end: int = 8) -> str:
    """Cuts the middle out of a long tag. Its end is kept, since tags often differ only there."""
    name = " ".join(tag.split())
    if len(name) <= longest:
        return name
    return f"{name[: longest - kept_end - 1]}…{name[-kept_end:]}"


def first_few(names: Sequence[str], most: int) -> list[str]:
    """Cuts a long list short, and ends it with an ellipsis."""
    return [*names[:most], "…"] if len(names) > most else list(names)


def item_names(item_tags: Sequence[str | None], locale: Locale) -> list[str]:
    """An item's number stands in for a tag that is missing, and tells apart tags that are alike."""
    tags = [short_name(tag or "") for tag in item_tags]
    counts = Counter(tags)
    names = []
    for number, tag in enumerate(tags, 1):
        item = locale.say(Text("Item {{ number }}", number=str(number)))
        if tag and counts[tag] > 1:
            tag = f"{tag} ({item})"
        names.append(tag or item)
    return names


def concerned(places: Sequence[int], names: Sequence[str], locale: Locale) -> str:
    """Lists the lines at these places by name, or by number where they are too many to read."""
    if len(names) > 1 and len(places) == len(names):
        return locale.say(Text("All items"))
    if len(places) <= MOST_NAMED:
        return ", ".join(names[place] for place in places)
    return locale.say(Text("Items {{ numbers }}", numbers=", ".join(runs(places))))


def runs(places: Sequence[int]) -> Iterator[str]:
    """Yields the item numbers of these places, with neighbours joined.

    >>> list(runs([0, 1, 2, 6]))
    ['1–3', '7']
    """
    present = set(places)
    firsts = [place + 1 for place in places if place - 1 not in present]
    lasts = [place + 1 for place in places if place + 1 not in present]
    return (str(first) if first == last else f"{first}–{last}" for first, last in zip(firsts, lasts, strict=True))

"""Proofs about a family's order codes."""

from collections.abc import Iterator, Sequence
from functools import cache

from configurator.knowledge.family import Family
from configurator.ordering.layout import LONGEST_CODE, Layout, layout_of
from configurator.solving.space import space_of


def code_faults(family: Family) -> Iterator[str]:
    layout, place = layout_of(family), family.place("code", "segments")
    shared_code = f"{place}: two configurations of {family.id} have one code"
    for segment in layout.segments:
        for text, meanings in segment.meanings.items():
            if len(meanings) > 1:
                first, second = (
                    ", ".join(f"{n}={v}" for n, v in zip(segment.scope, m, strict=True)) for m in meanings[:2]
                )
                yield f"{shared_code}: `{text}` stands for {first} and for {second}"
                break
    if shared := _text_of_two_segments(layout):
        yield f"{shared_code}: `{shared}` could belong to either of two segments"
    if body := _too_long(layout, space_of(family).all_rows(), 0, layout.prefix):
        yield f"{place}: {body}-XX has {len(body) + 3} characters, and a code has at most {LONGEST_CODE}"


def _text_of_two_segments(layout: Layout) -> str | None:
    """Walks two readings of one code side by side. They differ once a text goes to different segments."""
    texts = [set(segment.meanings) for segment in layout.segments]
    end = len(texts)

    @cache
    def walk(first: int, second: int, split_at: str | None) -> str | None:
        if first == second == end:
            return split_at
        steps = []
        if first < end and "" in texts[first]:
            steps.append((first + 1, second, split_at))
        if second < end and "" in texts[second]:
            steps.append((first, second + 1, split_at))
        if first < end and second < end and (shared := texts[first] & texts[second] - {""}):
            steps.append((first + 1, second + 1, split_at or (min(shared) if first != second else None)))
        return next(filter(None, (walk(*step) for step in steps)), None)

    return walk(0, 0, None)


def _too_long(layout: Layout, rows: Sequence[int], start: int, body: str) -> str | None:
    """Branch and bound: a path is left once even the longest later segments would fit."""
    later = layout.segments[start:]
    if len(body) + 3 + sum(len(text) + 1 for s in later if (text := max(s.meanings, key=len))) <= LONGEST_CODE:
        return None
    if not later:
        return body
    parts = ((later[0].text(values), part) for values, part in space_of(layout.family).split(rows, later[0].scope))
    for text, part in sorted(parts, key=lambda pair: -len(pair[0])):
        if found := _too_long(layout, part, start + 1, f"{body}-{text}" if text else body):
            return found
    return None

"""A way of writing configurations as text, held as a graph whose size follows the sum of the options' values.

A configuration takes one path from `start` to `END`, and its text is what the steps of that path write.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

from configurator.knowledge.family import Family
from configurator.model.fields import Configuration, Values
from configurator.solving.problem import Remaining

MOST_ENDINGS = 4096  # texts that are listed at once, and kept for the next set that ends alike


class SchemeStep(NamedTuple):
    values: Values
    text: str
    to: "Fork"


class Fork:
    """Its steps share out the values of `option`. With no option, they only write."""

    def __init__(self, option: str | None, steps: Sequence[SchemeStep], position: int = 0) -> None:
        self.option, self.steps, self.position = option, steps, position
        self.by_value = {value: step for step in steps for value in step.values}
        self.depth: int = 1 + max((step.to.depth for step in steps), default=0)


END = Fork(None, ())


class Position(NamedTuple):
    """`before` is written ahead of it, unless it is empty."""

    scope: tuple[str, ...]
    before: str


@dataclass(eq=False)
class Scheme:
    family: Family
    start: Fork
    positions: Sequence[Position]

    @cached_property
    def forks(self) -> list[Fork]:
        """Each after all that it leads to."""
        found, waiting = {self.start: None}, [self.start]
        while waiting:
            for step in waiting.pop().steps:
                if step.to not in found:
                    found[step.to] = None
                    waiting.append(step.to)
        return sorted(found, key=lambda fork: fork.depth)

    def text(self, options: Configuration, fork: Fork | None = None) -> str:
        text, fork = "", fork or self.start
        while fork is not END:
            _, written, fork = fork.by_value[options[fork.option]] if fork.option else fork.steps[0]
            text += written
        return text

    def parts(self, options: Configuration) -> list[tuple[str, Position]]:
        """The positions that are not empty."""
        texts, fork = [""] * len(self.positions), self.start
        while fork is not END:
            step = fork.by_value[options[fork.option]] if fork.option else fork.steps[0]
            texts[fork.position] += step.text
            fork = step.to
        return [(text.removeprefix(at.before), at) for text, at in zip(texts, self.positions, strict=True) if text]

    def written_at(self, position: int, options: Configuration) -> str:
        """One position alone, from the options of its scope."""
        text, fork = "", self.start
        while fork is not END:
            step = fork.by_value[options[fork.option]] if fork.option and fork.option in options else fork.steps[0]
            text += step.text if fork.position == position else ""
            fork = step.to
        return text.removeprefix(self.positions[position].before)

    @cached_property
    def _ahead(self) -> dict[Fork, tuple[str, ...]]:
        """The options that are still asked for, in the order in which they are written."""
        ahead: dict[Fork, tuple[str, ...]] = {}
        for fork in self.forks:
            later = (name for to in dict.fromkeys(step.to for step in fork.steps) for name in ahead[to])
            ahead[fork] = tuple(dict.fromkeys([fork.option, *later] if fork.option else later))
        return ahead

    def batches(self, remaining: Remaining) -> Iterator[tuple[str, tuple[str, ...]]]:
        """Every text of the set, as a beginning with its endings. No two configurations may share a text."""
        kept: dict[object, tuple[str, ...]] = {}
        waiting = [("", self.start, remaining)] if remaining else []
        while waiting:
            text, fork, part = waiting.pop()
            if (count := part.count()) <= MOST_ENDINGS:
                names = self._ahead[fork]
                domains = tuple([tuple(part.values(name)) for name in names])
                if count == math.prod(map(len, domains)):  # no rule ties what is left
                    if (fork, domains) not in kept:
                        if len(kept) > 256:
                            kept.clear()
                        each = (dict(zip(names, values, strict=True)) for values in product(*domains))
                        kept[fork, domains] = tuple([self.text(options, fork) for options in each])
                    yield text, kept[fork, domains]
                    continue
            waiting += reversed(self._next_parts(text, fork, part))

    @staticmethod
    def _next_parts(text: str, fork: Fork, part: Remaining) -> list[tuple[str, Fork, Remaining]]:
        """Goes on to the first fork that divides the set."""
        while fork is not END:
            values = part.values(fork.option) if fork.option else []
            steps = list(dict.fromkeys(fork.by_value[value] for value in values)) or fork.steps
            if fork.option and len(steps) > 1:
                parts = [(step, part.copy()) for step in steps]
                return [(text + s.text, s.to, own) for s, own in parts if own.narrow(fork.option, *s.values)]
            text, fork = text + steps[0].text, steps[0].to
        return [(text, END, part)] if part.count() == 1 else []

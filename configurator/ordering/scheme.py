"""A way of writing configurations as text, held as a graph whose size follows the sum of the options' values.

For codes such as TAP-50-600, the first fork writes `TAP`. The second has a step for each size, which writes `-25` or
`-50`, and all of those lead to the fork for the rating. A configuration takes one path from `start` to `END`, and its
text is what the steps of that path write.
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
_MOST_KEPT = 256  # such lists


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

    def step_for(self, options: Configuration) -> SchemeStep:
        return self.by_value[options[self.option]] if self.option else self.steps[0]


END = Fork(None, ())


class Position(NamedTuple):
    """One segment of the text, and the options that it depends on. `before` is its separator, unless it is empty."""

    scope: tuple[str, ...]
    before: str


@dataclass(eq=False)
class Scheme:
    family: Family
    start: Fork
    positions: Sequence[Position]

    @cached_property
    def forks(self) -> list[Fork]:
        """Lists every fork, each after all those that it leads to."""
        seen = {self.start: None}
        waiting = [self.start]
        while waiting:
            for step in waiting.pop().steps:
                if step.to not in seen:
                    seen[step.to] = None
                    waiting.append(step.to)
        return sorted(seen, key=lambda fork: fork.depth)

    def text(self, options: Configuration, fork: Fork | None = None) -> str:
        text = ""
        fork = fork or self.start
        while fork is not END:
            _, written, fork = fork.step_for(options)
            text += written
        return text

    def parts(self, options: Configuration) -> list[tuple[str, Position]]:
        """Gives the text of each position that is not empty, without its separator."""
        texts = [""] * len(self.positions)
        fork = self.start
        while fork is not END:
            step = fork.step_for(options)
            texts[fork.position] += step.text
            fork = step.to
        written = zip(texts, self.positions, strict=True)
        return [(text.removeprefix(position.before), position) for text, position in written if text]

    def written_at(self, position: int, options: Configuration) -> str:
        """Writes one position alone. `options` need hold only those of its scope."""
        text = ""
        fork = self.start
        while fork is not END:
            step = fork.step_for(options) if fork.option in options else fork.steps[0]
            if fork.position == position:
                text += step.text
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
        """Lists every text of the set, as beginnings with their endings. No two configurations may share a text.

        The set is divided fork by fork, until no rule ties the options that are left. Many parts then end alike.
        """
        kept: dict[tuple[Fork, tuple[Values, ...]], tuple[str, ...]] = {}
        waiting = [("", self.start, remaining)] if remaining else []
        while waiting:
            text, fork, part = waiting.pop()
            domains = self._free_domains(fork, part)
            if domains is None:
                waiting += reversed(self._next_parts(text, fork, part))
                continue
            if (fork, domains) not in kept:
                if len(kept) > _MOST_KEPT:
                    kept.clear()
                builds = (dict(zip(self._ahead[fork], values, strict=True)) for values in product(*domains))
                kept[fork, domains] = tuple([self.text(options, fork) for options in builds])
            yield text, kept[fork, domains]

    def _free_domains(self, fork: Fork, part: Remaining) -> tuple[Values, ...] | None:
        """Gives the values of the options ahead, if the set is small and has every combination of them."""
        count = part.count()
        if count > MOST_ENDINGS:
            return None
        domains = tuple([tuple(part.values(name)) for name in self._ahead[fork]])
        return domains if count == math.prod(map(len, domains)) else None

    @staticmethod
    def _next_parts(text: str, fork: Fork, part: Remaining) -> list[tuple[str, Fork, Remaining]]:
        """Goes on to the first fork that divides the set."""
        while fork is not END:
            values = part.values(fork.option) if fork.option else []
            steps = list(dict.fromkeys(fork.by_value[value] for value in values)) or fork.steps
            if fork.option and len(steps) > 1:
                parts = []
                for step in steps:
                    narrowed = part.copy()
                    if narrowed.narrow(fork.option, *step.values):
                        parts.append((text + step.text, step.to, narrowed))
                return parts
            text, fork = text + steps[0].text, steps[0].to
        return [(text, END, part)] if part.count() == 1 else []

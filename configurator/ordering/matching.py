"""Reading a text against one scheme."""

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import islice

from configurator.model.fields import Values
from configurator.ordering.scheme import END, Fork, Scheme
from configurator.solving.problem import buildable

MOST_STEPS = 200_000


class Match:
    """The ways in which a text can be read by a scheme. Only `buildable` asks the rules.

    `reached` is how many characters make sense, and `stuck` the forks that could not go on from there. With a `fold`,
    such as to capitals, the caller has folded `text`, and the scheme's texts are folded here.
    """

    def __init__(self, scheme: Scheme, text: str, fold: Callable[[str], str] | None = None) -> None:
        self.scheme, self.text, self._fold = scheme, text, fold
        self.reached = 0
        self.stuck: list[Fork] = []
        self._is_cut_short = False
        self.paths = list(self._paths())

    def _paths(self) -> Iterator[dict[str, Values]]:
        """For each way to read the whole text, the values that it leaves to the options that it mentions."""
        text, fold = self.text, self._fold
        waiting: list[tuple[Fork, int, dict[str, Values]]] = [(self.scheme.start, 0, {})]
        for _ in range(MOST_STEPS):
            if not waiting:
                return
            fork, offset, chosen = waiting.pop()
            if offset > self.reached:
                self.reached, self.stuck = offset, [fork]
            elif offset == self.reached:
                self.stuck.append(fork)
            if fork is END and offset == len(text):
                yield chosen
            name = fork.option
            for values, written, to in reversed(fork.steps):
                written = fold(written) if fold else written
                if text.startswith(written, offset):
                    if name in chosen:
                        values = tuple(value for value in values if value in chosen[name])
                    if values:
                        waiting.append((to, offset + len(written), {**chosen, name: values} if name else chosen))
        self._is_cut_short = True

    @cached_property
    def buildable(self) -> list[dict[str, str]]:
        """Gives up to two of its meanings, which is enough to tell whether it has just one."""
        meanings = list(islice((options for path in self.paths for options in self._completions(path)), 2))
        # A reading that was cut short must never be taken for the only one.
        return meanings * 2 if self._is_cut_short else meanings

    def _completions(self, path: dict[str, Values]) -> Iterator[dict[str, str]]:
        family = self.scheme.family
        remaining = buildable(family).copy()
        if not remaining or not all(remaining.narrow(name, *values) for name, values in path.items()):
            return
        domains = {name: path.get(name, option.values) for name, option in family.options.items()}
        first = {name: values[0] for name, values in domains.items()}
        unsettled = [name for name, values in domains.items() if len(values) > 1]
        for values, _ in remaining.split(unsettled):
            yield first | dict(zip(unsettled, values, strict=True))

    def as_written(self) -> dict[str, str]:
        """Gives the first reading, whatever the rules say, without the options that it leaves wholly open."""
        written = {}
        for name, option in self.scheme.family.options.items():
            values = self.paths[0].get(name, option.values)
            if len(values) == 1 or len(values) < len(option.values):
                written[name] = values[0]
        return written

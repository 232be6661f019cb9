"""Reading a text against one scheme."""

from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import islice

from configurator.model.fields import Values
from configurator.ordering.scheme import END, Fork, Scheme
from configurator.solving.problem import buildable

MOST_STEPS = 200_000


class Match:
    """`fold` is applied to the scheme's texts, and has been to `text`. Only `buildable` asks the rules.

    `reached` is how many characters make sense, and `stuck` the forks that could not go on from there.
    """

    def __init__(self, scheme: Scheme, text: str, fold: Callable[[str], str] | None = None) -> None:
        self.scheme, self.text, self._fold = scheme, text, fold
        self.reached, self.stuck = 0, list[Fork]()
        self._is_cut_short = False
        self.paths = list(self._paths())

    def _paths(self) -> Iterator[dict[str, Values]]:
        """For each way to read the whole text, the values that it leaves to the options that it mentions."""
        text, fold = self.text, self._fold
        waiting: list[tuple[Fork, int, dict[str, Values]]] = [(self.scheme.start, 0, {})]
        for _ in range(MOST_STEPS):
            if not waiting:
                return
            fork, at, chosen = waiting.pop()
            if at > self.reached:
                self.reached, self.stuck = at, [fork]
            elif at == self.reached:
                self.stuck.append(fork)
            if fork is END and at == len(text):
                yield chosen
            name = fork.option
            for values, written, to in reversed(fork.steps):
                written = fold(written) if fold else written
                if text.startswith(written, at):
                    if name in chosen:
                        values = tuple(value for value in values if value in chosen[name])
                    if values:
                        waiting.append((to, at + len(written), {**chosen, name: values} if name else chosen))
        self._is_cut_short = True

    @cached_property
    def buildable(self) -> list[dict[str, str]]:
        """Up to two of its meanings. A reading that was cut short is never taken for the only one."""
        found = list(islice((options for path in self.paths for options in self._completions(path)), 2))
        return found * 2 if self._is_cut_short else found

    def _completions(self, path: dict[str, Values]) -> Iterator[dict[str, str]]:
        family = self.scheme.family
        remaining = buildable(family).copy()
        if remaining and all(remaining.narrow(name, *values) for name, values in path.items()):
            domains = {name: path.get(name, option.values) for name, option in family.options.items()}
            first = {name: values[0] for name, values in domains.items()}
            unsettled = [name for name, values in domains.items() if len(values) > 1]
            for values, _ in remaining.split(unsettled) if unsettled else [((), remaining)]:
                yield first | dict(zip(unsettled, values, strict=True))

    def as_written(self) -> dict[str, str]:
        """The first reading, whatever the rules say, without the options that it leaves wholly open."""
        path, options = self.paths[0], self.scheme.family.options
        domains = {name: path.get(name, option.values) for name, option in options.items()}
        return {
            n: values[0] for n, values in domains.items() if len(values) == 1 or len(values) < len(options[n].values)
        }

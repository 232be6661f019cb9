"""A line of the Configure page, with what it leaves open settled as selection would.

Unlike selection it fits no device unasked: the warning says what is missing, and the user decides.
"""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from configurator import Catalog, Line, PriceList, Result, api
from configurator.advising.attempt import Attempt, attempts_for
from configurator.advising.best_configuration import best_configuration
from configurator.advising.selection import candidates
from configurator.advising.verdict import complete, warnings_of
from configurator.advising.worst_corner import covering_worst_corner
from configurator.model.finding import Finding
from configurator.quoting.pricing import unit_price


class Completer:
    """Settles the open options of one duty. It remembers its work, since a page tries every choice in turn."""

    def __init__(self, catalog: Catalog, line: Line) -> None:
        self._catalog, self._line = catalog, line
        self._attempts = {attempt.family.id: attempt for attempt in attempts_for(catalog, replace(line, family=None))}
        self._best: dict[tuple[str, int, object], dict[str, str]] = {}  # by family, group and rows left

    def attempt(self, family: str, choices: Mapping[str, str]) -> Attempt:
        return self._attempts[family].choosing(choices)

    def options(self, attempt: Attempt) -> dict[str, str]:
        """Return the best options of a possible attempt. The solver's groups are independent, so each is cached."""
        remaining = attempt.remaining.copy()
        remaining.take_defaults()
        remaining = (remaining & covering_worst_corner(attempt)) or remaining
        possible = remaining.possible()
        best = None
        options: dict[str, str] = {}
        for index, group in enumerate(remaining.space.groups):
            rows = remaining.rows[index]
            key = (attempt.family.id, index, rows)
            if rows.bit_count() == 1:
                self._best[key] = {name: possible[name][0] for name in group.options}
            elif key not in self._best:
                best = best or best_configuration(remaining, attempt.facts)
                self._best[key] = {name: best[name] for name in group.options}
            options |= self._best[key]
        return options

    def warnings(self, attempt: Attempt) -> list[Finding]:
        """Return the serious warnings that a possible attempt draws."""
        return [warning for warning in warnings_of(attempt, self.options(attempt)) if warning.serious]

    def price(self, attempt: Attempt, prices: PriceList) -> Decimal | None:
        bare = Result(self._line, "valid", attempt.family.id, {}, options=self.options(attempt))
        return unit_price(self._catalog, prices, bare)


def completed(catalog: Catalog, line: Line, completer: Completer | None = None) -> Result:
    """Judge the line with its open options settled. The result keeps the user's line, so `filled` names ours."""
    result = api.validate(line, catalog=catalog)
    if result.verdict != "incomplete":
        return result
    family = result.family
    if family is None:
        best = candidates(catalog, line, None, None) if line.choices or "outlet" in line.duty else []
        family = best[0].family if best else None
        if family is None:
            return result
    completer = completer or Completer(catalog, line)
    attempt = completer.attempt(family, line.choices)
    left_open = (result if result.family else complete(line, attempt)).open
    best_options = completer.options(attempt)
    return complete(line, attempt.choosing({**line.choices, **{name: best_options[name] for name in left_open}}))

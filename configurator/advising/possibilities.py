"""What a partial line leaves possible, and why the rest is not."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from configurator.advising.attempt import Attempt, attempts_for, not_offered
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.language.text import ENGLISH, Locale, Text
from configurator.model.fields import CONDITIONS, Values
from configurator.model.finding import Finding, FindingJson
from configurator.model.json_shapes import OptionsJson
from configurator.model.line import Line
from configurator.ordering.listing import refusal
from configurator.solving.cases import facts_of
from configurator.solving.conflicts import Conflict, conflicts
from configurator.solving.explanation import fault_of, steps_of
from configurator.solving.problem import DutyProblem


class Exclusion(NamedTuple):
    """Why a value is ruled out. Together the line's fields in `because` exclude it, and without any one they do not."""

    because: tuple[str, ...]
    findings: tuple[Finding, ...]


class Possibilities:
    """The values of each option that a line can still take.

    `possible` and `count` are worked out at once. The reasons against the other values are slow, and wait until asked.
    """

    def __init__(self, catalog: Catalog, line: Line) -> None:
        self.line, self.family, self._catalog = line, line.family, catalog
        self._attempts = [] if line.unreadable or line.overruled else attempts_for(catalog, line)
        self._problems: dict[tuple[str, frozenset[str]], DutyProblem] = {}  # by family and the duty fields kept
        able = [attempt for attempt in self._attempts if attempt.possible]
        self.count = sum(attempt.remaining.count() for attempt in able)
        self.possible = self._possible_values(able)

    def _possible_values(self, able: Sequence[Attempt]) -> dict[str, list[str]]:
        if self.family and able:
            return able[0].remaining.possible()
        if self.family:
            return {name: [] for attempt in self._attempts for name in attempt.family.options}
        possible = {"family": [attempt.family.id for attempt in able]}
        by_family = [attempt.remaining.possible() for attempt in able]
        for name, offered in self._offered.items():
            in_any_family = {value for values in by_family for value in values.get(name, ())}
            possible[name] = [value for value in offered if value in in_any_family]
        return possible

    @cached_property
    def _offered(self) -> dict[str, list[str]]:
        """Every value that the line's families offer, by option, in the catalog's order."""
        families = [attempt.family for attempt in self._attempts]
        offered = {}
        for name in self._catalog.spec.options:
            values = [value for family in families if name in family.options for value in family.options[name].values]
            if values:
                offered[name] = list(dict.fromkeys(values))
        return offered

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        """The findings from reading the line, after the reasons why its family can do nothing, if that is so."""
        if self.count or not self.family:
            return tuple(self.line.findings)
        faults = [fault for attempt in self._attempts for fault in attempt.faults()]
        return (*faults, *self.line.findings)

    @cached_property
    def ruled_out(self) -> dict[str, list[str]]:
        """The values that are offered but not possible. It is as quick as `possible`."""
        ruled_out = {}
        if not self.family:
            ruled_out["family"] = [attempt.family.id for attempt in self._attempts if not attempt.possible]
        for name, offered in self._offered.items():
            ruled_out[name] = [value for value in offered if value not in self.possible[name]]
        return {name: values for name, values in ruled_out.items() if values}

    def why(self, option: str, value: str) -> Exclusion:
        """Explains one of the values in `ruled_out`."""
        if option == "family":
            return self._why(next(attempt for attempt in self._attempts if attempt.family.id == value), {})
        able_first = sorted(self._attempts, key=lambda attempt: not attempt.possible)
        offering = next(attempt for attempt in able_first if _offers(attempt.family, option, value))
        return self._exclusion(offering, option, value)

    def reasons(self, asked: Mapping[str, Collection[str]]) -> dict[str, dict[str, Exclusion]]:
        return {name: {value: self.why(name, value) for value in values} for name, values in asked.items() if values}

    @cached_property
    def excluded(self) -> dict[str, dict[str, Exclusion]]:
        return self.reasons(self.ruled_out)

    def withheld(self, part_numbers: bool = False) -> list[Text]:
        """Says why `api.codes` passes over a possible family. If it passes over all, it raises, and this is empty."""
        refusals = {
            attempt.family: refusal(attempt.family, part_numbers) for attempt in self._attempts if attempt.possible
        }
        if all(refusals.values()):
            return []
        return [why for family, why in refusals.items() if why and (family.spec.part_number or not part_numbers)]

    def instead(self, option: str) -> dict[str, list[Finding]]:
        """Explains each value that the option cannot be changed to. The line must be possible and name its family."""
        [attempt] = self._attempts
        others = {name: values for name, values in attempt.domains.items() if name != option}
        possible = attempt.problem.remaining(others).values(option)
        refused = {}
        for value in attempt.family.options[option].values:
            if value not in possible:
                domains = {**others, option: (value,)}
                refused[value] = steps_of(attempt.problem, _most_direct(attempt.problem, domains, [option]), domains)
        return refused

    def _exclusion(self, attempt: Attempt, name: str, value: str) -> Exclusion:
        if name in self.line.choices and value not in attempt.domains.get(name, ()):
            label = self._catalog.value_label(name, self.line.choices[name])
            text = Text("{{ option }}: the line asks for {{ value }}.", option=self._catalog.labels[name], value=label)
            return Exclusion((name,), (Finding("own-choice", "error", (name,), text),))
        return self._why(attempt, {name: (value,)})

    def _why(self, attempt: Attempt, tried: Mapping[str, Values]) -> Exclusion:
        """Explains why the family cannot take the value that is `tried`, or with none, why it cannot do the line."""
        choices = self.line.choices
        refusals = [not_offered(attempt.family, name, choices[name]) for name in attempt.refused if name not in tried]
        if refusals and (tried or next(attempt.faults()).rule == refusals[0].rule):
            return Exclusion(refusals[0].fields, (refusals[0],))
        return self._by_fewest_fields(attempt, tried)

    def _by_fewest_fields(self, attempt: Attempt, tried: Mapping[str, Values]) -> Exclusion:
        """Leaves out the line's fields one by one while the exclusion holds, and explains it by the rest."""

        def excludes(fields: Iterable[str]) -> bool:
            problem, kept = self._reduced(attempt, set(fields), tried)
            return not problem.remaining(kept)

        domains = {**attempt.domains, **tried}
        conflict = _most_direct(attempt.problem, domains, tried) if tried else _deciding(attempt)
        full_steps = steps_of(attempt.problem, conflict, domains)
        given = [name for name in (*self.line.duty, *attempt.domains) if name not in tried]
        conditions = CONDITIONS.intersection(given)

        # The fields that the conflict names are usually enough, and starting from them saves most of the trials.
        suspects = conditions.union(conflict.choices, *(step.fields for step in full_steps))
        likely = [name for name in given if name in suspects]
        needed = likely if excludes(likely) else list(given)
        _drop_needless(needed, sorted(set(needed) - conditions), excludes)

        # The steps are worded while the fluid and its temperature are still in, so that they quote the line's own.
        problem, kept = self._reduced(attempt, set(needed), tried)
        steps = steps_of(problem, _most_direct(problem, kept, tried), domains)
        if not tried or [step.rule for step in steps] == [step.rule for step in full_steps]:
            steps = full_steps  # with fields left out, the same refusal would quote other figures than `validate`
        _drop_needless(needed, sorted(conditions, reverse=True), excludes)

        needless = set(given) - set(needed)
        return Exclusion(tuple(sorted(needed)), tuple(_without_fields(step, needless) for step in steps))

    def _reduced(
        self, attempt: Attempt, fields: set[str], tried: Mapping[str, Values]
    ) -> tuple[DutyProblem, dict[str, Values]]:
        """Returns the problem and the choices of the line as if it gave only these fields, with the value tried."""
        duty = {name: value for name, value in self.line.duty.items() if name in fields}
        key = (attempt.family.id, frozenset(duty))
        if key not in self._problems:
            self._problems[key] = DutyProblem(attempt.family, facts_of(self._catalog.spec, self.line, duty))
        domains = {name: values for name, values in attempt.domains.items() if name in fields}
        return self._problems[key], {**domains, **tried}

    def to_json(self, locale: Locale = ENGLISH, why: Mapping[str, Collection[str]] | None = None) -> OptionsJson:
        """With `why`, only those values are explained. The others that are ruled out have empty lists."""
        explained = self.excluded if why is None else self.reasons(why)
        excluded: dict[str, dict[str, list[FindingJson]]] = {name: {} for name in self.ruled_out}
        because: dict[str, dict[str, list[str]]] = {name: {} for name in self.ruled_out}
        for name, values in self.ruled_out.items():
            for value in values:
                exclusion = explained.get(name, {}).get(value, Exclusion((), ()))
                excluded[name][value] = [finding.to_json(locale) for finding in exclusion.findings]
                because[name][value] = list(exclusion.because)
        return {
            "family": self.family,
            "count": self.count,
            "possible": self.possible,
            "excluded": excluded,
            "because": because,
            "findings": [finding.to_json(locale) for finding in self.findings],
        }


def _most_direct(problem: DutyProblem, domains: Mapping[str, Values], tried: Collection[str]) -> Conflict:
    """Picks the shortest conflict, and among those that involve the tried options if there are any."""

    def indirectness(conflict: Conflict) -> tuple[bool, int, int]:
        involves_tried = set(tried) <= set(conflict.choices)
        return not involves_tried, len(conflict.steps), len(conflict.choices)

    conflict = min(conflicts(problem, domains), key=indirectness)
    # An explanation starts from `choices`, and should start from what the user chose.
    return conflict._replace(choices=tuple(name for name in conflict.choices if name not in tried))


def _without_fields(finding: Finding, names: Collection[str]) -> Finding:
    return replace(finding, fields=tuple(name for name in finding.fields if name not in names))


def _deciding(attempt: Attempt) -> Conflict:
    """Picks the conflict that `validate` and `select` report first."""
    problem, domains = attempt.problem, attempt.domains
    return min(conflicts(problem, domains), key=lambda each: attempt.precedence(fault_of(problem, each, domains)))


def _offers(family: Family, name: str, value: str) -> bool:
    return name in family.options and value in family.options[name].values


def _drop_needless(needed: list[str], names: Iterable[str], excludes: Callable[[Iterable[str]], bool]) -> None:
    """Removes each of `names` from `needed` in turn, if the exclusion holds without it."""
    for name in names:
        if excludes(other for other in needed if other != name):
            needed.remove(name)

"""What a partial line leaves possible, and why the rest is not."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from configurator.advising.attempt import Attempt, attempts_for, not_offered
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.language.text import ENGLISH, Locale, Text
from configurator.model.fields import CONDITIONS, Values
from configurator.model.finding import Finding
from configurator.model.json_shapes import OptionsJson
from configurator.model.line import Line
from configurator.ordering.listing import refusal
from configurator.solving.cases import facts_of
from configurator.solving.conflicts import Conflict, conflicts
from configurator.solving.explanation import fault_of, steps_of
from configurator.solving.problem import DutyProblem


class Exclusion(NamedTuple):
    """`because` is a set of the line's own fields that rules the value out, of which none can be spared."""

    because: tuple[str, ...]
    findings: tuple[Finding, ...]


class Possibilities:
    """`possible` and `count` are quick. The reasons are worked out when asked for."""

    def __init__(self, catalog: Catalog, line: Line) -> None:
        self.line, self.family, self._catalog = line, line.family, catalog
        self._attempts = [] if line.unreadable or line.overruled else attempts_for(catalog, line)
        self._problems: dict[tuple[str, frozenset[str]], DutyProblem] = {}
        able = [attempt for attempt in self._attempts if attempt.possible]
        self.count = sum(attempt.remaining.count() for attempt in able)
        if line.family and self._attempts:
            names = self._attempts[0].family.options
            self.possible = able[0].remaining.possible() if able else {name: [] for name in names}
            return
        self.possible = {} if line.family else {"family": [attempt.family.id for attempt in able]}
        each = [attempt.remaining.possible() for attempt in able]
        for name, values in self._offered.items():
            self.possible[name] = [value for value in values if any(value in one.get(name, ()) for one in each)]

    @cached_property
    def _offered(self) -> dict[str, list[str]]:
        families = [attempt.family for attempt in self._attempts]
        offered = {
            name: list(dict.fromkeys(v for f in families if name in f.options for v in f.options[name].values))
            for name in self._catalog.spec.options
        }
        return {name: values for name, values in offered.items() if values}

    @cached_property
    def findings(self) -> tuple[Finding, ...]:
        """What reading said, and why nothing is possible if that is so."""
        faults = () if self.count or not self.family else (f for a in self._attempts for f in a.faults())
        return (*faults, *self.line.findings)

    @cached_property
    def ruled_out(self) -> dict[str, list[str]]:
        """The values that are offered but not possible. It is as quick as `possible`."""
        found = {} if self.family else {"family": [each.family.id for each in self._attempts if not each.possible]}
        found |= {name: [v for v in values if v not in self.possible[name]] for name, values in self._offered.items()}
        return {name: values for name, values in found.items() if values}

    def why(self, option: str, value: str) -> Exclusion:
        """For one of `ruled_out`."""
        if option == "family":
            return self._why(next(each for each in self._attempts if each.family.id == value), {})
        able_first = sorted(self._attempts, key=lambda attempt: not attempt.possible)
        return self._exclusion(next(each for each in able_first if _offers(each.family, option, value)), option, value)

    def reasons(self, asked: Mapping[str, Collection[str]]) -> dict[str, dict[str, Exclusion]]:
        return {name: {value: self.why(name, value) for value in values} for name, values in asked.items() if values}

    @cached_property
    def excluded(self) -> dict[str, dict[str, Exclusion]]:
        return self.reasons(self.ruled_out)

    def withheld(self, part_numbers: bool = False) -> list[Text]:
        """Why `codes` passes over a possible family. It is empty if all are passed over, since `codes` then raises."""
        refusals = {a.family: refusal(a.family, part_numbers) for a in self._attempts if a.possible}
        if all(refusals.values()):
            return []
        return [why for family, why in refusals.items() if why and (family.spec.part_number or not part_numbers)]

    def instead(self, option: str) -> dict[str, list[Finding]]:
        """Why a possible line of one family could not take a value, even if it gave up its own choice there."""
        [attempt] = self._attempts
        others = {name: values for name, values in attempt.domains.items() if name != option}
        possible, refused = attempt.problem.remaining(others).values(option), {}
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
        """Deletion over the line's fields, starting from those of the most direct conflict."""
        family, domains = attempt.family, {**attempt.domains, **tried}
        refused = [not_offered(family, name, self.line.choices[name]) for name in attempt.refused if name not in tried]
        if refused and (tried or next(attempt.faults()).rule == refused[0].rule):
            return Exclusion(refused[0].fields, (refused[0],))
        first = _most_direct(attempt.problem, domains, tried) if tried else _deciding(attempt)
        in_full = steps_of(attempt.problem, first, domains)
        named = {name for step in in_full for name in step.fields}
        own = [name for name in (*self.line.duty, *attempt.domains) if name not in tried]
        conditions = [name for name in own if name in CONDITIONS]

        def excludes(fields: Iterable[str]) -> bool:
            problem, kept = self._reduced(attempt, set(fields), tried)
            return not problem.remaining(kept)

        likely = [name for name in own if name in named or name in first.choices or name in conditions]
        needed = likely if excludes(likely) else own
        _drop_needless(needed, sorted(set(needed) - CONDITIONS), excludes)
        # Told with the line's own fluid and temperature, even where the exclusion would hold without them.
        problem, kept = self._reduced(attempt, set(needed), tried)
        steps = steps_of(problem, _most_direct(problem, kept, tried), domains)
        if not tried or [step.rule for step in steps] == [step.rule for step in in_full]:
            steps = in_full  # with fields left out, the same refusal would quote other figures than `validate`
        _drop_needless(needed, sorted(conditions, reverse=True), excludes)
        relevant = {*needed, *tried}
        trimmed = (replace(s, fields=tuple(n for n in s.fields if n in relevant or n not in own)) for s in steps)
        return Exclusion(tuple(sorted(needed)), tuple(trimmed))

    def _reduced(
        self, attempt: Attempt, fields: set[str], tried: Mapping[str, Values]
    ) -> tuple[DutyProblem, dict[str, Values]]:
        duty = {name: value for name, value in self.line.duty.items() if name in fields}
        key = (attempt.family.id, frozenset(duty))
        if key not in self._problems:
            self._problems[key] = DutyProblem(attempt.family, facts_of(self._catalog.spec, self.line, duty))
        return self._problems[key], {**{n: v for n, v in attempt.domains.items() if n in fields}, **tried}

    def to_json(self, locale: Locale = ENGLISH, why: Mapping[str, Collection[str]] | None = None) -> OptionsJson:
        """With `why`, only those values are explained. The others that are ruled out have empty lists."""
        explained = self.excluded if why is None else self.reasons(why)
        excluded = {
            name: {value: explained.get(name, {}).get(value, Exclusion((), ())) for value in values}
            for name, values in self.ruled_out.items()
        }
        return {
            "family": self.family,
            "count": self.count,
            "possible": self.possible,
            "excluded": {
                name: {value: [f.to_json(locale) for f in each.findings] for value, each in values.items()}
                for name, values in excluded.items()
            },
            "because": {
                name: {value: list(each.because) for value, each in values.items()} for name, values in excluded.items()
            },
            "findings": [finding.to_json(locale) for finding in self.findings],
        }


def _most_direct(problem: DutyProblem, domains: Mapping[str, Values], tried: Collection[str]) -> Conflict:
    """Its `choices` leave out those that are only tried, so that a chain starts from the user's own."""
    found = conflicts(problem, domains)
    conflict = min(found, key=lambda c: (not set(tried) <= set(c.choices), len(c.steps), len(c.choices)))
    return conflict._replace(choices=tuple(name for name in conflict.choices if name not in tried))


def _deciding(attempt: Attempt) -> Conflict:
    """The one that `validate` and `select` give first."""
    problem, domains = attempt.problem, attempt.domains
    return min(conflicts(problem, domains), key=lambda each: attempt.precedence(fault_of(problem, each, domains)))


def _offers(family: Family, name: str, value: str) -> bool:
    return name in family.options and value in family.options[name].values


def _drop_needless(needed: list[str], names: Iterable[str], excludes: Callable[[Iterable[str]], bool]) -> None:
    """Takes each of `names` out in turn, if the exclusion holds without it."""
    for name in names:
        if excludes(other for other in needed if other != name):
            needed.remove(name)

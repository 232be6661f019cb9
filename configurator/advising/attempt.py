"""A line tried on one family."""

from collections.abc import Iterator, Mapping
from functools import cached_property

from configurator.advising.family_check import prove
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.options import value_label
from configurator.language.text import Text, listed
from configurator.model.fields import YES
from configurator.model.finding import Finding, Source
from configurator.model.line import Line
from configurator.solving.cases import facts_of
from configurator.solving.conflicts import conflicts
from configurator.solving.explanation import fault_of
from configurator.solving.problem import DutyProblem, Remaining, domains_of, refuses_outright


class Attempt:
    """One family, with a line's choices and duty.

    `domains` holds the values that each choice allows. `refused` names the choices that the family does not offer.
    """

    def __init__(self, family: Family, choices: Mapping[str, str], facts: Facts) -> None:
        if family.needs_proof:
            prove([family])
        self.family, self.choices, self.facts = family, choices, facts
        self.domains, self.refused = domains_of(family, choices)

    @cached_property
    def problem(self) -> DutyProblem:
        return DutyProblem(self.family, self.facts)

    @cached_property
    def remaining(self) -> Remaining:
        """The configurations that satisfy every rule. The set is shared, so copy it before narrowing it."""
        return self.problem.remaining(self.domains)

    @property
    def possible(self) -> bool:
        return not self.refused and bool(self.remaining)

    @property
    def may_be_possible(self) -> bool:
        """A quick test that needs no search. False is certain, while True still has to be confirmed by `possible`."""
        return not self.refused and not refuses_outright(self.family, self.facts)

    def choosing(self, choices: Mapping[str, str]) -> "Attempt":
        """Returns an attempt with other choices, which shares this one's compiled duty."""
        other = Attempt(self.family, choices, self.facts)
        other.problem = self.problem
        return other

    def faults(self) -> Iterator[Finding]:
        """Yields the reasons why the attempt is impossible, in the order of `precedence`."""
        faults = [not_offered(self.family, name, self.choices[name]) for name in self.refused]
        faults += [fault_of(self.problem, conflict, self.domains) for conflict in conflicts(self.problem, self.domains)]
        yield from sorted(faults, key=self.precedence)

    def precedence(self, fault: Finding) -> tuple[bool, bool]:
        """A sort key: a wrong medium comes first, then what no hardware could mend, then the rest."""
        is_wrong_medium = fault.fields == ("medium",)
        names_an_option = not self.family.catalog.options.keys().isdisjoint(fault.fields)
        return not is_wrong_medium, names_an_option


def families_for(catalog: Catalog, line: Line) -> list[Family]:
    return [catalog.families[line.family]] if line.family else list(catalog.families.values())


def attempts_for(catalog: Catalog, line: Line) -> list[Attempt]:
    facts = facts_of(catalog.spec, line)
    return [Attempt(family, line.choices, facts) for family in families_for(catalog, line)]


def not_offered(family: Family, name: str, value: str) -> Finding:
    spec = family.catalog.options[name]
    option = family.options.get(name)
    if option is None:
        text = Text("The {{ family }} has no such option: {{ option }}.", family=family.name, option=Text(spec.label))
        source = Source("brochure", Text("{{ document }}", document=family.names.document))
    else:
        text = Text(
            "{{ option }}: the {{ family }} is not offered with {{ value }}. It has {{ values }}.",
            option=option.label,
            family=family.name,
            value=value if value == YES else value_label(spec, value),
            values=listed(option.labels_against(value)),
        )
        source = family.names.source(option.offer.source, {})
    return Finding("not-offered", "error", (name,), text, (source,))

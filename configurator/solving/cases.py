"""The facts of a line that has operating cases. Each case is put to the rules by itself."""

import re
from collections.abc import Iterable, Mapping, Sequence
from operator import itemgetter

from configurator.knowledge.facts import Facts
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.knowledge.rules import Check
from configurator.knowledge.schemas.catalog import CatalogSpec
from configurator.language.text import ENGLISH, Text
from configurator.model.address import Address
from configurator.model.cases import case_duty
from configurator.model.fields import Configuration, Duty
from configurator.model.line import CASE_FIELDS, Case, Line

# A name that starts with the word itself, as "Case 2", "Caso A" and "Cas 1" do.
_SAYS_CASE = re.compile(r"cas[eo]?(?![a-z])", re.IGNORECASE)


class CaseFacts(Facts):
    """The facts of one operating case: its own figures, over those that the line gives for all."""

    def __init__(self, spec: CatalogSpec, duty: Duty, case: Case, number: int) -> None:
        # A case that runs at one flow has that as its least, so turndown sees it at its own pressures.
        least = {"flow_min": case.duty["flow_max"]} if "flow_max" in case.duty else {}
        whole = least | case_duty(duty, case)
        super().__init__({name: value for name, value in whole.items() if name in duty}, spec.media, spec.assumed)
        self.case, self.name = case, case.name or str(number)

    def named(self, text: Text | str) -> Text:
        if _SAYS_CASE.match(self.name):
            return Text("{{ name }}: {{ text }}", name=self.name, text=text)
        return Text("Case {{ name }}: {{ text }}", name=self.name, text=text)


class Envelope(Facts):
    """The facts of the line as a whole. A field that `duty` leaves out is left out of every case too."""

    def __init__(self, spec: CatalogSpec, line: Line, duty: Duty) -> None:
        super().__init__(duty, spec.media, spec.assumed)
        self.line = line
        self.cases = [CaseFacts(spec, duty, case, number) for number, case in enumerate(line.cases, 1)]

    def cells(self, fields: Iterable[str], facts: CaseFacts | None = None) -> tuple[Address, ...]:
        """Where these fields were read, for one case or for the line."""
        addresses = (self._address(name, facts) for name in fields)
        return tuple(dict.fromkeys(filter(None, addresses)))

    def _address(self, name: str, facts: CaseFacts | None) -> Address | None:
        shared = self.line.address(name)
        if facts is None or name not in CASE_FIELDS:
            return shared
        runs_at_one_flow = name == "flow_min" and name not in facts.case.duty
        if in_case := facts.case.address("flow_max" if runs_at_one_flow else name):
            return in_case
        return shared if facts.duty.get(name) == self.duty.get(name) else None

    def all_say_the_same(self, texts: Sequence[Text]) -> bool:
        """Whether every case has this very message. It is then about the line, and need name no case."""
        return len(texts) == len(self.cases) and len(set(map(ENGLISH.say, texts))) == 1


def facts_of(spec: CatalogSpec, line: Line, duty: Duty | None = None) -> Facts:
    """Gives a line's facts. `duty` replaces the line's own: it may omit fields, and change those that no case gives."""
    duty = line.duty if duty is None else duty
    return Envelope(spec, line, duty) if line.cases else Facts(duty, spec.media, spec.assumed)


def amended(spec: CatalogSpec, facts: Facts, set_points: Mapping[str, float | None]) -> Facts:
    """The same cases with other protective set points. None leaves one out."""
    duty = {name: value for name, value in {**facts.duty, **set_points}.items() if value is not None}
    return Envelope(spec, facts.line, duty) if isinstance(facts, Envelope) else Facts(duty, spec.media, spec.assumed)


def each_case(facts: Facts) -> Sequence[Facts]:
    """A plain line is its own one case."""
    return facts.cases if isinstance(facts, Envelope) else (facts,)


def judged_in(check: Check, options: Configuration, facts: Facts) -> Sequence[Facts]:
    """The duties that a warning or a note is put to. It speaks if any of them breaks it."""
    if not isinstance(facts, Envelope) or check.spec.over == "envelope":
        return (facts,)
    if check.worst_case is None:
        return facts.cases
    known, unknown = [], []
    for case in facts.cases:
        try:
            known.append((check.worst_case(options, case), case))
        except UNKNOWN:
            unknown.append(case)
    if not known:
        return unknown
    _, worst = max(known, key=itemgetter(0))
    return [worst, *unknown]

"""What people read at once, and what waits until they ask. The terminal, the reports and the pages share it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.text import ENGLISH, Quantity, Text, each_sentence, listed, sentences
from configurator.model.finding import FITTED, Finding
from configurator.model.result import Result
from configurator.model.unchecked import unchecked_line
from configurator.solving.explanation import joined
from configurator.units import FLOW_KIND

HOW_TO_COMPLETE = Text("Selection can make the open choices for you.")
_NOTES_THAT_ANSWER = (FITTED, "like-")


class SmallPrint(NamedTuple):
    label: Text
    text: Text


class RefusedValues(NamedTuple):
    """Values of one option that fail for the same reason."""

    values: list[str]
    finding: Finding


def is_shown(finding: Finding, result: Result) -> bool:
    """A note waits, unless it is part of the answer, or says how the line was read."""
    return (
        finding.severity != "note"
        or result.verdict in ("invalid", "unreadable")
        or finding.rule.startswith(_NOTES_THAT_ANSWER)
        or finding.sources[0].origin == "input"
        or finding in result.line.findings
    )


def shown(findings: Iterable[Finding], result: Result) -> list[Finding]:
    return [finding for finding in findings if is_shown(finding, result)]


def has_source(finding: Finding) -> bool:
    return finding.sources[0].origin != "input"


def shows_source(finding: Finding, is_asked_for: bool = False) -> bool:
    """A refusal is explained from its source. Other sources wait."""
    return (is_asked_for or finding.severity == "error") and has_source(finding)


def held_back(result: Result) -> list[Finding]:
    """The notes that wait, and the findings whose source does."""
    return [f for f in result.findings if not is_shown(f, result) or (has_source(f) and not shows_source(f))]


def to_choose(catalog: Catalog, result: Result) -> Iterator[SmallPrint]:
    for name, values in result.open.items():
        labels: Iterable[object]
        if name == "family":
            labels = (catalog.families[value].name for value in values)
        else:
            labels = (catalog.families[result.family or ""].options[name].labels[value] for value in values)
        yield SmallPrint(
            Text("To choose"), Text("{{ name }}: {{ text }}", name=catalog.labels[name], text=listed(labels))
        )


def small_print(catalog: Catalog, result: Result) -> Iterator[SmallPrint]:
    """What was assumed, and what was not checked. Each takes one line."""
    if parts := list(_assumptions(catalog, result)):
        yield SmallPrint(Text("Assumed"), Text("{{ text }}", text=listed(parts)))
    if unchecked := unchecked_line(result):
        yield SmallPrint(Text("Not checked"), unchecked)


def _assumptions(catalog: Catalog, result: Result) -> Iterator[Text]:
    assumed, duty = result.assumed, result.duty
    if result.verdict == "unreadable" or duty.keys().isdisjoint(("inlet_min", "inlet_max", "outlet", "flow_max")):
        return
    if "medium" in assumed:
        yield Text(catalog.spec.media[str(assumed["medium"])].label)
        if "relative_density" in assumed:
            yield Text("relative density {{ value }}", value=assumed["relative_density"])
    if "temperature_max" in assumed:
        yield Text("fluid at {{ value }}", value=Quantity(float(assumed["temperature_max"]), "temperature"))
    elif result.flow_kind == FLOW_KIND["steam"] and "temperature_max" not in duty:
        yield Text("saturated steam")


def refusals(option: str, reasons: Mapping[str, Sequence[Finding]]) -> list[RefusedValues]:
    """By value, the steps that rule it out. Values that break the same rules are told together."""
    alike: dict[tuple[str, ...], list[str]] = {}
    for value, steps in reasons.items():
        # Each family has its own source, and not every message names its family.
        alike.setdefault((value,) if option == "family" else tuple(step.rule for step in steps), []).append(value)
    return [RefusedValues(values, _told_once([reasons[value] for value in values])) for values in alike.values()]


def _told_once(chains: Sequence[Sequence[Finding]]) -> Finding:
    """What each chain says by itself, then the sentences that they all share."""
    each = [{ENGLISH.say(part): part for step in chain for part in each_sentence(step.text)} for chain in chains]
    common = set(each[0]).intersection(*each)
    distinct = {tuple(parts): parts for parts in each}.values()
    own = [part for parts in distinct for words, part in parts.items() if words not in common]
    if len(own) == len(distinct) and (merged := _as_one(own)):
        own = [merged]
    steps = [step for chain in chains for step in chain]
    return joined(steps, steps[-1].rule, sentences(*own, *(part for words, part in each[0].items() if words in common)))


def _as_one(parts: Sequence[object]) -> Text | None:
    """Sentences that differ in one slot only, as one with a list there."""
    texts = [part for part in parts if isinstance(part, Text)]
    if len(texts) < len(parts) or len({text.wording for text in texts}) != 1:
        return None
    slots = [slot for slot in texts[0].values if len({ENGLISH.say(text.values[slot]) for text in texts}) > 1]
    if len(slots) != 1:
        return None
    return Text(texts[0].wording, **{**texts[0].values, slots[0]: listed(text.values[slots[0]] for text in texts)})

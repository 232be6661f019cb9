"""Decides which findings are shown at once and which only on request, and words a line's small print.

The terminal, the reports and the web pages share it.
"""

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
_NOTES_THAT_ANSWER = (FITTED, "like-")  # the start of their rules' ids


class SmallPrint(NamedTuple):
    label: Text
    text: Text


class RefusedValues(NamedTuple):
    """Values of one option that fail for the same reason."""

    values: list[str]
    finding: Finding


def is_shown(finding: Finding, result: Result) -> bool:
    """Errors and warnings are always shown. A note is, if it is part of the answer or says how the line was read."""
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
    """An error is shown with its source. Any other finding's source is shown only on request."""
    return (is_asked_for or finding.severity == "error") and has_source(finding)


def held_back(result: Result) -> list[Finding]:
    """Returns the findings that are shown only on request, or whose source is."""
    return [
        finding
        for finding in result.findings
        if not is_shown(finding, result) or (has_source(finding) and not shows_source(finding))
    ]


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
    """Yields one entry for all that was assumed, and one for all that was not checked."""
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
    """Groups the refused values of an option by the rules that they break, with one message for each group.

    `reasons` has, for each value, the chain of findings that rules it out.
    """
    groups: dict[tuple[str, ...], list[str]] = {}
    for value, steps in reasons.items():
        # Families are never grouped: each has its own source, and not every message names its family.
        key = (value,) if option == "family" else tuple(step.rule for step in steps)
        groups.setdefault(key, []).append(value)
    return [RefusedValues(values, _merged_finding([reasons[value] for value in values])) for values in groups.values()]


def _merged_finding(chains: Sequence[Sequence[Finding]]) -> Finding:
    """Merges chains of findings into one: first the sentences in which they differ, then those that they all share."""
    by_chain = [_sentences_of(chain) for chain in chains]
    common = set(by_chain[0]).intersection(*by_chain)
    distinct_chains = {tuple(chain): chain for chain in by_chain}.values()
    differing = [part for chain in distinct_chains for english, part in chain.items() if english not in common]
    if len(differing) == len(distinct_chains):
        differing = _merged_sentences(differing)
    shared = [part for english, part in by_chain[0].items() if english in common]
    steps = [step for chain in chains for step in chain]
    return joined(steps, steps[-1].rule, sentences(*differing, *shared))


def _sentences_of(chain: Sequence[Finding]) -> dict[str, object]:
    """Returns the sentences of these findings, keyed by their English so that they can be compared."""
    return {ENGLISH.say(sentence): sentence for step in chain for sentence in each_sentence(step.text)}


def _merged_sentences(parts: list[object]) -> list[object]:
    """Merges sentences that differ in one slot only, and returns any others as they are.

    "Too small: DN 25." and "Too small: DN 40." would become "Too small: DN 25, DN 40."
    """
    texts = [part for part in parts if isinstance(part, Text)]
    if len(texts) < len(parts) or len({text.wording for text in texts}) != 1:
        return parts
    first = texts[0]
    slots = [slot for slot in first.values if len({ENGLISH.say(text.values[slot]) for text in texts}) > 1]
    if len(slots) != 1:
        return parts
    [slot] = slots
    return [Text(first.wording, **{**first.values, slot: listed(text.values[slot] for text in texts)})]

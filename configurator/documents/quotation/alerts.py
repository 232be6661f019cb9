"""The box at the top of a spec sheet: what to read before ordering, most pressing first."""

from collections.abc import Callable, Iterator

from configurator.advising.unchecked import unchecked_summary
from configurator.documents import status
from configurator.documents.quotation.view import Remark
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text, listed
from configurator.model.finding import SEVERITY_LABELS, Finding
from configurator.model.result import VERDICT_LABELS
from configurator.quoting.quotation import Item


def alerts(
    catalog: Catalog, item: Item, locale: Locale, cite: Callable[..., str], shared_on_cover: bool
) -> Iterator[Remark]:
    """`cite` gives the numbers of some sources in the sheet's list."""
    result, say = item.result, locale.say

    def remark(label: Text, text: Text | str, is_pressing: bool = False) -> Remark:
        return Remark(say(text), "", say(label), is_pressing)

    def of(finding: Finding, is_pressing: bool) -> Remark:
        return Remark(say(finding.text), cite(*finding.sources), say(status.finding_label(finding)), is_pressing)

    if result.verdict != "valid":
        told = Text(
            "This line is {{ verdict }}, and cannot be ordered as it stands.", verdict=VERDICT_LABELS[result.verdict]
        )
        yield remark(Text("Draft"), told, True)
    on_cover = [finding for finding in result.findings if shared_on_cover and finding.shared and finding.query]
    yield from (of(error, True) for error in result.errors)
    if on_cover:
        told = Text("Queries on the cover that concern this item: {{ count }}.", count=len(on_cover))
        yield remark(status.finding_label(on_cover[0]), told, True)
    serious = (warning for warning in result.warnings if warning.serious and warning not in on_cover)
    yield from (of(warning, True) for warning in status.most_pressing_first(serious))
    if lacking := status.what_to_give(result):
        yield remark(Text("Missing"), lacking, True)
    for name, values in result.open.items():
        labels = listed(catalog.value_label(name, value) for value in values)
        yield remark(Text("To choose"), Text("{{ name }}: {{ text }}", name=catalog.labels[name], text=labels))
    yield from (of(warning, False) for warning in result.warnings if not warning.serious)
    yield from (remark(SEVERITY_LABELS["warning"], text) for text in item.reading)
    yield from (remark(Text("Suggested fix"), repair.text) for repair in result.repairs[:2])
    if unchecked := unchecked_summary(result, locale):
        yield remark(Text("Not checked"), "; ".join(unchecked) + ".")

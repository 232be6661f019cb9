"""What the customer must know or answer, beside the prices."""

from configurator.advising.shared_findings import shared_findings
from configurator.documents.quotation import stations
from configurator.documents.quotation.view import Remark, Section
from configurator.language.text import Text
from configurator.quoting.quotation import Quotation


def sections(quotation: Quotation) -> list[Section]:
    say, groups = quotation.locale().say, stations.groups_of([item.result for item in quotation.items])
    notes = {
        Text("Deviations"): list(stations.deviations(groups)),
        Text("Queries on several items"): shared_queries(quotation),
    }
    return [Section(say(title), notes=[Remark(say(t)) for t in texts]) for title, texts in notes.items() if texts]


def shared_queries(quotation: Quotation) -> list[Text]:
    """The only sheet of a quotation keeps its own."""
    items = quotation.items
    names = [item.result.tag or str(number) for number, item in enumerate(items, 1)]
    found = shared_findings((f for f in item.result.findings if f.query) for item in items)
    return [each.text(names) for each in found] if len(items) > 1 else []

"""How a source is cited."""

from configurator.knowledge.schemas.common import SourceSpec
from configurator.language.text import Text
from configurator.model.finding import Source


def cite(spec: SourceSpec, own_document: str) -> Source:
    if spec.house:
        return Source("house", Text("House rule: {{ reason }}", reason=Text(spec.house)))
    document = spec.standard or spec.document or own_document
    if spec.table:
        citation = Text("{{ document }}, table {{ table }}", document=document, table=spec.table)
    elif spec.section:
        citation = Text("{{ document }}, {{ section }}", document=document, section=Text(spec.section))
    else:
        citation = Text("{{ document }}", document=document)
    return Source("standard" if spec.standard else "brochure", citation)

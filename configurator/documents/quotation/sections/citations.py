"""The numbered sources at the foot of a spec sheet."""

import re
from collections.abc import Iterator

from configurator.documents.quotation.view import Remark
from configurator.language.text import Locale, Text, listed
from configurator.model.finding import Source

OUR_PRACTICE = Text("Our engineering practice")


def document_of(source: Source) -> object:
    return OUR_PRACTICE if source.origin == "house" else source.citation.values.get("document", source.citation)


class Citations:
    """Numbers each source as it is first cited. `by_document` gives one number to all the places in a document."""

    def __init__(self, locale: Locale, by_document: bool) -> None:
        self._say, self._by_document = locale.say, by_document
        self._entries: dict[str, list[Source]] = {}

    def cite(self, *sources: Source) -> str:
        numbers = {self._number(source) for source in sources if source.origin != "input"}
        return ",".join(map(str, sorted(numbers)))

    def _number(self, source: Source) -> int:
        entry = self._say(document_of(source) if self._by_document else source.citation)
        self._entries.setdefault(entry, []).append(source)
        return list(self._entries).index(entry) + 1

    def entries(self) -> Iterator[Remark]:
        for number, (entry, sources) in enumerate(self._entries.items(), 1):
            places = self._places(sources) if self._by_document else []
            text = Text("{{ name }}: {{ text }}", name=entry, text=listed(places)) if places else entry
            yield Remark(self._say(text), str(number))

    def _places(self, sources: list[Source]) -> list[object]:
        # A standard's place may carry a remark for the seller.
        cited = [source.citation.values for source in sources if source.origin == "brochure"]
        named = {table.strip() for place in cited if "table" in place for table in str(place["table"]).split(",")}
        tables = sorted(named, key=lambda table: re.sub(r"\d+", lambda digits: digits[0].zfill(9), table))
        places: list[object] = list(dict.fromkeys(self._say(place["section"]) for place in cited if "section" in place))
        if len(tables) > 1:
            places.insert(0, Text("tables {{ numbers }}", numbers=listed(tables)))
        elif tables:
            places.insert(0, Text("table {{ number }}", number=tables[0]))
        return places

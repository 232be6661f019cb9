"""A workbook's list of sheets, and all that counts on their order."""

import re
from collections.abc import Collection
from html import unescape

from configurator.documents.check_report.workbooks.changes import CannotKeepError
from configurator.documents.check_report.workbooks.filters import extended
from configurator.documents.check_report.workbooks.markup import (
    Element,
    decoded,
    element_of,
    encoded,
    find,
    find_all,
    pattern,
    replaced,
    root_of,
)
from configurator.language.text import Text
from configurator.reading.formats.sheet import Merge


def _name(tab: Element) -> str:
    return decoded(tab.get("name"))


def _link(tab: Element) -> str:
    return next(value for name, value in tab.attributes.items() if name.endswith(":id"))


class Tabs:
    def __init__(self, xml: str) -> None:
        self._xml, self._root = xml, root_of(xml)
        self._sheets = next(find_all(xml, "sheets"))
        self._before = list(find_all(self._sheets.content, "sheet"))
        self._tabs = list(self._before)

    def links(self) -> dict[str, str]:
        """The id of the link to each sheet, by its name."""
        return {_name(tab): _link(tab) for tab in self._tabs}

    def drop(self, names: Collection[str]) -> None:
        self._tabs = [tab for tab in self._tabs if _name(tab) not in names]

    def add(self, name: str, link: str, link_namespace: str) -> None:
        number = max((int(tab.get("sheetId")) for tab in self._tabs), default=0) + 1
        attributes = {"name": encoded(name), "sheetId": str(number), "r:id": link}
        if self._root.get("xmlns:r") != link_namespace:
            attributes["xmlns:r"] = link_namespace
        self._tabs.append(Element(f"{self._root.prefix}sheet", attributes))

    def extend_filter(self, sheet: str, area: Merge, right: int) -> None:
        """Excel repeats the range of a sheet's AutoFilter in a hidden name."""
        number = str([_name(tab) for tab in self._before].index(sheet))

        def renewed(match: re.Match[str]) -> str:
            name = element_of(match)
            if (name.get("name"), name.get("localSheetId")) != ("_xlnm._FilterDatabase", number):
                return match[0]
            start, mark, reference = name.content.rpartition("!")
            return str(name.holding(start + mark + extended(reference, area, right)))

        self._xml = pattern("definedName").sub(renewed, self._xml)

    def xml(self) -> str:
        if self._tabs == self._before:
            return self._xml
        visible = [at for at, tab in enumerate(self._tabs) if tab.get("state", "visible") == "visible"]
        if not visible:
            raise CannotKeepError(Text("No visible sheet would be left."))
        xml = replaced(self._xml, "sheets", self._sheets.holding("".join(map(str, self._tabs))))
        now = {id(tab): at for at, tab in enumerate(self._tabs)}
        moved = {str(at): now[id(tab)] for at, tab in enumerate(self._before) if id(tab) in now}
        if len(moved) == len(self._before):
            return xml
        numbers = [tab.get("sheetId") for tab in self._tabs]

        def renumbered(match: re.Match[str]) -> str:
            old = element_of(match)
            if old.name == "workbookView":
                active, first = moved.get(old.get("activeTab", "0"), visible[0]), moved.get(old.get("firstSheet"))
                return str(old.but(activeTab=active or None, firstSheet=first))
            if old.name == "customWorkbookView" and old.get("activeSheetId") not in numbers:
                return str(old.but(activeSheetId=numbers[visible[0]]))
            if sheet := old.get("localSheetId"):
                return str(old.but(localSheetId=moved[sheet])) if sheet in moved else ""
            return match[0]

        xml = pattern("workbookView|customWorkbookView|definedName").sub(renumbered, xml)
        return xml if find(xml, "definedName") else replaced(xml, "definedNames", "")


def refers_to(xml: str, sheet: str) -> bool:
    """Whether a formula, a name or a chart's series points into a sheet."""
    quoted = re.escape(sheet.replace("'", "''"))
    formulas = (found.content for found in find_all(xml, "f|formula[12]?|definedName")) if "!" in xml else ()
    return any(re.search(rf"'{quoted}'!|(?<![\w.]){quoted}!", unescape(formula)) for formula in formulas)

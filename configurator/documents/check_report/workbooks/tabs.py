"""Edits a workbook's list of sheets, and mends the views and names that point to a sheet by its position."""

from collections.abc import Collection

from lxml import etree

from configurator.documents.check_report.workbooks.changes import CannotKeepError
from configurator.documents.check_report.workbooks.markup import Element, escaped, remove, required, update
from configurator.language.text import Text
from configurator.reading.formats.workbooks.xlsx_parts import unescaped


def _name(tab: Element) -> str:
    return unescaped(tab.get("name", ""))


def _link(tab: Element) -> str:
    return next(str(value) for name, value in tab.items() if str(name).endswith("}id"))


class Tabs:
    """The sheet tabs of a workbook. Call `renumber` after the last `drop` or `add`."""

    def __init__(self, workbook: Element) -> None:
        self._workbook, self._tabs = workbook, required(workbook, "sheets")
        self._before = list(self._tabs)

    def links(self) -> dict[str, str]:
        """Maps the name of each sheet to the id of the workbook's link to it."""
        return {_name(tab): _link(tab) for tab in self._tabs}

    def filter_name(self, sheet: str) -> Element | None:
        """Returns the hidden name that holds the range of a sheet's AutoFilter."""
        position = [_name(tab) for tab in self._before].index(sheet)
        return self._workbook.find(f"*/{{*}}definedName[@name='_xlnm._FilterDatabase'][@localSheetId='{position}']")

    def drop(self, names: Collection[str]) -> None:
        for tab in list(self._tabs):
            if _name(tab) in names:
                remove(tab)

    def add(self, name: str, link: str, link_namespace: str) -> None:
        number = max((int(tab.get("sheetId", "0")) for tab in self._tabs), default=0) + 1
        attributes = {"name": escaped(name), "sheetId": str(number), f"{{{link_namespace}}}id": link}
        etree.SubElement(self._tabs, self._before[0].tag, attributes, nsmap={"r": link_namespace})

    def renumber(self) -> None:
        tabs = list(self._tabs)
        new_positions = {str(old): tabs.index(tab) for old, tab in enumerate(self._before) if tab in tabs}
        if len(new_positions) < len(self._before):
            self._renumber_views(new_positions)
            self._renumber_names(new_positions)

    def _renumber_views(self, new_positions: dict[str, int]) -> None:
        """A view whose active sheet was dropped opens on the first visible one."""
        visible = [position for position, tab in enumerate(self._tabs) if tab.get("state", "visible") == "visible"]
        if not visible:
            raise CannotKeepError(Text("No visible sheet would be left."))
        for view in self._workbook.iterfind("*/{*}workbookView"):
            active = new_positions.get(view.get("activeTab", "0"), visible[0])
            update(view, activeTab=active or None, firstSheet=new_positions.get(view.get("firstSheet", "")))
        ids = [tab.get("sheetId") for tab in self._tabs]
        for view in self._workbook.iterfind("*/{*}customWorkbookView"):
            if view.get("activeSheetId") not in ids:
                update(view, activeSheetId=ids[visible[0]])

    def _renumber_names(self, new_positions: dict[str, int]) -> None:
        """A name that belongs to a dropped sheet is dropped too."""
        for name in self._workbook.findall("*/{*}definedName[@localSheetId]"):
            old = name.get("localSheetId", "")
            if old in new_positions:
                update(name, localSheetId=new_positions[old])
            else:
                remove(name)
        for names in self._workbook.findall("{*}definedNames"):
            if len(names) == 0:
                remove(names)  # Excel calls an empty list damaged

"""One person's edit, laid over what others have stored since that person last looked.

An edit is the parts of an enquiry that it changed, as they were (`base`) and as they became (`mine`). Where two people
changed one value, the later stands and the earlier is kept as a clash.
"""

from fnmatch import fnmatchcase
from typing import Any, NamedTuple

Path = tuple[str, ...]
ABSENT = object()  # not None, which among a line's changes takes a value away
# The tables whose entries are merged one by one. Anything else is one value, such as a figure with its unit.
_TABLES = (
    *("header", "header/requirements", "header/requirements/*", "extras", "extras/*", "clashes", "drafts"),
    *("lines", "lines/*", "lines/*/changes", "lines/*/answers", "files", "files/*", "files/*/removed"),
)
_WHOLE_THINGS = ("lines", "extras")  # half of one of these is of no use
_BOOKKEEPING = ("touched", "clashes", "drafts", "files")  # nobody could settle a clash in these


class EditClash(NamedTuple):
    """`other` is the value that does not stand, which may be a removal."""

    path: Path
    other: Any


def merged(
    stored: dict[str, Any], base: dict[str, Any], mine: dict[str, Any]
) -> tuple[dict[str, Any], list[EditClash]]:
    clashes: list[EditClash] = []
    document = _merged_table((), [stored, base, mine], clashes)
    # A line that an edit brought back needs its place again, and one that was removed has none.
    lines, orders = document.get("lines") or {}, (document.get("order"), stored.get("order"))
    order = dict.fromkeys([*(each for order in orders if isinstance(order, list) for each in order), *lines])
    document["order"] = [each for each in order if each in lines]
    return document, [clash for clash in clashes if clash.path[0] not in _BOOKKEEPING]


def _merged(path: Path, theirs: Any, base: Any, mine: Any, clashes: list[EditClash]) -> Any:
    if mine in (base, theirs):
        return theirs
    if path == ("order",):
        return _merged_order(*([] if each is ABSENT else each for each in (theirs, base, mine)))
    if path == ("header", "requirements"):
        return list(_merged_table(path, [_by_text(each) for each in (theirs, base, mine)], clashes).values())
    # An edit holds only some entries of the enquiry's outer tables, so those are never taken whole.
    if len(path) > 1 and theirs == base:
        return mine
    if len(path) == 2 and path[0] in _WHOLE_THINGS and ABSENT in (theirs, mine):
        clashes.append(EditClash(path, ABSENT))
        return mine if theirs is ABSENT else theirs  # work on it outranks its removal
    tables = [{} if each is ABSENT else each for each in (theirs, base, mine)]
    if _is_table(path) and all(isinstance(each, dict) for each in tables):
        return _merged_table(path, tables, clashes)
    if theirs != base:
        clashes.append(EditClash(path, theirs))
    return mine


def _merged_table(path: Path, tables: list[dict[str, Any]], clashes: list[EditClash]) -> dict[str, Any]:
    theirs, base, mine = tables
    table = dict(theirs)
    for key in {**base, **mine}:
        table[key] = _merged(
            (*path, key), theirs.get(key, ABSENT), base.get(key, ABSENT), mine.get(key, ABSENT), clashes
        )
    return {key: value for key, value in table.items() if value is not ABSENT}


def _is_table(path: Path) -> bool:
    patterns = (pattern.split("/") for pattern in _TABLES)
    return any(len(each) == len(path) and all(map(fnmatchcase, path, each)) for each in patterns)


def _by_text(requirements: Any) -> dict[str, Any]:
    entries = requirements if isinstance(requirements, list) else []
    return {str(each.get("text")): each for each in entries if isinstance(each, dict)}


def _merged_order(theirs: list[str], base: list[str], mine: list[str]) -> list[str]:
    """The order of whoever moved lines, with the other's new lines each after its neighbour."""
    stayed = set(base) & set(mine)
    has_moved = [each for each in mine if each in stayed] != [each for each in base if each in stayed]
    order, other = (list(mine), theirs) if has_moved else (list(theirs), mine)
    placed = set(order)
    for at, line in enumerate(other):
        if line not in placed:
            order.insert(order.index(other[at - 1]) + 1 if at else 0, line)
    return order

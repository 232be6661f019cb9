"""A three-way merge of one person's edit with what others have stored since that person last looked.

An edit is the parts of an enquiry that it changed, as they were (`base`) and as they became (`mine`). `theirs` is what
is stored. Where two people changed one value, the later stands and the earlier is kept as a clash.
"""

from collections.abc import Callable
from fnmatch import fnmatchcase
from itertools import chain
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
    lines = document.get("lines") or {}
    orders = [order for order in (document.get("order"), stored.get("order")) if isinstance(order, list)]
    document["order"] = [line for line in dict.fromkeys(chain(*orders, lines)) if line in lines]
    return document, [clash for clash in clashes if clash.path[0] not in _BOOKKEEPING]


def _merged(path: Path, theirs: Any, base: Any, mine: Any, clashes: list[EditClash]) -> Any:
    """Merge the value at one path. Any of the three versions, and the result, may be ABSENT."""
    if mine in (base, theirs):
        return theirs
    versions = (theirs, base, mine)
    if path == ("order",):
        return _merged_order(*_absent_as(list, versions))
    if path == ("header", "requirements"):
        return list(_merged_table(path, list(map(_by_text, versions)), clashes).values())
    # An edit holds only some entries of the enquiry's outer tables, so those are never taken whole.
    if len(path) > 1 and theirs == base:
        return mine
    if len(path) == 2 and path[0] in _WHOLE_THINGS and ABSENT in (theirs, mine):
        clashes.append(EditClash(path, ABSENT))
        return mine if theirs is ABSENT else theirs  # work on it outranks its removal
    tables = _absent_as(dict, versions)
    if _is_table(path) and all(isinstance(table, dict) for table in tables):
        return _merged_table(path, tables, clashes)
    if theirs != base:
        clashes.append(EditClash(path, theirs))
    return mine


def _absent_as(empty: Callable[[], Any], versions: tuple[Any, ...]) -> list[Any]:
    return [empty() if version is ABSENT else version for version in versions]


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
    return any(len(parts) == len(path) and all(map(fnmatchcase, path, parts)) for parts in patterns)


def _by_text(requirements: Any) -> dict[str, Any]:
    entries = requirements if isinstance(requirements, list) else []
    return {str(entry.get("text")): entry for entry in entries if isinstance(entry, dict)}


def _merged_order(theirs: list[str], base: list[str], mine: list[str]) -> list[str]:
    """Take the order of whoever moved lines, and put each of the other's new lines after its neighbour."""
    stayed = set(base) & set(mine)
    has_moved = [line for line in mine if line in stayed] != [line for line in base if line in stayed]
    order, other = (list(mine), theirs) if has_moved else (list(theirs), mine)
    placed = set(order)
    for index, line in enumerate(other):
        if line not in placed:
            position = order.index(other[index - 1]) + 1 if index else 0
            order.insert(position, line)
    return order

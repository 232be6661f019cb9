"""Data sheets that give one regulator a minimum, a normal and a maximum case, side by side."""

from collections.abc import Callable, Mapping, Sequence

from configurator.knowledge.catalog import Catalog
from configurator.model.fields import SPAN_FIELDS
from configurator.reading.lines import is_blank
from configurator.reading.values.cells import Entry
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key

Cases = dict[str, int]  # the row of each case
_RUNS = (["min", "normal", "max"], ["max", "normal", "min"], ["min", "max"], ["max", "min"], ["normal", "max"])


def find_cases(
    catalog: Catalog, labels: Mapping[int, str], is_one_item: Callable[[Sequence[int]], bool]
) -> list[Cases]:
    """`labels` is one column's text in each row."""
    vocabulary, rows = vocabulary_of(catalog), list(labels)
    kinds = [next((k for k in _RUNS[0] if word in vocabulary.words[k]), "") for word in map(key, labels.values())]
    found, at = [], 0
    while at < len(rows):
        run = next((r for r in _RUNS if kinds[at : at + len(r)] == r and is_one_item(rows[at : at + len(r)])), [])
        if run:
            found.append(dict(zip(run, rows[at : at + len(run)], strict=True)))
        at += len(run) or 1
    return found


def joined_entries(catalog: Catalog, by_case: Mapping[str, Entry]) -> list[Entry]:
    """One field of all cases. The normal figure stands in for an end that is not given."""
    given = {case: entry for case, entry in by_case.items() if not is_blank(catalog, entry.field, entry.cell)}
    first = next(iter(given.values()), None)
    if first is None or first.field not in SPAN_FIELDS or given.keys() == {"normal"}:
        return list(given.values())
    ends = {end: given.get(end) or given.get("normal") for end in ("min", "max")}
    return [entry._replace(field=f"{entry.field}_{end}") for end, entry in ends.items() if entry]

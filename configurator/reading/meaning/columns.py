"""What a label cannot say by itself, and the other labels of its table or form decide."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import islice, pairwise

from configurator.knowledge.catalog import Catalog
from configurator.model.fields import without_end
from configurator.ordering.codes import is_of_catalog
from configurator.ordering.typed_numbers import whole_matches
from configurator.reading.layout.glossary import CLERICAL, EQUIPMENT, UNIT, Header
from configurator.reading.layout.regions import Label, Region, Slot
from configurator.reading.meaning.glossary import CatalogGlossary
from configurator.reading.meaning.headers import CASE_QUANTITIES, headers_of, plain_header
from configurator.reading.meaning.located_words import phrases
from configurator.reading.meaning.orders import read_order
from configurator.reading.meaning.sellers_fields import is_sellers_field
from configurator.reading.meaning.station_entries import LOOSELY_HEADED
from configurator.reading.values.cells import text_of
from configurator.reading.values.duty import yes_or_no
from configurator.reading.values.kinds import kinds_of
from configurator.reading.values.phrases import chosen_values, read_phrase
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key

SAMPLED_ITEMS = 300
_SHARE_OR_RATIO = re.compile(r"(?i)[^\W\d]*\s?[%‰]\s?[^\W\d]*|pp[mbt]\w{0,3}|(?!n/a)[^\W\d]+\s?/\s?\w+( \w+)?")


def settle_labels(glossary: CatalogGlossary, region: Region) -> None:
    catalog, labels = glossary.catalog, region.labels
    if all(label.title in catalog.labels and label.field != "description" for label in labels):
        return
    samples = defaultdict(list)
    for slot in (slot for item in islice(region.items, SAMPLED_ITEMS) for slot in item.slots()):
        samples[slot.label].append(slot)
    free = [label for label in labels if not glossary.is_assigned(label.title)]
    for label in free:
        _name_by_unit(glossary, label, samples[label])
        _name_a_question(glossary, label, samples[label])
        if region.kind != "records":
            _leave_customers_alternative(catalog, label, samples[label])
    _name_by_neighbours(catalog, labels, free)
    _name_bare_ends(catalog, labels)
    _drop_weak(catalog, labels, samples)
    for label in free:
        if label.field == "description" and samples[label]:
            _confirm_shorthand(catalog, label, [text_of(slot.cell) for slot in samples[label]], labels)
    _name_cases(catalog, labels)
    _name_counts(catalog, labels, free, samples)
    if region.kind != "records":
        _name_own_units(glossary, labels, free, samples)
    for label in labels:
        if label.header and label.field == UNIT:
            _attach_units(catalog, label, label.header.unit, labels)


def _name_by_unit(glossary: CatalogGlossary, label: Label, slots: Sequence[Slot]) -> None:
    """A "Monitor" in barg is the monitor's setting, and a "Peak" in Sm³/h a flow."""
    units = {slot.unit for slot in slots if slot.unit}
    if len(units) == 1 and not (label.header and label.header.role == "figure"):
        header = glossary.header(f"{label.title} ({units.pop()})")
        if header and header.role == "figure":
            label.header = header._replace(unit="")


def _name_a_question(glossary: CatalogGlossary, label: Label, slots: Sequence[Slot]) -> None:
    """With no answers below it, "With monitor" would be a requirement, and no header."""
    first, _, rest = label.title.partition(" ")
    if label.header is None and slots and glossary.is_word("with", first):
        header = glossary.header(rest)
        label.header = header if header and header.role == "choice" else None


def _leave_customers_alternative(catalog: Catalog, label: Label, slots: Sequence[Slot]) -> None:
    """The name of that seller's field is a plain word too. With no yes or no beside it, it is the customer's."""
    is_named = label.field == "alternative" and is_sellers_field(catalog, label.field)
    if is_named and all(yes_or_no(catalog, text_of(slot.cell)) is None for slot in slots):
        label.header = None


def _name_by_neighbours(catalog: Catalog, labels: Sequence[Label], free: Sequence[Label]) -> None:
    """Beside "Pe", "Pa" is the outlet."""
    beside = vocabulary_of(catalog).headers_beside
    firsts = {label: next(iter(label.title.replace("(", " ").replace("[", " ").split()), "") for label in labels}
    for named in (beside[word] for word in map(key, firsts.values()) if word in beside):
        for label in (label for label in free if key(firsts[label]) in named):
            label.header = headers_of(catalog).read(label.title.replace(firsts[label], named[key(firsts[label])], 1))


def _name_bare_ends(catalog: Catalog, labels: Sequence[Label]) -> None:
    """A bare "max" belongs to the span before it."""
    headers = headers_of(catalog)
    for before, label in pairwise(labels):
        span = without_end(before.field or "")
        if label.header is None and before.header and span in catalog.span_fields and headers.is_end(label.title):
            header = headers.read(f"{span} {label.title}")
            label.header = header._replace(unit=before.header.unit) if header else None


def _drop_weak(catalog: Catalog, labels: Sequence[Label], samples: dict[Label, list[Slot]]) -> None:
    filled = [label for label in labels if samples[label]]
    given = {without_end(label.header.field) for label in filled if label.header and not label.header.weak}
    for label in filled:
        if not (header := label.header) or not header.weak or header.field in LOOSELY_HEADED:
            continue
        texts = [text_of(slot.cell) for slot in samples[label]]
        if header.field in ("family", "code") and any(whole_matches(catalog, text) for text in texts):
            continue  # beside a code or a model too, so that a disagreement shows
        if header.field == "family" and (header.field in given or all(names_a_kind(catalog, t) for t in texts)):
            label.header = Header(EQUIPMENT)
        elif without_end(header.field) in given or _is_not_ours(catalog, header, texts):
            label.header = None if header.role == "figure" else _option_or_clerical(catalog, label.title, texts)
        else:
            given.add(without_end(header.field))


def _option_or_clerical(catalog: Catalog, title: str, texts: Sequence[str]) -> Header:
    """With PN16 below it, "P/N" is the rating."""
    field = headers_of(catalog).spelled.get(key(title), "")
    is_option = field in catalog.spec.options and any(chosen_values(catalog, text, None, field) for text in texts)
    return plain_header(catalog, field) if is_option else Header(CLERICAL)


def _is_not_ours(catalog: Catalog, header: Header, texts: Sequence[str]) -> bool:
    return header.field == "code" and not any(is_of_catalog(catalog, text) for text in texts)


def names_a_kind(catalog: Catalog, text: str) -> bool:
    """It says what sort of thing this is, such as "Pressure regulator", and names no model."""
    words = vocabulary_of(catalog).words
    is_a_kind = any(True for kind in ("regulator", "other_equipment") for _ in phrases(text[:100], words[kind]))
    return is_a_kind and not any(map(str.isdigit, text)) and not read_order(catalog, text).fields


def _confirm_shorthand(catalog: Catalog, label: Label, texts: Sequence[str], labels: Sequence[Label]) -> None:
    """Beside columns that name the product or its duty, "Description" may be the service."""
    fields, is_clerical = {each.field for each in labels}, sum(each.field == CLERICAL for each in labels) > 1
    if fields & {"family", "code", *kinds_of(catalog).numeric} or is_clerical:
        phrases_read = (read_phrase(catalog, text) for text in texts)
        is_order = any(phrase.values and not phrase.unknown for phrase in phrases_read) or any(
            read_order(catalog, text).names - {"medium", "tag", "quantity"} for text in texts
        )
        if not is_order:
            label.header = plain_header(catalog, "service")


def _name_cases(catalog: Catalog, labels: Sequence[Label]) -> None:
    """Columns for the minimum, normal and maximum of several quantities may be three cases."""
    headers, ends = headers_of(catalog), defaultdict[str, dict[Label, str]](dict)
    for label in labels:
        if label.header and (quantity := without_end(label.header.field)) in CASE_QUANTITIES:
            end = label.header.field.removeprefix(quantity).lstrip("_") or headers.end_of(label.header.case)
            ends[quantity][label] = end
    if set(ends["outlet"].values()) & {"min", "max"} and not set(ends["outlet"].values()) >= {"min", "max"}:
        # A lone "maximum outlet pressure" may be the set pressure, or the limit of the pipe behind it.
        for label in (label for label, end in ends["outlet"].items() if end in ("min", "max")):
            label.header = None
    has_normal = any("normal" in named.values() for named in ends.values())
    in_levels = all(
        sum(bool(end) and label.is_in_levels for label, end in ends[q].items()) > 1 for q in ("inlet", "flow")
    )
    if has_normal or in_levels:
        for quantity, named in ends.items():
            for label, end in named.items():
                if label.header and end and not label.header.case:
                    label.header = label.header._replace(field=quantity, case=end)


def _name_counts(
    catalog: Catalog, labels: Sequence[Label], free: Sequence[Label], samples: dict[Label, list[Slot]]
) -> None:
    """Whole numbers under "Units" are a quantity. Under "Number" they may be, unless they run on."""
    if any(label.field == "quantity" for label in labels):
        return
    for label in free:
        texts = [text_of(slot.cell) for slot in samples[label]]
        if texts and all(text.isdecimal() and len(text) < 3 for text in texts):
            is_numbering = len(set(texts)) == len(texts) and (len(texts) > 1 or texts == ["1"])
            if label.field == UNIT and label.header and not label.header.unit:
                label.header = None if is_numbering else plain_header(catalog, "quantity")
            elif vocabulary_of(catalog).is_word("identifier", label.title) and not is_numbering:
                label.header = None


def _name_own_units(
    glossary: CatalogGlossary, labels: Sequence[Label], free: Sequence[Label], samples: Mapping[Label, Sequence[Slot]]
) -> None:
    """No list holds every unit of a catalog's own field, so an unnamed column beside one must not be passed over."""
    catalog = glossary.catalog
    for figure, beside in pairwise(sorted(labels, key=lambda label: label.place[1])):
        is_own = figure.header and figure.field in catalog.spec.fields and _kind(catalog, figure)
        if not is_own or beside.header or beside not in free or beside.place[1] != figure.place[1] + 1:
            continue
        texts = [text_of(slot.cell) for slot in samples[beside]]
        is_unit = any(glossary.is_unit(text) or _SHARE_OR_RATIO.fullmatch(text) for text in texts)
        if is_unit or (texts and not beside.title and not (figure.header and figure.header.unit)):
            beside.header = Header(UNIT)._replace(unit=figure.field or "")


def _attach_units(catalog: Catalog, source: Label, served_name: str, labels: Sequence[Label]) -> None:
    """A column of units serves what its header names, or else the like figures just before or after it."""
    figures = [label for label in labels if label.header and label.header.role == "figure"]
    at = labels.index(source)
    if served_name:
        named = [label for label in figures if served_name in (label.field, without_end(label.field or ""))]
        served = named or [
            label for label in figures if _kind(catalog, label) == served_name and label.unit_from is None
        ]
    else:
        served = _like_figures(catalog, labels[:at][::-1])
        if not served and not any(label.field == "quantity" for label in labels[max(0, at - 1) : at]):
            served = _like_figures(catalog, labels[at + 1 :])
    for label in served:
        label.unit_from = source
    if not served:
        source.header = (
            Header(CLERICAL) if "quantity" in (label.field for label in labels) and not served_name else None
        )


def _kind(catalog: Catalog, label: Label) -> str | None:
    return kinds_of(catalog).numeric.get(label.field or "")


def _like_figures(catalog: Catalog, labels: Sequence[Label]) -> list[Label]:
    """The first labels, while they hold one kind of figure and have no other unit."""
    found: list[Label] = []
    for label in labels:
        if not (label.header and _kind(catalog, label)) or (
            found and (label.header.unit or _kind(catalog, label) != _kind(catalog, found[0]))
        ):
            break
        found.append(label)
    return found

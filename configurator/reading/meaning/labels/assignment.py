"""Decides which label of a table or a form gives which field, with their values and the other labels in view.

By its words alone, "No." may be a tag, a quantity or the number of the row. Over 1, 2, 3 it is the row's number, over
2, 1, 4 at the end of the table it is the quantity, and over "PCV-1" it is the tag.
"""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import islice, pairwise

from configurator.knowledge.catalog import Catalog
from configurator.model.fields import SELLER_FIELDS, without_end
from configurator.ordering.codes import is_a_whole_code, is_of_catalog, looks_like_code
from configurator.ordering.typed_numbers import whole_matches
from configurator.reading.layout.glossary import CLERICAL, EQUIPMENT, UNIT, Header
from configurator.reading.layout.regions import Label, Region, Slot
from configurator.reading.meaning.grammar import grammar_of
from configurator.reading.meaning.labels.evidence import ENOUGH, VETO, Candidate, assign, evidence_of
from configurator.reading.meaning.labels.glossary import CatalogGlossary
from configurator.reading.meaning.labels.matcher import matcher_of
from configurator.reading.meaning.labels.spellings import CASE_QUANTITIES, is_our_name, plain_header, spellings_of
from configurator.reading.meaning.labels.units import attach_units
from configurator.reading.meaning.lines.placeholders import placeholder
from configurator.reading.meaning.lines.sellers_fields import is_sellers_field
from configurator.reading.meaning.sentences.figures import find_figures
from configurator.reading.meaning.sentences.hardware import can_be_left_out
from configurator.reading.meaning.sentences.reader import TAG, read_sentence
from configurator.reading.meaning.words import has, terms_of, words_of
from configurator.reading.values.cells import text_of
from configurator.reading.values.duty import yes_or_no
from configurator.reading.values.kinds import field_kind_of
from configurator.reading.values.unit_names import unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key

SAMPLED_ITEMS = 300
_SAMPLED_VALUES = 12
# Letters with a digit or a dash, in one word or two: "PCV-101", "R12 A".
_TAG = re.compile(r"(?=.*[-\d])(?=.*[A-Za-z])\S{2,24}(?: \S{1,8})?")
_COUNT = re.compile(r"[1-9]\d{0,2}(?:[.,]0+)?(?: ?[^\W\d]+\.?)?")  # "2", "2.0", "2 pcs"
Samples = Mapping[Label, Sequence[Slot]]


def assign_labels(glossary: CatalogGlossary, region: Region) -> None:
    """Sets the header of each label. Layout gave it one only where its words were clear by themselves."""
    catalog, labels = glossary.catalog, region.labels
    if has_our_names(catalog, region) and all(label.field != "alternative" for label in labels):
        return
    samples = defaultdict(list)
    for item in islice(region.items, SAMPLED_ITEMS):
        for slot in item.slots():
            samples[slot.label].append(slot)
    unmapped = [label for label in labels if not glossary.is_assigned(label.title)]
    _name_by_neighbours(catalog, labels, unmapped)
    undecided = [label for label in unmapped if label.parts and samples[label] and _may_be_a_field(label)]
    _choose_headers(glossary, region, undecided, samples)
    for label in undecided:
        if label.field in (None, CLERICAL):
            label.header = _named_by_values(catalog, region, label, samples[label]) or label.header
    for label in unmapped:
        _prefer_codes_to_item_numbers(catalog, region, label, samples[label])
        _leave_customers_alternative(catalog, region, label, samples[label])
    _name_cases(catalog, [label for label in labels if samples[label]], samples)
    attach_units(glossary, region, unmapped, samples)


def _choose_headers(glossary: CatalogGlossary, region: Region, undecided: Sequence[Label], samples: Samples) -> None:
    catalog = glossary.catalog
    taken = [label.header for label in region.labels if label.header and label not in undecided and samples[label]]
    candidates = [_candidates(glossary, region, label, samples[label]) for label in undecided]
    magnitudes = [_magnitude(catalog, label, samples[label]) for label in undecided]
    headers = assign(candidates, magnitudes, taken, vocabulary_of(catalog).field_groups["given_in_parts"])
    for label, its_candidates, header in zip(undecided, candidates, headers, strict=True):
        label.header = header or _fallback_header(label, its_candidates)


def has_our_names(catalog: Catalog, region: Region) -> bool:
    return all(is_our_name(catalog, label.title) for label in region.labels)


def _may_be_a_field(label: Label) -> bool:
    """Tells whether the label is worth weighing. A clerical "Number" or "Units" may turn out to be the quantity."""
    if label.title in SELLER_FIELDS:
        return False
    return label.header is None or label.header.role != "clerical" or label.field in (CLERICAL, UNIT, EQUIPMENT)


def _prefer_codes_to_item_numbers(catalog: Catalog, region: Region, label: Label, slots: Sequence[Slot]) -> None:
    """An ERP's "Item No." stands in for a tag, unless it holds our order codes."""
    if label.field == "tag" and not label.is_the_tag and slots:
        header = _named_by_values(catalog, region, label, slots)
        if header and header.field == "code":
            label.header = header


def _named_by_values(catalog: Catalog, region: Region, label: Label, slots: Sequence[Slot]) -> Header | None:
    """Names a label that its words did not, if its values are units, our order codes, tags or descriptions."""
    texts = [text_of(slot.cell) for slot in slots]
    if region.kind == "table" and all(len(text) > 1 and _is_a_unit(catalog, text) for text in texts):
        return Header(UNIT)
    field = _field_of_values(catalog, label.title, texts, region.kind == "table")
    is_free = field and all(other.field != field for other in region.labels)
    return plain_header(catalog, field)._replace(is_inferred=True) if is_free else None


def _field_of_values(catalog: Catalog, title: str, texts: Sequence[str], is_a_table: bool) -> str:
    grammar, evidence = grammar_of(catalog), evidence_of(catalog)
    has_our_codes = is_a_table and any(is_a_whole_code(catalog, text) for text in texts[:_SAMPLED_VALUES])
    if has_our_codes and not grammar.says(title, "existing"):
        return "code"  # under "Supplier part no."
    if has(evidence.words(title), VETO):
        return ""  # "Existing valve"
    if all(has(evidence.words(text), "regulator") for text in texts):
        if all(map(TAG.fullmatch, texts)):
            return "tag"  # "PCV-101"
        if is_a_table and grammar.says(title, "an_item"):
            return "description"  # "Gas regulator" under "Item"
    is_wanted = not grammar.says(title, "existing", "by_others", "denial", "conditional")
    return "description" if is_a_table and is_wanted and _list_devices(catalog, texts) else ""


def _list_devices(catalog: Catalog, texts: Sequence[str]) -> bool:
    """Tells whether a column holds only lists such as "SSV + monitor". Some of its cells may say "-" or "TBA"."""
    for text in texts[:_SAMPLED_VALUES]:
        sentence = read_sentence(catalog, text)
        are_devices = bool(sentence.facts) and all(can_be_left_out(catalog, fact.field) for fact in sentence.facts)
        if (sentence.leftovers or not are_devices) and not placeholder(catalog, text):
            return False
    return not all(placeholder(catalog, text) for text in texts)


def _is_a_unit(catalog: Catalog, text: str) -> bool:
    symbol = unit_symbol(catalog, text[:30])
    return bool(symbol and field_kind_of(symbol))


def _name_by_neighbours(catalog: Catalog, labels: Sequence[Label], unmapped: Sequence[Label]) -> None:
    """Rewords the labels that only another explains.

    In a table with "Pe", "Pa" is the outlet and not a unit. A bare "max" after "Inlet min" is "inlet max".
    """
    headers_beside = vocabulary_of(catalog).headers_beside
    first_words = {label: re.split(r"[\s(\[]+", label.title)[0] for label in labels}
    for neighbour in first_words.values():
        fields = headers_beside.get(key(neighbour))
        if not fields:
            continue
        for label in unmapped:
            if field := fields.get(key(first_words[label])):
                label.parts = (label.title.replace(first_words[label], field, 1),)
    for before, label in pairwise(labels):
        span = without_end(before.field or "")
        if before.header and span in catalog.span_fields and spellings_of(catalog).is_end(label.title):
            label.parts = (f"{span} {label.title} ({before.header.unit})".removesuffix("()"),)


def _candidates(glossary: CatalogGlossary, region: Region, label: Label, slots: Sequence[Slot]) -> list[Candidate]:
    """Returns the label's candidates, best first, with a bonus for those that its values fit.

    One that the values do not fit is dropped, unless the label spells it. It then comes last, so that a column of
    mistyped sizes under "Size" is refused and not passed over.
    """
    catalog = glossary.catalog
    texts = [text_of(slot.cell) for slot in slots[:_SAMPLED_VALUES]]
    texts = [text for text in texts if not placeholder(catalog, text)]
    fitting, misfits = [], []
    for candidate in matcher_of(catalog).candidates(label.parts, _unit_of_values(catalog, label, slots, texts)):
        if not texts or candidate.header.role == "clerical":
            fitting.append(candidate)
        elif _fits(glossary, region, label, candidate, texts):
            fitting.append(candidate._replace(score=candidate.score + candidate.values_bonus))
        elif candidate.is_spelled and not _is_somebody_elses(catalog, region, label, candidate.header, texts):
            misfits.append(candidate._replace(score=0))
    good_enough = [candidate for candidate in fitting if candidate.score >= ENOUGH]
    return sorted(good_enough, key=lambda candidate: -candidate.score) + misfits


def _unit_of_values(catalog: Catalog, label: Label, slots: Sequence[Slot], texts: Sequence[str]) -> str:
    """Returns the unit of the first value that opens with a figure, such as "4 bar" or "max. 4 bar"."""
    if label.field in ("notes", "service", "description", "tag", "medium"):
        return ""
    if slots and slots[0].unit:
        return slots[0].unit
    figures = (figure for text in texts[:3] for figure in find_figures(catalog, text))
    return next((figure.unit for figure in figures if figure.span.start < 8), "")


def _is_somebody_elses(catalog: Catalog, region: Region, label: Label, header: Header, texts: Sequence[str]) -> bool:
    """Tells another maker's models and the customer's article codes from mistyped ones of ours."""
    if header.field == "code" and not header.is_ambiguous and label.title != "code" and len(region.labels) > 2:
        return not any(looks_like_code(catalog, text) for text in texts)
    return header.is_ambiguous and header.field in ("family", "code")


def _fits(glossary: CatalogGlossary, region: Region, label: Label, candidate: Candidate, texts: Sequence[str]) -> bool:
    """Tells whether the values have the shape of the candidate's field."""
    catalog, header = glossary.catalog, candidate.header
    if header.field == "tag":
        return not header.is_ambiguous or all(map(_TAG.fullmatch, texts))
    if header.field == "quantity":
        return _are_quantities(region, label, candidate, texts)
    if header.field == "medium":
        return _are_fluids(glossary, texts) or not candidate.is_default
    if header.field == "service":  # over "Natural gas", a "Service" is the medium
        return not _are_fluids(glossary, texts)
    if header.field == "code":
        return any(is_of_catalog(catalog, text) or whole_matches(catalog, text) for text in texts)
    if header.role == "identity" or header.field == "description":
        return True
    if candidate.is_default and header.field in catalog.spec.options:
        return any(_names_a_value(catalog, header.field, text) for text in texts)
    return any(glossary.fits(header, text) or _names_a_value(catalog, header.field, text) for text in texts)


def _are_fluids(glossary: CatalogGlossary, texts: Sequence[str]) -> bool:
    medium = plain_header(glossary.catalog, "medium")
    return all(glossary.fits(medium, text) for text in texts)


def _names_a_value(catalog: Catalog, field: str, text: str) -> bool:
    """Tells whether the text speaks of that option, says yes or no, or has a word such as "integral"."""
    if field not in catalog.spec.options:
        return False
    if any(vocabulary_of(catalog).is_word("built_in", word) for word in words_of(text[:200])):
        return True
    meanings = [term.meaning for term in terms_of(catalog, text[:200]) if term.meaning]
    return any(field in (*meaning.values, *meaning.names) or meaning.grammar & {"yes", "no"} for meaning in meanings)


def _are_quantities(region: Region, label: Label, candidate: Candidate, texts: Sequence[str]) -> bool:
    """Takes whole numbers under a bare "No." for quantities, unless they lead the table or run 1, 2, 3."""
    if candidate.score >= ENOUGH and not candidate.header.is_inferred:
        return True  # "Qty"
    if not all(map(_COUNT.fullmatch, texts)):
        return False
    rests_on_its_values = candidate.is_default and candidate.score <= ENOUGH - candidate.values_bonus
    if not rests_on_its_values:
        return True
    runs_on = len(texts) > 2 and list(texts) == [str(number) for number in range(1, len(texts) + 1)]
    return region.kind == "table" and not runs_on and label not in region.labels[:2]


def _magnitude(catalog: Catalog, label: Label, slots: Sequence[Slot]) -> float | None:
    """Returns the label's first figure in base units, so that `assign` can check that the inlet is above the outlet."""
    unit = slots[0].unit or matcher_of(catalog).split_unit(label.title)[1]
    figures = find_figures(catalog, f"{text_of(slots[0].cell)[:40]} {unit}")
    return figures[0].magnitude if figures else None


def _fallback_header(label: Label, candidates: Sequence[Candidate]) -> Header | None:
    """Returns the header of a label that won no field. With None, the label counts as not understood."""
    header = label.header
    if header and header.is_ambiguous and header.field == "family":
        return Header(EQUIPMENT)  # a "Type" that is no model says what kind of thing each row is
    if header and (header.field == "code" or header.role == "clerical"):
        return Header(CLERICAL)
    if header and header.is_ambiguous and header.field in ("tag", "service"):
        return Header(CLERICAL)  # an "Item" beside a "Tag" only numbers the lines
    could_be_a_tag = any(candidate.header.field == "tag" for candidate in candidates)
    return Header(CLERICAL) if could_be_a_tag else None


def _leave_customers_alternative(catalog: Catalog, region: Region, label: Label, slots: Sequence[Slot]) -> None:
    """Takes a column "alternative" for the seller's field of that name only if it has a yes or a no."""
    is_named = label.field == "alternative" and is_sellers_field(catalog, label.field) and region.kind != "records"
    if is_named and all(yes_or_no(catalog, text_of(slot.cell)) is None for slot in slots):
        label.header = None


def _name_cases(catalog: Catalog, labels: Sequence[Label], samples: Samples) -> None:
    """Turns columns such as "Inlet min / normal / max" and "Flow min / normal / max" into three operating cases."""
    ends = _ends_by_quantity(catalog, labels)
    _unname_a_lone_end(ends["outlet"])
    for end_by_label in ends.values():
        if "max" in end_by_label.values():
            for label, end in end_by_label.items():
                if not end and _is_one_plain_figure(catalog, label, samples[label]):
                    end_by_label[label] = "normal"  # a "Flow" beside a "Peak flow"
    if not _are_cases(ends):
        return
    for quantity, end_by_label in ends.items():
        for label, end in end_by_label.items():
            if label.header and end and not label.header.case:
                label.header = label.header._replace(field=quantity, case=end)


def _ends_by_quantity(catalog: Catalog, labels: Sequence[Label]) -> defaultdict[str, dict[Label, str]]:
    """Returns the end that each label gives (`min`, `normal`, `max` or none), by inlet, outlet and flow."""
    ends = defaultdict[str, dict[Label, str]](dict)
    for label in labels:
        quantity = without_end(label.field or "")
        if label.header and quantity in CASE_QUANTITIES:
            end = label.header.field.removeprefix(quantity).lstrip("_")
            ends[quantity][label] = end or spellings_of(catalog).end_of(label.header.case)
    return ends


def _unname_a_lone_end(outlets: Mapping[Label, str]) -> None:
    """Leaves a lone "maximum outlet pressure" unread. It may be the set pressure or the limit of the pipe."""
    extremes = set(outlets.values()) & {"min", "max"}
    for label, end in outlets.items():
        if extremes == {end}:
            label.header = None


def _is_one_plain_figure(catalog: Catalog, label: Label, slots: Sequence[Slot]) -> bool:
    if not label.header or label.header.case or label.title in catalog.labels:
        return False
    return not any(figure.joint for slot in slots for figure in find_figures(catalog, str(slot.cell)))


def _are_cases(ends: defaultdict[str, dict[Label, str]]) -> bool:
    """Tells cases from plain ranges. Cases have a normal column, or sub-columns under both the inlet and the flow."""
    if any("normal" in end_by_label.values() for end_by_label in ends.values()):
        return True
    sub_columns = [
        [label for label, end in ends[quantity].items() if end and label.is_in_levels] for quantity in ("inlet", "flow")
    ]
    return all(len(labels) > 1 for labels in sub_columns)

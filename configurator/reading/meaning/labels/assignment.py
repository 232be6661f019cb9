"""Which label of a table or a form gives which field, judged with their values and with one another."""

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
_TAG = re.compile(r"(?=.*[-\d])(?=.*[A-Za-z])\S{2,24}(?: \S{1,8})?")
_COUNT = re.compile(r"[1-9]\d{0,2}(?:[.,]0+)?(?: ?[^\W\d]+\.?)?")
Samples = Mapping[Label, Sequence[Slot]]


def assign_labels(glossary: CatalogGlossary, region: Region) -> None:
    """Sets the header of each label. Layout gave it one only where its words were clear by themselves."""
    catalog, labels = glossary.catalog, region.labels
    if has_our_names(catalog, region) and all(label.field != "alternative" for label in labels):
        return
    samples = defaultdict(list)
    for slot in (slot for item in islice(region.items, SAMPLED_ITEMS) for slot in item.slots()):
        samples[slot.label].append(slot)
    free = [label for label in labels if not glossary.is_assigned(label.title)]
    _name_by_neighbours(catalog, labels, free)
    weighed = [label for label in free if label.parts and samples[label] and _may_be_a_field(label)]
    taken = [label.header for label in labels if label.header and label not in weighed and samples[label]]
    candidates = [_candidates(glossary, region, label, samples[label]) for label in weighed]
    magnitudes = [_magnitude(catalog, label, samples[label]) for label in weighed]
    headers = assign(candidates, magnitudes, taken, vocabulary_of(catalog).field_groups["given_in_parts"])
    for label, own, header in zip(weighed, candidates, headers, strict=True):
        label.header = header or _unassigned(label, own)
    for label in weighed:
        if label.field in (None, CLERICAL):
            label.header = _named_by_values(catalog, region, label, samples[label]) or label.header
    for label in free:
        _leave_customers_alternative(catalog, region, label, samples[label])
    _name_cases(catalog, [label for label in labels if samples[label]], samples)
    attach_units(glossary, region, free, samples)


def has_our_names(catalog: Catalog, region: Region) -> bool:
    return all(is_our_name(catalog, label.title) for label in region.labels)


def _may_be_a_field(label: Label) -> bool:
    """A clerical "Number" or a column of "Units" may turn out to be the quantity."""
    if label.title in SELLER_FIELDS:
        return False
    return label.header is None or label.header.role != "clerical" or label.field in (CLERICAL, UNIT, EQUIPMENT)


def _named_by_values(catalog: Catalog, region: Region, label: Label, slots: Sequence[Slot]) -> Header | None:
    """Whatever their label, values may be units, our order codes, regulators' tags or descriptions, or devices."""
    texts = [text_of(slot.cell) for slot in slots]
    if region.kind == "table" and all(len(text) > 1 and _is_a_unit(catalog, text) for text in texts):
        return Header(UNIT)
    field = _field_of_values(catalog, label.title, texts, region.kind == "table")
    is_free = field and all(other.field != field for other in region.labels)
    return plain_header(catalog, field)._replace(is_inferred=True) if is_free else None


def _field_of_values(catalog: Catalog, title: str, texts: Sequence[str], is_a_table: bool) -> str:
    grammar, words, some = grammar_of(catalog), evidence_of(catalog).words, texts[:_SAMPLED_VALUES]
    if is_a_table and not grammar.says(title, "existing") and any(is_a_whole_code(catalog, text) for text in some):
        return "code"  # "Supplier part no."
    if has(words(title), VETO):
        return ""  # "Existing valve"
    name_regulators = all(has(words(text), "regulator") for text in texts)
    if name_regulators and all(map(TAG.fullmatch, texts)):
        return "tag"
    if name_regulators and is_a_table and grammar.says(title, "an_item"):
        return "description"
    is_wanted = not grammar.says(title, "existing", "by_others", "denial", "conditional")
    list_devices = is_a_table and is_wanted and all(_lists_devices(catalog, text) for text in some)
    return "description" if list_devices and not all(placeholder(catalog, text) for text in texts) else ""


def _lists_devices(catalog: Catalog, text: str) -> bool:
    """As "SSV + monitor" does, and nothing else."""
    facts, leftovers = (sentence := read_sentence(catalog, text)).facts, sentence.leftovers
    are_devices = bool(facts) and not leftovers and all(can_be_left_out(catalog, fact.field) for fact in facts)
    return are_devices or bool(placeholder(catalog, text))


def _is_a_unit(catalog: Catalog, text: str) -> bool:
    symbol = unit_symbol(catalog, text[:30])
    return bool(symbol and field_kind_of(symbol))


def _name_by_neighbours(catalog: Catalog, labels: Sequence[Label], free: Sequence[Label]) -> None:
    """Beside "Pe", "Pa" is the outlet. A bare "max" belongs to the span before it."""
    beside = vocabulary_of(catalog).headers_beside
    firsts = {label: next(iter(re.split(r"[\s(\[]+", label.title)), "") for label in labels}
    for named in (beside[word] for word in map(key, firsts.values()) if word in beside):
        for label in (label for label in free if key(firsts[label]) in named):
            label.parts = (label.title.replace(firsts[label], named[key(firsts[label])], 1),)
    for before, label in pairwise(labels):
        span = without_end(before.field or "")
        if before.header and span in catalog.span_fields and spellings_of(catalog).is_end(label.title):
            label.parts = (f"{span} {label.title} ({before.header.unit})".removesuffix("()"),)


def _candidates(glossary: CatalogGlossary, region: Region, label: Label, slots: Sequence[Slot]) -> list[Candidate]:
    """Each with what its values add. One that they speak against stays only if it is spelled, and then last."""
    catalog = glossary.catalog
    texts = [text for slot in slots[:_SAMPLED_VALUES] if not placeholder(catalog, text := text_of(slot.cell))]
    units = [slot.unit for slot in slots[:1] if slot.unit] or [
        figure.unit for text in texts[:3] for figure in find_figures(catalog, text) if figure.span.start < 8
    ]
    is_text = label.header is not None and label.field in ("notes", "service", "description", "tag", "medium")
    found, misfits = [], []
    for candidate in matcher_of(catalog).candidates(label.parts, "" if is_text else next(iter(units), "")):
        if not texts or candidate.header.role == "clerical":
            found.append(candidate)
        elif _fits(glossary, region, label, candidate, texts):
            found.append(candidate._replace(score=candidate.score + candidate.values))
        elif candidate.is_spelled and not _is_somebody_elses(catalog, region, label, candidate.header, texts):
            misfits.append(candidate._replace(score=0))
    return sorted((each for each in found if each.score >= ENOUGH), key=lambda each: -each.score) + misfits


def _is_somebody_elses(catalog: Catalog, region: Region, label: Label, header: Header, texts: Sequence[str]) -> bool:
    """A "Type" that is no model of ours, or the customer's own article codes. A mistyped code of ours is not."""
    if header.field == "code" and not header.is_ambiguous and label.title != "code" and len(region.labels) > 2:
        return not any(looks_like_code(catalog, text) for text in texts)
    return header.is_ambiguous and header.field in ("family", "code")


def _fits(glossary: CatalogGlossary, region: Region, label: Label, candidate: Candidate, texts: Sequence[str]) -> bool:
    """Whether the values have the shape of the candidate's field."""
    catalog, header = glossary.catalog, candidate.header
    if header.field == "tag":
        return not header.is_ambiguous or all(_TAG.fullmatch(text) for text in texts)
    if header.field == "quantity":
        is_sure = candidate.score >= ENOUGH and not candidate.header.is_inferred
        return is_sure or (all(map(_COUNT.fullmatch, texts)) and not _is_numbering(region, label, candidate, texts))
    if header.field in ("medium", "service"):
        are_fluids = all(glossary.fits(plain_header(catalog, "medium"), text) for text in texts)
        return are_fluids != (header.field == "service") or (header.field == "medium" and not candidate.is_default)
    if header.field == "code":
        return any(is_of_catalog(catalog, text) or whole_matches(catalog, text) for text in texts)
    if header.role == "identity" or header.field == "description":
        return True
    if candidate.is_default and header.field in catalog.spec.options:
        return any(_names_a_value(catalog, header.field, text) for text in texts)
    return any(glossary.fits(header, text) or _names_a_value(catalog, header.field, text) for text in texts)


def _names_a_value(catalog: Catalog, field: str, text: str) -> bool:
    if field not in catalog.spec.options:
        return False
    meanings = [term.meaning for term in terms_of(catalog, text[:200]) if term.meaning]
    is_built_in = any(vocabulary_of(catalog).is_word("built_in", word) for word in words_of(text[:200]))
    return is_built_in or any(field in (*each.values, *each.names) or each.grammar & {"yes", "no"} for each in meanings)


def _is_numbering(region: Region, label: Label, candidate: Candidate, texts: Sequence[str]) -> bool:
    """Whole numbers under a bare "No." are a quantity, unless they lead the table or run on."""
    if not candidate.is_default or candidate.score > ENOUGH - candidate.values:
        return False
    runs_on = len(texts) > 2 and list(texts) == [str(number) for number in range(1, len(texts) + 1)]
    return region.kind != "table" or runs_on or label in region.labels[:2]


def _magnitude(catalog: Catalog, label: Label, slots: Sequence[Slot]) -> float | None:
    """Its first figure in base units, by which an inlet is held above an outlet."""
    unit = slots[0].unit or matcher_of(catalog).split_unit(label.title)[1]
    figures = find_figures(catalog, f"{text_of(slots[0].cell)[:40]} {unit}")
    return figures[0].magnitude if figures else None


def _unassigned(label: Label, candidates: Sequence[Candidate]) -> Header | None:
    """An "Item" beside a "Tag" only numbers the lines, and a "Type" that is no model says what kind of thing it is."""
    header = label.header
    if header and (header.field == "code" or (header.is_ambiguous and header.field in ("tag", "service", "family"))):
        return Header(EQUIPMENT if header.field == "family" else CLERICAL)
    is_only_a_name = any(each.header.field == "tag" for each in candidates) or bool(
        header and header.role == "clerical"
    )
    return Header(CLERICAL) if is_only_a_name else None


def _leave_customers_alternative(catalog: Catalog, region: Region, label: Label, slots: Sequence[Slot]) -> None:
    """The name of that seller's field is a plain word too. With no yes or no beside it, it is the customer's."""
    is_named = label.field == "alternative" and is_sellers_field(catalog, label.field) and region.kind != "records"
    if is_named and all(yes_or_no(catalog, text_of(slot.cell)) is None for slot in slots):
        label.header = None


def _name_cases(catalog: Catalog, labels: Sequence[Label], samples: Samples) -> None:
    """Columns for the minimum, normal and maximum of several quantities may be three cases."""
    ends = _ends_by_quantity(catalog, labels)
    _unname_a_lone_end(ends["outlet"])
    for named in (named for named in ends.values() if "max" in named.values()):
        for label, end in named.items():
            if not end and _is_one_plain_figure(catalog, label, samples[label]):
                named[label] = "normal"  # a "Flow" beside a "Peak flow"
    if not _are_cases(ends):
        return
    for quantity, named in ends.items():
        for label, end in named.items():
            if label.header and end and not label.header.case:
                label.header = label.header._replace(field=quantity, case=end)


def _ends_by_quantity(catalog: Catalog, labels: Sequence[Label]) -> defaultdict[str, dict[Label, str]]:
    """For the inlet, the outlet and the flow: which end each label gives, if any."""
    ends = defaultdict[str, dict[Label, str]](dict)
    for label in labels:
        if label.header and (quantity := without_end(label.header.field)) in CASE_QUANTITIES:
            end = label.header.field.removeprefix(quantity).lstrip("_")
            ends[quantity][label] = end or spellings_of(catalog).end_of(label.header.case)
    return ends


def _unname_a_lone_end(outlets: Mapping[Label, str]) -> None:
    """A lone "maximum outlet pressure" may be the set pressure, or the limit of the pipe behind it."""
    extremes = set(outlets.values()) & {"min", "max"}
    for label, end in outlets.items():
        if extremes == {end}:
            label.header = None


def _is_one_plain_figure(catalog: Catalog, label: Label, slots: Sequence[Slot]) -> bool:
    if not label.header or label.header.case or label.title in catalog.labels:
        return False
    return not any(figure.joint for slot in slots for figure in find_figures(catalog, str(slot.cell)))


def _are_cases(ends: defaultdict[str, dict[Label, str]]) -> bool:
    """There is a normal one, or both the inlet and the flow have several under a shared heading."""
    if any("normal" in named.values() for named in ends.values()):
        return True
    levels = [[label for label, end in ends[name].items() if end and label.is_in_levels] for name in ("inlet", "flow")]
    return min(map(len, levels)) > 1

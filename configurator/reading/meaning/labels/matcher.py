"""Reads a label together with the headings above it. `label_text.py` reads each text by itself.

The nearest heading does the first of these that fits, and then the next heading is looked at in the same way:

    heading             label            gives
    "Winter"            "Flow"           the flow of the case Winter
    "Inlet"             "Min"            what "Inlet Min" gives
    "Flow"              "Winter"         the heading's field, of the label's case
    "Slam shut"         "Size"           nothing, since that is another thing's size
    "Pressures (bar)"   "Outlet"         the label's field, in the heading's unit
    "Process data"      "Outlet"         the label's field
"""

from collections.abc import Sequence
from functools import lru_cache

from configurator.knowledge.catalog import Catalog
from configurator.model.fields import without_end
from configurator.reading.layout.glossary import Header
from configurator.reading.meaning.labels.evidence import (
    VETO,
    Candidate,
)
from configurator.reading.meaning.labels.label_text import LabelReader, clear_header, in_case, with_unit
from configurator.reading.meaning.labels.spellings import (
    CASE_QUANTITIES,
    ENDS,
    figure_kind,
)
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import key

# A group heading with one of these concepts changes what the labels under it mean. Any other may only name a section.
_QUALIFYING = (*CASE_QUANTITIES, *ENDS, "design", "ambient", "pressure", "gas", "trip")


class Matcher:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self._labels = LabelReader(catalog)
        self.spellings = self._labels.spellings
        self.evidence = self._labels.evidence
        self.split_unit = self._labels.split_unit
        self.candidates = lru_cache(maxsize=4096)(self._candidates)

    def read(self, *parts: str) -> Header | None:
        """Returns the header that the words make clear by themselves, with no help from values or other labels."""
        return clear_header(self.candidates(parts))

    def _candidates(self, parts: tuple[str, ...], values_unit: str = "") -> list[Candidate]:
        """Returns the candidates of a label, best first.

        `parts` ends with the label, after the headings of the groups above it: ("Process data", "Inlet", "Min").
        The nearest heading is joined to the label or dropped, and what remains is read in the same way.
        """
        *groups, label = parts
        alone = self._labels.of_text(label, values_unit)
        if not groups:
            return alone
        *outer_groups, heading = groups
        group = " ".join(word for word in heading.split() if key(word) not in self.spellings.words["grouping"])
        end = self.spellings.end_of(group)
        if self.spellings.is_case(group) and not end:  # "Winter" over "Flow"
            return in_case(alone, group) or alone
        joined = self.candidates((*outer_groups, f"{end or group} {label}"), values_unit)
        if self._group_counts(group, joined, alone):  # "Inlet" over "Min"
            return joined
        if named_by_group := self._named_by_group(group, label, values_unit, is_label_known=bool(alone)):
            return named_by_group
        if not alone or self._is_another_thing(group, alone[0].header):
            return []
        without_group = self.candidates((*outer_groups, label), values_unit)
        if unit := self._unit_from_group(group, alone[0].header):
            return [with_unit(candidate, unit) for candidate in without_group]
        return without_group

    def _group_counts(self, group: str, joined: Sequence[Candidate], alone: Sequence[Candidate]) -> bool:
        """Tells whether the label reads better `joined` to its group's heading than `alone`."""
        if not joined or not alone:
            return bool(joined)
        with_group, without_group = joined[0], alone[0]
        is_a_section = not self._labels.says(group, *_QUALIFYING) and not self.read(group)
        if (is_a_section and not without_group.is_default) or with_group.header.role == "clerical":
            return False
        if without_group.header.role == "clerical":
            return not with_group.unknown
        # Under "Design data", an "Inlet pressure" is still the operating one.
        if without_group.header.field.startswith("inlet") and with_group.header.field == "design_inlet":
            return False
        adds_nothing = without_group.is_spelled and _name_the_same(with_group.header, without_group.header)
        return with_group.unknown <= without_group.unknown and not adds_nothing

    def _named_by_group(self, group: str, label: str, values_unit: str, is_label_known: bool) -> list[Candidate]:
        """Reads a heading that names the field itself, over a label that is only a case or a unit."""
        candidates = self._labels.of_text(group, values_unit)
        if self.spellings.is_case(label) and (cased := in_case(candidates, label)):  # "Flow" over "Winter"
            return cased
        if not is_label_known and candidates and candidates[0].header.field in self.catalog.spec.fields:
            # Under a declared field, an unknown word may be a unit. It is kept, so that each value is refused.
            return [with_unit(candidates[0], f"{candidates[0].header.unit} {label}".strip())]
        return []

    def _unit_from_group(self, group: str, header: Header) -> str:
        """Returns the "bar" of "Pressures (bar)" for a pressure below it that has no unit."""
        _, unit = self.split_unit(group)
        fits = unit and not header.unit and self._labels.kind(unit) == figure_kind(self.catalog, header.field)
        return unit if fits else ""

    def _is_another_thing(self, group: str, header: Header) -> bool:
        """Tells whether the group's heading takes the label away from the regulator's duty.

        Under "Outlet", a "Temperature" is not the inlet's. Under "Slam shut" or "Pipe", a "Size" is not our size.
        """
        field = without_end(header.field)
        group_header = self.read(group)
        if not header.is_technical or (group_header and without_end(group_header.field) == field):
            return False
        device = self.catalog.spec.options.get(group_header.field) if group_header else None
        if device and device.protective:
            return field in CASE_QUANTITIES or field in vocabulary_of(self.catalog).field_groups["of_any_device"]
        name, _ = self.split_unit(group)
        words = self.evidence.words(name)
        concepts = {concept for word in words for concept in word.concepts} - {"neutral"}
        if concepts == {"outlet"}:
            return not header.field.startswith("outlet")
        is_all_known = all(word.concepts for word in words)
        return is_all_known and VETO in concepts and concepts <= {VETO, "regulator", "equipment"}


def _name_the_same(one: Header, other: Header) -> bool:
    return one.field == other.field and one.role == other.role and one.case == other.case


@lru_cache(maxsize=16)
def matcher_of(catalog: Catalog) -> Matcher:
    return Matcher(catalog)

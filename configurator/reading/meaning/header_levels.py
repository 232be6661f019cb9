"""A label below the names of its groups, as in a header of several rows or a form with sections."""

from configurator.model.fields import without_end
from configurator.reading.layout.glossary import Header
from configurator.reading.meaning.headers import CASE_QUANTITIES, Headers
from configurator.reading.values.duty import field_kind_of
from configurator.reading.values.kinds import kinds_of
from configurator.reading.values.words import key


def read_levels(headers: Headers, *parts: str) -> Header | None:
    """A label below the names of its groups, outermost first."""
    *groups, own = parts
    alone = headers.read(own)
    if not groups:
        return alone
    group = " ".join(word for word in groups[-1].split() if key(word) not in headers.words["grouping"])
    outer, unit = headers.read(group), headers.unit_in(group)
    is_of_a_case = alone is not None and without_end(alone.field) in CASE_QUANTITIES
    if alone and is_of_a_case and headers.is_case(group) and not headers.is_end(group):
        if not headers.end_of(group):
            return alone._replace(case=group)
        group = headers.end_of(group)
    name = group.removesuffix(")").removesuffix("]").rpartition("(")[0] if unit and "(" in group else group
    joined = read_levels(headers, *groups[:-1], f"{group} {own}") or read_levels(headers, *groups[:-1], f"{name} {own}")
    is_operating = alone and alone.field.startswith("inlet") and joined and joined.field == "design_inlet"
    hides_a_field = joined and joined.role == "aid" and alone and alone.role != "aid"
    if joined and not is_operating and not hides_a_field:
        return joined._replace(unit=joined.unit or unit) if joined.role == "figure" else joined
    if outer and without_end(outer.field) in CASE_QUANTITIES and headers.is_case(own):
        return outer._replace(case=own)
    if outer and alone is None and outer.role == "figure" and outer.field in headers.catalog.spec.fields:
        return outer._replace(unit=f"{outer.unit} {own}".strip())  # it may be a unit that the catalog does not know
    if alone is None or is_another_thing(headers, group, alone):
        return None
    header = read_levels(headers, *groups[:-1], own)
    is_its_unit = (
        header
        and unit
        and not header.unit
        and kinds_of(headers.catalog).numeric.get(header.field) == field_kind_of(unit)
    )
    return header._replace(unit=unit) if header and is_its_unit else header


def is_another_thing(headers: Headers, group: str, own: Header) -> bool:
    """Under "Outlet", a "Temperature" is not the inlet's, and under "Slam shut" a "Size" is not the regulator's."""
    outer = headers.read(group)
    if not own.is_technical or (outer and without_end(outer.field) == without_end(own.field)):
        return False
    words = headers.words_in(group)
    if headers.is_any(key(group), "other_equipment", "downstream") and not own.field.startswith("outlet"):
        return True
    if any(
        headers.is_any(word, "other_equipment") or (len(word) > 3 and word in headers.words["doubt"]) for word in words
    ):
        return True
    device = headers.catalog.spec.options.get(outer.field) if outer else None
    if device and device.protective:
        return without_end(own.field) in (*CASE_QUANTITIES, "family", "size", "connection", "body", "spring")
    return False

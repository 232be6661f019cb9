"""The trade's words around a value, held against what the family is really made of."""

from collections.abc import Iterator, Mapping, Sequence

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.catalog_schema import SpecificationSpec
from configurator.language.text import Text, listed


def objections(
    catalog: Catalog, asked: Sequence[str], values: Mapping[str, str], text: str
) -> Iterator[tuple[str, Text]]:
    """At most one for each option. `asked` are keys of the catalog's `specifications`, found in the cell's `text`."""
    specs = [catalog.spec.specifications[name] for name in asked]
    for option in dict.fromkeys(spec.option for spec in specs):
        own = (spec for spec in specs if spec.option == option)
        message = ((_other_grade if spec.value else _misfit)(catalog, spec, values, text) for spec in own)
        if first := next(filter(None, message), None):
            yield option, first


def _offers(catalog: Catalog, option: str, values: Mapping[str, str]) -> dict[str, list[str]]:
    """By family that the line may get, the values of this option."""
    return {
        name: family.options[option].values
        for name, family in catalog.families.items()
        if values.get("family", name) == name and option in family.options
    }


def _other_grade(catalog: Catalog, spec: SpecificationSpec, values: Mapping[str, str], text: str) -> Text | None:
    offers = _offers(catalog, spec.option, values)
    others = [name for name, offered in offers.items() if spec.value in offered and name not in spec.families]
    grades = [
        g for g in catalog.spec.specifications.values() if g.name and (g.option, g.value) == (spec.option, spec.value)
    ]
    built = (
        Text(
            "{{ name }}: {{ text }}",
            name=catalog.families[name].name,
            text=next((grade.name for grade in grades if name in grade.families), Text("not published")),
        )
        for name in others
    )
    if not others:
        return None
    return Text(
        "“{{ text }}” is not the maker's grade ({{ grades }}). Is the maker's accepted?",
        text=text,
        grades=listed(built, "; "),
    )


def _misfit(catalog: Catalog, spec: SpecificationSpec, values: Mapping[str, str], text: str) -> Text | None:
    offered = [value for offer in _offers(catalog, spec.option, values).values() for value in offer]
    possible = [values[spec.option]] if spec.option in values else list(dict.fromkeys(offered))
    misfits = [value for value in possible if not value.startswith(tuple(spec.fits))]
    if not misfits:
        return None
    return Text("Not all of “{{ text }}” goes with {{ values }}. Which is meant?", text=text, values=listed(misfits))

"""What to say of a figure that a family lacks. "Not published" is a claim about the maker."""

from functools import cache

from configurator.knowledge import figures
from configurator.knowledge.family import Family
from configurator.knowledge.loading.files import inner, read_layer
from configurator.knowledge.loading.later_revisions import is_shipped
from configurator.language.text import Text
from configurator.model.fields import Configuration
from configurator.resources import data_folder

NOT_PUBLISHED = Text("not published")
NOT_ENTERED = Text("not in our catalog")


def has_all_that_is_published(family: Family) -> bool:
    """A shipped family holds its whole brochure, in a copy of the catalog too."""
    return is_shipped(family.place("name")) or family.id in _shipped_families()


@cache
def _shipped_families() -> frozenset[str]:
    return frozenset(inner(read_layer([data_folder("catalog") / "families"]), "families"))


def why_missing(family: Family, options: Configuration, *names: str) -> Text:
    is_unpublished = has_all_that_is_published(family) or any(
        _is_marked_unpublished(family, options, name) for name in names
    )
    return NOT_PUBLISHED if is_unpublished else NOT_ENTERED


def _is_marked_unpublished(family: Family, options: Configuration, name: str) -> bool:
    spec = family.spec.figures.get(name)
    if spec is None:
        return False
    cell: object = spec.values if spec.by else spec.value
    for option in spec.by or ():
        cells = cell.items() if isinstance(cell, dict) else ()
        cell = next((below for key, below in cells if options.get(option) in figures.alternatives(key)), None)
    return cell == figures.NOT_PUBLISHED

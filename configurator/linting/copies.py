"""A copy of a family under a new id is out of reach of the rules that name the original."""

from collections.abc import Iterator

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.knowledge.loading.later_revisions import words_in
from configurator.knowledge.schemas.family import FamilySpec
from configurator.knowledge.schemas.rules import RuleSpec
from configurator.linting.side_effects import shipped_catalog

# The share of its options and figures that an edited copy still has in common with the original.
LEAST_LIKENESS = 0.6


def lost_rules(catalog: Catalog) -> Iterator[str]:
    for family in catalog.families.values():
        if (original := _original(family)) and (lost := _lost(family, original)):
            yield (
                f"{family.place()}: {family.id} looks like a copy of {original}, but lacks the rules that name it: "
                f"{', '.join(rule.id for rule in lost)}. Add `like: {original}` to keep them, or else `like: none`"
            )


def figures_of_lost_rules(family: Family) -> set[str]:
    """Names the figures that the lost rules would read, so that they are not also reported as unused."""
    original = _original(family)
    return set(words_in([rule.model_dump() for rule in _lost(family, original)])) if original else set()


def _lost(family: Family, original: str) -> list[RuleSpec]:
    naming = [rule for rule in family.catalog.rules.values() if rule.enabled and original in (rule.families or ())]
    return [rule for rule in naming if family.id not in (rule.families or ())]


def _original(family: Family) -> str | None:
    """Finds the shipped family that this one was copied from, unless it says so itself with `like`."""
    families, ours = family.catalog.families, shipped_catalog().families
    if family.spec.like or family.id in ours:
        return None
    likeness = {name: _likeness(family.spec, families[name]) for name in ours if name in families}
    best = max(likeness, key=likeness.__getitem__, default=None)
    return best if best and likeness[best] >= LEAST_LIKENESS else None


def _likeness(copy: FamilySpec, original: FamilySpec) -> float:
    def parts(spec: FamilySpec) -> set[str]:
        offers = {f"{name} {offer.values}" for name, offer in spec.options.items()}
        return offers | {f"{name} {figure.value} {figure.values}" for name, figure in spec.figures.items()}

    shared = len(parts(copy) & parts(original)) / max(1, len(parts(copy) | parts(original)))
    # Citing the same brochure is enough by itself.
    return shared + LEAST_LIKENESS if copy.document == original.document else shared

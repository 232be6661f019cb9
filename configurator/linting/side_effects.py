"""Where an author's entry reaches into shipped products without naming them."""

from collections.abc import Iterator
from functools import cache

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.knowledge.loading.files import inner, locate, read_layer
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.knowledge.rules import Bound, Check
from configurator.linting.dead_rules import can_fire
from configurator.resources import data_folder
from configurator.solving.problem import buildable


@cache
def shipped_catalog() -> Catalog:
    return Catalog()


def reach_into_shipped(catalog: Catalog) -> Iterator[str]:
    yield from _unnamed_by_rules(catalog)
    yield from _changed_bases(catalog)


def _unnamed_by_rules(catalog: Catalog) -> Iterator[str]:
    shipped = shipped_catalog()
    families = [family for family in catalog.families.values() if family.id in shipped.families]
    # These are generated for an author's set point, so no author could give them `families`.
    of_set_points = {f"{name.replace('_', '-')}-needs-device" for name in inner(catalog.tree, "set_points")}
    for name, spec in catalog.spec.rules.items():
        if spec.families is not None or name in shipped.spec.rules or name in of_set_points:
            continue
        rules = [(family, rule) for family in families for rule in family.rules if rule.id == name]
        changes = list(filter(None, (_change(family, shipped.families[family.id], rule) for family, rule in rules)))
        if changes:
            yield (
                f"{locate(catalog.tree, ('rules', name))}: the rule {name} has no `families`, so it changes shipped "
                f"products: {', '.join(changes)}. List the families that it is for"
            )


def _change(family: Family, shipped: Family, rule: Check | Bound) -> str | None:
    """Says what a rule does to a shipped family. That is counted for one about its options, and otherwise tried."""
    if isinstance(rule, Bound) or rule.duty_names or not shipped.options.keys() >= set(rule.scope):
        return family.id if can_fire(family, rule) else None
    everything = buildable(shipped)
    facts = family.facts({})
    hit = 0
    for values, part in everything.split(rule.scope):
        try:
            if rule.broken(dict(zip(rule.scope, values, strict=True)), facts):
                hit += part.count()
        except UNKNOWN:
            continue
    effect = "become invalid" if rule.severity == "error" else f"get the {rule.severity}"
    return f"{family.id} ({hit:,} of {everything.count():,} configurations {effect})" if hit else None


def _changed_bases(catalog: Catalog) -> Iterator[str]:
    """A copy that brings its `bases` shares them with the original, so that an edit there changes both."""
    ours = inner(read_layer([data_folder("catalog") / "families"]), "bases")
    for folder in catalog.own_folders:
        layer = read_layer([folder])
        families, bases = inner(layer, "families"), inner(layer, "bases")
        if not families.keys() - shipped_catalog().families.keys() or "flow_order" in layer:
            continue  # with no new family, or in a whole copy, the edit is meant for the shipped ones
        for name in (name for name in bases if name in ours and bases[name] != ours[name]):
            users = []
            for family in shipped_catalog().families.values():
                base = family.spec.base
                while base not in (None, name):
                    base = ours[base].get("base")
                if base:
                    users.append(family.id)
            yield (
                f"{bases.places[name]}: the base {name} is also that of {', '.join(users)}, and your changes to it "
                "change them too. Give your base a name of its own"
            )

"""The duty fields that a catalog declares: their faults, and the warning of a family that reads none of one."""

from collections.abc import Collection, Iterator

from configurator.knowledge.facts import FACTS
from configurator.knowledge.loading.files import locate
from configurator.knowledge.rule_language.names import SIZING_NAMES
from configurator.knowledge.schemas.catalog import CatalogSpec
from configurator.knowledge.schemas.duty import FieldSpec
from configurator.knowledge.schemas.rules import RuleSpec
from configurator.language.text import Text
from configurator.model.fields import FIELD_LABELS, NO, UNLISTED_LABELS, YES, without_end
from configurator.model.station_link import STATION_LINK
from configurator.units import SHOWN_IN, UNITS
from configurator.yamlfile import YamlMap

_RESERVED = {*FIELD_LABELS, *UNLISTED_LABELS, *FACTS, *SIZING_NAMES, STATION_LINK, "case", "coefficient", "load"}
_NOT_CHECKED = Text("{{ name }}: {{ value }} is given, and no rule of the {{ family }} checks it. Ask the maker.")
_NOT_CHECKED_FOR_CUSTOMER = Text(
    "{{ name }}: {{ value }} is given, and no rule of the {{ family }} checks it. The maker must confirm this."
)
_WHY = Text("a requirement is never dropped")


def field_faults(catalog: CatalogSpec, tree: YamlMap) -> Iterator[str]:
    figures = {*catalog.figures, *(name for family in catalog.families.values() for name in family.figures)}
    for name, field in catalog.fields.items():
        if name in catalog.options or name in figures or {name, without_end(name)} & _RESERVED:
            yield f"{locate(tree, ('fields', name))}: the name {name} is taken by an option, a figure or another field"
        elif cause := _unit_fault(field):
            yield f"{locate(tree, ('fields', name, 'unit'))}: fields.{name}.unit: {cause}"


def _unit_fault(field: FieldSpec) -> str | None:
    shown_in = SHOWN_IN.get(UNITS[field.unit].kind) if field.unit in UNITS else None
    if shown_in and shown_in["metric"] != field.unit:
        return f"write {shown_in['metric']}, which bare numbers of this kind are in. A line may still give {field.unit}"
    if field.units and field.figure_kind in ("pressure", "temperature"):
        return f"the units of a {field.figure_kind} are known already, so leave `units` out"
    return None


def not_checked_rules(catalog: CatalogSpec, read: Collection[str]) -> Iterator[RuleSpec]:
    """A warning for each declared field that is not among those `read` by a family's rules."""
    for name, field in catalog.fields.items():
        if name in read:
            continue
        when = f"given({name})"
        harmless = field.asks_nothing
        if harmless is not None:
            as_written = {YES: "True", NO: "False"}[harmless] if field.yes_no else repr(harmless)
            when += f" and {name} != {as_written}"
        rule = {
            "id": f"{name.replace('_', '-')}-not-checked",
            "title": field.label,
            "severity": "warning",
            "serious": True,
            "when": when,
            "message": _NOT_CHECKED.wording,
            "customer_message": _NOT_CHECKED_FOR_CUSTOMER.wording,
            "slots": {"name": f"label({name})", "value": name},
            "source": {"house": _WHY.wording},
        }
        yield RuleSpec.model_validate(rule)

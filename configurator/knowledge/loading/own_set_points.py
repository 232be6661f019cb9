"""A catalog's `set_points`, written out as what each stands for: a field, a rung, its proposals and its rules.

All of it is placed at the author's entry, so that a fault in any part points there.
"""

from collections.abc import Collection, Iterator
from typing import Any

from configurator.errors import CatalogError
from configurator.knowledge.loading.files import checked, inner, locate, merged, placed, suggestion
from configurator.knowledge.schemas.catalog import CatalogSpec
from configurator.knowledge.schemas.common import Name, Spec
from configurator.knowledge.schemas.rules import LadderSpec, OwnSetPointSpec
from configurator.language.text import Text
from configurator.yamlfile import YamlMap

_IN_RANGE = Text("{{ name }}: the range is {{ range }}.")
_AT_OFFSET = Text("{{ name }}: it acts {{ offset }} above the outlet, at {{ range }}.")
_NO_DEVICE = Text("{{ name }}: a setting of {{ value }} needs the device.")
_NO_RANGE = Text("{{ name }}: our catalog has no range for it. Ask the maker to confirm the setting.")
_NO_RANGE_FOR_CUSTOMER = Text("{{ name }}: our catalog has no range for it. The maker must confirm the setting.")
_IDLE = Text("{{ name }}: it would never act. It starts at {{ value }}, and the inlet reaches only {{ inlet_max }}.")
_IN_LOCK_UP = Text("{{ name }}: at no flow the outlet may rise to {{ locked_up_outlet }}, past {{ value }}.")
_NEEDS = {"house": "a set point needs its device"}
_LEAD = 1.1  # of a proposal over the one below, on a rung with none above it


class _Parts(Spec):
    set_points: dict[Name, OwnSetPointSpec]
    ladder: LadderSpec


def written_out(tree: YamlMap) -> YamlMap:
    if "set_points" not in tree:
        return tree
    if "ladder" not in tree:
        checked(CatalogSpec, tree)  # raises, in the schema's words
    parts = YamlMap(tree.place)
    for key in ("set_points", "ladder"):
        parts.put(key, tree[key], tree.places[key])
    for name, spec in checked(_Parts, parts).set_points.items():
        place = locate(tree, ("set_points", name))
        rules = {rule["id"]: rule for rule in _rules(tree, name, spec)}
        if cause := _fault(tree, name, spec, rules):
            raise CatalogError(f"{place}: set_points.{name}: {cause}")
        field = {"label": spec.label, "unit": "barg", "headers": spec.headers}
        added = {"fields": {name: field}, "rules": rules, "flow_order": _flow_order(tree, spec)}
        ladder = placed(_ladder(tree, name, spec), place)
        old = tree
        tree = merged(old, placed(added, place))
        tree["ladder"] = merged(old["ladder"], ladder)
        tree.place, tree["ladder"].place = old.place, old["ladder"].place
    return tree


def _flow_order(tree: YamlMap, spec: OwnSetPointSpec) -> list[Any]:
    """Adds the device at the end of the schematic, unless it is drawn already."""
    stages = list(tree.get("flow_order", ()))
    if not any(isinstance(stage, dict) and stage.get("option") == spec.device for stage in stages):
        stages.append({"option": spec.device, "symbol": spec.symbol})
    return stages


def _order(tree: YamlMap) -> list[str]:
    return [rung["set_point"] for rung in tree["ladder"]["rungs"]]


def _fault(tree: YamlMap, name: str, spec: OwnSetPointSpec, rules: Collection[str]) -> str | None:
    order, options = _order(tree), inner(tree, "options")
    if spec.device not in options:
        return f"declare the device {spec.device} under `options` first{suggestion(spec.device, options)}"
    if name in order or name in inner(tree, "fields"):
        return "the name is taken by another set point or field"
    if taken := inner(tree, "rules").keys() & rules:
        return f"it makes a rule {min(taken)}, and there is one already"
    upper = order[order.index("outlet") :] if "outlet" in order else order
    if spec.above not in (None, *upper):
        return f"`above` is one of: {', '.join(upper)}"
    return None


def _ladder(tree: YamlMap, name: str, spec: OwnSetPointSpec) -> dict[str, Any]:
    """Adds the rung. If its neighbours are proposed at 1.2 and 1.4 times the outlet, it is proposed midway, at 1.3."""
    ladder, order = tree["ladder"], _order(tree)
    if spec.above:
        position = order.index(spec.above) + 1
    elif "opso" in order:
        position = order.index("opso")
    else:
        position = len(order)
    lower, upper = order[:position], order[position:]

    def with_multiple(row: YamlMap) -> dict[str, Any]:
        times = {rung: float(multiple) for rung, multiple in row["times"].items()}
        low = max([1.0, *(times[rung] for rung in lower if rung in times)])
        high = min((times[rung] for rung in upper if rung in times), default=None)
        midway = low * _LEAD if high is None else (low + high) / 2
        return {**row, "times": {**times, name: spec.times or midway}}

    label = inner(tree["options"], spec.device).get("label", spec.label)
    new_rung = {"set_point": name, "name": spec.name or label, "device": spec.device}
    return {
        "rungs": [*ladder["rungs"][:position], new_rung, *ladder["rungs"][position:]],
        "proposals": [with_multiple(row) for row in ladder["proposals"]],
        "limits": _limits(inner(ladder, "limits"), name, lower, upper),
    }


def _limits(known: YamlMap, name: str, lower: list[str], upper: list[str]) -> dict[str, Any]:
    """The new rung takes the limits of the next above that has any, or else below. Those above stay clear of it."""
    model = next((known[rung] for rung in (*upper, *reversed(lower)) if rung in known), None)
    if not model:
        return {}
    clear_of = {rung: margin for rung, margin in inner(model, "clear_of").items() if rung in lower}
    limits = {name: {**model, "clear_of": clear_of}}
    for rung in upper:
        if margins := list(inner(known.get(rung), "clear_of").values()):
            limits[rung] = {"clear_of": {name: margins[-1]}}
    return limits


def _rules(tree: YamlMap, name: str, spec: OwnSetPointSpec) -> Iterator[dict[str, Any]]:
    """Writes only the rules that some family can use, since the linter faults one that never fires."""
    device, shared = spec.device, inner(tree, "figures")
    span, offset, fitted = f"{device}_range", f"{device}_offset", f"{device}.fitted"
    families = [family for family in inner(tree, "families").values() if device in inner(family, "options")]
    published = [{*shared, *inner(family, "figures")} & {span, offset} for family in families]

    def rule(ending: str, message: Text, slots: dict[str, str], **keys: object) -> dict[str, Any]:
        messages = {"title": spec.label, "message": message.wording, "slots": {"name": f"label({name})", **slots}}
        return {"id": f"{name.replace('_', '-')}-{ending}", **messages, **keys}

    yield rule("needs-device", _NO_DEVICE, {"value": name}, when=f"given({name})", require=fitted, source=_NEEDS)
    for ending, figure, within, message in (
        ("range", span, span, _IN_RANGE),
        ("offset", offset, f"above_outlet({offset})", _AT_OFFSET),
    ):
        if any(figure in figures for figures in published):
            bound = {"having": [device, figure], "when": fitted, "set_point": name, "within": within}
            yield rule(ending, message, {"range": within, "offset": figure}, **bound, source={"of": figure})
    warning = {"severity": "warning", "having": [device]}
    if not all(published):
        source = {"house": "a range that is not published is never guessed"}
        for_customer = _NO_RANGE_FOR_CUSTOMER.wording
        yield rule(
            "not-published",
            _NO_RANGE,
            {},
            **warning,
            lacking=[span, offset],
            when=fitted,
            source=source,
            customer_message=for_customer,
        )
    if families:
        source = {"house": "protection must be set below the inlet pressure"}
        test = {"when": fitted, "require": f"lowest({name}) < inlet_max", "over": "envelope"}
        named = [device, name, "inlet_max"]
        yield rule("above-inlet", _IDLE, {"value": f"lowest({name})"}, **warning, **test, fields=named, source=source)
    if families and "locked_up_outlet" in shared:
        test = {"when": f"given({name})", "require": f"{name} >= locked_up_outlet"}
        yield rule("inside-lock-up", _IN_LOCK_UP, {"value": name}, **warning, **test, source={"of": "lock_up_margin"})

"""Finds the points that one item adds to a quotation's clarifications.

They all follow from the line as it is saved, so a reopened quotation has the same.
"""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import Literal, NamedTuple

from configurator.documents.cases import duty_value
from configurator.documents.designations import option_label
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.correspondence import RuleKind, correspondence_of
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.language.own_units import SIZED_FLOW
from configurator.language.text import Quantity, Text, listed
from configurator.model.fields import CONNECTION, NONE, SIZE, without_end
from configurator.model.finding import FITTED, Finding
from configurator.model.line_units import set_point_like, unit_of
from configurator.model.readiness import what_to_give
from configurator.quoting.departures import departures
from configurator.quoting.loose_items import needed_from_others
from configurator.quoting.quotation import Item, Quotation
from configurator.quoting.requirements.answers import name_of
from configurator.quoting.requirements.compliance import unchecked_words
from configurator.units import HEAT_BASIS, UNITS

Kind = Literal["error", "query", "deviation", "answered", "chosen", RuleKind]
_BY_HEATING_VALUE = {
    "net": Text("A heat input is turned into a flow by the gas's net heating value."),
    "gross": Text("A heat input is turned into a flow by the gas's gross heating value."),
}


class ItemPoint(NamedTuple):
    """Items share a point if they have its kind and `text`. Its `detail` may differ from one item to the next."""

    kind: Kind
    text: str
    is_pressing: bool = False
    detail: str = ""
    finding: Finding | None = None


@lru_cache(maxsize=16)
def _listed_rules(catalog: Catalog) -> dict[str, RuleKind]:
    """Maps each rule whose findings are always listed to the kind under which they stand."""
    return {rule: kind for kind, rules in correspondence_of(catalog).listed_rules.items() for rule in rules}


class ItemPoints:
    """Iterates over one item's points."""

    def __init__(self, quotation: Quotation, item: Item) -> None:
        self.quotation, self.item = quotation, item
        self.catalog = quotation.catalog
        self.result = item.result
        self.family = self.catalog.families.get(item.result.family or "")
        self.locale = quotation.locale(item)
        self.say = self.locale.say
        # The options that the enquiry left open: we chose some, and the rules left one value for the others.
        self.chosen = [name for name, mark in item.marks.items() if mark == "chosen"]
        self.forced = [name for name, mark in item.marks.items() if mark == "forced"]
        self.has_sheet = quotation.header.detail != "prices"
        self.is_full = quotation.header.detail == "full"

    def __iter__(self) -> Iterator[ItemPoint]:
        for finding in self.result.findings:
            if not finding.seller_only:
                yield from self._of_finding(finding)
        yield from (ItemPoint("deviation", self.say(text)) for text in departures(self.catalog, self.item, self.locale))
        yield from (ItemPoint("answered", text) for text in self.item.answers)
        yield from (ItemPoint("assumed", text) for text in self.item.reading)
        if self.result.open:
            names = listed(self.catalog.labels[name] for name in self.result.open)
            yield ItemPoint("query", self.say(Text("Still to choose: {{ names }}.", names=names)), is_pressing=True)
        if self.result.verdict == "valid":
            yield from self._by_others()
            yield from self._heat_conversion()
            yield from self._safety_assumptions()
            yield from self._choices()
            yield from self._set_points()
        if lacking := what_to_give(self.result):
            yield ItemPoint("limits", self.say(lacking), is_pressing=True)

    def _of_finding(self, finding: Finding) -> Iterator[ItemPoint]:
        listed_kind = self._listed_kind(finding)
        is_pressing = finding.serious or finding.severity == "error"
        if not (listed_kind or is_pressing or finding.rule == FITTED):
            return
        message = self.locale.say_to_customer(finding.text)
        if finding.rule == FITTED:
            # A device that we add departs from the enquiry only if the customer named the model.
            is_named_model = self.chosen and "family" not in self.chosen
            yield ItemPoint("deviation" if is_named_model else "chosen", message)
        elif finding.severity == "error":
            yield ItemPoint("error", message, is_pressing=True, finding=finding)
        elif finding.query and finding.quoted:
            yield from self._not_applied(finding, ItemPoint("query", message, is_pressing=True, finding=finding))
        elif finding.query:
            yield ItemPoint("query", message, is_pressing, finding=finding)
        else:
            yield ItemPoint(listed_kind or "warning", message, is_pressing, finding=finding)

    def _listed_kind(self, finding: Finding) -> Kind | None:
        """Returns the kind under which a finding is listed even if it is not pressing."""
        if kind := _listed_rules(self.catalog).get(finding.rule):
            return kind
        if finding.severity == "warning" and not self.has_sheet:  # there is no other place for it
            return "warning"
        return None

    def _not_applied(self, finding: Finding, as_query: ItemPoint) -> Iterator[ItemPoint]:
        """Handles a query about the customer's own words.

        If the item has something else than they ask for, that is a deviation. Otherwise the query stands, unless the
        compliance table covers those words.
        """
        fields = finding.fields_not_met_by({"family": self.result.family or "", **self.result.options})
        offered = dict.fromkeys(self.say(text) for name in fields for text in self._offered(name))
        if offered and finding.words_not_applied:
            message = Text(
                "Asked: “{{ asked }}”. Offered: {{ offered }}. Please confirm what is required.",
                asked=finding.quoted.removesuffix("."),
                offered=listed(offered, "; "),
            )
            yield ItemPoint("deviation", self.say(message), is_pressing=True, finding=finding)
        elif offered or not (unchecked_words(self.catalog, finding) or self._is_answered(finding)):
            yield as_query

    def _is_answered(self, finding: Finding) -> bool:
        answered = {name_of(asked.text) for asked in self.result.line.requirements if asked.answer}
        return name_of(finding.words_not_applied) in answered

    def _offered(self, name: str) -> Iterator[Text]:
        """Says what the item has in a field for which the customer asks something else."""
        result = self.result
        if not (self.family and result.is_valid):
            return
        if name == "quantity":
            yield self._named(Text("Quantity"), result.line.quantity)
        elif name == "family":
            yield Text("{{ text }}", text=self.family.name)
        elif name in self.catalog.spec.options:
            yield self._option(name)
        else:
            settings = {point.field: point.value for point in result.set_points if point.value is not None}
            for field, value in {**settings, **result.duty}.items():
                if name in (field, without_end(field)):
                    yield self._named(result.duty_fields[field].label, duty_value(self.catalog, result, field, value))

    @staticmethod
    def _named(name: object, value: object) -> Text:
        return Text("{{ name }} ({{ value }})", name=name, value=value)

    def _option(self, name: str) -> Text:
        option = self.family.options.get(name) if self.family else None
        value = self.result.options.get(name, NONE)
        label = option_label(option, value, self.locale) if option else Text("not included")
        return self._named(self.catalog.labels[name], label)

    def _by_others(self) -> Iterator[ItemPoint]:
        yield from (ItemPoint("by-others", self.say(text)) for text in needed_from_others(self.quotation, self.item))
        if self.family:
            facts = self.family.facts(self.result.line.duty)
            for fact in self.family.sheet_facts("installation", self.result.options, facts):
                if fact.block.by_others:
                    yield ItemPoint("by-others", self.say(fact.value))

    def _heat_conversion(self) -> Iterator[ItemPoint]:
        """Says how a flow that was given as a heat input, such as 500 kW, became a volume."""
        duty = self.result.duty
        if "flow_max" not in duty:
            return
        unit = UNITS.get(unit_of(self.result.line.units, "flow_max"))
        basis = HEAT_BASIS.get(unit.kind) if unit else None
        if not basis:
            return
        flow = Quantity(float(duty["flow_max"]), self.result.flow_kind, "flow_max")
        is_shown_as_heat = self.locale.unit(flow.kind, flow.like) != self.locale.unit(flow.kind, SIZED_FLOW)
        detail = ""
        if is_shown_as_heat:
            detail = self.say(Text("{{ heat }} = {{ flow }}", heat=flow, flow=flow._replace(like=SIZED_FLOW)))
        yield ItemPoint("assumed", self.say(_BY_HEATING_VALUE[basis]), detail=detail)

    def _safety_assumptions(self) -> Iterator[ItemPoint]:
        duty = self.result.duty
        if "outlet" not in duty:
            return
        if "outlet_mop" not in duty and self._matters("outlet_mop"):
            message = Text("The downstream maximum operating pressure (MOP) is taken as the outlet pressure.")
            yield ItemPoint("assumed", self.say(message))
        code = duty.get("safety_code", self.catalog.spec.assumed.safety_code)
        if code and self._matters("safety_code"):
            message = Text(
                "Safety devices and their settings are selected with reference to {{ code }}. Compliance of the "
                "installation with this or any local code is for its designer to verify.",
                code=self.catalog.value_label("safety_code", str(code)),
            )
            yield ItemPoint("assumed", self.say(message))

    def _matters(self, field: Literal["outlet_mop", "safety_code"]) -> bool:
        """Tells whether a rule that reads this field applies to the line."""
        family, line = self.family, self.result.line
        if family is None:
            return False
        facts = family.facts(line.duty)
        for name in correspondence_of(self.catalog).assumed_where.get(field, ()):
            with suppress(*UNKNOWN):
                figure = family.names.figure(name)
                if figure and family.names.shown(figure.term)(self.result.options, facts):
                    return True
        return False

    def _choices(self) -> Iterator[ItemPoint]:
        """Lists what we chose and what the rules added, in the family's order of options, which saving keeps."""
        if self.family is None:
            return
        chosen: list[object] = [self.family.name] if "family" in self.chosen else []
        chosen += [self._option(name) for name in self.family.options if self._is_worth_naming(name)]
        # That we select for a duty goes without saying. What we add to a model that was named does not.
        if chosen and (self.is_full or "family" not in self.chosen):
            message = Text("Where the enquiry left it open, we chose:")
            yield ItemPoint("chosen", self.say(message), detail=self.say(listed(chosen)))
        devices = (name for name, option in self.family.options.items() if option.unfitted and name in self.forced)
        if forced := [self._option(name) for name in devices if not self.catalog.spec.options[name].part_of]:
            message = Text("The duty or the equipment asked for also needs these, which are included:")
            yield ItemPoint("chosen", self.say(message), detail=self.say(listed(forced)))

    def _is_worth_naming(self, name: str) -> bool:
        """With a model of our choice, its pilots and springs go without saying."""
        if name in (SIZE, CONNECTION):
            return name in self.chosen or name in self.forced
        return name in self.chosen and "family" not in self.chosen

    def _set_points(self) -> Iterator[ItemPoint]:
        proposed = [
            listed((point.name, Quantity(point.value, "pressure", set_point_like(self.result.line, point.field))), " ")
            for point in self.item.set_points
            if point.proposed and point.value is not None
        ]
        if proposed:
            message = Text("We propose these set points. Please confirm them with your order:")
            yield ItemPoint("chosen", self.say(message), detail=self.say(listed(proposed, "; ")))

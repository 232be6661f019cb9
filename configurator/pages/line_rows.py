"""One line of the workspace's table, and all that it shows once it is opened."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

from configurator.documents import status
from configurator.documents.designations import both_numbers
from configurator.documents.quotation import stations
from configurator.documents.quotation.view import Drawing
from configurator.documents.templates import Templates
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text, listed
from configurator.model import station_wording
from configurator.model.currencies import money_text, unmistakable
from configurator.model.fields import SELLER_FIELDS
from configurator.model.finding import Finding
from configurator.model.line import CASE_FIELDS
from configurator.model.line_units import in_own_units
from configurator.model.requirement import on_one_line
from configurator.model.result import Result
from configurator.pages.line_boxes import Box, LineBoxes
from configurator.pages.line_points import points_of
from configurator.quoting.flat_fields import flattened, label_of, value_shown
from configurator.quoting.loose_items import loose_items_of
from configurator.quoting.making import Offer, quotation_of
from configurator.quoting.pricing import missing_prices
from configurator.quoting.quotation import Item, Quotation, decimal_places
from configurator.quoting.requirements.answers import name_of
from configurator.quoting.requirements.compliance import Response, responses_of
from configurator.quoting.stored import unquoted_line
from configurator.workspace.changes import described, fields_now
from configurator.workspace.hand_prices import basis_of, price_name
from configurator.workspace.header import Terms
from configurator.workspace.offering import offered
from configurator.workspace.records import KeptLine

COLUMNS = ("tag", "medium", "inlet_min", "inlet_max", "outlet", "flow_max", "quantity")


@dataclass
class Member:
    """The line's regulator, or one regulator of its station. `listed` is the price that holds unless one is typed."""

    result: Result
    role: str
    price_box: Box
    listed: str
    amount: str
    unpriced: str


@dataclass
class Alternative:
    name: str
    title: str
    results: Sequence[Result]
    price: str
    is_offered: bool
    text: str

    @property
    def warnings(self) -> list[Finding]:
        """Its warnings, without the queries, which belong to the line whichever regulator is picked."""
        return list({w.message: w for result in self.results for w in result.warnings if not w.query}.values())


class ShownChange(NamedTuple):
    names: list[str]
    label: Text
    was: object
    now: object


class LineRow:
    """Judges and prices one kept line. The templates in `web/workspace/` read its attributes and call its methods."""

    columns = COLUMNS

    def __init__(
        self, catalog: Catalog, kept: KeptLine, number: int, terms: Terms, reprice: bool, locale: Locale
    ) -> None:
        self.catalog = catalog
        self.kept = kept
        self.terms = terms
        self.reprice = reprice
        self.found = offered(catalog, kept, locale, number, terms.header.currency, terms.answers, terms.prices)
        self.line = self.found.offer.judged.line
        self.locale = in_own_units(locale, self.line)
        self.quotation = self._priced(self.found.offer)
        self.box = LineBoxes(catalog, self.found, locale)
        self.points = points_of(catalog, self.found, self.locale)
        self.weakest = self._weakest()
        self.warnings = len({w.rule for result in self.found.offer.results for w in result.warnings if not w.serious})

    def _weakest(self) -> Result:
        """Return the result that gives the row its state: the least ready one, with any fault of a typed price."""
        weakest = min(self.found.offer.results, key=lambda result: (result.verdict == "valid", result.ready))
        faults = (Finding("price", "warning", (), fault.text, serious=True) for fault in self.found.price_faults)
        return replace(weakest, findings=(*weakest.findings, *faults))

    def _priced(self, offer: Offer) -> Quotation:
        terms = self.terms
        return quotation_of(self.catalog, [offer], terms.header, terms.prices, draft=True, reprice=self.reprice)

    def _money(self, amount: Decimal | None) -> str:
        if amount is None:
            return self.locale.translate("on request")
        return money_text(amount, decimal_places(self.quotation.header), self.locale)

    def summary(self) -> dict[str, Any]:
        """Return the data that the page's script counts, filters and acts on."""
        quotation = self.quotation
        amounts = map(quotation.amount, quotation.totalled_items)
        words = (self.line.tag, self.line.service, *(both_numbers(result) for result in self.found.offer.results))
        return {
            "state": status.state(self.weakest),
            "amounts": [None if amount is None else f"{amount:f}" for amount in amounts],
            "has_price_to_confirm": bool(self.found.price_faults),
            "name": self.line.tag,
            "words": " ".join(filter(None, words)),
            "regulators": sum(item.result.line.quantity for item in quotation.totalled_items),
            "requirements": list(self._requirements()),
            "points": {
                point.key: {"kind": point.kind, "changes": point.changes, "closes": point.is_closed_by_changes}
                for point in self.points
            },
        }

    def _requirements(self) -> Iterator[dict[str, Any]]:
        """Yield each requirement with the answer that the offer would print. A station gives its least favourable."""
        responses: dict[str, Response] = {}
        for item in self.quotation.items:
            for response in responses_of(self.quotation, item.result):
                name = name_of(response.text)
                if name not in responses or responses[name].answer == "complies":
                    responses[name] = response
        for requirement in (*self.line.requirements, *self.line.dismissed):
            text = on_one_line(requirement.text)
            response = responses.get(name_of(text)) or Response(text, "ignore")
            unanswered = "unread" if requirement.is_unread else "none"
            source = f"({response.source})" if response.source else ""
            yield {
                "text": text,
                "topic": requirement.topic,
                "answer": response.answer or unanswered,
                "label": self.locale.say(response.label) if response.answer else "",
                "note": " ".join(filter(None, (response.note, source))),
            }

    @cached_property
    def members(self) -> list[Member]:
        results = self.found.offer.results
        return [self._member(result, item) for result, item in zip(results, self.quotation.items, strict=True)]

    def _member(self, result: Result, item: Item) -> Member:
        results, prices = self.found.offer.results, self.terms.prices
        is_station = len(results) > 1
        price_box = self.box(price_name(result.line) if is_station else "manual_price")
        price_box.basis = basis_of(result, self.terms.header.currency)
        missing = missing_prices(self.catalog, prices, result) if prices and item.unit_price is None else []
        return Member(
            result,
            role=self.locale.say(station_wording.role(result, results)) if is_station else "",
            price_box=price_box,
            listed=self._money(item.listed_price) if result.is_valid else "",
            amount=self._money(self.quotation.amount(item)) if result.is_valid else "",
            unpriced=", ".join(missing),
        )

    @property
    def station_title(self) -> Text | None:
        chosen = self.found.offer.chosen
        return station_wording.KIND_LABELS[station_wording.link_of(chosen[0]).kind] if len(chosen) > 1 else None

    def diagram(self, templates: Templates) -> Drawing | None:
        chosen = self.found.offer.chosen
        return stations.diagram(self.catalog, chosen, self.locale, templates) if len(chosen) > 1 else None

    def alternatives(self) -> list[Alternative]:
        """Return what the seller can pick from, or nothing if all of it is what is offered already."""
        alternatives = [self._alternative(name, results) for name, results in self.found.alternatives.items()]
        return [] if all(alternative.is_offered for alternative in alternatives) else alternatives

    def _alternative(self, name: str, results: Sequence[Result]) -> Alternative:
        offer, selection = self.found.offer, self.found.selection
        layouts = {f"station:{station.kind}": station.text for station in selection.stations} if selection else {}
        title: object = self.catalog.families[results[0].family or ""].name
        if name in layouts:
            title = station_wording.KIND_LABELS[station_wording.link_of(results[0]).kind]
        elif name.startswith("larger:"):
            title = listed((title, Text("Next size up")), " · ")
        prices = [item.listed_price for item in self._priced(Offer(offer.judged, results)).items]
        total = None if None in prices else sum(filter(None, prices), Decimal(0))
        price = self._money(total) if self.terms.prices else ""
        is_offered = [result.hardware for result in results] == [result.hardware for result in offer.results]
        return Alternative(name, self.locale.say(title), results, price, is_offered, self.locale.say(layouts.get(name)))

    def loose_items(self) -> Iterator[tuple[str, dict[str, str | None]]]:
        """Yield each spare or other loose item's label, and the extra that adding it would make."""
        for item in self.quotation.items:
            for name, extra in loose_items_of(self.quotation, item, self.terms.prices).items():
                label = self.catalog.families[item.result.family or ""].spec.loose_items[name].label
                price = None if extra.unit_price is None else unmistakable(extra.unit_price)
                yield label, {"text": extra.text, "quantity": str(extra.quantity), "unit_price": price}

    def more_boxes(self) -> Mapping[str, list[Box]]:
        """Return the boxes of the fields that have no column, in three groups."""
        catalog, has_cases = self.catalog, self.box.case_count
        duty = [n for n in catalog.duty_fields if n not in COLUMNS and not (has_cases and n in CASE_FIELDS)]
        sellers = [n for n in SELLER_FIELDS if n not in catalog.spec.options]
        if len(self.members) == 1:
            sellers.remove("manual_price")
        family = catalog.families.get(self.line.family or "")
        options = [n for n in catalog.spec.options if not family or n in family.options or n in self.line.choices]
        groups = {"offer": ["service", "notes", "discount", *sellers], "duty": duty, "options": ["family", *options]}
        return {group: [self.box(name) for name in names] for group, names in groups.items()}

    def changes(self) -> list[ShownChange]:
        """Return the seller's changes. All the options that the customer had left open make one change together."""
        catalog = self.catalog
        changes = []
        pinned = {}
        for name, was, now in described(catalog, self.kept, self.locale):
            if was == "" and (name == "family" or name in catalog.spec.options):
                pinned[name] = Text("{{ name }}: {{ text }}", name=catalog.labels[name], text=now)
            else:
                changes.append(ShownChange([name], self._label(name), was, now))
        if pinned:
            changes.append(ShownChange(list(pinned), Text("Options"), "", listed(pinned.values(), "; ")))
        return changes

    def _label(self, name: str) -> Text:
        return Text("{{ text }}", text=label_of(self.catalog, self.kept.asked, name))

    def beside_the_columns(self) -> list[tuple[Text, object, object]]:
        """Return the label, old and new value of each field with no column that was changed, or that a fix changes."""
        fields = flattened(fields_now(self.catalog, self.kept))
        shown = {
            change.names[0]: (change.label, change.was, change.now or "–")
            for change in self.changes()
            if change.was != "" and change.names[0] in self.catalog.labels
        }
        for point in self.points:
            for name in point.changes or ():
                if name in fields and name not in shown:
                    shown[name] = (self._label(name), "", value_shown(self.catalog, name, fields[name], self.locale))
        return [entry for name, entry in shown.items() if name not in (*COLUMNS, "manual_price", "notes", "service")]

    def configure_fields(self) -> dict[str, str]:
        """Return the line as the Configure page takes it, with the regulator that is offered."""
        fields = fields_now(self.catalog, self.kept)
        given = {n: str(v) for n, v in fields.items() if n == "tag" or n in self.catalog.duty_fields}
        result = self.found.offer.results[0]
        if result.is_valid and len(self.members) == 1:
            given |= {"family": result.family or "", **result.options}
        else:
            given |= {"family": self.line.family or "", **self.line.choices}
        if fields.get("cases"):
            given["cases"] = json.dumps(fields["cases"], ensure_ascii=False)
        return given

    def station_lines(self) -> list[dict[str, Any]]:
        """Return the station's regulators as lines of their own, which can be configured one by one."""
        record = self.found.offer.quoted
        for_customer = record.model_dump(include={"asked", "answers", "answered"}) if record else {}
        lines = [unquoted_line(member.result, self.locale) for member in self.members]
        return [line | {"quoted": line.get("quoted", {}) | for_customer} for line in lines]

"""One line of the workspace's table, and all that it shows once it is opened."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from typing import Any

from configurator.documents import status
from configurator.documents.designations import both_numbers
from configurator.documents.quotation import stations
from configurator.documents.quotation.view import Drawing
from configurator.documents.templates import Templates
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text, listed
from configurator.model import station_wording
from configurator.model.currencies import money_text
from configurator.model.fields import SELLER_FIELDS
from configurator.model.finding import Finding
from configurator.model.line import CASE_FIELDS
from configurator.model.line_units import in_own_units
from configurator.model.quotation_header import unmistakable
from configurator.model.requirement import on_one_line
from configurator.model.result import Result
from configurator.pages.line_boxes import Box, LineBoxes
from configurator.pages.line_points import points_of
from configurator.quoting.flat_fields import flattened, label_of, value_shown
from configurator.quoting.loose_items import loose_items_of
from configurator.quoting.making import Offer, quotation_of
from configurator.quoting.pricing import missing_prices
from configurator.quoting.quotation import Quotation, decimal_places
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
    """The line's regulator, or one of its station's. `listed` is the price that holds unless one is typed."""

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
        """Its own. The queries are the line's."""
        return list({w.message: w for result in self.results for w in result.warnings if not w.query}.values())


class LineRow:
    columns = COLUMNS

    def __init__(
        self, catalog: Catalog, kept: KeptLine, number: int, terms: Terms, reprice: bool, locale: Locale
    ) -> None:
        self.catalog, self.kept, self.terms, self.reprice = catalog, kept, terms, reprice
        self.found = offered(catalog, kept, locale, number, terms.header.currency, terms.answers, terms.prices)
        self.line = self.found.offer.judged.line
        self.locale = in_own_units(locale, self.line)
        self.quotation = self._priced(self.found.offer)
        self.box = LineBoxes(catalog, self.found, locale)
        self.points = points_of(catalog, self.found, self.locale)
        self.weakest = min(self.found.offer.results, key=lambda result: (result.verdict == "valid", result.ready))
        of_prices = (Finding("price", "warning", (), fault.text, serious=True) for fault in self.found.price_faults)
        self.weakest = replace(self.weakest, findings=(*self.weakest.findings, *of_prices))
        self.warnings = len({w.rule for result in self.found.offer.results for w in result.warnings if not w.serious})

    def _priced(self, offer: Offer) -> Quotation:
        terms = self.terms
        return quotation_of(self.catalog, [offer], terms.header, terms.prices, draft=True, reprice=self.reprice)

    def _money(self, amount: Decimal | None) -> str:
        if amount is None:
            return self.locale.translate("on request")
        return money_text(amount, decimal_places(self.quotation.header), self.locale)

    def summary(self) -> dict[str, Any]:
        """What the page's script counts, filters and acts on."""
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
        """Each with the answer that the offer would print. Of a station's, the least favourable."""
        responses: dict[str, Response] = {}
        for item in self.quotation.items:
            for response in responses_of(self.quotation, item.result):
                if responses.setdefault(name_of(response.text), response).answer == "complies":
                    responses[name_of(response.text)] = response
        for each in (*self.line.requirements, *self.line.dismissed):
            text = on_one_line(each.text)
            response = responses.get(name_of(text)) or Response(text, "ignore")
            yield {
                "text": text,
                "topic": each.topic,
                "answer": response.answer or ("unread" if each.is_unread else "none"),
                "label": self.locale.say(response.label) if response.answer else "",
                "note": " ".join(filter(None, (response.note, response.source and f"({response.source})"))),
            }

    @cached_property
    def members(self) -> list[Member]:
        results, prices = self.found.offer.results, self.terms.prices
        is_station = len(results) > 1
        return [
            Member(
                result,
                self.locale.say(station_wording.role(result, results)) if is_station else "",
                replace(
                    self.box(price_name(result.line) if is_station else "manual_price"),
                    basis=basis_of(result, self.terms.header.currency),
                ),
                self._money(item.listed_price) if result.is_valid else "",
                self._money(self.quotation.amount(item)) if result.is_valid else "",
                ", ".join(missing_prices(self.catalog, prices, result)) if prices and item.unit_price is None else "",
            )
            for result, item in zip(results, self.quotation.items, strict=True)
        ]

    @property
    def station_title(self) -> Text | None:
        chosen = self.found.offer.chosen
        return station_wording.KIND_LABELS[station_wording.link_of(chosen[0]).kind] if len(chosen) > 1 else None

    def diagram(self, templates: Templates) -> Drawing | None:
        chosen = self.found.offer.chosen
        return stations.diagram(self.catalog, chosen, self.locale, templates) if len(chosen) > 1 else None

    def alternatives(self) -> list[Alternative]:
        """Side by side. With only the one that is offered, there is nothing to compare."""
        found, made = self.found, []
        offered_codes = [result.hardware for result in found.offer.results]
        reasons = {f"station:{s.kind}": s.text for s in found.selection.stations} if found.selection else {}
        for name, results in found.alternatives.items():
            family = self.catalog.families[results[0].family or ""].name
            title: object = (
                station_wording.KIND_LABELS[station_wording.link_of(results[0]).kind] if name in reasons else family
            )
            if name.startswith("larger:"):
                title = listed((family, Text("Next size up")), " · ")
            prices = [item.listed_price for item in self._priced(Offer(found.offer.judged, results)).items]
            total = None if None in prices else sum(filter(None, prices), Decimal(0))
            price = self._money(total) if self.terms.prices else ""
            is_offered = [result.hardware for result in results] == offered_codes
            text = self.locale.say(reasons.get(name))
            made.append(Alternative(name, self.locale.say(title), results, price, is_offered, text))
        return made if any(not each.is_offered for each in made) else []

    def loose_items(self) -> Iterator[tuple[str, dict[str, str | None]]]:
        """The label of each, and the extra that it would be."""
        for item in self.quotation.items:
            for name, extra in loose_items_of(self.quotation, item, self.terms.prices).items():
                label = self.catalog.families[item.result.family or ""].spec.loose_items[name].label
                price = None if extra.unit_price is None else unmistakable(extra.unit_price)
                yield label, {"text": extra.text, "quantity": str(extra.quantity), "unit_price": price}

    def more_boxes(self) -> Mapping[str, list[Box]]:
        """Every field that has no column, in three groups."""
        catalog, has_cases = self.catalog, self.box.case_count
        duty = [n for n in catalog.duty_fields if n not in COLUMNS and not (has_cases and n in CASE_FIELDS)]
        sellers = [n for n in SELLER_FIELDS if n not in catalog.spec.options]
        if len(self.members) == 1:
            sellers.remove("manual_price")
        family = catalog.families.get(self.line.family or "")
        options = [n for n in catalog.spec.options if not family or n in family.options or n in self.line.choices]
        groups = {"offer": ["service", "notes", "discount", *sellers], "duty": duty, "options": ["family", *options]}
        return {group: [self.box(name) for name in names] for group, names in groups.items()}

    def changes(self) -> list[tuple[list[str], Text, object, object]]:
        """The names of each change, its label, and the values before and after. Options that were open make one."""
        catalog, made, pinned = self.catalog, [], []
        for name, was, now in described(catalog, self.kept, self.locale):
            if was == "" and (name == "family" or name in catalog.spec.options):
                pinned.append((name, Text("{{ name }}: {{ text }}", name=catalog.labels[name], text=now)))
            else:
                made.append(([name], Text("{{ text }}", text=label_of(catalog, self.kept.asked, name)), was, now))
        if pinned:
            made.append(([name for name, _ in pinned], Text("Options"), "", listed((t for _, t in pinned), "; ")))
        return made

    def beside_the_columns(self) -> list[tuple[Text, object, object]]:
        """Values with no column that were changed, or that a fix would change: the label, what was asked, what is."""
        catalog, now = self.catalog, flattened(fields_now(self.catalog, self.kept))
        shown = {
            names[0]: (label, was, value or "–")
            for names, label, was, value in self.changes()
            if was != "" and names[0] in catalog.labels
        }
        for name in (name for point in self.points for name in point.changes or () if name in now):
            label = Text("{{ text }}", text=label_of(catalog, self.kept.asked, name))
            shown.setdefault(name, (label, "", value_shown(catalog, name, now[name], self.locale)))
        return [each for name, each in shown.items() if name not in (*COLUMNS, "manual_price", "notes", "service")]

    def configure_fields(self) -> dict[str, str]:
        """The line as the Configure page takes it, with the regulator that is offered."""
        fields = fields_now(self.catalog, self.kept)
        given = {n: str(v) for n, v in fields.items() if n == "tag" or n in self.catalog.duty_fields}
        result = self.found.offer.results[0]
        if result.is_valid and len(self.members) == 1:
            given |= {"family": result.family or "", **result.options}
        else:
            given |= {"family": self.line.family or "", **self.line.choices}
        return given | {"cases": json.dumps(fields["cases"], ensure_ascii=False)} if fields.get("cases") else given

    def station_lines(self) -> list[dict[str, Any]]:
        """As lines of their own, which can be configured one by one."""
        record = self.found.offer.quoted
        message = record.model_dump(include={"asked", "answers", "answered"}) if record else {}
        lines = [unquoted_line(member.result, self.locale) for member in self.members]
        return [line | {"quoted": line.get("quoted", {}) | message} for line in lines]

"""Making a quotation: each line is judged, priced, and held against what was saved of it."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from configurator.advising.verdict import judge
from configurator.errors import InputError, NotValidError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text, keyed, listed, sentences
from configurator.model.currencies import decimals_as_saved, iso_decimals
from configurator.model.fields import NONE, UNLISTED_LABELS, is_fitted
from configurator.model.finding import FITTED, Finding
from configurator.model.line import MOST_ITEMS, Line
from configurator.model.prices import PriceList
from configurator.model.quotation_header import QuotationHeader
from configurator.model.readiness import why_not_ready
from configurator.model.result import VERDICT_LABELS, Result
from configurator.ordering.codes import decode
from configurator.quoting.amounts import AmountReader, line_name, named
from configurator.quoting.completion import completed, our_choices
from configurator.quoting.issued import IssuedLine, capacity_differs
from configurator.quoting.locales import as_printed, locale_of
from configurator.quoting.pricing import PricePart, price_parts, pricing_by
from configurator.quoting.queries import queries_as_reopened, reading_warnings, with_queries
from configurator.quoting.quotation import (
    ON_REQUEST,
    Item,
    Mark,
    Quotation,
    Quoted,
    fitted_texts,
    recorded_warnings,
    to_smallest_unit,
)
from configurator.quoting.requirements.answers import with_answers
from configurator.workers.spreading import spread


class Offer(NamedTuple):
    """A line as it was judged, and what selection makes of it. With nothing `chosen`, it stays as it is."""

    judged: Result
    chosen: Sequence[Result] = ()
    quoted: Quoted | None = None

    @property
    def results(self) -> Sequence[Result]:
        """The result of each item that the line becomes."""
        return self.chosen or [self.judged]


class _Entry(NamedTuple):
    """A line and its items, not yet priced."""

    line: Line
    quoted: Quoted | None
    items: Sequence[Item]


def _rounded_parts(parts: Sequence[PricePart], header: QuotationHeader) -> list[PricePart]:
    """Round a price's parts. The base takes up the rounding, so that they add up to the rounded whole."""
    adders = [PricePart(option, to_smallest_unit(amount, header)) for option, amount in parts[1:]]
    whole = to_smallest_unit(sum((part.amount for part in parts), Decimal(0)), header)
    return [PricePart("", whole - sum(part.amount for part in adders)), *adders] if whole else []


def make_quotation(
    catalog: Catalog,
    lines: Sequence[tuple[Line, Quoted | None]],
    header: QuotationHeader,
    prices: PriceList | None = None,
    *,
    complete: bool = False,
    draft: bool = False,
    reprice: bool = False,
    strict: bool = False,
    decimal: str | None = None,
    jobs: int | None = 1,
) -> Quotation:
    """Judge and price the lines. With `complete`, selection finishes those that were never quoted."""
    _check_count(len(lines))
    job = partial(_judged_entry, header=header, complete=complete, prices=prices)
    entries = list(spread(catalog, job, list(enumerate(lines, 1)), jobs))
    return _priced(catalog, entries, header, prices, draft=draft, reprice=reprice, strict=strict, decimal=decimal)


def _judged_entry(
    numbered: tuple[int, tuple[Line, Quoted | None]],
    *,
    catalog: Catalog,
    header: QuotationHeader,
    complete: bool,
    prices: PriceList | None,
) -> _Entry:
    number, (line, quoted) = numbered
    record = quoted or Quoted()
    line = record.restore(catalog, line)
    judged = judge(catalog, replace(line, findings=tuple(f for f in line.findings if not record.closes(f))))
    may_select = complete and not record.code
    chosen = _completed(catalog, judged, number, header, prices) if may_select else ()
    return _entry(catalog, Offer(judged, chosen, quoted), header)


def _completed(
    catalog: Catalog, judged: Result, number: int, header: QuotationHeader, prices: PriceList | None
) -> Sequence[Result]:
    price = pricing_by(catalog, prices)
    if header.units != "us":
        return completed(catalog, judged, number, price)
    # A station's settings are then round in US units, and are saved in the customer's.
    chosen = completed(catalog, replace(judged, line=as_printed(header, judged.line)), number, price)
    return [replace(result, line=replace(result.line, units=judged.line.units)) for result in chosen]


def _entry(catalog: Catalog, offer: Offer, header: QuotationHeader) -> _Entry:
    line = offer.judged.line
    return _Entry(line, offer.quoted, _items(catalog, offer, header))


def quotation_of(
    catalog: Catalog,
    offers: Sequence[Offer],
    header: QuotationHeader,
    prices: PriceList | None = None,
    *,
    draft: bool = False,
    reprice: bool = False,
    strict: bool = False,
    decimal: str | None = None,
) -> Quotation:
    """Price lines that have been judged already."""
    entries = [_entry(catalog, offer, header) for offer in offers]
    return _priced(catalog, entries, header, prices, draft=draft, reprice=reprice, strict=strict, decimal=decimal)


def _priced(
    catalog: Catalog,
    entries: Sequence[_Entry],
    header: QuotationHeader,
    prices: PriceList | None,
    *,
    draft: bool,
    reprice: bool,
    strict: bool,
    decimal: str | None,
) -> Quotation:
    """Price the entries. A saved line keeps its price, unless `reprice` is set or its hardware has changed."""
    lines = [(entry.line, entry.quoted) for entry in entries]
    header = with_answers(_completed_header(header, prices), (entry.line for entry in entries))
    if prices:
        prices = replace(prices, day=header.date)
    saved_prices = _saved_prices(AmountReader(catalog, header.currency, decimal), lines)
    header = _with_decimals(header, lines, is_repriced=reprice and prices is not None)
    _check_count(sum(len(entry.items) for entry in entries))
    items: list[Item] = []
    differences = []
    for entry, saved_price in zip(entries, saved_prices, strict=True):
        for unpriced in entry.items:
            item, changes = _priced_item(catalog, unpriced, entry.quoted, saved_price, header, prices, reprice)
            items.append(item)
            name = item.result.tag or str(len(items))
            differences += [Text("{{ name }}: {{ text }}", name=name, text=text) for text in changes]
    is_priced = prices is not None or _has_a_price(entries, items, header)
    quotation = Quotation(header, items, catalog, is_priced, draft, differences)
    if strict and not quotation.is_ready:
        raise NotValidError(_strict_refusal(items))
    if not draft and not quotation.is_valid:
        raise NotValidError(_refusal(items))
    return quotation


def _priced_item(
    catalog: Catalog,
    item: Item,
    quoted: Quoted | None,
    saved_price: Decimal | None,
    header: QuotationHeader,
    prices: PriceList | None,
    reprice: bool,
) -> tuple[Item, list[Text]]:
    """Price an item, and say what has changed since it was saved. A manual price outranks a saved or listed one."""
    parts = price_parts(catalog, prices, item.result) if prices else []
    item = replace(item, listed=_rounded_parts(parts, header))
    changes: list[Text] = []
    if quoted:
        saved = _rounded_parts(_saved_parts(saved_price, quoted, item.result), header)
        item, changes = _as_quoted(catalog, item, quoted, saved, has_prices=prices is not None, reprice=reprice)
    manual = item.result.line.manual_price
    return replace(item, unit_price=item.listed_price if manual is None else to_smallest_unit(manual, header)), changes


def _has_a_price(entries: Sequence[_Entry], items: Sequence[Item], header: QuotationHeader) -> bool:
    return (
        any(entry.line.manual_price is not None for entry in entries)
        or any(entry.quoted and entry.quoted.unit_price for entry in entries)
        or any(item.unit_price is not None for item in items)
        or any(extra.unit_price is not None for extra in header.extras)
    )


def _saved_prices(reader: AmountReader, lines: Sequence[tuple[Line, Quoted | None]]) -> list[Decimal | None]:
    prices = []
    for number, (line, quoted) in enumerate(lines, 1):
        try:
            price = reader.price(quoted.unit_price) if quoted else None
            if price is not None and price <= 0:
                name = keyed("manual_price", UNLISTED_LABELS["manual_price"])
                message = Text("A price is above 0. For a line that is free of charge, give {{ name }}: 0.", name=name)
                raise InputError(message)
        except InputError as error:
            raise named(
                line_name(number, line.tag), named(keyed("quoted.unit_price", Text("Unit price")), error)
            ) from None
        prices.append(price)
    return prices


def _saved_parts(price: Decimal | None, quoted: Quoted, result: Result) -> list[PricePart]:
    """Return the recorded parts of a saved price. One that was edited no longer adds up, and becomes a single part."""
    if price is None:
        return []
    parts = [PricePart("", quoted.base_price or Decimal(0)), *(PricePart(*adder) for adder in quoted.adders.items())]
    still_holds = sum(part.amount for part in parts) == price and quoted.adders.keys() <= set(result.options)
    return parts if still_holds else [PricePart("", price)]


def _with_decimals(
    header: QuotationHeader, lines: Sequence[tuple[Line, Quoted | None]], is_repriced: bool
) -> QuotationHeader:
    """Fix the number of decimals. Saved prices keep those that they were rounded to, so that the total stays."""
    currency = header.currency
    if not currency:
        return header
    if is_repriced:
        places = iso_decimals(currency)
    else:
        saved = [q.unit_price for _, q in lines if q and q.unit_price and q.unit_price != ON_REQUEST]
        places = header.decimals.get(currency, decimals_as_saved(currency, saved))
    return header.model_copy(update={"decimals": {currency: places}})


def quoted_lines(
    quotation: Quotation, lines: Sequence[tuple[Line, Quoted | None]], decimal: str | None
) -> list[IssuedLine]:
    """Piece together what was issued from the lines' `quoted` records, for a file that has no `issued` record."""
    prices = _saved_prices(AmountReader(quotation.catalog, quotation.header.currency, decimal), lines)
    return [
        IssuedLine(tag=line.tag, code=quoted.code, unit_price=price, capacity=quoted.capacity)
        for (line, quoted), price in zip(lines, prices, strict=True)
        if quoted and quoted.code
    ]


def _check_count(count: int) -> None:
    if not 0 < count <= MOST_ITEMS:
        raise InputError(Text("A quotation has from 1 to {{ limit }} lines.", limit=MOST_ITEMS))


def _completed_header(header: QuotationHeader, prices: PriceList | None) -> QuotationHeader:
    update: dict[str, object] = {"date": header.date or datetime.date.today()}
    if prices:
        if header.currency and prices.currency and header.currency != prices.currency:
            message = Text(
                "The quotation is in {{ first }} and the price list in {{ second }}. Nothing is converted.",
                first=header.currency,
                second=prices.currency,
            )
            raise InputError(message)
        update |= {"currency": header.currency or prices.currency, "price_note": header.price_note or prices.note}
    return header.model_copy(update=update)


def _items(catalog: Catalog, offer: Offer, header: QuotationHeader) -> list[Item]:
    """Return the line's item, or one for each regulator of its station."""
    judged, quoted = offer.judged, offer.quoted or Quoted()
    if not offer.chosen:
        return [_item(catalog, judged, quoted, header, {})]
    return [
        _item(catalog, result, quoted, header, dict.fromkeys(our_choices(catalog, judged, result), "chosen"))
        for result in offer.chosen
    ]


def _item(catalog: Catalog, result: Result, quoted: Quoted, header: QuotationHeader, marks: dict[str, Mark]) -> Item:
    locale = locale_of(catalog, header, result.line)
    queries = queries_as_reopened(result, locale)
    if result.verdict != "valid":
        return Item(with_queries(result, queries, locale))
    marks |= {finding.fields[0]: "forced" for finding in result.findings if finding.rule == "forced-in"}
    marks = {name: mark for name, mark in marks.items() if is_fitted(result.options.get(name, name))}
    # Judged again as it will be saved, so that the saved file gives this very document.
    whole = replace(result.line, family=result.family, choices=result.options, findings=(), cases_may_be_ends=False)
    again = with_queries(replace(judge(catalog, as_printed(header, whole)), line=whole), queries, locale)
    # The saved reasons for added devices are about the quoted hardware, which a user may have changed since.
    kept = quoted.fitted if quoted.code is None or _is_same_hardware(catalog, quoted.code, result) else []
    reasons = (Finding(FITTED, "note", (), Text("{{ text }}", text=t)) for t in fitted_texts(result, locale) or kept)
    return Item(replace(again, findings=(*reasons, *again.findings)), None, marks, reading_warnings(result, locale))


def _is_same_hardware(catalog: Catalog, quoted: str, result: Result) -> bool:
    """Tell whether a result is what was quoted, perhaps under a code that is withheld now, or by its description."""
    if not result.is_valid:
        return False
    if quoted in (result.code, result.part_number):
        return True
    try:
        family, options = decode(catalog, quoted)
    except InputError:
        return quoted == result.description
    return (family.id, options) == (result.family, dict(result.options))


def _as_quoted(
    catalog: Catalog, item: Item, quoted: Quoted, saved: Sequence[PricePart], has_prices: bool, reprice: bool
) -> tuple[Item, list[Text]]:
    """Give an item what was saved of it, and say what has changed. Other hardware does not get the saved price."""
    item = replace(item, asked=quoted.asked, answers=quoted.answers, answered=quoted.answered)
    result = item.result
    if quoted.code and not _is_same_hardware(catalog, quoted.code, result):
        still_ours = {name: mark for name, mark in quoted.marks.items() if is_fitted(result.options.get(name, NONE))}
        return replace(item, marks={**item.marks, **still_ours}), [_hardware_change(quoted.code, result)]

    changes = list(_engineering_changes(quoted, result))
    saved_price = replace(item, listed=saved).listed_price
    price_differs = saved_price != item.listed_price
    if quoted.unit_price:
        if price_differs and has_prices and result.line.manual_price is None:
            changes.append(_price_change(saved_price, item.listed_price))
        keeps_price = result.verdict == "valid" and not (reprice and has_prices)
        # Where a saved price with no parts agrees with the list, the list's parts serve for a breakdown.
        if keeps_price and (price_differs or len(saved) > 1):
            item = replace(item, listed=saved)
    reading = list(dict.fromkeys([*quoted.reading_warnings, *item.reading]))
    return replace(item, marks={**item.marks, **quoted.marks}, reading=reading), changes


def _hardware_change(code: str, result: Result) -> Text:
    first_error = (Text("({{ text }})", text=error.text) for error in result.errors[:1])
    now = result.hardware or sentences(VERDICT_LABELS[result.verdict], *first_error)
    return Text("It was quoted as {{ old }}, and is now {{ new }}.", old=code, new=now)


def _engineering_changes(quoted: Quoted, result: Result) -> Iterator[Text]:
    """Yield how the capacity and the warnings of the same hardware differ from those that were saved."""
    capacity = result.sizing.capacity if result.sizing else None
    if quoted.capacity and capacity and capacity_differs(quoted.capacity, capacity):
        yield Text("Its capacity was {{ old }}, and is now {{ new }}.", old=quoted.capacity, new=capacity)
    for warning in recorded_warnings(result):
        if quoted.code and warning.rule not in quoted.warnings:
            yield Text("New warning: {{ text }}", text=warning.text)
    still_raised = {warning.rule for warning in result.warnings}
    for rule in quoted.warnings:
        if rule not in still_raised:
            yield Text("The warning {{ rule }} no longer applies.", rule=rule)


def _price_change(saved: Decimal | None, from_list: Decimal | None) -> Text:
    old, new = (Text(ON_REQUEST) if price is None else str(price) for price in (saved, from_list))
    return Text("It was quoted at {{ old }}, and the price list now gives {{ new }}.", old=old, new=new)


def _strict_refusal(items: Sequence[Item]) -> Text:
    names = [item.result.tag or str(number) for number, item in enumerate(items, 1)]
    reasons = why_not_ready(names, [item.result for item in items])
    return Text("{{ all }}", all=listed([Text("These lines are not ready, so nothing is written:"), *reasons], "\n"))


def _refusal(items: Sequence[Item]) -> Text:
    messages: list[Text] = [Text("These lines are not valid, so nothing is written:")]
    for number, item in enumerate(items, 1):
        result = item.result
        if result.verdict != "valid":
            why = [finding.text for finding in result.errors]
            if not why:
                why = [Text("Still to choose: {{ names }}.", names=listed(result.open))]
            head = Text(
                "{{ name }} ({{ verdict }})", name=result.tag or str(number), verdict=VERDICT_LABELS[result.verdict]
            )
            if any("manual_price" in finding.fields for finding in result.errors):
                head = line_name(number, result.tag)
            messages.append(Text("{{ name }}: {{ text }}", name=head, text=sentences(*why)))
    return Text("{{ all }}", all=listed(messages, "\n"))

"""Reads the offer's header and extras as they were typed. A faulty field is reported, and the rest still count."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from pydantic import ValidationError

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text
from configurator.model.answers import StandardAnswers
from configurator.model.prices import PriceList
from configurator.model.quotation_header import Extra, QuotationHeader
from configurator.quoting.amounts import AmountReader
from configurator.quoting.header import make_header, plain_cause
from configurator.quoting.requirements.answers import Answers
from configurator.workspace.changes import written_amount
from configurator.workspace.records import KeptEnquiry, KeptExtra, Typed


@dataclass
class Terms:
    """All that an offer needs beside its lines. `faults` are by the page's boxes, and `extras` omits faulty ones.

    `prices` is the server's list, unless the offer is in another currency.
    """

    header: QuotationHeader
    prices: PriceList | None
    extras: dict[str, Extra]
    faults: dict[str, Text]
    answers: Answers


def terms_of(
    catalog: Catalog, enquiry: KeptEnquiry, prices: PriceList | None, locale: Locale, standard: StandardAnswers = ()
) -> Terms:
    faults: dict[str, Text] = {}
    valid: dict[str, Any] = {"language": locale.language}
    for name, value in enquiry.header.items():
        if value in (None, "") or name in ("extras", "requirements"):
            continue
        try:
            valid[name] = getattr(_header_with_only(name, value), name)
        except InputError as error:
            faults[name] = error.text
    if prices and prices.currency and valid.get("currency", prices.currency) != prices.currency:
        prices = None
    currency = valid.setdefault("currency", prices.currency if prices else None)
    read = {key: _extra(catalog, key, extra, currency, faults) for key, extra in enquiry.extras.items()}
    extras = {key: extra for key, extra in read.items() if extra}
    try:
        priced = _priced_requirements(catalog, enquiry.header.get("requirements") or [], currency, faults)
        valid["requirements"] = _header_with_only("requirements", priced).requirements
    except InputError as error:
        faults["requirements"] = error.text
    header = QuotationHeader(**valid, extras=tuple(extras.values()))
    return Terms(header, prices, extras, faults, Answers(catalog, header.requirements, standard, header.language))


def _priced_requirements(catalog: Catalog, entries: Any, currency: str | None, faults: dict[str, Text]) -> Any:
    """Read the price of each answer to a requirement. An answer whose price is unreadable counts without it."""
    if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        return entries
    read = []
    for entry in entries:
        price = None
        try:
            price = typed_price(catalog, entry.get("price"), currency) if entry.get("answer") == "extra" else None
        except InputError as error:
            faults[f"price:{entry.get('text')}"] = error.text
        read.append(entry | {"price": price})
    return read


def typed_price(catalog: Catalog, typed: Any, currency: str | None) -> Decimal | None:
    if isinstance(typed, dict):
        typed = written_amount(catalog, Typed(text=str(typed.get("text", "")), language=str(typed.get("language"))))
    price = AmountReader(catalog, currency).price(typed)
    if price is not None and price < 0:
        raise InputError(Text("A price cannot be negative: {{ text }}.", text=str(typed)))
    return price


def _header_with_only(name: str, value: object) -> QuotationHeader:
    if name == "logo":
        return make_header({name: value})
    try:
        return QuotationHeader.model_validate({name: value.strip() if isinstance(value, str) else value})
    except ValidationError as error:
        raise InputError(plain_cause(error.errors()[0])) from None


def _extra(catalog: Catalog, key: str, extra: KeptExtra, currency: str | None, faults: dict[str, Text]) -> Extra | None:
    """Read one extra. Return None if its row is still blank, or if it adds to `faults`."""
    reader = AmountReader(catalog, currency)
    faults_before = len(faults)
    fields: dict[str, object] = {"text": extra.text} if extra.text.strip() else {}
    for name, read in (("quantity", reader.quantity), ("unit_price", reader.price)):
        try:
            if text := written_amount(catalog, getattr(extra, name)):
                fields[name] = read(text)
        except InputError as error:
            faults[f"{key}-{name}"] = error.text
    try:
        valid = Extra.model_validate(fields) if fields else None
    except ValidationError as error:
        faults |= {f"{key}-{fault['loc'][0]}": plain_cause(fault) for fault in error.errors()}
        return None
    return valid if len(faults) == faults_before else None

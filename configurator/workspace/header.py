"""The header and the extras as they were typed. A fault is told by its field, and the rest still counts."""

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
    """`prices` is the server's list, unless the offer is in another currency. `extras` are the sound ones."""

    header: QuotationHeader
    prices: PriceList | None
    extras: dict[str, Extra]
    faults: dict[str, Text]
    answers: Answers


def terms_of(
    catalog: Catalog, enquiry: KeptEnquiry, prices: PriceList | None, locale: Locale, standard: StandardAnswers = ()
) -> Terms:
    faults: dict[str, Text] = {}
    sound: dict[str, Any] = {"language": locale.language}
    for name, value in enquiry.header.items():
        if value in (None, "") or name in ("extras", "requirements"):
            continue
        try:
            sound[name] = getattr(_alone(name, value), name)
        except InputError as error:
            faults[name] = error.text
    if prices and prices.currency and sound.get("currency", prices.currency) != prices.currency:
        prices = None
    currency = sound.setdefault("currency", prices.currency if prices else None)
    read = {key: _extra(catalog, key, extra, currency, faults) for key, extra in enquiry.extras.items()}
    extras = {key: extra for key, extra in read.items() if extra}
    try:
        priced = _with_prices(catalog, enquiry.header.get("requirements") or [], currency, faults)
        sound["requirements"] = _alone("requirements", priced).requirements
    except InputError as error:
        faults["requirements"] = error.text
    header = QuotationHeader(**sound, extras=tuple(extras.values()))
    return Terms(header, prices, extras, faults, Answers(catalog, header.requirements, standard, header.language))


def _with_prices(catalog: Catalog, entries: Any, currency: str | None, faults: dict[str, Text]) -> Any:
    """The answers to requirements. One whose price cannot be read still counts, without it."""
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


def _alone(name: str, value: object) -> QuotationHeader:
    if name == "logo":
        return make_header({name: value})
    try:
        return QuotationHeader.model_validate({name: value.strip() if isinstance(value, str) else value})
    except ValidationError as error:
        raise InputError(plain_cause(error.errors()[0])) from None


def _extra(catalog: Catalog, key: str, extra: KeptExtra, currency: str | None, faults: dict[str, Text]) -> Extra | None:
    """None for a faulty one, and for a row that is still blank."""
    reader, known = AmountReader(catalog, currency), len(faults)
    fields: dict[str, object] = {"text": extra.text} if extra.text.strip() else {}
    for name, read in (("quantity", reader.quantity), ("unit_price", reader.price)):
        try:
            if text := written_amount(catalog, getattr(extra, name)):
                fields[name] = read(text)
        except InputError as error:
            faults[f"{key}-{name}"] = error.text
    try:
        made = Extra.model_validate(fields) if fields else None
    except ValidationError as error:
        faults |= {f"{key}-{fault['loc'][0]}": plain_cause(fault) for fault in error.errors()}
        return None
    return made if len(faults) == known else None

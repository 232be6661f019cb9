"""The fields of a quotation's header, as a file or a request gives them."""

import datetime
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, PlainSerializer

from configurator.language.languages import Language
from configurator.language.printable import printable
from configurator.model.answers import AnswerKind, PriceBasis
from configurator.model.currencies import unmistakable

LARGEST_AMOUNT = 10**13


def _percent(value: Any) -> Any:
    """Accepts `7,5 %`. No percentage reaches a thousand, so a comma is always a decimal mark."""
    return value.replace("%", "").replace(",", ".").strip() if isinstance(value, str) else value


def _iso_date(value: Any) -> Any:
    return datetime.date.fromisoformat(value) if isinstance(value, str) else value


Percent = Annotated[Decimal, Field(ge=0, le=100, decimal_places=4), BeforeValidator(_percent)]
Words = Annotated[str, Field(max_length=20_000), AfterValidator(printable)]
_Date = Annotated[
    datetime.date, Field(le=datetime.date(9000, 1, 1), ge=datetime.date(1980, 1, 1)), BeforeValidator(_iso_date)
]
_AS_READ_BACK = PlainSerializer(unmistakable, when_used="json")
Amount = Annotated[Decimal, Field(gt=-LARGEST_AMOUNT, lt=LARGEST_AMOUNT, decimal_places=20), _AS_READ_BACK]


class Extra(BaseModel):
    """Freight, spares, certificates and the like. With no price, it is on request."""

    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True, defer_build=True)

    text: Words
    quantity: Annotated[Decimal, Field(gt=0, le=1_000_000, decimal_places=20), _AS_READ_BACK] = Decimal(1)
    unit_price: Amount | None = None


class AnsweredRequirement(BaseModel):
    """`text` is the requirement's. With no `answer` it stays open, whatever the standard answers say.

    An extra with a `price` is a price line, which requirements with the same `item` share, unless it is `optional`.
    `not_included` is the part of the text that the answer says nothing of. One with an `origin` was not written by
    hand, and lapses when no line has its requirement.
    """

    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True, defer_build=True)

    text: Annotated[str, AfterValidator(printable)]
    answer: AnswerKind | None = None
    note: Words | None = None
    price: Annotated[Amount, Field(ge=0)] | None = None
    currency: str | None = None
    per: PriceBasis | None = None
    item: Words | None = None
    optional: bool | None = None
    not_included: Words | None = None
    origin: Literal["standard", "topic", "phrase", "workspace"] | None = None


class QuotationHeader(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True, defer_build=True)

    seller: Words | None = None
    customer: Words | None = None
    reference: Annotated[str, Field(max_length=200), AfterValidator(printable)] | None = None
    revision: Words | None = None
    enquiry_reference: Words | None = None
    contact: Words | None = None
    delivery_terms: Words | None = None
    payment_terms: Words | None = None
    signatory: Words | None = None
    extras: tuple[Extra, ...] = ()
    requirements: tuple[AnsweredRequirement, ...] = ()
    breakdown: bool = False
    detail: Literal["prices", "sheets", "full"] = "sheets"
    date: _Date | None = None
    valid_days: Annotated[int, Field(ge=0, le=3650)] | None = None
    currency: Annotated[str, Field(pattern=r"^[A-Za-z]{3}$"), AfterValidator(str.upper)] | None = None
    terms: Words | None = None
    discount: Percent | None = None
    tax: Percent | None = None
    price_note: Words | None = None
    language: Language = "en"
    units: Literal["metric", "us"] = "metric"
    paper: Literal["a4", "letter"] = "a4"
    logo: str | None = Field(default=None, description="A data: URI of a PNG or JPEG picture.")
    decimals: dict[str, Annotated[int, Field(ge=0, le=4)]] = Field(
        default={}, description="Those that a saved quotation was rounded to, by currency. Default: ISO 4217."
    )
    superseded: str | None = Field(default=None, description="The packed record of the revision before this one.")
    issued: str | None = Field(default=None, description="The packed record of this quotation, as it was last saved.")

    @property
    def keeps_customer_units(self) -> bool:
        return "units" not in self.model_fields_set

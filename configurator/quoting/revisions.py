"""Recording what a quotation says, and starting its next revision."""

import datetime
import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.quoting.header import HEADER_LABELS
from configurator.quoting.issued import Issued, IssuedExtra, IssuedLine, unpacked
from configurator.quoting.quotation import Item, Quotation, decimal_places

_OF_THE_DEAL = ("customer", "enquiry_reference", "delivery_terms", "payment_terms", "terms", "valid_days")
TERMS = {name: HEADER_LABELS[name] for name in (*_OF_THE_DEAL, "currency", "discount", "tax")}
FIRST_REVISION = "0"


def record_of(quotation: Quotation) -> Issued:
    header = quotation.header
    terms = {name: getattr(header, name) for name in TERMS}
    is_totalled = quotation.is_priced and any(amount is not None for amount in quotation.totalled_amounts)
    return Issued(
        revision=header.revision,
        date=header.date,
        lines=[_line_record(item) for item in quotation.items],
        extras=[
            IssuedExtra(text=extra.text, quantity=extra.quantity, unit_price=quotation.extra_price(extra))
            for extra in quotation.extras
        ],
        terms={
            name: f"{value.normalize():f}" if isinstance(value, Decimal) else str(value).strip()
            for name, value in terms.items()
            if value
        },
        currency=header.currency,
        decimals=decimal_places(header),
        total=quotation.totals.total if is_totalled else None,
    )


def _line_record(item: Item) -> IssuedLine:
    result, line = item.result, item.result.line
    given = line.fields()
    duties = {"": {name: value for name, value in line.duty.items() if name in given}}
    duties |= {case.name: dict(case.duty) for case in line.cases}
    return IssuedLine(
        tag=line.tag,
        code=result.hardware,
        quantity=line.quantity,
        unit_price=item.unit_price,
        discount=line.discount or 0,
        lead_time=line.lead_time,
        is_alternative=line.is_alternative,
        service=line.service,
        notes=line.notes,
        capacity=_steady(result.sizing.capacity) if result.sizing else None,
        duty={
            case: {name: (_steady(value), result.kind_of(name)) for name, value in sorted(duty.items())}
            for case, duty in duties.items()
        },
    )


def _steady(value: Any) -> Any:
    """Round away a float's last digits, which a conversion of units may move."""
    return float(f"{value:.7g}") if isinstance(value, float) else value


def as_issued(quotation: Quotation) -> Quotation:
    """Return the quotation with its `issued` record in the header, as it is saved."""
    return replace(quotation, header=quotation.header.model_copy(update={"issued": record_of(quotation).packed()}))


def next_revision(revision: str | None) -> str:
    """Return the revision that follows this one. A quotation with none was revision 0.

    >>> [next_revision(each) for each in (None, "0", "09", "A", "Z", "Rev. b", "P1")]
    ['1', '1', '10', 'B', 'AA', 'Rev. c', 'P2']
    """
    revision = (revision or FIRST_REVISION).strip()
    if digits := re.search(r"[0-9]{1,9}$", revision):
        return revision[: digits.start()] + str(int(digits[0]) + 1).zfill(len(digits[0]))
    # One or two capitals, or one small letter, that are not the end of a longer word.
    if letters := re.search(r"(?<![^\W\d_])([A-Z]{1,2}|[a-z])$", revision):
        following = _next_letters(letters[0].upper())
        return revision[: letters.start()] + (following if letters[0].isupper() else following.lower())
    raise InputError(Text("No revision follows “{{ text }}”. Name the new one.", text=revision))


def _next_letters(letters: str) -> str:
    if not letters:
        return "A"
    head, last = letters[:-1], letters[-1]
    return _next_letters(head) + "A" if last == "Z" else head + chr(ord(last) + 1)


def revised(quotation: Quotation, quoted: Sequence[IssuedLine], saved_as: str | None, keeps_date: bool) -> Quotation:
    """Start a saved quotation's next revision, dated today. A revision or a date that the user has changed stands.

    For a file with no `issued` record, `quoted` and `saved_as` give the lines and the name of the last revision.
    """
    header = quotation.header
    if header.issued:
        last = unpacked(header.issued, "issued")
    elif quoted:
        last = Issued(
            revision=saved_as,
            date=header.date,
            lines=list(quoted),
            currency=header.currency,
            decimals=decimal_places(header),
            is_partial=True,
        )
    else:
        raise InputError(Text("A new revision starts from a saved quotation."))
    update = {
        "revision": header.revision if header.revision not in (None, last.revision) else next_revision(last.revision),
        "date": header.date if keeps_date or header.date != last.date else datetime.date.today(),
        "superseded": last.packed(),
    }
    return replace(quotation, header=header.model_copy(update=update))

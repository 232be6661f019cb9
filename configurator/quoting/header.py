"""Makes the header of a quotation from its fields, its file and its logo."""

import base64
import binascii
import io
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pydantic import ValidationError

from configurator.encodings import decode
from configurator.errors import InputError
from configurator.language.printable import printable
from configurator.language.text import Text, listed
from configurator.model.quotation_header import QuotationHeader
from configurator.quoting.amounts import extra_name, named
from configurator.reading.enquiry import in_file
from configurator.reading.formats.detect import read_bytes
from configurator.reading.values.words import quoted
from configurator.yamlfile import parse_yaml

if TYPE_CHECKING:
    from PIL.Image import Image as Picture

MOST_LOGO_BYTES = 1_000_000
MOST_LOGO_PIXELS = 25_000_000
_NO_LOGO = Text("The logo must be a PNG or JPEG picture of at most 1 MB.")
HEADER_LABELS = {
    "seller": Text("Seller"),
    "customer": Text("Customer"),
    "reference": Text("Reference"),
    "revision": Text("Revision"),
    "enquiry_reference": Text("Your enquiry"),
    "contact": Text("Contact"),
    "delivery_terms": Text("Delivery terms"),
    "payment_terms": Text("Payment terms"),
    "signatory": Text("Signed by"),
    "extras": Text("Extras"),
    "requirements": Text("Requirements"),
    "terms": Text("Terms"),
    "valid_days": Text("Valid for (days)"),
    "currency": Text("Currency"),
    "discount": Text("Discount"),
    "tax": Text("Tax"),
}


def make_header(fields: Mapping[str, Any], folder: Path | None = None) -> QuotationHeader:
    """Check the fields and make the header. The logo may be a path only with a `folder`, which no web request has."""
    given = {name: value for name, value in fields.items() if value not in (None, "")}
    logo = given.get("logo")
    if isinstance(logo, str) and not logo.startswith("data:") and folder is not None:
        given["logo"] = logo_uri(read_bytes(folder / logo))
    elif logo is not None:
        given["logo"] = logo_uri(logo_bytes(str(logo)))
    try:
        return QuotationHeader.model_validate(given)
    except ValidationError as error:
        raise _input_error(error.errors()[0], given) from None


def _input_error(fault: Mapping[str, Any], given: Mapping[str, Any]) -> InputError:
    """Word a pydantic error with its place. Its `loc` is such as ("tax",) or ("extras", 0, "quantity")."""
    name, *inner = fault["loc"]
    error = InputError(plain_cause(fault))
    is_in_an_extra = name == "extras" and inner and isinstance(inner[0], int)
    if (is_in_an_extra or name == "requirements") and len(inner) > 1:
        error = named(inner[1], error)
    if is_in_an_extra:
        return named(extra_name(inner[0] + 1, given["extras"][inner[0]]), error)
    return named(name, error)


def plain_cause(fault: Mapping[str, Any]) -> Text:
    """Put one of pydantic's errors about a header or an extra in our own words."""
    name, kind = fault["loc"][-1], fault["type"]
    typed = quoted(printable(str(fault["input"])))
    if kind == "extra_forbidden":
        return Text("There is no field “{{ name }}”.", name=quoted(printable(str(name))))
    if kind == "missing":
        return Text("It must be given.")
    if kind == "string_too_long":
        return Text("It is longer than {{ limit }} characters.", limit=fault["ctx"]["max_length"])
    if kind == "literal_error":
        values = listed(re.findall("'(.*?)'", fault["ctx"]["expected"]))
        return Text("“{{ text }}” is not one of {{ values }}.", text=typed, values=values)
    share = Text("“{{ text }}” is not a share from 0 to 100 %.", text=typed)
    return {
        "date": Text("“{{ text }}” is not a date such as 2026-12-31.", text=typed),
        "currency": Text("“{{ text }}” is not a currency code such as EUR.", text=typed),
        "valid_days": Text("“{{ text }}” is not a number of days from 0 to 3650.", text=typed),
        "discount": share,
        "tax": share,
        "quantity": Text("“{{ text }}” is not a quantity above 0, up to a million.", text=typed),
        "breakdown": Text("“{{ text }}” is neither yes nor no.", text=typed),
    }.get(name, Text("“{{ text }}” cannot be used here.", text=typed))


def logo_bytes(uri: str) -> bytes:
    try:
        return base64.b64decode(uri.partition(";base64,")[2], validate=True)
    except (binascii.Error, ValueError):
        raise InputError(_NO_LOGO) from None


def logo_uri(data: bytes) -> str:
    from PIL import Image  # slow to import, and most quotations have no logo

    try:
        picture = Image.open(io.BytesIO(data), formats=("PNG", "JPEG"))
        if len(data) > MOST_LOGO_BYTES or picture.width * picture.height > MOST_LOGO_PIXELS:
            raise InputError(_NO_LOGO)
        picture.load()
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise InputError(_NO_LOGO) from None
    if picture.mode == "CMYK":
        data = _in_rgb(picture)
    kind = "png" if picture.format == "PNG" else "jpeg"
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"


def _in_rgb(picture: "Picture") -> bytes:
    """Convert a CMYK picture, which PDF/A refuses, to an RGB JPEG. Its colour profile is used if it works."""
    from PIL import ImageCms, ImageOps

    upright = ImageOps.exif_transpose(picture) or picture
    try:
        profile = io.BytesIO(picture.info.get("icc_profile") or b"")
        converted = ImageCms.profileToProfile(upright, profile, ImageCms.createProfile("sRGB"), outputMode="RGB")
    except ImageCms.PyCMSError:
        converted = None
    rgb = converted or upright.convert("RGB")
    while True:  # a saved quotation's logo is held to the limit again
        stream = io.BytesIO()
        rgb.save(stream, "JPEG", quality=92, subsampling=0)
        if stream.tell() <= MOST_LOGO_BYTES:
            return stream.getvalue()
        rgb = rgb.reduce(2)


def read_header_file(path: Path) -> dict[str, Any]:
    """Read the header's fields from a YAML file of their own. A logo is looked for beside it."""
    text, doubt = decode(read_bytes(path))
    if doubt:
        raise in_file(str(path), InputError(Text("Its letters are not UTF-8 or Windows-1252. Save it as UTF-8.")))
    fields = parse_yaml(text, str(path))
    if not isinstance(fields, dict):
        raise InputError(Text("The field {{ name }} must hold named fields.", name=str(path)))
    priced = {name: fields.pop(name) for name in ("extras", "requirements") if name in fields}  # they need the currency
    try:
        return make_header(fields, path.parent).model_dump(exclude_unset=True) | priced
    except InputError as error:
        raise in_file(str(path), error) from None


def joined_extras(present: Any, added: Sequence[Mapping[str, Any]]) -> Any:
    """Add extras. Each replaces one of the same text, so that running a command again adds nothing twice."""
    present = present or []
    if not isinstance(present, list):
        return present  # the header's check says what is wrong with it
    texts = [extra.get("text") for extra in added]
    kept = (old for old in present if not (isinstance(old, dict) and old.get("text") in texts))
    return [*kept, *map(dict, added)]

"""Saying where a quotation holds a character that no font can show."""

from collections.abc import Iterator

from configurator.errors import InputError
from configurator.language.text import Text, keyed, listed
from configurator.model.fields import FIELD_LABELS, UNLISTED_LABELS
from configurator.quoting.header import HEADER_LABELS
from configurator.quoting.quotation import Quotation

MOST_PLACES = 5


def missing_glyph_error(quotation: Quotation, missing: str) -> InputError:
    """The code point is given too, because the reader's screen is likely to lack the character as well."""
    problem = Text(
        "No installed font has “{{ text }}” ({{ code }}). Replace it, install a font that has it, "
        "or write HTML or XLSX, which keep any character.",
        text=missing,
        code=" ".join(f"U+{ord(character):04X}" for character in missing),
    )
    places = list(_places(quotation, missing))
    if not places:
        return InputError(problem)
    shown = [*places[:MOST_PLACES], *(["…"] if len(places) > MOST_PLACES else [])]
    return InputError(Text("{{ name }}: {{ text }}", name=listed(shown, "; "), text=problem))


def _places(quotation: Quotation, missing: str) -> Iterator[Text]:
    header, say = quotation.header, quotation.locale().say
    fields = {name: value for name, value in header if isinstance(value, str)}
    fields["extras"] = " ".join(extra.text for extra in header.extras)
    for name in (name for name, text in fields.items() if missing in text):
        yield Text("Header field {{ name }}", name=keyed(name, HEADER_LABELS.get(name, name)))
    labels = FIELD_LABELS | UNLISTED_LABELS | {"requirements": HEADER_LABELS["requirements"]}
    for number, item in enumerate(quotation.items, 1):
        line = item.result.line
        texts = [
            *((name, getattr(line, name) or "") for name in ("tag", "service", "notes", "lead_time")),
            *((name, value) for name, value in (*line.choices.items(), *line.duty.items()) if isinstance(value, str)),
            *((name, name + text) for name, text in line.carried.items()),
            *(("requirements", each.text) for each in line.requirements),
            *(("cases", case.name) for case in line.cases),
        ]
        names = [name for name, text in texts if missing in text]
        if not names:  # a query quotes the enquiry's own words
            message = (*(finding.text for finding in item.result.findings), *item.reading, *item.answers)
            names = ["queries" for text in message if missing in say(text)]
        for name in dict.fromkeys(names):
            which = f"{number} ({line.tag})" if line.tag else str(number)
            yield Text("Line {{ line }}, field {{ name }}", line=which, name=keyed(name, labels.get(name, name)))

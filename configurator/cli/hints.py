"""Adds to some messages what helps only in a terminal: a flag to use, or a library's account of the fault."""

from functools import lru_cache

from configurator.documents.brief import HOW_TO_COMPLETE
from configurator.language.text import Locale, Text

# Each plain wording, and the terminal's. The plain message carries the values of both.
IN_TERMINAL = {
    HOW_TO_COMPLETE: Text("To have the open choices made for you, use select, or quote --complete."),
    Text(
        "“{{ text }}” could be {{ small }} or {{ large }}. Write it without the mark, or say which mark is the "
        "decimal one."
    ): Text(
        "“{{ text }}” could be {{ small }} or {{ large }}. Write it without the mark, or say which mark is the "
        "decimal one (--decimal)."
    ),
    Text(
        "No lines were found. Give a header row with names such as tag, family, inlet and outlet and a line below it."
    ): Text(
        "No lines were found. Give a header row with names such as tag, family, inlet and outlet and a line below it, "
        "or name the columns with --map."
    ),
    Text("Some characters could not be read, and are shown as �. Save the file as UTF-8."): Text(
        "Some characters could not be read, and are shown as �. Save the file as UTF-8, or name its encoding with "
        "--encoding (perhaps {{ encodings }})."
    ),
    Text("No revision follows “{{ text }}”. Name the new one."): Text(
        "No revision follows “{{ text }}”. Name the new one (--revision)."
    ),
    Text("It cannot be read. It may be damaged, or have a password. Ask for another copy."): Text(
        "It cannot be read. It may be damaged, or have a password. Ask for another copy. ({{ cause }})"
    ),
    Text("No order code is issued for {{ name }}."): Text(
        "No order code is issued for {{ name }}, because of its catalog: {{ cause }}"
    ),
    Text("No part number is issued for {{ name }}."): Text(
        "No part number is issued for {{ name }}, because of its catalog: {{ cause }}"
    ),
    Text("It is not built in the usual way."): Text("It is not built in the usual way. ({{ cause }})"),
    Text("Line {{ line }} is not JSON."): Text("Line {{ line }} is not JSON: {{ cause }}."),
    Text("{{ place }}: not usable as YAML."): Text("{{ place }}: not usable as YAML: {{ cause }}"),
}


@lru_cache(maxsize=64)
def with_hints(locale: Locale) -> Locale:
    return locale.reworded({plain.wording: hinted.wording for plain, hinted in IN_TERMINAL.items()})

"""A line from words on a command line."""

import os
import re
from collections.abc import Sequence

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.reading.formats.detect import SUFFIXES
from configurator.reading.meaning.fields import named_entry, shorthand

_PAIR = re.compile(r"([^=]{1,60})=(.*)", re.DOTALL)


def named_file(arguments: Sequence[str]) -> str | None:
    files = [word for word in arguments if _is_file(word)]
    if len(files) > 1:
        raise InputError(f"Give one file at a time, not {' and '.join(files[:2])}.")
    return files[0] if files else None


def _is_file(word: str) -> bool:
    if word == "-" or os.path.exists(word):  # noqa: PTH110 - Path.exists raises on a long description
        return True
    return "=" not in word and word.lower().endswith((*SUFFIXES, ".doc", ".msg"))


def argument_fields(catalog: Catalog, arguments: Sequence[str]) -> dict[str, str]:
    """`name=value` pairs. Other words are a code or a description, quoted or not."""
    fields: dict[str, str] = {}
    loose: list[str] = []
    for argument in arguments:
        if pair := _PAIR.fullmatch(argument):
            entry = named_entry(catalog, pair[1].strip(), None)
            name = f"{entry.field} [{entry.unit}]" if entry.unit else entry.field
            if name in fields:
                raise InputError(Text("The field {{ name }} is given twice.", name=name))
            fields[name] = pair[2]
        elif fields and not loose and len(argument.split()) == 1 and shorthand(catalog, argument).field != "code":
            last = next(reversed(fields))
            message = Text(
                '“{{ text }}” has no field name. Put a value with spaces in quotes: "{{ example }}".',
                text=argument,
                example=f"{last}={fields[last]} {argument}",
            )
            raise InputError(message)
        else:
            loose.append(argument)
    if loose:
        name = shorthand(catalog, " ".join(loose)).field
        if name in fields:
            raise InputError(Text("The field {{ name }} is given twice.", name=name))
        fields = {name: " ".join(loose), **fields}
    return fields

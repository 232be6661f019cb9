"""The answer to a customer's file, in any of its formats."""

import json
from collections.abc import Iterable, Iterator

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale
from configurator.model.result import Result
from configurator.reading.files.enquiry import Enquiry

FORMATS = ("xlsx", "csv", "html", "json")


def json_pieces(lines: Iterable[object], **more: object) -> Iterator[str]:
    """`{"lines": [...]}` with one line on each row, so that a long file is never held whole."""
    encode = json.JSONEncoder(check_circular=False, allow_nan=False).encode
    yield '{"lines": ['
    for at, line in enumerate(lines):
        yield f"{',' if at else ''}\n{encode(line)}"
    yield "\n]" + "".join(f",\n{encode(name)}: {encode(value)}" for name, value in more.items()) + "}\n"


def report(catalog: Catalog, enquiry: Enquiry, results: Iterable[Result], kind: str, locale: Locale) -> bytes:
    if kind == "json":
        pieces = json_pieces((result.to_json(locale) for result in results), **enquiry.reading_json(locale))
        return "".join(pieces).encode()
    from configurator.documents import answers  # JSON, the hot path, needs none of it

    tables = answers.answered(catalog, enquiry, results, locale)
    if kind == "csv":
        return answers.checked_csv(catalog, tables, locale)
    if kind == "xlsx":
        from configurator.documents.checked_xlsx import checked_xlsx

        return checked_xlsx(catalog, enquiry, tables, locale)
    from configurator.documents.templates import Templates

    page = answers.page_values(catalog, enquiry, tables, locale)
    return Templates().render("report.html.j2", **page, _=locale.translate, language=locale.language).encode()

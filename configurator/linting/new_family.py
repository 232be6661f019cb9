"""`catalog new`: a family to start from, under names that nothing else has."""

import json
import re
import unicodedata
from itertools import chain, count
from pathlib import Path
from string import Template

import yaml

from configurator.documents.workbook import Book
from configurator.errors import CatalogError, InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.loading.files import inner, read_file, yaml_files
from configurator.resources import data_folder

MOST_NAME = 60
MOST_PREFIX = 8


def family_id(name: str) -> str:
    """
    >>> family_id("Régulateur 12/B")
    'regulateur-12-b'
    """
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    new_id = "-".join(re.findall(r"[a-z0-9]+", plain.lower()))
    if not new_id or len(name) > MOST_NAME or not name.isprintable():
        raise InputError(f"A family's name has a letter or a digit, and at most {MOST_NAME} characters on one line.")
    return new_id


def starter_workbook() -> bytes:
    book = Book()
    for name, rows in yaml.safe_load((data_folder("templates") / "family-tables.yaml").read_bytes()).items():
        sheet = book.sheet(name, [18] * len(rows[0])).sheet
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row, book.style("text" if number else "head"))
    return book.close()


def starter(name: str, catalog: Catalog, folder: Path, workbook: str) -> str:
    """Writes the text of a new family's file, for a folder that may hold other families already."""
    new_id = family_id(name)
    prefixes = {family.id: family.spec.code.prefix for family in catalog.families.values()}
    for path in yaml_files(folder):
        try:
            families = inner(read_file(path), "families")
        except CatalogError:
            continue  # `catalog check` reports it
        prefixes = {key: inner(families[key], "code").get("prefix", "") for key in families} | prefixes
    if new_id in prefixes:
        raise InputError(f"There is a family {new_id} already. Choose another name.")
    stem = new_id.replace("-", "").upper()[:MOST_PREFIX]
    candidates = chain([stem], (f"{stem}{number}" for number in count(2)))
    prefix = next(candidate for candidate in candidates if candidate not in prefixes.values())
    template = Template((data_folder("templates") / "family.yaml.txt").read_text(encoding="utf-8"))
    return template.substitute(
        id=new_id,
        name=json.dumps(name.strip(), ensure_ascii=False),
        prefix=prefix,
        workbook=json.dumps(workbook, ensure_ascii=False),
    )

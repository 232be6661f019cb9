"""What several test files share."""

import csv
import io
import shlex
from pathlib import Path

import openpyxl
from pypdf import PdfReader

import configurator

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests" / "data"
EXAMPLES = ROOT / "examples"


def fields(text):
    """`a=1 b=2` as a mapping. A later pair replaces an earlier one."""
    return dict(pair.split("=", 1) for pair in shlex.split(text))


def validate(text, **options):
    return configurator.validate(fields(text), **options)


def rules(result):
    return {finding.rule for finding in result.findings}


def said(result):
    return " ".join(finding.message for finding in result.findings)


def csv_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def pdf_pages(data):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(data)).pages]


def opened(data):
    return openpyxl.load_workbook(io.BytesIO(data))


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book

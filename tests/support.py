"""What several test files share."""

import csv
import io
import re
import shlex
import subprocess
import sys
from pathlib import Path

import openpyxl
from pypdf import PdfReader

import configurator

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests" / "data"
EXAMPLES = ROOT / "examples"
REVISION = "2026.5"  # of the shipped catalog
# With no duty. The twin counts these by itself, and an accessory doubles its family's.
CONFIGURATIONS = {
    "terval-ap": 6_362_112,
    "terval-a": 4_661_760,
    "dixi-ap": 4_515_840,
    "type-956": 288,
    "srv461s": 168,
    "srv463s": 168,
}
# Heavily loaded, and with several warnings each.
EACH_FAMILY = [
    "code=TAP-100-300J-207D-M7FY-S105ML-QKFXU-Z5 inlet=48..50 outlet=42 flow=95000 hydrogen=30 temperature=-5",
    "code=TA-80-PN40-302C-M4DX-S92R-QKFU-PI inlet=2.5..20 outlet=2 flow=3000 safety_monitor=yes",
    "code=DAP-25-300J-M-S103MR-GCHA-DM inlet=20..38 outlet=5 flow=1..1000",
    "code=T956-50-300-FO-M-S-S7 inlet=4..20 outlet=1 flow=4000 ped=yes",
    "code=SRV461S-15-NPT-2T5-XC medium=steam inlet=8 outlet=3 flow=300",
    "code=SRV463S-25-PN16-2T5-FPM-QY medium=water inlet=10 outlet=3 flow=2..18",
]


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


class Server:
    """`configurator serve` on a free port of loopback. It starts again on the same one."""

    def __init__(self, data):
        self.data, self.address = data, ":0"
        self.start()

    def start(self):
        options = ["--port", self.address.rpartition(":")[2], "--prices", EXAMPLES / "prices.yaml", "--data", self.data]
        command = [sys.executable, "-m", "configurator", "serve", *options]
        self.process = subprocess.Popen(command, stderr=subprocess.PIPE, text=True)
        self.address = re.search(r"http://127\.0\.0\.1:\d+", self.process.stderr.readline())[0]

    def close(self):
        """With SIGKILL."""
        self.process.kill()
        assert "Traceback" not in self.process.communicate()[1]

"""Exports the register as CSV, JSON or a ZIP archive, which need no program of ours to read."""

import csv
import io
import json
import re
import zipfile
from contextlib import suppress

from configurator.documents.check_report.line_verdicts import guarded
from configurator.register.enquiries import Enquiries, EnquiryEntry, NotFoundError


def exported(enquiries: Enquiries, entries: list[EnquiryEntry], kind: str) -> bytes:
    if kind == "json":
        return json.dumps({"enquiries": [_whole(enquiries, entry) for entry in entries]}, indent=1).encode()
    return _as_zip(enquiries, entries) if kind == "zip" else _as_csv(entries)


def _as_csv(entries: list[EnquiryEntry]) -> bytes:
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(EnquiryEntry.__annotations__)
    writer.writerows([guarded("" if value is None else str(value)) for value in entry.values()] for entry in entries)
    return stream.getvalue().encode("utf-8-sig")


def _as_zip(enquiries: Enquiries, entries: list[EnquiryEntry]) -> bytes:
    """Pack the list, and a folder for each enquiry with its customer's files, its revisions and its orders."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("enquiries.csv", _as_csv(entries))
        for entry in entries:
            enquiry = entry["id"]
            folder = f"{_file_name(entry['number'])} {entry['id']}"
            archive.writestr(f"{folder}/enquiry.json", json.dumps(_whole(enquiries, entry), indent=1))
            for n, (key, file) in enumerate(enquiries.document(enquiry)["files"].items(), 1):
                with suppress(NotFoundError):  # a browser had lost it
                    archive.writestr(f"{folder}/file {n} {_file_name(file.get('name'))}", enquiries.file(enquiry, key))
            for n, listed in enumerate(enquiries.revisions(enquiry), 1):
                revision = enquiries.revision(enquiry, listed.revision)
                name = f"{folder}/offer {n} rev {_file_name(revision.revision)}"
                archive.writestr(f"{name}.{revision.kind}", revision.document)
                archive.writestr(f"{name}.yaml", revision.saved)
            for n, order in enumerate(enquiries.orders(enquiry), 1):
                name, data = enquiries.order_file(enquiry, order["id"])
                archive.writestr(f"{folder}/order {n} {_file_name(name)}", data)
    return stream.getvalue()


def _whole(enquiries: Enquiries, entry: EnquiryEntry) -> dict[str, object]:
    return enquiries.about(entry["id"]) | {"document": enquiries.document(entry["id"])}


def _file_name(name: object) -> str:
    return re.sub(r"[^\w. -]+", "-", str(name))[-80:].strip(". ")

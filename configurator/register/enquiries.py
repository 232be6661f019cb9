"""The enquiries that one person may see, with their files, revisions and orders."""

import datetime
import json
import secrets
import sqlite3
from collections.abc import Sequence
from decimal import Decimal
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, ValidationError
from typing_extensions import TypedDict

from configurator.errors import ConfiguratorError, InputError
from configurator.language.printable import printable
from configurator.language.text import Text
from configurator.reading.values.words import fold
from configurator.register.database import Database, now
from configurator.register.merging import ABSENT, merged
from configurator.register.numbers import USUAL_PATTERN, check_pattern, next_number

Status = Literal["draft", "sent", "won", "lost"]
STATUS_LABELS: dict[Status, Text] = {
    "draft": Text("Draft"),
    "sent": Text("Sent"),
    "won": Text("Won"),
    "lost": Text("Lost"),
}
PAGE = 100  # enquiries
EVERY = -1  # as a LIMIT, SQLite takes this for none
MOST_SEARCH_WORDS = 20
Document = dict[str, Any]
Id = Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9]{1,40}$")]
# They are the seller's, and not the deal's, so a new enquiry takes them from the latest.
SELLERS_FIELDS = ("seller", "logo", "terms", "delivery_terms", "payment_terms", "signatory", "valid_days", "paper")


class NotFoundError(ConfiguratorError):
    pass


class Viewer(NamedTuple):
    """Who is looking. With an `owner`, only that browser's enquiries are seen. `name` is empty without accounts."""

    name: str = ""
    owner: str = ""


class Edit(BaseModel):
    """The `serial`th edit of one page, its `writer`. See `merging`."""

    writer: Id
    serial: int = Field(ge=0, lt=2**53)
    base: Document
    mine: Document


class _Shape(BaseModel):
    """As much of a document's shape as the register relies on."""

    model_config = ConfigDict(strict=True)

    id: Id
    name: str = ""
    header: dict[str, Any]
    extras: dict[str, dict[str, Any]]
    files: dict[str, dict[str, Any]]
    lines: dict[str, dict[str, Any]]
    order: list[str]
    clashes: dict[str, Any] = {}


class EnquiryEntry(TypedDict):
    id: str
    number: str
    name: str
    customer: str
    reference: str
    enquiry_reference: str
    status: Status
    total: str | None
    currency: str | None
    line_count: int
    version: int
    created: str
    created_by: str
    updated: str
    updated_by: str
    deleted: str | None


class RevisionEntry(TypedDict):
    revision: str
    issued: str
    issued_by: str
    total: str
    kind: str


class OrderEntry(TypedDict):
    id: int
    name: str
    revision: str
    checked: str
    checked_by: str
    agrees: bool


class Revision(NamedTuple):
    """An issued offer. `document` is the file that was sent, in the format `kind`. `saved` is the YAML to reopen.

    `record` is what the next revision is compared with. `touched` marks the edit that it was made from, and `digest` is
    a hash of all that it says.
    """

    revision: str
    issued: str = ""
    issued_by: str = ""
    total: str = ""
    touched: str = ""
    digest: str = ""
    record: str = ""
    kind: str = ""
    saved: str = ""
    document: bytes = b""

    def entry(self) -> RevisionEntry:
        return RevisionEntry(
            revision=self.revision, issued=self.issued, issued_by=self.issued_by, total=self.total, kind=self.kind
        )


_ENTRY_COLUMNS = ", ".join(EnquiryEntry.__annotations__)
_VISIBLE = "(:owner = '' OR owner = :owner)"
_NOT_AN_ENQUIRY = Text("What was sent could not be understood. Reload the page and try again.")
_NO_FILE = Text("The register does not have the customer's file. Add it again.")


def new_id() -> str:
    return secrets.token_hex(8)


class Enquiries:
    """The register as one viewer sees it. A method's `enquiry` is an enquiry's id."""

    def __init__(self, database: Database, viewer: Viewer | None = None) -> None:
        self.database, self.viewer = database, viewer or Viewer()

    def _rows(self, query: str, **values: object) -> list[Any]:
        with self.database.reading() as sql:
            return sql.execute(query, {"owner": self.viewer.owner, **values}).fetchall()

    def _row(self, query: str, if_missing: Text, **values: object) -> Any:
        rows = self._rows(query, **values)
        if not rows:
            raise NotFoundError(if_missing)
        return rows[0]

    def find(self, words: str = "", status: str = "", page: int = 1, most: int = PAGE) -> list[EnquiryEntry]:
        """List the enquiries that have all these words, newest first. Only the status `deleted` lists those."""
        searched = fold(printable(words)).split()[:MOST_SEARCH_WORDS]
        terms = {f"word{index}": word for index, word in enumerate(searched)}
        wanted = ["deleted IS NOT NULL"] if status == "deleted" else ["deleted IS NULL", ":status IN ('', status)"]
        wanted += [f"instr(words, :{name})" for name in terms]
        query = (
            f"SELECT {_ENTRY_COLUMNS} FROM enquiries WHERE {_VISIBLE} AND {' AND '.join(wanted)} ORDER BY serial DESC"
        )
        rows = self._rows(
            f"{query} LIMIT :most OFFSET :skip", status=status, most=most, skip=(page - 1) * PAGE, **terms
        )
        return [_entry(row) for row in rows]

    def entry(self, enquiry: str) -> EnquiryEntry:
        """Return an enquiry's row of the list. Every other method calls this, since it refuses another owner's."""
        query = f"SELECT {_ENTRY_COLUMNS} FROM enquiries WHERE id = :id AND {_VISIBLE}"
        return _entry(self._row(query, Text("That enquiry is not in the register."), id=printable(enquiry)))

    def about(self, enquiry: str) -> dict[str, Any]:
        """Return an enquiry's entry with its revisions and its orders."""
        revisions = [revision.entry() for revision in self.revisions(enquiry)]
        return {**self.entry(enquiry), "revisions": revisions, "orders": self.orders(enquiry)}

    def document(self, enquiry: str) -> Document:
        [(body,)] = self._rows("SELECT body FROM documents WHERE enquiry = :id", id=self.entry(enquiry)["id"])
        document: Document = json.loads(body)
        return document

    def create(self, document: Document, is_new: bool = True, number: str = "") -> EnquiryEntry:
        """Store an enquiry and give it a number. If its id is stored already, that one is returned unchanged.

        A new one takes the seller's details from a recent one, and its number as its reference if it has none. One that
        a browser puts back keeps its `number`, if that is free.
        """
        document = {"header": {}, "extras": {}, "files": {}, "lines": {}, "order": [], "id": new_id(), **document}
        _check_shape(document)
        with self.database.writing() as sql:
            taken = sql.execute("SELECT owner FROM enquiries WHERE id = ?", [document["id"]]).fetchone()
            if taken and self.viewer.owner in ("", taken["owner"]):
                return self.entry(document["id"])
            if taken:  # by another browser, which began with the same stored quotation
                return self.create(document | {"id": document["id"][:24] + self.viewer.owner[:8]}, is_new)
            if not number or sql.execute("SELECT 1 FROM enquiries WHERE number = ?", [number]).fetchone():
                number = next_number(sql, self.setting("numbers", USUAL_PATTERN, owner=""), datetime.date.today())
            if is_new:
                header = {**self._sellers_fields(), **document["header"]}
                document["header"] = header | {"reference": header.get("reference") or number}
            sql.execute(
                "INSERT INTO enquiries (id, number, owner, created, created_by, updated, updated_by) "
                "VALUES (:id, :number, :owner, :now, :name, :now, :name)",
                {"id": document["id"], "number": number, "now": now(), **self.viewer._asdict()},
            )
            sql.execute("INSERT INTO documents (enquiry, body) VALUES (?, ?)", [document["id"], json.dumps(document)])
            _index(sql, document)
            return self.entry(document["id"])

    def number_by(self, pattern: str) -> None:
        check_pattern(pattern)
        self.set_setting("numbers", pattern)

    def _sellers_fields(self) -> dict[str, Any]:
        """Return the seller's details from a recent enquiry, the viewer's own first. No colleague's name signs."""
        query = (
            f"SELECT id, created_by FROM enquiries WHERE {_VISIBLE} AND deleted IS NULL ORDER BY serial DESC LIMIT 50"
        )
        recent = sorted(self._rows(query), key=lambda row: row["created_by"] != self.viewer.name)
        for enquiry, author in recent[:10]:
            header = self.document(enquiry)["header"]
            names = (name for name in SELLERS_FIELDS if name != "signatory" or author == self.viewer.name)
            if fields := {name: header[name] for name in names if header.get(name)}:
                return fields
        return {}

    def edit(self, enquiry: str, edits: Sequence[Edit]) -> None:
        """Merge a page's edits into the stored document. One that has been applied before is skipped."""
        with self.database.writing() as sql:
            people = [self.entry(enquiry)["updated_by"], self.viewer.name]
            document = self.document(enquiry)
            last = dict(sql.execute("SELECT id, last FROM writers WHERE enquiry = ?", [enquiry]).fetchall())
            fresh = [edit for edit in edits if edit.serial > last.get(edit.writer, -1)]
            for edit in fresh:
                document = _edited(enquiry, document, edit, people)
                sql.execute("INSERT OR REPLACE INTO writers VALUES (?, ?, ?)", [enquiry, edit.writer, edit.serial])
            if fresh:
                self._store(sql, document)

    def _store(self, sql: sqlite3.Connection, document: Document) -> None:
        sql.execute("UPDATE documents SET body = ? WHERE enquiry = ?", [json.dumps(document), document["id"]])
        self._update(sql, document["id"])
        _index(sql, document)

    def _update(self, sql: sqlite3.Connection, enquiry: str, **columns: str | None) -> None:
        """Set columns of an enquiry's entry and raise its version, which tells the open pages to look again."""
        values = {"updated": now(), "updated_by": self.viewer.name, **columns}
        assignments = ", ".join(f"{name} = :{name}" for name in values)
        sql.execute(
            f"UPDATE enquiries SET version = version + 1, {assignments} WHERE id = :id", values | {"id": enquiry}
        )

    def set_status(self, enquiry: str, status: Status) -> None:
        with self.database.writing() as sql:
            self._update(sql, self.entry(enquiry)["id"], status=status)
            _index(sql, self.document(enquiry))

    def set_deleted(self, enquiry: str, is_deleted: bool) -> None:
        """Mark an enquiry as deleted, or take that back. Nothing is ever erased."""
        with self.database.writing() as sql:
            self._update(sql, self.entry(enquiry)["id"], deleted=now() if is_deleted else None)

    def set_total(self, enquiry: str, version: int, total: Decimal | None, currency: str | None, codes: str) -> None:
        """Store the total and the codes for the list, unless the enquiry has changed since `version`."""
        with self.database.writing() as sql:
            if self.entry(enquiry)["version"] == version:
                totalled = "UPDATE enquiries SET total = ?, currency = ?, totalled_version = version WHERE id = ?"
                sql.execute(totalled, [None if total is None else f"{total:f}", currency, enquiry])
                sql.execute("UPDATE documents SET codes = ? WHERE enquiry = ?", [printable(codes), enquiry])
                _index(sql, self.document(enquiry))

    def not_totalled(self, most_lines: int, most: int) -> list[EnquiryEntry]:
        """List the enquiries whose total is out of date, since their page was left before it had added up."""
        wanted = f"{_VISIBLE} AND totalled_version < version AND line_count <= :lines"
        query = f"SELECT {_ENTRY_COLUMNS} FROM enquiries WHERE {wanted} ORDER BY serial DESC LIMIT :most"
        return [_entry(row) for row in self._rows(query, lines=most_lines, most=most)]

    def add_file(self, enquiry: str, file: str, data: bytes) -> None:
        with self.database.writing() as sql:
            sql.execute("INSERT OR IGNORE INTO files VALUES (?, ?, ?)", [self.entry(enquiry)["id"], file, data])

    def file(self, enquiry: str, file: str) -> bytes:
        query = "SELECT data FROM files WHERE enquiry = :enquiry AND id = :id"
        return bytes(self._row(query, _NO_FILE, enquiry=self.entry(enquiry)["id"], id=printable(file))["data"])

    def revisions(self, enquiry: str) -> list[Revision]:
        """List an enquiry's revisions in the order of their issue, without their files."""
        columns = ", ".join(name for name in Revision._fields if name not in ("saved", "document"))
        query = f"SELECT {columns} FROM revisions WHERE enquiry = :id ORDER BY issued, rowid"
        return [Revision(*row) for row in self._rows(query, id=self.entry(enquiry)["id"])]

    def revision_names(self, enquiry: str) -> set[str]:
        """Return the revisions issued under an enquiry's reference, which a reopened copy of it shares."""
        query = "SELECT revision FROM revisions JOIN enquiries ON enquiry = id"
        query += f" WHERE {_VISIBLE} AND reference = :reference"
        reference = self.entry(enquiry)["reference"]
        return {name for (name,) in self._rows(query, reference=reference)} if reference else set()

    def revision(self, enquiry: str, name: str) -> Revision:
        query = f"SELECT {', '.join(Revision._fields)} FROM revisions WHERE enquiry = :id AND revision = :name"
        if_missing = Text("That revision has not been issued.")
        return Revision(*self._row(query, if_missing, id=self.entry(enquiry)["id"], name=printable(name)))

    def add_revision(self, enquiry: str, revision: Revision, header: dict[str, Any] | None = None) -> bool:
        """Store a revision and mark the enquiry as sent. Return False if it has one of that name already.

        The fields in `header` are set in the enquiry's header at the same time, and None removes one.
        """
        with self.database.writing() as sql:
            entry, document = self.entry(enquiry), self.document(enquiry)
            columns, marks = ", ".join(Revision._fields), ", ?" * len(revision)
            insert = f"INSERT OR IGNORE INTO revisions (enquiry, {columns}) VALUES (?{marks})"
            if not sql.execute(insert, [enquiry, *revision]).rowcount:
                return False
            whole = document["header"] | (header or {})
            self._store(sql, document | {"header": {name: value for name, value in whole.items() if value is not None}})
            if entry["status"] != "won":
                self.set_status(enquiry, "sent")
            return True

    def add_order(self, enquiry: str, revision: str, name: str, data: bytes, agrees: bool) -> None:
        with self.database.writing() as sql:
            row = [self.entry(enquiry)["id"], revision, printable(name), now(), self.viewer.name, agrees, data]
            sql.execute("INSERT INTO orders VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)", row)
            self.set_status(enquiry, "won" if agrees else self.entry(enquiry)["status"])

    def orders(self, enquiry: str) -> list[OrderEntry]:
        query = f"SELECT {', '.join(OrderEntry.__annotations__)} FROM orders WHERE enquiry = :id ORDER BY id"
        rows: list[Any] = [
            {**row, "agrees": bool(row["agrees"])} for row in self._rows(query, id=self.entry(enquiry)["id"])
        ]
        return rows

    def order_file(self, enquiry: str, order: int) -> tuple[str, bytes]:
        query = "SELECT name, data FROM orders WHERE enquiry = :enquiry AND id = :id"
        name, data = self._row(query, _NO_FILE, enquiry=self.entry(enquiry)["id"], id=order)
        return name, bytes(data)

    def setting(self, name: str, default: Any, owner: str | None = None) -> Any:
        query = "SELECT value FROM settings WHERE owner = :whose AND name = :name"
        rows = self._rows(query, whose=self.viewer.owner if owner is None else owner, name=name)
        return json.loads(rows[0]["value"]) if rows else default

    def set_setting(self, name: str, value: Any) -> None:
        with self.database.writing() as sql:
            sql.execute(
                "INSERT OR REPLACE INTO settings VALUES (?, ?, ?)", [self.viewer.owner, name, json.dumps(value)]
            )


def _entry(row: sqlite3.Row) -> EnquiryEntry:
    entry: Any = dict(row)
    return entry  # type: ignore[no-any-return]


def _edited(enquiry: str, document: Document, edit: Edit, people: list[str]) -> Document:
    """Return the document with one edit merged in, and with a record of each clash for `people` to settle."""
    try:
        document, clashes = merged(document, edit.base, edit.mine)
    except TypeError:
        raise InputError(_NOT_AN_ENQUIRY) from None
    document["id"] = enquiry
    _check_shape(document)
    for path, other in clashes:
        clash: dict[str, Any] = {"path": path, "people": people}
        if other is not ABSENT:
            clash["other"] = other
        document["clashes"] = document.get("clashes", {}) | {new_id(): clash}
    return document


def _check_shape(document: Document) -> None:
    try:
        _Shape.model_validate(document)
        json.dumps(document, allow_nan=False)
    except (ValidationError, ValueError):
        raise InputError(_NOT_AN_ENQUIRY) from None


def _index(sql: sqlite3.Connection, document: Document) -> None:
    """Copy from a document into the list's table what the list shows and searches."""
    header = document["header"]
    shown = {
        name: printable(str(header.get(name) or "")).strip() for name in ("customer", "reference", "enquiry_reference")
    }
    file_names = (str(file.get("name", "")) for file in document["files"].values() if not file.get("isPasted"))
    default_name = "" if shown["enquiry_reference"] else next(file_names, "")
    shown["name"] = printable(document.get("name") or default_name)
    sql.execute(
        "UPDATE enquiries SET name = :name, customer = :customer, reference = :reference, "
        "enquiry_reference = :enquiry_reference, line_count = :count, words = :words WHERE id = :id",
        shown | {"count": len(document["order"]), "words": _search_words(sql, document, shown), "id": document["id"]},
    )


def _search_words(sql: sqlite3.Connection, document: Document, shown: dict[str, str]) -> str:
    query = "SELECT number, status, total, codes FROM enquiries JOIN documents ON enquiry = id WHERE id = ?"
    number, status, total, codes = sql.execute(query, [document["id"]]).fetchone()
    parts = (line.get(part) for line in document["lines"].values() for part in ("asked", "changes"))
    tags = [str(part.get("tag") or "") for part in parts if isinstance(part, dict)]
    totals = [total, f"{Decimal(total):,f}", total.replace(".", ",")] if total else []  # as people may type it
    orders = [name for (name,) in sql.execute("SELECT name FROM orders WHERE enquiry = ?", [document["id"]])]
    contact = str(document["header"].get("contact") or "")
    words = fold(printable(" ".join([number, status, *shown.values(), contact, *totals, *tags, codes, *orders])))
    return " ".join(dict.fromkeys(words.split()))

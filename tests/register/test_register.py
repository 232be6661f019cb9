"""What the register keeps, finds and refuses."""

import datetime
import json
import sqlite3
import stat
import zipfile
from contextlib import closing

import pytest

from configurator import InputError
from configurator.errors import WriteError
from configurator.register import database as databases
from configurator.register.database import Database, open_register, open_to_serve
from configurator.register.enquiries import Edit, Enquiries, Revision, Viewer
from configurator.register.schema import MIGRATIONS

LINES = {"a": {"asked": {"tag": "PCV-1"}}, "b": {"asked": {"tag": "PCV-2"}}}
YEAR = datetime.date.today().year


@pytest.fixture
def path(tmp_path):
    return tmp_path / "data" / "register.sqlite"


@pytest.fixture
def enquiries(path):
    with closing(open_register(path)) as database:
        yield Enquiries(database, Viewer("anna"))


def create(enquiries, **header):
    return enquiries.create({"header": header, "lines": LINES, "order": list(LINES)})["id"]


def changing(line, writer="w", serial=1, was=None, **changes):
    base = LINES[line] | ({"changes": was} if was else {})
    return Edit(
        writer=writer, serial=serial, base={"lines": {line: base}}, mine={"lines": {line: base | {"changes": changes}}}
    )


def removing(line):
    rest = [each for each in LINES if each != line]
    base = {"lines": {line: LINES[line]}, "order": list(LINES)}
    return Edit(writer="remover", serial=1, base=base, mine={"lines": {}, "order": rest})


def changes_in(document):
    return {key: line.get("changes") for key, line in document["lines"].items()}


def test_it_is_for_its_user_alone(enquiries, path):
    create(enquiries)
    assert {stat.S_IMODE(each.stat().st_mode) for each in path.parent.iterdir()} == {0o600}


def test_numbers_follow_the_pattern_and_are_the_reference(enquiries):
    create(enquiries)
    create(enquiries, reference="Mine")
    enquiries.number_by("A/{number:3}/{yy}")
    create(enquiries)
    assert [(each["number"], each["reference"]) for each in enquiries.find()] == [
        (f"A/001/{YEAR % 100}",) * 2,
        (f"Q-{YEAR}-0002", "Mine"),
        (f"Q-{YEAR}-0001",) * 2,
    ]
    with pytest.raises(InputError, match="no pattern"):
        enquiries.number_by("Q-{year}")


@pytest.mark.parametrize(("words", "count"), [("SOCIETE", 1), ("müller pcv-2", 1), ("pcv-1", 2), ("%", 0), ("lost", 1)])
def test_the_search_ignores_case_and_accents(enquiries, words, count):
    create(enquiries, customer="Société du Gaz")
    enquiries.set_status(create(enquiries, customer="MÜLLER"), "lost")
    assert len(enquiries.find(words)) == count


def test_deleting_can_be_undone(enquiries):
    enquiry = create(enquiries)
    enquiries.set_deleted(enquiry, True)
    assert (enquiries.find(), len(enquiries.find(status="deleted"))) == ([], 1)
    enquiries.set_deleted(enquiry, False)
    assert (len(enquiries.find()), enquiries.document(enquiry)["lines"]) == (1, LINES)


def test_edits_to_different_lines_and_fields_all_stand(enquiries):
    enquiry = create(enquiries)
    enquiries.edit(
        enquiry, [changing("a", quantity="2"), changing("b", "x", quantity="3"), changing("a", "y", tag="T")]
    )
    document = enquiries.document(enquiry)
    assert changes_in(document) == {"a": {"quantity": "2", "tag": "T"}, "b": {"quantity": "3"}}
    assert "clashes" not in document


def test_a_clash_keeps_both_values_and_both_names(enquiries):
    enquiry = create(enquiries)
    enquiries.edit(enquiry, [changing("a", quantity="2")])
    Enquiries(enquiries.database, Viewer("ben")).edit(enquiry, [changing("a", "x", quantity="5")])
    document = enquiries.document(enquiry)
    assert changes_in(document)["a"] == {"quantity": "5"}
    assert list(document["clashes"].values()) == [
        {"path": ["lines", "a", "changes", "quantity"], "people": ["anna", "ben"], "other": "2"}
    ]


@pytest.mark.parametrize("step", [1, -1])
def test_work_on_a_line_outlasts_its_removal(enquiries, step):
    enquiry = create(enquiries)
    enquiries.edit(enquiry, [removing("a"), changing("a", quantity="2")][::step])
    document = enquiries.document(enquiry)
    assert (sorted(document["order"]), changes_in(document)["a"], len(document["clashes"])) == (
        ["a", "b"],
        {"quantity": "2"},
        1,
    )


def test_an_edit_that_is_sent_again_counts_once(enquiries):
    enquiry, first = create(enquiries), changing("a", quantity="2")
    enquiries.edit(
        enquiry,
        [
            first,
            changing("a", "x", was={"quantity": "2"}, quantity="7"),
        ],
    )
    enquiries.edit(enquiry, [first])
    assert changes_in(enquiries.document(enquiry))["a"] == {"quantity": "7"}


def test_an_issued_revision_never_changes(enquiries):
    enquiry = create(enquiries)
    assert enquiries.add_revision(enquiry, Revision("0", document=b"first"))
    assert not enquiries.add_revision(enquiry, Revision("0", document=b"second"))
    with pytest.raises(sqlite3.IntegrityError), enquiries.database.writing() as sql:
        sql.execute("UPDATE revisions SET document = ''")
    assert (enquiries.revision(enquiry, "0").document, enquiries.entry(enquiry)["status"]) == (b"first", "sent")


def test_a_full_disk_refuses_the_write_and_keeps_the_rest(enquiries):
    enquiry = create(enquiries)
    with enquiries.database.reading() as sql:
        sql.execute("PRAGMA max_page_count = 1")  # SQLite then fails as it does on a full disk
    with pytest.raises(WriteError, match="full"):
        enquiries.edit(enquiry, [changing("a", notes="x" * 100_000)])
    assert enquiries.document(enquiry)["lines"] == LINES
    with enquiries.database.reading() as sql:
        sql.execute("PRAGMA max_page_count = 100000")
    enquiries.edit(enquiry, [changing("a", notes="x" * 100_000)])
    assert len(changes_in(enquiries.document(enquiry))["a"]["notes"]) == 100_000


def test_a_later_step_is_applied_whole_or_not_at_all(enquiries, path, monkeypatch):
    enquiry, added = create(enquiries), "ALTER TABLE enquiries ADD COLUMN region TEXT DEFAULT 'north'"
    monkeypatch.setattr(databases, "MIGRATIONS", [*MIGRATIONS, (added, "ALTER TABLE nowhere ADD COLUMN x")])
    with pytest.raises(WriteError):
        open_register(path)
    monkeypatch.setattr(databases, "MIGRATIONS", [*MIGRATIONS, (added,)])
    with closing(open_register(path)) as database, database.reading() as sql:
        assert [tuple(row) for row in sql.execute("SELECT id, region FROM enquiries")] == [(enquiry, "north")]


@pytest.mark.parametrize(
    ("statement", "cause"),
    [("PRAGMA user_version = 99", "newer release"), ("PRAGMA application_id = 7", "another program")],
)
def test_a_file_that_is_not_for_us_is_refused_untouched(path, statement, cause):
    open_register(path).close()
    with closing(sqlite3.connect(path)) as sql:
        sql.execute(statement)
    before = path.read_bytes()
    with pytest.raises(InputError, match=cause):
        open_to_serve(path)
    assert path.read_bytes() == before


def test_where_nothing_can_be_written_it_is_in_memory(tmp_path):
    (tmp_path / "file").touch()
    with closing(open_to_serve(tmp_path / "file" / "register.sqlite")) as database:
        assert (database.path, "register.sqlite" in database.fault) == (None, True)


def test_a_backup_comes_back_and_no_number_is_given_twice(enquiries, path, run):
    enquiry = create(enquiries, customer="=Kept")
    enquiries.add_revision(enquiry, Revision("0", kind="pdf", document=b"%PDF"))
    assert run("register backup copy.sqlite --data", path).exit_code == 0
    create(enquiries, customer="Later")
    enquiries.add_revision(enquiry, Revision("1", kind="xlsx"))
    assert run("register restore copy.sqlite --data", path).exit_code == 0
    create(enquiries, customer="After")
    listed = json.loads(run("register list --format json --data", path).stdout)["enquiries"]
    assert [(each["customer"], each["number"][-1]) for each in listed] == [("After", "3"), ("=Kept", "1")]
    assert [each.revision for each in enquiries.revisions(enquiry)] == ["0", "1"]
    [earlier] = path.parent.glob("*.before-*")
    with closing(Database(earlier)) as database:
        assert len(Enquiries(database).find("later")) == 1
    run("register export all.zip --data", path)
    with zipfile.ZipFile("all.zip") as archive:
        assert [archive.read(name) for name in archive.namelist() if name.endswith(".pdf")] == [b"%PDF"]
    run("register export list.csv --data", path)
    assert ",=Kept" not in (path.parent.parent / "list.csv").read_text(encoding="utf-8")


def test_what_was_sent_or_ordered_after_the_backup_stays_as_it_is(enquiries, path, run):
    ordered, draft = create(enquiries, customer="Ordered"), create(enquiries, customer="Draft")
    enquiries.add_revision(ordered, Revision("0"))
    run("register backup copy.sqlite --data", path)
    enquiries.add_order(ordered, "0", "po.csv", b"order", agrees=True)
    enquiries.set_status(draft, "lost")
    sent = create(enquiries, customer="Sent")
    enquiries.add_file(sent, "f", b"enquiry")
    enquiries.add_revision(sent, Revision("0", document=b"%PDF"))
    assert run("register restore copy.sqlite --data", path).exit_code == 0
    listed = [(each["customer"], each["status"]) for each in enquiries.find()]
    assert listed == [("Sent", "sent"), ("Draft", "draft"), ("Ordered", "won")]
    assert (enquiries.file(sent, "f"), enquiries.revision(sent, "0").document) == (b"enquiry", b"%PDF")
    assert [each["name"] for each in enquiries.orders(ordered)] == ["po.csv"]


def test_a_file_that_is_no_backup_is_not_restored(enquiries, path, run):
    create(enquiries)
    (path.parent / "notes.txt").write_text("Not a register at all. " * 20)
    assert run("register restore --data", path, path.parent / "notes.txt").exit_code == 2
    assert len(enquiries.find()) == 1

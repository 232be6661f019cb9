"""The SQLite file: opening it, transactions that reach the disk, backup and restore."""

import datetime
import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from threading import RLock

from configurator.errors import InputError, WriteError
from configurator.language.text import Text
from configurator.register.schema import APPLICATION_ID, MIGRATIONS
from configurator.resources import user_folder
from configurator.temporary import cause_of, temporary_path

BUSY_SECONDS = 30  # that a write waits for another process's


class DamagedError(InputError):
    """The file is empty, corrupt, or no SQLite file at all."""


def default_path() -> Path:
    return user_folder() / "register.sqlite"


def now(days_on: float = 0) -> str:
    """Return the time as text, in UTC so that the texts sort as the times do."""
    return (datetime.datetime.now(datetime.UTC) + datetime.timedelta(days_on)).isoformat(timespec="seconds")


class Database:
    """One connection, which threads take in turn. With no `path` it is in memory, and `fault` says why."""

    def __init__(self, path: Path | None = None, fault: str = "") -> None:
        self.path = path
        self.fault = fault
        self._lock = RLock()
        self._connection = _connect(path or ":memory:")
        try:
            if path:
                _check_version(self._connection, path)
                self._connection.execute("PRAGMA journal_mode = WAL")
                self._connection.execute("PRAGMA synchronous = FULL")  # a commit returns only once it is on the disk
            self._migrate()
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        self._connection.close()

    def _migrate(self) -> None:
        with self.writing() as sql:
            done = sql.execute("PRAGMA user_version").fetchone()[0]
            for step in MIGRATIONS[done:]:
                for statement in step:
                    sql.execute(statement)
            sql.execute(f"PRAGMA application_id = {APPLICATION_ID}")
            sql.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        with self._lock:
            yield self._connection

    @contextmanager
    def writing(self) -> Iterator[sqlite3.Connection]:
        """Open a transaction. One that is opened inside another becomes part of it."""
        with self._lock:
            connection = self._connection
            if connection.in_transaction:
                yield connection
                return
            try:
                connection.execute("BEGIN IMMEDIATE")
                yield connection
                connection.execute("COMMIT")
            except sqlite3.OperationalError as error:  # the disk is full or failing, or the file is locked
                raise WriteError(Text("The register could not be written: {{ cause }}.", cause=str(error))) from None
            finally:
                if connection.in_transaction:
                    connection.execute("ROLLBACK")

    def backup(self, target: Path) -> None:
        """Write a whole and consistent copy, whatever is being written meanwhile."""
        try:
            with temporary_path(target.resolve().parent) as temporary:
                _create_private(temporary)
                with closing(_connect(temporary)) as copy, self.reading() as sql:
                    sql.backup(copy)
                    copy.execute("PRAGMA journal_mode = DELETE")  # so that it is one file
                temporary.replace(target.resolve())
        except (OSError, sqlite3.Error) as error:
            raise WriteError(f"{target}: {_cause(error)}") from None

    def load(self, source: Path) -> None:
        """Replace the contents with those of a backup. The counters never go back, so no number is given twice."""
        with closing(_read_only(source)) as copy, self.reading() as sql:
            counters = sql.execute("SELECT series, last FROM counters").fetchall()
            try:
                copy.backup(sql)
            except sqlite3.Error as error:
                raise WriteError(f"{self.path}: {error}") from None
            self._migrate()
            with self.writing():
                highest = "INSERT INTO counters VALUES (?, ?) ON CONFLICT DO UPDATE SET last = max(last, excluded.last)"
                sql.executemany(highest, counters)


def open_register(path: Path) -> Database:
    """Open the register. A missing one is created, readable by its owner alone."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        _create_private(path)
        return Database(path)
    except (OSError, sqlite3.OperationalError) as error:
        raise WriteError(f"{path}: {_cause(error)}") from None


def open_to_serve(path: Path) -> Database:
    """Open the register, or if it is not writable a copy in memory, so that its accounts still keep strangers out."""
    try:
        return open_register(path)
    except WriteError as error:
        in_memory = Database(fault=str(error))
        if os.path.isfile(path) and path.stat().st_size:  # noqa: PTH113 - Path's raises in a folder that is closed to us
            in_memory.load(path)
        return in_memory


def restore(backup: Path, path: Path) -> Path | None:
    """Put a backup in the register's place. Return the file that keeps the replaced register, if there was one."""
    _read_only(backup).close()  # refuses a damaged backup before anything is touched
    earlier = None
    if path.exists():
        earlier = path.with_name(f"{path.name}.before-{datetime.datetime.now():%Y%m%d-%H%M%S-%f}")
        _move_if_damaged(path, earlier)
    with closing(open_register(path)) as database:
        if earlier and not earlier.exists():
            database.backup(earlier)
        database.load(backup)
        if earlier:
            _keep_later_papers(database, earlier)
    return earlier


def _move_if_damaged(path: Path, target: Path) -> None:
    """Rename a damaged register and its journal files, since SQLite cannot copy it."""
    try:
        _read_only(path).close()
    except DamagedError:
        for suffix in ("", "-wal", "-shm"):
            part = Path(f"{path}{suffix}")
            if part.exists():
                part.rename(f"{target}{suffix}")


def _keep_later_papers(database: Database, earlier: Path) -> None:
    """Copy back each enquiry that was sent or ordered after the backup, since the customer holds those papers."""
    papers = "SELECT enquiry, revision, '' FROM revisions UNION SELECT enquiry, revision, checked FROM orders"
    with suppress(DamagedError), closing(_read_only(earlier)) as source, database.writing() as sql:
        later = set(map(tuple, source.execute(papers))) - set(map(tuple, sql.execute(papers)))
        for enquiry in sorted({enquiry for enquiry, *_ in later}):
            _copy_enquiry(source, sql, enquiry)


def _copy_enquiry(source: sqlite3.Connection, target: sqlite3.Connection, enquiry: str) -> None:
    """Replace an enquiry's entry and document. Its files, revisions and orders are only added to."""
    for table in ("enquiries", "documents", "writers", "files", "revisions", "orders"):
        key = "id" if table == "enquiries" else "enquiry"
        its_rows = f"FROM {table} WHERE {key} = ?"
        if table in ("enquiries", "documents", "writers"):
            target.execute(f"DELETE {its_rows}", [enquiry])
        for row in source.execute(f"SELECT * {its_rows}", [enquiry]):
            columns, marks = ", ".join(row.keys()), ", ".join("?" * len(row))
            target.execute(f"INSERT OR IGNORE INTO {table} ({columns}) VALUES ({marks})", row)


def _connect(target: Path | str, uri: bool = False) -> sqlite3.Connection:
    connection = sqlite3.connect(target, BUSY_SECONDS, isolation_level=None, check_same_thread=False, uri=uri)
    connection.row_factory = sqlite3.Row
    return connection


def _read_only(path: Path) -> sqlite3.Connection:
    """Open a register for reading, and refuse one that is damaged."""
    # In a folder that cannot be written, SQLite reads a file only if it is told that nobody writes it.
    can_change = os.access(path.parent, os.W_OK) or Path(f"{path}-wal").exists()
    try:
        connection = _connect(f"{path.resolve().as_uri()}?{'mode=ro' if can_change else 'immutable=1'}", uri=True)
    except sqlite3.Error as error:
        raise InputError(f"{path}: {error}") from None
    try:
        if not _check_version(connection, path) or connection.execute("PRAGMA quick_check").fetchone()[0] != "ok":
            raise DamagedError(f"{path}: it is empty or damaged.")
    except sqlite3.Error as error:
        connection.close()
        raise DamagedError(f"{path}: {error}") from None
    except InputError:
        connection.close()
        raise
    return connection


def _check_version(connection: sqlite3.Connection, path: Path) -> int:
    """Return the file's format, or refuse the file. This runs before any write, so a refused one stays as it was."""
    try:
        version: int = connection.execute("PRAGMA user_version").fetchone()[0]
        is_ours = connection.execute("PRAGMA application_id").fetchone()[0] == APPLICATION_ID
        is_new = not connection.execute("SELECT 1 FROM sqlite_master").fetchone()
    except sqlite3.OperationalError:
        raise
    except sqlite3.DatabaseError:
        raise DamagedError(f"{path}: it is no register, or it is damaged. `register restore` takes a backup.") from None
    if version > len(MIGRATIONS):
        raise InputError(
            f"{path}: a newer release wrote it, in format {version}. This one reads up to format {len(MIGRATIONS)}, "
            "and has left it as it is. Upgrade the program."
        )
    if not (is_ours or is_new):
        raise InputError(f"{path}: it is another program's database, and no register.")
    return version


def _create_private(path: Path) -> None:
    """Create a file for its owner alone. An existing one is not opened, since closing it would drop SQLite's locks."""
    if not path.exists():
        os.close(os.open(path, os.O_CREAT | os.O_WRONLY, 0o600))


def _cause(error: OSError | sqlite3.Error) -> str:
    return cause_of(error) if isinstance(error, OSError) else str(error)

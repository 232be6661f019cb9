"""The register's tables. A released step never changes: a later release adds one to the list."""

APPLICATION_ID = 0x52454743  # "REGC", which tells our files from other SQLite files

_FIRST = (
    # The list reads this table alone, so it holds nothing large. `words` is all that a search looks at.
    """CREATE TABLE enquiries (
        serial INTEGER PRIMARY KEY AUTOINCREMENT, id TEXT NOT NULL UNIQUE, number TEXT NOT NULL UNIQUE,
        owner TEXT NOT NULL, status TEXT NOT NULL DEFAULT 'draft', version INTEGER NOT NULL DEFAULT 1,
        name TEXT NOT NULL DEFAULT '', customer TEXT NOT NULL DEFAULT '', reference TEXT NOT NULL DEFAULT '',
        enquiry_reference TEXT NOT NULL DEFAULT '', line_count INTEGER NOT NULL DEFAULT 0,
        total TEXT, currency TEXT, totalled_version INTEGER NOT NULL DEFAULT 0,
        created TEXT NOT NULL, created_by TEXT NOT NULL, updated TEXT NOT NULL, updated_by TEXT NOT NULL,
        deleted TEXT, words TEXT NOT NULL DEFAULT '')""",
    "CREATE TABLE documents (enquiry TEXT PRIMARY KEY, codes TEXT NOT NULL DEFAULT '', body TEXT NOT NULL)",
    "CREATE TABLE files (enquiry TEXT NOT NULL, id TEXT NOT NULL, data BLOB NOT NULL, PRIMARY KEY (enquiry, id))",
    """CREATE TABLE revisions (
        enquiry TEXT NOT NULL, revision TEXT NOT NULL, issued TEXT NOT NULL, issued_by TEXT NOT NULL,
        total TEXT NOT NULL, touched TEXT NOT NULL, digest TEXT NOT NULL, record TEXT NOT NULL, kind TEXT NOT NULL,
        saved TEXT NOT NULL, document BLOB NOT NULL, PRIMARY KEY (enquiry, revision))""",
    """CREATE TRIGGER revisions_never_change BEFORE UPDATE ON revisions
        BEGIN SELECT RAISE(ABORT, 'an issued revision never changes'); END""",
    """CREATE TRIGGER revisions_stay BEFORE DELETE ON revisions
        BEGIN SELECT RAISE(ABORT, 'an issued revision never changes'); END""",
    """CREATE TABLE orders (
        id INTEGER PRIMARY KEY, enquiry TEXT NOT NULL, revision TEXT NOT NULL, name TEXT NOT NULL,
        checked TEXT NOT NULL, checked_by TEXT NOT NULL, agrees INTEGER NOT NULL, data BLOB NOT NULL)""",
    "CREATE INDEX orders_by_enquiry ON orders (enquiry)",
    # The last edit that each page has sent, so that one which is sent twice counts once.
    "CREATE TABLE writers (enquiry TEXT NOT NULL, id TEXT NOT NULL, last INTEGER NOT NULL, PRIMARY KEY (enquiry, id))",
    "CREATE TABLE counters (series TEXT PRIMARY KEY, last INTEGER NOT NULL)",
    "CREATE TABLE settings (owner TEXT NOT NULL, name TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (owner, name))",
    "CREATE TABLE users (name TEXT PRIMARY KEY COLLATE NOCASE, password_hash TEXT NOT NULL)",
    # A session's or a token's secret is kept as its SHA-256. A token never expires.
    "CREATE TABLE keys (digest TEXT PRIMARY KEY, user TEXT NOT NULL COLLATE NOCASE, expires TEXT)",
)

# A file's `user_version` is the number of steps that it has had.
MIGRATIONS = [_FIRST]

"""Quotation numbers, from a pattern such as Q-{year}-{number:04}."""

import datetime
import re
import sqlite3

from configurator.errors import InputError

USUAL_PATTERN = "Q-{year}-{number:04}"
_NUMBER = re.compile(r"\{number(?::0?([1-9]))?\}")  # {number}, or {number:04} with its width


def _dated(pattern: str, day: datetime.date) -> str:
    return pattern.replace("{year}", f"{day:%Y}").replace("{yy}", f"{day:%y}").replace("{month}", f"{day:%m}")


def check_pattern(pattern: str) -> None:
    rest, count = _NUMBER.subn("", _dated(pattern, datetime.date.today()))
    if count != 1 or "{" in rest or "}" in rest or len(rest) > 60 or not rest.isprintable():
        raise InputError(
            f"“{pattern}” is no pattern for numbers. It has {{number}} or {{number:04}} once, and may have "
            "{year}, {yy} and {month}."
        )


def next_number(sql: sqlite3.Connection, pattern: str, day: datetime.date) -> str:
    """Take the next free number. The count starts again whenever the rest of the number changes, as with the year."""
    series = _dated(pattern, day)
    last = sql.execute("SELECT coalesce(max(last), 0) FROM counters WHERE series = ?", [series]).fetchone()[0]
    width = _NUMBER.findall(series)[0] or 1
    while True:
        last += 1
        number = _NUMBER.sub(f"{last:0{width}}", series)
        if not sql.execute("SELECT 1 FROM enquiries WHERE number = ?", [number]).fetchone():
            sql.execute("INSERT OR REPLACE INTO counters VALUES (?, ?)", [series, last])
            return number

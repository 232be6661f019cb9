"""Accounts, their sessions and tokens, and the limit on failed sign-ins."""

import hashlib
import secrets
import time
from collections import defaultdict
from functools import cache
from threading import Lock

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from configurator.errors import InputError
from configurator.language.printable import printable
from configurator.register.database import Database, now

SESSION_DAYS = 30
FAILURES_COUNT_FOR = 15 * 60  # seconds
# The first stops a guesser, who cannot thereby lock a colleague out. The others stop one who changes name or address.
MOST_FAILURES = {"both": 5, "address": 30, "name": 30}
_HASHER = PasswordHasher()  # Argon2id


def digest_of(secret: str) -> str:
    """Hash a token or a cookie. It is long and random, so a quick hash is enough to hide it."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


@cache
def _dummy_hash() -> str:
    return _HASHER.hash(secrets.token_hex())


class Accounts:
    def __init__(self, database: Database) -> None:
        self._database = database

    def names(self) -> list[str]:
        with self._database.reading() as sql:
            return [name for (name,) in sql.execute("SELECT name FROM users ORDER BY name")]

    def add(self, name: str, password: str) -> None:
        if not name or name != name.strip() or len(name) > 80 or not name.isprintable():
            raise InputError("A name has 1 to 80 printable characters, with no space at either end.")
        hashed = _hash(password)
        with self._database.writing() as sql:
            if not sql.execute("INSERT OR IGNORE INTO users VALUES (?, ?)", [name, hashed]).rowcount:
                raise InputError(f"There is an account {name} already. `users password` changes its password.")

    def set_password(self, name: str, password: str) -> None:
        """Change a password, and end the account's sessions and tokens."""
        hashed = _hash(password)
        with self._database.writing() as sql:
            name = self._stored_name(name)
            self.remove(name)
            sql.execute("INSERT INTO users VALUES (?, ?)", [name, hashed])

    def remove(self, name: str) -> None:
        with self._database.writing() as sql:
            sql.execute("DELETE FROM keys WHERE user = ?", [self._stored_name(name)])
            sql.execute("DELETE FROM users WHERE name = ?", [name])

    def _stored_name(self, name: str) -> str:
        with self._database.reading() as sql:
            row = sql.execute("SELECT name FROM users WHERE name = ?", [printable(name)]).fetchone()
        if row is None:
            raise InputError(f"There is no account {printable(name)}. There are: {', '.join(self.names()) or 'none'}.")
        return str(row["name"])

    def new_key(self, name: str, days: float | None = None) -> str:
        """Return the secret of a new token, or with `days` of a session. Only its hash is stored."""
        secret = secrets.token_hex(32)
        with self._database.writing() as sql:
            sql.execute("DELETE FROM keys WHERE expires < ?", [now()])
            expires = None if days is None else now(days)
            sql.execute("INSERT INTO keys VALUES (?, ?, ?)", [digest_of(secret), self._stored_name(name), expires])
        return secret

    def end_key(self, secret: str) -> None:
        with self._database.writing() as sql:
            sql.execute("DELETE FROM keys WHERE digest = ?", [digest_of(secret)])

    def holder_of(self, secret: str) -> str | None:
        with self._database.reading() as sql:
            query = "SELECT user FROM keys WHERE digest = ? AND (expires IS NULL OR expires > ?)"
            row = sql.execute(query, [digest_of(secret), now()]).fetchone()
        return row["user"] if row else None

    def is_password(self, name: str, password: str) -> bool:
        """Check a password. An unknown name takes as long, so that timing does not reveal which names exist."""
        with self._database.reading() as sql:
            row = sql.execute("SELECT password_hash FROM users WHERE name = ?", [printable(name)]).fetchone()
        try:
            return _HASHER.verify(row[0] if row else _dummy_hash(), password.encode(errors="replace"))
        except (VerificationError, InvalidHashError):
            return False


def _hash(password: str) -> str:
    if not password:
        raise InputError("The password is empty.")
    return _HASHER.hash(password.encode(errors="replace"))


class SignInLimit:
    """Limits failed sign-ins. A try counts as failed until it succeeds, so that many at once gain nothing."""

    def __init__(self) -> None:
        self._tries: dict[tuple[str, str], list[float]] = defaultdict(list)
        self._lock = Lock()

    @staticmethod
    def _keys(name: str, address: str) -> list[tuple[str, str]]:
        return [("both", f"{address} {name.lower()}"), ("address", address), ("name", name.lower())]

    def may_try(self, name: str, address: str) -> bool:
        moment, keys = time.monotonic(), self._keys(name, address)
        with self._lock:
            recent = {key: [t for t in times if moment - t < FAILURES_COUNT_FOR] for key, times in self._tries.items()}
            self._tries = defaultdict(list, {key: times for key, times in recent.items() if times})
            if any(len(self._tries[kind, who]) >= MOST_FAILURES[kind] for kind, who in keys):
                return False
            for key in keys:
                self._tries[key].append(moment)
        return True

    def succeeded(self, name: str, address: str) -> None:
        """Forget this name's failures from this address. The wider counts lose only this one try."""
        both, *others = self._keys(name, address)
        with self._lock:
            self._tries[both].clear()
            for key in others:
                del self._tries[key][-1:]

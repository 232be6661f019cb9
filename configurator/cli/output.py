"""Writes the commands' files, progress bars and notes."""

import os
import stat
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TypeVar

import click

from configurator import Enquiry
from configurator.cli.hints import with_hints
from configurator.errors import InputError, WriteError
from configurator.language.text import Locale, Text
from configurator.temporary import cause_of, temporary_path

Item = TypeVar("Item")
LONG_JOB = 500  # lines
MOST_SHOWN = 50  # lines of a long file
_HELD_OPEN = (5, 32, 33)  # Windows: access denied, sharing violation, lock violation
_SUFFIX_ALIASES = {"yml": "yaml", "htm": "html", "markdown": "md"}


def format_of(path: Path, formats: Sequence[str], *inputs: str | Path | None) -> str:
    """Return the format that a file's name asks for, or refuse a file that cannot or must not be written.

    A command calls this first, so that it wastes no work. `inputs` are the files that it reads.
    """
    kind = path.suffix.lower().lstrip(".")
    kind = _SUFFIX_ALIASES.get(kind, kind)
    if kind not in formats:
        raise InputError(f"{path}: the name must end in {', '.join(f'.{suffix}' for suffix in formats)}.")
    try:
        if path.exists() and any(other and Path(other).exists() and path.samefile(other) for other in inputs):
            raise InputError(f"{path}: this is an input file, and is never written over. Choose another name.")
        _mode_to_keep(path)
        if not path.resolve().parent.is_dir():
            raise InputError(f"{path}: its folder does not exist.")
    except OSError as error:
        raise InputError(f"{path}: {cause_of(error)}") from None
    return kind


def write_file(path: Path, data: bytes) -> None:
    """Write the file atomically, so that an existing one is only ever replaced by a complete one."""
    try:
        mode = _mode_to_keep(path)
        target = path.resolve()
        with temporary_path(target.parent) as temporary:
            with temporary.open("xb") as stream:
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
            if mode is not None:
                temporary.chmod(mode)
            _replace(target, temporary)
    except OSError as error:
        raise WriteError(f"{path}: {cause_of(error)}") from None
    click.echo(f"Wrote {path}", err=True)


def write_files(makers: Mapping[Path, Callable[[], bytes]]) -> None:
    """Make every document before writing any. An error names the files that were not written."""
    documents = {}
    waiting = list(makers)
    try:
        for path, make in makers.items():
            try:
                documents[path] = make()
            except WriteError as error:
                raise WriteError(f"{path}: {error}") from None
        for path, data in documents.items():
            write_file(path, data)
            waiting.remove(path)
    except WriteError as error:
        if len(makers) == 1:
            raise
        raise WriteError(f"{str(error).rstrip('.')}. Not written: {', '.join(map(str, waiting))}.") from None


def _mode_to_keep(path: Path) -> int | None:
    """Return an existing file's mode, or None. Refuse a read-only file, which a rename would replace anyway."""
    try:
        mode = path.stat().st_mode
    except FileNotFoundError:
        return None
    if not stat.S_ISREG(mode):
        raise OSError("it is a device, a pipe or a folder, and is never replaced. Choose another name.")
    if not mode & 0o222 or not os.access(path, os.W_OK):  # root has access to everything
        raise OSError("it is read-only, and is not replaced. Choose another name.")
    return mode


def _replace(target: Path, temporary: Path) -> None:
    try:
        temporary.replace(target)
    except OSError as error:
        if getattr(error, "winerror", None) in _HELD_OPEN:
            raise OSError("it seems to be open in another program, such as Excel. Close it and try again.") from None
        raise


def with_progress(items: Iterable[Item], count: int) -> Iterator[Item]:
    if count < LONG_JOB or not sys.stderr.isatty():
        yield from items
        return
    with click.progressbar(items, count, file=sys.stderr, show_pos=True, update_min_steps=100) as bar:
        yield from bar


def tell_notes(enquiry: Enquiry, locale: Locale) -> None:
    """Print the reader's notes about the whole file to standard error."""
    for note in enquiry.notes[:MOST_SHOWN]:
        tell_note(enquiry, locale, note)


def tell_note(enquiry: Enquiry, locale: Locale, note: Text) -> None:
    click.echo(f"{enquiry.name}: {with_hints(locale).say(note)}", err=True)

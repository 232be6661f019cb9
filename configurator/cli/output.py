"""Writing files and long answers."""

import os
import stat
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TypeVar

import click

from configurator.errors import InputError, WriteError
from configurator.temporary import cause_of, temporary_path

Item = TypeVar("Item")
LONG_JOB = 500  # lines
_HELD_OPEN = (5, 32, 33)  # Windows: access denied, sharing violation, lock violation
_ALSO = {"yml": "yaml", "htm": "html", "markdown": "md"}


def format_of(path: Path, formats: Sequence[str], *inputs: str | Path | None) -> str:
    """The format that the name asks for. Called first, so that no work is wasted on a file that cannot be written."""
    kind = path.suffix.lower().lstrip(".")
    kind = _ALSO.get(kind, kind)
    if kind not in formats:
        raise InputError(f"{path}: the name must end in {', '.join(f'.{each}' for each in formats)}.")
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
    """Whole or not at all: an existing file is only ever replaced by a complete one."""
    try:
        mode, target = _mode_to_keep(path), path.resolve()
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
    """Makes every document before it writes one. A fault says which files were left as they were."""
    documents, waiting = {}, list(makers)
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
    """None for a new file. A rename heeds only the folder's permissions, so the file's own are checked here."""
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


def print_pieces(pieces: Iterable[str]) -> None:
    sys.stdout.writelines(pieces)

"""Temporary files and folders, which are removed however the work ends."""

import os
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from configurator.errors import WriteError
from configurator.language.text import Text

_in_use: set[Path] = set()


@contextmanager
def temporary_path(folder: Path) -> Iterator[Path]:
    """Yields an unused path, and removes it afterwards. It is noted first, so that a signal can come at any moment."""
    path = folder / f".{os.urandom(16).hex()}.tmp"
    _in_use.add(path)
    try:
        yield path
    finally:
        _remove(path)
        _in_use.discard(path)


@contextmanager
def folder_holding(files: Mapping[str, bytes]) -> Iterator[Path]:
    """Yields a private folder with these files and no others."""
    try:
        parent = Path(tempfile.gettempdir())
    except OSError as error:  # Python could write in none of the usual places
        raise temporary_folder_error(error) from error
    with temporary_path(parent) as folder:
        try:
            folder.mkdir(mode=0o700)
            for name, data in files.items():
                (folder / name).write_bytes(data)
        except OSError as error:
            raise temporary_folder_error(error) from error
        yield folder


def temporary_folder_error(error: OSError) -> WriteError:
    return WriteError(Text("The temporary folder cannot be written to: {{ cause }}.", cause=cause_of(error)))


def cause_of(error: OSError) -> str:
    return error.strerror or str(error) or type(error).__name__


def remove_all() -> None:
    """Removes every path in use. A signal's handler calls it, since the signal may have cut a removal short."""
    for path in list(_in_use):
        _remove(path)


def _remove(path: Path) -> None:
    with suppress(OSError):
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink()

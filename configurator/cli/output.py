"""Writing files and long answers."""

import os
import sys
import uuid
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TypeVar

import click

from configurator.errors import InputError

Item = TypeVar("Item")
LONG_JOB = 500  # lines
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
        if not path.resolve().parent.is_dir():
            raise InputError(f"{path}: its folder does not exist.")
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    return kind


def write_file(path: Path, data: bytes) -> None:
    """Whole or not at all: an existing file is only ever replaced by a complete one."""
    target = path.resolve()
    temporary = target.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        with temporary.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            temporary.chmod(target.stat().st_mode)
        temporary.replace(target)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    finally:
        temporary.unlink(missing_ok=True)
    click.echo(f"Wrote {path}", err=True)


def with_progress(items: Sequence[Item]) -> Iterator[Item]:
    if len(items) < LONG_JOB or not sys.stderr.isatty():
        yield from items
        return
    with click.progressbar(items, file=sys.stderr, show_pos=True, update_min_steps=100) as bar:
        yield from bar


def print_pieces(pieces: Iterable[str]) -> None:
    sys.stdout.writelines(pieces)

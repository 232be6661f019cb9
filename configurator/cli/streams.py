"""Wraps standard output and error, so that a failure to write them is told apart from that of any other file."""

import errno
import io
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TextIO

from configurator.cli.stand_ins import STAND_INS


class StreamError(Exception):
    """A standard stream could not be written. It is no OSError, which click would turn into exit status 1."""

    def __init__(self, name: str, error: OSError) -> None:
        super().__init__(f"{name}: {error.strerror or error}")
        # Windows gives EINVAL for a pipe whose reader has gone.
        self.is_closed_pipe = isinstance(error, ConnectionError) or error.errno == errno.EINVAL


class _Watched:
    """A stream that raises StreamError when it fails, and writes stand-ins for signs that its encoding lacks."""

    encoding = "utf-8"  # any text is taken. Given “ascii”, click would go round the stand-ins and write UTF-8

    def __init__(self, stream: TextIO, name: str) -> None:
        self._stream, self._name = stream, name
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=STAND_INS)

    def write(self, text: str) -> int:
        try:
            return self._stream.write(text)
        except OSError as error:
            raise StreamError(self._name, error) from None

    def writelines(self, pieces: Iterable[str]) -> None:
        for piece in pieces:  # making a piece may fail too, and that is no fault of the stream
            self.write(piece)

    def flush(self) -> None:
        try:
            self._stream.flush()
        except OSError as error:
            raise StreamError(self._name, error) from None

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


class _Closed(io.StringIO):
    """Stands for a standard output that was closed before the program started."""

    def write(self, text: str) -> int:
        if super().write(text):
            raise OSError(errno.EBADF, "it is closed")
        return 0


@contextmanager
def watched_streams() -> Iterator[None]:
    before = sys.stdout, sys.stderr
    sys.stdout = _Watched(sys.stdout or _Closed(), "standard output")
    sys.stderr = _Watched(sys.stderr or io.StringIO(), "standard error")
    try:
        yield
    finally:
        sys.stdout, sys.stderr = before
        for stream in filter(None, before):
            try:
                stream.flush()
            except OSError:
                discard(stream)


def discard(stream: TextIO | None) -> None:
    """Point a stream at the null device, or Python would try to flush it again at exit."""
    if stream:
        with suppress(OSError, ValueError), Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())

"""What runs in a worker process. It answers batches until its pipe closes, and prints nothing, not even an error."""

import gc
import hashlib
import signal
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Protocol

from configurator.knowledge.catalog import Catalog
from configurator.workers.packing import held_by_both, pack, unpack

Job = Callable[..., Any]
STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM)


class Pipe(Protocol):
    """One end of a `multiprocessing.Pipe`, whose class differs between Windows and other systems."""

    def send_bytes(self, data: bytes, /) -> None: ...
    def recv_bytes(self) -> bytes: ...
    def close(self) -> None: ...


def fingerprint(catalog: Catalog) -> bytes:
    return hashlib.sha256(ascii(catalog.tree).encode()).digest()


def forked(pipe: Pipe, parents_pipes: Sequence[Pipe], catalog: Catalog, job: Job, tasks: Sequence[object]) -> None:
    """Runs a forked worker. It has inherited the tasks, and is sent only the slice of each batch."""
    for other in parents_pipes:
        other.close()  # or the parent's death would close no pipe
    _prepare_process()
    with suppress(Exception):  # the parent does the batch again, and meets the same error
        while True:
            _answer(pipe, catalog, job, tasks[unpack(pipe.recv_bytes(), ())])


def spawned(pipe: Pipe, folders: Sequence[Path], expected: bytes) -> None:
    """Runs a spawned worker. It loads the catalog again, and is sent the job and then each batch of tasks."""
    _prepare_process()
    with suppress(Exception):
        catalog = Catalog(folders, prove_later=True)
        if fingerprint(catalog) != expected:
            return  # its files were edited after the parent had read them
        job = unpack(pipe.recv_bytes(), held_by_both(catalog))
        while True:
            _answer(pipe, catalog, job, unpack(pipe.recv_bytes(), held_by_both(catalog)))


def _answer(pipe: Pipe, catalog: Catalog, job: Job, batch: Sequence[object]) -> None:
    pipe.send_bytes(pack([job(task, catalog=catalog) for task in batch], held_by_both(catalog, batch)))


def _prepare_process() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches every process, and the parent answers for all
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if sys.platform != "win32":
        signal.pthread_sigmask(signal.SIG_UNBLOCK, STOP_SIGNALS)
    gc.freeze()  # searching inherited objects for cycles would copy their pages
    gc.set_threshold(50_000)  # allocations between collections: far more than the default, to save time

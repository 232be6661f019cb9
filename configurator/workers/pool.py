"""Worker processes, fed in batches. Whatever a worker does not answer, for any reason, the parent does itself.

ProcessPoolExecutor is not used, since its workers outlive a parent that is killed.
"""

import multiprocessing
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from multiprocessing.process import BaseProcess
from queue import SimpleQueue
from typing import Any

from configurator.collector import collector_paused
from configurator.knowledge.catalog import Catalog
from configurator.workers import worker
from configurator.workers.packing import held_by_both, pack, unpack
from configurator.workers.worker import Job, Pipe

LARGEST_BATCH = 50
FEWEST_BATCHES = 32  # for each worker, so that they finish together
BATCHES_AHEAD = 4  # for each worker. It bounds the memory when the reader is slow


def answers(catalog: Catalog, job: Job, tasks: Sequence[object], count: int, method: str) -> Iterator[Any]:
    """Yields the job's answer to each task, in order, from `count` workers that are started by `method`."""
    size = max(1, min(LARGEST_BATCH, len(tasks) // (count * FEWEST_BATCHES)))
    batches = [slice(start, start + size) for start in range(0, len(tasks), size)]
    pool = _Pool(catalog, job, tasks, method)
    asked: deque[tuple[slice, Future[bytes] | None]] = deque()
    try:
        # This fails if no process can be had, the job cannot be pickled, or the caller is itself a worker.
        with suppress(Exception):
            pool.start(min(count, len(batches)))
        for batch in batches:
            asked.append((batch, pool.ask(batch)))
            if len(asked) >= count * BATCHES_AHEAD:
                yield from pool.collect(*asked.popleft())
        while asked:
            yield from pool.collect(*asked.popleft())
    finally:
        pool.stop()


class _Pool:
    def __init__(self, catalog: Catalog, job: Job, tasks: Sequence[object], method: str) -> None:
        self.catalog, self.job, self.tasks, self.method = catalog, job, tasks, method
        self.processes: list[BaseProcess] = []
        self.pipes: list[Pipe] = []
        self.idle = SimpleQueue[tuple[Pipe, bytes]]()  # each with the packed job, if it has yet to be sent that
        self.senders: ThreadPoolExecutor | None = None  # threads that feed the workers while the caller is busy

    def start(self, count: int) -> None:
        context: Any = multiprocessing.get_context(self.method)
        target: Callable[..., None]
        arguments: tuple[object, ...]
        if self.method == "fork":
            target = worker.forked
            arguments = (self.pipes, self.catalog, self.job, self.tasks)
            packed_job = b""
        else:
            target = worker.spawned
            arguments = (self.catalog.own_folders, worker.fingerprint(self.catalog))
            packed_job = pack(self.job, held_by_both(self.catalog))
        with _interrupts_held(self.method):
            for _ in range(count):
                ours, theirs = context.Pipe()
                self.pipes.append(ours)
                with theirs:
                    process = context.Process(target=target, args=(theirs, *arguments), daemon=True)
                    process.start()
                self.processes.append(process)
                self.idle.put((ours, packed_job))
        self.senders = ThreadPoolExecutor(count)

    def ask(self, batch: slice) -> Future[bytes] | None:
        """Queues a batch for the next idle worker. Returns None if no worker can take it."""
        if self.senders:
            with suppress(Exception):  # a task that cannot be sent, or no thread to be had
                request = pack(batch if self.method == "fork" else self.tasks[batch], held_by_both(self.catalog))
                return self.senders.submit(self._exchange, request)
        return None

    def _exchange(self, request: bytes) -> bytes:
        pipe, packed_job = self.idle.get()
        try:
            for message in filter(None, (packed_job, request)):
                pipe.send_bytes(message)
            return pipe.recv_bytes()
        finally:
            self.idle.put((pipe, b""))

    def collect(self, batch: slice, reply: Future[bytes] | None) -> Iterator[Any]:
        """Waits for a batch's answers. If they do not come, it stops the workers and does the batch itself."""
        tasks = self.tasks[batch]
        if reply and self.senders:
            with suppress(Exception), collector_paused():
                return iter(unpack(reply.result(), held_by_both(self.catalog, tasks)))
        self.stop()  # a worker that was killed for memory is a reason to do without the others too
        return (self.job(task, catalog=self.catalog) for task in tasks)

    def stop(self) -> None:
        for process in self.processes:
            process.kill()
        if self.senders:
            self.senders.shutdown(cancel_futures=True)
        for process in self.processes:
            process.join()
        for pipe in self.pipes:
            pipe.close()
        self.processes, self.pipes, self.senders = [], [], None


@contextmanager
def _interrupts_held(method: str) -> Iterator[None]:
    """Holds back Ctrl+C while workers start. They inherit that, so one that is still importing prints no traceback."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetConsoleCtrlHandler(None, True)
        try:
            yield
        finally:
            ctypes.windll.kernel32.SetConsoleCtrlHandler(None, False)
    else:
        import signal
        from multiprocessing import resource_tracker

        if method == "spawn":
            resource_tracker.ensure_running()  # its start would lift the mask
        before = signal.pthread_sigmask(signal.SIG_BLOCK, worker.STOP_SIGNALS)
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)

"""Decides whether a job is worth more processes, and runs it. Its answers are the same either way."""

import sys
import threading
import time
from collections.abc import Callable, Generator, Sequence
from typing import TypeVar

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog

Task = TypeVar("Task")
Answer = TypeVar("Answer")
FEWEST_TASKS = 100
TRIAL_SECONDS = 0.3
# The work that makes a worker worth its start. A spawned one imports the program and loads the catalog.
SECONDS_PER_WORKER = {"fork": 0.5, "spawn": 2.0}


def start_method() -> str:
    """Forking is unsafe on macOS, and wherever another thread may hold a lock."""
    return "fork" if sys.platform == "linux" and threading.active_count() == 1 else "spawn"


def spread(
    catalog: Catalog, job: Callable[..., Answer], tasks: Sequence[Task], jobs: int | None
) -> Generator[Answer, None, None]:
    """Yields `job(task, catalog=catalog)` for each task, in order, from `jobs` processes.

    With `jobs` None, the first tasks are done here and timed, and their pace decides the number of processes.
    """
    if jobs is not None and jobs < 1:
        raise InputError(f"jobs is 1 or more, not {jobs}.")
    done = 0
    if len(tasks) < FEWEST_TASKS:
        jobs = 1
    if jobs is None:
        from configurator.workers.machine import most_workers

        spent = 0.0
        while done < len(tasks) and spent < TRIAL_SECONDS:
            start = time.perf_counter()
            answer = job(tasks[done], catalog=catalog)
            spent += time.perf_counter() - start
            done += 1
            yield answer
        seconds_left = spent / done * (len(tasks) - done)
        jobs = min(most_workers(), int(seconds_left / SECONDS_PER_WORKER[start_method()]))
    if jobs > 1:
        from configurator.workers.pool import answers

        yield from answers(catalog, job, tasks[done:], jobs, start_method())
    else:
        yield from (job(task, catalog=catalog) for task in tasks[done:])

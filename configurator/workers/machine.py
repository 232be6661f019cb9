"""How many workers this machine, or this container, has room for."""

import math
import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

MOST_WORKERS = 8  # beyond this, reading and writing take most of the time, and a worker only costs memory
BYTES_PER_PROCESS = 200 * 2**20


def most_workers() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    cores = len(affinity(0)) if affinity else os.cpu_count() or 1
    return max(1, min(cores, MOST_WORKERS, *group_limits(Path("/proc/self/cgroup"), Path("/sys/fs/cgroup"))))


def group_limits(membership: Path, root: Path) -> Iterator[int]:
    """The workers that each of Linux's control groups allows, in either version. No limit is `max` or -1."""
    for folder in _groups(membership, root):
        match _numbers(folder, "cpu.max", "cpu.cfs_quota_us", "cpu.cfs_period_us"):
            case [quota, period]:
                yield math.ceil(quota / period)
        for size in _numbers(folder, "memory.max", "memory.limit_in_bytes"):
            yield size // BYTES_PER_PROCESS - 1


def _groups(membership: Path, root: Path) -> Iterator[Path]:
    """Ours, and those above them, whose limits hold too."""
    for entry in _text(membership).splitlines():
        controllers, _, path = entry.partition(":")[2].partition(":")
        own = Path(path.lstrip("/"))
        yield from (root / controllers / each for each in (own, *own.parents))


def _numbers(folder: Path, *names: str) -> list[int]:
    return [int(word) for name in names for word in _text(folder / name).split() if word.isdigit()]


def _text(path: Path) -> str:
    with suppress(OSError):
        return path.read_text(encoding="utf-8", errors="replace")
    return ""

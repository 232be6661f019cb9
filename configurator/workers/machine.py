"""How many workers this machine, or this container, has room for."""

import math
import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

MOST_WORKERS = 8  # beyond this, reading and writing take most of the time, and a worker only costs memory
BYTES_PER_PROCESS = 200 * 2**20


def most_workers() -> int:
    affinity = getattr(os, "sched_getaffinity", None)  # macOS and Windows have none
    cores = len(affinity(0)) if affinity else os.cpu_count()
    limits = group_limits(Path("/proc/self/cgroup"), Path("/sys/fs/cgroup"))
    return max(1, min(cores or 1, MOST_WORKERS, *limits))


def group_limits(membership: Path, root: Path) -> Iterator[int]:
    """Yields the number of workers that each CPU or memory limit of Linux's control groups, v1 or v2, allows."""
    for folder in _groups(membership, root):
        match _numbers(folder, "cpu.max", "cpu.cfs_quota_us", "cpu.cfs_period_us"):
            case [quota, period]:
                yield math.ceil(quota / period)
        for size in _numbers(folder, "memory.max", "memory.limit_in_bytes"):
            yield size // BYTES_PER_PROCESS - 1  # the parent is a process too


def _groups(membership: Path, root: Path) -> Iterator[Path]:
    """Yields the folders of this process's groups, and of the groups above them, whose limits hold too."""
    for entry in _text(membership).splitlines():
        controllers, _, path = entry.partition(":")[2].partition(":")  # such as 4:memory:/docker/1a2b
        own = Path(path.lstrip("/"))
        yield from (root / controllers / group for group in (own, *own.parents))


def _numbers(folder: Path, *names: str) -> list[int]:
    """Reads the whole numbers in these files. `max` and -1, which mean no limit, are passed over."""
    return [int(word) for name in names for word in _text(folder / name).split() if word.isdigit()]


def _text(path: Path) -> str:
    with suppress(OSError):
        return path.read_text(encoding="utf-8", errors="replace")
    return ""

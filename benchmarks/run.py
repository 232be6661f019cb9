"""Measures every speed goal in one run: python benchmarks/run.py [--quick] [PART ...]

--quick leaves out the 100,000-line file, and a PART is a key of `parts` in `main`.
Peak memory comes from /proc, so this needs Linux.
"""

import compileall
import json
import os
import platform
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple, TypeVar

import httpx
import large_models
import many_families
import register_list
import workload

import configurator

Item = TypeVar("Item")
COMMAND = [sys.executable, "-m", "configurator"]
FLOOR = [sys.executable, "-c", "from pydantic import BaseModel; import yaml, jinja2, constraint, click"]
PRICES = Path(__file__).parent.parent / "examples" / "prices.yaml"
# A child's peak memory starts from its parent's, so a small process in between does the measuring. wait4 gives the
# largest process, and each worker's own peak is added to it. Pages that they share are counted for each.
_MEASURE = """
import os, subprocess, sys, threading, time
peaks = {}
def watch():
    while True:
        time.sleep(0.1)
        try:
            for pid in open(f"/proc/{child.pid}/task/{child.pid}/children").read().split():
                peaks.update({pid: int(row.split()[1]) for row in open(f"/proc/{pid}/status") if "VmHWM" in row})
        except OSError:
            pass  # it has just ended
if not os.path.exists(f"/proc/self/task/{os.getpid()}/children"):
    sys.exit("this kernel does not list a process's children")
start = time.perf_counter()
child = subprocess.Popen(sys.argv[2:], stdout=open(sys.argv[1], "w"), stderr=subprocess.DEVNULL)
threading.Thread(target=watch, daemon=True).start()
_, status, usage = os.wait4(child.pid, 0)
print(time.perf_counter() - start, (usage.ru_maxrss + sum(peaks.values())) / 1024, os.waitstatus_to_exitcode(status))
"""


class Row(NamedTuple):
    work: str
    goal: str
    measured: str
    is_met: bool


def process(command: list[str], output: Path | str = os.devnull) -> tuple[float, float]:
    """Seconds, and peak memory in MB of the process and its workers together."""
    measured = subprocess.check_output([sys.executable, "-S", "-c", _MEASURE, str(output), *command], text=True)
    seconds, megabytes, status = map(float, measured.split())
    if status not in (0, 1):
        raise SystemExit(f"{command} failed with status {status}")
    return seconds, megabytes


def timings(job: Callable[[Item], object], items: Iterable[Item]) -> list[float]:
    found = []
    for item in items:
        start = time.perf_counter()
        job(item)
        found.append(1000 * (time.perf_counter() - start))
    return found


def percentile_95(values: list[float]) -> float:
    return statistics.quantiles(values, n=20)[-1]


def validating(folder: Path, sizes: list[int]) -> Iterator[Row]:
    lines = list(workload.order_lines(sizes[-1]))
    if len({tuple(line.values())[1:] for line in lines}) < len(lines):
        raise SystemExit("the workload repeats a line")
    calls = [[*COMMAND, "validate", *(f"{name}={value}" for name, value in line.items())] for line in lines[:20]]
    pairs = [(process(FLOOR)[0], process(call)[0]) for call in calls]
    floor, one = (statistics.median(times) for times in zip(*pairs, strict=True))
    yield Row("floor", "", f"{floor:.3f} s", True)
    yield Row("`validate`, one line", "3× the floor", f"{one:.2f} s, {one / floor:.1f}×", one <= 3 * floor)
    before = None
    for size in sizes:
        seconds, megabytes, invalid = validate_file(folder, lines[:size])
        if size == 10_000:
            in_full = validate_file(folder, [workload.in_full(line) for line in lines[:size]])
            for kind, (took, peak, share) in (("", (seconds, megabytes, invalid)), (", every option given", in_full)):
                work = f"`validate`, 10,000 lines{kind} ({share:.0%} invalid)"
                measured = f"{took:.1f} s, {took / floor:.0f}×, {peak:.0f} MB"
                yield Row(work, "50× the floor, 500 MB", measured, took <= 50 * floor and peak < 500)
        if before:
            longer, larger = seconds / before[0], megabytes / before[1]
            measured = f"{longer:.1f}× the time, {larger:.1f}× the memory"
            yield Row(
                f"{size // 10:,} to {size:,} lines",
                "11× the time, 10× the memory",
                measured,
                longer <= 11 and larger <= 10,
            )
        before = seconds, megabytes


def validate_file(folder: Path, lines: list[workload.Fields]) -> tuple[float, float, float]:
    """Gives the median run's seconds and megabytes, and the share of invalid lines."""
    file, answer = workload.write_lines(folder / "lines.csv", lines), folder / "answer.json"
    command = [*COMMAND, "validate", str(file), "--format", "json"]
    runs = [process(command, answer) for _ in range(3 if len(lines) < 50_000 else 1)]
    with answer.open(encoding="utf-8") as stream:
        verdicts = [json.loads(row.rstrip(",\n"))["verdict"] for row in stream if row.startswith('{"tag"')]
    if len(verdicts) != len(lines):
        raise SystemExit("the answer lacks lines")
    return *sorted(runs)[len(runs) // 2], verdicts.count("invalid") / len(lines)


def against_rivals() -> Iterator[Row]:
    import rivals

    def ours(line: configurator.Line) -> dict[str, list[str]]:
        return configurator.options(line).possible

    warm_up, *lines = [configurator.read_line(fields) for fields in workload.partial_lines(301)]
    for job in (ours, rivals.by_cp_sat, rivals.by_repeated_search):
        job(warm_up)
    own = statistics.mean(timings(ours, lines))
    for name, rival, goal in (("CP-SAT", rivals.by_cp_sat, 20), ("repeated search", rivals.by_repeated_search, 5)):
        theirs = statistics.mean(timings(rival, lines))
        if any(rival(line) != ours(line) for line in lines):
            raise SystemExit(f"{name} gives other answers")
        measured = f"{own:.2f} ms against {theirs:.1f} ms, {theirs / own:.1f}×"
        yield Row(f"possible values, against {name}", f"{goal}× faster", measured, theirs >= goal * own)


def large_catalogs(folder: Path) -> Iterator[Row]:
    import rivals

    options, tables = large_models.large_model()
    own = large_models.write(folder / "large", options, tables)
    seconds, megabytes = min(process([*COMMAND, "codes", f"--catalog={own}", "family=model", "--count"]) for _ in "123")
    work = f"150 options, 170 tables with {sum(len(rows) for _, rows in tables):,} rows: load and count"
    yield Row(work, "3 s, 300 MB", f"{seconds:.1f} s, {megabytes:.0f} MB", seconds <= 3 and megabytes <= 300)
    catalog, chance, sessions = configurator.load_catalog(own), random.Random(1), []

    def possible(choices: dict[str, str]) -> dict[str, list[str]]:
        return configurator.options({"family": "model", **choices}, catalog=catalog).possible

    own_times = []
    for _ in range(12):
        choices: dict[str, str] = {}
        left = possible(choices)
        for _ in range(5):
            name = chance.choice([name for name, values in left.items() if len(values) > 1])
            sessions.append(choices := {**choices, name: chance.choice(left[name])})
            own_times += timings(possible, [choices])
            left = possible(choices)
    slow = percentile_95(own_times)
    yield Row("the same, `options`", "50 ms at the 95th percentile", f"{slow:.0f} ms", slow <= 50)
    start, sample = time.perf_counter(), sessions[2::30]
    if any(rivals.by_cp_sat_tables(options, tables, choices) != possible(choices) for choices in sample):
        raise SystemExit("CP-SAT gives other answers")
    theirs = (time.perf_counter() - start) / len(sample)
    yield Row("the same, against CP-SAT", "faster", f"CP-SAT takes {theirs:.1f} s", 1000 * theirs > slow)
    ring = configurator.load_catalog(large_models.write(folder / "ring", *large_models.ring_model()))
    count = configurator.options({"family": "model"}, catalog=ring).count
    yield Row("a ring of 30 six-valued options", "counted exactly: 5³⁰ + 5", f"{count:,}", count == 5**30 + 5)


def sixty_families() -> Iterator[Row]:
    lines = {"valid": many_families.LINES["valid"], "beyond its family": many_families.BEYOND_ITS_FAMILY}
    for kind, (whole, warm) in many_families.measure(lines).items():
        measured = f"{whole.ratio:.2f}× as a process, {warm.ratio:.2f}× warm"
        goal = 1.5 if kind == "valid" else 2
        yield Row(
            f"one line, {kind}, 60 families against six", f"{goal}×", measured, max(whole.ratio, warm.ratio) <= goal
        )


def selecting() -> Iterator[Row]:
    timings(configurator.select, workload.duties(20, seed=4))
    times = timings(configurator.select, workload.duties(300))
    measured = f"median {statistics.median(times):.1f} ms, 95th percentile {percentile_95(times):.1f} ms"
    yield Row("`select`, six families, warm", "20 ms", measured, percentile_95(times) <= 20)


def listing_codes(folder: Path) -> Iterator[Row]:
    command, listing = [*COMMAND, "codes", "family=terval-ap"], folder / "codes.txt"
    (_, few), (seconds, many) = process([*command, "--limit", "100000"]), process(command, listing)
    with listing.open() as stream:
        rate = sum(1 for _ in stream) / seconds
    measured = f"{rate:,.0f} a second; {few:.0f} MB for 100,000, {many:.0f} MB for all"
    yield Row(
        "`codes family=terval-ap`", "100,000 a second, constant memory", measured, rate >= 100_000 and many < 1.2 * few
    )
    seconds, _ = process([*command, "--count"])
    yield Row("`codes --count`", "1 s", f"{seconds:.2f} s", seconds < 1)


def quoting(folder: Path) -> Iterator[Row]:
    file = workload.write_lines(folder / "order.csv", list(workload.order_lines(200))[::2])
    seconds, _ = process([*COMMAND, "quote", str(file), "-o", str(folder / "offer.pdf")])
    yield Row("`quote`, 100 lines to PDF", "10 s", f"{seconds:.1f} s", seconds < 10 and (folder / "offer.pdf").exists())


def offering(folder: Path) -> Iterator[Row]:
    file, offer = folder / "duties.xlsx", folder / "priced.pdf"
    workload.write_workbook(file, workload.duties_with_an_offer(1_000))
    floor = statistics.median(process(FLOOR)[0] for _ in range(9))
    options = ["--complete", "--detail", "prices", "--prices", str(PRICES), "-o", str(offer)]
    seconds, megabytes = process([*COMMAND, "quote", str(file), *options])
    if not offer.exists():
        raise SystemExit("no offer was written")
    measured = f"{seconds:.1f} s, {seconds / floor:.0f}×, {megabytes:.0f} MB"
    yield Row("a workbook of 1,000 duties to a priced PDF", "100× the floor", measured, seconds <= 100 * floor)


def configuring() -> Iterator[Row]:
    lines = [*workload.partial_lines(150), *workload.order_lines(150)]
    with subprocess.Popen([*COMMAND, "serve", "--port", "0"], stderr=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://\S+", server.stderr.readline())[0]
            with httpx.Client(base_url=address, headers={"Live-Update": "1"}, trust_env=False) as client:

                def update(fields: dict[str, str]) -> None:
                    client.get("/configure", params={**fields, "keep": "switch"}).raise_for_status()

                update({"family": "terval-ap"})
                slow = percentile_95(timings(update, lines))
        finally:
            server.terminate()
    yield Row("a Configure update on loopback", "50 ms at the 95th percentile", f"{slow:.0f} ms", slow < 50)


def listing_enquiries(folder: Path) -> Iterator[Row]:
    seconds = register_list.slowest_seconds(folder)
    yield Row("the register's list or a search, 20,000 enquiries", "200 ms", f"{1000 * seconds:.0f} ms", seconds < 0.2)


def main() -> None:
    # As pip does on installing. The floor's libraries are compiled too.
    compileall.compile_dir(Path(configurator.__file__).parent, quiet=1)
    sizes = [1_000, 10_000] if "--quick" in sys.argv else [1_000, 10_000, 100_000]
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| work | goal | measured | |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        parts = {
            "rivals": against_rivals(),
            "select": selecting(),
            "codes": listing_codes(folder),
            "quote": quoting(folder),
            "offer": offering(folder),
            "configure": configuring(),
            "register": listing_enquiries(folder),
            "large": large_catalogs(folder),
            "families": sixty_families(),
            "validate": validating(folder, sizes),
        }
        for rows in (parts[name] for name in [word for word in sys.argv[1:] if word != "--quick"] or parts):
            for work, goal, measured, is_met in rows:
                print(
                    f"| {work} | {goal} | {measured} | {'' if not goal else 'met' if is_met else 'MISSED'} |",
                    flush=True,
                )


if __name__ == "__main__":
    main()

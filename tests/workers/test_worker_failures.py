"""However a job ends, it leaves no worker and no traceback."""

import multiprocessing
import os
import signal
import subprocess
import sys
from functools import partial

import pytest
from support import ROOT

import configurator
from configurator.workers import machine, spreading

LINES = [configurator.Line(tag=str(number)) for number in range(120)]
METHODS = ["spawn", "fork"] if sys.platform == "linux" else ["spawn"]
each_method = pytest.mark.parametrize("method", METHODS)


def who(line, catalog):
    return os.getpid()


def refusing(line, catalog):
    if line.tag == "70":
        raise configurator.InputError("line 70 is wrong")
    return line.tag


def dying(line, catalog, parent):
    if line.tag == "70" and os.getpid() != parent:
        os._exit(9)
    return line.tag


def processes(lines=LINES, **options):
    return set(configurator.map_lines(who, lines, **options))


def test_no_process_starts_unasked_or_for_a_short_file():
    assert processes() == processes(LINES[:99], jobs=2) == processes(jobs=None) == {os.getpid()}


def test_slow_work_is_spread_without_a_number(monkeypatch):
    monkeypatch.setattr(spreading, "TRIAL_SECONDS", 1e-12)
    monkeypatch.setattr(spreading, "SECONDS_PER_WORKER", {"fork": 1e-12, "spawn": 1e-12})
    monkeypatch.setattr(machine, "most_workers", lambda: 2)
    assert len(processes(jobs=None) - {os.getpid()}) == 2


def test_an_error_comes_at_its_own_line():
    tags = []
    with pytest.raises(configurator.InputError, match="line 70 is wrong"):
        for tag in configurator.map_lines(refusing, LINES, jobs=2):
            tags.append(tag)
    assert tags == [line.tag for line in LINES[:70]]
    assert not multiprocessing.active_children()


def test_a_dead_workers_lines_are_not_lost():
    job = partial(dying, parent=os.getpid())
    assert list(configurator.map_lines(job, LINES, jobs=2)) == [line.tag for line in LINES]
    assert not multiprocessing.active_children()


def test_one_process_does_where_no_other_can_start(monkeypatch):
    def refuse(self):
        raise BlockingIOError

    monkeypatch.setattr(multiprocessing.process.BaseProcess, "start", refuse)
    assert processes(jobs=2) == {os.getpid()}


def test_a_catalog_edited_since_loading_is_not_used(monkeypatch, tmp_path):
    monkeypatch.setattr(spreading, "start_method", lambda: "spawn")
    (tmp_path / "own.yaml").write_text("format: 1\nrevision: first\n")
    catalog = configurator.load_catalog(tmp_path)
    (tmp_path / "own.yaml").write_text("format: 1\nrevision: second\n")
    assert processes(jobs=2, catalog=catalog) == {os.getpid()}


@pytest.mark.skipif(sys.platform == "win32", reason="needs process groups")
@each_method
@pytest.mark.parametrize("ending", ["ctrl-c", "terminate", "kill", "closed pipe"])
@pytest.mark.slow
def test_an_ended_command_leaves_nothing(tmp_path, method, ending):
    rows = (f"P{number},terval-ap,20,60,4,{1000 + number}\n" for number in range(400))
    (file := tmp_path / "long.csv").write_text("tag,family,inlet_min,inlet_max,outlet,flow_max\n" + "".join(rows))
    program = (
        "import signal; from configurator import cli; from configurator.workers import spreading\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        f"spreading.start_method = lambda: {method!r}; cli.main()"
    )
    command = [sys.executable, "-c", program, "validate", str(file), "--format", "json", "--jobs", "2"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, cwd=ROOT, start_new_session=True, **pipes) as process:
        assert process.stdout.read(100)
        if ending == "ctrl-c":
            os.killpg(process.pid, signal.SIGINT)
        else:
            {"terminate": process.terminate, "kill": process.kill, "closed pipe": process.stdout.close}[ending]()
        # Every worker holds standard error open, so this returns only when the last has gone.
        _, errors = process.communicate(timeout=60)
    assert process.returncode != 0
    assert errors.strip() in (b"", b"Aborted!")


@pytest.mark.parametrize(
    ("membership", "files", "limits"),
    [
        ("0::/a/b", {"a/b/cpu.max": "max 100000", "a/cpu.max": "250000 100000", "memory.max": "max"}, [3]),
        ("0::/", {"memory.max": str(2**30)}, [4]),
        ("3:cpu,cpuacct:/x", {"cpu,cpuacct/cpu.cfs_quota_us": "50000", "cpu,cpuacct/cpu.cfs_period_us": "100000"}, [1]),
        ("3:cpu:/", {"cpu/cpu.cfs_quota_us": "-1", "cpu/cpu.cfs_period_us": "100000"}, []),
    ],
)
def test_a_containers_limits_are_read(tmp_path, membership, files, limits):
    for name, text in {"membership": membership, **files}.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert list(machine.group_limits(tmp_path / "membership", tmp_path)) == limits

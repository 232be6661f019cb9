import errno
import io
import os
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from configurator.cli import cli

CODE = "TAP-50-600-204-M4-S103M-J2"
QUOTE = f"quote {CODE} --draft"
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals, limits and devices")


def failing(error):
    def fail(*_, **__):
        raise error

    return fail


def in_child(folder, setup, command, **streams):
    """Its temporary folder is the one that it runs in."""
    script = f"import os, signal\nfrom configurator.cli import main\n{setup}\nmain()"
    return subprocess.run(
        [sys.executable, "-B", "-c", script, *command.split()],
        cwd=folder,
        env=os.environ | {"TMPDIR": str(folder)},
        stderr=subprocess.PIPE,
        text=True,
        **streams,
    )


@posix
@pytest.mark.parametrize("name", ["offer.pdf", "offer.xlsx"])
def test_a_full_disk_is_one_line_and_leaves_the_old_file(tmp_path, name):
    (tmp_path / name).write_text("old")
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))"
    done = in_child(tmp_path, limit, f"{QUOTE} -o {name}")
    assert done.returncode == 2
    assert done.stderr.splitlines()[-1].startswith(f"Error: {name}: ")
    assert "File too large" in done.stderr
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {name: "old"}


@pytest.mark.parametrize(
    "command",
    [f"{QUOTE} --save a.yaml", "form -o a.xlsx", "catalog prices -o a.csv", "catalog schema -o .", "catalog new -o ."],
)
def test_every_command_that_writes_reports_a_full_disk(run, monkeypatch, tmp_path, command):
    monkeypatch.setattr(os, "fsync", failing(OSError(errno.ENOSPC, "No space left on device")))
    done = run(command)
    assert done.exit_code == 2
    assert done.stderr.endswith(": No space left on device\n")
    assert not list(tmp_path.iterdir())


def test_a_missing_temporary_folder_is_named_as_the_cause(run, monkeypatch, tmp_path):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "gone"))
    done = run(f"{QUOTE} -o a.md -o b.pdf")
    assert done.exit_code == 2
    assert "Error: b.pdf: The temporary folder cannot be written to" in done.stderr
    assert done.stderr.endswith("Not written: a.md, b.pdf.\n")


def test_a_workbook_open_in_excel_is_told_from_those_written(run, monkeypatch):
    held, replace = PermissionError(errno.EACCES, "Access is denied"), Path.replace
    held.winerror = 5
    monkeypatch.setattr(Path, "replace", lambda old, new: (failing(held) if new.stem == "b" else replace)(old, new))
    done = run(f"{QUOTE} -o a.md -o b.xlsx --save c.yaml")
    wrote, error = done.stderr.splitlines()[-2:]
    assert (done.exit_code, wrote) == (2, "Wrote a.md")
    assert "b.xlsx: it seems to be open in another program" in error
    assert error.endswith("Not written: b.xlsx, c.yaml.")


def test_a_read_only_file_is_not_replaced(run, tmp_path):
    (path := tmp_path / "a.xlsx").write_text("old")
    path.chmod(0o444)
    done = run("form -o a.xlsx")
    assert (done.exit_code, path.read_text()) == (2, "old")
    assert "read-only" in done.stderr


@posix
def test_a_named_pipe_is_not_replaced(run, tmp_path):
    os.mkfifo(path := tmp_path / "a.xlsx")
    assert run("form -o a.xlsx").exit_code == 2
    assert path.is_fifo()


@posix
@pytest.mark.parametrize(
    ("name", "during", "status"),
    [("SIGTERM", "typst.compile", -15), ("SIGHUP", "os.fsync", -1), ("SIGINT", "os.fsync", 130)],
)
def test_a_signal_leaves_the_old_file_and_no_other(tmp_path, name, during, status):
    if signal.getsignal(getattr(signal, name)) == signal.SIG_IGN:
        pytest.skip("the signal is ignored here")
    (tmp_path / "a.pdf").write_text("old")
    setup = f"import typst; {during} = lambda *_, **__: signal.raise_signal(signal.{name})"
    done = in_child(tmp_path, setup, f"{QUOTE} -o a.pdf")
    assert done.returncode == status
    assert "Traceback" not in done.stderr
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a.pdf": "old"}


@pytest.mark.parametrize(("fault", "status"), [("MemoryError", 2), ("EOFError", 70), ("OSError(22, 'Invalid')", 70)])
def test_a_fault_is_not_taken_for_a_verdict_or_a_closed_pipe(tmp_path, fault, status):
    setup = f"def fail(*_, **__): raise {fault}\nfrom configurator import api; api.load_catalog = fail"
    done = in_child(tmp_path, setup, "catalog diff shipped shipped")
    assert done.returncode == status
    assert done.stderr.splitlines()[-1].startswith("Error: ")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a full device")
@pytest.mark.parametrize("command", ["--help", f"decode {CODE} --format json"])
def test_standard_output_on_a_full_device(tmp_path, command):
    with Path("/dev/full").open("w") as full:
        done = in_child(tmp_path, "", command, stdout=full)
    assert (done.returncode, done.stderr) == (2, "Error: standard output: No space left on device\n")


@pytest.mark.parametrize("number", [errno.EPIPE, errno.EINVAL])
@pytest.mark.parametrize(("command", "status"), [("--help", 141), (f"decode {CODE}", 141), (f"codes {CODE}", 0)])
def test_a_closed_pipe_is_quiet(capsys, monkeypatch, number, command, status):
    class Closed(io.StringIO):
        def write(self, text):
            if super().write(text):
                raise OSError(number, os.strerror(number))

    monkeypatch.setattr(sys, "stdout", Closed())
    with pytest.raises(SystemExit) as ended:
        cli(command.split())
    assert (ended.value.code, capsys.readouterr().err) == (status, "")

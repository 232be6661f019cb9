"""Two processes answer byte for byte as one does."""

import shutil

import pytest
from click.testing import CliRunner
from support import EXAMPLES

from configurator.cli import cli, line_commands
from configurator.workers import pool, spreading


@pytest.fixture
def run(monkeypatch, tmp_path):
    """Fails if the parent had to do a batch itself, which would hide every fault of the workers."""
    monkeypatch.setattr(spreading, "FEWEST_TASKS", 2)
    monkeypatch.chdir(tmp_path)
    received, unanswered = [], []
    real_unpack, real_stop = pool.unpack, pool._Pool.stop

    def unpack(data, held):
        received.extend(batch := real_unpack(data, held))
        return batch

    def stop(self):
        unanswered.append(len(self.tasks) - len(received))
        real_stop(self)

    monkeypatch.setattr(pool, "unpack", unpack)
    monkeypatch.setattr(pool._Pool, "stop", stop)

    def run(words, jobs):
        outcome = CliRunner().invoke(cli, [*words, "--jobs", str(jobs)], catch_exceptions=False)
        assert outcome.exit_code in (0, 1), outcome.stderr
        assert unanswered == ([0] if jobs > 1 else [])
        files = {path.name: path.read_bytes() for path in tmp_path.glob("out.*")}
        return outcome.exit_code, outcome.stdout, outcome.stderr, files

    return run


@pytest.mark.parametrize(
    "command",
    [
        "validate enquiry.csv --format json --lang fr",
        "validate rfq.csv -v --strict -o out.html",
        "validate rfq.csv -o out.md",
        "select rfq.csv -o out.csv --prices prices.yaml",
        "select duties.csv --format json --strict",
        "quote rfq.csv --complete --draft --date 2026-01-05 --prices prices.yaml -o out.html --save out.yaml",
        "validate order.csv --catalog own-catalog -v",
    ],
)
@pytest.mark.sweep
def test_spawned_workers_give_the_same_bytes(run, monkeypatch, tmp_path, command):
    shutil.copytree(EXAMPLES, tmp_path, dirs_exist_ok=True)
    monkeypatch.setattr(spreading, "start_method", lambda: "spawn")
    monkeypatch.setenv("PYTHONHASHSEED", "7")
    assert run(command.split(), 1) == run(command.split(), 2)


def test_a_long_file_shows_the_same_lines(run, monkeypatch):
    monkeypatch.setattr(line_commands, "LONG_JOB", 2)
    monkeypatch.setattr(line_commands, "MOST_SHOWN", 2)
    words = ["validate", str(EXAMPLES / "enquiry.csv")]
    alone = run(words, 1)
    assert "At most 2 lines" in alone[1]
    assert run(words, 2) == alone

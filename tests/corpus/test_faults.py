"""A run that is stopped, or that cannot write, leaves the earlier output as it was."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from support import run, simple_tree

pytestmark = pytest.mark.skipif(not Path("/proc/self/task").is_dir(), reason="finds the workers through /proc")


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def is_running(process):
    try:
        return Path(f"/proc/{process}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


def children(process):
    def parent(folder):
        try:
            return int((folder / "stat").read_text().rpartition(") ")[2].split()[1])
        except OSError:
            return None

    return [int(folder.name) for folder in Path("/proc").glob("[0-9]*") if parent(folder) == process]


@pytest.fixture
def bank(tmp_path):
    """An earlier run's output, with a changed tree file for the next run."""
    (tmp_path / "a.mrg").write_text(simple_tree())
    run("convert", tmp_path / "a.mrg", "-o", tmp_path / "bank")
    (tmp_path / "a.mrg").write_text(simple_tree("hail"))
    return tmp_path / "bank"


def start(bank, **options):
    command = [sys.executable, "-m", "ccgconv", "convert", bank.parent / "a.mrg", "-", "--jobs", "2", "-o", bank]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **options)


@pytest.mark.parametrize("fault", ["interrupt", "terminate", "kill", "dead worker"])
def test_a_stopped_run(bank, fault):
    before = contents(bank)
    process = start(bank, process_group=0, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    process.stdin.write(simple_tree() * 3000)
    process.stdin.flush()
    wait_until(lambda: list(bank.glob("AUTO/.stdin*")))
    workers = children(process.pid)
    assert len(workers) >= 2
    if fault == "interrupt":
        os.killpg(process.pid, signal.SIGINT)  # as a terminal does
    else:
        target = workers[-1] if fault == "dead worker" else process.pid
        os.kill(target, signal.SIGTERM if fault == "terminate" else signal.SIGKILL)
    _, errors = process.communicate(simple_tree() * 3000, timeout=60)
    wait_until(lambda: not any(map(is_running, workers)))
    assert (process.returncode != 0, "Traceback" in errors) == (True, False)
    left = contents(bank)
    assert {name: data for name, data in left.items() if fault != "kill" or not name.endswith(".part")} == before

    run("convert", bank.parent / "a.mrg", "-o", bank)
    assert contents(bank).keys() == before.keys()


# A long answer takes several writes, and a kill can come between them.
DIES_WHILE_ANSWERING = """
import multiprocessing, os, signal
from multiprocessing.connection import Connection
from ccgconv.__main__ import main

def send_half(connection, data, send=Connection._send):
    if multiprocessing.parent_process() and len(data) > 1000:
        send(connection, data[: len(data) // 2])
        os.kill(os.getpid(), signal.SIGKILL)
    send(connection, data)

Connection._send = send_half
multiprocessing.set_start_method("fork")
main()
"""


def test_a_worker_that_dies_in_the_middle_of_its_answer(bank):
    before = contents(bank)
    command = [sys.executable, "-c", DIES_WHILE_ANSWERING, "convert", "-", "--jobs", "2", "-o", bank]
    result = subprocess.run(command, input=simple_tree() * 150, capture_output=True, text=True, timeout=60)
    assert (result.returncode, "a worker process died" in result.stderr, contents(bank)) == (1, True, before)


def test_workers_that_die_while_the_input_is_awaited(bank):
    """Their broken pipes are not taken for a reader that has had enough, which is no error."""
    before = contents(bank)
    process = start(bank)
    wait_until(lambda: len(children(process.pid)) >= 2)
    for worker in (workers := children(process.pid)):
        os.kill(worker, signal.SIGKILL)
    wait_until(lambda: not any(map(is_running, workers)))
    _, errors = process.communicate(simple_tree(), timeout=60)
    assert (process.returncode, "a worker process died" in errors, contents(bank)) == (1, True, before)


def test_a_full_disk(bank):
    import resource

    before = contents(bank)
    process = start(bank, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000)))
    _, errors = process.communicate(simple_tree() * 500, timeout=60)
    assert (process.returncode, "cannot write" in errors, contents(bank)) == (1, True, before)


def test_another_commands_stale_files_go_and_a_users_stay(bank):
    trees = bank.parent / "a.mrg"
    run("rebracket", bank, "--trees", trees, "-o", folder := bank.parent / "out")
    (folder / "AUTO/mine.auto").write_text("mine")
    run("convert", trees, "--stop-after", "mark", "-o", folder)
    run("convert", "-", "-o", folder, input=simple_tree())
    wanted = "AUTO/mine.auto AUTO/stdin.auto PARG/stdin.parg TREES/a.mrg failures.tsv report.json warnings.tsv"
    assert sorted(contents(folder)) == ["ATTRIBUTES/stdin.jsonl", *wanted.split()]


def test_another_programs_report_is_not_replaced(tmp_path):
    (tmp_path / "report.json").write_text('{"sales": 3}')
    assert run("convert", "-", "-o", tmp_path, input=simple_tree()).exit_code == 2
    assert contents(tmp_path) == {"report.json": b'{"sales": 3}'}


def test_an_input_under_another_name_or_read_on_the_side_is_not_replaced(bank):
    auto, parg = bank / "AUTO/a.auto", bank / "PARG/a.parg"
    (bank.parent / "link.auto").symlink_to(auto)
    assert run("hat", auto, "-o", bank.parent / "link.auto").exit_code == 2
    assert run("rebracket", auto, "--trees", bank.parent / "a.mrg", "-o", parg).exit_code == 2


def test_a_named_pipe_is_written_in_place(bank):
    os.mkfifo(pipe := bank.parent / "pipe")
    reader = subprocess.Popen(["cat", pipe], stdout=subprocess.PIPE)
    run("export", bank, "--format", "text", "-o", pipe)
    assert (reader.communicate(timeout=60)[0], pipe.is_fifo()) == (b"rain fell .\n", True)

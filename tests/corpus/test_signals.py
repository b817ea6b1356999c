"""Whenever a signal comes, a command leaves its old output or its new one, whole.

A run is forked from one process that has imported everything, and signals itself at its Nth function call. So the
moments are spread over the whole run, and are the same on a busy machine.
"""

import hashlib
import json
import lzma
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from support import SAMPLES, run, simple_tree

import ccgconv
from ccgconv.corpus.folder.change import PLAN
from ccgconv.tasks import convert as convert_task

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="forks, and sends signals")

SIGNALLED_RUNS = """
import json, os, shutil, signal, sys
from ccgconv.cli import main

def command(output):
    try:
        main([*sys.argv[2:], "-o", output])
    except SystemExit as stop:
        return stop.code

def signalled(folder, number, moment):
    shutil.copytree("old", folder)
    if child := os.fork():
        return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    os.setpgid(0, 0)
    calls, process = 0, os.getpid()

    def count(frame, event, argument):
        nonlocal calls
        calls += 1
        if calls == moment and os.getpid() == process:
            os.killpg(0, number)  # as a terminal does, to the workers too

    status = 1
    try:
        sys.settrace(count)
        status = command(f"{folder}/{sys.argv[1]}")
        sys.settrace(None)
        with open(f"{folder}.calls", "w") as file:
            file.write(str(calls))
    finally:
        os._exit(status)

signal.signal(signal.SIGINT, signal.default_int_handler)
command(f"warm/{sys.argv[1]}")
assert signalled("new", 0, 0) == 0
total = int(open("new.calls").read())
moments = [total * step // 10 for step in range(1, 10)] + [total - 4**step for step in range(1, 6)]
runs = [(number, moment) for moment in moments for number in (signal.SIGINT, signal.SIGTERM)]
print(json.dumps([signalled(f"run{at}", *run) for at, run in enumerate(runs)]))
"""

STOPPED_AT_A_RENAME = """
import os, sys
from ccgconv.cli import main

number, left = int(sys.argv[1]), int(sys.argv[2])

def count(event, arguments):
    global left
    if event in ("os.rename", "os.remove") and "bank" in str(arguments[0]) and (left := left - 1) == 0:
        os.kill(os.getpid(), number)

sys.addaudithook(count)
main(sys.argv[3:])
"""


def contents(folder):
    """Without the hidden files of a run that was stopped, which the next one removes."""
    paths = (path for path in folder.rglob("*") if path.is_file() and path.suffix != ".part")
    return {str(path.relative_to(folder)): path.read_bytes() for path in paths}


STORED = Path(__file__).parents[1] / "released/0.1.0/files"
TREES, BANK = SAMPLES / "trees/00/sample_0001.mrg", SAMPLES / "expected/AUTO/00/sample_0001.auto"


@pytest.mark.parametrize(
    ("output", "arguments"),
    [
        ("bank", ["convert", TREES]),
        ("bank", ["convert", TREES, "--jobs", 2]),
        ("one.auto", ["hat", BANK]),
        ("one.auto", ["export", BANK, "--format", "text"]),
        ("one.auto", ["eval", BANK, BANK]),
        ("one.auto", ["parse", "generative.model", "words.tagged"]),
        ("one.auto", ["train", "parser", BANK, "--cutoff", 1]),
    ],
    ids=["folder", "workers", "file", "document", "scores", "compiled code", "model"],
)
def test_a_signal_at_any_moment(tmp_path, output, arguments):
    run("convert", "-", "-o", tmp_path / "old/bank", input=simple_tree())
    (tmp_path / "old/one.auto").write_text("earlier")
    (tmp_path / "generative.model").write_bytes(lzma.decompress((STORED / "generative.model.xz").read_bytes()))
    (tmp_path / "words.tagged").write_text("The|DT rain|NN fell|VBD .|.\n" * 4)
    command = [sys.executable, "-c", SIGNALLED_RUNS, output, *map(str, arguments)]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=600)
    assert (result.returncode, "internal" in result.stderr) == (0, False), result.stderr

    def outputs(name):  # two of a bank's files name its folder
        return {
            file: data.replace(name.encode(), b"") if "warnings" in file else data
            for file, data in contents(tmp_path / name).items()
            if file != "bank/report.json"
        }

    old, new, statuses = outputs("old"), outputs("new"), json.loads(result.stdout)
    found = [outputs(f"run{at}") for at in range(len(statuses))]
    assert old != new
    assert [at for at, files in enumerate(found) if files not in (old, new)] == []
    assert all(status != 0 for status, files in zip(statuses, found, strict=True) if files == old)
    assert found[:8] == [old] * 8  # an early signal is not swallowed


@pytest.mark.parametrize("is_dropped", [False, True], ids=["as numba does", "as a finaliser does"])
def test_an_interrupt_that_a_library_swallows_still_stops_the_run(tmp_path, monkeypatch, is_dropped):
    translate = convert_task.translate

    def swallowing(tree, options):
        try:
            signal.raise_signal(signal.SIGINT)
        except KeyboardInterrupt:
            if not is_dropped:
                raise SystemError("returned a result with an exception set") from None
        return translate(tree, options)

    (output := tmp_path / "a.auto").write_text("earlier")
    monkeypatch.setattr(convert_task, "translate", swallowing)
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        result = run("convert", TREES, "-o", output)
        with pytest.raises(KeyboardInterrupt):
            ccgconv.convert_corpus(TREES, output=output)
        assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
    finally:
        signal.signal(signal.SIGINT, handler)
    assert (result.exit_code, result.stderr.strip(), output.read_text()) == (1, "Aborted!", "earlier")


@pytest.fixture
def bank(tmp_path):
    """An earlier run's output with a user's file in it, beside changed trees."""
    (trees := tmp_path / "trees").mkdir()
    for name in "abc":
        (trees / f"{name}.mrg").write_text(simple_tree())
    run("convert", trees, "-o", tmp_path / "bank")
    (tmp_path / "bank/AUTO/notes.md").write_text("mine")
    (trees / "c.mrg").unlink()
    for name in "ab":
        (trees / f"{name}.mrg").write_text(simple_tree("hail"))
    return tmp_path / "bank"


def stop(bank, number, step):
    arguments = [str(int(number)), str(step), "convert", "trees", "-o", "bank"]
    return subprocess.run([sys.executable, "-c", STOPPED_AT_A_RENAME, *arguments], cwd=bank.parent).returncode


def is_new_and_whole(bank):
    files = contents(bank)
    listed = json.loads(files.pop("report.json"))["checksums"]
    is_listed = {name: hashlib.sha256(data).hexdigest() for name, data in files.items() if name in listed} == listed
    return is_listed and files.keys() - listed == {"AUTO/notes.md"} and b"hail" in files["AUTO/a.auto"]


def test_a_signal_waits_for_the_renames(bank):
    assert (stop(bank, signal.SIGTERM, 8), is_new_and_whole(bank)) == (128 + signal.SIGTERM, True)


def test_a_kill_before_the_plan_leaves_the_old_bank(bank):
    before = contents(bank)
    assert (stop(bank, signal.SIGKILL, 1), contents(bank)) == (-signal.SIGKILL, before)


@pytest.mark.parametrize(
    ("step", "open_bank"),
    [
        (3, lambda bank: run("validate", bank)),
        (5, lambda bank: run("eval", bank, bank)),
        (7, lambda bank: run("stats", bank / "AUTO/b.auto")),
        (9, lambda bank: run("stats", bank.parent)),
        (11, lambda bank: list(ccgconv.read_parg(bank / "PARG/b.parg"))),
        (14, lambda bank: run("convert", "-", "-o", bank, input="")),
    ],
)
def test_what_a_kill_leaves_is_finished_by_whoever_opens_it(bank, step, open_bank):
    assert (stop(bank, signal.SIGKILL, step), (bank / PLAN).exists()) == (-signal.SIGKILL, True)
    open_bank(bank)
    assert is_new_and_whole(bank)


def test_what_cannot_be_finished_is_refused_until_it_is_written_again(bank):
    stop(bank, signal.SIGKILL, 8)
    copy = shutil.copytree(bank, bank.parent / "copy", ignore=shutil.ignore_patterns(".*"))
    result = run("validate", copy)
    assert (result.exit_code, "cannot be finished" in result.stderr) == (1, True)
    run("convert", bank.parent / "trees", "-o", copy)
    assert run("validate", copy).exit_code == 0


@pytest.mark.parametrize("name", ["../trees/a.mrg", "AUTO/notes.md"])
def test_a_plan_cannot_reach_other_files(bank, name):
    (bank / PLAN).write_text(json.dumps({"renames": [], "removals": [name]}))
    assert (run("validate", bank).exit_code, (bank / name).exists()) == (1, True)


def test_a_bank_that_is_replaced_while_it_is_read_is_refused(bank):
    os.mkfifo(pipe := bank.parent / "pipe.auto")
    command = [sys.executable, "-m", "ccgconv", "validate", bank / "AUTO/a.auto", pipe, bank / "AUTO/b.auto"]
    reader = subprocess.Popen(command, stderr=subprocess.PIPE, text=True)
    with pipe.open("w") as stream:
        run("convert", bank.parent / "trees", "-o", bank)
        stream.write(BANK.read_text())
    assert ("while it was being read" in reader.communicate(timeout=60)[1], reader.returncode) == (True, 1)

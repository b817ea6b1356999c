"""A failed run costs no earlier output, and the state of the standard streams changes no verdict."""

import gzip
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from support import ICED_TEA, ids, run, simple_tree

pytestmark = pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs Linux's devices")

PROGRAM = [sys.executable, "-m", "ccgconv"]
ONE_BAD_TREE = simple_tree() + "(S (NP (NNS Frogs)) (VP (VBP croak))))\n"
INVALID = "ID=a.1\n(<T S 1 2> (<L N/N JJ JJ iced N/N>) (<L N NN NN tea N>) ) \n"


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def shell(line, folder):
    script = f'ccgconv() {{ "{sys.executable}" -m ccgconv "$@"; }}; {line}'
    return subprocess.run(["sh", "-c", script], cwd=folder, capture_output=True, text=True, timeout=60)


@pytest.fixture
def bank(tmp_path):
    (tmp_path / "trees").mkdir()
    for name in "ab":
        (tmp_path / f"trees/{name}.mrg").write_text(simple_tree() * 2)
    run("convert", tmp_path / "trees", "-o", tmp_path / "bank")
    return tmp_path / "bank"


@pytest.mark.parametrize("output", ["", "AUTO/a.auto"])
@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        (["hat"], ""),
        (["hat"], simple_tree()),
        (["hat"], "some words\n"),
        (["convert"], ICED_TEA),
        (["convert", "--encoding", "utf-16-le"], simple_tree() * 2),
        (["convert", "--strict"], "(S (NP the rain) (VP (VBD fell)))"),
    ],
)
def test_a_run_that_fails_with_no_sentence_changes_nothing(bank, output, arguments, text):
    before = contents(bank)
    result = run(*arguments, "-", "-o", bank / output, input=text)
    assert (result.exit_code, contents(bank)) == (1, before)
    assert "output-kept" in result.stderr


@pytest.mark.parametrize("damage", [b"", b"\0\0\0\0\0", gzip.compress(simple_tree().encode() * 9000)[:-30], None])
def test_an_unreadable_input_keeps_its_earlier_output(bank, damage):
    first, second = bank.parent / "trees/a.mrg", bank.parent / "trees/b.mrg"
    before = contents(bank)
    first.write_text(simple_tree("hail"))
    second.unlink() if damage is None else second.write_bytes(damage)
    assert run("convert", first, second, "-o", bank).exit_code == 1
    after = contents(bank)
    assert (after["AUTO/b.auto"], b"hail" in after["AUTO/a.auto"]) == (before["AUTO/b.auto"], True)
    assert "PARG/b.parg" in json.loads(after["report.json"])["outputs"]


def test_a_document_is_not_replaced_by_a_part_of_itself(bank):
    (text := bank.parent / "words.txt").write_text("earlier")
    assert run("export", bank, bank / "nosuch", "--format", "text", "-o", text).exit_code == 1
    assert text.read_text() == "earlier"


def test_the_summary_counts_the_removed_files(bank):
    assert "files-removed 3" in run("convert", bank.parent / "trees/a.mrg", "-o", bank).stderr


@pytest.mark.parametrize("arguments", [["convert", "a.mrg", "--json", "-o", "out"], ["validate", "a.auto"]])
def test_streams_that_nobody_reads(tmp_path, arguments):
    (tmp_path / "a.mrg").write_text(ONE_BAD_TREE)
    (tmp_path / "a.auto").write_text(INVALID)
    reader, writer = os.pipe()
    os.close(reader)
    assert subprocess.run([*PROGRAM, *arguments], cwd=tmp_path, stdout=writer, stderr=writer).returncode == 1
    os.close(writer)
    assert (tmp_path / "out/AUTO/a.auto").exists() == ("convert" in arguments)


@pytest.mark.parametrize("redirection", ["2>&-", "2>/dev/full"])
def test_a_closed_or_full_standard_error(tmp_path, redirection):
    (tmp_path / "a.mrg").write_text(ONE_BAD_TREE)
    assert shell(f"ccgconv convert a.mrg -o a.auto {redirection}", tmp_path).returncode == 1
    assert ids((tmp_path / "a.auto").read_text()) == ["a.1"]


@pytest.mark.parametrize("line", ["convert trees -o out --json >/dev/full", "convert trees >&-"])
def test_a_closed_or_full_standard_output(bank, line):
    result = shell(f"ccgconv {line}", bank.parent)
    assert (result.returncode, result.stderr.partition(": ")[2][:28]) == (1, "cannot write standard output")


def test_a_second_run_into_a_folder_waits(bank):
    first = subprocess.Popen([*PROGRAM, "convert", "-", "-o", bank], stdin=subprocess.PIPE, stderr=subprocess.DEVNULL)
    first.stdin.write(simple_tree().encode() * 3000)  # more than a pipe holds, so the run has begun
    second = subprocess.Popen([*PROGRAM, "convert", bank.parent / "trees/a.mrg", "-o", bank], stderr=subprocess.PIPE)
    assert b"folder-busy" in second.stderr.readline()
    first.communicate(timeout=60)
    second.communicate(timeout=60)
    assert [path.name for path in (bank / "AUTO").iterdir()] == ["a.auto"]


def test_a_file_keeps_its_mode_and_a_read_only_one_is_refused(bank):
    (file := bank / "AUTO/a.auto").chmod(0o600)
    run("convert", bank.parent / "trees", "-o", bank)
    assert file.stat().st_mode & 0o777 == 0o600
    file.chmod(0o444)
    before = contents(bank)
    for output in (bank, file):
        result = run("convert", "-", "-o", output, input=simple_tree("hail"))
        assert (result.exit_code, "a.auto is read-only" in result.stderr, contents(bank)) == (1, True, before)


@pytest.mark.parametrize("target", ["/dev/stdout >>", "/dev/fd/3 3>>"])
def test_a_descriptor_is_appended_to(bank, target):
    (log := bank.parent / "log").write_text("earlier\n")
    shell(f"ccgconv export bank/AUTO/a.auto --format text -o {target} log", bank.parent)
    assert log.read_text() == "earlier\nrain fell .\nrain fell .\n"


@pytest.mark.parametrize("name", ["loop", "loop.auto"])
def test_a_loop_of_links_gets_a_message(bank, name):
    (loop := bank.parent / "trees" / name).symlink_to(name)
    for arguments in (["convert", loop], ["convert", loop.parent], ["deps", bank, "-o", loop]):
        result = run(*arguments)
        assert (result.exit_code, f"{loop}: " in result.stderr) == (1, True)


def test_an_input_that_the_system_refuses_is_named():
    assert f"{'n' * 300}: unreadable-file" in run("convert", "n" * 300).stderr


def test_a_named_pipe_in_a_folder_is_skipped(bank):
    os.mkfifo(bank.parent / "trees/pipe.mrg")
    result = shell("ccgconv convert trees", bank.parent)
    assert (result.returncode, "a pipe or a device" in result.stderr) == (0, True)


@pytest.mark.parametrize("arguments", [["lexicon"], ["export", "--format", "text"], ["deps"]])
def test_a_word_cannot_steer_a_terminal(arguments):
    bank = ICED_TEA.replace("tea", "\x1b[2J\u202e\u2067")
    ours, theirs = os.openpty()
    subprocess.run([*PROGRAM, *arguments, "-"], input=bank.encode(), stdout=theirs, check=True)
    shown = os.read(ours, 10_000)
    os.close(ours)
    os.close(theirs)
    assert (b"\x1b" in shown, rb"\x1b[2J" in shown) == (False, True)
    assert (shown.isascii(), rb"\u202e\u2067" in shown) == (True, True)
    assert b"\x1b[2J" in run(*arguments, "-", input=bank).stdout_bytes


def test_on_windows_only_inputs_are_expanded(bank, monkeypatch):
    monkeypatch.chdir(bank / "AUTO")
    monkeypatch.setattr("ccgconv.cli.shared.options.sys", type("sys", (), {"platform": "win32"}))
    result = run("show", "*.auto", "--id", "a.*")
    assert (result.exit_code, "from 2 files" in result.stderr) == (0, True)


@pytest.mark.parametrize(
    "line", ["export - --format text -o a.auto < a.auto", "hat - -o a.auto < a.auto", "hat a.auto >> a.auto"]
)
def test_a_redirected_stream_counts_as_its_file(tmp_path, line):
    (tmp_path / "a.auto").write_text(ICED_TEA)
    result = shell(f"ccgconv {line}", tmp_path)
    assert (result.returncode, "is an input" in result.stderr, (tmp_path / "a.auto").read_text()) == (2, True, ICED_TEA)


@pytest.mark.parametrize("line", ["eval a.auto a.auto", "show a.auto --format svg"])
def test_a_full_temporary_folder_is_named(tmp_path, line):
    (tmp_path / "a.auto").write_text("".join(ICED_TEA.replace("a.1", f"a.{number}") for number in range(9000)))
    result = shell(f"export TMPDIR={tmp_path}; ulimit -f 20; ccgconv {line}", tmp_path)
    assert (result.returncode, "Traceback" in result.stderr) == (1, False)
    assert f"cannot write in the temporary folder {tmp_path}" in result.stderr

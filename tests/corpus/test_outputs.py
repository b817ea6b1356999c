import csv
import json

import pytest
from support import SAMPLES, bracketed, ids, run, simple_tree

from ccgconv.corpus.atomic import AtomicFile
from ccgconv.tasks import convert as convert_task

UNBALANCED = "( (S (NP (NN rain))\n"
UNANALYSABLE = "( " + bracketed(
    "(SBAR (WHNP-1 what/WP) (S (NP-SBJ we/PRP) (VP (VP saw/VBD (NP *T*-1)) and/CC (VP left/VBD)))))\n"
)


def table(path):
    return list(csv.DictReader(path.read_text().splitlines(), delimiter="\t"))


def files(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_every_sentence_is_in_the_output_or_among_the_failures(tmp_path):
    (tmp_path / "a.mrg").write_text(simple_tree() + UNBALANCED + "(())\n" + UNANALYSABLE + simple_tree())
    result = run("convert", tmp_path / "a.mrg", "-o", tmp_path / "out")

    assert result.exit_code == 1
    assert "a.mrg:2: a.2: unbalanced-tree" in result.stderr
    assert ids((tmp_path / "out/AUTO/a.auto").read_text()) == ["a.1", "a.5"]
    assert [(row["line"], row["id"], row["step"], row["code"]) for row in table(tmp_path / "out/failures.tsv")] == [
        ("2", "a.2", "read", "unbalanced-tree"),
        ("3", "a.3", "preprocess", "no-words"),
        ("4", "a.4", "traces", "gap-in-one-conjunct"),
    ]
    report = json.loads((tmp_path / "out/report.json").read_text())
    assert [report[key] for key in ("sentences", "succeeded", "failed", "empty", "coverage")] == [5, 2, 2, 1, 50]


@pytest.mark.parametrize(
    ("extra", "options", "status"),
    [
        (UNANALYSABLE, [], 0),
        (UNANALYSABLE, ["--strict"], 1),
        (UNANALYSABLE, ["--min-coverage", "50"], 0),
        (UNANALYSABLE, ["--min-coverage", "51"], 1),
        ("(())\n", ["--strict", "--min-coverage", "100"], 0),
        ("", ["--jobs", "-1"], 2),
        ("", ["--encoding", "none"], 2),
    ],
)
def test_exit_status(extra, options, status):
    assert run("convert", "-", *options, input=simple_tree() + extra).exit_code == status


def test_the_suffix_of_the_output_picks_the_format(tmp_path):
    for name in ("a.auto", "a.parg"):
        run("convert", "-", "-o", tmp_path / "new" / name, input=simple_tree())
    assert {name: data[:2] for name, data in files(tmp_path / "new").items()} == {"a.auto": b"ID", "a.parg": b"<s"}


def test_the_output_is_the_same_for_any_number_of_jobs(tmp_path):
    (tmp_path / "long.mrg").write_text("".join(simple_tree(f"w{number}") for number in range(900)) + UNBALANCED)
    for jobs in ("1", "2"):
        run("convert", SAMPLES / "trees", tmp_path / "long.mrg", "-j", jobs, "-o", tmp_path / jobs)
    assert files(tmp_path / "1") == files(tmp_path / "2")
    assert len(ids((tmp_path / "2/AUTO/long.auto").read_text())) == 900


def test_a_second_run_removes_our_stale_files_and_no_others(tmp_path):
    for name in ("a.mrg", "b.mrg"):
        (tmp_path / name).write_text(simple_tree())
    run("convert", tmp_path / "a.mrg", "-o", tmp_path / "out")
    (tmp_path / "out/AUTO/mine.auto").write_text("keep")
    run("convert", tmp_path / "b.mrg", "-o", tmp_path / "out")
    assert sorted(path.name for path in (tmp_path / "out/AUTO").iterdir()) == ["b.auto", "mine.auto"]


@pytest.mark.parametrize("output", ["out", "out.auto"])
def test_a_mistyped_input_leaves_earlier_output_alone(tmp_path, output):
    run("convert", "-", "-o", tmp_path / output, input=simple_tree())
    before = files(tmp_path)
    assert run("convert", tmp_path / "typo.mrg", "-o", tmp_path / output).exit_code == 1
    assert files(tmp_path) == before


def test_an_input_is_never_overwritten(tmp_path):
    run("convert", "-", "-o", tmp_path, input=simple_tree())
    result = run("hat", tmp_path, "-o", tmp_path)
    assert result.exit_code == 2
    assert "is an input" in result.stderr


def test_a_failed_write_leaves_the_old_file_and_no_partial_one(tmp_path, monkeypatch):
    def full_disk(self, text):
        raise OSError(28, "No space left on device")

    (tmp_path / "a.auto").write_text("old")
    monkeypatch.setattr(AtomicFile, "write", full_disk)
    result = run("convert", "-", "-o", tmp_path / "a.auto", input=simple_tree())
    assert (result.exit_code, files(tmp_path)) == (1, {"a.auto": b"old"})
    assert "No space left" in result.stderr


def test_a_bug_costs_one_sentence(monkeypatch):
    translate = convert_task.translate
    monkeypatch.setattr(
        convert_task, "translate", lambda tree, options: 1 / 0 if "snow" in str(tree) else translate(tree, options)
    )
    result = run("convert", "-", input=simple_tree("snow") + simple_tree())
    assert (result.exit_code, ids(result.stdout)) == (1, ["stdin.2"])
    assert "stdin.1: internal" in result.stderr


def test_an_id_cannot_start_a_formula_or_break_the_table(tmp_path):
    run("deps", "-", "-o", tmp_path, input="ID==1+1\x1b\n(<T N 0 1>\n")
    assert [row["id"] for row in table(tmp_path / "failures.tsv")] == ["'=1+1\\x1b"]

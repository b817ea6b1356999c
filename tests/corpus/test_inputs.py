import gzip
import json

import pytest
from support import ids, run, simple_tree


@pytest.fixture
def corpus(tmp_path):
    for name in ("02/b.mrg", "00/a.MRG", "23/c.txt"):
        (tmp_path / "in" / name).parent.mkdir(parents=True)
        (tmp_path / "in" / name).write_text(simple_tree())
    return tmp_path / "in"


def test_folders_are_searched_in_sorted_order(corpus):
    assert ids(run("convert", corpus).stdout) == ["a.1", "b.1", "c.1"]


def test_a_licence_or_readme_is_skipped_and_the_summary_says_so(corpus):
    (corpus / "LICENSE.txt").write_text("(a) You may (b) copy")
    (corpus / "README").write_text("Trees look like\n" + simple_tree())
    (corpus / "notes.csv").write_text("a,b")
    result = run("convert", corpus)
    assert (result.exit_code, len(ids(result.stdout))) == (0, 3)
    assert "skipped 3 files" in result.stderr
    assert "LICENSE.txt (a licence or README)" in result.stderr


@pytest.mark.parametrize(("sections", "expected"), [("02-21", ["b.1"]), ("0,23", ["a.1", "c.1"])])
def test_sections(corpus, sections, expected):
    assert ids(run("convert", corpus, "--sections", sections).stdout) == expected


def test_sections_of_a_bank_in_one_file_go_by_id(tmp_path):
    for name in ("wsj_0001.mrg", "wsj_0201.mrg"):
        (tmp_path / name).write_text(simple_tree())
    bank = run("convert", tmp_path).stdout
    assert run("deps", "-", "--sections", "02", input=bank).stdout.splitlines()[0] == '<s id="wsj_0201.1"> 2'


@pytest.mark.parametrize(("sections", "status"), [("05", 1), ("21-02", 2), ("dev", 2)])
def test_sections_that_pick_nothing_are_an_error(corpus, sections, status):
    assert run("convert", corpus, "--sections", sections).exit_code == status


def test_files_with_one_stem_lose_nothing_in_a_pipe(tmp_path):
    for noun in ("rain", "snow"):
        (tmp_path / noun).mkdir()
        (tmp_path / noun / "a.mrg").write_text(simple_tree(noun))
    converted = run("convert", tmp_path)
    assert "repeated-id" in converted.stderr
    assert run("deps", "-", input=converted.stdout).stdout.count("<s id") == 2


def test_the_stem_drops_gz_and_the_last_suffix(tmp_path):
    (tmp_path / "a b.v2.mrg.gz").write_bytes(gzip.compress(simple_tree().encode()))
    assert ids(run("convert", tmp_path).stdout) == ["a_b.v2.1"]
    assert ids(run("convert", "-", input=simple_tree()).stdout) == ["stdin.1"]


def test_files_with_one_stem_do_not_share_an_output(tmp_path):
    names = ["x/a.mrg", "y/a.mrg", "y/a.tree"]
    for name in names:
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(simple_tree())
    run("convert", *(tmp_path / name for name in names), "-o", tmp_path / "out")
    outputs = json.loads((tmp_path / "out/report.json").read_text())["outputs"]
    assert outputs[::3] == ["AUTO/x/a.auto", "AUTO/y/a.auto", "AUTO/y/a~2.auto"]


@pytest.mark.parametrize("inside", ["", "data", "data/AUTO"])
def test_a_ccgbank_can_be_named_at_any_level(corpus, tmp_path, inside):
    run("convert", corpus, "-o", tmp_path / "bank/data")
    assert "3 of 3 sentences valid" in run("validate", tmp_path / "bank" / inside).stderr


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "x.mrg: missing-file"),
        (b"", "x.mrg:1: empty-file"),
        (b"\0\1\0\0\2", "x.mrg:1: wrong-format: this looks like a binary file"),
        (b"ID=a.1\n(<L N NN NN a N>) \n", "x.mrg:1: wrong-format: this looks like AUTO"),
    ],
)
def test_an_unusable_file_gets_a_message_and_the_others_are_converted(corpus, tmp_path, content, message):
    if content is not None:
        (tmp_path / "x.mrg").write_bytes(content)
    result = run("convert", tmp_path / "x.mrg", corpus)
    assert (result.exit_code, len(ids(result.stdout))) == (1, 3)
    assert message in result.stderr


def test_a_cut_off_gzip_file_keeps_what_comes_before(tmp_path):
    (tmp_path / "a.mrg.gz").write_bytes(gzip.compress((simple_tree() * 100).encode())[:-8])
    result = run("convert", tmp_path)
    assert (result.exit_code, len(ids(result.stdout))) == (1, 100)
    assert "bad-gzip" in result.stderr

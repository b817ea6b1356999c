"""No sentence is read twice in silence, and different documents get different IDs."""

import pytest
from support import ICED_TEA, conll, ids, run, simple_tree

from ccgconv.corpus.repeated_ids import IdRegister


def write(folder, names, text):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


@pytest.mark.parametrize(
    "copy",
    [
        "t.mrg~",
        "t.mrg.bak",
        "t.bak",
        "t.mrg.old",
        "t.mrg.ORIG",
        "t.mrg.pretty",
        "#t.mrg#",
        "t.mrg.~2~",
        "t.mrg.bak~",
        "t.old.mrg",
        "t copy.mrg",
        "t - Copy.mrg",
        "t.mrg.gz",
    ],
)
def test_a_copy_is_skipped_and_named(tmp_path, copy):
    write(tmp_path, ["t.mrg", copy], simple_tree())
    result = run("convert", tmp_path)
    assert (ids(result.stdout), f"{copy} (a copy of t.mrg)" in result.stderr) == (["t.1"], True)
    assert len(ids(run("convert", tmp_path / copy).stdout)) == 1


def test_a_file_with_no_original_is_no_copy(tmp_path):
    write(tmp_path, ["t.mrg", "u.tree.pretty", "v.old"], simple_tree())
    assert ids(run("convert", tmp_path).stdout) == ["t.1", "u.tree.1", "v.1"]


@pytest.mark.parametrize(
    ("command", "names", "text"),
    [("convert", ["x/a.mrg", "y/a.mrg"], simple_tree()), ("hat", ["a.auto", "b.auto"], ICED_TEA)],
)
def test_an_id_that_two_files_give(tmp_path, command, names, text):
    write(tmp_path / "in", names, text)
    assert f"{names[0]} gives the ID a.1 too" in run(command, tmp_path / "in").stderr
    assert "repeated-id 1" in run(command, tmp_path / "in", "-o", tmp_path / "out").stderr


def test_only_equal_ids_are_repeats():
    register, different = IdRegister(), ["a.1", "a.01", "a.1025", "a", "a.", "1", ".1", "a.1.1"]
    assert [register.first_file(id, id) for id in different] == different
    assert [register.first_file(id, "later") for id in different] == different


def test_derivations_beside_their_dependencies_repeat_nothing(tmp_path):
    write(tmp_path, ["a.auto"], ICED_TEA)
    run("deps", tmp_path / "a.auto", "-o", tmp_path / "a.parg")
    assert run("eval", tmp_path, tmp_path).stderr == ""


def test_an_output_folder_is_read_only_if_it_is_named(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path, ["a.conllu"], conll("We/PRON/2/nsubj row/VERB/0/root"))
    for output in ("bank", "bank", "bank2"):
        result = run("convert", ".", "-o", output)
        assert (result.exit_code, "1 of 1 sentence" in result.stderr) == (0, True)
    assert "bank (ccgconv's output" in result.stderr
    assert ids(run("convert", "bank").stdout) == ["a.1"]


def test_a_folder_of_nothing_but_banks_is_read(tmp_path):
    for name in ("one", "two"):
        run("convert", "-", "-o", tmp_path / name, input=simple_tree())
    for _ in range(2):
        assert "2 of 2 sentences" in run("hat", tmp_path, "-o", tmp_path / "hatted").stderr


def test_the_folders_of_the_parallel_meaning_bank_are_in_its_ids(tmp_path):
    prolog = "ccg(1,\n t(np, 'Tom', [pos:'NNP'])).\n"
    write(
        tmp_path, [f"{folder}/en.parse.tags" for folder in ("gold/p00/d0004", "gold/p01/d0004", "my/a", "my/b")], prolog
    )
    assert ids(run("hat", tmp_path / "gold").stdout) == ["p00/d0004/en.parse.1", "p01/d0004/en.parse.1"]
    assert ids(run("hat", tmp_path / "gold/p01/d0004/en.parse.tags").stdout) == ["p01/d0004/en.parse.1"]
    assert ids(run("hat", tmp_path / "my").stdout) == ["a/en.parse.1", "b/en.parse.1"]

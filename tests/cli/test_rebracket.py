import json

import pytest
from support import bracketed, ids, run, simple_tree

COMPOUND = bracketed("( (S (NP-SBJ (NML brick/NN and/CC timber/NN) houses/NNS) (VP stand/VBP (ADVP there/RB))))\n")
APPOSITION = bracketed("( (S (NP-SBJ (NML our/PRP$ pilot/NN) Mara/NNP) (VP waved/VBD)))\n")


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "a.mrg").write_text(simple_tree() + COMPOUND + APPOSITION)
    run("convert", tmp_path / "a.mrg", "--flat-nps", "-o", tmp_path / "flat")
    return tmp_path


def rebracket(folder, *options, bank="flat", output="new"):
    return run("rebracket", folder / bank, "--trees", folder / "a.mrg", "-o", folder / output, *options)


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def test_the_report_has_the_papers_counts(folder):
    assert json.loads(rebracket(folder, "--json").stdout)["counts"] == {
        "brackets": 2,
        "already_right": 0,
        "changed": 2,
        "flagged": 0,
        "sentences_changed": 2,
        "dependencies_changed": 4,
        "flat_conjunctions_before": 1,
        "flat_conjunctions_after": 0,
        "trees_with_brackets": 2,
    }


def test_what_needs_no_change_keeps_its_bytes_and_a_second_run_changes_nothing(folder):
    edit(folder / "flat/AUTO/a.auto", "(<L N NN NN rain N>) ", "(<L N NN NN rain N>)   ")
    edit(folder / "flat/PARG/a.parg", " \t ", "\t")
    rebracket(folder)
    rebracket(folder, "--jobs", 2, bank="new", output="again")
    for name, lines in (("AUTO/a.auto", 2), ("PARG/a.parg", 3)):
        old, new, again = ((folder / bank / name).read_bytes() for bank in ("flat", "new", "again"))
        assert old != new == again
        assert old.split(b"\n")[:lines] == new.split(b"\n")[:lines]


def test_a_banks_own_dependencies_are_kept_and_follow_the_head(folder):
    parg = folder / "flat/PARG/a.parg"
    edit(parg, "houses stand\n", "houses stand <XB>\n")
    edit(parg, "Mara waved\n", "Mara waved\n2\t3\tS[dcl]\\NP\t2\tMara waved <XU>\n")
    rebracket(folder)
    text = (folder / "new/PARG/a.parg").read_text()
    assert "houses stand <XB>\n" in text
    assert "1 \t 3 \t S[dcl]\\NP \t 2 \t pilot waved <XU>\n" in text
    assert "Mara waved" not in text


def test_a_bank_with_no_parg_gets_one(folder):
    (folder / "flat/PARG/a.parg").unlink()
    rebracket(folder)
    assert (folder / "new/PARG/a.parg").read_text() == run("deps", folder / "new").stdout


def test_review_lists_id_words_and_cause(folder):
    (folder / "a.mrg").write_text(bracketed("( (NP rain/NN (NML fell/VBD ./.)))\n"))
    result = rebracket(folder, "--json")
    assert json.loads(result.stdout)["counts"]["flagged_needs_new_category"] == 1
    rows = [row.split("\t")[2:] for row in (folder / "new/review.tsv").read_text().splitlines()]
    assert rows == [["id", "words", "cause"], ["a.1", "fell .", "needs-new-category"]]


@pytest.mark.parametrize(
    ("trees", "code", "status"),
    [
        (simple_tree() + COMPOUND, "no-tree", 0),
        (simple_tree() + COMPOUND + APPOSITION.replace("Mara", "Mira"), "words-differ", 0),
        (simple_tree() + COMPOUND + APPOSITION[:-3], "unbalanced-tree", 1),
    ],
)
def test_a_sentence_with_no_usable_tree_is_passed_on_and_reported(folder, trees, code, status):
    (folder / "a.mrg").write_text(trees)
    assert rebracket(folder).exit_code == status
    assert [row.split("\t")[2:5:2] for row in (folder / "new/failures.tsv").read_text().splitlines()[1:]] == [
        ["a.3", code]
    ]
    for name in ("AUTO/a.auto", "PARG/a.parg"):
        assert (folder / "new" / name).read_text().endswith((folder / "flat" / name).read_text().split("a.3")[1])
    assert rebracket(folder, "--strict").exit_code == 1


def test_the_bank_may_lack_sentences_and_come_through_a_pipe(folder):
    last = "".join((folder / "flat/AUTO/a.auto").read_text().splitlines(keepends=True)[4:])
    result = run("rebracket", "-", "--trees", folder / "a.mrg", input=last)
    assert (result.exit_code, ids(result.stdout)) == (0, ["a.3"])
    assert r"<L NP\NP NNP NNP Mara" in result.stdout


def test_no_matching_id_is_an_error_that_names_the_cause(folder):
    (folder / "a.mrg").rename(folder / "b.mrg")
    result = run("rebracket", folder / "flat", "--trees", folder / "b.mrg", "-o", folder / "new")
    assert result.exit_code == 1
    assert "renamed" in result.stderr
    assert not list((folder / "new").rglob("*.auto"))
    assert "missing-file" in rebracket(folder).stderr


def test_trees_with_no_brackets_get_a_warning(tmp_path):
    (tmp_path / "a.mrg").write_text(simple_tree())
    bank = run("convert", tmp_path / "a.mrg").stdout
    result = run("rebracket", "-", "--trees", tmp_path / "a.mrg", input=bank)
    assert (result.exit_code, result.stdout) == (0, bank)
    assert "no-brackets" in result.stderr

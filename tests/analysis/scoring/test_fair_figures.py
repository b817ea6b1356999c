"""A figure says no more than it means."""

import json

import pytest
from support import ICED_TEA, conll, run, simple_tree

ROWING = "We/PRON/2/nsubj:outer row/VERB/0/root"


def test_a_threshold_is_held_against_the_unrounded_figure(tmp_path):
    line = "tea|NN|N " * 1000 + "\n"
    (gold := tmp_path / "gold.stagged").write_text(line * 30)
    (test := tmp_path / "test.stagged").write_text(line * 29 + line.replace("|N ", "|NP ", 1))
    result = run("eval", gold, test, "--min-f1", 100, "--json")
    assert (result.exit_code, json.loads(result.stdout)["supertags"], "99.996" in result.stderr) == (1, 100, True)
    assert run("eval", gold, test, "--min-f1", 99.996).exit_code == 0


def test_so_is_one_on_dependencies(tmp_path):
    (gold := tmp_path / "gold.auto").write_text(ICED_TEA + ICED_TEA.replace("a.1", "a.2"))
    results = [run("eval", gold, "-", "--min-f1", least, input=ICED_TEA) for least in (66.666, 66.67)]
    assert [result.exit_code for result in results] == [0, 1]


def test_so_is_one_on_coverage():
    trees = simple_tree() * 2 + "(S (NP the rain) (VP (VBD fell)))"
    assert [run("convert", "-", "--min-coverage", least, input=trees).exit_code for least in (66.666, 66.67)] == [0, 1]


def test_las_is_also_given_without_subtypes(tmp_path):
    (gold := tmp_path / "gold.conllu").write_text(conll(ROWING))
    scores = json.loads(run("eval", gold, "-", "--json", input=conll(ROWING.replace(":outer", ""))).stdout)[
        "attachment"
    ]
    assert (scores["las"], scores["las_without_subtypes"]) == (50, 100)


@pytest.mark.parametrize(
    ("gold", "test", "is_copy"),
    [("a.conllu", "bank", True), ("bank", "a.conllu", True), ("bank", "parsed.conllu", False), ("bank", "bank", False)],
)
def test_a_source_that_is_scored_against_its_own_copy(tmp_path, gold, test, is_copy):
    (tmp_path / "a.conllu").write_text(conll(ROWING))
    (tmp_path / "parsed.conllu").write_text(conll(ROWING.replace("nsubj:outer", "obj")))
    run("convert", tmp_path / "a.conllu", "-o", tmp_path / "bank")
    assert ("tell nothing of its derivations" in run("eval", tmp_path / gold, tmp_path / test).stderr) == is_copy

import json
import re

import pytest
from support import SAMPLES, bracketed, run, simple_tree

HIGH = bracketed("(S (NP-SBJ We/PRP) (VP mend/VBP (NP nets/NNS) (PP-LOC in/IN (NP town/NN))))\n")
LOW = bracketed("(S (NP-SBJ We/PRP) (VP mend/VBP (NP (NP nets/NNS) (PP-LOC in/IN (NP town/NN)))))\n")
CONTROL = bracketed("(S (NP-SBJ-1 We/PRP) (VP tried/VBD (S (NP-SBJ *-1) (VP to/TO (VP row/VB)))))\n")


@pytest.fixture
def score(tmp_path):
    def score(gold, test, *options, edit=lambda text: text, suffixes=("auto", "auto"), raw=False):
        paths = [tmp_path / f"{name}.{suffix}" for name, suffix in zip(("gold", "test"), suffixes, strict=True)]
        for trees, path in zip((gold, test), paths, strict=True):
            path.write_text(trees) if path.suffix == ".mrg" else run("convert", "-", "-o", path, input=trees)
        paths[1].write_text(edit(paths[1].read_text()))
        result = run("eval", *paths, *options, *(() if raw else ["--json"]))
        return result if raw else json.loads(result.stdout)

    return score


def test_one_wrong_attachment(score):
    figures = score(HIGH, LOW)
    assert figures["supertags"] == 80
    assert figures["dependencies"]["labelled"] == {"precision": 50, "recall": 50, "f1": 50, "gold": 4, "test": 4}
    assert figures["dependencies"]["unlabelled"]["f1"] == 75
    assert figures["brackets"]["labelled"]["recall"] == 66.67
    assert figures["brackets"]["unlabelled"]["recall"] == 83.33
    assert figures["head_words"] == {
        "parent_head_sister": 50,
        "sister": 75,
        "unlabelled": 75,
        "exact": 0,
        "at_most_2_crossing": 100,
    }
    rows = {(row["category"], row["slot"]): row for row in figures["by_category"]}
    assert (rows[r"(S[dcl]\NP)/NP", 2]["f1"], rows[r"(NP\NP)/NP", 1]["gold"]) == (100, 0)


@pytest.mark.parametrize("suffixes", [("auto", "auto"), ("parg", "auto"), ("auto", "parg"), ("parg", "parg")])
def test_a_parsers_own_numbers_fall_back_on_the_words(score, suffixes):
    def renumber(text):
        return text.replace("stdin.", "")

    figures = score(simple_tree() + HIGH + CONTROL, CONTROL + HIGH, edit=renumber, suffixes=suffixes)
    assert figures["sentences"] == {"gold": 3, "paired": 2, "by_words": 2, "missing": 1, "retokenised": 0, "extra": 0}
    links = figures["dependencies"]
    assert (figures["coverage"], links["labelled"]["precision"], links["labelled"]["recall"]) == (66.67, 100, 88.89)
    assert (links["long_range"]["gold"], links["long_range"]["f1"], links["exact"]) == (1, 100, 66.67)
    assert ("supertags" in figures) == (suffixes == ("auto", "auto"))


def test_sentences_with_no_partner_are_named_and_counted(score):
    gold, test = HIGH + simple_tree() + CONTROL, HIGH + simple_tree("hail")
    result = score(gold, test, raw=True)
    assert re.findall(r"(stdin.\d): warning: (\S+):", result.stderr) == [
        ("stdin.3", "missing-sentence"),
        ("stdin.2", "words-differ"),
    ]
    assert "counts as all missed" in result.stdout
    assert score(gold, test)["supertags"] == 41.67
    assert score(gold, test, "--parsed-only")["supertags"] == 100


def test_a_verb_that_was_spelt_anew_still_pairs(score):
    assert score(CONTROL, CONTROL.replace("tried", "tryed"))["supertags"] == 100


def test_min_f1_sets_the_exit_status(score):
    assert [score(HIGH, LOW, "--min-f1", least, raw=True).exit_code for least in (50, 50.1)] == [0, 1]


def test_diff(score):
    lines = score(CONTROL + HIGH, CONTROL + LOW, "--diff", raw=True).stdout.splitlines()
    assert lines[:3] == ["stdin.2", r"- category in:3 ((S\NP)\(S\NP))/NP", r"+ category in:3 (NP\NP)/NP"]
    assert r"+ dependency in:3 (NP\NP)/NP 1 nets:2" in lines


def test_parseval_on_trees(score):
    gold = bracketed("( (S (NP-SBJ-1 We/PRP) (VP left/VBD (NP *-1) (PRT out/RP)) ./.))")
    test = bracketed("(ROOT (S (NP (N We/PRP)) (VP left/VBD (ADVP out/RB) ./.)))")
    figures = score(gold, test, suffixes=("mrg", "mrg"))
    assert (figures["tags"], figures["brackets"]["labelled"]["precision"], figures["brackets"]["exact"]) == (
        66.67,
        80,
        0,
    )
    assert score(gold, test, "--ignore-label", "N", suffixes=("mrg", "mrg"))["brackets"]["exact"] == 100


def test_banks_that_cannot_be_compared(score):
    for result, message in (
        (score(HIGH, simple_tree(), raw=True), "no sentence in common"),
        (score(HIGH, HIGH, suffixes=("mrg", "auto"), raw=True), "only against bracketed trees"),
    ):
        assert (result.exit_code, message in result.stderr) == (1, True)


def test_a_folders_own_parg_counts_and_paths_tell_stems_apart(tmp_path):
    for name, tree in (("a", HIGH), ("b", LOW)):
        (tmp_path / "trees" / name).mkdir(parents=True)
        (tmp_path / "trees" / name / "x.mrg").write_text(tree)
    for bank in ("gold", "test"):
        run("convert", tmp_path / "trees", "-o", tmp_path / bank)
    parg = tmp_path / "test/PARG/a/x.parg"
    parg.write_text("".join(line for line in parg.read_text().splitlines(True) if "We" not in line))
    figures = json.loads(run("eval", tmp_path / "gold", tmp_path / "test", "--json").stdout)
    assert (figures["supertags"], figures["dependencies"]["labelled"]["recall"]) == (100, 87.5)


def test_sections_apply_to_both_banks():
    figures = json.loads(run("eval", SAMPLES / "expected", SAMPLES / "expected", "--sections", "00", "--json").stdout)
    assert (figures["coverage"], figures["sentences"]["extra"]) == (100, 0)

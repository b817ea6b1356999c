"""`correct` and `convert --corrections`: which sentence a row finds, and what is reported."""

import json
from pathlib import Path

import pytest
from support import bracketed, conll, ids, run

import ccgconv

HEADER = "id\tposition\tword\tcorrection\tsource_id\ttext\n"
BY_TAR = "log.1\t2\tby\tPP/NP\t\tWe swear by tar\n"


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")


def read(name):
    return Path(name).read_text(encoding="utf-8")


def swears(noun="tar", subject="We/PRP", name=""):
    comment = f"# sent_id = {name}\n" if name else ""
    return comment + bracketed(f"(S (NP-SBJ {subject}) (VP swear/VBP (PP-MNR by/IN (NP {noun}/NN))))") + "\n"


def converted(trees, rows, *options, source="log.mrg"):
    write(source, trees)
    write("fixes.tsv", HEADER + rows)
    return run("convert", source, "--corrections", "fixes.tsv", "-o", "out", *options)


def outcomes():
    return [(row["id"], row["outcome"]) for row in json.loads(read("out/report.json"))["tables"]["corrections"]]


def with_complements():
    sentences = ccgconv.read_auto("out/AUTO/log.auto")
    return [one.id for one in sentences if "PP/NP" in [str(leaf.category) for leaf in ccgconv.leaves(one.derivation)]]


@pytest.mark.parametrize("jobs", [1, 2])
def test_correct_and_convert_give_the_same_bank_and_other_sentences_keep_their_bytes(jobs):
    result = converted(swears() + swears("rope"), BY_TAR, "--jobs", jobs)
    assert "corrections: applied 1; other words changed with them: 1" in result.stderr
    assert 'fixes.tsv:2: "swear" at 1 goes from S[dcl]\\NP to (S[dcl]\\NP)/PP' in read("out/warnings.tsv")
    run("convert", "log.mrg", "-o", "plain")
    assert run("correct", "plain", "--corrections", "fixes.tsv", "--strict", "--jobs", jobs, "-o", "new").exit_code == 0
    for name in ("AUTO/log.auto", "PARG/log.parg", "ATTRIBUTES/log.jsonl"):
        assert read(f"new/{name}") == read(f"out/{name}")
    assert read("new/AUTO/log.auto").splitlines()[2:] == read("plain/AUTO/log.auto").splitlines()[2:]
    assert with_complements() == ["log.1"]


def test_a_second_run_needs_no_correction():
    converted(swears(), BY_TAR)
    again = run("correct", "out", "--corrections", "fixes.tsv")
    assert again.stdout == read("out/AUTO/log.auto")
    assert "corrections: not needed 1" in again.stderr


def test_a_row_follows_its_words_when_the_ids_shift():
    converted(swears("rope") + swears(), BY_TAR)
    assert with_complements() == ["log.2"]
    assert outcomes() == [("log.2", "applied")]


def test_markup_that_the_converter_drops_does_not_hide_the_sentence():
    converted(swears("rope") + swears().replace("(S ", "(S (CODE <TURN>) "), BY_TAR)
    assert with_complements() == ["log.2"]


def test_a_bare_id_drops_nothing_once_other_rows_show_that_ids_have_shifted():
    converted(swears("rope") + swears() + swears("oil"), BY_TAR + "log.2\t\t\tdrop\n")
    assert outcomes() == [("log.2", "applied"), ("log.2", "unfit")]


def test_in_a_pipe_too():
    write("fixes.tsv", HEADER + BY_TAR)
    bank = run("convert", "-", input=swears("rope") + swears()).stdout
    first, second = run("correct", "-", "--corrections", "fixes.tsv", input=bank).stdout.splitlines()[1::2]
    assert ("PP/NP" in first, "PP/NP" in second) == (False, True)


def test_a_row_whose_sentence_is_gone_is_not_given_to_the_one_with_its_id():
    result = converted(swears("rope"), BY_TAR, "--strict")
    assert (result.exit_code, with_complements(), outcomes()) == (1, [], [("log.1", "unfit")])
    assert "fixes.tsv:2: the sentence with its ID has other words" in read("out/warnings.tsv")


def test_of_equal_sentences_only_the_one_that_was_meant_changes():
    converted(swears() * 3, BY_TAR.replace("log.1", "log.2"))
    assert with_complements() == ["log.2"]
    converted(swears(name="a") + swears(name="b"), "log.1\t2\tby\tPP/NP\tb\tWe swear by tar\n")
    assert with_complements() == ["log.2"]
    converted(swears() * 2, BY_TAR.replace("log.1", "other.1"))
    assert with_complements() == []
    assert "2 sentences fit it equally" in read("out/warnings.tsv")


def test_the_source_id_follows_a_word_through_an_edit():
    rows = "log.7\t2\tby\tPP/NP\ts1\tWe swear by tar\nlog.7\t\t\tdrop\ts1\tWe swear by tar\n"
    converted(swears(subject="We/PRP all/DT", name="s1"), rows)
    assert with_complements() == ["log.1"]
    assert outcomes() == [("log.1", "applied"), ("log.1", "unfit")]


def test_the_words_count_for_more_than_a_source_id_that_has_moved():
    converted(swears("rope", name="1") + swears(name="2"), "log.1\t2\tby\tPP/NP\t1\tWe swear by tar\n")
    assert with_complements() == ["log.2"]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("log.1\t1\tby\tPP/NP\n", 'the sentence has "swear" at 1, and not "by"'),
        ("log.1\t9\tby\tPP/NP\n", "the sentence has no word at 9"),
        ("log.5\t2\tby\tPP/NP\n", "no sentence has its ID"),
        ("log.1\t2\tby\tPP/NP\nlog.1\t2\tby\t((S\\NP)\\(S\\NP))/NP\n", "line 3 gives the word another category"),
    ],
)
def test_a_row_that_does_not_fit_is_reported_with_its_line(row, message):
    assert converted(swears(), row).exit_code == 0
    assert with_complements() == []
    assert f"correction-unfit\tfixes.tsv:2: {message}" in read("out/warnings.tsv")


def test_with_no_derivation_the_sentence_stays():
    rows = "log.1\t1\tswear\t(S[dcl]\\NP)/S[em]\nlog.1\t2\tby\tPP/NP\nlog.1\t3\ttar\tN\n"
    assert converted(swears(), rows, "--strict").exit_code == 1
    assert read("out/AUTO/log.auto") == run("convert", "log.mrg").stdout
    assert "the categories stop combining at" in read("out/warnings.tsv")
    assert [outcome for _, outcome in outcomes()] == ["failed", "failed", "not_needed"]


def test_a_dropped_sentence_is_reported_and_costs_no_coverage():
    assert converted(swears() + swears("rope"), "log.1\t\t\tdrop\n", "--strict").exit_code == 0
    assert ids(read("out/AUTO/log.auto")) == ["log.2"]
    assert "log.1\tcorrect\tdropped\tfixes.tsv:2 drops the sentence" in read("out/failures.tsv")
    run("convert", "log.mrg", "-o", "plain")
    assert ids(run("correct", "plain", "--corrections", "fixes.tsv").stdout) == ["log.2"]


def test_an_accepted_sentence_is_no_longer_doubtful():
    doubtful = bracketed("(S (NP-SBJ We/PRP) (VP mended/VBD (NP *T*-9)))") + "\n"
    converted(doubtful * 3, "log.1\t\t\tok\nlog.2\t\t\twrong\n", "--drop-doubtful")
    assert ids(read("out/AUTO/log.auto")) == ["log.1"]
    assert json.loads(read("out/report.json"))["failures"] == {"doubtful-analysis": 2}


def test_an_accepted_word_that_has_changed_is_reported():
    write("log.mrg", swears())
    write("fixes.tsv", "id\tposition\tword\tcategory\tcorrection\nlog.1\t2\tby\tPP/NP\tok\n")
    assert '"by" was accepted as PP/NP, and is now' in run("convert", "log.mrg", "--corrections", "fixes.tsv").stderr


def test_a_dependency_trees_conll_has_the_corrected_categories_beside_dropped_quotes():
    tree = conll('"/PUNCT/3/punct We/PRON/3/nsubj swear/VERB/0/root by/ADP/5/case tar/NOUN/3/obl "/PUNCT/3/punct')
    converted(tree, BY_TAR, "--drop-quotes", source="log.conllu")
    assert with_complements() == ["log.1"]
    assert "PP/NP" in read("out/CONLL/log.conll").splitlines()[3]
    assert [row["sentences"] for row in json.loads(read("out/report.json"))["tables"]["treebanks"]] == [1]


def test_rows_outside_the_run_are_counted_and_no_fault():
    assert converted(swears() + swears("rope"), BY_TAR, "--id", "log.2", "--strict").exit_code == 0
    assert outcomes() == [("log.1", "not_reached")]


def test_a_malformed_table_stops_the_run_before_anything_is_written(tmp_path):
    result = converted(swears(), "log.1\t2\tby\tPP/(NP\n")
    assert result.exit_code == 1
    assert "fixes.tsv:2" in result.stderr
    assert not (tmp_path / "out").exists()


def test_the_table_is_never_the_output_and_explanations_take_none():
    write("log.mrg", swears())
    write("fixes.auto", HEADER + BY_TAR)
    assert run("convert", "log.mrg", "--corrections", "fixes.auto", "-o", "fixes.auto").exit_code == 2
    assert read("fixes.auto") == HEADER + BY_TAR
    assert run("convert", "log.mrg", "--corrections", "fixes.auto", "--explain").exit_code == 2


def test_from_python():
    write("log.mrg", swears())
    write("fixes.tsv", HEADER + BY_TAR)
    conversion = ccgconv.convert_corpus("log.mrg", corrections="fixes.tsv")
    assert str(ccgconv.leaves(conversion.sentences[0].derivation)[2].category) == "PP/NP"
    assert conversion.report["counts"]["corrections_applied"] == 1

import json

import pytest
from support import SAMPLES, conll, ids, run

HINDI = SAMPLES / "dependencies/hindi.conll"
ENGLISH = conll("rain/NOUN/2/nsubj fell/VERB/0/root")


def test_each_file_gets_the_scheme_of_its_labels(tmp_path):
    (tmp_path / "en.conllu").write_text(ENGLISH)
    output = run("dep2ccg", HINDI, tmp_path / "en.conllu").stdout
    assert r"<L S\NP VERB VERB fell" in output
    assert r"<L VGF\NP VM VM आया" in output


def test_the_conll_output_keeps_every_sentence_and_can_be_converted_again(tmp_path):
    broken = conll("a/NOUN/2/nsubj b/VERB/1/root")
    (tmp_path / "en.conllu").write_text(f"{broken}# text = rain fell\n{ENGLISH}")
    result = run("dep2ccg", tmp_path / "en.conllu", "-o", tmp_path / "bank")
    assert result.exit_code == 1
    assert "en.conllu\t1\ten.1\tread\tcycle" in (tmp_path / "bank/failures.tsv").read_text()
    tagged = ENGLISH.replace("_\n", "CCG=NP\n", 1).replace("_\n", "CCG=S\\NP\n", 1)
    assert (tmp_path / "bank/CONLL/en.conll").read_text() == f"{broken}# text = rain fell\n{tagged}"

    run("dep2ccg", tmp_path / "bank", "-o", tmp_path / "again")
    assert ids((tmp_path / "again/AUTO/en.auto").read_text()) == ["en.2"]
    assert (tmp_path / "again/CONLL/en.conll").read_text() == (tmp_path / "bank/CONLL/en.conll").read_text()


def test_the_report_counts_arcs_and_categories(tmp_path):
    two_extraposed = conll("a/NN/2/k1/NP b/VM/0/main/VGF c/NN/1/rs/NP2 d/NN/1/rs/NP3")
    report = json.loads(run("dep2ccg", "-", "--json", "-o", tmp_path, input=two_extraposed).stdout)
    assert report["warnings"] == {"lifted-arc": 1}
    assert report["counts"] == {
        "arcs": 4,
        "recovered_arcs": 3,
        "recovered_percent": 75.0,
        "linked_arcs": 3,
        "linked_percent": 75.0,
        "lifted_arcs": 1,
        "universal_sentences": 0,
        "categories": 4,
        "frequent_categories": 0,
    }


def test_a_users_scheme(tmp_path):
    (tmp_path / "mine.txt").write_text("[arguments]\nSUBJ\n[adjuncts]\nTOP\n[atoms]\nV verb\nN *\n")
    result = run("dep2ccg", "-", "--scheme", tmp_path / "mine.txt", input=conll("rain/noun/2/SUBJ fell/verb/0/TOP"))
    assert r"<L V\N verb verb fell" in result.stdout


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[arguments]\nSUBJ\n[argument]\n", "mine.txt:3"),
        ("SUBJ\n", "mine.txt:1"),
        ("", "no [arguments]"),
        (None, "paninian"),
    ],
)
def test_a_bad_scheme_is_wrong_usage(tmp_path, text, message):
    if text is not None:
        (tmp_path / "mine.txt").write_text(text)
    result = run("dep2ccg", HINDI, "--scheme", tmp_path / "mine.txt")
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_bracketed_trees_are_the_wrong_format():
    result = run("dep2ccg", SAMPLES / "trees/00/sample_0001.mrg")
    assert result.exit_code == 1
    assert "wrong-format" in result.stderr


def test_jobs_do_not_change_the_output():
    text = HINDI.read_text() * 40
    assert run("dep2ccg", "-", "--jobs", 2, input=text).stdout == run("dep2ccg", "-", input=text).stdout != ""


def test_the_summary_has_the_share_of_links_and_points_universal_dependencies_to_convert():
    summary = run("dep2ccg", "-", input=conll("very/ADV/2/advmod big/ADJ/3/amod boats/NOUN/0/root")).stderr
    assert "100.0% linked in PARG" in summary and "ccgconv convert" in summary


def test_labels_that_no_scheme_knows_are_refused():
    result = run("dep2ccg", "-", input=conll("we/PRP/2/SBJ mend/VB/0/ROOT nets/NN/2/OBJ1 now/RB/2/TMP"))
    assert (result.exit_code, result.stdout) == (1, "")
    assert "SBJ" in result.stderr and "--scheme" in result.stderr

"""`eval --exact`."""

import json
import shutil

import pytest
from support import SAMPLES, bracketed, run, simple_tree

import ccgconv

RAIN = (
    "ID=a.1\n(<T S[dcl] 1 2> (<T NP 0 1> (<L N NN NN rain N>) ) (<T S[dcl]\\NP 0 2> "
    "(<L (S[dcl]\\NP)/(S[ng]\\NP) VBD VBD kept (S[dcl]\\NP_1)/(S[ng]_2\\NP_1:B)_2>) "
    "(<L S[ng]\\NP VBG VBG falling S[ng]\\NP_1>) ) )\n"
)


def compared(tmp_path, old, new, *options):
    for name, text in (("old.auto", old), ("new.auto", new)):
        (tmp_path / name).write_text(text)
    return exact(tmp_path / "old.auto", tmp_path / "new.auto", *options)


def exact(old, new, *options):
    result = run("eval", old, new, "--exact", "--json", *options)
    found = json.loads(result.stdout)
    assert result.exit_code == bool(found["changed"])
    assert all(sentence["lines"] for sentence in found["changed"])
    return [(row["sentences"], row["kind"]) for row in found["kinds"]]


def converted(*trees):
    return run("convert", "-", input=" ".join(trees)).stdout


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [
        ("NN NN rain", "NNP NNP rain", "tag NN -> NNP"),
        ("NN NN rain", "NN VB rain", "original tag NN -> VB"),
        ("<T S[dcl] 1 2>", "<T S[dcl] 0 2>", "head of S[dcl]"),
        ("<T S[dcl] 1 2>", "<T S[b] 1 2>", "phrase lost: S[dcl]"),
        ("(<L N NN NN rain N>)", "(<T NP 0 1> (<L N NN NN rain N>) )", "unary steps reordered or repeated"),
        ("(<T NP 0 1> (<L N NN NN rain N>) )", "(<L NP NN NN rain NP>)", "category N -> NP"),
        ("_1:B", "_3", r"co-indexation (S[dcl]\NP_1)/(S[ng]_2\NP_1:B)_2 -> (S[dcl]\NP_1)/(S[ng]_2\NP_3)_2"),
        ("kept", "keeps", "words changed"),
        ("rain", "ra\\in", r"spelling rain -> ra\in"),
    ],
)
def test_any_change_of_a_derivation_fails(tmp_path, old, new, kind):
    assert compared(tmp_path, RAIN, RAIN.replace(old, new))[0] == (1, kind)


@pytest.mark.parametrize(("old", "new"), [("_1", "_77"), ("ID=a.1", "ID=b.9 PARSER=X"), ("\n", "\r\n")])
def test_what_is_no_change(tmp_path, old, new):
    assert compared(tmp_path, RAIN, RAIN.replace(old, new)) == []


def test_a_sentence_at_the_top_is_one_change(tmp_path):
    old = converted(simple_tree("rain"), simple_tree("snow"))
    new = converted(simple_tree("hail"), simple_tree("rain"), simple_tree("snow"))
    assert compared(tmp_path, old, new) == [(1, "sentence gained")]
    assert compared(tmp_path, new, old) == [(1, "sentence lost")]


def test_the_commonest_kind_and_its_sentences_come_first(tmp_path):
    trees = ["(NP tea/NN)", "(NP (NML crude/JJ oil/NN) prices/NNS)", "(NP (NML red/JJ wine/NN) vats/NNS)"]
    (tmp_path / "old.auto").write_text(converted(*map(bracketed, trees)))
    new = run("convert", "-", "--flat-nps", input=bracketed(" ".join(trees)).replace("NN tea", "NNP tea")).stdout
    lines = run("eval", tmp_path / "old.auto", "-", "--exact", input=new).stdout.splitlines()
    assert [" ".join(line.split()) for line in lines[3:5]] == [
        "2 category (N/N)/(N/N) -> N/N stdin.2 crude",
        "1 tag NN -> NNP stdin.1 tea",
    ]
    assert [line.split()[0] for line in lines if line.startswith("stdin")] == ["stdin.2", "stdin.3", "stdin.1"]


def test_stored_links_count(tmp_path):
    for kind in ("ccgbank", "full"):
        run("convert", SAMPLES / "universal", "--links", kind, "-o", tmp_path / kind)
    assert all(kind.startswith("link ") for _, kind in exact(tmp_path / "ccgbank", tmp_path / "full") or [(0, "")])
    assert exact(tmp_path / "ccgbank", tmp_path / "full", "--links", "full") == []
    assert exact(tmp_path / "full/AUTO", tmp_path / "full") == []


def test_a_derivation_is_missed_though_its_links_are_there(tmp_path):
    for part in ("AUTO", "PARG"):
        shutil.copytree(SAMPLES / "expected" / part, tmp_path / part)
    (tmp_path / "AUTO/01/sample_0103.auto").unlink()
    assert exact(SAMPLES / "expected", tmp_path) == [(3, "derivation lost")]
    assert exact(SAMPLES / "expected", tmp_path / "PARG") == [(59, "derivation lost")]


def test_a_new_sentence_is_not_taken_for_the_one_whose_id_it_got(tmp_path):
    old = converted(simple_tree("rain"))
    new = converted(bracketed("(NP green/JJ tea/NN)"), simple_tree("snow"))
    assert compared(tmp_path, old, new) == [(2, "sentence gained"), (1, "sentence lost")]


def test_a_copy_of_the_source_cannot_stand_in_for_derivations(tmp_path):
    run("convert", SAMPLES / "universal", "-o", tmp_path)
    for sides in [(SAMPLES / "universal", tmp_path), (tmp_path, tmp_path / "CONLL"), (tmp_path, SAMPLES / "universal")]:
        result = run("eval", *sides, "--exact")
        assert (result.exit_code, "no derivation would be compared" in result.stderr) == (1, True)


def test_it_takes_no_threshold():
    assert run("eval", SAMPLES / "expected", SAMPLES / "expected", "--exact", "--min-f1", 99).exit_code == 2


def test_from_python():
    old, new = ([ccgconv.convert(simple_tree().replace("NN", tag))] for tag in ("NN", "NNS"))
    assert [sentence.lines for sentence in ccgconv.compare(old, new).changed] == [
        ["- tag rain:0 NN", "+ tag rain:0 NNS"]
    ]

"""`audit`: its suspects, its measures against the source, and its samples."""

import json
import random
import sys
from pathlib import Path

import pytest
from support import SAMPLES, bracketed, conll, run

import ccgconv
from ccgconv.analysis.audit.sample import ErrorRate
from ccgconv.formats.corrections import format_table, read_table

NOUNS = ["tar", "rope", "nets", "oars", "sails", "charts", "ice", "salt"]
WRONG_WORD = ("log.1", 2, "on")


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def relies(subject, noun, function="CLR"):
    return bracketed(f"(S (NP-SBJ {subject}/NNS) (VP rely/VBP (PP-{function} on/IN (NP {noun}/NN))) ./.)") + "\n"


def bank_with_one_error(sentences=12):
    draw = random.Random(0)
    trees = [relies("crews", "tar", "LOC"), *(relies(draw.choice(NOUNS), draw.choice(NOUNS)) for _ in range(sentences))]
    Path("log.mrg").write_text("".join(trees))
    run("convert", "log.mrg", "-o", "bank")


def rows_of(text):
    return read_table(text.splitlines(keepends=True))


def figures(*arguments):
    return json.loads(run("audit", *arguments, "--no-tagger", "--json").stdout)


def test_the_tagger_puts_the_error_first_and_its_suggestion_mends_it():
    bank_with_one_error(300)
    result = run("audit", "bank", "--top", 2, "-o", "suspects.tsv")
    rows = rows_of(Path("suspects.tsv").read_text())
    assert "no tagger" not in result.stdout
    assert {(row.id, row.word, row.suggestion) for row in rows} == {
        ("log.1", "on", "PP/NP"),
        ("log.1", "rely", r"(S[dcl]\NP)/PP"),
    }
    assert all("tagger" in row.reason and row.text == "crews rely on tar ." for row in rows)
    taken = [row._replace(correction=ccgconv.parse_category(row.suggestion)) for row in rows]
    Path("suspects.tsv").write_text(format_table(taken))
    assert "applied 2" in run("correct", "bank", "--corrections", "suspects.tsv").stderr


def test_without_the_models_extra_it_goes_by_the_counts_and_says_so(monkeypatch):
    bank_with_one_error(60)
    monkeypatch.setitem(sys.modules, "ccgconv.models.tagging.second_opinions", None)
    result = run("audit", "bank")
    assert result.exit_code == 0
    assert "install ccgconv[models]" in result.stderr
    assert WRONG_WORD in [(row.id, row.position, row.word) for row in rows_of(result.stdout)[:2]]


def test_the_converters_doubts_are_suspects():
    Path("log.mrg").write_text(bracketed("(S (NP-SBJ We/PRP) (VP mended/VBD (NP *T*-9)))"))
    run("convert", "log.mrg", "-o", "bank")
    assert "trace" in rows_of(run("audit", "bank", "--no-tagger").stdout)[0].reason


def test_a_table_with_corrections_is_never_replaced():
    bank_with_one_error()
    Path("suspects.tsv").write_text(mine := "id\tposition\tword\tcorrection\nlog.1\t2\ton\tPP/NP\n")
    assert run("audit", "bank", "--no-tagger", "-o", "suspects.tsv").exit_code == 2
    assert Path("suspects.tsv").read_text() == mine


def test_a_bank_agrees_with_its_own_trees_whatever_its_ids():
    trees = "".join(path.read_text() for path in sorted(SAMPLES.glob("trees/*/*.mrg")))
    Path("bank.auto").write_text(run("convert", "-", input=trees).stdout)
    found = figures("bank.auto", "--source", SAMPLES / "trees", "--links", "full")
    assert found["sentences_converted_percent"] == found["local_arguments_linked_percent"] == 100
    assert found["long_range_arguments_linked_out_of"] > 10


def test_a_lost_object_lowers_the_figure_and_is_a_suspect():
    Path("log.mrg").write_text(bracketed("(S (NP-SBJ men/NNS) (VP sang/VBD (PP near/IN (NP boats/NNS))))"))
    Path("other.mrg").write_text(bracketed("(S (NP-SBJ men/NNS) (VP sang/VBD (ADVP near/RB) (NP boats/NNS)))"))
    run("convert", "other.mrg", "-o", "bank")
    found = ccgconv.audit("bank", source="log.mrg", tagger=False)
    assert found.source["local_arguments_linked"] == (1, 2)
    assert "boats" in found.suspects[0].reason


def test_a_lost_arc_likewise():
    words = "We/PRON/2/nsubj saw/VERB/0/root boats/NOUN/2/obj on/ADP/5/case ice/NOUN/"
    Path("log.conllu").write_text(conll(words + "3/nmod"))
    Path("other.conllu").write_text(conll(words + "2/obl"))
    for name, percent in (("log", 100), ("other", 66.67)):
        run("convert", f"{name}.conllu", "-o", name)
        assert figures(name, "--source", "log.conllu")["arcs_linked_percent"] == percent


def test_a_tree_of_markup_is_no_lost_sentence():
    Path("log.mrg").write_text("( (CODE <begin>))\n" + relies("crews", "tar"))
    run("convert", "log.mrg", "-o", "bank")
    assert figures("bank", "--source", "log.mrg")["sentences_converted_percent"] == 100


def test_a_relative_word_that_only_its_xpos_shows_passes_a_link_on():
    tree = conll("boats/NOUN/0/root that/PRON/3/nsubj/PronType=Rel sank/VERB/1/acl:relcl")
    Path("log.conllu").write_text(tree)
    Path("source.conllu").write_text(tree.replace("PRON\tPronType=Rel", "REL\t_"))
    run("convert", "log.conllu", "-o", "bank")
    shares = figures("bank", "--source", "source.conllu")
    assert (shares["arcs_linked_percent"], shares["links_that_are_arcs_percent"]) == (100, 100)


def test_a_noun_phrase_that_the_source_marks_as_an_adverb_ranks_below_a_true_miss():
    adverb = conll("It/PRON/2/nsubj helps/VERB/0/root a/DET/4/det lot/NOUN/2/obl:unmarked")
    words = "We/PRON/2/nsubj saw/VERB/0/root boats/NOUN/2/obj on/ADP/5/case ice/NOUN/"
    Path("en_log.conllu").write_text(adverb + conll(words + "2/obl"))
    Path("source.conllu").write_text(adverb + conll(words + "3/nmod"))
    run("convert", "en_log.conllu", "-o", "bank")
    suspects = ccgconv.audit("bank", source="source.conllu").suspects
    assert [one.word for one in suspects] == ["on", "ice", "a", "lot"]


def test_another_source_is_an_error():
    bank_with_one_error()
    result = run("audit", "bank", "--source", SAMPLES / "trees", "--no-tagger")
    assert result.exit_code == 1
    assert "was the bank made from it?" in result.stderr


def test_a_sample_depends_on_its_seed_and_a_larger_one_starts_with_it():
    def drawn(size, seed):
        table = run("audit", SAMPLES / "expected/AUTO", "--sample", size, "--seed", seed).stdout
        return [row.id for row in rows_of(table)]

    assert drawn(5, 1) == drawn(10, 1)[:5] != drawn(5, 2)


def test_verdicts_give_an_error_rate_of_the_sample_alone():
    sample = (SAMPLES / "expected/AUTO", "--sample", 4, "--seed", 3)
    first, second, third, _, outsider = rows_of(run("audit", sample[0], "--sample", 5, "--seed", 3).stdout)
    verdicts = [(first, "ok"), (second, "wrong"), (third, "ok"), (outsider, "wrong")]
    Path("read.csv").write_text("id,position,word,correction\n" + "".join(f"{row.id},,,{it}\n" for row, it in verdicts))
    found = figures(*sample, "--judged", "read.csv")
    assert (found["sample_judged"], found["sample_wrong"]) == (3, 1)
    assert "1 of the sample's sentences have no verdict" in run("audit", *sample, "--judged", "read.csv").stderr


@pytest.mark.parametrize(("judged", "wrong", "interval"), [(100, 10, (5.52, 17.44)), (20, 0, (0, 16.11))])
def test_wilsons_interval(judged, wrong, interval):
    assert ErrorRate(judged, wrong).interval == interval


@pytest.mark.parametrize("options", [["--links", "full"], ["--judged", "a.tsv"], ["--sample", 3, "--top", 3]])
def test_options_that_do_not_go_together(options):
    assert run("audit", SAMPLES / "expected/AUTO", *options).exit_code == 2

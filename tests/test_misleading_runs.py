"""Runs that would end well with a wrong or an unsteady result."""

import os
import subprocess
import sys

import pytest
from nltk.ccg import chart, lexicon
from support import ICED_TEA, run, simple_tree

import ccgconv
from ccgconv.formats.word_lines import are_tagged, are_untokenised, parse_line
from ccgconv.models.learning import hashing
from ccgconv.models.learning.attributes import attributes_of


def test_the_hash_seed_changes_nothing():
    tree = "(S (NP-SBJ (PRP It)) (VP (VBZ is) (SBAR-NOM-PRD (IN as) (IN if) (S (NP-SBJ (PRP we)) (VP (VBD left))))))"
    command = [sys.executable, "-m", "ccgconv", "convert", "-"]
    banks = {
        subprocess.check_output(command, input=tree, text=True, env={**os.environ, "PYTHONHASHSEED": seed})
        for seed in "123"
    }
    assert len(banks) == 1


@pytest.mark.parametrize(("one", "other"), [("caf\u00e9", "cafe\u0301"), ("\u095b", "\u091c\u093c")])
def test_spellings_of_one_letter_are_alike(one, other):
    for written, sought in ((one, other), (other, one)):
        for option in ("--word", "--tgrep"):
            assert written in run("search", "-", option, sought, input=ICED_TEA.replace("tea", written)).stdout
    assert (attributes_of([ccgconv.Word(one)]) == attributes_of([ccgconv.Word(other)])).all()


def test_parseval_knows_punctuation_by_its_gold_tag():
    gold = "(S (NP (NP (NNS farmers) (POS ')) (NN money)) (VP (VBD went)) (. .))"
    moved = gold.replace("(POS '))", ") (POS ')")
    retagged = gold.replace("POS", "''").replace("(VP (VBD went)) (. .)", "(VP (VBD went) (NN .))")
    figures = [ccgconv.evaluate(*([ccgconv.parse_tree(tree)] for tree in (gold, test))) for test in (moved, retagged)]
    assert [figure.main_figure for figure in figures] == [75, 100]


def test_eval_counts_the_test_sentences_with_an_unlicensed_step(tmp_path):
    (tmp_path / "gold.auto").write_text(ICED_TEA)
    result = run("eval", tmp_path, "-", input=ICED_TEA.replace("T N", "T PP"))
    assert "1 of 1 test sentences have an unlicensed step" in result.stderr


def test_conllu_has_universal_tags():
    text = run("export", "-", "--format", "conllu", input=run("convert", "-", input=simple_tree()).stdout).stdout
    assert [line.split("\t")[3] for line in text.splitlines() if "\t" in line] == ["NOUN", "VERB", "PUNCT"]


@pytest.mark.parametrize("subject", ["(NNS Candles)", "(JJ Old) (NNS candles)"])
def test_nltk_parses_a_bare_noun(subject):
    bank = run("convert", "-", input=f"(S (NP-SBJ {subject}) (VP (VBP flicker)))").stdout
    words, entries = (run("export", "-", "--format", name, input=bank).stdout for name in ("text", "nltk-lexicon"))
    assert list(chart.CCGChartParser(lexicon.fromstring(entries), chart.DefaultRuleSet).parse(words.split()))


def test_show_refuses_a_picture_that_it_cannot_make(tmp_path):
    result = run("show", "-", "-o", tmp_path / "d.png", input=ICED_TEA)
    assert (result.exit_code, "svg (.svg)" in result.stderr, list(tmp_path.iterdir())) == (2, True, [])


def test_latex_makes_no_inverted_mark():
    assert r"!\/`" in run("show", "-", "--format", "latex", input=ICED_TEA.replace("tea", "!`")).stdout


def test_gapping_is_among_the_loose_rules():
    adverb = r"(S\NP)\(S\NP)"
    bank = (
        rf"(<T S[dcl] 0 2> (<L S[dcl] VBZ VBZ rains S[dcl]>) (<T {adverb}[conj] 1 2> (<L conj CC CC and conj>) "
        rf"(<L {adverb} RB RB quickly {adverb}>) ) )"
    )
    assert "gapping: 1" in run("validate", "-", input=bank).stderr


def test_tags_after_slashes_and_untokenised_text():
    assert (are_tagged(["The/DT 1/2/CD boat/NN"]), are_tagged(["and/or 1/2 km/h"])) == (True, False)
    assert [word[:2] for word in parse_line("1/2/CD boat/NN", True)] == [("1/2", "CD"), ("boat", "NN")]
    assert (are_untokenised(["Yes, it sank."]), are_untokenised(["Yes , Mr. Lee sank ."])) == (True, False)


def test_a_full_disk_under_numbas_cache(monkeypatch, caplog):
    def full_disk(*arguments):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("numba.core.caching.Cache.save_overload", full_disk)
    hashing._say_not_kept.cache_clear()
    assert hashing.compiled(lambda number: number + 1)(1) == 2
    assert "NUMBA_CACHE_DIR" in caplog.text


def test_two_long_lists_are_refused(tmp_path):
    subjects, verbs = (" (CC and) ".join([phrase] * 400) for phrase in ("(NP (NN rain))", "(VP (VBD fell))"))
    result = run("convert", "-", "-o", tmp_path, input=f"(S (NP-SBJ {subjects}) (VP {verbs}))")
    assert "too-large: the sentence has more than 100,000 dependencies" in result.stderr


def test_a_long_chain_of_modifiers_keeps_its_dependencies():
    sentence = ccgconv.convert("(NP " + "(JJ old) " * 300 + "(NN tea))")
    assert [link.argument for link in ccgconv.dependencies(sentence).dependencies] == [300] * 300

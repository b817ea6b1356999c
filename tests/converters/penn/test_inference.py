"""Trees as a parser writes them: no null elements, and no function tags."""

import pytest
from support import bracketed, check

from ccgconv.formats.annotation import missing_annotation, missing_tag_kinds

BOAT = "(NP (NP the/DT boat/NN) (SBAR {}))"


@pytest.mark.parametrize(
    ("tree", "categories", "dependencies"),
    [
        (BOAT.format("(WHNP that/WDT) (S (VP sank/VBD))"), "", "sank.1=boat:B"),
        (BOAT.format("(NP that/WDT) (S (VP sank/VBD))"), "", "sank.1=boat:B"),
        (BOAT.format("that/IN (S (NP we/PRP) (VP built/VBD))"), "", "built.2=boat:U"),
        (BOAT.format("(S (NP we/PRP) (VP hope/VBP (S (VP to/TO (VP buy/VB)))))"), "", "buy.2=boat:U !hope.3=boat:U"),
        (BOAT.format("(WHNP which/WDT) (S (NP we/PRP) (VP slept/VBD (PP in/IN)))"), "", "in.1=boat:U"),
        (BOAT.format("(WHNP which/WDT) (S (NP we/PRP) (VP gave/VBD (NP Bo/NNP)))"), "", "gave.2=boat:U"),
        (BOAT.format("(WHNP which/WDT) (S (NP we/PRP) (VP fear/VBP (SBAR (S (VP sank/VBD)))))"), "", "sank.1=boat:U"),
        (BOAT.format("(S (NP we/PRP) (VP (VP built/VBD) and/CC (VP sold/VBD)))"), "", "built.2=boat:U sold.2=boat:U"),
        ("(NP (NP the/DT day/NN) (SBAR (S (NP we/PRP) (VP left/VBD))))", r"left|S[dcl]\NP", ""),
        ("(SBARQ (WHNP What/WP) (SQ did/VBD (NP you/PRP) (VP see/VB)))", r"What|S[wq]/(S[q]/NP) see|(S[b]\NP)/NP", ""),
        ("(SBAR (WHADJP how/WRB old/JJ) (S (NP it/PRP) (VP is/VBZ)))", r"is|(S[dcl]\NP)/ADJ", ""),
        ("(S (NP it/PRP) (VP was/VBD (VP sold/VBN)))", r"sold|S[pss]\NP", "sold.1=it:B"),
        ("(S (NP it/PRP) (VP 's/VBZ (VP sold/VBN)))", r"sold|S[pss]\NP", ""),
        ("(S (NP it/PRP) (VP has/VBZ (VP sunk/VBN)))", r"sunk|S[pt]\NP", ""),
        ("(S (NP it/PRP) (VP was/VBD (VP paid/VBN (PP for/IN))))", "for|PP/NP", ""),
        ("(S (NP Bo/NNP) (VP tried/VBD (S (VP to/TO (VP row/VB)))))", r"tried|(S[dcl]\NP)/(S[to]\NP)", "row.1=Bo:B"),
        ("(VP sold/VBD (NP it/PRP) (S (VP to/TO (VP eat/VB))))", r"sold|(S[dcl]\NP)/NP", ""),
        ("(S (NP Knots/NNS) (VP are/VBP (ADJP easy/JJ (S (VP to/TO (VP tie/VB))))))", "", "tie.2=Knots:U"),
        ("(S (NP It/PRP) (VP is/VBZ (ADJP odd/JJ) (SBAR that/IN (S (NP ice/NN) (VP formed/VBD)))))", "It|NP[expl]", ""),
        (
            "(S (NP Yesterday/NN) (NP Bo/NNP) (VP left/VBD (NP last/JJ night/NN)))",
            r"Yesterday|S/S night|VP\VP",
            "left.1=Bo",
        ),
        ("(NP (NP the/DT fact/NN) (SBAR that/IN (S (NP he/PRP) (VP left/VBD))))", r"left|S[dcl]\NP", ""),
        ("(S (S (NP Kim/NNP) (VP ate/VBD (NP figs/NNS))) and/CC (S (NP Lee/NNP) (NP plums/NNS)))", "", "ate.2=plums:U"),
        ("(VP fell/VBD (NP 5/CD %/NN))", r"fell|S[dcl]\NP", ""),
        ("(VP relies/VBZ (PP on/IN (NP tides/NNS)))", "on|PP/NP", ""),
        ("(VP is/VBZ (PP on/IN (NP ice/NN)))", "on|PP/NP", ""),
        ("(VP sank/VBD (SBAR (WHADVP when/WRB) (S (NP it/PRP) (VP froze/VBD))))", r"when|(VP\VP)/S[dcl]", ""),
        ("(S (S (NP It/PRP) (VP sank/VBD)) ,/, (NP Bo/NNP) (VP said/VBD))", r"said|(S[dcl]\S[dcl])\NP", ""),
        ("(S (NP It/PRP) (PRN ,/, (S (NP Bo/NNP) (VP said/VBD)) ,/,) (VP sank/VBD))", "", "said.2=sank"),
        ("(VP (VP asked/VBD (PP for/IN)) and/CC (VP got/VBD) (NP tea/NN))", "", "for.1=tea:U got.2=tea"),
    ],
)
def test_what_is_inferred(tree, categories, dependencies):
    check(tree, categories, dependencies, infer_traces=True, infer_function_tags=True)


def test_a_parsers_own_tags_are_trusted_but_not_a_subject_tag_on_an_object():
    check("(VP relies/VBZ (PP-LOC on/IN (NP tides/NNS)))", r"on|(VP\VP)/NP", infer_traces=True)
    check("(S (NP There/EX) (VP is/VBZ (NP-SBJ ice/NN)))", r"is|(S[dcl]\NP[thr])/NP", infer_traces=True)


@pytest.mark.parametrize(
    ("tree", "missing"),
    [
        ("(S (NP-SBJ-1 it/PRP) (VP was/VBD (VP sold/VBN (NP *-1))))", "none"),
        ("(S (NP-SBJ it/PRP) (VP sank/VBD))", "none"),
        ("(S (NP-SBJ it/PRP) (VP was/VBD (VP sold/VBN)))", "traces"),
        ("(S (NP it/PRP) (VP sank/VBD))", "all"),
    ],
)
def test_what_a_file_lacks(tree, missing):
    assert missing_annotation([bracketed(tree)]) == missing


def test_each_kind_of_function_tag_is_judged_by_itself():
    with_subjects_only = bracketed("(S (NP-SBJ we/PRP) (VP rely/VBP (PP on/IN (NP tides/NNS))))")
    assert missing_tag_kinds([with_subjects_only] * 50) == {"places", "complements"}
    with_all = bracketed("(S (NP-SBJ we/PRP) (VP rely/VBP (PP-CLR on/IN (NP tides/NNS)) (PP-LOC at/IN (NP sea/NN))))")
    assert missing_tag_kinds([with_all] * 50) == set()


def test_only_the_missing_kind_is_inferred():
    tree = "(S (NP-SBJ we/PRP) (VP rely/VBP (PP on/IN (NP tides/NNS))))"
    check(tree, r"on|(VP\VP)/NP")
    check(tree, "on|PP/NP", infer_tag_kinds=frozenset({"complements"}))


@pytest.mark.parametrize(
    ("tree", "categories"),
    [
        ("(VP left/VBD (NP notes/NNS) (PP near/IN (NP doors/NNS)) (VP saying/VBG (NP no/DT)))", r"left|(S[dcl]\NP)/NP"),
        ("(VP come/VBP (PP near/IN (NP it/PRP)) :/: (S (VP rowing/VBG)))", r"come|S[dcl]\NP"),
    ],
)
def test_a_participle_far_from_the_verb_is_no_complement(tree, categories):
    check(tree, categories, infer_traces=True)

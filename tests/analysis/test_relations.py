import json
import os
import subprocess
import sys
import time

import pytest
from support import SAMPLES, bracketed, conll, run


def exported(tree):
    return run("export", "-", "--format", "gr", input=run("convert", "-", input=bracketed(tree)).stdout).stdout


@pytest.mark.parametrize(
    ("tree", "relations"),
    [
        (
            "(S (NP-SBJ-1 The/DT old/JJ nets/NNS) (VP were/VBD (VP mended/VBN (NP *-1) (PP-TMP in/IN (NP May/NNP)))))",
            "det nets The, ncmod _ nets old, ncsubj mended nets obj, aux mended were, "
            "passive mended, ncmod _ mended in, dobj in May",
        ),
        (
            "(S (NP-SBJ-1 We/PRP) (VP tried/VBD (S (NP-SBJ *-1) (VP to/TO (VP look/VB (PP-CLR at/IN (NP it/PRP)))))))",
            "ncsubj tried We _, ncsubj look We _, xcomp to tried look, iobj look at, dobj at it",
        ),
        (
            "(S (NP-SBJ I/PRP) (VP know/VBP (SBAR that/IN (S (NP-SBJ it/PRP) (VP is/VBZ (ADJP-PRD wet/JJ))))))",
            "ncsubj know I _, ccomp that know is, ncsubj is it _, xcomp _ is wet",
        ),
        (
            "(S (NP-SBJ We/PRP) (VP sell/VBP (NP (NP tar/NN) ,/, (NP rope/NN) and/CC (NP nets/NNS))))",
            "ncsubj sell We _, dobj sell and, conj and tar, conj and rope, conj and nets",
        ),
        (
            "(S (NP-SBJ We/PRP) (VP (VP have/VBP (VP eaten/VBN)) and/CC (VP row/VBP)))",
            "ncsubj and We _, aux eaten have, conj and eaten, conj and row",
        ),
        (
            "(NP (NP (NP Mira/NNP 's/POS) boat/NN) (SBAR (WHNP-1 which/WDT) (S (NP-SBJ *T*-1) (VP sank/VBD))))",
            "ncmod poss boat Mira, cmod which boat sank, ncsubj sank boat _",
        ),
        ("(NP (NP men/NNS) (VP rowing/VBG (NP it/PRP)))", "xmod _ men rowing, ncsubj rowing men _, dobj rowing it"),
        ("(S (NP-SBJ (NP Mira/NNP) ,/, (NP pilot/NN)) (VP waved/VBD))", "ta bal Mira pilot, ncsubj waved Mira _"),
        ("(VP rowed/VBD (NP-TMP this/DT year/NN))", "ncmod _ rowed year, det year this"),
        ("(NP (NP part/NN) (PP of/IN (NP it/PRP)))", "iobj part of, dobj of it"),
        ("(NP mended/VBN nets/NNS)", "ncmod _ nets mended, ncsubj mended nets obj, passive mended"),
        ("(VP rowed/VBD (PRN -LRB-/-LRB- (ADVP slowly/RB) -RRB-/-RRB-))", "ta bal rowed slowly"),
        (
            "(S (S-ADV (NP-SBJ *) (VP Singing/VBG)) ,/, (NP-SBJ we/PRP) (VP rowed/VBD))",
            "xmod _ rowed Singing, ncsubj Singing we _, ncsubj rowed we _",
        ),
        (
            "(VP know/VB (SBAR (WHNP-1 what/WP) (S (NP-SBJ she/PRP) (VP built/VBD (NP *T*-1)))))",
            "ccomp _ know built, ncsubj built she _, dobj built what",
        ),
        (
            "(NP (NP men/NNS) (SBAR (WHNP-1 whose/WP$ nets/NNS) (S (NP-SBJ *T*-1) (VP tore/VBD))))",
            "cmod whose men tore, ncmod poss nets whose, ncsubj tore nets _",
        ),
        ("(S (NP-SBJ I/PRP) (VP gave/VBD (NP her/PRP) (NP it/PRP)))", "ncsubj gave I _, dobj gave her, obj2 gave it"),
    ],
)
def test_relations(tree, relations):
    _, *lines, blank = exported(tree).splitlines()
    assert (sorted(lines), blank) == (sorted(f"({relation})" for relation in relations.split(", ")), "")


def test_hats_make_no_difference():
    plain = run("export", SAMPLES / "expected", "--format", "gr").stdout
    hatted = run("export", "-", "--format", "gr", input=run("hat", SAMPLES / "expected").stdout).stdout
    assert hatted.count("(xmod") >= plain.count("(xmod") > 0
    assert [line for line in hatted.splitlines() if "subj" in line] == [
        line for line in plain.splitlines() if "subj" in line
    ]


def test_scores_in_all_and_by_type(tmp_path):
    gold = "`` We row out\n(ncsubj row We _) \n(ncmod prt row out)\n(iobj _ row out)\n\nIt sank\n(ncsubj sank It _)\n"
    (tmp_path / "gold.gr").write_text(gold)
    figures = json.loads(
        run("eval", tmp_path / "gold.gr", "-", "--json", input="We row out\n(ncmod _ row out)\n(iobj row out)\n").stdout
    )
    assert figures["relations"]["labelled"] == {"precision": 100, "recall": 50, "f1": 66.67, "gold": 4, "test": 2}
    assert figures["relations"]["with_subtypes"]["precision"] == 50
    assert [(row["type"], row["f1"]) for row in figures["by_type"]] == [("ncsubj", 0), ("iobj", 100), ("ncmod", 100)]
    broken = run("eval", tmp_path / "gold.gr", "-", input=gold.replace("(ncsubj sank It _)", "(ncsubj sank"))
    assert (broken.exit_code, "stdin:7: stdin.2: bad-relation" in broken.stderr) == (1, True)


def test_ids_positions_and_terms_in_a_gold_file(tmp_path):
    (tmp_path / "gold.gr").write_text(
        "17.1\nDrift nets sank at 10:30\n(ncsubj sank:3 Drift_nets:1:2 _)\n(dobj at:4 10:30:5)\n\nRow\n(passive Row)\n"
    )
    test = (
        "Drift nets sank at 10:30\n(ncsubj sank nets _)\n(ncmod _ nets Drift)\n(dobj at 10:30)\n\nRow\n(passive Row)\n"
    )
    scores = json.loads(run("eval", tmp_path / "gold.gr", "-", "--json", input=test).stdout)["relations"]["labelled"]
    assert (scores["precision"], scores["recall"]) == (75, 100)


@pytest.mark.parametrize("seed", range(4, 8))
def test_relations_that_differ_only_in_detail_keep_their_order(seed):
    bank = run("convert", "-", input=bracketed("(SQ do/VBP (NP-SBJ you/PRP) (VP row/VB))")).stdout
    command = [sys.executable, "-m", "ccgconv", "export", "-", "--format", "gr"]
    text = subprocess.check_output(command, input=bank, text=True, env={**os.environ, "PYTHONHASHSEED": str(seed)})
    assert "(ncsubj row you _)\n(ncsubj row you inv)\n" in text


def test_the_time_for_a_coordination_grows_with_its_own_links():
    items = " ".join(f"and/CCONJ/{at + 1}/cc rows/VERB/2/conj boats/NOUN/{at + 1}/obj" for at in range(3, 4_500, 3))
    bank = run("convert", "-", input=conll(f"Mira/PROPN/2/nsubj sings/VERB/0/root {items}")).stdout
    start = time.process_time()
    text = run("export", "-", "--format", "gr", input=bank).stdout
    assert time.process_time() - start < 4
    assert text.count("(dobj rows boats)") == 1_499

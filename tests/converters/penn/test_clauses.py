import pytest
from support import check, convert, rules, shape

import ccgconv


def test_the_full_stop_attaches_last_and_a_comma_after_a_fronted_adjunct_rightwards():
    sentence = check("(S (ADVP Then/RB) ,/, (NP-SBJ it/PRP) (VP fell/VBD) ./.)", r"Then|S/S fell|S[dcl]\NP")
    assert shape(sentence.derivation) == "[[Then [, [it fell]]] .]"


def test_auxiliaries_pass_the_subject_down():
    check(
        "(S (NP-SBJ-1 it/PRP) (VP may/MD (VP have/VB (VP been/VBN (VP sold/VBN (NP *-1) (PP by/IN (NP Bo/NNP)))))))",
        r"may|(S[dcl]\NP)/(S[b]\NP) been|(S[pt]\NP)/(S[pss]\NP) sold|S[pss]\NP by|(VP\VP)/NP",
        "may.1=it sold.1=it:B !have.1=it:B !been.1=it:B",
    )


def test_adverbs_and_particles_compose_across_a_complement():
    sentence = check(
        "(VP put/VB (PRT down/RP) (NP it/PRP) (PP-PUT on/IN (NP ice/NN)))", r"put|((S[b]\NP)/PP)/NP down|VP\VP"
    )
    assert "<Bn" in rules(sentence)


def test_a_plain_clause_needs_no_raising_or_composition():
    sentence = convert("(S (NP-SBJ she/PRP) (VP will/MD (VP give/VB (NP him/PRP) (NP it/PRP) (ADVP-TMP soon/RB))))")
    assert set(rules(sentence)) == {">", "<"}


@pytest.mark.parametrize(
    ("tree", "word", "tags"),
    [
        ("(S (NP-SBJ it/PRP) (VP has/VBZ (VP melted/VBD)))", "melted", ("VBN", "VBD")),
        ("(S (NP-SBJ it/PRP) (VP melted/VBN))", "melted", ("VBD", "VBN")),
        ("(S (NP-SBJ it/PRP) (VP melts/NNS))", "melts", ("VBZ", "NNS")),
        ("(S (NP-SBJ it/PRP) (VP will/MD (VP melt/VBP)))", "melt", ("VB", "VBP")),
        ("(NP (NP ice/NN) (VP stored/VBD (PP-LOC in/IN (NP straw/NN))))", "stored", ("VBN", "VBD")),
    ],
)
def test_a_wrong_tag_is_repaired_and_the_original_kept(tree, word, tags):
    leaf = next(leaf for leaf in ccgconv.leaves(convert(tree).derivation) if leaf.word == word)
    assert (leaf.tag, leaf.original_tag) == tags


def test_apostrophe_s_is_passive_only_with_a_trace():
    check("(S (NP-SBJ-1 it/PRP) (VP 's/VBZ (VP taken/VBN (NP *-1))))", r"taken|S[pss]\NP")
    check("(S (NP-SBJ it/PRP) (VP 's/VBZ (VP taken/VBN (NP root/NN))))", r"taken|(S[pt]\NP)/NP")


@pytest.mark.parametrize("null", ["*", "*PRO*"])
def test_control(null):
    infinitive = f"(S (NP-SBJ {null}-1) (VP to/TO (VP go/VB)))"
    check(f"(S (NP-SBJ-1 I/PRP) (VP tried/VBD {infinitive}))", "", "go.1=I:B !to.1=I:B")
    check(f"(S (NP-SBJ I/PRP) (VP told/VBD (NP-1 Bo/NNP) {infinitive}))", "", "go.1=Bo:B !go.1=I:B")
    check(f"(S (NP-SBJ-1 I/PRP) (VP promised/VBD (NP Bo/NNP) {infinitive}))", "", "go.1=I:B !go.1=Bo:B")


@pytest.mark.parametrize(
    ("tree", "categories"),
    [
        ("(VP find/VB (S (NP-SBJ it/PRP) (ADJP-PRD odd/JJ)))", r"find|((S[b]\NP)/ADJ)/NP"),
        ("(VP named/VBN (S (NP-SBJ *-1) (NP-PRD mayor/NN)))", r"named|(S[pss]\NP)/NP"),
        ("(PP with/IN (S-NOM (NP-SBJ ice/NN) (VP forming/VBG)))", r"with|(PP/(S[ng]\NP))/NP"),
        ("(SBAR for/IN (S (NP-SBJ us/PRP) (VP to/TO (VP go/VB))))", r"for|(S[for]/(S[to]\NP))/NP"),
        (
            "(VP make/VB (S (NP-SBJ (NP it/PRP) (S *EXP*-1)) (ADJP-PRD easy/JJ) (S-1 (VP to/TO (VP go/VB)))))",
            r"make|(((S[b]\NP)/(S[to]\NP))/ADJ)/NP[expl]",
        ),
        (
            "(VP make/VB (SINV (ADJP-PRD sure/JJ) (SBAR-SBJ that/IN (S (NP-SBJ it/PRP) (VP fits/VBZ)))))",
            r"make|((S[b]\NP)/S[em])/ADJ",
        ),
    ],
)
def test_small_clauses_are_flattened(tree, categories):
    check(tree, categories)


def test_expletives():
    check("(S (NP-SBJ There/EX) (VP is/VBZ (NP-PRD ice/NN)))", r"There|NP[thr] is|(S[dcl]\NP[thr])/NP")
    clause = "(SBAR-1 that/IN (S (NP-SBJ ice/NN) (VP formed/VBD)))"
    for rest in (f"(VP is/VBZ (ADJP-PRD odd/JJ) {clause})", f"(VP is/VBZ (ADJP-PRD odd/JJ)) {clause}"):
        check(f"(S (NP-SBJ (NP It/PRP) (SBAR *EXP*-1)) {rest})", r"It|NP[expl] is|((S[dcl]\NP[expl])/S[em])/ADJ")


@pytest.mark.parametrize(
    ("clause", "categories"),
    [
        ("(SBAR that/IN (S (NP-SBJ it/PRP) (VP be/VB (ADJP-PRD dry/JJ))))", "that|S[bem]/S[b]"),
        ("(SBAR whether/IN (S (NP-SBJ it/PRP) (VP dried/VBD)))", "whether|S[qem]/S[dcl]"),
        ("(SBAR 0 (S (NP-SBJ it/PRP) (VP dried/VBD)))", r"ask|(S[b]\NP)/S[dcl]"),
        ("(SBAR because/IN (S (NP-SBJ it/PRP) (VP dried/VBD)))", r"because|(VP\VP)/S[dcl]"),
        ("(SBAR-ADV as/IN if/IN (S (NP-SBJ it/PRP) (VP dried/VBD)))", r"as|(VP\VP)/S[poss] if|S[poss]/S[dcl]"),
        ("(SBAR-PRP in/IN order/NN (S (NP-SBJ *) (VP to/TO (VP know/VB))))", r"in|((VP\VP)/(S[to]\NP))/N"),
        ("(SBAR-PRP in/IN part/NN because/IN (S (NP-SBJ it/PRP) (VP dried/VBD)))", "part|N"),
        ("(SBAR-TMP (ADVP once/RB) (S (NP-SBJ it/PRP) (VP dried/VBD)))", r"once|(VP\VP)/S[dcl]"),
        ("(SBAR-ADV (SINV should/MD (NP-SBJ it/PRP) (VP dry/VB)))", r"should|((VP\VP)/(S[b]\NP))/NP"),
        ("(SBAR-ADV as/IN (SINV did/VBD (NP-SBJ Bo/NNP)))", "did|S[inv]/NP"),
        ("(PP-PRP because/IN of/IN (NP ice/NN))", r"because|(VP\VP)/PP of|PP/NP"),
        ("(PP-CLR about/IN (NP ice/NN))", r"ask|(S[b]\NP)/PP about|PP/NP"),
        ("(PP (PP from/IN (NP May/NNP)) (PP to/TO (NP June/NNP)))", r"from|((VP\VP)/(VP\VP))/NP to|(VP\VP)/NP"),
        ("(PP (PP from/IN (NP A/NN)) (PP via/IN (NP B/NN)) (PP to/TO (NP C/NN)))", r"from|(VP\VP)/NP via|(VP\VP)/NP"),
        ("(SBAR-TMP (NP-ADV days/NNS) before/IN (S (NP-SBJ it/PRP) (VP dried/VBD)))", r"before|((VP\VP)\NP)/S[dcl]"),
        ("(ADVP-TMP (NP days/NNS) later/RB)", r"later|(VP\VP)\NP"),
    ],
)
def test_what_follows_a_verb(clause, categories):
    check(f"(VP ask/VB {clause})", categories)


def test_degree_words_and_comparisons():
    check("(ADJP too/RB cold/JJ (S (NP-SBJ *) (VP to/TO (VP swim/VB))))", r"too|(ADJ/(S[to]\NP))/ADJ cold|ADJ")
    check("(ADJP colder/JJR (PP than/IN (NP ice/NN)))", r"colder|ADJ than|(ADJ\ADJ)/NP")
    comparative = "(SBAR (WHNP-1 0) than/IN (S (NP-SBJ we/PRP) (VP need/VBP (NP *T*-1))))"
    check(f"(NP (NP more/JJR ice/NN) {comparative})", r"than|(NP\NP)/S[dcl] need|S[dcl]\NP")


def test_a_clause_that_modifies_changes_type():
    tree = "(NP (NP ice/NN) (VP cut/VBN (NP *) (ADVP-TMP early/RB)))"
    check(tree, r"cut|S[pss]\NP early|VP\VP", "cut.1=ice:B")
    check(tree, r"cut|NP\NP early|(NP\NP)\(NP\NP)", type_changing=False)


def test_a_gerund_as_subject_changes_type():
    check("(S (S-NOM-SBJ (NP-SBJ *) (VP Rowing/VBG)) (VP helps/VBZ))", r"Rowing|S[ng]\NP helps|S[dcl]\NP")


def test_a_displaced_phrase_modifies_its_neighbour():
    tree = "(S (NP-SBJ (NP Word/NN) (SBAR *ICH*-1)) (VP came/VBD (SBAR-1 that/IN (S (NP-SBJ it/PRP) (VP sank/VBD)))))"
    check(tree, r"came|S[dcl]\NP that|(VP\VP)/S[dcl]")


def test_without_preprocessing_there_is_no_noun_level_and_no_repair():
    tree = "(S ``/`` (NP-SBJ the/DT ice/NN) (VP has/VBZ (VP melted/VBD)))"
    check(tree, r"``|LQU the|NP/NP ice|NP melted|S[dcl]\NP", preprocess=False)

import pytest
from support import check, convert, rules, shape

from ccgconv import AnalysisError


def relative(wh, clause):
    return f"(NP (NP the/DT boat/NN) (SBAR {wh} (S {clause})))"


THAT = "(WHNP-1 that/WDT)"


def test_subject_relative():
    check(relative(THAT, "(NP-SBJ *T*-1) (VP sank/VBD)"), r"that|(NP\NP)/(S[dcl]\NP)", "sank.1=boat:B")


@pytest.mark.parametrize("gap", ["(NP *T*-1)", "(NP-1 *T*)"])
def test_object_relative_raises_the_subject(gap):
    tree = relative(THAT, f"(NP-SBJ we/PRP) (VP will/MD (VP buy/VB {gap}))")
    sentence = check(tree, r"that|(NP\NP)/(S[dcl]/NP) buy|(S[b]\NP)/NP", "buy.2=boat:U buy.1=we:B")
    assert rules(sentence).count(">T") == 1


def test_a_complement_after_the_gap_is_raised_backwards():
    tree = relative(THAT, "(NP-SBJ we/PRP) (VP gave/VBD (NP *T*-1) (PP-DTV to/TO (NP Bo/NNP)))")
    assert "<T" in rules(check(tree, r"gave|((S[dcl]\NP)/PP)/NP", "gave.3=boat:U gave.2=to"))


@pytest.mark.parametrize("null", ["0", "*0*"])
def test_relative_with_no_pronoun(null):
    check(relative(f"(WHNP-1 {null})", "(NP-SBJ we/PRP) (VP built/VBD (NP *T*-1))"), "", "built.2=boat:U")


def test_an_adjunct_leaves_no_gap():
    tree = relative("(WHADVP-1 where/WRB)", "(NP-SBJ we/PRP) (VP slept/VBD (ADVP-LOC *T*-1))")
    check(tree, r"where|(NP\NP)/S[dcl] slept|S[dcl]\NP")


def test_a_stranded_preposition_is_a_complement():
    tree = relative(THAT, "(NP-SBJ we/PRP) (VP slept/VBD (PP-LOC in/IN (NP *T*-1)))")
    check(tree, r"slept|(S[dcl]\NP)/PP in|PP/NP", "in.1=boat:U")


def test_an_embedded_subject_becomes_an_object_of_the_higher_verb():
    tree = relative(THAT, "(NP-SBJ we/PRP) (VP fear/VBP (SBAR 0 (S (NP-SBJ *T*-1) (VP sank/VBD))))")
    check(tree, r"fear|((S[dcl]\NP)/NP)/(S[dcl]\NP)", "sank.1=boat:U")


def test_whose():
    tree = relative("(WHNP-1 whose/WP$ mast/NN)", "(NP-SBJ *T*-1) (VP broke/VBD)")
    check(tree, r"whose|((NP\NP)/(S[dcl]\NP))/N", "broke.1=mast:B whose.1=boat")


def test_pied_piping():
    tree = relative("(WHPP-1 in/IN (WHNP which/WDT))", "(NP-SBJ we/PRP) (VP slept/VBD (PP-LOC *T*-1))")
    check(tree, r"in|(NP\NP)/NP which|((NP\NP)/S[dcl])\((NP\NP)/NP)", "in.2=boat:U")
    tree = relative("(WHNP-1 (NP half/NN) (WHPP of/IN (WHNP which/WDT)))", "(NP-SBJ *T*-1) (VP burned/VBD)")
    check(tree, r"which|((NP\NP)/(S[dcl]\NP))\(NP/NP)", "of.2=boat:U burned.1=half:B")


def test_a_free_relative_fills_its_own_gap():
    check(
        "(SBAR-NOM (WHNP-1 what/WP) (S (NP-SBJ we/PRP) (VP saw/VBD (NP *T*-1))))", "what|NP/(S[dcl]/NP)", "saw.2=what"
    )


def test_questions():
    check("(SQ Has/VBZ (NP-SBJ it/PRP) (VP sunk/VBN))", r"Has|(S[q]/(S[pt]\NP))/NP", "sunk.1=it:B")
    check("(SBARQ (WHNP-1 Who/WP) (SQ (NP-SBJ *T*-1) (VP won/VBD)))", r"Who|S[wq]/(S[dcl]\NP)")
    check(
        "(SBARQ (WHNP-1 (WHADJP How/WRB many/JJ) oars/NNS) (SQ do/VBP (NP-SBJ we/PRP) (VP need/VB (NP *T*-1))))",
        "How|((S[wq]/(S[q]/NP))/N)/(NP/N)",
    )


def test_tough_movement():
    predicate = "(ADJP-PRD hard/JJ (SBAR (WHNP-1 0) (S (NP-SBJ *) (VP to/TO (VP steer/VB (NP *T*-1))))))"
    check(f"(S (NP-SBJ it/PRP) (VP is/VBZ {predicate}))", r"hard|ADJ/((S[to]\NP)/NP)", "steer.2=it:U")


def test_a_passive_strands_its_preposition():
    check("(VP was/VBD (VP paid/VBN (PP-CLR for/IN (NP *-1))))", r"paid|(S[pss]\NP)/(PP/NP) for|PP/NP")


def test_topicalisation():
    sentence = check("(S (NP-TPC-1 Tea/NN) ,/, (NP-SBJ I/PRP) (VP like/VBP (NP *T*-1)) ./.)", "", "like.2=Tea:U")
    assert "topicalisation" in rules(sentence)


QUOTE = "``/`` (S-TPC-1 (NP-SBJ It/PRP) (VP sank/VBD)) ,/, ''/''"


def test_a_fronted_quotation():
    sentence = check(
        f"(S {QUOTE} (NP-SBJ Bo/NNP) (VP said/VBD (S *T*-1)) ./.)", r"said|(S[dcl]\S[dcl])\NP", "said.1=sank"
    )
    assert shape(sentence.derivation) == "[[[It sank] [, [Bo said]]] .]"


def test_an_inverted_quotation_keeps_the_full_stop_inside():
    sentence = check(f"(SINV {QUOTE} (VP said/VBD (S *T*-1)) (NP-SBJ Bo/NNP) ./.)", r"said|(S[dcl]\S[dcl])/NP")
    assert shape(sentence.derivation) == "[[It sank] [, [[said Bo] .]]]"


def test_a_quotation_after_an_inverted_verb():
    tree = "(SINV (VP Says/VBZ (S *ICH*-1)) (NP-SBJ Bo/NNP) :/: (S-1 (NP-SBJ It/PRP) (VP sank/VBD)))"
    check(tree, "Says|(S[dcl]/S[dcl])/NP")


def test_an_inverted_predicate():
    check("(SINV (PP-PRD-TPC-1 In/IN (NP it/PRP)) (VP was/VBD (PP-PRD *T*-1)) (NP-SBJ ice/NN))", r"was|(S[dcl]\PP)/NP")


def test_a_parasitic_gap():
    adjunct = "(PP without/IN (S-NOM (NP-SBJ *) (VP testing/VBG (NP *T*-1))))"
    sentence = check(
        relative(THAT, f"(NP-SBJ we/PRP) (VP bought/VBD (NP *T*-1) {adjunct})"), "", "bought.2=boat:U testing.2=boat:U"
    )
    assert "<Sx" in rules(sentence)


def test_two_extractions_from_one_clause():
    inner = "(SBAR (WHNP-2 0) (S (NP-SBJ *) (VP to/TO (VP load/VB (NP *T*-2) (PP-CLR on/IN (NP *T*-1))))))"
    tree = relative(THAT, f"(NP-SBJ coal/NN) (VP is/VBZ (ADJP-PRD hard/JJ {inner}))")
    check(tree, "", "load.3=coal:U on.1=boat:U !on.1=coal:U")


def test_extraction_from_all_conjuncts():
    both = "(VP (VP built/VBD (NP *T*-1)) and/CC (VP sold/VBD (NP *T*-1)))"
    check(relative(THAT, f"(NP-SBJ we/PRP) {both}"), "", "built.2=boat:U sold.2=boat:U")


def test_extraction_from_one_conjunct_is_a_failure():
    one = "(VP (VP built/VBD (NP *T*-1)) and/CC (VP left/VBD))"
    with pytest.raises(AnalysisError) as raised:
        convert(relative(THAT, f"(NP-SBJ we/PRP) {one}"))
    assert (raised.value.code, raised.value.step) == ("gap-in-one-conjunct", "traces")


def test_a_wh_word_with_no_index_adopts_the_stray_trace():
    check(relative("(WHNP that/WDT)", "(NP-SBJ-1 we/PRP) (VP built/VBD (NP *T*-1))"), "", "built.2=boat:U")


def test_pied_piping_with_whose():
    tree = relative("(WHPP-1 in/IN (WHNP whose/WP$ hold/NN))", "(NP-SBJ we/PRP) (VP slept/VBD (PP-LOC *T*-1))")
    check(tree, "", "in.2=hold")
    tree = relative("(WHNP-1 (NP some/DT) (WHPP of/IN (WHNP whose/WP$ ribs/NNS)))", "(NP-SBJ *T*-1) (VP broke/VBD)")
    check(tree, "", "of.2=ribs broke.1=some:B")

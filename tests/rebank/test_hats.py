from dataclasses import replace

import pytest
from support import SAMPLES, category, check_sentence, convert, links, rules

import ccgconv

REDUCED = "(NP (NP the/DT nets/NNS) (VP mended/VBN (NP *) (PP-TMP in/IN (NP May/NNP))))"
TYPE_CHANGES = {"type-change", "comma-type-change", "unlike-coordination", "topicalisation"}


@pytest.mark.parametrize(
    ("tree", "categories"),
    [
        (REDUCED, r"mended|(S[pss]\NP)^(NP\NP) May|N^NP nets|N in|(VP\VP)/NP"),
        ("(NP old/JJ ropes/NNS and/CC nets/NNS)", "old|N/N ropes|N^NP nets|N^NP"),
        ("(NP $/$ 5/CD *U*)", "$|N^NP/N[num]"),
        (
            "(NP (NP it/PRP) (SBAR (WHNP-1 0) (S (NP-SBJ we/PRP) (VP tried/VBD (S (NP-SBJ *) (VP to/TO (VP mend/VB "
            "(NP *T*-1))))))))",
            r"tried|((S[dcl]\NP)/(S[to]\NP))^(NP\NP) mend|(S[b]\NP)/NP",
        ),
        ("(S (NP-SBJ It/PRP) (VP is/VBZ (UCP-PRD (ADJP old/JJ) and/CC (NP a/DT wreck/NN))))", "a|NP[nb]^ADJ/N"),
        ("(S (NP-SBJ It/PRP) (VP is/VBZ (UCP-PRD (ADJP old/JJ) and/CC (NP junk/NN))))", "junk|N^(NP^ADJ)"),
        ("(S (NP-TPC-1 That/DT) (NP-SBJ we/PRP) (VP know/VBP (NP *T*-1)))", "That|NP^(S/(S/NP))"),
    ],
)
def test_the_hat_goes_down_to_the_word(tree, categories):
    old = convert(tree)
    new = check_sentence(ccgconv.hat(old), categories)
    assert ccgconv.validate(new.derivation).problems == []
    assert not TYPE_CHANGES & set(rules(new))
    assert links(new) == links(old)
    assert ccgconv.undo_hat(new) == old
    assert ccgconv.undo_hat(replace(new, header=old.header)) == old


def test_the_suffix_takes_the_hat_in_either_order():
    old = convert(REDUCED)
    new = check_sentence(ccgconv.inflect(ccgconv.hat(old)), r"mend|S[b]\NP -ed|(S[pss]\NP)^(NP\NP)\(S[b]\NP)")
    assert ccgconv.hat(ccgconv.inflect(old)).derivation == new.derivation
    assert ccgconv.undo_hat(new) == ccgconv.inflect(old)


def test_a_flat_conjunction_stays_as_it_is():
    old = convert("(NP (NML brick/NN and/CC timber/NN) houses/NNS)", flat_nps=True)
    assert "flat-conjunction" in rules(old)
    assert ccgconv.hat(old) == old


def test_the_samples_keep_their_dependencies_and_come_back():
    seen = set()
    for old in (found for path in SAMPLES.glob("expected/AUTO/*/*") for found in ccgconv.read_auto(path)):
        new = ccgconv.hat(old)
        seen.update(rules(old))
        assert not TYPE_CHANGES & set(rules(new))
        assert [rule for rule in rules(new) if "T" in rule] == [rule for rule in rules(old) if "T" in rule]
        assert ccgconv.validate(new.derivation).problems == []
        assert links(new) == links(old)
        assert ccgconv.undo_hat(new) == old
    assert seen >= {"comma-type-change", "unlike-coordination", "gapping", ">T"}


@pytest.mark.parametrize(
    "step",
    ["N^NP N/N N", "N N/N N^NP", "NP NP/N N^NP", "N^NP N^NP N[conj]", "NP^PP N", r"S/(S\NP) NP^PP", "N^PP N^NP ,"],
)
def test_a_hat_neither_appears_nor_vanishes(step):
    with pytest.raises(ccgconv.RuleError, match="a hat must pass"):
        ccgconv.name_rule(*map(category, step.split()))


def test_a_record_that_does_not_fit_is_refused():
    with pytest.raises(ccgconv.InputError, match="HAT="):
        ccgconv.undo_hat(replace(ccgconv.hat(convert(REDUCED)), header=" HAT=1"))


def test_a_step_whose_category_has_indices():
    old = ccgconv.Sentence("a.1", ccgconv.parse_derivation(r"(<T NP_7\NP_9:B 0 1> (<L PP/NP IN IN in PP/NP_4>) )"))
    new = ccgconv.hat(old)
    assert ccgconv.leaves(new.derivation)[0].indexed == r"(PP/NP_4)^(NP\NP)"
    assert ccgconv.undo_hat(new) == old

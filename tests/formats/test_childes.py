"""The CHILDES Treebank has traces and roles of its own, and no function tags."""

import pytest
from support import check_sentence

import ccgconv

WH_TRACE = "(NP (-NONE-ABAR-WH- *T*-1))"


@pytest.mark.parametrize(
    ("tree", "categories"),
    [
        (
            f"(SBARQ (WHNP-1 (WP what)) (SQ (AUX did) (NP (PRP you)) (VP (VB paint) {WH_TRACE})) (. ?))",
            r"what|S[wq]/(S[q]/NP) paint|(S[b]\NP)/NP",
        ),
        ("(S (NP (PRP it)) (VP (COP is) (NOT n't) (ADJP (JJ sticky))) (. .))", r"is|(S[dcl]\NP)/ADJ n't|VP\VP"),
        (
            "(S (NP-<ANIM>-<EXPER-V1> (PRP I)) (VP (VBP-<V1> think) (SBAR-<SUBJMATT-V1> (COMP that) "
            "(S (NP-1-<INANIM> (PRP it)) (VP (AUX was) (VP (VBN broken) (NP (-NONE-A-PASS- *-1))))))))",
            r"I|NP that|S[em]/S[dcl] broken|S[pss]\NP",
        ),
        (f"(SBARQ (WHNP-1 (WP what)) (SQ (VP (COP 's) (NP (DT that)) {WH_TRACE})) (. ?))", "'s|(S[q]/NP)/NP"),
        ("(SQ (VP (COP is) (NP (DT that)) (NP (DT a) (NN boat))) (. ?))", "is|(S[q]/NP)/NP a|NP[nb]/N"),
    ],
)
def test_a_tree(tree, categories, tmp_path):
    (tmp_path / "a.parsed").write_text(f"(ROOT {tree})\n")
    conversion = ccgconv.convert_corpus(tmp_path)
    check_sentence(conversion.sentences[0], categories)
    assert {warning.code for warning in conversion.warnings} <= {"inferred-function-tags", "inferred-traces"}

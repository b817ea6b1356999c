"""Dependency trees in other schemes get the analyses of their UD."""

import pytest
from support import check_sentence, conll, run

import ccgconv
from ccgconv.converters.arcs.older_labels import modernised


def as_universal(text):
    tokens = modernised(ccgconv.parse_dependency_tree(conll(text))).tokens
    return " ".join(f"{token.word}/{token.head}/{token.label}" for token in tokens)


@pytest.mark.parametrize(
    ("other", "universal"),
    [
        pytest.param(
            "We/PRP/2/nsubj hope/VBP/0/root to/TO/4/aux sell/VB/2/xcomp",
            "We/2/nsubj hope/0/root to/4/mark sell/2/xcomp",
            id="to as an auxiliary",
        ),
        pytest.param(
            "Vi/PRON/2/nsubj ror/VERB/0/ROOT till/ADP/2/adpmod ön/NOUN/3/adpobj ././2/p",
            "Vi/2/nsubj ror/0/root till/4/case ön/2/obl ./2/punct",
            id="Google",
        ),
        pytest.param(
            "left/VBD/0/root because/IN/1/prep of/IN/2/mwe rain/NN/2/pobj",
            "left/0/root because/4/case of/2/fixed rain/1/obl",
            id="Stanford's preposition of two words",
        ),
        pytest.param(
            "It/PRON/2/subj@pass has/AUX/0/root been/AUX/2/comp:aux sold/VERB/3/comp:aux@pass "
            "by/ADP/4/comp:obl@agent us/PRON/5/comp:obj",
            "It/4/nsubj:pass has/4/aux been/4/aux:pass sold/0/root by/6/case us/4/obl:agent",
            id="SUD's auxiliaries",
        ),
        pytest.param(
            "She/PRON/2/subj is/AUX/0/root captain/NOUN/2/comp:pred of/ADP/3/udep it/PRON/4/comp:obj "
            "in/ADP/2/udep May/PROPN/6/comp:obj",
            "She/3/nsubj is/3/cop captain/0/root of/5/case it/3/nmod in/7/case May/3/obl",
            id="SUD's copula",
        ),
        pytest.param(
            "say/VERB/0/root that/SCONJ/1/comp:obj we/PRON/4/subj hope/VERB/2/comp:obj to/PART/4/comp:obj "
            "row/VERB/5/comp:obj",
            "say/0/root that/4/mark we/4/nsubj hope/1/ccomp to/6/mark row/4/xcomp",
            id="SUD's clauses",
        ),
        pytest.param(
            "old/ADJ/2/mod nets/NOUN/0/root ,/PUNCT/4/punct oars/NOUN/2/conj:coord and/CCONJ/6/cc "
            "ropes/NOUN/4/conj:coord that/PRON/8/subj rot/VERB/6/mod@relcl",
            "old/2/amod nets/0/root ,/4/punct oars/2/conj and/6/cc ropes/2/conj that/8/nsubj rot/6/acl:relcl",
            id="SUD's chain of conjuncts",
        ),
    ],
)
def test_the_tree_as_universal_dependencies(other, universal):
    assert as_universal(other) == universal


@pytest.mark.parametrize("features", ["VerbForm=fin|Tense=pres", "verbform=fin"])
def test_features_in_lower_case(features):
    tree = conll(f"Gulls/NOUN/2/nsubj steal/VERB/0/ROOT/{features} bait/NOUN/2/dobj")
    check_sentence(ccgconv.convert_universal(tree), r"steal|(S[dcl]\NP)/NP")


@pytest.mark.parametrize(
    "rows",
    [
        "1 Otters otter NNS O 2 nsubj|2 crack crack VBP O 0 ROOT|3 shells shell NNS O 2 obj",
        "1 Otters otter NOUN NNS _ 2 nsubj|2 crack crack VERB VBP _ 0 root|3 shells shell NOUN NNS _ 2 obj",
    ],
    ids=["CoreNLP", "eight columns"],
)
def test_fewer_than_ten_columns(rows):
    result = run("convert", "-", input=rows.replace(" ", "\t").replace("|", "\n") + "\n")
    assert r"(<L (S[dcl]\NP)/NP VBP VBP crack" in result.stdout


def test_a_file_is_judged_by_the_labels_of_its_arguments():
    tree = "Oh/X/5/discourse ,/X/1/punct the/X/4/det cook/X/5/{} peels/VERB/0/root the/X/7/det leeks/X/5/{} ./X/5/punct"
    assert "wrong-format" in run("convert", "-", input=conll(tree.format("suj", "cod"))).stderr
    assert r"(S[dcl]\NP)/NP" in run("convert", "-", input=conll(tree.format("subj", "comp:obj"))).stdout

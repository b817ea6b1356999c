"""Universal Dependencies trees, written for these tests and model-labelled."""

from hypothesis import given
from hypothesis import strategies as st
from support import check_dependency_tree as check
from support import shape

import ccgconv


def test_a_case_marker_carries_the_adjuncts_category_and_an_auxiliary_modifies():
    check(
        "we/PRON/3/nsubj will/AUX/3/aux sail/VERB/0/root at/ADP/5/case dawn/NOUN/3/obl",
        r"will|S/S sail|S\NP at|(S\S)/NP dawn|NP",
        "sail.1=we at.1=sail at.2=dawn",
    )


def test_a_copula_takes_the_predicate_and_the_subject():
    sentence = check(
        "tea/NOUN/3/nsubj is/AUX/3/cop hot/ADJ/0/root ./PUNCT/3/punct", r"is|(S\NP)/ADJP hot|ADJP", "is.1=tea is.2=hot"
    )
    assert shape(sentence.derivation) == "[[tea [is hot]] .]"


def test_a_mark_takes_its_clause_even_one_with_a_copula():
    check(
        "wait/VERB/0/root if/SCONJ/5/mark it/PRON/5/nsubj is/AUX/5/cop dark/ADJ/1/advcl",
        r"if|(S\S)/S is|(S\NP)/ADJP",
        "if.1=wait",
    )


def test_a_relative_pronoun_takes_a_clause_with_a_copula():
    check(
        "tea/NOUN/0/root that/PRON/4/nsubj/PronType=Rel is/AUX/4/cop hot/ADJ/1/acl:relcl",
        r"that|(NP\NP)/(S\NP) is|(S\NP)/ADJP",
        "that.1=tea is.1=tea:U",
    )


def test_later_conjuncts_modify_the_first():
    check(
        "buy/VERB/0/root tea/NOUN/1/obj ,/PUNCT/4/punct rice/NOUN/2/conj and/CCONJ/6/cc salt/NOUN/2/conj",
        r",|(NP\NP)/NP and|(NP\NP)/NP salt|NP",
        "buy.1=tea ,.1=tea ,.2=rice and.1=tea and.2=salt",
    )


def test_the_words_of_a_name_modify_its_first():
    check("Port/PROPN/3/nsubj Grey/PROPN/1/flat sleeps/VERB/0/root", r"Port|NP Grey|NP\NP", "sleeps.1=Port")


def test_a_fixed_postposition_is_one_token():
    check("Gara/NOUN/4/obl ke/ADP/1/case pAsa/ADP/2/fixed ruko/VERB/0/root", r"ke_pAsa|(S/S)\NP")


LABELS = {
    "ud": "nsubj obj obl case mark cop conj cc punct acl:relcl fixed advmod",
    "paninian": "k1 k2 r6 lwg__psp rsym ccof nmod__relc vmod",
}


@st.composite
def trees(draw):
    scheme = draw(st.sampled_from(sorted(LABELS)))
    order = draw(st.permutations(range(1, draw(st.integers(1, 9)) + 1)))
    heads = {number: draw(st.sampled_from(order[:rank] or [0])) for rank, number in enumerate(order)}
    words, labels = st.sampled_from(["a", ",", "(", "जो", "x y"]), st.sampled_from(LABELS[scheme].split())
    tokens = [ccgconv.Token(draw(words), heads[number], draw(labels), "NN") for number in sorted(heads)]
    return ccgconv.DependencyTree(tokens), ccgconv.load_scheme(scheme)


@given(trees(), st.sampled_from([1, 2]))
def test_any_tree_gives_a_valid_derivation_that_reads_back(tree_and_scheme, lexicon_type):
    tree, scheme = tree_and_scheme
    sentence = ccgconv.convert_dependencies(tree, scheme=scheme, lexicon_type=lexicon_type)
    assert ccgconv.validate(sentence.derivation).problems == []
    assert ccgconv.parse_derivation(ccgconv.format_auto(sentence).splitlines()[1]) == sentence.derivation


def test_the_labels_of_spacy_are_read_in_either_case():
    check(
        "we/PRON/2/NSUBJ keep/VERB/0/ROOT it/PRON/2/dobj in/ADP/2/prep tins/NOUN/4/pobj and/CC/5/cc jars/NOUN/5/conj",
        r"keep|(S\NP)/NP in|(S\S)/NP and|(NP\NP)/NP",
    )

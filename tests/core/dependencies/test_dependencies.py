import re

from hypothesis import given
from support import SAMPLES, derivations, links

import ccgconv
from ccgconv import Sentence, parse_derivation


def sentence(text):
    return Sentence("s.1", parse_derivation(text))


def transitive(verb):
    return rf"(<L (S[dcl]\NP)/NP VBZ VBZ {verb} (S[dcl]\NP)/NP>)"


def name(word):
    return f"(<L NP NNP NNP {word} NP>)"


def test_a_derivation_that_is_not_in_normal_form_has_the_same_dependencies():
    plain = rf"(<T S[dcl] 1 2> {name('Ann')} (<T S[dcl]\NP 0 2> {transitive('rows')} {name('it')} ) )"
    raised = (
        rf"(<T S[dcl] 0 2> (<T S[dcl]/NP 1 2> (<T S/(S\NP) 0 1> {name('Ann')} ) {transitive('rows')} ) {name('it')} )"
    )
    assert links(sentence(plain)) == links(sentence(raised)) == {"rows.1=Ann", "rows.2=it"}


def test_the_conjunct_that_is_far_from_an_argument_gets_it_unbounded():
    second = rf"(<T (S[dcl]\NP)/NP[conj] 1 2> (<L conj CC CC and conj>) {transitive('sells')} )"
    verbs = rf"(<T (S[dcl]\NP)/NP 0 2> {transitive('buys')} {second} )"
    clause = rf"(<T S[dcl] 1 2> {name('Ann')} (<T S[dcl]\NP 0 2> {verbs} {name('it')} ) )"
    assert links(sentence(clause)) == {"buys.1=Ann", "sells.1=Ann:U", "buys.2=it:U", "sells.2=it"}


def test_the_indices_in_a_file_outrank_the_rules():
    own_indices = r"(<T PP 1 2> (<L PP/NP IN IN of PP_9/NP_9>) (<L NP NN NN it NP>) )"
    clause = rf"(<T S[b]\NP 0 2> (<L (S[b]\NP)/PP VB VB think (S[b]\NP_1)/PP_2>) {own_indices} )"
    assert links(sentence(clause)) == {"of.1=it", "think.2=it"}


def test_a_bank_with_no_indices_has_the_same_dependencies():
    for path in sorted((SAMPLES / "expected/AUTO").rglob("*.auto")):
        for indexed in ccgconv.read_auto(path):
            text = re.sub(r"\(<L (\S+) (\S+ \S+ \S+) \S+>\)", r"(<L \1 \2 \1>)", ccgconv.format_auto(indexed))
            assert links(sentence(text.splitlines()[1])) == links(indexed)


def test_no_dependency_crosses_an_unlicensed_step():
    broken = rf"(<T S[dcl] 0 2> (<T S[dcl]\NP 0 2> {transitive('rows')} {name('it')} ) {name('Ann')} )"
    assert links(sentence(broken)) == {"rows.2=it"}


@given(derivations)
def test_any_derivation_has_sorted_dependencies_between_its_own_words(derivation):
    found = ccgconv.dependencies(Sentence("s.1", derivation))
    words = [leaf.word for leaf in ccgconv.leaves(derivation)]
    assert found.length == len(words)
    assert [link[:2] for link in found.dependencies] == sorted(link[:2] for link in found.dependencies)
    assert all(link[4:6] == (words[link.argument], words[link.functor]) for link in found.dependencies)

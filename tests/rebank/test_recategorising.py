import pytest
from notation import derivation, written
from support import category

import ccgconv
from ccgconv.rebank.recategorising import UnclearError, recategorised

CHANGES = {
    "a functor and its adjunct": (
        r"{NP\NP* only|(NP\NP)/(NP\NP) {NP\NP of|(NP\NP)/NP boats|NP}}",
        r"{PP only|PP/PP {PP of|PP/NP boats|NP}}",
    ),
    "conjuncts and punctuation": (
        "{N {N oars|N {N[conj]* and|conj sails|N}} ,|,}",
        "{N/PP {N/PP oars|N/PP {N/PP[conj] and|conj sails|N/PP}} ,|,}",
    ),
    "an adjunct composes with a head that has a new argument": ("{N* old|N/N boat|N}", "{N/PP old|N/N boat|N/PP}"),
    "a type change has a new result": (r"{NP\NP sunk|S[pss]\NP}", r"{N\N sunk|S[pss]\NP}"),
    "a new argument passes a composing auxiliary": (
        r"{(S[dcl]\NP)/NP has|(S[dcl]\NP)/(S[pt]\NP) given|(S[pt]\NP)/NP}",
        r"{((S[dcl]\NP)/NP)/PR has|(S[dcl]\NP)/(S[pt]\NP) given|((S[pt]\NP)/NP)/PR}",
    ),
    "a new argument passes a raised subject": (
        r"{S[dcl]* {S/VP she|NP} left|S[dcl]\NP}",
        r"{S[dcl]/PP {S/VP she|NP} left|(S[dcl]\NP)/PP}",
    ),
    "a raised phrase changes with its slot": (r"{VP\(VP/NP) here|NP}", r"{VP\(VP/PP) here|PP}"),
}


@pytest.mark.parametrize("name", CHANGES)
def test_a_change_reaches_the_words(name):
    before, after = CHANGES[name]
    changed = recategorised(derivation(before), derivation(after).category)
    assert written(changed) == after
    assert not ccgconv.validate(changed).problems


def test_a_change_that_no_rule_allows_is_refused():
    with pytest.raises(UnclearError):
        recategorised(derivation(r"{NP\NP sunk|S[pss]\NP}"), category("PP"))


def test_a_word_keeps_its_own_indices_where_its_roles_stay():
    leaf = derivation(r"that|(NP\NP)/(S[dcl]/NP)")
    leaf.indexed = r"(NP_7\NP_7)/(S[dcl]_8/NP_7:U)_8"
    assert recategorised(leaf, category(r"(N\N)/(S[dcl]/NP)")).indexed == r"(N_7\N_7)/(S[dcl]_8/NP_7:U)_8"
    assert recategorised(leaf, category("PP/NP")).indexed == "PP/NP_1"

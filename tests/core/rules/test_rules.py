import pytest
from hypothesis import assume, given
from support import category, plain_categories

from ccgconv import Rule, RuleError, combine, name_rule
from ccgconv.core.categories.category import backward, forward, matches
from ccgconv.core.rules.combinators import COMBINATORS, is_raised, raise_backward, raise_forward


def step(text):
    return [category(part) for part in text.replace("->", "").split()]


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        (r"NP -> NP[nb]/N N", ">"),
        (r"S[dcl] -> NP S[dcl]\NP", "<"),
        (r"S[dcl]\NP[thr] -> S[dcl]\NP[thr] VP\VP", "<"),
        (r"S[dcl]/NP -> S/VP (S[dcl]\NP)/NP", ">B"),
        (r"VP\(VP/NP) -> VP\(VP/NP) VP\VP", "<B"),
        (r"S\VP -> S/VP VP\VP", ">Bx"),
        (r"(S[b]\NP)/NP -> (S[b]\NP)/NP VP\VP", "<Bx"),
        (r"((S[to]\NP)/PP)/NP -> (S[to]\NP)/(S[b]\NP) ((S[b]\NP)/PP)/NP", ">Bn"),
        (r"((S[b]\NP)/PP)/NP -> ((S[b]\NP)/PP)/NP VP\VP", "<Bn"),
        (r"S/NP -> (S/PP)/NP PP/NP", ">S"),
        (r"S\NP -> PP\NP (S\PP)\NP", "<S"),
        (r"S\NP -> (S/PP)\NP PP\NP", ">Sx"),
        (r"(S[b]\NP)/NP -> (S[b]\NP)/NP (VP\VP)/NP", "<Sx"),
        (r"S/VP -> NP", ">T"),
        (r"VP\(VP/PP) -> PP", "<T"),
        (r"NP[conj] -> conj NP", "conjunction"),
        (r"NP[conj] -> , NP", "conjunction"),
        (r"NP[conj] -> , NP[conj]", "left-punctuation"),
        (r"S[dcl] -> S[dcl] .", "right-punctuation"),
        (r"NP -> NP NP[conj]", "coordination"),
        (r"S[dcl] -> S[dcl] S\(VP/NP)[conj]", "gapping"),
        (r"NP -> N^NP", "unhat"),
        (r"NP -> N", "type-change"),
        (r"NP\NP -> S[dcl]/NP", "type-change"),
        (r"NP -> S[ng]\NP", "type-change"),
        (r"S/(S/NP) -> NP", "topicalisation"),
        (r"S/S -> S[dcl]/S[dcl] ,", "comma-type-change"),
        (r"VP\VP -> , NP", "comma-type-change"),
        (r"ADJ[conj] -> conj NP", "unlike-coordination"),
        (r"N -> conj N", "flat-conjunction"),
    ],
)
def test_the_rule_of_a_step(text, rule):
    assert name_rule(*step(text)) is Rule(rule)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (r"S -> NP NP", "neither child"),
        (r"S[dcl] -> S[dcl]\NP NP", "neither child"),
        (r"S[dcl]\NP -> (S[dcl]\NP)/NP PP", "wants NP"),
        (r"S[to]\NP -> (S[to]\NP)/(S[b]\NP) S[ng]\NP", r"wants S\[b\]"),
        (r"S[b] -> NP S[dcl]\NP", r"give S\[dcl\]"),
        (r"S[dcl] -> S/S S[b]", r"give S\[b\]"),
        (r"NP -> NP PP[conj]", "different categories"),
        (r"S[dcl] -> S[dcl] S[dcl]\NP[conj]", "different categories"),
        (r"S[dcl] -> NP[conj] S[dcl]\NP", "must follow"),
        (r"NP -> conj NP", r"give NP\[conj\]"),
        (r"PP -> NP", "neither type raising"),
        (r"NP -> NP", "neither type raising"),
        (r"S/VP -> PP", "neither type raising"),
        (r"NP\NP -> VP\VP", "neither type raising"),
        (r"NP -> NP , NP", "not 3"),
    ],
)
def test_an_impossible_step_gets_a_reason(text, reason):
    with pytest.raises(RuleError, match=reason):
        name_rule(*step(text))


@given(plain_categories, plain_categories)
def test_application_undoes_a_slash(result, argument):
    assert matches(COMBINATORS[Rule.FORWARD_APPLICATION](forward(result, argument), argument), result)
    assert matches(COMBINATORS[Rule.BACKWARD_APPLICATION](argument, backward(result, argument)), result)


@given(plain_categories, plain_categories, plain_categories)
def test_composing_and_then_applying_is_applying_twice(x, y, z):
    apply, compose = COMBINATORS[Rule.FORWARD_APPLICATION], COMBINATORS[Rule.FORWARD_COMPOSITION]
    assert apply(compose(forward(x, y), forward(y, z)), z) is apply(forward(x, y), apply(forward(y, z), z))


@given(plain_categories, plain_categories)
def test_a_raised_argument_takes_its_functor(argument, result):
    assume(not is_raised(backward(result, argument)))
    assert name_rule(raise_forward(argument, result), argument) is Rule.FORWARD_RAISING
    assert name_rule(raise_backward(argument, result), argument) is Rule.BACKWARD_RAISING
    assert (Rule.FORWARD_APPLICATION, result) in combine(raise_forward(argument, result), backward(result, argument))


@given(plain_categories, plain_categories)
def test_whatever_a_combinator_gives_is_licensed(left, right):
    for _, result in combine(left, right):
        assert name_rule(result, left, right) in COMBINATORS

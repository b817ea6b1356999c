import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import marked_categories, plain_categories

from ccgconv import Atom, CategoryError, Functor, Reach, parse_category
from ccgconv.core.categories.category import bare, matches, with_conj
from ccgconv.core.categories.grammar import parse_by_grammar


@pytest.mark.parametrize(
    "text",
    [
        "NP[nb]/N",
        r"S[dcl]\NP[conj]",
        "S[dcl][conj]",
        r"(S[dcl]\NP_10)/(S[b]_11\NP_10:B)_11",
        r"((:\NP_1)/PP_2)/:_184",
        "N^NP/N[num]",
        r"(S[pss]\NP)^(NP\NP)/PP",
        r"conj\conj",
        r"Sf\NP[ne]",
    ],
)
def test_a_category_is_spelled_as_it_was_read(text):
    assert str(parse_category(text)) == text


def test_conj_marks_the_whole_category():
    category = parse_category(r"S[dcl]\NP[conj]")
    assert category.marks.conj
    assert category.argument is Atom("NP")


def test_a_hat_binds_tighter_than_a_slash():
    category = parse_category("N^NP/N[num]")
    assert category.result.marks.hat is Atom("NP")
    assert category.argument is Atom("N", "num")


def test_an_index_carries_its_reach():
    assert parse_category("S/NP_7:U").argument.marks[:2] == (7, Reach.UNBOUNDED)


def test_redundant_brackets_and_left_grouping_give_the_same_object():
    assert parse_category(r"((S\NP))/NP") is parse_category(r"S\NP/NP") is parse_category(r"(S\NP)/NP")


def test_categories_are_immutable():
    with pytest.raises(AttributeError):
        Atom("NP").feature = "nb"


def test_a_category_does_not_equal_its_spelling():
    assert Atom("NP") != "NP"


@pytest.mark.parametrize(
    ("text", "column"),
    [(r"(S\NP)/", 8), ("S//NP", 3), (r"(S\NP", 6), ("NP)", 3), ("S[dcl", 2), ("", 1), ("N[conj]/N", 8)],
)
def test_an_error_points_at_the_character(text, column):
    with pytest.raises(CategoryError) as raised:
        parse_category(text)
    assert raised.value.column == column
    assert str(raised.value).splitlines()[-1] == " " * (column + 1) + "^"


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [("S", "S[dcl]", True), ("S[b]", "S[dcl]", False), ("NP[nb]", "NP[expl]", True), ("N/N", r"N\N", False)],
)
def test_a_missing_feature_matches_any(one, other, expected):
    assert matches(parse_category(one), parse_category(other)) is expected


@given(marked_categories, st.booleans())
def test_any_category_reads_back_and_unpickles_as_itself(category, conj):
    category = with_conj(category, conj)
    assert parse_category(str(category)) is category
    assert pickle.loads(pickle.dumps(category)) is category


@given(plain_categories, plain_categories)
def test_categories_are_interned(result, argument):
    assert Functor(result, "/", argument) is bare(with_conj(Functor(result, "/", argument)))


@given(st.text(r"SNP()/\[]^_1:Bconj ", max_size=12))
def test_any_text_is_a_category_or_an_error_inside_it(text):
    try:
        category = parse_category(text)
    except CategoryError as error:
        assert 1 <= error.column <= len(text) + 1
    else:
        assert parse_category(str(category)) is category


@settings(max_examples=3000)
@given(
    st.lists(st.sampled_from(["S", "NP", ",", "[dcl]", "[conj]", "_1", ":B", "(", ")", "/", "\\"]), max_size=9).map(
        "".join
    )
)
def test_the_short_cut_reads_what_the_grammar_reads(text):
    def outcome(parse):
        try:
            return parse(text)
        except CategoryError as error:
            return error.column

    assert outcome(parse_category) == outcome(parse_by_grammar)

import os
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import marked_categories, plain_categories

from ccgconv import Atom, CategoryError, Functor, Reach, parse_category
from ccgconv.core.categories.category import bare, matches, with_conj
from ccgconv.core.categories.grammar import load_parser
from ccgconv.core.tables.files import shipped_text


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


GRAMMAR = shipped_text("category.lark")


def test_stored_tables_are_used_again(tmp_path):
    load_parser(GRAMMAR, tmp_path / "tables")
    os.utime(tmp_path / "tables", (0, 0))
    assert load_parser(GRAMMAR, tmp_path / "tables").parse("N^NP/N_1:B") is parse_category("N^NP/N_1:B")
    assert (tmp_path / "tables").stat().st_mtime == 0


def test_stored_tables_follow_the_grammar(tmp_path):
    load_parser(GRAMMAR, tmp_path / "tables")
    with_other_hat = load_parser(GRAMMAR.replace('"^"', '">"'), tmp_path / "tables")
    assert with_other_hat.parse("N>NP") is parse_category("N^NP")


def test_tables_that_are_cut_off_or_cannot_be_stored_do_no_harm(tmp_path, capfd):
    cut_off = tmp_path / "tables"
    load_parser(GRAMMAR, cut_off)
    cut_off.write_bytes(cut_off.read_bytes()[:500])
    for tables in (cut_off, tmp_path / "no such folder" / "tables"):
        assert load_parser(GRAMMAR, tables).parse("N/N") is parse_category("N/N")
    assert capfd.readouterr().err == ""

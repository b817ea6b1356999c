import re

import pytest
from hypothesis import given
from support import SHARED, needs_corpora, plain_categories

from ccgconv import coindex, parse_category
from ccgconv.core.categories.category import spine
from ccgconv.core.categories.parser import renumbered


@pytest.mark.parametrize(
    "indexed",
    [
        "NP",
        "N_1/N_1",
        r"(NP[nb]_1/N_1)\NP_2",
        r"((S_1\NP_2)_1\(S_1\NP_2)_1)/(S[ng]_3\NP_2:B)_3",
        r"(S[dcl]\NP_1)/(S[to]_2\NP_1:B)_2",
        r"((S[b]\NP_1)/(S[to]_2\NP_3:B)_2)/NP_3",
        r"(S[adj]\NP_1)/(S[to]_2\NP_3)_2",
        r"(S[adj]\NP_1)/((S[to]_2\NP_3)_2/NP_1:U)_2",
        r"(S[dcl]\NP[expl]_1)/(S[b]_2\NP_3)_2",
        r"(NP_1\NP_1)/(S[dcl]_2/NP_1:U)_2",
        r"(S[dcl]\S[dcl]_1)\NP_2",
        # Categories that no English bank has.
        r"((((S[ng]\NP_1)/PP_2)/(S[to]_3\NP_4:B)_3)/PP_5)/NP_4",
        r"(Sf_1/Sf_1)\NP[ne]_2",
    ],
)
def test_indices_follow_from_the_shape(indexed):
    assert str(coindex(parse_category(re.sub(r"_\d+(:[BU])?", "", indexed)))) == indexed


def test_promise_has_subject_control():
    category = parse_category(r"((S[pt]\NP)/(S[to]\NP))/NP")
    assert str(coindex(category, "Promised")) == r"((S[pt]\NP_1)/(S[to]_2\NP_1:B)_2)/NP_3"


@given(plain_categories)
def test_every_argument_of_any_category_gets_an_index(category):
    functors = spine(coindex(category))
    assert [functor.slash for functor in functors] == [functor.slash for functor in spine(category)]
    assert all(functor.argument.marks.head for functor in functors)


@needs_corpora
def test_the_rules_give_the_indices_of_nearly_all_of_ccgbanks_categories():
    rows = [line.split("\t") for line in (SHARED / "data/ccgbank/categories.tsv").read_text().splitlines()]
    agreed = sum(str(coindex(parse_category(plain))) == renumbered(indexed) for plain, indexed in rows)
    assert agreed / len(rows) > 0.97

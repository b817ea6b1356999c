"""Heads and links in banks that have other conventions than CCGbank's, and no indices."""

import pytest
from support import SHARED, category, links, needs_corpora

import ccgconv
from ccgconv import Leaf, Sentence, Step
from ccgconv.core.categories.unindexed import assumed_indices


def derived(tree, tag="XX"):
    """From nested pairs of `word|category`. Each step is by the first combinator that fits."""
    if isinstance(tree, str):
        word, _, text = tree.partition("|")
        return Leaf(category(text), word, tag, tag, category(text).text)
    left, right = (derived(child, tag) for child in tree)
    return Step(ccgconv.combine(left.category, right.category)[0][1], (left, right))


ROWS = r"rows|S[dcl]\NP"


@pytest.mark.parametrize(
    ("tree", "wanted"),
    [
        ((("a|NP/N", "boy|N"), ROWS), "a.1=boy rows.1=boy"),
        (((("Mira|NP", r"'s|(NP/N)\NP"), "boy|N"), ROWS), "'s.1=boy 's.2=Mira rows.1=boy"),
        ((("her|NP/(N/PP)", "son|N/PP"), ROWS), "her.1=son son.1=her rows.1=son"),
        (((("Mira|NP", r"'s|(NP/(N/PP))\NP"), "son|N/PP"), ROWS), "'s.1=son 's.2=Mira son.1=Mira rows.1=son"),
        ((("a|NP/N", ("good|N/(N/PP)", "sailor|N/PP")), ROWS), "a.1=sailor good.1=sailor sailor.1=good rows.1=sailor"),
        (((("a|NP/N", "son|N/PP"), ("of|PP/NP", "Mira|NP")), ROWS), "a.1=son son.1=of of.1=Mira rows.1=son"),
        ((("none|NP/PP", ("of|PP/NP", "us|NP")), ROWS), "none.1=of of.1=us rows.1=none"),
        (("boy|N", (r"who|(N\N)/(S[dcl]\NP)", ROWS)), "who.1=boy who.2=rows rows.1=boy:B"),
        (
            ("he|NP", (r"cut|(S[dcl]\NP)/NP", r"himself|(S[dcl]\NP)\((S[dcl]\NP)/NP)")),
            "cut.1=he cut.2=himself himself.2=cut",
        ),
        (
            (("he|NP", (ROWS, (r"in|((S[dcl]\NP)\(S[dcl]\NP))/NP", "Oslo|NP"))), r".|S[dcl]\S[dcl]"),
            "rows.1=he in.2=rows in.3=Oslo ..1=rows",
        ),
    ],
)
def test_the_conventions_of_rebanked_banks(tree, wanted):
    assert links(Sentence("a.1", derived(tree))) == set(wanted.split())


@pytest.mark.parametrize(
    ("text", "word", "tag", "is_head"),
    [
        (r"(S[b]\NP)/(S[b]\NP)", "help", "XX", True),
        (r"(S[b]\NP)/(S[b]\NP)", "not", "XX", False),
        (r"(S[dcl]\S[dcl])\NP", "said", "XX", True),
        (r"(S[dcl]/S[dcl])/S[dcl]", "if", "XX", False),
        (r"(S[b]\NP)\(S[b]\NP)", "today", "XX", False),
        (r"(S[b]\NP)\(S[b]\NP)", "lassen", "VERB", True),
    ],
)
def test_a_verb_is_told_from_a_modifier_with_features(text, word, tag, is_head):
    assert (assumed_indices(category(text), word, tag).target.marks.head is None) == is_head


def test_written_indices_are_kept():
    tree = derived((("what|NP/N", "boy|N"), ROWS))
    ccgconv.leaves(tree)[0].indexed = "NP/N_1"
    assert "rows.1=what" in links(Sentence("a.1", tree))


@needs_corpora
def test_no_article_or_possessive_is_the_argument_of_a_verb():
    arguments = {
        link.argument_word.lower()
        for sentence in ccgconv.read_auto(SHARED / "data/inference/fracas/rebanked.pl")
        for link in ccgconv.dependencies(sentence).dependencies
        if link.category.target.feature == "dcl"
    }
    assert "tenor" in arguments and not arguments & {"the", "an", "every", "his", "its"}

import nltk
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import simple_tree, words

from ccgconv import InputError, Tree, format_tree, parse_tree
from ccgconv.formats.ptb import split_trees

GOOD = simple_tree()
TALL = "( (S\n    (NP-SBJ (NN rain))\n\n    (VP (VBD fell))\n    (. .) ))\n"
ROOTLESS = "(S (NP (NN rain)) (VP (VBD fell)))\n"

labels = st.sampled_from(["S", "NP-SBJ-1", "ADVP|PRT", "NP=2"])
trees = st.recursive(
    st.builds(Tree, st.sampled_from(["NN", "PRP$", "-NONE-", "."]), word=words),
    lambda parts: st.builds(Tree, labels, st.lists(parts, min_size=1, max_size=3)),
    max_leaves=8,
)


def read(text):
    """For each tree, its words or else the line of its error."""
    results = []
    for record in split_trees(text.splitlines(keepends=True), "f"):
        try:
            results.append(" ".join(leaf.word for leaf in parse_tree(record.text, record.line).leaves()))
        except InputError as error:
            results.append(error.line)
    return results


@pytest.mark.parametrize(
    "text",
    [
        GOOD * 2,
        TALL * 2,
        (GOOD * 2).replace("\n", " "),
        (TALL * 2).replace("    ", ""),
        (TALL * 2).replace("    ", "\t"),
        (TALL * 2).replace("    ", "\xa0\xa0"),
        "*x* Copyright (C) 2020 *x*\nA title (second draft)\n\n" + TALL * 2,
        "  " + GOOD + "  " + GOOD,
        (GOOD * 2).replace("( (S", "(ROOT (S"),
        (GOOD[2:-2] + "\n") * 2,
    ],
)
def test_any_layout_gives_the_same_trees(text):
    assert read(text) == ["rain fell ."] * 2


@pytest.mark.parametrize(
    ("broken", "line"),
    [
        (GOOD.replace("rain))", "rain)"), 2),
        (GOOD.replace("rain))", "rain)))"), 2),
        (GOOD.replace("rain", "ra(in"), 2),
        (GOOD[3:], 2),
        (TALL.replace("rain))", "rain)"), 2),
        (TALL.replace("rain))", "rain))))"), 6),
        ("( (S (NP-SBJ (NN rain))\n    (VP will (VP (VB fall)))))\n", 3),
    ],
)
def test_a_broken_tree_costs_only_itself(broken, line):
    assert read(GOOD + broken + GOOD) == ["rain fell .", line, "rain fell ."]


def test_a_broken_tree_among_others_on_one_line():
    assert read((GOOD + GOOD.replace("rain))", "rain)") + GOOD).replace("\n", " ")) == ["rain fell .", 1, "rain fell ."]


def test_two_broken_trees_with_no_root_do_not_cancel_out():
    text = ROOTLESS.replace("rain))", "rain)") + ROOTLESS + ROOTLESS.replace("rain))", "rain)))") + ROOTLESS
    assert read(text) == [1, "rain fell", 3, "rain fell"]


def test_records_know_their_id_and_line():
    records = split_trees((GOOD + "\n" + TALL + "(())\n" + GOOD).splitlines(keepends=True), "f")
    assert [record[:2] for record in records] == [("f.1", 1), ("f.2", 3), ("f.3", 8), ("f.4", 9)]


def test_a_bare_bracket_as_a_word_is_named():
    assert read("( (NP (-LRB- () (NN tea) (-RRB- ))))\n") == ["-LRB- tea -RRB-"]


def test_a_space_inside_a_word_does_not_split_it():
    assert parse_tree("(CD 10\u2009000)").word == "10\u2009000"


def test_a_tree_past_the_limits_is_refused():
    for text in ("(NP " * 2001 + "(NN a)" + ")" * 2001, "(NP " + "(NN a)" * 5001 + ")"):
        with pytest.raises(InputError) as raised:
            parse_tree(text)
        assert raised.value.code == "too-large"


def test_trees_go_to_and_from_nltk():
    theirs = nltk.Tree.fromstring(GOOD)
    assert parse_tree(GOOD).to_nltk() == theirs
    assert Tree.from_nltk(theirs) == parse_tree(GOOD)


@given(st.lists(trees, min_size=1, max_size=3), st.sampled_from(["\n", " ", "\n\n"]))
def test_written_trees_read_back(written, separator):
    rooted = [Tree("", [tree]) for tree in written]
    text = separator.join(map(format_tree, rooted))
    assert [parse_tree(record.text) for record in split_trees(text.splitlines(keepends=True), "f")] == rooted


@given(st.text("() \nSNa", max_size=30))
def test_any_text_gives_trees_or_errors_on_its_own_lines(text):
    assert all(isinstance(result, str) or 1 <= result <= text.count("\n") + 1 for result in read(text))

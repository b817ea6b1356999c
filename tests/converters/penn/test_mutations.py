"""A tree that is damaged as treebanks damage them is converted or refused, and never ends in a bug."""

import random
from dataclasses import replace

import pytest
from cases import CASES
from support import SAMPLES

import ccgconv
from ccgconv import Options, Tree
from ccgconv.converters.penn.translate import translate

LABELS = [
    "NP",
    "VP",
    "S",
    "SBAR",
    "PP",
    "ADJP",
    "ADVP",
    "NML",
    "QP",
    "SQ",
    "SINV",
    "SBARQ",
    "FRAG",
    "PRN",
    "UCP",
    "WHNP",
]
FUNCTIONS = ["", "", "", "-SBJ", "-PRD", "-TPC-1", "-ADV", "-1", "=1"]
TAGS = ["NN", "NNS", "VBD", "VBN", "VBG", "JJ", "IN", "TO", "CC", "DT", "CD", "RB", "SYM", "POS", "WP", "MD"]
OPTIONS = [
    Options(),
    Options(infer_traces=True, infer_function_tags=True),
    Options(infer_tag_kinds=frozenset({"complements", "places", "purposes"}), flat_nps=True),
    Options(type_changing=False),
    Options(preprocess=False),
]


def copied(tree):
    return replace(tree, children=[copied(child) for child in tree.children])


def places(tree):
    """Each node below the root, with its parent."""
    return [pair for child in tree.children for pair in [(tree, child), *places(child)]]


def take(tree, chance, is_wanted):
    """Remove a wanted node that has a sister, and return it."""
    found = [(parent, node) for parent, node in places(tree) if is_wanted(node) and len(parent.children) > 1]
    if not found:
        return None
    parent, node = chance.choice(found)
    parent.children = [child for child in parent.children if child is not node]
    return node


def put(tree, chance, node):
    phrase = chance.choice([parent for parent, _ in places(tree)])
    phrase.children.insert(chance.randint(0, len(phrase.children)), node)


def is_trace(node):
    return all(leaf.label == "-NONE-" for leaf in node.leaves())


def drop_a_trace(tree, chance):
    take(tree, chance, is_trace)


def move_a_trace(tree, chance):
    kind = chance.choice(["*T*-1", "*RNR*-1", "*ICH*-1", "*EXP*-1", "*"])
    put(tree, chance, take(tree, chance, is_trace) or Tree(chance.choice(LABELS), [Tree("-NONE-", word=kind)]))


def move_a_comma(tree, chance):
    tag, word = chance.choice([(",", ","), (":", "-"), (":", ":"), ("CC", "and"), ("-LRB-", "("), ("-RRB-", ")")])
    put(tree, chance, take(tree, chance, lambda node: node.label == tag) or Tree(tag, word=word))


def add_a_layer(tree, chance):
    parent, _ = chance.choice(places(tree))
    start = chance.randrange(len(parent.children))
    end = chance.randint(start + 1, len(parent.children))
    parent.children[start:end] = [Tree(chance.choice([parent.label, *LABELS]), parent.children[start:end])]


def drop_a_layer(tree, chance):
    parent, node = chance.choice(places(tree))
    position = [id(child) for child in parent.children].index(id(node))
    parent.children[position : position + 1] = node.children or [node]


def swap_a_label(tree, chance):
    _, node = chance.choice(places(tree))
    if node.label != "-NONE-":
        node.label = chance.choice(TAGS) if node.word else chance.choice(LABELS) + chance.choice(FUNCTIONS)


MUTATIONS = [drop_a_trace, move_a_trace, move_a_comma, add_a_layer, drop_a_layer, swap_a_label]


def mutated(tree, chance):
    tree = Tree("", [copied(tree)])
    for _ in range(chance.randint(1, 4)):
        chance.choice(MUTATIONS)(tree, chance)
    return tree


def spoken_words(tree):
    return [leaf.word for leaf in tree.leaves() if leaf.label not in ("-NONE-", "CODE") and leaf.word.isalnum()]


def assert_converted_or_refused(tree, options):
    try:
        derivation = translate(tree, options).derivation
    except ccgconv.AnalysisError as error:
        assert "is lost" not in error.message
        return False
    assert [leaf.word for leaf in ccgconv.leaves(derivation) if leaf.word.isalnum()] == spoken_words(tree)
    ccgconv.dependencies(ccgconv.Sentence("tree.1", derivation))
    return True


@pytest.mark.parametrize("seed", range(8))
def test_no_damage_ends_in_a_bug_or_loses_a_word(seed):
    chance = random.Random(seed)
    trees = [tree for path in sorted(SAMPLES.glob("trees/*/*.mrg")) for _, tree in ccgconv.read_trees(path)]
    trees += [ccgconv.parse_tree(case.tree) for case in CASES]
    converted = 0
    for _ in range(1500):
        tree, options = mutated(chance.choice(trees), chance), chance.choice(OPTIONS)
        try:
            converted += assert_converted_or_refused(tree, options)
        except Exception as error:
            error.add_note(f"{options}\n{ccgconv.format_tree(tree)}")
            raise
    assert converted > 1200

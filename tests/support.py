"""Short ways to write trees, derivations and dependencies in tests."""

import re
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import strategies as st

import ccgconv
from ccgconv import Atom, Functor, Leaf, Reach, Step
from ccgconv.cli import main
from ccgconv.core.categories.category import Marks

ROOT = Path(__file__).parents[1]
SAMPLES = ROOT / "data_samples"
SHARED = ROOT.parent / "shared"

needs_corpora = pytest.mark.skipif(not SHARED.is_dir(), reason="the licensed corpora are not beside the checkout")

ICED_TEA = "ID=a.1\n(<T N 1 2> (<L N/N JJ JJ iced N/N>) (<L N NN NN tea N>) ) \n"
"""A valid bank of one sentence."""

ABBREVIATIONS = {"VP": r"(S\NP)", "ADJ": r"(S[adj]\NP)"}


def category(text):
    return ccgconv.parse_category(re.sub(r"\b(VP|ADJ)\b", lambda found: ABBREVIATIONS[found[0]], text))


def bracketed(text):
    """`(NP tea/NN *T*-1)` as a treebank writes it: an item with no tag is a null element."""

    def tagged(item):
        word, slash, tag = item[0].rpartition("/")
        return f"({tag} {word})" if slash else f"(-NONE- {tag})"

    return re.sub(r"(?<=\s)[^\s()]+", tagged, text)


def convert(text, **options):
    return ccgconv.convert(bracketed(text), options=ccgconv.Options(**options))


def links(sentence, kind="ccgbank"):
    """Each dependency as `functor.slot=argument`, with `:B` or `:U` if it is long-range."""
    return {
        f"{link.functor_word}.{link.slot}={link.argument_word}{('', ':B', ':U')[link.reach]}"
        for link in ccgconv.dependencies(sentence, kind).dependencies
    }


def check(text, categories="", dependencies="", **options):
    """Convert a tree, and check some `word|category` pairs and some dependencies. `!` denies a dependency."""
    return check_sentence(convert(text, **options), categories, dependencies)


def check_sentence(sentence, categories="", dependencies=""):
    found = [(leaf.word, leaf.category) for leaf in ccgconv.leaves(sentence.derivation)]
    for pair in categories.split():
        word, _, wanted = pair.rpartition("|")
        assert (word, category(wanted)) in found
    for link in dependencies.split():
        assert (link.removeprefix("!") in links(sentence)) != link.startswith("!"), (link, sorted(links(sentence)))
    return sentence


def conll(text):
    """`word/tag/head/label` items as CoNLL. A fifth part is the chunk, or features if it has an equals sign."""
    rows = []
    for number, item in enumerate(text.split(), 1):
        word, tag, head, label, *extra = item.split("/")
        features = next((part if "=" in part else f"chunkId-{part}" for part in extra), "_")
        rows.append(f"{number}\t{word}\t{word}\t{tag}\t{tag}\t{features}\t{head}\t{label}\t_\t_\n")
    return "".join(rows) + "\n"


def check_dependency_tree(text, categories="", dependencies="", **options):
    """As `check`, for a tree in the form that `conll` takes."""
    return check_sentence(ccgconv.convert_dependencies(conll(text), **options), categories, dependencies)


def shape(node):
    """The derivation's bracketing, without unary steps."""
    if isinstance(node, Leaf):
        return node.word
    parts = [shape(child) for child in node.children]
    return parts[0] if len(parts) == 1 else f"[{' '.join(parts)}]"


def rules(sentence):
    return [rule.value for rule in ccgconv.validate(sentence.derivation).rules]


def run(*arguments, input=None):
    return CliRunner().invoke(main, [str(argument) for argument in arguments], input=input, catch_exceptions=False)


def ids(text):
    return re.findall(r"^ID=(\S+)", text, re.MULTILINE)


def simple_tree(noun="rain"):
    return f"( (S (NP-SBJ (NN {noun})) (VP (VBD fell)) (. .)))\n"


atoms = st.builds(
    Atom,
    st.sampled_from(["S", "NP", "N", "PP", "conj", ",", ":", "VGF", "NULL__NP"]),
    st.sampled_from(["", "dcl", "ने"]),
)
slashes = st.sampled_from("/\\")
plain_categories = st.recursive(atoms, lambda parts: st.builds(Functor, parts, slashes, parts), max_leaves=6)


def _marked(parts):
    indices = st.tuples(st.integers(0, 300), st.sampled_from(Reach)).map(lambda index: Marks(*index))
    marks = st.one_of(indices, plain_categories.map(lambda hat: Marks(hat=hat)))
    with_marks = st.builds(lambda part, mark: part.with_marks(mark), parts, marks)
    return st.one_of(with_marks, st.builds(Functor, parts, slashes, parts))


marked_categories = st.recursive(atoms, _marked, max_leaves=6)
words = st.text(st.characters(exclude_categories=["Z", "C"], exclude_characters="()"), min_size=1, max_size=6)
derivations = st.recursive(
    st.builds(lambda cat, word: Leaf(cat, word, "NN", "JJ", ccgconv.coindex(cat).text), plain_categories, words),
    lambda parts: st.builds(Step, plain_categories, st.tuples(parts) | st.tuples(parts, parts), st.integers(0, 1)),
    max_leaves=6,
)

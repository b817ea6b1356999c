"""Each tree of `constructions.txt` comes out with its facts, and with no doubt."""

import pytest
from cases import CASES
from support import run

import ccgconv


def position(words, name):
    """`a#2` is the second "a"."""
    word, _, occurrence = name.partition("#")
    return [at for at, other in enumerate(words) if other == word][int(occurrence or 1) - 1]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_a_construction(case, tmp_path):
    (tmp_path / "case.mrg").write_text(case.tree)
    assert (
        run("convert", tmp_path / "case.mrg", "--drop-doubtful", "--strict", "-o", tmp_path / "case.auto").exit_code
        == 0
    )
    (sentence,) = ccgconv.read_auto(tmp_path / "case.auto")
    leaves = ccgconv.leaves(sentence.derivation)
    words = [leaf.word for leaf in leaves]
    links = {(link.functor, link.argument) for link in ccgconv.dependencies(sentence).dependencies}
    assert case.facts
    for fact in case.facts:
        kind, word, other = fact.split()
        if kind == "cat":
            assert str(leaves[position(words, word)].category) == other, fact
        else:
            assert ((position(words, word), position(words, other)) in links) == (kind == "dep"), fact

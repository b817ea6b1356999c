"""What is scored in a sentence, as sets of facts. Each measure compares the gold set with the test set."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from typing import Any

from ccgconv.core.categories.category import Category
from ccgconv.core.dependencies.extraction import SentenceDependencies
from ccgconv.core.derivation import Derivation, Leaf, Step, as_token, leaves
from ccgconv.core.escapes import comparable
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.relations import Relation
from ccgconv.core.spans import spans
from ccgconv.core.tree import Tree

Fact = tuple[Any, ...]
Facts = dict[str, set[Fact]]
"""The facts of each measure."""

_PUNCTUATION_TAGS = frozenset({",", ":", ".", ";", "``", "''", '"'})
_PUNCTUATION = re.compile("""[-,.:;?!'"`‘’“”«»…–—]+""")
_ROOTS = frozenset({"", "ROOT", "TOP", "S1"})
_NO_WORDS = frozenset({"-NONE-", "CODE"})
_QUOTE_TAGS = frozenset({"``", "''", '"'})
_ANNOTATION = re.compile("(?<=.)[-=|].*")


def leaf_facts(words: Sequence[Leaf]) -> Facts:
    return {
        "supertags": {(at, leaf.category.text) for at, leaf in enumerate(words)},
        "tags": {(at, leaf.tag) for at, leaf in enumerate(words)},
    }


def derivation_facts(derivation: Derivation) -> Facts:
    steps = spans(derivation)
    arcs = [
        (span.dependant, span.head, *_sister_and_head_child(span.step), span.step.category)
        for span in steps
        if span.dependant is not None
    ]
    digits = {(span.start, span.end, span.step.category): span.step.head for span in reversed(steps)}
    return {
        **leaf_facts(leaves(derivation)),
        "brackets": set(digits),
        "unlabelled_brackets": {(start, end) for start, end, _ in digits},
        "head_digits": {(*bracket, digit) for bracket, digit in digits.items()},
        "head_words_phs": set(arcs),
        "head_words_s": {(dependant, head, sister) for dependant, head, sister, _, _ in arcs},
        "head_words": {(dependant, head) for dependant, head, _, _, _ in arcs},
    }


def _sister_and_head_child(step: Step) -> tuple[Category, Category]:
    left, right = step.children
    return (left.category, right.category) if step.head else (right.category, left.category)


def dependency_facts(sentence: SentenceDependencies) -> Facts:
    links = sentence.dependencies
    return {
        "labelled": {(link.argument, link.functor, link.category, link.slot) for link in links},
        "unlabelled": {(link.argument, link.functor) for link in links},
        "marked": {(link.argument, link.functor, link.category, link.slot, link.reach) for link in links},
    }


def relation_facts(relations: Sequence[Relation]) -> Facts:
    """Relations name words and not positions, so one that occurs twice counts twice."""
    plain = [
        (type, comparable(head), comparable(dependant), detail.lower()) for type, head, dependant, detail in relations
    ]
    without_detail = [(type, head, dependant) for type, head, dependant, _ in plain]
    return {"relations": _with_copies(without_detail), "relations_in_detail": _with_copies(plain)}


def _with_copies(facts: Sequence[Fact]) -> set[Fact]:
    return {(*fact, copy) for fact, count in Counter(facts).items() for copy in range(count)}


def scored_words(tree: Tree) -> list[Tree]:
    """The tagged words by which two trees are paired. Marks are told by their spelling, since tags may differ."""
    tokens = (token for token in _tokens(tree) if token.label not in _QUOTE_TAGS)
    return [token for token in tokens if not _PUNCTUATION.fullmatch(token.word or "")]


def counted_words(tree: Tree) -> list[Tree]:
    """The tagged words that Parseval counts in a gold tree."""
    return [token for token in _tokens(tree) if token.label not in _PUNCTUATION_TAGS]


def _tokens(tree: Tree) -> list[Tree]:
    allow_deep_trees()
    if tree.label in _NO_WORDS:
        return []
    if tree.word is not None:
        return [Tree(tree.label, word=as_token(tree.word))]
    return [token for child in tree.children for token in _tokens(child)]


def _counted_like(gold: Tree, tree: Tree) -> list[bool]:
    """Whether each token of the tree counts: it does if it is the next word that counts in the gold tree."""
    tokens, in_gold = _tokens(tree), _tokens(gold)
    if len(tokens) == len(in_gold):
        return [token.label not in _PUNCTUATION_TAGS for token in in_gold]
    # One tree lacks some marks, as a preprocessed one lacks quotes.
    wanted = [comparable(token.word or "") for token in reversed(counted_words(gold))]
    counts = []
    for token in tokens:
        word = comparable(token.word or "")
        while wanted and _PUNCTUATION.fullmatch(wanted[-1]) and not _PUNCTUATION.fullmatch(word):
            wanted.pop()
        counts.append(wanted[-1:] == [word])
        if counts[-1]:
            wanted.pop()
    return counts


def tree_facts(tree: Tree, ignored: Collection[str] = (), gold: Tree | None = None) -> Facts:
    """As evalb does, a phrase counts as often as it occurs, with no function tags, and PRT is ADVP.

    Punctuation is left out by its tag in `gold`, or else in the tree itself.
    """
    words, phrases = _phrases(tree, ignored, iter(_counted_like(gold or tree, tree)))
    return {
        "tags": {(at, word.label) for at, word in enumerate(words)},
        "brackets": _with_copies(phrases),
        "unlabelled_brackets": _with_copies([(start, end) for start, end, _ in phrases]),
    }


def _phrases(
    tree: Tree, ignored: Collection[str], counts: Iterator[bool]
) -> tuple[list[Tree], list[tuple[int, int, str]]]:
    allow_deep_trees()
    words: list[Tree] = []
    phrases = []

    def walk(node: Tree) -> None:
        start, label = len(words), _ANNOTATION.sub("", node.label)
        if node.label in _NO_WORDS:
            return
        if node.word is not None and next(counts):
            words.append(Tree(node.label, word=as_token(node.word)))
        for child in node.children:
            walk(child)
        if node.children and len(words) > start and label not in _ROOTS and label not in ignored:
            phrases.append((start, len(words), "ADVP" if label == "PRT" else label))

    walk(tree)
    return words, phrases

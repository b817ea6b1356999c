"""What is scored in a sentence, as sets of facts. Each measure compares the gold set with the test set."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Sequence
from typing import Any

from ccgconv.core.categories.category import Category
from ccgconv.core.dependencies.extraction import SentenceDependencies
from ccgconv.core.derivation import Derivation, Step, as_token, leaves
from ccgconv.core.escapes import comparable
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.relations import Relation
from ccgconv.core.spans import spans
from ccgconv.core.tree import Tree

Fact = tuple[Any, ...]
Facts = dict[str, set[Fact]]
"""The facts of each measure."""

# What evalb leaves out, told by the word since preprocessing changes tags.
_PUNCTUATION = re.compile("""[-,.:;?!'"`‘’“”«»…–—]+""")
_ROOTS = frozenset({"", "ROOT", "TOP", "S1"})
_NO_WORDS = frozenset({"-NONE-", "CODE", "``", "''", '"'})
_ANNOTATION = re.compile("(?<=.)[-=|].*")


def derivation_facts(derivation: Derivation) -> Facts:
    steps, words = spans(derivation), leaves(derivation)
    arcs = [
        (span.dependant, span.head, *_sister_and_head_child(span.step), span.step.category)
        for span in steps
        if span.dependant is not None
    ]
    digits = {(span.start, span.end, span.step.category): span.step.head for span in reversed(steps)}
    return {
        "supertags": {(at, leaf.category.text) for at, leaf in enumerate(words)},
        "tags": {(at, leaf.tag) for at, leaf in enumerate(words)},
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
    """The tagged words that Parseval counts."""
    return _phrases(tree, ())[0]


def tree_facts(tree: Tree, ignored: Collection[str] = ()) -> Facts:
    """As evalb does, a phrase counts as often as it occurs, with no function tags, and PRT is ADVP."""
    words, phrases = _phrases(tree, ignored)
    return {
        "tags": {(at, word.label) for at, word in enumerate(words)},
        "brackets": _with_copies(phrases),
        "unlabelled_brackets": _with_copies([(start, end) for start, end, _ in phrases]),
    }


def _phrases(tree: Tree, ignored: Collection[str]) -> tuple[list[Tree], list[tuple[int, int, str]]]:
    allow_deep_trees()
    words: list[Tree] = []
    phrases = []

    def walk(node: Tree) -> None:
        start, label = len(words), _ANNOTATION.sub("", node.label)
        if node.label in _NO_WORDS:
            return
        if node.word is not None and not _PUNCTUATION.fullmatch(node.word):
            words.append(Tree(node.label, word=as_token(node.word)))
        for child in node.children:
            walk(child)
        if node.children and len(words) > start and label not in _ROOTS and label not in ignored:
            phrases.append((start, len(words), "ADVP" if label == "PRT" else label))

    walk(tree)
    return words, phrases

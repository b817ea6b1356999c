"""As much of a sentence as an audit needs. The outlines of a whole bank are held in memory."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from sys import intern
from typing import NamedTuple

from ccgconv.core.categories.category import Category
from ccgconv.core.dependencies.extraction import Dependency, dependencies
from ccgconv.core.derivation import Leaf, Sentence, leaves
from ccgconv.core.links import Links
from ccgconv.core.spans import Span, spans
from ccgconv.core.words import UNKNOWN, Word

RuleInstance = tuple[Category, ...]
"""A step's category, and then its children's."""


class Outline(NamedTuple):
    id: str
    source_id: str
    category: Category
    words: Sequence[Word]
    steps: Sequence[tuple[RuleInstance, int]]
    """Each with the word that answers for it: the head of its dependant, or of its only child."""
    links: Sequence[Dependency]

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)


def outline(links: Links | None, sentence: Sentence) -> Outline:
    """It has dependencies only if their kind is given."""
    derivation = sentence.derivation
    return Outline(
        sentence.id,
        sentence.attributes.sent_id or "",
        derivation.category,
        [_word(leaf) for leaf in leaves(derivation)],
        [_step(span) for span in spans(derivation)],
        dependencies(sentence, links).dependencies if links else (),
    )


def _word(leaf: Leaf) -> Word:
    known = leaf.attributes
    fields = (leaf.word, leaf.tag, known.lemma, known.upos, known.features, leaf.category.text)
    text, tag, lemma, upos, features, category = (intern(field or UNKNOWN) for field in fields)
    return Word(text, tag, lemma, upos, features, category)


def _step(span: Span) -> tuple[RuleInstance, int]:
    rule = _shared(span.step.category, *[child.category for child in span.step.children])
    return rule, span.head if span.dependant is None else span.dependant


@cache
def _shared(*rule: Category) -> RuleInstance:
    return rule

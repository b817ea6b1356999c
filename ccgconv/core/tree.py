"""Phrase-structure trees, as a treebank has them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ccgconv.core import codes
from ccgconv.core.attributes import NO_SENTENCE_ATTRIBUTES, SentenceAttributes, words_from_columns
from ccgconv.core.errors import InputError
from ccgconv.core.limits import allow_deep_trees

_NULL = "-NONE-"


@dataclass(slots=True)
class Tree:
    """A phrase with children, or a tagged word: then `label` is the tag."""

    label: str
    children: Sequence[Tree] = ()
    word: str | None = None

    def leaves(self) -> Iterator[Tree]:
        """The tagged words in order, null elements included."""
        stack = [self]
        while stack:
            tree = stack.pop()
            if tree.word is not None:
                yield tree
            stack.extend(reversed(tree.children))

    @classmethod
    def from_nltk(cls, tree: Any) -> Tree:
        """The same tree as an `nltk.Tree` whose words all have tags."""
        allow_deep_trees()
        if len(tree) == 1 and isinstance(tree[0], str):
            return cls(tree.label(), word=tree[0])
        if any(isinstance(child, str) for child in tree):
            raise InputError(codes.UNTAGGED_WORD, f"a word under {tree.label()} has no part-of-speech tag")
        return cls(tree.label(), [cls.from_nltk(child) for child in tree])

    def to_nltk(self) -> Any:
        """The same tree as an `nltk.Tree`."""
        import nltk

        allow_deep_trees()
        children = [child.to_nltk() for child in self.children] if self.word is None else [self.word]
        return nltk.Tree(self.label, children)


def attributes_of_tree(tree: Tree, known: SentenceAttributes = NO_SENTENCE_ATTRIBUTES) -> SentenceAttributes:
    """The tree's words, with what its file says beside it. Null elements are no words."""
    forms: list[str] = []
    tags: list[str] = []
    allow_deep_trees()
    _gather_words([tree], forms, tags)
    if len(known.words) != len(forms):
        return SentenceAttributes(known.sent_id, known.text, words_from_columns(forms, tags))
    # Stanza has the same words in CoNLL-U, where brackets have no names.
    return known._replace(
        words=tuple(
            [word._replace(form=form, tag=tag) for word, form, tag in zip(known.words, forms, tags, strict=True)]
        )
    )


def _gather_words(trees: Sequence[Tree], forms: list[str], tags: list[str]) -> None:
    for tree in trees:
        if tree.word is None:
            _gather_words(tree.children, forms, tags)
        elif tree.label != _NULL:
            forms.append(tree.word)
            tags.append(tree.label)

"""Makes the working tree from a dependency tree."""

from __future__ import annotations

from functools import lru_cache

from ccgconv.converters.arcs.older_labels import modern_label
from ccgconv.converters.arcs.surface_syntax import is_sud_label
from ccgconv.converters.arcs.working_tree import ADJUNCT
from ccgconv.converters.universal import tables
from ccgconv.converters.universal.word import Word
from ccgconv.converters.universal.work import Work
from ccgconv.core import codes
from ccgconv.core.dependency_tree import DependencyTree


def read_words(tree: DependencyTree, work: Work) -> None:
    work.has_penn_tags = work.habits.has_penn_tags and all(map(_fits_penn_tags, {token.tag for token in tree.tokens}))
    words, universal_tags, features_of_tags = work.words, tables.universal_tags(), tables.features_of_tags()
    for position, token in enumerate(tree.tokens):
        label, relation, role = _label(token.label if token.head else "root")
        if role is None:
            work.warnings.append((codes.UNKNOWN_LABEL, f"{token.label} is read as an adjunct"))
        pos, features = token.coarse_tag, token.features
        if work.has_penn_tags:
            pos = universal_tags.get(token.tag, "PUNCT") if pos in ("_", token.tag) else pos
            features = features or features_of_tags.get(token.tag, features)
        words.append(Word(position, token, role or ADJUNCT, token.word.lower(), pos, features, label, relation))
    for word in words:
        if word.token.head:
            word.head = words[word.token.head - 1]
            word.head.dependants.append(word)


@lru_cache(maxsize=1_000)
def _label(label: str) -> tuple[str, str, str | None]:
    """The label, its relation, and its role if it has one."""
    relation = label.partition(":")[0]
    return label, relation, tables.role_of_label().get(label) or tables.role_of_label().get(relation)


def is_known_label(label: str) -> bool:
    return is_sud_label(label) or _label(modern_label(label))[2] is not None


@lru_cache(maxsize=1_000)
def _fits_penn_tags(tag: str) -> bool:
    return tag in tables.universal_tags() or not tag[:1].isalpha() or tag in ("HYPH", "NFP", "SU")

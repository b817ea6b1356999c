"""Makes the working tree from a dependency tree."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from ccgconv.converters.arcs.older_labels import modern_label
from ccgconv.converters.arcs.surface_syntax import is_sud_label
from ccgconv.converters.arcs.working_tree import ADJUNCT
from ccgconv.converters.universal import tables
from ccgconv.converters.universal.habits import likely_language
from ccgconv.converters.universal.languages import ENGLISH, Language, language_of
from ccgconv.converters.universal.word import Word
from ccgconv.converters.universal.work import Work
from ccgconv.core import codes
from ccgconv.core.dependency_tree import DependencyTree, Token


class _Label(NamedTuple):
    label: str
    relation: str
    role: str
    problem: str = ""


def read_words(tree: DependencyTree, work: Work) -> None:
    work.has_penn_tags = work.habits.has_penn_tags and all(map(_fits_penn_tags, {token.tag for token in tree.tokens}))
    language = language_of(_code_of_language(tree, work))
    words = work.words = [_word(position, token, language, work) for position, token in enumerate(tree.tokens)]
    for word in words:
        if word.token.head:
            word.head = words[word.token.head - 1]
            word.head.dependants.append(word)


def _code_of_language(tree: DependencyTree, work: Work) -> str:
    """English has conventions of its own, so in a file that only seems English each sentence must seem so too."""
    habits = work.habits
    if habits.language and not (habits.language == ENGLISH and habits.is_language_guessed):
        return habits.language
    return likely_language(tree.tokens, work.has_penn_tags and any(token.tag != "_" for token in tree.tokens))


def _word(position: int, token: Token, language: Language, work: Work) -> Word:
    pos, features, written = token.coarse_tag, token.features, token.label
    if work.has_penn_tags:
        pos = tables.universal_tags().get(token.tag, "PUNCT") if pos in ("_", token.tag) else pos
        features = features or tables.features_of_tags().get(token.tag, features)
    if language.tag_rules:
        pos, features, written = _as_the_language_means(token, pos, features, language)
    label, relation, role, problem = _label(written if token.head else "root")
    if problem:
        work.warn(codes.UNKNOWN_LABEL, problem)
    word = Word(position, token, role, token.word.lower(), pos, features, label, relation, language)
    if "VerbForm" in features:
        word.tagged_form = tables.form_of_value(features["VerbForm"])
        if word.tagged_form is None:
            work.warn(codes.UNKNOWN_TAG, f"VerbForm={features['VerbForm']} is passed over, and the clause decides")
    return word


def _as_the_language_means(
    token: Token, pos: str, features: Mapping[str, str], language: Language
) -> tuple[str, Mapping[str, str], str]:
    """The word's tag, features and label."""
    columns = {"form": token.word.lower(), "lemma": token.lemma, "upos": pos, "xpos": token.tag, "label": token.label}
    meaning = dict(language.tag_rules.meaning({**features, **columns}))
    pos, label = meaning.pop("upos", pos), meaning.pop("label", token.label)
    if meaning:
        features = {name: value for name, value in {**features, **meaning}.items() if value}
    return pos, features, label


@lru_cache(maxsize=1_000)
def _label(written: str) -> _Label:
    label = tables.label_of_subtype().get(written, written)
    relation, roles = label.partition(":")[0], tables.role_of_label()
    if label in roles:
        return _Label(label, relation, roles[label])
    if relation in roles:
        return _Label(relation, relation, roles[relation], f"{written} is read as {relation}")
    return _Label(label, relation, ADJUNCT, f"{written} is read as an adjunct")


def is_known_label(label: str) -> bool:
    return is_sud_label(label) or _label(modern_label(label)).relation in tables.role_of_label()


@lru_cache(maxsize=1_000)
def _fits_penn_tags(tag: str) -> bool:
    return tag in tables.universal_tags() or not tag[:1].isalpha() or tag in ("HYPH", "NFP", "SU")

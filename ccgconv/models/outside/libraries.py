"""Finds the library that a model's name or a sentence belongs to."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ccgconv.core.dependency_tree import DependencyTree
from ccgconv.models.outside import from_spacy, from_stanza
from ccgconv.models.outside.parser import OutsideParser

OutsideSentence = Any
"""A `Span` of spaCy or a `Sentence` of Stanza, whose types cannot be named without importing them."""


class Library(NamedTuple):
    load: Callable[[str], OutsideParser]
    tree_of: Callable[[Any], DependencyTree]
    language_of: Callable[[Any], str | None]


_LIBRARIES = {
    "spacy": Library(from_spacy.SpacyParser, from_spacy.tree_of, from_spacy.language_of),
    "stanza": Library(from_stanza.StanzaParser, from_stanza.tree_of, from_stanza.language_of),
}


def library_in_name(model: str) -> str | None:
    """The spacy of spacy:en_core_web_sm, which is also the name of its extra. A file of that name comes first."""
    library, colon, _ = model.partition(":")
    return library if colon and library in _LIBRARIES and not Path(model).is_file() else None


def library_of_sentence(sentence: object) -> Library | None:
    return _LIBRARIES.get(type(sentence).__module__.partition(".")[0])


@cache
def load_outside_parser(model: str) -> OutsideParser:
    """Raises `InputError`, and `ModuleNotFoundError` if the library is not installed."""
    library, _, name = model.partition(":")
    return _LIBRARIES[library].load(name)

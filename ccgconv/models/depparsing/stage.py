"""Dependency parsing as a stage: from one sentence's words to their arcs."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.core.words import UNKNOWN, Word
from ccgconv.models.depparsing.parser import DependencyParser
from ccgconv.models.tagging.tagger import WordTagger


def check_supertagger(parser: DependencyParser, supertagger: WordTagger, path: str) -> None:
    """Raises `InputError` if the parser cannot use this tagger's labels."""
    if parser.supertags != "predicted":
        message = "only a parser that was trained with --supertags predicted can take a supertagger"
        raise InputError(codes.BAD_MODEL, message, file=path)
    if supertagger.target != "category" or parser.categories.isdisjoint(supertagger.labels):
        raise InputError(codes.BAD_MODEL, "the supertagger gives none of the parser's categories", file=path)


def find_arcs(
    parser: DependencyParser, words: Sequence[Word], supertagger: WordTagger | None = None
) -> list[tuple[int, str]]:
    """Each word's head, counting from 1, and its label. Raises `InputError` if the words lack what the parser needs."""
    if parser.supertags == "gold" and all(word.category == UNKNOWN for word in words):
        raise InputError(codes.NO_CATEGORIES, "this model needs CCG= on each word, as dep2ccg writes it under CONLL/")
    return parser.parse(words, supertagger)

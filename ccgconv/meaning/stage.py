"""The meaning of a sentence: its derivation's term, closed and checked."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice

from ccgconv.core import codes
from ccgconv.core.categories.category import CONJ, Category, bare, is_predicate, is_punctuation
from ccgconv.core.derivation import Derivation, leaves, nodes
from ccgconv.core.errors import AnalysisError
from ccgconv.core.limits import MAX_CONDITIONS, allow_deep_trees
from ccgconv.meaning.boxes import Box, Fact, Name, all_conditions, fact
from ccgconv.meaning.composition import Composer
from ccgconv.meaning.lexicon.links import embedded
from ccgconv.meaning.phrases import closed, extended, saturated
from ccgconv.meaning.reading import Lemmatiser, read_words
from ccgconv.meaning.words import Word, refuse_as_too_large
from ccgconv.meaning.writing.lambda_terms import term_text

_QUESTION_MARKS = ("?", "？", "؟")


def meaning_of(derivation: Derivation, language: str, lemmatiser: Lemmatiser) -> Box:
    """Raises `AnalysisError` for a step with no rule, a formula past the limit, or one that lacks a content word."""
    words = read_words(leaves(derivation), language, lemmatiser)
    with _within_limits():
        composer = Composer(derivation, words, language)
        box = _utterance(composer, derivation.category)
        if not any(isinstance(condition, Fact | Name) for condition in _limited(box)):
            # With nothing to work on, as in "Not all.", function words are read as plain predicates.
            plain = [replace(word, kinds=frozenset(), upos="X") for word in words]
            composer = Composer(derivation, plain, language)
            box = _utterance(composer, derivation.category)
    _check_words(box, words, composer.unused)
    return box


def terms_of(derivation: Derivation, language: str, lemmatiser: Lemmatiser) -> dict[int, str]:
    """The text of each node's term, by the node's identity. Conjunctions and punctuation have none of their own."""
    meaning_of(derivation, language, lemmatiser)  # a sentence with no formula is a failure here too
    words = read_words(leaves(derivation), language, lemmatiser)
    texts = {}
    with _within_limits():
        readings = Composer(derivation, words, language).readings
        for node in nodes(derivation):
            if not is_punctuation(node.category) and node.category.target is not CONJ:
                words[0].budget.left = MAX_CONDITIONS
                texts[id(node)] = term_text(readings[id(node)].term, node.category)
    return texts


@contextmanager
def _within_limits() -> Iterator[None]:
    allow_deep_trees()
    try:
        yield
    except RecursionError:
        refuse_as_too_large()


def _utterance(composer: Composer, category: Category) -> Box:
    phrase = saturated(composer.term, bare(category))
    if act := _unasserting_act(category, composer.words):
        phrase = extended(embedded(composer.words[0], phrase), lambda head: fact(act, head.referent))
    return closed(phrase)


def _unasserting_act(category: Category, words: Sequence[Word]) -> str:
    """A command, and a question that asks for yes or no, assert nothing. Many languages ask in a statement's order."""
    form = category.target.feature
    has_mark_alone = form == "dcl" and words[-1].form in _QUESTION_MARKS and not any(word.is_wh_word for word in words)
    if form == "q" or has_mark_alone:
        return "question"
    return "command" if form == "b" and is_predicate(category) else ""


def _limited(box: Box) -> list[object]:
    conditions: list[object] = list(islice(all_conditions(box), MAX_CONDITIONS + 1))
    if len(conditions) > MAX_CONDITIONS:
        refuse_as_too_large()
    return conditions


def _check_words(box: Box, words: Sequence[Word], conjunctions: set[int]) -> None:
    found = set(conjunctions)
    for condition in _limited(box):
        if isinstance(condition, Fact | Name):
            found.update(condition.positions if isinstance(condition, Fact) else condition.referent.positions)
    for position, word in enumerate(words):
        if word.is_content_word and position not in found:
            message = f"the formula would lack word {position}, {word.form}, of category {bare(word.category)}"
            raise AnalysisError(codes.NO_FORMULA, message, "meaning")

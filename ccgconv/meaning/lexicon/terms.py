"""Chooses a word's term by the shape of its category, so that a category never seen has one too."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ccgconv.core.categories.category import Functor, bare
from ccgconv.meaning.boxes import Box, merged
from ccgconv.meaning.connectives import Connective, coordinated, either, negated
from ccgconv.meaning.lexicon.copulas import copula, passes_its_predicate_on
from ccgconv.meaning.lexicon.frames import Frame, Known, Slot, filled, frame_of
from ccgconv.meaning.lexicon.links import CIRCUMSTANCE, bind_complements, link, marked
from ccgconv.meaning.lexicon.modifiers import modifier
from ccgconv.meaning.lexicon.nouns import DETERMINERS, determined, noun
from ccgconv.meaning.lexicon.verbs import MODALS, under_modal, verb
from ccgconv.meaning.lexicon.wh_words import clause_of, question
from ccgconv.meaning.phrases import Head, Phrase, Scope, Term, arity, curried, with_head
from ccgconv.meaning.words import Word

_MARKERS = ("ADP", "SCONJ", "PART", "PUNCT")


def term_of(word: Word) -> Term:
    category, frame = bare(word.category), frame_of(word.category)
    if frame.modified and isinstance(category, Functor):
        if not frame.complements and _is_negation(word, frame):
            return lambda modified: negated(category.result, _padded(word, modified), "no" in word.kinds)
        if word.upos == "CCONJ" and [slot.category for slot in frame.complements] == [frame.modified.category]:
            return _distant_conjunction(word, category, frame)
    term = curried(arity(category), lambda arguments: _phrase(word, frame, arguments))
    return negated(category, term) if word.kinds & {"negated", "not"} else term


def _is_negation(word: Word, frame: Frame) -> bool:
    """ "No" is a determiner before a noun, and negates anything else."""
    assert frame.modified
    return "not" in word.kinds or ("no" in word.kinds and (frame.target.name == "S" or bool(frame.passed)))


def _padded(word: Word, modified: Term) -> Term:
    """The modified phrase as the word would pass it on, if it said nothing."""
    return term_of(replace(word, kinds=frozenset({"empty"})))(modified)


def _distant_conjunction(word: Word, category: Functor, frame: Frame) -> Term:
    """ "Mira rowed, and Ravi"."""
    assert frame.modified
    joined = frame.modified.category
    connective: Connective = either if "or" in word.kinds else merged
    if arity(category) != arity(joined) + 2:
        return term_of(replace(word, upos="ADP"))
    return lambda second: lambda first: coordinated(joined, connective, first, second)


def _phrase(word: Word, frame: Frame, arguments: Sequence[Term]) -> Phrase:
    if frame.modified:
        return modifier(word, frame, frame.modified, arguments)
    if word.is_wh_word and (clause := clause_of(frame)):
        return question(word, frame, clause, arguments)
    if frame.target.name == "S":
        return _clause(word, frame, arguments)
    if frame.complements and frame.target.name == "PP":
        return marked(word, _complement(word, frame, arguments))
    if frame.complements and word.upos in _MARKERS:
        return _complement(word, frame, arguments)  # a case particle, or "that" before a clause that is a subject
    if len(frame.complements) == 1 and frame.complements[0].category.text == "N" and word.kinds & DETERMINERS:
        return determined(word, arguments[0])
    return noun(word, frame, arguments)


def _clause(word: Word, frame: Frame, arguments: Sequence[Term]) -> Phrase:
    if word.modality:
        return under_modal(word, _clause(replace(word, kinds=word.kinds - MODALS, modality=""), frame, arguments))
    clause = (copula if passes_its_predicate_on(word, frame) else verb)(word, frame, arguments)
    is_conditional_form = "if" in word.kinds and word.upos not in _MARKERS
    return with_head(clause, lambda head: head._replace(is_condition=True)) if is_conditional_form else clause


def _complement(word: Word, frame: Frame, arguments: Sequence[Term]) -> Phrase:
    """What a preposition marks. Of two arguments it is the one taken last, so "of Mira rowing" marks the rowing."""
    *others, last = sorted(frame.complements, key=lambda slot: slot.at)
    if not others and not last.is_clause:
        return filled(last, arguments[last.at], {})

    def phrase(scope: Scope) -> Box:
        def marking_last(bound: dict[Slot, Head], _: Known) -> Box:
            links = merged(link(bound[last], bound[slot], CIRCUMSTANCE) for slot in others if not last.is_clause)
            return scope(bound[last].adding(links))

        return bind_complements(word, frame.complements, arguments, {}, marking_last)

    return phrase

"""Words that pass a head on. Those that take nothing else are here: adjectives, adverbs, determiners, compounds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ccgconv.core.categories.category import BACKWARD, is_atom, spine
from ccgconv.meaning.boxes import EVENT, SAME, STATE, THING, Box, Referent, fact
from ccgconv.meaning.lexicon.adjuncts import adjunct
from ccgconv.meaning.lexicon.frames import Frame, Known, Slot
from ccgconv.meaning.lexicon.links import AGENT, CIRCUMSTANCE, MODIFIER, OF, QUANTITY, THEME, marked
from ccgconv.meaning.lexicon.nouns import DETERMINERS, determined, is_named, thing
from ccgconv.meaning.lexicon.verbs import MODALS, under_modal
from ccgconv.meaning.phrases import (
    Head,
    Phrase,
    Term,
    applied,
    argument_categories,
    arity,
    bind,
    blank,
    closed_with_heads,
    curried,
    lifted,
    with_head,
)
from ccgconv.meaning.words import Word

_NOUNS = ("NOUN", "PROPN", "PRON")
_POSSESSIVE = frozenset({"Poss=Yes", "xpos=PRP$"})


def modifier(word: Word, frame: Frame, slot: Slot, arguments: Sequence[Term]) -> Phrase:
    """The subject of a verb phrase is quantified first, since it has scope over the modifier, and may control it."""
    unfilled = [blank(gap) for gap in argument_categories(slot.category)]
    passed_on = [_passed_on(passed, slot, arguments) for passed in frame.passed]
    given = [*unfilled[: len(unfilled) - len(passed_on)], *passed_on]

    def with_given(terms: Sequence[Term], known: Known) -> Phrase:
        modified = applied(arguments[slot.at], terms)
        if frame.complements:
            return adjunct(word, frame, slot, arguments, modified, known)
        return _simple_modifier(word, frame, slot, modified)

    has_subject = frame.target.name == "S" and frame.passed and frame.passed[-1].is_noun_phrase
    if not has_subject or spine(slot.category)[0].slash != BACKWARD:
        return with_given(given, {})
    index = frame.passed[-1].head_index
    return lambda scope: bind(given[-1], lambda head: with_given([*given[:-1], lifted(head)], {index: head})(scope))


def _passed_on(passed: Slot, modified: Slot, arguments: Sequence[Term]) -> Term:
    """A modifier of a modifier is about that one, and not about an earlier one of the same phrase."""
    term = arguments[passed.at]
    is_its_phrase = modified.category.is_modifier and passed.category is argument_categories(modified.category)[0]
    if not is_its_phrase or passed.category.is_modifier:
        return term
    return curried(arity(passed.category), lambda given: with_head(applied(term, given), _with_no_last_modifier))


def _with_no_last_modifier(head: Head) -> Head:
    return head._replace(last_modifier=None)


def _simple_modifier(word: Word, frame: Frame, slot: Slot, modified: Phrase) -> Phrase:
    is_of_clause = frame.target.name == "S"
    if is_of_clause and word.modality:
        without_ending = replace(word, kinds=word.kinds - MODALS, modality="")
        return under_modal(word, _simple_modifier(without_ending, frame, slot, modified))
    if is_of_clause and word.kinds & MODALS:
        return under_modal(word, modified)
    if is_of_clause and "if" in word.kinds:
        modified = with_head(modified, lambda head: head._replace(is_condition=True))
    if not is_of_clause and word.kinds & DETERMINERS:
        return determined(word, modified)
    if "most" in word.kinds and is_atom(slot.category, "N", "NP"):
        return with_head(modified, lambda head: head._replace(group=word.referent(THING)))
    if is_atom(slot.category, "PP") and word.upos == "ADP":
        return marked(word, modified)
    if _says_nothing(word, slot):
        return modified
    described = _described(word, slot, modified)
    return described if is_of_clause else determined(word, described)


def _says_nothing(word: Word, slot: Slot) -> bool:
    is_case_particle = word.upos == "ADP" and is_atom(slot.category, "NP") and "xpos=IN" not in word.features
    is_grammatical = word.kinds & {"the", "copula", "auxiliary", "expletive", "of"} or word.upos == "CCONJ"
    return bool(word.is_silent or is_case_particle or is_grammatical)


def _described(word: Word, slot: Slot, modified: Phrase) -> Phrase:
    """An adjective is a state of the noun, as it is after a copula. A noun is another thing, as it is after "of"."""
    modifies_modifier = any(functor.is_modifier for functor in spine(slot.category))
    is_noun = word.upos in _NOUNS or bool(word.features & _POSSESSIVE)
    as_thing = thing(replace(word, kinds=frozenset())) if is_noun else None

    def described(head: Head) -> Head:
        referent = head.last_modifier if modifies_modifier and head.last_modifier else head.referent
        is_of_noun = not head.is_clause and referent.sort != STATE
        if as_thing is None:
            state = word.referent(EVENT if word.upos == "VERB" and is_of_noun else STATE)
            own, box = state, word.introducing(state)
            if word.upos == "NUM" and not (slot.is_before and is_named(head)):  # "Pier 2" counts nothing
                box += fact(QUANTITY, referent, state)
            elif is_of_noun:
                box += fact(AGENT if "xpos=VBG" in word.features else THEME, state, referent)
            else:
                box += fact(MODIFIER, referent, state)
        else:
            own, box = _introduced(as_thing)
            is_title = word.upos == "NOUN" and not modifies_modifier and is_named(head)  # "skipper Mira Holm"
            box += fact(SAME if is_title else OF if is_of_noun else CIRCUMSTANCE, referent, own)
        return head._replace(box=head.box + box, last_modifier=own)

    return with_head(modified, described)


def _introduced(phrase: Phrase) -> tuple[Referent, Box]:
    box, (head,) = closed_with_heads(phrase)
    return head.referent, box

"""Adjuncts of a verb that become its arguments."""

from __future__ import annotations

from ccgconv.core.categories.category import NP, PP, Atom, Category, Functor, forward, is_predicate, spine
from ccgconv.core.derivation import Derivation, Leaf, Step
from ccgconv.core.spelling import base_forms
from ccgconv.core.tables.lookup import WordList, word_class
from ccgconv.rebank.conventions.phrases import first_word, head_word, is_set_off, names_a_time, object_of, postmodified
from ccgconv.rebank.recategorising import UnclearError, recategorised

_PARTICLE = Atom("PR")
_MOST_PARTICLES = 2  # "come on in"
_MOST_PREPOSITIONAL_PHRASES = 3
_PARTICLES = WordList("rebank.txt", "particles")
_PARTICLE_ADVERBS = WordList("rebank.txt", "particles whatever their tag")
_AGENT_MARKERS = WordList("rebank.txt", "agent markers")
_NO_AGENTS = WordList("rebank.txt", "no agents")
_MOTION = WordList("valency.txt", "motion") | WordList("rebank.txt", "verbs of motion")
_PATHS = WordList("valency.txt", "paths") | WordList("rebank.txt", "prepositions of a path")
_POSITION = WordList("rebank.txt", "verbs of position") | word_class("be")
_PLACES = WordList("rebank.txt", "prepositions of a place")
_SET_PHRASES = WordList("valency.txt", "set phrases")
_NO_PLACES = frozenset({"TMP", "MNR", "PRP"})


def take_particle(step: Step, tags: frozenset[str]) -> Derivation | None:
    r"""A particle is an argument of its verb, before the object or after it.

    [[gave|(S[dcl]\NP)/NP up|(S\NP)\(S\NP)] it]    =>    [[gave|((S[dcl]\NP)/NP)/PR up|PR] it]
    """
    if not _modifies_a_verb(step):
        return None
    verb, phrase = step.children
    word = head_word(phrase)
    if word.category is not phrase.category:
        return None
    is_tagged = word.tag == "RP" and word.word.lower() in _PARTICLES
    if not (is_tagged or "PRT" in tags or _is_particle_by_its_place(verb, phrase)):
        return None
    taken = sum(part.argument is _PARTICLE for part in spine(head_word(verb).category))
    return _with_argument(step, _PARTICLE) if taken < _MOST_PARTICLES else None


def _is_particle_by_its_place(verb: Derivation, phrase: Derivation) -> bool:
    """Taggers and treebanks often call a particle an adverb."""
    is_listed = isinstance(phrase, Leaf) and phrase.word.lower() in _PARTICLE_ADVERBS
    return is_listed and isinstance(verb, Leaf) and not _takes_a_predicate(verb)


def take_agent(step: Step, tags: frozenset[str]) -> Derivation | None:
    r"""The agent of a passive is an argument of the participle.

    [built|S[pss]\NP [by|((S\NP)\(S\NP))/NP her]]    =>    [built|(S[pss]\NP)/PP [by|PP/NP her]]
    """
    if step.category.target.feature != "pss" or not _modifies_a_verb(step) or is_set_off(step):
        return None
    verb, phrase = step.children
    if head_word(phrase).word.lower() not in _AGENT_MARKERS:
        return None
    is_agent = "LGS" in tags if "PP" in tags else _may_name_an_agent(phrase)
    taken = sum(part.argument is PP for part in spine(head_word(verb).category))
    return _with_argument(step, PP) if is_agent and taken < _MOST_PREPOSITIONAL_PHRASES else None


def _may_name_an_agent(phrase: Derivation) -> bool:
    """It is no time, amount or means: "by Friday", "by 5 %", "by rowing"."""
    taken = object_of(phrase)
    if taken is None or taken.category.target.name == "S" or names_a_time(phrase):
        return False
    noun = head_word(taken)
    return noun.tag not in ("CD", "$", "VBG") and noun.word.lower() not in _NO_AGENTS


def take_locative(step: Step, tags: frozenset[str]) -> Derivation | None:
    r"""A verb of motion takes its path as an argument, and a verb of position its place.

    [went|S[dcl]\NP [to|((S\NP)\(S\NP))/NP Oslo]]    =>    [went|(S[dcl]\NP)/PP [to|PP/NP Oslo]]
    """
    if not _modifies_a_verb(step) or is_set_off(step) or tags & _NO_PLACES:
        return None
    host, phrase = step.children
    preposition = head_word(phrase)
    if not isinstance(preposition.category, Functor) or preposition.category.argument is not NP:
        return None
    if first_word(phrase) is not preposition:
        return None  # "due to", or "from pier to pier" as one phrase
    if not _is_located_by(head_word(host), preposition.word.lower()):
        return None
    taken = object_of(phrase)
    is_set_phrase = taken is None or head_word(taken).word.lower() in _SET_PHRASES
    return None if is_set_phrase or names_a_time(phrase) else _with_argument(step, PP)


def _is_located_by(verb: Leaf, preposition: str) -> bool:
    forms, complements = base_forms(verb.word.lower()), [part.argument for part in spine(verb.category)[1:]]
    if any(complement.target.name == "S" for complement in complements):
        return False
    if preposition in _PATHS and any(form in _MOTION for form in forms):
        return complements.count(PP) < _MOST_PREPOSITIONAL_PHRASES
    return preposition in _PLACES and any(form in _POSITION for form in forms) and not complements


def _modifies_a_verb(step: Step) -> bool:
    modified = postmodified(step)
    return modified is not None and is_predicate(modified) and step.category.target.feature not in ("", "adj")


def _takes_a_predicate(verb: Leaf) -> bool:
    return any(isinstance(part.argument, Functor) for part in spine(verb.category))


def _with_argument(step: Step, category: Category) -> Derivation:
    verb, phrase = step.children
    return _attached(verb, recategorised(phrase, category))


def _attached(verb: Derivation, argument: Derivation) -> Derivation:
    """Under any auxiliaries. Raises `UnclearError` if the verb phrase ends in a clause, whose own verb may be meant."""
    if isinstance(verb, Step) and len(verb.children) == 2 and verb.head == 0 and not postmodified(verb):
        first, last = verb.children
        if is_predicate(last.category) and last.category.target.feature != "adj" and not last.category.marks.conj:
            return Step(verb.category, (first, _attached(last, argument)), 0)
        if last.category.target.name == "S" and not isinstance(last.category, Functor):
            raise UnclearError
    return Step(verb.category, (recategorised(verb, forward(verb.category, argument.category)), argument), 0)

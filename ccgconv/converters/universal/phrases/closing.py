"""The unary rules that fit a finished phrase to its place."""

from __future__ import annotations

from ccgconv.converters.universal.forms import FINITE
from ccgconv.converters.universal.phrases.kinds import Changed, Phrase, Renamed
from ccgconv.converters.universal.word import Word
from ccgconv.converters.universal.work import Work
from ccgconv.core.categories.category import NP, PP, Atom, Category, Functor, N, is_atom, with_target

CLAUSE = Atom("S", FINITE)


def is_verb_phrase(category: Category) -> bool:
    return isinstance(category, Functor) and category.target.name == "S"


def past_noun(phrase: Phrase) -> Phrase:
    """N => NP"""
    if phrase.category is not N or phrase.adapts:
        return phrase
    return Renamed(phrase, NP) if phrase.gaps else Changed(phrase, NP)


def past_subject(phrase: Phrase) -> Phrase:
    r"""S[dcl]\NP => S[dcl], where a finite verb's subject is dropped."""
    category = phrase.category
    if not (isinstance(category, Functor) and category.result is CLAUSE):
        return past_noun(phrase)
    return Renamed(phrase, CLAUSE) if phrase.gaps else Changed(phrase, CLAUSE)


def as_noun_phrase(phrase: Phrase) -> Phrase:
    """A clause can be a subject or an object: "rowing is hard"."""
    if phrase.adapts:
        return Renamed(phrase, NP)
    return Changed(phrase, NP) if phrase.category.target.name == "S" else past_noun(phrase)


def as_verb_phrase(phrase: Phrase, work: Work) -> Phrase:
    r"""NP => S[dcl]\NP, for a predicate with no copula."""
    category, wanted = phrase.category, work.verb_phrase(CLAUSE)
    if is_verb_phrase(category) and category.target.feature != "adj":
        return phrase
    if is_verb_phrase(category) and phrase.gaps:
        return Renamed(phrase, wanted)
    return Changed(past_noun(phrase), wanted)


def as_finite(phrase: Phrase, has_all_complements: bool) -> Phrase:
    r"""S[pss]\NP => S[dcl]\NP, for a participle with no copula."""
    category = phrase.category
    if category.target is CLAUSE or not is_verb_phrase(category):
        return phrase
    finite = with_target(category, CLAUSE)
    return Changed(phrase, finite) if has_all_complements and not phrase.gaps else Renamed(phrase, finite)


def as_modifier(phrase: Phrase, binds: Word | None = None) -> Phrase:
    return phrase if phrase.adapts else Changed(past_noun(phrase), binds=binds)


def is_nominal(category: Category) -> bool:
    return category is PP or is_atom(category, "N", "NP")

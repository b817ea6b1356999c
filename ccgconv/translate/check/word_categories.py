"""Checks that need no more than a word, its tag and its category."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

from ccgconv.core.categories.category import BACKWARD, CONJ, NP, PP, Category, Functor, N, is_atom, is_predicate, spine
from ccgconv.core.penn_tags import ADJECTIVES, ADVERBS, FINITE_VERBS, NOUNS, VERBS
from ccgconv.translate import words

_VERB_FORMS = frozenset({"dcl", "b", "to", "ng", "pt", "pss"})
_NEVER_VERBS = NOUNS | ADJECTIVES | ADVERBS | {"CD", "DT"}
# All other words with one tag get one verdict.
_TELLING_WORDS = (
    words.CONJUNCTIONS | words.ARTICLES | words.AUXILIARIES | words.NEVER_ADVERBS | words.DECLARATIVE_COMPLEMENTISER
)
_MOST_COMPLEMENTS = 3
_EXTRAPOSABLE = ("to", "em", "bem", "qem", "for")


def failed_check(tag: str, word: str, category: Category) -> str:
    """The name of the first check that the word fails, or nothing."""
    spelling = word.lower()
    return _failed_check(tag, spelling if spelling in _TELLING_WORDS else "", category)


@lru_cache(maxsize=50_000)
def _failed_check(tag: str, word: str, category: Category) -> str:
    return next((name for name, holds in _CHECKS.items() if not holds(tag, word, category)), "")


def _complements(category: Category) -> list[Category]:
    """What a verb takes besides its subject."""
    arguments = [functor.argument for functor in spine(category)]
    subject = next((argument for argument in arguments if is_atom(argument, "NP")), None)
    if subject:
        arguments.remove(subject)
    return arguments


def _conjunction_conjoins(tag: str, word: str, category: Category) -> bool:
    """It may also open a sentence, but it modifies nothing before it, and no noun."""
    if tag != "CC" or word not in words.CONJUNCTIONS or category.target is CONJ:
        return True
    if not isinstance(category, Functor):
        return False
    return not category.is_modifier or (category.slash != BACKWARD and category.target is not N)


def _article_takes_a_noun(tag: str, word: str, category: Category) -> bool:
    if tag != "PRP$" and not (tag == "DT" and word in words.ARTICLES):
        return True
    return not (category.is_modifier and category.target is NP)


def _only_verbs_are_verbal(tag: str, word: str, category: Category) -> bool:
    return tag not in _NEVER_VERBS or category.target.feature not in _VERB_FORMS


def _finite_verb_has_a_feature(tag: str, word: str, category: Category) -> bool:
    if tag not in FINITE_VERBS or category.target.name != "S" or category.target.feature:
        return True
    return any(functor.is_modifier for functor in spine(category)[:-2])  # "had we known , ..."


def _auxiliary_gets_its_form(tag: str, word: str, category: Category) -> bool:
    forms = [part.target.feature for part in _complements(category) if is_predicate(part)]
    if tag not in VERBS or not forms or len(_complements(category)) > 1:
        return True
    if tag == "TO":  # it is also a preposition: "to rowing"
        return (forms[0] == "b") == (category.target.feature == "to")
    if tag == "MD":
        return forms[0] in ("b", "to", "adj")
    if word in words.BE:
        return forms[0] != "dcl" and (forms[0] != "pt" or word in words.IS_OR_HAS)
    return word not in words.HAVE or forms[0] not in ("pss", "dcl")


def _verb_has_few_complements(tag: str, word: str, category: Category) -> bool:
    if tag not in VERBS or category.target.feature not in _VERB_FORMS:
        return True
    complements = _complements(category)
    has_dummy_subject = any(functor.argument.target.feature in ("expl", "thr") for functor in spine(category))
    if word in words.BE and not has_dummy_subject:
        # Under an auxiliary, "be" does not show that its subject is an expletive: "will be hard to say".
        return len(complements) <= 1 or complements[0].target.feature in _EXTRAPOSABLE or PP in complements
    return len(complements) <= _MOST_COMPLEMENTS


def _preposition_has_a_complement(tag: str, word: str, category: Category) -> bool:
    return tag != "IN" or word not in words.NEVER_ADVERBS or not category.is_modifier or category.target is PP


def _that_opens_no_question(tag: str, word: str, category: Category) -> bool:
    return word not in words.DECLARATIVE_COMPLEMENTISER or category.target.feature not in ("qem", "wq")


_CHECKS: dict[str, Callable[[str, str, Category], bool]] = {
    "conjunction": _conjunction_conjoins,
    "article": _article_takes_a_noun,
    "not-a-verb": _only_verbs_are_verbal,
    "finite-verb": _finite_verb_has_a_feature,
    "auxiliary-form": _auxiliary_gets_its_form,
    "complements": _verb_has_few_complements,
    "preposition": _preposition_has_a_complement,
    "complementiser": _that_opens_no_question,
}

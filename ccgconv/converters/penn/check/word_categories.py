"""Checks that need no more than a word, its tag and its category."""

from __future__ import annotations

from collections.abc import Callable, Collection, Container
from functools import cache
from typing import NamedTuple

from ccgconv.converters import words
from ccgconv.core.categories.category import BACKWARD, CONJ, NP, PP, Category, Functor, N, is_atom, is_predicate, spine
from ccgconv.core.penn_tags import ADJECTIVES, ADVERBS, FINITE_VERBS, NOUNS, VERBS
from ccgconv.core.tables.lookup import WordList

_VERB_FORMS = frozenset({"dcl", "b", "to", "ng", "pt", "pss"})
_EXTRAPOSABLE = frozenset({"to", "em", "bem", "qem", "for"})
_MOST_COMPLEMENTS = 3


class WordCheck(NamedTuple):
    """Each word with one of the tags must have a category that `is_possible`."""

    name: str
    is_possible: Callable[[Category], bool]
    tags: Collection[str]
    only_for: WordList | None = None
    """The words that it is about, in lower case, if not all."""
    not_for: Container[str] = ()

    def is_about(self, word: str) -> bool:
        return (self.only_for is None or word.lower() in self.only_for) and word.lower() not in self.not_for


@cache
def failing_checks(tag: str, category: Category) -> tuple[WordCheck, ...]:
    """The checks that a word with this tag and category fails, if they are about it."""
    return tuple(check for check in _CHECKS if tag in check.tags and not check.is_possible(category))


def _complements(category: Category) -> list[Category]:
    """What a verb takes besides its subject, the furthest first."""
    arguments = [functor.argument for functor in spine(category)]
    subject = next((argument for argument in arguments if is_atom(argument, "NP")), None)
    if subject:
        arguments.remove(subject)
    return arguments


def _form_taken(category: Category) -> str:
    """The feature of the verb phrase that is a verb's only complement, or nothing."""
    complements = _complements(category)
    return complements[0].target.feature if len(complements) == 1 and is_predicate(complements[0]) else ""


def has_dummy_subject(category: Category) -> bool:
    return any(functor.argument.target.feature in ("expl", "thr") for functor in spine(category))


def _conjoins(category: Category) -> bool:
    """A conjunction may also open a sentence, but it modifies no noun, and nothing before it."""
    if not isinstance(category, Functor) or category.target is CONJ:
        return category.target is CONJ
    return not category.is_modifier or (category.slash != BACKWARD and category.target is not N)


def _modifies_no_noun_phrase(category: Category) -> bool:
    return not (category.is_modifier and category.target is NP)


def _is_not_verbal(category: Category) -> bool:
    return category.target.feature not in _VERB_FORMS


def _heads_no_verb_phrase(category: Category) -> bool:
    is_bare_verb_phrase = is_predicate(category) and not category.target.feature
    return _is_not_verbal(category) and not is_bare_verb_phrase


def _has_a_feature(category: Category) -> bool:
    is_condition = any(functor.is_modifier for functor in spine(category)[:-2])  # "had we known , ..."
    return category.target.name != "S" or bool(category.target.feature) or is_condition


def _suits_a_modal(category: Category) -> bool:
    return _form_taken(category) in ("", "b", "to", "adj")


def _suits_to(category: Category) -> bool:
    """It takes a bare verb only as the mark of an infinitive. As a preposition it can take others: "to rowing"."""
    return not _form_taken(category) or (_form_taken(category) == "b") == (category.target.feature == "to")


def _suits_be(category: Category) -> bool:
    return _form_taken(category) not in ("dcl", "pt")


def _suits_have(category: Category) -> bool:
    return _form_taken(category) not in ("dcl", "pss")


def _has_one_predicate(category: Category) -> bool:
    complements = _complements(category)
    if len(complements) < 2 or _is_not_verbal(category) or has_dummy_subject(category):
        return True
    # Under an auxiliary, "be" does not show that its subject is an expletive: "will be hard to say".
    return complements[0].target.feature in _EXTRAPOSABLE or PP in complements


def _has_few_complements(category: Category) -> bool:
    return _is_not_verbal(category) or len(_complements(category)) <= _MOST_COMPLEMENTS


def _has_a_complement(category: Category) -> bool:
    return not category.is_modifier or category.target is PP


def _opens_no_question(category: Category) -> bool:
    return category.target.feature not in ("qem", "wq")


def _is_no_modifier(category: Category) -> bool:
    return not (category.is_modifier and category.target.name == "S")


def _takes_one_fitting_clause(category: Category) -> bool:
    """Not "that" with two clauses, nor the "for" of an infinitive with a finite one."""
    clauses = [functor.argument for functor in spine(category) if is_atom(functor.argument, "S")]
    if category.target.feature == "for":
        return not clauses
    return category.target.feature not in ("em", "qem") or len(clauses) < 2


_CHECKS = (
    WordCheck("pronoun", _is_no_modifier, {"PRP"}, words.SUBJECT_PRONOUNS),
    WordCheck("complementiser", _takes_one_fitting_clause, {"IN"}),
    WordCheck("conjunction", _conjoins, {"CC"}, words.CONJUNCTIONS),
    WordCheck("article", _modifies_no_noun_phrase, {"DT", "PRP$"}, words.ARTICLES | words.POSSESSIVE_PRONOUNS),
    WordCheck("not-a-verb", _heads_no_verb_phrase, NOUNS | ADJECTIVES | ADVERBS | {"CD", "DT"}),
    WordCheck("finite-verb", _has_a_feature, FINITE_VERBS),
    WordCheck("verb-form", _suits_a_modal, {"MD"}),
    WordCheck("verb-form", _suits_to, {"TO"}),
    WordCheck("verb-form", _suits_be, VERBS, words.BE, not_for=words.IS_OR_HAS),
    WordCheck("verb-form", _suits_have, VERBS, words.HAVE),
    WordCheck("complements", _has_one_predicate, VERBS, words.BE),
    WordCheck("complements", _has_few_complements, VERBS),
    WordCheck("preposition", _has_a_complement, {"IN"}, words.NEVER_ADVERBS, not_for=words.STANDARDS),
    WordCheck("complementiser", _opens_no_question, {"IN", "WDT", "WP", "WRB", "DT"}, words.DECLARATIVE_COMPLEMENTISER),
)

"""What follows a noun moves inside its determiner: as a complement, as a partitive's whole, or as a modifier."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from ccgconv.core.categories.category import (
    CONJ,
    FORWARD,
    NP,
    PP,
    Category,
    Functor,
    N,
    backward,
    forward,
    is_atom,
    is_punctuation,
    matches,
    spine,
    with_conj,
)
from ccgconv.core.derivation import Derivation, Leaf, Step, leaves
from ccgconv.core.partitives import QUANTIFIER, partitive
from ccgconv.core.penn_tags import NO_TAGS, NOUNS, PREPOSITIONS, PROPER_NOUNS
from ccgconv.core.spelling import base_forms
from ccgconv.core.tables.lookup import WordList, rows, word_class
from ccgconv.rebank.conventions.phrases import head_word, is_set_off, names_a_time, postmodified, premodified
from ccgconv.rebank.recategorising import UnclearError, recategorised

_TABLE = "rebank.txt"
_OF = word_class("partitive")
_QUANTIFIERS = WordList(_TABLE, "quantifiers")
_OUTER_WORDS = WordList(_TABLE, "outside the determiner")
_OUTER_TAGS = WordList(_TABLE, "tags outside the determiner")
_PRONOUNS = word_class("indefinite pronouns")
_PREPOSITION_TAGS = PREPOSITIONS | NO_TAGS
_CONJUNCTION_TAGS = ("CC", "CCONJ")
_MOST_COMPLEMENTS = 2
_ADVERBIAL_TAGS = frozenset({"LOC", "TMP", "MNR", "PRP", "EXT"})

_NOUN_MODIFIER = backward(N, N)


def lower_postmodifier(step: Step, tags: frozenset[str]) -> Derivation | None:
    r"""A restrictive modifier joins the noun, before its premodifiers and its determiner.

    [[every boat] that|(NP\NP)/(S[dcl]\NP) leaks]    =>    [every [boat that|(N\N)/(S[dcl]\NP) leaks]]
    """
    if not _is_restrictive(step, "NP") or _is_pronoun(step.children[0]):
        return None
    host, modifier = step.children
    word = head_word(modifier)
    if word.category is modifier.category and (word.tag in _OUTER_TAGS or word.word.lower() in _OUTER_WORDS):
        return None
    if word.tag in _CONJUNCTION_TAGS:
        return None  # a conjunct that the bank could not coordinate
    lowered = recategorised(modifier, _NOUN_MODIFIER)
    return _at_the_noun(host, lambda noun: Step(noun.category, (noun, lowered), 0))


def take_complement(step: Step, tags: frozenset[str]) -> Derivation | None:
    r"""A common noun takes "of", and any preposition that is listed with it, as an argument.

    [[the sale|N] of|(NP\NP)/NP it]    =>    [the [sale|N/PP of|PP/NP it]]
    """
    preposition = _preposition_after_noun(step)
    if preposition is None or tags & _ADVERBIAL_TAGS:
        return None
    host, phrase = step.children
    noun = head_word(host)
    if _is_partitive(host, preposition) or _is_pronoun(host) or not _has_room_for_a_complement(host):
        return None
    if "CLR" not in tags and not _selects(noun, preposition, phrase):
        return None
    complement = recategorised(phrase, PP)

    def with_complement(noun: Derivation) -> Derivation:
        return Step(noun.category, (recategorised(noun, forward(noun.category, PP)), complement), 0)

    return _at_the_noun(host, with_complement)


def take_partitive(step: Step, tags: frozenset[str]) -> Derivation | None:
    r"""A quantifier with no determiner takes "of", and the noun after that heads the phrase.

    [two|N of|(NP\NP)/NP them]    =>    [two|NP/PP of|PP/NP them]
    """
    preposition = _preposition_after_noun(step)
    if preposition is None or not _is_partitive(step.children[0], preposition):
        return None
    host, phrase = step.children
    return _with_whole(host, recategorised(phrase, PP))


def _with_whole(quantifier: Derivation, whole: Derivation) -> Derivation:
    """Any premodifiers come last: "only [two of them]"."""
    if isinstance(quantifier, Step) and len(quantifier.children) == 1:
        return _with_whole(quantifier.children[0], whole)
    if isinstance(quantifier, Step) and premodified(quantifier):
        modifier, rest = quantifier.children
        return Step(NP, (recategorised(modifier, forward(NP, NP)), _with_whole(rest, whole)), 1)
    return partitive(recategorised(quantifier, QUANTIFIER), whole)


def _is_restrictive(step: Step, *hosts: str) -> bool:
    modified = postmodified(step)
    if modified is None or not is_atom(modified, *hosts):
        return False
    return (is_atom(step.category, "NP") or _is_noun(step.category)) and not is_set_off(step)


def _is_noun(category: Category) -> bool:
    """With any complements still to come."""
    return category.target.name == "N" and all(part.argument is PP for part in spine(category))


def _preposition_after_noun(step: Step) -> Leaf | None:
    if not _is_restrictive(step, "N", "NP"):
        return None
    word = head_word(step.children[1])
    return word if word.tag in _PREPOSITION_TAGS and _takes_an_object(word.category) else None


def _takes_an_object(preposition: Category) -> bool:
    """A noun phrase, a gerund or a question, and not a relative clause or another preposition."""
    if len(spine(preposition)) != 2:
        return False
    taken = spine(preposition)[-1].argument
    return taken is not PP and taken.target.feature not in ("dcl", "b", "to")


def _is_pronoun(host: Derivation) -> bool:
    """Or any other word that is a noun phrase by itself."""
    return is_atom(head_word(host).category, "NP")


def _is_partitive(host: Derivation, preposition: Leaf) -> bool:
    word = head_word(host)
    if preposition.word.lower() not in _OF or not (word.tag == "CD" or word.word.lower() in _QUANTIFIERS):
        return False
    words = leaves(host)
    if (
        not is_atom(host.category, "NP")
        or words[-1] is not word
        or any(_is_determiner(leaf.category) for leaf in words)
    ):
        return False
    return not any(leaf.tag in NOUNS or leaf.tag == "$" for leaf in words[:-1] if leaf.word.lower() not in _QUANTIFIERS)


def _selects(noun: Leaf, preposition: Leaf, phrase: Derivation) -> bool:
    word = noun.word.lower()
    if noun.tag in PROPER_NOUNS or word in _PRONOUNS:
        return False
    if preposition.word.lower() in _OF:
        return True
    listed = _nouns_by_preposition().get(preposition.word.lower(), frozenset())
    return not listed.isdisjoint(base_forms(word)) and not names_a_time(phrase)  # "a rise in June"


@cache
def _nouns_by_preposition() -> dict[str, frozenset[str]]:
    nouns: dict[str, frozenset[str]] = {}
    for preposition, *listed in (row.fields for row in rows(_TABLE, "complements of nouns")):
        nouns[preposition] = nouns.get(preposition, frozenset()).union(listed)
    return nouns


def _has_room_for_a_complement(node: Derivation) -> bool:
    """A complement stands next to its noun, or to the first complement."""
    complements = 0
    while isinstance(node, Step):
        complements += node.children[-1].category is PP
        if postmodified(node) or complements == _MOST_COMPLEMENTS:
            return False
        node = node.children[-1 if node.head else 0]
    return True


def _is_determiner(category: Category) -> bool:
    if not isinstance(category, Functor) or category.slash != FORWARD:
        return False
    return is_atom(category.result, "NP") and category.argument.target.name == "N"


def _at_the_noun(node: Derivation, attach: Callable[[Derivation], Derivation]) -> Derivation:
    """The noun phrase with something attached to its noun. Raises `UnclearError` if it does not end in one noun."""
    if isinstance(node, Step) and _ends_in_its_noun(node):
        return Step(node.category, (*node.children[:-1], _at_the_noun(node.children[-1], attach)), node.head)
    if _is_noun(node.category):
        return attach(node)
    noun = _as_one_noun(node)
    if not any(leaf.category is CONJ for leaf in leaves(noun)):
        raise UnclearError  # it may be an apposition
    return Step(node.category, (attach(noun),))


def _ends_in_its_noun(step: Step) -> bool:
    """Whether the step adds a determiner, a premodifier or an opening mark, or makes a noun phrase of a bare noun."""
    first = step.children[0].category
    if len(step.children) == 1:
        return is_atom(first, "N")
    if first is CONJ or is_punctuation(first):
        return matches(step.category, step.children[1].category)
    return _is_determiner(first) or premodified(step) is not None


def _as_one_noun(node: Derivation) -> Derivation:
    """Conjuncts with no determiners can be conjoined as nouns. Raises `UnclearError` for any other noun phrase."""
    if isinstance(node, Leaf):
        raise UnclearError
    first, last = node.children[0], node.children[-1]
    if len(node.children) == 1 and is_atom(first.category, "N"):
        return first
    if node.category.marks.conj and (first.category is CONJ or is_punctuation(first.category)):
        return Step(with_conj(N), (first, _as_one_noun(last)), node.head)
    if last.category.marks.conj and not node.category.marks.conj and len(node.children) == 2:
        return Step(N, (_as_one_noun(first), _as_one_noun(last)), node.head)
    raise UnclearError

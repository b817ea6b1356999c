"""An appositive is a modifier, where CCGbank makes it a conjunct and so two things of one."""

from __future__ import annotations

from collections.abc import Callable
from enum import Enum, auto

from ccgconv.core.categories.category import NP, Atom, backward, is_atom
from ccgconv.core.derivation import Derivation, Leaf, Step
from ccgconv.core.limits import MAX_STEPS_TO_HEAD
from ccgconv.core.penn_tags import ADJECTIVES, NOUNS, PROPER_NOUNS
from ccgconv.core.tables.lookup import word_class
from ccgconv.rebank.conventions.phrases import first_word

_COMMA = Atom(",")
_APPOSITIVE = backward(NP, NP)
_TAGS_OF_HEADS = NOUNS | ADJECTIVES | {"CD", "$", "PRP", "DT", "WP", "VBG", "FW"}
_NEGATION = word_class("negation")


class _Kind(Enum):
    NAME = auto()
    NUMBER = auto()
    BARE_SINGULAR = auto()
    OTHER_BARE_NOUN = auto()
    DESCRIPTION = auto()


class _Place(Enum):
    """Where a phrase stands."""

    ALONE = auto()
    FIRST_CONJUNCT = auto()
    AFTER_COMMA_OF_LIST = auto()


def with_appositives(node: Derivation, count: Callable[[], None], place: _Place = _Place.ALONE) -> Derivation:
    r"""A noun phrase after a comma, with no conjunction to come, says more of the one before it.

    [Mira [, [the pilot]]|NP[conj]]    =>    [Mira [, [the pilot]|NP\NP]]
    """
    if isinstance(node, Leaf):
        return node
    if len(node.children) == 1:
        child = with_appositives(node.children[0], count)
        return node if child is node.children[0] else Step(node.category, (child,))
    left, right = node.children
    is_coordination = right.category.marks.conj
    first = with_appositives(left, count, _Place.FIRST_CONJUNCT if is_coordination else _Place.ALONE)
    if is_coordination and (phrase := _item_after_comma(node)) and _is_appositive(first, phrase, place):
        if _starts_with_age(phrase):
            assert isinstance(phrase, Step)
            first, right = _modified(first, right, phrase.children[0], count), phrase.children[1]
            phrase = _item_after_comma(phrase) or phrase
        return _modified(first, right, phrase, count)
    is_in_list = node.category.marks.conj and left.category is _COMMA
    second = with_appositives(right, count, _Place.AFTER_COMMA_OF_LIST if is_in_list else _Place.ALONE)
    return node if first is left and second is right else Step(node.category, (first, second), node.head)


def _modified(host: Derivation, conjunct: Derivation, phrase: Derivation, count: Callable[[], None]) -> Step:
    """The host with the conjunct's comma and the phrase."""
    count()
    modifier = Step(_APPOSITIVE, (with_appositives(phrase, count),))
    return Step(host.category, (host, Step(_APPOSITIVE, (first_word(conjunct), modifier), 1)), 0)


def _starts_with_age(phrase: Derivation) -> bool:
    """In "Mira , 61 , a pilot", both are said of Mira."""
    return _item_after_comma(phrase) is not None and _kind(phrase) is _Kind.NUMBER


def _item_after_comma(node: Derivation) -> Derivation | None:
    """The second conjunct, if the node joins two noun phrases by a comma alone."""
    if isinstance(node, Leaf) or not is_atom(node.category, "NP") or node.category.marks.conj:
        return None
    rest = node.children[-1]
    if isinstance(rest, Leaf) or not rest.category.marks.conj:
        return None
    if not isinstance(rest.children[0], Leaf) or rest.children[0].category is not _COMMA:
        return None
    item = rest.children[-1]
    return item if is_atom(item.category, "NP") and not item.category.marks.conj else None


def _is_appositive(host: Derivation, phrase: Derivation, place: _Place) -> bool:
    if place is _Place.AFTER_COMMA_OF_LIST or _is_coordination(host) or first_word(phrase).word.lower() in _NEGATION:
        return False
    first, second = _kind(host), _kind(phrase)
    if first is None or second is None:
        return False
    if _is_coordination(phrase):
        # "Mira , 61 , pilot" and "Mira , pilot and cook", but not "Mira , her sister and the cook".
        is_role = second is _Kind.BARE_SINGULAR
        return first is _Kind.NAME and (is_role or _starts_with_age(phrase))
    if place is _Place.FIRST_CONJUNCT:  # a list from a dependency tree starts so
        return (first is _Kind.NAME) != (second is _Kind.NAME)
    return not {first, second} <= {_Kind.BARE_SINGULAR, _Kind.OTHER_BARE_NOUN}


def _is_coordination(node: Derivation) -> bool:
    return isinstance(node, Step) and len(node.children) == 2 and node.children[1].category.marks.conj


def _kind(phrase: Derivation) -> _Kind | None:
    """None for a phrase whose head has no tag of an English noun, number or pronoun."""
    has_determiner = False
    for _ in range(MAX_STEPS_TO_HEAD):
        if isinstance(phrase, Leaf):
            break
        first = phrase.children[0].category
        has_determiner |= phrase.head == 1 and first.target.name == "NP" and not first.is_modifier
        phrase = phrase.children[-1 if phrase.head else 0]
    if isinstance(phrase, Step) or phrase.tag not in _TAGS_OF_HEADS:
        return None
    if phrase.tag in PROPER_NOUNS:
        return _Kind.NAME
    if has_determiner or is_atom(phrase.category, "NP"):
        return _Kind.DESCRIPTION
    if phrase.tag in ("CD", "$"):
        return _Kind.NUMBER
    return _Kind.BARE_SINGULAR if phrase.tag == "NN" else _Kind.OTHER_BARE_NOUN

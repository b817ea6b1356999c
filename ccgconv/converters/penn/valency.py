"""What `grammars/valency.txt` says of the words and phrases of a tree."""

from __future__ import annotations

from ccgconv.converters import conventions
from ccgconv.converters.penn.node import Node
from ccgconv.converters.valency import base_form_is, selects_preposition, takes_prepositional_complement
from ccgconv.core.penn_tags import NOUN_HEADS


def verb_is(verb: Node | None, kind: str) -> bool:
    return verb is not None and base_form_is(verb.spelling, kind)


def takes_preposition(word: Node, preposition: str) -> bool:
    """Whether the table lists the verb or the adjective under this preposition."""
    return selects_preposition(word.spelling, preposition)


def follows_object(verb: Node, preposition: str) -> bool:
    """Whether the verb takes a phrase with this preposition after its object."""
    return takes_prepositional_complement(verb.spelling, preposition, follows_its_object=True)


def is_time(phrase: Node) -> bool:
    return phrase.label == "NP" and conventions.is_time([word.lower() for word in phrase.words()], head_word(phrase))


def head_of(phrase: Node) -> Node:
    """The word that heads a noun phrase or an adjective phrase, before any roles are marked."""
    while phrase.children:
        first = next((child for child in phrase.children if child.is_overt()), phrase.children[0])
        has_own_noun = phrase.child(*NOUN_HEADS) is not None
        is_layered = first.label == phrase.label and not has_own_noun
        phrase = first if is_layered else phrase.children[phrase.noun_head()]
    return phrase


def head_word(phrase: Node) -> str:
    return head_of(phrase).spelling

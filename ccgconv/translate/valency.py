"""Looks words up in `grammars/valency.txt`."""

from __future__ import annotations

from functools import lru_cache
from itertools import chain

from ccgconv.core.grammar_files import grammar_sections
from ccgconv.translate.node import Node

_TABLE = grammar_sections("valency.txt")
_CLASSES = {name: frozenset(chain(*rows)) for name, rows in _TABLE.items()}
_IRREGULAR = {form: base for base, *forms in _TABLE["irregular"] for form in forms}
_ENDINGS = (("ies", "y"), ("ied", "y"), ("es", ""), ("s", ""), ("ed", ""), ("ed", "e"), ("ing", ""), ("ing", "e"))
_PREPOSITIONAL = frozenset((preposition, verb) for preposition, *verbs in _TABLE["prepositions"] for verb in verbs)


@lru_cache(maxsize=10_000)
def _base_forms(word: str) -> frozenset[str]:
    """Every base form that the word could have. Wrong guesses do no harm, as they are in no table."""
    forms = {word, _IRREGULAR.get(word, word)}
    forms.update(word.removesuffix(ending) + rest for ending, rest in _ENDINGS if word.endswith(ending))
    return frozenset(forms | {form[:-1] for form in forms if len(form) > 3 and form[-1] == form[-2]})


def verb_is(verb: Node | None, kind: str) -> bool:
    return verb is not None and not _CLASSES[kind].isdisjoint(_base_forms(verb.spelling))


def word_is(word: str, kind: str) -> bool:
    return word.lower() in _CLASSES[kind]


def takes_preposition(verb: Node, preposition: str) -> bool:
    return any((preposition, form) in _PREPOSITIONAL for form in _base_forms(verb.spelling))


def head_word(phrase: Node) -> str:
    """Roughly: the last word of the phrase's first part that has words of its own."""
    while phrase.children:
        own_words = [child for child in phrase.content() if child.word and child.label != "CD"]
        if own_words:
            return own_words[-1].spelling
        phrase = phrase.children[0]
    return phrase.spelling

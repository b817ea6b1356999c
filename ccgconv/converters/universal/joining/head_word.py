"""The word that a phrase starts from, and what it is by itself."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from ccgconv.converters.arcs.working_tree import ADJUNCT, PUNCTUATION
from ccgconv.converters.universal.joining.site import Site
from ccgconv.converters.universal.marks import mark_category
from ccgconv.converters.universal.phrases.kinds import Lexical, Modified, Phrase, Punctuated, Renamed
from ccgconv.converters.universal.word import ADJECTIVE, DETERMINER, MODIFIER, NOUN, VERB, Word
from ccgconv.converters.words import INDEFINITE_PRONOUNS
from ccgconv.core.categories.category import BACKWARD, NP, PP, Atom, Category, N, backward
from ccgconv.core.derivation import as_token

_ADJECTIVE_PHRASE = backward(Atom("S", "adj"), NP)
_NOUN_PHRASES_ALONE = frozenset({"PRON", "DET"})


def lexical(site: Site, word: Word, category: Category | None = None) -> Lexical:
    token = word.token
    tag = as_token(token.tag if site.work.has_penn_tags or token.coarse_tag == "_" else token.coarse_tag)
    if category:
        return Lexical(word, tag, category, adapts=False)
    return Lexical(word, tag, _own_category(site), adapts=site.word.kind == MODIFIER)


def name_or_word(site: Site, dependants: Sequence[Word]) -> tuple[Phrase, Sequence[Word]]:
    """The last word of a name is its N, as in CCGbank. Gives the name, and the word's other dependants."""
    word = site.word
    later = [other for other in dependants if other.position > word.position] if word.related("flat") else []
    parts = list(takewhile(lambda other: not other.gap and _is_part_of_name(other), later))
    while parts and parts[-1].role == PUNCTUATION:
        parts.pop()
    if not parts or word.kind not in (NOUN, MODIFIER):
        return lexical(site, word), dependants
    *middle, last = parts
    name: Phrase = site.phrase_of(last)
    name = name if word.kind == MODIFIER else Renamed(name, word.category or N)
    for part in reversed(middle):
        if part.role == PUNCTUATION:
            name = Punctuated(name, BACKWARD, lexical(site, part, mark_category(part)))
        else:
            name = Modified(name, BACKWARD, site.phrase_of(part))
    return Modified(name, BACKWARD, lexical(site, word)), [other for other in dependants if other not in parts]


def _own_category(site: Site) -> Category:
    word = site.word
    if word.category:
        return word.category
    if word.kind == NOUN:
        return NP if _is_pronoun(word) else N
    if word.kind == VERB:
        return site.work.verb_phrase(Atom("S", word.form))
    if word.kind == ADJECTIVE:
        return _ADJECTIVE_PHRASE
    if word.pos == "PUNCT" and word.head is None and not word.dependants:
        return mark_category(word)
    return PP if word.pos == "ADP" else Atom("S", "intj" if word.pos == "INTJ" else "frg")


def _is_pronoun(word: Word) -> bool:
    """It is a whole noun phrase, unless it has a determiner or an adjective before it: "the one"."""
    if word.pos not in _NOUN_PHRASES_ALONE and not (word.language.is_english and word.spelling in INDEFINITE_PRONOUNS):
        return False
    return not any(other.role == DETERMINER and other.precedes(word) for other in word.dependants)


def _is_part_of_name(word: Word) -> bool:
    return word.role == PUNCTUATION or (word.relation == "flat" and word.role == ADJUNCT and word.kind == MODIFIER)

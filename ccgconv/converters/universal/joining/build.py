"""Builds each word's phrase, from the word out, by joining its dependants in their order."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import takewhile

from ccgconv.converters.arcs.working_tree import ADJUNCT, CONJUNCT, PUNCTUATION
from ccgconv.converters.explained import Finding, explained_by
from ccgconv.converters.universal.joining import arguments, coordination, function_words, modifiers
from ccgconv.converters.universal.joining.head_word import lexical, name_or_word
from ccgconv.converters.universal.joining.order import Joining, joining_order
from ccgconv.converters.universal.joining.site import Closing, Site
from ccgconv.converters.universal.phrases.closing import past_subject
from ccgconv.converters.universal.phrases.kinds import Phrase
from ccgconv.converters.universal.word import (
    AUXILIARY,
    COMPLEMENT,
    CONJUNCTION,
    DETERMINER,
    FILLER,
    INFINITIVE_MARKER,
    MARKER,
    OPERATOR,
    REMNANT,
    SUBJECT,
    SUFFIX,
    Word,
)
from ccgconv.converters.universal.work import Work

_JOIN: dict[str, Callable[[Site, Phrase, Joining], Phrase]] = {
    SUBJECT: arguments.join_subject,
    COMPLEMENT: arguments.join_complement,
    FILLER: arguments.join_filler,
    ADJUNCT: modifiers.join_adjunct,
    CONJUNCTION: modifiers.join_adjunct,  # with no conjunct before it
    REMNANT: modifiers.join_adjunct,
    SUFFIX: modifiers.join_suffix,
    DETERMINER: modifiers.join_determiner,
    PUNCTUATION: modifiers.join_punctuation,
    AUXILIARY: function_words.join_auxiliary,
    INFINITIVE_MARKER: function_words.join_infinitive_marker,
    MARKER: function_words.join_marker,
    OPERATOR: function_words.join_operator,
    CONJUNCT: coordination.join_conjunct,
}


def _as_joined(whole: Phrase | None, site: Site, phrase: Phrase, joining: Joining) -> Finding | None:
    if whole is None or joining.word.role == PUNCTUATION:
        return None
    change = "" if whole.category is phrase.category else f": {phrase.category}  =>  {whole.category}"
    return Finding(joining.word.words() or ["_"], f'joins "{site.word.token.word}"{change}')


for _join in _JOIN.values():
    explained_by(_as_joined)(_join)


def sentence_phrase(work: Work) -> Phrase:
    root = work.root
    return _build(Site(root, work, _build, {}), past_subject, root.dependants)


def _build(site: Site, close: Closing | None, dependants: Sequence[Word]) -> Phrase:
    """Marks at the edges of the phrase are absorbed last, after any unary rule."""
    if not dependants:
        word = lexical(site, site.word)
        return close(word) if close else word
    phrase, dependants = name_or_word(site, dependants)
    waiting = site.waiting = joining_order(site.word, dependants, site.work)[::-1]
    edges = len(list(takewhile(lambda joining: joining.word.role == PUNCTUATION, waiting)))
    while len(waiting) > edges:
        joining = waiting.pop()
        phrase = _JOIN[joining.word.role](site, phrase, joining)
    phrase = close(phrase) if close else phrase
    while waiting:
        phrase = modifiers.join_punctuation(site, phrase, waiting.pop())
    return phrase

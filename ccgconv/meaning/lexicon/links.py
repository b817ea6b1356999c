"""How one phrase is tied to another: by a role, or as a clause that is embedded or asserted."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from ccgconv.core.tables.lookup import WordList, word_class
from ccgconv.meaning.boxes import (
    EVENT,
    PROPOSITION,
    SAME,
    Box,
    Embedded,
    Fact,
    Implies,
    Not,
    Referent,
    Subordinate,
    fact,
    merged,
    negation,
    saying,
    split_at_denials,
)
from ccgconv.meaning.lexicon.frames import Known, Slot, filled
from ccgconv.meaning.phrases import NOTHING, Head, Phrase, Scope, Term, bind, bind_all, closed_with_heads, with_head
from ccgconv.meaning.words import Word

AGENT = "agent"
THEME = "theme"
GOAL = "goal"
RESULT = "result"
CONTENT = "content"
MODIFIER = "modifier"
QUANTITY = "quantity"
CIRCUMSTANCE = "circumstance"
OF = "of"

LOCAL_CASES = frozenset({"loc", "ine", "ade", "sup", "abl", "ela", "del", "ill", "all", "sbl", "lat", "ter"})
"""A noun in one of these is a place, as if it had a preposition."""

NOT_THE_SUBJECT = WordList("links.txt", "no subject of an infinitive")
_NO_AGENTS = WordList("rebank.txt", "no agents") | WordList("valency.txt", "time nouns") | word_class("months")
# Shows whether what is said of a noun phrase would stand under a quantifier or a negation.
_PLACEHOLDER = Fact("", ())


def link(head: Head, other: Head, role: str, copula: Referent | None = None) -> Box:
    """The other's preposition names the role, if it has one."""
    marker = other.marker
    if marker and "of" in marker.kinds:
        role = SAME if head.is_part else OF
    elif marker and "agent" in marker.kinds and head.is_passive and other.referent.lemma not in _NO_AGENTS:
        role = AGENT
    elif marker:
        role = GOAL if "goal" in marker.kinds else marker.lemma
    return fact(role, head.referent, other.referent, positions=marker.positions if marker else (), copula=copula)


def marked(word: Word, phrase: Phrase) -> Phrase:
    """With the word as its preposition, or as the first of two: "out of"."""

    def with_marker(head: Head) -> Head:
        if not (inner := head.marker):
            return head._replace(marker=word)
        lemma, positions = f"{word.lemma}_{inner.lemma}", word.positions + inner.positions
        return head._replace(marker=replace(word, lemma=lemma, positions=positions, kinds=frozenset()))

    return phrase if word.is_silent else with_head(phrase, with_marker)


def _proposition_for(word: Word, heads: Sequence[Head]) -> Referent:
    """In the table of roles, it goes by the name of its first verb."""
    proposition = word.referent(PROPOSITION)
    proposition.lemma, proposition.positions = heads[0].referent.lemma, heads[0].referent.positions
    return proposition


def embedded(word: Word, clause: Phrase) -> Phrase:
    """The clause as a proposition, which is a thing to be talked about."""

    def phrase(scope: Scope) -> Box:
        return scope(_saying_that(word, *closed_with_heads(clause)))

    return phrase


def _saying_that(word: Word, box: Box, heads: Sequence[Head]) -> Head:
    proposition = _proposition_for(word, heads)
    return Head(proposition, Box((proposition,), (Embedded(proposition, box),)))


def _embedded_with_negation_outside(word: Word, clause: Phrase) -> Phrase:
    """In "can never row" and German "kann nicht rudern", what stands with the main verb negates the modal."""

    def phrase(scope: Scope) -> Box:
        box, heads = closed_with_heads(clause)
        affirmed = _without_its_negation(box) if len(heads) == 1 and heads[0].referent not in box.referents else None
        whole = scope(_saying_that(word, affirmed or box, heads))
        return negation(whole) if affirmed else whole

    return phrase


def _without_its_negation(box: Box) -> Box | None:
    rest, denials = split_at_denials(box)
    match denials:
        case [Not(inner)]:
            return rest + inner
        case [Implies(_, consequent)]:
            return _without_its_negation(rest + consequent)
    return None


def asserted(word: Word, clause: Phrase, is_aside: bool = False) -> Phrase:
    """The clause as a fact that can be talked about. Its event stands for it, if a negation does not hide that."""

    def phrase(scope: Scope) -> Box:
        box, heads = closed_with_heads(clause)
        referent, referents = heads[0].referent, box.referents
        if len(heads) > 1 or referent.sort != EVENT or referent not in referents:
            referent = _proposition_for(word, heads)
            referents += (referent,)
        said = Subordinate(Box((), box.conditions), referents if is_aside else ())
        return scope(Head(referent, Box(referents, (said,))))

    return phrase


def subordinate(clause: Phrase) -> Box:
    return saying(Subordinate(clause(Head.closed)))


def _as_thing(word: Word, slot: Slot, phrase: Phrase) -> Phrase:
    if not slot.is_clause:
        return phrase
    if "modal" in word.kinds and slot.feature != "to":
        return _embedded_with_negation_outside(word, phrase)
    return asserted(word, phrase) if "asserting" in word.kinds and slot.feature != "to" else embedded(word, phrase)


def bind_complements(
    word: Word,
    slots: Sequence[Slot],
    arguments: Sequence[Term],
    known: Known,
    scope: Callable[[dict[Slot, Head], Known], Box],
    controller: Slot | None = None,
) -> Box:
    """Quantifies over the noun phrases from left to right, and then over the clauses, whose gaps they fill.

    `controller` is the subject of any predicate that the indices leave without one.
    """
    nominals = [slot for slot in slots if slot.is_nominal]
    others = [slot for slot in slots if not slot.is_nominal]
    is_copula_with_infinitive = "copula" in word.kinds and any(slot.feature == "to" for slot in others)

    def with_nominals(heads: list[Head]) -> Box:
        bound = dict(zip(nominals, heads, strict=True))
        by_index: Known = {**known, **{slot.head_index: head for slot, head in bound.items() if slot.head_index}}
        if is_copula_with_infinitive and any(head.referent.lemma in NOT_THE_SUBJECT for head in heads):
            by_index = known  # in "the plan is to row", the plan does not row
        subject: Phrase = (lambda scope: scope(bound[controller])) if controller in bound else NOTHING
        phrases = [filled(slot, arguments[slot.at], by_index, subject) for slot in others]
        phrases = [_as_thing(word, slot, one) for slot, one in zip(others, phrases, strict=True)]
        return bind_all(phrases, lambda more: scope(bound | dict(zip(others, more, strict=True)), by_index))

    return bind_all([arguments[slot.at] for slot in nominals], with_nominals)


def complements_of(word: Word, head: Head, slots: Sequence[Slot], arguments: Sequence[Term], role: str) -> Box:
    """What the arguments say of a head, inside its own quantifier. `role` is for a noun phrase with no preposition."""

    def links(bound: dict[Slot, Head], _: Known) -> Box:
        return merged(link(head, other, CONTENT if slot.is_clause else role) for slot, other in bound.items())

    return bind_complements(word, slots, arguments, {None: head.bound()}, links)


def related(modified: Phrase, other: Phrase, relation: Callable[[Head, Head], Box], is_before: bool) -> Phrase:
    """The modified phrase with an adjunct's noun phrase, in surface scope.

    A noun phrase that only says that things exist needs no scope, so "between Oslo and Bergen" leaves one event.
    """

    def phrase(scope: Scope) -> Box:
        box, heads = closed_with_heads(other, saying(_PLACEHOLDER))
        if box.conditions.count(_PLACEHOLDER) < len(heads):
            return with_quantifier(scope)
        box = Box(box.referents, tuple(one for one in box.conditions if one is not _PLACEHOLDER))

        def links(head: Head) -> Box:
            return merged(relation(head, one) for one in heads)

        return modified(lambda head: scope(head._replace(box=head.box + box + links(head), last_modifier=None)))

    def with_quantifier(scope: Scope) -> Box:
        def after(head: Head) -> Box:
            if head.is_clause:
                return bind(other, lambda one: scope(head.adding(relation(head, one))))
            return scope(head.adding(bind(other, lambda one: relation(head, one))))

        if is_before:
            return bind(other, lambda one: modified(lambda head: scope(head.adding(relation(head, one)))))
        return modified(after)

    return phrase

"""The order in which a word's dependants join it, which gives the phrase its binary branching."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from ccgconv.converters.arcs.working_tree import ADJUNCT, CONJUNCT, PUNCTUATION
from ccgconv.converters.universal import tables
from ccgconv.converters.universal.joining.ranks import Rank, is_predicate, rank
from ccgconv.converters.universal.joining.sharing import has_subject, own_dependants
from ccgconv.converters.universal.marking.displacement import filler_of
from ccgconv.converters.universal.word import (
    ADJECTIVE,
    AUXILIARY,
    COMPLEMENT,
    CONJUNCTION,
    DETERMINER,
    INFINITIVE_MARKER,
    MARKER,
    OPERATOR,
    SUBJECT,
    SUFFIX,
    VERB,
    Word,
)
from ccgconv.converters.universal.work import Work
from ccgconv.converters.words import INFINITIVE_COMPLEMENTISER
from ccgconv.core.categories.category import BACKWARD, FORWARD

# These take the phrase as it stands, so that a complement which comes later can only fill a gap.
_CLOSING_ROLES = frozenset({AUXILIARY, INFINITIVE_MARKER, MARKER, OPERATOR, DETERMINER, CONJUNCT})
_OF_AN_AUXILIARY = (ADJUNCT, SUBJECT, PUNCTUATION, COMPLEMENT, CONJUNCTION)


class Joining(NamedTuple):
    word: Word
    rank: Rank
    slash: str
    """The side of the head on which it is looked for."""


def joining_order(head: Word, dependants: Sequence[Word], work: Work) -> list[Joining]:
    is_clause, position = is_predicate(head), head.position
    before: list[Joining] = []
    after: list[Joining] = []
    gaps: list[Joining] = []
    for word in dependants:
        joining = Joining(word, rank(word, head, is_clause), BACKWARD if word.position < position else FORWARD)
        (gaps if word.gap else before if joining.slash == BACKWARD else after).append(joining)
    before.reverse()
    if is_clause:
        before = _after_auxiliaries_take_theirs(before, head, work)
        after = (
            _after_auxiliaries_take_theirs(after, head, work) if head.precedes(head.having(SUBJECT) or head) else after
        )
    order = _coordinated(before, after, head)
    gaps += _stranded_complements(order, head, work)
    if gaps:
        _insert_gaps(gaps, order, head, work)
    return order


def _merged(before: Sequence[Joining], after: Sequence[Joining]) -> list[Joining]:
    """Each side keeps its order, from the nearest out. The right side goes first among equals, as in CCGbank."""
    if not (before and after):
        return [*before, *after]
    left, right, order = _with_urgency(before), _with_urgency(after), []
    while left and right:
        order.append((left if left[-1][0] < right[-1][0] else right).pop()[1])
    return order + [joining for _, joining in reversed(left or right)]


def _with_urgency(side: Sequence[Joining]) -> list[tuple[Rank, Joining]]:
    """From the furthest in. A dependant must join as early as any complement or function word beyond it."""
    found, needed, next_out = [], Rank.EDGE, Rank.EDGE
    for joining in reversed(side):
        role = joining.word.role
        next_out = min(next_out if role == PUNCTUATION else joining.rank, needed)
        if role not in (ADJUNCT, SUFFIX, PUNCTUATION):
            needed = next_out
        found.append((next_out, joining))
    return found


def _coordinated(before: list[Joining], after: list[Joining], first: Word) -> list[Joining]:
    """Each conjunct joins when the first has all that it does not share."""
    order: list[Joining] = []
    start = done = 0
    for end, joining in enumerate(after):
        if joining.word.role == CONJUNCT:
            own = max(done, own_dependants([other.word for other in before], first, joining.word))
            order += [*_merged(before[done:own], after[start:end]), joining]
            start, done = end + 1, own
    return order + _merged(before[done:], after[start:]) if order else _merged(before, after)


def _after_auxiliaries_take_theirs(side: list[Joining], head: Word, work: Work) -> list[Joining]:
    """Hands each auxiliary the nearer words that are its own: "[has not] sailed", "[did Ravi] buy", "old [it is]"."""
    kept: list[Joining] = []
    for joining in side:
        word = joining.word
        if word.role == AUXILIARY or (word.role == MARKER and _takes_subject_of_infinitive(word)):
            following = list(takewhile(lambda other: other.word.role in _OF_AN_AUXILIARY, reversed(kept)))
            for _ in range(_count_of_own(word, [other.word for other in following], head, work)):
                kept.pop().word.attach(word)
        kept.append(joining)
    return kept


def _takes_subject_of_infinitive(marker: Word) -> bool:
    """ "for Mira to row" """
    return marker.language.is_english and marker.spelling in INFINITIVE_COMPLEMENTISER


def _count_of_own(auxiliary: Word, following: list[Word], head: Word, work: Work) -> int:
    is_outer_copula = auxiliary.relation == "cop" and len(head.all_having(SUBJECT)) > 1
    subject = next((word for word in following if word.role == SUBJECT), None)
    count = 0
    if subject and not is_outer_copula:
        count = following.index(subject) + 1
        if head.kind == VERB and any(word.role == COMPLEMENT for word in following[:count]):
            return 0  # the verb takes both: German "hat [ihn Mira gesehen]"
    if auxiliary.role == MARKER:
        return count if head.having(INFINITIVE_MARKER) else 0
    return count + len(list(takewhile(lambda word: _modifies_auxiliary(word, head, work), following[count:])))


def _modifies_auxiliary(word: Word, head: Word, work: Work) -> bool:
    if word.role != ADJUNCT:
        return word.role == CONJUNCTION and word.label == "cc"  # Czech "je však"
    if head.kind == VERB:
        return word.relation == "advmod" and (work.habits.has_fixed_order or _is_negation(word))
    if word.relation in tables.NOUN_MODIFIERS or word.relation in tables.NOUN_PHRASE_MODIFIERS:
        return False
    if head.kind == ADJECTIVE and word.relation == "advmod" and word.position + 1 == head.position:
        return _is_negation(word) or (word.is_english("no predicate") and not word.is_in("degree words"))
    return word.relation != "case" and not (head.kind == ADJECTIVE and word.label == "obl:unmarked")


def _is_negation(word: Word) -> bool:
    return word.pos == "PART" or word.features.get("Polarity") == "Neg"


def _stranded_complements(order: list[Joining], head: Word, work: Work) -> list[Joining]:
    """Makes a filler of each complement that comes too late for the head to take it: "das Boot hat Mira _ gebaut"."""
    gaps, is_closed, has_subject_yet = [], False, False
    for place, joining in enumerate(order):
        word = joining.word
        if word.role in _CLOSING_ROLES:
            is_closed = is_closed or not _takes_postponed_subject(word, order)
        elif word.role == SUBJECT:
            has_subject_yet = True
            is_closed = is_closed or head.kind != VERB
        elif word.role == COMPLEMENT and (is_closed or (has_subject_yet and _is_topic(joining, work))):
            if work.is_blocked(word):
                word.role, word.category = ADJUNCT, None
                work.fall_back(word, "is a complement that no rule passes to its head, so it modifies")
            else:
                order[place] = joining._replace(word=filler_of(word))
                gaps.append(joining)
    return gaps


def _takes_postponed_subject(word: Word, order: list[Joining]) -> bool:
    """The copula of "it is hard to row" takes the clause after its predicate."""
    complements = [joining for joining in order if joining.word.role == COMPLEMENT]
    if not complements or complements[-1].rank != Rank.POSTPONED_SUBJECT:
        return False
    return word.relation == "cop" or word.role == DETERMINER or word.relation == "case"


def _is_topic(complement: Joining, work: Work) -> bool:
    """ "this boat , Mira built". A quotation is not one: its verb takes it on the left."""
    is_fronted = work.habits.has_fixed_order and complement.slash == BACKWARD
    return is_fronted and complement.word.relation not in ("ccomp", "expl")


def _insert_gaps(gaps: list[Joining], order: list[Joining], head: Word, work: Work) -> None:
    """The gap that is filled first must be outermost in the category, so it is the first to join."""
    fillers = {joining.word.stands_for: place for place, joining in enumerate(order) if joining.word.stands_for}

    def when_filled(gap: Joining) -> tuple[int, bool, int]:
        word = gap.word
        return fillers.get(word.gap or word, len(order)), word.is_trace, abs(word.position - head.position)

    gaps.sort(key=when_filled)
    place = 0
    for gap in gaps:
        gap = gap._replace(slash=_slash_of(gap, head, work))
        place = max(place, _place_of(gap, order), _past_inverted_subject(gap, order) if head.kind == VERB else 0)
        order.insert(place, gap)
        place += 1


def _place_of(gap: Joining, order: list[Joining]) -> int:
    """Before the first dependant of a later rank, and before its own filler."""
    for place, (word, other, _) in enumerate(order):
        if word.role == CONJUNCT:
            if gap.word.role != SUBJECT or has_subject(word) or word.having(OPERATOR):
                return place
        elif gap.word.role == SUBJECT and word.role in (ADJUNCT, PUNCTUATION):
            continue
        elif word.role != SUFFIX and (other > gap.rank or word.stands_for is gap.word):
            return place
    return len(order)


def _past_inverted_subject(gap: Joining, order: list[Joining]) -> int:
    """A verb takes a subject that follows it before any complement: "what [is it] _"."""
    if gap.word.is_trace and gap.word.role == COMPLEMENT and gap.slash == FORWARD:
        for place, (word, _, slash) in enumerate(order, 1):
            if word.role in _CLOSING_ROLES:
                break
            if word.role == SUBJECT and slash == FORWARD:
                return place
    return 0


def _slash_of(gap: Joining, head: Word, work: Work) -> str:
    """A gap faces its filler, unless the verb has an ordinary category to keep."""
    word, habits = gap.word, work.habits
    if not word.is_trace:
        return FORWARD if word.role == COMPLEMENT and _is_topic(gap, work) and _is_before_subject(word) else gap.slash
    if word.role == SUBJECT:
        return habits.subject_slash
    if head.pos == "ADP":
        return FORWARD
    is_before_its_noun = head.binds is word and head.head is not None and head.precedes(head.head)
    return BACKWARD if is_before_its_noun and not head.having(MARKER) else habits.object_slash


def _is_before_subject(word: Word) -> bool:
    head = word.head
    while head and word.precedes(head):
        if subject := head.having(SUBJECT):
            return word.precedes(subject)
        head = head.head
    return False

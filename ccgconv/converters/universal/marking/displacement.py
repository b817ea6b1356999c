"""Crossing arcs: a phrase that stands apart from its head leaves a gap there, and a filler where it stands."""

from __future__ import annotations

from ccgconv.converters.arcs.crossing import hosts_without_crossing
from ccgconv.converters.arcs.working_tree import ADJUNCT, PUNCTUATION
from ccgconv.converters.explained import explained
from ccgconv.converters.universal.tables import PARTS_OF_A_WORD
from ccgconv.converters.universal.word import COMPLEMENT, CONJUNCTION, DETERMINER, FILLER, SUBJECT, Word
from ccgconv.converters.universal.work import Work
from ccgconv.core import codes

_CAN_LEAVE_A_GAP = (SUBJECT, COMPLEMENT, ADJUNCT, DETERMINER)


def mark_displaced(work: Work) -> None:
    words = work.words
    for word, host in zip(words, hosts_without_crossing(words), strict=True):
        if word.head is None or host == word.head.position:
            continue
        if word.role in (PUNCTUATION, CONJUNCTION):
            word.attach(words[host])
        elif _can_leave_a_gap(word) and not work.is_blocked(word):
            filler_of(word).attach(words[host])
        else:
            _lift(word, words[host], work)


def _can_leave_a_gap(word: Word) -> bool:
    """Nothing is extracted from a name or a compound, whatever the treebank says."""
    is_in_compound = word.head is not None and word.head.label == "compound" and word.head.role == ADJUNCT
    return word.role in _CAN_LEAVE_A_GAP and word.relation not in PARTS_OF_A_WORD and not is_in_compound


def filler_of(word: Word) -> Word:
    """Make the word leave a gap, and give what stands in its place."""
    filler = word.stand_in(FILLER)
    word.gap, filler.stands_for = word, word
    return filler


@explained
def _lift(word: Word, host: Word, work: Work) -> None:
    assert word.head
    problem = f"is attached to {host.token.word}, not {word.head.token.word}"
    work.warnings.append((codes.LIFTED_ARC, f"{word.token.word} {problem}"))
    work.fall_back(word, problem)
    word.attach(host)
    word.role, word.category = ADJUNCT, None

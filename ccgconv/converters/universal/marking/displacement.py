"""Crossing arcs: a phrase that stands apart from its head leaves a gap there, and a filler where it stands."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.converters.arcs.crossing import hosts_without_crossing
from ccgconv.converters.arcs.working_tree import ADJUNCT, CONJUNCT, PUNCTUATION
from ccgconv.converters.explained import explained
from ccgconv.converters.universal.tables import PARTS_OF_A_WORD
from ccgconv.converters.universal.word import COMPLEMENT, CONJUNCTION, DETERMINER, FILLER, MARKER, NOUN, SUBJECT, Word
from ccgconv.converters.universal.work import Work
from ccgconv.core import codes

_PARTICLES = ("advmod", "discourse", "cc")
_MOST_PARTICLES = 2
_CAN_LEAVE_A_GAP = (SUBJECT, COMPLEMENT, ADJUNCT, DETERMINER)


def mark_displaced(work: Work) -> None:
    words = work.words
    for word in words if work.blocked else ():
        if word.role == CONJUNCT and word.head and work.is_blocked(word):
            _particles_inside_a_phrase(word, word.head, work)
    apart: dict[tuple[Word, int], Word] = {}
    for word, host in zip(words, hosts_without_crossing(words), strict=True):
        if word.head is None or host == word.head.position:
            continue
        if word.role in (PUNCTUATION, CONJUNCTION):
            word.attach(words[host])
        elif word.role == CONJUNCT and word.kind == word.head.kind == NOUN and not work.is_blocked(word):
            earlier = apart.setdefault((word.head, host), word)
            if earlier is not word and _are_neighbours(earlier, word, words):
                word.attach(earlier)
            else:
                _conjunct_that_stands_apart(word, words[host], work)
        elif _can_leave_a_gap(word) and not work.is_blocked(word):
            filler_of(word).attach(words[host])
        else:
            _lift(word, words[host], work)


@explained
def _particles_inside_a_phrase(word: Word, head: Word, work: Work) -> None:
    """Particles that alone cut a conjunct off from the first modify that: Greek "Perdikkas [de] kai Krateros"."""
    phrase = set(head.walk())
    first, last = sorted((word.position, head.position))
    others = [other for other in work.words[first:last] if other not in phrase and other.role != PUNCTUATION]
    if len(others) <= _MOST_PARTICLES and all(
        other.relation in _PARTICLES and not other.dependants for other in others
    ):
        for particle in others:
            _lift(particle, head, work)


@explained
def _conjunct_that_stands_apart(conjunct: Word, host: Word, work: Work) -> None:
    r"""Its conjunction makes it a modifier that also heads the phrase: Mira rowed , and (NP\NP)/NP Ravi"""
    conjunctions = conjunct.all_having(CONJUNCTION)
    if conjunctions and not conjunct.having(MARKER):
        conjunctions[0].role, conjunctions[0].passes_head_on = MARKER, True
    else:
        work.doubt("conjunct", conjunct, "stands apart from the first conjunct, and modifies it")
    conjunct.relabel("appos", ADJUNCT)
    filler_of(conjunct).attach(host)


def _are_neighbours(earlier: Word, later: Word, words: Sequence[Word]) -> bool:
    between = words[earlier.position + 1 : later.position]
    inside = {*earlier.walk(), *later.walk()}
    return all(word in inside for word in between)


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
    work.doubt("conjunct" if word.role == CONJUNCT else "fallback", word, problem)
    word.attach(host)
    word.role, word.category = ADJUNCT, None

"""Moves the dependants of conjuncts to where a coordination needs them."""

from __future__ import annotations

from ccgconv.converters.explained import explained
from ccgconv.converters.universal.marks import is_separator
from ccgconv.converters.universal.word import AUXILIARY, CONJUNCTION, SUBJECT, Word


def repair_coordination(first: Word, conjuncts: list[Word]) -> None:
    _dependants_before_the_coordination(first, conjuncts)
    _conjunction_on_earlier_conjunct(first, conjuncts)
    _postposition_after_coordination(first, conjuncts)
    _subject_of_later_conjunct(conjuncts)


@explained
def _dependants_before_the_coordination(first: Word, conjuncts: list[Word]) -> None:
    """What stands before the first conjunct is shared, though a head-final treebank hangs it on the last."""
    for conjunct in conjuncts:
        for word in [word for word in conjunct.dependants if word.precedes(first)]:
            if not (word.role == SUBJECT and first.having(SUBJECT)):
                word.attach(first)
                word.is_shared = True


@explained
def _conjunction_on_earlier_conjunct(first: Word, conjuncts: list[Word]) -> None:
    """A conjunction or a comma between two conjuncts goes to the later one, which it marks."""
    for earlier, later in zip([first, *conjuncts], conjuncts, strict=False):
        start = later
        while start.dependants and start.dependants[0].precedes(start):
            start = start.dependants[0]
        position = start.position
        for word in reversed([*earlier.dependants, *(first.dependants if earlier is not first else ())]):
            if word.position == position - 1 and (word.role == CONJUNCTION or is_separator(word)):
                word.attach(later)
                position -= 1


@explained
def _postposition_after_coordination(first: Word, conjuncts: list[Word]) -> None:
    """A postposition that only the last conjunct has takes them all: [ghar aur dukan] mein."""
    *others, last = first, *conjuncts
    for relation in ("case", "mark"):
        markers = [word for word in last.dependants if word.relation == relation and last.precedes(word)]
        if markers and not any(other.related(relation) for other in others):
            for word in [word for word in last.dependants if not word.precedes(markers[0])]:
                word.attach(first)


@explained
def _subject_of_later_conjunct(conjuncts: list[Word]) -> None:
    """A verb shares the nearest subject before it: "Mira rowed , Ravi [steered and sang]"."""
    nearest = None
    for conjunct in conjuncts:
        if conjunct.having(SUBJECT):
            nearest = conjunct
        elif nearest and (conjunct.pos == "VERB" or conjunct.having(AUXILIARY)):
            conjunct.attach(nearest)

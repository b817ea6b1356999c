"""Moves arcs to where CCG needs them, before any word has its role. Each construction is one function."""

from __future__ import annotations

from itertools import pairwise

from ccgconv.converters.arcs.working_tree import ADJUNCT, CONJUNCT, PUNCTUATION
from ccgconv.converters.explained import explained
from ccgconv.converters.universal import tables
from ccgconv.converters.universal.marks import is_separator
from ccgconv.converters.universal.wh_words import asks, is_wh_word
from ccgconv.converters.universal.word import AUXILIARY, COMPLEMENT, CONJUNCTION, MARKER, SUBJECT, Word
from ccgconv.converters.universal.work import Work


def repair(work: Work) -> None:
    for word in work.words:
        if word.role == PUNCTUATION and word.dependants:
            _mark_with_dependants(word)
        elif word.role == CONJUNCT and word.head and word.precedes(word.head):
            word.role = ADJUNCT  # a conjunct can only join what comes before it
    for word in work.words:
        if not word.dependants:
            continue
        if conjuncts := word.all_having(CONJUNCT):
            _conjunction_on_earlier_conjunct(word, conjuncts)
            _postposition_after_coordination(word, conjuncts)
            _subject_of_later_conjunct(conjuncts)
        if word.related("mark"):
            _infinitive_marker_of_auxiliary(word)
        if copula := word.related("cop"):
            _predicate_that_asks(word, copula)
        if is_wh_word(word) or word.related("det"):
            _stranded_adposition(word)


@explained
def _mark_with_dependants(mark: Word) -> None:
    """Punctuation is absorbed, so it can head nothing."""
    for dependant in list(mark.dependants):
        dependant.attach(mark.head)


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


@explained
def _infinitive_marker_of_auxiliary(verb: Word) -> None:
    """German "gebaut [zu haben]": a marker between a verb and its auxiliary is the auxiliary's."""
    for marker, auxiliary in pairwise(list(verb.dependants)):
        is_infinitive = auxiliary.role == AUXILIARY and auxiliary.features.get("VerbForm") == "Inf"
        if is_infinitive and marker.relation == "mark" and verb.precedes(marker):
            marker.attach(auxiliary)
            marker.role = ADJUNCT


@explained
def _predicate_that_asks(predicate: Word, copula: Word) -> None:
    """The copula heads a clause whose predicate is a question phrase: "what is it", "how big is it"."""
    if not predicate.precedes(copula) or predicate.pos == "VERB":
        return
    before = [word for word in predicate.dependants if word.precedes(predicate)]
    inside = [word for word in before if word.relation in ("det", "advmod", "amod", "nmod")]
    if not (asks(predicate) or any(asks(word) for modifier in inside for word in modifier.walk())):
        return
    if any(word.role == SUBJECT for word in before):
        return  # it has not moved
    verb = [word for word in predicate.dependants if word.relation == "cop"][-1]
    own = tables.NOUN_MODIFIERS | tables.NOUN_PHRASE_MODIFIERS | tables.PARTS_OF_A_WORD
    asking = [word for word in inside if any(map(asks, word.walk()))]
    asking += [word for word in predicate.all_having(CONJUNCT) if word.precedes(verb)]
    outside = [word for word in predicate.dependants if word.relation not in own and word.relation != "case"]
    verb.replace_head("xcomp" if predicate.pos in ("ADJ", "ADV") else "obj", COMPLEMENT)
    for word in outside:
        if word is not verb and word not in asking:
            word.attach(verb)


@explained
def _stranded_adposition(noun: Word) -> None:
    """An adposition that is left behind the verb heads its phrase: "which boat did she sit [in _]"."""
    verb = noun.head
    for marker in noun.all_having(MARKER):
        if verb and marker.relation == "case" and verb.is_between(noun, marker):
            marker.replace_head("obj", COMPLEMENT)
            return

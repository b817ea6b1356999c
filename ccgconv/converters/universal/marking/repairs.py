"""Moves arcs to where CCG needs them, before any word has its role. Each construction is one function."""

from __future__ import annotations

from itertools import pairwise

from ccgconv.converters.arcs.working_tree import ADJUNCT, CONJUNCT, PUNCTUATION
from ccgconv.converters.explained import explained
from ccgconv.converters.universal import tables
from ccgconv.converters.universal.forms import FINITE
from ccgconv.converters.universal.marking.conjuncts import repair_coordination
from ccgconv.converters.universal.wh_words import asks, is_wh_word
from ccgconv.converters.universal.word import AUXILIARY, COMPLEMENT, MARKER, SUBJECT, Word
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
            repair_coordination(word, conjuncts)
        relations = {dependant.relation for dependant in word.dependants}
        if "mark" in relations:
            _infinitive_marker_of_auxiliary(word)
        if "aux" in relations and not work.habits.has_suffixes:
            _finite_auxiliary_inside_another(word)
        if "cop" in relations and (copula := word.related("cop")):
            _predicate_that_asks(word, copula)
        if "xcomp" in relations and (lower := word.related("xcomp")):
            _object_of_lower_verb(word, lower)
        if "case" in relations and ("det" in relations or is_wh_word(word)):
            _stranded_adposition(word)


@explained
def _mark_with_dependants(mark: Word) -> None:
    """Punctuation is absorbed, so it can head nothing."""
    for dependant in list(mark.dependants):
        dependant.attach(mark.head)


@explained
def _infinitive_marker_of_auxiliary(verb: Word) -> None:
    """German "gebaut [zu haben]": a marker between a verb and its auxiliary is the auxiliary's."""
    for marker, auxiliary in pairwise(list(verb.dependants)):
        is_infinitive = auxiliary.role == AUXILIARY and auxiliary.tagged_form == "b"
        if is_infinitive and marker.relation == "mark" and verb.precedes(marker):
            marker.attach(auxiliary)
            marker.role = ADJUNCT


@explained
def _finite_auxiliary_inside_another(predicate: Word) -> None:
    """Czech "[byl jsem] pozván": the finite auxiliary governs the other, and so must compose with it."""
    auxiliaries = predicate.all_having(AUXILIARY)
    finite = [word for word in auxiliaries if word.tagged_form == FINITE]
    beyond = [word for word in predicate.beyond(finite[0]) if word in auxiliaries] if len(finite) == 1 else []
    if len(beyond) != 1 or beyond[0].tagged_form is None:
        return
    governed = beyond[0]
    inside = [word for word in predicate.dependants if word.is_between(governed, predicate)]
    own = [word for word in inside if word.is_between(governed, finite[0])]
    if all(word.role in (ADJUNCT, PUNCTUATION) for word in own) and not any(word.role == SUBJECT for word in inside):
        finite[0].relabel("aux", AUXILIARY)
        for word in (*own, finite[0]):
            word.attach(governed)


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
def _object_of_lower_verb(verb: Word, lower: Word) -> None:
    """A treebank avoids a crossing arc by giving "can" the wh-word of "what she can see _"."""
    wh_word = verb.related("obj")
    if wh_word and is_wh_word(wh_word) and lower.pos == "VERB" and not lower.related("obj"):
        is_verbal_noun = lower.token.coarse_tag == "NOUN"  # with "be", as in the Celtic progressive
        if is_verbal_noun or verb.is_in("subject control"):
            wh_word.attach(lower)


@explained
def _stranded_adposition(noun: Word) -> None:
    """An adposition that is left behind the verb heads its phrase: "which boat did she sit [in _]"."""
    verb = noun.head
    for marker in noun.all_having(MARKER):
        if verb and marker.relation == "case" and verb.is_between(noun, marker):
            marker.replace_head("obj", COMPLEMENT)
            return

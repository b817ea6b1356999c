"""Relative clauses and questions: finds the phrase that takes the clause, and leaves a trace where it belongs."""

from __future__ import annotations

from ccgconv.converters import conventions
from ccgconv.converters.arcs.working_tree import ADJUNCT, CONJUNCT, PUNCTUATION
from ccgconv.converters.explained import explained
from ccgconv.converters.universal.forms import FINITE, outermost_form
from ccgconv.converters.universal.marking.gap_sites import chain_of_complements, is_clause, site_of_gap, stranded_in
from ccgconv.converters.universal.marking.predicates import CLEFT
from ccgconv.converters.universal.wh_words import asks, is_wh_word, relates
from ccgconv.converters.universal.word import (
    ADJECTIVE,
    AUXILIARY,
    COMPLEMENT,
    CONJUNCTION,
    DETERMINER,
    INFINITIVE_MARKER,
    MARKER,
    MODIFIER,
    NOUN,
    OPERATOR,
    SUBJECT,
    VERB,
    Word,
)
from ccgconv.converters.universal.work import Work
from ccgconv.converters.words import BE
from ccgconv.core.categories.category import NP, PP, Atom, Category, N, backward, forward

_MOVABLE = (SUBJECT, COMPLEMENT, ADJUNCT)
_ADJECTIVE_PHRASE = backward(Atom("S", "adj"), NP)


def mark_extractions(work: Work) -> None:
    for word in [word for word in work.words if is_wh_word(word)]:
        if clause := _free_relative_clause(word):
            _free_relative(word, clause, work)
        elif relates(word) or not work.habits.has_suffixes:  # a verb-final language leaves its question words in place
            _fronted_phrase(word, work)
    for word in work.words:
        if word.relation == "acl" and word.role == ADJUNCT and is_clause(word) and not word.having(OPERATOR):
            _relative_with_no_word(word, work)
        if word.label == CLEFT and word.head:
            word.role = COMPLEMENT if word.head.having(SUBJECT) else SUBJECT  # the copula takes it


@explained
def _fronted_phrase(word: Word, work: Work) -> None:
    """the boat [that [Mira built _]]; [which boat [did Mira build _]]"""
    phrase = word
    while phrase.head and not is_clause(phrase.head) and not _is_stranded(phrase.head, word):
        phrase = phrase.head
        if phrase.role not in (*_MOVABLE, DETERMINER) or phrase.relation in ("acl", "parataxis", "appos"):
            return
    if phrase.head is None or phrase.role not in _MOVABLE:
        return
    clause = _clause_opened_by(phrase)
    if clause is None or clause.having(OPERATOR) or not _suits(word, clause) or not _can_take_its_phrase(word, phrase):
        return
    if phrase.role != ADJUNCT:
        word.binds = _leave_trace(phrase, phrase.head, _category_of_gap(phrase, clause), work)
    _take_own_phrase(word, phrase, clause, work)
    word.attach(clause)
    word.role, word.kind = OPERATOR, MODIFIER


def _is_stranded(head: Word, word: Word) -> bool:
    return head.pos == "ADP" and head.kind == MODIFIER and word.precedes(head)


def _clause_opened_by(phrase: Word) -> Word | None:
    """The highest clause that the phrase stands before, if nothing but a link or an adjunct stands before it."""
    clause = phrase.head
    assert clause
    while clause.head and phrase.precedes(clause.head) and (clause.role == COMPLEMENT or not is_clause(clause)):
        is_fronted_clause = clause.precedes(clause.head) and not _is_interrupted(phrase, clause)
        if is_fronted_clause and is_clause(clause):
            break
        clause = clause.head
    if not (phrase.precedes(clause) and is_clause(clause)):
        return None
    earlier = [word for word in clause.dependants if word.precedes(phrase)]
    is_relative = clause.first_conjunct.relation == "acl"
    allowed = (PUNCTUATION, CONJUNCTION, MARKER) if is_relative else (PUNCTUATION, CONJUNCTION, MARKER, ADJUNCT)
    return clause if all(word.role in allowed for word in earlier) else None


def _is_interrupted(phrase: Word, clause: Word) -> bool:
    """Whether a word of the higher clause stands between the two: "das er zu bauen versucht"."""
    return clause.head is not None and any(word.is_between(phrase, clause) for word in clause.head.dependants)


def _suits(word: Word, clause: Word) -> bool:
    first = clause.first_conjunct
    if first.relation in ("acl", "advcl"):
        return True
    return asks(word) or (relates(word) and first.relation != "root")


def _path(word: Word, phrase: Word) -> list[Word]:
    """From the word up to the head of its phrase."""
    path = [word]
    while path[-1] is not phrase and path[-1].head:
        path.append(path[-1].head)
    return path


def _can_take_its_phrase(word: Word, phrase: Word) -> bool:
    """The word must open the phrase, after any preposition, or else close it."""
    words = sorted((other.position, other.role) for other in phrase.walk() if other.role != PUNCTUATION)
    if all(role == MARKER for position, role in words if position < word.position):
        return True
    return words[-1][0] == word.position and word.having(MARKER) is not None and word.role == ADJUNCT


def _category_of_gap(phrase: Word, clause: Word) -> Category:
    is_english_question = phrase.language.is_english and clause.first_conjunct.relation in ("root", "parataxis")
    if is_english_question and conventions.asks_for_a_noun_phrase(phrase.spelling):
        return NP
    if phrase.having(MARKER):
        return PP
    return _ADJECTIVE_PHRASE if phrase.kind == ADJECTIVE else NP


def _take_own_phrase(word: Word, phrase: Word, clause: Word, work: Work) -> None:
    r"""Pied piping: the wh-word takes the rest of its phrase.

    whose (…)/N boat;    in (NP\NP)/NP which;    some of NP/NP which
    """
    _, *above = _path(word, phrase)
    marker = word.having(MARKER)
    if above and marker and phrase.precedes(word):
        marker.replace_head("obj", COMPLEMENT)
        marker.kind = MODIFIER
        phrase.binds = _leave_trace(word, marker, NP, work)
        word.attach(phrase.head)
        phrase.attach(word)
        phrase.relabel("obj", COMPLEMENT)
        return
    for rest in above:
        outside = [other for other in rest.dependants if other.role == MARKER or other.precedes(word)]
        word.attach(rest.head)
        for other in outside:
            other.attach(word)
        if rest.role == DETERMINER or rest.relation in ("amod", "nummod"):
            is_embedded = word.language.is_english and clause.first_conjunct.relation not in ("root", "parataxis")
            rest.kind, rest.category = (
                MODIFIER,
                _ADJECTIVE_PHRASE if is_embedded else forward(NP, N),
            )  # how [many] boats
        elif rest.kind == NOUN:
            rest.category = None if rest.having(DETERMINER) else N  # French dont [le bateau]
        else:
            rest.kind, rest.category = ADJECTIVE, None
        rest.attach(word)
        rest.relabel("obj", COMPLEMENT)
    for marker in word.all_having(MARKER):
        takes_noun_phrase = forward if marker.precedes(word) else backward
        marker.role, marker.category = COMPLEMENT, takes_noun_phrase(backward(NP, NP), NP)


def _leave_trace(filler: Word, head: Word, category: Category, work: Work) -> Word | None:
    trace = filler.stand_in(filler.role)
    trace.is_trace, trace.gap, trace.category = True, trace, category
    if work.is_blocked(trace):
        work.fall_back(filler, "has a gap that no rule passes up, so its verb lacks that argument")
        return None
    trace.attach(head)
    return trace


def _free_relative_clause(word: Word) -> Word | None:
    clause = word.related("acl", "advcl")
    is_free = clause and clause.label.endswith(":relcl") and word.precedes(clause) and is_clause(clause)
    return clause if is_free and clause and not any(map(is_wh_word, clause.dependants)) else None


@explained
def _free_relative(word: Word, clause: Word, work: Work) -> None:
    """what NP/(S[dcl]/NP) [Mira built _]"""
    clause.role = COMPLEMENT
    if _is_whole_question(word):
        word.category = Atom("S", "qem" if word.relation == "ccomp" else "wq")
    if word.pos != "ADV":
        _bind_missing_argument(clause, word, work)
    elif word.language.is_english and clause.spelling in BE and not clause.related("xcomp", "obl", "expl"):
        predicate = clause.stand_in(COMPLEMENT)  # "where he is _"
        predicate.relabel("xcomp", COMPLEMENT)
        clause.binds = _leave_trace(predicate, clause, _ADJECTIVE_PHRASE, work)


def _is_whole_question(word: Word) -> bool:
    """Gaelic "cò bhuannaich?", who won, is annotated as a question word with a relative clause."""
    heads_clause = word.relation in ("root", "parataxis", "ccomp") and not word.related("cop", "nsubj", "case", "mark")
    return heads_clause and asks(word) and not relates(word) and not word.language.is_english


@explained
def _relative_with_no_word(clause: Word, work: Work) -> None:
    """the tea [we drank _]. A participle or an infinitive that lacks only its subject needs no trace."""
    noun = clause.head
    assert noun
    if clause.kind == ADJECTIVE and not (clause.having(SUBJECT) or clause.having(AUXILIARY) or clause.having(MARKER)):
        return
    if clause.having(SUBJECT) or outermost_form(clause) == FINITE or clause.having(INFINITIVE_MARKER):
        _bind_missing_argument(clause, noun, work)


def _bind_missing_argument(clause: Word, noun: Word, work: Work) -> None:
    if site := site_of_gap(clause, noun, work):
        head, label = site
        filler = clause.stand_in(SUBJECT if label == "nsubj" else COMPLEMENT)
        filler.relabel(label, filler.role)
        clause.binds = _leave_trace(filler, head, NP, work)


def share_trace(trace: Word, conjunct: Word) -> None:
    """Give a conjunct the gap that the first one has, if it has room for it: "that Mira built _ and Ravi sold _"."""
    assert conjunct.role == CONJUNCT
    verb = chain_of_complements(conjunct)[-1] if trace.relation == "obj" else conjunct
    head = (stranded_in(verb) if trace.is_trace else None) or verb
    if head is verb and (verb.kind not in (VERB, ADJECTIVE) or verb.related(trace.relation)):
        return
    copy = trace.stand_in(COMPLEMENT)
    copy.gap, copy.is_trace, copy.category = trace.gap, trace.is_trace, trace.category
    copy.attach(head)

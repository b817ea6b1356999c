"""Relative clauses and questions: finds the phrase that takes the clause, and leaves a trace where it belongs."""

from __future__ import annotations

from ccgconv.converters.arcs.working_tree import ADJUNCT, CONJUNCT, PUNCTUATION
from ccgconv.converters.explained import explained
from ccgconv.converters.universal import tables
from ccgconv.converters.universal.forms import FINITE, outermost_form
from ccgconv.converters.universal.wh_words import asks, is_wh_word, relates
from ccgconv.converters.universal.word import (
    ADJECTIVE,
    AUXILIARY,
    COMPLEMENT,
    CONJUNCTION,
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
from ccgconv.converters.valency import word_is
from ccgconv.core.categories.category import NP, PP, Atom, Category, N, backward, forward

_ADJECTIVE_PHRASE = backward(Atom("S", "adj"), NP)


def mark_extractions(work: Work) -> None:
    for word in [word for word in work.words if is_wh_word(word)]:
        if clause := _free_relative_clause(word):
            _free_relative(word, clause, work)
        else:
            _fronted_phrase(word, work)
    for word in work.words:
        if word.relation == "acl" and word.role == ADJUNCT and _is_clause(word) and not word.having(OPERATOR):
            _relative_with_no_word(word, work)


def _is_clause(word: Word) -> bool:
    if word.kind == ADJECTIVE:
        return word.first_conjunct.relation != "xcomp" or bool(word.related("cop"))
    return word.kind == VERB or bool(word.having(SUBJECT) or word.having(AUXILIARY))


@explained
def _fronted_phrase(word: Word, work: Work) -> None:
    """the boat [that [Mira built _]]; [which boat [did Mira build _]]"""
    phrase = word
    while phrase.head and not _is_clause(phrase.head) and not _is_stranded(phrase.head, word):
        phrase = phrase.head
        if phrase.role not in (SUBJECT, COMPLEMENT, ADJUNCT) or phrase.relation in ("acl", "parataxis", "appos"):
            return
    if phrase.head is None or phrase.role not in (SUBJECT, COMPLEMENT, ADJUNCT):
        return
    clause = _clause_opened_by(phrase)
    if clause is None or clause.having(OPERATOR) or not _suits(word, clause) or not _can_take_its_phrase(word, phrase):
        return
    if phrase.role != ADJUNCT:
        word.binds = _leave_trace(phrase, phrase.head, _category_of_gap(phrase), work)
    _take_own_phrase(word, phrase, work)
    word.attach(clause)
    word.role, word.kind = OPERATOR, MODIFIER


def _is_stranded(head: Word, word: Word) -> bool:
    return head.pos == "ADP" and head.kind == MODIFIER and word.precedes(head)


def _clause_opened_by(phrase: Word) -> Word | None:
    """The highest clause that the phrase stands before, if nothing but a link or an adjunct stands before it."""
    clause = phrase.head
    assert clause
    while clause.head and phrase.precedes(clause.head) and (clause.role == COMPLEMENT or not _is_clause(clause)):
        is_fronted_clause = clause.precedes(clause.head) and not _is_interrupted(phrase, clause)
        if is_fronted_clause and _is_clause(clause):
            break
        clause = clause.head
    if not (phrase.precedes(clause) and _is_clause(clause)):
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


def _category_of_gap(phrase: Word) -> Category:
    if phrase.having(MARKER):
        return PP
    return _ADJECTIVE_PHRASE if phrase.kind == ADJECTIVE else NP


def _take_own_phrase(word: Word, phrase: Word, work: Work) -> None:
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
        rest.attach(word)
        rest.relabel("obj", COMPLEMENT)
        rest.kind, rest.category = (NOUN, N) if rest.kind == NOUN else (ADJECTIVE, None)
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
    is_free = clause and clause.label.endswith(":relcl") and word.precedes(clause) and _is_clause(clause)
    return clause if is_free and clause and not any(map(is_wh_word, clause.dependants)) else None


@explained
def _free_relative(word: Word, clause: Word, work: Work) -> None:
    """what NP/(S[dcl]/NP) [Mira built _]"""
    clause.role = COMPLEMENT
    if word.pos != "ADV":
        _bind_missing_argument(clause, word, work)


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
    if site := _enhanced_site(clause, noun) or _inferred_site(clause, noun):
        head, label = site
        filler = clause.stand_in(SUBJECT if label == "nsubj" else COMPLEMENT)
        filler.relabel(label, filler.role)
        clause.binds = _leave_trace(filler, head, NP, work)


def _chain_of_complements(clause: Word) -> list[Word]:
    """The verbs out of whose phrases a gap can come: "she hoped to try to sell _"."""
    chain = [clause]
    while lower := chain[-1].related("xcomp", "ccomp"):
        if not _is_clause(lower):
            break
        chain.append(lower)
    return chain


def _stranded_in(verb: Word) -> Word | None:
    phrases = [verb, *(word for word in verb.dependants if word.relation == "obj")]
    lone = (word for phrase in phrases for word in phrase.dependants if word.pos == "ADP" and not word.dependants)
    return next((word for word in lone if word.relation in ("obl", "nmod")), None)


def _enhanced_site(clause: Word, noun: Word) -> tuple[Word, str] | None:
    """The word that lacks the noun, and the relation, as the DEPS column has them."""
    for verb in _chain_of_complements(clause):
        relation = noun.enhanced_label(verb).partition(":")[0]
        if relation in ("obj", "iobj") or (relation == "nsubj" and not verb.having(SUBJECT)):
            return verb, relation
        if relation == "obl" and (adposition := _stranded_in(verb)):
            return adposition, "obj"
    return None


def _inferred_site(clause: Word, noun: Word) -> tuple[Word, str] | None:
    """The missing subject, or else a stranded adposition, or else a missing object."""
    chain = _chain_of_complements(clause)
    if any(noun.enhanced_label(verb) for verb in chain):
        return None  # the treebank says that the noun is an adjunct there
    if noun.is_in(tables.CONTENT_NOUNS):
        return None
    marker = clause.having(MARKER)
    is_relative = clause.label.endswith(":relcl")
    if marker and not (is_relative or marker.is_in(tables.RELATIVE_WORDS)):
        return None  # "the question of whether it sails"
    if not clause.having(SUBJECT) and outermost_form(clause) == FINITE:
        return clause, "nsubj"
    if adposition := next(filter(None, map(_stranded_in, chain)), None):
        return adposition, "obj"
    verb = chain[-1]
    if not is_relative or verb.kind != VERB or verb.related("obj") or verb.features.get("Voice") == "Pass":
        return None
    if word_is(noun.lemma, "adverbial nouns") or word_is(verb.lemma, "intransitive"):
        return None  # "the day she left"
    return None if any(word.label.endswith(":pass") for word in verb.dependants) else (verb, "obj")


def share_trace(trace: Word, conjunct: Word) -> None:
    """Give a conjunct the gap that the first one has, if it has room for it: "that Mira built _ and Ravi sold _"."""
    assert conjunct.role == CONJUNCT
    verb = _chain_of_complements(conjunct)[-1] if trace.relation == "obj" else conjunct
    head = (_stranded_in(verb) if trace.is_trace else None) or verb
    if head is verb and (verb.kind not in (VERB, ADJECTIVE) or verb.related(trace.relation)):
        return
    copy = trace.stand_in(COMPLEMENT)
    copy.gap, copy.is_trace, copy.category = trace.gap, trace.is_trace, trace.category
    copy.attach(head)

"""Settles what each phrase is built as, and the roles that a label alone does not give."""

from __future__ import annotations

import unicodedata

from ccgconv.converters.arcs.working_tree import ADJUNCT, CONJUNCT
from ccgconv.converters.universal import tables
from ccgconv.converters.universal.word import (
    ADJECTIVE,
    AUXILIARY,
    COMPLEMENT,
    DETERMINER,
    INFINITIVE_MARKER,
    MARKER,
    MODIFIER,
    NOUN,
    REMNANT,
    SUBJECT,
    SUFFIX,
    VERB,
    Word,
)
from ccgconv.converters.universal.work import Work
from ccgconv.converters.valency import takes_prepositional_complement, word_is
from ccgconv.core.categories.category import Atom

_NOMINAL_TAGS = frozenset({"NOUN", "PROPN", "PRON", "NUM", "DET"})
_VERBAL_TAGS = frozenset({"VERB", "AUX"})
_NOMINAL_RELATIONS = frozenset({"nsubj", "obj", "iobj", "obl", "nmod", "appos", "expl"})


def assign_roles(work: Work) -> None:
    for word in work.root.walk():
        word.kind = _kind(word)
        subjects = []
        for dependant in word.dependants:
            role = dependant.role
            if role == ADJUNCT:
                _adjunct(dependant, word, work)
            elif role == SUBJECT or dependant.label == "expl":
                subjects.append(dependant)
            elif role == MARKER:
                _marker(dependant, word)
            elif role == AUXILIARY:
                _auxiliary(dependant, word, work)
            elif role == DETERMINER and not _can_determine(dependant, word):
                dependant.role = ADJUNCT
            elif role == REMNANT and not _lacks_verb(word):
                dependant.role = ADJUNCT
                work.fall_back(dependant, "is left by an ellipsis, and modifies its neighbour")
        if subjects:
            _choose_subject(subjects, word)


def _kind(word: Word) -> str:
    first, pos = word.first_conjunct, word.pos
    relation = first.relation
    if word.role == REMNANT or (word.role == CONJUNCT and word.having(REMNANT)):
        return NOUN if pos in _NOMINAL_TAGS or word.related("case") else MODIFIER
    if first.role == DETERMINER and not (first.related("case") or word.related("case")):
        return MODIFIER
    below = {dependant.relation for dependant in word.dependants}
    is_predicate = "cop" in below or "nsubj" in below or "csubj" in below
    if (relation in tables.WORD_MODIFIERS or first.label in tables.WORD_MODIFIERS) and not is_predicate:
        return _kind_of_modifier(word, first, below)
    if pos in _VERBAL_TAGS:
        return NOUN if "det" in below and relation in _NOMINAL_RELATIONS and not is_predicate else VERB
    if "aux" in below and "cop" not in below and pos != "ADJ" and (is_predicate or relation in tables.CLAUSES):
        return VERB  # a noun that is inflected as a verb
    if pos == "DET" and relation == "dep" and not below:
        return MODIFIER
    if pos in _NOMINAL_TAGS or "det" in below:
        return NOUN
    if "case" in below and not (pos == "ADJ" and (is_predicate or relation in tables.CLAUSES)):
        return NOUN
    if pos == "ADP" and not is_predicate and relation not in ("nsubj", "obj"):
        return MODIFIER  # it lacks its object
    if pos in ("ADJ", "ADV", "ADP") and (is_predicate or relation in tables.CLAUSES):
        return ADJECTIVE
    if is_predicate or first.role in (SUBJECT, COMPLEMENT) or first.kind == NOUN:
        return NOUN
    is_nominal = relation in _NOMINAL_RELATIONS or (relation == "root" and pos not in ("INTJ", "PART"))
    return NOUN if is_nominal and pos != "ADV" else MODIFIER


def _kind_of_modifier(word: Word, first: Word, below: set[str]) -> str:
    if first.role == COMPLEMENT:  # of a light verb
        return ADJECTIVE if word.pos == "ADJ" else NOUN
    if ("case" in below or first.kind == NOUN) and word.pos not in _VERBAL_TAGS:
        return NOUN
    head = first.head
    if first.relation == "amod" and head and head.precedes(first) and not below.isdisjoint(("obl", "xcomp", "ccomp")):
        return VERB if word.pos == "VERB" else ADJECTIVE  # "a boat heavy with fish"
    if word.pos == "VERB" and not below.isdisjoint(("mark", "aux")):
        return VERB
    return MODIFIER


def _can_determine(word: Word, noun: Word) -> bool:
    """In German "ein anderer Arzt" only the article does, and the word inside it is an adjective."""
    if noun.kind != NOUN or noun.precedes(word):
        return False
    return not any(other.precedes(word) and other.features.get("PronType") == "Art" for other in noun.dependants)


def _lacks_verb(conjunct: Word) -> bool:
    """Whether it is what gapping leaves of a clause: "and Ravi rice"."""
    first = conjunct.head
    return conjunct.role == CONJUNCT and first is not None and (first.kind == VERB or bool(first.related("cop")))


def _adjunct(word: Word, head: Word, work: Work) -> None:
    relation = word.relation
    if relation == "nmod" and head.kind == NOUN and _is_possessor(word, head):
        word.role = DETERMINER
    elif _is_complement(word, head, work):
        word.role = COMPLEMENT
    elif relation == "nummod" and head.precedes(word) and unicodedata.category(head.spelling[-1]) == "Sc":
        word.role, word.category = COMPLEMENT, Atom("N", "num")  # "$ 5"


def _is_complement(word: Word, head: Word, work: Work) -> bool:
    if word.relation == "obl":
        return work.has_penn_tags and _is_prepositional_complement(word, head)
    if word.relation == "acl":
        return head.kind == NOUN and _is_clause_of_noun(word)
    return word.label == "compound" and head.kind == VERB and _is_part_of_light_verb(word, head)


def _is_possessor(word: Word, noun: Word) -> bool:
    """ "her boat" and "Mira 's boat". A bare genitive noun stays a noun phrase, and modifies by a unary rule."""
    if not word.precedes(noun):
        return False
    marker = word.related("case")
    if marker and word.precedes(marker):
        return word.label == "nmod:poss" or marker.is_in(tables.POSSESSIVE_MARKERS)
    return word.label == "nmod:poss" and word.pos in ("PRON", "DET") and not marker


def _is_prepositional_complement(phrase: Word, head: Word) -> bool:
    """The treebank does not tell "rely on oars" from "row on Sundays", so `grammars/valency.txt` does."""
    preposition = phrase if phrase.pos == "ADP" else phrase.related("case")
    if preposition is None or head.kind not in (VERB, ADJECTIVE) or not head.precedes(preposition):
        return False
    if phrase.label == "obl:agent" or preposition.related("fixed"):
        return False
    if word_is(phrase.spelling, "time nouns") or word_is(phrase.spelling, "set phrases"):
        return False
    between = [word for word in head.dependants if word.is_between(head, preposition) and word is not phrase]
    if any(word.relation not in ("obj", "advmod", "compound") for word in between):
        return False
    follows_object = any(word.relation == "obj" for word in between)
    return takes_prepositional_complement(head.spelling, preposition.spelling, follows_object)


def _is_clause_of_noun(clause: Word) -> bool:
    """ "the fact that it sank" """
    marker = clause.related("mark")
    return clause.label == "acl" and marker is not None and marker.is_in(tables.NOUN_COMPLEMENTISERS)


def _is_part_of_light_verb(word: Word, verb: Word) -> bool:
    """Hindi "giraftar kiya", but not "hand - picked"."""
    is_hyphenated = any(other.relation == "punct" for other in (*word.dependants, *verb.dependants[:2]))
    is_nearest = not any(other.relation == "compound" and other.is_between(word, verb) for other in verb.dependants)
    is_content = word.pos in ("NOUN", "PROPN", "ADJ") and not (word.related("fixed") or word.is_in(tables.PREFIXES))
    return verb.pos == "VERB" and is_content and is_nearest and not is_hyphenated


def _marker(marker: Word, head: Word) -> None:
    first = head.first_conjunct
    is_clause = head.kind in (VERB, ADJECTIVE) or head.related("cop", "nsubj") is not None
    follows = head.precedes(marker)
    if marker.relation == "mark" and is_clause and not follows and _marks_infinitive(marker, head):
        marker.role = INFINITIVE_MARKER
    elif is_clause and _is_inside_subject(marker, head):
        marker.role = ADJUNCT
    elif follows and is_clause and marker.relation == "mark" and _is_inflection(marker, head):
        marker.role = SUFFIX
    elif marker.relation == "case" and not is_clause and first.relation in ("nsubj", "obj", "iobj"):
        marker.role = ADJUNCT  # a case particle leaves a subject or an object NP
    elif marker.relation == "mark" and (first.relation == "root" or not is_clause) and not _is_under_copula(head):
        marker.role = MARKER if first.relation in ("advcl", "acl") else ADJUNCT
    elif follows and any(word.role == MARKER and word.is_between(head, marker) for word in head.dependants):
        marker.role = ADJUNCT  # the first of several postpositions carries the category: Japanese "ni wa"
    elif first.relation in tables.WORD_MODIFIERS and head.kind == MODIFIER:
        marker.role = ADJUNCT


def _marks_infinitive(marker: Word, head: Word) -> bool:
    if marker.pos != "PART" and not marker.is_in(tables.INFINITIVE_MARKERS):
        return False
    verbs = [word for word in head.dependants if word.role == AUXILIARY and marker.precedes(word)]
    return any(verb.features.get("VerbForm") == "Inf" for verb in (head, *verbs))


def _is_inside_subject(marker: Word, head: Word) -> bool:
    """Chinese "ta suiran lai": a marker between the subject and its verb cannot take the clause."""
    subject = head.having(SUBJECT)
    is_of_clause = marker.relation == "mark" or head.kind == VERB
    return is_of_clause and subject is not None and marker.is_between(subject, head) and not _is_under_copula(head)


def _is_inflection(marker: Word, verb: Word) -> bool:
    """Japanese "nayan de i masu": a marker inside the verb's endings subordinates nothing."""
    later = [word for word in verb.dependants if marker.precedes(word)]
    if any(word.relation in ("aux", "mark", "cop") for word in later):
        return True
    is_unmarked = verb.first_conjunct.relation in ("root", "acl", "ccomp")
    return is_unmarked and (bool(marker.dependants) or marker.pos == "PART")


def _is_under_copula(clause: Word) -> bool:
    """ "the trouble is that it leaks" """
    return any(word.label.endswith(":outer") for word in clause.dependants) and bool(clause.related("cop"))


def _auxiliary(auxiliary: Word, head: Word, work: Work) -> None:
    """One that follows the verb is a suffix, unless it governs the verb's form as in German "verkauft hat"."""
    if auxiliary.relation == "cop":
        is_inflected = head.kind == VERB or head.related("cop") is not auxiliary
        if is_inflected and head.precedes(auxiliary) and work.habits.has_suffixes:
            auxiliary.role = SUFFIX
    elif head.kind == MODIFIER or (head.kind == NOUN and not head.related("cop", "nsubj")):
        auxiliary.role = ADJUNCT
    elif head.precedes(auxiliary):
        verb = head.related("cop") or head
        if work.habits.has_suffixes or "VerbForm" not in verb.features:
            auxiliary.role = SUFFIX


def _choose_subject(candidates: list[Word], predicate: Word) -> None:
    """A predicate has one subject, and a second only for a copula of its own: "the trouble is that it leaks"."""
    expletives = [word for word in candidates if word.relation == "expl"]
    subjects = [word for word in candidates if word.relation != "expl"]
    if len(subjects) > 1 and not _is_under_copula(predicate):
        inner = [word for word in subjects if not word.label.endswith(":outer")] or subjects
        nearest = min(inner, key=lambda word: abs(word.position - predicate.position))
        for word in subjects:
            word.role = SUBJECT if word is nearest else ADJUNCT
        subjects = [nearest]
    for word in expletives:
        word.category = Atom("NP", "thr" if word.is_in(tables.EXISTENTIAL) else "expl")
    if expletives and predicate.kind != MODIFIER and all(_is_postponed(word, predicate) for word in subjects):
        expletives[0].role = SUBJECT  # "there is a boat", "it is hard to row"
        for word in subjects:
            word.role = COMPLEMENT


def _is_postponed(subject: Word, predicate: Word) -> bool:
    is_heavy = subject.relation == "csubj" or subject.pos != "PRON"
    return predicate.precedes(subject) and (is_heavy or predicate.kind == VERB)

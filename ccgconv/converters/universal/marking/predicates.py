"""Finds the predicates that the tags and the labels hide, before any word has its role."""

from __future__ import annotations

from ccgconv.converters.arcs.working_tree import ADJUNCT
from ccgconv.converters.explained import explained
from ccgconv.converters.universal import tables
from ccgconv.converters.universal.forms import FINITE, PARTICIPLE
from ccgconv.converters.universal.word import AUXILIARY, COMPLEMENT, MARKER, SUBJECT, Word
from ccgconv.converters.universal.work import Work

CLEFT = "acl:cleft"
LIGHT_VERB = "aux:light"
_OF_A_NOUN = ("det", "amod", "nummod")
_OF_A_VERB = ("obj", "iobj", "obl", "ccomp", "xcomp", "advcl", "aux", "mark")


def find_predicates(work: Work) -> None:
    for word in work.words:
        if word.tagged_form and word.tagged_form != FINITE:
            _form_of_a_verb(word)
        head, label = word.head, word.label
        if head is None:
            continue
        if label == LIGHT_VERB or (word.relation == "compound" and word.pos == "VERB" and _is_light_verb(word, head)):
            _verb_under_its_noun(word, head)
        elif label == "expl" and _is_clitic(word):
            word.relabel("compound:prt", ADJUNCT)  # Italian "si sveglia"
        elif label == "dislocated:subj" and not head.having(SUBJECT):
            _topic_as_subject(word, head)
        elif label == CLEFT or (label == "advcl:relcl" and head.related("expl") and head.related("cop")):
            _cleft(word, head)
        elif label == "acl" and _is_clause_of_noun_in_verb(word, head):
            word.relabel("ccomp", COMPLEMENT)
        elif word.relation == "advmod" and head.relation == "ccomp" and word.is_in("question markers"):
            word.relabel("mark", MARKER)  # Polish "czy", whether
        elif label == "xcomp" and _is_said_of_its_noun(word, head):
            _predicate_of_a_noun(word)
    for word in work.words:
        if word.label == "nmod:poss" and word.head and _lacks_genitive_subject(word.head):
            word.relabel("nsubj", SUBJECT)


@explained
def _form_of_a_verb(word: Word) -> None:
    """A word with a VerbForm is a verb where it heads a clause, whatever its tag."""
    if word.relation == "amod" and word.head and word.related(*_OF_A_VERB) and _is_unbroken_clause(word, word.head):
        word.relabel("advcl" if word.head.pos == "VERB" else "acl", ADJUNCT)  # German "der [das Boot bauende] Mann"
    if word.pos == "NOUN" and _heads_a_clause(word) and (word.tagged_form != PARTICIPLE or word.relation == "xcomp"):
        word.pos, word.tagged_form = "VERB", "ng"  # Irish "ag deisiú báid"
    elif word.pos in ("ADJ", "ADV") and _heads_a_clause(word):
        if word.first_conjunct.relation in ("acl", "advcl") or word.related("obj", "aux"):
            word.pos = "VERB"  # Czech "je pozván"


def _is_unbroken_clause(participle: Word, noun: Word) -> bool:
    """No gap could pass the unary rule that makes a clause a modifier. English has "a hand - built boat"."""
    positions = [word.position for word in noun.walk()]
    return max(positions) - min(positions) < len(positions) and not participle.language.is_english


def _heads_a_clause(word: Word) -> bool:
    if word.related("cop", "det") and not word.related("obj"):
        return False
    relation = word.first_conjunct.relation
    if relation == "root":
        return word.related("aux", "obj") is not None
    return relation in tables.CLAUSES


def _is_light_verb(word: Word, head: Word) -> bool:
    """Not "running" in "running shoes", nor a verbal noun in a compound that is no clause."""
    if head.pos == "VERB":  # Turkish "bildirmede bulundu", made a report, has a verbal noun in a local case
        return head.features.get("VerbForm") == "Vnoun" and head.features.get("Case") == "Loc" and head.precedes(word)
    if word.tagged_form == FINITE or (word.tagged_form is None and "Mood" in word.features):
        return True
    first = head.first_conjunct
    is_clause = first.relation in tables.CLAUSES or first.pos == "VERB" or head.related("nsubj", "obj") is not None
    return is_clause and head.precedes(word) and not word.language.is_english


def _verb_under_its_noun(verb: Word, noun: Word) -> None:
    is_noun_phrase = noun.pos == "NOUN" and noun.related(*_OF_A_NOUN) and not noun.related("obj")
    if is_noun_phrase and verb.relation == "compound":
        _verb_under_its_object(verb, noun)
    else:
        _light_verb_under_its_noun(verb, noun)


@explained
def _verb_under_its_object(verb: Word, noun: Word) -> None:
    """Turkish "hangi dersleri verdi", gave which lessons: a noun with modifiers of its own is an ordinary object."""
    first = min(word.position for word in noun.dependants if word.relation in _OF_A_NOUN)
    verb.replace_head("obj", COMPLEMENT)
    for word in [word for word in noun.dependants if not first <= word.position < noun.position]:
        word.attach(verb)


@explained
def _light_verb_under_its_noun(verb: Word, noun: Word) -> None:
    """Turkish "tamir etti": the verb makes the clause, and takes the noun, which brings the arguments."""
    verb.relabel(LIGHT_VERB, AUXILIARY)
    verb.passes_head_on, noun.pos = True, "VERB"


def _is_clause_of_noun_in_verb(clause: Word, verb: Word) -> bool:
    """Korean "[tteonaneun] geos-ida", it is that she leaves, where a noun and its copula are one word."""
    is_next = verb.pos == "VERB" and verb.position == clause.position + 1
    return is_next and clause.token.label == "ccomp" and not verb.having(SUBJECT)


def _lacks_genitive_subject(verb: Word) -> bool:
    """Turkish "Ali'nin gelmesi", that Ali comes."""
    return verb.pos == "VERB" and verb.verb_feature("Person[psor]") is not None and not verb.having(SUBJECT)


def _is_clitic(expletive: Word) -> bool:
    """It is a reflexive, or doubles an object, and so can be no subject."""
    features = expletive.features
    if "Yes" in (features.get("Clitic"), features.get("Reflex")):
        return features.get("Case") != "Nom" and expletive.token.label != "expl:subj"
    return features.get("Case") in ("Acc", "Dat", "Gen") and not expletive.language.is_english


@explained
def _topic_as_subject(topic: Word, predicate: Word) -> None:
    """Of several topics, the nearest is the subject of a predicate that has none."""
    later = [word for word in predicate.dependants if word.label == topic.label and word.is_between(topic, predicate)]
    if not later and predicate.pos in ("VERB", "AUX", "ADJ"):
        topic.relabel("nsubj", SUBJECT)


@explained
def _cleft(clause: Word, focus: Word) -> None:
    """The copula takes the clause. With no copula it modifies the focus."""
    if focus.related("cop"):
        clause.relabel(CLEFT, ADJUNCT)
    else:
        clause.relabel("acl:relcl" if is_bare_noun(focus) else "advcl", ADJUNCT)


def is_bare_noun(word: Word) -> bool:
    return word.pos in ("NOUN", "PROPN", "PRON", "NUM", "DET") and not word.related("case")


def _is_said_of_its_noun(predicate: Word, head: Word) -> bool:
    """An infinitive is the noun's complement, and a noun that is a predicate has a subject to share."""
    is_noun = head.pos in ("NOUN", "PROPN", "PRON") and not head.tagged_form
    is_infinitive = predicate.pos == "VERB" and predicate.tagged_form in ("b", None)
    return is_noun and not is_infinitive and not head.related("nsubj", "cop", "aux", "compound")


@explained
def _predicate_of_a_noun(predicate: Word) -> None:
    """It is said of the noun, as a reduced relative is: Irish "agus Nóra [ag iascach]"."""
    predicate.relabel("acl" if predicate.pos in ("VERB", "ADJ") else "nmod", ADJUNCT)

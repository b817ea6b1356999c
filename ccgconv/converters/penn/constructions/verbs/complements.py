"""Tells complements from adjuncts where no function tag does."""

from __future__ import annotations

from itertools import pairwise

from ccgconv.converters import conventions, words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.rules import END, rule
from ccgconv.converters.penn.valency import head_of, is_time, verb_is
from ccgconv.converters.penn.verb_phrases import is_auxiliary, main_verbs, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.converters.valency import adjective_takes, takes_prepositional_complement, word_is
from ccgconv.core.penn_tags import ADVERBIALS, CLAUSES, COMPLEMENTS, CURRENCY, PURPOSES, VERBS

# An amount shows itself within this many nodes.
_SHORT = 4


@rule(within={"VP"}, having=VERBS)
def infer_tags_after_verb(node: Node, work: Work) -> None:
    """Tags each phrase after a verb that the verb selects (CLR), or that says when, how much or what for.

    (VP looked (PP at (NP it)) (NP Monday))  =>  (VP looked (PP-CLR at (NP it)) (NP-TMP Monday))
    (VP sold (NP it) (S (VP to (VP pay))))  =>  (VP sold (NP it) (S-PRP (VP to (VP pay))))
    """
    verb, options = verb_of(node), work.options
    if verb is None:
        return
    earlier: list[Node] = []
    for before, child in pairwise(node.children[node.children.index(verb) :]):
        if before.children and before is not verb and not _is_passed_over(before):
            earlier.append(before)
        is_set_off = before.label in (",", ":")
        if child.tags or child.null:
            pass
        elif child.label == "PP":
            if options.infers(COMPLEMENTS) and not is_set_off and _is_selected(child, verb, earlier):
                child.tag("CLR")
        elif child.label == "S" and child.first_word() in words.INFINITIVE_MARKER and not child.child("NP"):
            if options.infers(PURPOSES) and _is_purpose(verb, earlier, is_set_off):
                child.tag("PRP")
        elif child.label == "VP":
            if options.infer_traces and not is_auxiliary(verb) and _follows_adjunct(child, earlier):
                child.tag("ADV")
        elif options.infers(ADVERBIALS) or (options.infer_traces and _is_often_untagged(child, earlier)):
            if tag := _tag_after_verb(child, verb, earlier, is_set_off):
                child.tag(tag)


def _is_passed_over(phrase: Node) -> bool:
    """It may stand between a verb and its complement, as a set phrase does in "results in part from"."""
    if phrase.label in ("PRT", "ADVP", "PRN"):
        return True
    return phrase.label == "PP" and len(spellings := phrase.words()) == 2 and word_is(spellings[1], "set phrases")


def _is_selected(phrase: Node, verb: Node, earlier: list[Node]) -> bool:
    """Whether the verb takes this prepositional phrase as a complement."""
    preposition, complement = phrase.first_word(), phrase.children[-1]
    if (is_auxiliary(verb) and verb.spelling not in words.DO) or any(other.label != "NP" for other in earlier):
        return False
    is_listed = takes_prepositional_complement(verb.spelling, preposition, follows_its_object=bool(earlier))
    return is_listed and not _says_when_or_how(complement)


def _says_when_or_how(complement: Node) -> bool:
    is_noun_phrase = complement.label == "NP" and not complement.null
    return is_noun_phrase and conventions.says_when_or_how(complement.first_word(), head_of(complement).spelling)


def _is_purpose(verb: Node, earlier: list[Node], is_set_off: bool) -> bool:
    """Whether an infinitive after the verb says what for, and so is no complement."""
    if is_set_off or verb_is(verb, "copulas"):
        return is_set_off and bool(earlier)
    has_controller = verb_is(verb, "object control")
    if notes.PASSIVE in verb.tags:  # "was asked to stay", "was said to leak", but "was sold to pay a debt"
        return not (
            has_controller or verb_is(verb, "impersonal passive") or verb_is(verb, "passive with an infinitive")
        )
    if not earlier:
        return verb_is(verb, "no infinitive")
    return not (earlier[-1].label == "NP" and has_controller) and not verb_is(verb, "raising")


def _follows_adjunct(phrase: Node, earlier: list[Node]) -> bool:
    """Whether a participle stands too far from the verb to be its complement: "left a note on the door saying so"."""
    is_participle = all(verb.label in ("VBG", "VBN") for verb in main_verbs(phrase))
    return is_participle and [other.label for other in earlier[:1] + earlier[-1:]] == ["NP", "PP"]


def _is_often_untagged(phrase: Node, earlier: list[Node]) -> bool:
    """A parser that tags adverbials still misses those that are clauses."""
    return phrase.label == "SBAR" or (phrase.label == "S" and bool(earlier))


def _tag_after_verb(child: Node, verb: Node, earlier: list[Node], is_set_off: bool) -> str:
    """`earlier` are the phrases between the verb and the child."""
    word = child.first_word()
    if child.label == "NP":
        if word in words.MONTHS and verb_is(verb, "dated") and not earlier:
            return ""  # "the year ended May 5"
        if is_time(child) or _is_duration(child, verb, earlier):
            return "TMP"
        if verb_is(verb, "change") and _is_amount(child):
            return "EXT"
        is_degree = " ".join(child.words()).lower() in words.DEGREE_PHRASES
        if is_degree and (earlier or verb_is(verb, "intransitive")):
            return "EXT"
        return "ADV" if is_set_off and earlier else ""
    if child.label == "S":
        return "ADV" if _is_adverbial_clause(child, verb, earlier, is_set_off) else ""
    if child.label == "SBAR":
        if conventions.is_free_relative(word, verb.spelling):
            return "NOM"
        is_question = word in words.SUBORDINATORS_OR_QUESTIONS or (word in words.QUESTION_COMPLEMENTISERS and earlier)
        return "ADV" if is_question and (is_set_off or not _asks(verb, word, earlier)) else ""
    return "ADV" if child.label == "ADJP" and is_set_off and earlier else ""


def _is_duration(phrase: Node, verb: Node, earlier: list[Node]) -> bool:
    """ "three years" is one where the verb has no room for an object: "lived there three years"."""
    has_no_room = (verb_is(verb, "intransitive") and _is_amount(phrase)) or any(
        other.label == "PP" for other in earlier
    )
    return has_no_room and word_is(head_of(phrase).spelling, "time nouns") and not verb_is(verb, "takes time")


def _asks(verb: Node, opener: str, earlier: list[Node]) -> bool:
    """Whether a clause with "if", "when" or "where" is the verb's question: "asked the porter if it had left"."""
    if not earlier:
        return verb_is(verb, "questions")
    has_addressee = [other.label for other in earlier] in (["NP"], ["PP"])
    return has_addressee and verb_is(verb, "object and question") and opener not in words.TIME_WH_WORDS


def _is_amount(phrase: Node) -> bool:
    return any(part.label in CURRENCY | {"CD"} for part in list(phrase.walk())[:_SHORT])


def _is_adverbial_clause(clause: Node, verb: Node, earlier: list[Node], is_set_off: bool) -> bool:
    if clause.child("NP") and clause.child("VP"):
        return is_set_off and bool(earlier)
    if is_set_off:
        return bool(earlier) or not verb_is(verb, "saying")
    return any(other.label != "NP" for other in earlier)


@rule(within={"ADJP"}, having={"PP"})
def infer_places_after_adjective(node: Node, work: Work) -> None:
    """A place or a time that the adjective does not select is an adjunct. Not so in "rich in iron".

    (ADJP common (PP in (NP the north)))  =>  (ADJP common (PP-LOC in (NP the north)))
    """
    for child in node.children[1:]:
        if child.label == "PP" and not child.tags and not child.null:
            if not adjective_takes(head_of(node).spelling, child.first_word()):
                child.tag("LOC")


@rule(within=CLAUSES | {"VP"}, having={"NP"}, followed_by={"NP", ",", END})
def lift_adverbial_tag(node: Node, work: Work) -> None:
    """The tag of a time belongs on the whole phrase.

    (VP leaks (NP (NP-TMP each time) (SBAR (S (NP it) (VP docks)))))
    =>  (VP leaks (NP-TMP (NP each time) (SBAR (S (NP it) (VP docks)))))
    """
    for phrase in node.children:
        if phrase.label == "NP" and not phrase.tags and len(phrase.children) > 1:
            head = phrase.children[0]
            if head.label == "NP" and "TMP" in head.tags and phrase.children[1].label in ("SBAR", "PP", "VP"):
                head.untag("TMP")
                phrase.tag("TMP")


@rule(within={"VP"}, having={"ADJP"}, followed_by={END})
def lift_place_from_predicate(node: Node, work: Work) -> None:
    """Where tags do not say, a place at the end of a predicate is the verb's.

    (VP is (ADJP common (PP in (NP the north))))  =>  (VP is (ADJP common) (PP-LOC in (NP the north)))
    """
    adjective = node.children[-1]
    if len(adjective.children) < 2 or adjective.is_list():
        return
    place = adjective.children[-1]
    if place.label == "PP" and not place.tags and verb_of(node):
        if not adjective_takes(head_of(adjective).spelling, place.first_word()):
            node.children.append(adjective.children.pop().tag("LOC"))

"""Guesses the function tags that decide between complement and adjunct."""

from __future__ import annotations

import re
from functools import cache
from itertools import pairwise

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.valency import follows_object, head_of, is_time, takes_preposition, verb_is
from ccgconv.converters.penn.verb_phrases import is_auxiliary, main_verbs, verb_of
from ccgconv.converters.penn.work import Options
from ccgconv.converters.valency import word_is
from ccgconv.core.penn_tags import (
    ADVERBIALS,
    CLAUSES,
    COMPLEMENTS,
    CURRENCY,
    PLACES,
    PREDICATES,
    PURPOSES,
    SUBJECTS,
    VERBS,
)

_YEAR = re.compile(r"(1[0-9]|20)[0-9][0-9]s?")
_ADVERBIAL_OPENERS = words.SUBORDINATORS | words.SUBORDINATORS_OR_QUESTIONS
# An amount shows itself within this many nodes.
_SHORT = 4


def infer_function_tags(node: Node, options: Options) -> None:
    """Tag the children of one phrase with the kinds that the tree lacks.

    A parser that writes no traces also leaves out a subject or a predicate here and there, so those are always added.
    """
    is_careless = options.infer_traces
    if node.label in ("S", "SINV", "SQ"):
        if is_careless or options.infers(SUBJECTS):
            _tag_clause(node)
    elif node.label == "VP" and (verb := verb_of(node)):
        if is_careless or options.infers(PREDICATES):
            _tag_predicate_of_copula(node, verb)
        _tag_verb_phrase(node, verb, options)
    elif node.label == "ADJP" and options.infers(PLACES):
        _tag_places_after_adjective(node)
    elif node.label == "PP" and options.infers(SUBJECTS):
        for child in node.children:
            if child.label == "SBAR" and child.first_word() in words.FREE_RELATIVES:
                child.tag("NOM")
    elif node.label == "NP" and options.infers(ADVERBIALS):
        if len(node.children) == 2 and is_time(node.children[1]):
            node.children[1].tag("TMP")


@cache
def phrases_to_tag(options: Options) -> frozenset[str]:
    """The labels of the phrases in which `infer_function_tags` has anything to do."""
    labels = {"VP"}
    for kind, more in ((SUBJECTS, ("S", "SINV", "SQ", "PP")), (PLACES, ("ADJP",)), (ADVERBIALS, ("NP",))):
        if options.infer_traces or options.infers(kind):
            labels.update(more)
    return frozenset(labels)


def _tag_places_after_adjective(node: Node) -> None:
    """ "common in the north", but not "rich in iron" or "fond of tea"."""
    for child in node.children[1:]:
        if child.label == "PP" and not child.tags and not child.null:
            preposition = child.first_word()
            is_usual = word_is(preposition, "complement after a verb") or preposition in words.STANDARDS
            if not is_usual and not takes_preposition(head_of(node), preposition):
                child.tag("LOC")


def _tag_clause(node: Node) -> None:
    content = [child for child in node.content() if child.label not in ("CC", "PRN", "INTJ", "LST")]
    verb = next((child for child in content if child.label == "VP" or child.label in VERBS), None)
    if verb is None:
        _mark_gapped_conjuncts(node)
        _tag_small_clause(content)
        return
    before, after = content[: content.index(verb)], content[content.index(verb) + 1 :]
    subject = node.tagged("SBJ") or (_subject(after, first=True) if node.label != "S" else None)
    subject = subject or (_subject(before, first=False) if node.label != "SINV" else None)
    if subject and "SBJ" not in subject.tags:
        subject.untag("PRD").tag("SBJ")
        if subject.label != "NP":
            subject.tag("NOM")
    is_report = any(verb_is(main, "saying") for main in main_verbs(verb)) and not verb.child("SBAR", "S", "NP")
    for child in before:
        if child is subject or child.tags - {"LOC"}:
            continue
        if child.label in CLAUSES and subject and _is_main_clause(child, is_report or node.label == "SINV"):
            child.tag("TPC")
        elif node.label == "SINV" and child.label in ("PP", "ADJP", "VP") and not verb.word and len(before) == 1:
            child.tag("PRD")
        elif child.label in ("S", "SBAR"):
            child.tag("ADV")
        elif is_time(child):
            child.tag("TMP")
    if verb.word and verb_is(verb, "copulas") and not node.child("VP"):
        _tag_predicate([child for child in after if child is not subject and not child.tags])


def _subject(candidates: list[Node], first: bool) -> Node | None:
    candidates = [child for child in candidates if not child.tags - {"PRD", "NOM"}]
    nouns = [child for child in candidates if child.label == "NP"]
    if len(nouns) > 1:
        nouns = [noun for noun in nouns if not is_time(noun)] or nouns
    if nouns:
        return nouns[0 if first else -1]
    clauses = [child for child in candidates if child.label in ("S", "SBAR", "UCP")]
    can_be_subject = clauses and not first and clauses[-1].first_word() not in _ADVERBIAL_OPENERS
    return clauses[-1] if can_be_subject else None


def _is_main_clause(clause: Node, before_report: bool) -> bool:
    """A clause that could stand alone, and so is a quotation and not an adverbial."""
    verbs = main_verbs(clause)
    if not verbs:
        return before_report
    return verbs[0].label not in ("VBG", "VBN", "TO") and before_report


def _mark_gapped_conjuncts(node: Node) -> None:
    """(S (S Kim ordered tea) and (S Lee coffee)): phrases with no verb, conjoined to a clause, are remnants."""
    conjuncts = [child for child in node.children if child.label == "S"]
    if len(conjuncts) < 2 or not main_verbs(conjuncts[0]) or not node.child("CC"):
        return
    for conjunct in conjuncts[1:]:
        remnants = conjunct.content()
        if len(remnants) > 1 and remnants[0].label == "NP" and not conjunct.child("VP", *CLAUSES, *VERBS):
            if not any(remnant.correlate for remnant in remnants):
                remnants[0].tag("SBJ").correlate = "0"


def _tag_small_clause(content: list[Node]) -> None:
    if any(child.label in CLAUSES or child.tags for child in content):
        return
    if len(content) > 1 and content[0].label == "NP":
        content[0].tag("SBJ")
        content = content[1:]
    _tag_predicate(content)


def _tag_predicate(candidates: list[Node]) -> None:
    for labels in (("NP", "ADJP", "UCP"), ("PP",), ("SBAR", "S"), ("ADVP",)):
        for child in candidates:
            if child.label in labels and _can_be_predicate(child, candidates):
                child.tag("PRD")
                return


def _can_be_predicate(phrase: Node, candidates: list[Node]) -> bool:
    if phrase.label == "NP":
        return len(candidates) == 1 or not is_time(phrase)
    if phrase.label == "ADVP":
        adverb = phrase.words()[-1].lower() if phrase.children else ""
        return not adverb.endswith("ly") and not word_is(adverb, "no predicate")
    if phrase.label in ("S", "SBAR"):
        return all(other.label == "ADVP" for other in candidates[: candidates.index(phrase)])
    return True


def _tag_predicate_of_copula(node: Node, verb: Node) -> None:
    has_complement = node.tagged("PRD") or node.child("VP") or (node.child("S") and not node.child("NP", "ADJP"))
    if verb_is(verb, "copulas") and not has_complement:
        _tag_predicate([child for child in node.after(verb) if child.children and not child.tags])


def _tag_verb_phrase(node: Node, verb: Node, options: Options) -> None:
    earlier: list[Node] = []
    for before, child in pairwise([verb, *node.after(verb)]):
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
        if child.children and child.label not in ("PRT", "ADVP", "PRN"):
            earlier.append(child)


def _is_selected(phrase: Node, verb: Node, earlier: list[Node]) -> bool:
    """Whether the verb takes this prepositional phrase as a complement."""
    preposition, complement = phrase.first_word(), phrase.children[-1]
    if (is_auxiliary(verb) and verb.spelling not in words.DO) or any(other.label != "NP" for other in earlier):
        return False
    if earlier:
        is_listed = follows_object(verb, preposition)
    else:
        is_listed = takes_preposition(verb, preposition) or word_is(preposition, "complement after a verb")
    return is_listed and not _says_when_or_how(complement)


def _is_often_untagged(phrase: Node, earlier: list[Node]) -> bool:
    """A parser that tags adverbials still misses those that are clauses."""
    return phrase.label == "SBAR" or (phrase.label == "S" and bool(earlier))


def _follows_adjunct(phrase: Node, earlier: list[Node]) -> bool:
    """Whether a participle stands too far from the verb to be its complement: "left a note on the door saying so"."""
    is_participle = all(verb.label in ("VBG", "VBN") for verb in main_verbs(phrase))
    return is_participle and [other.label for other in earlier[:1] + earlier[-1:]] == ["NP", "PP"]


def _says_when_or_how(complement: Node) -> bool:
    if complement.label != "NP" or complement.null:
        return False
    head = head_of(complement)
    is_year = head.label == "CD" and _YEAR.fullmatch(head.word) is not None
    is_date = is_year or complement.first_word() in words.MONTHS or word_is(head.spelling, "time nouns")
    return is_date or word_is(head.spelling, "set phrases")


def _tag_after_verb(child: Node, verb: Node, earlier: list[Node], is_set_off: bool) -> str:
    """`earlier` are the phrases between the verb and the child."""
    word = child.first_word()
    if child.label == "NP":
        if is_time(child):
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
        if word in words.FREE_RELATIVES and not verb_is(verb, "questions"):
            return "NOM"
        is_question = word in words.SUBORDINATORS_OR_QUESTIONS
        return "ADV" if is_question and (earlier or is_set_off or not verb_is(verb, "questions")) else ""
    return "ADV" if child.label == "ADJP" and is_set_off and earlier else ""


def _is_adverbial_clause(clause: Node, verb: Node, earlier: list[Node], is_set_off: bool) -> bool:
    if clause.child("NP") and clause.child("VP"):
        return is_set_off and bool(earlier)
    if is_set_off:
        return bool(earlier) or not verb_is(verb, "saying")
    return any(other.label != "NP" for other in earlier)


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


def _is_amount(phrase: Node) -> bool:
    return any(part.label in CURRENCY | {"CD"} for part in list(phrase.walk())[:_SHORT])

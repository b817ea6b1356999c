"""Complementisers and subordinating conjunctions."""

from __future__ import annotations

from itertools import pairwise

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.constructions.clauses.small_clauses import flatten_into
from ccgconv.converters.penn.constructions.verbs.agreement import make_finite
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, HEAD, Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.valency import takes_preposition, verb_is
from ccgconv.converters.penn.verb_phrases import is_auxiliary, is_finite, main_verbs, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import PARTICIPLES, VERBS, WH_PHRASES


@rule(within={"SBAR", "SBARQ"}, having={"S", "SQ"})
def make_clause_finite(node: Node, work: Work) -> None:
    """A clause after "that" or a wh-word has a tense, unless it is a subjunctive: "that she be told".

    (SBAR that (S (NP-SBJ prices) (VP (VBN dropped))))  =>  (SBAR that (S (NP-SBJ prices) (VP (VBD dropped))))
    """
    clause, word = node.child("S", "SQ"), node.children[0].spelling
    if clause is None or word in words.SMALL_CLAUSE_GOVERNORS:
        return
    if not (word in words.SUBJUNCTIVE_GOVERNORS and _is_subjunctive(clause)):
        make_finite(clause)


def _is_subjunctive(clause: Node) -> bool:
    subject = clause.tagged("SBJ")
    if subject is None or subject.first_word() in words.PLURAL_PRONOUNS:
        return False
    return all(verb.label == "VB" for verb in main_verbs(clause))


@rule(within={"SBAR"})
def group_subordinators(node: Node, work: Work) -> None:
    """The first of two subordinators takes the clause of the second. The "in" of "in order to" takes the noun.

    (SBAR given that (S it rains))  =>  (SBAR given:head (SBAR:complement that (S it rains)))
    (SBAR in order (S to row))  =>  (SBAR in:head (N:complement order:head) (S:complement to row))
    """
    children = node.children
    for position in range(len(children) - 2):
        first, second = children[position : position + 2]
        pair = f"{first.spelling} {second.spelling}"
        if first.role or second.role or not (first.word and second.word):
            continue
        if pair in words.PURPOSE_SUBORDINATORS:
            first.role = HEAD
            children[position + 1] = Node("N", [second.playing(HEAD)], COMPLEMENT)
            if children[position + 2].word:
                flatten_clause(node.group(position + 2, len(children), "SBAR"), work)
            for child in children[position + 2 :]:
                child.role = child.role or (COMPLEMENT if child.label in ("S", "SBAR") else ADJUNCT)
            return
        is_as_if = pair in words.SUPPOSING_SUBORDINATORS
        takes_clause = first.label in PARTICIPLES | {"IN"} and first.spelling not in words.RESULT_SUBORDINATORS
        if is_as_if or (takes_clause and second.spelling in words.DECLARATIVE_COMPLEMENTISER):
            first.role = HEAD
            inner = node.group(position + 1, len(children), "SBAR", COMPLEMENT)
            if is_as_if:
                inner.tag(notes.SUPPOSED)
                node.tag(notes.AS_CLAUSE)
            return


@rule(within={"SBAR"})
def flatten_clause(node: Node, work: Work) -> None:
    """ "for" takes a subject and an infinitive; so does the auxiliary in "had she known".

    (SBAR for (S (NP-SBJ her) (VP to go)))  =>  (SBAR for:head (NP:complement her) (VP:complement to go))
    """
    clause = node.child("S", "SINV", "SQ")
    if node.is_coordination() or any(child.is_coordination() for child in node.children):
        _flatten_conjuncts(node, work)
        return
    if clause is None or clause.null or not (subject := clause.tagged("SBJ")):
        return
    first = node.children[0]
    if clause.label != "S":
        if first is clause and clause.children[0].label in VERBS and not clause.binds and "ADV" in node.tags:
            clause.children[0].role = HEAD
            flatten_into(node, clause)
        elif first.spelling in words.STANDARDS:
            subject.tag(notes.INVERTED)
    elif first.spelling in words.SMALL_CLAUSE_GOVERNORS and not is_finite(clause):
        if not clause.binds and not subject.null:
            first.role = HEAD
            flatten_into(node, clause)


def _flatten_conjuncts(node: Node, work: Work) -> None:
    """Each clause of "had we hurried and had the tide held" is a condition of its own."""
    holder = node if node.is_coordination() else node.children[0]
    if "ADV" not in node.tags or not holder.is_coordination():
        return
    for position, conjunct in enumerate(holder.children):
        if conjunct.label in ("SINV", "SQ"):
            condition = holder.group(position, position + 1, "SBAR", conjunct.role).tag("ADV")
            conjunct.role, holder.label = "", "SBAR"
            flatten_clause(condition, work)


@rule(within={"VP"}, having={"S", "SBAR", ","})
def mark_adverbial_clauses(node: Node, work: Work) -> None:
    """A clause with "because" or "although" is an adjunct even where the treebank gives it no tag. So is a
    relative clause, a participle or an adjective that a comma sets off.

    (VP left (SBAR because (S it rained)))  =>  (VP left (SBAR-ADV because (S it rained)))
    """
    for before, child in pairwise(node.children):
        if child.label not in ("SBAR", "S", "VP") or child.tags or child.role or child.null:
            continue
        first, is_set_off = _opener(child), before.label == ","
        if child.label == "SBAR":
            has_subordinator = bool(first.word) and first.spelling not in words.COMPLEMENTISERS
            follows_adverb = child.children[0].label in ("RB", "ADVP")  # "even if"
            has_subordinator |= follows_adverb and first.spelling in words.SUBORDINATORS_OR_QUESTIONS
            is_adverbial = has_subordinator or (is_set_off and first.label in WH_PHRASES) or _is_relative(child, node)
            is_adverbial = is_adverbial or _gives_manner_or_reason(child, node, before)
        else:
            is_depictive = child.label == "S" and [part.label for part in child.content()] == ["ADJP"]
            is_participle = is_depictive or any(verb.label in PARTICIPLES for verb in main_verbs(child))
            follows_auxiliary = is_auxiliary(node.children[0]) and not node.child("NP", "ADJP", "PP")
            is_adverbial = is_set_off and is_participle and not follows_auxiliary and before is not node.children[1]
        if is_adverbial:
            child.tag("ADV")


def _opener(clause: Node) -> Node:
    """Its first part after any adverb, or that of its first conjunct: the "because" of "partly because"."""
    first = next((part for part in clause.children if part.label not in ("ADVP", "RB")), clause.children[0])
    if first.label == "SBAR" and first.children:
        return _opener(first)
    return first if first.word else clause.children[0]


def _gives_manner_or_reason(clause: Node, phrase: Node, before: Node) -> bool:
    """ "for" with a finite clause means "because". "Like" is a complement only next to a verb such as "seem"."""
    word, verb = clause.children[0].spelling, verb_of(phrase)
    if word in words.INFINITIVE_COMPLEMENTISER:
        return is_finite(clause.children[-1])
    if word not in words.PREPOSITIONAL_COMPLEMENTISERS or verb is None:
        return False
    is_next_to_verb = before is verb or before.label in ("ADVP", "RB", "PP")
    return not (is_next_to_verb and (takes_preposition(verb, word) or verb_is(verb, "copulas")))


def _is_relative(clause: Node, phrase: Node) -> bool:
    """A relative clause that stands away from its noun: "a letter came which explained it"."""
    wh, verb = clause.children[0], verb_of(phrase)
    if wh.label != "WHNP" or " ".join(wh.words()).lower() not in words.RELATIVE_PRONOUNS or verb_is(verb, "copulas"):
        return False
    has_other_phrase = phrase.child("NP", "PP", "ADJP") is not None
    if wh.first_word() in words.DECLARATIVE_COMPLEMENTISER:
        return has_other_phrase or not verb_is(verb, "saying")
    return has_other_phrase and not verb_is(verb, "questions")


@rule(within={"SBAR"}, having={"WHADVP"}, followed_by={"ADJP", "PP"}, only_if=lambda labels: len(labels) == 2)
def make_verbless_clause(node: Node, work: Work) -> None:
    """A phrase after "when" or "where" is a clause that lacks its verb.

    (SBAR (WHADVP when) (ADJP ready))  =>  (SBAR (WHADVP when) (FRAG (ADJP ready)))
    """
    node.group(1, 2, "FRAG")

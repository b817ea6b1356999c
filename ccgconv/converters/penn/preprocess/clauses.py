"""Subjects, small clauses, extraposition and fragments."""

from __future__ import annotations

from itertools import pairwise

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.labels import ADVERBIAL_TAGS
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, HEAD, PUNCTUATION, Node
from ccgconv.converters.penn.valency import verb_is
from ccgconv.converters.penn.verb_phrases import lowest_verb_phrase, main_verbs, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSES, FINITE_VERBS, NOUN_HEADS, PARTICIPLES, VERBS

_PREDICATES = ("VP", "ADJP", "NP", "PP", "ADVP", "UCP", "SBAR", "S")


def find_subject(node: Node, work: Work) -> None:
    """A clause has one subject: the last phrase so tagged, or else the noun phrase before a finite verb.

    (S (NP-SBJ Kim) , (NP-SBJ she) (VP left))  =>  (S (NP Kim) , (NP-SBJ she) (VP left))
    (S (NP rain) (VP fell))  =>  (S (NP-SBJ rain) (VP fell))
    """
    subjects = [child for child in node.children if "SBJ" in child.tags]
    if len(subjects) > 1 and not any(child.label == "CC" for child in node.children[1:]):
        for dislocated in subjects[:-1]:
            dislocated.untag("SBJ").role = ADJUNCT
    elif not subjects and (phrase := node.child("VP")) and node.label == "S":
        before = node.children[: node.children.index(phrase)]
        candidates = [
            child for child in before if child.label == "NP" and not child.tags - {notes.EXISTENTIAL, notes.EXPLETIVE}
        ]
        if candidates and any(verb.label in FINITE_VERBS for verb in main_verbs(phrase)):
            candidates[-1].tag("SBJ")
    elif len(subjects) == 1 and node.child(":") and not main_verbs(node) and subjects[0] is not node.children[-1]:
        if node.children[node.children.index(subjects[0]) + 1].label == ":" and node.child("NP") is subjects[0]:
            node.label = "FRAG"  # "Fax: 1234" is a label and a value, not a clause
            for child in node.children:
                child.untag("SBJ", "PRD")


def mark_inverted_quotation(node: Node, work: Work) -> None:
    """The verb takes its subject and then the clause.

    (SINV (VP Says) (NP-SBJ Kim) : (S-ICH prices fell))  =>  (SINV (VP Says) (NP-SBJ Kim) : (S prices fell))
    """
    if node.label == "SINV" and node.children[0].label == "VP" and len(node.children[0].children) == 1:
        for child in node.children[2:]:
            if child.label in CLAUSES and not child.tags - {notes.DISPLACED}:
                child.untag(notes.DISPLACED).role = COMPLEMENT


def mark_expletive(node: Node, work: Work) -> None:
    """ "It" stands for the clause after a copula's predicate, whether or not the treebank says so.

    (S it (VP is (ADJP odd) (SBAR that ...)))  =>  (S (NP-EXPL it) (VP is (ADJP odd) (SBAR-EXP that ...)))
    (S-CLF it (VP was Kim (SBAR who left)))  =>  (S (NP-EXPL it) (VP was Kim (SBAR-EXP-CLEFT who left)))
    """
    subject = node.tagged("SBJ")
    if subject is None or not ("CLF" in node.tags or _is_it(subject)):
        return
    phrase = lowest_verb_phrase(node) or node
    predicate, clause = phrase.tagged("PRD"), phrase.child("SBAR")
    if "CLF" not in node.tags:
        if predicate is None or not verb_is(verb_of(phrase), "copulas"):
            return
        clause = next((child for child in phrase.after(predicate) if notes.AFTER_PREDICATE in child.tags), None)
    if clause is None or clause.null:
        return
    subject.tag(notes.EXPLETIVE)
    is_relative = clause.child("WHNP") is not None or bool(clause.binds or clause.children[-1].binds)
    if notes.BARE_RELATIVE in clause.tags and clause.binds:
        position = phrase.children.index(clause)
        clause.role, clause = HEAD, phrase.group(position, position + 1, "SBAR")
    is_cleft = is_relative and ("CLF" in node.tags or clause.first_word() not in words.FREE_RELATIVES)
    clause.tags = frozenset({notes.EXTRAPOSED, notes.CLEFT} if is_cleft else {notes.EXTRAPOSED})


def _is_it(subject: Node) -> bool:
    return len(subject.children) == 1 and subject.children[0].spelling in words.EXPLETIVE


def limit_copula(node: Node, work: Work) -> None:
    """A copula takes one predicate. What follows that is an adjunct, but for a clause that may be extraposed.

    (VP was (NP-PRD a pilot) , (S earning well))  =>  (VP was (NP-PRD a pilot) , (S-ADV earning well))
    """
    if len(node.children) < 3 or node.children[0].spelling not in words.BE:
        return
    predicate = node.tagged("PRD") or node.child("ADJP", "NP")
    if predicate is None or (predicate.label == "PP" and node.child("NP")):
        return
    for before, child in pairwise([predicate, *node.after(predicate)]):
        if child.null or child.role or child.tags - {notes.BARE_RELATIVE}:
            continue
        if child.label in ("S", "SBAR") and before.label != "," and _may_be_extraposed(child):
            has_relative_pronoun = child.child("WHNP") and child.first_word() in words.RELATIVE_PRONOUNS
            if has_relative_pronoun or notes.BARE_RELATIVE in child.tags:
                child.tag("ADV")
            child.tag(notes.AFTER_PREDICATE)
        elif child.label in ("S", "SBAR", "VP", "ADJP", "UCP", "FRAG") or child.label == predicate.label == "NP":
            child.tag("ADV")


def _may_be_extraposed(clause: Node) -> bool:
    is_participle = any(verb.label in PARTICIPLES for verb in main_verbs(clause))
    return not is_participle and clause.first_word() not in words.SUBORDINATORS | words.SUBORDINATORS_OR_QUESTIONS


def take_correlative(node: Node, work: Work) -> None:
    """The article takes the comparative, and in the first of the two clauses it takes that clause too.

    (SBAR (X the older) (S it gets))  =>  (SBAR the (ADJP older) (S it gets))
    """
    phrase = node.tagged(notes.CORRELATIVE)
    if phrase is None:
        return
    article, *rest = phrase.children
    is_nominal = any(part.label in NOUN_HEADS for part in rest)
    degree = Node(
        "NML" if is_nominal else "ADJP", [part.playing(part.role if not part.is_overt() else "") for part in rest]
    )
    work.repair(degree, work)
    phrase.children = [article.playing(HEAD), degree.playing(COMPLEMENT)]
    if node.label == "SBAR":
        node.tag("ADV").splice(phrase)
        if clause := node.child(*CLAUSES, "FRAG"):
            clause.role = COMPLEMENT
    else:
        phrase.tag("ADV")


def lower_extraposed_clause(node: Node, work: Work) -> None:
    """(S (NP-SBJ-EXPL it) (VP is clear) (SBAR-EXP that ...))  =>  (S it (VP is clear (SBAR-EXP that ...)))"""
    clause = node.tagged(notes.EXTRAPOSED)
    if clause is None:
        return
    phrase, end = node.child("VP"), node.children.index(clause) + 1
    if phrase and (start := node.children.index(phrase) + 1) < end:
        moved = node.children[start:end]
        del node.children[start:end]
        phrase.children = [Node("VP", phrase.children), *moved] if phrase.is_coordination() else phrase.children + moved
    elif not phrase:
        clause.role = COMPLEMENT


def flatten_small_clause(node: Node, work: Work) -> None:
    """The governor takes the subject of a clause with no tense as its object, and then the predicate.

    (VP made (S (NP-SBJ them) (ADJP-PRD happy)))  =>  (VP made (NP them) (ADJP-PRD happy))
    """
    if node.is_coordination() or not node.child("S", "SINV"):
        return
    has_governor = False
    for clause in node.children:
        has_governor = has_governor or clause.label in VERBS or clause.label == "IN"
        if clause.label in ("S", "SINV") and has_governor and not clause.role and _is_small(clause, node.label):
            flatten_into(node, clause)
            return


def _is_small(clause: Node, parent: str) -> bool:
    is_adjunct = parent == "VP" and clause.tags & ADVERBIAL_TAGS and "CLR" not in clause.tags
    if is_adjunct or clause.tags & {notes.EXTRAPOSED, "TTL"} or clause.binds or clause.is_coordination() or clause.null:
        return False
    verbs = main_verbs(clause)
    if verbs:
        return verbs[0].label not in FINITE_VERBS and clause.tagged("SBJ") is not None
    return clause.tagged("PRD") is not None or not any(
        child.label in CLAUSES and not child.tags for child in clause.children
    )


def flatten_into(node: Node, clause: Node) -> None:
    """Make the clause's subject and predicate complements in `node`."""
    subject = clause.tagged("SBJ")
    others = [child for child in clause.children if child is not subject and child.role != PUNCTUATION]
    predicate = clause.child("VP") or clause.tagged("PRD")
    predicate = predicate or next((child for child in others if child.label in _PREDICATES), None)
    for child in others:
        if child.label not in VERBS:
            is_complement = child is predicate or notes.EXTRAPOSED in child.tags
            child.role = COMPLEMENT if is_complement else child.role or ADJUNCT
    if subject:
        subject.untag("SBJ").role = COMPLEMENT
        if subject.label != "NP" and not subject.null and subject is not clause.content()[-1]:
            clause.children[clause.children.index(subject)] = Node("NP", [subject.playing(HEAD)], COMPLEMENT)
    for child in clause.children:
        if child.label in VERBS and child.word and any(other.label in VERBS for other in node.children):
            child.role = ADJUNCT
    node.splice(clause)


def mark_fragment(node: Node, work: Work) -> None:
    """The first word of "not now" or "and Kim" takes the phrase, and makes S[frg].

    (FRAG not (ADVP now))  =>  (FRAG-FRG not (ADVP now))
    """
    content = node.content()
    if node.label == "FRAG" and len(content) == 2 and content[1].label in ("NP", "PP", "ADJP", "ADVP"):
        if (content[0].label == "CC" or content[0].spelling in words.NEGATION) and not content[1].null:
            content[0].role, content[1].role = HEAD, COMPLEMENT
            node.tag(notes.FRAGMENT)

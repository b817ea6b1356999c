"""Gives each clause its bracket and its one subject."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.constructions.clauses.small_clauses import tag_small_clause
from ccgconv.converters.penn.constructions.verbs.copulas import tag_predicate
from ccgconv.converters.penn.node import ADJUNCT, Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.valency import is_time, verb_is
from ccgconv.converters.penn.verb_phrases import is_auxiliary, is_finite, main_verbs
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import ADVERBS, CLAUSE_BODIES, CLAUSES, FINITE_VERBS, VERBS

_ADVERBIAL_OPENERS = words.SUBORDINATORS | words.SUBORDINATORS_OR_QUESTIONS


@rule(within={"SBAR", "SBARQ", "FRAG", "PRN"}, having={"VP"})
def make_clause(node: Node, work: Work) -> None:
    """A subject and a verb phrase make a clause.

    (SBAR if (NP it) (VP rains))  =>  (SBAR if (S (NP it) (VP rains)))
    """
    phrase = node.child("VP")
    if phrase is None or phrase.null:
        return
    is_fragment = node.label in ("FRAG", "PRN")
    if not is_fragment and (clause := node.child(*CLAUSES)):
        if not main_verbs(clause) and node.after(clause)[:1] == [phrase] and not clause.null:
            node.adopt(clause, node.children.index(phrase) + 1)  # (SBAR (S he) (VP rows))
        return
    start = end = node.children.index(phrase)
    while start > 0 and node.children[start - 1].label in ADVERBS | {"ADVP"}:
        start -= 1
    has_subject = start > 0 and node.children[start - 1].label == "NP"
    if is_fragment and not (has_subject and is_finite(phrase)):
        return
    if not has_subject:
        start = end
    elif node.label == "SBARQ" and node.child(*VERBS):
        start = next(position for position, child in enumerate(node.children) if child.label in VERBS)
    else:
        start -= 1
    end = node.children.index(node.content()[-1]) if not is_fragment and not node.is_list() else end
    node.group(min(start, end), end + 1, "SQ" if node.label == "SBARQ" else "S")


@rule(within={"S", "FRAG"}, having=CLAUSES)
def release_false_subject(node: Node, work: Work) -> None:
    """A clause with a subject of its own is no predicate, and takes no second subject.

    (FRAG (NP-SBJ the snag) : (S-PRD (NP-SBJ it) (VP sank)))  =>  (FRAG (NP the snag) : (S (NP-SBJ it) (VP sank)))
    """
    subject = node.tagged("SBJ")
    if subject is None or node.child("VP", *VERBS):
        return
    predicate = node.tagged("PRD") or node.child(*CLAUSES)
    if predicate and predicate is not subject and predicate.label in CLAUSES and not predicate.null:
        if predicate.child("VP", *VERBS) is None or is_finite(predicate) or "IMP" in predicate.tags:
            subject.untag("SBJ")
            predicate.untag("PRD")
            if node.child(":"):
                node.label = "FRAG"
            else:
                subject.tag(notes.LABEL)


@rule(within=CLAUSE_BODIES)
def find_subject(node: Node, work: Work) -> None:
    """A clause has one subject: the last phrase so tagged, or else the noun phrase before a finite verb.

    (S (NP-SBJ Kim) , (NP-SBJ she) (VP left))  =>  (S (NP:adjunct Kim) , (NP-SBJ she) (VP left))
    (S (NP rain) (VP fell))  =>  (S (NP-SBJ rain) (VP fell))
    """
    subjects = [child for child in node.children if "SBJ" in child.tags]
    if len(subjects) > 1 and not any(child.label == "CC" for child in node.children[1:]):
        for dislocated in subjects[:-1]:
            dislocated.untag("SBJ").role = ADJUNCT
            if node.after(dislocated)[0].label == "VP":
                work.fall_back(dislocated, "is one of two subjects, and is made a modifier")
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


@rule(within={"S", "SINV", "SQ"})
def infer_subject(node: Node, work: Work) -> None:
    """Finds the subject of a clause, and tags what stands before it as a topic, a predicate or an adverbial.

    (S (NP Monday) (NP the boat) (VP sank))  =>  (S (NP-TMP Monday) (NP-SBJ the boat) (VP sank))
    (S (S (NP prices) (VP fell)) , (NP she) (VP said))  =>  (S (S-TPC (NP prices) (VP fell)) , (NP-SBJ she) (VP said))
    (S (NP them) (ADJP happy))  =>  (S (NP-SBJ them) (ADJP-PRD happy))
    """
    content = [child for child in node.content() if child.label not in ("CC", "PRN", "INTJ", "LST")]
    verb = next((child for child in content if child.label == "VP" or child.label in VERBS), None)
    if verb is None:
        tag_small_clause(content)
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
        elif node.label == "SINV" and _is_fronted_predicate(child, verb) and len(before) == 1:
            child.tag("PRD")
        elif child.label in ("S", "SBAR"):
            child.tag("ADV")
        elif is_time(child):
            child.tag("TMP")
    if verb.word and verb_is(verb, "copulas") and not node.child("VP"):
        tag_predicate([child for child in after if child is not subject and not child.tags])


def _is_fronted_predicate(phrase: Node, verb: Node) -> bool:
    """ "here are the oars", "so did Kim", and "beside it stood a mast"."""
    if phrase.label == "ADVP":
        return not verb.child("VP", "NP", "ADJP") and any(map(is_auxiliary, main_verbs(verb)))
    return phrase.label in ("PP", "ADJP", "VP") and not verb.word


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


@rule(within={"SBAR"}, having={"S"})
def release_clause_from_subject(node: Node, work: Work) -> None:
    """A clause under a complementiser is no subject, if there is no verb beside it.

    (SBAR that (S-SBJ it sank))  =>  (SBAR that (S it sank))
    """
    clause = node.tagged("SBJ")
    if clause and clause.label == "S" and not node.child("VP", *VERBS):
        clause.untag("SBJ")


@rule(within={"S"}, having={"NP", "ADVP"}, followed_by={"S"})
def join_subject_and_predicate(node: Node, work: Work) -> None:
    """A finite clause that lacks its subject is the verb phrase of the noun phrase before it.

    (S (NP she) (S (VP likes (NP tea))))  =>  (S (NP she) (VP likes (NP tea)))
    """
    clause, subject = node.child("S"), node.child("NP")
    if not (clause and subject) or node.child("VP", *VERBS) or clause.tags or clause.index or subject.tags - {"SBJ"}:
        return
    if (
        clause in node.after(subject)
        and is_finite(clause)
        and all(part.label in ("VP", "ADVP") for part in clause.content())
    ):
        node.splice(clause)

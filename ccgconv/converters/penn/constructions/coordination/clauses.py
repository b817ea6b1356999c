"""Conjoined clauses: each gets a bracket of its own."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn.node import PUNCTUATION, Node
from ccgconv.converters.penn.rules import END, rule
from ccgconv.converters.penn.verb_phrases import has_subject_and_verb
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSES, VERBS


@rule(within={"S"}, having={"VP"}, followed_by={".", END})
def lift_conjoined_clause(node: Node, work: Work) -> None:
    """A whole clause is no conjunct of a verb phrase.

    (S (NP it) (VP rained , but (S (NP we) (VP rowed))))  =>  (S (NP it) (VP rained) , but (S (NP we) (VP rowed)))
    """
    phrase = node.child("VP")
    while phrase and len(phrase.children) > 1 and phrase.children[-1].label == "VP":
        phrase = phrase.children[-1]
    if phrase is None or len(phrase.children) < 3:
        return
    *before, conjunction, clause = phrase.children
    if conjunction.label != "CC" or clause.label != "S" or clause.tags or not has_subject_and_verb(clause.content()):
        return
    if not any(part.label in ("S", "SBAR") for part in before):
        start = len(before) - 1 if before[-1].label == "," and len(before) > 1 else len(before)
        end = node.children.index(node.content()[-1]) + 1
        node.children[end:end] = phrase.children[start:]
        del phrase.children[start:]


@rule(within=CLAUSES, having={"CC", ",", ";", ":"}, followed_by=CLAUSES | {"NP", "ADVP", "PP", "SBAR"})
def separate_conjoined_clauses(node: Node, work: Work) -> None:
    """The first of two conjoined clauses gets its bracket.

    (S (NP it) (VP rained) , but (S (NP we) (VP rowed)))  =>  (S (S (NP it) (VP rained)) , but (S (NP we) (VP rowed)))
    (SQ is (NP it) (NP tea) , or (SQ is (NP it) (NP coffee)))
    =>  (SQ (SQ is (NP it) (NP tea)) , or (SQ is (NP it) (NP coffee)))
    """
    children = node.children
    phrase = next((child for child in children if child.label == "VP" and "TPC" not in child.tags), None)
    if node.label == "SQ" and node.child(*VERBS):
        _separate_questions(node)
    if phrase is None or node.label != "S":
        return
    end = children.index(phrase) + 1
    link = next((at for at in range(end, len(children) - 1) if children[at].label in ("CC", ";", ",", ":")), None)
    if link is None or not any(child.label == "NP" or "SBJ" in child.tags for child in children[: end - 1]):
        return
    start = link
    while start < len(children) - 1 and children[start].label in ("CC", ";", ",", ":"):
        start += 1
    has_conjunction = any(child.label in ("CC", ";") for child in children[link:start])
    rest = [child for child in children[start:] if child.is_overt()]
    if has_subject_and_verb(rest):
        node.group(start, children.index(rest[-1]) + 1, "S")
    elif not any(_is_conjunct(part, has_conjunction) for part in rest):
        return
    first = next(position for position, child in enumerate(children) if child.is_overt() or child.null)
    node.group(first, link, "S")


def _separate_questions(node: Node) -> None:
    """A question has no verb phrase: "is it tea , or is it coffee"."""
    for conjunction, clause in node.pairs():
        if conjunction.label == "CC" and clause.label in CLAUSES and not clause.tags:
            before = [child for child in node.children[: node.children.index(conjunction)] if child.is_overt()]
            if any(child.label in VERBS for child in before):
                node.group(0, node.children.index(before[-1]) + 1, "SQ")
                return


def _is_conjunct(clause: Node, has_conjunction: bool) -> bool:
    """After no more than a comma, only a whole clause is."""
    if clause.label not in CLAUSES or clause.tags - {"IMP"} or clause.index:
        return False
    return has_conjunction or (clause.label == "S" and has_subject_and_verb(clause.content()))


@rule(within=CLAUSES | {"SBAR", "VP"}, having={"CC"}, followed_by={"RB"})
def group_or_not(node: Node, work: Work) -> None:
    """ "Or not" modifies the clause, and conjoins nothing.

    (SBAR whether (S it rains) or not)  =>  (SBAR whether (S it rains) (NAC-ADV or (ADVP not)))
    """
    for conjunction, negation in node.pairs()[1:]:
        if conjunction.label == "CC" and negation.spelling in words.NEGATION:
            position, rest = node.children.index(conjunction), node.after(negation)
            is_last = not rest or rest[0].role == PUNCTUATION
            if is_last or node.children[position - 1].label == "IN":
                node.group(position + 1, position + 2, "ADVP")
                node.group(position, position + 2, "NAC").tag("ADV")

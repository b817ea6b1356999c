"""Gives each clause a bracket of its own, and keeps out of it what is no part of it."""

from __future__ import annotations

from itertools import takewhile

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.node import PUNCTUATION, Node
from ccgconv.converters.penn.shapes.shape import END, shape
from ccgconv.converters.penn.verb_phrases import is_auxiliary, is_finite, main_verbs
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import ADVERBS, CLAUSES, FINITE_VERBS, VERBS, WH_PHRASES

_COMPARATIVES = frozenset({"JJR", "RBR"})


@shape(within={"SBAR", "SBARQ", "FRAG"}, left={"VP"})
def make_clause(node: Node, work: Work) -> None:
    """(SBAR if (NP it) (VP rains))  =>  (SBAR if (S (NP it) (VP rains)))"""
    phrase = node.child("VP")
    if phrase is None or phrase.null:
        return
    if node.label != "FRAG" and (clause := node.child(*CLAUSES)):
        if not main_verbs(clause) and node.after(clause)[:1] == [phrase] and not clause.null:
            node.adopt(clause, node.children.index(phrase) + 1)  # (SBAR (S he) (VP rows))
        return
    start = end = node.children.index(phrase)
    while start > 0 and node.children[start - 1].label in ADVERBS | {"ADVP"}:
        start -= 1
    has_subject = start > 0 and node.children[start - 1].label == "NP"
    if node.label == "FRAG" and not (has_subject and is_finite(phrase)):
        return
    if not has_subject:
        start = end
    elif node.label == "SBARQ" and node.child(*VERBS):
        start = next(position for position, child in enumerate(node.children) if child.label in VERBS)
    else:
        start -= 1
    end = node.children.index(node.content()[-1]) if node.label != "FRAG" and not node.is_list() else end
    node.group(min(start, end), end + 1, "SQ" if node.label == "SBARQ" else "S")


@shape(within={"S"}, left={"VP"}, right={".", END})
def lift_conjoined_clause(node: Node, work: Work) -> None:
    """(S it (VP rained , but (S we rowed)))  =>  (S it (VP rained) , but (S we rowed))"""
    phrase = node.child("VP")
    while phrase and len(phrase.children) > 1 and phrase.children[-1].label == "VP":
        phrase = phrase.children[-1]
    if phrase is None or len(phrase.children) < 3:
        return
    *before, conjunction, clause = phrase.children
    if conjunction.label != "CC" or clause.label != "S" or clause.tags or not _has_subject_and_verb(clause.content()):
        return
    if not any(part.label in ("S", "SBAR") for part in before):
        start = len(before) - 1 if before[-1].label == "," and len(before) > 1 else len(before)
        end = node.children.index(node.content()[-1]) + 1
        node.children[end:end] = phrase.children[start:]
        del phrase.children[start:]


@shape(within=CLAUSES, left={"CC", ",", ";", ":"}, right=CLAUSES | {"NP", "ADVP", "PP", "SBAR"})
def separate_conjoined_clauses(node: Node, work: Work) -> None:
    """(S (NP it) (VP rained) , but (S we rowed))  =>  (S (S (NP it) (VP rained)) , but (S we rowed))"""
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
    if _has_subject_and_verb(rest):
        node.group(start, children.index(rest[-1]) + 1, "S")
    elif not any(_is_conjunct(part, has_conjunction) for part in rest):
        return
    first = next(position for position, child in enumerate(children) if child.is_overt() or child.null)
    node.group(first, link, "S")


def _separate_questions(node: Node) -> None:
    """(SQ is (NP it) (NP a fee) , or (SQ is it a tax))  =>  (SQ (SQ is it a fee) , or (SQ is it a tax))"""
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
    return has_conjunction or (clause.label == "S" and _has_subject_and_verb(clause.content()))


@shape(within={"S"}, left={"VP"}, only_if=lambda labels: "NP" not in labels)
def relabel_question(node: Node, work: Work) -> None:
    """(S (VP did n't (NP she) (VP row)))  =>  (SQ did n't (NP she) (VP row))"""
    phrase = node.child("VP")
    if phrase is None or phrase.null or node.tagged("SBJ") or node.child("NP") or node.is_list():
        return
    parts = [part for part in phrase.children if part.label not in ADVERBS]
    if [part.label for part in parts[1:3]] == ["NP", "VP"] and parts[0].label in FINITE_VERBS:
        if parts[0].label == "MD" or parts[0].spelling in words.DO:
            node.splice(phrase)
            node.label = "SQ"
            parts[1].tag("SBJ")


def _has_subject_and_verb(parts: list[Node]) -> bool:
    labels = [part.label for part in parts]
    return "VP" in labels and "NP" in labels[: labels.index("VP")] and is_finite(parts[labels.index("VP")])


@shape(within=CLAUSES | {"SBAR"}, left={"NP", "X", "FRAG", "ADJP"}, right={":"})
def mark_label(node: Node, work: Work) -> None:
    """What stands before a colon and a whole clause is a label, and no argument.

    (S (NP Results) : (NP-SBJ nets) (VP tore))  =>  (S (NP-LABEL Results) : (NP-SBJ nets) (VP tore))
    """
    for label, colon in node.pairs():
        if colon.label != ":" or not label.is_overt() or label.tags - {"SBJ", "HLN", "TTL"}:
            continue
        rest = [child for child in node.after(colon) if child.is_overt()]
        has_clause = any(part.label in CLAUSES | WH_PHRASES or "SBJ" in part.tags for part in rest)
        if label.label in ("NP", "X", "ADJP") and (has_clause or _has_subject_and_verb(rest)):
            if not any(part.label == "VP" for part in node.children[: node.children.index(label)]):
                if "SBJ" not in label.tags:
                    label.tag(notes.LABEL)
        return


@shape(within={"S", "FRAG"}, left=CLAUSES)
def release_false_subject(node: Node, work: Work) -> None:
    """A clause with a subject of its own is no predicate, and takes no second subject.

    (FRAG (NP-SBJ the snag) : (S-PRD nobody came))  =>  (FRAG (NP the snag) : (S nobody came))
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


@shape(within={"FRAG"}, left={"NP"}, right={","})
def read_definition(node: Node, work: Work) -> None:
    """(FRAG (NP-SBJ g) , (NP-PRD gravity))  =>  (FRAG (NP g) , (NP gravity)), which is an apposition."""
    subject, predicate = node.tagged("SBJ"), node.tagged("PRD")
    if subject and predicate and subject.label == predicate.label == "NP" and len(node.content()) == 2:
        subject.untag("SBJ")
        predicate.untag("PRD")


@shape(within={"S", "SINV"}, left={"CC", ";"}, right=CLAUSES | {"VP", "ADVP"})
def lower_quotation(node: Node, work: Work) -> None:
    """A fronted quotation belongs to the conjunct that has its trace.

    (S (S-1 it died) , (S Tova said *T*-1) and (S Bo left))  =>  (S (S (S-1 it died) , Tova said *T*-1) and (S Bo left))
    """
    topic = node.tagged("TPC")
    traces = work.traces.get(topic.index, []) if topic else []
    if topic is None or node.child("VP"):
        return
    conjuncts = [child for child in node.after(topic) if child.label in CLAUSES and not child.null]
    has_trace = [any(part in traces for part in conjunct.walk()) for conjunct in conjuncts]
    if len(conjuncts) > 1 and has_trace[0] and not any(has_trace[1:]):
        start, end = node.children.index(topic), node.children.index(conjuncts[0])
        conjuncts[0].children[:0] = node.children[start:end]
        del node.children[start:end]


@shape(within={"S", "SINV", "SQ"}, left={"ADJP"}, right={"SBAR", "S"})
def place_clause_after_predicate(node: Node, work: Work) -> None:
    """With no subject before it, the adjective of a small clause takes the clause that follows it.

    (SINV (ADJP-PRD sure) (SBAR that it closes))  =>  (SINV (ADJP-PRD sure (SBAR that it closes)))
    """
    content = node.content()
    if len(content) == 2 and content[0].label == "ADJP" and not content[0].null and not content[1].tags:
        if node.child("VP", *VERBS) is None and not content[1].null:
            node.adopt(content[0], node.children.index(content[1]) + 1)


@shape(
    within={"S", "SBAR", "FRAG"}, left={"X", "ADJP", "ADVP", "WHADJP", "WHADVP", "NP"}, right={"S", "NP", ",", ".", END}
)
def label_correlative(node: Node, work: Work) -> None:
    """(SBAR (X the older) (S it gets))  =>  (SBAR (X-CORRELATIVE the older) (S it gets))"""
    for phrase in node.children:
        if len(phrase.children) < 2 or phrase.children[0].spelling not in words.DEFINITE_ARTICLE:
            continue
        is_fronted = phrase.label not in ("NP", "ADJP") or any(part.label in ("S", "NP") for part in node.after(phrase))
        degree = next(part for part in phrase.children[1].walk() if not part.children)
        if degree.label in _COMPARATIVES and "SBJ" not in phrase.tags and is_fronted:
            if phrase.label == "NP" and not (node.label == "SBAR" or "TPC" in phrase.tags):
                continue
            work.silence(phrase.index)
            phrase.label, phrase.tags = "X", frozenset({notes.CORRELATIVE})


@shape(within=CLAUSES | {"SBAR", "VP"}, left={"CC"}, right={"RB"})
def group_or_not(node: Node, work: Work) -> None:
    """(SBAR whether (S it rains) or not)  =>  (SBAR whether (S it rains) (NAC-ADV or (ADVP not)))"""
    for conjunction, negation in node.pairs()[1:]:
        if conjunction.label == "CC" and negation.spelling in words.NEGATION:
            position, rest = node.children.index(conjunction), node.after(negation)
            is_last = not rest or rest[0].role == PUNCTUATION
            if is_last or node.children[position - 1].label == "IN":
                node.group(position + 1, position + 2, "ADVP")
                node.group(position, position + 2, "NAC").tag("ADV")


@shape(within={"SQ"}, left={"VP"})
def even_out_question(node: Node, work: Work) -> None:
    """The auxiliary and the subject of a question are sisters, and the verb phrase holds its own adverbs.

    (SQ (VP did (NP she) (VP row)))  =>  (SQ did (NP she) (VP row))
    (SQ did (NP she) (ADVP first) (VP row) (PP in May))  =>  (SQ did (NP she) (VP (ADVP first) row (PP in May)))
    """
    phrase = node.child("VP")
    if phrase is None or phrase.null or node.is_list():
        return
    if not node.child(*VERBS):
        labels = [child.label for child in phrase.children]
        if is_auxiliary(phrase.children[0]) and labels[1:2] == ["NP"] and "VP" in labels and not node.child("NP"):
            phrase.children[1].tag("SBJ")
            node.splice(phrase)
        return
    if phrase.is_list():
        return
    position = node.children.index(phrase)
    while position > 2 and node.children[position - 1].label == "ADVP" and node.children[position - 1].children:
        position -= 1
        if not node.children[position].tags & {"PRD", "SBJ"}:
            phrase.children.insert(0, node.children.pop(position))
            continue
        return
    adjuncts = list(takewhile(lambda sister: sister.label in ("PP", "ADVP"), node.after(phrase)))
    node.adopt(phrase, position + 1 + len(adjuncts))

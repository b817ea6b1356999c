"""Clauses with only a comma between them. One is a conjunct only if it is like its neighbour."""

from __future__ import annotations

from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.valency import verb_is
from ccgconv.converters.penn.verb_phrases import is_finite, lowest_verb_phrase, main_verbs, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSES, CONJUNCTIONS, FINITE_VERBS, PARTICIPLES, VERBS

_CLAUSAL = CLAUSES | {"FRAG"}


@rule(within={"S"}, having={"VP"}, followed_by={",", "NP"})
def bracket_fronted_adjunct(node: Node, work: Work) -> None:
    """An infinitive or a participle before the subject is a clause that modifies.

    (S (VP to (VP row)) , (NP we) (VP left))  =>  (S (S-ADV (VP to (VP row))) , (NP we) (VP left))
    """
    phrases = [child for child in node.children if child.label == "VP"]
    if len(phrases) != 2 or phrases[0].tags or phrases[0].index or not is_finite(phrases[1]):
        return
    start, end = map(node.children.index, phrases)
    labels = [child.label for child in node.children]
    if _is_nonfinite(phrases[0]) and "NP" in labels[start:end] and "NP" not in labels[:start]:
        node.group(start, start + 1, "S").tag("ADV")


def _is_nonfinite(phrase: Node) -> bool:
    verbs = main_verbs(phrase)
    return bool(verbs) and all(verb.label in PARTICIPLES | {"TO"} for verb in verbs)


@rule(within=_CLAUSAL, having={","}, followed_by=_CLAUSAL | {"ADVP", "PP", "SBAR"})
def subordinate_unlike_clause(node: Node, work: Work) -> None:
    """Beside a whole clause, one with no tense is an adjunct, and so is a fragment.

    (S (S (VP to (VP row))) , (S (NP we) (VP left)))  =>  (S (S-ADV (VP to (VP row))) , (S (NP we) (VP left)))
    (S (FRAG (NP the snag)) , (S (NP it) (VP leaks)))  =>  (S (FRAG-ADV (NP the snag)) , (S (NP it) (VP leaks)))
    """
    clauses = [child for child in node.children if child.label in _CLAUSAL and not (child.tags or child.null)]
    if len(clauses) < 2 or node.child("VP", *VERBS) or not any(map(_is_whole, clauses)):
        return
    first_whole = next(filter(_is_whole, clauses))
    for clause in clauses:
        if _is_whole(clause) or clause.index or _has_correlates(clause) or _is_conjoined(clause, node):
            continue
        is_fragment = clause.label == "FRAG" or first_whole in node.after(clause) or len(clause.content()) == 1
        if _is_nonfinite(clause) or (is_fragment and not main_verbs(clause) and not clause.child(*_CLAUSAL)):
            clause.tag("ADV")


def _is_whole(clause: Node) -> bool:
    """It is finite or a command. A past form is often tagged as a participle, so a subject with one will do."""
    if clause.label in ("SQ", "SBARQ", "SINV") or is_finite(clause):
        return True
    if not clause.child("VP"):
        return any(_is_whole(child) for child in clause.children if child.label in CLAUSES and not child.tags)
    labels = [verb.label for verb in main_verbs(clause)]
    return "VB" in labels or ("VBN" in labels and clause.child("NP") is not None)


def _has_correlates(clause: Node) -> bool:
    return any(child.correlate for child in clause.children)


def _is_conjoined(clause: Node, parent: Node) -> bool:
    """Whether a conjunction or a semicolon stands between it and a neighbour, and no comma on its other side."""
    position = parent.children.index(clause)
    before = parent.children[position - 1].label if position > 1 else ""
    after = [child.label for child in parent.children[position + 1 : position + 3]]
    links = CONJUNCTIONS | {";", ":"}
    return not links.isdisjoint(after[:1] if after[:1] != [","] else after) or (
        before in links and "," not in after[:1]
    )


@rule(within={"S"}, having={","}, followed_by={"S", "SINV"})
def read_trailing_report(node: Node, work: Work) -> None:
    """A verb of saying with no complement takes the clause before it.

    (S (S (NP it) (VP sank)) , (S (NP she) (VP said)))  =>  (S (S-TPC (NP it) (VP sank)) , (NP she) (VP said))
    """
    content = node.content()
    if len(content) < 2 or node.child("VP", "CC") or any(clause.tags or clause.null for clause in content[-2:]):
        return
    *others, quotation, report = content
    phrase = lowest_verb_phrase(report) if report.label in ("S", "SINV") else None
    if phrase is None or quotation.label not in _CLAUSAL or any(other.label in _CLAUSAL for other in others):
        return
    lacks_complement = not phrase.child("S", "SBAR", "NP", "ADJP", *CLAUSES) and not report.child(*_CLAUSAL)
    verb = verb_of(phrase)
    if verb and verb.label in FINITE_VERBS and verb_is(verb, "saying") and lacks_complement and report.child("NP"):
        quotation.tag("TPC")
        node.label = report.label
        node.splice(report)


@rule(within={"SBAR"}, having={"SBAR"}, followed_by={",", "CC"})
def share_complementiser(node: Node, work: Work) -> None:
    """A bare clause that is conjoined to one with a complementiser stands under it too.

    (SBAR (SBAR that (S it rains)) , (S we hid))  =>  (SBAR that (S (S it rains) , (S we hid)))
    """
    first, *rest = node.content()
    is_plain = first.label == "SBAR" and [child.label for child in first.children] == ["IN", "S"]
    if is_plain and rest and all(child.label in ("S", "CC") and not (child.tags or child.null) for child in rest):
        start = node.children.index(first) + 1
        node.splice(first)
        node.group(start, node.children.index(rest[-1]) + 1, "S")

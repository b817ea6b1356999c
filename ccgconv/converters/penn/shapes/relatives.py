"""Relative clauses, and the wh-phrases that open them."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.gap_sites import place_wh_gap
from ccgconv.converters.penn.labels import ADVERBIAL_TAGS
from ccgconv.converters.penn.node import Node, trace
from ccgconv.converters.penn.shapes.shape import START, shape
from ccgconv.converters.penn.valency import verb_is
from ccgconv.converters.penn.verb_phrases import is_finite, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSES, PREPOSITIONS, SUBJECTS, WH_PHRASES, WH_WORDS


@shape(within={"SBAR", "SBARQ"}, left={START, "CC", ",", "LRB"}, right=WH_WORDS | {"NP", "PP"})
def make_wh_phrase(node: Node, work: Work) -> None:
    """(SBAR (NP-SBJ which) (S ...))  =>  (SBAR (WHNP which) (S ...)), and likewise for a bare wh-word."""
    content = [child for child in node.content() if child.label != "CC"]
    if len(content) < 2 or node.child(*WH_PHRASES) or content[0].null:
        return
    first, position = content[0], node.children.index(content[0])
    if first.label == "NP" and first.children and first.children[0].label in WH_WORDS - {"WRB"}:
        first.label, first.tags = "WHNP", frozenset()
    elif first.label == "PP" and first.children and first.children[-1].label in WH_WORDS | {"WHNP"}:
        first.label, first.tags = "WHPP", frozenset()
    elif first.label in WH_WORDS and first.word:
        node.group(position, position + 1, "WHADVP" if first.label == "WRB" else "WHNP")


@shape(within={"WHADVP", "WHNP"}, left=PREPOSITIONS, right={"WHNP", "WDT", "WP"})
def relabel_pied_piping(node: Node, work: Work) -> None:
    """(WHADVP at (WHNP which))  =>  (WHPP at (WHNP which))"""
    if node.children[0].label in PREPOSITIONS:
        if node.children[1].word:
            node.group(1, len(node.children), "WHNP")
        node.label = "WHPP"


@shape(within={"PP", "WHPP", "SBAR"}, left=PREPOSITIONS, right={"SBAR", "WHNP"})
def join_pied_piped_preposition(node: Node, work: Work) -> None:
    """(PP at (SBAR (WHNP which) (S it stops)))  =>  (SBAR (WHPP at (WHNP which)) (S it stops))"""
    preposition, following = node.children[:2]
    if preposition.label not in PREPOSITIONS or following.null:
        return
    wh = following.children[0] if following.label == "SBAR" else following
    is_relative = " ".join(wh.words()).lower() in words.PIED_PIPERS and wh.label == "WHNP"
    if not is_relative or (following is wh and node.label != "SBAR"):
        return
    if any(ADVERBIAL_TAGS.isdisjoint(gap.tags) and gap.label == "NP" for gap in work.traces.get(wh.index, ())):
        return  # a question: "about which _ fell"
    if following is not wh:
        node.splice(following)
    work.silence(wh.index)
    node.group(0, 2, "WHPP")
    node.label = "SBAR"


@shape(within=CLAUSES | {"VP", "PP", "NP", "FRAG"}, left=WH_PHRASES, right={"S", "SQ"})
def make_wh_clause(node: Node, work: Work) -> None:
    """(VP is (WHNP what) (S it means))  =>  (VP is (SBAR (WHNP what) (S it means)))"""
    for wh, clause in node.pairs():
        if wh.label not in WH_PHRASES or clause.label not in ("S", "SQ") or clause.null:
            continue
        position = node.children.index(wh)
        has_clause_before = any(child.label in CLAUSES and not child.tags for child in node.children[:position])
        if node.label == "SBARQ" and not has_clause_before:
            return
        node.group(position, position + 2, "SBARQ" if clause.label == "SQ" else "SBAR")
        if node.label == "SBARQ":
            node.label = "S"


@shape(within={"SBAR"}, left={"WHADVP"}, right={"ADJP", "PP"}, only_if=lambda labels: len(labels) == 2)
def make_verbless_clause(node: Node, work: Work) -> None:
    """(SBAR when (ADJP ready))  =>  (SBAR when (FRAG (ADJP ready)))"""
    node.group(1, 2, "FRAG")


@shape(within={"SBAR"}, left={"WHADVP"})
def read_that_as_complementiser(node: Node, work: Work) -> None:
    """(SBAR (WHADVP-1 that) (S we hid *T*-1))  =>  (SBAR that (S we hid))"""
    wh = node.children[0]
    if wh.label == "WHADVP" and len(wh.children) == 1 and wh.children[0].spelling in words.DECLARATIVE_COMPLEMENTISER:
        if not any("PRD" in gap.tags for gap in work.traces.get(wh.index, ())):
            work.silence(wh.index)
            wh.children[0].label = "IN"
            node.splice(wh)
            node.tag(notes.ADVERBIAL_RELATIVE)


@shape(within={"VP"}, left={"NP"}, right={"SBAR"})
def attach_stray_relative(node: Node, work: Work) -> None:
    """A relative clause next to an object belongs to that object, unless the clause is a cleft.

    (VP has (NP a lid) (SBAR that leaks))  =>  (VP has (NP (NP a lid) (SBAR that leaks)))
    """
    for noun, clause in node.pairs():
        if noun.label != "NP" or noun.null or clause.label != "SBAR" or clause.tags or clause.null or clause.correlate:
            continue
        wh = clause.children[0]
        is_relative = wh.label == "WHNP" and (wh.null or " ".join(wh.words()).lower() in words.RELATIVE_PRONOUNS)
        verb = verb_of(node)
        if is_relative and verb and not verb_is(verb, "copulas") and not verb_is(verb, "object and question"):
            position = node.children.index(noun)
            node.wrap(position, position + 2, noun)
            noun.tags = frozenset()


@shape(within={"SBAR", "SBARQ"}, left={"WHNP"}, right={"S", "SQ"})
def restore_trace(node: Node, work: Work) -> None:
    """A treebank with traces has left this one out.

    (SBAR (WHNP which) (S she wrote))  =>  (SBAR (WHNP-1 which) (S she wrote *T*-1))
    """
    wh = node.child("WHNP")
    if work.options.infer_traces or wh is None or wh.null or wh.index in work.traces:
        return
    is_parsed = node.tagged("SBJ") is None and not work.options.infers(SUBJECTS)
    if is_parsed and not any(part.null == "*T*" for part in node.walk()):
        place_wh_gap(node, work)


@shape(within={"S"}, left={"VP", "NP", "PP", "ADJP"}, right={"."})
def front_wh_phrase_in_place(node: Node, work: Work) -> None:
    """A wh-phrase that ends a question takes all that comes before it, as Rimell and Clark have it.

    (S it is (PP in (WHNP what town)) ?)  =>  (SBARQ (S it is (PP in *T*-1)) (WHNP-1 what town) ?)
    """
    if node.children[-1].word != "?" or not is_finite(node):
        return
    path = [node.children[-2]]
    while path[-1].children and path[-1].label != "WHNP" and path[-1].label not in ("SBAR", "SBARQ"):
        path.append(path[-1].children[-1])
    wh = path.pop()
    if wh.label != "WHNP" or wh.null or not path or any(part.is_list() for part in path):
        return
    for part in path:
        part.label = "PP" if part.label == "WHPP" else part.label
    if len(path) > 1 and len(path[-1].children) == 1:
        path.pop()  # (NP (WHNP what))
    wh.index = work.new_index()
    path[-1].children[-1] = work.add_trace(trace("NP", wh.index))
    node.group(0, len(node.children) - 1, "S")
    node.children.insert(1, wh)
    node.label = "SBARQ"

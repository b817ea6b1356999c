"""Relative clauses, and the wh-phrases that open them."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.constructions.nouns.noun_level import noun_level
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, HEAD, PUNCTUATION, Node
from ccgconv.converters.penn.rules import START, rule
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSES, POSTMODIFIERS, WH_PHRASES, WH_WORDS


@rule(within={"SBAR", "SBARQ"}, having={START, "CC", ",", "LRB"}, followed_by=WH_WORDS | {"NP", "PP"})
def make_wh_phrase(node: Node, work: Work) -> None:
    """What opens a clause with a wh-word is a wh-phrase.

    (SBAR (NP-SBJ which) (S (VP sank)))  =>  (SBAR (WHNP which) (S (VP sank)))
    (SBAR when (S it rains))  =>  (SBAR (WHADVP when) (S it rains))
    """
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


@rule(within=CLAUSES | {"VP", "PP", "NP", "FRAG"}, having=WH_PHRASES, followed_by={"S", "SQ"})
def make_wh_clause(node: Node, work: Work) -> None:
    """A wh-phrase and the clause after it make one clause.

    (VP is (WHNP what) (S it means))  =>  (VP is (SBAR (WHNP what) (S it means)))
    """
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


@rule(within={"WHNP", "WHADJP", "WHADVP"})
def give_wh_word_its_arguments(node: Node, work: Work) -> None:
    """The wh-word heads its phrase, and takes the noun or the adjective after it.

    (WHNP whose old house)  =>  (WHNP whose:head (N:complement old:adjunct house:head))
    (WHADJP how old)  =>  (WHADJP how:head (ADJP:complement old))
    """
    children = node.children
    if len(children) == 1 or node.is_coordination():
        return
    wh = next((child for child in children if child.label in WH_WORDS or child.label in WH_PHRASES), None)
    if wh is None or wh.label == "WHPP" or wh.null:
        return
    wh.role = HEAD
    start = children.index(wh) + 1
    rest = children[start:]
    end = max((index for index, part in enumerate(rest) if part.role != PUNCTUATION and not part.null), default=-1) + 1
    heads = [index for index, part in enumerate(rest[:end]) if not part.role and _can_head_noun(part)]
    if wh.label == "WRB" and wh.spelling in words.DEGREE_WH_WORDS and end:
        is_degree_of_noun = node.label == "WHNP" and len(heads) > 1
        node.group(start, start + (1 if is_degree_of_noun else end), "ADJP", COMPLEMENT)
        if not is_degree_of_noun:
            return
        start, end, heads = start + 1, end - 1, [index - 1 for index in heads[1:]]
    if heads and node.label == "WHNP":
        noun = noun_level(children[start : start + end], heads[-1], work)
        children[start : start + end] = [noun.playing(COMPLEMENT)]
    elif end and wh.children and wh.children[-1].role == COMPLEMENT:
        # "what kind of tea": the phrase modifies "kind", not the clause.
        argument = wh.children[-1]
        parts = [argument.playing(HEAD), *(part.playing(part.role or ADJUNCT) for part in rest[:end])]
        wh.children[-1] = Node(argument.label, parts, COMPLEMENT)
        del children[start : start + end]


def _can_head_noun(part: Node) -> bool:
    """Not the "else" of "what else". A noun phrase can: (WHNP which (NP old house))."""
    return part.label == "NP" or (part.label not in POSTMODIFIERS and part.label != "RB")


@rule(within={"SBARQ"}, having={"WHNP"})
def read_quantity_as_determiner(node: Node, work: Work) -> None:
    """In a direct question the "many" of "how many boats" is a determiner, as Rimell and Clark have it.

    (SBARQ (WHNP how:head (ADJP:complement many) (N:complement boats)) (SQ sank))
    =>  (SBARQ (WHNP how:head (ADJP-DET:complement many) (N:complement boats)) (SQ sank))
    """
    phrase = node.child("WHNP")
    while phrase and not phrase.child("N"):
        phrase = phrase.child("WHNP")
    degree = phrase.child("WHADJP", "WHADVP", "WHNP") or phrase if phrase else None
    quantity = degree.child("ADJP") if degree else None
    if quantity and quantity.role == COMPLEMENT and quantity.first_word() in words.QUANTITIES:
        quantity.tag(notes.ENDS_IN_DETERMINER)

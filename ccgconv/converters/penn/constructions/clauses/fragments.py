"""Fragments, and the labels that stand before a clause: a speaker's name, or a heading."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.node import COMPLEMENT, HEAD, Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.verb_phrases import has_subject_and_verb
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSES, FRAGMENTS, NOUNS, WH_PHRASES


@rule(within={"NP"}, having={"FRAG"}, followed_by={":", "NP", "DT", "JJ", *NOUNS})
def lift_speaker(node: Node, work: Work) -> None:
    """A speaker's name is no part of the noun phrase that is spoken.

    (NP (FRAG-LABEL Bo) : more tea !)  =>  (FRAG (FRAG-LABEL Bo) : (NP more tea !))
    """
    if notes.LABEL in node.children[0].tags and not node.tags:
        rest = node.content()[1:]
        if rest:
            node.group(node.children.index(rest[0]), len(node.children), "NP")
            node.label = "FRAG"


@rule(within=CLAUSES | {"SBAR"}, having={"NP", "X", "FRAG", "ADJP"}, followed_by={":"})
def mark_label(node: Node, work: Work) -> None:
    """What stands before a colon and a whole clause is a label, and no argument.

    (S (NP Results) : (NP-SBJ nets) (VP tore))  =>  (S (NP-LABEL Results) : (NP-SBJ nets) (VP tore))
    """
    for label, colon in node.pairs():
        if colon.label != ":" or not label.is_overt() or label.tags - {"SBJ", "HLN", "TTL"}:
            continue
        rest = [child for child in node.after(colon) if child.is_overt()]
        has_clause = any(part.label in CLAUSES | WH_PHRASES or "SBJ" in part.tags for part in rest)
        if label.label in ("NP", "X", "ADJP") and (has_clause or has_subject_and_verb(rest)):
            if not any(part.label == "VP" for part in node.children[: node.children.index(label)]):
                if "SBJ" not in label.tags:
                    label.tag(notes.LABEL)
        return


@rule(within=FRAGMENTS)
def mark_fragment(node: Node, work: Work) -> None:
    """The first word of "not now" or "and Kim" takes the phrase, and makes S[frg].

    (FRAG not (ADVP now))  =>  (FRAG-FRG not:head (ADVP:complement now))
    """
    content = node.content()
    if node.label == "FRAG" and len(content) == 2 and content[1].label in ("NP", "PP", "ADJP", "ADVP"):
        if (content[0].label == "CC" or content[0].spelling in words.NEGATION) and not content[1].null:
            content[0].role, content[1].role = HEAD, COMPLEMENT
            node.tag(notes.FRAGMENT)

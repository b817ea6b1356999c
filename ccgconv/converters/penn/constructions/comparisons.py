"""Comparatives, superlatives, degree words, and "the older the better"."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, HEAD, Node
from ccgconv.converters.penn.rules import END, rule
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import ADJECTIVES, ADVERBS, CLAUSE_BODIES, CLAUSES, FRAGMENTS, NOUN_HEADS

_COMPARATIVES = frozenset({"JJR", "RBR"})
_GRADABLE = ADJECTIVES | ADVERBS | {"ADJP", "VBN"}


@rule(
    within={"ADJP", "ADVP", "PP"},
    having={"IN", "RB"},
    followed_by={"RB", "ADJP", "ADVP", "JJS", "RBS", "JJ", "NN", "NP"},
)
def group_superlative(node: Node, work: Work) -> None:
    """ "At" takes the superlative, which is S[asup]\\NP.

    (ADJP at least ready)  =>  (ADJP (ADVP:adjunct at:head (ADJP-SUP:complement least:head)) ready)
    """
    children = node.children
    for position in range(len(children) - 1):
        at, superlative = children[position], children[position + 1]
        if at.label in ("IN", "RB") and at.spelling in words.BEFORE_A_SUPERLATIVE:
            if " ".join(superlative.words()).lower() in words.SUPERLATIVES:
                word = next(part for part in superlative.walk() if part.word)
                children[position + 1] = Node("ADJP", [word.playing(HEAD)], COMPLEMENT).tag(notes.SUPERLATIVE)
                at.role = HEAD
                if len(children) > 2:
                    following = children[position + 2 : position + 3]
                    precedes_word = any(child.is_overt() and child.word for child in following)
                    node.group(position, position + 2, "ADVP", ADJUNCT if precedes_word else "")
                return


@rule(within={"ADJP", "ADVP"}, having={"PP", "SBAR"})
def mark_comparison(node: Node, work: Work) -> None:
    """The standard of a comparison is an adjunct.

    (ADJP older (PP than Kim))  =>  (ADJP older (PP-CMP than Kim))
    """
    for child in node.children[1:]:
        if child.label in ("PP", "SBAR") and not child.null and _is_standard(child, node):
            child.tag(notes.COMPARISON)


def _is_standard(phrase: Node, parent: Node) -> bool:
    word = phrase.first_word()
    if word in words.EQUATIVE_STANDARD:  # "as old as Kim", but not "useful as a tool"
        return phrase.label == "SBAR" or parent.first_word() in words.EQUATIVE_DEGREE
    return word in words.COMPARATIVE_STANDARD


@rule(within={"ADJP", "ADVP"}, having={"S", "SBAR"}, followed_by={END})
def promote_degree_word(node: Node, work: Work) -> None:
    """The degree word licenses the clause, so it takes the adjective and then the clause.

    (ADJP (ADJP too old) (S to row))  =>  (ADJP too:head (ADJP:complement old:head) (S:complement to row))
    """
    if (
        len(node.children) < 2
        or node.children[-1].label not in ("S", "SBAR")
        or notes.COMPARISON in node.children[-1].tags
    ):
        return
    first = node.children[0]
    parts = [*(first.children if first.label == node.label else [first]), *node.children[1:]]
    if len(parts) == 3 and parts[0].spelling in words.DEGREE_WITH_A_CLAUSE and parts[1].label in _GRADABLE:
        degree, adjective, clause = parts
        complement = Node("ADJP", [adjective.playing(HEAD)], COMPLEMENT)
        node.children = [degree.playing(HEAD), complement, clause.playing(COMPLEMENT)]


@rule(
    within={"S", "SBAR", "FRAG"},
    having={"X", "ADJP", "ADVP", "WHADJP", "WHADVP", "NP"},
    followed_by={"S", "NP", ",", ".", END},
)
def label_correlative(node: Node, work: Work) -> None:
    """Marks the "the older" of "the older the better".

    (SBAR (X the older) (S it gets))  =>  (SBAR (X-CORRELATIVE the older) (S it gets))
    """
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


@rule(within=CLAUSE_BODIES | FRAGMENTS | {"SBAR"}, having={"X"})
def take_correlative(node: Node, work: Work) -> None:
    """The article takes the comparative, and in the first of the two clauses it takes that clause too.

    (SBAR (X-CORRELATIVE the older) (S it gets))  =>  (SBAR-ADV the:head (ADJP:complement older) (S:complement it gets))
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

"""Finds the children of a phrase that are conjuncts, and the separators between them."""

from __future__ import annotations

from itertools import pairwise

from ccgconv.converters.penn import notes
from ccgconv.converters.penn.labels import adverbial_tags
from ccgconv.converters.penn.node import PUNCTUATION, Node
from ccgconv.converters.penn.verb_phrases import is_auxiliary, is_finite
from ccgconv.core.penn_tags import ADJECTIVES, ADVERBS, CLAUSES, CONJUNCTIONS, NOUNS, VERBS

SEPARATORS = CONJUNCTIONS | {",", ";"}
_CLAUSAL = CLAUSES | {"FRAG"}
# What can be a conjunct in a phrase of each kind, in order of preference.
_CONJUNCTS: dict[str, tuple[frozenset[str], ...]] = {
    **dict.fromkeys(CLAUSES, (frozenset({"VP"}), _CLAUSAL)),
    **dict.fromkeys(("NP", "NML", "NAC"), (frozenset({"NP"}),)),
    "FRAG": (_CLAUSAL, frozenset({"NP"})),
    "VP": (frozenset({"VP"}), VERBS | {"VP"}),
    "SBAR": (frozenset({"SBAR"}), frozenset({"S"})),
    "PP": (frozenset({"PP"}),),
    "ADJP": (ADJECTIVES | {"ADJP", "VBN", "VBG"},),
    "ADVP": (ADVERBS | {"ADVP"},),
}
_OTHER_FUNCTIONS = frozenset({"SBJ", "TPC", "PRD", notes.EXTRAPOSED})
_SIMILAR = (NOUNS | {"NP", "NML"}, ADJECTIVES | {"ADJP"}, ADVERBS | {"ADVP"}, VERBS | {"VP"}, _CLAUSAL | {"SBAR"})
_ASIDES = ("PRN", "EDITED", "INTJ", "LST")
_PHRASE_OF_WORD = {
    **dict.fromkeys(VERBS, "VP"),
    **dict.fromkeys(ADJECTIVES, "ADJP"),
    **dict.fromkeys(ADVERBS, "ADVP"),
    **dict.fromkeys((*NOUNS, "CD"), "NML"),
}


def is_separator(node: Node) -> bool:
    return node.role == PUNCTUATION or node.label in CONJUNCTIONS


def phrase_label_of(label: str) -> str:
    """The label of the phrase that a word with this tag heads. Any other label stays."""
    return _PHRASE_OF_WORD.get(label, label)


def by_label(node: Node) -> list[int]:
    """The positions of the children that are conjuncts by their label: the VPs of a VP, the NPs of an NP."""
    if node.label == "UCP":
        return _one_in_each_segment(node)
    for labels in _CONJUNCTS.get(node.label, ()):
        found = [
            p for p, child in enumerate(node.children) if child.label in labels and not child.role and not child.null
        ]
        if len(found) > 1:
            return _with_unlike_last(node, _without_dependants(node, found))
        if found and node.label in CLAUSES:
            break  # the one verb phrase heads the clause, whatever else there is
    return []


def _one_in_each_segment(node: Node) -> list[int]:
    """In unlike coordination, the main item between each two separators."""
    segments: list[list[int]] = []
    for position in _content(node):
        if not segments or not SEPARATORS.isdisjoint(
            child.label for child in node.children[segments[-1][-1] : position]
        ):
            segments.append([])
        segments[-1].append(position)

    def is_main(child: Node) -> bool:
        return bool(child.children) and child.label != "ADVP"

    return [next((p for p in segment if is_main(node.children[p])), segment[-1]) for segment in segments]


def _content(node: Node) -> list[int]:
    return [
        position
        for position, child in enumerate(node.children)
        if not is_separator(child) and child.label not in _ASIDES and not child.null and notes.LABEL not in child.tags
    ]


def _with_unlike_last(node: Node, found: list[int]) -> list[int]:
    """(ADJP legal , moral and (NN safety)): what follows the last conjunction ends the list, whatever it is."""
    rest = [position for position in _content(node) if found and position > found[-1]]
    if rest and node.label not in _CLAUSAL and _has_conjunction(node, found[-1], rest[0]):
        return [*found, rest[-1] if all(node.children[position].word for position in rest) else rest[0]]
    return found


def _has_conjunction(node: Node, left: int, right: int) -> bool:
    return any(child.label in CONJUNCTIONS and not child.role for child in node.children[left:right])


def _without_dependants(node: Node, found: list[int]) -> list[int]:
    """Leave out an auxiliary before its complement, and phrases whose function the others do not share."""
    children = node.children
    if children[found[0]].label in VERBS and node.label == "VP":
        between = [child.label for child in children[found[0] + 1 : found[1]]]
        takes_the_next = is_auxiliary(children[found[0]]) and not is_finite(children[found[1]])
        if (between != [","] or takes_the_next) and CONJUNCTIONS.isdisjoint(between):
            found = found[1:]
    if node.label in ("PP", "ADVP", "SBAR"):
        return found
    shared = node.tags.union(frozenset.intersection(*(children[position].tags for position in found)))
    functions = (adverbial_tags() | _OTHER_FUNCTIONS) - shared
    return [position for position in found if functions.isdisjoint(children[position].tags)]


def around_conjunction(node: Node) -> list[int]:
    """The two sides of the first conjunction that is still free, with any list that leads up to it."""
    children, content = node.children, _content(node)
    for rank, (left, right) in enumerate(pairwise(content)):
        if children[left].role or children[right].role or not _has_conjunction(node, left, right):
            continue
        like = [position for position in content[rank + 1 : rank + 3] if _similar(children[left], children[position])]
        # In a clause, "and" between unlike things is a connective: "But in May, and she left".
        if not like and (node.label in _CLAUSAL or (node.label == "VP" and children[left].label in VERBS)):
            continue
        positions = [left, like[0] if like else right]
        for earlier in reversed(content[:rank]):
            if children[earlier + 1].label not in (",", ";") or not _similar(children[earlier], children[left]):
                break
            positions.insert(0, earlier)
        return positions
    return []


def _similar(one: Node, other: Node) -> bool:
    return one.label == other.label or any(one.label in kind and other.label in kind for kind in _SIMILAR)


def separators_between(node: Node, left: int, right: int) -> range | None:
    """What separates two conjuncts: a conjunction with the punctuation before it, a semicolon, a comma or a slash."""
    labels = [child.label for child in node.children[:right]]
    between = range(left + 1, right)
    strong = [p for p in between if labels[p] in CONJUNCTIONS] or [p for p in between if labels[p] == ";"]
    if strong:
        start = strong[0]
        while start - 1 > left and labels[start - 1] in (",", ";", ":"):
            start -= 1
        return range(start, strong[0] + 1)
    commas = [p for p in between if labels[p] == "," or (labels[p] == "HYPH" and node.children[p].word == "/")]
    if not commas:
        return None
    # Modifiers follow a noun phrase, but tend to come before a clause.
    comma = commas[-1] if node.label in ("NP", "NML", "FRAG") else commas[0]
    return range(comma, comma + 1)

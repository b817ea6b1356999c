"""Gives the conjuncts of a coordination a level of their own."""

from __future__ import annotations

from itertools import pairwise

from ccgconv.translate.clusters import is_verbless
from ccgconv.translate.english import ADJECTIVES, ADVERBIAL_TAGS, ADVERBS, CLAUSES, CONJUNCTIONS, NOUNS, VERBS
from ccgconv.translate.node import ADJUNCT, CONJUNCT, CONJUNCTION, HEAD, PUNCTUATION, Node
from ccgconv.translate.work import Work

_CLAUSAL = CLAUSES | {"FRAG"}
# What can be a conjunct in a phrase of each kind, in order of preference.
_CONJUNCTS: dict[str, tuple[frozenset[str], ...]] = {
    **dict.fromkeys(CLAUSES, (frozenset({"VP"}), _CLAUSAL)),
    "FRAG": (_CLAUSAL, frozenset({"NP"})),
    "VP": (frozenset({"VP"}), VERBS | {"VP"}),
    "SBAR": (frozenset({"SBAR"}), frozenset({"S"})),
    "PP": (frozenset({"PP"}),),
    "ADJP": (ADJECTIVES | {"ADJP", "VBN", "VBG"},),
    "ADVP": (ADVERBS | {"ADVP"},),
    **dict.fromkeys(("NP", "NML", "NAC"), (frozenset({"NP"}),)),
}
_NOT_CONJUNCTS = ADVERBIAL_TAGS | {"SBJ", "TPC", "PRD", "EXP", "POSS"}
_SIMILAR = (NOUNS | {"NP", "NML"}, ADJECTIVES | {"ADJP"}, ADVERBS | {"ADVP"}, VERBS | {"VP"}, _CLAUSAL | {"SBAR"})
_LIST_MARKS = (",", ";")
_SEPARATORS = CONJUNCTIONS | {",", ";"}
_ASIDES = ("PRN", "EDITED", "INTJ", "LST")


def group_conjuncts(node: Node, work: Work) -> None:
    """What stands between two conjuncts joins the nearer one, and what stands outside them stays outside.

    (VP (VP rose) and (ADVP then) (VP fell) (PP in May))  =>  (VP (VP (VP rose) and (VP then (VP fell))) (PP in May))
    """
    children = node.children
    if len(children) < 3 or _SEPARATORS.isdisjoint([child.label for child in children[1:-1]]):
        return
    if not _coordinate(node, _conjuncts(node), work):
        while _coordinate(node, _neighbours_of_conjunction(node), work) and not node.is_coordination():
            pass


def mark_plain_coordination(node: Node, work: Work) -> None:
    """A phrase of nothing but conjuncts and conjunctions is a coordination as it stands."""
    content = [position for position, child in enumerate(node.children) if not _separates(child)]
    labels = [child.label for child in node.children]
    is_list = len(content) > 1 and all(right - left > 1 for left, right in pairwise(content))
    if is_list and CONJUNCTIONS.intersection(labels[content[0] : content[-1]]):
        _coordinate(node, content, work)


def head_conjunction_phrase(node: Node, work: Work) -> None:
    """ "as well as" ends in its head, but "not to mention" starts with it."""
    if node.children[-1].label in VERBS:
        node.children[0].role = HEAD


def coordination(parts: list[Node], label: str = "") -> Node:
    """A coordination of the parts, in which conjuncts alternate with runs of separators."""
    for part in parts:
        part.role = CONJUNCTION if _separates(part) else CONJUNCT
    first = parts[0].playing(HEAD)
    return Node(label or first.label, parts, tags=first.tags - {"PSS"})


def _separates(node: Node) -> bool:
    return node.role == PUNCTUATION or node.label in CONJUNCTIONS


def _conjuncts(node: Node) -> list[int]:
    """The positions of the children that are conjuncts by their label."""
    free = [(position, child) for position, child in enumerate(node.children) if not child.role and not child.null]
    if node.label == "UCP":
        return _one_in_each_segment(node)
    for labels in _CONJUNCTS.get(node.label, ()):
        found = [(position, child) for position, child in free if child.label in labels]
        if len(found) < 2:
            if found and node.label in CLAUSES:
                break  # the one verb phrase heads the clause
            continue
        if node.label == "VP" and found[0][1].label in VERBS:
            # After an auxiliary, only the verb phrases are conjuncts.
            found = found if _has_separator(node, found[0][0], found[1][0]) else found[1:]
        if node.label not in ("PP", "ADVP", "SBAR"):
            shared = node.tags | frozenset.intersection(*(child.tags for _, child in found)) - {"POSS"}
            found = [pair for pair in found if not (pair[1].tags - shared) & _NOT_CONJUNCTS]
        return [position for position, _ in found]
    return []


def _has_separator(node: Node, start: int, end: int) -> bool:
    between = node.children[start + 1 : end]
    return any(child.label in CONJUNCTIONS for child in between) or (len(between) == 1 and between[0].label == ",")


def _one_in_each_segment(node: Node) -> list[int]:
    """In unlike coordination, the main item between each two separators."""
    segments: list[list[int]] = [[]]
    for position, child in enumerate(node.children):
        if child.label in _SEPARATORS:
            segments.append([])
        elif child.role != PUNCTUATION and child.label not in _ASIDES and not child.null:
            segments[-1].append(position)

    def main(segment: list[int]) -> int:
        phrases = [position for position in segment if node.children[position].children]
        return next((position for position in phrases if node.children[position].label != "ADVP"), segment[-1])

    return [main(segment) for segment in segments if segment]


def _neighbours_of_conjunction(node: Node) -> list[int]:
    """The two sides of the first conjunction that joins like things, with any list that leads up to it."""
    children = node.children
    content = [
        position
        for position, child in enumerate(children)
        if not _separates(child) and child.label not in _ASIDES and not child.null
    ]
    for rank, (left, right) in enumerate(pairwise(content)):
        if not any(child.label in CONJUNCTIONS and not child.role for child in children[left:right]):
            continue
        if children[left].role or children[right].role:
            continue
        if not _similar(children[left], children[right]):
            later = next((p for p in content[rank + 2 : rank + 3] if _similar(children[left], children[p])), None)
            if later is None and (node.label in _CLAUSAL or (node.label == "VP" and children[left].label in VERBS)):
                continue
            right = later or right
        positions = [left, right]
        for earlier in reversed(content[:rank]):
            if children[earlier + 1].label not in _LIST_MARKS or not _similar(children[earlier], children[left]):
                break
            positions.insert(0, earlier)
        return positions
    return []


def _similar(one: Node, other: Node) -> bool:
    return one.label == other.label or any(one.label in kind and other.label in kind for kind in _SIMILAR)


def _coordinate(node: Node, conjuncts: list[int], work: Work) -> bool:
    """Make one coordination of the children at these positions, if anything separates them."""
    children = node.children
    runs = [(right, run) for left, right in pairwise(conjuncts) if (run := _separator_run(node, left, right))]
    if not runs:
        return False
    start, end = conjuncts[0], conjuncts[-1] + 1
    if node.label in ("NP", "ADJP", "ADVP") and not children[start].children:
        start = max(position for position in conjuncts if position < runs[0][1].start)
    if node.label == "UCP" or _has_own_dependants(node, runs[0][1].start, conjuncts):
        start = next(
            position
            for position, child in enumerate(children)
            if position == start
            or (node.label == "UCP" and not _separates(child) and child.label not in ("DT", *_ASIDES))
        )
        end = max(position for position, child in enumerate(children) if child.role != PUNCTUATION) + 1
    parts: list[Node] = []
    main, begin = children[start if start in conjuncts else conjuncts[0]], start
    for right, run in runs:
        parts += [_conjunct(node, main, children[begin : run.start]), *children[run.start : run.stop]]
        main, begin = children[right], run.stop
    parts.append(_conjunct(node, main, children[begin:end]))
    group = coordination(parts)
    if start == 0 and end == len(children):
        node.children = parts
        if node.label == "UCP":
            node.label = _phrase_label(group.label)
        group = node
    else:
        children[start:end] = [group]
        if node.label == "UCP":
            node.label, group.role = _phrase_label(group.label), HEAD
    if any(is_verbless(part) for part in parts[1:]):
        work.verbless_coordinations.append(group)
    return True


def _has_own_dependants(node: Node, separator: int, conjuncts: list[int]) -> bool:
    """Whether the first of two conjoined verbs has its own object, so that the last keeps its own too."""
    return node.label == "VP" and bool(node.children[conjuncts[-1]].word) and separator > conjuncts[0] + 1


def _separator_run(node: Node, left: int, right: int) -> range | None:
    """The separators between two conjuncts: a conjunction with the punctuation before it, or else a comma."""
    children, between = node.children, range(left + 1, right)
    conjunctions = [position for position in between if children[position].label in CONJUNCTIONS]
    semicolons = [position for position in between if children[position].label == ";"]
    commas = [position for position in between if children[position].label == ","]
    if not conjunctions and not semicolons:
        if not commas:
            return None
        position = commas[-1] if node.label in ("NP", "NML", "FRAG") else commas[0]
        return range(position, position + 1)
    start = stop = (conjunctions or semicolons)[0]
    while start - 1 > left and children[start - 1].label in (",", ";", ":") and children[start - 1].role:
        start -= 1
    return range(start, stop + 1)


def _conjunct(parent: Node, main: Node, parts: list[Node]) -> Node:
    if len(parts) == 1:
        return main
    label = _phrase_label(main.label) if parent.label in ("UCP", "VP") else main.label
    conjunct = Node(label if main.children or label != main.label else parent.label, parts, tags=main.tags - {"PSS"})
    main.role = HEAD
    if main.children and main.label != "NP":
        for part in parts:
            part.role = part.role or ADJUNCT
    return conjunct


def _phrase_label(label: str) -> str:
    if label in VERBS:
        return "VP"
    if label in ADJECTIVES:
        return "ADJP"
    return "ADVP" if label in ADVERBS else "NML" if label in NOUNS or label == "CD" else label

"""Brings the two halves of each pair of brackets together, and groups what they enclose."""

from __future__ import annotations

from ccgconv.converters.penn.labels import adverbial_tags
from ccgconv.converters.penn.node import HEAD, PUNCTUATION, Node
from ccgconv.converters.penn.rules import SENTENCES, rule
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CLAUSES, CONJUNCTIONS, NOMINALS

_START = 0
_END = -1


@rule(within=SENTENCES)
def pair_brackets(root: Node, work: Work) -> None:
    """Treebanks often attach one bracket higher or lower than its partner. Make them sisters.

    (S (NP (NP the agency) -LRB- (NP EPA)) -RRB- (VP ruled))
    =>  (S (NP (NP the agency) -LRB- (NP EPA) -RRB-) (VP ruled))
    """
    parents: dict[Node, Node] = {}
    words: list[Node] = []
    _survey(root, parents, words)
    opened: list[int] = []
    for position, word in enumerate(words):
        if word.label == "LRB":
            opened.append(position)
        elif word.label == "RRB" and opened and (start := opened.pop()) + 1 < position:
            _make_sisters(words[start], words[start + 1], words[position - 1], word, parents)


def _survey(node: Node, parents: dict[Node, Node], words: list[Node]) -> None:
    for child in node.children:
        parents[child] = node
        if child.children:
            _survey(child, parents, words)
        elif child.word:
            words.append(child)


def _make_sisters(opener: Node, first: Node, last: Node, closer: Node, parents: dict[Node, Node]) -> None:
    """`first` and `last` are the words just inside the brackets."""
    starts, ends = _phrases_at_edge(first, _START, parents), _phrases_at_edge(last, _END, parents)
    aside = next((node for node in starts if node.label == "PRN" and node in ends), None)
    if aside:
        homes = [aside]
    elif parents[opener] is parents[closer]:
        return
    else:
        # A phrase can hold the pair if a child starts just after the opener, and one ends before the closer.
        homes = [parents[node] for node in starts if node in parents and parents[node] in map(parents.get, ends)]
    home = next((node for node in (parents[opener], parents[closer], *homes[::-1]) if node in homes), None)
    if home is None or any(len(parents[bracket].children) == 1 for bracket in (opener, closer)):
        return
    for bracket, inner, offset in ((opener, starts, 0), (closer, ends, 1)):
        parents[bracket].children.remove(bracket)
        home.children.insert(home.children.index(next(n for n in inner if parents.get(n) is home)) + offset, bracket)
        parents[bracket] = home


def _phrases_at_edge(word: Node, edge: int, parents: dict[Node, Node]) -> list[Node]:
    """The word and the phrases that start or end with it, from the bottom up."""
    path = [word]
    while path[-1] in parents and [child for child in parents[path[-1]].children if not child.null][edge] is path[-1]:
        path.append(parents[path[-1]])
    return path


@rule(
    within=CLAUSES | NOMINALS | {"RRC", "FRAG", "X", "EDITED", "ADJP", "ADVP", "VP", "PP", "UCP", "PRN"}, having={"LRB"}
)
def group_brackets(node: Node, work: Work) -> None:
    """What is in brackets is a parenthetical if it adds to what came before. If not, it absorbs its brackets.

    (NP (NP the agency) -LRB- (NP EPA) -RRB-)  =>  (NP (NP the agency) (PRN -LRB- (NP EPA) -RRB-))
    (NP -LRB- p -RRB- and -LRB- q -RRB-)  =>  (NP (NML -LRB- p -RRB-) and (NML -LRB- q -RRB-))
    """
    children = node.children
    for start in range(len(children) - 2, -1, -1):
        if children[start].label != "LRB" or children[start].role != PUNCTUATION:
            continue
        end = next((end + 1 for end in range(start, len(children)) if children[end].label == "RRB"), start + 2)
        inside = [child for child in children[start:end] if child.is_overt()]
        if not inside or any(child.role for child in inside):
            continue
        if _is_aside(node, children[:start], inside):
            node.group(start, end, "PRN")
        elif end - start == len(children) or node.label == "PRN":
            continue
        elif len(inside) == 1 and inside[0].children:
            node.wrap(start, end, inside[0].playing(HEAD))
        elif node.label in NOMINALS and all(child.word for child in inside):
            node.group(start, end, "NML")


def _is_aside(node: Node, earlier: list[Node], inside: list[Node]) -> bool:
    before = [child for child in earlier if child.is_overt()]
    if not before or "SBJ" in inside[0].tags:
        return False
    is_in_a_list = len(earlier) > 1 and earlier[-1].label == "," and earlier[-2].label == "RRB"
    if node.label in NOMINALS and (before[-1].label in CONJUNCTIONS or is_in_a_list):
        return False
    if node.label in NOMINALS:
        return any(child.label not in ("DT", "PRP$", "LST", "CC") for child in before)
    is_extra = inside[0].label == "FRAG" or bool(inside[0].tags & adverbial_tags())
    return is_extra or node.label in ("FRAG", "PRN") or any(child.label in (inside[0].label, "VP") for child in before)

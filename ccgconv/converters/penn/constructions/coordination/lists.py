"""Gives the conjuncts of a coordination a level of their own."""

from __future__ import annotations

from itertools import pairwise

from ccgconv.converters import words
from ccgconv.converters.penn.constructions.coordination.conjuncts import (
    SEPARATORS,
    around_conjunction,
    by_label,
    is_separator,
    phrase_label_of,
    separators_between,
)
from ccgconv.converters.penn.node import ADJUNCT, CONJUNCT, CONJUNCTION, HEAD, NO_TAGS, PUNCTUATION, Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.steps.regroup import is_verbless
from ccgconv.converters.penn.verb_phrases import is_auxiliary, is_finite
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import ADVERBS, CLAUSE_BODIES, CLAUSES, CONJUNCTIONS, FRAGMENTS, PARTICIPLES, VERBS

_SIGNS_OF_A_LIST = SEPARATORS | {"HYPH"}
# A noun phrase looks for its conjuncts itself, once it knows its determiner.
_CAN_BE_LISTS = (
    CLAUSE_BODIES
    | FRAGMENTS
    | {"VP", "PP", "ADJP", "ADVP", "SBAR", "SBARQ", "UCP", "WHNP", "WHADJP", "WHADVP", "LST", "INTJ", "PRT"}
)
_ADVERBS_BETWEEN = frozenset({"ADVP", "RB", "IN"})
_FRAGMENT_HEADS = frozenset({"NP", "ADJP", "PP", "ADVP"})


@rule(within=_CAN_BE_LISTS, having=_SIGNS_OF_A_LIST)
def group_conjuncts(node: Node, work: Work) -> None:
    """What stands between two conjuncts joins the nearer one, and what stands outside them stays outside.

    (VP (VP rose) and (ADVP then) (VP fell) (PP in May))
    =>  (VP (VP (VP:head rose) and:conjunction (VP:conjunct (ADVP:adjunct then) (VP:head fell))) (PP in May))
    """
    if len(node.children) < 3 or _SIGNS_OF_A_LIST.isdisjoint([child.label for child in node.children[1:-1]]):
        return
    _coordinate(node, by_label(node), work)
    while not node.is_coordination() and node.is_list() and _coordinate(node, around_conjunction(node), work):
        pass


def _coordinate(node: Node, conjuncts: list[int], work: Work) -> bool:
    """Make one coordination of the children at these positions. Returns whether anything separates them."""
    children = node.children
    runs = [(right, run) for left, right in pairwise(conjuncts) if (run := separators_between(node, left, right))]
    if not runs:
        return False
    main, start, end = _extent(node, conjuncts, runs[0][1].start)
    parts: list[Node] = []
    begin = start
    for next_main, run in runs:
        parts += [_conjunct(node, children[main], children[begin : run.start]), *children[run.start : run.stop]]
        main, begin = next_main, run.stop
    parts.append(_conjunct(node, children[main], children[begin:end]))

    group = coordination(parts)
    if node.label == "UCP":
        node.label, group.role = phrase_label_of(group.label), HEAD
    if end - start == len(children):
        node.children, group = parts, node
    else:
        children[start:end] = [group]
    if (group.label == "VP" or group.label in CLAUSES) and any(is_verbless(part) for part in parts[1:]):
        work.verbless_coordinations.append(group)
    return True


def _extent(node: Node, conjuncts: list[int], first_separator: int) -> tuple[int, int, int]:
    """The position of the first conjunct's main part, and where the coordination starts and ends."""
    children, main, end = node.children, conjuncts[0], conjuncts[-1] + 1
    last_word = max(position for position, child in enumerate(children) if child.role != PUNCTUATION) + 1
    if node.label == "UCP":
        outside = ("DT", "PRN", "LST", "INTJ", "EDITED")
        start = next(
            p for p, child in enumerate(children) if p == main or not (is_separator(child) or child.label in outside)
        )
        return main, start, last_word
    if children[main].word and node.label == "VP" and first_separator > main + 1:
        return main, main, last_word  # the first verb has dependants of its own, so the last keeps its own too
    if children[main].word and node.label != "VP":
        main = max(position for position in conjuncts if position < first_separator)
    return main, main, end


def _conjunct(parent: Node, main: Node, parts: list[Node]) -> Node:
    if len(parts) == 1:
        is_adjective = parent.label == "ADJP" and main.label in PARTICIPLES
        return Node("ADJP", parts) if is_adjective else main
    main.role = HEAD
    if main.children and main.label != "NP":
        for part in parts:
            part.role = part.role or ADJUNCT
    label = phrase_label_of(main.label)
    return Node(parent.label if main.word and label == main.label else label, parts, tags=main.tags)


@rule(within=_CAN_BE_LISTS | {"NP", "NML", "NAC", "QP", "PRN", "CONJP"}, having=CONJUNCTIONS)
def mark_plain_coordination(node: Node, work: Work) -> None:
    """A phrase of nothing but conjuncts and conjunctions is a coordination as it stands.

    (NP tea and coffee)  =>  (NP tea:head and:conjunction coffee:conjunct)
    """
    content = [position for position, child in enumerate(node.children) if not is_separator(child)]
    is_list = len(content) > 1 and all(right - left > 1 for left, right in pairwise(content))
    if is_list and any(child.label in CONJUNCTIONS for child in node.children[content[0] : content[-1]]):
        _coordinate(node, content, work)


@rule(within={"CONJP"})
def head_conjunction_phrase(node: Node, work: Work) -> None:
    """A conjunction such as "as well as" ends in its head, but one that ends in a verb starts with it.

    (CONJP not to mention)  =>  (CONJP not:head to mention)
    """
    if node.children[-1].label in VERBS:
        node.children[0].role = HEAD


def coordination(parts: list[Node], label: str = "") -> Node:
    """A coordination of the parts, in which conjuncts alternate with runs of separators."""
    for part in parts:
        part.role = CONJUNCTION if is_separator(part) else CONJUNCT
    first = parts[0].playing(HEAD)
    return Node(label or first.label, parts, tags=first.tags if first.children else NO_TAGS)


@rule(within={"UCP"})
def relabel_unlike_phrase(node: Node, work: Work) -> None:
    """With nothing to conjoin them, unlike phrases are a fragment, or else a compound.

    (UCP (NP the snag) : (S (NP it) (VP leaks)))  =>  (FRAG (NP the snag) : (S (NP it) (VP leaks)))
    """
    if node.child("CC", "CONJP", ",", ";", "HYPH", "SYM") is None:
        node.label = "FRAG" if node.child(":", "SBAR", "PP", "VP", "FRAG", *CLAUSES) else "NML"


@rule(within={"VP", "PP", "SBAR", "ADJP"}, having=VERBS | ADVERBS | {"ADVP", "IN"}, followed_by=CONJUNCTIONS)
def set_preconjunction_apart(node: Node, work: Work) -> None:
    """ "either" and "not only" announce a coordination, and conjoin nothing.

    (VP will either (VP walk or ride))  =>  (VP will (VP either walk or ride))
    """
    for word, phrase in node.pairs()[1:]:
        if word.label in CONJUNCTIONS and word.first_word() in words.PRECONJUNCTIONS:
            if phrase.is_list():
                node.children.remove(word)
                phrase.children.insert(0, word)
            elif any(later.label in CONJUNCTIONS for later in node.after(word)):
                position = node.children.index(word)
                node.group(position, position + 1, "ADVP")


@rule(within={"VP", "S"}, having={"VP", "S"}, followed_by=_ADVERBS_BETWEEN)
def read_adverb_as_conjunction(node: Node, work: Work) -> None:
    """With nothing else between two clauses, or two verb phrases of one form, "then" or "so" conjoins them.

    (VP (VP rose) (ADVP then) (VP fell))  =>  (VP (VP rose) (CONJP then) (VP fell))
    (S (S (NP it) (VP rained)) (RB so) (S (VP row)))  =>  (S (S (NP it) (VP rained)) (CONJP (RB so)) (S (VP row)))
    """
    for position in range(1, len(node.children) - 1):
        before, adverb, after = node.children[position - 1 : position + 2]
        if adverb.label in _ADVERBS_BETWEEN and " ".join(adverb.words()).lower() in words.CONJOINING_ADVERBS:
            are_like_verbs = before.label == after.label == "VP" and is_finite(before) == is_finite(after)
            are_clauses = node.label == before.label == after.label == "S" and not (before.tags or after.tags)
            if are_like_verbs or (are_clauses and node.child("VP") is None):
                node.children[position] = Node("CONJP", adverb.children or [adverb])


@rule(within={"FRAG"}, having={"CC"}, followed_by=_FRAGMENT_HEADS)
def relabel_coordinated_fragment(node: Node, work: Work) -> None:
    """A fragment that is only two unlike phrases and a conjunction is a coordination.

    (FRAG (NP old ropes) but (ADJP cheap))  =>  (UCP (NP old ropes) but (ADJP cheap))
    """
    parts = node.content()
    labels = [part.label for part in parts]
    if len(parts) == 3 and labels[1] == "CC" and len(_FRAGMENT_HEADS.intersection(labels)) == 2:
        if not any(part.tags or part.null for part in parts):
            node.label = "UCP"


@rule(within={"VP", "SQ"}, having={"CC"}, followed_by=VERBS)
def group_negated_auxiliaries(node: Node, work: Work) -> None:
    """Each of two conjoined auxiliaries keeps its negation, and both take the verb phrase.

    (VP will or will not (VP row))  =>  (VP (MD will:head or:conjunction (MD:conjunct will:head not:adjunct)) (VP row))
    """
    phrase = node.child("VP")
    parts = node.children[: node.children.index(phrase)] if phrase else []
    negations = [part for part in parts[1:] if part.spelling in words.NEGATORS]
    others = [part for part in parts if part not in negations]
    if len(others) != 3 or others[1].label != "CC" or not all(map(is_auxiliary, others[::2])) or not negations:
        return
    for negation in negations:
        position = node.children.index(negation)
        auxiliary = node.children[position - 1]
        if auxiliary.label in VERBS:
            auxiliary.role, negation.role = HEAD, ADJUNCT
            node.group(position - 1, position + 1, auxiliary.label)
    if node.children[3] is phrase:
        node.children[:3] = [coordination(node.children[:3])]

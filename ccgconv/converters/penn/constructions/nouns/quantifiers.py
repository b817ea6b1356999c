"""Gives structure to quantifier phrases and amounts of money."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.constructions.comparisons import group_superlative
from ccgconv.converters.penn.constructions.coordination.lists import coordination
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, HEAD, PUNCTUATION, Node, Role, phrase
from ccgconv.converters.penn.rules import START, rule
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import CONJUNCTIONS, CURRENCY

_NUMBERS = CURRENCY | {"CD", "N", "QP", "NN", "NNS", "NML", "NP", "PDT"}


@rule(within={"ADJP", "ADVP", "N"}, having=CURRENCY)
def group_amounts(node: Node, work: Work) -> None:
    """A currency sign takes its number, as N[num].

    (ADJP $ 5 million)  =>  (ADJP (N $:head (N-NUM:complement 5:adjunct million:head)))
    """
    children = node.children
    for start in range(len(children) - 2, -1, -1):
        if children[start].label in CURRENCY and children[start + 1].label in ("CD", "QP"):
            end = start + 2
            while end < len(children) and children[end].label == "CD":
                end += 1
            role: Role = HEAD if any(child.role == HEAD for child in children[start:end]) else ""
            number = _right_headed("N", children[start + 1 : end])
            amount = number if number.label in ("CD", "N") else Node("N", [number.playing(HEAD)])
            children[start:end] = [
                Node("N", [children[start].playing(HEAD), amount.tag(notes.NUMBER).playing(COMPLEMENT)], role)
            ]


def _right_headed(label: str, parts: list[Node]) -> Node:
    content = [part for part in parts if part.role != PUNCTUATION] or parts
    for part in content:
        part.role = ADJUNCT
    content[-1].role = HEAD
    return phrase(label, parts)


@rule(within={"QP"})
def structure_quantifier_phrase(node: Node, work: Work) -> None:
    """The words before the number modify it. "Than" takes the comparative before it.

    (QP more than 5 million)
    =>  (QP (QP:adjunct (ADJP:complement more:head) than:head) (QP:head 5:adjunct million:head))
    """
    if len(node.children) == 1 or any(child.null for child in node.children):
        return
    if node.children[-1].label == "DT":
        node.tag(notes.ENDS_IN_DETERMINER)
    group_amounts(node, work)
    group_superlative(node, work)
    parts = node.children
    start = next((index for index, part in enumerate(parts) if _is_number(part)), len(parts))
    if start == len(parts) and notes.ENDS_IN_DETERMINER in node.tags:
        start -= 1
    elif 1 < start < len(parts) and parts[start - 1].label == "DT" and parts[start - 2].spelling in words.STANDARDS:
        start -= 1  # "more than a hundred"
    prefix, number = parts[:start], parts[start:]
    if not prefix or not number or all(part.role == PUNCTUATION for part in prefix):
        whole = _number(parts) if number else _approximator(parts)
    else:
        whole = Node("QP", [_approximator(prefix).playing(ADJUNCT), _number(number).playing(HEAD)])
    node.children = whole.children if whole.label == "QP" and not whole.tags else [whole.playing(HEAD)]


def _is_number(part: Node) -> bool:
    return part.label in _NUMBERS or part.spelling in words.MULTIPLIERS or part.word[:1].isdigit()


def _number(parts: list[Node]) -> Node:
    """A number, a range such as "5 to 10", or a coordination such as "5 or 6"."""
    for index in range(1, len(parts) - 1):
        left, link, right = parts[:index], parts[index], parts[index + 1 :]
        if link.spelling not in words.RANGES and link.label not in CONJUNCTIONS:
            continue
        if all(part.role == PUNCTUATION for part in left) or all(part.role == PUNCTUATION for part in right):
            break
        if link.label in CONJUNCTIONS and link.spelling not in words.RANGES:
            return coordination([_right_headed("QP", left), link, _number(right)], "QP")
        link.label = "CC"
        limit = Node("QP", [link.playing(HEAD), _number(right).tag(notes.RANGE_END).playing(COMPLEMENT)], ADJUNCT)
        return Node("QP", [_right_headed("QP", left).playing(HEAD), limit])
    return _right_headed("QP", parts)


def _approximator(parts: list[Node]) -> Node:
    """In "no more than", "than" takes "no more" as an adjective phrase."""
    if len(parts) > 1 and parts[-1].spelling in words.COMPARATIVE_STANDARD:
        degree = Node("ADJP", [_right_headed("ADJP", parts[:-1]).playing(HEAD)], COMPLEMENT)
        return Node("QP", [degree, parts[-1].playing(HEAD)])
    return _right_headed("QP", parts)


@rule(within={"N"}, having={START}, followed_by={"QP"})
def restructure_equative(noun: Node, work: Work) -> None:
    """In "as many as 5 cars", the first "as" takes "many", and then the phrase of the second.

    (N (QP (QP as many as) 5) cars:head)
    =>  (N as:head (ADJP:complement many:head) (PP:complement as:head (NP:complement (N:head (QP 5) cars:head))))
    """
    quantifier = noun.children[0]
    prefix = quantifier.children[0].children if quantifier.label == "QP" and len(quantifier.children) == 2 else []
    if len(prefix) == 3 and all(part.spelling in words.EQUATIVE_STANDARD for part in (prefix[0], prefix[-1])):
        first, degree, second = prefix
        del quantifier.children[0]
        amount = Node("NP", [Node("N", noun.children, HEAD)], COMPLEMENT)
        standard = Node("PP", [second.playing(HEAD), amount], COMPLEMENT)
        noun.children = [first.playing(HEAD), Node("ADJP", [degree.playing(HEAD)], COMPLEMENT), standard]


@rule(within={"QP"}, having={"PP"})
def flatten_quantifier_phrase(node: Node, work: Work) -> None:
    """The words of a comparison with a number need no brackets.

    (QP (QP more) (PP than (NP 10)))  =>  (QP more than 10)
    """
    phrase, parts = node.children[-1], list(node.walk())
    if phrase.label == "PP" and phrase.first_word() in words.STANDARDS and not any(part.null for part in parts):
        node.children = [part for part in parts if part.word]

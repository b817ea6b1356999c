r"""Replaces type changes by hat categories, and back.

NP\NP -> S[pss]\NP          becomes     NP\NP -> (S[pss]\NP)^(NP\NP), with the hat down to the participle
S/S -> NP ,                 becomes     S/S -> S/S ,     and     S/S -> NP^(S/S)
"""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache
from itertools import count

from ccgconv.core import codes
from ccgconv.core.categories.category import CONJ, Atom, Category, is_punctuation, spine, with_conj
from ccgconv.core.categories.hats import hats, with_hat, without_hats
from ccgconv.core.derivation import Derivation, Leaf, Sentence, Step, leaves
from ccgconv.core.errors import AnalysisError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.notes import HatRecord
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.naming import find_rule
from ccgconv.rebank.indices import with_same_indices
from ccgconv.rebank.inflection.verbs import split_again
from ccgconv.rebank.records import bad_record, has_record, take_record

_BINARY_CHANGES = (Rule.COMMA_TYPE_CHANGE, Rule.UNLIKE_COORDINATION)
_RAISING = (Rule.FORWARD_RAISING, Rule.BACKWARD_RAISING)
_ANY_HAT = Atom("hat")

# For each child, the depth at which it carries its parent's hat, or None.
_Route = tuple[int | None, ...]


@dataclass(slots=True)
class Hatting:
    """A sentence with hats, how many type changes they replace, and each one that stays, with its cause."""

    sentence: Sentence
    replaced: int = 0
    kept: list[tuple[str, Step]] = field(default_factory=list)
    were_binary: list[int] = field(default_factory=list)


class _BlockedError(Exception):
    """The hat cannot reach a word. The argument is the cause."""


def hat(sentence: Sentence) -> Hatting:
    """Raises `AnalysisError` if the sentence has hats already."""
    if has_record(sentence, HatRecord):
        raise _already_hatted()
    allow_deep_trees()
    found = Hatting(sentence)
    derivation = _with_hats(sentence.derivation, found)
    if found.replaced:
        found.sentence = sentence.rewritten(derivation, (*sentence.notes, HatRecord(tuple(found.were_binary))))
    return found


def _with_hats(node: Derivation, found: Hatting) -> Derivation:
    if "^" in node.category.text:
        raise _already_hatted()
    if isinstance(node, Leaf):
        return node
    changed, children = _changed_child(node.category, *[child.category for child in node.children]), []
    for position, child in enumerate(node.children):
        child = _with_hats(child, found)
        children.append(_with_hat_for(node, child, found) if position == changed else child)
    return Step(node.category, tuple(children), node.head)


def _with_hat_for(step: Step, child: Derivation, found: Hatting) -> Derivation:
    goal = with_conj(step.category, False)
    try:
        hatted = _carried(child, 0, goal)
    except _BlockedError as cause:
        found.kept.append((str(cause), step))
        return child
    found.replaced += 1
    if len(step.children) == 1:
        return hatted
    found.were_binary.append(found.replaced)
    return Step(goal, (hatted,))


def _already_hatted() -> AnalysisError:
    return AnalysisError(codes.ALREADY_HATTED, "the sentence has hats, and is passed on unchanged", "hat")


@cache
def _changed_child(parent: Category, *children: Category) -> int | None:
    """Which child's type the step changes. Any unary step but raising is a change, listed or not."""
    rule = find_rule(parent, *children)
    if len(children) == 1:
        return None if rule in _RAISING or parent is children[0] or parent.marks.conj or children[0].marks.conj else 0
    if rule not in _BINARY_CHANGES:
        return None
    return 1 if rule is Rule.UNLIKE_COORDINATION or is_punctuation(children[0]) else 0


def _carried(node: Derivation, depth: int, goal: Category) -> Derivation:
    """The subtree with the hat on each node from its root down to a word. Raises `_BlockedError`."""
    category = with_hat(node.category, depth, goal)
    if isinstance(node, Leaf):
        if node.category.is_modifier:
            raise _BlockedError("modifier")
        return with_same_indices(node, category)
    children = node.children
    if len(children) == 1:
        if children[0].category.marks.hat is not node.category:
            raise _BlockedError("unary-step")
        return Step(category, (_carried(children[0], 0, category),), node.head)
    if verb := split_again(node, category):
        return verb
    step = [without_hats(part.category) for part in (node, *children)]
    blocked = _BlockedError("flat-conjunction" if find_rule(*step) is Rule.FLAT_CONJUNCTION else "irregular-step")
    for route in _routes(*step, depth, node.head):
        try:
            pairs = zip(children, route, strict=True)
            return Step(category, tuple([c if at is None else _carried(c, at, goal) for c, at in pairs]), node.head)
        except _BlockedError as cause:
            blocked = cause
    raise blocked


@cache
def _routes(parent: Category, left: Category, right: Category, depth: int, head: int) -> list[_Route]:
    """The ways in which the step's own rule would hand the hat up, the head child's first."""
    rule = find_rule(parent, left, right)
    if rule in (None, Rule.FLAT_CONJUNCTION):
        return []

    def places(child: Category) -> range:
        return range(1 if child.is_modifier else len(spine(child)) + 1)  # a hat inside would unmake a modifier

    def passes(route: _Route) -> bool:
        pairs = zip((parent, left, right), (depth, *route), strict=True)
        return find_rule(*(part if at is None else with_hat(part, at, _ANY_HAT) for part, at in pairs)) is rule

    by_left: list[_Route] = [(at, None) for at in places(left)]
    by_right: list[_Route] = [(None, at) for at in places(right)]
    routes = [(depth, depth)] if rule is Rule.COORDINATION else by_right + by_left if head else by_left + by_right
    return list(filter(passes, routes))


def undo_hat(sentence: Sentence) -> Sentence:
    """The sentence itself if it has no hats.

    With no record, a step is binary again if it stands beside a comma or a conjunction and is no unary type change.
    """
    record, notes = take_record(sentence, HatRecord)
    if record is None and not any(hats(leaf.category) for leaf in leaves(sentence.derivation)):
        return sentence
    allow_deep_trees()
    numbers = count(1)
    unused = set(record.were_binary if record else ())
    unpacking: dict[int, int] = {}

    def rewritten(node: Derivation) -> Derivation:
        category = without_hats(node.category)
        if isinstance(node, Leaf):
            return node if category is node.category else with_same_indices(node, category)
        if category is not node.category and (verb := split_again(node, category)):
            return verb
        step = Step(category, tuple([rewritten(child) for child in node.children]), node.head)
        if len(node.children) == 1 and node.children[0].category.marks.hat:
            unpacking[id(node)] = next(numbers)
        for position, child in enumerate(step.children if len(step.children) == 2 else ()):
            number, beside = unpacking.get(id(node.children[position])), step.children[1 - position].category
            if number and isinstance(child, Step) and (beside is CONJ or is_punctuation(beside)):
                binary = (*step.children[:position], *child.children, *step.children[position + 1 :])
                if number in unused or (record is None and _was_binary(category, child, binary)):
                    unused.discard(number)
                    return Step(category, binary, step.head)
        return step

    derivation = rewritten(sentence.derivation)
    if unused:
        raise bad_record(HatRecord, f"names unhat step {min(unused)}, which no comma or conjunction stands beside")
    return sentence.rewritten(derivation, notes)


def _was_binary(parent: Category, unary: Step, children: tuple[Derivation, ...]) -> bool:
    (changed,) = unary.children
    # CCGbank sets off a report, ", she said ,", by the comma, though the clause could change type alone.
    needs_comma = changed.category.target.feature == "dcl" and _is_report(changed.category)
    is_unary = find_rule(unary.category, changed.category) and not needs_comma
    return not is_unary and find_rule(parent, *(child.category for child in children)) in _BINARY_CHANGES


def _is_report(category: Category) -> bool:
    return len(functors := spine(category)) == 1 and functors[0].argument.target.name == "S"

r"""Rewrites a derivation so that lambeq can make a diagram of it.

lambeq has no type changes. It gives a unary step's result to the child, and so on down to a word. An application can
pass any type on to its functor. A composition or a raising can pass on only a type of its own shape, so where another
would reach it, it is written as an application or as a plain unary step. A unary step that turns a slash round becomes
a swap, which fits only a modifier. For any other type the step is moved down the tree here, and at last into a word.
"""

from __future__ import annotations

from functools import cache

from ccgconv.core.categories.category import (
    BACKWARD,
    FORWARD,
    Atom,
    Category,
    Functor,
    N,
    forward,
    is_punctuation,
    spine,
)
from ccgconv.core.rules.combinators import is_raised
from ccgconv.core.rules.naming import find_rule
from ccgconv.formats.interchange.writing import Node, Phrase, Word, without_comma_change

_SIDES = {"fa": 0, "fc": 0, "fx": 0, "gfc": 0, "gfx": 0, "conj": 0, "ba": 1, "bc": 1, "bx": 1, "gbc": 1, "gbx": 1}
"""Which child is the functor."""
_SLASHES = (FORWARD, BACKWARD)
_SWAPPED = Atom("swapped")
"""Stands for the argument that lambeq makes up where a unary step turns a slash round."""


def resolvable(root: Node) -> Node:
    return _given(root, _plain(root.category))


@cache
def _plain(category: Category) -> Category:
    """As lambeq's diagrams have it: with no features, and N for NP."""
    if isinstance(category, Functor):
        return Functor(_plain(category.result), category.slash, _plain(category.argument))
    return N if category.target.name == "NP" else Atom("," if is_punctuation(category) else category.target.name)


def _given(node: Node, wanted: Category) -> Node:
    """The node in a form that can take the type which lambeq will hand down to it."""
    if isinstance(node, Word):
        return node
    phrase = _in_lambeqs_rules(node)
    types = _types_of_children(phrase, wanted)
    if types is None:
        return _given(_loosened(phrase), wanted)
    return phrase._replace(children=tuple([_given(*pair) for pair in zip(phrase.children, types, strict=True)]))


def _in_lambeqs_rules(phrase: Phrase) -> Phrase:
    phrase = without_comma_change(phrase)
    if phrase.rule == "funny":  # lambeq absorbs only punctuation, so the conjunction modifies what follows it
        return _as_application(phrase._replace(rule="fa"))
    first, last = phrase.children[0], phrase.children[-1]
    if phrase.rule == "conj" and isinstance(last, Phrase) and last.rule == "lex":
        # A conjunction takes any type, so gapped and unlike conjuncts can keep their own.
        if find_rule(last.category, last.children[0].category) is None:
            return phrase._replace(children=(first, *last.children))
    return phrase


def _loosened(phrase: Phrase) -> Node:
    """The phrase by a rule that can give any type: a unary step changes the child that decides it."""
    if phrase.rule == "tr":
        return phrase._replace(rule="lex")
    if phrase.rule == "lex":
        return _retyped(phrase.children[0], phrase.category)
    return _as_application(phrase)


def _retyped(node: Node, category: Category) -> Node:
    if isinstance(node, Word):
        return node._replace(category=category)
    phrase = _in_lambeqs_rules(node)._replace(category=category)
    if phrase.rule in ("lex", "tr"):
        return phrase._replace(rule="lex")
    if phrase.rule in ("lp", "rp"):
        side, children = phrase.rule == "lp", list(phrase.children)
        children[side] = Phrase(category, "lex", (children[side],))
        return phrase._replace(children=tuple(children))
    return _as_application(phrase) if phrase.rule in _SIDES else phrase


def _as_application(phrase: Phrase) -> Phrase:
    side, children = _SIDES[phrase.rule], list(phrase.children)
    applying = Functor(phrase.category, _SLASHES[side], children[1 - side].category)
    children[side] = Phrase(applying, "lex", (children[side],))
    return Phrase(phrase.category, "ba" if side else "fa", tuple(children))


def _types_of_children(phrase: Phrase, wanted: Category) -> list[Category] | None:
    """What lambeq's `resolve` hands down, or None if the rule would not give `wanted` from that."""
    own, types = _plain(phrase.category), [_plain(child.category) for child in phrase.children]
    if phrase.rule == "lex":
        (child,) = types
        if isinstance(wanted, Functor) and isinstance(child, Functor) and wanted.slash != child.slash:
            return [Functor(wanted.argument, child.slash, _SWAPPED)] if wanted.is_modifier else None
        return [wanted]
    if phrase.rule == "tr":
        is_raised_alike = is_raised(wanted) and _outer_slashes(wanted, 1) == _outer_slashes(own, 1)
        return [spine(spine(wanted)[-1].argument)[-1].argument] if is_raised_alike else None
    if phrase.rule in ("lp", "rp"):
        types[phrase.rule == "lp"] = wanted
    elif phrase.rule in ("fa", "ba", "conj"):
        side = _SIDES[phrase.rule]
        types[side] = Functor(wanted, _SLASHES[side], types[1 - side])
    elif phrase.rule in _SIDES:
        return _types_in_composition(phrase, types, wanted)
    return types


def _types_in_composition(phrase: Phrase, types: list[Category], wanted: Category) -> list[Category] | None:
    side, own = _SIDES[phrase.rule], _plain(phrase.category)
    if phrase.degree:
        return types if wanted is own and not _is_misread(_SLASHES[side], _outer_slashes(own, phrase.degree)) else None
    if not isinstance(wanted, Functor) or _outer_slashes(wanted, 1) != _outer_slashes(own, 1):
        return None
    first, middle = phrase.children[0], spine(types[side])[-1].argument
    if phrase.rule == "fc" and isinstance(first, Phrase) and first.rule == "tr":
        middle = Functor(wanted.result, BACKWARD, spine(middle)[-1].argument)
        return [forward(wanted.result, middle), forward(middle, wanted.argument)]
    types[side] = Functor(wanted.result, _SLASHES[side], middle)
    types[1 - side] = Functor(middle, wanted.slash, wanted.argument)
    return types


def _is_misread(slash: str, passed: list[str]) -> bool:
    """In lambeq's generalised crossed composition, the innermost argument that is passed up must be a crossing one."""
    return passed[0] == slash and len(set(passed)) > 1


def _outer_slashes(category: Category, count: int) -> list[str]:
    return [functor.slash for functor in spine(category)[-count:]]

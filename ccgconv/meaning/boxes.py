"""Discourse representation structures, or boxes: some referents, and the conditions that hold of them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

# The sorts of referent, each with the letter of its variables.
THING = "x"
EVENT = "e"
STATE = "s"
PROPOSITION = "p"

Positions = tuple[int, ...]
"""The words that something comes from. A name of several words has its last word last."""


@dataclass(eq=False, slots=True)
class Referent:
    sort: str
    lemma: str = ""
    positions: Positions = ()


UNSAID = Referent(THING)
"""Stands for an expletive, and for an argument that is left out. Nothing is said of it."""


@dataclass(eq=False, slots=True)
class Fact:
    """A predicate of one referent, or a role that links two."""

    name: str
    arguments: tuple[Referent, ...]
    positions: Positions = ()
    copula: Referent | None = None
    """The word that predicates it, as "is" does in "Mira is in the boat". It has no variable."""


SAME = "="
"""The name of the fact that two referents are one."""


@dataclass(eq=False, slots=True)
class Name:
    referent: Referent
    text: str


@dataclass(eq=False, slots=True)
class Not:
    box: Box


@dataclass(eq=False, slots=True)
class Either:
    one: Box
    other: Box


@dataclass(eq=False, slots=True)
class Implies:
    antecedent: Box
    consequent: Box
    is_conditional: bool = False
    """Whether it comes from "if", and not from "every"."""
    is_definite: bool = False
    """Whether it comes from "the": its antecedent has just one instance, and its consequent is a negation."""


@dataclass(eq=False, slots=True)
class Embedded:
    """What a proposition says. It is not asserted."""

    proposition: Referent
    box: Box


@dataclass(eq=False, slots=True)
class Subordinate:
    """A relative or adverbial clause. It is asserted, and a negation of the main verb is none of its own verb."""

    box: Box
    aside: tuple[Referent, ...] = ()
    """Its own referents, if punctuation sets it off from a main clause. It then escapes that clause's negation."""


@dataclass(eq=False, slots=True)
class Applied:
    """In a lambda term, a variable with its arguments. No sentence's meaning has one."""

    function: Referent
    arguments: tuple[Referent | Abstraction, ...]


@dataclass(eq=False, slots=True)
class Abstraction:
    variables: tuple[Referent, ...]
    body: Box


Condition = Fact | Name | Not | Either | Implies | Embedded | Subordinate | Applied


@dataclass(eq=False, slots=True)
class Box:
    referents: tuple[Referent, ...] = ()
    conditions: tuple[Condition, ...] = ()

    def __add__(self, other: Box) -> Box:
        return Box(self.referents + other.referents, self.conditions + other.conditions)


EMPTY = Box()


def saying(condition: Condition) -> Box:
    return Box((), (condition,))


def fact(name: str, *arguments: Referent, positions: Positions = (), copula: Referent | None = None) -> Box:
    return EMPTY if UNSAID in arguments else saying(Fact(name, arguments, positions, copula))


def merged(boxes: Iterable[Box]) -> Box:
    return sum(boxes, EMPTY)


def negation(box: Box) -> Box:
    """To deny that anything exists would be a contradiction, so in "it is nothing" the word is a plain predicate."""
    if all(isinstance(one, Fact) and one.name == SAME for one in box.conditions):
        if box.referents or not box.conditions:
            return merged([box, *(fact(one.lemma, one) for one in box.referents if one.lemma)])
    asides, denied = _split_off_asides(box)
    return asides + saying(Not(denied))


def _split_off_asides(box: Box) -> tuple[Box, Box]:
    """In "Mira did not row, although Ravi sang", Ravi sang. With no event to link to, "although" marks his singing."""
    asides = EMPTY
    for aside in [one for one in box.conditions if isinstance(one, Subordinate) and one.aside]:
        others = tuple(referent for referent in box.referents if referent not in aside.aside)
        if any(mentions(aside.box, referent) for referent in others):
            continue
        links = [one for one in box.conditions if isinstance(one, Fact) and one.arguments[-1] in aside.aside]
        marks = [Fact(link.name, link.arguments[-1:], link.positions) for link in links if link.positions]
        asides += Box(aside.aside, (Subordinate(aside.box), *marks))
        box = Box(others, tuple(one for one in box.conditions if one is not aside and one not in links))
    return asides, box


def _is_denial(condition: Condition) -> bool:
    return isinstance(condition, Not) or (isinstance(condition, Implies) and condition.is_definite)


def split_at_denials(box: Box) -> tuple[Box, tuple[Condition, ...]]:
    """The box without its own negations, and those."""
    rest = tuple(condition for condition in box.conditions if not _is_denial(condition))
    return Box(box.referents, rest), tuple(filter(_is_denial, box.conditions))


def mentions(box: Box, referent: Referent) -> bool:
    return any(isinstance(one, Fact) and referent in one.arguments for one in all_conditions(box))


def inner_boxes(condition: Condition) -> tuple[Box, ...]:
    match condition:
        case Not(box) | Embedded(_, box) | Subordinate(box):
            return (box,)
        case Either(one, other) | Implies(one, other):
            return one, other
        case Applied(_, arguments):
            return tuple(argument.body for argument in arguments if isinstance(argument, Abstraction))
    return ()


def all_conditions(box: Box) -> Iterator[Condition]:
    """At any depth, in no particular order."""
    waiting = [box]
    while waiting:
        for condition in waiting.pop().conditions:
            yield condition
            if not isinstance(condition, Fact):
                waiting += inner_boxes(condition)

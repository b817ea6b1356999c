"""The types of the terms. A term is a Python function, so applying it reduces it.

Every atomic category is a `Phrase`, and a functor is a function from its argument's term to its result's. A phrase is
a quantifier: it takes its scope, and gives a box. The scope gets the phrase's `Head`, whose own box is still open. So a
modifier can add to it from outside the determiner, and "that leaks" ends up inside "every" in either convention.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from ccgconv.core.categories.category import Category, spine
from ccgconv.meaning.boxes import (
    EMPTY,
    UNSAID,
    Box,
    Implies,
    Referent,
    fact,
    mentions,
    merged,
    saying,
    split_at_denials,
)
from ccgconv.meaning.words import Word

_MEMBER = "member"


class Head(NamedTuple):
    """What a phrase is about, with what is said of it so far."""

    referent: Referent
    box: Box = EMPTY
    is_universal: bool = False
    is_definite: bool = False
    group: Referent | None = None
    """Under "most", all the things that the box describes."""
    is_clause: bool = False
    is_passive: bool = False
    is_part: bool = False
    """Whether it is a bare quantifier or number, of which an "of" phrase says what it counts."""
    is_condition: bool = False
    """Whether the verb's own form says "if"."""
    exists: bool | None = None
    """What a predicate that means "there is" or "there is no" says of its subject."""
    case: str = ""
    marker: Word | None = None
    """The preposition, which names its role."""
    subject: Referent = UNSAID
    last_modifier: Referent | None = None
    """What a modifier of that modifier is about: in "very old boat", the being old."""

    def adding(self, box: Box) -> Head:
        return self._replace(box=self.box + box)

    def closed(self, scope: Box = EMPTY) -> Box:
        if self.is_universal:
            return saying(Implies(self.box, scope))
        if self.is_definite and self.group is None:
            return self._closed_as_the_only_one(scope)
        if self.group is None:
            return self.box + scope
        # With the group spelt out, "most old boats leak" does not entail "most boats leak".
        members = Implies(self.box, fact(_MEMBER, self.referent, self.group))
        share = fact(self.group.lemma, self.referent, self.group, positions=self.group.positions)
        return Box((self.group,), (members,)) + self.box + share + scope

    def _closed_as_the_only_one(self, scope: Box) -> Box:
        """If the boat did not sink, then there is a boat, and none sank. So it contradicts "the boat sank"."""
        rest, denials = split_at_denials(scope)
        if not (denials and mentions(Box((), denials), self.referent)):
            return self.box + scope
        return self.box + rest + saying(Implies(self.box, Box((), denials), is_definite=True))

    def bound(self) -> Head:
        """As its scope sees it: a variable that is bound already."""
        return self._replace(box=EMPTY, is_universal=False, is_definite=False, group=None, last_modifier=None)


Scope = Callable[[Head], Box]
Phrase = Callable[[Scope], Box]
Term = Any
"""A phrase, or a function of terms. Which, only its category says."""


def lifted(head: Head) -> Phrase:
    return lambda scope: scope(head)


NOTHING = lifted(Head(UNSAID))


def bind(phrase: Phrase, scope: Scope) -> Box:
    """Quantifies over the phrase's head."""
    return phrase(lambda head: head.closed(scope(head.bound())))


def bind_all(phrases: Sequence[Phrase], scope: Callable[[list[Head]], Box]) -> Box:
    """The first has the widest scope."""
    if not phrases:
        return scope([])
    return bind(phrases[0], lambda head: bind_all(phrases[1:], lambda others: scope([head, *others])))


def closed(phrase: Phrase) -> Box:
    return phrase(Head.closed)


def closed_with_heads(phrase: Phrase, scope: Box = EMPTY) -> tuple[Box, list[Head]]:
    """There is a head for each conjunct."""
    heads: list[Head] = []

    def note(head: Head) -> Box:
        heads.append(head)
        return head.closed(scope)

    return phrase(note), heads


def with_head(phrase: Phrase, change: Callable[[Head], Head]) -> Phrase:
    return lambda scope: phrase(lambda head: scope(change(head)))


def extended(phrase: Phrase, more: Scope) -> Phrase:
    """With more said of its head, inside its quantifier."""
    return lambda scope: phrase(lambda head: scope(head.adding(more(head))))


def arity(category: Category) -> int:
    return len(spine(category))


def curried(count: int, result: Callable[[tuple[Term, ...]], Term], taken: tuple[Term, ...] = ()) -> Term:
    """The function that takes this many arguments one by one."""
    if len(taken) == count:
        return result(taken)
    return lambda argument: curried(count, result, (*taken, argument))


def applied(term: Term, arguments: Iterable[Term]) -> Term:
    for argument in arguments:
        term = term(argument)
    return term


def completed(term: Term, arguments: Iterable[Term]) -> Phrase:
    """As `applied`, where these are all its arguments."""
    phrase: Phrase = applied(term, arguments)
    return phrase


def argument_categories(category: Category) -> list[Category]:
    """In the order in which they are taken."""
    return [functor.argument for functor in reversed(spine(category))]


def saturated(term: Term, category: Category) -> Phrase:
    """With each argument left unsaid."""
    return completed(term, map(blank, argument_categories(category)))


def blank(category: Category) -> Term:
    """A term that says nothing of its own, and loses nothing that its arguments say."""
    if category.is_modifier:
        return lambda modified: modified

    def phrase(arguments: tuple[Term, ...]) -> Phrase:
        given = [saturated(*pair) for pair in zip(arguments, argument_categories(category), strict=True)]
        return lambda scope: merged(map(closed, given)) + NOTHING(scope)

    return curried(arity(category), phrase)

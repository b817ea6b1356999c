"""CCG categories. They are immutable and interned: equal categories are the same object."""

from __future__ import annotations

from abc import abstractmethod
from enum import IntEnum
from functools import cache
from typing import NamedTuple, NoReturn, Self, cast

FORWARD = "/"
BACKWARD = "\\"

_PUNCTUATION = frozenset({",", ".", ":", ";", "LRB", "RRB", "LQU", "RQU", "NIL"})
# [nb] only records that a determiner was seen, and parsers write [X] for "any feature".
_WEAK_FEATURES = frozenset({"", "nb", "X"})


class Reach(IntEnum):
    """How far a dependency travels. One that passes several links has the longest reach among them."""

    LOCAL = 0
    BOUNDED = 1
    UNBOUNDED = 2


REACH_BY_LETTER = {"": Reach.LOCAL, "B": Reach.BOUNDED, "U": Reach.UNBOUNDED}
_REACH_MARKS = {Reach.LOCAL: "", Reach.BOUNDED: ":B", Reach.UNBOUNDED: ":U"}


class Marks(NamedTuple):
    """What a category carries besides its shape: a head index with its reach, a hat, and `[conj]`."""

    head: int | None = None
    reach: Reach = Reach.LOCAL
    hat: Category | None = None
    conj: bool = False


UNMARKED = Marks()
_interned: dict[tuple[object, ...], Category] = {}


class Category:
    """An `Atom` or a `Functor`. `str()` spells it as CCGbank does."""

    __slots__ = ("as_part", "is_modifier", "marks", "target", "text")

    marks: Marks
    text: str
    as_part: str
    """The spelling inside a larger category, with the brackets that it needs there."""
    target: Atom
    """The innermost result."""
    is_modifier: bool
    r"""X/X or X\X, which passes on the head of X. A verb such as `S[dcl]\S[dcl]` is not a modifier."""

    @classmethod
    def _create(cls, alone: str, bracketed: str, marks: Marks, **parts: object) -> Self:
        suffix = "" if marks.head is None else f"_{marks.head}{_REACH_MARKS[marks.reach]}"
        if marks.hat is not None:
            suffix += "^" + (f"({marks.hat})" if marks.hat.marks.hat else marks.hat.as_part)
        text = (bracketed + suffix if suffix else alone) + ("[conj]" if marks.conj else "")
        self = object.__new__(cls)
        fields = {"marks": marks, "text": text, "as_part": bracketed + suffix, "target": self, **parts}
        for name, value in fields.items():
            object.__setattr__(self, name, value)
        return self

    @abstractmethod
    def with_marks(self, marks: Marks) -> Category:
        """The same shape with other marks."""

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("categories are immutable")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError("categories are immutable")

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.text}>"


class Atom(Category):
    """A category that takes no argument, such as `NP` or `S[dcl]`. Any name is allowed."""

    __slots__ = ("feature", "name")

    name: str
    feature: str

    def __new__(cls, name: str, feature: str = "", marks: Marks = UNMARKED) -> Self:
        key = (name, feature, marks)
        if key not in _interned:
            text = f"{name}[{feature}]" if feature else name
            new = cls._create(text, text, marks, name=name, feature=feature, is_modifier=False)
            _interned.setdefault(key, new)
        return cast(Self, _interned[key])

    def with_marks(self, marks: Marks) -> Atom:
        return Atom(self.name, self.feature, marks)

    def __reduce__(self) -> tuple[object, ...]:
        return Atom, (self.name, self.feature, self.marks)


class Functor(Category):
    """A category that takes `argument` on the side that `slash` leans to, and gives `result`."""

    __slots__ = ("argument", "result", "slash")

    result: Category
    slash: str
    argument: Category

    def __new__(cls, result: Category, slash: str, argument: Category, marks: Marks = UNMARKED) -> Self:
        key = (result, slash, argument, marks)
        if key not in _interned:
            text, target = result.as_part + slash + argument.as_part, result.target
            is_verb = target.name == "S" and target.feature not in ("", "adj", "X") and "=" not in target.feature
            parts = {"result": result, "slash": slash, "argument": argument, "target": target}
            new = cls._create(text, f"({text})", marks, **parts, is_modifier=result is argument and not is_verb)
            _interned.setdefault(key, new)
        return cast(Self, _interned[key])

    def with_marks(self, marks: Marks) -> Functor:
        return Functor(self.result, self.slash, self.argument, marks)

    def __reduce__(self) -> tuple[object, ...]:
        return Functor, (self.result, self.slash, self.argument, self.marks)


S = Atom("S")
NP = Atom("NP")
N = Atom("N")
PP = Atom("PP")
CONJ = Atom("conj")
NIL = Atom("NIL")
"""The category of a suffix that was split off in error. It is absorbed like punctuation."""


@cache
def forward(result: Category, argument: Category) -> Functor:
    return Functor(result, FORWARD, argument)


@cache
def backward(result: Category, argument: Category) -> Functor:
    return Functor(result, BACKWARD, argument)


NP_DETERMINER = forward(Atom("NP", "nb"), N)
VERB_PHRASE = backward(S, NP)


@cache
def with_conj(category: Category, conj: bool = True) -> Category:
    """The category with `[conj]` added or removed."""
    return category.with_marks(category.marks._replace(conj=conj))


@cache
def bare(category: Category) -> Category:
    """The shape and the features alone: no indices, hats or `[conj]`."""
    if isinstance(category, Functor):
        return Functor(bare(category.result), category.slash, bare(category.argument))
    return category.with_marks(UNMARKED)


@cache
def with_target(category: Category, target: Category) -> Category:
    """The category with another innermost result."""
    if isinstance(category, Functor):
        return Functor(with_target(category.result, target), category.slash, category.argument, category.marks)
    return target.with_marks(category.marks)


@cache
def spine(category: Category) -> tuple[Functor, ...]:
    """The functors from the innermost result outwards. The argument of the nth fills slot n."""
    return (*spine(category.result), category) if isinstance(category, Functor) else ()


@cache
def matches(one: Category, other: Category) -> bool:
    """Whether the two have one shape and no clash of features. A missing feature matches any."""
    if isinstance(one, Functor) and isinstance(other, Functor):
        return one.slash == other.slash and matches(one.result, other.result) and matches(one.argument, other.argument)
    if isinstance(one, Atom) and isinstance(other, Atom):
        weak = one.feature in _WEAK_FEATURES or other.feature in _WEAK_FEATURES
        return one.name == other.name and (weak or one.feature == other.feature or _lists_agree(one, other))
    return False


def _lists_agree(one: Atom, other: Atom) -> bool:
    """Lists such as the Japanese CCGbank's `[case=ga,mod=X1]` unify name by name. X1 is a variable."""
    if "=" not in one.feature or "=" not in other.feature:
        return False
    ours, theirs = _fixed_values(one.feature), _fixed_values(other.feature)
    return all(theirs.get(name, value) == value for name, value in ours.items())


def _fixed_values(features: str) -> dict[str, str]:
    pairs = (feature.partition("=") for feature in features.split(","))
    return {name: value for name, _, value in pairs if value.rstrip("0123456789") != "X"}


def is_atom(category: Category, *names: str) -> bool:
    return isinstance(category, Atom) and category.name in names


def is_punctuation(category: Category) -> bool:
    return isinstance(category, Atom) and category.name in _PUNCTUATION


def is_predicate(category: Category) -> bool:
    r"""`S\NP`, with any features."""
    return matches(category, VERB_PHRASE)

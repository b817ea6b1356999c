"""A box in three notations: NLTK's first-order logic, NLTK's DRS, and TPTP.

Inside a proposition each predicate has that proposition as its first argument, so nothing follows about the world.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Sequence

from ccgconv.core import codes
from ccgconv.core.errors import AnalysisError
from ccgconv.meaning.boxes import (
    SAME,
    Applied,
    Box,
    Condition,
    Either,
    Embedded,
    Fact,
    Implies,
    Name,
    Not,
    Referent,
    Subordinate,
    all_conditions,
)
from ccgconv.meaning.writing.symbols import nltk_symbol, tptp_symbol

_SAME_IN_A_PROPOSITION = "same"
# NLTK reads a chain of conjuncts as a tree that is as deep as the chain is long, and refuses a deep one.
_LONGEST_CHAIN = 40

World = tuple[Referent, ...]
"""The proposition that a box is in, if any."""


class Notation(ABC):
    """Writes one box. Variables are numbered as they come, and a name is a constant."""

    def __init__(self, box: Box) -> None:
        self.box = box
        self._variables: dict[Referent, str] = {}
        self._counts = Counter[str]()
        self._bound: set[Referent] = set()
        conditions = list(all_conditions(box))
        used = {referent for one in conditions if isinstance(one, Fact | Applied) for referent in one.arguments}
        self._names = {one.referent: one.text for one in conditions if isinstance(one, Name) and one.referent in used}

    def text(self) -> str:
        return self.whole(self.box, ())

    @abstractmethod
    def exists(self, variables: Sequence[str], conditions: Sequence[str]) -> str: ...

    @abstractmethod
    def implies(self, variables: Sequence[str], conditions: Sequence[str], consequent: str) -> str: ...

    def symbol(self, word: str, arity: int) -> str:
        return nltk_symbol(word)

    def negation(self, text: str) -> str:
        return f"-{text}"

    def proposition(self, condition: Embedded) -> str:
        return self.whole(condition.box, (condition.proposition,))

    def application(self, condition: Applied) -> str:
        raise AnalysisError(codes.NO_FORMULA, "the formula is not fully reduced", "meaning")

    def variable(self, referent: Referent) -> str:
        if referent not in self._variables:
            self._counts[referent.sort] += 1
            self._variables[referent] = f"{referent.sort}{self._counts[referent.sort]}"
        return self._variables[referent]

    def term(self, referent: Referent) -> str:
        if referent in self._names:
            return self.symbol(self._names[referent], 0)
        if referent not in self._bound:
            raise AnalysisError(codes.NO_FORMULA, f"the formula would leave {referent.lemma} unbound", "meaning")
        return self.variable(referent)

    def whole(self, box: Box, world: World, consequent: Box | None = None) -> str:
        referents, conditions = _flattened(box)
        declared = [one for one in dict.fromkeys(referents) if one not in self._names]
        variables, new = list(map(self.variable, declared)), set(declared) - self._bound
        self._bound.update(new)
        texts = [text for condition in dict.fromkeys(conditions) if (text := self._condition(condition, world))]
        text = (
            self.implies(variables, texts, self.whole(consequent, world))
            if consequent
            else self.exists(variables, texts)
        )
        self._bound.difference_update(new)
        return text

    def _condition(self, condition: Condition, world: World) -> str:
        match condition:
            case Fact(name, arguments):
                terms = [self.term(referent) for referent in (*world, *arguments)]
                if name == SAME and len(terms) == 2 and len(arguments) == 2:
                    return f"({terms[0]} = {terms[1]})"
                name = _SAME_IN_A_PROPOSITION if name == SAME and len(arguments) == 2 else name
                return f"{self.symbol(name, len(terms))}({','.join(terms)})"
            case Name(referent, text):
                return "" if referent in self._names else f"({self.term(referent)} = {self.symbol(text, 0)})"
            case Not(box):
                return self.negation(self.whole(box, world))
            case Either(one, other):
                return f"({self.whole(one, world)} | {self.whole(other, world)})"
            case Implies(antecedent, consequent):
                return self.whole(antecedent, world, consequent)
            case Embedded():
                return self.proposition(condition)
        assert isinstance(condition, Applied)
        return self.application(condition)


def _flattened(box: Box) -> tuple[list[Referent], list[Condition]]:
    """With its subordinate clauses merged into it."""
    referents, conditions = list(box.referents), list[Condition]()
    for condition in box.conditions:
        more, inner = _flattened(condition.box) if isinstance(condition, Subordinate) else ([], [condition])
        referents += more
        conditions += inner
    return referents, conditions


class Logic(Notation):
    truth = "all z.(z = z)"

    def conjunction(self, conditions: Sequence[str]) -> str:
        if len(conditions) > _LONGEST_CHAIN:
            starts = range(0, len(conditions), _LONGEST_CHAIN)
            return self.conjunction([self.conjunction(conditions[at : at + _LONGEST_CHAIN]) for at in starts])
        return f"({' & '.join(conditions)})" if len(conditions) > 1 else conditions[0] if conditions else self.truth

    def exists(self, variables: Sequence[str], conditions: Sequence[str]) -> str:
        return (f"exists {' '.join(variables)}." if variables else "") + self.conjunction(conditions)

    def implies(self, variables: Sequence[str], conditions: Sequence[str], consequent: str) -> str:
        body = f"({self.conjunction(conditions)} -> {consequent})" if conditions else consequent
        return (f"all {' '.join(variables)}." if variables else "") + body


class Drs(Notation):
    def exists(self, variables: Sequence[str], conditions: Sequence[str]) -> str:
        if not conditions:  # NLTK cannot turn an empty box into logic
            variables = variables or ["z"]
            conditions = [f"({variables[0]} = {variables[0]})"]
        return f"([{','.join(variables)}],[{', '.join(conditions)}])"

    def implies(self, variables: Sequence[str], conditions: Sequence[str], consequent: str) -> str:
        return f"(([{','.join(variables)}],[{', '.join(conditions)}]) -> {consequent})"

    def proposition(self, condition: Embedded) -> str:
        return f"{self.term(condition.proposition)}:{super().proposition(condition)}"


class Tptp(Logic):
    truth = "$true"

    def symbol(self, word: str, arity: int) -> str:
        return tptp_symbol(word, arity)

    def variable(self, referent: Referent) -> str:
        return super().variable(referent).upper()

    def negation(self, text: str) -> str:
        return f"~ {text}"

    def exists(self, variables: Sequence[str], conditions: Sequence[str]) -> str:
        return (f"? [{','.join(variables)}] : " if variables else "") + self.conjunction(conditions)

    def implies(self, variables: Sequence[str], conditions: Sequence[str], consequent: str) -> str:
        body = f"({self.conjunction(conditions)} => {consequent})" if conditions else consequent
        return (f"! [{','.join(variables)}] : " if variables else "") + body

r"""Reads a term back as text, by applying it to variables.

The text has the usual types: a noun is a property, `\x.boat(x)`, and a noun phrase or a clause is a quantifier over
things or events, `\F.exists x.(boat(x) & F(x))`. So it does not show how a later modifier gets inside a quantifier.
"""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.core.categories.category import Category, bare, is_atom
from ccgconv.meaning.boxes import EVENT, THING, Abstraction, Applied, Box, Embedded, Referent, saying
from ccgconv.meaning.phrases import (
    Head,
    Phrase,
    Scope,
    Term,
    applied,
    argument_categories,
    arity,
    bind,
    closed_with_heads,
    curried,
)
from ccgconv.meaning.writing.formulas import Logic

# The letters of the variables for a scope, a noun, a noun phrase, and anything else.
_SCOPE, _NOUN, _NOUN_PHRASE, _OTHER = "F", "P", "Q", "V"


def term_text(term: Term, category: Category) -> str:
    abstraction = _read_back(term, bare(category))
    return _Lambdas(abstraction.body).abstraction(abstraction)


def _read_back(term: Term, category: Category) -> Abstraction:
    wanted = argument_categories(category)
    variables = [Referent(_letter(argument)) for argument in wanted]
    phrase = applied(term, map(_unknown, variables, wanted))
    if category.target.name == "N":
        box, heads = closed_with_heads(phrase)
        if len(heads) == 1 and (referent := heads[0].referent) in box.referents:
            others = tuple(one for one in box.referents if one is not referent)
            return Abstraction((*variables, referent), Box(others, box.conditions))
    scope = Referent(_SCOPE)
    return Abstraction((*variables, scope), bind(phrase, lambda head: _says(scope, head.referent)))


def _says(function: Referent, referent: Referent) -> Box:
    return saying(Applied(function, (referent,)))


def _letter(category: Category) -> str:
    return _NOUN if is_atom(category, "N") else _NOUN_PHRASE if is_atom(category, "NP", "PP") else _OTHER


def _unknown(variable: Referent, category: Category) -> Term:
    """The term that does nothing but show the variable, with what it is applied to."""
    is_clause = category.target.name == "S"

    def phrase(arguments: Sequence[Term]) -> Phrase:
        def with_scope(scope: Scope) -> Box:
            given = [_read_back(*pair) for pair in zip(arguments, argument_categories(category), strict=True)]
            referent = Referent(EVENT if is_clause else THING)
            if category.target.name == "N":
                return scope(Head(referent, Box((referent,), (Applied(variable, (*given, referent)),))))
            rest = Abstraction((referent,), scope(Head(referent, is_clause=is_clause)))
            return saying(Applied(variable, (*given, rest)))

        return with_scope

    return curried(arity(category), phrase)


class _Lambdas(Logic):
    truth = "true"

    def abstraction(self, term: Abstraction) -> str:
        if function := _as_variable(term):
            return self.variable(function)
        self._names = {referent: text for referent, text in self._names.items() if referent not in term.variables}
        variables = " ".join(map(self.variable, term.variables))
        return f"\\{variables}.{self.whole(term.body, ())}"

    def term(self, referent: Referent) -> str:
        return self.symbol(self._names[referent], 0) if referent in self._names else self.variable(referent)

    def proposition(self, condition: Embedded) -> str:
        return f"{self.term(condition.proposition)}:{self.whole(condition.box, ())}"

    def application(self, condition: Applied) -> str:
        texts = [self.term(one) if isinstance(one, Referent) else self.abstraction(one) for one in condition.arguments]
        return f"{self.variable(condition.function)}({','.join(texts)})"


def _as_variable(term: Abstraction) -> Referent | None:
    r"""`\x.F(x)` is just `F`."""
    if term.body.referents or len(term.body.conditions) != 1:
        return None
    only = term.body.conditions[0]
    if not isinstance(only, Applied) or only.function in term.variables:
        return None
    arguments = tuple(one if isinstance(one, Referent) else _as_variable(one) for one in only.arguments)
    return only.function if arguments == term.variables else None

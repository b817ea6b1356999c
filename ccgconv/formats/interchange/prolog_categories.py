r"""Categories as Prolog terms, such as `(s:dcl\np)/np`, in both directions."""

from __future__ import annotations

import re
from functools import lru_cache

from ccgconv.core.categories.category import Category, Functor
from ccgconv.core.categories.parser import parse_category
from ccgconv.formats.interchange.prolog_terms import Term, quoted
from ccgconv.formats.interchange.reading import malformed

_THEIR_ATOMS = {".": "period", ",": "comma", ":": "colon", ";": "semi", "conj": "conj"}
_OUR_ATOMS = {theirs: ours for ours, theirs in _THEIR_ATOMS.items()} | {"semicolon": ";"}
_PLAIN_ATOM = re.compile(r"[a-z][a-z0-9_]*")


def category_of(term: Term) -> Category:
    """A feature that is a variable is left out. Raises `InputError`."""
    return parse_category(_spelling(term))


def _spelling(term: Term) -> str:
    match term:
        case Term("/" | "\\" as slash, (result, argument)):
            return f"({_spelling(result)}{slash}{_spelling(argument)})"
        case Term(":", (atom, feature)):
            is_variable = not (feature.is_quoted or feature.name[:1].islower())
            return _spelling(atom) + ("" if is_variable or atom.name == "conj" else f"[{feature.name}]")
        case Term(name, ()):
            return name if term.is_quoted else _OUR_ATOMS.get(name, name.upper())
    raise malformed(f"expected a category at {term.name[:40]!r}")


@lru_cache(maxsize=20_000)
def term_of(category: Category, variables: tuple[str | None, ...]) -> str:
    """`variables` has, for each S from left to right, the variable that stands for its feature, if one does."""
    pending = iter(variables)

    def spelt(part: Category) -> str:
        if isinstance(part, Functor):
            text = spelt(part.result) + part.slash + spelt(part.argument)
            return text if part is category else f"({text})"
        name, feature = part.target.name, part.target.feature
        if name == "S" and (variable := next(pending)):
            return f"s:{variable}"
        is_plain = name.isupper() and _PLAIN_ATOM.fullmatch(name.lower())
        atom = _THEIR_ATOMS.get(name) or (name.lower() if is_plain else quoted(name))
        return f"{atom}:{feature if _PLAIN_ATOM.fullmatch(feature) else quoted(feature)}" if feature else atom

    return spelt(category)

"""The meaning of a type change. Most are those of a silent word that takes the phrase as its argument."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from itertools import takewhile

from ccgconv.core.categories.category import Atom, Category, Functor, bare, forward, spine
from ccgconv.core.categories.coindexation import coindex
from ccgconv.core.categories.modifiers import with_modifier_featureless
from ccgconv.meaning.boxes import merged
from ccgconv.meaning.lexicon.links import embedded
from ccgconv.meaning.lexicon.terms import term_of
from ccgconv.meaning.phrases import Phrase, Term, applied, argument_categories, arity, blank, closed, curried, saturated
from ccgconv.meaning.words import Word


def changed(term: Term, source: Category, target: Category, silent: Word) -> Term:
    """The term of a phrase under another category. `silent` stands where the phrase starts."""
    source, target = bare(source), _as_modifier(bare(target))
    if target.is_modifier and not (
        source.is_modifier and arity(source) == arity(target) and _are_alike(source, target)
    ):
        return term_of(replace(silent, category=coindex(forward(target, source))))(term)
    if source.target.name == "S" and isinstance(target, Atom) and target.name != "S":
        return embedded(silent, saturated(term, source))  # "rowing is hard"
    if _are_alike(source, target) and source.is_modifier == target.is_modifier:
        return term
    if isinstance(source, Atom) and source.name != "S" and target.target.name == "S" and arity(target) == 1:
        with_no_copula = replace(silent, category=coindex(forward(target, source)), kinds=frozenset({"copula"}))
        return term_of(with_no_copula)(term)
    return _with_other_arguments(term, source, target)


@cache
def _as_modifier(category: Category) -> Category:
    """Some parsers fill in the features that a modifier meets."""
    is_endocentric = isinstance(category, Functor) and category.result is category.argument
    return with_modifier_featureless(category) if is_endocentric else category


@cache
def _are_alike(one: Category, other: Category) -> bool:
    """Whether their terms have one type."""
    ours, theirs = argument_categories(one), argument_categories(other)
    return len(ours) == len(theirs) and all(map(_are_alike, ours, theirs))


def _with_other_arguments(term: Term, source: Category, target: Category) -> Term:
    """The phrase takes such of the innermost arguments as fit. The rest of its own are unsaid: a dropped subject."""
    wanted, offered = spine(source), spine(target)
    pairs = zip(wanted, offered, strict=False)
    shared = (
        0 if source.is_modifier else len(list(takewhile(lambda two: _are_alike(*(f.argument for f in two)), pairs)))
    )

    def phrase(arguments: tuple[Term, ...]) -> Phrase:
        spare = len(arguments) - shared
        unsaid = [blank(category) for category in argument_categories(source)[: len(wanted) - shared]]
        own = applied(term, [*unsaid, *arguments[spare:]])
        unused = [saturated(*pair) for pair in zip(arguments[:spare], argument_categories(target), strict=False)]
        return lambda scope: merged(map(closed, unused)) + own(scope)

    return curried(len(offered), phrase)

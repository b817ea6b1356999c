"""Finds words, steps and tree patterns in a derivation."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from ccgconv.core.categories.category import Category
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.derivation import Derivation, Leaf, Sentence, Step, leaves, nodes
from ccgconv.core.errors import CategoryError, UsageError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.patterns import with_wildcards
from ccgconv.core.printing import abridged
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.naming import find_rule

UNLICENSED = "unlicensed"
_ARROW = re.compile(r"\s+--?>\s+")

_Test = Callable[[str], object]


@dataclass(frozen=True)
class Query:
    """`word`, `tag` and `category` describe one word. A sentence must have that word, the rule and the pattern."""

    word: str | None = None
    tag: str | None = None
    category: str | None = None
    rule: str | None = None
    tgrep: str | None = None
    ignore_case: bool = False
    regex: bool = False


def search_sentence(query: Query, sentence: Sentence) -> list[str]:
    """A line for each match, or none unless each part of the query has one."""
    found: list[str] = []
    for finder in finders(query):
        if not (matches := list(finder(sentence.derivation))):
            return []
        found += matches
    return found


@cache
def finders(query: Query) -> list[Callable[[Derivation], Iterator[str]]]:
    """Raises `UsageError` for a bad pattern."""
    found = [_word_finder(query)] if (query.word, query.tag, query.category) != (None, None, None) else []
    found += [_rule_finder(query.rule)] if query.rule is not None else []
    found += [_tgrep_finder(query.tgrep)] if query.tgrep is not None else []
    if not found:
        raise UsageError("say what to look for: --word, --tag, --category, --rule or --tgrep")
    return found


def _text_test(pattern: str | None, is_regex: bool, flags: int = 0) -> _Test:
    if pattern is None:
        return bool
    try:
        return (re.compile if is_regex else with_wildcards)(pattern, flags).fullmatch
    except (re.error, OverflowError) as error:
        raise UsageError(f"bad regular expression {pattern}: {error}") from None


def _category_test(pattern: str | None, is_regex: bool = False) -> _Test:
    if pattern is not None and "*" not in pattern and not is_regex:
        try:
            pattern = parse_category(pattern).text
        except CategoryError as error:
            raise UsageError(f"bad pattern: {error.message}") from None
    return cache(_text_test(pattern, is_regex))


def _word_finder(query: Query) -> Callable[[Derivation], Iterator[str]]:
    word = _text_test(query.word, query.regex, re.IGNORECASE * query.ignore_case)
    tag, category = _text_test(query.tag, query.regex), _category_test(query.category, query.regex)

    def find(derivation: Derivation) -> Iterator[str]:
        for leaf in leaves(derivation):
            if category(leaf.category.text) and word(leaf.word) and tag(leaf.tag):
                yield f"{leaf.word}|{leaf.tag}|{leaf.category}"

    return find


def _rule_finder(pattern: str) -> Callable[[Derivation], Iterator[str]]:
    names = [*(rule.value for rule in Rule), UNLICENSED]
    if pattern not in names and len(_ARROW.split(pattern)) != 2:
        raise UsageError(f"bad rule {pattern}: give `PARENT -> CHILD [CHILD]`, or one of {' '.join(names)}")
    tests = [] if pattern in names else [_category_test(part) for part in _ARROW.sub(" ", pattern).split()]

    @cache
    def fits(*step: Category) -> bool:
        if tests:
            return len(tests) == len(step) and all(test(part.text) for test, part in zip(tests, step, strict=True))
        rule = find_rule(*step)
        return pattern == (rule.value if rule else UNLICENSED)

    def find(derivation: Derivation) -> Iterator[str]:
        for node in nodes(derivation):
            if isinstance(node, Step) and fits(node.category, *(below := [part.category for part in node.children])):
                words = abridged([leaf.word for leaf in leaves(node)])
                yield f"{node.category} -> {' '.join(map(str, below))}  {words}"

    return find


def _tgrep_finder(pattern: str) -> Callable[[Derivation], Iterator[str]]:
    from nltk import ParentedTree, tgrep
    from pyparsing import ParseBaseException

    def as_tree(node: Derivation) -> Any:
        below = [ParentedTree(node.tag, [node.word])] if isinstance(node, Leaf) else list(map(as_tree, node.children))
        return ParentedTree(node.category.text, below)

    def find(derivation: Derivation) -> Iterator[str]:
        allow_deep_trees()
        for matches in tgrep.tgrep_nodes(compiled, [as_tree(derivation)]):
            for node in matches:
                yield node if isinstance(node, str) else f"{node.label()}  {abridged(node.leaves())}"

    try:
        compiled = tgrep.tgrep_compile(pattern)
        list(find(Leaf(parse_category("N"), "word", "NN", "NN", "N")))  # an undefined macro shows only in use
    except (ParseBaseException, tgrep.TgrepException, re.error, AssertionError) as error:
        advice = 'a category goes in double quotes, as in "S[dcl]" < NP'
        raise UsageError(f"bad TGrep pattern {pattern}: {str(error) or 'a syntax error'}; {advice}") from None
    return find

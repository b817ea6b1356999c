"""Finds words, steps, constructions and tree patterns in a derivation."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple

from ccgconv.analysis.constructions import constructions_in, names_for
from ccgconv.core.attributes import WordAttributes
from ccgconv.core.categories.category import Category
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.derivation import Derivation, Leaf, Sentence, Step, leaves, nodes
from ccgconv.core.errors import CategoryError, UsageError
from ccgconv.core.escapes import composed
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.patterns import with_wildcards
from ccgconv.core.printing import abridged
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.naming import UNLICENSED, find_rule
from ccgconv.core.rules.symbols import label_of
from ccgconv.core.spans import spans

_ENOUGH_WORDS = 12
_ARROW = re.compile(r"\s+--?>\s+")

_Test = Callable[[str], object]


@dataclass(frozen=True)
class Query:
    """A sentence must have the rule, the TGrep pattern, a construction, and one word that fits all the rest."""

    word: str | None = None
    tag: str | None = None
    category: str | None = None
    rule: str | None = None
    tgrep: str | None = None
    ignore_case: bool = False
    regex: bool = False
    lemma: str | None = None
    upos: str | None = None
    features: tuple[str, ...] = ()
    """Each is `Name=Value`, or a name alone for any value."""
    constructions: tuple[str, ...] = ()
    """Any one of them will do."""

    @property
    def asks_for_morphology(self) -> bool:
        return (self.lemma, self.upos, self.features) != (None, None, ())

    @property
    def describes_a_word(self) -> bool:
        return self.asks_for_morphology or (self.word, self.tag, self.category) != (None, None, None)

    @property
    def is_empty(self) -> bool:
        return not self.describes_a_word and (self.rule, self.tgrep, self.constructions) == (None, None, ())


class Match(NamedTuple):
    """A word, a step or a node that fits the query. It covers the words from `start` up to `end`, counted from 0."""

    start: int
    end: int
    text: str
    """As the command prints it."""


def search_sentence(query: Query, sentence: Sentence) -> list[Match]:
    """Every match, or none unless each part of the query has one."""
    found: list[Match] = []
    for finder in finders(query):
        if not (matches := list(finder(sentence.derivation))):
            return []
        found += matches
    return found


@cache
def finders(query: Query) -> list[Callable[[Derivation], Iterator[Match]]]:
    """Raises `UsageError` for a bad pattern."""
    if query.is_empty:
        options = "--word, --tag, --category, --lemma, --upos, --feature, --rule, --tgrep or --construction"
        raise UsageError(f"say what to look for: {options}")
    found = [_word_finder(query)] if query.describes_a_word else []
    found += [_rule_finder(query.rule)] if query.rule is not None else []
    found += [_tgrep_finder(query.tgrep)] if query.tgrep is not None else []
    found += [_construction_finder(query.constructions)] if query.constructions else []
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


def _morphology_test(query: Query) -> Callable[[WordAttributes], bool]:
    """A word that lacks an attribute matches no pattern for it, not even `*`."""
    lemma = _text_test(query.lemma and composed(query.lemma), query.regex, re.IGNORECASE * query.ignore_case)
    upos = _text_test(query.upos, query.regex)
    features = [_text_test(composed(pattern), query.regex) for pattern in query.features]

    def fits(word: WordAttributes) -> bool:
        if query.lemma is not None and not (word.lemma and lemma(composed(word.lemma))):
            return False
        if query.upos is not None and not (word.upos and upos(word.upos)):
            return False
        return all(any(map(feature, _ways_to_name(word.features))) for feature in features)

    return fits


@lru_cache(maxsize=10_000)
def _ways_to_name(features: str | None) -> list[str]:
    """`Case=Acc,Dat` is found as that, as `Case`, as `Case=Acc` and as `Case=Dat`."""
    ways = []
    for item in composed(features).split("|") if features else ():
        name, _, values = item.partition("=")
        ways += [item, name, *(f"{name}={value}" for value in values.split(",") if value)]
    return ways


def _word_finder(query: Query) -> Callable[[Derivation], Iterator[Match]]:
    word = _text_test(query.word and composed(query.word), query.regex, re.IGNORECASE * query.ignore_case)
    tag, category = _text_test(query.tag, query.regex), _category_test(query.category, query.regex)
    morphology = _morphology_test(query) if query.asks_for_morphology else None

    def find(derivation: Derivation) -> Iterator[Match]:
        for position, leaf in enumerate(leaves(derivation)):
            if category(leaf.category.text) and word(composed(leaf.word)) and tag(leaf.tag):
                if morphology is None or morphology(leaf.attributes):
                    yield Match(position, position + 1, f"{leaf.word}|{leaf.tag}|{leaf.category}")

    return find


def _words_between(words: list[str], start: int, end: int) -> str:
    """The middle of a long phrase is never shown, so it is not copied."""
    is_long = end - start > 2 * _ENOUGH_WORDS
    return abridged(
        words[start : start + _ENOUGH_WORDS] + words[end - _ENOUGH_WORDS : end] if is_long else words[start:end]
    )


def _rule_finder(pattern: str) -> Callable[[Derivation], Iterator[Match]]:
    names = list(dict.fromkeys([*(rule.value for rule in Rule), UNLICENSED, *map(label_of, Rule)]))
    named = set(filter(with_wildcards(pattern).fullmatch, names))
    if not named and len(_ARROW.split(pattern)) != 2:
        raise UsageError(f"bad rule {pattern}: give `PARENT -> CHILD [CHILD]`, or one of {' '.join(names)}")
    tests = [] if named else [_category_test(part) for part in _ARROW.sub(" ", pattern).split()]

    @cache
    def fits(*step: Category) -> bool:
        if tests:
            return len(tests) == len(step) and all(test(part.text) for test, part in zip(tests, step, strict=True))
        rule = find_rule(*step)
        return not named.isdisjoint((rule.value, label_of(rule)) if rule else (UNLICENSED,))

    def find(derivation: Derivation) -> Iterator[Match]:
        steps = [node for node in nodes(derivation) if isinstance(node, Step)]
        if matches := [step for step in steps if fits(step.category, *[part.category for part in step.children])]:
            words = [leaf.word for leaf in leaves(derivation)]
            ranges = {id(span.step): (span.start, span.end) for span in spans(derivation)}
            for step in matches:
                below = " ".join(part.category.text for part in step.children)
                start, end = ranges[id(step)]
                yield Match(start, end, f"{step.category} -> {below}  {_words_between(words, start, end)}")

    return find


def _construction_finder(wanted: Sequence[str]) -> Callable[[Derivation], Iterator[Match]]:
    names = names_for(wanted)

    def find(derivation: Derivation) -> Iterator[Match]:
        if found := [one for one in constructions_in(derivation) if one.name in names]:
            words = [leaf.word for leaf in leaves(derivation)]
            yield from (Match(start, end, f"{name}  {_words_between(words, start, end)}") for name, start, end in found)

    return find


def _tgrep_finder(pattern: str) -> Callable[[Derivation], Iterator[Match]]:
    from nltk import ParentedTree, tgrep
    from pyparsing import ParseBaseException

    def find(derivation: Derivation) -> Iterator[Match]:
        """NLTK's own search names each node by its path from the root, which is slow in a deep tree."""
        words: list[str] = []
        parts: list[tuple[Any, int, int]] = []

        def add(node: Derivation) -> Any:
            at, start = len(parts), len(words)
            parts.append((None, 0, 0))
            if isinstance(node, Leaf):
                words.append(node.word)
                below = [ParentedTree(node.tag, [word := composed(node.word)])]
                parts.extend([(below[0], start, start + 1), (word, start, start + 1)])
            else:
                below = [add(child) for child in node.children]
            parts[at] = (ParentedTree(node.category.text, below), start, len(words))
            return parts[at][0]

        allow_deep_trees()
        add(derivation)
        for part, start, end in parts:
            if compiled(part):
                text = words[start] if isinstance(part, str) else f"{part.label()}  {_words_between(words, start, end)}"
                yield Match(start, end, text)

    try:
        compiled = tgrep.tgrep_compile(composed(pattern))
        list(find(Leaf(parse_category("N"), "word", "NN", "NN", "N")))  # an undefined macro shows only in use
    except (ParseBaseException, tgrep.TgrepException, re.error, AssertionError) as error:
        advice = 'a category goes in double quotes, as in "S[dcl]" < NP'
        raise UsageError(f"bad TGrep pattern {pattern}: {str(error) or 'a syntax error'}; {advice}") from None
    return find

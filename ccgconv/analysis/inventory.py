"""The words, categories and rules of a bank, with their counts."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import asdict, dataclass, field, replace
from typing import Any, NamedTuple

from ccgconv.core.categories.category import Category
from ccgconv.core.derivation import Sentence, Step
from ccgconv.core.rules.naming import UNLICENSED, find_rule

Token = tuple[str, str, Category]
"""A word, its tag and its category."""
LocalTree = tuple[Category, ...]
"""A parent and its children."""

FREQUENT = 10
_DIGIT = re.compile(r"\d")


class Growth(NamedTuple):
    """The size of the grammar after so many sentences."""

    sentences: int
    tokens: int
    categories: int
    rules: int


class UnknownWords(NamedTuple):
    """A word seen `rare` times or fewer stands as its tag, and so does an unseen one. With `digits`, each is an X."""

    rare: int | None = None
    digits: bool = False


def contents(sentence: Sentence) -> tuple[list[Token], list[LocalTree]]:
    tokens, rules, pending = [], [], [sentence.derivation]
    for node in pending:
        if isinstance(node, Step):
            pending += node.children
            rules.append((node.category, *[child.category for child in node.children]))
        else:
            tokens.append((node.word, node.tag, node.category))
    return tokens, rules


@dataclass
class Inventory:
    sentences: int = 0
    tokens: Counter[Token] = field(default_factory=Counter)
    categories: Counter[Category] = field(default_factory=Counter)
    rules: Counter[LocalTree] = field(default_factory=Counter)
    growth: list[Growth] = field(default_factory=list)

    def add(self, sentence: tuple[list[Token], list[LocalTree]]) -> None:
        """Count what `contents` found."""
        tokens, rules = sentence
        self.sentences += 1
        self.tokens.update(tokens)
        self.categories.update([category for _, _, category in tokens])
        self.rules.update(rules)
        before = self.growth[-1].tokens if self.growth else 0
        self.growth.append(Growth(self.sentences, before + len(tokens), len(self.categories), len(self.rules)))

    def entries(self, unknown: UnknownWords, training: Inventory | None = None) -> Counter[tuple[str, Category]]:
        """The counts of word and category. Words are rare or not by their counts in `training`, or else here."""
        seen = Counter[str]()
        if unknown.rare is not None:
            for (word, _, _), count in (training or self).tokens.items():
                seen[_DIGIT.sub("X", word) if unknown.digits else word] += count
        entries = Counter[tuple[str, Category]]()
        for (word, tag, category), count in self.tokens.items():
            word = _DIGIT.sub("X", word) if unknown.digits else word
            # No word has a space, so none can be taken for such a stand-in.
            entries[
                f"UNKNOWN {tag}" if unknown.rare is not None and seen[word] <= unknown.rare else word, category
            ] += count
        return entries


@dataclass(frozen=True)
class RuleUse:
    """How many distinct rules are of one kind, and how often they are used."""

    rules: int
    uses: int


@dataclass(frozen=True)
class LexicalCoverage:
    """The number of a test bank's tokens, and the percentage of them in each case."""

    tokens: int
    seen: float
    unseen_pair: float
    """The word and the category were both seen, but not together."""
    unseen_category: float
    unseen_word: float


@dataclass(frozen=True)
class Statistics:
    sentences: int
    tokens: int
    words: int
    entries: int
    """The distinct pairs of word and category."""
    categories_per_word: float
    categories: int
    frequent_categories: int
    rules: int
    unary_rules: int
    rules_by_kind: dict[str, RuleUse]
    coverage: LexicalCoverage | None
    growth: list[Growth] = field(repr=False)
    """The size of the grammar after each sentence."""

    def as_json(self) -> dict[str, Any]:
        """What `stats --json` prints, which is all but the growth."""
        figures = asdict(replace(self, growth=[]))
        return {name: value for name, value in figures.items() if name != "growth" and value is not None}


def statistics(bank: Inventory, unknown: UnknownWords, test: Inventory | None = None) -> Statistics:
    entries = bank.entries(unknown)
    words = {word for word, _ in entries}
    return Statistics(
        sentences=bank.sentences,
        tokens=bank.categories.total(),
        words=len(words),
        entries=len(entries),
        categories_per_word=round(len(entries) / (len(words) or 1), 2),
        categories=len(bank.categories),
        frequent_categories=sum(1 for count in bank.categories.values() if count >= FREQUENT),
        rules=len(bank.rules),
        unary_rules=sum(1 for _, *children in bank.rules if len(children) == 1),
        rules_by_kind=_rules_by_kind(bank),
        coverage=None if test is None else _coverage(entries, test.entries(unknown, bank)),
        growth=bank.growth,
    )


def _rules_by_kind(bank: Inventory) -> dict[str, RuleUse]:
    """The most used kind first."""
    rules, uses = Counter[str](), Counter[str]()
    for step, count in bank.rules.items():
        rule = find_rule(*step)
        kind = rule.value if rule else UNLICENSED
        rules[kind] += 1
        uses[kind] += count
    return {kind: RuleUse(rules[kind], uses[kind]) for kind in sorted(uses, key=lambda kind: (-uses[kind], kind))}


def _coverage(known: Counter[tuple[str, Category]], tested: Counter[tuple[str, Category]]) -> LexicalCoverage:
    words, categories = {word for word, _ in known}, {category for _, category in known}
    cases = dict.fromkeys(("seen", "unseen_pair", "unseen_category", "unseen_word"), 0)
    for (word, category), count in tested.items():
        if word not in words:
            cases["unseen_word"] += count
        elif category not in categories:
            cases["unseen_category"] += count
        else:
            cases["seen" if (word, category) in known else "unseen_pair"] += count
    total = tested.total()
    return LexicalCoverage(total, **{case: round(100 * count / (total or 1), 2) for case, count in cases.items()})


def format_statistics(statistics: Statistics) -> str:
    figures = statistics.as_json()
    titles = {"frequent_categories": f"categories seen {FREQUENT} times or more"}
    lines = [
        f"{titles.get(name, name.replace('_', ' ')):36}{value:>9}"
        for name, value in figures.items()
        if not isinstance(value, dict)
    ]
    lines += ["", f"{'kind of rule':36}{'rules':>9}{'uses':>9}"]
    lines += [f"{name:36}{kind['rules']:9}{kind['uses']:9}" for name, kind in figures["rules_by_kind"].items()]
    if coverage := figures.get("coverage"):
        cases = {
            "seen": "seen word, with this category",
            "unseen_pair": "seen word, new to this category",
            "unseen_category": "seen word, unseen category",
            "unseen_word": "unseen word",
        }
        lines += ["", f"{'test tokens':36}{coverage['tokens']:9}"]
        lines += [f"{title:36}{coverage[case]:9.2f}%" for case, title in cases.items()]
    return "\n".join(lines) + "\n"

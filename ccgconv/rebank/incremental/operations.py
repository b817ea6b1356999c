"""What a reader from left to right does at each word: the steps that it completes, and the phrases that it holds."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from ccgconv.core.alignment import whole_words
from ccgconv.core.categories.category import Category
from ccgconv.core.derivation import Derivation, Leaf, RevealingStep, Sentence
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.naming import find_rule
from ccgconv.core.suffixes import is_suffix
from ccgconv.rebank.incremental.stages import Derivations

_RULES_OF_KIND = {
    "application": (Rule.FORWARD_APPLICATION, Rule.BACKWARD_APPLICATION),
    "composition": tuple(rule for rule in Rule if rule.name.endswith("COMPOSITION")),
    "substitution": tuple(rule for rule in Rule if rule.name.endswith("SUBSTITUTION")),
    "raising": (Rule.FORWARD_RAISING, Rule.BACKWARD_RAISING, Rule.TOPICALISATION),
    "coordination": (
        Rule.CONJUNCTION,
        Rule.COORDINATION,
        Rule.UNLIKE_COORDINATION,
        Rule.FLAT_CONJUNCTION,
        Rule.GAPPING,
    ),
    "punctuation": (Rule.LEFT_PUNCTUATION, Rule.RIGHT_PUNCTUATION),
}
_KIND_OF_RULE: dict[Rule | None, str] = {rule: kind for kind, rules in _RULES_OF_KIND.items() for rule in rules}
_OTHER_KIND, _REVEALING_KIND = "type_change", "reveal"
_KINDS = (*_RULES_OF_KIND, _OTHER_KIND)
_KINDS_BY_DERIVATION = {"normal": _KINDS, "left": _KINDS, "revealing": (*_KINDS, _REVEALING_KIND)}

COLUMNS = (
    *("id", "position", "word", "category"),
    *(f"{name}_{kind}" for name, kinds in _KINDS_BY_DERIVATION.items() for kind in (*kinds, "operations", "depth")),
)

Row = tuple[str | int, ...]


def word_rows(sentence: Sentence) -> list[Row]:
    """A row of `COLUMNS` for each word of the source. Raises `AnalysisError`."""
    derivations = Derivations(sentence.derivation)
    normal = _Tally(derivations.normal_form, len(_KINDS))
    left = _Tally(derivations.left_branching, len(_KINDS))
    revealing = _Tally(derivations.revealing, len(_KINDS) + 1)
    rows: list[Row] = []
    read = 0
    for position, (word, category, completes_leaf) in enumerate(_source_words(sentence)):
        figures = _Tally.at_word if completes_leaf else _Tally.before_word
        rows.append(
            (
                sentence.id,
                position,
                word,
                category,
                *figures(normal, read),
                *figures(left, read),
                *figures(revealing, read),
            )
        )
        read += completes_leaf
    return rows


def _source_words(sentence: Sentence) -> Iterator[tuple[str, str, bool]]:
    """Each word, its category, and whether it completes a leaf. A split verb is one word."""
    found, source = whole_words(sentence), sentence.attributes
    if not source.words:
        yield from ((word, leaf.category.text, True) for leaf, word in found)
        return
    dropped, joined, number = set(source.dropped), set(source.joined), 0
    for position, word in enumerate(source.words):
        if position in dropped:
            yield word.form or "", "", False
            continue
        is_last = position + 1 not in joined
        yield word.form or "", found[number][0].category.text, is_last
        number += is_last


class _Tally:
    """The columns of one derivation. A step is counted at its last word."""

    def __init__(self, derivation: Derivation, kinds: int) -> None:
        self._kinds = kinds
        self._counts: list[list[int]] = []
        self._depths: list[int] = []
        self._read(derivation, 1)

    def at_word(self, number: int) -> tuple[int, ...]:
        counts = self._counts[number]
        return (*counts, sum(counts), self._depths[number])

    def before_word(self, number: int) -> tuple[int, ...]:
        """For a word that is not pushed: no steps, and the stack as the words before it left it."""
        depth = self._depths[number] - 1 if number < len(self._depths) else 1
        return (*[0] * self._kinds, 0, depth)

    def _read(self, node: Derivation, depth: int) -> None:
        if isinstance(node, Leaf):
            if not (self._counts and is_suffix(node)):
                self._counts.append([0] * self._kinds)
                self._depths.append(depth)
            return
        children = node.children
        self._read(children[0], depth)
        if len(children) == 1:
            column = _column(node.category, children[0].category)
        else:
            self._read(children[1], depth + 1)
            is_revealing = isinstance(node, RevealingStep)
            column = len(_KINDS) if is_revealing else _column(node.category, children[0].category, children[1].category)
        self._counts[-1][column] += 1


@cache
def _column(*step: Category) -> int:
    return _KINDS.index(_KIND_OF_RULE.get(find_rule(*step), _OTHER_KIND))

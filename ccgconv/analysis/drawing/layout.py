"""What every format draws: a column for each word, and a bar under the columns of each step."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from wcwidth import wcswidth

from ccgconv.analysis.drawing.terms import pieces_of, term_of
from ccgconv.core.derivation import Derivation, Leaf, RevealingStep, Step, leaves
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.printing import printable
from ccgconv.core.rules.symbols import label_of
from ccgconv.core.spans import rule_of, spans

GAP = 2
"""Between columns, in the width of a letter."""

_SHORTEST_LINE = 2
_LONGEST_WORD_IN_A_NAME = 10
_NARROWEST_TERM = 24


class Bar(NamedTuple):
    """A line under the columns from `start` up to `end`, with a rule at its right end and a category below."""

    start: int
    end: int
    row: int
    """0 for the words' own categories."""
    label: str
    category: str
    term: str


class Layout(NamedTuple):
    words: list[str]
    rows: list[list[Bar]]
    """From the top, each from left to right."""

    def bars(self) -> list[Bar]:
        return [bar for row in self.rows for bar in row]


def layout(derivation: Derivation) -> Layout:
    words = leaves(derivation)
    rows = [[Bar(at, at + 1, 0, "", printable(leaf.category.text), term_of(leaf)) for at, leaf in enumerate(words)]]
    for step, start, end, _, _, height in spans(derivation):
        rows += [[]] if height == len(rows) else []
        rows[height].append(Bar(start, end, height, _label(step), printable(step.category.text), term_of(step)))
    return Layout([printable(leaf.word) for leaf in words], rows)


def _label(step: Step) -> str:
    if isinstance(step, RevealingStep):
        return "R"
    rule = rule_of(step)
    return label_of(rule) if rule else "?"


def width_of(text: str) -> int:
    """In a terminal's cells: none for a combining mark, and two for a wide character."""
    return len(text) if text.isascii() else max(wcswidth(text), 0)


def _needed(label: str, category: str, term: str) -> int:
    for_term = max(min(width_of(term), _NARROWEST_TERM), *map(width_of, pieces_of(term))) if term else 0
    return max(width_of(category), len(label) + _SHORTEST_LINE if label else 1, for_term)


def term_lines(row: Sequence[Bar], starts: Sequence[int]) -> list[list[tuple[int, int, str]]]:
    """The terms of a row, each wrapped to the width of its bar. A line has the columns and the text of each."""
    lines: list[list[tuple[int, int, str]]] = []
    for bar in row:
        texts: list[str] = []
        for piece in pieces_of(bar.term):
            if texts and width_of(texts[-1] + piece) <= starts[bar.end] - starts[bar.start] - GAP:
                texts[-1] += piece
            else:
                texts.append(piece)
        lines += [[] for _ in texts[len(lines) :]]
        for line, text in zip(lines, texts, strict=False):
            line.append((bar.start, bar.end, text.rstrip()))
    return lines


def column_starts(drawn: Layout) -> Sequence[int]:
    """Where each column starts, and one after the last. Columns widen until each bar has room."""
    widths = [width_of(word) for word in drawn.words]
    for start, end, _, label, category, term in drawn.bars():
        lacking = _needed(label, category, term) - sum(widths[start:end]) - GAP * (end - start - 1)
        for offset in range(max(lacking, 0)):
            widths[start + offset % (end - start)] += 1
    return [0, *accumulate(width + GAP for width in widths)]


def parts(derivation: Derivation, most_width: int) -> list[Derivation]:
    """Cuts a derivation into parts that fit. In a later part, an earlier one stands as a word: `[1] the ... nets`."""
    allow_deep_trees()
    found: list[Derivation] = []

    def fitted(node: Derivation) -> _Fitted:
        if isinstance(node, Leaf):
            return _as_word(node, (node.word,))
        children = [fitted(child) for child in node.children]
        for position in sorted(range(len(children)), key=lambda at: -children[at].width):
            child = children[position]
            if _joined(node, children).width > most_width and isinstance(child.node, Step):
                name = f"[{len(found) + 1}] {' '.join(word[:_LONGEST_WORD_IN_A_NAME] for word in child.words)}"
                stand_in = _as_word(Leaf(child.node.category, name, "", "", ""), child.words)
                if stand_in.width < child.width:
                    found.append(child.node)
                    children[position] = stand_in
        return _joined(node, children)

    whole = fitted(derivation).node
    return [*found, whole]


class _Fitted(NamedTuple):
    node: Derivation
    width: int
    words: tuple[str, ...]
    """The first and the last."""


def _as_word(leaf: Leaf, words: tuple[str, ...]) -> _Fitted:
    for_bar = _needed("", printable(leaf.category.text), term_of(leaf))
    return _Fitted(leaf, max(width_of(printable(leaf.word)), for_bar), words)


def _joined(step: Step, children: Sequence[_Fitted]) -> _Fitted:
    width = sum(child.width + GAP for child in children) - GAP
    words = [word for child in children for word in child.words]
    return _Fitted(
        replace(step, children=tuple(child.node for child in children)),
        max(width, _needed(_label(step), printable(step.category.text), term_of(step))),
        (words[0], "...", words[-1]) if len(words) > 2 else tuple(words),
    )

r"""What the writers share: a derivation in the rules that other tools have.

Those write coordination as `X\X -> conj X`, and have no hats. Where they lack a binary rule of ours, a unary step
changes one child so that a rule of theirs applies.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ccgconv.core import codes
from ccgconv.core.categories.category import Category, Functor, backward, bare, is_punctuation, matches, spine
from ccgconv.core.categories.hats import without_hats
from ccgconv.core.categories.parser import parse_indexed
from ccgconv.core.categories.unindexed import assumed_indices
from ccgconv.core.derivation import Derivation, Leaf, Sentence, Step
from ccgconv.core.errors import AnalysisError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.printing import on_one_line
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.spans import rule_of
from ccgconv.formats.interchange.attributes import INDEXED, Fields, word_fields

NUMBER = "\0"
"""Stands for the sentence's number in the file, which a worker cannot know. No format holds this character raw."""

Lemmatise = Callable[[str, str], str]
"""From a word and its tag, for a word that came with no lemma."""

_DEEPEST_INDENT = 40
_NAMES = {
    Rule.FORWARD_APPLICATION: "fa",
    Rule.BACKWARD_APPLICATION: "ba",
    Rule.FORWARD_COMPOSITION: "fc",
    Rule.BACKWARD_COMPOSITION: "bc",
    Rule.FORWARD_CROSSED_COMPOSITION: "fx",
    Rule.BACKWARD_CROSSED_COMPOSITION: "bx",
    Rule.FORWARD_RAISING: "tr",
    Rule.BACKWARD_RAISING: "tr",
    Rule.LEFT_PUNCTUATION: "lp",
    Rule.RIGHT_PUNCTUATION: "rp",
    Rule.UNHAT: "lex",
    Rule.UD_TYPE_CHANGE: "lex",
    Rule.TYPE_CHANGE: "lex",
    Rule.TOPICALISATION: "lex",
    Rule.FLAT_CONJUNCTION: "funny",
}
_SUBSTITUTIONS = {
    Rule.FORWARD_SUBSTITUTION: "fc",
    Rule.BACKWARD_SUBSTITUTION: "bc",
    Rule.FORWARD_CROSSED_SUBSTITUTION: "fx",
    Rule.BACKWARD_CROSSED_SUBSTITUTION: "bx",
}


class Word(NamedTuple):
    category: Category
    text: str
    lemma: str
    tag: str
    fields: Fields
    """Its other attributes."""


class Phrase(NamedTuple):
    category: Category
    rule: str
    """C&C's name, or `fx` or `gfx` for forward crossed composition."""
    children: tuple[Node, ...]
    degree: int = 0
    """Of a generalised composition."""


Node = Word | Phrase


class Writer(NamedTuple):
    """A file is `head`, the sentences with `between` among them, and `tail`."""

    sentence: Callable[[str, Node, Fields], str]
    """From an ID, a derivation and the sentence's attributes."""
    head: str = ""
    between: str = ""
    tail: str = ""


def in_common_rules(sentence: Sentence, lemmatise: Lemmatise) -> Node:
    allow_deep_trees()
    return _Rewriter(lemmatise).node(sentence.derivation)


class _Rewriter(NamedTuple):
    lemmatise: Lemmatise

    def node(self, node: Derivation, partner: Category | None = None) -> Node:
        """`partner` is what a conjunct is coordinated with, if its own category does not say so."""
        if isinstance(node, Leaf):
            given = node.attributes.lemma
            lemma = on_one_line(given) if given else self.lemmatise(node.word, node.tag)
            return Word(bare(node.category), node.word, lemma, node.tag, word_fields(node.attributes) | _indices(node))
        if node.category.marks.conj:
            return self._conjunct(node, partner or bare(node.category))
        category, rule = bare(node.category), rule_of(node)
        if rule is Rule.TYPE_CHANGE and node.children[0].category.marks.conj:
            return self.node(node.children[0])  # which has this category here anyway
        if rule in (Rule.COORDINATION, Rule.GAPPING):
            left, right = node.children
            return Phrase(
                category, "ba", (self.node(left), self.node(right, category if rule is Rule.GAPPING else None))
            )
        return _phrase(category, rule, tuple([self.node(child) for child in node.children]))

    def _conjunct(self, step: Step, partner: Category) -> Phrase:
        category, rule = backward(partner, partner), rule_of(step)
        children = tuple([self.node(child, partner) for child in step.children])
        if rule not in (Rule.CONJUNCTION, Rule.UNLIKE_COORDINATION):
            return _phrase(category, rule, children)
        if step.children[1].category.marks.conj:  # a second conjunction
            return Phrase(category, "funny", children)
        conjunction, right = children
        return Phrase(
            category, "conj", (conjunction, right if matches(partner, right.category) else _as(partner, right))
        )


def _indices(leaf: Leaf) -> Fields:
    """The word's co-indexation, if a reader would assume another."""
    if not isinstance(leaf.category, Functor):
        return {}
    indexed, category = without_hats(parse_indexed(leaf.indexed)), bare(leaf.category)
    return {} if indexed in (category, assumed_indices(category, leaf.word, leaf.tag)) else {INDEXED: indexed.text}


def _phrase(category: Category, rule: Rule | None, children: tuple[Node, ...]) -> Phrase:
    if rule is None or rule in _NAMES:
        return Phrase(category, _NAMES[rule] if rule else "lex" if len(children) == 1 else "other", children)
    left, right = children
    if rule is Rule.COMMA_TYPE_CHANGE:
        return Phrase(category, "ltc" if is_punctuation(left.category) else "rtc", children)
    is_forward = rule.value.startswith(">")
    functor, other = (left, right) if is_forward else (right, left)
    outermost = spine(functor.category)[-1]
    if rule in _SUBSTITUTIONS:  # the functor gives up the shared argument, and composes
        functor = _as(outermost.result, functor)
        return Phrase(category, _SUBSTITUTIONS[rule], (functor, other) if is_forward else (other, functor))
    passed = spine(other.category)[len(spine(outermost.argument)) :]
    is_crossed = any(part.slash != outermost.slash for part in passed)
    return Phrase(category, f"g{'f' if is_forward else 'b'}{'x' if is_crossed else 'c'}", children, len(passed))


def _as(category: Category, node: Node) -> Phrase:
    return Phrase(category, "lex", (node,))


def without_comma_change(phrase: Phrase) -> Phrase:
    """For a format with no `ltc` or `rtc`: the comma is absorbed, and a unary step makes the change."""
    if phrase.rule not in ("ltc", "rtc"):
        return phrase
    left, right = phrase.children
    absorbed = (
        Phrase(right.category, "lp", (left, right))
        if phrase.rule == "ltc"
        else Phrase(left.category, "rp", (left, right))
    )
    return _as(phrase.category, absorbed)


def rule_name(phrase: Phrase, names: Mapping[str, str]) -> str:
    """The rule in a format that has these names in place of the common ones, and none for an unlicensed step."""
    if phrase.rule == "other" and "other" not in names:
        step = f"{phrase.category} -> {' '.join(child.category.text for child in phrase.children)}"
        raise AnalysisError(codes.NOT_EXPRESSIBLE, f"no rule licenses {step}, and the format needs its name", "export")
    return names.get(phrase.rule, phrase.rule)


def indent(depth: int) -> str:
    """It stops growing, or a deep derivation would be mostly spaces."""
    return " " * min(depth, _DEEPEST_INDENT)

"""Reads a derivation from left to right, and collects the cell of each argument slot."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import NamedTuple

from ccgconv.core.categories.category import (
    BACKWARD,
    FORWARD,
    Category,
    Functor,
    Reach,
    bare,
    is_predicate,
    is_punctuation,
    spine,
)
from ccgconv.core.categories.coindexation import (
    coindex,
    slot_with_composition_mark,
    with_composition_mark,
    with_unwritten_links,
)
from ccgconv.core.categories.hats import without_hats
from ccgconv.core.categories.parser import parse_indexed, renumbered
from ccgconv.core.categories.unindexed import assumed_indices
from ccgconv.core.dependencies.cells import Cell, Term
from ccgconv.core.dependencies.gapping import correlates, first_conjunct, main_verb_phrase
from ccgconv.core.dependencies.term_rules import TERM_RULES, TermRule, unlicensed
from ccgconv.core.dependencies.terms import ARGUMENT, HEAD, coordinate, term_builder, with_reach
from ccgconv.core.derivation import Derivation, Leaf, Step, leaves
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.naming import find_rule
from ccgconv.core.suffixes import SUFFIX_WORDS, is_suffix
from ccgconv.core.tables.lookup import rows


class _Entry(NamedTuple):
    build: Callable[[Cell, dict[object, Cell]], Term]
    slots: range
    """The slots that give dependencies, from the outermost in."""
    subjectless_words: frozenset[str]
    composing_slot: int
    """The slot of a modifier that depends on the modifier it composes with, or 0."""


@lru_cache(maxsize=20_000)
def _entry(category: Category, written: str, whole: Category) -> _Entry:
    """`whole` is the category itself, or for a stem the category that it has with its suffix."""
    usual = coindex(category)
    indexed = usual if renumbered(written) == usual.text else without_hats(parse_indexed(written))
    if indexed is bare(indexed) or len(spine(indexed)) != len(spine(category)):
        indexed = usual
    if composing := slot_with_composition_mark(indexed):
        indexed = with_composition_mark(indexed, composing, Reach.LOCAL)
    indexed = with_unwritten_links(indexed)
    functors = spine(indexed)
    own = sum(functor.marks.head is None for functor in functors)
    takes_predicate = len(functors) == 2 and is_predicate(functors[0]) and is_predicate(functors[1].argument)
    subjectless = _subjectless_words(whole.target.feature) if takes_predicate else frozenset()
    return _Entry(term_builder(indexed), range(len(functors), len(functors) - own, -1), subjectless, composing)


def _subjectless_words(feature: str) -> frozenset[str]:
    listed = [row.fields for row in rows("coindexation.txt", "no subject")]
    return frozenset(word for of_feature, *words in listed if of_feature == feature for word in words)


@cache
def _term_rule(*step: Category) -> TermRule | None:
    """How the step builds its term, or None for gapping, which needs more than its children's terms."""
    rule = find_rule(*step)
    return unlicensed if rule is None else None if rule is Rule.GAPPING else TERM_RULES[rule]


def _becomes_predicate(step: Step) -> bool:
    """A noun phrase with no copula has no slot for its subject, just as one that modifies has none for its head."""
    child = step.children[0].category
    return not isinstance(child, Functor) and find_rule(step.category, child) is Rule.UD_TYPE_CHANGE


@cache
def _is_comma_type_change(*step: Category) -> bool:
    return find_rule(*step) is Rule.COMMA_TYPE_CHANGE


def _is_split_verb(step: Step) -> bool:
    return is_suffix(step.children[1]) and step.category.target.name == "S"


@dataclass(slots=True)
class Notes:
    """What a reading can keep besides its slots, for those who go on to add links."""

    words: list[tuple[int, Leaf, Category, Term]] = field(default_factory=list)
    """Each functor: its position, its leaf, the category that it has with any suffix, and its term."""
    changes: list[tuple[Category, Category, Term, Term]] = field(default_factory=list)
    """Each phrase that becomes a modifier or a predicate: its category and its term, each before and after."""


class Reader:
    def __init__(self, notes: Notes | None = None) -> None:
        self.notes = notes
        self.words: list[str] = []
        self.has_gapping = False
        self.composing: set[int] = set()
        """The identity of the cell in which each modifier of a modifier wants its head. `slots` keeps them alive."""
        self.slots: list[tuple[int, Category, int, Cell]] = []

    def term(self, node: Derivation) -> Term:
        if isinstance(node, Leaf):
            if isinstance(node.category, Functor):
                return self._lexical_term(node, node.category)
            self.words.append(node.word)
            return [len(self.words) - 1], None, None
        children = node.children
        if len(children) == 1:
            child = self.term(children[0])
            term = (_term_rule(node.category, children[0].category) or unlicensed)(node, child, child)
            if self.notes and (node.category.is_modifier or _becomes_predicate(node)):
                self.notes.changes.append((children[0].category, node.category, child, term))
            return term
        left, right = children
        rule = _term_rule(node.category, left.category, right.category)
        if rule is None:
            return self._gapped_term(node)
        if isinstance(right, Leaf) and right.word in SUFFIX_WORDS and _is_split_verb(node) and isinstance(left, Leaf):
            return rule(node, self._lexical_term(left, node.category), self.term(right))
        if (
            self.notes
            and node.category.is_modifier
            and _is_comma_type_change(node.category, left.category, right.category)
        ):
            return self._term_changed_by_comma(node, rule, self.notes)
        first, second = self.term(left), self.term(right)
        if self.composing and (modified := self._modified_modifier(node, first, second)):
            return modified
        return rule(node, first, second)

    def _modified_modifier(self, step: Step, first: Term, second: Term) -> Term | None:
        """In "very big", where both are NP/NP, "very" depends on "big" and leaves it as it was."""
        left, right = (child.category for child in step.children)
        for category, slash, (_, result, wanted), other, other_category in (
            (left, FORWARD, first, second, right),
            (right, BACKWARD, second, first, left),
        ):
            is_marked = wanted is not None and wanted is result and id(wanted[HEAD]) in self.composing
            if wanted and is_marked and isinstance(category, Functor) and category.slash == slash:
                if len(spine(other_category)) >= len(spine(category)):
                    wanted[HEAD].append(other[HEAD])
                    return other
        return None

    def _term_changed_by_comma(self, step: Step, rule: TermRule, notes: Notes) -> Term:
        terms = [self.term(child) for child in step.children]
        changed = rule(step, *terms)
        phrase = 1 if is_punctuation(step.children[0].category) else 0
        notes.changes.append((step.children[phrase].category, step.category, terms[phrase], changed))
        return changed

    def _lexical_term(self, leaf: Leaf, whole: Category) -> Term:
        position, category = len(self.words), leaf.category
        self.words.append(leaf.word)
        written = leaf.indexed if leaf.indexed != category.text else assumed_indices(whole, leaf.word, leaf.tag).text
        build, slots, subjectless, composing_slot = _entry(category, written, whole)
        term = build([position], {})
        if subjectless and ("*" in subjectless or leaf.word.lower() in subjectless):
            slots = slots[:-1]
        if self.notes:
            self.notes.words.append((position, leaf, whole, term))
        _, result, argument = term
        for slot in slots:
            assert result and argument
            self.slots.append((position, category, slot, argument[HEAD]))
            if slot == composing_slot:
                self.composing.add(id(argument[HEAD]))
            _, result, argument = result
        return term

    def _gapped_term(self, step: Step) -> Term:
        """Read the first conjunct a second time, with the remnants in the places of their correlates."""
        start, self.has_gapping = len(self.words), True
        left, right = (self.term(child) for child in step.children)
        clause, cluster, missing = first_conjunct(step), step.children[1].category, right[ARGUMENT]
        assert isinstance(cluster, Functor) and missing
        verb: Cell = []
        remnants = {}
        for correlate in correlates(clause, cluster.argument):
            head, missing, remnant = missing
            assert missing and remnant
            head.append(verb)
            if correlate:
                remnants[id(correlate)] = with_reach(remnant, Reach.UNBOUNDED)
        again = _Rereader(self.words[:start], remnants, main_verb_phrase(clause), verb)
        again.notes = self.notes
        gapped = again.term(clause)
        self.slots += again.slots
        return coordinate(step.category, left, gapped)


class _Rereader(Reader):
    """Reads a clause with some of its parts replaced, and sends the head of `verb_phrase` to `verb`."""

    def __init__(self, words: list[str], remnants: dict[int, Term], verb_phrase: Derivation, verb: Cell) -> None:
        super().__init__()
        self.words, self.remnants, self.verb_phrase, self.verb = words, remnants, verb_phrase, verb

    def term(self, node: Derivation) -> Term:
        if remnant := self.remnants.get(id(node)):
            self.words += [leaf.word for leaf in leaves(node)]
            return remnant
        term = super().term(node)
        if node is self.verb_phrase:
            self.verb += with_reach(term, Reach.UNBOUNDED)[HEAD]
        return term

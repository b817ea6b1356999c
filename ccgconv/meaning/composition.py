"""Gives each step of a derivation its term: each combinator does to the terms what it does to the categories."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache

from ccgconv.core import codes
from ccgconv.core.categories.category import Category, Functor, bare, is_atom, is_punctuation
from ccgconv.core.derivation import Derivation, Leaf, Step, leaves, nodes
from ccgconv.core.errors import AnalysisError, RuleError
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.naming import name_rule
from ccgconv.meaning.boxes import merged
from ccgconv.meaning.connectives import Connective, coordinated
from ccgconv.meaning.coordination import Reading, connective_of, joined
from ccgconv.meaning.function_words import ENGLISH
from ccgconv.meaning.gapping import missing_verb
from ccgconv.meaning.lexicon.links import asserted
from ccgconv.meaning.lexicon.terms import term_of
from ccgconv.meaning.phrases import Term, applied, arity, curried
from ccgconv.meaning.type_changes import changed
from ccgconv.meaning.words import Word

_RAISINGS = (Rule.FORWARD_RAISING, Rule.BACKWARD_RAISING, Rule.TOPICALISATION)
_PARTS_OF_ADVERBS = ("ADV", "ADJ", "CCONJ", "PUNCT")


class Composer:
    def __init__(self, derivation: Derivation, words: Sequence[Word], language: str) -> None:
        self.words = words
        self._conjoins_appositives = language == ENGLISH  # only English comes from bracketed trees
        self.readings: dict[int, Reading] = {}
        """By the identity of each node."""
        self.unused: set[int] = set()
        """The positions of the words that are part of a conjunction."""
        self._starts: dict[int, int] = {}
        position = 0
        for node in nodes(derivation):
            self._starts[id(node)] = position
            position += isinstance(node, Leaf)
        self.term = self._read(derivation, {}, self.readings).term

    def _read(self, node: Derivation, replaced: Mapping[int, Term], readings: dict[int, Reading]) -> Reading:
        if id(node) in replaced:
            return Reading(replaced[id(node)])
        if isinstance(node, Leaf):
            reading = Reading(term_of(self.words[self._starts[id(node)]]))
        else:
            children = [self._read(child, replaced, readings) for child in node.children]
            rule = _rule(node.category, *[child.category for child in node.children])
            reading = (self._unary if len(children) == 1 else self._binary)(node, rule, *children)
        readings[id(node)] = reading
        return reading

    def _unary(self, step: Step, rule: Rule, child: Reading, *_: Reading) -> Reading:
        source = step.children[0].category
        if rule in _RAISINGS:
            return Reading(lambda functor: functor(child.term))
        if step.category.marks.conj:
            return Reading(child.term, merged, child.connective)
        if source.marks.conj:
            return Reading(lambda first: joined(bare(source), Reading(first), child, self._conjoins_appositives).term)
        return child._replace(term=self._changed(child.term, step.children[0], step.category), as_list=None)

    def _binary(self, step: Step, rule: Rule, left: Reading, right: Reading) -> Reading:
        first, second = step.children
        match rule:
            case Rule.LEFT_PUNCTUATION:
                return right
            case Rule.RIGHT_PUNCTUATION:
                return left
            case Rule.FLAT_CONJUNCTION:
                self._conjunction(step)
                return right
            case Rule.CONJUNCTION:
                conjunction = self._conjunction(step) or right.conjunction
                is_set_off = right.is_set_off or self.words[self._starts[id(first)]].is_set_off
                return Reading(right.term, conjunction, right.connective, is_set_off=is_set_off)
            case Rule.UNLIKE_COORDINATION:
                term = self._as_unlike_conjunct(right.term, second, step.category)
                return Reading(term, self._conjunction(step) or right.conjunction or merged)
            case Rule.COORDINATION:
                if right.conjunction in (merged, None) and self._is_list_of_adverbs(step):
                    return Reading(lambda modified: left.term(right.term(modified)))
                return joined(bare(step.category), left, right, self._conjoins_appositives)
            case Rule.GAPPING:
                gapped = self._gapped(step, right.term)
                return Reading(coordinated(bare(step.category), right.conjunction or merged, left.term, gapped))
            case Rule.COMMA_TYPE_CHANGE | Rule.TYPE_CHANGE | Rule.UD_TYPE_CHANGE:
                node, reading = (second, right) if is_punctuation(first.category) else (first, left)
                return Reading(self._changed(reading.term, node, step.category))
        if rule.value.startswith(">"):
            return Reading(_combined(rule, step.category, first.category, left.term, right.term))
        return Reading(_combined(rule, step.category, second.category, right.term, left.term))

    def _is_list_of_adverbs(self, step: Step) -> bool:
        """ "Slowly and carefully" describes one event."""
        if not (bare(step.category).is_modifier and step.category.target.name == "S"):
            return False
        start = self._starts[id(step)]
        words = self.words[start : start + len(leaves(step))]
        has_conjunction = any(word.upos == "CCONJ" for word in words)
        return has_conjunction and all(word.upos in _PARTS_OF_ADVERBS and not word.kinds for word in words)

    def _conjunction(self, step: Step) -> Connective | None:
        start, end = (self._starts[id(child)] for child in step.children)
        self.unused.update(range(start, end))
        return connective_of(self.words[start:end], step.children[1].category)

    def _changed(self, term: Term, node: Derivation, target: Category) -> Term:
        first = self.words[self._starts[id(node)]]
        silent = Word(target, first.budget, is_set_off=first.is_set_off or first.upos == "PUNCT")
        return changed(term, node.category, target, silent)

    def _as_unlike_conjunct(self, term: Term, node: Derivation, target: Category) -> Term:
        """In "good food, and the staff are kind", the clause is asserted."""
        if is_atom(node.category, "S") and node.category.target.feature == "dcl" and is_atom(bare(target), "NP", "N"):
            return asserted(Word(target, self.words[0].budget), term)
        return self._changed(term, node, target)

    def _gapped(self, step: Step, remnants: Term) -> Term:
        cluster = step.children[1].category
        assert isinstance(cluster, Functor)
        verb = missing_verb(step, lambda clause, replaced: self._read(clause, replaced, {}).term)
        return changed(remnants(verb), cluster.result, step.category, Word(cluster, self.words[0].budget))


@cache
def _rule(*step: Category) -> Rule:
    try:
        return name_rule(*step)
    except RuleError as error:
        raise AnalysisError(codes.NO_FORMULA, f"no rule licenses the step {error.message}", "meaning") from None


def _combined(rule: Rule, result: Category, category: Category, functor: Term, other: Term) -> Term:
    """Application, composition of any degree, and substitution. `category` is the functor's."""
    if rule.value[1:2] == "S":
        return lambda shared: functor(shared)(other(shared))
    degree = arity(result) - arity(category) + 1
    return curried(degree, lambda passed_up: functor(applied(other, passed_up)))

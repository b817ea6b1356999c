"""Rebrackets one derivation: aligns its tree, and inserts each bracket that it lacks."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field

from ccgconv.core.derivation import Derivation, Leaf, leaves
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.noun_heads import is_numbering
from ccgconv.core.tree import Tree
from ccgconv.rebank.alignment import Phrase, align
from ccgconv.rebank.noun_phrases.brackets import IMPLIED, Bracket, brackets, tags_in
from ccgconv.rebank.noun_phrases.insertion import with_bracket
from ccgconv.rebank.noun_phrases.pieces import (
    Piece,
    constituents,
    flat_conjunctions,
    is_false_possessive,
    measured,
    path_to_spanning_node,
    replaced,
)
from ccgconv.rebank.recategorising import UnclearError


@dataclass(slots=True)
class Rebracketing:
    """A derivation with its brackets, and what became of each. Brackets of one word are not counted."""

    derivation: Derivation
    """The very object that was given, if nothing changed."""
    already_right: int = 0
    changed: int = 0
    flagged: list[tuple[str, str]] = field(default_factory=list)
    """The cause and the words of each bracket that is left for review."""


def rebracket(derivation: Derivation, tree: Tree) -> Rebracketing:
    """Raises `AnalysisError` if the tree has other words."""
    allow_deep_trees()
    words = leaves(derivation)
    wanted = list(brackets(align(tree, [leaf.word for leaf in words])))
    if not wanted:
        return Rebracketing(derivation)
    original = measured(derivation)
    top, causes = _with_brackets(original, wanted, words)
    # One bracket can clear the way for another.
    while causes and top is not original and len((again := _with_brackets(top, wanted, words))[1]) < len(causes):
        top, causes = again

    result = Rebracketing(top.node)
    before = constituents(original)
    after = before if top is original else constituents(top)
    for phrase in (bracket.phrase for bracket in wanted if bracket.phrase.label != IMPLIED):
        if (phrase.start, phrase.end) not in after:
            text = " ".join(leaf.word for leaf in words[phrase.start : phrase.end])
            result.flagged.append((causes.get(phrase, "needs-new-category"), text))
        elif (phrase.start, phrase.end) in before:
            result.already_right += 1
        else:
            result.changed += 1
    return result


def _with_brackets(top: Piece, wanted: list[Bracket], words: list[Leaf]) -> tuple[Piece, dict[Phrase, str]]:
    """Also gives the cause for each bracket that could not be inserted."""
    causes: dict[Phrase, str] = {}
    measured_top, spans = top, constituents(top)
    for bracket in wanted:
        first = bracket.host.children[0]
        if first.children and first.end <= bracket.phrase.start and is_false_possessive(words[first.end - 1]):
            with suppress(UnclearError):
                top = _with_possessive_repaired(top, bracket.host)
        if top is not measured_top:
            measured_top, spans = top, constituents(top)
        if bracket.phrase.label != IMPLIED and (bracket.phrase.start, bracket.phrase.end) in spans:
            continue
        try:
            top = _inserted(top, bracket)
        except UnclearError as error:
            causes[bracket.phrase] = str(error)
    return top, causes


def _inserted(top: Piece, bracket: Bracket) -> Piece:
    path = path_to_spanning_node(top, bracket.phrase)
    region = path[-1]
    if not region.is_inside(bracket.phrase):
        return replaced(path, with_bracket(region, bracket))
    # It is a constituent, but the brackets inside it may show what `N -> conj N` coordinates.
    if bracket.phrase.label == IMPLIED and is_numbering(tags_in(bracket.phrase)[1:]):
        return replaced(path, with_bracket(region, bracket))
    if bracket.phrase.label == IMPLIED and (before := flat_conjunctions(region.node)):
        if flat_conjunctions(new := with_bracket(region, bracket)) < before:
            return replaced(path, new)
    return top


def _with_possessive_repaired(top: Piece, host: Phrase) -> Piece:
    """Build the whole noun phrase again, with the possessive as its determiner."""
    path = path_to_spanning_node(top, host)
    if not path[-1].is_inside(host) or not any(map(is_false_possessive, leaves(path[-1].node))):
        return top
    while len(path) > 1 and path[-2].is_inside(host):
        path.pop()
    return replaced(path, with_bracket(path[-1], Bracket(host, host)))

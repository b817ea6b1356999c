"""Makes one bracket a constituent of its lowest spanning node, whose category stays.

The bracket takes the place of one of its pieces, and the others leave theirs. So all else keeps its structure.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from ccgconv.core.categories.category import BACKWARD, FORWARD, NP, is_atom
from ccgconv.core.categories.modifiers import modifier
from ccgconv.core.derivation import Derivation, Leaf, Step, leaves
from ccgconv.core.rules.validation import validate_steps
from ccgconv.rebank.alignment import Phrase
from ccgconv.rebank.noun_phrases.brackets import Bracket
from ccgconv.rebank.noun_phrases.categories import as_part, is_nominal, looks
from ccgconv.rebank.noun_phrases.oddities import odd_words
from ccgconv.rebank.noun_phrases.pieces import Piece, flattened
from ccgconv.rebank.noun_phrases.removal import without
from ccgconv.rebank.noun_phrases.structure import is_determiner, structure
from ccgconv.rebank.recategorising import UnclearError


def with_bracket(region: Piece, bracket: Bracket) -> Derivation:
    """The region with the bracket as a constituent, and no new unlicensed step or odd word. Raises `UnclearError`."""
    pieces = flattened(region, bracket.phrase)
    for attempt in _attempts(region, bracket, pieces):
        is_sound = not (faults := _faults(attempt)) or faults <= _faults(region.node)
        if is_sound and (not (odd := odd_words(attempt)) or odd <= odd_words(region.node)):
            return attempt
    tags = {leaf.tag for piece in pieces for leaf in leaves(piece.node)}
    causes = {"POS": "possessive", "DT": "determiner", "PRP$": "determiner", "CC": "conjunction"}
    raise UnclearError(next((cause for tag, cause in causes.items() if tag in tags), "needs-new-category"))


def _faults(derivation: Derivation) -> set[str]:
    return set(map(str, validate_steps(derivation).problems))


def _attempts(region: Piece, bracket: Bracket, pieces: list[Piece]) -> Iterator[Derivation]:
    phrase, first = bracket.phrase, pieces[0].node
    if region.is_inside(phrase):
        with suppress(UnclearError):
            if is_nominal(region.node.category):
                yield structure(phrase, pieces, region.node.category)
        return
    if isinstance(first, Leaf) and is_determiner(first.category) and region.start == phrase.start:
        with suppress(UnclearError):
            yield _apposition(region, phrase, pieces)
    for place in _places(bracket, pieces):
        with suppress(UnclearError):
            built = structure(phrase, pieces, place.node.category)
            yield as_part(without(region, phrase, place, built).whole(), region.node.category)


def _apposition(region: Piece, phrase: Phrase, pieces: list[Piece]) -> Derivation:
    r"""A determiner keeps its category, so the bracket is an NP: [our ferry pilot]NP [Mara Quill]NP\NP."""
    if not is_atom(region.node.category, "NP"):
        raise UnclearError
    rest = without(region, phrase).whole()
    return Step(region.node.category, (structure(phrase, pieces, NP), as_part(rest, modifier(NP, BACKWARD))), 0)


def _places(bracket: Bracket, pieces: list[Piece]) -> list[Piece]:
    """The pieces whose place the bracket might take, the likeliest first."""
    nominal = [piece for piece in pieces if is_nominal(piece.node.category)]
    nouns = [piece for piece in nominal if not piece.node.category.is_modifier]
    modifiers = [piece for piece in reversed(nominal) if piece.node.category.is_modifier]
    # In a phrase that is itself a modifier, the head has the shortest category.
    modifiers.sort(key=lambda piece: (len(piece.node.category.text), not looks(piece.node, FORWARD)))
    if bracket.is_premodifier():
        return [*(piece for piece in modifiers if looks(piece.node, FORWARD)), *nouns, *modifiers]
    return [*nouns, *modifiers]

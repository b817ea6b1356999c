"""Takes a bracket's words out of a derivation, and closes the gaps that they leave."""

from __future__ import annotations

from typing import NamedTuple

from ccgconv.core.categories.category import BACKWARD, CONJ, FORWARD, NP, N, is_punctuation
from ccgconv.core.categories.modifiers import modifier
from ccgconv.core.derivation import Derivation, Step
from ccgconv.rebank.alignment import Phrase
from ccgconv.rebank.noun_phrases.categories import as_any_part, as_part
from ccgconv.rebank.noun_phrases.pieces import Piece
from ccgconv.rebank.noun_phrases.structure import is_determiner
from ccgconv.rebank.recategorising import UnclearError


class Remains(NamedTuple):
    """What is left of a node. A modifier, determiner or mark whose head has gone waits for the nearest other."""

    core: Derivation | None = None
    waiting: tuple[Derivation, ...] = ()

    def whole(self) -> Derivation:
        if self.core is None:
            raise UnclearError
        return self.core


def without(piece: Piece, phrase: Phrase, place: Piece | None = None, built: Derivation | None = None) -> Remains:
    """What is left when the phrase's words are taken out, and `built` is put in the `place`."""
    if piece is place:
        return Remains(built)
    if piece.is_apart_from(phrase):
        return Remains(piece.node)
    step, rests = piece.node, [without(child, phrase, place, built) for child in piece.children]
    if not isinstance(step, Step):
        return Remains()
    if len(rests) == 1:
        core = rests[0].core
        return (
            Remains(Step(step.category, (core,))) if core and core.category is step.children[0].category else rests[0]
        )

    left, right = rests
    if left.core and right.core:
        return Remains(_rejoined(step, left.core, right.core))
    if left.core:
        if _depends(step, 0) and piece.children[0].is_apart_from(phrase):
            return Remains(None, (left.core, *right.waiting))
        return Remains(_with_dependants(left.core, right.waiting, BACKWARD))
    if right.core:
        if _depends(step, 1) and piece.children[1].is_apart_from(phrase):
            return Remains(None, (*left.waiting, right.core))
        return Remains(_with_dependants(right.core, left.waiting[::-1], FORWARD))
    return Remains(None, left.waiting + right.waiting)


def _depends(step: Step, position: int) -> bool:
    category = step.children[position].category
    return is_punctuation(category) or is_determiner(category) or (category.is_modifier and step.head != position)


def _rejoined(step: Step, left: Derivation, right: Derivation) -> Derivation:
    old_left, old_right = (child.category for child in step.children)
    return Step(step.category, (as_part(left, old_left), as_part(right, old_right)), step.head)


def _with_dependants(head: Derivation, dependants: tuple[Derivation, ...], slash: str) -> Derivation:
    """Attach each in turn, the nearest first."""
    for dependant in dependants:
        if head.category.marks.conj or dependant.category is CONJ:
            raise UnclearError
        if is_determiner(dependant.category):
            head = Step(NP, (dependant, as_part(head, N)), 1)
            continue
        if not is_punctuation(dependant.category):
            is_bare = isinstance(head, Step) and len(head.children) == 1 and head.children[0].category is N
            if dependant.category.target is NP and head.category is N:
                head = as_part(head, NP)
            elif dependant.category.target is N and is_bare:
                head = as_part(head, N)
            dependant = as_any_part(dependant, modifier(head.category, slash))
        head = Step(head.category, (dependant, head), 1) if slash == FORWARD else Step(head.category, (head, dependant))
    return head

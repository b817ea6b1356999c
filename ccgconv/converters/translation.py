"""What converting one tree gives."""

from __future__ import annotations

from dataclasses import dataclass

from ccgconv.core import codes
from ccgconv.core.derivation import Derivation, Leaf
from ccgconv.core.errors import AnalysisError
from ccgconv.core.rules.validation import is_licensed, validate_steps


@dataclass(slots=True)
class Translation:
    """A sound derivation, with a code and a message for each thing that was guessed or left out."""

    derivation: Derivation
    leaves: list[Leaf]
    warnings: list[tuple[str, str]]


def checked_leaves(derivation: Derivation) -> list[Leaf]:
    """Raises `AnalysisError` unless a rule licenses each step, so that no converter writes an invalid derivation."""
    leaves: list[Leaf] = []
    if not is_licensed(derivation, leaves):
        raise AnalysisError(codes.UNSOUND_DERIVATION, str(validate_steps(derivation).problems[0]), "check")
    return leaves

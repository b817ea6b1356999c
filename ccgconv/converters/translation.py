"""What converting one tree gives."""

from __future__ import annotations

from dataclasses import dataclass

from ccgconv.core.derivation import Derivation


@dataclass(slots=True)
class Translation:
    """A sound derivation, with a code and a message for each thing that was guessed or left out."""

    derivation: Derivation
    warnings: list[tuple[str, str]]

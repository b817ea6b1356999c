"""The texts of a bank's sentence."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.core.dependencies.extraction import dependencies
from ccgconv.core.derivation import Sentence
from ccgconv.corpus.task import AUTO_OUTPUT, OutputKind
from ccgconv.formats.auto import format_sentence
from ccgconv.formats.parg import format_dependencies


def bank_texts(sentence: Sentence, wanted: Sequence[OutputKind]) -> list[str]:
    return [
        format_sentence(sentence) if kind == AUTO_OUTPUT else format_dependencies(dependencies(sentence))
        for kind in wanted
    ]

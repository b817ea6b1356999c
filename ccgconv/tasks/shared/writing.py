"""The texts of a bank's sentence."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.core.dependencies.extraction import dependencies
from ccgconv.core.derivation import Sentence
from ccgconv.core.links import Links
from ccgconv.corpus.task import AUTO_OUTPUT, OutputKind
from ccgconv.formats.auto import format_sentence
from ccgconv.formats.parg import format_dependencies


def bank_texts(sentence: Sentence, wanted: Sequence[OutputKind], links: Links = "ccgbank") -> list[str]:
    return [
        format_sentence(sentence) if kind == AUTO_OUTPUT else format_dependencies(dependencies(sentence, links))
        for kind in wanted
    ]

"""The work of `export --format gr` on one sentence. The other formats are in `analysis/export.py`."""

from __future__ import annotations

from ccgconv.analysis.relations import relations
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.formats.gr import format_relations


def relations_text(sentence: Sentence) -> str:
    return format_relations([leaf.word for leaf in leaves(sentence.derivation)], relations(sentence))

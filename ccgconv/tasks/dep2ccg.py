"""The work of `dep2ccg` on one sentence."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Self

from ccgconv.converters.dep2ccg.scheme import SHIPPED, Scheme, best_scheme, shipped_scheme
from ccgconv.converters.dep2ccg.steps import derive
from ccgconv.core import codes
from ccgconv.core.dependencies.extraction import dependencies
from ccgconv.core.dependency_tree import attributes_of_dependency_tree
from ccgconv.core.derivation import leaves
from ccgconv.core.errors import InputError
from ccgconv.core.ids import Ids
from ccgconv.core.links import Links
from ccgconv.corpus.sources import DEPENDENCY_TREEBANK, Source
from ccgconv.corpus.task import ATTRIBUTES_OUTPUT, AUTO_OUTPUT, CONLL_OUTPUT, PARG_OUTPUT, OutputKind, Result, Task
from ccgconv.formats.dependency_files import parse_dependency_tree
from ccgconv.formats.parg import format_dependencies
from ccgconv.formats.record import Record
from ccgconv.formats.text import read_lines
from ccgconv.tasks.shared.dependency_input import as_conll, refuse_unknown_labels, well_formed_trees
from ccgconv.tasks.shared.writing import bank_texts, sentence_for

_SENTENCES_THAT_CHOOSE_A_SCHEME = 20
_FREQUENT = 10
# Categories are counted beside the arcs, under names that no other count has.
_CATEGORY = "category "


def load_scheme(name: str | os.PathLike[str]) -> Scheme:
    """A scheme that ships, `paninian` or `ud`, or the one in a file. Raises `InputError`."""
    if name in SHIPPED:
        return shipped_scheme(str(name))
    try:
        with Path(name).open("rb") as stream:
            return Scheme(str(name), "".join(read_lines(stream)))
    except OSError as error:
        message = f"{error.strerror}; a scheme is {', '.join(SHIPPED)} or a file"
        raise InputError(codes.BAD_SCHEME, message, file=str(name)) from None


@dataclass(frozen=True)
class Dep2Ccg(Task):
    name = "dep2ccg"
    reads = DEPENDENCY_TREEBANK

    scheme: Scheme | None = None
    """None to choose one for each file."""
    lexicon_type: int = 2
    links: Links = "ccgbank"
    ids: Ids = field(default="position", kw_only=True)

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return (AUTO_OUTPUT, PARG_OUTPUT, CONLL_OUTPUT, ATTRIBUTES_OUTPUT)

    def other_inputs(self, sources: Sequence[Source]) -> Sequence[Path]:
        return [Path(self.scheme.name)] if self.scheme and self.scheme.name not in SHIPPED else ()

    def for_file(self, first_records: Sequence[Record]) -> tuple[Self, Sequence[tuple[str, str]]]:
        trees = well_formed_trees(first_records[:_SENTENCES_THAT_CHOOSE_A_SCHEME])
        scheme = self.scheme or best_scheme(token.label for tree in trees for token in tree.tokens)
        if self.scheme is None:
            refuse_unknown_labels(trees, scheme.knows, "say what they mean in a file for --scheme")
        return replace(self, scheme=scheme), ()

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        assert self.scheme
        tree = parse_dependency_tree(record.text, record.line)
        conversion = derive(tree, self.scheme, self.lexicon_type)
        sentence = sentence_for(wanted, record.id, conversion.derivation, lambda: attributes_of_dependency_tree(tree))
        links = dependencies(sentence, self.links)
        own = {
            PARG_OUTPUT: lambda: format_dependencies(links),
            CONLL_OUTPUT: lambda: as_conll(record, conversion.categories),
        }
        texts = bank_texts(sentence, wanted, self.links, own)
        counts = Counter([_CATEGORY + leaf.category.text for leaf in leaves(conversion.derivation)])
        counts.update(arcs=conversion.arcs, recovered=conversion.recovered_arcs, lifted=conversion.lifted_arcs)
        counts.update(linked=conversion.linked_arcs(links.dependencies), universal=int(self.scheme.is_universal))
        return Result(texts, [*tree.warnings, *conversion.warnings], counts=counts)

    def texts_of_failure(self, record: Record, wanted: Sequence[OutputKind]) -> Sequence[str]:
        """The CoNLL output keeps every sentence, so that its positions are still the IDs."""
        return [as_conll(record, ()) if kind == CONLL_OUTPUT else "" for kind in wanted]

    def figures(self, counts: Counter[str]) -> dict[str, float]:
        categories = [count for name, count in counts.items() if name.startswith(_CATEGORY)]
        return {
            "arcs": counts["arcs"],
            "recovered_arcs": counts["recovered"],
            "recovered_percent": round(100 * counts["recovered"] / (counts["arcs"] or 1), 2),
            "linked_arcs": counts["linked"],
            "linked_percent": round(100 * counts["linked"] / (counts["arcs"] or 1), 2),
            "lifted_arcs": counts["lifted"],
            "categories": len(categories),
            "frequent_categories": sum(1 for count in categories if count >= _FREQUENT),
            "universal_sentences": counts["universal"],
        }

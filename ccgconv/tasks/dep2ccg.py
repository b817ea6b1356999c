"""The work of `dep2ccg` on one sentence."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from ccgconv.core import codes
from ccgconv.core.categories.category import Category
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.errors import InputError
from ccgconv.corpus.sources import DEPENDENCY_TREEBANK
from ccgconv.corpus.task import AUTO_OUTPUT, CONLL_OUTPUT, PARG_OUTPUT, OutputKind, Result, Task
from ccgconv.dep2ccg.scheme import SHIPPED, Scheme, best_scheme, shipped_scheme
from ccgconv.dep2ccg.steps import derive
from ccgconv.formats.conll import format_conll, with_notes
from ccgconv.formats.dependency_files import is_ssf, parse_dependency_tree
from ccgconv.formats.record import Record
from ccgconv.formats.text import read_lines
from ccgconv.tasks.shared.writing import bank_texts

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

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return (AUTO_OUTPUT, PARG_OUTPUT, CONLL_OUTPUT)

    def for_file(self, first_records: Sequence[Record]) -> tuple[Self, Sequence[tuple[str, str]]]:
        labels: list[str] = []
        for record in first_records[:_SENTENCES_THAT_CHOOSE_A_SCHEME] if self.scheme is None else ():
            with suppress(InputError):  # it is reported when its turn comes
                labels += [token.label for token in parse_dependency_tree(record.text).tokens]
        return replace(self, scheme=self.scheme or best_scheme(labels)), ()

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        assert self.scheme
        tree = parse_dependency_tree(record.text, record.line)
        conversion = derive(tree, self.scheme, self.lexicon_type)
        texts = bank_texts(Sentence(record.id, conversion.derivation), [k for k in wanted if k != CONLL_OUTPUT])
        if CONLL_OUTPUT in wanted:
            texts.insert(wanted.index(CONLL_OUTPUT), _as_conll(record, conversion.categories))
        counts = Counter([_CATEGORY + leaf.category.text for leaf in leaves(conversion.derivation)])
        counts.update(arcs=conversion.arcs, recovered=conversion.recovered_arcs, lifted=conversion.lifted_arcs)
        return Result(texts, [*tree.warnings, *conversion.warnings], counts=counts)

    def texts_of_failure(self, record: Record, wanted: Sequence[OutputKind]) -> Sequence[str]:
        """The CoNLL output keeps every sentence, so that its positions are still the IDs."""
        return [_as_conll(record, ()) if kind == CONLL_OUTPUT else "" for kind in wanted]

    def figures(self, counts: Counter[str]) -> dict[str, float]:
        categories = [count for name, count in counts.items() if name.startswith(_CATEGORY)]
        return {
            "arcs": counts["arcs"],
            "recovered_arcs": counts["recovered"],
            "recovered_percent": round(100 * counts["recovered"] / (counts["arcs"] or 1), 2),
            "lifted_arcs": counts["lifted"],
            "categories": len(categories),
            "frequent_categories": sum(1 for count in categories if count >= _FREQUENT),
        }


def _as_conll(record: Record, categories: Sequence[Category]) -> str:
    text = record.text
    if is_ssf(text):
        with suppress(InputError):  # a malformed sentence stays as it is
            text = format_conll(parse_dependency_tree(text))
    return with_notes(text, "CCG", [[category] for category in categories])

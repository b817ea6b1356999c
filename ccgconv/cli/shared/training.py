"""What the `train` commands share: reading the bank, showing progress, and writing the model."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ccgconv.core import codes
from ccgconv.corpus.settings import Reading

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation
    from ccgconv.core.derivation import Derivation
    from ccgconv.core.words import Word
    from ccgconv.corpus.document import Document


@contextmanager
def writing_model(call: Invocation, output: str) -> Iterator[Document]:
    with call.document(output) as document:
        document.write("")  # a file that cannot be written shows now, and not after the training
        yield document
    if (checkpoint := checkpoint_of(output)) and not document.keeps_earlier_file:
        checkpoint.unlink(missing_ok=True)


def progress_lines(reading: Reading) -> Callable[[str], None]:
    start = time.monotonic()

    def show(message: str) -> None:
        if not reading.is_quiet:
            click.echo(f"[{time.monotonic() - start:4.0f} s] {message}", err=True)

    return show


def checkpoint_of(output: str) -> Path | None:
    """Where a long training keeps its state, until its model is written."""
    from ccgconv.corpus.output import is_standard_output

    return None if is_standard_output(output) else Path(f"{output}.checkpoint")


def _require(field: str, advice: str, words: list[Word]) -> None:
    from ccgconv.core.errors import AnalysisError

    if all(getattr(word, field) == "_" for word in words):
        raise AnalysisError(codes.NO_LABELS, f"the sentence is left out: {advice}", "read")


def read_words(
    call: Invocation, bank: tuple[str, ...], field: str, with_arcs: bool, reading: Reading
) -> list[list[Word]]:
    from ccgconv.core.errors import InputError
    from ccgconv.tasks.train.reading import ReadWords

    advice = {
        "category": "it has no categories; give AUTO, or the CONLL/ that dep2ccg writes",
        "tag": "it has no part-of-speech tags",
        "entity": "it has no entity tags; give files with a word and a BIO tag on each line",
        "label": "it has no arcs; give CoNLL",
    }[field]
    sentences: list[list[Word]] = []
    task = ReadWords(partial(_require, field, advice), with_arcs)
    call.read(task, bank, reading, sentences.append, quiet_codes=(codes.NO_LABELS,))
    if not sentences:
        raise InputError(codes.TOO_LITTLE_DATA, f"no sentence can be used, as {advice}")
    return sentences


def read_derivations(
    call: Invocation, bank: tuple[str, ...], entities: str | None, reading: Reading
) -> tuple[Sequence[Derivation], Sequence[list[str]] | None]:
    """With the entity tags of each, if they are asked for."""
    from ccgconv.core.errors import InputError
    from ccgconv.tasks.shared.entities import find_entities
    from ccgconv.tasks.train.reading import ReadTrainingBank

    read: list[Any] = []
    task = ReadTrainingBank(find_entities(entities, reading.encoding) if entities else None)
    call.read(task, bank, reading, read.append)
    if not read:
        raise InputError(codes.TOO_LITTLE_DATA, "the bank has no derivation")
    derivations, tags = zip(*read, strict=True)
    if entities and all(tag == "O" for sentence in tags for tag in sentence):
        raise InputError(codes.TOO_LITTLE_DATA, "no sentence has an entity: do the IDs of --entities match the bank's?")
    return derivations, tags if entities else None

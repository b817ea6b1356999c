"""Trains a model, and writes its file."""

from __future__ import annotations

from contextlib import AbstractContextManager, suppress
from pathlib import Path
from typing import Any

from ccgconv.corpus.atomic import is_stream
from ccgconv.corpus.document import Document
from ccgconv.models.learning.files import model_bytes
from ccgconv.models.learning.monitor import Monitor, Warn
from ccgconv.models.tagging.training import Progress
from ccgconv.tasks.train.reading import TrainingBank
from ccgconv.tasks.train.recipes import Recipe


def write_model(
    recipe: Recipe, bank: TrainingBank[Any], output: AbstractContextManager[Document], progress: Progress, warn: Warn
) -> None:
    """A long training keeps its state in a checkpoint beside the model, until the model is written."""
    with output as document:
        document.write("")  # a file that cannot be written shows now, and not after the training
        checkpoint = Path(f"{document.path}.checkpoint") if document.path and not is_stream(document.path) else None
        document.write_bytes(model_bytes(*recipe.learn(bank, Monitor(progress, warn, checkpoint))))
    if checkpoint and not document.keeps_earlier_file:
        with suppress(OSError):  # there may be none, or no way to have one
            checkpoint.unlink()

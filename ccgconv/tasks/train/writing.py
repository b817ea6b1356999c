"""Trains a model, and writes its file."""

from __future__ import annotations

from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

from ccgconv.corpus.document import Document
from ccgconv.models.learning.files import model_bytes
from ccgconv.models.tagging.training import Progress
from ccgconv.tasks.train.reading import TrainingBank
from ccgconv.tasks.train.recipes import Recipe


def write_model(
    recipe: Recipe, bank: TrainingBank[Any], output: AbstractContextManager[Document], progress: Progress
) -> None:
    """A long training keeps its state in a checkpoint beside the model, until the model is written."""
    with output as document:
        document.write("")  # a file that cannot be written shows now, and not after the training
        checkpoint = Path(f"{document.path}.checkpoint") if document.path else None
        document.write_bytes(model_bytes(*recipe.learn(bank, progress, checkpoint)))
    if checkpoint and not document.keeps_earlier_file:
        checkpoint.unlink(missing_ok=True)

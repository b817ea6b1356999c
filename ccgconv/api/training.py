"""`ccgconv train` as a Python function."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection, Iterable
from dataclasses import fields
from typing import Any, Literal, get_args

from ccgconv.api.arguments import PathName, Paths, check_choice, check_number, quiet_reading, writing_to
from ccgconv.api.banks import BankReader, as_inputs
from ccgconv.api.callbacks import OnError, OnWarning
from ccgconv.api.models import CcgParser, DependencyParser, Tagger, load_model, needing_extra
from ccgconv.core import codes
from ccgconv.core.dependency_tree import DependencyTree
from ccgconv.core.derivation import Sentence
from ccgconv.core.errors import InputError, UsageError
from ccgconv.corpus.document import Document
from ccgconv.tasks.train import recipes

_RECIPES: dict[str, type[recipes.Recipe]] = {
    "supertagger": recipes.TaggerRecipe,
    "parser": recipes.ParserRecipe,
    "depparser": recipes.DependencyParserRecipe,
}


def train(
    kind: Literal["supertagger", "parser", "depparser"],
    bank: Paths | Iterable[Sentence] | Iterable[DependencyTree],
    output: PathName,
    *,
    target: recipes.Target | None = None,
    features: recipes.Features | None = None,
    model: str | None = None,
    smoothing: bool | None = None,
    entities: PathName | None = None,
    supertags: recipes.Supertags | None = None,
    back_off: int | None = None,
    encoder: PathName | None = None,
    learning_rate: float | None = None,
    device: str | None = None,
    cutoff: int | None = None,
    passes: int | None = None,
    seed: int = 0,
    sections: Collection[int] | None = None,
    encoding: str | None = None,
    jobs: int = 1,
    on_progress: Callable[[str], None] | None = None,
    on_warning: OnWarning = None,
    on_error: OnError = None,
) -> Tagger | CcgParser | DependencyParser:
    """Write the file that `ccgconv train KIND` writes, and give its model, as `load_model` would.

    The keywords are the command's options, and None is its default. `on_progress` gets each line of progress.
    Raises `UsageError` for an option that is not for this kind of model. Malformed input raises `InputError`, or is
    passed to `on_error`.
    """
    recipe = _recipe(
        kind,
        target=target,
        features=features,
        model=model,
        smoothing=smoothing,
        entities=entities and os.fspath(entities),
        supertags=supertags,
        back_off=back_off,
        encoder=encoder and os.fspath(encoder),
        learning_rate=learning_rate,
        device=device,
        cutoff=cutoff,
        passes=passes,
        seed=seed,
    )
    inputs, reading = as_inputs(bank), quiet_reading(sections, encoding, jobs)
    with needing_extra(recipe.extra), writing_to(output) as path:
        from ccgconv.tasks.train.reading import TrainingBank
        from ccgconv.tasks.train.writing import write_model

        document = Document(path)
        training_bank = TrainingBank(BankReader(on_warning, on_error, document).read, inputs, reading)
        write_model(recipe, training_bank, document, on_progress or _ignore, on_warning or _ignore)
    if document.keeps_earlier_file:
        raise InputError(codes.OUTPUT_KEPT, "left as it was, since some input could not be read", file=path)
    return load_model(path)


def _ignore(*said: str) -> None:
    """Stands for a callback that was not given."""


def _recipe(kind: str, **options: Any) -> recipes.Recipe:
    check_choice("kind", kind, _RECIPES)
    check_choice("target", options["target"], get_args(recipes.Target))
    check_choice("features", options["features"], get_args(recipes.Features))
    check_choice("model", options["model"], recipes.PARSER_MODELS)
    check_choice("supertags", options["supertags"], get_args(recipes.Supertags))
    for name in ("back_off", "cutoff", "passes"):
        check_number(name, options[name], 1)
    check_number("seed", options["seed"], 0, recipes.LARGEST_SEED)
    if (rate := options["learning_rate"]) is not None and not 0 < rate <= 1:
        raise UsageError(f"learning_rate is {rate!r}, and must be above 0 and at most 1")

    given = {name: value for name, value in options.items() if value is not None}
    if foreign := given.keys() - {field.name for field in fields(_RECIPES[kind])}:
        raise UsageError(f"a {kind} has no option {' or '.join(sorted(foreign))}")
    return _RECIPES[kind](**given)

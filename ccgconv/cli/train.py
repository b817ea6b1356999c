"""`ccgconv train`."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, get_args

import click

from ccgconv.cli.shared.groups import CommandGroup
from ccgconv.cli.shared.messages import needing_extra
from ccgconv.cli.shared.options import PATH, NumberRange, entities_option, inputs_argument, reading_options
from ccgconv.cli.shared.running import invoked
from ccgconv.corpus.settings import Reading
from ccgconv.tasks.train import recipes

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation


@click.group(cls=CommandGroup)
def train() -> None:
    """Train a tagger or a parser on a bank.

    This needs ccgconv[models], or with a pretrained encoder ccgconv[neural].
    """


def _encoder_options(about: str) -> Callable[[Any], Any]:
    encoder = click.option(
        "--encoder", metavar="NAME", help=f"The pretrained encoder: a Hugging Face model, or a folder. {about}"
    )
    rate = click.option(
        "--learning-rate",
        type=NumberRange(0, 1, min_open=True),
        metavar="RATE",
        help="The encoder's highest learning rate.  [default: one that suits its size]",
    )
    device = click.option(
        "--device",
        metavar="NAME",
        help="Where to train the encoder: cpu, or a GPU such as cuda:1.  [default: a GPU if there is one]",
    )
    return lambda command: encoder(rate(device(command)))


def _learning_options(
    usual_passes: str,
    about_cutoff: str = "Leave out labels seen fewer times.  [default: 10 for categories, 2 with an encoder, else 1]",
) -> Callable[[Any], Any]:
    output = click.option("-o", "--output", required=True, type=PATH, metavar="MODEL", help="The file to write.")
    cutoff = click.option("--cutoff", type=click.IntRange(1), metavar="N", help=about_cutoff)
    passes = click.option(
        "--passes",
        type=click.IntRange(1),
        metavar="N",
        help=f"How often to go over the data.  [default: {usual_passes}]",
    )
    seed = click.option(
        "--seed",
        type=click.IntRange(0, recipes.LARGEST_SEED),
        metavar="N",
        default=0,
        help="The seed of the random choices in training.  [default: 0]",
    )
    return lambda command: output(cutoff(passes(seed(command))))


@train.command()
@inputs_argument("bank")
@click.option(
    "--target",
    type=click.Choice(get_args(recipes.Target)),
    default=recipes.TaggerRecipe.target,
    help="What to learn: CCG categories, parts of speech or entity tags.  [default: category]",
)
@click.option(
    "--features",
    type=click.Choice(get_args(recipes.Features)),
    default=recipes.TaggerRecipe.features,
    help="The features for categories: one of the six sets of Ambati, Deoskar and Steedman, or our larger one."
    "  [default: best]",
)
@_encoder_options("It reads the words alone.  [default: none]")
@_learning_options("6, or 5 with an encoder")
@reading_options
@invoked
def supertagger(
    call: Invocation,
    bank: tuple[str, ...],
    target: recipes.Target,
    features: recipes.Features,
    encoder: str | None,
    learning_rate: float | None,
    device: str | None,
    output: str,
    cutoff: int | None,
    passes: int | None,
    seed: int,
    reading: Reading,
) -> None:
    """Train a tagger for categories, parts of speech or entities.

    Without --encoder it is a maximum-entropy tagger, which uses any lemmas and morphology too.

    \b
    Examples:
      ccgconv train supertagger bank -o super.model
      ccgconv train supertagger bank --target pos -o pos.model
      ccgconv train supertagger bank --encoder FacebookAI/roberta-base -o neural.model
    """
    recipe = recipes.TaggerRecipe(
        target=target,
        features=features,
        encoder=encoder,
        learning_rate=learning_rate,
        device=device,
        cutoff=cutoff,
        passes=passes,
        seed=seed,
    )
    _train(call, recipe, bank, output, reading)


@train.command()
@inputs_argument("bank")
@click.option(
    "--supertags",
    type=click.Choice(get_args(recipes.Supertags)),
    default=recipes.DependencyParserRecipe.supertags,
    help="Which CCG categories the parser sees. For predicted ones, the model holds its own tagger.  [default: none]",
)
@click.option(
    "--back-off",
    type=click.IntRange(1),
    metavar="N",
    default=recipes.DependencyParserRecipe.back_off,
    help="Use a word's coarse tag in place of a category that was seen fewer than N times.  [default: 15]",
)
@_learning_options("8", "Leave out the categories seen fewer times, for --supertags predicted.  [default: 10]")
@reading_options
@invoked
def depparser(
    call: Invocation,
    bank: tuple[str, ...],
    supertags: recipes.Supertags,
    back_off: int,
    output: str,
    cutoff: int | None,
    passes: int | None,
    seed: int,
    reading: Reading,
) -> None:
    """Train a shift-reduce dependency parser.

    BANK is CoNLL, or the output folder of dep2ccg.

    \b
    Example:
      ccgconv train depparser hindi-bank --supertags predicted -o hindi.model
    """
    recipe = recipes.DependencyParserRecipe(
        supertags=supertags, back_off=back_off, cutoff=cutoff, passes=passes, seed=seed
    )
    _train(call, recipe, bank, output, reading)


@train.command()
@inputs_argument("bank")
@click.option(
    "--model",
    type=click.Choice(recipes.PARSER_MODELS),
    default=recipes.ParserRecipe.model,
    help="The kind of parser. neural is the most accurate, and then discriminative. The others are generative,"
    " and train in seconds.  [default: hwdep]",
)
@click.option(
    "--smoothing/--no-smoothing",
    default=True,
    help="Let a generative model give a word any frequent category of its tags.  [default: on]",
)
@entities_option
@_encoder_options(f"It is for --model neural.  [default: {recipes.USUAL_ENCODER}]")
@_learning_options(
    "2 for a discriminative model, 5 for a neural one",
    "A generative model replaces words seen fewer than N times by their tags. The others drop categories so rare."
    "  [default: 5 for a generative model, 10 for a discriminative one, 2 for a neural one]",
)
@reading_options
@invoked
def parser(
    call: Invocation,
    bank: tuple[str, ...],
    model: str,
    smoothing: bool,
    entities: str | None,
    encoder: str | None,
    learning_rate: float | None,
    device: str | None,
    output: str,
    cutoff: int | None,
    passes: int | None,
    seed: int,
    reading: Reading,
) -> None:
    """Train a CCG parser on any bank.

    A discriminative model holds its own supertagger. A neural one is the most accurate, and needs no tags.

    \b
    Examples:
      ccgconv train parser bank --sections 02-21 --model hwdep -o hwdep.model
      ccgconv train parser bank --model discriminative --entities tags -o linear.model
      ccgconv train parser bank --model neural --encoder sentence-transformers/all-MiniLM-L6-v2 -o small.model
    """
    recipe = recipes.ParserRecipe(
        model=model,
        smoothing=smoothing,
        entities=entities,
        encoder=encoder,
        learning_rate=learning_rate,
        device=device,
        cutoff=cutoff,
        passes=passes,
        seed=seed,
    )
    _train(call, recipe, bank, output, reading)


def _train(call: Invocation, recipe: recipes.Recipe, bank: tuple[str, ...], output: str, reading: Reading) -> None:
    from ccgconv.cli.shared.printing import timed_progress, warning_of

    progress, warn = timed_progress(reading.is_quiet), warning_of("train")
    with needing_extra(recipe.extra):
        from ccgconv.tasks.train.reading import TrainingBank
        from ccgconv.tasks.train.writing import write_model

        write_model(recipe, TrainingBank(call.read, bank, reading), call.document(output), progress, warn)

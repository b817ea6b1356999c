"""`ccgconv train`."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import click

from ccgconv.cli.shared.groups import CommandGroup
from ccgconv.cli.shared.messages import needing_extra
from ccgconv.cli.shared.options import PATH, entities_option, inputs_argument, reading_options
from ccgconv.cli.shared.running import invoked
from ccgconv.cli.shared.training import checkpoint_of, progress_lines, read_derivations, read_words, writing_model
from ccgconv.corpus.settings import Reading

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation
    from ccgconv.models.neural.training.loop import NeuralOptions

# The headings of grammars/parser_models.txt, which --help need not read.
PARSER_MODELS = (
    *("baseline", "conj", "grandparent", "adjacency", "verbs", "punctuation"),
    *("lexcat", "lexcatdep", "headword", "hwdep", "hwdep-distance", "hwdep-conj"),
)
_TARGETS = {"category": "category", "pos": "tag", "entity": "entity"}
_USUAL_ENCODER = "FacebookAI/roberta-base"
# An encoder can learn a category from few examples.
_NEURAL_CUTOFF = 2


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
        type=click.FloatRange(0, 1, min_open=True),
        metavar="RATE",
        help="The encoder's highest learning rate.  [default: one that suits its size]",
    )
    return lambda command: encoder(rate(command))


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
        type=click.IntRange(0, 2**31),
        metavar="N",
        default=0,
        help="The seed of the random choices in training.  [default: 0]",
    )
    return lambda command: output(cutoff(passes(seed(command))))


@train.command()
@inputs_argument("bank")
@click.option(
    "--target",
    type=click.Choice(list(_TARGETS)),
    default="category",
    help="What to learn: CCG categories, parts of speech or entity tags.  [default: category]",
)
@click.option(
    "--features",
    type=click.Choice(["1", "2", "3", "4", "5", "6", "best"]),
    default="best",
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
    target: str,
    features: str,
    encoder: str | None,
    learning_rate: float | None,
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

    if encoder:
        if features != "best":
            raise click.UsageError("--features is for the maximum-entropy tagger, and not for an encoder")
        options_of_encoder = _neural_options(encoder, _TARGETS[target], cutoff, passes, seed, learning_rate)
        _train_neural_tagger(call, bank, options_of_encoder, output, reading)
        return
    if learning_rate:
        raise click.UsageError("--learning-rate needs --encoder")

    with needing_extra("models"):
        from ccgconv.models.learning.files import model_bytes
        from ccgconv.models.tagging.training import TaggerOptions, TaggerTraining

    cutoff = cutoff or (TaggerOptions.cutoff if target == "category" else 1)
    options = TaggerOptions(_TARGETS[target], features, cutoff, passes or TaggerOptions.passes, seed)
    with writing_model(call, output) as document:
        sentences = read_words(call, bank, options.target, False, reading)
        document.write_bytes(
            model_bytes("tagger", TaggerTraining(sentences, options, progress_lines(reading)).train().contents())
        )


@train.command()
@inputs_argument("bank")
@click.option(
    "--supertags",
    type=click.Choice(["none", "gold", "predicted"]),
    default="none",
    help="Which CCG categories the parser sees. For predicted ones, the model holds its own tagger.  [default: none]",
)
@click.option(
    "--back-off",
    type=click.IntRange(1),
    metavar="N",
    default=15,
    help="Use a word's coarse tag in place of a category that was seen fewer than N times.  [default: 15]",
)
@_learning_options("8", "Leave out the categories seen fewer times, for --supertags predicted.  [default: 10]")
@reading_options
@invoked
def depparser(
    call: Invocation,
    bank: tuple[str, ...],
    supertags: str,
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

    with needing_extra("models"):
        from ccgconv.models.depparsing.parser import DependencyOptions, train_dependency_parser
        from ccgconv.models.learning.files import model_bytes
        from ccgconv.models.tagging.training import TaggerOptions

    tagger = TaggerOptions(cutoff=cutoff or TaggerOptions.cutoff, seed=seed)
    options = DependencyOptions(supertags, back_off, passes or DependencyOptions.passes, tagger)
    with writing_model(call, output) as document:
        sentences = read_words(call, bank, "label" if supertags == "none" else "category", True, reading)
        document.write_bytes(
            model_bytes("depparser", train_dependency_parser(sentences, options, progress_lines(reading)).contents())
        )


@train.command()
@inputs_argument("bank")
@click.option(
    "--model",
    type=click.Choice([*PARSER_MODELS, "discriminative", "neural"]),
    default="hwdep",
    help="The kind of parser. neural is the most accurate, and then discriminative. The others are generative,"
    " and train in seconds.  [default: hwdep]",
)
@click.option(
    "--smoothing/--no-smoothing",
    default=True,
    help="Let a generative model give a word any frequent category of its tags.  [default: on]",
)
@entities_option
@_encoder_options(f"It is for --model neural.  [default: {_USUAL_ENCODER}]")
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

    if model == "neural":
        if entities or not smoothing:
            raise click.UsageError("--entities and --no-smoothing are not for --model neural")
        options_of_encoder = _neural_options(encoder or _USUAL_ENCODER, "category", cutoff, passes, seed, learning_rate)
        _train_neural_parser(call, bank, options_of_encoder, output, reading)
        return
    if encoder or learning_rate:
        raise click.UsageError("--encoder and --learning-rate need --model neural")

    with needing_extra("models"):
        from ccgconv.models.learning.files import model_bytes
        from ccgconv.models.parsing.generative_training import ParserOptions, train_parser
        from ccgconv.models.parsing.perceptron import PerceptronOptions, train_discriminative_parser
        from ccgconv.models.tagging.training import TaggerOptions

    if model != "discriminative" and (entities or passes):
        raise click.UsageError("--entities and --passes need --model discriminative")
    if model == "discriminative" and not smoothing:
        raise click.UsageError("--no-smoothing needs a generative model")
    with writing_model(call, output) as document:
        derivations, tags = read_derivations(call, bank, entities, reading)
        if model == "discriminative":
            tagger = TaggerOptions(cutoff=cutoff or TaggerOptions.cutoff, seed=seed)
            options = PerceptronOptions(passes or PerceptronOptions.passes, tagger)
            learnt = train_discriminative_parser(derivations, tags, options, progress_lines(reading))
            document.write_bytes(model_bytes("discriminative parser", learnt.contents()))
        else:
            counting = ParserOptions(model, cutoff or ParserOptions.cutoff, smoothing)
            document.write_bytes(
                model_bytes("parser", train_parser(derivations, counting, progress_lines(reading)).contents())
            )


def _neural_options(
    encoder: str, target: str, cutoff: int | None, passes: int | None, seed: int, rate: float | None
) -> NeuralOptions:

    with needing_extra("neural"):
        from ccgconv.models.neural.training.loop import NeuralOptions

    # A supertagger learns the parts of speech too, so that its users need no second model.
    cutoffs = {target: cutoff or _NEURAL_CUTOFF, "tag": 1} if target == "category" else {target: cutoff or 1}
    return NeuralOptions(encoder, cutoffs, passes or NeuralOptions.passes, seed, rate)


def _train_neural_tagger(
    call: Invocation, bank: tuple[str, ...], options: NeuralOptions, output: str, reading: Reading
) -> None:
    from ccgconv.models.learning.files import model_bytes
    from ccgconv.models.neural.training import train_neural_tagger

    with writing_model(call, output) as document:
        sentences = read_words(call, bank, options.target, False, reading)
        tagger = train_neural_tagger(sentences, options, progress_lines(reading), checkpoint_of(output))
        document.write_bytes(model_bytes("neural tagger", tagger.contents()))


def _train_neural_parser(
    call: Invocation, bank: tuple[str, ...], options: NeuralOptions, output: str, reading: Reading
) -> None:
    from ccgconv.models.learning.files import model_bytes
    from ccgconv.models.neural.training import train_neural_parser

    with writing_model(call, output) as document:
        derivations, _ = read_derivations(call, bank, None, reading)
        learnt = train_neural_parser(derivations, options, progress_lines(reading), checkpoint_of(output))
        document.write_bytes(model_bytes("neural parser", learnt.contents()))

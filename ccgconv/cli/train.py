"""`ccgconv train`."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, Any

import click

from ccgconv.cli.shared.options import PATH, entities_option, inputs_argument, reading_options
from ccgconv.core import codes
from ccgconv.corpus.settings import Reading

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation
    from ccgconv.core.derivation import Derivation
    from ccgconv.core.words import Word

# The headings of grammars/parser_models.txt, which --help need not read.
PARSER_MODELS = (
    *("baseline", "conj", "grandparent", "adjacency", "verbs", "punctuation"),
    *("lexcat", "lexcatdep", "headword", "hwdep", "hwdep-distance", "hwdep-conj"),
)
_TARGETS = {"category": "category", "pos": "tag", "entity": "entity"}


@click.group()
def train() -> None:
    """Train a tagger or a parser. Needs ccgconv[models]."""


def _learning_options(
    about_cutoff: str = "The tagger leaves out labels seen fewer times.  [default: 10 for categories, else 1]",
) -> Callable[[Any], Any]:
    output = click.option("-o", "--output", required=True, type=PATH, metavar="MODEL", help="The file to write.")
    cutoff = click.option("--cutoff", type=click.IntRange(1), metavar="N", help=about_cutoff)
    passes = click.option("--passes", type=click.IntRange(1), metavar="N", help="How often to go over the data.")
    seed = click.option("--seed", type=click.IntRange(0, 2**31), metavar="N", default=0, help="[default: 0]")
    return lambda command: output(cutoff(passes(seed(command))))


@contextmanager
def _writing_model(output: str) -> Iterator[Invocation]:
    from ccgconv.cli.shared.invocation import Invocation

    with Invocation(output) as call:
        call.write("")  # a file that cannot be written shows now, and not after the training
        yield call


def _progress_lines() -> Callable[[str], None]:
    start = time.monotonic()
    return lambda message: click.echo(f"[{time.monotonic() - start:4.0f} s] {message}", err=True)


def _require(field: str, advice: str, words: list[Word]) -> None:
    from ccgconv.core.errors import AnalysisError

    if all(getattr(word, field) == "_" for word in words):
        raise AnalysisError(codes.NO_LABELS, f"the sentence is left out: {advice}", "read")


def _read(call: Invocation, bank: tuple[str, ...], field: str, with_arcs: bool, reading: Reading) -> list[list[Word]]:
    from ccgconv.core.errors import InputError
    from ccgconv.tasks.train import ReadWords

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


@train.command()
@inputs_argument("bank")
@click.option("--target", type=click.Choice(list(_TARGETS)), default="category", show_default=True, help="What to tag.")
@click.option(
    "--features",
    type=click.Choice(["1", "2", "3", "4", "5", "6", "best"]),
    default="best",
    show_default=True,
    help="For categories: one of the paper's six sets, or ours.",
)
@_learning_options()
@reading_options
def supertagger(
    bank: tuple[str, ...],
    target: str,
    features: str,
    output: str,
    cutoff: int | None,
    passes: int | None,
    seed: int,
    reading: Reading,
) -> None:
    """Train a maximum-entropy tagger. It uses lemmas and morphology if the bank has a CONLL folder.

    \b
    Examples:
      ccgconv train supertagger bank -o super.model
      ccgconv train supertagger bank --target pos -o pos.model
    """
    from ccgconv.cli.shared.invocation import needing_extra

    with needing_extra("models"):
        from ccgconv.models.learning.files import model_bytes
        from ccgconv.models.tagging.training import TaggerOptions, TaggerTraining

    cutoff = cutoff or (TaggerOptions.cutoff if target == "category" else 1)
    options = TaggerOptions(_TARGETS[target], features, cutoff, passes or TaggerOptions.passes, seed)
    with _writing_model(output) as call:
        sentences = _read(call, bank, options.target, False, reading)
        call.write_bytes(
            model_bytes("tagger", TaggerTraining(sentences, options, _progress_lines()).train().contents())
        )


@train.command()
@inputs_argument("bank")
@click.option(
    "--supertags",
    type=click.Choice(["none", "gold", "predicted"]),
    default="none",
    show_default=True,
    help="The categories that the parser sees. For predicted ones, the model holds its own tagger.",
)
@click.option(
    "--back-off",
    type=click.IntRange(1),
    metavar="N",
    default=15,
    help="The coarse tag stands for a category seen fewer times.  [default: 15]",
)
@_learning_options()
@reading_options
def depparser(
    bank: tuple[str, ...],
    supertags: str,
    back_off: int,
    output: str,
    cutoff: int | None,
    passes: int | None,
    seed: int,
    reading: Reading,
) -> None:
    """Train a shift-reduce dependency parser on CoNLL, or on the output folder of dep2ccg.

    \b
    Example:
      ccgconv train depparser hindi-bank --supertags predicted -o hindi.model
    """
    from ccgconv.cli.shared.invocation import needing_extra

    with needing_extra("models"):
        from ccgconv.models.depparsing.parser import DependencyOptions, train_dependency_parser
        from ccgconv.models.learning.files import model_bytes
        from ccgconv.models.tagging.training import TaggerOptions

    tagger = TaggerOptions(cutoff=cutoff or TaggerOptions.cutoff, seed=seed)
    options = DependencyOptions(supertags, back_off, passes or DependencyOptions.passes, tagger)
    with _writing_model(output) as call:
        sentences = _read(call, bank, "label" if supertags == "none" else "category", True, reading)
        call.write_bytes(
            model_bytes("depparser", train_dependency_parser(sentences, options, _progress_lines()).contents())
        )


@train.command()
@inputs_argument("bank")
@click.option("--model", type=click.Choice([*PARSER_MODELS, "discriminative"]), default="hwdep", show_default=True)
@click.option(
    "--smoothing/--no-smoothing", default=True, help="Generative: a word may have its tags' categories.  [default: on]"
)
@entities_option
@_learning_options(
    "Generative: a word seen fewer times stands as its tag [default: 5]. Else the supertagger's cut-off."
)
@reading_options
def parser(
    bank: tuple[str, ...],
    model: str,
    smoothing: bool,
    entities: str | None,
    output: str,
    cutoff: int | None,
    passes: int | None,
    seed: int,
    reading: Reading,
) -> None:
    """Train a CCG parser on any bank. A discriminative model holds its own supertagger.

    \b
    Examples:
      ccgconv train parser bank --sections 02-21 --model hwdep -o hwdep.model
      ccgconv train parser bank --model discriminative --entities tags -o best.model
    """
    from ccgconv.cli.shared.invocation import needing_extra

    with needing_extra("models"):
        from ccgconv.models.learning.files import model_bytes
        from ccgconv.models.parsing.generative_training import ParserOptions, train_parser
        from ccgconv.models.parsing.perceptron import PerceptronOptions, train_discriminative_parser
        from ccgconv.models.tagging.training import TaggerOptions

    if model != "discriminative" and (entities or passes):
        raise click.UsageError("--entities and --passes need --model discriminative")
    if model == "discriminative" and not smoothing:
        raise click.UsageError("--no-smoothing needs a generative model")
    with _writing_model(output) as call:
        derivations, tags = _read_derivations(call, bank, entities, reading)
        if model == "discriminative":
            tagger = TaggerOptions(cutoff=cutoff or TaggerOptions.cutoff, seed=seed)
            options = PerceptronOptions(passes or PerceptronOptions.passes, tagger)
            learnt = train_discriminative_parser(derivations, tags, options, _progress_lines())
            call.write_bytes(model_bytes("discriminative parser", learnt.contents()))
        else:
            counting = ParserOptions(model, cutoff or ParserOptions.cutoff, smoothing)
            call.write_bytes(model_bytes("parser", train_parser(derivations, counting, _progress_lines()).contents()))


def _read_derivations(
    call: Invocation, bank: tuple[str, ...], entities: str | None, reading: Reading
) -> tuple[Sequence[Derivation], Sequence[list[str]] | None]:
    """With the entity tags of each, if they are asked for."""
    from ccgconv.core.errors import InputError
    from ccgconv.tasks.shared.entities import find_entities
    from ccgconv.tasks.train import ReadTrainingBank

    read: list[Any] = []
    task = ReadTrainingBank(find_entities(entities, reading.encoding) if entities else None)
    call.read(task, bank, reading, read.append)
    if not read:
        raise InputError(codes.TOO_LITTLE_DATA, "the bank has no derivation")
    derivations, tags = zip(*read, strict=True)
    if entities and all(tag == "O" for sentence in tags for tag in sentence):
        raise InputError(codes.TOO_LITTLE_DATA, "no sentence has an entity: do the IDs of --entities match the bank's?")
    return derivations, tags if entities else None

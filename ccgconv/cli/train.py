"""`ccgconv train`."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, Any

import click

from ccgconv.cli.options import PATH, inputs_argument, reading_options

if TYPE_CHECKING:
    from ccgconv.cli.invocation import Invocation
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


def _output_option(command: Any) -> Any:
    return click.option("-o", "--output", required=True, type=PATH, metavar="MODEL", help="The file to write.")(command)


def _learning_options(command: Any) -> Any:
    seed = click.option("--seed", type=click.IntRange(0, 2**31), metavar="N", default=0, help="[default: 0]")
    help = "The tagger leaves out labels seen fewer times.  [default: 10 for categories, else 1]"
    cutoff = click.option("--cutoff", type=click.IntRange(1), metavar="N", help=help)
    passes = click.option("--passes", type=click.IntRange(1), metavar="N", help="Over the data.")
    return _output_option(cutoff(passes(seed(command))))


@contextmanager
def _writing_model(output: str) -> Iterator[Invocation]:
    from ccgconv.cli.invocation import Invocation

    with Invocation(output) as call:
        call.write("")  # a file that cannot be written shows now, and not after the training
        yield call


def _progress_lines() -> Callable[[str], None]:
    start = time.monotonic()
    return lambda message: click.echo(f"[{time.monotonic() - start:4.0f} s] {message}", err=True)


def _require(field: str, advice: str, words: list[Word]) -> None:
    from ccgconv.core.errors import AnalysisError

    if all(getattr(word, field) == "_" for word in words):
        raise AnalysisError("no-labels", f"the sentence is left out: {advice}", "read")


def _read(call: Invocation, bank: tuple[str, ...], field: str, with_arcs: bool, **settings: Any) -> list[list[Word]]:
    from ccgconv.core.errors import InputError
    from ccgconv.corpus.word_sources import ReadWords

    advice = {
        "category": "it has no categories; give AUTO, or the CONLL/ that dep2ccg writes",
        "tag": "it has no part-of-speech tags",
        "entity": "it has no entity tags; give files with a word and a BIO tag on each line",
        "label": "it has no arcs; give CoNLL",
    }[field]
    sentences: list[list[Word]] = []
    task = ReadWords(partial(_require, field, advice), with_arcs)
    call.read(task, bank, sentences.append, quiet_codes=("no-labels",), **settings)
    if not sentences:
        raise InputError("too-little-data", f"no sentence can be used, as {advice}")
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
@_learning_options
@reading_options
def supertagger(
    bank: tuple[str, ...],
    target: str,
    features: str,
    output: str,
    cutoff: int | None,
    passes: int | None,
    seed: int,
    **settings: Any,
) -> None:
    """Train a maximum-entropy tagger. It uses lemmas and morphology if the bank has a CONLL folder.

    \b
    Examples:
      ccgconv train supertagger bank -o super.model
      ccgconv train supertagger bank --target pos -o pos.model
    """
    from ccgconv.cli.invocation import needing_extra

    with needing_extra("models"):
        from ccgconv.models.files import model_bytes
        from ccgconv.models.tagger_training import TaggerOptions, TaggerTraining

    cutoff = cutoff or (TaggerOptions.cutoff if target == "category" else 1)
    options = TaggerOptions(_TARGETS[target], features, cutoff, passes or TaggerOptions.passes, seed)
    with _writing_model(output) as call:
        sentences = _read(call, bank, options.target, False, **settings)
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
@_learning_options
@reading_options
def depparser(
    bank: tuple[str, ...],
    supertags: str,
    back_off: int,
    output: str,
    cutoff: int | None,
    passes: int | None,
    seed: int,
    **settings: Any,
) -> None:
    """Train a shift-reduce dependency parser on CoNLL, or on the output folder of dep2ccg.

    \b
    Example:
      ccgconv train depparser hindi-bank --supertags predicted -o hindi.model
    """
    from ccgconv.cli.invocation import needing_extra

    with needing_extra("models"):
        from ccgconv.models.dependency_parser import DependencyOptions, train_dependency_parser
        from ccgconv.models.files import model_bytes
        from ccgconv.models.tagger_training import TaggerOptions

    tagger = TaggerOptions(cutoff=cutoff or TaggerOptions.cutoff, seed=seed)
    options = DependencyOptions(supertags, back_off, passes or DependencyOptions.passes, tagger)
    with _writing_model(output) as call:
        sentences = _read(call, bank, "label" if supertags == "none" else "category", True, **settings)
        call.write_bytes(
            model_bytes("depparser", train_dependency_parser(sentences, options, _progress_lines()).contents())
        )


@train.command()
@inputs_argument("bank")
@_output_option
@click.option("--model", type=click.Choice(PARSER_MODELS), default="hwdep", show_default=True)
@click.option(
    "--cutoff",
    type=click.IntRange(1),
    metavar="N",
    default=5,
    help="A word seen fewer times stands as its tag.  [default: 5]",
)
@click.option(
    "--smoothing/--no-smoothing", default=True, help="Let a word have the categories of its tags.  [default: on]"
)
@reading_options
def parser(bank: tuple[str, ...], output: str, model: str, cutoff: int, smoothing: bool, **settings: Any) -> None:
    """Train a generative CCG parser on any bank.

    \b
    Example:
      ccgconv train parser bank --sections 02-21 --model hwdep -o hwdep.model
    """
    from operator import attrgetter

    from ccgconv.cli.invocation import needing_extra
    from ccgconv.core.derivation import Derivation
    from ccgconv.core.errors import InputError
    from ccgconv.corpus.reading_tasks import ReadBank

    with needing_extra("models"):
        from ccgconv.models.ccg_training import ParserOptions, train_parser
        from ccgconv.models.files import model_bytes

    with _writing_model(output) as call:
        derivations: list[Derivation] = []
        call.read(ReadBank("train", attrgetter("derivation")), bank, derivations.append, **settings)
        if not derivations:
            raise InputError("too-little-data", "the bank has no derivation")
        trained = train_parser(derivations, ParserOptions(model, cutoff, smoothing), _progress_lines())
        call.write_bytes(model_bytes("parser", trained.contents()))

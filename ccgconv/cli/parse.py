"""`ccgconv parse`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.messages import needing_extra
from ccgconv.cli.shared.options import (
    PATH,
    NumberRange,
    entities_option,
    inputs_argument,
    links_option,
    pos_model_option,
    reading_options,
    text_option,
    writing_options,
)
from ccgconv.cli.shared.running import invoked
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading, Writing

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation
    from ccgconv.corpus.task import Task


@click.command()
@click.argument("model", type=PATH)
@inputs_argument("input")
@writing_options
@text_option
@click.option(
    "--n-best",
    type=click.IntRange(1, 100),
    metavar="N",
    help="Write up to N parses of each sentence, under one ID and with their scores.  [default: the best alone]",
)
@click.option(
    "--supertagger",
    type=PATH,
    metavar="MODEL",
    help="Try only the categories that this tagger finds likely.  [default: the model's own tagger, if it has one]",
)
@pos_model_option
@entities_option
@click.option(
    "--beta",
    type=NumberRange(0, 1),
    metavar="B",
    help="Try first the categories that are at least B times as likely as a word's best.  [default: 0.075 for "
    "a generative model, 0.01 for a discriminative one, 0.001 for a neural one]",
)
@click.option(
    "--beam",
    type=NumberRange(0, 1),
    metavar="B",
    help="Keep the analyses of a phrase that are at least B times as likely as its best; 0 keeps all.  "
    "[default: 0.0001]",
)
@click.option(
    "--max-words",
    type=click.IntRange(1),
    metavar="N",
    help="Report a longer sentence as a failure, without trying it.  [default: 250]",
)
@click.option(
    "--max-items",
    type=click.IntRange(1, 10**8),
    metavar="N",
    help="Give up on a sentence after this many chart items.  [default: 1000000]",
)
@links_option()
@reading_options
@invoked
def parse(
    call: Invocation,
    model: str,
    input: tuple[str, ...],
    text: bool,
    n_best: int | None,
    supertagger: str | None,
    pos_model: str | None,
    entities: str | None,
    beta: float | None,
    beam: float | None,
    max_words: int | None,
    max_items: int | None,
    links: Links,
    writing: Writing,
    reading: Reading,
) -> None:
    """Parse sentences into CCG derivations.

    MODEL is a file from `train parser`. It may also be spacy:NAME or stanza:LANGUAGE, whose dependency trees are then
    converted. INPUT is word|POS lines, tokenised text or a bank, or with --text it is prose.

    \b
    Examples:
      ccgconv parse spacy:en_core_web_sm story.txt --text -o parsed
      ccgconv parse neural.model story.txt --text -o parsed
      ccgconv parse hwdep.model test-bank --supertagger super.model -o parsed
      ccgconv parse hwdep.model text.txt --pos-model pos.model | ccgconv show -
    """
    from ccgconv.core.errors import UsageError
    from ccgconv.models.outside.libraries import library_in_name

    if library := library_in_name(model):
        own_options = (n_best, supertagger, pos_model, entities, beta, beam, max_words, max_items)
        if any(option is not None for option in own_options):
            raise UsageError("the options for taggers, entities and the search need a model from `train parser`")
        call.write_bank(_outside_task(library, model, text, links), input, "parsed", reading, writing)
        return

    with needing_extra("models", takes_neural_models=True):
        if text:
            import sentencex  # noqa: F401 (so that its absence is told once, and now)
        from ccgconv.models.loading import load_parser, load_tagger
        from ccgconv.models.parsing.stage import check_supertagger, search_with
        from ccgconv.tasks.parse import Parse, ParseProse
        from ccgconv.tasks.shared.entities import find_entities

    parser = load_parser(model)
    if pos_model:
        load_tagger(pos_model, "tag")
    if supertagger:
        check_supertagger(parser, load_tagger(supertagger, "category"), supertagger)
    if parser.uses_entities != bool(entities):
        raise UsageError(
            f"the model was trained {'with' if parser.uses_entities else 'without'} --entities: parse likewise"
        )
    found = find_entities(entities, reading.encoding) if entities else None
    search = search_with(beta, beam, max_words, max_items, n_best)
    task = (ParseProse if text else Parse)(model, supertagger, pos_model, search, found, links)
    call.write_bank(task, input, "parsed", reading, writing)


def _outside_task(library: str, model: str, text: bool, links: Links) -> Task:
    from ccgconv.tasks.parse_outside import ParseOutside, check_outside_parser

    with needing_extra(library):
        check_outside_parser(model)
        if text:
            import sentencex  # noqa: F401 (so that its absence is told once, and now)
    return ParseOutside(model, text, links)

"""`ccgconv tag`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.messages import needing_extra
from ccgconv.cli.shared.options import (
    PATH,
    NumberRange,
    file_option,
    inputs_argument,
    pos_model_option,
    reading_options,
    text_option,
)
from ccgconv.cli.shared.running import invoked
from ccgconv.core import codes
from ccgconv.corpus.settings import Reading

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation


@click.command()
@click.argument("model", type=PATH)
@inputs_argument("input")
@text_option
@pos_model_option
@click.option(
    "--beta",
    type=NumberRange(0, 1),
    metavar="B",
    default=1,
    help="Give every tag that is at least B times as likely as the best.  [default: 1, the best alone]",
)
@click.option(
    "--dictionary",
    type=click.IntRange(0),
    metavar="N",
    default=0,
    help="Give a word only the tags that it had in training, if it was seen N times or more, and at least 5.  "
    "[default: 0, no such limit]",
)
@click.option(
    "--format",
    type=click.Choice(["lines", "conll", "jsonl"]),
    help="Write word|POS|category lines, CoNLL, or JSON Lines with probabilities.  [default: conll for CoNLL "
    "input, else lines]",
)
@file_option
@reading_options
@invoked
def tag(
    call: Invocation,
    model: str,
    input: tuple[str, ...],
    text: bool,
    pos_model: str | None,
    beta: float,
    dictionary: int,
    format: str | None,
    output: str | None,
    reading: Reading,
) -> None:
    """Give words their CCG categories, or other tags.

    INPUT is CoNLL, word|POS lines, tokenised text or a bank, or with --text it is prose.

    \b
    Examples:
      ccgconv tag super.model dev.conll -o dev-tagged.conll
      ccgconv tag super.model text.txt --pos-model pos.model --beta 0.1
    """

    with needing_extra("models", takes_neural_models=True):
        if text:
            import sentencex  # noqa: F401 (so that its absence is told once, and now)
        from ccgconv.models.loading import load_tagger
        from ccgconv.tasks.tag import Tag, TagProse

    with call.document(output, "tagged") as document:
        load_tagger(model)
        if pos_model:
            load_tagger(pos_model, "tag")
        call.read(
            (TagProse if text else Tag)(model, pos_model, beta, dictionary, format),
            input,
            reading,
            document.write,
            quiet_codes=(codes.NO_MORPHOLOGY,),
        )

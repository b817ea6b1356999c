"""`ccgconv dep2ccg`."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.ids import ids_option
from ccgconv.cli.shared.options import inputs_argument, links_option, reading_options, writing_options
from ccgconv.cli.shared.running import invoked
from ccgconv.core.ids import Ids
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading, Writing

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation

_FIGURES = (
    "{recovered_percent}% of {arcs} arcs recovered, {linked_percent}% linked in PARG, {lifted_arcs} lifted; "
    "{categories} categories, {frequent_categories} of them seen 10 times or more"
)
_ADVICE = "these are Universal Dependencies: `ccgconv convert` gives them CCGbank's analyses, and fuller links"


@click.command()
@inputs_argument("dependencies")
@writing_options
@click.option(
    "--scheme",
    metavar="paninian|ud|FILE",
    help="What the treebank's labels mean: a scheme that comes with ccgconv, or a file of your own.  [default:"
    " the one that knows most of each file's labels]",
)
@click.option(
    "--lexicon-type",
    type=click.IntRange(1, 2),
    metavar="1|2",
    default=2,
    help="Type 1 marks case on nouns, as in NP[ne]. Type 2 does not.  [default: 2]",
)
@ids_option
@links_option()
@reading_options
@invoked
def dep2ccg(
    call: Invocation,
    dependencies: tuple[str, ...],
    scheme: str | None,
    lexicon_type: int,
    ids: Ids,
    links: Links,
    writing: Writing,
    reading: Reading,
) -> None:
    """Turn Hindi-style dependency trees into CCG.

    It reads CoNLL-X, CoNLL-U and SSF, and follows Ambati, Deoskar and Steedman (2013).
    An output folder also gets CONLL/, the source sentences with each word's category, and ATTRIBUTES/, with
    their lemmas and features, which a pipe loses.

    \b
    Examples:
      ccgconv dep2ccg hindi/train.conll -o bank
      ccgconv dep2ccg tamil.conllu --scheme my-scheme.txt -o tamil.auto
    """
    from ccgconv.core.errors import InputError
    from ccgconv.tasks.dep2ccg import Dep2Ccg, load_scheme

    try:
        task = Dep2Ccg(load_scheme(scheme) if scheme else None, lexicon_type, links, ids=ids)
    except InputError as error:
        raise click.BadParameter(str(error), param_hint="--scheme") from None
    call.write_bank(
        task,
        dependencies,
        "converted",
        reading,
        writing,
        notes=lambda report: _notes(report.counts) if report.succeeded else [],
    )


def _notes(counts: Mapping[str, float]) -> list[str]:
    figures = _FIGURES.format_map(counts)
    return [figures, _ADVICE] if counts["universal_sentences"] else [figures]

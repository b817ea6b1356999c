"""`ccgconv convert`."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Literal

import click

from ccgconv.cli.shared.corrections import summary_of_corrections
from ccgconv.cli.shared.ids import ids_option
from ccgconv.cli.shared.options import PATH, id_option, inputs_argument, links_option, reading_options, writing_options
from ccgconv.cli.shared.running import invoked
from ccgconv.core.ids import Ids
from ccgconv.core.links import Links
from ccgconv.core.printing import printable
from ccgconv.corpus.settings import Reading, Writing

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation
    from ccgconv.corpus.report import Report

# The names in converters.penn.translate, which is too heavy to import for --help.
STEP_NAMES = ("reshape", "infer", "preprocess", "regroup", "mark", "binarise", "traces", "categories", "clusters")
_MOST_TREEBANKS_SHOWN = 30


@click.command()
@inputs_argument("trees")
@writing_options
@click.option(
    "--from",
    "kind",
    type=click.Choice(["auto", "brackets", "dependencies"]),
    default="auto",
    help="Which kind of tree to read. auto goes by the content, and takes the brackets of a file that has "
    "both.  [default: auto]",
)
@click.option(
    "--flat-nps",
    is_flag=True,
    help="Ignore the NML and JJP brackets inside noun phrases, so that nouns branch right, as in CCGbank.",
)
@click.option(
    "--infer",
    type=click.Choice(["auto", "none", "traces", "all"]),
    default="auto",
    help="What to work out from the shape of the trees: nothing, traces, or traces and function tags. auto "
    "works out whatever a file lacks.  [default: auto]",
)
@click.option(
    "--drop-doubtful",
    is_flag=True,
    help="Leave out the sentences whose analysis is doubtful, and report them as failures.",
)
@click.option(
    "--drop-quotes",
    is_flag=True,
    help="Leave out the quotation marks of dependency trees. Those of bracketed trees are always left out.",
)
@click.option(
    "--language",
    metavar="CODE",
    help="The language of dependency trees, which picks its file in grammars/languages/. none gives the general "
    "rules alone.  [default: from a name such as cs_pdt-ud-train.conllu, or else from the words]",
)
@click.option(
    "--features",
    type=click.Choice(["case"]),
    help="Give the nominal arguments in dependency trees their case, as in NP[acc], and their function where "
    "that does not tell them apart.  [default: only CCGbank's features]",
)
@click.option(
    "--corrections",
    type=PATH,
    metavar="FILE",
    help="Apply this table of corrections, as the command correct does.  [default: none]",
)
@click.option("--no-preprocess", is_flag=True, help="For experiments: do not repair or restructure the trees.")
@click.option(
    "--no-type-changing",
    is_flag=True,
    help="For experiments: give the modifier's category to the head word of a modifying clause, in place of a "
    "type-changing rule.",
)
@click.option(
    "--stop-after",
    type=click.Choice(STEP_NAMES),
    help="Write the trees as they stand after this step, and no derivations.  [default: run every step]",
)
@click.option(
    "--explain",
    is_flag=True,
    help="Write why each sentence gets its analysis, and no derivations: each rule and each line of a table that "
    "decided something. -o takes FILE.txt or a folder.",
)
@id_option("Convert")
@ids_option
@links_option()
@reading_options
@invoked
def convert(
    call: Invocation,
    trees: tuple[str, ...],
    kind: Literal["auto", "brackets", "dependencies"],
    flat_nps: bool,
    infer: Literal["auto", "none", "traces", "all"],
    drop_doubtful: bool,
    drop_quotes: bool,
    language: str | None,
    features: Literal["case"] | None,
    corrections: str | None,
    no_preprocess: bool,
    no_type_changing: bool,
    stop_after: str | None,
    explain: bool,
    picked: tuple[str, ...],
    ids: Ids,
    links: Links,
    writing: Writing,
    reading: Reading,
) -> None:
    """Turn Penn Treebank trees or Universal Dependencies into CCG.

    An output folder also gets ATTRIBUTES/, with the treebank's own IDs, text, lemmas and features, which a pipe
    loses. From dependencies it gets CONLL/ too, the source sentences with each word's category.

    \b
    Examples:
      ccgconv convert treebank/wsj --sections 02-21 -o bank
      ccgconv convert trees.mrg -o trees.auto
      ccgconv convert trees.mrg --stop-after preprocess
      ccgconv convert trees.mrg --explain --id trees.12
      ccgconv convert fi_tdt.conllu --links full -o bank
    """
    from ccgconv.tasks.conversion import conversion_task

    task = conversion_task(
        trees,
        reading.encoding,
        kind=kind,
        flat_nps=flat_nps,
        infer=infer,
        drop_doubtful=drop_doubtful,
        drop_quotes=drop_quotes,
        preprocess=not no_preprocess,
        type_changing=not no_type_changing,
        stop_after=stop_after,
        links=links,
        ids=ids,
        explain=explain,
        language=language,
        features=features,
        corrections=corrections,
    )
    call.write_bank(task, trees, "converted", replace(reading, ids=picked), writing, _summary)


def _summary(report: Report) -> list[str]:
    return [*_languages_used(report), *summary_of_corrections(report)]


def _languages_used(report: Report) -> list[str]:
    treebanks = report.tables.get("treebanks", [])
    lines = [
        f"{printable(row['treebank'])}: language {row['language']}, by {row['file'] or 'the general rules alone'}; "
        + ", ".join(row["habits"])
        for row in treebanks[:_MOST_TREEBANKS_SHOWN]
    ]
    others = len(treebanks) - len(lines)
    return [*lines, f"and {others} more treebanks, which the report lists"] if others else lines

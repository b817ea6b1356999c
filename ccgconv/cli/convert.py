"""`ccgconv convert`."""

from __future__ import annotations

from typing import Literal

import click

from ccgconv.cli.shared.options import inputs_argument, links_option, reading_options, writing_options
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading, Writing

# The names in translate.steps, which is too heavy to import for --help.
STEP_NAMES = ("reshape", "infer", "preprocess", "regroup", "mark", "binarise", "traces", "categories", "clusters")


@click.command()
@inputs_argument("trees")
@writing_options
@click.option("--flat-nps", is_flag=True, help="Ignore NML and JJP brackets: nouns branch right, as in CCGbank.")
@click.option(
    "--infer",
    type=click.Choice(["auto", "none", "traces", "all"]),
    default="auto",
    help="What to work out and not read: traces, or function tags too. auto infers what a file lacks.",
)
@click.option("--drop-doubtful", is_flag=True, help="Report doubtful analyses as failures, and leave them out.")
@click.option("--no-preprocess", is_flag=True, help="Ablation: do not repair or restructure the trees.")
@click.option("--no-type-changing", is_flag=True, help="Ablation: give modifying clauses lexical modifier categories.")
@click.option("--stop-after", type=click.Choice(STEP_NAMES), help="Write the trees as they stand after this step.")
@links_option()
@reading_options
def convert(
    trees: tuple[str, ...],
    flat_nps: bool,
    infer: Literal["auto", "none", "traces", "all"],
    drop_doubtful: bool,
    no_preprocess: bool,
    no_type_changing: bool,
    stop_after: str | None,
    links: Links,
    writing: Writing,
    reading: Reading,
) -> None:
    """Convert Penn Treebank trees to CCG derivations.

    \b
    Examples:
      ccgconv convert treebank/wsj --sections 02-21 -o bank
      ccgconv convert trees.mrg -o trees.auto
      ccgconv convert trees.mrg --stop-after preprocess
    """
    from ccgconv.cli.shared.execute import execute_and_exit
    from ccgconv.tasks.convert import Convert
    from ccgconv.translate.work import Options

    options = Options(
        preprocess=not no_preprocess, type_changing=not no_type_changing, flat_nps=flat_nps, drop_doubtful=drop_doubtful
    )
    execute_and_exit(Convert(options, infer, stop_after, links), trees, "converted", reading, writing)

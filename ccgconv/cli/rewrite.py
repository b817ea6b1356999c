"""`ccgconv inflect` and `ccgconv hat`."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Literal

import click

from ccgconv.cli.shared.options import inputs_argument, reading_options, writing_options

if TYPE_CHECKING:
    from ccgconv.corpus.report import Report

_VERBS = (
    "{verbs_split} verbs split, {null_suffixes} null suffixes, {left_whole} left whole; {tags_repaired} tags repaired"
)
_TYPE_CHANGES = "{replaced} type changes replaced, {kept} kept"
_UNDONE = "{sentences_changed} sentences changed"


def _notes(figures: str) -> Callable[[Report], list[str]]:
    def notes(report: Report) -> list[str]:
        rows = [row for row in report.tables.get("category_set", ()) if row["measure"] == "all categories"]
        sizes = ["categories at cut-off {cutoff}: {before} before, {after} after".format_map(row) for row in rows]
        return [figures.format_map(report.counts), *sizes] if report.succeeded else []

    return notes


@click.command()
@inputs_argument("bank")
@writing_options
@click.option(
    "--pos",
    type=click.Choice(["correct", "keep", "null"]),
    default="correct",
    show_default=True,
    help="Where a tag disagrees with its category: repair the tag, leave the word whole, or give it a null suffix.",
)
@click.option("--lemmatizer", type=click.Choice(["lemminflect", "wordnet"]), default="lemminflect", show_default=True)
@click.option("--undo", is_flag=True, help="Merge the suffixes again, in a split bank or in a parser's output.")
@reading_options
def inflect(
    bank: tuple[str, ...],
    pos: Literal["correct", "keep", "null"],
    lemmatizer: Literal["lemminflect", "wordnet"],
    undo: bool,
    **settings: Any,
) -> None:
    """Split each inflected verb into its lemma and a suffix token.

    The report has the suffix categories, the tag repairs, and the category set before and after.

    \b
    Examples:
      ccgconv inflect bank -o split
      ccgconv inflect --undo parsed.auto -o merged.auto
    """
    from ccgconv.cli.shared.execute import execute_and_exit
    from ccgconv.core.errors import CcgconvError
    from ccgconv.rebank.inflection.lemmas import load_lemmatizer
    from ccgconv.tasks.shared.rewriting import Inflect, UndoInflect

    if undo:
        execute_and_exit(UndoInflect(), bank, "checked", notes=_notes(_UNDONE), **settings)
    try:
        load_lemmatizer(lemmatizer)
    except CcgconvError as error:
        raise click.ClickException(f"{error.code}: {error}") from None
    execute_and_exit(Inflect(pos, lemmatizer), bank, "rewritten", notes=_notes(_VERBS), **settings)


@click.command()
@inputs_argument("bank")
@writing_options
@click.option("--undo", is_flag=True, help="Turn the hats into type changes again.")
@reading_options
def hat(bank: tuple[str, ...], undo: bool, **settings: Any) -> None:
    """Replace type-changing rules by hat categories, such as N^NP.

    \b
    Examples:
      ccgconv hat bank -o hats
      ccgconv hat bank | ccgconv inflect - -o hats-split.auto
    """
    from ccgconv.cli.shared.execute import execute_and_exit
    from ccgconv.tasks.shared.rewriting import Hat, UndoHat

    if undo:
        execute_and_exit(UndoHat(), bank, "checked", notes=_notes(_UNDONE), **settings)
    execute_and_exit(Hat(), bank, "rewritten", notes=_notes(_TYPE_CHANGES), **settings)

"""`ccgconv inflect`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

import click

from ccgconv.cli.shared.options import inputs_argument, links_option, reading_options, writing_options
from ccgconv.cli.shared.rewriting import UNDONE, rewrite_notes
from ccgconv.cli.shared.running import invoked
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading, Writing

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation

_VERBS = (
    "{verbs_split} verbs split, {null_suffixes} null suffixes, {left_whole} left whole; {tags_repaired} tags repaired"
)


@click.command()
@inputs_argument("bank")
@writing_options
@click.option(
    "--pos",
    type=click.Choice(["correct", "keep", "null"]),
    default="correct",
    help="What to do where a word's tag disagrees with its category: correct the tag, keep the word whole, or "
    "give it a null suffix.  [default: correct]",
)
@click.option(
    "--lemmatizer",
    type=click.Choice(["lemminflect", "wordnet"]),
    default="lemminflect",
    help="The library that finds a verb's lemma. wordnet needs NLTK's WordNet data.  [default: lemminflect]",
)
@click.option(
    "--undo", is_flag=True, help="Join each verb and its suffix again, in a split bank or in a parser's output."
)
@links_option("as the bank has them")
@reading_options
@invoked
def inflect(
    call: Invocation,
    bank: tuple[str, ...],
    pos: Literal["correct", "keep", "null"],
    lemmatizer: Literal["lemminflect", "wordnet"],
    undo: bool,
    links: Links | None,
    writing: Writing,
    reading: Reading,
) -> None:
    """Split each inflected verb into its lemma and a suffix.

    The report has the suffix categories, the tag repairs, and the category set before and after.

    \b
    Examples:
      ccgconv inflect bank -o split
      ccgconv inflect --undo parsed.auto -o merged.auto
    """
    from ccgconv.core.errors import CcgconvError
    from ccgconv.rebank.inflection.lemmas import load_lemmatizer
    from ccgconv.tasks.inflect import Inflect, UndoInflect
    from ccgconv.tasks.shared.bank_links import links_to_keep

    links = links_to_keep(bank, links)
    if undo:
        call.write_bank(UndoInflect(links=links), bank, "checked", reading, writing, notes=rewrite_notes(UNDONE))
        return
    try:
        load_lemmatizer(lemmatizer)
    except CcgconvError as error:
        raise click.ClickException(f"{error.code}: {error}") from None
    call.write_bank(
        Inflect(pos, lemmatizer, links=links), bank, "rewritten", reading, writing, notes=rewrite_notes(_VERBS)
    )

"""`ccgconv meaning`."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, get_args

import click

from ccgconv.cli.shared.options import file_option, id_option, inputs_argument, meaning_language_option, reading_options
from ccgconv.cli.shared.running import invoked
from ccgconv.core.meaning_formats import MeaningFormat
from ccgconv.corpus.settings import Reading

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation


@click.command()
@inputs_argument("bank")
@click.option(
    "--format",
    type=click.Choice(get_args(MeaningFormat)),
    default="roles",
    help="What to write: roles is who did what, logic and drs are formulas for NLTK, and tptp is for provers. "
    "[default: roles]",
)
@meaning_language_option
@id_option("Read")
@file_option
@reading_options
@invoked
def meaning(
    call: Invocation,
    bank: tuple[str, ...],
    format: MeaningFormat,
    language: str | None,
    picked: tuple[str, ...],
    output: str | None,
    reading: Reading,
) -> None:
    """Read each sentence's meaning off its derivation.

    \b
    Examples:
      ccgconv meaning bank -o roles.tsv
      ccgconv meaning bank --id wsj_0001.2 --format logic
      ccgconv meaning parsed.auto --format tptp -o axioms.p
    """
    from ccgconv.converters.universal.languages import check_code
    from ccgconv.tasks.meaning import Meaning, heading

    check_code(language)
    with call.document(output, "given a meaning") as document:
        document.start_with(heading(format))
        call.read(Meaning(format, language), bank, replace(reading, ids=picked), document.write)

"""`ccgconv export`."""

from __future__ import annotations

from typing import TYPE_CHECKING, get_args

import click

from ccgconv.cli.shared.options import PATH, inputs_argument, links_option, reading_options, sections_option
from ccgconv.cli.shared.running import invoked
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading
from ccgconv.formats.export_names import ExportFormat

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation
    from ccgconv.tasks.dataset.exporting import DatasetOptions


@click.command()
@inputs_argument("bank")
@click.option(
    "--format",
    required=True,
    type=click.Choice([*get_args(ExportFormat), "nltk-lexicon", "dataset"]),
    help="The format to write. supertags is word|POS|category, tagged is word|POS, text is the words alone, "
    "gr is grammatical relations, and dataset is a folder to publish, with splits and a data card.",
)
@click.option(
    "-o", "--output", type=PATH, help="Write this file, or for dataset this folder.  [default: standard output]"
)
@links_option("ccgbank; for dataset, the bank's own")
@sections_option("--train-sections", "The data set's training split.  [default: by the files' names, or else 02-21]")
@sections_option("--dev-sections", "Its development split.  [default: by the files' names, or else 00]")
@sections_option("--test-sections", "Its test split.  [default: by the files' names, or else 23]")
@click.option(
    "--cutoff",
    type=click.IntRange(1),
    metavar="N",
    help="List the data set's categories that its training split has at least N times.  [default: 10]",
)
@click.option(
    "--audit",
    "audits",
    multiple=True,
    type=PATH,
    metavar="FILE.json",
    help="Put these figures of `audit --json` in the data card. May be repeated.  [default: none]",
)
@reading_options
@invoked
def export(
    call: Invocation,
    bank: tuple[str, ...],
    format: str,
    output: str | None,
    links: Links | None,
    train_sections: frozenset[int] | None,
    dev_sections: frozenset[int] | None,
    test_sections: frozenset[int] | None,
    cutoff: int | None,
    audits: tuple[str, ...],
    reading: Reading,
) -> None:
    """Write a bank in a format that another tool reads.

    \b
    Examples:
      ccgconv export bank --sections 02-21 --format supertags -o train.stagged
      ccgconv export bank --format conllu -o bank.conllu
      ccgconv export parsed.xml --format auto -o parsed.auto
      ccgconv export bank --format dataset --audit audit.json -o release
    """
    if format == "dataset":
        from ccgconv.tasks.dataset.exporting import DatasetOptions

        options = DatasetOptions(
            train_sections=train_sections,
            dev_sections=dev_sections,
            test_sections=test_sections,
            cutoff=cutoff,
            audits=audits,
            links=links,
        )
        _write_dataset(call, bank, output, options, reading)
    elif train_sections or dev_sections or test_sections or cutoff or audits:
        raise click.UsageError("--cutoff, --audit and the sections of the splits are for --format dataset")
    else:
        _write_file(call, bank, format, output, links or "ccgbank", reading)


def _write_dataset(
    call: Invocation, bank: tuple[str, ...], output: str | None, options: DatasetOptions, reading: Reading
) -> None:
    from ccgconv.cli.shared.messages import errors_as_messages
    from ccgconv.cli.shared.printing import warning_of
    from ccgconv.core.printing import printable
    from ccgconv.corpus.output import is_standard_output
    from ccgconv.tasks.dataset.exporting import write_dataset

    if not output or is_standard_output(output):
        raise click.UsageError("a data set is several files: name a folder with -o")
    with errors_as_messages(output):
        splits = write_dataset(call.read, bank, reading, output, options, warning_of("export"))
    if not reading.is_quiet:
        sizes = ", ".join(f"{name} {split.sentences}" for name, split in splits.items())
        click.echo(printable(f"export: {sizes}; check the licence in {output}/README.md before you publish"), err=True)


def _write_file(
    call: Invocation, bank: tuple[str, ...], format: str, output: str | None, links: Links, reading: Reading
) -> None:
    from ccgconv.analysis.lexicon import nltk_lexicon_lines
    from ccgconv.tasks.counting import inventory_of
    from ccgconv.tasks.export import Export
    from ccgconv.tasks.shared.reading import ReadBank

    with call.document(output) as document:
        if format == "nltk-lexicon":
            document.write("".join(nltk_lexicon_lines(inventory_of(call.read, "export", bank, reading))))
        else:
            exporter = Export(format, links)
            document.start_with(exporter.head)
            call.read(
                ReadBank("export", exporter.text_of),
                bank,
                reading,
                lambda text: document.write(exporter.in_place(text)),
            )
            document.write(exporter.tail)

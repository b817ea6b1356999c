"""`ccgconv audit`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.options import PATH, inputs_argument, links_option, reading_options
from ccgconv.cli.shared.running import invoked
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation


@click.command()
@inputs_argument("bank")
@click.option(
    "--source",
    multiple=True,
    type=PATH,
    metavar="TREEBANK",
    help="Hold the bank against the trees or the UD that it was made from. May be repeated.  [default: none]",
)
@links_option("the bank's own")
@click.option(
    "--reference",
    multiple=True,
    type=PATH,
    metavar="BANK",
    help="Learn from this other bank of the language too. May be repeated.  [default: none]",
)
@click.option("--no-tagger", is_flag=True, help="Train no supertagger. This is much quicker, and finds fewer errors.")
@click.option("--top", type=click.IntRange(1), metavar="N", help="List only the first N suspects.  [default: all]")
@click.option(
    "--sample",
    type=click.IntRange(1),
    metavar="N",
    help="In place of the suspects, list N random sentences for a reader to judge.  [default: no sample]",
)
@click.option("--seed", type=int, default=0, metavar="S", help="Which sample to draw.  [default: 0]")
@click.option(
    "--judged",
    type=PATH,
    metavar="FILE",
    help="Give the sample's error rate, from a reader's verdicts in this file.  [default: none]",
)
@click.option("--json", "as_json", is_flag=True, help="Print the figures as JSON. The table then needs -o.")
@click.option(
    "-o",
    "--output",
    type=PATH,
    metavar="FILE.tsv",
    help="Write the table to this file.  [default: standard output, with the figures on standard error]",
)
@reading_options
@invoked
def audit(
    call: Invocation,
    bank: tuple[str, ...],
    source: tuple[str, ...],
    links: Links | None,
    reference: tuple[str, ...],
    no_tagger: bool,
    top: int | None,
    sample: int | None,
    seed: int,
    judged: str | None,
    as_json: bool,
    output: str | None,
    reading: Reading,
) -> None:
    """List the words that are most likely wrong.

    Each has a suggestion and a reason, and an empty column for your correction.

    \b
    Examples:
      ccgconv audit bank --top 200 -o suspects.tsv
      ccgconv audit bank --source en_ewt.conllu --no-tagger --json
      ccgconv audit bank --sample 100 --seed 1 -o sample.tsv
      ccgconv audit bank --sample 100 --seed 1 --judged sample.tsv
    """
    import json
    from collections.abc import Sequence

    from ccgconv.analysis.audit.findings import format_audit
    from ccgconv.cli.shared.printing import print_finding, timed_progress, warning_of
    from ccgconv.tasks.audit.auditing import AuditOptions, Auditor
    from ccgconv.tasks.audit.table import refuse_to_replace_corrections, table_of

    options = AuditOptions[Sequence[str]](
        source=source,
        links=links,
        reference=reference or None,
        tagger=not no_tagger,
        top=top,
        sample=sample,
        seed=seed,
        judged=judged,
    )
    auditor = Auditor(call.read, reading, options, timed_progress(reading.is_quiet), warning_of("audit"))
    with call.document(output) as document:
        refuse_to_replace_corrections(document.path)
        found = auditor.audit(bank, bank)
        prints_table = not (document.path or as_json or judged)
        if document.path or prints_table:
            document.write(table_of(found))
    figures = json.dumps(found.as_json(), indent=2) if as_json else format_audit(found)
    if not prints_table:
        print_finding(figures)
    elif source or not reading.is_quiet:
        click.echo(figures, err=True)

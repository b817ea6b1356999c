"""`ccgconv search`."""

from __future__ import annotations

from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.options import file_option, inputs_argument, reading_options
from ccgconv.cli.shared.query import query_options
from ccgconv.cli.shared.running import invoked
from ccgconv.corpus.settings import Reading

if TYPE_CHECKING:
    from ccgconv.analysis.search import Query
    from ccgconv.cli.shared.invocation import Invocation


@click.command()
@inputs_argument("bank")
@query_options
@click.option(
    "--count",
    "prints",
    flag_value="count",
    help="Print only the number of sentences; for several banks or constructions of --construction, a table of counts "
    "and rates.",
)
@click.option("--json", "prints", flag_value="json", help="Print the numbers of sentences and of matches, as JSON.")
@click.option("--auto", "prints", flag_value="auto", help="Print the sentences as AUTO.")
@file_option
@reading_options
@invoked
def search(
    call: Invocation, bank: tuple[str, ...], query: Query, prints: str | None, output: str | None, reading: Reading
) -> None:
    """Find sentences by word, category, rule or construction.

    Each match is printed after its sentence's ID. --word, --tag, --category, --lemma, --upos and --feature
    must all fit one word. The last three need a bank's folder, since AUTO alone does not have them.

    \b
    Examples:
      ccgconv search bank --word that --category '*/(S[dcl]/NP)'
      ccgconv search bank --lemma agir --feature Tense=Pres
      ccgconv search bank --rule gapping --auto | ccgconv show -
      ccgconv search bank --tgrep '"S[wq]" << what' --count
      ccgconv search news fiction --construction '*-relative' --count
    """
    import json
    from collections import Counter

    from ccgconv.analysis.rates import format_rates
    from ccgconv.analysis.search import Match
    from ccgconv.core.printing import printable
    from ccgconv.formats.record import Record
    from ccgconv.tasks.search import search_banks

    found = Counter(sentences=0, matches=0)

    def take(record: Record, matches: list[Match]) -> None:
        found.update(sentences=1, matches=len(matches))
        if prints == "auto":
            document.write(record.text + "\n")
        elif not prints:
            document.write("".join(f"{printable(record.id)}\t{printable(match.text)}\n" for match in matches))

    with call.document(output) as document:
        rates = search_banks(call.read, bank, reading, query, take)
        if prints == "count":
            document.write(format_rates(rates) if len(rates) > 1 else f"{found['sentences']}\n")
        elif prints == "json":
            document.write(
                json.dumps({**found, "rates": [rate.as_json() for rate in rates]} if rates else found) + "\n"
            )
        elif not found["matches"] and not reading.is_quiet:
            click.echo("no sentence matches", err=True)
        elif rates and len(bank) > 1 and not reading.is_quiet:
            click.echo(format_rates(rates), err=True, nl=False)

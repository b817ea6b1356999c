"""`ccgconv search`."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.options import file_option, inputs_argument, reading_options
from ccgconv.cli.shared.running import invoked
from ccgconv.corpus.settings import Reading

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation


@click.command()
@inputs_argument("bank")
@click.option(
    "--word", metavar="PATTERN", help="Find this word. In any pattern, * stands for any text.  [default: any]"
)
@click.option("--tag", metavar="PATTERN", help="Find a word with this part-of-speech tag.  [default: any]")
@click.option("--category", metavar="PATTERN", help="Find a word with this category.  [default: any]")
@click.option("--lemma", metavar="PATTERN", help="Find a word that its treebank gave this lemma.  [default: any]")
@click.option("--upos", metavar="PATTERN", help="Find a word with this universal part of speech.  [default: any]")
@click.option(
    "--feature",
    "features",
    multiple=True,
    metavar="PATTERN",
    help="Find a word with this feature, as in Number=Plur, or Case for any case. May be repeated.  [default: any]",
)
@click.option(
    "--rule",
    metavar="PATTERN",
    help="Find a step by its rule's name, such as '>T' or gapping, or by its categories, as in 'NP -> N'.  "
    "[default: any]",
)
@click.option(
    "--tgrep", metavar="PATTERN", help="Find a TGrep pattern over categories, tags and words.  [default: any]"
)
@click.option(
    "-i", "--ignore-case", is_flag=True, help="Let --word and --lemma match capitals and small letters alike."
)
@click.option(
    "--regex",
    is_flag=True,
    help="Take the patterns for a word as regular expressions, which must match the whole text.",
)
@click.option("--count", "prints", flag_value="count", help="Print only the number of sentences.")
@click.option("--json", "prints", flag_value="json", help="Print the numbers of sentences and of matches, as JSON.")
@click.option("--auto", "prints", flag_value="auto", help="Print the sentences as AUTO.")
@file_option
@reading_options
@invoked
def search(
    call: Invocation,
    bank: tuple[str, ...],
    word: str | None,
    tag: str | None,
    category: str | None,
    lemma: str | None,
    upos: str | None,
    features: tuple[str, ...],
    rule: str | None,
    tgrep: str | None,
    ignore_case: bool,
    regex: bool,
    prints: str | None,
    output: str | None,
    reading: Reading,
) -> None:
    """Find sentences by word, lemma, tag, category, rule or pattern.

    Each match is printed after its sentence's ID. --word, --tag, --category, --lemma, --upos and --feature
    must all fit one word. The last three need a bank's folder, since AUTO alone does not have them.

    \b
    Examples:
      ccgconv search bank --word that --category '*/(S[dcl]/NP)'
      ccgconv search bank --lemma agir --feature Tense=Pres
      ccgconv search bank --rule gapping --auto | ccgconv show -
      ccgconv search bank --tgrep '"S[wq]" << what' --count
    """
    import json
    from collections import Counter

    from ccgconv.analysis.search import Match, Query, finders, search_sentence
    from ccgconv.core.printing import printable
    from ccgconv.formats.record import Record
    from ccgconv.tasks.shared.reading import ReadBank, UsingAttributes

    query = Query(word, tag, category, rule, tgrep, ignore_case, regex, lemma, upos, features)
    found = Counter(sentences=0, matches=0)

    def take(item: tuple[Record, list[Match]]) -> None:
        record, matches = item
        found.update(sentences=1, matches=len(matches))
        if prints == "auto":
            document.write(record.text + "\n")
        elif not prints:
            document.write("".join(f"{printable(record.id)}\t{printable(match.text)}\n" for match in matches))

    with call.document(output) as document:
        finders(query)
        find = partial(search_sentence, query)
        function = UsingAttributes(find, needs_morphology=True) if query.asks_for_morphology else find
        call.read(ReadBank("search", function, with_text=True), bank, reading, take)
        if prints == "count":
            document.write(f"{found['sentences']}\n")
        elif prints == "json":
            document.write(json.dumps(found) + "\n")
        elif not found["matches"] and not reading.is_quiet:
            click.echo("no sentence matches", err=True)

"""`ccgconv eval`."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import click

from ccgconv.cli.shared.options import PATH, NumberRange, file_option, links_option, reading_options
from ccgconv.cli.shared.running import invoked
from ccgconv.core.links import Links
from ccgconv.corpus.settings import Reading

if TYPE_CHECKING:
    from ccgconv.cli.shared.invocation import Invocation


@click.command("eval")
@click.argument("gold", type=PATH)
@click.argument("test", type=PATH)
@click.option(
    "--against",
    type=PATH,
    metavar="OTHER",
    help="Test whether TEST is significantly better or worse than this other output, by McNemar's test.  "
    "[default: no test]",
)
@click.option("--by-category", is_flag=True, help="Add the dependency scores of each category and slot.")
@click.option(
    "--diff",
    is_flag=True,
    help="First list where each sentence differs: - for gold, + for test. With -o FILE.html, draw both.",
)
@click.option(
    "--exact",
    is_flag=True,
    help="Give no scores, but exit 1 if any derivation or link has changed from GOLD to TEST, and list the changes, "
    "the commonest kinds first. With -o FILE.html, draw them.",
)
@click.option("--parsed-only", is_flag=True, help="Leave out sentences with no parse, which otherwise count as misses.")
@click.option(
    "--ignore-label",
    multiple=True,
    metavar="LABEL",
    help="Do not score the phrases with this label, in bracketed trees. May be repeated.  [default: none]",
)
@click.option(
    "--min-f1",
    type=NumberRange(0, 100),
    metavar="PERCENT",
    default=0,
    help="Exit 1 if the main score is lower. That is labelled F of dependencies or brackets, or else LAS or "
    "tag accuracy.  [default: 0]",
)
@click.option("--json", "as_json", is_flag=True, help="Print the figures as JSON.")
@file_option
@links_option("as GOLD has them")
@reading_options
@invoked
def evaluate(
    call: Invocation,
    gold: str,
    test: str,
    against: str | None,
    by_category: bool,
    diff: bool,
    exact: bool,
    parsed_only: bool,
    ignore_label: tuple[str, ...],
    min_f1: float,
    as_json: bool,
    links: Links | None,
    output: str | None,
    reading: Reading,
) -> None:
    """Score a parser's output, or another bank, against a gold bank.

    GOLD and TEST are each AUTO, PARG, CoNLL or word|POS|category lines. Or both are bracketed trees, or both
    grammatical relations.

    \b
    Examples:
      ccgconv eval bank parsed.auto --sections 23
      ccgconv eval old-bank new-bank --exact
      ccgconv eval old-bank new-bank --diff --min-f1 99.5
      ccgconv eval bank parsed --diff -o errors.html
      ccgconv eval dev.conll parsed.conll --against baseline.conll
    """
    import json

    from ccgconv.analysis.scoring.score_text import format_scores
    from ccgconv.cli.shared.printing import show_on_standard_error
    from ccgconv.tasks.evaluate.differences import as_section, as_text
    from ccgconv.tasks.evaluate.scorable import read_sides
    from ccgconv.tasks.evaluate.task import Scorer

    names = [gold, test, *([against] if against else [])]
    if names.count("-") > 1:
        raise click.UsageError("only one bank can come from standard input")
    is_page = (diff or exact) and not as_json and (output or "").lower().endswith((".html", ".htm"))
    if exact:
        if against or by_category or parsed_only or ignore_label or min_f1:
            flags = "--against, --by-category, --parsed-only, --ignore-label or --min-f1"
            raise click.UsageError(f"--exact gives no scores, so it does not go with {flags}")
        _list_changes(call, names, links, reading, output, "json" if as_json else "html" if is_page else "text")
        return
    describe = as_section if is_page else as_text
    with call.document(output) as document:
        sides = read_sides(names, reading, call.read)
        scorer = Scorer(parsed_only, ignore_label, describe if diff else None, links)
        figures = scorer.evaluate(sides, show_on_standard_error)
        if is_page:
            from ccgconv.analysis.drawing.page import comparison_page

            scores = format_scores(replace(figures, differences=None), by_category)
            document.write(comparison_page(figures.differences or (), scores))
        elif as_json:
            document.write(json.dumps(figures.as_json(), indent=2) + "\n")
        else:
            document.write(format_scores(figures, by_category))
        if (score := figures.unrounded_main_figure) < min_f1:
            shown = figures.main_figure if figures.main_figure < min_f1 else score
            call.miss(f"labelled F is {shown}, below --min-f1 {min_f1:.15g}")


def _list_changes(
    call: Invocation, names: list[str], links: Links | None, reading: Reading, output: str | None, format: str
) -> None:
    import json

    from ccgconv.analysis.scoring.changes import format_change, format_kinds
    from ccgconv.cli.shared.printing import show_on_standard_error
    from ccgconv.tasks.evaluate.exact import ExactComparison
    from ccgconv.tasks.evaluate.scorable import read_sides

    with call.document(output) as document:
        old, new = read_sides(names, reading, call.read)
        exact = ExactComparison(old, new, links, show_on_standard_error)
        comparison = exact.comparison
        if format == "html":
            document.write(exact.as_page())
        elif format == "json":
            document.write(json.dumps(comparison.as_json(), indent=2) + "\n")
        else:
            document.write(format_kinds(comparison) + "".join(map(format_change, comparison.changed)))
        if comparison.changed:
            call.miss(f"eval: {comparison.verdict}")

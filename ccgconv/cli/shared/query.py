"""The options with which `search` and `show` say what to look for."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import fields
from functools import wraps
from typing import Any

import click

from ccgconv.cli.shared.options import applied


def query_options(command: Callable[..., None]) -> Callable[..., None]:
    """The command gets these options as one argument, `query`."""

    @wraps(command)
    def with_query(**options: Any) -> None:
        from ccgconv.analysis.search import Query

        query = Query(**{field.name: options.pop(field.name) for field in fields(Query)})
        command(query=query, **options)

    return applied(
        with_query,
        click.option(
            "--word", metavar="PATTERN", help="Find this word. In any pattern, * stands for any text.  [default: any]"
        ),
        click.option("--tag", metavar="PATTERN", help="Find a word with this part-of-speech tag.  [default: any]"),
        click.option("--category", metavar="PATTERN", help="Find a word with this category.  [default: any]"),
        click.option(
            "--lemma", metavar="PATTERN", help="Find a word that its treebank gave this lemma.  [default: any]"
        ),
        click.option(
            "--upos", metavar="PATTERN", help="Find a word with this universal part of speech.  [default: any]"
        ),
        click.option(
            "--feature",
            "features",
            multiple=True,
            metavar="PATTERN",
            help="Find a word with this feature, as in Number=Plur, or Case for any case. May be repeated.  "
            "[default: any]",
        ),
        click.option(
            "--rule",
            metavar="PATTERN",
            help="Find a step by its rule's name, such as '>T' or gapping, or by its categories, as in 'NP -> N'.  "
            "[default: any]",
        ),
        click.option(
            "--tgrep", metavar="PATTERN", help="Find a TGrep pattern over categories, tags and words.  [default: any]"
        ),
        click.option(
            "--construction",
            "constructions",
            multiple=True,
            metavar="NAME",
            help="Find a construction, such as object-relative, right-node-raising or gapping; '*' for all that "
            "constructions.txt has. May be repeated.  [default: any]",
        ),
        click.option(
            "-i", "--ignore-case", is_flag=True, help="Let --word and --lemma match capitals and small letters alike."
        ),
        click.option(
            "--regex",
            is_flag=True,
            help="Take the patterns for a word as regular expressions, which must match the whole text.",
        ),
    )

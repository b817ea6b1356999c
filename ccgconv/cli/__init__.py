"""The command line. Commands import their stages when they run, so that `--help` is quick."""

from __future__ import annotations

from typing import Any

import click

from ccgconv.cli.audit import audit
from ccgconv.cli.convert import convert
from ccgconv.cli.correct import correct
from ccgconv.cli.dep2ccg import dep2ccg
from ccgconv.cli.depparse import depparse
from ccgconv.cli.deps import deps
from ccgconv.cli.evaluate import evaluate
from ccgconv.cli.export import export
from ccgconv.cli.grammar import grammar
from ccgconv.cli.hat import hat
from ccgconv.cli.incremental import incremental
from ccgconv.cli.inflect import inflect
from ccgconv.cli.lexicon import lexicon
from ccgconv.cli.makefile import makefile
from ccgconv.cli.meaning import meaning
from ccgconv.cli.parse import parse
from ccgconv.cli.rebank import rebank
from ccgconv.cli.rebracket import rebracket
from ccgconv.cli.search import search
from ccgconv.cli.shared.groups import CommandGroup
from ccgconv.cli.shared.streams import guard_standard_streams
from ccgconv.cli.show import show
from ccgconv.cli.stats import stats
from ccgconv.cli.tag import tag
from ccgconv.cli.train import train
from ccgconv.cli.validate import validate

_BY_JOB: dict[str, list[click.Command]] = {
    "Make a bank": [convert, dep2ccg, grammar, makefile],
    "Check it and look at it": [validate, audit, show, search, stats, lexicon],
    "Rewrite it": [correct, rebracket, rebank, inflect, hat, incremental],
    "Train on it, and parse": [train, tag, parse, depparse],
    "Score it, or hand it on": [evaluate, deps, meaning, export],
}


class _Program(CommandGroup):
    def main(self, *arguments: Any, **options: Any) -> Any:
        guard_standard_streams()
        # On Windows click would take `--id 'wsj_0001.*'` for a file pattern. `inputs_argument` expands the inputs.
        return super().main(*arguments, **{"windows_expand_args": False, **options})


@click.group(cls=_Program, by_job=_BY_JOB, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="ccgconv", prog_name="ccgconv")
def main() -> None:
    """Turn treebanks into CCGbanks.

    A bank has a Combinatory Categorial Grammar derivation of each sentence, in AUTO files, and the dependencies
    between its words, in PARG files.

    Inputs are files, folders, or - for standard input. Output goes to standard output unless -o is given,
    so commands chain in a pipe:

    \b
      ccgconv convert trees.mrg | ccgconv show -

    `ccgconv COMMAND --help` has a command's options, and examples.
    """

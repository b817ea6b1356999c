"""The command line. Commands import their stages when they run, so that `--help` is quick."""

from __future__ import annotations

from typing import Any

import click

from ccgconv.cli.convert import convert
from ccgconv.cli.dep2ccg import dep2ccg
from ccgconv.cli.depparse import depparse
from ccgconv.cli.deps import deps
from ccgconv.cli.evaluate import evaluate
from ccgconv.cli.export import export
from ccgconv.cli.hat import hat
from ccgconv.cli.inflect import inflect
from ccgconv.cli.lexicon import lexicon
from ccgconv.cli.parse import parse
from ccgconv.cli.rebracket import rebracket
from ccgconv.cli.search import search
from ccgconv.cli.shared.streams import guard_standard_streams
from ccgconv.cli.show import show
from ccgconv.cli.stats import stats
from ccgconv.cli.tag import tag
from ccgconv.cli.train import train
from ccgconv.cli.validate import validate

_CONVERTERS = [convert, dep2ccg, rebracket, inflect, hat]
_READERS = [deps, validate, show, search, stats, lexicon, evaluate, export]
_MODELS = [train, tag, parse, depparse]


class _Program(click.Group):
    def main(self, *arguments: Any, **options: Any) -> Any:
        guard_standard_streams()
        # On Windows click would take `--id 'wsj_0001.*'` for a file pattern. `inputs_argument` expands the inputs.
        return super().main(*arguments, **{"windows_expand_args": False, **options})


@click.group(
    cls=_Program, commands=[*_CONVERTERS, *_READERS, *_MODELS], context_settings={"help_option_names": ["-h", "--help"]}
)
@click.version_option(package_name="ccgconv", prog_name="ccgconv")
def main() -> None:
    """Turn treebanks into CCGbanks.

    Inputs are files, folders, or - for standard input. Output goes to standard output unless -o is given,
    so commands chain in a pipe:

    \b
      ccgconv convert trees.mrg | ccgconv deps -
    """

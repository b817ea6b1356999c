"""The options that the commands share."""

from __future__ import annotations

import codecs
import glob
import math
import re
import sys
from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

import click

from ccgconv.core.links import LINK_KINDS
from ccgconv.corpus.settings import MOST_JOBS, Reading, Writing

_Command = TypeVar("_Command", bound=Callable[..., Any])

# The shell completes it as a path. The runner checks it, so that one bad input does not stop the others.
PATH = click.Path(readable=False, allow_dash=True)


class NumberRange(click.FloatRange):
    """click's own lets "nan" through, since that is neither below nor above a bound."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        number = super().convert(value, param, ctx)
        if math.isnan(number):
            self.fail(f"{value} is not a number.", param, ctx)
        return number


def _sections(context: click.Context, parameter: click.Parameter, text: str | None) -> frozenset[int] | None:
    if text is None:
        return None
    sections: set[int] = set()
    for part in text.split(","):
        found = re.fullmatch(r"([0-9]{1,2})(?:-([0-9]{1,2}))?", part.strip())
        if not found or int(found[1]) > int(found[2] or found[1]):
            raise click.BadParameter(f"{part!r} is neither a section such as 00 nor a range such as 02-21")
        sections.update(range(int(found[1]), int(found[2] or found[1]) + 1))
    return frozenset(sections)


def _encoding(context: click.Context, parameter: click.Parameter, name: str | None) -> str | None:
    try:
        return name and "".encode(name).decode(name) + codecs.lookup(name).name
    except LookupError:
        raise click.BadParameter(f"{name!r} is not a text encoding") from None


def _expanded(context: click.Context, parameter: click.Parameter, names: tuple[str, ...]) -> tuple[str, ...]:
    """The shells of Windows leave file patterns to the program."""
    if sys.platform != "win32":
        return names
    return tuple(path for name in names for path in sorted(glob.glob(name, recursive=True)) or [name])  # noqa: PTH207


def applied(command: _Command, *options: Callable[[_Command], _Command]) -> _Command:
    for option in reversed(options):
        command = option(command)
    return command


def inputs_argument(name: str) -> Callable[[_Command], _Command]:
    return click.argument(name, nargs=-1, required=True, type=PATH, callback=_expanded)


def sections_option(name: str, help: str) -> Callable[[_Command], _Command]:
    return click.option(name, metavar="LIST", callback=_sections, help=help)


def id_option(verb: str) -> Callable[[_Command], _Command]:
    """The command gets the IDs as `picked`."""
    help = f"{verb} only this sentence. * stands for any text. May be repeated.  [default: all]"
    return click.option("--id", "picked", multiple=True, metavar="ID", help=help)


def entities_option(command: _Command) -> _Command:
    return click.option(
        "--entities",
        type=PATH,
        metavar="PATH",
        help="Give a discriminative model named entities: a file or a folder of BIO tags, or a tagger for them.  "
        "[default: none]",
    )(command)


def pos_model_option(command: _Command) -> _Command:
    return click.option(
        "--pos-model",
        type=PATH,
        metavar="MODEL",
        help="Take the parts of speech from this tagger.  [default: the input's own]",
    )(command)


def text_option(command: _Command) -> _Command:
    help = "The input is prose: find its sentences, and cut its words as the model's bank does."
    return click.option("--text", is_flag=True, help=help)(command)


def links_option(default: str = "") -> Callable[[_Command], _Command]:
    """If `default` describes one, the command gets None for it. If not, the default is ccgbank."""
    about = "Which dependencies to give: those that CCGbank has, or also those that it leaves out."
    help = f"{about}  [default: {default or 'ccgbank'}]"
    return click.option("--links", type=click.Choice(LINK_KINDS), default=None if default else "ccgbank", help=help)


def file_option(command: _Command) -> _Command:
    return click.option(
        "-o", "--output", type=PATH, metavar="FILE", help="Write this file.  [default: standard output]"
    )(command)


def reading_options(command: Callable[..., None]) -> Callable[..., None]:
    """The command gets these options as one argument, `reading`. `invoked` takes care of `--grammar`."""

    @wraps(command)
    def with_reading(
        sections: frozenset[int] | None, encoding: str | None, jobs: int, quiet: bool, **others: object
    ) -> None:
        command(reading=Reading(sections, encoding, jobs, is_quiet=quiet), **others)

    return applied(
        with_reading,
        sections_option("--sections", "Read only these sections, such as 02-21 or 00,23.  [default: all]"),
        click.option(
            "--encoding", metavar="NAME", callback=_encoding, help="The input's text encoding.  [default: detected]"
        ),
        click.option(
            "--grammar",
            type=PATH,
            metavar="DIR",
            help="A folder with your changes to the tables that `ccgconv grammar` writes.  [default: none]",
        ),
        click.option(
            "-j",
            "--jobs",
            type=click.IntRange(0, MOST_JOBS),
            metavar="N",
            default=1,
            help="How many processes work at once; 0 for one on each core that may be used.  [default: 1]",
        ),
        click.option(
            "-q",
            "--quiet",
            is_flag=True,
            help="Say only what went wrong: no progress bar, and no summary of a clean run.",
        ),
    )


def writing_options(command: Callable[..., None]) -> Callable[..., None]:
    """The command gets these options as one argument, `writing`."""

    @wraps(command)
    def with_writing(output: str | None, as_json: bool, strict: bool, min_coverage: float, **others: object) -> None:
        command(writing=Writing(output, as_json, strict, min_coverage), **others)

    return applied(
        with_writing,
        click.option(
            "-o",
            "--output",
            type=PATH,
            metavar="PATH",
            help="Write FILE.auto, FILE.parg, or a folder with AUTO/, PARG/ and a report of the run.  [default: "
            "standard output]",
        ),
        click.option(
            "--json",
            "as_json",
            is_flag=True,
            help="Print the report of the run as JSON. Without -o, it goes to standard error.",
        ),
        click.option("--strict", is_flag=True, help="Exit 1 if any sentence fails, or any correction."),
        click.option(
            "--min-coverage",
            type=NumberRange(0, 100),
            metavar="PERCENT",
            default=0,
            help="Exit 1 if a smaller share of the sentences succeeds.  [default: 0]",
        ),
    )


meaning_language_option = click.option(
    "--language",
    metavar="CODE",
    help="The language in which meanings look up function words. none goes by UD's features alone.  [default: by the "
    "sentences' IDs, tags and common words]",
)

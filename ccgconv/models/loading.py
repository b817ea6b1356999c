"""Loads models. Those on an encoder are imported on use, since they need the `neural` extra."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.models.depparsing.parser import DependencyParser, dependency_parser_from
from ccgconv.models.learning.files import Contents, load_model
from ccgconv.models.parsing.chart_parser import ChartParser
from ccgconv.models.parsing.discriminative import discriminative_parser_from
from ccgconv.models.parsing.generative import generative_parser_from
from ccgconv.models.tagging.tagger import TARGETS, WordTagger, tagger_from

Model = WordTagger | ChartParser | DependencyParser


def _neural_tagger_from(contents: Contents) -> WordTagger:
    from ccgconv.models.neural.tagger import neural_tagger_from

    return neural_tagger_from(contents)


def _neural_parser_from(contents: Contents) -> ChartParser:
    from ccgconv.models.neural.parser import neural_parser_from

    return neural_parser_from(contents)


_TAGGERS: dict[str, Callable[[Contents], WordTagger]] = {
    "tagger": tagger_from,
    "neural tagger": _neural_tagger_from,
    "neural parser": _neural_tagger_from,  # its network tags too
}
_PARSERS: dict[str, Callable[[Contents], ChartParser]] = {
    "parser": generative_parser_from,
    "discriminative parser": discriminative_parser_from,
    "neural parser": _neural_parser_from,
}


def load_any_model(path: str) -> Model:
    """Reads the file each time, since a long-lived program may have trained it anew. Raises `InputError`."""
    builders: dict[str, Callable[[Contents], Model]] = {**_TAGGERS, **_PARSERS, "depparser": dependency_parser_from}
    return load_model(path, builders)


@cache
def load_parser(path: str) -> ChartParser:
    """Raises `InputError`."""
    return load_model(path, _PARSERS)


@cache
def load_tagger(path: str, target: str | None = None) -> WordTagger:
    """Raises `InputError`, also if the model has no tagger for `target`."""
    if target is None:
        return load_model(path, _TAGGERS)
    tagger = load_tagger(path)
    if (wanted := tagger.giving(target)) is None:
        raise InputError(codes.BAD_MODEL, f"the model gives {TARGETS[tagger.target]}, not {TARGETS[target]}", file=path)
    return wanted

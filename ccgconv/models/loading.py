"""Loads a model of any kind."""

from __future__ import annotations

from collections.abc import Callable

from ccgconv.models.depparsing.parser import DependencyParser, dependency_parser_from
from ccgconv.models.learning.files import Contents, load_model
from ccgconv.models.parsing.chart_parser import ChartParser
from ccgconv.models.parsing.discriminative import discriminative_parser_from
from ccgconv.models.parsing.generative import generative_parser_from
from ccgconv.models.tagging.tagger import Tagger, tagger_from

Model = Tagger | ChartParser | DependencyParser

_BUILDERS: dict[str, Callable[[Contents], Model]] = {
    "tagger": tagger_from,
    "parser": generative_parser_from,
    "discriminative parser": discriminative_parser_from,
    "depparser": dependency_parser_from,
}


def load_any_model(path: str) -> Model:
    """Reads the file each time, since a long-lived program may have trained it anew. Raises `InputError`."""
    return load_model(path, _BUILDERS)

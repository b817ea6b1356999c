"""Loads a CCG parser of either kind."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from ccgconv.models.learning.files import Contents, load_model
from ccgconv.models.parsing.chart_parser import ChartParser
from ccgconv.models.parsing.discriminative import discriminative_parser_from
from ccgconv.models.parsing.generative import generative_parser_from

_BUILDERS: dict[str, Callable[[Contents], ChartParser]] = {
    "parser": generative_parser_from,
    "discriminative parser": discriminative_parser_from,
}


@cache
def load_parser(path: str) -> ChartParser:
    """Raises `InputError`."""
    return load_model(path, _BUILDERS)

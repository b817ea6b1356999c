"""CCG parsing as a stage: from one sentence's tagged words to its derivation."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ccgconv.core import codes
from ccgconv.core.derivation import Sentence
from ccgconv.core.errors import InputError
from ccgconv.core.suffixes import SUFFIXES
from ccgconv.core.words import Word
from ccgconv.models.parsing.chart_parser import ChartParser, Search
from ccgconv.models.tagging.stage import Warnings, morphology_warnings
from ccgconv.models.tagging.tagger import Tagger

_HEADER = " PARSER=CCGCONV NUMPARSE=1"


class VerbSplitter(NamedTuple):
    """Serves a parser that was trained on inflection tokens. The caller gives it, since `rebank` is on this floor."""

    split: Callable[[Sequence[Word]], list[Word]]
    """The tokens of some words: a lemma and a suffix for each inflected verb."""
    merge: Callable[[Sentence, Sequence[Word], Sequence[Word]], Sentence]
    """Given a parse, its tokens and their words: the parse of the words."""


class Parsing(NamedTuple):
    sentence: Sentence
    warnings: Warnings


def parse_words(
    parser: ChartParser,
    id: str,
    words: list[Word],
    search: Search,
    splitter: VerbSplitter,
    supertagger: Tagger | None = None,
    entity_tags: Sequence[str] | None = None,
) -> Parsing:
    """The best derivation of whole words, whatever bank the parser was trained on. Raises `AnalysisError`."""
    tokens = splitter.split(words) if parser.is_split else words
    if entity_tags is not None:
        spread = spread_over(tokens, entity_tags)
        tokens = [token._replace(entity=tag) for token, tag in zip(tokens, spread, strict=True)]
    derivation, _ = parser.parse(tokens, search, supertagger)
    sentence = Sentence(id, derivation, _HEADER)
    if len(tokens) > len(words):
        sentence = splitter.merge(sentence, tokens, words)
    return Parsing(sentence, morphology_warnings(supertagger, words) if supertagger else [])


def search_with(beta: float | None, beam: float | None, most_words: int | None, most_items: int | None) -> Search:
    """None stands for a setting's default."""
    usual = Search()
    return Search(
        beam=usual.beam if beam is None else beam,
        beta=beta,
        most_words=usual.most_words if most_words is None else most_words,
        most_items=usual.most_items if most_items is None else most_items,
    )


def check_supertagger(parser: ChartParser, supertagger: Tagger, file: str) -> None:
    """Raises `InputError`, which names the supertagger's file."""
    if not parser.fits(supertagger):
        message = "the supertagger was trained on another kind of bank than the parser"
        raise InputError(codes.BAD_MODEL, message, file=file)


def spread_over(tokens: Sequence[Word], tags: Sequence[str]) -> list[str]:
    """The tags of whole words, for tokens among which are suffixes. A suffix is inside its verb's entity."""
    remaining, spread = iter(tags), list[str]()
    for token in tokens:
        is_suffix = token.tag in SUFFIXES and bool(spread) and len(tokens) > len(tags)
        spread.append(spread[-1].replace("B-", "I-", 1) if is_suffix else next(remaining, "O"))
    return spread

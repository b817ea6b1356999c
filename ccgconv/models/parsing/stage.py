"""CCG parsing as a stage: from one sentence's tagged words to its derivation."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ccgconv.core import codes
from ccgconv.core.derivation import Sentence, noted_sentence
from ccgconv.core.errors import InputError, UsageError
from ccgconv.core.notes import MadeBy, Note, ParseScore, WordOffsets
from ccgconv.core.offsets import Offsets
from ccgconv.core.suffixes import SUFFIXES
from ccgconv.core.words import Word, are_untagged
from ccgconv.models.parsing.cells import BYTES_FOR_AN_ITEM
from ccgconv.models.parsing.chart_parser import ChartParser, Search
from ccgconv.models.tagging.stage import Warnings, morphology_warnings, with_tags
from ccgconv.models.tagging.tagger import WordTagger


class VerbSplitter(NamedTuple):
    """Serves a parser that was trained on inflection tokens. The caller gives it, since `rebank` is on this floor."""

    split: Callable[[Sequence[Word]], list[Word]]
    """The tokens of some words: a lemma and a suffix for each inflected verb."""
    merge: Callable[[Sentence, Sequence[Word], Sequence[Word]], Sentence]
    """Given a parse, its tokens and their words: the parse of the words."""


class Parsing(NamedTuple):
    sentences: list[Sentence]
    """The best parse, and then any others that were asked for."""
    warnings: Warnings


def parse_words(
    parser: ChartParser,
    id: str,
    words: list[Word],
    search: Search,
    splitter: VerbSplitter,
    supertagger: WordTagger | None = None,
    entity_tags: Sequence[str] | None = None,
    offsets: Offsets = (),
) -> Parsing:
    """The best derivations of whole words, whatever bank the parser was trained on. Raises `AnalysisError`."""
    tokens = splitter.split(words) if parser.is_split else words
    if entity_tags is not None:
        spread = spread_over(tokens, entity_tags)
        tokens = [token._replace(entity=tag) for token, tag in zip(tokens, spread, strict=True)]
    sentences = []
    for rank, (derivation, score) in enumerate(parser.parses(tokens, search, supertagger, search.n_best or 1), 1):
        notes: list[Note] = [MadeBy("CCGCONV", rank)]
        if search.n_best:
            notes.append(ParseScore(score))
        if offsets:
            notes.append(WordOffsets(tuple(offsets)))
        sentence = noted_sentence(id, derivation, tuple(notes))
        sentences.append(splitter.merge(sentence, tokens, words) if len(tokens) > len(words) else sentence)
    return Parsing(sentences, morphology_warnings(supertagger, words) if supertagger else [])


def with_needed_tags(
    words: list[Word], parser: ChartParser, pos_tagger: WordTagger | None, supertagger: WordTagger | None
) -> list[Word]:
    """Failing a POS tagger, a supertagger on an encoder serves. Raises `InputError` if no tags can be had."""
    if not parser.needs_tags and pos_tagger is None:
        return words
    if supertagger and are_untagged(words):
        pos_tagger = pos_tagger or supertagger.giving("tag")
    return with_tags(words, pos_tagger)


def search_with(
    beta: float | None, beam: float | None, most_words: int | None, most_items: int | None, n_best: int | None = None
) -> Search:
    """None stands for a setting's default. Raises `UsageError` if the process cannot have so large a chart."""
    usual = Search()
    if most_items is not None:
        _check_memory_for(most_items)
    return Search(
        beam=usual.beam if beam is None else beam,
        beta=beta,
        most_words=usual.most_words if most_words is None else most_words,
        most_items=usual.most_items if most_items is None else most_items,
        n_best=n_best,
    )


def _check_memory_for(most_items: int) -> None:
    size = most_items * BYTES_FOR_AN_ITEM
    try:
        np.empty(size, np.uint8)  # only reserved, as the chart is, so this takes no time
    except MemoryError:
        message = f"a chart of {most_items:,} items needs {size / 10**9:.1f} GB of memory, which cannot be had"
        raise UsageError(f"{message}: lower --max-items") from None


def check_supertagger(parser: ChartParser, supertagger: WordTagger, file: str) -> None:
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

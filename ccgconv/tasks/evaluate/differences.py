"""Says where a test sentence differs from its gold one: as lines of text, or as a section of an HTML page."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ccgconv.analysis.drawing.page import TITLES, analysis_of, draw_comparison
from ccgconv.analysis.scoring.facts import Facts, counted_words
from ccgconv.analysis.scoring.pairing import Entry
from ccgconv.analysis.scoring.score_text import differences
from ccgconv.core.derivation import Derivation, leaves
from ccgconv.core.escapes import comparable
from ccgconv.core.printing import printable
from ccgconv.formats.auto import parse_sentence
from ccgconv.formats.ptb import parse_tree
from ccgconv.formats.sniff import AUTO, RELATIONS, TREES
from ccgconv.tasks.evaluate.sides import Stored

_LINK_MEASURES = ("marked", "labelled_arcs")


class Scored(NamedTuple):
    entry: Entry[Stored]
    facts: Facts


Describe = Callable[[Scored, Scored | None], str]
"""Takes a gold sentence and its partner, if it has one. It gives nothing if they agree."""


def as_text(gold: Scored, test: Scored | None) -> str:
    text = "".join(line + "\n" for line in _lines(gold, test))
    return f"{printable(gold.entry.id)}\n{text}\n" if text else ""


def as_section(gold: Scored, test: Scored | None) -> str:
    lines = _lines(gold, test)
    return section_of(gold, test, lines) if lines else ""


def section_of(gold: Scored, test: Scored | None, lines: Sequence[str], titles: Sequence[str] = TITLES) -> str:
    """Bracketed trees and grammatical relations have no drawing, and get only the lines."""
    if gold.entry.content.records.keys() & {TREES, RELATIONS}:
        return draw_comparison(gold.entry.id, words_of(gold.entry), {}, lines, titles)
    sides = {"gold": gold, "test": test} if test else {"gold": gold}
    derivations = {name: derivation_of(side.entry) for name, side in sides.items()}
    # PARG names only the words that have a dependency, so the other side may know more.
    spellings = [[leaf.word for leaf in leaves(one)] for one in derivations.values() if one]
    spellings += [list(side.entry.words) for side in sides.values()]
    words = [next(filter(None, spelt), "_") for spelt in zip(*spellings, strict=False)]
    # Links that only one side has are no difference, and are not drawn.
    shared = set.intersection(*(set(side.facts) for side in sides.values()))
    no_links: Facts = {measure: set() for measure in _LINK_MEASURES if measure not in shared}
    analyses = {name: analysis_of(len(words), side.facts | no_links, derivations[name]) for name, side in sides.items()}
    return draw_comparison(gold.entry.id, words, analyses, lines, titles)


def _lines(gold: Scored, test: Scored | None) -> list[str]:
    if test is None or not test.facts:
        return ["- the whole sentence"]
    return list(differences(words_of(gold.entry), gold.facts, test.facts))


def words_of(entry: Entry[Stored]) -> Sequence[str]:
    """Those that the positions of the facts count."""
    if trees := entry.content.records.get(TREES):
        return [comparable(leaf.word or "") for leaf in counted_words(parse_tree(trees.text))]
    return entry.words


def derivation_of(entry: Entry[Stored]) -> Derivation | None:
    record = entry.content.records.get(AUTO)
    return parse_sentence(record).derivation if record else None

"""Joins the parsing stage to inflection, which it may not import."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.core.derivation import Sentence
from ccgconv.core.notes import InflectRecord, LostParts
from ccgconv.core.suffixes import SUFFIXES
from ccgconv.core.words import Word
from ccgconv.models.parsing.stage import VerbSplitter
from ccgconv.rebank.inflection.merging import undo_inflect
from ccgconv.rebank.inflection.splitting import inflect_tagged


def _split(words: Sequence[Word]) -> list[Word]:
    return [Word(text, tag) for text, tag in inflect_tagged([(word.text, word.tag) for word in words])]


def _merge(parsed: Sentence, tokens: Sequence[Word], words: Sequence[Word]) -> Sentence:
    """An undo record gives each verb back the spelling that it came with."""
    stems = [position for position, following in enumerate(tokens[1:]) if following.tag in SUFFIXES]
    verbs = [stem - suffixes_before for suffixes_before, stem in enumerate(stems)]
    spellings = {verb: LostParts(words[verb].text) for verb in verbs}
    return undo_inflect(parsed.rewritten(parsed.derivation, (*parsed.notes, InflectRecord(spellings))))


VERB_SPLITTER = VerbSplitter(_split, _merge)

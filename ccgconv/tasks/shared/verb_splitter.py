"""Joins the parsing stage to inflection, which it may not import."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ccgconv.core.derivation import Sentence
from ccgconv.core.suffixes import SUFFIXES
from ccgconv.core.words import Word
from ccgconv.models.parsing.stage import VerbSplitter
from ccgconv.rebank.inflection.merging import undo_inflect
from ccgconv.rebank.inflection.splitting import RECORD, inflect_tagged
from ccgconv.rebank.records import with_record


def _split(words: Sequence[Word]) -> list[Word]:
    return [Word(text, tag) for text, tag in inflect_tagged([(word.text, word.tag) for word in words])]


def _merge(parsed: Sentence, tokens: Sequence[Word], words: Sequence[Word]) -> Sentence:
    """A record on the header gives each verb back the spelling that it came with."""
    stems = [position for position, following in enumerate(tokens[1:]) if following.tag in SUFFIXES]
    verbs = [stem - suffixes_before for suffixes_before, stem in enumerate(stems)]
    spellings = {verb: [words[verb].text] for verb in verbs}
    return undo_inflect(replace(parsed, header=with_record(parsed.header, RECORD, spellings)))


VERB_SPLITTER = VerbSplitter(_split, _merge)

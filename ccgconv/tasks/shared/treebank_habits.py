"""Finds which files make one treebank, and judges its language and its habits from all of them."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, islice
from typing import NamedTuple

from ccgconv.converters.universal.habits import Habits, habits_of
from ccgconv.converters.universal.languages import ENGLISH, language_of
from ccgconv.core.tables.layouts import HABITS
from ccgconv.corpus.batches import FileReader
from ccgconv.corpus.selection import Selection
from ccgconv.corpus.sources import Source
from ccgconv.corpus.task import Task
from ccgconv.formats.record import Record
from ccgconv.tasks.shared.dependency_input import well_formed_trees

_NAME_IN_UD = re.compile(r"([a-z]{2,3})_[a-z0-9]+(?![a-zA-Z0-9])")
_PART = re.compile(r"[-_.]?(train(ing)?|dev(el)?|valid|test)([-_.][a-z0-9])?(?![a-z])", re.IGNORECASE)
_MOST_SAMPLED = 400
_SHOW_THE_TAGS = 50


class Treebank(NamedTuple):
    name: str = ""
    language: str | None = None
    """The code that the user or the name gives."""
    habits: Habits | None = None

    def judged_from(self, records: Iterable[Record], is_chosen: bool) -> Treebank:
        """`is_chosen` says that the user has given the language."""
        trees = well_formed_trees(records)
        habits = habits_of(trees, self.language)
        if habits.has_penn_tags and self.language and not (is_chosen or language_of(self.language).has_file):
            habits = habits_of(trees, ENGLISH)  # my_bank.conllu is not in Burmese
        return self._replace(habits=habits)


def treebanks_of(
    sources: Sequence[Source], task: Task, encoding: str | None, language: str | None
) -> Mapping[Source, Treebank]:
    """A pipe can be read only once, so its habits are left for its first sentences to show."""
    parts: defaultdict[Treebank, list[Source]] = defaultdict(list)
    found = {}
    for source in sources:
        found[source] = _treebank_by_name(source, language)
        if source.can_be_read_again:
            parts[found[source]].append(source)
    for treebank, files in parts.items():
        readers = (
            FileReader(file, task, encoding, Selection(None, ())) for file in sorted(files, key=lambda file: file.name)
        )
        records = chain.from_iterable(reader.records() for reader in readers)
        is_known = treebank.language is not None and len(language_of(treebank.language).habits) == len(HABITS)
        sample = islice(records, _SHOW_THE_TAGS) if is_known else _spread_over(records)
        found |= dict.fromkeys(files, treebank.judged_from(sample, is_chosen=bool(language)))
    return found


def language_in_name(name: str) -> str | None:
    """The cs of cs_pdt-ud-train."""
    found = _NAME_IN_UD.match(name)
    return found[1] if found else None


def _treebank_by_name(source: Source, language: str | None) -> Treebank:
    """cs_pdt-ud-train.conllu is of cs_pdt, and irish/train.conllu of irish."""
    if name := _NAME_IN_UD.match(source.stem):
        return Treebank(name[0], language or name[1])
    if source.path is None:
        return Treebank(source.stem, language)
    return Treebank(str(source.path.parent / _PART.sub("", source.stem)), language)


def _spread_over(records: Iterable[Record]) -> list[Record]:
    """Records at equal steps, without knowing how many there are."""
    sample: list[Record] = []
    step = 1
    for number, record in enumerate(records):
        if number % step == 0:
            sample.append(record)
            if len(sample) > _MOST_SAMPLED:
                sample, step = sample[::2], step * 2
    return sample

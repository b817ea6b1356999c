"""`eval --exact`: pairs the sentences of two versions of a bank, and finds each that has changed."""

from __future__ import annotations

from collections.abc import Iterator
from difflib import SequenceMatcher

from ccgconv.analysis.drawing.page import comparison_page, draw_comparison
from ccgconv.analysis.scoring.changes import (
    ChangedSentence,
    Version,
    change_of,
    comparison_of,
    exact_facts,
    format_kinds,
    new_words,
    whole_change,
)
from ccgconv.analysis.scoring.pairing import Entry, same_words
from ccgconv.core import codes
from ccgconv.core.derivation import leaves
from ccgconv.core.errors import InputError
from ccgconv.core.links import Links
from ccgconv.corpus.output import Show
from ccgconv.formats.sniff import AUTO, DEPENDENCY_TREES
from ccgconv.tasks.evaluate.differences import Scored, derivation_of, section_of, words_of
from ccgconv.tasks.evaluate.scorable import facts_of, stored_links
from ccgconv.tasks.evaluate.sides import Partners, Side, Stored, stored_on_disk
from ccgconv.tasks.evaluate.task import agreed_links, shared_measures, source_copy

_TITLES = ("old", "new")
_LEAST_LIKENESS = 0.5
_Entry = Entry[Stored] | None


class ExactComparison:
    @stored_on_disk()
    def __init__(self, old: Side, new: Side, links: Links | None, show: Show) -> None:
        """Stored links are compared as they stand, unless `links` names a kind. Raises `InputError` as scoring does."""
        _refuse_source_trees(old, new)
        shared_measures(old, new)
        self._links = agreed_links(links, [old, new], show) if links else stored_links(old) or stored_links(new)
        self._had_derivations = AUTO in old.formats
        self._new, self._partners = new, Partners(old, new)
        changes = [self._change(*pair) for pair in self._pairs()]
        changed = [change for change in changes if change]
        self.comparison = comparison_of(changed, len(changes) - len(changed), self._partners.by_words)

    @stored_on_disk()
    def as_page(self) -> str:
        sections = {
            (change.id, change.words): self._section(old, new, change)
            for old, new in self._pairs()
            if (change := self._change(old, new))
        }
        in_order = [sections[change.id, change.words] for change in self.comparison.changed]
        return comparison_page(in_order, format_kinds(self.comparison), _TITLES)

    def _pairs(self) -> Iterator[tuple[_Entry, _Entry]]:
        for number, (old, new) in enumerate(self._partners):
            retokenised = self._partners.retokenised.get(number)
            if retokenised is None:
                yield old, new
            elif _are_alike(old, namesake := self._new[retokenised]):
                yield old, namesake
            else:
                yield from ((old, None), (None, namesake))
        yield from ((None, entry) for _, entry in self._partners.extra())

    def _change(self, old: _Entry, new: _Entry) -> ChangedSentence | None:
        if old is None or new is None:
            (only,) = filter(None, (old, new))
            return whole_change("sentence", self._version(only), is_lost=only is old)
        if _texts(old) == _texts(new):
            return None
        if not same_words(old, new):
            return new_words(self._version(old), self._version(new))
        derived = [entry for entry in (old, new) if AUTO in entry.content.records]
        if self._had_derivations and len(derived) == 1:
            return whole_change("derivation", self._version(derived[0]), is_lost=derived[0] is old)
        return change_of(self._version(old), self._version(new))

    def _version(self, entry: Entry[Stored]) -> Version:
        facts = self._scored(entry).facts
        if derivation := derivation_of(entry):
            return Version(entry.id, [leaf.word for leaf in leaves(derivation)], facts | exact_facts(derivation))
        return Version(entry.id, words_of(entry), facts)

    def _scored(self, entry: Entry[Stored]) -> Scored:
        return Scored(entry, facts_of(entry, (), self._links or "ccgbank"))

    def _section(self, old: _Entry, new: _Entry, change: ChangedSentence) -> str:
        if old is None or (new and not same_words(old, new)):
            return draw_comparison(change.id, change.words.split(), {}, change.lines, _TITLES)
        return section_of(self._scored(old), self._scored(new) if new else None, change.lines, _TITLES)


def _refuse_source_trees(old: Side, new: Side) -> None:
    """A bank agrees with its treebank in the words and in the arcs of its `CONLL/`, whatever its derivations are."""
    trees = [side for side in (old, new) if DEPENDENCY_TREES in side.formats]
    if any(map(source_copy, trees)) or (trees and AUTO in old.formats | new.formats):
        message = "one side has only the treebank's dependency trees, so no derivation would be compared"
        raise InputError(codes.WRONG_FORMAT, f"{message}: give two banks that have AUTO or PARG")


def _are_alike(old: Entry[Stored], new: Entry[Stored]) -> bool:
    """Whether one ID's two texts are versions of one sentence. If sentences have moved, they are not."""
    return SequenceMatcher(None, old.words, new.words, autojunk=False).ratio() >= _LEAST_LIKENESS


def _texts(entry: Entry[Stored]) -> dict[str, str]:
    return {format: record.text for format, record in entry.content.records.items()}

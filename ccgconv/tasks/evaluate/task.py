"""Pairs the sentences of the banks that `eval` has read, and scores them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from ccgconv.analysis.scoring.agreement import percent
from ccgconv.analysis.scoring.attachment import mcnemar
from ccgconv.analysis.scoring.facts import Facts
from ccgconv.analysis.scoring.figures import Evaluation, McNemarTest, SentenceCounts
from ccgconv.analysis.scoring.pairing import Entry
from ccgconv.analysis.scoring.scores import Scores
from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.core.links import Links
from ccgconv.corpus.folder.contents import contents_of, place_in_bank
from ccgconv.corpus.output import Show
from ccgconv.corpus.report import Notice
from ccgconv.corpus.task import CONLL_OUTPUT
from ccgconv.formats.sniff import TREES
from ccgconv.tasks.evaluate.differences import Describe, Scored
from ccgconv.tasks.evaluate.scorable import facts_of, forget_stored_links, stored_links
from ccgconv.tasks.evaluate.sides import Partners, Side, Stored, stored_on_disk

# A small gold sample is often scored against a whole bank.
_EXTRA_SENTENCES_NAMED = 5
_SAMPLE = 50
_AUDIT = "`ccgconv audit BANK --source TREEBANK` holds a bank against its own treebank"
_TESTED = {"arcs": "uas", "labelled_arcs": "las", "supertags": "supertags", "labelled": "dependencies"}


def shared_measures(gold: Side, test: Side) -> set[str]:
    """What both banks have, to go by their first sentences."""
    if TREES in (formats := gold.formats | test.formats) and len(formats) > 1:
        raise InputError(codes.WRONG_FORMAT, f"bracketed trees can be scored only against bracketed trees. {_AUDIT}")
    in_gold, in_test = (
        {measure for entry in islice(side, _SAMPLE) for measure in facts_of(entry, ())} for side in (gold, test)
    )
    if gold and test and not in_gold & in_test:
        raise InputError(codes.WRONG_FORMAT, "the two banks have no kind of annotation in common")
    return in_gold & in_test


def agreed_links(chosen: Links | None, sides: Sequence[Side], show: Show) -> Links:
    """The kind of links to score. A bank that has stored the other kind gets these from its derivations."""
    stored = [stored_links(side) for side in sides]
    wishes: list[Links] = [kind for kind in (chosen, *stored) if kind]
    links: Links = wishes[0] if wishes else "ccgbank"
    for side, kind in zip(sides, stored, strict=True):
        if kind not in (None, links):
            remedy = "they are taken from its derivations" if forget_stored_links(side) else "the scores are unfair"
            message = f"this bank has {kind} links, but {links} links are scored, so {remedy}"
            show(Notice(side[0].content.file, None, "", "eval", codes.LINKS_DIFFER, message, "warning"))
    return links


@dataclass(frozen=True)
class Scorer:
    parsed_only: bool = False
    ignored_labels: Collection[str] = ()
    describe: Describe | None = None
    """How to list the differences, if they are wanted."""
    links: Links | None = None
    """None to score the kind that the banks have."""

    @stored_on_disk()
    def evaluate(self, sides: Sequence[Side], show: Show) -> Evaluation:
        """`sides` are the gold bank, the test bank, and perhaps another output to test that against.

        Raises `InputError` if there is nothing to compare. `show` is told of each sentence that has no partner.
        """
        return replace(self, links=agreed_links(self.links, sides, show))._evaluate(sides, show)

    def _evaluate(self, sides: Sequence[Side], show: Callable[[Notice], None]) -> Evaluation:
        gold, test, *others = sides
        scores, partners = Scores(shared_measures(gold, test)), Partners(gold, test)
        if not partners.paired:
            message = "the two banks have no sentence in common, by ID and words or by words alone"
            raise InputError(codes.NOTHING_IN_COMMON, message)
        for notice in _notices(gold, test, partners):
            show(notice)
        changes = []
        for entry, partner in partners:
            if partner or not self.parsed_only:
                right, found = self._facts(entry), self._facts(partner, entry)
                scores.add(right, found or None)
                if self.describe:
                    text = self.describe(Scored(entry, right), Scored(partner, found) if partner else None)
                    changes += [text] if text else []
        figures = Evaluation(
            _sentence_counts(gold, test, partners),
            unparsed="left out" if self.parsed_only else "misses",
            coverage=percent(partners.paired, len(gold)),
            mcnemar=self._compare(gold, test, others[0]) if others else None,
            differences=changes if self.describe else None,
        )
        scores.fill_in(figures)
        # A bank's copy is a fair gold for a parser, whose output will differ from it.
        if figures.attachment and (copy := source_copy(test) or (figures.attachment.las == 100 and source_copy(gold))):
            message = (
                "the arcs that were compared are this bank's copy of its source trees, so the attachment scores tell "
                f"nothing of its derivations; to score those, give a gold bank with AUTO or PARG. {_AUDIT}"
            )
            show(Notice(str(copy), None, "", "eval", codes.SOURCE_COPY, message, "warning"))
        return figures

    def _facts(self, entry: Entry[Stored] | None, gold: Entry[Stored] | None = None) -> Facts:
        return facts_of(entry, self.ignored_labels, self.links or "ccgbank", gold) if entry else {}

    def _compare(self, gold: Side, test: Side, other: Side) -> dict[str, McNemarTest]:
        """McNemar's test, on the gold facts that only one of two outputs has."""
        shared = shared_measures(gold, test) & shared_measures(gold, other)
        titles = {measure: title for measure, title in _TESTED.items() if measure in shared}
        only_test, only_other = Counter[str](), Counter[str]()
        for (entry, of_test), (_, of_other) in zip(Partners(gold, test), Partners(gold, other), strict=True):
            in_test, in_other = self._facts(of_test, entry), self._facts(of_other, entry)
            if self.parsed_only and not (in_test and in_other):
                continue
            in_gold = self._facts(entry)
            for measure in titles:
                right = in_gold.get(measure, set())
                ours, theirs = right & in_test.get(measure, set()), right & in_other.get(measure, set())
                only_test[measure] += len(ours - theirs)
                only_other[measure] += len(theirs - ours)
        return {
            title: McNemarTest(
                only_test[measure], only_other[measure], mcnemar(only_test[measure], only_other[measure])
            )
            for measure, title in titles.items()
        }


def source_copy(side: Side) -> Path | None:
    """The `CONLL/` that the side was read from, if a converter wrote it."""
    place = place_in_bank(Path(side[0].content.file), CONLL_OUTPUT)
    is_copy = place and contents_of(place[0]).report.get("command") in ("convert", "dep2ccg")
    return place[0] / CONLL_OUTPUT.folder if place and is_copy else None


def _sentence_counts(gold: Side, test: Side, partners: Partners) -> SentenceCounts:
    accounted_for = partners.paired + len(partners.retokenised)
    return SentenceCounts(
        gold=len(gold),
        paired=partners.paired,
        by_words=partners.by_words,
        missing=len(gold) - accounted_for,
        retokenised=len(partners.retokenised),
        extra=len(test) - accounted_for,
    )


def _notices(gold: Side, test: Side, partners: Partners) -> Iterator[Notice]:
    for number, entry in partners.unpaired():
        if number not in partners.retokenised:
            yield _notice(entry, codes.MISSING_SENTENCE, "the test bank has no analysis of this sentence")
    for number in sorted(partners.retokenised):
        yield _notice(gold[number], codes.WORDS_DIFFER, "the test bank has other tokens under this ID")
    for _, entry in islice(partners.extra(), _EXTRA_SENTENCES_NAMED):
        yield _notice(entry, codes.EXTRA_SENTENCE, "the gold bank does not have this sentence")
    unlicensed = (entry for entry in test if entry.content.has_unlicensed_step)
    if first := next(unlicensed, None):
        count = 1 + sum(1 for _ in unlicensed)
        message = f"{count} of {len(test)} test sentences have an unlicensed step, which no dependency crosses"
        yield _notice(first, codes.UNLICENSED_STEP, f"{message}; this is the first, and `validate` lists them all")


def _notice(entry: Entry[Stored], code: str, message: str) -> Notice:
    line = next(iter(entry.content.records.values())).line
    return Notice(entry.content.file, line, entry.id, "eval", code, message, "warning")

"""Audits a bank, for `audit` and for the Python function."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, repeat
from typing import Generic

from ccgconv.analysis.audit.counts import Counts
from ccgconv.analysis.audit.doubts import by_doubts
from ccgconv.analysis.audit.findings import Audit
from ccgconv.analysis.audit.opinions import LEAST_CHANCE, Choices, by_taggers
from ccgconv.analysis.audit.outline import Outline, outline
from ccgconv.analysis.audit.sample import draw
from ccgconv.analysis.audit.source.comparison import Comparison
from ccgconv.analysis.audit.suspects import Suspect, ranked, suspects_in
from ccgconv.core import codes
from ccgconv.core.errors import InputError, UsageError
from ccgconv.core.links import Links
from ccgconv.core.printing import abridged
from ccgconv.core.words import UNKNOWN, Word
from ccgconv.corpus.settings import Reading
from ccgconv.tasks.audit.reading import ReadDependencyTrees, ReadTrees, SourceSentence, compare, recorded_doubts
from ccgconv.tasks.audit.table import judged
from ccgconv.tasks.shared.bank_links import links_to_keep
from ccgconv.tasks.shared.correction_rows import read_rows
from ccgconv.tasks.shared.readers import Inputs, Read
from ccgconv.tasks.shared.reading import ReadBank, UsingAttributes
from ccgconv.tasks.shared.tree_kinds import has_dependency_trees

# A tagger that has seen less doubts nearly every word.
_WORDS_FOR_A_TAGGER = 1000
_SENTENCES_FOR_FOLDS = 10
_IDS_NAMED = 6


@dataclass(frozen=True, kw_only=True)
class AuditOptions(Generic[Inputs]):
    """Making one raises `UsageError` for options that do not go together."""

    source: Sequence[str] = ()
    links: Links | None = None
    reference: Inputs | None = None
    tagger: bool = True
    top: int | None = None
    sample: int | None = None
    seed: int = 0
    judged: str | None = None

    def __post_init__(self) -> None:
        if self.links and not self.source:
            raise UsageError("--links needs --source")
        if self.judged and not self.sample:
            raise UsageError("--judged needs the --sample and the --seed that drew the sentences")
        if self.sample and (self.top or self.reference):
            raise UsageError("--top and --reference are for suspects, and --sample draws sentences in their place")


@dataclass(frozen=True)
class Auditor(Generic[Inputs]):
    read: Read[Inputs | Sequence[str]]
    reading: Reading
    options: AuditOptions[Inputs]
    progress: Callable[[str], None]
    warn: Callable[[str, str], None]

    def audit(self, bank: Inputs, names: Sequence[str]) -> Audit:
        """`names` are the bank's paths, if it has any. Its folders know its doubts and its kind of links."""
        options = self.options
        verdicts = read_rows(options.judged) if options.judged else []
        links = links_to_keep(names, options.links) if options.source else None
        sentences: list[Outline] = []
        self.read(ReadBank("audit", UsingAttributes(partial(outline, links))), bank, self.reading, sentences.append)
        if not sentences:
            raise InputError(codes.TOO_LITTLE_DATA, "the bank has no derivation")
        audit = Audit(len(sentences), sum(len(sentence.words) for sentence in sentences), links=links)
        comparison = self._compare(sentences) if options.source else None
        audit.source = comparison.shares if comparison else {}
        if options.sample:
            audit.sample, audit.seed = judged(draw(sentences, options.sample, options.seed), verdicts), options.seed
            self._warn_of_unjudged(audit)
        else:
            suspects, audit.used_tagger = self._suspects(sentences, names, comparison)
            audit.suspects = suspects[: options.top]
        return audit

    def _compare(self, bank: Sequence[Outline]) -> Comparison:
        names, source = self.options.source, list[SourceSentence]()
        task = ReadDependencyTrees() if has_dependency_trees(names, self.reading.encoding) else ReadTrees()
        self.read(task, names, self.reading, source.append)
        comparison, unpaired = compare(bank, source)
        if unpaired:
            ids = abridged([sentence.id for sentence in unpaired], _IDS_NAMED)
            self.warn(codes.NO_TREE, f"no tree has the words of {len(unpaired):,} of the bank's sentences: {ids}")
        return comparison

    def _warn_of_unjudged(self, audit: Audit) -> None:
        unjudged = [sentence.id for sentence in audit.sample or () if sentence.is_wrong is None]
        if self.options.judged and unjudged:
            message = f"{len(unjudged):,} of the sample's sentences have no verdict, and are not counted"
            self.warn(codes.NOT_JUDGED, f"{message}: {abridged(unjudged, _IDS_NAMED)}")

    def _suspects(
        self, bank: Sequence[Outline], names: Sequence[str], comparison: Comparison | None
    ) -> tuple[list[Suspect], bool]:
        """And whether a tagger had a say."""
        counts = Counts(bank)
        reference = self._reference(bank, counts)
        taggers, doubts = self._taggers(bank, reference), recorded_doubts(names)
        opinions = zip(*taggers, strict=True) if taggers else repeat(())
        suspects: list[Suspect] = []
        for number, (sentence, choices) in enumerate(zip(bank, opinions, strict=False)):
            evidence = chain(
                by_taggers(sentence, choices) if choices else (),
                counts.evidence(sentence),
                *(by_doubts(sentence, message) for message in doubts.get(sentence.id, ())),
                comparison.misses(number) if comparison else (),
            )
            suspects += suspects_in(sentence, evidence)
        return ranked(suspects), bool(taggers)

    def _reference(self, bank: Sequence[Outline], counts: Counts) -> list[Sequence[Word]]:
        """Counts the reference's sentences, and gives their words. One that the bank has too is no second opinion."""
        if self.options.reference is None:
            return []
        own, sentences = {(sentence.id, sentence.text) for sentence in bank}, list[Sequence[Word]]()

        def take(sentence: Outline) -> None:
            if (sentence.id, sentence.text) not in own:
                counts.add_reference(sentence)
                sentences.append(sentence.words)

        # Its tagger must not lean on lemmas and features that the bank lacks.
        has_morphology = any(word.coarse_tag != UNKNOWN for sentence in bank for word in sentence.words)
        function = partial(outline, None)
        task = ReadBank("audit", UsingAttributes(function) if has_morphology else function)
        self.read(task, self.options.reference, replace(self.reading, sections=None), take)
        return sentences

    def _taggers(self, bank: Sequence[Outline], reference: Sequence[Sequence[Word]]) -> list[Iterator[Choices]]:
        """Each gives its choices for one sentence after another."""
        if not self.options.tagger:
            return []
        without = "so no supertagger gives its opinion, and far fewer errors are found"
        try:
            from ccgconv.models.tagging.second_opinions import by_cross_validation, by_reference
        except ModuleNotFoundError as error:
            self.warn(codes.NO_TAGGER, f"{error.name} is missing, {without}: install ccgconv[models]")
            return []
        words = [sentence.words for sentence in bank]
        taggers: list[Iterator[Choices]] = []
        if _can_train_on(reference):
            taggers.append(by_reference(words, reference, LEAST_CHANCE, self.progress))
        if _can_train_on(words):
            taggers.append(by_cross_validation(words, LEAST_CHANCE, self.progress))
        if not taggers:
            self.warn(codes.NO_TAGGER, f"the bank is too small to learn from, {without}: give a --reference")
        return taggers


def _can_train_on(sentences: Sequence[Sequence[Word]]) -> bool:
    return len(sentences) >= _SENTENCES_FOR_FOLDS and sum(map(len, sentences)) >= _WORDS_FOR_A_TAGGER

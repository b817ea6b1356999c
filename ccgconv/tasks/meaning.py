"""The work of `meaning` on one sentence, and the language that its words are looked up in."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Self

from ccgconv.analysis.drawing.terms import with_terms
from ccgconv.converters.universal.languages import ENGLISH, guessed_language, language_of
from ccgconv.core.derivation import Sentence, Step, leaves, nodes
from ccgconv.core.errors import AnalysisError, InputError
from ccgconv.core.meaning_formats import MeaningFormat
from ccgconv.core.penn_tags import VERBS
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.spans import rule_of
from ccgconv.corpus.sources import BANK
from ccgconv.corpus.task import OutputKind, Result, Task
from ccgconv.formats.auto import parse_sentence, parse_with_attributes
from ccgconv.formats.record import Record
from ccgconv.meaning.boxes import Box
from ccgconv.meaning.stage import meaning_of, terms_of
from ccgconv.meaning.writing.formulas import Drs, Logic, Notation, Tptp
from ccgconv.meaning.writing.roles import Role, roles_of
from ccgconv.meaning.writing.symbols import tptp_name
from ccgconv.rebank.hats import undo_hat
from ccgconv.rebank.incremental.stages import undo_incremental
from ccgconv.rebank.inflection.lemmas import dictionary_form
from ccgconv.rebank.inflection.merging import undo_inflect
from ccgconv.tasks.shared.treebank_habits import language_in_name

NOTATIONS: Mapping[str, Callable[[Box], Notation]] = {"logic": Logic, "drs": Drs, "tptp": Tptp}

# The Hindi treebank has some of the Penn Treebank's tags, but none of these.
_ENGLISH_TAGS = VERBS | {"NNS", "DT", "IN"}
_ENOUGH_TO_JUDGE = 30


def language_of_bank(sentences: Sequence[Sentence]) -> str:
    """By the code in an ID such as de_gsd.7, or else by Penn tags, or else by the common words."""
    words = [leaf for sentence in sentences for leaf in leaves(sentence.derivation)]
    code = language_in_name(sentences[0].id) if sentences else None
    if code and language_of(code).has_file:
        return code
    if any(leaf.tag in _ENGLISH_TAGS for leaf in words):
        return ENGLISH
    return code or guessed_language([leaf.word.lower() for leaf in words])


def box_of(sentence: Sentence, language: str) -> Box:
    plain = _plain(sentence)
    if _has_gapping(plain):  # its remnants stand for phrases that an incremental derivation takes apart
        with suppress(AnalysisError):
            plain = undo_incremental(plain)
    return meaning_of(plain.derivation, language, dictionary_form)


def sentence_with_terms(sentence: Sentence, language: str | None = None) -> Sentence:
    """For drawing."""
    plain = _plain(sentence)
    terms = terms_of(plain.derivation, language or language_of_bank([plain]), dictionary_form)
    return plain.rewritten(with_terms(plain.derivation, terms))


def _plain(sentence: Sentence) -> Sentence:
    """With no hats and no inflection tokens."""
    return undo_inflect(undo_hat(sentence))


def _has_gapping(sentence: Sentence) -> bool:
    steps = (node for node in nodes(sentence.derivation) if isinstance(node, Step))
    return any(step.children[-1].category.marks.conj and rule_of(step) is Rule.GAPPING for step in steps)


def heading(format: MeaningFormat) -> str:
    return "\t".join(("id", *Role._fields)) + "\n" if format == "roles" else ""


def meaning_text(sentence: Sentence, format: MeaningFormat, language: str) -> str:
    box = box_of(sentence, language)
    if format == "roles":
        return "".join("\t".join((sentence.id, *map(_cell, row))) + "\n" for row in roles_of(box))
    formula = NOTATIONS[format](box).text()
    return f"fof({tptp_name(sentence.id)}, axiom, {formula}).\n" if format == "tptp" else f"{sentence.id}\t{formula}\n"


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else " ".join(str(value).split())


@dataclass(frozen=True)
class Meaning(Task):
    name = "meaning"
    reads = BANK

    format: MeaningFormat
    language: str | None = None

    @property
    def writes(self) -> tuple[OutputKind, ...]:
        return ()

    def uses_attributes(self, wanted: Sequence[OutputKind]) -> bool:
        return True

    def for_file(self, first_records: Sequence[Record]) -> tuple[Self, Sequence[tuple[str, str]]]:
        return replace(self, language=self.language or language_of_records(first_records)), ()

    def process(self, record: Record, wanted: Sequence[OutputKind]) -> Result:
        sentence, warnings = parse_with_attributes(record)
        assert self.language
        return Result(warnings=warnings, item=meaning_text(sentence, self.format, self.language))


def language_of_records(records: Sequence[Record]) -> str:
    sentences = []
    for record in records[:_ENOUGH_TO_JUDGE]:
        with suppress(InputError):  # it is reported when its turn comes
            sentences.append(parse_sentence(record))
    return language_of_bank(sentences)

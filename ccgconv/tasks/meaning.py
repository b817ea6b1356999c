"""The work of `meaning` on one sentence, and the language that its words are looked up in."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Self

from ccgconv.converters.universal.languages import ENGLISH, guessed_language, language_of
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.errors import InputError
from ccgconv.core.meaning_formats import MeaningFormat
from ccgconv.core.penn_tags import VERBS
from ccgconv.corpus.sources import BANK
from ccgconv.corpus.task import OutputKind, Result, Task
from ccgconv.formats.auto import parse_sentence, parse_with_attributes
from ccgconv.formats.record import Record
from ccgconv.meaning.boxes import Box
from ccgconv.meaning.stage import meaning_of
from ccgconv.meaning.writing.formulas import Drs, Logic, Tptp
from ccgconv.meaning.writing.roles import Role, roles_of
from ccgconv.meaning.writing.symbols import tptp_name
from ccgconv.rebank.hats import undo_hat
from ccgconv.rebank.inflection.lemmas import dictionary_form
from ccgconv.rebank.inflection.merging import undo_inflect
from ccgconv.tasks.shared.treebank_habits import language_in_name

NOTATIONS = {"logic": Logic, "drs": Drs, "tptp": Tptp}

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
    """Hats and inflection tokens are undone first."""
    return meaning_of(undo_inflect(undo_hat(sentence)).derivation, language, dictionary_form)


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

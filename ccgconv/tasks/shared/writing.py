"""The texts of a bank's sentence."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress

from ccgconv.core.alignment import converted_sentence
from ccgconv.core.attributes import SentenceAttributes
from ccgconv.core.dependencies.extraction import dependencies
from ccgconv.core.derivation import Derivation, Leaf, Sentence
from ccgconv.core.errors import CcgconvError
from ccgconv.core.links import Links
from ccgconv.corpus.task import ATTRIBUTES_OUTPUT, AUTO_OUTPUT, PARG_OUTPUT, OutputKind
from ccgconv.formats.attribute_lines import format_attributes
from ccgconv.formats.auto import format_sentence, parse_with_attributes
from ccgconv.formats.parg import format_dependencies
from ccgconv.formats.record import Record

Revision = Callable[[Sentence], Sentence]
"""What becomes of a converter's sentence before it is written. It keeps the words."""


def sentence_for(
    wanted: Sequence[OutputKind],
    id: str,
    derivation: Derivation,
    source: Callable[[], SentenceAttributes],
    leaves: Sequence[Leaf] = (),
) -> Sentence:
    """A converter's sentence. It gets no attributes if it goes to a pipe or a single file, which would lose them."""
    if wanted and ATTRIBUTES_OUTPUT not in wanted:
        return Sentence(id, derivation)
    return converted_sentence(id, derivation, source(), leaves)


def bank_texts(
    sentence: Sentence,
    wanted: Sequence[OutputKind],
    links: Links = "ccgbank",
    own: Mapping[OutputKind, Callable[[], str]] | None = None,
) -> list[str]:
    """`own` makes the kinds of text that the task writes in its own way."""
    text_of = {
        AUTO_OUTPUT: lambda: format_sentence(sentence),
        PARG_OUTPUT: lambda: format_dependencies(dependencies(sentence, links)),
        ATTRIBUTES_OUTPUT: lambda: format_attributes(sentence),
        **(own or {}),
    }
    return [text_of[kind]() for kind in wanted]


def unchanged_texts(
    record: Record, wanted: Sequence[OutputKind], links: Links, parg: str = "", sentence: Sentence | None = None
) -> list[str]:
    """For a sentence that is passed on with its own bytes, even if it is malformed. `parg` is its stored entry."""
    texts = {AUTO_OUTPUT: record.text + "\n", **({PARG_OUTPUT: parg} if parg else {})}
    for kind in wanted:
        if kind not in texts:
            with suppress(CcgconvError):  # a malformed derivation has no dependencies, and no words to describe
                sentence = sentence or parse_with_attributes(record)[0]
                (texts[kind],) = bank_texts(sentence, [kind], links)
    return [texts.get(kind, "") for kind in wanted]

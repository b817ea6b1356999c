"""The formats of `export`, and the work of each on one sentence."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from importlib import import_module
from itertools import count

from ccgconv.analysis.export import EXPORTERS, json_line
from ccgconv.analysis.relations import relations
from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.links import Links
from ccgconv.formats.auto import format_sentence
from ccgconv.formats.gr import format_relations
from ccgconv.formats.interchange.attributes import sentence_fields
from ccgconv.formats.interchange.writing import NUMBER, Writer, in_common_rules
from ccgconv.rebank.inflection.lemmas import dictionary_form
from ccgconv.tasks.shared.reading import UsingAttributes


def relations_text(sentence: Sentence) -> str:
    return format_relations([leaf.word for leaf in leaves(sentence.derivation)], relations(sentence))


def _interchange_text(writer: Writer, sentence: Sentence) -> str:
    return writer.sentence(
        sentence.id, in_common_rules(sentence, dictionary_form), sentence_fields(sentence.attributes)
    )


class Export:
    """`head`, then `in_place` of what `text_of` makes of each sentence in a worker, then `tail`."""

    def __init__(self, format: str, links: Links = "ccgbank") -> None:
        plain: dict[str, Callable[[Sentence], str]] = {
            **EXPORTERS,
            "jsonl": partial(json_line, kind=links),
            "gr": relations_text,
            "auto": format_sentence,
        }
        self._numbers = count(1)
        self._writer: Writer | None = None
        self.head = self.tail = ""
        if format in plain:
            self.text_of = plain[format]
        else:
            self._writer = writer = import_module(f"ccgconv.formats.interchange.{format.replace('-', '_')}").WRITER
            self.text_of, self.head, self.tail = partial(_interchange_text, writer), writer.head, writer.tail
        if self._writer or format in ("conllu", "jsonl"):
            self.text_of = UsingAttributes(self.text_of)

    def in_place(self, text: str) -> str:
        """The next sentence's text, with its number and what separates it from the one before."""
        if self._writer is None:
            return text
        number = next(self._numbers)
        return (self._writer.between if number > 1 else "") + text.replace(NUMBER, str(number))

"""Puts a sentence's categories on the UD tree that it was made from, which a bank keeps in `CONLL/`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path, PurePosixPath

from ccgconv.core.derivation import Sentence, leaves
from ccgconv.core.errors import InputError
from ccgconv.corpus.finding.files import is_file
from ccgconv.corpus.folder.contents import Contents, contents_of, place_in_bank
from ccgconv.corpus.sources import Source, records_by_id, without_suffix
from ccgconv.corpus.task import AUTO_OUTPUT, CONLL_OUTPUT
from ccgconv.formats.conll import parse_conll, split_sentences, with_notes
from ccgconv.formats.record import Record
from ccgconv.tasks.dataset.history import bank_before


class SourceTrees:
    """Holds one file's trees at a time."""

    def __init__(self) -> None:
        self._source: Source | None = None
        self._by_id: dict[str | None, list[Record]] = {}

    def candidates(self, source: Source, records: Sequence[Record]) -> dict[str, list[Record]]:
        """For each ID, the trees that have it by their position or as their `sent_id`."""
        if source is not self._source:
            self._source, self._by_id = source, defaultdict(list)
            if path := source.path and _conll_file(source.path):
                for id, tree in records_by_id(replace(source, path=path), split_sentences, None).items():
                    self._by_id[id].append(tree)
                    self._by_id[tree.attributes.sent_id].append(tree)
        return {record.id: self._by_id.get(record.id, []) for record in records}


def _conll_file(auto: Path) -> Path | None:
    """A rewrite leaves `CONLL/` behind, so the banks that this one was made from are asked too."""
    if not (place := place_in_bank(auto, AUTO_OUTPUT)):
        return None
    stem = without_suffix(PurePosixPath(place[1]).relative_to(AUTO_OUTPUT.folder))
    bank: Contents | None = contents_of(place[0])
    seen = set[Path]()
    while bank and bank.folder not in seen:
        if is_file(path := bank.folder / CONLL_OUTPUT.folder / f"{stem}{CONLL_OUTPUT.suffix}"):
            return path
        seen.add(bank.folder)
        bank = bank_before(bank)
    return None


def on_source_tree(sentence: Sentence, candidates: Iterable[Record]) -> str | None:
    """As CoNLL-U. None unless one of the trees has its very words, and each leaf is one of them."""
    words, source = leaves(sentence.derivation), sentence.attributes
    categories = {leaf.attributes.position: [leaf.category] for leaf in words}
    if None in categories or len(categories) < len(words) or source.joined:
        return None
    for record in candidates:
        with suppress(InputError):
            tokens = parse_conll(record.text).tokens
            is_universal = all(token.label == "root" for token in tokens if not token.head)
            if is_universal and [token.word for token in tokens] == [word.form for word in source.words]:
                text = with_notes(record.text, "CCG", [categories.get(at, []) for at in range(len(tokens))])
                return _with_ids(text, sentence)
    return None


def _with_ids(text: str, sentence: Sentence) -> str:
    """The format wants a `sent_id`, and the JSON line is found by the bank's ID."""
    lines = [line for line in text.strip("\n").split("\n") if not line.startswith("# bank_id =")]
    names = ("bank_id",) if sentence.attributes.sent_id else ("sent_id", "bank_id")
    first_word = next(at for at, line in enumerate(lines) if not line.startswith("#"))
    lines[first_word:first_word] = [f"# {name} = {sentence.id}" for name in names]
    return "\n".join(lines) + "\n\n"

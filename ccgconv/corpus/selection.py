"""Which sentences of the input the user asked for."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.core.patterns import with_wildcards
from ccgconv.corpus.sources import Source, section_of


class Selection:
    def __init__(self, sections: Collection[int] | None, ids: Sequence[str]) -> None:
        self.sections = sections
        self._patterns = {id: with_wildcards(id) for id in ids if "*" in id}
        self._ids = frozenset(ids)
        self._unmatched = dict.fromkeys(ids)

    @property
    def has_ids(self) -> bool:
        return bool(self._ids)

    def may_have(self, source: Source) -> bool:
        return self.sections is None or source.section in (None, *self.sections)

    def has(self, id: str, section_of_file: int | None) -> bool:
        if self.sections is not None and section_of_file is None and section_of(id) not in self.sections:
            return False
        if not self._ids:
            return True
        matched = [text for text, pattern in self._patterns.items() if pattern.fullmatch(id)]
        if id in self._ids:
            matched.append(id)
        for text in matched:
            self._unmatched.pop(text, None)
        return bool(matched)

    def check(self, sentences: int) -> None:
        """Raises `InputError` if the run lacked something that was asked for."""
        if self._unmatched:
            advice = "an ID is a file's stem, a dot and a number, or with --ids source the treebank's sent_id"
            raise InputError(codes.UNKNOWN_ID, f"no sentence has the ID {', '.join(self._unmatched)}; {advice}")
        if self.sections is not None and not sentences:
            raise InputError(codes.NO_INPUT, "no sentence is in the chosen sections; a section is a folder such as 02")

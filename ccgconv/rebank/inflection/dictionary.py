"""lemminflect's dictionary of English, and whether a sentence is in that language."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any

from ccgconv.core.tables.lookup import WordList

_FUNCTION_WORDS = WordList("tokens.txt", "function words")
_LEAST_WORDS_TO_JUDGE = 2


class _WithoutSpacy:
    """An import hook, under which spaCy seems not to be installed."""

    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> None:
        if name == "spacy":
            raise ModuleNotFoundError(name, name=name)


@cache
def lemminflect() -> Any:
    """The library. Left alone it imports spaCy, which we do not use, which is slow, and which may be broken."""
    hook = _WithoutSpacy()
    sys.meta_path.insert(0, hook)
    try:
        import lemminflect as library
    finally:
        sys.meta_path.remove(hook)
    return library


def seems_foreign(words: Iterable[str]) -> bool:
    """Whether at most half of a sentence's words are English. Those with a capital do not count: they may be names."""
    judged = [word for word in words if len(word) > 1 and word[0].isalpha() and word == word.lower()]
    if len(judged) < _LEAST_WORDS_TO_JUDGE:
        return False
    return 2 * sum(word in _FUNCTION_WORDS or _is_listed(word) for word in judged) <= len(judged)


@lru_cache(maxsize=50_000)
def _is_listed(word: str) -> bool:
    return bool(lemminflect().getAllLemmas(word))

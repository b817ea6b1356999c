"""Which labels are the Penn Treebank's, by `grammars/labels.txt`."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from itertools import chain

from ccgconv.core.grammar_files import grammar_sections

_NAME = re.compile(r"-[A-Z]+-|[^-=|]*")


@cache
def _listed(section: str) -> frozenset[str]:
    return frozenset(chain(*grammar_sections("labels.txt")[section]))


def name_of(label: str) -> str:
    """The label without its function tags and indices."""
    return found[0] if (found := _NAME.match(label)) else label


@lru_cache(maxsize=10_000)
def is_penn_phrase(label: str) -> bool:
    name = name_of(label)
    return name in ("", "CODE") or name in _listed("phrases") or name in _listed("phrase aliases")


@lru_cache(maxsize=10_000)
def is_penn_tag(label: str) -> bool:
    name = name_of(label)
    is_alias = name in _listed("tag aliases") and not is_penn_phrase(name)
    return is_alias or name in ("-NONE-", "CODE") or name in _listed("tags") or name in _listed("punctuation")


def is_penn_label(label: str) -> bool:
    return is_penn_phrase(label) or is_penn_tag(label)


def tag_of_mark(word: str) -> str | None:
    return next((tag for tag, *marks in grammar_sections("labels.txt")["marks"] if word in marks), None)

"""Which labels are the Penn Treebank's, by `grammars/labels.txt`."""

from __future__ import annotations

import re
from functools import lru_cache

from ccgconv.core.tables.lookup import entries, name_of_entry

_NAME = re.compile(r"-[A-Z]+-|[^-=|]*")


def _listed(section: str) -> frozenset[str]:
    return entries("labels.txt", section)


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
    return name_of_entry("labels.txt", "marks").get(word)

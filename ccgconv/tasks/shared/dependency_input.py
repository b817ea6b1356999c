"""What the two commands that convert dependency trees both do with their input."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress

from ccgconv.core import codes
from ccgconv.core.categories.category import Category
from ccgconv.core.dependency_tree import DependencyTree
from ccgconv.core.errors import InputError
from ccgconv.formats.conll import format_conll, with_notes
from ccgconv.formats.dependency_files import is_ssf, parse_dependency_tree
from ccgconv.formats.record import Record

# Where more than this share of a file's labels is unknown, it is of another scheme and not just untidy.
_MOST_UNKNOWN = 0.5
# That scheme shares the spelling of its commonest labels with UD, and not their meaning.
_OF_CONLL_2009 = ("SBJ", "PMOD")
# These say nothing of whether the arguments will be understood.
_IN_MANY_SCHEMES = ("det", "punct", "cc", "conj", "discourse")
_LABELS_NAMED = 5


def well_formed_trees(records: Iterable[Record]) -> list[DependencyTree]:
    trees = []
    for record in records:
        with suppress(InputError):  # it is reported when its turn comes
            trees.append(parse_dependency_tree(record.text))
    return trees


def refuse_unknown_labels(trees: Iterable[DependencyTree], is_known: Callable[[str], bool], advice: str) -> None:
    """Raises `InputError` if most labels are unknown, or are CoNLL-2009's. That of a root is not counted."""
    labels = Counter(token.label for tree in trees for token in tree.tokens if token.head)
    for label in _IN_MANY_SCHEMES:
        del labels[label]
    unknown = Counter({label: count for label, count in labels.items() if not is_known(label)})
    is_other_scheme = any(label.upper() in _OF_CONLL_2009 for label in unknown)
    if is_other_scheme or unknown.total() > max(_MOST_UNKNOWN * labels.total(), 1):
        named = ", ".join(label[:20] for label, _ in unknown.most_common(_LABELS_NAMED))
        raise InputError(codes.WRONG_FORMAT, f"no scheme fits the dependency labels, such as {named}; {advice}")


def as_conll(record: Record, categories: Sequence[Category]) -> str:
    """The source sentence with each word's category."""
    text = record.text
    if is_ssf(text):
        with suppress(InputError):  # a malformed sentence stays as it is
            text = format_conll(parse_dependency_tree(text))
    return with_notes(text, "CCG", [[category.text] for category in categories])

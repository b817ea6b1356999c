"""Finds the brackets that a derivation should have."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ccgconv.core.noun_heads import is_numbering
from ccgconv.core.penn_tags import CONJUNCTIONS, NOUN_BRACKETS, NOUN_HEADS, NOUNS
from ccgconv.rebank.alignment import Phrase

# A bracket that the annotation implies and does not write, such as a coordination of brackets.
IMPLIED = "implied"
_SIGNS_OF_IMPLIED = NOUN_BRACKETS | {"-RRB-"}


class Bracket(NamedTuple):
    phrase: Phrase
    host: Phrase
    """The phrase that it is in."""

    def is_premodifier(self) -> bool:
        """Whether a noun follows it, with no conjunction between."""
        later = (child.label for child in self.host.children if child.start >= self.phrase.end)
        return next((label in NOUN_HEADS for label in later if label in NOUN_HEADS or label in CONJUNCTIONS), False)


def brackets(root: Phrase) -> Iterator[Bracket]:
    """The brackets of several words, outer ones first. Those that the annotation implies are added to the tree."""
    pending = [(root, root)]
    while pending:
        phrase, host = pending.pop()
        if phrase is not root and (phrase.label in NOUN_BRACKETS or phrase.label == IMPLIED):
            yield Bracket(phrase, host)
        if not _SIGNS_OF_IMPLIED.isdisjoint([child.label for child in phrase.children]):
            _add_implied(phrase)
        pending += [(child, phrase) for child in reversed(phrase.children) if child.end - child.start > 1]


def _add_implied(host: Phrase) -> None:
    _close_round_brackets(host)
    if host.label in ("NP", "NML"):
        _bracket_numbering(host)
        _bracket_words_in_round_brackets(host)
        _bracket_coordination(host)
        _bracket_list(host)


def tags_in(phrase: Phrase) -> list[str]:
    return [tag for child in phrase.children for tag in tags_in(child)] if phrase.children else [phrase.label]


def _close_round_brackets(host: Phrase) -> None:
    """(NML (NML a day -LRB- D) -RRB- 10)  =>  (NML (NML a day -LRB- D -RRB-) 10)"""
    for position in range(len(host.children) - 1, 0, -1):
        before, closer = host.children[position - 1 : position + 1]
        if closer.label == "-RRB-" and before.label in NOUN_BRACKETS and before.children:
            tags = tags_in(before)
            if tags.count("-LRB-") > tags.count("-RRB-"):
                host.children[position - 1 : position + 1] = [
                    Phrase(before.label, before.start, closer.end, [*before.children, closer])
                ]


def _bracket_numbering(host: Phrase) -> None:
    """(NP the pages (NML 1 and 2))  =>  (NP the (implied pages (NML 1 and 2)))"""
    if len(host.children) > 1:
        noun, last = host.children[-2:]
        if noun.label in NOUNS and last.label == "NML" and is_numbering(tags_in(last)):
            _group(host, len(host.children) - 2, len(host.children), IMPLIED)


def _bracket_words_in_round_brackets(host: Phrase) -> None:
    """(NP a -LRB- very cold -RRB- swim)  =>  (NP a -LRB- (NML very cold) -RRB- swim)"""
    closer = None
    for position in range(len(host.children) - 1, -1, -1):
        label = host.children[position].label
        if label == "-RRB-":
            closer = position
        elif label == "-LRB-" and closer:
            inside = host.children[position + 1 : closer]
            if len(inside) > 1 and not any(child.children for child in inside):
                _group(host, position + 1, closer, "NML")
            closer = None


def _bracket_coordination(host: Phrase) -> None:
    """(NP the (NML salt water) and (NML fresh water) fish)  =>  (NP the (implied (NML ...) and (NML ...)) fish)"""
    labels = [child.label for child in host.children]
    for position in range(len(labels) - 2, 0, -1):
        follows_comma = labels[position - 1] == "," and position > 1
        start = position - 2 if follows_comma else position - 1
        if labels[position] in CONJUNCTIONS and labels[start] in NOUN_BRACKETS:
            nouns = [index for index in range(position + 1, len(labels)) if labels[index] in NOUN_HEADS]
            if labels[position + 1] == labels[start] or nouns:
                last = position + 1 if labels[position + 1] == labels[start] else nouns[-1]
                while start > 1 and labels[start - 1] == "," and labels[start - 2] in NOUN_HEADS:
                    start -= 2
                _group(host, start, last + 1, IMPLIED)
                return


def _bracket_list(host: Phrase) -> None:
    """(NP the (NML oak chest) , (NML tin cup))  =>  (NP the (implied (NML oak chest) , (NML tin cup)))"""
    labels = [child.label for child in host.children]
    start = end = len(labels) - 1
    while start > 1 and labels[start - 1] == "," and labels[start - 2] == "NML":
        start -= 2
    if end - start > 2 and labels[end] == "NML":
        _group(host, start, end + 1, IMPLIED)


def _group(host: Phrase, start: int, end: int, label: str) -> None:
    parts = host.children[start:end]
    host.children[start:end] = [Phrase(label, parts[0].start, parts[-1].end, parts)]

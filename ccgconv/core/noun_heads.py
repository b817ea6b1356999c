"""The head of a base noun phrase: one whose head is a word, and not another noun phrase. Every stage asks here."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from ccgconv.core.penn_tags import ADJECTIVALS, ADVERBS, CONJUNCTIONS, NOUN_HEADS, POSTMODIFIERS

MARK = "mark"
"""The label to give for punctuation, and for anything else that cannot be a head."""
HYPHEN = "HYPH"

_NEVER_HEADS = POSTMODIFIERS | CONJUNCTIONS | {MARK, HYPHEN}
_NUMBERING = frozenset({"CD", "SYM", "CC", "IN", "TO", ",", ":", HYPHEN})
# At the end of a noun phrase these are nouns: "sheep shearing", "the price rises".
_NOUNS_TAGGED_AS_VERBS = frozenset({"VBG", "VB", "VBP", "VBZ"})


def noun_head(labels: Sequence[str], is_modifier: bool = False) -> int:
    """The position of the last noun, or failing that of the last word before any postmodifier.

    A phrase that `is_modifier`, as an NML is, can also end in an adjective: "frost resistant".
    """
    if labels[-1] in NOUN_HEADS:
        return len(labels) - 1
    nouns = [position for position, label in enumerate(labels) if label in NOUN_HEADS]
    head = nouns[-1] if nouns else None
    for position in range(0 if head is None else head + 1, len(labels)):
        if labels[position] in ("PP", "SBAR", "VP") and head is not None:
            break
        if labels[position] not in _NEVER_HEADS and (head is None or _takes_over(labels, position, head, is_modifier)):
            head = position
    return head or 0


def is_numbering(tags: Collection[str]) -> bool:
    """Whether words with these tags only say which ones a noun means: the "1 to 3" of "pages 1 to 3"."""
    return "CD" in tags and _NUMBERING.issuperset(tags)


def _takes_over(labels: Sequence[str], position: int, earlier: int, is_modifier: bool) -> bool:
    """Whether a word that is no noun heads the phrase, in place of an earlier one."""
    label, between = labels[position], labels[earlier + 1 : position]
    if not CONJUNCTIONS.isdisjoint(between):
        return True  # "oranges and green"
    if label in ADVERBS:
        return labels[earlier] in ("DT", "PRP$")  # "the most", but not "much else"
    if labels[earlier] not in NOUN_HEADS:
        return not (label == "DT" and labels[earlier] == "PRP")  # "the first two", but not "we all"
    if list(between) == [HYPHEN]:
        return label in ADJECTIVALS or label in _NOUNS_TAGGED_AS_VERBS  # "frost - resistant", but not "run - 2"
    if between:
        return False
    if label in _NOUNS_TAGGED_AS_VERBS:
        return labels[earlier] != "NNS"  # not "the men working"
    return is_modifier and label in ADJECTIVALS  # not "attorney general"

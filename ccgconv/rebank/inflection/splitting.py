"""Splits inflected verbs into a lemma and a suffix token, in a derivation or in tagged text."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Literal

from ccgconv.core import codes
from ccgconv.core.categories.category import FORWARD, Category, is_predicate, spine
from ccgconv.core.derivation import Derivation, Leaf, Sentence, with_leaves
from ccgconv.core.errors import AnalysisError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.notes import InflectRecord, LostParts
from ccgconv.core.suffixes import SUFFIX_WORDS, SUFFIXES, is_suffix
from ccgconv.rebank.inflection.lemmas import LemmatizerName, lemma_of
from ccgconv.rebank.inflection.tag_repair import disagrees, repaired_tag
from ccgconv.rebank.inflection.verbs import SUFFIX_TAGS, can_split, merged, split, split_with_null_suffix
from ccgconv.rebank.records import has_record

TagPolicy = Literal["correct", "keep", "null"]

# With no categories to go by, these show that 's is "has".
_PERFECT_PARTICIPLES = frozenset({"been", "got", "gotten", "had"})


@dataclass(slots=True)
class Inflection:
    sentence: Sentence
    categories: list[Category] = field(default_factory=list)
    """The lexical categories before the split."""
    spellings: list[str] = field(default_factory=list)
    """The words before the split."""
    words: list[tuple[Leaf, Derivation]] = field(default_factory=list)
    """Each word with an inflected verb's tag, or with one that its category belies, and what it became."""


def inflect(sentence: Sentence, pos: TagPolicy = "correct", lemmatizer: LemmatizerName = "lemminflect") -> Inflection:
    """Raises `AnalysisError` if the sentence is split already."""
    if pos not in ("correct", "keep", "null"):
        raise ValueError(f"pos is correct, keep or null, not {pos!r}")
    if has_record(sentence, InflectRecord):
        raise _already_split()
    allow_deep_trees()
    found = Inflection(sentence)
    record: dict[int, LostParts] = {}

    def rewritten(node: Leaf) -> Derivation:
        found.categories.append(node.category)
        found.spellings.append(node.word)
        if node.word in SUFFIX_WORDS and is_suffix(node):
            raise _already_split()
        if node.tag not in SUFFIX_TAGS and not disagrees(node.category, node.tag):
            return node
        new = _inflected(node, pos, lemmatizer)
        found.words.append((node, new))
        if new is not node:
            record[len(found.categories) - 1] = _what_is_lost(node, new)
        return new

    derivation = with_leaves(sentence.derivation, rewritten)
    if record:
        found.sentence = sentence.rewritten(derivation, (*sentence.notes, InflectRecord(record)))
    return found


def _already_split() -> AnalysisError:
    return AnalysisError(
        codes.ALREADY_SPLIT, "the sentence has been through inflect, and is passed on unchanged", "inflect"
    )


def _inflected(leaf: Leaf, pos: TagPolicy, lemmatizer: LemmatizerName) -> Derivation:
    if pos == "correct" and disagrees(leaf.category, leaf.tag):
        tag = repaired_tag(leaf.word, leaf.category, leaf.tag)
        leaf = leaf if tag == leaf.tag else replace(leaf, tag=tag)
    is_verb = can_split(leaf.category, leaf.tag)
    if not is_verb and not (pos == "null" and leaf.tag in SUFFIX_TAGS):
        return leaf
    lemma = lemma_of(leaf.word, leaf.tag, lemmatizer, _complement(leaf.category))
    return (split if is_verb else split_with_null_suffix)(leaf, lemma, SUFFIX_TAGS[leaf.tag])


@cache
def _complement(verb: Category) -> str:
    """The feature of the verb phrase that an auxiliary takes."""
    taken = (part.argument for part in spine(verb) if part.slash == FORWARD and is_predicate(part.argument))
    return next((predicate.target.feature for predicate in taken), "")


def _what_is_lost(old: Leaf, new: Derivation) -> LostParts:
    if isinstance(new, Leaf):
        return LostParts(tag=old.tag)
    stem = new.children[0]
    assert isinstance(stem, Leaf)
    whole = merged(stem, new.category)
    tag = "" if old.tag == whole.tag else old.tag
    indexed = "" if old.indexed == whole.indexed else old.indexed
    return LostParts(old.word, tag, indexed)


def inflect_tagged(
    words: Sequence[tuple[str, str]], lemmatizer: LemmatizerName = "lemminflect"
) -> list[tuple[str, str]]:
    """Pairs of word and tag, with a lemma and a suffix for each word that is tagged as an inflected verb."""
    result: list[tuple[str, str]] = []
    for position, (word, tag) in enumerate(words):
        following = words[position + 1 : position + 4]
        if tag not in SUFFIX_TAGS or (following and following[0][1] in SUFFIXES):
            result.append((word, tag))
            continue
        head = next((word.lower() for word, tag in following if not tag.startswith("RB")), "")
        lemma = lemma_of(word, tag, lemmatizer, "pt" if head in _PERFECT_PARTICIPLES else "")
        result += [(lemma, tag), (SUFFIXES[SUFFIX_TAGS[tag]], SUFFIX_TAGS[tag])]
    return result

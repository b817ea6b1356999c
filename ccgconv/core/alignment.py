"""Gives each leaf of a derivation the attributes of the source's word that it stands for."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.core.attributes import NO_WORD_ATTRIBUTES, SentenceAttributes, WordAttributes, words_from_columns
from ccgconv.core.derivation import Derivation, Leaf, Sentence, as_token, leaves
from ccgconv.core.notes import InflectRecord, LostParts
from ccgconv.core.suffixes import is_suffix

_CLOSING_QUOTE_TAGS = ("''", '"')


def converted_sentence(
    id: str, derivation: Derivation, source: SentenceAttributes, found: Sequence[Leaf] = ()
) -> Sentence:
    """The sentence of a derivation that has just been made from `source`, perhaps with words dropped or joined.

    `found` are its leaves, if the caller has them.
    """
    found = found or leaves(derivation)
    if len(found) < len(source.words):
        source = _with_dropped_and_joined(source, found)
    for leaf, word in zip(found, _words_of_leaves(source), strict=True):
        leaf.attributes = word
    return Sentence(id, derivation, attributes=source)


def _with_dropped_and_joined(source: SentenceAttributes, found: Sequence[Leaf]) -> SentenceAttributes:
    words, dropped, joined = source.words, list[int](), list[int]()
    forms = [word.form or "" for word in words]
    at = 0
    for leaf in found:
        if forms[at] == leaf.word != "'":  # as nearly always; but an apostrophe may be a quote or a possessive
            at += 1
            continue
        while not (length := _words_in_leaf(leaf, words, at)):
            dropped.append(at)
            at += 1
        joined += range(at + 1, at + length)
        at += length
    return source._replace(dropped=(*dropped, *range(at, len(words))), joined=tuple(joined))


def _words_in_leaf(leaf: Leaf, words: Sequence[WordAttributes], start: int) -> int:
    """How many words from `start` on spell the leaf. There are none if the first of them was dropped."""
    spelling, end = _token(words[start]), start + 1
    if leaf.original_tag == "POS" and words[start].tag in _CLOSING_QUOTE_TAGS:
        return 0  # a closing quote, which is spelt as the possessive after it is
    while end < len(words) and leaf.word.startswith(spelling + "_"):
        spelling, end = f"{spelling}_{_token(words[end])}", end + 1
    return end - start if spelling == leaf.word else 0


def _token(word: WordAttributes) -> str:
    return as_token(word.form or "")


def _words_of_leaves(source: SentenceAttributes) -> Sequence[WordAttributes]:
    if not (source.dropped or source.joined):
        return source.words
    dropped, joined, words = set(source.dropped), set(source.joined), list[WordAttributes]()
    for word in source.words:
        if word.position in joined and words:
            words[-1] = _as_one(words[-1], word)
        elif word.position not in dropped:
            words.append(word)
    return words


def _as_one(first: WordAttributes, second: WordAttributes) -> WordAttributes:
    """The first word's position, tags and features count for both."""
    return first._replace(
        form=f"{first.form} {second.form}",
        lemma=first.lemma and second.lemma and f"{first.lemma} {second.lemma}",
        offsets=first.offsets and second.offsets and (first.offsets[0], second.offsets[1]),
    )


def with_fewer_leaves(sentence: Sentence, derivation: Derivation) -> Sentence:
    """The sentence with a derivation that lacks some of its leaves, whose words are then noted as dropped."""
    source, new = sentence.attributes, sentence.rewritten(derivation)
    kept = {*source.joined, *(leaf.attributes.position for leaf in leaves(derivation))}
    new.attributes = source._replace(dropped=tuple([at for at in range(len(source.words)) if at not in kept]))
    return new


def whole_words(sentence: Sentence) -> list[tuple[Leaf, str]]:
    """Each word's leaf and spelling. A verb that `inflect` has split has its stem's leaf, and its old spelling."""
    found = leaves(sentence.derivation)
    record = sentence.note(InflectRecord)
    if record is None:
        return [(leaf, leaf.word) for leaf in found]
    stems = [leaf for leaf in found if not is_suffix(leaf)]
    return [(leaf, record.words.get(at, LostParts()).word or leaf.word) for at, leaf in enumerate(stems)]


def attach(sentence: Sentence, source: SentenceAttributes) -> str | None:
    """Put the attributes on a sentence that has just been read. If their words differ, say how, and change nothing."""
    found, words = whole_words(sentence), _words_of_leaves(source)
    for number, ((_, spelling), word) in enumerate(zip(found, words, strict=False), 1):
        if spelling != word.form and spelling != _token(word):
            return f"word {number} is {_token(word)[:40]} there, and {spelling[:40]} in the derivation"
    if len(found) != len(words):
        return f"there are {len(words)} words there, and {len(found)} in the derivation"
    for (leaf, _), word in zip(found, words, strict=True):
        leaf.attributes = word
    sentence.attributes = source
    return None


def source_of_leaves(found: Sequence[Leaf]) -> SentenceAttributes:
    """For a derivation that is its own source, as another parser's is. It has no words if no leaf has attributes."""
    given = [leaf.attributes for leaf in found]
    if all(word is NO_WORD_ATTRIBUTES for word in given):
        return SentenceAttributes()
    _, forms, *columns = zip(*given, strict=True)
    spellings = [form or leaf.word for form, leaf in zip(forms, found, strict=True)]
    return SentenceAttributes(words=words_from_columns(spellings, *columns))

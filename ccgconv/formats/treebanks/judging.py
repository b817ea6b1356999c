"""Judges a file by its first trees, so that the wrong input does not become a bank."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from ccgconv.core import codes
from ccgconv.core.errors import InputError
from ccgconv.formats.penn_labels import is_penn_label, is_penn_phrase, is_penn_tag, name_of, tag_of_mark
from ccgconv.formats.record import Record

_TAGGED_WORD = re.compile(r"\(\s*+([^\s()]++)\s++([^\s()]++)\s*+\)")
_PHRASE = re.compile(r"\(\s*+([^\s()]++)(?=\s*+\()")
_LABEL = re.compile(r"\(\s*+([^\s()]++)(?=[\s(])")
_PLACEHOLDERS = frozenset({"_", "UNK", "XX", "X", "TAG", "POS", "UNKNOWN", "NONE", "T", "W", "TOK", "WORD"})
_COMMON_TAGS = ("NN", "NNP", "DT")
_GLANCE = 1_000
_CLOSE_LOOK = 100_000
# A treebank in the Penn style has under one unknown label in a hundred, and the nearest other scheme over half.
_MOST_UNKNOWN = 0.4
_FEW = 2
_TREES_COMPARED = 6

_OTHER_SCHEME = "brackets need the Penn Treebank's English labels; for other languages, give Universal Dependencies"
_TAG_THE_TEXT = "tag the text with the Penn Treebank's tags, and parse it again"
# What a file looks like, the advice, and labels of which it has at least two.
_SCHEMES = (
    ("Chinese trees", _OTHER_SCHEME, "VV PU NR AD DEG DEC PN CLP DNP VA VC AS LCP"),
    ("French trees", _OTHER_SCHEME, "SENT VN NC PONCT VPinf Ssub Srel NPP CLS COORD"),
    ("German trees", _OTHER_SCHEME, "VVFIN VAFIN ART APPR ADJA PPER NE $. $, VVPP"),
    ("Penn historical trees", _OTHER_SCHEME, "IP ID CP D N PRO NPR BEP BED"),
    ("trees with universal tags", _TAG_THE_TEXT, "NOUN VERB PUNCT PROPN PRON ADP"),
)


def judge_trees(records: Sequence[Record]) -> list[tuple[str, str]]:
    """Warnings about a file that starts with these trees. Raises `InputError` if its labels are another scheme's."""
    if not _is_plainly_penn(_sample(records, _GLANCE)) and (objection := _objection(_sample(records, _CLOSE_LOOK))):
        raise InputError(codes.WRONG_FORMAT, objection)
    for one, other in pairwise(records[:_TREES_COMPARED]):
        if _are_alternatives(one.text, other.text):
            message = f"{one.id} and {other.id} have the same words: if this is an n-best list, keep each first tree"
            return [(codes.SAME_WORDS, message)]
    return []


def _sample(records: Sequence[Record], size: int) -> str:
    text = ""
    for record in records:
        text += record.text[: size - len(text)]
        if len(text) >= size:
            break
    return text


def _is_plainly_penn(text: str) -> bool:
    labels = set(_LABEL.findall(text))
    has_real_tags = labels.isdisjoint(_PLACEHOLDERS) or not labels.isdisjoint(_COMMON_TAGS)  # POS and X can be real
    return has_real_tags and len(labels) > _FEW and all(map(is_penn_label, labels))


def _objection(text: str) -> str:
    tags = [tag for tag, word in _TAGGED_WORD.findall(text) if tag != "-NONE-" and _is_telling(word)]
    phrases = _PHRASE.findall(text)
    if len(tags) > 1 and all(tag.isdigit() for tag in tags):
        return "this looks like sentiment trees, whose labels are scores: parse the text with a constituency parser"
    if len(tags) > 1 and len(set(tags)) == 1 and tags[0].upper() in _PLACEHOLDERS:
        return f"this looks like trees with the placeholder {tags[0]} for every part of speech: {_TAG_THE_TEXT}"
    odd_tags = [tag for tag in tags if not is_penn_tag(tag)]
    odd_phrases = [phrase for phrase in phrases if not is_penn_phrase(phrase)]
    names = {name_of(label) for label in (*tags, *phrases)}
    scheme = max(_SCHEMES, key=lambda scheme: len(names.intersection(scheme[2].split())))
    is_known_scheme = len(names.intersection(scheme[2].split())) > 1
    few = 1 if is_known_scheme else _FEW
    if len(odd_tags) <= max(few, _MOST_UNKNOWN * len(tags)) and len(odd_phrases) <= max(few, len(phrases) / 2):
        return ""
    looks, advice, _ = scheme if is_known_scheme else ("trees of another scheme or language", _OTHER_SCHEME, "")
    commonest = ", ".join(label[:20] for label, _ in Counter(odd_tags + odd_phrases).most_common(5))
    return f"this looks like {looks}, with labels such as {commonest}: {advice}"


def _is_telling(word: str) -> bool:
    """Marks have much the same tags in every scheme, and are read whatever their tag."""
    return word.isalnum() or not tag_of_mark(word)


def _are_alternatives(one: str, other: str) -> bool:
    first, second = _TAGGED_WORD.search(one), _TAGGED_WORD.search(other)
    if not (first and second and first[2] == second[2]) or one.split() == other.split():
        return False
    words = [word for _, word in _TAGGED_WORD.findall(one)]
    return len(words) > 1 and words == [word for _, word in _TAGGED_WORD.findall(other)]

"""Reads one node of an AUTO derivation, in any of the dialects."""

from __future__ import annotations

import re
from functools import lru_cache

from ccgconv.core import codes
from ccgconv.core.attributes import NO_WORD_ATTRIBUTES, WordAttributes
from ccgconv.core.categories.category import Category, Functor
from ccgconv.core.categories.parser import is_indexed_form, parse_category, parse_indexed
from ccgconv.core.derivation import Leaf
from ccgconv.core.errors import CategoryError, InputError

# Categories and words hold round brackets, so a line is cut where nodes start, and never by counting brackets.
split_nodes = re.compile(r"\(<(?=[TL] )").split

# The extended form has a rule's name after the category, and C&C's pipe form has stars around it.
_STEP = re.compile(r"T +(?:\*\*\* +)?(\S+) +(?:\S*[^\s0-9]\S* +)?([0-9]{1,9}) +([0-9]{1,9})(?: [^>]*)?>(.*)")
_USUAL_END = re.compile(r"([^ >]+)>\)([ )]*)")
_LEAF = re.compile(r"L +(.*)> *\)(.*)")
# A multi-modal bank marks its slashes, and the Chinese one gives some categories an alias.
_DECORATION = re.compile(r"(?<=[/\\])[-.*@](?=\(|(?:S|NP?|PP|conj)\b)|(?<=.)~[A-Za-z]+$")
_BAD_LEAF = "a leaf is not (<L category tag tag word category>), with plain spaces between the fields and none in them"
_BAD_STEP = "a node does not start as (<T category head children>, with plain spaces between the fields"

NO_LEMMA = (None, "", "_", "*", "XX")
"""What other parsers write where they have none."""

Opening = tuple[Category, int, int]
"""A step's category, its head digit and how many children it declares."""


@lru_cache(maxsize=20_000)
def read_step(text: str) -> tuple[Opening, int]:
    """The start of a step, and how many steps end right after it. Raises `InputError`."""
    found = _matched(_STEP, text, _BAD_STEP)
    return (_category(found[1]), int(found[2]), int(found[3])), _count_ends(found[4])


def read_leaf(text: str, is_alone: bool = False) -> tuple[Leaf, int]:
    """A leaf, and how many steps end after it. Raises `InputError`."""
    fields = text.split(" ", 5)
    # Nearly every leaf is as CCGbank writes it, and differs from an earlier one only in its word and tags.
    if len(fields) == 6 and (usual := usual_frame(fields[1], fields[5])) and all(fields):
        return Leaf(usual[0], fields[4], fields[2], fields[3], usual[1]), usual[2]
    found = _matched(_LEAF, text, _BAD_LEAF)
    fields = [field for field in found[1].split(" ") if field]
    written, tag, original_tag, word, indexed, *lemma = _usual_fields(fields, is_alone)
    category, indexed = _categories(written, indexed)
    attributes = WordAttributes(lemma=lemma[0]) if lemma and lemma[0] not in NO_LEMMA else NO_WORD_ATTRIBUTES
    return Leaf(category, word, tag, original_tag, indexed, attributes), _count_ends(found[2])


@lru_cache(maxsize=20_000)
def usual_frame(category: str, last_field: str) -> tuple[Category, str, int] | None:
    """A leaf's two categories and the steps that end after it, or None if it is in a dialect."""
    found = _USUAL_END.fullmatch(last_field)
    return (*_categories(category, found[1]), found[2].count(")")) if found and category not in ("", "***") else None


def _matched(pattern: re.Pattern[str], text: str, problem: str) -> re.Match[str]:
    if found := pattern.match(text):
        return found
    raise InputError(codes.BAD_DERIVATION, problem if ">" in text else "the line ends inside a node: it may be cut off")


def _count_ends(text: str) -> int:
    if stray := text.replace(")", " ").split():
        raise InputError(codes.BAD_DERIVATION, f"expected an AUTO node at {stray[0][:40]!r}")
    return text.count(")")


def _usual_fields(fields: list[str], is_alone: bool) -> list[str]:
    """CCGbank's five, and then the lemma if there is one."""
    match fields:
        case [_, _, _, _, _]:
            return fields
        case ["***", category, tag, word]:
            return [category, tag, tag, word, category]
        case [_, _, _, _, _, extra, *_] if extra[0] in "[{":  # PropBank's roles
            return fields[:5]
        case [category, word, lemma, tag, _, _, again] if again == category:  # with entity and chunk
            return [category, tag, tag, word, category, lemma]
        case [category, tag, word, again] if is_alone and again == category:  # C&C, for a sentence of one word
            return [category, tag, tag, word, category]
        case [category, tag, *other, word] if is_alone and len(other) < 2:
            return [category, tag, *(other or [tag]), word, category]
    raise InputError(codes.BAD_DERIVATION, _BAD_LEAF)


@lru_cache(maxsize=20_000)
def _category(text: str) -> Category:
    return parse_category(_DECORATION.sub("", text))


def _categories(text: str, indexed: str) -> tuple[Category, str]:
    category = _category(text)
    if indexed == text:
        return category, category.text
    indexed = _DECORATION.sub("", indexed)
    if not is_indexed_form(indexed, category):
        try:
            parsed = parse_indexed(indexed)
            indexed = parsed.text if "<" in indexed else indexed
        except CategoryError:
            if "{" not in indexed and isinstance(category, Functor):
                raise
            indexed = category.text  # C&C's own notation for heads, which the rules can do without
    return category, indexed

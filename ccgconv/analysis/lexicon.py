"""A bank's lexicon in CCGbank's LEX format and in NLTK's, and its rule counts."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from string import ascii_lowercase
from typing import NamedTuple

from ccgconv.analysis.inventory import Inventory, UnknownWords
from ccgconv.core.categories.category import NP, Atom, Category, Functor, N, bare, matches

_PUNCTUATION_NAMES = {",": "Comma", ".": "Stop", ":": "Colon", ";": "Semicolon"}
# These would start a comment or the list of atoms, or be taken for a part of the arrow.
_RESERVED_IN_NLTK = re.compile("#|^:(?=-)|:(?=:)|(?<=[-=])>|[-=]$")
_BARE_NOUN = re.compile(r"^N(\[\w+\])?(?=$|/N(\[\w+\])?$)")
_NOT_A_LETTER = re.compile("[^A-Za-z]")


class LexicalEntry(NamedTuple):
    word: str
    category: Category
    frequency: int
    word_given_category: float
    category_given_word: float


class RuleCount(NamedTuple):
    parent: Category
    children: tuple[Category, ...]
    frequency: int


def lexical_entries(bank: Inventory) -> list[LexicalEntry]:
    counts, words = bank.entries(UnknownWords()), Counter[str]()
    for (word, _), count in counts.items():
        words[word] += count
    entries = [
        LexicalEntry(word, category, count, count / bank.categories[category], count / words[word])
        for (word, category), count in counts.items()
    ]
    return sorted(entries, key=lambda entry: (entry.word, entry.category.text))


def rule_counts(bank: Inventory) -> list[RuleCount]:
    steps = sorted(bank.rules, key=lambda step: (-bank.rules[step], [category.text for category in step]))
    return [RuleCount(step[0], step[1:], bank.rules[step]) for step in steps]


def lexicon_lines(bank: Inventory) -> Iterator[str]:
    """Word, category, count, P(word | category) and P(category | word)."""
    for word, category, count, given_category, given_word in lexical_entries(bank):
        yield f"{word:31} {category.text:29} {count}    {_as_java_does(given_category)}   {_as_java_does(given_word)}\n"


def _as_java_does(probability: float) -> str:
    if probability >= 0.001:
        return repr(probability)
    digits, _, exponent = f"{Decimal(repr(probability)):E}".partition("E")
    return f"{digits if '.' in digits else digits + '.0'}E{exponent}"


def rule_lines(bank: Inventory) -> Iterator[str]:
    for parent, children, count in rule_counts(bank):
        yield f"{count} # {parent.text} --> {' '.join(child.text for child in children)}\n"


def nltk_lexicon_lines(bank: Inventory) -> Iterator[str]:
    """For `nltk.ccg.lexicon.fromstring`."""
    atoms: set[str] = set()

    def spelt(category: Category) -> Category:
        if isinstance(category, Functor):
            return Functor(spelt(category.result), category.slash, spelt(category.argument))
        atoms.add(name := _PUNCTUATION_NAMES.get(category.target.name) or _in_letters(category.target.name))
        # The parser looks for a sentence with no feature.
        return Atom(name, "" if category.target.feature == "dcl" else _in_letters(category.target.feature))

    categories = {category: spelt(bare(category)) for category in bank.categories}
    entries = {(_as_nltk_word(word), categories[category].text) for word, _, category in bank.tokens}
    # NLTK has no type changes, so a noun that may be bare is a noun phrase too.
    if any(len(step) == 2 and matches(step[0], NP) and matches(step[1], N) for step in bank.rules):
        atoms.add(NP.name)
        entries |= {(word, _as_noun_phrase(text)) for word, text in entries}
    yield f":- {', '.join(['S', *sorted(atoms - {'S'})])}\n"
    yield from (f"{word} => {category}\n" for word, category in sorted(entries))


def _as_noun_phrase(category: str) -> str:
    """The modifiers of a bare noun can make the change for it: `N/N` is also `NP/N`."""
    return _BARE_NOUN.sub("NP", category)


def _as_nltk_word(word: str) -> str:
    return _RESERVED_IN_NLTK.sub(lambda found: f"%{ord(found[0]):02X}", word)


def _in_letters(name: str) -> str:
    """NLTK's atoms and features have ASCII letters only, so any other is spelt as U and its code, in a to p."""
    return _NOT_A_LETTER.sub(lambda c: "U" + "".join(ascii_lowercase[int(d, 16)] for d in f"{ord(c[0]):04x}"), name)

"""Reads the words of a derivation. It goes by their order alone, so the bracketing cannot change a word's term."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Mapping, Sequence
from functools import cache, lru_cache
from itertools import groupby, pairwise

from ccgconv.core.categories.category import BACKWARD, CONJ, FORWARD, NP, Category, Functor, bare, is_punctuation, spine
from ccgconv.core.categories.coindexation import coindex, with_unwritten_links
from ccgconv.core.categories.parser import parse_indexed
from ccgconv.core.categories.unindexed import assumed_indices
from ccgconv.core.derivation import Leaf
from ccgconv.core.tables.lookup import name_of_entry, rows
from ccgconv.meaning.function_words import ENGLISH, look_up
from ccgconv.meaning.words import Budget, Word

Lemmatiser = Callable[[str, str], str]
"""Gives the lemma of an English word with a Penn tag."""

_BRACKETS = frozenset({"-LRB-", "-RRB-", "-LCB-", "-RCB-", "-LSB-", "-RSB-"})
_SIGNS_THAT_ARE_WORDS = frozenset("%&#@§*")
# "Faster" does not entail "fast", so such a word keeps its ending.
_COMPARED = frozenset({"Degree=Cmp", "Degree=Sup", "xpos=JJR", "xpos=JJS", "xpos=RBR", "xpos=RBS"})
_TAG_BY_VERB_FORM = {"dcl": "VBZ", "q": "VBZ", "b": "VB", "ng": "VBG", "pt": "VBN", "pss": "VBN", "adj": "JJ"}
_EMPTY = frozenset({"empty"})


def read_words(leaves: Sequence[Leaf], language: str, lemmatiser: Lemmatiser) -> list[Word]:
    budget = Budget()
    words = [_word(leaf, position, budget, language, lemmatiser) for position, leaf in enumerate(leaves)]
    forms = ["", *(word.form for word in words), ""]
    for word, form_before, form_after in zip(words, forms, forms[2:], strict=False):
        look_up(word, form_before, form_after, language)
        word.upos = "NUM" if word.is_listed and word.lemma.isdigit() else word.upos
    for before, word, following in zip(words, words[1:], words[2:], strict=False):
        _take_ampersand_into_name(before, word, following)
    for word, following in pairwise(words):
        following.is_set_off = word.upos == "PUNCT" and word.category.target.name not in ("LQU", "RQU")
        _join_name(word, following)
        _put_negation_under_modal(word, following)
        _join_light_verb(word, following)
    for position, word in enumerate(words):
        _check_quantity(word, words[position + 2 : position + 4])
        _check_without(word)
    _pair_neither_with_nor(words)
    for _, stretch in groupby(words, key=lambda word: word.upos in ("PUNCT", "CCONJ")):
        _resolve_negative_concord(list(stretch))
    return words


def _word(leaf: Leaf, position: int, budget: Budget, language: str, lemmatiser: Lemmatiser) -> Word:
    source, form = leaf.attributes, _lower(leaf.word).replace("’", "'").replace("\\/", "/")
    tag = leaf.tag if leaf.tag in _classes() else _tag_by_category(leaf.category)
    upos = source.upos if source.upos and source.upos in _classes() else _classes()[tag]
    if is_punctuation(leaf.category) or _is_a_mark(leaf.word):
        upos = "PUNCT"
    lemma = source.lemma or (lemmatiser(form, "NNS" if tag == "NNPS" else tag) if language == ENGLISH else form)
    features = _features(tag, upos, source.features)
    lemma = form if features & _COMPARED else _lower(lemma)
    if "NumType=Ord" in features and upos == "NUM":  # it counts nothing, and its lemma may be the cardinal
        upos, lemma = "ADJ", form
    return Word(_indexed(leaf), budget, (position,), form, lemma, upos, features)


def _lower(text: str) -> str:
    return text.replace("İ", "i").lower()  # Python would give that letter a second dot


@cache
def _classes() -> Mapping[str, str]:
    """The universal part of speech of each tag that is known."""
    universal = {row.fields[0]: row.fields[0] for row in rows("universal_tags.txt")}
    others = {tag: upos for tag, upos in name_of_entry("universal_tags.txt").items() if tag != "POS"}
    return {**others, **universal, "X": "X", "FW": "X"}


@cache
def _tag_by_category(category: Category) -> str:
    """For a word that a parser has not tagged."""
    functors, target = spine(bare(category)), category.target
    if category.is_modifier:
        return "RB" if target.name == "S" else "JJ"
    if target.name == "PP" or any(functor.is_modifier for functor in functors):
        return "IN"
    if target.name == "S":
        return _TAG_BY_VERB_FORM.get(target.feature, "IN")
    return {"N": "NNS", "NP": "DT" if functors else "PRP", "conj": "CC"}.get(target.name, "FW")


@lru_cache(maxsize=20_000)
def _is_a_mark(text: str) -> bool:
    is_mark = (unicodedata.category(sign)[0] == "P" and sign not in _SIGNS_THAT_ARE_WORDS for sign in text)
    return text in _BRACKETS or all(is_mark)


@lru_cache(maxsize=20_000)
def _features(tag: str, upos: str, written: str | None) -> frozenset[str]:
    """A feature with two values, such as `PronType=Int,Rel`, counts as two."""
    pairs = [feature.partition("=") for feature in (written or "").split("|") if "=" in feature]
    own = [f"{name}={value}" for name, _, values in pairs for value in values.split(",")]
    return frozenset([*own, f"xpos={tag}", f"upos={upos}"])


def _indexed(leaf: Leaf) -> Category:
    if leaf.indexed == leaf.category.text:
        return with_unwritten_links(assumed_indices(leaf.category, leaf.word, leaf.tag))
    return _as_written(leaf.category, leaf.indexed)


@lru_cache(maxsize=20_000)
def _as_written(category: Category, written: str) -> Category:
    indexed = parse_indexed(written)
    is_usable = indexed is not bare(indexed) and len(spine(indexed)) == len(spine(category))
    return with_unwritten_links(indexed if is_usable else coindex(category))


def _modifies(word: Word, slash: str) -> bool:
    category = bare(word.category)
    return isinstance(category, Functor) and category.is_modifier and category.slash == slash


def _take_ampersand_into_name(before: Word, word: Word, following: Word) -> None:
    """ "Holm & Sons" is one firm, unless the derivation coordinates two nouns."""
    if word.form == "&" and before.upos == following.upos == "PROPN" and _modifies(before, FORWARD):
        word.upos = "PROPN"


def _join_name(word: Word, following: Word) -> None:
    """The last word of "New York" stands for both."""
    is_first_part = _modifies(word, FORWARD) or (word.category is CONJ and len(word.positions) > 1)
    if word.upos == following.upos == "PROPN" and is_first_part:
        first, last = (one.form if "xpos=NNPS" in one.features else one.lemma for one in (word, following))
        following.lemma, following.positions = f"{first}_{last}", word.positions + following.positions
        following.features -= {"xpos=NNPS"}
        word.kinds = _EMPTY


def _put_negation_under_modal(word: Word, following: Word) -> None:
    """In "must not go", "not" composes with "must", and yet it negates "go"."""
    if "wide-modal" in word.kinds and "not" in following.kinds and _modifies(following, BACKWARD):
        word.kinds, following.kinds = word.kinds | {"not-after"}, _EMPTY


def _join_light_verb(word: Word, following: Word) -> None:
    """In Turkish "tamir edildi" the noun takes the arguments, and the verb only has the endings."""
    category = following.category
    is_light = following.upos == "VERB" and category.target.marks.head is not None and not bare(category).is_modifier
    if is_light and word.category.target.feature == "b" and word.is_content_word:
        word.lemma, word.positions = f"{word.lemma}_{following.lemma}", following.positions + word.positions
        word.features |= following.features & {"Voice=Pass"}
        following.kinds |= _EMPTY


def _check_quantity(word: Word, later: Sequence[Word]) -> None:
    """ "At most" is a determiner only before a number."""
    if "few" in word.kinds and word.upos == "ADP" and not any(one.upos == "NUM" for one in later):
        word.kinds, word.lemma = frozenset(), word.form


def _check_without(word: Word) -> None:
    """ "Without" is "not with" only as an adjunct with a noun phrase. Elsewhere it is a plain preposition."""
    functors = spine(bare(word.category)) if "without" in word.kinds else None
    if functors is not None and not (functors and functors[-1].argument is NP and functors[-1].result.is_modifier):
        word.kinds, word.lemma = frozenset(), word.form


def _pair_neither_with_nor(words: Sequence[Word]) -> None:
    """Together they negate both conjuncts. With no "nor", "neither" is "no"; with no "neither", "nor" is "and not"."""
    waiting: Word | None = None
    for word in words:
        is_repeated = "neither" in word.kinds and word.upos == "CCONJ"  # Turkish "ne ... ne"
        if waiting and ("nor" in word.kinds or (is_repeated and word.lemma == waiting.lemma)):
            waiting.kinds, word.kinds, waiting = _EMPTY, frozenset({"neither"}), None
        elif "neither" in word.kinds:
            waiting, word.kinds = word, frozenset({"no"})


def _resolve_negative_concord(stretch: Sequence[Word]) -> None:
    """Russian "nikto ne prishel" has one negation, so the first negative pronoun keeps it, and the rest lose it.

    A language with no such concord lists its negative words in its file.
    """
    pronouns = [word for word in stretch if "no" in word.kinds and not word.is_listed]
    negations = [word for word in stretch if word.kinds & {"not", "negated"}]
    if not pronouns:
        return
    for pronoun in pronouns[1:]:
        pronoun.kinds = frozenset({"some"})
    if negations:
        nearest = min(negations, key=lambda word: abs(word.positions[-1] - pronouns[0].positions[-1]))
        nearest.kinds = _EMPTY if "not" in nearest.kinds else nearest.kinds - {"negated"}

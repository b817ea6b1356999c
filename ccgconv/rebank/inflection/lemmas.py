"""The lemma of an inflected verb, and the form of a lemma."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, lru_cache
from itertools import product
from typing import Literal

from ccgconv.core import codes
from ccgconv.core.errors import CcgconvError
from ccgconv.core.tables.lookup import rows, shipped_table, word_class
from ccgconv.rebank.inflection.dictionary import lemminflect

LemmatizerName = Literal["lemminflect", "wordnet"]

_AUXILIARIES = word_class("be", "have", "do")
_APOSTROPHES = str.maketrans("’‘`´", "''''")
_INFLECTED_CLASSES = {"NNS": "NOUN", "JJR": "ADJ", "JJS": "ADJ", "RBR": "ADV", "RBS": "ADV"}
_REGULAR_ENDINGS = {"VBG": ("ing", "in'"), "VBN": ("ed",), "VBD": ("ed",)}


@cache
def _listed_lemmas() -> dict[tuple[str, str], str]:
    """By the form and its tag."""
    lemmas: dict[tuple[str, str], str] = {}
    for lemma, tags, *forms in (row.fields for row in rows("verb_forms.txt", "lemmas")):
        for form, tag in product(forms, tags.split(",")):
            lemmas.setdefault((form, tag), lemma)
    return lemmas


@cache
def _lemmas_by_complement() -> dict[tuple[str, str], str]:
    listed = [row.fields for row in reversed(rows("verb_forms.txt", "by complement"))]
    return {(form, feature): lemma for form, feature, lemma in listed}


@cache
def _usual_forms() -> dict[tuple[str, str], str]:
    """By the lemma and the tag. A bank's undo records rely on these, so they come from ccgconv's own table."""
    listed = [row.fields for row in reversed(shipped_table("verb_forms.txt").sections["lemmas"].rows)]
    return {
        (lemma, tag): form for lemma, tags, form, *_ in listed if lemma in ("be", "have") for tag in tags.split(",")
    }


@lru_cache(maxsize=50_000)
def lemma_of(word: str, tag: str, lemmatizer: LemmatizerName = "lemminflect", complement: str = "") -> str:
    """The lemma, with the word's capitals. `complement` is the feature of the verb phrase that the word takes."""
    form = _plain(word)
    lemma = _lemmas_by_complement().get((form, complement)) or _listed_lemmas().get((form, tag))
    if lemma is None and tag != "VBP":
        # Only the last part of a compound is inflected, and a dictionary would respell the rest.
        start, hyphen, last = form.rpartition("-")
        last = last[:-1] + "g" if tag == "VBG" and last.endswith("in'") else last
        if last.isalpha() and len(last) > 2:
            lemma = start + hyphen + (_listed_lemmas().get((last, tag)) or load_lemmatizer(lemmatizer)(last) or last)
    return _with_capitals_of(word, lemma) if lemma else word


@lru_cache(maxsize=50_000)
def dictionary_form(word: str, tag: str) -> str:
    """The lemma of a word of any class. Only a name keeps its capitals."""
    word = word.replace("\\/", "/").replace("\\*", "*")  # the Treebank's escapes
    if tag in ("NNP", "NNPS") or word == "I" or word.startswith("-"):
        return word
    form = word.lower()
    if tag in ("VBD", "VBG", "VBN", "VBP", "VBZ"):
        return lemma_of(form, tag)
    if tag in _INFLECTED_CLASSES and form.isalpha() and len(form) > 2:
        return next(iter(lemminflect().getLemma(form, _INFLECTED_CLASSES[tag])), "") or form
    return form


def form_of(lemma: str, tag: str) -> str:
    """The usual spelling of the lemma under the tag."""
    plain = _plain(lemma)
    start, hyphen, last = plain.rpartition("-")
    form = _usual_forms().get((plain, tag))
    if form is None and tag != "VBP" and last.isalpha():
        forms = [form for form in lemminflect().getInflection(last, tag) if "-" not in form]
        form = start + hyphen + next(iter(forms), last)
    return _with_capitals_of(lemma, form) if form else lemma


@lru_cache(maxsize=10_000)
def can_have_tag(word: str, tag: str) -> bool:
    """Whether the word is a verb's form of this kind: by the table, by its ending, or by lemminflect's dictionary."""
    form = _plain(word)
    if (form, tag) in _listed_lemmas() or (len(form) > 4 and form.endswith(_REGULAR_ENDINGS.get(tag, ()))):
        return True
    lemmas = lemminflect().getAllLemmas(form, "VERB").get("VERB", ())
    if tag in ("VB", "VBP"):
        return form in lemmas
    if is_auxiliary(word) or tag == "VBG":
        return False
    if tag == "VBZ":
        return bool(lemmas) and form.endswith("s") and form not in lemmas
    return bool(lemmas) and not form.endswith(("s", "ing")) and (form not in lemmas or tag == "VBN")


def is_auxiliary(word: str) -> bool:
    """Whether the word is a finite form of "be", "have" or "do"."""
    return any(_listed_lemmas().get((_plain(word), tag)) in _AUXILIARIES for tag in ("VBZ", "VBP", "VBD"))


@cache
def load_lemmatizer(name: LemmatizerName) -> Callable[[str], str | None]:
    """Raises `CcgconvError` if its data is missing."""
    if name not in ("lemminflect", "wordnet"):
        raise ValueError(f"the lemmatizer is lemminflect or wordnet, not {name!r}")
    return _lemminflect if name == "lemminflect" else _morphy()


def _lemminflect(form: str) -> str | None:
    # The first answer, unless it respells the verb with a hyphen.
    lemmas: tuple[str, ...] = lemminflect().getLemma(form, "VERB")
    return next((lemma for lemma in lemmas if "-" not in lemma), None)


def _morphy() -> Callable[[str], str | None]:
    from nltk.corpus import wordnet

    try:
        wordnet.ensure_loaded()
    except LookupError:
        message = "WordNet is not installed: run `python -m nltk.downloader wordnet`, or use --lemmatizer lemminflect"
        raise CcgconvError(codes.NO_WORDNET, message) from None
    return lambda form: wordnet.morphy(form, "v")


def _plain(word: str) -> str:
    return word.lower().translate(_APOSTROPHES)


def _with_capitals_of(word: str, other: str) -> str:
    if word.isupper() and len(word) > 1:
        return other.upper()
    differences = (at for at, (one, two) in enumerate(zip(word, other, strict=False)) if one.lower() != two)
    shared = next(differences, min(len(word), len(other)))
    return other.capitalize() if word[0].isupper() and not shared else word[:shared] + other[shared:]

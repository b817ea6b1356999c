"""What a verb's spelling says about its tag."""

from __future__ import annotations

from functools import lru_cache
from itertools import chain

from ccgconv.core.grammar_files import grammar_sections

_BASE, _PAST = frozenset({"VB", "VBP"}), frozenset({"VBD", "VBN"})
_ENDINGS = (("ies", "y"), ("ied", "y"), ("es", ""), ("s", ""), ("ed", ""), ("ed", "e"), ("ing", ""), ("ing", "e"))
_TABLE = grammar_sections("irregular_verbs.txt")
_PREFIXES = ("", *chain(*_TABLE["prefixes"]))


def _irregular_forms() -> dict[str, tuple[str, frozenset[str]]]:
    forms: dict[str, tuple[str, frozenset[str]]] = {}
    for row in _TABLE["verbs"]:
        for spellings, tags in zip(row, (_BASE, {"VBD"}, {"VBN"}, {"VBZ"}, {"VBP"}), strict=False):
            for spelling in spellings.split("/"):
                _, known = forms.get(spelling, ("", frozenset[str]()))
                forms[spelling] = row[0], known | tags
    return forms


_IRREGULAR = _irregular_forms()


def irregular_base(word: str) -> str:
    """The base form of an irregular verb. Any other word stays as it is."""
    return _IRREGULAR[word][0] if word in _IRREGULAR else word


@lru_cache(maxsize=10_000)
def possible_tags(word: str) -> frozenset[str]:
    """The tags that a verb in lower case can have."""
    for prefix in _PREFIXES:
        if word.startswith(prefix) and (found := _IRREGULAR.get(word.removeprefix(prefix))):
            return found[1]
    if word.endswith(("ing", "in'")):
        return frozenset({"VBG"})
    if word.endswith("ed"):
        return _BASE | _PAST if word.endswith("eed") else _PAST  # "need" and "agreed"
    return frozenset({"VBZ"}) if word.endswith("s") and not word.endswith(("ss", "us")) else _BASE


def likeliest_tag(word: str) -> str:
    """For a verb whose tag says nothing. Its auxiliary or its clause may yet change this."""
    return next(tag for tag in ("VB", "VBN", "VBD", "VBG", "VBZ", "VBP") if tag in possible_tags(word))


@lru_cache(maxsize=10_000)
def base_forms(word: str) -> frozenset[str]:
    """Every base form that the word could have. Wrong guesses do no harm, as they are in no table."""
    forms = {word, irregular_base(word)}
    forms.update(word.removesuffix(ending) + rest for ending, rest in _ENDINGS if word.endswith(ending))
    return frozenset(forms | {form[:-1] for form in forms if len(form) > 3 and form[-1] == form[-2]})

"""What a verb's spelling says about its tag."""

from __future__ import annotations

from functools import cache, lru_cache

from ccgconv.core.tables.lookup import rows, word_list

_BASE, _PAST = frozenset({"VB", "VBP"}), frozenset({"VBD", "VBN"})
_ENDINGS = (("ies", "y"), ("ied", "y"), ("es", ""), ("s", ""), ("ed", ""), ("ed", "e"), ("ing", ""), ("ing", "e"))


@cache
def _irregular_forms() -> dict[str, tuple[str, frozenset[str]]]:
    """Each form, with its base form and its tags."""
    forms: dict[str, tuple[str, frozenset[str]]] = {}
    for row in reversed(rows("irregular_verbs.txt", "verbs")):
        for spellings, tags in zip(row.fields, (_BASE, {"VBD"}, {"VBN"}, {"VBZ"}, {"VBP"}), strict=False):
            for spelling in spellings.split("/"):
                _, known = forms.get(spelling, ("", frozenset[str]()))
                forms[spelling] = row.fields[0], known | tags
    return forms


def irregular_base(word: str) -> str:
    """The base form of an irregular verb. Any other word stays as it is."""
    found = _irregular_forms().get(word)
    return found[0] if found else word


@lru_cache(maxsize=10_000)
def possible_tags(word: str) -> frozenset[str]:
    """The tags that a verb in lower case can have."""
    for prefix in ("", *word_list("irregular_verbs.txt", "prefixes")):
        if word.startswith(prefix) and (found := _irregular_forms().get(word.removeprefix(prefix))):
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

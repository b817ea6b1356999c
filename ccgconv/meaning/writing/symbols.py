"""Spells a word so that it stays one symbol. Other characters are percent-encoded, as in a URL."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from urllib.parse import quote

_NLTK_KEYWORDS = frozenset({"and", "or", "not", "implies", "iff", "some", "exists", "exist", "all", "forall", "iota"})
_NLTK_VARIABLE = re.compile(r"[a-zA-Z]\d*")
_TPTP_WORD = re.compile(r"[a-z][a-zA-Z0-9_]*")
_SAFE_IN_QUOTES = ' !"#$&()*+,-.:;<=>?@[]^_`{|}~'


def _encoded(character: str) -> str:
    return "".join(f"%{byte:02X}" for byte in character.encode(errors="surrogatepass"))


@lru_cache(maxsize=50_000)
def nltk_symbol(word: str) -> str:
    """A word that NLTK would take for a keyword or a variable, such as "all" or "I", gets `_` after it."""
    is_kept = (unicodedata.category(sign)[0] in "LMN" or sign in "_$#@'/*" for sign in word)
    text = "".join(sign if keep else _encoded(sign) for sign, keep in zip(word, is_kept, strict=True))
    stem = text.rstrip("_")
    return text + "_" if stem in _NLTK_KEYWORDS or _NLTK_VARIABLE.fullmatch(stem) else text


@lru_cache(maxsize=50_000)
def tptp_symbol(word: str, arity: int) -> str:
    """TPTP is ASCII, and a symbol has one arity. So any arity but 1 is part of the name: `'in/2'`."""
    text = quote(word, _SAFE_IN_QUOTES, errors="surrogatepass") + ("" if arity == 1 else f"/{arity}")
    return text if _TPTP_WORD.fullmatch(text) else f"'{text}'"


def tptp_name(id: str) -> str:
    return f"'{quote(id, _SAFE_IN_QUOTES + '/', errors='surrogatepass')}'"

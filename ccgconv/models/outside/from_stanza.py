"""Stanza's pipelines and sentences."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Sequence
from functools import cache
from typing import Any

from ccgconv.core import codes
from ccgconv.core.attributes import MultiwordToken
from ccgconv.core.dependency_tree import DependencyTree, Token
from ccgconv.core.errors import AnalysisError, InputError
from ccgconv.core.offsets import Extent

_CODE = re.compile(r"([a-z]{2,3})(-[a-z]+)?")


class StanzaParser:
    labels: Collection[str] = ()

    def __init__(self, code: str) -> None:
        """`code` is Stanza's for the language, such as de or zh-hans."""
        found = _CODE.fullmatch(code)
        if not found:
            raise InputError(codes.BAD_MODEL, "give a language by its code, as in stanza:de", file=f"stanza:{code}")
        self._code, self.language = code, found[1]
        _pipeline(code, is_tokenised=False)  # so that a missing model is told once, and now

    def parse_text(self, sentence: str) -> DependencyTree:
        one_line = re.sub(r"\s", " ", sentence)
        return _only_tree(_pipeline(self._code, is_tokenised=False)(one_line))

    def parse_words(self, words: Sequence[str]) -> DependencyTree:
        tokens = _only_tree(_pipeline(self._code, is_tokenised=True)([list(words)])).tokens
        for token in tokens:
            token.offsets = None
        return DependencyTree(tokens)


@cache
def _pipeline(code: str, is_tokenised: bool) -> Any:
    # A worker that is forked after torch has used threads or a GPU would hang.
    os.environ.setdefault("OMP_NUM_THREADS", "1")
    import stanza

    try:
        return stanza.Pipeline(
            code,
            processors="tokenize,pos,lemma,depparse",
            tokenize_pretokenized=is_tokenised,
            tokenize_no_ssplit=True,
            download_method=None,
            use_gpu=False,
            logging_level="ERROR",
        )
    except FileNotFoundError:
        reason = f"""it is not installed: fetch it with `python -c "import stanza; stanza.download('{code}')"`"""
    except Exception as error:  # its own have no other base
        reason = f"Stanza cannot load it: {error}"
    raise InputError(codes.BAD_MODEL, reason, file=f"stanza:{code}")


def _only_tree(document: Any) -> DependencyTree:
    if len(document.sentences) != 1:
        raise AnalysisError(codes.NO_PARSE, f"Stanza finds {len(document.sentences)} sentences here", "parse")
    return tree_of(document.sentences[0])


def tree_of(sentence: Any) -> DependencyTree:
    """Of a `Sentence`, or a `Document` with one. The offsets are those of the document. Raises `InputError`."""
    if hasattr(sentence, "sentences"):
        if len(sentence.sentences) != 1:
            raise InputError(codes.SEVERAL_ROOTS, "this is not one sentence: give each of its `sentences`")
        (sentence,) = sentence.sentences
    if any(word.head is None for word in sentence.words):
        raise InputError(codes.BAD_DEPENDENCIES, "the sentence has no arcs: use a pipeline with depparse")
    multiwords = [
        MultiwordToken(token.id[0] - 1, token.id[-1], token.text) for token in sentence.tokens if len(token.words) > 1
    ]
    return DependencyTree(list(map(_token, sentence.words)), text=sentence.text, multiwords=multiwords)


def language_of(sentence: Any) -> str | None:
    document = getattr(sentence, "doc", sentence)
    found = _CODE.fullmatch(getattr(document, "lang", None) or "")
    return found[1] if found else None


def _token(word: Any) -> Token:
    features = (item.partition("=") for item in (word.feats or "").split("|"))
    return Token(
        word=word.text,
        head=word.head,
        label=word.deprel or "dep",
        tag=word.xpos or "_",
        coarse_tag=word.upos or "_",
        lemma=word.lemma or "_",
        features={name: value for name, _, value in features if value},
        offsets=_extent(word),
    )


def _extent(word: Any) -> Extent | None:
    """The words of "du" have no places of their own, and share that of their token."""
    placed = word.parent if word.start_char is None else word
    return None if placed.start_char is None else (placed.start_char, placed.end_char)

"""spaCy's pipelines and sentences."""

from __future__ import annotations

import shlex
from collections.abc import Collection, Sequence
from typing import Any

from ccgconv.core import codes
from ccgconv.core.dependency_tree import DependencyTree, Token
from ccgconv.core.errors import InputError
from ccgconv.models.outside.retagging import retag

_NOT_NEEDED = ("ner", "senter", "textcat")


class SpacyParser:
    def __init__(self, name: str) -> None:
        """`name` is that of an installed pipeline, or its folder."""
        if not name:
            raise InputError(codes.BAD_MODEL, "name a pipeline, as in spacy:en_core_web_sm", file="spacy:")
        import spacy

        try:
            self._pipeline = spacy.load(name, exclude=_NOT_NEEDED)
        except (OSError, ValueError) as error:
            is_there = spacy.util.is_package(name) or spacy.util.ensure_path(name).exists()
            fetch = f"python -m spacy download {shlex.quote(name)}"
            reason = f"spaCy cannot load it: {error}" if is_there else f"it is not installed: fetch it with `{fetch}`"
            raise InputError(codes.BAD_MODEL, reason, file=f"spacy:{name}") from None
        if not self._pipeline.has_pipe("parser"):
            raise InputError(codes.BAD_MODEL, "the pipeline has no dependency parser", file=f"spacy:{name}")
        self.language: str = self._pipeline.lang
        self.labels: Collection[str] = self._pipeline.pipe_labels["parser"]

    def parse_text(self, sentence: str) -> DependencyTree:
        # spaCy makes a token of any unusual space, which its models then take for a word.
        tokens = [token for token in self._pipeline.make_doc(sentence) if not token.is_space]
        tree = self._parse([token.text for token in tokens], [token.norm_ for token in tokens], sentence)
        for token, original in zip(tree.tokens, tokens, strict=True):
            token.offsets = _extent(original)
        return tree

    def parse_words(self, words: Sequence[str]) -> DependencyTree:
        tree = self._parse(words, [self._norm(word) for word in words], None)
        for token in tree.tokens:
            token.offsets = None
        return tree

    def _norm(self, word: str) -> str:
        """The models read the "not" that spaCy's tokeniser notes on "n't"."""
        return str(self._pipeline.vocab[word].norm_)

    def _parse(self, words: Sequence[str], norms: Sequence[str], text: str | None) -> DependencyTree:
        from spacy.tokens import Doc

        only_the_first_starts: list[bool | int | None] = [position == 0 for position in range(len(words))]
        document = Doc(self._pipeline.vocab, words=list(words), sent_starts=only_the_first_starts)
        for token, norm in zip(document, norms, strict=True):
            token.norm_ = norm
        return DependencyTree(_tokens(self._pipeline(document)), text=text)


def tree_of(sentence: Any) -> DependencyTree:
    """Of a `Span`, or a `Doc` of one sentence. The offsets are those of the document. Raises `InputError`."""
    if not sentence[:].doc.has_annotation("DEP"):
        raise InputError(codes.BAD_DEPENDENCIES, "the sentence has no arcs: use a pipeline with a parser")
    if len(list(sentence.sents)) > 1:
        raise InputError(codes.SEVERAL_ROOTS, "this is several sentences: give each of its `sents`")
    return DependencyTree(_tokens(sentence), text=sentence.text.strip())


def language_of(sentence: Any) -> str:
    return str(sentence.vocab.lang)


def _tokens(sentence: Any) -> list[Token]:
    words = [token for token in sentence if not token.is_space]
    numbers = {token.i: number for number, token in enumerate(words, 1)}
    tokens = [
        Token(
            word=token.text,
            head=next((numbers[above.i] for above in token.ancestors if above.i in numbers), 0),
            label=token.dep_,
            tag=token.tag_ or "_",
            coarse_tag=token.pos_ or "_",
            lemma=token.lemma_ or "_",
            features=token.morph.to_dict(),
            offsets=_extent(token),
        )
        for token in words
    ]
    is_english = language_of(sentence) == "en"
    for root in (token for token in tokens if not token.head):
        # The capitals tell `convert` that the labels are not UD's, even where they are all spelt like them.
        root.label = "ROOT" if is_english else "root"
    if is_english:
        retag(tokens)
    return tokens


def _extent(token: Any) -> tuple[int, int]:
    return token.idx, token.idx + len(token.text)

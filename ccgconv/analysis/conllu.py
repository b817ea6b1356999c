"""A sentence as CoNLL-U: the heads that its derivation gives, and what its words came with."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from ccgconv.core.attributes import MultiwordToken, SentenceAttributes
from ccgconv.core.categories.category import is_punctuation
from ccgconv.core.derivation import Leaf, Sentence, leaves
from ccgconv.core.printing import on_one_line
from ccgconv.core.spans import spans
from ccgconv.core.tables.lookup import row_of_entry

_NO_SPACE = "SpaceAfter=No"


class _Token(NamedTuple):
    """A piece of the text, which stands for the words from `start` up to `end`."""

    start: int
    end: int
    form: str
    has_space_after: bool = True


def conllu_text(sentence: Sentence) -> str:
    source, words = sentence.attributes, leaves(sentence.derivation)
    heads = {span.dependant: span.head + 1 for span in spans(sentence.derivation)}
    tokens = _tokens_of_source(source, words)
    comments = {"sent_id": sentence.id, "source_sent_id": source.sent_id if source.sent_id != sentence.id else None}
    if tokens:
        comments["text"] = source.text
    else:  # the format wants the words to spell `text`
        tokens = [_Token(at, at + 1, leaf.word) for at, leaf in enumerate(words)]
        comments |= {"text": " ".join(leaf.word for leaf in words), "source_text": source.text}
    lines = [f"# {name} = {on_one_line(value)}" for name, value in comments.items() if value]
    for start, end, form, has_space_after in tokens:
        spacing = [] if has_space_after else [_NO_SPACE]
        if end == start + 1:
            lines.append(_row(start, words[start], form, heads.get(start, 0), spacing))
            continue
        lines.append("\t".join([f"{start + 1}-{end}", on_one_line(form), *"_" * 7, "".join(spacing) or "_"]))
        lines += [_row(at, words[at], words[at].attributes.form, heads.get(at, 0), []) for at in range(start, end)]
    return unicodedata.normalize("NFC", "\n".join(lines)) + "\n\n"  # as the format demands


def _tokens_of_source(source: SentenceAttributes, words: Sequence[Leaf]) -> list[_Token]:
    """The source's own tokens. There are none unless the leaves are its words, and these spell its text."""
    if not source.text or tuple([leaf.attributes for leaf in words]) != source.words:
        return []
    multiwords = {token.start: token for token in source.multiwords}
    tokens, rest, at = [], source.text, 0
    while at < len(words):
        _, end, form = multiwords.get(at) or MultiwordToken(at, at + 1, source.words[at].form or "")
        if not rest.startswith(form):
            return []
        rest = rest[len(form) :]
        tokens.append(_Token(at, end, form, has_space_after=not rest or rest[0].isspace()))
        rest, at = rest.lstrip(), end
    return [] if rest else tokens


def _row(at: int, leaf: Leaf, form: str | None, head: int, spacing: list[str]) -> str:
    word = leaf.attributes
    label = "root" if not head else "punct" if is_punctuation(leaf.category) else "dep"
    misc = [f"CCG={leaf.category}", *spacing]
    if word.position not in (None, at):
        misc.append(f"SourcePosition={word.position}")
    if word.offsets:
        misc.append("TokenRange={}:{}".format(*word.offsets))
    texts = [on_one_line(text or "_") for text in (form, word.lemma, _upos(leaf, label), leaf.tag, word.features)]
    return "\t".join([str(at + 1), *texts, str(head), label, "_", "|".join(misc)])


def _upos(leaf: Leaf, label: str) -> str:
    """The source's own, unless that is another scheme's coarse tag."""
    if (upos := leaf.attributes.upos) and _universal_tag(upos) == upos:
        return upos
    return "PUNCT" if label == "punct" else _universal_tag(leaf.tag)


def _universal_tag(tag: str) -> str:
    row = row_of_entry("universal_tags.txt").get(tag)
    return row.fields[0] if row else "X"

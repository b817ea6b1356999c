"""A sentence in the formats that other tools read."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from typing import Any

from ccgconv.analysis.conllu import conllu_text
from ccgconv.core.attributes import SentenceAttributes
from ccgconv.core.dependencies.extraction import dependencies
from ccgconv.core.derivation import Derivation, Leaf, Sentence, as_token, leaves
from ccgconv.core.escapes import joined_by_bars
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.links import Links
from ccgconv.core.notes import WordOffsets
from ccgconv.core.spans import rule_of, spans

_CURLY = str.maketrans("()", "{}")
# Each column that `jsonl` has if any word has the attribute.
_ATTRIBUTE_COLUMNS = {
    "lemmas": "lemma",
    "upos": "upos",
    "features": "features",
    "positions": "position",
    "offsets": "offsets",
}


def _supertags(sentence: Sentence) -> str:
    words = leaves(sentence.derivation)
    return " ".join(joined_by_bars(leaf.word, leaf.tag, leaf.category.text) for leaf in words) + "\n"


def _tagged(sentence: Sentence) -> str:
    return " ".join(joined_by_bars(leaf.word, leaf.tag) for leaf in leaves(sentence.derivation)) + "\n"


def _text(sentence: Sentence) -> str:
    return " ".join(leaf.word for leaf in leaves(sentence.derivation)) + "\n"


def json_line(sentence: Sentence, kind: Links = "ccgbank") -> str:
    return json.dumps(json_row(sentence, kind), ensure_ascii=False) + "\n"


def json_row(sentence: Sentence, kind: Links) -> dict[str, Any]:
    words = leaves(sentence.derivation)
    steps = [
        {"start": start, "end": end, "category": step.category.text, "rule": rule and rule.value, "head": head}
        for step, start, end, head, _, _ in spans(sentence.derivation)
        for rule in [rule_of(step)]
    ]
    links = [
        {"functor": link.functor, "slot": link.slot, "argument": link.argument, "reach": link.reach.name.lower()}
        for link in dependencies(sentence, kind).dependencies
    ]
    columns: dict[str, Sequence[object]] = {
        "words": [leaf.word for leaf in words],
        "tags": [leaf.tag for leaf in words],
        "categories": [leaf.category.text for leaf in words],
    }
    for name, attribute in _ATTRIBUTE_COLUMNS.items():
        values = [getattr(leaf.attributes, attribute) for leaf in words]
        if values.count(None) < len(values):
            columns[name] = values
    if (noted := sentence.note(WordOffsets)) and len(noted.offsets) == len(words):
        columns.setdefault("offsets", noted.offsets)  # a program may have given a header to leaves of its own
    return {"id": sentence.id, **columns, **_about_source(sentence.attributes), "steps": steps, "dependencies": links}


def _about_source(source: SentenceAttributes) -> dict[str, object]:
    dropped = [source.words[at]._asdict().items() for at in source.dropped]
    fields = {
        "sent_id": source.sent_id,
        "text": source.text,
        "dropped": [{name: value for name, value in word if value is not None} for word in dropped],
        "multiwords": [token._asdict() for token in source.multiwords],
    }
    return {name: value for name, value in fields.items() if value}


def _tree(sentence: Sentence) -> str:
    def bracketed(node: Derivation) -> str:
        label = node.category.text.translate(_CURLY)
        if isinstance(node, Leaf):
            # NLTK reads a backslash before a bracket as an escape.
            space = " " if node.word.endswith("\\") else ""
            return f"({label} ({as_token(node.tag)} {as_token(node.word)}{space}))"
        return f"({label} {' '.join([bracketed(child) for child in node.children])})"

    allow_deep_trees()
    return bracketed(sentence.derivation) + "\n"


EXPORTERS: dict[str, Callable[[Sentence], str]] = {
    "supertags": _supertags,
    "tagged": _tagged,
    "text": _text,
    "jsonl": json_line,
    "trees": _tree,
    "conllu": conllu_text,
}

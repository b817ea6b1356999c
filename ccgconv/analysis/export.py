"""A sentence in the formats that other tools read."""

from __future__ import annotations

import json
import unicodedata
from collections.abc import Callable, Sequence

from ccgconv.core.categories.category import is_punctuation
from ccgconv.core.dependencies.extraction import dependencies
from ccgconv.core.derivation import Derivation, Leaf, Sentence, as_token, leaves
from ccgconv.core.escapes import joined_by_bars
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.links import Links
from ccgconv.core.notes import WordOffsets
from ccgconv.core.spans import rule_of, spans
from ccgconv.core.tables.lookup import row_of_entry

_CURLY = str.maketrans("()", "{}")


def _supertags(sentence: Sentence) -> str:
    words = leaves(sentence.derivation)
    return " ".join(joined_by_bars(leaf.word, leaf.tag, leaf.category.text) for leaf in words) + "\n"


def _tagged(sentence: Sentence) -> str:
    return " ".join(joined_by_bars(leaf.word, leaf.tag) for leaf in leaves(sentence.derivation)) + "\n"


def _text(sentence: Sentence) -> str:
    return " ".join(leaf.word for leaf in leaves(sentence.derivation)) + "\n"


def json_line(sentence: Sentence, kind: Links = "ccgbank") -> str:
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
    if (noted := sentence.note(WordOffsets)) and len(noted.offsets) == len(words):  # `inflect` makes more words
        columns["offsets"] = noted.offsets
    return json.dumps({"id": sentence.id, **columns, "steps": steps, "dependencies": links}, ensure_ascii=False) + "\n"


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


def _universal_tag(tag: str) -> str:
    row = row_of_entry("universal_tags.txt").get(tag)
    return row.fields[0] if row else "X"


def _conllu(sentence: Sentence) -> str:
    heads = {span.dependant: span.head + 1 for span in spans(sentence.derivation)}
    lines = [f"# sent_id = {sentence.id}\n", f"# text = {_text(sentence)}"]
    for at, leaf in enumerate(leaves(sentence.derivation)):
        label = "root" if at not in heads else "punct" if is_punctuation(leaf.category) else "dep"
        upos = "PUNCT" if label == "punct" else _universal_tag(leaf.tag)
        lines.append(
            f"{at + 1}\t{leaf.word}\t_\t{upos}\t{leaf.tag}\t_\t{heads.get(at, 0)}\t{label}\t_\tCCG={leaf.category}\n"
        )
    return unicodedata.normalize("NFC", "".join(lines)) + "\n"  # as the format demands


EXPORTERS: dict[str, Callable[[Sentence], str]] = {
    "supertags": _supertags,
    "tagged": _tagged,
    "text": _text,
    "jsonl": json_line,
    "trees": _tree,
    "conllu": _conllu,
}

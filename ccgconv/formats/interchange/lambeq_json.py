"""lambeq's `CCGTree` as JSON. It is written a tree on a line. Its categories have no features."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache

from ccgconv.core.categories.category import FORWARD, Atom, Category, Functor, is_punctuation
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.derivation import Derivation, as_token
from ccgconv.formats.interchange.attributes import INDEXED, Fields
from ccgconv.formats.interchange.json_text import Tree, children_of, json_object, optional_text, split_trees, text_of
from ccgconv.formats.interchange.lambeq_types import resolvable
from ccgconv.formats.interchange.reading import leaf, step
from ccgconv.formats.interchange.writing import Node, Phrase, Word, Writer, rule_name
from ccgconv.formats.penn_labels import tag_of_mark
from ccgconv.formats.record import Record

_ATOM = re.compile(r"(?<![\[\w])[a-z]+")
_OUR_ATOMS = {"p": "PP", "conj": "conj", "punc": ","}
_MARKS_BY_TAG = {"-LRB-": "LRB", "-RRB-": "RRB", "``": "LQU", "''": "RQU"}


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    return split_trees(lines, stem, _derivation)


def _derivation(tree: Tree) -> Derivation:
    written = text_of(tree, "type")
    category = parse_category(_ATOM.sub(lambda atom: _OUR_ATOMS.get(atom[0], atom[0].upper()), written))
    if children := [_derivation(child) for child in children_of(tree)]:
        return step(children[0].category if written == "punc" else category, children, tree.get("rule") == "CONJ")
    word = text_of(tree, "text")
    return leaf(
        _mark(word) if written == "punc" else category, word, optional_text(tree, "pos"), tree.get("lemma"), tree
    )


def _mark(word: str) -> Atom:
    """lambeq has one category for all punctuation, so the word must tell."""
    tag = ";" if word == ";" else tag_of_mark(as_token(word)) or ":"
    return Atom(_MARKS_BY_TAG.get(tag, tag))


@cache
def _type(category: Category, is_part: bool = False) -> str:
    if isinstance(category, Functor):
        text = _type(category.result, True) + category.slash + _type(category.argument, True)
        return f"({text})" if is_part else text
    return "punc" if is_punctuation(category) else {"PP": "p"}.get(name := category.target.name, name.lower())


def _rule(phrase: Phrase) -> str:
    if phrase.rule == "tr":
        return "FTR" if isinstance(phrase.category, Functor) and phrase.category.slash == FORWARD else "BTR"
    return rule_name(phrase, {"lex": "U"}).upper()


def _tree(node: Node, of_root: dict[str, object]) -> str:
    if isinstance(node, Word):
        word = {"text": node.text, "lemma": node.lemma, "pos": node.tag, **node.fields}
        word.pop(INDEXED, None)  # it has the features that this format lacks
        return json_object({"type": _type(node.category), "rule": "L", **word, **of_root})
    fields = {"type": _type(node.category), "rule": _rule(node), **of_root}
    return json_object(fields, [_tree(child, {}) for child in node.children])


def _sentence(id: str, root: Node, about: Fields) -> str:
    return _tree(resolvable(root), {"sent_id": id, **about}) + "\n"


WRITER = Writer(_sentence)

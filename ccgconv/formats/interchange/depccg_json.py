"""depccg's JSON: an object from each sentence's number to its trees, best first."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ccgconv.core.categories.parser import parse_category
from ccgconv.core.derivation import Derivation
from ccgconv.formats.interchange.attributes import Fields
from ccgconv.formats.interchange.json_text import Tree, children_of, json_object, optional_text, split_trees, text_of
from ccgconv.formats.interchange.reading import leaf, step
from ccgconv.formats.interchange.writing import NUMBER, Node, Word, Writer, rule_name, without_comma_change
from ccgconv.formats.record import Record

_NAMES = {"bc": "bx", "fx": "fc", "gbc": "gbx", "gfx": "gfc", "funny": "lp"}


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    return split_trees(lines, stem, _derivation)


def _derivation(tree: Tree) -> Derivation:
    category = parse_category(text_of(tree, "cat"))
    if children := children_of(tree):
        return step(category, [_derivation(child) for child in children], tree.get("type") == "conj")
    return leaf(category, text_of(tree, "word"), optional_text(tree, "pos"), tree.get("lemma"), tree)


def _tree(node: Node, of_root: dict[str, object]) -> str:
    if isinstance(node, Word):
        word = {"word": node.text, "lemma": node.lemma, "pos": node.tag, "chunk": "XX", "entity": "O"}
        return json_object({**word, "cat": node.category.text, **node.fields, **of_root})
    node = without_comma_change(node)
    fields = {"type": rule_name(node, _NAMES), "cat": node.category.text, **of_root}
    return json_object(fields, [_tree(child, {}) for child in node.children])


def _sentence(id: str, root: Node, about: Fields) -> str:
    return f'"{NUMBER}": [{_tree(root, {"log_prob": 0.0, "sent_id": id, **about})}]'


WRITER = Writer(_sentence, head="{\n", between=",\n", tail="\n}\n")

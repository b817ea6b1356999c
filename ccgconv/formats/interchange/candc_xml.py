"""C&C's XML: a `ccg` for each parse, with `rule` and `lf` nested inside it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import count
from xml.etree.ElementTree import Element

from ccgconv.core.categories.parser import parse_category
from ccgconv.core.derivation import Derivation
from ccgconv.core.errors import InputError
from ccgconv.formats.interchange.attributes import Fields, sentence_attributes
from ccgconv.formats.interchange.reading import failed, leaf, malformed, step, transcribed
from ccgconv.formats.interchange.writing import NUMBER, Node, Word, Writer, indent, rule_name
from ccgconv.formats.interchange.xml_text import DECLARATION, attribute, attributes, parsed, pieces
from ccgconv.formats.record import Record

_NAMES = {"fx": "fc", "gfx": "gfc", "other": "other"}


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    for position, piece in enumerate(pieces(lines, "ccg", "candc"), 1):
        try:
            ccg = parsed(piece)
        except InputError as error:
            yield failed(f"{stem}.{position}", piece.line, (error.code, error.message))
            continue
        id = ccg.get("sent_id") or f"{stem}.{ccg.get('sentence', position)}"
        yield transcribed(id, piece.line, partial(_derivation, ccg), sentence_attributes(ccg.attrib))


def _derivation(ccg: Element) -> Derivation | None:
    if len(ccg) > 1:
        raise malformed(f"a <ccg> holds one derivation, and this has {len(ccg)}")
    return _node(ccg[0]) if len(ccg) else None


def _node(element: Element) -> Derivation:
    category = parse_category(attribute(element, "cat"))
    if element.tag == "lf" and not len(element):
        return leaf(category, attribute(element, "word"), element.get("pos"), element.get("lemma"), element.attrib)
    return step(category, [_node(child) for child in element], element.get("type") == "conj")


def _sentence(id: str, root: Node, about: Fields) -> str:
    lines, positions = [f' <ccg sentence="{NUMBER}" id="1" {attributes(sent_id=id, **about)}>'], count()

    def write(node: Node, depth: int) -> None:
        if isinstance(node, Word):
            place = attributes(start=next(positions), span=1)
            usual = {"word": node.text, "lemma": node.lemma, "pos": node.tag, "chunk": "XX", "entity": "O"}
            word = attributes(**usual, cat=node.category, **node.fields)
            lines.append(f"{indent(depth)}<lf {place} {word}/>")
            return
        lines.append(f"{indent(depth)}<rule {attributes(type=rule_name(node, _NAMES), cat=node.category)}>")
        for child in node.children:
            write(child, depth + 1)
        lines.append(f"{indent(depth)}</rule>")

    write(root, 2)
    return "\n".join([*lines, " </ccg>\n"])


WRITER = Writer(_sentence, head=f"{DECLARATION}<candc>\n", tail="</candc>\n")

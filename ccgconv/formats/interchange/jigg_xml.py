"""Jigg's XML, as ccg2lambda reads it: a sentence's tokens, and then a flat list of spans for each parse."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import partial
from xml.etree.ElementTree import Element

from ccgconv.core.categories.parser import parse_category
from ccgconv.core.derivation import Derivation
from ccgconv.core.errors import InputError
from ccgconv.formats.interchange.attributes import Fields, sentence_attributes
from ccgconv.formats.interchange.reading import failed, leaf, malformed, step, transcribed
from ccgconv.formats.interchange.writing import NUMBER, Node, Phrase, Word, Writer, rule_name, without_comma_change
from ccgconv.formats.interchange.xml_text import DECLARATION, attribute, attributes, parsed, pieces
from ccgconv.formats.record import Record

_FEATURE = re.compile(r"\[([^\]=]+)\]")
# ccg2lambda puts it before every comma too, even the one that is a category.
_TRUE = re.compile(r"=true(?=[\],])")
_NAMES = {"funny": "lp"}


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    for position, piece in enumerate(pieces(lines, "sentence", "root"), 1):
        try:
            sentence = parsed(piece)
        except InputError as error:
            yield failed(f"{stem}.{position}", piece.line, (error.code, error.message))
            continue
        id = sentence.get("sent_id") or f"{stem}.{position}"
        yield transcribed(id, piece.line, partial(_best_parse, sentence), sentence_attributes(sentence.attrib))


def _best_parse(sentence: Element) -> Derivation | None:
    ccg = sentence.find("ccg")
    if ccg is None or not len(ccg):
        return None
    tokens = {token.get("id"): token for token in sentence.iter("token")}
    spans = {span.get("id"): span for span in ccg.iter("span")}

    def take(elements: dict[str | None, Element], id: str) -> Element:
        """Each is taken once, so that no file can make a cycle."""
        if id not in elements:
            raise malformed(f"the id {id[:40]!r} names nothing, or is used twice")
        return elements.pop(id)

    def node(span: Element) -> Derivation:
        category = parse_category(_TRUE.sub("", attribute(span, "category", "symbol")))
        if terminal := span.get("terminal"):
            token = take(tokens, terminal)
            word, lemma = attribute(token, "surf", "word", "form"), token.get("base") or token.get("lemma")
            return leaf(category, word, token.get("pos"), lemma, token.attrib)
        children = [node(take(spans, id)) for id in attribute(span, "child", "children").split()]
        return step(category, children, span.get("rule") == "conj")

    derivation = node(take(spans, attribute(ccg, "root")))
    if tokens:
        raise malformed(f"the derivation leaves out {len(tokens)} of the sentence's tokens")
    return derivation


def _rule(phrase: Phrase) -> str:
    """ccg2lambda goes by the spelling. It would take `gfc` as backward, and takes `fc2` as forward, of degree 2."""
    return f"{phrase.rule[1:]}{phrase.degree}" if phrase.degree else rule_name(phrase, _NAMES)


def _sentence(id: str, root: Node, about: Fields) -> str:
    tokens: list[str] = []
    spans: list[str] = []

    def write(node: Node) -> str:
        at, begin = len(spans), len(tokens)
        spans.append("")
        if isinstance(node, Word):
            fields = attributes(
                surf=node.text, base=node.lemma, pos=node.tag, entity="O", cat=node.category, **node.fields
            )
            tokens.append(f'   <token id="t{NUMBER}_{begin}" {fields}/>\n')
            below = f'terminal="t{NUMBER}_{begin}"'
        else:
            node = without_comma_change(node)
            below = f'rule="{_rule(node)}" child="{" ".join([write(child) for child in node.children])}"'
        fields = attributes(begin=begin, end=len(tokens), category=_FEATURE.sub(r"[\1=true]", node.category.text))
        root_mark = "" if at else ' root="true"'
        spans[at] = f'   <span id="s{NUMBER}_sp{at}" {fields} {below}{root_mark}/>\n'
        return f"s{NUMBER}_sp{at}"

    top = write(root)
    return (
        f' <sentence id="s{NUMBER}" {attributes(sent_id=id, **about)}>\n  <tokens>\n{"".join(tokens)}  </tokens>\n'
        f'  <ccg id="s{NUMBER}_ccg0" root="{top}">\n{"".join(spans)}  </ccg>\n </sentence>\n'
    )


WRITER = Writer(_sentence, head=f"{DECLARATION}<root><document><sentences>\n", tail="</sentences></document></root>\n")

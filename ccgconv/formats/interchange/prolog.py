"""The Prolog of Boxer, LangPro and the Parallel Meaning Bank: a `ccg(Number, Tree)` for each sentence."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial

from ccgconv.core import codes
from ccgconv.core.categories.category import Category
from ccgconv.core.categories.modifiers import with_modifier_featureless
from ccgconv.core.derivation import Derivation, leaves
from ccgconv.core.errors import InputError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.penn_tags import VERBS
from ccgconv.formats.interchange.attributes import Fields, sentence_attributes
from ccgconv.formats.interchange.feature_variables import FeatureVariables
from ccgconv.formats.interchange.prolog_categories import category_of, term_of
from ccgconv.formats.interchange.prolog_terms import Term, clauses, parse_term, quoted
from ccgconv.formats.interchange.reading import NO_TAG, failed, leaf, malformed, step, transcribed
from ccgconv.formats.interchange.writing import NUMBER, Node, Word, Writer, indent, rule_name
from ccgconv.formats.record import Record

_DIRECTIVES = r""":- op(601, xfx, (/)).
:- op(601, xfx, (\)).
:- multifile ccg/2, id/2.
:- discontiguous ccg/2, id/2.
:- encoding(utf8).
"""
# It stands before each such fact, as a bank with no attributes has no use for it.
_SOURCE_DIRECTIVE = ":- multifile source/3.\n:- discontiguous source/3.\n"
_NAMES = {"lex": "lx", "bx": "bxc", "fx": "fxc", "gbx": "gbxc", "gfx": "gfxc", "funny": "lp"}
_SENTENCE = re.compile(r"\s*ccg\(\s*([0-9]+)")
_OTHER_CLAUSE = re.compile(r"\s*(:-|(id|sen_id|w|sem|der)\()")

_Source = tuple[dict[str, str], list[dict[str, str]]]
"""The fields of a sentence, and of each of its words."""


def split(lines: Iterable[str], stem: str) -> Iterator[Record]:
    allow_deep_trees()
    names: dict[str, str] = {}
    sources: dict[str, _Source] = {}
    for clause in clauses(lines):
        try:
            text = clause.text()
        except InputError as error:
            yield failed("", clause.line, (error.code, error.message))
            continue
        if found := _SENTENCE.match(text):
            id, (about, words) = names.get(found[1], f"{stem}.{found[1]}"), sources.get(found[1], ({}, []))
            yield transcribed(id, clause.line, partial(_derivation, text, words), sentence_attributes(about))
        elif text.lstrip().startswith("source("):
            sources = _sources(text)
        elif text.lstrip().startswith("id("):
            names = _names(text)
        elif not _OTHER_CLAUSE.match(text):
            yield failed(
                "", clause.line, (codes.BAD_DERIVATION, f"expected ccg(Number, Tree) at {text.strip()[:40]!r}")
            )


def _names(clause: str) -> dict[str, str]:
    """`id('a.1', [7])` names sentence 7. A name for several sentences is a document's."""
    with suppress(InputError, RecursionError):
        match parse_term(clause):
            case Term("id", (Term(name, ()), Term("[", (Term(number, ()),)))):
                return {number: name}
    return {}


def _sources(clause: str) -> dict[str, _Source]:
    """`source(7, [source_text:'Owls'], [[upos:'NOUN']])` has the attributes of sentence 7, and of each of its words."""
    with suppress(InputError, RecursionError):
        match parse_term(clause):
            case Term("source", (Term(number, ()), about, Term("[", words))):
                return {number: (_fields(about), [_fields(word) for word in words])}
    return {}


def _fields(listed: Term) -> dict[str, str]:
    pairs = [pair.arguments for pair in listed.arguments if pair.name == ":" and len(pair.arguments) == 2]
    return {name.name: value.name for name, value in reversed(pairs)}


def _derivation(clause: str, words: list[dict[str, str]]) -> Derivation:
    match parse_term(clause):
        case Term("ccg", (_, tree)):
            derivation = _node(tree, iter(words))
            return _node(tree, iter(())) if words and len(leaves(derivation)) != len(words) else derivation
    raise malformed("expected ccg(Number, Tree)")


def _node(term: Term, sources: Iterator[dict[str, str]]) -> Derivation:
    """`sources` gives the fields that a `source` fact has for each word."""
    match term:
        case Term("t", (category, word, Term("[") as listed)):
            fields = _fields(listed) | next(sources, {})
            tag = fields.get("pos", NO_TAG)
            return leaf(_unfilled(category_of(category), tag), word.name, tag, fields.get("lemma"), fields)
        case Term("t", (category, word, lemma, tag, *others)):
            # Only C&C fills in features here, and it always gives a chunk tag.
            is_as_meant = bool(others) and others[0].name == NO_TAG
            meant = category_of(category) if is_as_meant else _unfilled(category_of(category), tag.name)
            return leaf(meant, word.name, tag.name, lemma.name, next(sources, {}))
        case Term(rule, (category, *others)) if rule != "t":
            # Between the category and the children may stand a degree, or another category.
            children = [_node(other, sources) for other in others if other.arguments and other.name.isidentifier()]
            return step(category_of(category), children, rule == "conj")
    raise malformed(f"{term.name[:40]!r} is neither a word nor a step")


def _unfilled(category: Category, tag: str) -> Category:
    r"""C&C fills in a modifier's features, as in `s:dcl/s:dcl`, which in CCGbank would be a verb's category."""
    may_be_verb = tag in VERBS or tag in ("AUX", NO_TAG) or tag.startswith("V")
    return category if may_be_verb else with_modifier_featureless(category)


def _tree(node: Node, spell: Callable[[Node], str], depth: int) -> str:
    if isinstance(node, Word):
        fields = ", ".join(map(quoted, (node.text, node.lemma, node.tag, NO_TAG, "O")))
        return f"{indent(depth)}t({spell(node)}, {fields})"
    degree = " 2," if node.degree == 2 else ""  # LangPro takes that degree, or none
    before = f" {spell(node.children[-1])}," if node.rule in ("lex", "conj") else degree
    children = ",\n".join([_tree(child, spell, depth + 1) for child in node.children])
    return f"{indent(depth)}{rule_name(node, _NAMES)}({spell(node)},{before}\n{children})"


def _words(node: Node) -> list[Word]:
    return [node] if isinstance(node, Word) else [word for child in node.children for word in _words(child)]


def _listed(fields: Fields) -> str:
    pairs = (f"{name}:{quoted(value) if isinstance(value, str) else value}" for name, value in fields.items())
    return f"[{', '.join(pairs)}]"


def _source(root: Node, about: Fields) -> str:
    """A fact of its own, since Boxer and LangPro want each `t` just as it is."""
    words = [word.fields for word in _words(root)]
    if not (about or any(words)):
        return ""
    return f"{_SOURCE_DIRECTIVE}source({NUMBER}, {_listed(about)}, [{', '.join(map(_listed, words))}]).\n"


def _sentence(id: str, root: Node, about: Fields) -> str:
    variables = FeatureVariables(root)
    tree = _tree(root, lambda node: term_of(node.category, variables.names(node)), 1)
    return f"\nid({quoted(id)}, [{NUMBER}]).\n{_source(root, about)}ccg({NUMBER},\n{tree}).\n"


WRITER = Writer(_sentence, head=_DIRECTIVES)

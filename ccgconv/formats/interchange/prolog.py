"""The Prolog of Boxer, LangPro and the Parallel Meaning Bank: a `ccg(Number, Tree)` for each sentence."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache, partial

from ccgconv.core import codes
from ccgconv.core.attributes import WordAttributes
from ccgconv.core.categories.category import Category, Functor
from ccgconv.core.categories.modifiers import featureless
from ccgconv.core.categories.parser import parse_category
from ccgconv.core.derivation import Derivation, Leaf, leaves
from ccgconv.core.errors import InputError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.penn_tags import VERBS
from ccgconv.formats.interchange.attributes import Fields, sentence_attributes, word_attributes
from ccgconv.formats.interchange.prolog_terms import Term, clauses, parse_term, quoted
from ccgconv.formats.interchange.reading import NO_TAG, failed, leaf, malformed, step, transcribed
from ccgconv.formats.interchange.writing import NUMBER, Node, Phrase, Word, Writer, indent, rule_name
from ccgconv.formats.record import Record

_DIRECTIVES = r""":- op(601, xfx, (/)).
:- op(601, xfx, (\)).
:- multifile ccg/2, id/2.
:- discontiguous ccg/2, id/2.
:- encoding(utf8).
"""
# It stands before each such fact, as a bank with no attributes has no use for it.
_SOURCE_DIRECTIVE = ":- multifile source/3.\n:- discontiguous source/3.\n"
_THEIR_ATOMS = {".": "period", ",": "comma", ":": "colon", ";": "semi", "conj": "conj"}
_OUR_ATOMS = {theirs: ours for ours, theirs in _THEIR_ATOMS.items()} | {"semicolon": ";"}
_NAMES = {"lex": "lx", "bx": "bxc", "fx": "fxc", "gbx": "gbxc", "gfx": "gfxc", "funny": "lp"}
_PLAIN_ATOM = re.compile(r"[a-z][a-z0-9_]*")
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
            derivation = _node(tree)
            if words and len(found := leaves(derivation)) == len(words):
                for word, fields in zip(found, words, strict=True):
                    word.attributes = word_attributes(word.attributes.lemma, fields)
            return derivation
    raise malformed("expected ccg(Number, Tree)")


def _node(term: Term) -> Derivation:
    match term:
        case Term("t", (category, word, Term("[") as listed)):
            fields = _fields(listed)
            return _leaf(category, word.name, fields.get("pos", NO_TAG), word_attributes(fields.get("lemma"), fields))
        case Term("t", (category, word, lemma, tag, *_)):
            return _leaf(category, word.name, tag.name, word_attributes(lemma.name, {}))
        case Term(rule, (category, *others)) if rule != "t":
            # Between the category and the children may stand a degree, or another category.
            children = [_node(other) for other in others if other.arguments and other.name.isidentifier()]
            return step(_category(category), children, rule == "conj")
    raise malformed(f"{term.name[:40]!r} is neither a word nor a step")


def _leaf(term: Term, word: str, tag: str, attributes: WordAttributes) -> Leaf:
    category = _category(term)
    return leaf(category if tag in VERBS or tag == NO_TAG else _as_modifier(category), word, tag, attributes)


@cache
def _as_modifier(category: Category) -> Category:
    r"""C&C fills in a modifier's features, as in `s:dcl/s:dcl`, which in CCGbank would be a verb's category."""
    if not isinstance(category, Functor):
        return category
    if category.result is category.argument and not category.is_modifier:
        return featureless(category)
    return Functor(_as_modifier(category.result), category.slash, category.argument)


def _category(term: Term) -> Category:
    return parse_category(_spelling(term))


def _spelling(term: Term) -> str:
    match term:
        case Term("/" | "\\" as slash, (result, argument)):
            return f"({_spelling(result)}{slash}{_spelling(argument)})"
        case Term(":", (atom, feature)):
            is_variable = not (feature.is_quoted or feature.name[:1].islower())
            return _spelling(atom) + ("" if is_variable or atom.name == "conj" else f"[{feature.name}]")
        case Term(name, ()):
            return name if term.is_quoted else _OUR_ATOMS.get(name, name.upper())
    raise malformed(f"expected a category at {term.name[:40]!r}")


@cache
def _term(category: Category, is_part: bool = False) -> str:
    if isinstance(category, Functor):
        text = _term(category.result, True) + category.slash + _term(category.argument, True)
        return f"({text})" if is_part else text
    name, feature = category.target.name, category.target.feature
    is_plain = name.isupper() and _PLAIN_ATOM.fullmatch(name.lower())
    atom = _THEIR_ATOMS.get(name) or (name.lower() if is_plain else quoted(name))
    return f"{atom}:{feature if _PLAIN_ATOM.fullmatch(feature) else quoted(feature)}" if feature else atom


def _before_children(phrase: Phrase) -> str:
    if phrase.rule in ("lex", "conj"):
        return f" {_term(phrase.children[-1].category)},"
    return " 2," if phrase.degree == 2 else ""  # LangPro takes that degree, or none


def _tree(node: Node, depth: int) -> str:
    if isinstance(node, Word):
        fields = ", ".join(map(quoted, (node.text, node.lemma, node.tag, "XX", "O")))
        return f"{indent(depth)}t({_term(node.category)}, {fields})"
    children = ",\n".join([_tree(child, depth + 1) for child in node.children])
    return f"{indent(depth)}{rule_name(node, _NAMES)}({_term(node.category)},{_before_children(node)}\n{children})"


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
    return f"\nid({quoted(id)}, [{NUMBER}]).\n{_source(root, about)}ccg({NUMBER},\n{_tree(root, 1)}).\n"


WRITER = Writer(_sentence, head=_DIRECTIVES)

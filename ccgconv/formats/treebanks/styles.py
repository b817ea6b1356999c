"""Undoes what parsers and other treebanks do to the Penn Treebank's labels."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ccgconv.core.errors import InputError
from ccgconv.core.limits import MAX_SENTENCE_LENGTH, allow_deep_trees
from ccgconv.core.penn_tags import VERBS
from ccgconv.core.tables.lookup import name_of_entry, rows
from ccgconv.core.tree import Tree
from ccgconv.formats.penn_labels import is_penn_label, name_of
from ccgconv.formats.ptb import format_tree, parse_tree

_ODD_START = re.compile(r"\([a-z@]")
_ODD_LABELS = ("(AUX", "(-DFL-", "(TYPO", "(SYM Speaker")
_ODD_INSIDE = re.compile(r"\([^\s()]*(?:\^|\|<|\+|::)")
_OF_CHILDES = re.compile(r"\((?:[^\s()]*-<|-NONE-[A-Z]|(?:COP|NOT|COMP)[\s-])")
_CHILDES_ROLE = re.compile(r"-<[^<>]*>")
_SPEAKER = re.compile(r"Speaker[A-Z][0-9]+")
_ANNOTATION = re.compile(r"(?<=.)\^.*")
_CHAIN = re.compile(r"(?<=\w)(?:\+|::)(?=\w)")


def restyled_text(text: str) -> str:
    """The tree in the Penn Treebank's style. One that needs no change, or that is malformed, is given back."""
    if len(text) > MAX_SENTENCE_LENGTH or not _may_need_restyling(text):
        return text
    try:
        tree = parse_tree(text)
    except InputError:
        return text
    new, old = format_tree(restyled(tree)), format_tree(tree)
    return text if new == old else new


def _may_need_restyling(text: str) -> bool:
    """Every tree is asked, and looking for one character is far quicker than any pattern."""
    if ("^" in text or "+" in text or "|" in text or "::" in text) and _ODD_INSIDE.search(text):
        return True
    if ("X" in text or "F" in text or "Y" in text) and any(label in text for label in _ODD_LABELS):
        return True
    if ("<" in text or "CO" in text or "NOT" in text or "-NONE-A" in text) and _OF_CHILDES.search(text):
        return True
    return bool(_ODD_START.search(text))


def restyled(tree: Tree) -> Tree:
    allow_deep_trees()
    trees = _restyled(tree)
    root = trees[0] if len(trees) == 1 else Tree("", trees)
    _tag_auxiliaries(root, follows_verb=False)
    return root


def _restyled(tree: Tree) -> list[Tree]:
    """A node gives none, one, or its own children."""
    if tree.word is not None:
        tag = _plain(tree.label.lstrip("^") or tree.label)  # Switchboard's ^VBN is the right tag of a typo
        tag = "-NONE-" if tag.startswith("-NONE-") else name_of_entry("labels.txt", "other tags").get(tag, tag)
        return [] if tag == "-DFL-" else _unchained(tag, [], tree.word)
    if _is_speaker(tree):
        return []
    children = [new for child in tree.children for new in _restyled(child)]
    is_binarising = tree.label.startswith("@") or "|<" in tree.label
    if is_binarising or tree.label == "TYPO" or (tree.children and not children):
        return children
    return _unchained(_plain(tree.label), children, None)


def _is_speaker(tree: Tree) -> bool:
    """Switchboard's `(CODE (SYM SpeakerA1) (. .))`."""
    return tree.label == "CODE" and any(_SPEAKER.fullmatch(child.word or "") for child in tree.children)


def _plain(label: str) -> str:
    """`np^<S>` is `NP`. A label that is not the Penn Treebank's stays as it is."""
    label = _CHILDES_ROLE.sub("", label) or label  # NP-<ANIM>-<AGENT-V1>
    plain = _ANNOTATION.sub("", label).upper()
    return plain if all(map(is_penn_label, _CHAIN.split(plain))) else label


def _unchained(label: str, children: Sequence[Tree], word: str | None) -> list[Tree]:
    """NLTK's `S+VP`, and benepar's `S::VP`, stand for a phrase with one child."""
    *above, lowest = parts = _CHAIN.split(label)
    if not all(map(is_penn_label, parts)):
        return [Tree(label, children, word)]
    tree = Tree(lowest, children, word)
    for part in reversed(above):
        tree = Tree(part, [tree])
    return [tree]


def _tag_auxiliaries(tree: Tree, follows_verb: bool) -> None:
    """BLLIP tags every form of "be", "have" and "do" as AUX or AUXG. The word and its place give the real tag."""
    has_verb = False
    for child in tree.children:
        if child.word is None:
            is_governed = has_verb or (follows_verb and name_of(tree.label) == "VP")
            _tag_auxiliaries(child, is_governed and name_of(child.label) == "VP")
            continue
        if child.label in ("AUX", "AUXG"):
            child.label = _auxiliary_tag(child, follows_verb)
        has_verb = has_verb or child.label in VERBS


def _auxiliary_tag(leaf: Tree, follows_verb: bool) -> str:
    if leaf.label == "AUXG":
        return "VBG"
    form = (leaf.word or "").lower().replace("’", "'")
    listed = [row.fields for row in rows("labels.txt", "auxiliaries")]
    return next((after if follows_verb else first for first, after, *forms in listed if form in forms), leaf.label)

"""Copies a treebank tree into a working tree, in which every annotation style looks the same.

Markup and quotes go. So do null elements, once the little that they say has been noted on the tree; only
the traces that may become gaps stay, with null wh-words.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from ccgconv.converters.penn import notes
from ccgconv.converters.penn.labels import (
    Label,
    adverbial_tags,
    phrase_label,
    punctuation_atoms,
    tag_of_mark,
    word_label,
    word_tags,
)
from ccgconv.converters.penn.node import NO_TAGS, PUNCTUATION, Node, trace
from ccgconv.converters.penn.work import Work
from ccgconv.core import codes
from ccgconv.core.derivation import as_token
from ccgconv.core.errors import AnalysisError
from ccgconv.core.penn_tags import CLAUSES, NOUN_BRACKETS, VERBS, WH_PHRASES
from ccgconv.core.tree import Tree

_NULL = re.compile(r"(.*?)(?:-([0-9]+))?")
_GAP_KINDS = ("*T*", "*RNR*")
_DISPLACEMENTS = {"*ICH*": notes.DISPLACED, "*EXP*": notes.EXTRAPOSED}
_BRACKETS = {"-LRB-": "LRB", "-LCB-": "LRB", "-LSB-": "LRB", "-RRB-": "RRB", "-RCB-": "RRB", "-RSB-": "RRB"}
_PUNCTUATION_OF_WORD = {";": ";", "--": ":", "—": ":", **_BRACKETS}
_QUOTES = frozenset({'"', "``", "''", "“", "”"})
_PLAIN_MARKS = (",", ".")
_HAS_LETTERS = re.compile(r"[^\W_]").search
_TAKE_SUBJECTS = CLAUSES | {"FRAG", "RRC", "PRN", "SBAR", "EDITED"}


def normalise(tree: Tree, work: Work) -> Node:
    """The working tree. Raises `AnalysisError` if no word is left."""
    copier = _Copier(work)
    top = Node("FRAG", [node for node in copier.copy([tree], "S") if not node.null])
    copier.mark_displaced()
    while len(top.children) == 1 and top.label == "FRAG" and not top.tags:
        top = top.children[0]
    if not work.words:
        raise AnalysisError(codes.NO_WORDS, "the tree has no words")
    return _with_outer_punctuation_inside(top)


def _with_outer_punctuation_inside(root: Node) -> Node:
    """(ROOT (S ...) (. .))  =>  (S ... (. .))"""
    content = root.content()
    if root.label != "FRAG" or len(content) != 1 or content[0].label not in CLAUSES:
        return root
    root.splice(content[0])
    content[0].children = root.children
    return content[0]


class _Copier:
    def __init__(self, work: Work) -> None:
        self.work = work
        self.word_tags = word_tags()
        self.indexed: list[Node] = []
        self.displaced: dict[tuple[str, str], str] = {}

    def copy(self, trees: Sequence[Tree], parent: str) -> list[Node]:
        """The nodes for some sisters. A tree gives none, one, or its own children."""
        nodes: list[Node] = []
        words, plain_tags = self.work.words, self.word_tags
        for tree in trees:
            tag, word = tree.label, tree.word
            if word is None:
                nodes += self._phrase(tree, parent)
            elif tag in plain_tags and word.isalnum():  # most words need no more
                nodes.append(plain := Node(plain_tags[tag], [], "", NO_TAGS, word))
                plain.original_tag = tag
                words.append(plain)
            elif word == tag and tag in _PLAIN_MARKS:
                nodes.append(mark := Node(tag, [], PUNCTUATION, NO_TAGS, word))
                mark.original_tag = tag
                words.append(mark)
            elif node := self._word(tag, word):
                nodes.append(node)
        return nodes

    def _word(self, tag: str, word: str) -> Node | None:
        label = word_label(tag)
        name = label.name
        if name == "-NONE-":
            return None if self.work.options.infer_traces else _null_element(word)
        if not label.is_known and " " in word and phrase_label(tag).is_known:
            if word.startswith("-NONE- "):  # a null element that has lost its brackets
                return None
            raise AnalysisError(
                codes.UNTAGGED_WORD, f'the words "{word[:100]}" under {tag} have no part-of-speech tags'
            )
        word = as_token(word)
        if not label.is_known:
            name = tag_of_mark().get(word, name)
        if name in punctuation_atoms() or name == "CODE" or word in _QUOTES:
            node = self._punctuation(name, word)
            if node is None:
                return None
        else:
            if not label.is_known:
                self.work.warn(codes.UNKNOWN_TAG, f"the tag {tag} is read as {name}")
            node = Node(name, [], word=word)
        node.original_tag = as_token(tag)
        self.work.words.append(node)
        return node

    def _punctuation(self, tag: str, word: str) -> Node | None:
        if tag == "CODE" and word not in _BRACKETS:
            return None
        if word not in _BRACKETS and _HAS_LETTERS(word):
            return Node("SYM", [], word=word)
        atom = _PUNCTUATION_OF_WORD.get(word) or punctuation_atoms().get(tag)
        if atom is None and tag == "POS":
            return Node(tag, [], word=word)
        if atom in (None, "LQU", "RQU"):
            return None if self.work.options.preprocess else Node(atom or "RQU", [], PUNCTUATION, word=word)
        self.work.has_brackets |= atom == "LRB"
        keeps_tag = tag in ("HYPH", "NFP", "SU") and atom == punctuation_atoms()[tag]
        return Node(tag if keeps_tag else atom, [], PUNCTUATION, word=word)

    def _phrase(self, tree: Tree, parent: str) -> list[Node]:
        label = phrase_label(tree.label)
        children = self.copy(tree.children, label.name)
        if label.written == "CODE":
            return self._without_markup(children)
        if label.name == "EDITED":
            self.work.retracted.update(part for child in children for part in child.walk())
        if not label.is_known:
            self.work.warn(codes.UNKNOWN_LABEL, f"the label {label.written} is read as {label.name}")
        node = Node(label.name, children, "", NO_TAGS if self.work.options.infer_function_tags else label.tags)
        if label.written == "REF":
            node.tag(notes.LABEL)
        if node.tags and parent not in _TAKE_SUBJECTS and "SBJ" in node.tags:
            node.untag("SBJ")  # parsers put it on objects that control an infinitive
        is_worded = has_null = False
        for child in children:
            if child.null:
                has_null = True
            elif child.role != PUNCTUATION:
                is_worded = True
        if not is_worded:
            return self._wordless(label, children)
        if len(children) == 1 and children[0].label == "PRN":
            children[0].label = "FRAG"  # with nothing around it, it is no aside
        if label.number or label.gap_number:
            node.index, node.correlate = label.number, label.gap_number
            self.indexed.append(node)
        if has_null:
            return self._with_nulls_read(node)
        # A bracket that a trace points at has to stay.
        is_ignored = self.work.options.flat_nps and label.written in NOUN_BRACKETS and not node.index
        return children if is_ignored else [node]

    def _without_markup(self, children: list[Node]) -> list[Node]:
        markup = {part for child in children if child.role != PUNCTUATION for part in child.walk()}
        self.work.words = [word for word in self.work.words if word not in markup]
        return [child for child in children if child.role == PUNCTUATION]

    def _wordless(self, label: Label, children: list[Node]) -> list[Node]:
        """A phrase of null elements becomes one null element. Its punctuation moves up."""
        nulls = [child for child in children if child.null]
        if not nulls:
            return children
        null = next((child for child in nulls if child.null in _GAP_KINDS), nulls[-1])
        if null.label == "-NONE-":
            null.label, null.tags = label.name, label.tags
            # CRAFT writes a trace's index on its label.
            null.index = null.index or label.number
            if null.null in _GAP_KINDS:
                self.work.add_trace(null)
        else:
            null.tags = (null.tags - {"SBJ"}) | (label.tags & (adverbial_tags() | {"SBJ", "PRD"}))
        return [child for child in children if child is null or not child.null]

    def _with_nulls_read(self, node: Node) -> list[Node]:
        kept = []
        for child in node.children:
            if not child.null or child.null in _GAP_KINDS or child.label in WH_PHRASES:
                if child.label != "-NONE-":
                    kept.append(child)
            elif child.null in _DISPLACEMENTS:
                self.displaced[child.index, child.label] = _DISPLACEMENTS[child.null]
                if child.null == "*EXP*":
                    node.tag(notes.EXPLETIVE)
            elif child.null == "*" and child.label == "NP" and "SBJ" not in child.tags:
                if node.label == "PP":
                    node.tag(notes.STRANDED)
                for verb in kept:
                    if verb.label in VERBS:
                        verb.tag(notes.PASSIVE)
        node.children = kept
        if node.label == "NP" and kept[0].null == "*T*" and kept[0].label == "NP":
            # What is left of an extracted noun phrase modifies the verb: "how much did they sell _ of it".
            kept[0].tags |= node.tags
            return [kept[0], *(rest.tag(notes.DISPLACED) for rest in kept[1:])]
        return [node]

    def mark_displaced(self) -> None:
        """Tag each extraposed phrase ICH or EXP, after the null element that pointed at it."""
        if self.displaced:
            by_index = {index: tag for (index, _), tag in self.displaced.items()}
            labelled = {node.index for node in self.indexed if (node.index, node.label) in self.displaced}
            for node in self.indexed:
                # An index is sometimes used twice, and then the label tells the two apart.
                is_meant = (node.index, node.label) in self.displaced or node.index not in labelled
                if node.index in by_index and is_meant and "SBJ" not in node.tags:
                    node.tag(by_index[node.index])


def _null_element(text: str) -> Node:
    kind, index = found.groups("") if (found := _NULL.fullmatch(text)) else (text, "")
    return trace("-NONE-", index, kind="0" if kind == "*0*" else kind or "*")

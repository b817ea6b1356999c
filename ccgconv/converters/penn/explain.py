"""Explains the translation of a tree. A change is shown as the rules' examples are; see `rules`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ccgconv.converters.explained import Finding, in_short
from ccgconv.converters.explanations import Decision, Explanation, Place
from ccgconv.converters.penn.labels import phrase_label, word_label
from ccgconv.converters.penn.node import PUNCTUATION, Node
from ccgconv.converters.penn.options import Options
from ccgconv.converters.penn.translate import STEPS, translate
from ccgconv.converters.penn.work import Work
from ccgconv.converters.tracing import Steps, Tracer
from ccgconv.core.tables.lookup import row_of_entry
from ccgconv.core.tree import Tree

# What the later steps do follows from the roles.
_STEPS_THAT_DECIDE = ("reshape", "infer", "preprocess", "regroup", "mark")
_WIDEST_CHANGE_ON_ONE_LINE = 100
_STEPS: Steps = {STEPS[name]: name for name in _STEPS_THAT_DECIDE}


class _Copy(NamedTuple):
    """A node as it stood at one moment."""

    node: Node
    label: str
    role: str
    null: str
    children: tuple[_Copy, ...]

    def walk(self) -> Iterator[_Copy]:
        yield self
        for child in self.children:
            yield from child.walk()

    def words(self) -> list[str]:
        return [part.node.word for part in self.walk() if part.node.word]


def _copy_of(node: Node) -> _Copy:
    index, binds = node.index.lstrip("0"), node.binds.lstrip("0")
    is_trace = node.null.startswith("*")
    label = "-".join([node.label, *sorted(node.tags), *([index] if index and not is_trace else [])])
    label += (f"={node.correlate}" if node.correlate else "") + (f"/{binds}" if binds else "")
    null = f"{node.null}-{index}" if is_trace and index else node.null
    role = "" if node.role == PUNCTUATION else node.role
    return _Copy(node, label, role, null, tuple(map(_copy_of, node.children)))


def _written(copy: _Copy, others: dict[Node, _Copy], is_top: bool = True) -> str:
    """It spells out what differs from the other copy of the tree. A phrase that is the same inside gives its words."""
    other = others.get(copy.node)
    role = f":{copy.role}" if copy.role and not (is_top and other and other.role == copy.role) else ""
    if copy.node.word:
        is_retagged = other is not None and other.label != copy.label
        return f"({copy.label}{role} {copy.node.word})" if is_retagged else copy.node.word + role
    if copy.null:
        inside = copy.null
    elif other and other.children == copy.children and not is_top:
        inside = in_short(copy.words())
    else:
        inside = " ".join(_written(child, others, is_top=False) for child in copy.children)
    return f"({copy.label}{role} {inside})"


class _TreeTracer(Tracer):
    def state_of(self, work: Work) -> _Copy:
        return _copy_of(work.root)._replace(role="")

    def changes(self, before: _Copy, after: _Copy) -> Sequence[Finding]:
        """The one change, in the lowest phrase that holds all of it."""
        old_parts, new_parts = ({part.node: part for part in tree.walk()} for tree in (before, after))
        while len(before.children) == len(after.children) and before[:-1] == after[:-1]:
            differing = [pair for pair in zip(before.children, after.children, strict=True) if pair[0] != pair[1]]
            if len(differing) > 1 or differing[0][0][:-1] != differing[0][1][:-1]:
                break
            before, after = differing[0]
        old, new = _written(before, new_parts), _written(after, old_parts)
        arrow = "  =>  " if len(old + new) <= _WIDEST_CHANGE_ON_ONE_LINE else "\n=>  "
        return [Finding(after.words(), old + arrow + new)]


def explain_tree(id: str, tree: Tree, options: Options) -> Explanation:
    parts = list(_walk(tree))
    words = [part.word for part in parts if part.word and part.label != "-NONE-"]
    explanation = _TreeTracer(_STEPS).explain(id, words, lambda: translate(tree, options))
    aliases = dict.fromkeys(decision for decision in _aliases(parts) if decision.words)
    return replace(explanation, decisions=(*aliases, *explanation.decisions))


def _walk(tree: Tree) -> Iterator[Tree]:
    stack = [tree]
    while stack:
        yield (part := stack.pop())
        stack += reversed(part.children)


def _aliases(parts: list[Tree]) -> Iterator[Decision]:
    """The labels and tags that are read as others. The root's label says nothing."""
    for part in parts[1:]:
        label = word_label(part.label) if part.word else phrase_label(part.label)
        headings = ["tag aliases"] if part.word else ["phrase aliases", "tags as phrases"]
        for heading in headings if label.name != label.written else ():
            if row := row_of_entry("labels.txt", heading, skipped=1).get(label.written):
                words = tuple(leaf.word for leaf in _walk(part) if leaf.word and leaf.label != "-NONE-")
                outcome = f"{label.written}  =>  {label.name}"
                yield Decision("read", heading, Place(row.file, row.line), words, outcome)

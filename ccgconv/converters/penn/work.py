"""The options of a translation, and what its steps share about one sentence."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from ccgconv.converters.doubts import Doubt
from ccgconv.converters.penn.doubt import Claims, doubt_about
from ccgconv.converters.penn.node import Node
from ccgconv.core.categories.category import Category


@dataclass(frozen=True, slots=True)
class Options:
    """How to translate. The defaults follow CCGbank."""

    preprocess: bool = True
    """Repair tags and restructure the tree first. False is an ablation of Hockenmaier and Steedman's."""
    type_changing: bool = True
    """Use type-changing rules for clauses that modify. False is their other ablation."""
    flat_nps: bool = False
    """Ignore NML and JJP brackets, so that noun phrases branch right as they do in CCGbank."""
    infer_traces: bool = False
    """The tree has no null elements: work out what they would have said."""
    infer_function_tags: bool = False
    """The tree has no function tags: work out subjects, predicates and adverbials."""
    drop_doubtful: bool = False
    """A doubtful analysis is a failure, where it is otherwise a warning."""
    infer_tag_kinds: frozenset[str] = frozenset()
    """Work out only these kinds of function tag: subjects, predicates, adverbials, purposes, places, complements."""

    def infers(self, kind: str) -> bool:
        return self.infer_function_tags or kind in self.infer_tag_kinds

    def may_lack(self, kind: str) -> bool:
        """A parser that writes no traces also leaves out a subject or a predicate here and there."""
        return self.infer_traces or self.infers(kind)


@dataclass(slots=True)
class Work:
    """One sentence on its way through the steps."""

    options: Options
    root: Node = field(init=False)
    repair: Callable[[Node, Work], None] = field(init=False)
    """Preprocesses a phrase whose children are done. A construction calls it on a phrase that it has made."""
    words: list[Node] = field(default_factory=list)
    """Every word, in order."""
    retracted: set[Node] = field(default_factory=set)
    """What a speaker took back. It has no right analysis, and so no doubtful one."""
    modifiers: list[tuple[Node, Node]] = field(default_factory=list)
    """Each phrase that has a modifier, with that modifier. They are known once categories are assigned."""
    unlike_conjuncts: list[tuple[Node, Category]] = field(default_factory=list)
    """Each conjunct after a mere comma that has a category of its own, with that of the first conjunct."""
    warnings: list[tuple[str, str]] = field(default_factory=list)
    """A code and a message for each thing that was guessed or left out."""
    claims: Claims = field(init=False)
    """What the tree said before it was repaired."""
    doubts: list[Doubt] = field(default_factory=list)
    """The fallbacks that fired for want of a rule."""
    traces: dict[str, list[Node]] = field(default_factory=dict)
    """The *T* and *RNR* traces by index."""
    clusters: list[Node] = field(default_factory=list)
    """The verbless conjuncts, once they are found."""
    verbless_coordinations: list[Node] = field(default_factory=list)
    """The coordinations that have such a conjunct."""
    has_brackets: bool = False
    _indices: int = 0

    def warn(self, code: str, message: str) -> None:
        self.warnings.append((code, message))

    def fall_back(self, node: Node, problem: str) -> None:
        self.doubts.append(doubt_about("fallback", node, problem))

    def new_index(self) -> str:
        """An index that no treebank uses."""
        self._indices += 1
        return f"0{self._indices}"

    def add_trace(self, trace: Node) -> Node:
        self.traces.setdefault(trace.index, []).append(trace)
        return trace

    def silence(self, index: str) -> None:
        """Make the traces of an index leave no gap, because the analysis accounts for their filler in another way."""
        for trace in self.traces.pop(index, ()):
            trace.index = ""

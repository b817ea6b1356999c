"""What the steps of a translation share about one sentence."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from ccgconv.converters.doubts import Doubt
from ccgconv.converters.penn.doubt import Claims, doubt_about
from ccgconv.converters.penn.node import Node
from ccgconv.converters.penn.options import Options
from ccgconv.core.categories.category import Category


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

"""The options of a translation."""

from __future__ import annotations

from dataclasses import dataclass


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

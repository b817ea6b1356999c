"""Assigns categories from the root down: a derivation in reverse."""

from __future__ import annotations

from ccgconv.converters.penn import notes
from ccgconv.converters.penn.node import (
    ADJUNCT,
    CLUSTER,
    COMPLEMENT,
    CONJUNCT,
    CONJUNCTION,
    DETERMINER,
    FILLER,
    HEAD,
    PUNCTUATION,
    Node,
)
from ccgconv.converters.penn.own_category import own_category, with_gaps
from ccgconv.converters.penn.steps.cluster_categories import cluster_category, member_categories, verb_category
from ccgconv.converters.penn.work import Work
from ccgconv.core import codes
from ccgconv.core.categories.category import (
    BACKWARD,
    CONJ,
    FORWARD,
    NP,
    NP_DETERMINER,
    Category,
    Functor,
    N,
    backward,
    forward,
    is_atom,
    matches,
    spine,
)
from ccgconv.core.categories.modifiers import modifier
from ccgconv.core.errors import AnalysisError
from ccgconv.core.penn_tags import CLAUSES

_CHANGES_TYPE = CLAUSES | {"VP", "RRC", "ADJP"}
_MOST_ARGUMENTS = 20


def assign_categories(work: Work) -> None:
    _Assigner(work).assign(work.root, own_category(work.root))


class _Assigner:
    def __init__(self, work: Work) -> None:
        self.type_changing, self.modifiers = work.options.type_changing, work.modifiers
        self.unlike_conjuncts = work.unlike_conjuncts

    def assign(self, node: Node, category: Category) -> None:
        """It walks down the heads, and calls itself for their sisters."""
        while children := node.children:
            label = node.label
            if label == "N":
                if category is NP and not node.gaps:  # no gap passes the rule that makes an N an NP
                    node.changed_to, category = category, N
            elif (category.is_modifier or category is NP) and (
                label in _CHANGES_TYPE or notes.BARE_RELATIVE in node.tags
            ):
                category = self._before_type_change(node, category)
            node.category = category
            if label == "CLUSTER":
                for member, member_category in zip(children, member_categories(node, category), strict=True):
                    self.assign(member, member_category)
                return
            if len(children) == 1:
                node = children[0]
            elif children[0].role == HEAD:
                node, category = children[0], self._assign_sister(node, children[0], children[1], FORWARD)
            else:
                node, category = children[1], self._assign_sister(node, children[1], children[0], BACKWARD)
        node.category = category

    def _before_type_change(self, node: Node, wanted: Category) -> Category:
        """A clause keeps its own category where a modifier or a noun phrase is wanted, and a rule changes it."""
        if not self.type_changing or (node.label == "ADJP" and ("PRD" not in node.tags or wanted is NP)):
            return wanted
        own = own_category(node)
        if own.target.name != "S" or (node.label == "SBAR" and not node.binds):
            return wanted
        node.changed_to = wanted
        return own

    def _assign_sister(self, node: Node, head: Node, other: Node, slash: str) -> Category:
        """Returns the category of the head. `slash` points from the head to its sister."""
        category, role = node.category, other.role
        if role == CONJUNCTION and node.role != CONJUNCT and not (category is N and self.type_changing):
            role = other.role = ADJUNCT  # only N has a rule for a conjunction outside a coordination
        if role == ADJUNCT:
            self.modifiers.append((node, other))
            self.assign(other, modifier(category, BACKWARD if slash == FORWARD else FORWARD))
        elif role == COMPLEMENT:
            category = self._assign_complement(node, other, slash)
        elif role == DETERMINER:
            self.assign(other, NP_DETERMINER if category is NP else forward(category, N))
            category = N
        elif role == PUNCTUATION:
            other.category = own_category(other)
            if notes.SET_OFF in node.tags and self.type_changing and category.is_modifier:
                category = own_category(head)
        elif role == CONJUNCTION:
            self.assign(other, CONJ if other.label in ("CC", "CONJP") else own_category(other))
            if head.role == HEAD and node.role == CONJUNCT:
                category = self._unlike_category(head, category)
                if other.label == "," and category is not node.category:
                    self.unlike_conjuncts.append((head, node.category))
        elif role == CONJUNCT:
            self.assign(other, _gapped_category(other, category) or category)
        elif role == FILLER:
            self.assign(
                other, own_category(head.bound_gaps()[0]) if head.bound_gaps() else _unfilled(other, category, slash)
            )
        elif role == CLUSTER:
            first = next(part for part in other.walk() if part.label == "CLUSTER")
            self.assign(other, cluster_category(first, category))
            category = verb_category(first, category)
        return category

    def _assign_complement(self, node: Node, complement: Node, slash: str) -> Category:
        """Returns the category of the head."""
        category = node.category
        if notes.RANGE_END in complement.tags and isinstance(category, Functor):
            wanted = category.argument
        else:
            wanted = own_category(complement)
            if "SBJ" in complement.tags and not is_atom(wanted, "NP") and wanted.target.feature not in ("qem", "em"):
                wanted = NP
        self.assign(complement, wanted)
        if complement.binds and not complement.changed_to:
            wanted = with_gaps(wanted, complement.bound_gaps())
        if len(spine(category)) >= _MOST_ARGUMENTS:
            raise AnalysisError(codes.TOO_MANY_ARGUMENTS, f"a word would take more than {_MOST_ARGUMENTS} arguments")
        return forward(category, wanted) if slash == FORWARD else backward(category, wanted)

    def _unlike_category(self, conjunct: Node, category: Category) -> Category:
        """A conjunct keeps its own category where that differs from the first one's, and the conjunction changes it."""
        if conjunct.label == "CLUSTER":
            return category
        is_phrase = len(spine(category)) <= 1 and not category.is_modifier and category is not N
        if not (self.type_changing and is_phrase):
            return category
        own = own_category(conjunct)
        takes_other_argument = isinstance(category, Functor) and not matches(category, backward(category.target, NP))
        is_alike = matches(own, category) and (own.target is category.target or category.target.name != "S")
        if takes_other_argument or is_alike or own is N or not conjunct.children:
            return category
        if category is NP and conjunct.label in ("S", "VP") and own.target.feature == "ng":
            return category
        return own


def _gapped_category(conjunct: Node, category: Category) -> Category | None:
    """The category of a verbless conjunct that follows a full one."""
    while conjunct.role == CONJUNCT:
        conjunct = conjunct.children[-1]
    return cluster_category(conjunct, category) if notes.GAPPED in conjunct.tags else None


def _unfilled(filler: Node, category: Category, slash: str) -> Category:
    """A filler whose traces were all adjuncts is an adjunct itself."""
    filler.role = ADJUNCT
    return modifier(category, BACKWARD if slash == FORWARD else FORWARD)

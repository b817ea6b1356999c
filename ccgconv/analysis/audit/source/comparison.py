"""Runs every check of a bank against its source."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from ccgconv.analysis.audit import weights
from ccgconv.analysis.audit.outline import Outline
from ccgconv.analysis.audit.source.arcs import check_arcs
from ccgconv.analysis.audit.source.arguments import check_arguments
from ccgconv.analysis.audit.source.checks import Check, Tally
from ccgconv.analysis.audit.source.clauses import Role, check_clauses, check_roles, roles_in
from ccgconv.analysis.audit.source.linked_tree import LinkedTree
from ccgconv.analysis.audit.source.pairing import Partner
from ccgconv.analysis.audit.suspects import Evidence
from ccgconv.core.dependency_tree import DependencyTree
from ccgconv.core.tree import Tree

_LESSER_MEASURES = ("long_range_arguments_linked", "enhanced_arcs_linked", "roles_told_by_slot")


class Comparison:
    def __init__(self, bank: Sequence[Outline], source: Iterable[tuple[Tree | DependencyTree, Partner | None]]) -> None:
        self._bank = bank
        self._tally = Tally()
        self._misses: defaultdict[int, list[Check]] = defaultdict(list)
        self._roles: list[tuple[int, Role]] = []
        for tree, partner in source:
            self._note(partner.number if partner else None, self._checks(tree, partner))
        checks = check_roles([role for _, role in self._roles])
        for (number, _), check in zip(self._roles, checks, strict=True):
            self._note(number, [check])
        self.shares = self._tally.shares()

    def misses(self, number: int) -> Iterator[Evidence]:
        """In the bank's sentence of this number. A word's second miss mostly has the cause of its first."""
        seen = set()
        for check in sorted(self._misses.get(number, ()), key=_weight, reverse=True):
            if check.position is not None:
                yield Evidence(check.position, 0 if check.position in seen else _weight(check), check.problem)
                seen.add(check.position)

    def _checks(self, tree: Tree | DependencyTree, partner: Partner | None) -> Iterator[Check]:
        yield Check(("sentences_converted",), partner is not None)
        sentence, leaves = (self._bank[partner.number], partner.leaves) if partner else (None, ())
        if isinstance(tree, DependencyTree):
            linked = LinkedTree(tree, sentence, leaves)
            yield from check_arcs(linked)
            yield from check_clauses(linked)
            self._roles += [(partner.number, role) for role in roles_in(linked)] if partner else []
        elif sentence:
            yield from check_arguments(tree, sentence, leaves)

    def _note(self, number: int | None, checks: Iterable[Check]) -> None:
        checks = list(checks)
        self._tally.add(checks)
        if number is not None and (misses := [check for check in checks if not check.is_passed]):
            self._misses[number] += misses


def _weight(miss: Check) -> float:
    if miss.is_by_convention:
        return weights.CONVENTIONAL_MISS
    return weights.LESSER_MISS if miss.measures[0] in _LESSER_MEASURES else weights.MISS

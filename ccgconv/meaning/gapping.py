"""A gapped conjunct means what the first does, with its remnants in the places of their correlates."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping

from ccgconv.core.categories.category import BACKWARD, Category, Functor, bare, is_atom, matches, spine
from ccgconv.core.dependencies.gapping import correlates, first_conjunct
from ccgconv.core.derivation import Derivation, Step, leaves
from ccgconv.meaning.lexicon.links import CIRCUMSTANCE, link, related
from ccgconv.meaning.phrases import Phrase, Term, argument_categories, arity, blank, completed, curried, saturated

Reread = Callable[[Derivation, Mapping[int, Term]], Term]
"""Gives the term of a phrase, in which the nodes with these identities have these terms."""


def missing_verb(step: Step, reread: Reread) -> Term:
    """The term that the cluster of remnants takes as its argument."""
    clause, cluster = first_conjunct(step), step.children[1]
    assert isinstance(cluster.category, Functor)
    missing = bare(cluster.category.argument)
    places = correlates(clause, missing)
    dropped = {id(node): blank(node.category) for node in _replaced_adjuncts(clause, cluster, places)}
    slots = list(reversed(spine(missing)))

    def phrase(remnants: tuple[Term, ...]) -> Phrase:
        replaced = {id(place): remnant for place, remnant in zip(places, remnants, strict=True) if place}
        unplaced = [(slot, one) for slot, place, one in zip(slots, places, remnants, strict=True) if not place]
        lacking = list(map(blank, argument_categories(clause.category)))
        if lacking and unplaced and unplaced[-1][0].slash == BACKWARD and is_atom(unplaced[-1][0].argument, "NP"):
            lacking[-1] = unplaced.pop()[1]  # the subject that two verb phrases share
        whole = completed(reread(clause, dropped | replaced), lacking)
        for slot, remnant in unplaced:
            other = saturated(remnant, slot.argument)
            whole = related(whole, other, lambda head, one: link(head, one, CIRCUMSTANCE), is_before=False)
        return whole

    return curried(arity(missing), phrase)


def _replaced_adjuncts(clause: Derivation, cluster: Derivation, places: list[Derivation | None]) -> list[Derivation]:
    """In "Mira rowed in June and Ravi in July", Ravi did not row in June. One that starts alike is preferred."""
    candidates = list(_adjuncts(clause, {id(place) for place in places}))[::-1]
    found: list[Derivation] = []
    for remnant in _adjuncts(cluster, set()):
        fitting = [node for node in candidates if all(node is not taken for taken in found)]
        alike = [node for node in fitting if leaves(node)[0].word == leaves(remnant)[0].word]
        found += (alike or [node for node in fitting if _is_like(node, remnant)])[:1]
    return found


def _is_like(one: Derivation, other: Derivation) -> bool:
    return matches(one.category, other.category) and isinstance(one, Step) == isinstance(other, Step)


def _adjuncts(node: Derivation, passed_over: set[int]) -> Iterator[Derivation]:
    """The largest modifiers of a verb phrase or a clause, outside any noun phrase."""
    category: Category = node.category
    if id(node) in passed_over or category.target.name != "S":
        return
    if category.is_modifier and not category.marks.conj:
        yield node
    elif isinstance(node, Step):
        for child in node.children:
            yield from _adjuncts(child, passed_over)

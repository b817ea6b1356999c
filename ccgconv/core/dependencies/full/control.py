"""The subjects of complements that have none of their own."""

from __future__ import annotations

from collections.abc import Iterator

from ccgconv.core.categories.category import BACKWARD, FORWARD, NP, PP, is_predicate
from ccgconv.core.dependencies.full.adjuncts import link_adjunct
from ccgconv.core.dependencies.full.network import Argument, Network, Word, is_listed, link, unlink
from ccgconv.core.dependencies.terms import ARGUMENT, HEAD, RESULT


def through_adjective(adjective: Word, network: Network) -> None:
    """In "Mira is likely to win", Mira wins. So she does in "too old to row", where "too" takes both."""
    subject = adjective.subject()
    if subject is None or adjective.is_a("object is the subject"):
        return
    for predicate in adjective.predicates():
        if predicate.gap:
            continue
        says_of_the_deed = adjective.is_a("said of a deed") and predicate.category.target.feature == "to"
        if not says_of_the_deed:
            link(predicate.gap, subject.cell)


def under_preposition(preposition: Word, network: Network) -> None:
    """In "accused him of lying" he lies, and in "we insisted on paying" we pay."""
    gerund = preposition.arguments[-1]
    for governor in _governors(preposition, network):
        if governor.category.target.feature in ("", "adj") and (modified := governor.modified()):
            link_adjunct(gerund, modified, network)  # "instead of paying"
        elif controller := _controller(governor, preposition.leaf.word.lower()):
            link(gerund.gap, controller.cell)


def _governors(preposition: Word, network: Network) -> Iterator[Word]:
    for governor in network.governors(preposition, PP):
        yield from _governors(governor, network) if governor.category.target is PP else [governor]


def _controller(governor: Word, preposition: str) -> Argument | None:
    if governor.is_a("no controller") or (governor.feature == "pss" and governor.is_a("agent is the controller")):
        return None
    if governor.object() and not governor.is_a("agent is the controller"):
        return governor.object()
    return governor.subject()


def despite_object(verb: Word, network: Network) -> None:
    """In "Mira used a spoon to dig" it is Mira who digs. In "it takes a week to thatch" nobody is named."""
    infinitive = verb.arguments[1]
    if not verb.is_a("agent is the controller") and not verb.is_a("takes time"):
        return
    subject, objects = verb.subject(), [argument for argument in verb.arguments[2:] if argument.category is NP]
    is_tough = not is_predicate(infinitive.category)
    phrase = infinitive.term[RESULT] if is_tough else infinitive.term
    assert phrase and phrase[ARGUMENT]
    gap = phrase[ARGUMENT][HEAD]
    if len(objects) > 1 or (verb.is_a("takes time") and not _is_a_cost(objects, network)):
        return  # "it took her a week to thatch", "took her to see it"
    unlink(gap)
    if subject and not is_tough and verb.feature != "pss":
        if not any(is_listed(leaf.word, "dummy subjects") for leaf in network.leaves_in(subject.cell)) or verb.is_a(
            "agent is the controller"
        ):
            link(gap, subject.cell)


def _is_a_cost(objects: list[Argument], network: Network) -> bool:
    return any(is_listed(leaf.word, "costs") for noun in objects for leaf in network.leaves_in(noun.cell))


def of_quotation(verb: Word, network: Network) -> None:
    """In '"Row", said Mira', Mira does not row."""
    if verb.is_a("saying"):
        for quotation in verb.predicates():
            if (
                quotation.category.target.feature != "to" and not (quotation.slash == FORWARD and verb.object())
            ) or quotation.slash == BACKWARD:
                unlink(quotation.gap)

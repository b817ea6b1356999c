"""The subjects of complements that have none of their own."""

from __future__ import annotations

from collections.abc import Iterator

from ccgconv.core.categories.category import BACKWARD, NP, PP, is_predicate
from ccgconv.core.dependencies.cells import Cell
from ccgconv.core.dependencies.full.adjuncts import link_adjunct
from ccgconv.core.dependencies.full.network import Argument, LinkedWord, Network, link, unlink
from ccgconv.core.dependencies.terms import ARGUMENT, HEAD, RESULT


def through_adjective(adjective: LinkedWord, network: Network) -> None:
    """In "Mira is likely to win", Mira wins. So she does in "too old to row", where "too" takes both."""
    subject = adjective.subject()
    if subject is None or adjective.is_a("object is the subject"):
        return
    for predicate in adjective.predicates():
        evaluates_the_action = adjective.is_a("evaluative adjectives") and predicate.form == "to"
        if not predicate.gap and not evaluates_the_action:
            link(predicate.gap, subject.cell)


def of_clause_in_parts(word: LinkedWord, network: Network) -> None:
    """A word takes a subject and its predicate apart: "with winter coming", "then were counted the nets"."""
    subjects = [argument for argument in word.arguments if argument.category is NP]
    for predicate in word.predicates():
        if not predicate.gap and len(subjects) == 1:
            link(predicate.gap, subjects[0].cell)


def under_preposition(preposition: LinkedWord, network: Network) -> None:
    """In "accused him of lying" he lies, and in "we insisted on paying" we pay."""
    gerund = preposition.arguments[-1]
    for governor in _governors(preposition, network):
        if governor.feature in ("", "adj") and (modified := governor.modified()):
            link_adjunct(gerund, modified, network)  # "instead of paying"
        elif controller := _controller(governor, preposition):
            link(gerund.gap, controller.cell)


def _governors(preposition: LinkedWord, network: Network) -> Iterator[LinkedWord]:
    """The words that take its phrase, looking past other prepositions."""
    for governor in network.governors(preposition, PP):
        if governor.category.target is PP:
            yield from _governors(governor, network)
        else:
            yield governor


def _controller(governor: LinkedWord, preposition: LinkedWord) -> Argument | None:
    if governor.is_a("no controller") or governor.is_a("copulas"):
        return None
    if governor.feature == "adj" and preposition.is_a("preposition of use"):
        return governor.subject() if governor.is_a("held to account") else None  # not "good for rowing"
    if governor.is_a("agent is the controller"):
        return None if governor.feature == "pss" else governor.subject()
    if governor.object() and preposition.is_a("preposition of respect") and not governor.is_a("helping"):
        return None  # "played a part in building it", "saw no point in waiting"
    return governor.object() or governor.subject()


def despite_object(verb: LinkedWord, network: Network) -> None:
    """In "Mira used a spoon to dig" it is Mira who digs. In "it takes a week to thatch" nobody is named."""
    objects = [argument for argument in verb.arguments[2:] if argument.category is NP]
    if len(objects) != 1:
        return  # "it took her a week to thatch"
    takes_time = verb.is_a("takes time") and network.is_headed_by(objects[0], "costs")
    if not takes_time and not verb.is_a("agent is the controller"):
        return
    infinitive, subject = verb.arguments[1], verb.subject()
    unlink(_missing_subject(infinitive))
    # In "the roof takes a week to thatch _", the subject is the infinitive's object.
    if subject is None or not is_predicate(infinitive.category) or verb.feature == "pss":
        return
    if not (takes_time and network.is_headed_by(subject, "expletive")):
        link(infinitive.gap, subject.cell)


def _missing_subject(infinitive: Argument) -> Cell:
    """Of a verb phrase, or of one that also lacks an object."""
    phrase = infinitive.term if is_predicate(infinitive.category) else infinitive.term[RESULT]
    assert phrase and phrase[ARGUMENT]
    return phrase[ARGUMENT][HEAD]


def of_quotation(verb: LinkedWord, network: Network) -> None:
    """In '"Row", said Mira', Mira does not row. In "Mira told Ravi to row" and "asked to row", the link is right."""
    if verb.is_a("quoting verbs"):
        for quotation in verb.predicates():
            if quotation.slash == BACKWARD or (quotation.form != "to" and not verb.object()):
                unlink(quotation.gap)

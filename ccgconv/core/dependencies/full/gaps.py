"""The gaps of questions, clefts and relative clauses."""

from __future__ import annotations

from ccgconv.core.categories.category import (
    FORWARD,
    NP,
    Category,
    Functor,
    N,
    Reach,
    backward,
    is_atom,
    is_predicate,
    is_punctuation,
    spine,
)
from ccgconv.core.dependencies.cells import Cell
from ccgconv.core.dependencies.full.network import Argument, LinkedWord, Network, link, unlink
from ccgconv.core.dependencies.terms import heads
from ccgconv.core.penn_tags import PREPOSITIONS, WH_WORDS

RELATIVE_CLAUSE = backward(NP, NP)


def has_gap(category: Category) -> bool:
    """A clause that lacks a noun phrase, and is no infinitive or participle that merely lacks its subject."""
    if not isinstance(category, Functor) or not is_atom(category.argument, "NP") or category.target.name != "S":
        return False
    return bool(category.target.feature) and (category.slash == FORWARD or category.target.feature == "dcl")


def _reach(clause: Argument) -> Reach:
    return Reach.BOUNDED if is_predicate(clause.category) else Reach.UNBOUNDED


def of_wh_word(wh: LinkedWord, network: Network) -> None:
    """In "what did Ravi buy" the wh-word is bought, and in "how many nets did he buy" its noun is."""
    modified = wh.modified()
    noun = next((argument for argument in wh.arguments if argument.category is N and argument is not modified), None)
    for clause in wh.arguments:
        if clause is modified or not has_gap(clause.category):
            continue
        is_of_verb = modified is not None and is_predicate(modified.category)
        if is_of_verb and noun is None:
            unlink(clause.gap)  # CCGbank gives an extraposed relative the main subject
        if not heads(clause.gap):
            antecedent = noun.cell if noun else _antecedent(wh, modified, network)
            is_pronoun = wh.leaf.tag in WH_WORDS or wh.feature in ("wq", "qem") or wh.is_a("relative pronouns")
            link(clause.gap, antecedent or ([wh.position] if is_pronoun else []), _reach(clause))  # not "than"


def _antecedent(wh: LinkedWord, modified: Argument | None, network: Network) -> Cell:
    """The noun that a relative word stands for. There is none where the derivation cannot tell."""
    if modified is None or not wh.is_a("relative pronouns"):
        return []
    # Besides its clause and what it modifies, a pied-piping word takes a preposition.
    is_pied_piping = len(wh.arguments) > len(spine(modified.category)) + 2
    if is_pied_piping:
        return []
    if is_predicate(modified.category):
        return _extraposed_from(wh, modified, network)
    return network.nouns_in(modified.cell)


def _extraposed_from(wh: LinkedWord, phrase: Argument, network: Network) -> Cell:
    """The object in "met a man today who", and the subject in "a letter came which", if no other noun could be."""
    verbs = network.main_verbs_in(phrase.cell)
    if len(verbs) != 1:
        return []
    between = network.leaves[verbs[0].position + 1 : wh.position]
    if any(leaf.tag in PREPOSITIONS or is_punctuation(leaf.category) for leaf in between):
        return []
    candidate = verbs[0].object() or verbs[0].subject()
    return candidate.cell if candidate else []


def of_cleft(copula: LinkedWord, network: Network) -> None:
    """In "it was Mira who called", Mira calls."""
    focus = copula.object()
    for clause in copula.arguments:
        if clause.category is RELATIVE_CLAUSE and focus:
            link(clause.gap, focus.cell)


def after_for(complementiser: LinkedWord, network: Network) -> None:
    """In "a book for Kim to read" the book is read. In "it is easy for Kim to read", "it" is."""
    clause, modified = complementiser.arguments[-2], complementiser.modified()
    if modified:
        if modified.category.target.name != "S":
            link(clause.gap, modified.cell, Reach.UNBOUNDED)
        return
    for governor in network.governors(complementiser, complementiser.category.target):
        if governor.feature == "adj" and (subject := governor.subject()):
            link(clause.gap, subject.cell, Reach.UNBOUNDED)


def of_changed_clause(clause: Argument, modified: Argument, network: Network) -> None:
    """A relative clause with no wh-word, where its noun phrase is a modifier: "the day he chose _ , we left"."""
    if has_gap(clause.category) and not is_predicate(clause.category) and modified.category.is_modifier:
        link(clause.gap, network.nouns_in(modified.cell), Reach.UNBOUNDED)

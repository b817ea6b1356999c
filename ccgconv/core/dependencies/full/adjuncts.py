"""The subjects of predicates that modify a clause or a noun."""

from __future__ import annotations

from ccgconv.core.categories.category import is_atom, is_predicate
from ccgconv.core.dependencies.full.network import Argument, Network, Word, is_listed, link
from ccgconv.core.dependencies.terms import heads


def after_conjunction(conjunction: Word, network: Network) -> None:
    """In "after rowing, we slept" we row. So we do in "we rowed in order to keep warm"."""
    modified = conjunction.modified()
    for predicate in conjunction.predicates():
        if modified and predicate is not modified and not predicate.gap and predicate.category.target.feature != "dcl":
            link_adjunct(predicate, modified, network)


def link_adjunct(predicate: Argument, modified: Argument, network: Network) -> None:
    """Give the predicate the subject of the clause or the verb phrase that it modifies."""
    if modified.category.target.name != "S" or modified.category.is_modifier:
        return
    own = [main for verb in network.words_in(predicate.cell) for main in network.main_verbs(verb)]
    if any(_is_set_phrase(verb, network) for verb in own):
        return
    for verb in network.words_in(modified.cell):
        subject = verb.subject()
        if subject and not _has_another_agent(predicate, own, network.main_verbs(verb), network):
            if not any(is_listed(leaf.word, "dummy subjects") for leaf in network.leaves_in(subject.cell)) or _is_plain(
                verb, network
            ):
                link(predicate.gap, subject.cell)


def _is_plain(verb: Word, network: Network) -> bool:
    """Whether "it" is a thing, as the subject of this verb: not in "it is hard" or "it seems"."""
    return not any(main.is_a("copulas") or main.feature == "adj" for main in network.main_verbs(verb))


def _is_set_phrase(verb: Word, network: Network) -> bool:
    """ "frankly speaking" and "to be sure" are said by the speaker, of nobody."""
    if verb.feature == "adj":
        return verb.is_a("comments")
    return verb.is_a("dangling")


def _has_another_agent(predicate: Argument, own: list[Word], verbs: list[Word], network: Network) -> bool:
    """In "to test this, the net was cut", whoever cut the net also tests."""
    form = predicate.category.target.feature
    is_deed = form in ("to", "ng") and all(verb.feature in ("b", "ng") for verb in own)
    if not is_deed:
        return False
    is_means = form == "to" or any(verb.is_a("means") for verb in own)
    return is_means and any(verb.feature == "pss" for verb in verbs)


def of_changed_phrase(phrase: Argument, modified: Argument, network: Network) -> None:
    """In "stung by it, she left" she is stung, and in "the first ferry to sail" the ferry sails."""
    if not is_predicate(phrase.category):
        return
    form = phrase.category.target.feature
    if is_atom(modified.category, "S"):
        link_adjunct(phrase, modified, network)
    elif is_atom(modified.category, "NP", "N"):
        if form == "to" and is_atom(modified.category, "NP"):
            _link_infinitival_relative(phrase, modified, network)
    elif modified.category.is_modifier and form in ("pss", "ng", "adj"):
        link(phrase.gap, network.nouns_in(modified.cell))  # "the week ended in May", as a modifier


def _link_infinitival_relative(phrase: Argument, modified: Argument, network: Network) -> None:
    for position, _ in heads(modified.cell):
        if not is_listed(network.leaves[position].word, "no subject of an infinitive"):
            link(phrase.gap, [position])

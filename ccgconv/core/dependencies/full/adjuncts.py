"""The subjects of predicates that modify a clause or a noun."""

from __future__ import annotations

from ccgconv.core.categories.category import is_atom, is_predicate
from ccgconv.core.dependencies.full.network import Argument, LinkedWord, Network, is_listed, link
from ccgconv.core.dependencies.terms import heads
from ccgconv.core.derivation import Leaf
from ccgconv.core.penn_tags import ADVERBS, NOUNS, VERBS

# A bare verb that modifies a clause is an order, and a finite one has lost a subject of its own.
_FORMS_OF_ADJUNCTS = ("to", "ng", "pss", "pt", "adj")
_ENDINGS_OF_ABSTRACT_NOUNS = ("ing", "tion", "sion", "ment", "ance", "ence", "ity", "ness")
_WORDS_BEFORE_A_NOUN = 4


def after_conjunction(conjunction: LinkedWord, network: Network) -> None:
    """In "after rowing, we slept" we row. So we do in "we rowed in order to keep warm"."""
    modified = conjunction.modified()
    if modified is None:
        return
    for predicate in conjunction.predicates():
        if predicate is not modified and not predicate.gap and _opens_a_clause(conjunction, predicate, modified):
            link_adjunct(predicate, modified, network)


def _opens_a_clause(conjunction: LinkedWord, predicate: Argument, modified: Argument) -> bool:
    """Whether the predicate lacks a subject at all. It does not in "on average", "as expected" or after a colon."""
    if predicate.form == "adj":
        return conjunction.is_a("conjunctions before an adjective")
    if conjunction.is_a("comparing"):
        is_fronted = not is_predicate(modified.category)
        return conjunction.is_a("instead") and predicate.form == "ng" and is_fronted  # "rather than rowing , we sailed"
    return conjunction.leaf.tag not in (":", ",", "LRB") and not conjunction.is_a("preposition of use")


def of_changed_phrase(phrase: Argument, modified: Argument, network: Network) -> None:
    """In "stung by it, she left" she is stung, and in "the first ferry to sail" the ferry sails."""
    if not is_predicate(phrase.category):
        return
    if is_atom(modified.category, "S"):
        link_adjunct(phrase, modified, network)
    elif is_atom(modified.category, "NP", "N") and phrase.form == "to":
        _link_infinitival_relative(phrase, modified, network)
    elif is_atom(modified.category, "NP", "N") and phrase.form == "dcl":
        link(phrase.gap, modified.cell)  # a relative clause with no relative word, as in Japanese
    elif modified.category.is_modifier and phrase.form in ("pss", "ng", "adj"):
        link(phrase.gap, network.nouns_in(modified.cell))  # "the week ended in May", as a modifier


def link_adjunct(predicate: Argument, modified: Argument, network: Network) -> None:
    """Give the predicate the subject of the clause or the verb phrase that it modifies."""
    if modified.category.target.name != "S" or modified.category.is_modifier:
        return
    own_verbs = network.main_verbs_in(predicate.cell)
    if predicate.form not in _FORMS_OF_ADJUNCTS or any(map(_is_said_of_nobody, own_verbs)):
        return
    # In "to test this, the net was cut" and "after washing, it was dried", the agent is not named.
    needs_an_agent = predicate.form in ("to", "ng") and all(verb.feature in ("b", "ng") for verb in own_verbs)
    for verb in network.words_in(modified.cell):
        subject, main_verbs = verb.subject(), network.main_verbs(verb)
        if subject is None or (needs_an_agent and not _names_the_agent(subject, main_verbs, network)):
            continue
        is_dummy = network.is_headed_by(subject, "expletive") and any(map(_can_have_a_dummy_subject, main_verbs))
        is_clause = any(head.tag in VERBS for head in network.leaves_in(subject.cell))
        if not is_dummy and not is_clause:
            link(predicate.gap, subject.cell)


def _is_said_of_nobody(head: LinkedWord) -> bool:
    """Such are "frankly speaking", "to be sure", and the adverbs that CCGbank makes adjectives in "at once"."""
    if head.feature == "adj":
        return head.is_a("comments") or head.leaf.tag in ADVERBS | {"JJS"}
    if head.feature == "b" and head.is_a("asides"):
        return True
    return head.feature in ("ng", "pss", "b") and head.is_a(f"dangling {head.feature}")


def _names_the_agent(subject: Argument, verbs: list[LinkedWord], network: Network) -> bool:
    """A passive does not. Nor does a clause that describes a thing: "when rowing, the best way is this"."""
    if any(verb.feature == "pss" for verb in verbs):
        return False
    describes = any(map(_can_have_a_dummy_subject, verbs))
    return not describes or all(head.tag in ("PRP", "NNP") for head in network.leaves_in(subject.cell))


def _can_have_a_dummy_subject(verb: LinkedWord) -> bool:
    return verb.is_a("copulas") or verb.is_a("impersonal") or verb.feature == "adj"


def _link_infinitival_relative(phrase: Argument, modified: Argument, network: Network) -> None:
    nouns = network.leaves_in(modified.cell)
    if any(is_listed(noun.word, "no subject of an infinitive") or is_listed(noun.word, "costs") for noun in nouns):
        return
    verbs = network.main_verbs_in(phrase.cell)
    if any(verb.is_a("asides") for verb in verbs):
        return
    is_passive = any(verb.feature == "pss" for verb in verbs)
    for position, _ in heads(modified.cell):
        before = network.leaves[max(0, position - _WORDS_BEFORE_A_NOUN) : position + 1]
        if is_passive or any(map(_singles_out, before)) or _can_act(before):
            link(phrase.gap, [position])


def _singles_out(word: Leaf) -> bool:
    """After "the first" or "the oldest", any noun is the infinitive's subject."""
    return word.tag == "JJS" or is_listed(word.word, "ordinals")


def _can_act(words: list[Leaf]) -> bool:
    """Of the last word. After an abstract noun an infinitive says what for: "an appointment to see her"."""
    noun = words[-1]
    if is_listed(noun.word, "bodies"):
        return True
    is_abstract = noun.word.lower().removesuffix("s").endswith(_ENDINGS_OF_ABSTRACT_NOUNS)
    is_mass = noun.tag == "NN" and not any(word.tag in ("DT", "PRP$", "POS") for word in words)
    return noun.tag in NOUNS | {"DT", "PRP"} and not is_abstract and not is_mass

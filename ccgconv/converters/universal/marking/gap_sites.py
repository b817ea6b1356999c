"""Finds which argument a relative clause lacks, where no relative word shows it."""

from __future__ import annotations

from ccgconv.converters.universal.forms import FINITE, outermost_form
from ccgconv.converters.universal.marking.predicates import CLEFT, is_bare_noun
from ccgconv.converters.universal.word import ADJECTIVE, AUXILIARY, INFINITIVE_MARKER, MARKER, SUBJECT, VERB, Word
from ccgconv.converters.universal.work import Work

GapSite = tuple[Word, str]
"""The word that lacks the noun, and the relation that the noun would have."""


def site_of_gap(clause: Word, noun: Word, work: Work) -> GapSite | None:
    chain = chain_of_complements(clause)
    if any(noun.enhanced_label(verb) for verb in chain):
        return _enhanced_site(chain, noun)
    if not _can_have_a_gap(clause, noun):
        return None
    if _lacks_subject(clause, noun):
        return clause, "nsubj"
    if adposition := next(filter(None, map(stranded_in, chain)), None):
        return adposition, "obj"
    verb = chain[-1]
    if not _has_room_for_an_object(verb) or noun.is_english("adverbial nouns"):
        return None  # "the day she left"
    has_gap = _is_relative(clause, noun)
    if not verb.language.is_english and (has_gap or clause.having(SUBJECT)):  # nothing says if the verb is transitive
        work.doubt("gap", clause, f"is guessed {'' if has_gap else 'not '}to lack {noun.token.word} as its object")
    return (verb, "obj") if has_gap else None


def is_clause(word: Word) -> bool:
    if word.kind == ADJECTIVE:
        return word.first_conjunct.relation != "xcomp" or bool(word.related("cop"))
    return word.kind == VERB or bool(word.having(SUBJECT) or word.having(AUXILIARY))


def chain_of_complements(clause: Word) -> list[Word]:
    """The verbs out of whose phrases a gap can come: "she hoped to try to sell _"."""
    chain = [clause]
    while lower := chain[-1].related("xcomp", "ccomp"):
        if not is_clause(lower):
            break
        chain.append(lower)
    return chain


def stranded_in(verb: Word) -> Word | None:
    phrases = [verb, *(word for word in verb.dependants if word.relation == "obj")]
    lone = (word for phrase in phrases for word in phrase.dependants if word.pos == "ADP" and not word.dependants)
    return next((word for word in lone if word.relation in ("obl", "nmod")), None)


def _enhanced_site(chain: list[Word], noun: Word) -> GapSite | None:
    """As the DEPS column has it. There the noun can be an adjunct, which leaves no gap."""
    for verb in chain:
        relation = noun.enhanced_label(verb).partition(":")[0]
        if relation in ("obj", "iobj") or (relation == "nsubj" and not verb.having(SUBJECT)):
            return verb, relation
        if relation == "obl" and (adposition := stranded_in(verb)):
            return adposition, "obj"
    return None


def _can_have_a_gap(clause: Word, noun: Word) -> bool:
    """Not "the question of whether it sails", nor an Irish indirect relative, which has a pronoun instead."""
    if clause.label == CLEFT and not is_bare_noun(noun):
        return False  # "it is in the boat that she sleeps"
    markers = clause.all_having(MARKER)
    if noun.is_in("content nouns") or any(marker.features.get("Form", "").endswith("Indirect") for marker in markers):
        return False
    return not markers or clause.label != "acl" or markers[0].is_in("relative words")


def _lacks_subject(clause: Word, noun: Word) -> bool:
    """A verb that shows a subject other than the noun has only dropped it: Turkish "gördüğüm tekne"."""
    if clause.having(SUBJECT) or outermost_form(clause) != FINITE or clause.verb_feature("Person[psor]"):
        return False
    return clause.verb_feature("Person") not in ("1", "2") or noun.pos == "PRON"


def _is_relative(clause: Word, noun: Word) -> bool:
    """Many treebanks label a relative clause `acl`, as they do one that says what its noun is."""
    if clause.having(INFINITIVE_MARKER) and noun.pos == "PRON":
        return True  # "something to drink"
    return clause.label != "acl" or clause.verb_feature("Person[psor]") is not None


def _has_room_for_an_object(verb: Word) -> bool:
    if verb.kind != VERB or verb.related("obj") or verb.form == "pss" or verb.features.get("Voice") == "Pass":
        return False
    if verb.features.get("Subcat") == "Intr" or verb.is_english("intransitive"):
        return False
    return not any(word.label.endswith(":pass") for word in verb.dependants)

"""Finds the place in a clause where a noun phrase is missing."""

from __future__ import annotations

from typing import NamedTuple

from ccgconv.converters import words
from ccgconv.converters.explained import explained
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.labels import adverbial_tags
from ccgconv.converters.penn.node import Node, trace
from ccgconv.converters.penn.valency import follows_object, verb_is
from ccgconv.converters.penn.verb_phrases import main_verbs, verb_of
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import COMPLEMENTS, FINITE_VERBS, PREPOSITIONS, WH_PHRASES


class _Site(NamedTuple):
    phrase: Node
    position: int
    """Among the phrase's children."""
    tags: tuple[str, ...] = ()
    """The function tags of the trace. An object has none."""


@explained
def place_subject_gap(clause: Node, index: str, work: Work) -> bool:
    """Add a trace for the subject, if the clause lacks one. Returns whether it did."""
    is_list_of_clauses = clause.is_coordination() or (clause.child("S") and not clause.child("VP"))
    if is_list_of_clauses:
        return all(place_subject_gap(part, index, work) for part in clause.children if part.label == "S")
    verbs = main_verbs(clause)
    if not verbs or verbs[0].label in ("TO", "VBG"):
        return False  # "a book to read", "which way going"
    if clause.tagged("SBJ") or _has_untagged_subject(clause):
        return False
    clause.children.insert(0, work.add_trace(trace("NP", index).tag("SBJ")))
    return True


def _has_untagged_subject(clause: Node) -> bool:
    has_noun_phrase = any(child.label == "NP" and not child.tags for child in clause.children)
    return has_noun_phrase and (clause.label == "S" or clause.child("VP") is not None)


@explained
def place_object_gap(clause: Node, index: str, work: Work, is_certain: bool = False, kind: str = "*T*") -> bool:
    """Add a trace at the likeliest place, or one in each conjunct. Returns whether there is such a place.

    A verb that plainly lacks an object comes first. Only if there is none, and a gap `is_certain`, will a verb do that
    may well be complete: "which song did she dance _".
    """
    sites = _sites(clause, allows_optional=False)
    if not sites and is_certain:
        sites = _sites(clause, allows_optional=True)
    for site in sites:
        _correct_neighbours(site, work)
        site.phrase.children.insert(site.position, work.add_trace(trace("NP", index, kind=kind).tag(*site.tags)))
    return bool(sites)


def _correct_neighbours(site: _Site, work: Work) -> None:
    """Their function tags were guessed as if nothing were missing."""
    phrase = site.phrase
    if "PRD" in site.tags and (other := phrase.tagged("PRD")):
        other.untag("PRD").tag("ADV")  # "who was president _ in 1913"
    verb = verb_of(phrase)
    if verb and not site.tags and work.options.infers(COMPLEMENTS) and site.position < len(phrase.children):
        following = phrase.children[site.position]
        if following.label == "PP" and not follows_object(verb, following.first_word()):
            following.untag("CLR")  # "the boat that she built _ with Kim"


def stranded_preposition(phrase: Node) -> Node | None:
    """A prepositional phrase with no object, in the phrase or at the end of one of its parts."""
    for child in phrase.children:
        while child.label in ("PP", "NP", "ADJP") and child.children and not child.null:
            if child.label == "PP" and child.children[-1].label in PREPOSITIONS and notes.STRANDED not in child.tags:
                return child
            child = child.children[-1]
    return None


def _sites(node: Node, allows_optional: bool, follows_copula: bool = False) -> list[_Site]:
    """One site, or one in each conjunct, or none. It is with the lowest verb, unless a preposition is stranded."""
    holder = Node("", [node]) if node.label == "PP" else node
    if preposition := stranded_preposition(holder):
        return [_Site(preposition, len(preposition.children))]  # "the boat that she sat in _"
    verb = verb_of(node)
    if lower := _lower_phrases(node, verb):
        follows_copula = verb_is(verb, "copulas") if verb else follows_copula
        sites_of_each = [_sites(phrase, allows_optional, follows_copula) for phrase in lower]
        return [site for sites in sites_of_each for site in sites] if all(sites_of_each) else []
    if verb is None:
        return []
    return _sites_after_verb(node, verb, allows_optional, is_passive=follows_copula and verb.label == "VBN")


def _lower_phrases(node: Node, verb: Node | None) -> list[Node]:
    """The verb phrase of a clause or of an auxiliary, or the conjuncts of a coordination."""
    verb_phrases = [child for child in node.children if child.label == "VP"]
    if verb_phrases or verb:
        return verb_phrases
    return [child for child in node.children if child.label in ("S", "SQ") and not child.tags]


def _sites_after_verb(node: Node, verb: Node, allows_optional: bool, is_passive: bool) -> list[_Site]:
    complements = [child for child in node.after(verb) if not child.tags & adverbial_tags()]
    clause = next((child for child in complements if child.label in ("S", "SBAR")), None)
    if clause and (sites := _sites_in_complement(clause, verb, allows_optional)):
        return sites  # "the boat that she tried to sell _"

    subject = node.tagged("SBJ")
    objects = [child for child in complements if child.label == "NP" and child is not subject]
    start = 1 + max(node.children.index(verb), node.children.index(subject or verb))  # "what is it _"
    if verb_is(verb, "copulas"):
        has_predicate = objects or clause or any(child.label == "ADJP" for child in complements)
        return [] if has_predicate else [_Site(node, start, ("PRD",))]  # "the pilot that she was _"
    if objects or is_passive:
        if not (allows_optional and len(objects) < 2 and verb_is(verb, "two objects")):
            return []
        after_objects = node.children.index(objects[0]) + 1 if objects else start
        return [_Site(node, after_objects)]  # "the oar that she gave Kim _", "the oar that Kim was given _"
    may_be_complete = clause is not None or verb_is(verb, "intransitive")
    if may_be_complete and not allows_optional:
        return []
    return [_Site(node, start)]  # "the boat that she built _"


def _sites_in_complement(complement: Node, verb: Node, allows_optional: bool) -> list[_Site]:
    clause = complement if complement.label == "S" else complement.child("S")
    if clause is None or _is_island(complement):
        return []
    if _lacks_subject(clause, verb):
        return [_Site(clause, 0, ("SBJ",))]  # "the boat that she said _ sank"
    return _sites(clause, allows_optional)


def _is_island(complement: Node) -> bool:
    """Nothing is extracted from a clause that opens with a wh-phrase, or with any word but "that"."""
    opener = complement.children[0].spelling if complement.label == "SBAR" and complement.children else ""
    return complement.child(*WH_PHRASES) is not None or bool(opener and opener not in words.DECLARATIVE_COMPLEMENTISER)


def _lacks_subject(clause: Node, governor: Node) -> bool:
    if clause.tagged("SBJ"):
        return False
    if verbs := main_verbs(clause):
        return verbs[0].label in FINITE_VERBS  # an infinitive needs none
    return not clause.child("NP") or verb_is(governor, "two objects")  # "whom they found _ guilty", "called _ Kim"

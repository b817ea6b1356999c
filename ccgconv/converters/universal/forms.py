"""The feature of a verb's category: dcl, b, ng, pt or pss."""

from __future__ import annotations

from ccgconv.converters.arcs.working_tree import CONJUNCT
from ccgconv.converters.explained import Finding, explained_by
from ccgconv.converters.universal.word import AUXILIARY, SUBJECT, SUFFIX, Word

FINITE = "dcl"


@explained_by(lambda form, verb: Finding([verb.token.word], f"has the form {form}"))
def verb_form(verb: Word) -> str:
    features = verb.features
    form = features.get("VerbForm")
    if features.get("Mood") == "Imp":
        return "b"
    if form == "Fin":
        return FINITE
    if form == "Inf" and verb.role == AUXILIARY and verb.related("mark"):
        return "to"
    if form == "Inf":
        return FINITE if _suffix_gives_tense(verb) else "b"
    if form is None:
        is_governed = verb.relation == "xcomp" or _is_under_auxiliary(verb)
        return "b" if is_governed and "Mood" not in features else FINITE
    if _suffix_gives_tense(verb):
        return FINITE
    if form != "Part" or (features.get("Tense") == "Pres" and features.get("Voice") != "Pass"):
        return "ng"
    if features.get("PartForm") == "Pres":
        return "ng"
    return "pss" if _is_passive(verb) else "pt"


def _suffix_gives_tense(verb: Word) -> bool:
    """Hindi "gaya hai" is a participle and a finite auxiliary, and as a whole is finite."""
    forms = [word.features.get("VerbForm") for word in verb.all_having(SUFFIX) if word.relation == "aux"]
    return "Fin" in forms or (None in forms and verb.relation == "root")


def _is_under_auxiliary(verb: Word) -> bool:
    if verb.role == AUXILIARY and verb.head:
        distance = abs(verb.position - verb.head.position)
        others = [word for word in verb.head.all_having(AUXILIARY) if word.relation == "aux"]
        return any(abs(other.position - verb.head.position) > distance for other in others)
    return any(word.role == AUXILIARY and word.relation == "aux" for word in verb.dependants)


def _is_passive(participle: Word) -> bool:
    if participle.role == AUXILIARY:
        return False
    if voice := participle.features.get("Voice"):
        return voice == "Pass"
    if any(word.label.endswith(":pass") for word in participle.dependants):
        return True
    if participle.having(AUXILIARY) or participle.related("obj"):
        return False
    if participle.role == CONJUNCT and participle.head and not participle.having(SUBJECT):
        return _is_passive(participle.head)
    return True  # "boats built of oak"


def outermost_form(verb: Word) -> str:
    """The form of the verb phrase with its own auxiliaries."""
    forms = [verb_form(word) for word in verb.all_having(AUXILIARY)]
    return FINITE if FINITE in forms else forms[0] if forms else verb_form(verb)

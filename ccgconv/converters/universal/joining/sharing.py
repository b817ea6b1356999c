"""Which dependants of a first conjunct belong to a later one too."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.converters.arcs.working_tree import ADJUNCT, CONJUNCT, PUNCTUATION
from ccgconv.converters.universal.forms import FINITE, outermost_form
from ccgconv.converters.universal.word import (
    AUXILIARY,
    COMPLEMENT,
    CONJUNCTION,
    DETERMINER,
    INFINITIVE_MARKER,
    MARKER,
    NOUN,
    OPERATOR,
    REMNANT,
    SUBJECT,
    VERB,
    Word,
)

_ONE_EACH = (SUBJECT, DETERMINER, INFINITIVE_MARKER, OPERATOR)


def own_dependants(before: Sequence[Word], first: Word, conjunct: Word) -> int:
    """How many of the dependants `before` the first conjunct, from the nearest out, are not shared.

    What lies beyond a shared dependant is shared as well, and nothing is shared inside one that both conjuncts have.
    """
    if conjunct.relation == "appos":  # it is a whole noun phrase
        return next(
            (count for count, word in enumerate(before) if word.role not in (ADJUNCT, DETERMINER, PUNCTUATION)),
            len(before),
        )
    start = 0
    markers = len([word for word in conjunct.all_having(MARKER) if word.precedes(conjunct)])
    for count, word in enumerate(before, 1):
        if word.role == MARKER and markers:
            start, markers = count, markers - 1
        elif _has_its_own(conjunct, word):
            start = count
    for count, word in enumerate(before[start:], start):
        if _is_shared(word, first, conjunct):
            return count
    return next((count for count, word in enumerate(before) if count >= start and _opens(word, before)), len(before))


def shares_complement(conjunct: Word, gap: Word) -> bool:
    """Whether a complement that stands outside the coordination is also the later conjunct's.

    It is in "[peeled and sliced] onions", but not in German "das Boot [hat er gebaut und ist gegangen]".
    """
    if gap.is_trace or conjunct.precedes(gap) or gap.enhanced_label(conjunct):
        return True
    return not (conjunct.having(SUBJECT) or conjunct.having(AUXILIARY))


def has_subject(conjunct: Word) -> bool:
    return conjunct.having(SUBJECT) is not None or subject_remnant(conjunct) is not None


def subject_remnant(conjunct: Word) -> Word | None:
    """What answers to the subject where the verb is left out: "Ravi" in "Mira bought tea and Ravi rice"."""
    remnants, verb = conjunct.all_having(REMNANT), conjunct.head
    if not remnants or verb is None:
        return None
    # An auxiliary has taken a subject that follows it.
    subject = next(filter(None, (word.having(SUBJECT) for word in (verb, *verb.all_having(AUXILIARY)))), None)
    if subject is None:
        return None
    bare = [word for word in (conjunct, *remnants) if word.kind == NOUN and not word.having(MARKER)]
    objects = [word for word in verb.all_having(COMPLEMENT) if word.relation in ("obj", "iobj")]
    case = conjunct.features.get("Case")
    if case and conjunct in bare:
        return conjunct if case == subject.features.get("Case") else None
    return min(bare, key=lambda word: word.position) if len(bare) > len(objects) else None


def _has_its_own(conjunct: Word, word: Word) -> bool:
    if word.role == SUBJECT:
        return has_subject(conjunct) and not word.label.endswith(":outer")
    if word.role == AUXILIARY:
        takes_finite_verbs = word.head is not None and word.head.form == FINITE and not conjunct.having(AUXILIARY)
        is_finite = _is_verbal(conjunct) and outermost_form(conjunct) == FINITE
        return bool(conjunct.having(REMNANT)) or (is_finite and not takes_finite_verbs)
    return word.role in _ONE_EACH and conjunct.having(word.role) is not None


def _is_verbal(conjunct: Word) -> bool:
    return conjunct.kind == VERB or conjunct.having(AUXILIARY) is not None


def _is_shared(word: Word, first: Word, conjunct: Word) -> bool:
    role = word.role
    if role == SUBJECT:
        return bool(word.enhanced_label(conjunct)) or word.is_shared or agrees(first, conjunct)
    if role == AUXILIARY:
        return _takes_both(word, first, conjunct)
    if role == DETERMINER:
        return conjunct.kind == NOUN and (conjunct.pos == first.pos or conjunct.pos == "NOUN")
    if word.relation == "case" and first.kind == NOUN and (_is_verbal(conjunct) or conjunct.having(SUBJECT)):
        return False  # "is in the boat and [has the oars]"
    if role in (MARKER, INFINITIVE_MARKER, OPERATOR) or word.label == "cc:preconj" or word.relation == "case":
        return role != ADJUNCT or not conjunct.related("case")
    return word.is_shared or bool(word.enhanced_label(conjunct))


def agrees(first: Word, conjunct: Word) -> bool:
    """A command, or a verb of another person, has a subject of its own."""
    subject = first.having(SUBJECT)
    is_noun = subject is not None and subject.pos in ("NOUN", "PROPN") and not subject.having(CONJUNCT)
    persons = {first.verb_feature("Person") or ("3" if is_noun else None), conjunct.verb_feature("Person")}
    is_of_another_person = len(persons) == 2 and persons <= {"0", "1", "2", "3"}
    return conjunct.features.get("Mood") != "Imp" and not is_of_another_person


def _takes_both(auxiliary: Word, first: Word, conjunct: Word) -> bool:
    """ "has [washed and dried]", "will [be washed and be dried]", "is [old and slow]"."""
    if not _is_verbal(conjunct):
        return True
    nearer = [word for word in first.all_having(AUXILIARY) if word.is_between(auxiliary, first)]
    if not nearer and first.kind != VERB:
        return not conjunct.having(AUXILIARY) and conjunct.form != "b"  # "is old and leaking"
    is_outermost = auxiliary is first.having(AUXILIARY)
    return is_outermost or (nearer[0] if nearer else first).form == outermost_form(conjunct)


def _opens(word: Word, before: Sequence[Word]) -> bool:
    """A conjunction or a mark that opens the whole coordination."""
    return word.role == CONJUNCTION or (word.relation == "punct" and word is before[-1])

"""Nouns, names, pronouns and their determiners."""

from __future__ import annotations

from collections.abc import Sequence

from ccgconv.meaning.boxes import SAME, THING, Box, Condition, Either, Fact, Name, negation
from ccgconv.meaning.lexicon.frames import Frame
from ccgconv.meaning.lexicon.links import OF, QUANTITY, complements_of
from ccgconv.meaning.phrases import NOTHING, Head, Phrase, Scope, Term, extended, with_head
from ccgconv.meaning.words import Word

DETERMINERS = frozenset({"the", "some", "every", "no"})


def noun(word: Word, frame: Frame, arguments: Sequence[Term]) -> Phrase:
    if not frame.complements and (frame.target.feature in ("thr", "expl") or "expletive" in word.kinds):
        return NOTHING
    phrase = thing(word)
    if frame.complements:
        role = QUANTITY if frame.complements[0].feature == "num" else OF
        phrase = extended(phrase, lambda head: complements_of(word, head, frame.complements, arguments, role))
    return determined(word, phrase)


def thing(word: Word) -> Phrase:
    """A quantifier such as "nobody" has no predicate, since it takes world knowledge to tell who is a person."""
    is_quantifier = bool(word.kinds & (DETERMINERS - {"the"}))
    is_name = word.upos == "PROPN" and "xpos=NNPS" not in word.features
    is_part = is_quantifier or word.upos == "NUM" or bool(word.kinds & {"few", "most", "part"})

    exists = True if "there-is" in word.kinds else False if "there-is-no" in word.kinds else None

    def phrase(scope: Scope) -> Box:
        referent = word.referent(THING)
        if is_name:
            box = Box((referent,), (Name(referent, word.lemma),))
        else:
            box = Box((referent,)) if is_quantifier else word.introducing(referent)
        return scope(Head(referent, box, is_part=is_part, exists=exists, case=word.case))

    return phrase


def determined(word: Word, phrase: Phrase) -> Phrase:
    """Under the word's quantifier, if it has one. With none, a noun phrase says that there is such a thing."""
    is_negative = bool(word.kinds & {"no", "few"})
    if word.kinds & {"some", "every", "no"}:
        phrase = with_head(phrase, _as_common_noun)
    if "every" in word.kinds:
        phrase = _with_disjuncts_conjoined(with_head(phrase, lambda head: head._replace(is_universal=True)))
    if "the" in word.kinds:
        phrase = with_head(phrase, lambda head: head._replace(is_definite=not is_named(head)))
    if word.case:
        phrase = with_head(phrase, lambda head: head._replace(case=head.case or word.case))
    return (lambda scope: negation(phrase(scope))) if is_negative else phrase


def _with_disjuncts_conjoined(phrase: Phrase) -> Phrase:
    """ "Every oar or sail" is every oar and every sail."""

    def conjoined(box: Box) -> Box:
        only = box.conditions[0] if len(box.conditions) == 1 and not box.referents else None
        return conjoined(only.one) + conjoined(only.other) if isinstance(only, Either) else box

    return lambda scope: conjoined(phrase(scope))


def is_named(head: Head) -> bool:
    return any(_names(condition, head) for condition in head.box.conditions)


def role_of_appositive(head: Head, other: Head) -> str:
    """Two names are two things: "Bergen, Norway"."""
    return OF if is_named(head) and is_named(other) else SAME


def _names(condition: Condition, head: Head) -> bool:
    return isinstance(condition, Name) and condition.referent is head.referent


def _as_common_noun(head: Head) -> Head:
    """In "every Swede", a word that is tagged as a name is none."""
    referent = head.referent
    conditions = tuple(
        Fact(referent.lemma, (referent,), referent.positions) if _names(condition, head) else condition
        for condition in head.box.conditions
    )
    return head._replace(box=Box(head.box.referents, conditions))

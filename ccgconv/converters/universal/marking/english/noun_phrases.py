"""What stands before and after an English noun."""

from __future__ import annotations

from ccgconv.converters import conventions, words
from ccgconv.converters.arcs.working_tree import ADJUNCT, CONJUNCT
from ccgconv.converters.explained import explained
from ccgconv.converters.universal.wh_words import is_wh_word
from ccgconv.converters.universal.word import COMPLEMENT, DETERMINER, Word
from ccgconv.core.categories.category import Atom

NOMINAL_TAGS = frozenset({"NOUN", "PROPN", "PRON", "NUM"})
_BESIDE_A_NOUN = ("nmod", "nummod", "dep", "flat", "appos")


@explained
def place_modifier(word: Word, noun: Word) -> None:
    is_next = word.position == noun.position + 1 and word.relation in _BESIDE_A_NOUN
    if is_next and word.pos == "NUM" and noun.pos in ("NOUN", "PROPN") and not word.related("case"):
        _number_after_its_noun(word, noun)
    elif word.relation == "nmod" and word.spelling in words.MONTHS and word.position + 1 == noun.position:
        _month_before_its_day(word, noun)
    elif is_next and word.pos == "NOUN" and noun.pos == "PRON" and not noun.related("det"):
        _pronoun_as_determiner(noun, word)
    elif word.relation == "appos" and _follows_a_comma(word, noun):
        word.role = CONJUNCT  # "Mira , the pilot"
    elif _is_close_apposition(word, noun):
        _join_as_a_name(word, noun)
    elif word.relation == "amod" and word.spelling in words.OUTER_MODIFIERS and word.precedes(noun):
        word.relabel("det:predet", ADJUNCT)  # "such boats"
    elif word.relation == "amod" and word.pos == "ADJ" and noun.precedes(word) and noun.pos != "PRON":
        word.relabel("acl", ADJUNCT)  # "a man tall and lean"
    elif word.relation == "advmod" and _is_inside_the_noun(word, noun):
        word.relabel("nummod", ADJUNCT)  # "almost half"


def _number_after_its_noun(number: Word, noun: Word) -> None:
    r"""May N/N[num] 5;    Figure 3 N\N"""
    number.relabel("nummod", ADJUNCT)
    if conventions.takes_day(noun.spelling, number.spelling):
        number.role, number.category = COMPLEMENT, Atom("N", "num")


def _month_before_its_day(month: Word, day: Word) -> None:
    """UD has the day for the head of "May 5 , 1990"."""
    if day.pos != "NUM" or not conventions.takes_day(month.spelling, day.spelling):
        return
    others = [word for word in day.dependants if word is not month]
    month.replace_head("nummod", COMPLEMENT)
    day.category = Atom("N", "num")
    for word in others:
        word.attach(month)
        if word.pos == "NUM" and word.relation == "nmod":
            word.relabel("nummod", ADJUNCT)


def _pronoun_as_determiner(pronoun: Word, noun: Word) -> None:
    """ "you people" """
    others = [word for word in pronoun.dependants if word is not noun]
    noun.replace_head("det", DETERMINER)
    for word in others:
        word.attach(noun)


def _is_close_apposition(name: Word, noun: Word) -> bool:
    """ "my friend Mira", "Quill Inc." """
    if name.relation != "appos" and name.label != "nmod:desc":
        return False
    is_plain = name.pos == "PROPN" and all(word.relation == "flat" for word in name.dependants)
    return is_plain and name.position == noun.position + 1 and noun.pos != "PRON"


def _join_as_a_name(name: Word, noun: Word) -> None:
    name.relabel("flat", ADJUNCT)
    for word in list(name.dependants):
        word.attach(noun)


def _follows_a_comma(appositive: Word, noun: Word) -> bool:
    is_nominal = appositive.pos in NOMINAL_TAGS and not appositive.related("case", "cop", "nsubj")
    opens_with_comma = bool(appositive.dependants) and appositive.dependants[0].spelling == ","
    return is_nominal and opens_with_comma and appositive.dependants[0].is_between(noun, appositive)


def _is_inside_the_noun(adverb: Word, noun: Word) -> bool:
    is_bare = not noun.related("det", "case", "cop", "nsubj") and noun.pos != "PRON"
    is_plain = adverb.spelling not in words.OUTER_MODIFIERS | words.NEGATORS and not is_wh_word(adverb)
    return (
        adverb.precedes(noun)
        and is_bare
        and is_plain
        and not any(word.label == "nmod:poss" for word in noun.dependants)
    )


@explained
def question_as_free_relative(clause: Word, wh_word: Word) -> None:
    """UD has a free relative in "know [how it works]", where CCGbank has a question."""
    if not is_wh_word(wh_word) or wh_word.head is None or wh_word.relation not in ("obj", "obl", "nmod", "ccomp"):
        return
    verb = None if wh_word.related("case") else wh_word.head.spelling
    if not conventions.is_free_relative(wh_word.spelling, verb):
        wh_word.category = Atom("S", "qem")

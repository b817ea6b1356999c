"""Where UD and CCGbank analyse English differently, CCGbank wins. The choices of words are in `conventions`."""

from __future__ import annotations

from ccgconv.converters.universal.marking.english import function_words, noun_phrases
from ccgconv.converters.universal.work import Work


def follow_ccgbank(work: Work) -> None:
    if not work.words[0].language.is_english:
        return
    for word in work.words:
        head = word.head
        if head is None:
            continue
        if word.relation == "fixed":
            function_words.unpack_fixed_phrase(word, head)
        elif head.pos in noun_phrases.NOMINAL_TAGS:
            noun_phrases.place_modifier(word, head)
        if word.features.get("Mood") == "Sub" and word.token.tag == "VB":
            word.tagged_form = "b"  # "that she be told"
        if word.relation == "case" and head.pos == "ADJ":
            function_words.adjective_after_preposition(word, head)
        elif word.label.endswith(":relcl") and head.precedes(word):
            noun_phrases.question_as_free_relative(word, head)

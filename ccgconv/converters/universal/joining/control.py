"""Who stands for the subject that a complement lacks."""

from __future__ import annotations

from ccgconv.converters.universal.joining.site import Site
from ccgconv.converters.universal.marking.predicates import CLEFT
from ccgconv.converters.universal.phrases.kinds import Control
from ccgconv.converters.universal.phrases.links import INNERMOST, ITSELF, NOBODY
from ccgconv.converters.universal.word import ADJECTIVE, COMPLEMENT, OPERATOR, SUBJECT, VERB, Word
from ccgconv.core.categories.category import Reach


def control_of(argument: Word, site: Site) -> Control | None:
    head = site.word
    if argument.label == CLEFT:
        return Control(head, otherwise=NOBODY)  # "it is Luc [who rows]"
    if head.role == OPERATOR and argument.relation == "case":
        return _object_of_piped_preposition(head)
    if argument.relation in ("xcomp", "compound") and head.kind in (VERB, ADJECTIVE):
        return Control(argument.controller or head.having(SUBJECT))
    return None


def _object_of_piped_preposition(wh_word: Word) -> Control:
    """ "with which knife", "with whom", "the boat in which" """
    nouns = [word for word in wh_word.all_having(COMPLEMENT) if word.relation == "obj"]
    is_relative = wh_word.head is not None and wh_word.head.first_conjunct.relation == "acl"
    if is_relative and not nouns:
        return Control(None, Reach.UNBOUNDED, INNERMOST)
    return Control(nouns[-1] if nouns else None, Reach.LOCAL, ITSELF)

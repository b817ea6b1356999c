"""Joins auxiliaries, markers and wh-words, each of which takes the phrase as its argument."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.universal.forms import outermost_form
from ccgconv.converters.universal.joining.arguments import QUESTION, clause_category
from ccgconv.converters.universal.joining.modifiers import join_adjunct
from ccgconv.converters.universal.joining.order import Joining
from ccgconv.converters.universal.joining.site import Site
from ccgconv.converters.universal.marking.subjects import is_under_copula
from ccgconv.converters.universal.phrases.closing import is_verb_phrase, past_noun, past_subject
from ccgconv.converters.universal.phrases.gaps import OPPOSITE
from ccgconv.converters.universal.phrases.kinds import Control, Governed, Phrase, Renamed, Taking
from ccgconv.converters.universal.phrases.links import NOBODY
from ccgconv.converters.universal.wh_words import asks
from ccgconv.converters.universal.word import (
    ADJECTIVE,
    AUXILIARY,
    COMPLEMENT,
    MARKER,
    MODIFIER,
    NOUN,
    SUBJECT,
    VERB,
    Word,
)
from ccgconv.core.categories.category import NP, PP, Atom, Category, Reach, S, is_atom, with_target


def join_auxiliary(site: Site, phrase: Phrase, joining: Joining) -> Phrase:
    r"""has (S[dcl]\NP)/(S[pt]\NP) sailed;    did (S[q]/(S[b]\NP))/NP Ravi sail"""
    auxiliary, phrase = joining.word, past_noun(phrase)
    if site.word.role == AUXILIARY:
        return Governed(phrase, joining.slash, site.phrase_of(auxiliary), Atom("S", site.word.form))
    clause = Atom("S", outermost_form(auxiliary))
    if subject := auxiliary.having(SUBJECT):
        category = clause_category(site, clause, is_inverted=auxiliary.precedes(subject))
        return _under(site, joining, phrase, category, control=Control(subject))
    if is_atom(phrase.category, "S") and not site.awaits(SUBJECT):
        return _under(site, joining, phrase, clause)  # the verb has had its subject
    subject = next((other.word for other in reversed(site.waiting) if other.word.role == SUBJECT), None)
    control = Control(None, otherwise=NOBODY) if _equates(auxiliary, site.word) else Control(subject)
    return _under(site, joining, phrase, site.work.verb_phrase(clause), control=control)


def _equates(auxiliary: Word, predicate: Word) -> bool:
    """In "the plan is to sell", the plan does not sell."""
    return auxiliary.relation == "cop" and predicate.kind == VERB and is_under_copula(predicate)


def join_infinitive_marker(site: Site, phrase: Phrase, joining: Joining) -> Phrase:
    r"""to (S[to]\NP)/(S[b]\NP) sail"""
    if phrase.category.target.name != "S":
        return join_adjunct(site, phrase, joining)
    control = Control(None) if is_verb_phrase(phrase.category) else None
    clause = Atom("S", "ng" if phrase.category.target.feature == "ng" else "to")
    return _under(site, joining, phrase, with_target(phrase.category, clause), control=control)


def join_marker(site: Site, phrase: Phrase, joining: Joining) -> Phrase:
    """in PP/NP June;    that S[em]/S[dcl] it sank. On an adjunct the marker has the modifier for its result."""
    marker, trace = joining.word, site.word.first_conjunct.binds
    if subject := marker.having(SUBJECT):  # "for Mira to row"
        category = Atom("S", "for")
        return _under(site, joining, phrase, category, adapts=True, control=Control(subject))
    if trace and trace in phrase.gaps and not site.awaits(MARKER):  # Chinese "de", in a relative clause
        site.word.binds = None
        phrase = phrase if trace.role == SUBJECT else past_subject(phrase)
        return _under(site, joining, phrase, PP, adapts=True, control=_antecedent(trace), binds=trace)
    is_adverb = site.word.kind == MODIFIER and phrase.category is not PP  # "until now"
    phrase = Renamed(phrase, NP) if is_adverb else past_subject(phrase)
    return _under(site, joining, phrase, _marked_category(marker, phrase.category), adapts=True)


def join_operator(site: Site, phrase: Phrase, joining: Joining) -> Phrase:
    r"""what S[wq]/(S[q]/NP) did Ravi buy;    that (NP\NP)/(S[dcl]/NP) Mira built"""
    operator, trace = joining.word, joining.word.binds
    relation = site.word.first_conjunct.relation
    category = _opened_by(operator, relation, phrase.category)
    modifies = relation in ("acl", "advcl") and not site.awaits(MARKER)
    own_nouns = [word for word in operator.all_having(COMPLEMENT) if word.relation == "obj" and word.kind == NOUN]
    control = None
    if trace and (own_nouns or (modifies and relation == "acl")):
        control = _antecedent(trace)._replace(word=own_nouns[-1] if own_nouns else None)  # "whose boat"
    phrase = past_subject(phrase) if site.word.kind != ADJECTIVE or site.word.related("cop") else phrase
    return _under(site, joining, phrase, category, adapts=modifies, control=control, binds=trace)


def _opened_by(operator: Word, relation: str, clause: Category) -> Category:
    """What a clause with its wh-word is, unless it modifies."""
    if relation in ("root", "parataxis") or clause is QUESTION:
        return QUESTION if operator.pos == "PART" else Atom("S", "wq")
    if asks(operator) or relation in ("acl", "advcl", "ccomp", "xcomp"):
        return Atom("S", "qem")
    return NP if operator.binds else Atom("S", "em")  # Latin "[quisquis nascitur] habet"


def _under(
    site: Site,
    joining: Joining,
    phrase: Phrase,
    category: Category,
    adapts: bool = False,
    control: Control | None = None,
    binds: Word | None = None,
) -> Phrase:
    """The function word, with its own dependants, takes the phrase. The two are a `category`."""
    functor, slash = site.phrase_of(joining.word), OPPOSITE[joining.slash]
    return Taking(
        functor, slash, phrase, word=site.word, category=category, adapts=adapts, control=control, binds=binds
    )


def _antecedent(trace: Word) -> Control:
    is_local_subject = trace.role == SUBJECT and trace.head and trace.head.first_conjunct.relation == "acl"
    return Control(None, Reach.BOUNDED if is_local_subject else Reach.UNBOUNDED)


def _marked_category(marker: Word, taken: Category) -> Category:
    """What a phrase with its marker is as an argument."""
    if marker.is_in("question markers") and marker.relation == "mark" and taken.target.feature != "ng":
        return Atom("S", "qem")
    if marker.language.is_english and is_atom(taken, "S") and marker.spelling in words.SUBORDINATORS:
        return S  # "it is because it leaks"
    is_gerund = taken.target.feature == "ng" and (marker.relation == "case" or marker.language.is_english)
    if isinstance(taken, Atom) and taken.name == "S" and taken.feature != "qem" and not is_gerund:
        return Atom("S", "bem" if taken.feature == "b" else "em")
    if is_verb_phrase(taken) and taken.target.feature in ("to", "b") and marker.relation == "mark":
        return with_target(taken, Atom("S", "to"))  # Dutch "om te roeien"
    return PP

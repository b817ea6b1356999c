"""Gives each verb its form: dcl, b, to, ng, pt or pss. Its tag suggests one, and its clause decides."""

from __future__ import annotations

from ccgconv.converters.arcs.working_tree import CONJUNCT
from ccgconv.converters.explained import Finding, explained_by
from ccgconv.converters.universal.forms import FINITE, PARTICIPLE, outermost_verb
from ccgconv.converters.universal.wh_words import relates
from ccgconv.converters.universal.word import AUXILIARY, INFINITIVE_MARKER, MARKER, SUBJECT, SUFFIX, VERB, Word
from ccgconv.converters.universal.work import Work

_FINITE_CLAUSES = ("root", "ccomp", "csubj", "parataxis")


def choose_forms(work: Work) -> None:
    """In word order, since a conjunct goes by the first."""
    for word in [word for word in work.words if word.kind == VERB or word.dependants]:
        auxiliaries = word.all_having(AUXILIARY)
        if word.role == AUXILIARY or (word.kind != VERB and not auxiliaries):
            continue
        auxiliaries += [inner for outer in auxiliaries for inner in outer.all_having(AUXILIARY)]
        for verb in (word, *auxiliaries) if word.kind == VERB else auxiliaries:
            verb.form = own_form(verb)
        verb = outermost_verb(word)
        if verb.form != FINITE and not _is_command(word) and is_finite_clause(word, verb, work):
            _make_finite(verb)
        if word.head is None and verb.form != FINITE and not (verb.lacks_copula or _is_command(word)):
            work.doubt("finite", word, "is the main clause, and has no finite verb")


@explained_by(lambda form, verb: Finding([verb.token.word], f"has the form {form}"))
def own_form(verb: Word) -> str:
    features, form = verb.features, verb.tagged_form
    if features.get("Mood") == "Imp":
        return "b"
    if form is None:
        is_governed = _predicate_of(verb).first_conjunct.relation == "xcomp" or _is_under_auxiliary(verb)
        return "b" if is_governed and "Mood" not in features else FINITE
    if form == "b" and verb.role == AUXILIARY and verb.related("mark"):
        return "to"
    if form == FINITE or _suffix_gives_tense(verb):
        return FINITE
    if form != PARTICIPLE:
        return form
    is_ongoing = features.get("Tense") == "Pres" or (features.get("Aspect") == "Imp" and "Tense" not in features)
    if (is_ongoing and features.get("Voice") != "Pass") or features.get("PartForm") == "Pres":
        return "ng"
    return "pss" if _is_passive(verb) else "pt"


def _predicate_of(verb: Word) -> Word:
    return verb.head if verb.role == AUXILIARY and verb.head else verb


def _is_command(predicate: Word) -> bool:
    return any(verb.features.get("Mood") == "Imp" for verb in (predicate, *predicate.all_having(AUXILIARY)))


def _suffix_gives_tense(verb: Word) -> bool:
    """Hindi "gaya hai" is a participle and a finite auxiliary, and as a whole is finite."""
    forms = [word.tagged_form for word in verb.all_having(SUFFIX) if word.relation in ("aux", "cop")]
    return FINITE in forms or (bool(forms) and verb.first_conjunct.relation == "root")


def _is_under_auxiliary(verb: Word) -> bool:
    if verb.role == AUXILIARY and verb.head:
        if verb.head.tagged_form == FINITE:
            return False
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
    if participle.having(AUXILIARY) or participle.related("obj", "nsubj") or _marks_its_subject(participle):
        return False
    if participle.role == CONJUNCT and participle.head and not participle.having(SUBJECT):
        return _is_passive(participle.head)
    return True  # "boats built of oak"


def _marks_its_subject(verb: Word) -> bool:
    """Turkish "gördüğüm", which I saw."""
    return "Person[psor]" in verb.features


def _as_finite(is_finite: bool, clause: Word, verb: Word, work: Work) -> Finding | None:
    return Finding([verb.token.word], "is finite by its clause") if is_finite else None


@explained_by(_as_finite)
def is_finite_clause(clause: Word, verb: Word, work: Work) -> bool:
    """For a clause whose outermost `verb` is not tagged as finite."""
    first = clause.first_conjunct
    if clause.having(INFINITIVE_MARKER) or _shares_an_auxiliary(clause):
        return False
    if first.relation == "root" and clause.having(SUBJECT):
        return verb is not clause or verb.form != "b"  # not "Me row ?"
    if first.relation == "root" and first.lacks_copula and verb.form == first.form:
        return True
    if verb.tagged_form != PARTICIPLE or first.relation == "xcomp":
        return False
    if _marks_its_subject(verb):
        return True
    is_full = _shows_a_full_clause(clause) or _shows_a_full_clause(first)
    return _is_tense(verb, work) and (is_full or (first.relation in _FINITE_CLAUSES and verb.form != "pss"))


def _shares_an_auxiliary(conjunct: Word) -> bool:
    """ "has rowed and [sailed]" """
    is_bare = conjunct.role == CONJUNCT and not (conjunct.having(SUBJECT) or conjunct.having(AUXILIARY))
    return is_bare and conjunct.head is not None and conjunct.head.having(AUXILIARY) is not None


def _is_tense(participle: Word, work: Work) -> bool:
    """Without the habit, only an active past can be one, and not if it has a case, as an adjective has."""
    features, first = participle.features, _predicate_of(participle).first_conjunct
    if work.habits.has_finite_participles:
        return True
    is_active_past = features.get("Voice") == "Act" and features.get("Tense") == "Past"
    return (
        is_active_past and "Case" not in features and (first.relation in _FINITE_CLAUSES or first.label == "acl:relcl")
    )


def _shows_a_full_clause(clause: Word) -> bool:
    has_link = any(word.role in (SUBJECT, MARKER) or relates(word) for word in clause.dependants)
    return has_link or clause.label.endswith(":relcl")


def _make_finite(verb: Word) -> None:
    """A passive stays one, and lacks its copula: Russian "dom postroen". So does English "prices rising"."""
    if verb.form == "pss" or (verb.form == "ng" and verb.language.is_english and verb.role != AUXILIARY):
        verb.lacks_copula = True
    else:
        verb.form = FINITE

"""Reads Surface-syntactic Universal Dependencies (SUD, Gerdes and others 2018) as UD.

In SUD an adposition, a subordinator, an auxiliary or a copula heads its phrase. Each is turned back under its content
word. SUD's few labels then become UD's many, by the parts of speech at both ends of the arc.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache

from ccgconv.converters.arcs.rewiring import Rewiring
from ccgconv.core.dependency_tree import DependencyTree
from ccgconv.core.tables.lookup import name_of_entry

_RELATIONS = frozenset({"subj", "comp", "mod", "udep", "unk"})
_OBJECTS = ("comp:obj", "comp", "comp:pred", "comp:obl")
_PARTS_OF_A_WORD = ("fixed", "goeswith")
_SIGNS_OF_A_CLAUSE = ("cop", "aux", "aux:pass", "subj", "nsubj", "csubj")
_NOMINALS = frozenset({"NOUN", "PROPN", "PRON", "NUM", "DET", "SYM", "X"})
_VERBS = frozenset({"VERB", "AUX"})


@lru_cache(maxsize=10_000)
def is_sud_label(label: str) -> bool:
    """Whether it is one of SUD's own. It shares the others with UD."""
    return "@" in label or label.partition(":")[0] in _RELATIONS or label in _renamed()


def _renamed() -> Mapping[str, str]:
    return name_of_entry("older_labels.txt", "sud labels")


def from_surface_syntax(tree: DependencyTree) -> DependencyTree:
    arcs, renamed = Rewiring(tree), _renamed()
    for number in arcs.numbers:
        label = arcs[number].label
        arcs[number].label = renamed.get(label) or renamed.get(label.partition("@")[0]) or label
    # A copula's adjuncts will hang on a noun, and yet modify the clause. So this is noted first.
    is_under_noun = {number: _has_nominal_head(number, arcs) for number in arcs.numbers}
    for number in arcs.from_the_leaves_up:
        if content := _turn_function_word(number, arcs):
            is_under_noun[content] = is_under_noun[number]
    for number in arcs.numbers:
        arcs[number].label = _universal_label(number, arcs, is_under_noun[number])
    for label in ("conj", "flat", "fixed"):
        arcs.hang_on_first(label)
    return arcs.tree()


def _has_nominal_head(number: int, arcs: Rewiring) -> bool:
    return arcs[number].head > 0 and arcs[arcs[number].head].coarse_tag in _NOMINALS


def _turn_function_word(number: int, arcs: Rewiring) -> int | None:
    """has -comp:aux-> sunk  =>  sunk -aux-> has. Gives the content word, if this is a function word with one."""
    tag = arcs[number].coarse_tag
    for relation in ("comp:aux", *_OBJECTS):
        for content in arcs.below[number]:
            written, _, deep = arcs[content].label.partition("@")
            if written == relation and (label := _function_of(tag, relation, deep, _is_clause(content, arcs))):
                arcs.turn_round(number, content, label, staying=_PARTS_OF_A_WORD)
                return content
    return None


def _function_of(tag: str, relation: str, deep: str, takes_clause: bool) -> str | None:
    """UD's label for a word with this tag and complement, if that makes it a function word."""
    if relation == "comp:aux":
        return f"aux:{deep}" if deep in ("pass", "caus") else "aux"
    if tag == "AUX" and relation == "comp:pred":
        return "cop"
    if tag == "SCONJ":
        return "mark"
    if tag in ("ADP", "PART"):
        return "mark" if takes_clause else "case"
    return None


def _is_clause(number: int, arcs: Rewiring) -> bool:
    return arcs[number].coarse_tag in _VERBS or arcs.dependant(number, _SIGNS_OF_A_CLAUSE) is not None


def _universal_label(number: int, arcs: Rewiring, is_under_noun: bool) -> str:
    written, _, deep = arcs[number].label.partition("@")
    relation = written.partition(":")[0]
    if relation not in _RELATIONS:
        return written
    if deep.startswith("expl") or (written == "comp" and deep == "pass"):
        return "expl:pv" if relation == "comp" and "Reflex" in arcs[number].features else "expl"
    if relation == "subj":
        subject = "csubj" if _is_clause(number, arcs) else "nsubj"
        return f"{subject}:{deep}" if deep in ("pass", "outer") else subject
    if relation == "comp" and not is_under_noun:
        return _label_of_complement(number, arcs, written, deep)
    if relation == "unk":
        return "dep"
    return _label_under_noun(number, arcs, deep) if is_under_noun else _label_of_adjunct(number, arcs, deep)


def _label_of_complement(number: int, arcs: Rewiring, written: str, deep: str) -> str:
    if written == "comp:cleft":
        return "advcl:cleft"
    if written == "comp:pred" or deep == "x":
        return "xcomp"
    if _is_clause(number, arcs):
        return "ccomp" if _has_subject_or_tense(number, arcs) else "xcomp"
    if written != "comp:obl":
        return "obj"
    if deep == "agent":
        return "obl:agent"
    is_bare_noun = arcs[number].coarse_tag in _NOMINALS and not arcs.dependant(number, ("case",))
    return "iobj" if is_bare_noun else "obl:arg" if arcs.dependant(number, ("case",)) else "advmod"


def _has_subject_or_tense(clause: int, arcs: Rewiring) -> bool:
    labels = {other: arcs[other].label.replace("@", ":").partition(":")[0] for other in arcs.below[clause]}
    verbs = [clause, *(other for other, label in labels.items() if label in ("aux", "cop"))]
    has_subject = not {"subj", "nsubj", "csubj"}.isdisjoint(labels.values())
    return has_subject or any(arcs[verb].features.get("VerbForm") == "Fin" for verb in verbs)


def _label_under_noun(number: int, arcs: Rewiring, deep: str) -> str:
    tag = arcs[number].coarse_tag
    if deep == "relcl":
        return "acl:relcl"
    if _is_clause(number, arcs):
        is_bare_participle = not arcs.below[number] and number < arcs[number].head
        return "amod" if is_bare_participle else "acl"
    if deep == "poss":
        return "nmod:poss"
    if arcs.dependant(number, ("case",)):
        return "nmod"
    return {"ADJ": "amod", "NUM": "nummod", "DET": "det", "ADV": "advmod", "PART": "advmod", "ADP": "advmod"}.get(
        tag, "nmod"
    )


def _label_of_adjunct(number: int, arcs: Rewiring, deep: str) -> str:
    if _is_clause(number, arcs) or arcs.dependant(number, ("mark",)):
        return "advcl:relcl" if deep == "relcl" else "advcl"
    if arcs[number].coarse_tag in _NOMINALS or arcs.dependant(number, ("case",)):
        return "obl:agent" if deep == "agent" else "obl"
    return "advmod"

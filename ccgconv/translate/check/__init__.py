"""Holds the finished analysis against its tree, and says where it is doubtful.

A wrong analysis is as valid a derivation as a right one, so validity shows nothing. These checks ask what a
linguist would: is all that the tree says still there, and does each word have a category that it can have?
"""

from __future__ import annotations

from ccgconv.translate.check.claims import unmet_claims
from ccgconv.translate.check.modifiers import is_known_modifier
from ccgconv.translate.check.word_categories import failed_check
from ccgconv.translate.doubt import Doubt, doubt_about
from ccgconv.translate.node import ADJUNCT
from ccgconv.translate.work import Work


def find_doubts(work: Work) -> list[Doubt]:
    """Every failed check, after the fallbacks that the earlier steps have owned up to."""
    doubts = [*work.doubts, *unmet_claims(work.claims)]
    phrases = [work.root]
    for node in phrases:
        for child in node.children:
            if child.label == "EDITED":
                continue  # what a speaker took back has no right analysis
            if child.children:
                phrases.append(child)
            elif child.word and (check := failed_check(child.label, child.word, child.category)):
                doubts.append(doubt_about(check, child, f"is {child.category}"))
            if child.role == ADJUNCT and not is_known_modifier(node, child):
                problem = f"({child.label}) modifies its {node.label} for want of a rule"
                doubts.append(doubt_about("fallback", child, problem))
    return doubts

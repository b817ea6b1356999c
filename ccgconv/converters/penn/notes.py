"""The tags that the steps leave on a node for later steps, beside the treebank's own function tags.

`--stop-after` shows those on phrases, and `--explain` names the rule that set each. The tables can refer to them too.
"""

from __future__ import annotations

from typing import Final

# On verbs.

PASSIVE: Final = "PSS"
"""A passive participle, S[pss]."""
TRACED: Final = "TRACED"
"""A participle whose passive trace is in the tree."""
OBJECTLESS: Final = "OBJECTLESS"
"""A participle with no object, in a tree with no traces."""

# On noun phrases and their parts.

EXPLETIVE: Final = "EXPL"
""" "It" in "it is clear that", NP[expl]."""
EXISTENTIAL: Final = "THR"
"""The "there" of "there is tea", NP[thr]."""
POSSESSIVE: Final = "POSS"
"""A possessor with its "'s", which is a determiner."""
ENDS_IN_DETERMINER: Final = "DET"
"""A quantifier that is its noun's determiner: "more than a", and the "many" of "how many"."""
NUMBER: Final = "NUM"
"""The number that "$" or a month takes, N[num]."""
NUMBERING: Final = "NUMBERING"
"""The "1 to 3" of "pages 1 to 3", no head."""
RANGE_END: Final = "LIKE"
"""The "10" of "5 to 10", which has the category of "5"."""

# On adjective phrases and prepositional phrases.

SUPERLATIVE: Final = "SUP"
"""The "least" of "at least", S[asup]\\NP."""
COMPARISON: Final = "CMP"
"""The "than Kim" of "older than Kim", an adjunct."""
STRANDED: Final = "STRANDED"
"""The "at" of "was looked at"."""
PIED_PIPED: Final = "PIED"
"""The "in" of "in which", which the wh-word takes as NP\\NP."""

ASKS_FOR_A_THING: Final = "THING"
"""The "how much" of "how much does it cost", whose gap is an NP."""
CORRELATIVE: Final = "CORRELATIVE"
"""The "the older" of "the older the better"."""

# On clauses.

ADVERBIAL_RELATIVE: Final = "WHEN"
"""The "that we met" of "the day that we met", no complement."""
AFTER_PREDICATE: Final = "LATE"
"""A clause after a copula's predicate, which an expletive may stand for."""

BARE_RELATIVE: Final = "REL"
"""A relative clause with no wh-word, which changes type."""
CLEFT: Final = "CLEFT"
"""The "who left" of "it was Kim who left", NP\\NP."""
AS_CLAUSE: Final = "AS"
"""The whole of "as if it rained", S[as]."""
SUPPOSED: Final = "ASIF"
"""The "if it rained" of "as if it rained", S[poss]."""
INVERTED: Final = "INV"
"""The subject of "as did Kim", whose clause is S[inv]."""
FRAGMENT: Final = "FRG"
"""A fragment such as "not now", S[frg]."""
GAPPED: Final = "GAPPED"
"""The "Lee coffee" of "Kim had tea and Lee coffee"."""

# On any phrase.

LABEL: Final = "LABEL"
"""A speaker's name or a heading before a clause. It counts as an adverbial tag."""
APPOSITION: Final = "APP"
"""The "Mira" of "the pilot Mira"."""

SET_OFF: Final = "SETOFF"
"""A phrase with the comma that makes a modifier of it."""
DISPLACED: Final = "ICH"
"""A phrase that stands away from what it modifies."""
EXTRAPOSED: Final = "EXP"
"""The clause that an expletive "it" stands for."""

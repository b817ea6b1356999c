"""The tags that the steps leave on a node for later steps, beside the treebank's own function tags.

Each says what it means, where it is set, and where it is read. `--stop-after` shows those on phrases.
"""

from __future__ import annotations

from typing import Final

# On verbs.

PASSIVE: Final = "PSS"
"""A passive participle, S[pss]. Set by `normalise` before a passive trace, and by `verbs`; read by `own_category`."""
TRACED: Final = "TRACED"
"""A participle whose passive trace is in the tree. Set by `verbs` and `extraction`; read by `verbs`."""
OBJECTLESS: Final = "OBJECTLESS"
"""A participle with no object, in a tree with no traces. Set by `null_elements`; read by `verbs`."""

# On noun phrases and their parts.

EXPLETIVE: Final = "EXPL"
""" "It" in "it is clear that", NP[expl]. Set by `normalise`, `null_elements` and `clauses`; read by `own_category`."""
EXISTENTIAL: Final = "THR"
"""The "there" of "there is tea", NP[thr]. Set by `noun_phrases`; read by `own_category`."""
POSSESSIVE: Final = "POSS"
"""A possessor with its "'s", which is a determiner. Set by `noun_phrases`; read there and by `base_nouns`."""
ENDS_IN_DETERMINER: Final = "DET"
"""A quantifier that is its noun's determiner: "more than a". Set by `quantifiers`; read by `base_nouns`."""
NUMBER: Final = "NUM"
"""The number that "$" or a month takes, N[num]. Set by `quantifiers` and `nouns`; read by `own_category`."""
NUMBERING: Final = "NUMBERING"
"""The "1 to 3" of "pages 1 to 3", no head. Set by `layers`; read by `node`, `base_nouns` and `modifiers.txt`."""
RANGE_END: Final = "LIKE"
"""The "10" of "5 to 10", which has the category of "5". Set by `quantifiers`; read by `assign`."""

# On adjective phrases and prepositional phrases.

SUPERLATIVE: Final = "SUP"
"""The "least" of "at least", S[asup]\\NP. Set by `adjectives`; read by `own_category`."""
COMPARISON: Final = "CMP"
"""The "than Kim" of "older than Kim", an adjunct. Set by `adjectives`; read by `complement_rules.txt`."""
STRANDED: Final = "STRANDED"
"""The "at" of "was looked at". Set by `normalise` and `null_elements`; read by `extraction` and `gap_sites`."""
PIED_PIPED: Final = "PIED"
"""The "in" of "in which", which the wh-word takes as NP\\NP. Set by `wh_phrases`; read by `own_category`."""

ASKS_FOR_A_THING: Final = "THING"
"""The "how much" of "how much does it cost", whose gap is an NP. Set by `gap_sites`; read by `extraction`."""
CORRELATIVE: Final = "CORRELATIVE"
"""The "the older" of "the older the better". Set by `shapes.clauses`; read by `preprocess.clauses`."""

# On clauses.

ADVERBIAL_RELATIVE: Final = "WHEN"
"""The "that we met" of "the day that we met", no complement. Set by `relatives`; read by `base_nouns`."""
AFTER_PREDICATE: Final = "LATE"
"""A clause after a copula's predicate, which an expletive may stand for. Set and read by `preprocess.clauses`."""

BARE_RELATIVE: Final = "REL"
"""A relative clause with no wh-word, which changes type. Set by `extraction`; read there and by `assign`."""
CLEFT: Final = "CLEFT"
"""The "who left" of "it was Kim who left", NP\\NP. Set by `clauses` and `null_elements`; read by `own_category`."""
AS_CLAUSE: Final = "AS"
"""The whole of "as if it rained", S[as]. Set by `subordination`; read by `own_category`."""
SUPPOSED: Final = "ASIF"
"""The "if it rained" of "as if it rained", S[poss]. Set by `subordination`; read by `own_category`."""
INVERTED: Final = "INV"
"""The subject of "as did Kim", whose clause is S[inv]. Set by `subordination`; read by `own_category`."""
FRAGMENT: Final = "FRG"
"""A fragment such as "not now", S[frg]. Set by `clauses`; read by `own_category`."""
GAPPED: Final = "GAPPED"
"""The "Lee coffee" of "Kim had tea and Lee coffee". Set by `regroup`; read by `assign` and `cluster_categories`."""

# On any phrase.

LABEL: Final = "LABEL"
"""A speaker's name or a heading before a clause. Set by `normalise` and `shapes.clauses`; read as an adverbial tag."""
APPOSITION: Final = "APP"
"""The "Mira" of "the pilot Mira". Set by `shapes.noun_phrases`; read by `modifiers.txt`."""

SET_OFF: Final = "SETOFF"
"""A phrase with the comma that makes a modifier of it. Set by `parentheticals`; read by `assign`."""
DISPLACED: Final = "ICH"
"""A phrase that stands away from what it modifies. Set by `normalise`; read by `complement_rules.txt`."""
EXTRAPOSED: Final = "EXP"
"""The clause that an expletive "it" stands for. Set as EXPLETIVE is; read by `clauses` and `complement_rules.txt`."""

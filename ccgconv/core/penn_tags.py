"""The classes of Penn Treebank tags and phrase labels that the stages refer to."""

from __future__ import annotations

FINITE_VERBS = frozenset({"VBD", "VBP", "VBZ", "MD"})
PARTICIPLES = frozenset({"VBG", "VBN"})
VERBS = FINITE_VERBS | PARTICIPLES | {"VB", "TO"}
PROPER_NOUNS = frozenset({"NNP", "NNPS"})
NOUNS = PROPER_NOUNS | {"NN", "NNS"}
ADJECTIVES = frozenset({"JJ", "JJR", "JJS"})
ADVERBS = frozenset({"RB", "RBR", "RBS"})
PREPOSITIONS = frozenset({"IN", "TO"})
DETERMINERS = frozenset({"DT", "PRP$", "WDT", "WP$"})
WH_WORDS = frozenset({"WDT", "WP", "WP$", "WRB"})
CURRENCY = frozenset({"$", "#"})
CONJUNCTIONS = frozenset({"CC", "CONJP"})
NO_TAGS = frozenset({"XX", "POS", "_"})
"""What parsers write for a word that they have not tagged."""

CLAUSES = frozenset({"S", "SINV", "SQ", "SBARQ"})
CLAUSE_BODIES = frozenset({"S", "SINV", "SQ", "RRC"})
"""Clauses less any complementiser or wh-phrase: a predicate, with its subject if it has one."""
FRAGMENTS = frozenset({"FRAG", "X", "EDITED"})
WH_PHRASES = frozenset({"WHNP", "WHADVP", "WHADJP", "WHPP"})
NOMINALS = frozenset({"NP", "NML", "NAC", "N"})
NOUN_BRACKETS = frozenset({"NML", "JJP"})
"""The brackets that Vadas and Curran added inside noun phrases."""

NOUN_HEADS = NOUNS | {"NML"}
"""What usually heads a noun phrase that has no noun phrase inside it."""
ADJECTIVALS = ADJECTIVES | PARTICIPLES | {"ADJP", "JJP"}
"""What modifies a noun as an adjective does."""
POSTMODIFIERS = CLAUSES | {"PP", "WHPP", "VP", "SBAR", "RRC", "PRN", "FRAG", "NP", "ADVP"}
"""Phrases that follow the head of a noun phrase, and cannot be that head."""


# The kinds of function tag. A treebank or a parser can have one kind and lack another.
SUBJECTS = "subjects"
PREDICATES = "predicates"
ADVERBIALS = "adverbials"
PURPOSES = "purposes"
PLACES = "places"
COMPLEMENTS = "complements"

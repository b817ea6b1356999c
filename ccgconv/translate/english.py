"""The classes of labels, tags and words that the steps refer to."""

from __future__ import annotations

from itertools import chain

from ccgconv.core.grammar_files import grammar_sections, word_class

BE, HAVE, DO, GET = (word_class(name) for name in ("be", "have", "do", "get"))

FINITE_VERBS = frozenset({"VBD", "VBP", "VBZ", "MD"})
VERBS = FINITE_VERBS | {"VB", "VBG", "VBN", "TO"}
NOUNS = frozenset({"NN", "NNS", "NNP", "NNPS"})
ADJECTIVES = frozenset({"JJ", "JJR", "JJS"})
ADVERBS = frozenset({"RB", "RBR", "RBS"})
CURRENCY = frozenset({"$", "#"})
CONJUNCTIONS = frozenset({"CC", "CONJP"})

CLAUSES = frozenset({"S", "SINV", "SQ", "SBARQ"})
NOMINALS = frozenset({"NP", "NML", "NAC", "N"})
WH_PHRASES = frozenset({"WHNP", "WHADVP", "WHADJP", "WHPP"})

ADVERBIAL_TAGS = frozenset(chain(*grammar_sections("complement_rules.txt")["adverbial tags"]))

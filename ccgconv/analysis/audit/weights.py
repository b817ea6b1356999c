"""How much each kind of evidence counts, roughly in log-odds that a word's category is wrong.

Surprise is the negative logarithm of a probability. docs/results/audit.md says how the weights were chosen.
"""

# The taggers.
SURPRISE = 0.3
RIVAL = 2.5
"""Times the probability of the best other category."""
ADJUNCT_SURPRISE = 0.5
"""A converter makes an adjunct of whatever it has no rule for, so an unexpected one is often such a default."""
COMPLEMENT_SURPRISE = -0.5
"""A PP complement needs a sign in the tree, so an unexpected one is often right."""
MISSING_COMPLEMENT = 1.5
"""Times the probability of the categories with a PP, for a word that has none."""

# The counts.
LEXICAL_SURPRISE = 0.4
OF_THE_GENRE = -1.0
"""Times the logarithm of how much commoner the category is in the bank than in the reference."""
SLASH = 0.2
RARE_CATEGORY = 0.3
RARE_STEP = 0.3
VARIANT = 1.2
"""Times the other analysis's share of the phrase."""
KNOWN_COMPOUND = 2.5
FLAT_NAME = 2.5
NEIGHBOUR = 0.1
"""Times the score of the more suspect neighbour, since a wrong category seldom comes alone."""

# The converter and the source.
DOUBTED_WORD = 2.0
DOUBTED_PHRASE = 0.5
MISS = 3.0
LESSER_MISS = 1.0
"""For a link that CCGbank leaves out by design, or a role that only `--features case` would show."""
CONVENTIONAL_MISS = -3.0
"""The source marks the noun phrase as an adverb, which explains the categories that surprise a tagger."""
UNLICENSED_STEP = 10.0

"""The classes of `grammars/word_classes.txt`, which explains each."""

from __future__ import annotations

from ccgconv.core.tables.lookup import word_class

BE = word_class("be")
HAVE = word_class("have")
DO = word_class("do")
GET = word_class("get")
AUXILIARIES = BE | HAVE | DO
IS_OR_HAS = word_class("is or has")
INFINITIVE_MARKER = word_class("infinitive marker")
NEVER_FINITE = word_class("never finite")
NEVER_PASSIVE = word_class("never passive")

HAD_OR_WOULD = word_class("had or would")
MODAL_ADVERBS = word_class("modal adverbs")
RELATION_SIGNS = word_class("relation signs")

ARTICLES = word_class("articles")
DEFINITE_ARTICLE = word_class("definite article")
PREDETERMINERS = word_class("predeterminers")
PRECONJUNCTIONS = word_class("preconjunctions")
SHARES = word_class("shares")
CONJUNCTIONS = word_class("conjunctions")
NEVER_ADVERBS = word_class("never adverbs")
MONTHS = word_class("months")
INDEFINITE_PRONOUNS = word_class("indefinite pronouns")
PLURAL_PRONOUNS = word_class("plural pronouns")
EXPLETIVE = word_class("expletive")
TIME_DETERMINERS = word_class("time determiners")
FREQUENCY_NOUNS = word_class("frequency nouns")
MULTIPLIERS = word_class("multipliers")
OUTER_MODIFIERS = word_class("outer modifiers")
NAME_CONJUNCTIONS = word_class("name conjunctions")
AMOUNT_CONJUNCTIONS = word_class("amount conjunctions")
ORDINALS = word_class("ordinals")
RANGES = word_class("ranges")
PARTITIVE = word_class("partitive")
DEGREE_PHRASES = word_class("degree phrases", one_a_line=True)
OCCASIONS = word_class("occasions", one_a_line=True)
NEGATION = word_class("negation")
NEGATORS = NEGATION | word_class("clitic negation")
POSSESSIVE_PRONOUNS = word_class("possessive pronouns")
INTERJECTIONS = word_class("interjections")

COMPARATIVE_STANDARD = word_class("comparative standard")
EQUATIVE_STANDARD = word_class("equative standard")
STANDARDS = COMPARATIVE_STANDARD | EQUATIVE_STANDARD
EQUATIVE_DEGREE = word_class("equative degree")
DEGREE_WITH_A_CLAUSE = word_class("degree with a clause")
BEFORE_A_SUPERLATIVE = word_class("before a superlative")
SUPERLATIVES = word_class("superlatives")

COMPOUND_PREPOSITIONS = word_class("compound prepositions")

DECLARATIVE_COMPLEMENTISER = word_class("declarative complementisers")
QUESTION_COMPLEMENTISERS = word_class("question complementisers")
INFINITIVE_COMPLEMENTISER = word_class("infinitive complementisers")
PREPOSITIONAL_COMPLEMENTISERS = word_class("prepositional complementisers")
COMPLEMENTISERS = (
    DECLARATIVE_COMPLEMENTISER | QUESTION_COMPLEMENTISERS | INFINITIVE_COMPLEMENTISER | PREPOSITIONAL_COMPLEMENTISERS
)
NOUN_COMPLEMENTISERS = word_class("noun complementisers")
SMALL_CLAUSE_GOVERNORS = word_class("small clause governors")
SUBJUNCTIVE_GOVERNORS = word_class("subjunctive governors")
SUBORDINATORS = word_class("subordinators")
SUBORDINATORS_OR_QUESTIONS = word_class("subordinators or questions")
RESULT_SUBORDINATORS = word_class("result subordinators")
PURPOSE_SUBORDINATORS = word_class("purpose subordinators", one_a_line=True)
SUPPOSING_SUBORDINATORS = word_class("supposing subordinators", one_a_line=True)

FREE_RELATIVES = word_class("free relatives")
QUESTION_WORDS = word_class("question words")
DEGREE_WH_WORDS = word_class("degree wh-words")
CLEFT_RELATIVES = word_class("cleft relatives")
PIED_PIPERS = word_class("pied pipers")
NEVER_QUESTIONS = word_class("never questions")
RELATIVE_PRONOUNS = word_class("relative pronouns")
PLACE_WH_WORDS = word_class("place wh-words")
PLACE_AND_TIME_WH_WORDS = PLACE_WH_WORDS | word_class("time wh-words")
QUANTITIES = word_class("quantities")
FREQUENCY_ADVERBS = word_class("frequency adverbs")

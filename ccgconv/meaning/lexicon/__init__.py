"""The term of each word, from its lemma, its co-indexed category and the table of function words."""

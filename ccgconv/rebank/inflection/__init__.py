"""Splits verbs into a lemma and a suffix token, and merges them again."""

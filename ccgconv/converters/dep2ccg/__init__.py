"""Dependency tree to lexicon to derivation, after Ambati, Deoskar and Steedman (2013). See `steps`."""

"""Phrase-structure tree to CCG derivation, after Hockenmaier and Steedman (2002). `steps` has the algorithm."""

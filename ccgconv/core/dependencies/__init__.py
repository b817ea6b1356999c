"""Reads predicate-argument dependencies off a derivation."""

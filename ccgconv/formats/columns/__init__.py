"""Dependency trees in columns other than CoNLL's ten. Each line stays at its number."""

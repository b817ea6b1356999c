"""Writes a meaning as a formula, as a table of roles, or as a lambda term."""

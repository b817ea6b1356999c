"""Rewrites of a bank that can be undone: inflection tokens and hat categories."""

"""Coordination, and what conjuncts share."""

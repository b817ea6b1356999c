"""Phrases that stand away from their place, and the gaps that they leave."""

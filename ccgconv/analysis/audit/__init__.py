"""Finds the words of a bank that are most likely wrong, and measures how good the bank is."""

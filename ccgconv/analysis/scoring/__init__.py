"""Scores one bank against another."""

"""Draws derivations as the textbooks do: words on top, and a line under each step with its rule."""

"""The binary tree of phrases, and how each kind of phrase gives its part of the derivation."""
